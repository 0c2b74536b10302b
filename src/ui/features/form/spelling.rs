//! Underlines for misspelled words, and asking for suggestions.

use std::ops::Range;

use eframe::egui::text::CCursor;
use eframe::egui::{Galley, Pos2, RichText, Shape, Stroke, Ui, pos2};

use super::Form;
use crate::editing::spelling;
use crate::i18n::tr;
use crate::metadata::{DEFAULT_LANGUAGE, FieldPath};
use crate::standard::property;
use crate::ui::model::action::{Action, EditingAction, PreferencesPage};
use crate::ui::model::speller::{Lookup, Misspelling};
use crate::ui::theme::palette;

/// Beyond this, looking at every word in every frame would be felt.
const CHECKED_BYTES: usize = 20_000;

/// Names, places and ids are in no dictionary.
fn is_checked(path: &FieldPath) -> bool {
    let field = path.property();
    let is_words = field.kind.is_long()
        || ["headline", "keywords", "title"].iter().any(|name| field == crate::standard::expect(name));
    is_words && path.root.editing.is_none()
}

/// `galley` is of `text`, and is drawn at `corner`.
pub(super) fn underline(ui: &Ui, text: &str, words: &[Range<usize>], galley: &Galley, corner: Pos2) {
    let mut bytes = 0;
    let mut characters = 0;
    let mut place = |at: usize, prefer_next_row| {
        characters += text[std::mem::replace(&mut bytes, at)..at].chars().count();
        corner + galley.pos_from_cursor(CCursor { prefer_next_row, ..CCursor::new(characters) }).left_bottom().to_vec2()
    };
    // Such text is drawn in another order than the galley's.
    for word in words.iter().filter(|_| !crate::ui::widgets::bidi::has_right_to_left(text)) {
        let start = place(word.start, true);
        let end = place(word.end, false);
        let steps = if start.y == end.y { ((end.x - start.x) / 2.0) as usize } else { 0 };
        let wave = (0..=steps).map(|step| pos2(start.x + 2.0 * step as f32, start.y - 1.5 + 1.5 * (step % 2) as f32));
        ui.painter().add(Shape::line(wave.collect(), Stroke::new(1.0, palette(ui).error)));
    }
}

impl Form<'_> {
    /// Of the text that the field shows.
    pub(super) fn language_shown(&self, path: &FieldPath) -> String {
        let languages = self.languages_at(path);
        let shown = Some(super::language::on_show(self.state, path, &languages)).filter(|tag| *tag != DEFAULT_LANGUAGE);
        shown.unwrap_or(self.context.settings.captioning.spelling_language()).to_owned()
    }

    fn language_of(&self, path: &FieldPath) -> Option<String> {
        (self.context.settings.captioning.checks_spelling && is_checked(path)).then(|| self.language_shown(path))
    }

    pub(super) fn misspelled(&self, path: &FieldPath, text: &str) -> Vec<Range<usize>> {
        let language = self.language_of(path).filter(|_| !text.is_empty());
        let Some(Lookup::Ready(checker)) = language.map(|language| self.context.speller.lookup(&language)) else {
            return Vec::new();
        };
        let rosters = &self.context.templates_and_codes.rosters;
        let own = &self.context.recents.words;
        let is_listed = |word: &str| {
            own.contains(word) || own.contains(&word.to_lowercase()) || rosters.words.contains(&word.to_lowercase())
        };
        let is_right = |word: &str| {
            checker.knows(word)
                || is_listed(word)
                || word.strip_suffix("'s").or(word.strip_suffix("’s")).is_some_and(is_listed)
        };
        let mut words = spelling::words(&text[..text.floor_char_boundary(CHECKED_BYTES)], rosters.codes.delimiter());
        words.retain(|word| !is_right(&text[word.clone()]));
        words
    }

    /// A word comes with its text and the field or item that holds it. With no word, says why there is none.
    pub(super) fn ask_for_spellings(&mut self, path: &FieldPath, found: Option<(FieldPath, &str, Range<usize>)>) {
        let action = match (self.language_of(path), found) {
            (Some(language), Some((field, text, range))) => {
                let word = text[range.clone()].to_owned();
                Action::Editing(EditingAction::Suggest(Misspelling { field, word, range, language }))
            }
            (Some(language), None) if matches!(self.context.speller.lookup(&language), Lookup::Ready(_)) => {
                Action::Flash(tr!("spelling-none"))
            }
            (None, _) if self.context.settings.captioning.checks_spelling => Action::Flash(tr!("spelling-not-here")),
            _ => Action::ShowPreferences(PreferencesPage::Spelling),
        };
        self.actions.push(action);
    }

    /// Said once, under the caption, so that the lack of underlines is not taken for a lack of mistakes.
    pub(super) fn dictionary_note(&mut self, ui: &mut Ui, path: &FieldPath) {
        let language = self.language_of(path).filter(|_| *path == property!("description").into());
        if let Some(language) =
            language.filter(|tag| matches!(self.context.speller.lookup(tag), Lookup::Missing | Lookup::Broken(_)))
        {
            let words = RichText::new(tr!("spelling-get-one", language = language)).small();
            let link = ui
                .add(eframe::egui::Label::new(words.color(palette(ui).link)).sense(eframe::egui::Sense::CLICK))
                .on_hover_cursor(eframe::egui::CursorIcon::PointingHand);
            if link.clicked() {
                self.actions.push(Action::ShowPreferences(PreferencesPage::Spelling));
            }
        }
    }
}
