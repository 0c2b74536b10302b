//! What stands above the form: where a save goes, what is odd about the file, and how its legacy text reads.

use eframe::egui::{Align, Button, CollapsingHeader, Label, Layout, RichText, Ui};

use super::{Scene, cautions, file_name};
use crate::i18n::tr;
use crate::photo::Photo;
use crate::ui::dispatch::Action;
use crate::ui::look::icons::Icon;
use crate::ui::look::theme::palette;
use crate::ui::look::widgets;

pub fn show(ui: &mut Ui, scene: &Scene, photo: &Photo, actions: &mut Vec<Action>) {
    let facts = &photo.facts;
    if let Some(raw) = &facts.raw {
        widgets::note(ui, Icon::Duplicate, palette(ui).subdued, &tr!("note-pair", raw = file_name(raw)));
    } else if facts.sidecar.is_some() {
        widgets::note(ui, Icon::Duplicate, palette(ui).subdued, &tr!("note-sidecar"));
    }
    for caution in cautions(photo) {
        widgets::note(ui, Icon::Warning, palette(ui).warning, &caution);
    }
    if facts.charset_alternatives.len() < 2 {
        return;
    }
    CollapsingHeader::new(RichText::new(tr!("charset-others")).color(palette(ui).link)).show_unindented(ui, |ui| {
        ui.add_enabled_ui(!scene.saving.is_saving(&photo.path), |ui| {
            for (encoding, sample) in &facts.charset_alternatives {
                ui.horizontal(|ui| {
                    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                        let button = Button::new(tr!("charset-use", charset = encoding.name()));
                        if ui.add_sized([170.0, 24.0], button).on_hover_text(tr!("charset-use-hint")).clicked() {
                            actions.push(Action::ConvertFrom(encoding));
                        }
                        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                            ui.add(Label::new(sample).truncate())
                        });
                    });
                });
            }
        });
    });
}
