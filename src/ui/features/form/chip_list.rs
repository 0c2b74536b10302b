//! The items of a list and the input among them, as the keys change them.
//!
//! What is being typed is already an item of the draft, so saving, moving on or a crash cannot lose it.

use eframe::egui::{Event, Key, Modifiers, Ui};

use crate::metadata::FieldPath;
use crate::metadata::accents::is_same_text;
use crate::standard::Prop;
use crate::ui::widgets::ItemChange;

#[derive(Clone)]
pub struct ChipInput {
    pub path: FieldPath,
    pub text: String,
    /// How many chips stand before the input.
    pub at: usize,
    /// Whether the list holds `text` as an item.
    is_listed: bool,
    /// An existing item is being corrected, so its commas are its own.
    is_correction: bool,
    pub selected: Option<usize>,
}

/// The finished items of one list, and its input.
pub struct Chips {
    pub property: Prop,
    pub items: Vec<String>,
    pub input: ChipInput,
    /// What was entered although the list has it.
    pub repeated: Vec<String>,
}

/// Splits at the separators that are not inside quotation marks.
fn split<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    let mut pieces = Vec::new();
    let mut start = 0;
    let mut quoted = false;
    for (at, character) in text.char_indices() {
        if character == '"' && (quoted || text[start..at].trim().is_empty()) {
            quoted = !quoted;
        } else if separators.contains(&character) && (!quoted || character == '\n') {
            pieces.push(&text[start..at]);
            start = at + character.len_utf8();
            quoted = false;
        }
    }
    pieces.push(&text[start..]);
    pieces
}

/// Quotation marks that only protect a separator are not part of the item.
fn item_text(piece: &str) -> &str {
    let piece = piece.trim();
    let inner = piece.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| inner.contains([',', ';']) && !inner.contains('"')).unwrap_or(piece)
}

impl Chips {
    pub fn new(path: &FieldPath, listed: Vec<String>, earlier: Option<ChipInput>) -> Self {
        // Undo, or a save that tidied the list, may have taken away the item that was being typed.
        let is_intact = |input: &ChipInput| {
            !input.is_listed
                || listed.get(input.at).is_some_and(|item| item.eq_ignore_ascii_case(item_text(&input.text)))
        };
        let input = earlier.filter(is_intact).unwrap_or_else(|| ChipInput {
            path: path.clone(),
            text: String::new(),
            at: listed.len(),
            is_listed: false,
            is_correction: false,
            selected: None,
        });
        let mut chips = Self { property: path.property(), items: listed, input, repeated: Vec::new() };
        if chips.input.is_listed {
            chips.items.remove(chips.input.at);
        }
        chips.input.at =
            if chips.input.is_correction { chips.input.at.min(chips.items.len()) } else { chips.items.len() };
        chips.input.selected = chips.input.selected.filter(|index| *index < chips.items.len());
        chips
    }

    /// Two models may have one age, but a keyword is of no use twice.
    fn is_new(&self, item: &str) -> bool {
        !item.is_empty() && (self.property.kind.is_numeric() || !self.items.iter().any(|held| is_same_text(held, item)))
    }

    pub fn add(&mut self, piece: &str) {
        if self.is_new(item_text(piece)) {
            self.items.insert(self.input.at, item_text(piece).to_owned());
            self.input.at += 1;
        } else {
            self.repeated.push(item_text(piece).to_owned());
        }
    }

    pub fn finish_input(&mut self) {
        let text = std::mem::take(&mut self.input.text);
        self.add(&text);
        self.input.at = self.items.len();
        self.input.is_correction = false;
    }

