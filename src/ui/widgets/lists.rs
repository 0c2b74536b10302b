//! Choosing from a list, and putting one in order.

use eframe::egui::{ComboBox, FocusDirection, InnerResponse, Key, Modifiers, Popup, PopupCloseBehavior, Response, Ui};

use super::icon_button;
use super::icons::Icon;
use crate::i18n::tr;
use crate::standard::Prop;

pub trait DropDown {
    /// As `show_ui`, but a choice by keyboard closes the list as a click does, and the box gets the keyboard back.
    fn drop_down<T>(self, ui: &mut Ui, list: impl FnOnce(&mut Ui) -> T) -> InnerResponse<Option<T>>;
}

impl DropDown for ComboBox<'_> {
    fn drop_down<T>(self, ui: &mut Ui, list: impl FnOnce(&mut Ui) -> T) -> InnerResponse<Option<T>> {
        let mut is_chosen = false;
        let shown = self.show_ui(ui, |ui| {
            let inner = list(ui);
            let focused = ui.memory(|memory| memory.focused()).and_then(|id| ui.ctx().read_response(id));
            is_chosen = focused.is_some_and(|item| item.layer_id == ui.layer_id() && item.clicked());
            if is_chosen {
                ui.close();
            }
            inner
        });
        if is_chosen {
            shown.response.request_focus();
        }
        shown
    }
}

/// A menu that a click inside does not close.
pub fn stays_open(button: &Response) -> Popup<'_> {
    Popup::menu(button).close_behavior(PopupCloseBehavior::CloseOnClickOutside)
}

/// Moves the chosen row of a dialog's list with the arrow keys. Returns whether it moved.
pub fn step_through(ui: &Ui, chosen: &mut usize, count: usize) -> bool {
    let presses = |key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
    let [down, up] = if Popup::is_any_open(ui.ctx()) { [0, 0] } else { [Key::ArrowDown, Key::ArrowUp].map(presses) };
    *chosen = (*chosen + down).saturating_sub(up).min(count.saturating_sub(1));
    if down + up > 0 {
        ui.memory_mut(|memory| memory.move_focus(FocusDirection::None));
    }
    down + up > 0
}

/// Properties by label, those that are on first. Returns the one that was clicked.
pub fn property_list(ui: &mut Ui, offered: impl Iterator<Item = Prop>, is_on: impl Fn(Prop) -> bool) -> Option<Prop> {
    let mut offered: Vec<Prop> = offered.collect();
    offered.sort_by_cached_key(|property| (!is_on(property), property.label().to_lowercase()));
    ui.spacing_mut().item_spacing.y = 0.0;
    offered.into_iter().fold(None, |chosen, property| {
        let entry = ui.selectable_label(is_on(property), property.label());
        if entry.gained_focus() {
            entry.scroll_to_me(None);
        }
        chosen.or(entry.clicked().then_some(property))
    })
}

/// Takes an item out of a list, or puts it in if it was not there.
pub fn toggle<T: PartialEq>(items: &mut Vec<T>, item: T) {
    if items.extract_if(.., |held| *held == item).count() == 0 {
        items.push(item);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ItemChange {
    Remove,
    MoveTo(usize),
}

impl ItemChange {
    pub fn apply<T>(self, items: &mut Vec<T>, index: usize) {
        if index < items.len() {
            let item = items.remove(index);
            if let Self::MoveTo(place) = self {
                items.insert(place.min(items.len()), item);
            }
        }
    }
}

/// Remove, down and up for one of `count` items, for a layout that runs from the right.
pub fn reorder_buttons(ui: &mut Ui, name: &str, index: usize, count: usize) -> Option<ItemChange> {
    let buttons = [
        (Icon::Close, tr!("item-remove", name = name), Some(ItemChange::Remove)),
        (
            Icon::MoveDown,
            tr!("item-move-down", name = name),
            (index + 1 < count).then_some(ItemChange::MoveTo(index + 1)),
        ),
        (Icon::MoveUp, tr!("item-move-up", name = name), index.checked_sub(1).map(ItemChange::MoveTo)),
    ];
    let shown = buttons.into_iter().take(if count > 1 { 3 } else { 1 });
    shown.fold(None, |chosen, (icon, name, change)| {
        let clicked = ui.add_enabled_ui(change.is_some(), |ui| icon_button(ui, icon, &name)).inner.clicked();
        chosen.or(change.filter(|_| clicked))
    })
}
