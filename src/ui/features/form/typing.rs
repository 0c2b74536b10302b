//! Help while typing: codes that expand, and the lists of codes, variables and recent values.

use std::ops::Range;

use eframe::egui::{Event, Id, ImeEvent, Ui};

use super::completion::{MOST, Replacement, Suggestion};
use super::{Form, id_of};
use crate::editing::variables;
use crate::i18n::tr;
use crate::metadata::FieldPath;
use crate::standard::{Kind, property};
use crate::ui::model::action::{Action, EditingAction};
use crate::ui::model::form_model::FormModel;
use crate::ui::model::mentions::Mention;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::palette;
use crate::ui::widgets::icons::Icon;
use crate::ui::widgets::{self, caret};

/// In a template or for several pictures, variables wait until there is one picture to expand them for.
fn expand_variables(context: &ViewContext, subject: &FormModel, text: &str) -> String {
    match subject.bulk {
        Some(_) => text.to_owned(),
        None => context
            .templates_and_codes
            .variables(&subject.photo, &subject.shown, &context.settings.captioning.sequence)
            .expand(text),
    }
}

/// For a text box that has just been typed in: replaces the codes whose closing delimiter came in this frame.
pub fn expand_codes(ui: &Ui, id: Id, text: &mut String, context: &ViewContext, subject: &FormModel) -> bool {
    let typed =
        |event: &Event| if let Event::Text(text) | Event::Ime(ImeEvent::Commit(text)) = event { text.len() } else { 0 };
    let typed = ui.input(|input| input.events.iter().map(typed).sum::<usize>());
    let end = caret(ui, id, text);
    let variables = |text: &str| expand_variables(context, subject, text);
    let Some(expanded) =
        context.templates_and_codes.rosters.codes.expand_typed(&text[..end], end.saturating_sub(typed), variables)
    else {
        return false;
    };
    widgets::caret_to_end(ui.ctx(), id, &expanded);
    text.replace_range(..end, &expanded);
    true
}

pub(super) fn replacement(text: &str, range: Range<usize>, new: &str, label: String, detail: String) -> Suggestion {
    Suggestion::Replace(Replacement {
        item: None,
        old: text[range.clone()].to_owned(),
        range,
        new: new.to_owned(),
        label,
        detail,
        mention: None,
    })
}

impl Form<'_> {
    /// After a keystroke. Returns whether a list of codes or variables is now open.
    pub(super) fn sync_typing(&mut self, ui: &Ui, path: &FieldPath, text: &mut String) -> bool {
        let id = id_of(path);
        let codes = &self.context.templates_and_codes.rosters.codes;
        self.state.completion = None;
        let typed = text.clone();
        if expand_codes(ui, id, text, self.context, self.current) {
            for (code, new) in codes.used_in(&typed) {
                self.note_mention(path, Mention::of(code, new));
            }
            self.note_variables(text);
        }
        let end = caret(ui, id, text);
        let open_code = codes.open_code(&text[..end]).filter(|_| path.property().kind != Kind::Uri);
        let mut found = self.variables_at(text, end);
        if let Some((start, typed)) = open_code.filter(|_| found.is_empty()) {
            found.extend(codes.search(typed, MOST).into_iter().map(|(entry, new)| {
                let new = codes.expand(new, |text| expand_variables(self.context, self.current, text));
                let others = entry.texts.iter().filter(|other| **other != new);
                let detail =
                    [&entry.code].into_iter().chain(others).map(|text| text.trim()).collect::<Vec<_>>().join("  ·  ");
                let mut suggestion = replacement(text, start..end, &new, new.trim().to_owned(), detail);
                if let Suggestion::Replace(replacement) = &mut suggestion {
                    replacement.mention = Mention::of(entry, &new);
                }
                suggestion
            }));
        }
        // Until something narrows the list, Enter is just Enter.
        let is_narrowed = !text[..end].ends_with([codes.delimiter(), '{']);
        self.state.offer(path, found, is_narrowed)
    }

    pub(super) fn note_mention(&mut self, path: &FieldPath, mention: Option<Mention>) {
        if path.root == property!("description") {
            self.actions.extend(mention.map(Action::Mention));
        }
    }

    /// Marks the codes and the variables that were not expanded.
    pub(super) fn unexpanded_note(&self, ui: &mut Ui, path: &FieldPath) {
        let Some(value) = self.value(path).filter(|_| self.current.bulk.is_none() && path.property().kind.is_prose())
        else {
            return;
        };
        let mut found = Vec::new();
        for text in value.texts() {
            found.extend(self.context.templates_and_codes.rosters.codes.leftovers(text).map(str::to_owned));
            found.extend(variables::leftovers(text));
        }
        if !found.is_empty() {
            widgets::note(ui, Icon::Warning, palette(ui).warning, &tr!("form-unexpanded", words = found.join(", ")));
        }
    }

    /// A code's variables are meant as variables, for several pictures too.
    pub(super) fn note_variables(&mut self, text: &str) {
        if self.current.bulk.as_ref().is_some_and(|on| !on.edit.expands) && !variables::names_in(text).is_empty() {
            self.actions.push(Action::Editing(EditingAction::ExpandsVariables(true)));
        }
    }

    /// The variables whose name has been begun before the caret, each with what it gives for the current picture.
    fn variables_at(&self, text: &str, end: usize) -> Vec<Suggestion> {
        let is_wanted = self.current.bulk.as_ref().is_some_and(|on| on.edit.expands);
        let begun = text[..end]
            .rsplit_once('{')
            .filter(|(_, name)| is_wanted && name.chars().all(|c| c.is_ascii_alphanumeric()));
        let Some((before, begun)) = begun else { return Vec::new() };
        let sequence = &self.context.settings.captioning.sequence;
        let example = self
            .context
            .current
            .map(|current| self.context.templates_and_codes.variables(&current.photo, &current.shown, sequence));
        let suggestion = |name: String| {
            let variable = format!("{{{name}}}");
            let detail = example.as_ref().map(|example| example.expand(&variable)).unwrap_or_default();
            replacement(text, before.len()..end, &variable, variable.clone(), detail.chars().take(80).collect())
        };
        variables::starting_with(begun).take(MOST).map(suggestion).collect()
    }

    /// `text` is what they would replace.
    pub(super) fn offer_recent_values(&mut self, path: &FieldPath, text: &str) {
        let held = self.value(path).map(|value| value.texts()).unwrap_or_default();
        let recent = self.context.recents.values.get(path.property().name).into_iter().flatten();
        let one = |value: &String| match path.is_list() {
            true => Suggestion::Word(value.clone()),
            false => replacement(text, 0..text.len(), value, value.replace('\n', " "), String::new()),
        };
        if !self.state.offer(path, recent.filter(|value| !held.contains(&value.as_str())).map(one).collect(), true) {
            self.actions.push(Action::Flash(tr!("recent-none", field = path.property().label())));
        }
    }
}
