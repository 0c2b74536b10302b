//! Shows the open dialog, and gives the keyboard back when it closes.

use eframe::egui::{Align, Align2, Color32, Context, Frame, Id, Layout, Modal, Ui, vec2};

use crate::i18n::tr;
use crate::metadata::FieldPath;
use crate::settings::Settings;
use crate::ui::model::action::Action;
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

enum HandBack {
    /// No field had the keyboard, but keys must still wait for the dialog to be gone.
    Nothing,
    Widget(Id),
    Field(FieldPath),
}

#[derive(Default)]
pub struct Dialogs {
    /// The last is on show, and the others wait for it.
    stack: Vec<Box<dyn Dialog>>,
    /// The widget that gets the keyboard back.
    interrupted: Option<Id>,
    /// egui keeps the keyboard from what lies behind a dialog until a frame after it has closed.
    handing_back: Option<HandBack>,
}

impl Dialogs {
    pub fn is_open(&self) -> bool {
        !self.stack.is_empty()
    }

    pub fn shows_vocabulary_report(&self) -> bool {
        self.stack.last().is_some_and(|dialog| dialog.shows_vocabulary_report())
    }

    pub fn open(&mut self, ctx: &Context, dialog: Box<dyn Dialog>) {
        // One dialog may lead to another; the keyboard goes back to where it was before the first.
        match self.handing_back.take() {
            Some(HandBack::Widget(id)) => self.interrupted = Some(id),
            Some(_) => self.interrupted = None,
            None if self.is_open() => {}
            None => self.interrupted = ctx.memory(|memory| memory.focused()),
        }
        ctx.memory_mut(|memory| memory.stop_text_input());
        if !dialog.returns_to_previous() {
            self.stack.clear();
        }
        self.stack.push(dialog);
    }

    pub fn show(&mut self, ctx: &Context, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        let Some(dialog) = self.stack.last_mut() else { return self.hand_back(ctx, actions) };
        let title = dialog.title(context);
        let mut frame = Frame::window(&ctx.global_style());
        if title.is_none() {
            frame = frame.inner_margin(8);
        }
        let (modal, width) = modal(Id::unique(("dialog", (**dialog).type_id())), dialog.placement());
        let shown = modal.frame(frame).show(ctx, |ui| {
            ui.set_width(f32::min(width, ctx.content_rect().width() - 64.0));
            if let Some(title) = &title {
                heading(ui, title);
            }
            dialog.show(ui, context, settings, actions);
        });
        if shown.should_close() {
            self.close();
            ctx.request_repaint();
        }
    }

    fn close(&mut self) {
        let field = self.stack.pop().and_then(|dialog| dialog.field_to_focus());
        if let Some(beneath) = self.stack.last_mut() {
            return beneath.came_back();
        }
        let widget = self.interrupted.take().map_or(HandBack::Nothing, HandBack::Widget);
        self.handing_back = Some(field.map_or(widget, HandBack::Field));
    }

    fn hand_back(&mut self, ctx: &Context, actions: &mut Vec<Action>) {
        if self.handing_back.is_some() {
            ctx.request_repaint();
        }
        let is_free = ctx.memory(|memory| memory.top_modal_layer().is_none());
        match self.handing_back.take_if(|_| is_free) {
            // A command from the palette may have given the keyboard to another field.
            Some(_) if ctx.memory(|memory| memory.focused().is_some()) => {}
            Some(HandBack::Widget(id)) => ctx.memory_mut(|memory| memory.request_focus(id)),
            Some(HandBack::Field(field)) => actions.push(Action::Focus(field)),
            Some(HandBack::Nothing) | None => {}
        }
    }

    /// Typing waits until the field has the keyboard again.
    pub fn is_handing_back(&self) -> bool {
        !self.is_open() && self.handing_back.is_some()
    }
}

/// Returns the window for a dialog, and its width.
fn modal(id: Id, placement: Placement) -> (Modal, f32) {
    let anchored = |corner, offset| Modal::new(id).area(Modal::default_area(id).anchor(corner, offset));
    match placement {
        Placement::Centre { width } => (Modal::new(id), width),
        Placement::Top { width, margin } => (anchored(Align2::CENTER_TOP, vec2(0.0, margin)), width),
        Placement::OverForm { width } => {
            (anchored(Align2::RIGHT_TOP, vec2(-8.0, 36.0)).backdrop_color(Color32::TRANSPARENT), width)
        }
    }
}

fn heading(ui: &mut Ui, title: &str) {
    ui.horizontal(|ui| {
        ui.heading(title);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if widgets::icon_button(ui, Icon::Close, &tr!("close")).clicked() {
                ui.close();
            }
        });
    });
}