    fn separators(&self) -> &'static [char] {
        match (self.input.is_correction || self.property.kind == crate::standard::Kind::Uri, self.property.commas) {
            (true, _) => &['\n', '\t'],
            (false, true) => &['\n', '\t', ';', ',', '、', '，'],
            (false, false) => &['\n', '\t', ';'],
        }
    }

    /// Turns all that is followed by a separator into chips.
    pub fn take_typed(&mut self) {
        let text = std::mem::take(&mut self.input.text);
        let mut pieces = split(&text, self.separators());
        pieces.pop().unwrap_or_default().trim_start().clone_into(&mut self.input.text);
        for piece in pieces {
            self.add(piece);
        }
        self.input.selected = None;
    }

    /// A list that has lines, tabs or semicolons between its items keeps the commas within them.
    fn paste(&mut self, pasted: &str) -> bool {
        let text = format!("{}{}", self.input.text, crate::metadata::validate::unify_line_ends(pasted).trim_end());
        let by_strong = split(&text, &self.separators()[..self.separators().len().min(3)]);
        let pieces = if by_strong.len() > 1 { by_strong } else { split(&text, self.separators()) };
        if pieces.len() > 1 {
            self.input.text.clear();
            for piece in pieces.iter() {
                self.add(piece);
            }
        }
        pieces.len() > 1
    }

    pub fn correct(&mut self, index: usize) {
        let text = self.items.remove(index);
        self.input = ChipInput { text, at: index, is_correction: true, selected: None, ..self.input.clone() };
    }

    pub fn change(&mut self, index: usize, change: ItemChange) {
        self.finish_input();
        change.apply(&mut self.items, index);
        self.input.at = self.items.len();
        self.input.selected = if let ItemChange::MoveTo(place) = change { Some(place) } else { None };
    }

    /// Returns whether the event was used. With an empty input, the arrows walk over the chips.
    pub fn handle(&mut self, event: &Event, ui: &Ui) -> bool {
        let is_idle = self.input.text.is_empty();
        let last = self.items.len().checked_sub(1);
        match (event, self.input.selected) {
            (Event::Paste(pasted), _) => return self.paste(pasted),
            (Event::Copy, selected) if is_idle => {
                let quoted =
                    |item: &String| if item.contains([',', ';']) { format!("\"{item}\"") } else { item.clone() };
                let chosen = selected.map_or(&self.items[..], |index| &self.items[index..=index]);
                ui.ctx().copy_text(chosen.iter().map(quoted).collect::<Vec<_>>().join(if self.property.commas {
                    ", "
                } else {
                    "; "
                }));
            }
            (Event::Key { key, pressed: true, modifiers, .. }, selected) => match (key, selected) {
                (Key::Enter, Some(index)) => self.correct(index),
                (Key::Enter, None) if is_idle && !self.input.is_correction => {
                    ui.memory_mut(|memory| memory.move_focus(eframe::egui::FocusDirection::Next))
                }
                (Key::Enter, None) => self.finish_input(),
                (Key::ArrowLeft, Some(index)) if *modifiers != Modifiers::NONE => {
                    self.change(index, ItemChange::MoveTo(index.saturating_sub(1)))
                }
                (Key::ArrowRight, Some(index)) if *modifiers != Modifiers::NONE => {
                    self.change(index, ItemChange::MoveTo((index + 1).min(self.items.len() - 1)))
                }
                (Key::ArrowLeft, Some(index)) => self.input.selected = Some(index.saturating_sub(1)),
                (Key::ArrowRight, Some(index)) => {
                    self.input.selected = Some(index + 1).filter(|next| *next < self.items.len())
                }
                (Key::Backspace | Key::Delete, Some(index)) => self.change(index, ItemChange::Remove),
                (Key::ArrowLeft | Key::Backspace, None) if is_idle && !self.input.is_correction => {
                    self.input.selected = last
                }
                _ => return false,
            },
            _ => return false,
        }
        true
    }

    /// The list as the draft holds it.
    pub fn listed(&mut self) -> Vec<String> {
        let mut listed = self.items.clone();
        let typed = item_text(&self.input.text);
        self.input.is_listed = self.is_new(typed);
        if self.input.is_listed {
            listed.insert(self.input.at, typed.to_owned());
        }
        listed
    }
}
