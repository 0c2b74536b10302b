//! Sends each key to where it belongs: a region, a table's cell, a command, or the offer of stray text.

use eframe::egui::{Context, FocusDirection, Popup};

use super::App;
use crate::settings::View;
use crate::ui::model::action::Action;
use crate::ui::model::command::Scope;
use crate::ui::model::input::{self, KeyQueue};
use crate::ui::model::keymap::Keymap;
use crate::ui::model::tab::Tab;

/// How things were when a run of keys began, in case it turns out to be prose.
pub struct RunStart {
    checkpoint: u64,
    view: View,
    tab: Tab,
    regions_shown: bool,
}

impl App {
    fn scope(&self) -> Scope {
        match self.model.settings.sheet.view {
            View::Picture if self.inspector.tab == Tab::Regions => Scope::Regions,
            View::Picture => Scope::Picture,
            View::Sheet | View::Table => Scope::Sheet,
        }
    }

    pub(super) fn take_keys(&mut self, ctx: &Context) {
        // As in a spreadsheet, letters are the cell's, and so are no commands here.
        let has_cell = !self.shows_forms()
            && self.model.library.count() > 0
            && self.sheet.table.property(&self.model.settings).is_some();
        if !has_cell {
            self.take_stray_text(ctx);
        } else if !self.sheet.table.is_editing && input::hold_back_typing(ctx) {
            self.activate();
            self.refresh_forms();
        }
        self.take_region_keys(ctx);
        for command in input::take_commands(ctx, self.scope()) {
            ctx.memory_mut(|memory| memory.move_focus(FocusDirection::None));
            self.act(ctx, Action::Run(command));
        }
    }

    fn take_region_keys(&mut self, ctx: &Context) {
        while self.scope() == Scope::Regions && self.model.settings.regions_shown {
            let Some(current) = &self.model.current else { return };
            let mut actions = Vec::new();
            if !self.inspector.regions.take_key(ctx, current, &mut actions) {
                return;
            }
            for action in actions {
                self.act(ctx, action);
            }
        }
    }

    fn take_stray_text(&mut self, ctx: &Context) {
        let is_in_a_control = Popup::is_any_open(ctx) || ctx.memory(|memory| memory.focused().is_some());
        let scope = self.scope();
        let model = &mut self.model;
        let Some(picture) = model.library.current_path().filter(|_| !is_in_a_control) else {
            return model.stray_text.end_run();
        };
        let keymap = Keymap::in_use(ctx);
        let events = model.stray_text.take_from(ctx, picture, |event| input::binding(&keymap, event, scope).is_some());
        if events.has_begun {
            self.run_start = Some(RunStart {
                checkpoint: model.drafts.history.checkpoint(),
                view: model.settings.sheet.view,
                tab: self.inspector.tab,
                regions_shown: model.settings.regions_shown,
            });
        }
        if let Some(start) = self.run_start.take_if(|_| events.has_become_prose) {
            model.deferred_edits.drop_marks();
            model.drafts.roll_back_to(start.checkpoint, &model.library);
            model.settings.sheet.view = start.view;
            model.settings.regions_shown = start.regions_shown;
            self.inspector.tab = start.tab;
            self.inspector.regions.reset();
            self.refresh_forms();
        }
    }

    /// Tells the queue of keys whether they must wait, and takes the text that a click has overtaken.
    pub(super) fn sync_key_queue(&mut self, ctx: &Context) {
        let must_wait = self.model.holds_up_typing() || self.dialogs.is_handing_back();
        let old = ctx.with_plugin(|queue: &mut KeyQueue| {
            (std::mem::replace(&mut queue.is_loading, must_wait), std::mem::take(&mut queue.overtaken_text))
        });
        let Some((has_waited, overtaken)) = old else { return };
        if let Some(picture) = self.model.library.current_path().filter(|_| !overtaken.is_empty()) {
            self.model.stray_text.add(picture, &overtaken);
        }
        if has_waited != must_wait {
            ctx.request_repaint();
        }
    }
}
