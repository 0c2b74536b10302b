//! What a form adds for a template or for several pictures: each field's mode, and which values differ.

use eframe::egui::{Align, Color32, Layout, Popup, RichText, Role, Sense, TextStyle, Ui, pos2, vec2};

use super::{Form, id_of};
use crate::editing::template::{Mode, has_many};
use crate::editing::variables;
use crate::i18n::tr;
use crate::library::file_name;
use crate::metadata::{FieldPath, Value, summary};
use crate::ui::model::action::{Action, EditingAction};
use crate::ui::model::bulk_editor::mode_label;
use crate::ui::model::command::Command;
use crate::ui::model::editing_command::EditingCommand;
use crate::ui::model::form_model::BulkForm;
use crate::ui::theme::{ROW_HEIGHT, palette};
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

/// Room for the longest mode, in the language of the window.
fn button_width(ui: &Ui) -> f32 {
    let modes = ["description", "keywords"]
        .into_iter()
        .flat_map(|name| Mode::ROUND.map(|mode| mode_label(crate::standard::expect(name), mode)));
    let width =
        |words: String| widgets::clipped_text(ui, &words, TextStyle::Small, Color32::PLACEHOLDER, 96.0, 1).size().x;
    modes.chain([tr!("mode-leave")]).map(width).fold(0.0, f32::max).ceil() + 22.0
}

impl Form<'_> {
    pub(super) fn with_mode(&mut self, ui: &mut Ui, path: &FieldPath, on: &BulkForm) {
        ui.horizontal_top(|ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            let button_width = *self.mode_width.get_or_insert_with(|| button_width(ui));
            let width = ui.available_width() - button_width - 4.0;
            ui.allocate_ui_with_layout(vec2(width, 0.0), Layout::top_down(Align::Min), |ui| {
                ui.set_width(width);
                ui.spacing_mut().item_spacing.x = 8.0;
                self.plain_field(ui, path);
            });
            self.mode_button(ui, path, on, button_width);
        });
    }

    /// Tab passes it by, like the language menu; a command goes round the modes.
    fn mode_button(&mut self, ui: &mut Ui, path: &FieldPath, on: &BulkForm, width: f32) {
        let property = path.root;
        let palette = palette(ui);
        let mode = on.edit.template.fields.get(property).map(|entry| entry.mode);
        let words = mode.map_or_else(|| tr!("mode-leave"), |mode| mode_label(property, mode));
        let (rect, _) = ui.allocate_exact_size(vec2(width, ROW_HEIGHT), Sense::hover());
        let response = ui.interact(rect, id_of(path).with("mode"), Sense::CLICK);
        widgets::describe_control(ui, &response, Role::ComboBox, &tr!("mode-of", field = property.label()));
        let colour = match mode {
            Some(Mode::Clear) => palette.warning,
            Some(_) => palette.link,
            None => palette.subdued,
        };
        let galley = widgets::clipped_text(ui, &words, TextStyle::Small, colour, rect.width() - 20.0, 1);
        ui.painter().galley(
            pos2(rect.right() - 17.0 - galley.size().x, rect.center().y - galley.size().y / 2.0),
            galley,
            colour,
        );
        Icon::Down.paint(ui.painter(), rect.right_center() - vec2(8.0, 0.0), colour);
        let hint = format!("{words}\n{}", Command::Editing(EditingCommand::NextMode).hint(ui.ctx()));
        Popup::menu(&response.on_hover_text(hint)).show(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let modes = Mode::ROUND.into_iter().filter(|mode| Mode::all_for(property).contains(mode));
            for one in [None].into_iter().chain(modes.map(Some)) {
                if ui
                    .selectable_label(
                        one == mode,
                        one.map_or_else(|| tr!("mode-leave"), |one| mode_label(property, one)),
                    )
                    .clicked()
                {
                    self.actions.push(Action::Editing(EditingAction::SetMode(property, one)));
                    self.state.focus(path.clone());
                }
            }
        });
    }

    /// What an empty control says about the pictures' own values.
    pub(super) fn mixed_hint(&self, path: &FieldPath) -> Option<RichText> {
        let on = self.current.bulk.as_ref().filter(|_| path.steps.is_empty())?;
        let words = match on.edit.template.fields.get(path.root).map(|entry| entry.mode) {
            Some(Mode::Clear) => Some(tr!("mixed-cleared")),
            _ if on.summary.mixed.contains(path.root) => Some(tr!("mixed")),
            _ => on.summary.base.get(path.root).map(|shared| summary(path.root, shared)),
        };
        Some(RichText::new(words?).italics().weak())
    }

    /// "3/12", where only some of the pictures have this item of a list.
    pub(super) fn share(&self, list: &FieldPath, item: &Value) -> Option<String> {
        let on = self.current.bulk.as_ref().filter(|_| list.steps.is_empty())?;
        Some(format!("{}/{}", on.edit.share(list.root, item, &on.summary)?, on.summary.pictures))
    }

    pub(super) fn bulk_notes(&mut self, ui: &mut Ui, path: &FieldPath) {
        let (Some(on), property) = (&self.current.bulk, path.root) else { return };
        let small = |ui: &mut Ui, words: String| drop(ui.label(RichText::new(words).small().weak()));
        let has_no_box =
            (property.structure().is_some() && !has_many(property)) || property.kind == crate::standard::Kind::Rating;
        self.mixed_hint(path)
            .filter(|_| has_no_box && self.value(path).is_none())
            .into_iter()
            .for_each(|hint| drop(ui.label(hint)));
        if let Some(count) = on.summary.hidden.get(property) {
            small(ui, tr!("mixed-rarer", count = *count));
        }
        let Some(entry) = on.edit.template.fields.get(property) else { return };
        if !entry.remove.is_empty() {
            let removed = summary(property, &Value::List(entry.remove.clone()));
            widgets::note(ui, Icon::Minus, palette(ui).warning, &tr!("mixed-removes", items = removed));
        }
        let Some(value) = entry.value.as_ref().filter(|_| on.edit.expands && entry.mode != Mode::Clear) else { return };
        if let Err(error) = value.texts().into_iter().try_for_each(variables::check) {
            widgets::note(ui, Icon::Error, palette(ui).error, &error.to_string());
        } else if let Some(current) = self.context.current.filter(|_| !entry.variables().is_empty()) {
            let variables = self.context.templates_and_codes.variables(
                &current.photo,
                &current.shown,
                &self.context.settings.captioning.sequence,
            );
            let mut example = current.shown.clone();
            on.edit
                .template
                .intent(&variables, &self.context.templates_and_codes.rosters.codes)
                .edit
                .apply(&mut example);
            let words = example.get(property).map_or_else(|| tr!("value-empty"), |value| summary(property, value));
            small(ui, tr!("template-example", name = file_name(&current.photo.path), value = words));
        }
    }
}
