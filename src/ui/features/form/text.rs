//! Text in one line or many, in one language or several, and the dates and numbers that are typed as text.

use eframe::egui::text_edit::TextEditOutput;
use eframe::egui::{
    Align, Event, FocusDirection, Id, Key, Layout, Modifiers, Response, RichText, Stroke, StrokeKind, TextBuffer,
    TextEdit, Ui,
};

use super::completion::Suggestion;
use super::row::count;
use super::state::{FieldPopup, InsertAt};
use super::{Form, id_of, language, spelling};
use crate::i18n::{Language, speaking, tr};
use crate::metadata::date::Date;
use crate::metadata::{DEFAULT_LANGUAGE, Edit, FieldPath, Languages, Severity, Value, number};
use crate::region::people;
use crate::standard::{Editing, Kind};
use crate::ui::model::action::Action;
use crate::ui::theme::{self, RADIUS, palette};
use crate::ui::widgets::{self, bidi_editing};

/// How the program understood what was typed.
fn as_understood(kind: Kind, text: &str) -> Option<String> {
    match kind {
        Kind::Date => Date::parse(text).ok().map(|date| date.in_words()),
        Kind::Latitude | Kind::Longitude => {
            let decimal = number::canonical(kind, text)?;
            let (degrees, minutes, letter) = number::degrees_and_minutes(kind, number::parse(&decimal)?);
            Some(format!("{decimal}  =  {degrees}° {}′ {letter}", number::rounded(minutes, 4)))
        }
        _ => None,
    }
}

fn placeholder(kind: Kind) -> String {
    match kind {
        Kind::Date => tr!("placeholder-date"),
        Kind::Uri => tr!("placeholder-uri"),
        _ => String::new(),
    }
}

