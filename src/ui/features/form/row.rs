//! What surrounds a control: its label, and the problems, conflicts and offers beneath it.

use eframe::egui::{Align, Id, Label, Layout, Response, RichText, Ui, pos2, vec2};

use super::Form;
use crate::editing::profile::{ProfileProblem, Violation};
use crate::i18n::tr;
use crate::metadata::{DEFAULT_LANGUAGE, Edit, FieldPath, ProblemKind, Value};
use crate::standard::Required;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::editing_command::EditingCommand;
use crate::ui::theme::{ROW_HEIGHT, palette};
use crate::ui::widgets::icons::Icon;
use crate::ui::widgets::{self, Flat};

impl Form<'_> {
    /// A label on the left, and the control beside it.
    pub(super) fn row(
        &mut self,
        ui: &mut Ui,
        path: &FieldPath,
        control: impl FnOnce(&mut Self, &mut Ui, &FieldPath, Id),
    ) {
        let label_width = (ui.available_width() * 0.28).clamp(108.0, 150.0).round();
        ui.horizontal_top(|ui| {
            let cell = ui.allocate_ui_with_layout(vec2(label_width, ROW_HEIGHT), Layout::top_down(Align::Min), |ui| {
                ui.set_width(label_width);
                ui.add_space(4.0);
                self.label(ui, path)
            });
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 3.0;
                control(self, ui, path, cell.inner.id);
                self.notes(ui, path);
            });
        });
    }

    pub(super) fn label(&mut self, ui: &mut Ui, path: &FieldPath) -> Response {
        let property = path.property();
        let palette = palette(ui);
        let is_blank = |value: Option<&Value>| value.is_none_or(Value::is_blank);
        let stored = self.current.photo.metadata.at(path);
        let shown = self.value(path);
        let differs = stored != shown && !(is_blank(stored) && is_blank(shown));
        let is_edited = self.current.edited.contains(&path.root) && (differs || path.steps.is_empty());
        let colour = if is_edited { palette.strong } else { palette.subdued };
        let text = match property.required {
            Some(Required::Always) => tr!("field-required", label = property.label()),
            _ => property.label(),
        };
        // Another language's empty box must not be taken for a missing caption.
        let language = self.state.languages.get(path).filter(|language| *language != DEFAULT_LANGUAGE);
        let (text, colour) = language.map_or((text.clone(), colour), |language| {
            (tr!("field-in-language", label = text, language = language), palette.link)
        });
        let response = ui.add(Label::new(RichText::new(text).size(12.5).color(colour)).wrap());
        if is_edited {
            ui.painter().circle_filled(pos2(response.rect.left() - 6.0, response.rect.top() + 8.0), 2.5, palette.focus);
        }
        response.on_hover_text(property.help())
    }

    /// The problems at this place, and at its items where those have no rows of their own.
    pub(super) fn problems(&self, ui: &mut Ui, path: &FieldPath) {
        const MOST: usize = 3;
        let has_rows = path.property().structure().is_some();
        let here = self
            .current
            .problems
            .iter()
            .filter(|problem| if has_rows { problem.path == *path } else { problem.path.is_within(path) });
        for problem in here.take(MOST) {
            let (icon, colour) = widgets::severity_mark(ui, problem.severity);
            let item = self
                .value(&problem.path)
                .filter(|_| problem.path != *path && matches!(problem.kind, ProblemKind::OverIimLimit { .. }));
            let words =
                item.map_or_else(|| problem.kind.to_string(), |item| format!("{} — {}", item.text(), problem.kind));
            widgets::note(ui, icon, colour, &words);
        }
        let Some(profile) = self.context.checking.profile().filter(|_| self.current.bulk.is_none()) else { return };
        let problems = self.context.problems(&self.current.photo);
        let is_here = |at: &FieldPath| if has_rows { at == path } else { at.is_within(path) };
        let is_said = |found: &ProfileProblem| {
            self.current.problems.iter().any(|problem| found.violation == Violation::Standard(problem.kind.clone()))
        };
        for problem in problems.iter().filter(|one| one.path.as_ref().is_some_and(is_here) && !is_said(one)).take(MOST)
        {
            let (icon, colour) = widgets::severity_mark(ui, problem.severity);
            widgets::note(ui, icon, colour, &format!("{}: {}", profile.title, problem.message()));
        }
    }

    pub(super) fn notes(&mut self, ui: &mut Ui, path: &FieldPath) {
        self.problems(ui, path);
        self.unexpanded_note(ui, path);
        self.term_notes(ui, path);
        if !path.steps.is_empty() {
            return;
        }
        self.bulk_notes(ui, path);
        self.dictionary_note(ui, path);
        let current = self.current;
        for (id, name) in self
            .context
            .vocabularies
            .loaded
            .leftovers(path.root, &current.shown, &self.context.settings.picking)
            .into_iter()
            .filter(|_| current.bulk.is_none())
        {
            let words = tr!("picker-leftover", name = name);
            let mut edit = Edit::new();
            edit.put(id, None);
            self.offer(ui, path, &words, Action::Edit { edit, typed: None });
        }
        if let Some(conflict) = current.open_conflicts().find(|conflict| conflict.property == path.root) {
            self.conflict(ui, conflict);
        }
        for offer in current.offers.iter().filter(|offer| offer.beside == path.root) {
            self.offer(ui, path, &offer.label, Action::Edit { edit: offer.edit.clone(), typed: None });
        }
    }

    /// Tab passes it by, since a link that appears while one types would swallow the next field's words. A command takes it.
    pub(super) fn offer(&mut self, ui: &mut Ui, path: &FieldPath, label: &str, action: Action) {
        let button = widgets::flat_button(ui, Icon::Fill, RichText::new(label).small(), palette(ui).link, Flat::Aside);
        if button.on_hover_text(Command::Editing(EditingCommand::TakeOffer).hint(ui.ctx())).clicked() {
            self.actions.push(action);
        } else if self.state.last_focused().is_some_and(|field| field.root == path.root) {
            self.state.offered.get_or_insert(action);
        }
    }

    /// Asks before an identifier that is already set is changed. Returns true once the user agrees.
    pub(super) fn confirmation(&mut self, ui: &mut Ui, path: &FieldPath, agree: &str) -> bool {
        if self.state.confirming.as_ref() != Some(path) {
            return false;
        }
        widgets::note(ui, Icon::Warning, palette(ui).warning, &tr!("field-confirm"));
        let [agreed, declined] =
            ui.horizontal(|ui| [agree, &tr!("field-confirm-keep")].map(|words| ui.button(words).clicked())).inner;
        if agreed || declined {
            self.state.confirming = None;
        }
        agreed
    }
}

/// How much of its limit a text uses, once it comes near.
pub fn count(ui: &Ui, path: &FieldPath, text: &str, always: bool) -> Option<RichText> {
    let (used, limit) = match (path.root.iim, path.property().advised_length) {
        (Some(iim), _) if path.root.kind != crate::standard::Kind::Date => (text.len(), iim.bytes),
        (_, Some(limit)) => (text.chars().count(), limit),
        _ => return None,
    };
    let colour = if used > limit { palette(ui).warning } else { palette(ui).subdued };
    (used > 0 && (always || used * 4 >= limit * 3))
        .then(|| RichText::new(format!("{used}/{limit}")).small().color(colour))
}
