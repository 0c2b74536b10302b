//! A list of texts as chips, with an input among them.
//!
//! What is being typed is already an item of the draft, so saving, moving on or a crash cannot lose it.

use std::collections::HashMap;

use eframe::egui::{
    CursorIcon, DragAndDrop, Event, Frame, Id, Key, Margin, Modifiers, Rect, Response, Role, Sense, Stroke, TextEdit,
    TextStyle, TextWrapMode, Ui, UiBuilder, WidgetInfo, WidgetText, pos2, vec2,
};

use super::completion::Suggestion;
use super::row::count;
use super::{Form, id_of};
use crate::i18n::tr;
use crate::metadata::{FieldPath, Value};
use crate::standard::Prop;
use crate::ui::dispatch::Action;
use crate::ui::look::icons::Icon;
use crate::ui::look::theme::palette;
use crate::ui::look::widgets::{self, ItemChange};
use crate::vocab::picking;

const HEIGHT: f32 = 20.0;
const CLOSE_WIDTH: f32 = 18.0;

#[derive(Clone)]
pub struct ChipInput {
    path: FieldPath,
    text: String,
    /// How many chips stand before the input.
    at: usize,
    /// Whether the list holds `text` as an item.
    is_listed: bool,
    /// An existing item is being corrected, so its commas are its own.
    is_correction: bool,
    selected: Option<usize>,
}

struct Dragged(FieldPath, usize);

/// The finished items of one list, and its input.
struct Chips {
    property: Prop,
    items: Vec<String>,
    input: ChipInput,
}

