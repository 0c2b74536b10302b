//! The list under a field that completes what is being typed, from its vocabularies and from earlier use.

use std::ops::Range;

use eframe::egui::{Area, AtomExt, Button, Frame, Id, Key, Modifiers, Order, Rect, RichText, Sense, Ui, vec2};

use super::{Form, FormState};
use crate::i18n::tr;
use crate::metadata::{FieldPath, Step};
use crate::standard::Kind;
use crate::ui::features::vocab;
use crate::ui::model::action::{Action, EditingAction};
use crate::ui::model::mentions::Mention;
use crate::ui::model::speller::Misspelling;
use crate::ui::model::vocabularies::Term;
use crate::vocab::{ConceptKind, fold, picking};

pub const MOST: usize = 8;

#[derive(Clone)]
pub enum Suggestion {
    Term(Term),
    Word(String),
    Replace(Replacement),
    /// Adds a word to the personal list.
    Learn(String),
}

#[derive(Clone)]
pub struct Replacement {
    /// The finished item of a list that it is in, rather than the text being typed.
    pub item: Option<usize>,
    pub range: Range<usize>,
    pub old: String,
    pub new: String,
    pub label: String,
    pub detail: String,
    pub mention: Option<Mention>,
}

impl Replacement {
    /// Returns where the new text ends. Nothing is done if the text has changed there since.
    pub fn apply(&self, text: &mut String) -> Option<usize> {
        (text.get(self.range.clone())? == self.old).then(|| text.replace_range(self.range.clone(), &self.new))?;
        Some(self.range.start + self.new.len())
    }
}

impl FormState {
    /// Returns whether there was anything to offer.
    pub(super) fn offer(&mut self, field: &FieldPath, suggestions: Vec<Suggestion>, highlights: bool) -> bool {
        let completion =
            Completion { field: field.clone(), highlighted: highlights.then_some(0), places: Vec::new(), suggestions };
        self.completion = Some(completion).filter(|completion| !completion.suggestions.is_empty());
        self.completion.is_some()
    }

    pub fn offer_spellings(&mut self, Misspelling { field, range, word, .. }: Misspelling, spellings: Vec<String>) {
        let (item, field) = match field.steps.last() {
            Some(Step::Item(index)) => (Some(*index), field.parent().unwrap_or(field)),
            _ => (None, field),
        };
        let replace = |new: String| {
            Suggestion::Replace(Replacement {
                mention: None,
                item,
                range: range.clone(),
                old: word.clone(),
                label: new.clone(),
                new,
                detail: String::new(),
            })
        };
        let suggestions = spellings.into_iter().take(MOST - 1).map(replace).chain([Suggestion::Learn(word.clone())]);
        if self.last_focused() == Some(&field) {
            self.offer(&field, suggestions.collect(), true);
        }
    }

    pub fn is_completing(&self) -> bool {
        self.completion.is_some()
    }
}

pub struct Completion {
    field: FieldPath,
    suggestions: Vec<Suggestion>,
    /// Enter keeps what was typed until one is highlighted.
    highlighted: Option<usize>,
    /// Where each was last drawn.
    places: Vec<Rect>,
}

