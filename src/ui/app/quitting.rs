//! Closing the window without losing anything.

use eframe::egui::{Context, ViewportCommand};

use super::App;
use crate::ui::features::quitting::QuitDialog;
use crate::ui::features::saving;
use crate::ui::model::action::Quitting;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Closing {
    /// The window waits for saves and jobs to finish, and then asks about what is still unsaved.
    AfterWriting,
    /// The user has answered, so the window may close.
    Now,
}

impl App {
    pub(super) fn quit(&mut self, how: Quitting) {
        self.closing = Some(if how == Quitting::Save { Closing::AfterWriting } else { Closing::Now });
        match how {
            Quitting::Save => saving::save_all(&mut self.model),
            Quitting::Discard => self.model.drafts.discard_all(),
            Quitting::KeepDrafts => {}
        }
    }

    pub(super) fn continue_closing(&mut self, ctx: &Context) {
        let is_asked = ctx.input(|input| input.viewport().close_requested());
        if is_asked && self.closing != Some(Closing::Now) && self.model.has_unsaved_work() {
            self.closing = Some(Closing::AfterWriting);
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
            ctx.request_repaint();
            return;
        }
        match self.closing {
            Some(Closing::AfterWriting) if self.model.is_writing() => {}
            Some(Closing::AfterWriting) if !self.model.drafts.unsaved().is_empty() => {
                self.closing = None;
                self.dialogs.open(ctx, Box::new(QuitDialog));
            }
            Some(_) => ctx.send_viewport_cmd(ViewportCommand::Close),
            None => {}
        }
    }
}