/// Splits at the separators that are not inside quotation marks.
fn split<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    let (mut pieces, mut start, mut quoted) = (Vec::new(), 0, false);
    for (at, character) in text.char_indices() {
        if character == '"' && (quoted || text[start..at].trim().is_empty()) {
            quoted = !quoted;
        } else if separators.contains(&character) && (!quoted || character == '\n') {
            pieces.push(&text[start..at]);
            (start, quoted) = (at + character.len_utf8(), false);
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
    fn new(path: &FieldPath, listed: Vec<String>, earlier: Option<ChipInput>) -> Self {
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
        let mut chips = Self { property: path.property(), items: listed, input };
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
        !item.is_empty() && (self.property.kind.is_numeric() || !self.items.iter().any(|held| held == item))
    }

    fn add(&mut self, piece: &str) {
        if self.is_new(item_text(piece)) {
            self.items.insert(self.input.at, item_text(piece).to_owned());
            self.input.at += 1;
        }
    }

    fn finish_input(&mut self) {
        let text = std::mem::take(&mut self.input.text);
        self.add(&text);
        (self.input.at, self.input.is_correction) = (self.items.len(), false);
    }

    fn separators(&self) -> &'static [char] {
        match (self.input.is_correction || self.property.kind == crate::standard::Kind::Uri, self.property.commas) {
            (true, _) => &['\n', '\t'],
            (false, true) => &['\n', '\t', ';', ',', '、', '，'],
            (false, false) => &['\n', '\t', ';'],
        }
    }

    /// Turns all that is followed by a separator into chips.
    fn take_typed(&mut self) {
        let text = std::mem::take(&mut self.input.text);
        let mut pieces = split(&text, self.separators());
        pieces.pop().unwrap_or_default().trim_start().clone_into(&mut self.input.text);
        pieces.into_iter().for_each(|piece| self.add(piece));
        self.input.selected = None;
    }

    /// A list that has lines, tabs or semicolons between its items keeps the commas within them.
    fn paste(&mut self, pasted: &str) -> bool {
        let text = format!("{}{}", self.input.text, crate::metadata::validate::unify_line_ends(pasted).trim_end());
        let by_strong = split(&text, &self.separators()[..self.separators().len().min(3)]);
        let pieces = if by_strong.len() > 1 { by_strong } else { split(&text, self.separators()) };
        if pieces.len() > 1 {
            self.input.text.clear();
            pieces.iter().for_each(|piece| self.add(piece));
        }
        pieces.len() > 1
    }

    fn correct(&mut self, index: usize) {
        let text = self.items.remove(index);
        self.input = ChipInput { text, at: index, is_correction: true, selected: None, ..self.input.clone() };
    }

    fn change(&mut self, index: usize, change: ItemChange) {
        self.finish_input();
        change.apply(&mut self.items, index);
        self.input.at = self.items.len();
        self.input.selected = if let ItemChange::MoveTo(place) = change { Some(place) } else { None };
    }

    /// Returns whether the event was used. With an empty input, the arrows walk over the chips.
    fn handle(&mut self, event: &Event, ui: &Ui) -> bool {
        let (is_idle, last) = (self.input.text.is_empty(), self.items.len().checked_sub(1));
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
    fn listed(&mut self) -> Vec<String> {
        let (mut listed, typed) = (self.items.clone(), item_text(&self.input.text));
        self.input.is_listed = self.is_new(typed);
        if self.input.is_listed {
            listed.insert(self.input.at, typed.to_owned());
        }
        listed
    }
}

impl Form<'_> {
    pub(super) fn chips(&mut self, ui: &mut Ui, path: &FieldPath, label: Id) {
        let id = id_of(path);
        let stored = self.value(path).into_iter().flat_map(Value::items).map(|item| item.text().to_owned()).collect();
        let mut chips = Chips::new(path, stored, self.state.chip.take_if(|input| input.path == *path));
        // Undo may have changed the list under the input; that is no edit of the user's.
        let before = chips.listed();
        let (mut was_asked, mut picked, typed_before) = (self.state.take_request(path), None, chips.input.text.clone());
        if let Some(suggestion) = self.accepted_suggestion(ui, path) {
            chips.input.text.clear();
            match suggestion {
                Suggestion::Word(word) => chips.add(&word),
                Suggestion::Term(term) => picked = Some(Action::Pick(path.clone(), term)),
            }
        }
        let has_codes = self.scene.has_picker(path.property()) && !picking::takes_keywords(path.property());
        let names: Vec<Option<String>> = chips
            .items
            .iter()
            .filter(|_| has_codes)
            .map(|item| self.term_name(path.property(), &Value::Text(item.clone())))
            .collect();
        let named: HashMap<String, String> =
            chips.items.iter().cloned().zip(names).filter_map(|(item, name)| Some((item, name?))).collect();
        let had_focus = ui.memory(|memory| memory.has_focus(id));
        if had_focus {
            let mut events = ui.input_mut(|input| std::mem::take(&mut input.events));
            // Typing goes to the input below, and the keys after it must not overtake it.
            let typing =
                events.iter().position(|event| matches!(event, Event::Text(_) | Event::Ime(_))).unwrap_or(events.len());
            let later = events.split_off(typing);
            let text = chips.input.text.clone();
            events.retain(|event| !chips.handle(event, ui));
            was_asked |= text != chips.input.text;
            ui.input_mut(|input| input.events = [events, later].concat());
        }
        if was_asked {
            widgets::caret_to_end(ui.ctx(), id, &chips.input.text);
        }

        let (mut asked, mut is_typed) = (None, false);
        let area = ui.scope_builder(UiBuilder::new().sense(Sense::CLICK), |ui| {
            let framed = widgets::input_frame(ui).inner_margin(Margin::symmetric(2, 1)).show(ui, |ui| {
                ui.set_width(ui.available_width());
                (ui.spacing_mut().item_spacing, ui.spacing_mut().interact_size.y) = (vec2(3.0, 1.0), HEIGHT);
                ui.horizontal_wrapped(|ui| {
                    let mut row = |ui: &mut Ui, chips: &Chips, range: std::ops::Range<usize>| {
                        range
                            .for_each(|index| asked = asked.or(chip(ui, chips, index, named.get(&chips.items[index]))));
                    };
                    row(ui, &chips, 0..chips.input.at);
                    let response = input(ui, id, &mut chips, had_focus).labelled_by(label);
                    row(ui, &chips, chips.input.at..chips.items.len());
                    response
                })
            });
            framed.inner.inner
        });
        if area.inner.changed() {
            chips.take_typed();
            is_typed = true;
        }
        match asked {
            Some(Asked::Change(index, change)) => chips.change(index, change),
            Some(Asked::Select(index)) => chips.change(index, ItemChange::MoveTo(index)),
            Some(Asked::Correct(index)) => {
                chips.finish_input();
                chips.correct(index);
                widgets::caret_to_end(ui.ctx(), id, &chips.input.text);
            }
            None => {}
        }
        self.track(ui, path, &area.inner, was_asked || asked.is_some() || area.response.clicked());
        let has_focus = ui.memory(|memory| memory.has_focus(id));
        self.outline(ui, path, area.response.rect, has_focus);
        let after = chips.listed();
        if chips.input.text != typed_before {
            self.suggest(path, &chips.input.text);
        }
        self.show_suggestions(ui, path, area.response.rect, has_focus);
        if has_focus || self.is_completing(path) || self.state.is_requested(path) {
            self.state.chip = Some(chips.input);
        }
        if after != before {
            self.put(
                path,
                (!after.is_empty()).then(|| Value::List(after.into_iter().map(Value::Text).collect())),
                is_typed,
            );
        }
        self.actions.extend(picked);
    }
}