impl Form<'_> {
    /// Works out the suggestions after a keystroke.
    pub(super) fn suggest(&mut self, path: &FieldPath, typed: &str) {
        let field = path.property();
        let start = fold(typed);
        let terms = vocab::search(self.context, field, typed, MOST)
            .into_iter()
            .filter(|term| term.concept().nature != ConceptKind::Category);
        let mut suggestions: Vec<Suggestion> = terms.map(Suggestion::Term).collect();
        if picking::takes_keywords(field) && !start.is_empty() {
            let language = self.context.settings.picking.language();
            let in_folder = self.context.library.keywords_so_far().iter().filter(|(_, folded)| folded.contains(&start));
            let lately = self.context.recents.keywords.iter().filter(|word| fold(word).contains(&start));
            let used = lately.chain(in_folder.map(|(word, _)| word)).map(String::as_str);
            let listed = suggestions.iter().filter_map(|one| {
                if let Suggestion::Term(term) = one { Some(term.concept().name(&language)) } else { None }
            });
            let held = self.value(path).into_iter().flat_map(|list| list.items()).map(|item| item.text());
            let mut seen: std::collections::HashSet<&str> = listed.chain(held).chain([typed.trim()]).collect();
            let words: Vec<_> = used
                .filter(|word| seen.insert(word))
                .take(MOST / 2)
                .map(|word| Suggestion::Word(word.to_owned()))
                .collect();
            suggestions.truncate(MOST - words.len());
            suggestions.extend(words);
        }
        // Where only a code may be stored, a name that is typed can only mean its term.
        let wants_code = matches!(field.kind, Kind::Digits(_) | Kind::Uri)
            && typed.chars().all(|c| c.is_alphabetic() || c == ' ' || c == '-');
        self.state.offer(path, suggestions, wants_code);
    }

    pub(super) fn is_completing(&self, path: &FieldPath) -> bool {
        self.state.completion.as_ref().is_some_and(|completion| completion.field == *path)
    }

    /// Takes the list's keys and clicks before the field sees them, and returns what was accepted.
    pub(super) fn accepted_suggestion(&mut self, ui: &Ui, path: &FieldPath) -> Option<Suggestion> {
        let completion = self.state.completion.as_mut().filter(|completion| completion.field == *path)?;
        let pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        if pressed(Key::ArrowDown) {
            completion.highlighted =
                Some(completion.highlighted.map_or(0, |index| (index + 1).min(completion.suggestions.len() - 1)));
        }
        if pressed(Key::ArrowUp) {
            completion.highlighted = completion.highlighted.and_then(|index| index.checked_sub(1));
        }
        let click = ui.input(|input| input.pointer.interact_pos().filter(|_| input.pointer.primary_clicked()));
        let clicked = click.and_then(|at| completion.places.iter().position(|place| place.contains(at)));
        let chosen = clicked.or(completion.highlighted.filter(|_| pressed(Key::Enter)));
        let accepted = chosen.and_then(|index| completion.suggestions.get(index).cloned());
        // Esc closes the list, and the field keeps the keyboard.
        if accepted.is_some() || pressed(Key::Escape) {
            self.state.completion = None;
            self.state.focus_in_place(path.clone());
        }
        if let Some(Suggestion::Learn(word)) = &accepted {
            self.actions.push(Action::Editing(EditingAction::KnowWord(word.clone(), true)));
        }
        accepted
    }

    pub(super) fn show_suggestions(&mut self, ui: &Ui, path: &FieldPath, under: Rect, has_focus: bool) {
        let pointer = ui.ctx().pointer_interact_pos().filter(|_| ui.input(|input| input.pointer.primary_down()));
        let is_pressed = |completion: &Completion| {
            pointer.is_some_and(|at| completion.places.iter().any(|place| place.contains(at)))
        };
        self.state.completion.take_if(|completion| completion.field == *path && !has_focus && !is_pressed(completion));
        let Some(completion) = self.state.completion.as_mut().filter(|completion| completion.field == *path) else {
            return;
        };
        let language = self.context.settings.picking.language();
        let height = completion.suggestions.len() as f32 * 24.0 + 16.0;
        let fits_below = under.bottom() + height < ui.ctx().content_rect().bottom();
        let corner =
            if fits_below { under.left_bottom() + vec2(0.0, 2.0) } else { under.left_top() - vec2(0.0, height) };
        Area::new(Id::unique("completion")).order(Order::Foreground).fixed_pos(corner).fade_in(false).show(
            ui.ctx(),
            |ui| {
                Frame::popup(ui.style()).show(ui, |ui| {
                    ui.set_width(under.width().max(300.0) - 14.0);
                    ui.spacing_mut().item_spacing.y = 0.0;
                    let row = |(index, suggestion): (usize, &Suggestion)| {
                        let (name, detail) = match suggestion {
                            Suggestion::Term(term) => (term.concept().name(&language).to_owned(), term.path(&language)),
                            Suggestion::Word(word) => (word.clone(), tr!("completion-used-before")),
                            Suggestion::Replace(one) => (one.label.clone(), one.detail.clone()),
                            Suggestion::Learn(word) => (tr!("spelling-learn", word = word), String::new()),
                        };
                        let button = Button::selectable(
                            completion.highlighted == Some(index),
                            (
                                name.atom_shrink(detail.is_empty()).atom_max_width(ui.available_width() - 30.0),
                                RichText::new(&detail).small().weak().atom_shrink(!detail.is_empty()),
                            ),
                        );
                        ui.add(
                            button.gap(10.0).truncate().sense(Sense::CLICK).min_size(vec2(ui.available_width(), 0.0)),
                        )
                        .rect
                    };
                    completion.places = completion.suggestions.iter().enumerate().map(row).collect();
                });
            },
        );
    }
}
