//! Values that a file's blocks disagree about, side by side, and the buttons that settle them.

use eframe::egui::{Label, Ui};

use super::Form;
use crate::i18n::tr;
use crate::metadata::Value;
use crate::photo::{Conflict, Origin};
use crate::ui::model::action::{Action, DraftAction};
use crate::ui::theme::palette;
use crate::ui::widgets::diff::{marked, whole_text};
use crate::ui::widgets::icons::Icon;
use crate::ui::widgets::{self, card};

/// Its origin, with a number where the file has several of that kind.
fn source(conflict: &Conflict, index: usize) -> String {
    let origin = conflict.values[index].0;
    let count = |values: &[(Origin, Value)]| values.iter().filter(|(other, _)| *other == origin).count();
    match count(&conflict.values) {
        1 => origin.name().to_owned(),
        _ => format!("{} {}", origin.name(), count(&conflict.values[..=index])),
    }
}

impl Form<'_> {
    pub(super) fn conflict(&mut self, ui: &mut Ui, conflict: &Conflict) {
        let property = conflict.property;
        let texts: Vec<String> = conflict.values.iter().map(|(_, value)| whole_text(property, value)).collect();
        card(ui).show(ui, |ui| {
            widgets::note(ui, Icon::Warning, palette(ui).warning, &conflict.explanation());
            for row in (0..texts.len()).step_by(2) {
                ui.columns(2, |columns| {
                    for (index, ui) in (row..texts.len()).zip(columns) {
                        let source = source(conflict, index);
                        let words = marked(ui, &texts[index], &texts[usize::from(index == 0)]);
                        ui.vertical(|ui| {
                            let name = tr!("conflict-use-for", source = &source, field = property.label());
                            if ui.button(tr!("conflict-use", source = source)).accessible_name(name).clicked() {
                                self.actions.push(Action::Draft(DraftAction::ResolveConflicts(vec![(
                                    property,
                                    conflict.resolved_by(index),
                                )])));
                            }
                            ui.add(Label::new(words).wrap().selectable(true));
                        });
                    }
                });
            }
        });
    }

    /// All of the picture's open conflicts, which may lie on other tabs, and a button for each side.
    pub fn conflicts_of_picture(&mut self, ui: &mut Ui) {
        let open: Vec<&Conflict> = self.current.open_conflicts().collect();
        if open.is_empty() {
            return;
        }
        let mut origins: Vec<Origin> = Vec::new();
        for (origin, _) in open.iter().flat_map(|conflict| &conflict.values) {
            origins.extend((!origins.contains(origin)).then_some(*origin));
        }
        origins.sort_by_key(|origin| *origin as u8);
        if origins.len() == 1 {
            origins.clear();
        }
        card(ui).show(ui, |ui| {
            ui.set_width(ui.available_width());
            widgets::note(ui, Icon::Warning, palette(ui).warning, &tr!("conflicts-of-picture", count = open.len()));
            ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().item_spacing = [10.0, 0.0].into();
                ui.spacing_mut().interact_size.y = 18.0;
                for property in open.iter().map(|conflict| conflict.property) {
                    let link = ui
                        .link(property.label().replace(' ', "\u{a0}"))
                        .accessible_name(tr!("conflict-go-to", field = property.label()));
                    if link.clicked() {
                        self.actions.push(Action::Focus(property.into()));
                    }
                }
            });
            ui.horizontal_wrapped(|ui| {
                for wanted in [None].into_iter().chain(origins.into_iter().map(Some)) {
                    let words = wanted
                        .map_or_else(|| tr!("conflicts-keep-shown"), |side| tr!("conflicts-use", source = side.name()));
                    if ui.button(words).clicked() {
                        let choose = |conflict: &&Conflict| {
                            Some((conflict.property, conflict.value_from(wanted.unwrap_or(conflict.values[0].0))?))
                        };
                        self.actions.push(Action::Draft(DraftAction::ResolveConflicts(
                            open.iter().filter_map(choose).collect(),
                        )));
                    }
                }
            });
        });
    }
}
