//! What a form adds to a field that has a vocabulary: the picker's button, names for codes, and retirement.

use eframe::egui::{Role, Sense, Ui, Vec2};

use super::Form;
use crate::i18n::tr;
use crate::metadata::{FieldPath, Value};
use crate::standard::Prop;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::theme::{ROW_HEIGHT, palette};
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;
use crate::vocab::{Concept, MEDIA_TOPICS};

impl<'a> Form<'a> {
    /// Tab passes it by, like the language menu; a command opens the picker from the keyboard.
    pub(super) fn picker_button(&mut self, ui: &mut Ui, path: &FieldPath) {
        if self.context.has_picker(path.property()) && !Self::is_read_only(path) {
            let (rect, response) = ui.allocate_exact_size(Vec2::splat(ROW_HEIGHT), Sense::CLICK);
            widgets::describe_control(
                ui,
                &response,
                Role::Button,
                &tr!("picker-open", field = path.property().label()),
            );
            Icon::List.paint(
                ui.painter(),
                rect.center(),
                if response.hovered() { palette(ui).strong } else { palette(ui).subdued },
            );
            if response.on_hover_text(Command::Pick.hint(ui.ctx())).clicked() {
                self.actions.push(Action::OpenPicker(path.clone()));
            }
        }
    }

    fn concept(&self, field: Prop, item: &Value) -> Option<&'a Concept> {
        let (vocabulary, at) =
            self.context.vocabularies.loaded.concept_of(field, item, &self.context.settings.picking)?;
        Some(vocabulary.concept(at))
    }

    /// The name for a stored code or URI. One that no vocabulary has is simply kept.
    pub(super) fn term_name(&self, field: Prop, item: &Value) -> Option<String> {
        let concept = self.concept(field, item).filter(|concept| !concept.names.is_empty())?;
        Some(concept.name(&self.context.settings.picking.language()).to_owned())
    }

    pub(super) fn term_notes(&mut self, ui: &mut Ui, path: &FieldPath) {
        let field = path.property();
        let language = self.context.settings.picking.language();
        // Validation already speaks for the short lists that are built in.
        let is_flagged = |item: &&Value| {
            field
                .choices()
                .is_some_and(|choices| choices.code_of(item.text()).is_some_and(|code| choices.retired.contains(&code)))
        };
        let items = self.value(path).filter(|_| self.context.has_picker(field)).into_iter().flat_map(Value::items);
        for concept in items
            .filter(|item| !is_flagged(item))
            .filter_map(|item| self.concept(field, item))
            .filter(|concept| concept.retired)
        {
            widgets::note(
                ui,
                Icon::Warning,
                palette(ui).warning,
                &tr!("field-retired-term", name = concept.name(&language)),
            );
        }
        if field.vocabulary == Some("subjectcode")
            && path.steps.is_empty()
            && let Some(all) = self.context.vocabularies.loaded.get(MEDIA_TOPICS)
        {
            let topics = self.context.vocabularies.loaded.topics_for_subject_codes(&self.current.shown);
            let names: Vec<&str> = topics.into_iter().map(|at| all.concept(at).name(&language)).collect();
            if !names.is_empty() {
                self.offer(
                    ui,
                    path,
                    &tr!("offer-media-topics", names = names.join("; ")),
                    Action::Run(Command::ConvertSubjectCodes),
                );
            }
        }
    }
}