fn input(ui: &mut Ui, id: Id, chips: &mut Chips, has_focus: bool) -> Response {
    let count = count(ui, &chips.input.path, &chips.input.text, false);
    let typed =
        WidgetText::from(&chips.input.text).into_galley(ui, Some(TextWrapMode::Extend), f32::INFINITY, TextStyle::Body);
    let needed = if has_focus { typed.size().x + if count.is_some() { 70.0 } else { 28.0 } } else { 24.0 };
    if ui.available_size_before_wrap().x < needed && chips.input.at > 0 {
        ui.end_row();
    }
    let room = ui.available_size_before_wrap().x;
    let width = if chips.input.at < chips.items.len() { needed.min(room) } else { room };
    let hint = match (has_focus && chips.items.is_empty(), chips.property.commas) {
        (false, _) => String::new(),
        (true, true) => tr!("chips-hint-comma"),
        (true, false) => tr!("chips-hint"),
    };
    let edit =
        TextEdit::singleline(&mut chips.input.text).id(id).frame(Frame::new().inner_margin(Margin::symmetric(4, 2)));
    ui.add(count.into_iter().fold(edit, TextEdit::suffix).desired_width(width).return_key(None).hint_text(hint))
}

#[derive(Clone, Copy)]
enum Asked {
    Select(usize),
    Correct(usize),
    Change(usize, ItemChange),
}

fn chip(ui: &mut Ui, chips: &Chips, index: usize, name: Option<&String>) -> Option<Asked> {
    let (text, palette, path) = (name.unwrap_or(&chips.items[index]), palette(ui), &chips.input.path);
    let room = ui.max_rect().width() - CLOSE_WIDTH - 10.0;
    let galley = WidgetText::from(text).into_galley(ui, Some(TextWrapMode::Truncate), room, TextStyle::Body);
    let (rect, _) = ui.allocate_exact_size(vec2(galley.size().x + 6.0 + CLOSE_WIDTH, HEIGHT), Sense::hover());
    let id = id_of(&path.item(index));
    let body = ui.interact(rect, id, Sense::CLICK | Sense::DRAG);
    body.widget_info(|| WidgetInfo::labeled(Role::ListItem, true, text));
    let close = ui.interact(rect.with_min_x(rect.right() - CLOSE_WIDTH), id.with("remove"), Sense::CLICK);
    close.widget_info(|| WidgetInfo::labeled(Role::Button, true, tr!("item-remove", name = text)));

    let is_selected = chips.input.selected == Some(index) || body.dragged();
    let (fill, colour) = if is_selected { (palette.accent, palette.on_accent) } else { (palette.chip, palette.text) };
    ui.painter().rect_filled(rect.shrink2(vec2(0.0, 1.0)), 3, fill);
    Icon::Close.paint(
        ui.painter(),
        close.rect.center(),
        if close.hovered() || is_selected { colour } else { palette.subdued },
    );
    let body = if galley.elided || name.is_some() { body.on_hover_text(&chips.items[index]) } else { body };
    ui.painter().galley(pos2(rect.left() + 6.0, rect.center().y - galley.size().y / 2.0), galley, colour);

    body.dnd_set_drag_payload(Dragged(path.clone(), index));
    if body.dragged() {
        ui.set_cursor_icon(CursorIcon::Grabbing);
    }
    match () {
        () if close.clicked() => Some(Asked::Change(index, ItemChange::Remove)),
        () if body.double_clicked() => Some(Asked::Correct(index)),
        () if body.clicked() => Some(Asked::Select(index)),
        () => drop_beside(ui, path, index, rect),
    }
}

/// Shows where a dragged chip would land, and lands it there on release.
fn drop_beside(ui: &Ui, path: &FieldPath, index: usize, rect: Rect) -> Option<Asked> {
    let dragged =
        DragAndDrop::payload::<Dragged>(ui.ctx()).filter(|dragged| dragged.0 == *path && dragged.1 != index)?;
    let pointer = ui.ctx().pointer_interact_pos().filter(|at| rect.expand2(vec2(1.5, 0.5)).contains(*at))?;
    let is_after = pointer.x > rect.center().x;
    let edge = if is_after { rect.right() + 1.5 } else { rect.left() - 1.5 };
    ui.painter().vline(edge, rect.y_range(), Stroke::new(2.0, palette(ui).focus));
    let place = index + usize::from(is_after) - usize::from(dragged.1 < index);
    ui.input(|input| input.pointer.any_released()).then_some(Asked::Change(dragged.1, ItemChange::MoveTo(place)))
}