impl Form<'_> {
    /// A label above a box that is as wide as the form.
    pub(super) fn long_text(&mut self, ui: &mut Ui, path: &FieldPath) {
        ui.spacing_mut().item_spacing.y = 3.0;
        let label = ui.horizontal(|ui| {
            let label = self.label(ui, path);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.language_button(ui, path);
                self.picker_button(ui, path);
                let (text, is_main) = self.text_at(path);
                count(ui, path, text, true).filter(|_| is_main || path.root.iim.is_none()).map(|count| ui.label(count));
            });
            label.id
        });
        self.text_box(ui, path, label.inner);
        self.notes(ui, path);
        ui.add_space(2.0);
    }

    pub(super) fn short_text(&mut self, ui: &mut Ui, path: &FieldPath, label: Id) {
        let is_locked = self.is_locked(path);
        let row = ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            if is_locked && ui.button(tr!("field-change")).clicked() {
                self.state.confirming = Some(path.clone());
            }
            self.language_button(ui, path);
            self.picker_button(ui, path);
            ui.with_layout(Layout::top_down(Align::Min), |ui| self.text_box(ui, path, label)).inner
        });
        if let Some(words) = as_understood(path.property().kind, self.text_at(path).0).filter(|_| row.inner.has_focus())
        {
            ui.label(RichText::new(words).small().weak());
        }
        if self.confirmation(ui, path, &tr!("field-confirm-change")) {
            self.state.unlocked = Some(path.clone());
            self.state.focus(path.clone());
        }
    }

    /// An identifier that the file already has is changed only on purpose.
    pub(super) fn is_locked(&self, path: &FieldPath) -> bool {
        fn holds(value: &Value, wanted: &Value) -> bool {
            value.items().iter().any(|item| {
                item == wanted || item.fields().is_some_and(|all| all.values().any(|member| holds(member, wanted)))
            })
        }
        path.property().editing == Some(Editing::Confirmed)
            && self.state.unlocked.as_ref() != Some(path)
            && self
                .value(path)
                .zip(self.current.photo.metadata.get(path.root))
                .is_some_and(|(shown, stored)| holds(stored, shown))
    }

    pub(super) fn languages_at(&self, path: &FieldPath) -> Languages {
        if let Some(Value::Languages(languages)) = self.value(path) { languages.clone() } else { Languages::default() }
    }

    /// The text in the language on show, and whether that is the one which IIM gets.
    fn text_at(&self, path: &FieldPath) -> (&str, bool) {
        match (self.value(path), self.state.languages.get(path)) {
            (Some(Value::Languages(languages)), Some(chosen)) => {
                (languages.get(chosen).unwrap_or_default(), chosen == DEFAULT_LANGUAGE)
            }
            (value, _) => (value.map_or("", Value::text), true),
        }
    }

    fn text_box(&mut self, ui: &mut Ui, path: &FieldPath, label: Id) -> Response {
        let id = id_of(path);
        let kind = path.property().kind;
        let was_asked = self.state.take_request(path);
        if kind == Kind::Latitude && ui.memory(|memory| memory.has_focus(id)) {
            self.paste_position(ui, path);
        }
        let replacement = match self.accepted_suggestion(ui, path) {
            Some(Suggestion::Replace(replacement)) => Some(replacement),
            Some(Suggestion::Term(term)) => {
                self.actions.push(Action::Pick(path.clone(), term));
                self.state.focus(path.clone());
                None
            }
            _ => None,
        };
        let name = self.value(path).and_then(|value| self.term_name(path.property(), value));
        let names = self.state.names_to_insert.take_if(|_| was_asked);
        let (shown, is_main) = self.text_at(path);
        let shown = &shown.to_owned();
        let mut text = shown.clone();
        let mut fixed = shown.as_str();
        match &names {
            Some((names, at)) => {
                let language = Language::of(&self.language_shown(path)).unwrap_or(Language::English);
                speaking(language, || insert_names(ui, id, &mut text, names, *at));
            }
            None if was_asked && !self.state.keeps_caret => {
                widgets::caret_to_end(ui.ctx(), id, &shown[..self.context.carets.known.place_in(shown)]);
            }
            None => {}
        }
        if let Some(end) = replacement.as_ref().and_then(|replacement| replacement.apply(&mut text)) {
            widgets::caret_to_end(ui.ctx(), id, &text[..end]);
            self.note_variables(&text);
            self.note_mention(path, replacement.as_ref().and_then(|replacement| replacement.mention.clone()));
        }
        let has_focus = ui.memory(|memory| memory.has_focus(id));
        if has_focus && !kind.is_long() {
            keep_to_one_line(ui);
        }
        let is_fixed = Self::is_read_only(path) || self.is_locked(path);
        let frame = widgets::input_frame(ui).fill(if is_fixed { palette(ui).panel } else { palette(ui).input });
        let buffer: &mut dyn TextBuffer = if is_fixed { &mut fixed } else { &mut text };
        let is_caption = kind.is_long() && path.root.iim.is_some_and(|iim| iim.bytes > 1000);
        let mut layouter = bidi_editing::layouter(is_caption.then(theme::proofreading), true);
        // Short fields wrap too, so that nothing of a long value is ever out of sight.
        let mut edit = TextEdit::multiline(buffer)
            .layouter(&mut layouter)
            .id(id)
            .frame(frame)
            .desired_width(f32::INFINITY)
            .desired_rows(1);
        edit = match (kind.is_long(), is_caption) {
            (true, true) => edit.font(theme::proofreading()).desired_rows(5),
            (true, false) => edit.desired_rows(2),
            (false, _) => match name
                .map(|name| RichText::new(name).weak())
                .or(count(ui, path, shown, false).filter(|_| has_focus && is_main))
            {
                Some(count) => edit.return_key(None).suffix(count),
                None => edit.return_key(None),
            },
        };
        // A translator sees the text that they are translating.
        let hint = match is_main {
            true => self.mixed_hint(path).unwrap_or_else(|| placeholder(kind).into()),
            false => self.value(path).map_or("", Value::text).into(),
        };
        let output = edit.hint_text(hint).show(ui);
        let response = output.response.response.clone().labelled_by(label);
        self.track(ui, path, &response, was_asked);
        self.outline(ui, path, response.rect, response.has_focus());
        let popup = self.state.popup.take_if(|_| was_asked).filter(|_| !is_fixed);
        self.proofread(ui, path, &text, &output, popup == Some(FieldPopup::Spelling));
        if popup == Some(FieldPopup::RecentValues) {
            self.offer_recent_values(path, &text);
        }
        if response.changed() && !self.sync_typing(ui, path, &mut text) && !kind.is_long() {
            self.suggest(path, &text);
        }
        if response.has_focus() {
            bidi_editing::reading(ui, id, &text);
        }
        let changed = text != *shown;
        self.show_suggestions(ui, path, response.rect, ui.memory(|memory| memory.has_focus(id)));
        if changed {
            let value = if kind.has_languages() {
                self.with_text(path, &text)
            } else {
                (!text.is_empty()).then_some(Value::Text(text))
            };
            self.put(path, value, names.is_none() && replacement.is_none());
        }
        response
    }

    /// Suggestions are for the word that is right-clicked, or else for the last misspelled one before the caret.
    fn proofread(&mut self, ui: &Ui, path: &FieldPath, text: &str, output: &TextEditOutput, is_asked: bool) {
        let mut words = self.misspelled(path, text);
        let caret = widgets::caret(ui, id_of(path), text);
        let clicked = output.response.interact_pointer_pos().filter(|_| output.response.secondary_clicked());
        let clicked = clicked
            .and_then(|at| text.char_indices().nth(output.galley.cursor_from_pos(at - output.galley_pos).index.0));
        let word = match clicked {
            Some((at, _)) => words.iter().find(|word| word.start <= at && at <= word.end),
            None => words.iter().rfind(|word| word.start <= caret).or(words.first()).filter(|_| is_asked),
        };
        if word.is_some() || is_asked {
            self.state.focus_in_place(path.clone());
            self.ask_for_spellings(path, word.map(|word| (path.clone(), text, word.clone())));
        }
        // A word is not wrong while it is still being typed.
        words.retain(|word| word.end != caret || !output.response.has_focus() || self.is_completing(path));
        spelling::underline(ui, text, &words, &output.galley, output.galley_pos);
    }

    /// Maps copy latitude and longitude together.
    fn paste_position(&mut self, ui: &Ui, latitude: &FieldPath) {
        let position = |event: &Event| if let Event::Paste(text) = event { number::split_position(text) } else { None };
        let pasted = ui.input_mut(|input| input.events.extract_if(.., |event| position(event).is_some()).next());
        let Some((degrees, place)) = pasted.as_ref().and_then(position).zip(latitude.parent()) else { return };
        let members = place.property().structure().into_iter().flat_map(|structure| &structure.members);
        let mut edit = Edit::new();
        for (member, text) in
            members.filter(|member| matches!(member.kind, Kind::Latitude | Kind::Longitude)).zip(degrees)
        {
            edit.put(place.member(member), Some(Value::Text(text)));
        }
        self.actions.push(Action::Edit { edit, typed: None });
    }

    fn with_text(&self, path: &FieldPath, text: &str) -> Option<Value> {
        let mut languages = self.languages_at(path);
        let language = language::on_show(self.state, path, &languages).to_owned();
        // Only a language that matched the default in the file follows it, not one that it passes while being typed.
        if let (DEFAULT_LANGUAGE, Some(Value::Languages(stored))) =
            (language.as_str(), self.current.photo.metadata.at(path))
        {
            let shown = languages.get(DEFAULT_LANGUAGE).unwrap_or_default().to_owned();
            for (twin, _) in stored.iter().filter(|(_, held)| Some(*held) == stored.get(DEFAULT_LANGUAGE)) {
                if languages.get(twin) == Some(&shown) {
                    languages.insert(twin, text);
                }
            }
        }
        languages.insert(&language, text);
        Some(Value::Languages(languages))
    }

    pub(super) fn outline(&self, ui: &Ui, path: &FieldPath, rect: eframe::egui::Rect, has_focus: bool) {
        if has_focus {
            widgets::focus_ring(ui, rect);
        } else if self
            .current
            .problems
            .iter()
            .any(|problem| problem.severity == Severity::Error && problem.path.is_within(path))
        {
            ui.painter().rect_stroke(rect, RADIUS, Stroke::new(1.0, palette(ui).error), StrokeKind::Inside);
        }
    }
}

