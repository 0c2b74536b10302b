//! Where the user is, what is under way, and the help of the focused field.

use eframe::egui::{Align, Button, Label, Layout, Popup, ProgressBar, RichText, ScrollArea, TextStyle, Ui};

use super::Scene;
use crate::i18n::tr;
use crate::ui::command::Command;
use crate::ui::dispatch::Action;
use crate::ui::look::theme::palette;
use crate::ui::state::notices::Notices;

pub fn show(ui: &mut Ui, scene: &Scene, notices: &Notices, help: Option<String>, actions: &mut Vec<Action>) {
    ui.style_mut().override_text_style = Some(TextStyle::Small);
    ui.horizontal(|ui| {
        let (count, unsaved, saving) =
            (scene.library.pictures().len(), scene.drafts.unsaved().len(), scene.saving.remaining());
        let mut parts = Vec::new();
        parts.extend((count > 0).then(|| tr!("status-position", number = scene.library.index() + 1, count = count)));
        parts.extend(scene.library.is_opening().then(|| tr!("status-opening")));
        parts.extend((saving > 0).then(|| tr!("status-saving")));
        ui.label(parts.join("  ·  "));
        if unsaved > 0 {
            unsaved_menu(ui, scene, actions);
        }
        if saving > 1 {
            let done = scene.saving.saved as f32 / (scene.saving.saved + saving) as f32;
            ui.add(ProgressBar::new(done).desired_width(100.0).desired_height(6.0).fill(palette(ui).focus));
            if ui.add(Button::new(tr!("cancel")).small()).clicked() {
                actions.push(Action::CancelSaving);
            }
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

/// Drafts may be in any folder, so their count opens a list of them.
fn unsaved_menu(ui: &mut Ui, scene: &Scene, actions: &mut Vec<Action>) {
    let unsaved = scene.drafts.unsaved();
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
