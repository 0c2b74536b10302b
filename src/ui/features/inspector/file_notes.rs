//! What stands above the form: where a save goes, what is odd about the file, and how its legacy text reads.

use eframe::egui::{Button, CollapsingHeader, Id, RichText, ScrollArea, TextWrapMode, Ui};

use crate::i18n::tr;
use crate::library::file_name;
use crate::photo::Photo;
use crate::ui::model::action::{Action, DraftAction};
use crate::ui::model::view_context::{ViewContext, file_warnings};
use crate::ui::theme::palette;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

pub fn show(ui: &mut Ui, context: &ViewContext, photo: &Photo, actions: &mut Vec<Action>) {
    let facts = &photo.facts;
    if let Some(raw) = &facts.raw {
        widgets::note(ui, Icon::Duplicate, palette(ui).subdued, &tr!("note-pair", raw = file_name(raw)));
    } else if facts.sidecar.is_some() {
        widgets::note(ui, Icon::Duplicate, palette(ui).subdued, &tr!("note-sidecar"));
    }
    for caution in file_warnings(photo) {
        widgets::note(ui, Icon::Warning, palette(ui).warning, &caution);
    }
    for remark in photo.warnings.iter().filter(|warning| warning.is_quiet()) {
        ui.label(RichText::new(remark.to_string()).small().weak());
    }
    if facts.charset_alternatives.len() < 2 {
        return;
    }
    CollapsingHeader::new(RichText::new(tr!("charset-others")).color(palette(ui).link)).show_unindented(ui, |ui| {
        let id = Id::unique(("reading", &photo.path));
        let mut chosen: usize = ui.data(|data| data.get_temp(id)).unwrap_or_default();
        ui.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
        ScrollArea::vertical().max_height(150.0).min_scrolled_height(150.0).auto_shrink([false, true]).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for (index, (encoding, sample)) in facts.charset_alternatives.iter().enumerate() {
                ui.radio_value(&mut chosen, index, format!("{}: {sample}", encoding.name()));
            }
        });
        ui.data_mut(|data| data.insert_temp(id, chosen));
        if ui.add_enabled(!context.saving.is_saving(&photo.path), Button::new(tr!("charset-save"))).clicked() {
            actions.extend(
                facts
                    .charset_alternatives
                    .get(chosen)
                    .map(|(encoding, _)| Action::Draft(DraftAction::ConvertFrom(encoding))),
            );
        }
    });
}