/// Leaves the caret after the names.
fn insert_names(ui: &Ui, id: Id, text: &mut String, names: &[String], at: InsertAt) {
    if [true, false].iter().any(|starts| text.trim_end().ends_with(&people::caption_phrase(names, *starts))) {
        return widgets::caret_to_end(ui.ctx(), id, text);
    }
    let after = text.split_off(if at == InsertAt::Caret { widgets::caret(ui, id, text) } else { text.len() });
    let phrase =
        people::caption_phrase(names, text.trim_end().is_empty() || text.trim_end().ends_with(['.', '!', '?']));
    let gap = |is_needed| if is_needed { " " } else { "" };
    *text += &[gap(text.ends_with(|c: char| !c.is_whitespace() && c != '(')), &phrase].concat();
    widgets::caret_to_end(ui.ctx(), id, text);
    *text += &[gap(after.starts_with(char::is_alphanumeric)), &after].concat();
}

/// Pasted lines are joined, and Enter goes on to the next field.
fn keep_to_one_line(ui: &Ui) {
    let entered = ui.input_mut(|input| {
        for event in &mut input.events {
            if let Event::Paste(text) = event {
                *text = text.lines().collect::<Vec<_>>().join(" ");
            }
        }
        input.consume_key(Modifiers::NONE, Key::Enter)
    });
    if entered {
        ui.memory_mut(|memory| memory.move_focus(FocusDirection::Next));
    }
}
