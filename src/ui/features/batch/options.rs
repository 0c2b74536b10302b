//! The options of Find and replace, and of pasting.

use eframe::egui::{Id, ScrollArea, Ui, vec2};

use crate::editing::replace::Search;
use crate::editing::template::Template;
use crate::i18n::tr;
use crate::settings::Captioning;
use crate::standard::{self, Prop};
use crate::ui::widgets;

/// Returns whether any was changed.
pub fn search_options(ui: &mut Ui, search: &mut Search, is_new: bool) -> bool {
    let before = search.clone();
    ui.columns(2, |columns| {
        let find =
            widgets::text_input(&mut columns[0], Id::unique("find"), &mut search.find, &tr!("replace-find"), None);
        if is_new {
            find.request_focus();
        }
        widgets::text_input(&mut columns[1], Id::unique("replace"), &mut search.new, &tr!("replace-with"), None);
    });
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 16.0;
        ui.checkbox(&mut search.ignore_case, tr!("help-replace-ignore-case"));
        ui.checkbox(&mut search.whole_words, tr!("help-replace-whole-words"));
        ui.checkbox(&mut search.is_regex, tr!("replace-regex")).on_hover_text(tr!("replace-regex-hint"));
        let fields = match &search.fields[..] {
            [] => tr!("replace-all-fields"),
            [field] => field.label(),
            fields => tr!("replace-fields", count = fields.len()),
        };
        let button = ui.button(tr!("replace-in", fields = fields));
        widgets::stays_open(&button).show(|ui| {
            ScrollArea::vertical().max_height(360.0).min_scrolled_height(360.0).show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                for property in standard::properties().iter().filter(|property| property.editing.is_none()) {
                    if ui.checkbox(&mut search.fields.contains(&property), property.label()).changed() {
                        widgets::toggle(&mut search.fields, property);
                    }
                }
                widgets::scroll_to_focus(ui);
            });
        });
    });
    *search != before
}

/// Returns whether any was changed.
pub fn paste_options(ui: &mut Ui, copied: &Template, chosen: &mut Vec<Prop>, settings: &mut Captioning) -> bool {
    let before = chosen.clone();
    ScrollArea::vertical().id_salt("pasted fields").max_height(100.0).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = vec2(14.0, 0.0);
            let has_all = copied.fields.keys().all(|property| chosen.contains(property));
            if ui.checkbox(&mut has_all.clone(), tr!("replace-all-fields")).changed() {
                *chosen = copied.fields.keys().copied().filter(|_| !has_all).collect();
            }
            for property in copied.fields.keys() {
                if ui
                    .checkbox(&mut chosen.contains(property), property.label().replace(' ', "\u{a0}"))
                    .accessible_name(property.label())
                    .changed()
                {
                    widgets::toggle(chosen, property);
                }
            }
        });
    });
    if *chosen != before {
        settings.pasted_fields = chosen.iter().map(|property| property.name.to_owned()).collect();
    }
    *chosen != before
}
