//! A list of texts as chips, with an input among them.

use std::collections::HashMap;

use eframe::egui::{
    CursorIcon, DragAndDrop, Event, Frame, Id, Margin, Rect, Response, RichText, Role, Sense, Stroke, StrokeKind,
    TextEdit, TextStyle, TextWrapMode, Ui, UiBuilder, WidgetInfo, WidgetText, pos2, vec2,
};

use super::chip_list::Chips;
use super::completion::Suggestion;
use super::row::count;
use super::{FieldPopup, Form, id_of, spelling};
use crate::i18n::tr;
use crate::metadata::{FieldPath, Value};
use crate::ui::model::action::{Action, EditingAction};
use crate::ui::theme::palette;
use crate::ui::widgets::icons::Icon;
use crate::ui::widgets::{self, ItemChange, bidi_editing};
use crate::vocab::picking;

const HEIGHT: f32 = 20.0;
const CLOSE_WIDTH: f32 = 18.0;

struct Dragged(FieldPath, usize);

/// How a finished item is shown.
#[derive(Default)]
struct ChipLook {
    /// Of a code.
    name: Option<String>,
    share: Option<String>,
    misspelled: Vec<std::ops::Range<usize>>,
}

impl Form<'_> {
    pub(super) fn chips(&mut self, ui: &mut Ui, path: &FieldPath, label: Id) {
        let id = id_of(path);
        let stored = self.value(path).into_iter().flat_map(Value::items).map(|item| item.text().to_owned()).collect();
        let mut chips = Chips::new(path, stored, self.state.chip.take_if(|input| input.path == *path));
        // Undo may have changed the list under the input; that is no edit of the user's.
        let before = chips.listed();
        let mut was_asked = self.state.take_request(path);
        let mut picked = None;
        let typed_before = chips.input.text.clone();
        let popup = self.state.popup.take_if(|_| was_asked);
        match self.accepted_suggestion(ui, path) {
            Some(Suggestion::Word(word)) => {
                chips.input.text.clear();
                chips.add(&word);
            }
            Some(Suggestion::Term(term)) => {
                chips.input.text.clear();
                picked = Some(Action::Pick(path.clone(), term));
            }
            Some(Suggestion::Replace(replacement)) => {
                replacement.apply(
                    replacement.item.and_then(|index| chips.items.get_mut(index)).unwrap_or(&mut chips.input.text),
                );
                chips.take_typed();
                chips.finish_input();
            }
            Some(Suggestion::Learn(_)) | None => {}
        }
        if popup == Some(FieldPopup::Spelling) {
            chips.finish_input();
        }
        let has_codes = self.context.has_picker(path.property()) && !picking::takes_keywords(path.property());
        let look = |item: &String| {
            let value = Value::Text(item.clone());
            let name = has_codes.then(|| self.term_name(path.property(), &value)).flatten();
            (item.clone(), ChipLook { name, share: self.share(path, &value), misspelled: self.misspelled(path, item) })
        };
        let looks: HashMap<String, ChipLook> = chips.items.iter().map(look).collect();
        let hint = self.mixed_hint(path);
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

        let mut asked = None;
        let mut is_typed = false;
        let area = ui.scope_builder(UiBuilder::new().sense(Sense::CLICK), |ui| {
            let framed = widgets::input_frame(ui).inner_margin(Margin::symmetric(2, 1)).show(ui, |ui| {
                ui.set_width(ui.available_width());
                ui.spacing_mut().item_spacing = vec2(3.0, 1.0);
                ui.spacing_mut().interact_size.y = HEIGHT;
                ui.horizontal_wrapped(|ui| {
                    let mut row = |ui: &mut Ui, chips: &Chips, range: std::ops::Range<usize>| {
                        for index in range {
                            asked = asked.or(chip(
                                ui,
                                chips,
                                index,
                                looks.get(&chips.items[index]).unwrap_or(&ChipLook::default()),
                            ))
                        }
                    };
                    row(ui, &chips, 0..chips.input.at);
                    let response = input(ui, id, &mut chips, had_focus, hint).labelled_by(label);
                    row(ui, &chips, chips.input.at..chips.items.len());
                    response
                })
            });
            framed.inner.inner
        });
        let mut lists_codes = false;
        if area.inner.changed() {
            lists_codes = self.sync_typing(ui, path, &mut chips.input.text);
            // A comma within a word that an input method has half made ends nothing yet.
            if !crate::ui::model::input::is_composing(ui.ctx()) {
                chips.take_typed();
            }
            is_typed = true;
        }
        let misspelled = |index: usize| {
            let item = chips.items.get(index)?;
            Some((path.item(index), item.as_str(), looks.get(item)?.misspelled.first()?.clone()))
        };
        match (popup, asked) {
            (Some(FieldPopup::RecentValues), _) => self.offer_recent_values(path, ""),
            (Some(FieldPopup::Spelling), _) => {
                self.ask_for_spellings(path, (0..chips.items.len()).rev().find_map(misspelled))
            }
            (None, Some(ChipEvent::Spell(index))) => self.ask_for_spellings(path, misspelled(index)),
            (None, _) => {}
        }
        match asked {
            Some(ChipEvent::Change(index, change)) => chips.change(index, change),
            Some(ChipEvent::Select(index)) => chips.change(index, ItemChange::MoveTo(index)),
            Some(ChipEvent::Correct(index)) => {
                chips.finish_input();
                chips.correct(index);
                widgets::caret_to_end(ui.ctx(), id, &chips.input.text);
            }
            Some(ChipEvent::AddToAll(index)) => chips.repeated.push(chips.items[index].clone()),
            Some(ChipEvent::Spell(_)) | None => {}
        }
        // Among several pictures, entering an item that some have gives it to the others.
        let shared = chips.repeated.drain(..).filter(|item| looks.get(item).is_some_and(|look| look.share.is_some()));
        self.actions.extend(shared.map(|item| Action::Editing(EditingAction::AddToAll(path.root, Value::Text(item)))));
        if asked.is_some() {
            // In the frame of a click, egui takes the focus from any widget that is not under the pointer.
            self.state.focus_in_place(path.clone());
        }
        self.track(ui, path, &area.inner, was_asked || asked.is_some() || area.response.clicked());
        let has_focus = ui.memory(|memory| memory.has_focus(id));
        self.outline(ui, path, area.response.rect, has_focus);
        if has_focus {
            bidi_editing::reading(ui, id, &chips.input.text);
        }
        let after = chips.listed();
        if chips.input.text != typed_before && !lists_codes {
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

fn input(ui: &mut Ui, id: Id, chips: &mut Chips, has_focus: bool, mixed: Option<RichText>) -> Response {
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
        (false, _) => mixed.filter(|_| chips.items.is_empty()).unwrap_or_default(),
        (true, true) => tr!("chips-hint-comma").into(),
        (true, false) => tr!("chips-hint").into(),
    };
    let mut layouter = bidi_editing::layouter(None, false);
    let edit = TextEdit::singleline(&mut chips.input.text)
        .layouter(&mut layouter)
        .id(id)
        .frame(Frame::new().inner_margin(Margin::symmetric(4, 2)));
    ui.add(count.into_iter().fold(edit, TextEdit::suffix).desired_width(width).return_key(None).hint_text(hint))
}

#[derive(Clone, Copy)]
enum ChipEvent {
    Select(usize),
    Correct(usize),
    Spell(usize),
    AddToAll(usize),
    Change(usize, ItemChange),
}

fn chip(ui: &mut Ui, chips: &Chips, index: usize, look: &ChipLook) -> Option<ChipEvent> {
    let name = look.name.as_ref();
    let palette = palette(ui);
    let path = &chips.input.path;
    let share =
        look.share.as_ref().map(|share| widgets::clipped_text(ui, share, TextStyle::Small, palette.text, 120.0, 1));
    let text = name.unwrap_or(&chips.items[index]);
    let tail = CLOSE_WIDTH + share.as_ref().map_or(0.0, |share| share.size().x + 7.0);
    let room = ui.max_rect().width() - tail - 10.0;
    let galley = WidgetText::from(text).into_galley(ui, Some(TextWrapMode::Truncate), room, TextStyle::Body);
    let (rect, _) = ui.allocate_exact_size(vec2(galley.size().x + 6.0 + tail, HEIGHT), Sense::hover());
    let id = id_of(&path.item(index));
    let body = ui.interact(rect, id, Sense::CLICK | Sense::DRAG);
    body.widget_info(|| WidgetInfo::labeled(Role::ListItem, true, text));
    let close = ui.interact(rect.with_min_x(rect.right() - CLOSE_WIDTH), id.with("remove"), Sense::CLICK);
    close.widget_info(|| WidgetInfo::labeled(Role::Button, true, tr!("item-remove", name = text)));

    let is_selected = chips.input.selected == Some(index) || body.dragged();
    let (fill, colour) = if is_selected { (palette.accent, palette.on_accent) } else { (palette.chip, palette.text) };
    match share {
        // An item that only some pictures have is hollow.
        Some(_) if !is_selected => ui.painter().rect_stroke(
            rect.shrink2(vec2(0.0, 1.0)),
            3,
            Stroke::new(1.0, palette.subdued),
            StrokeKind::Inside,
        ),
        _ => ui.painter().rect_filled(rect.shrink2(vec2(0.0, 1.0)), 3, fill),
    };
    let share = share.map(|share| {
        let place = rect.with_min_x(rect.right() - tail).with_max_x(close.rect.left());
        let response = ui.interact(place, id.with("share"), Sense::CLICK);
        let words = tr!("mixed-add-to-all", name = text);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{words} ({})", share.text())));
        let corner = pos2(place.left() + 7.0, place.center().y - share.size().y / 2.0);
        ui.painter().galley_with_override_text_color(corner, share, if is_selected { colour } else { palette.link });
        response.on_hover_text(words)
    });
    Icon::Close.paint(
        ui.painter(),
        close.rect.center(),
        if close.hovered() || is_selected { colour } else { palette.subdued },
    );
    let body = if galley.elided || name.is_some() { body.on_hover_text(&chips.items[index]) } else { body };
    let corner = pos2(rect.left() + 6.0, rect.center().y - galley.size().y / 2.0);
    spelling::underline(
        ui,
        text,
        if galley.elided || name.is_some() { &[] } else { &look.misspelled },
        &galley,
        corner,
    );
    ui.painter().galley(corner, galley, colour);

    body.dnd_set_drag_payload(Dragged(path.clone(), index));
    if body.dragged() {
        ui.set_cursor_icon(CursorIcon::Grabbing);
    }
    match () {
        () if close.clicked() => Some(ChipEvent::Change(index, ItemChange::Remove)),
        () if share.is_some_and(|share| share.clicked()) => Some(ChipEvent::AddToAll(index)),
        () if body.secondary_clicked() && !look.misspelled.is_empty() => Some(ChipEvent::Spell(index)),
        () if body.double_clicked() => Some(ChipEvent::Correct(index)),
        () if body.clicked() => Some(ChipEvent::Select(index)),
        () => drop_beside(ui, path, index, rect),
    }
}

/// Shows where a dragged chip would land, and lands it there on release.
fn drop_beside(ui: &Ui, path: &FieldPath, index: usize, rect: Rect) -> Option<ChipEvent> {
    let dragged =
        DragAndDrop::payload::<Dragged>(ui.ctx()).filter(|dragged| dragged.0 == *path && dragged.1 != index)?;
    let pointer = ui.ctx().pointer_interact_pos().filter(|at| rect.expand2(vec2(1.5, 0.5)).contains(*at))?;
    let is_after = pointer.x > rect.center().x;
    let edge = if is_after { rect.right() + 1.5 } else { rect.left() - 1.5 };
    ui.painter().vline(edge, rect.y_range(), Stroke::new(2.0, palette(ui).focus));
    let place = index + usize::from(is_after) - usize::from(dragged.1 < index);
    ui.input(|input| input.pointer.any_released()).then_some(ChipEvent::Change(dragged.1, ItemChange::MoveTo(place)))
}
