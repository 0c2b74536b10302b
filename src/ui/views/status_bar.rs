//! Where the user is, what is under way, and the help of the focused field.

use eframe::egui::{Align, Button, Label, Layout, Popup, ProgressBar, RichText, ScrollArea, TextStyle, Ui};

use super::ViewContext;
use crate::i18n::tr;
use crate::ui::command::Command;
use crate::ui::desk::DeskAction;
use crate::ui::dispatch::Action;
use crate::ui::look::theme::palette;
use crate::ui::state::notices::Notices;

pub fn show(ui: &mut Ui, context: &ViewContext, notices: &Notices, help: Option<String>, actions: &mut Vec<Action>) {
    ui.style_mut().override_text_style = Some(TextStyle::Small);
    ui.horizontal(|ui| {
        let (count, unsaved, saving) =
            (context.library.count(), context.drafts.unsaved().len(), context.saving.remaining());
        let mut parts = Vec::new();
        parts.extend((count > 0).then(|| tr!("status-position", number = context.library.index() + 1, count = count)));
        let (all, selected) = (context.library.pictures().len(), context.library.order.selected_count());
        parts.extend((selected > 1).then(|| tr!("status-selected", count = selected)));
        parts.extend(match context.library.unarranged() {
            Some(unread) => Some(tr!("status-reading", number = all.saturating_sub(unread), count = all)),
            None => (count < all).then(|| tr!("status-hidden", count = all - count)),
        });
        parts.extend(context.library.is_opening().then(|| tr!("status-opening")));
        parts.extend((saving > 0).then(|| tr!("status-saving")));
        ui.label(parts.join("  ·  "));
        if unsaved > 0 {
            unsaved_menu(ui, context, actions);
        }
        if let Some((title, batch)) = &context.batches.running {
            let done = batch.progress.watch(ui.ctx());
            ui.label(tr!(
                "status-batch",
                title = title.chars().take(48).collect::<String>(),
                number = done,
                count = batch.total
            ));
            actions.extend(progress(ui, done, batch.total).then_some(Action::Desk(DeskAction::CancelBatch)));
        } else if saving > 1 {
            actions.extend(
                progress(ui, context.saving.saved, context.saving.saved + saving).then_some(Action::CancelSaving),
            );
        } else if let Some(flash) = notices.current_flash(ui.ctx()) {
            ui.label(RichText::new(flash).color(palette(ui).link));
        }
        let keys = |command: Command| command.shortcut_text(ui.ctx());
        let tips = || {
            tr!(
                "status-tips",
                caption = keys(Command::EditCaption),
                next = keys(Command::SaveAndNext),
                palette = keys(Command::Palette)
            )
        };
        if let Some(words) = help.map(RichText::new).or_else(|| (count > 0).then(|| RichText::new(tips()).weak())) {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| ui.add(Label::new(words).truncate()));
        }
    });
}

/// Returns whether Cancel was clicked.
fn progress(ui: &mut Ui, done: usize, total: usize) -> bool {
    let bar = ProgressBar::new(done as f32 / total.max(1) as f32).desired_width(100.0).desired_height(6.0);
    ui.add(bar.fill(palette(ui).focus)).accessible_name(tr!("status-saving"));
    ui.add(Button::new(tr!("cancel")).small()).clicked()
}

/// Drafts may be in any folder, so their count opens a list of them.
fn unsaved_menu(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    let unsaved = context.drafts.unsaved();
    let button = ui.add(Button::new(tr!("status-unsaved", count = unsaved.len())).small());
    Popup::menu(&button).show(|ui| {
        ScrollArea::vertical().max_height(320.0).show(ui, |ui| {
            for picture in unsaved {
                let folder = RichText::new(picture.parent().map(super::file_name).unwrap_or_default()).weak();
                if ui.add(Button::new(super::file_name(picture)).right_text(folder)).clicked() {
                    actions.push(Action::ShowPicture(picture.clone()));
                }
            }
        });
    });
}
