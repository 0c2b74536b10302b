//! Small widgets that several views share. Each gives assistive technology a name and a role.

use std::sync::Arc;

use eframe::egui::text::{CCursor, CCursorRange, LayoutJob};
use eframe::egui::{
    Align, Align2, Button, Color32, ComboBox, Context, Event, EventFilter, FocusDirection, Frame, Galley, Id, Key,
    Label, Layout, Margin, Modifiers, Popup, Rect, Response, RichText, Role, Sense, Stroke, StrokeKind, TextEdit,
    TextStyle, TextWrapMode, Ui, Vec2, WidgetInfo, WidgetText, pos2, vec2,
};

use super::icons::{self, Icon};
use super::theme::{self, RADIUS, ROW_HEIGHT, palette};
use crate::i18n::tr;
use crate::metadata::Severity;
use crate::standard::Prop;

pub const REJECTED: f64 = -1.0;

pub fn focus_ring(ui: &Ui, rect: Rect) {
    ui.painter().rect_stroke(rect, RADIUS, Stroke::new(2.0, palette(ui).focus), StrokeKind::Inside);
}

/// For the end of a scrolled area's contents: brings a control that has just got the keyboard into view.
pub fn follow_focus(ui: &Ui) {
    let focused = ui.memory(|memory| memory.focused()).and_then(|id| ui.ctx().read_response(id));
    let is_inside = |response: &Response| {
        response.layer_id == ui.layer_id() && ui.min_rect().expand(2.0).contains_rect(response.rect)
    };
    if let Some(response) = focused.filter(|response| response.gained_focus() && is_inside(response)) {
        ui.scroll_to_rect(response.rect.expand2(vec2(0.0, ROW_HEIGHT)), None);
    }
}

/// Names a painted control, and shows that it is hovered.
pub fn dress(ui: &Ui, response: &Response, role: Role, name: &str) {
    response.widget_info(|| WidgetInfo::labeled(role, ui.is_enabled(), name));
    if response.hovered() {
        ui.painter().rect_filled(response.rect, RADIUS, palette(ui).hover);
    }
}

pub fn icon_button(ui: &mut Ui, icon: Icon, name: &str) -> Response {
    icon_toggle(ui, icon, false, name)
}

pub fn icon_toggle(ui: &mut Ui, icon: Icon, is_on: bool, name: &str) -> Response {
    let (rect, response) = ui.allocate_exact_size(Vec2::splat(ROW_HEIGHT), Sense::click());
    dress(ui, &response, Role::Button, name);
    if is_on {
        ui.painter().rect_filled(rect, RADIUS, palette(ui).selection);
    }
    icon.paint(
        ui.painter(),
        rect.center(),
        if response.hovered() || is_on { palette(ui).strong } else { palette(ui).subdued },
    );
    response.on_hover_text(name)
}

pub fn icon(ui: &mut Ui, icon: Icon, colour: Color32) {
    let (rect, _) = ui.allocate_exact_size(vec2(16.0, 15.0), Sense::hover());
    icon.paint(ui.painter(), rect.center(), colour);
}

/// An icon and words without a frame; `wide` makes it a row of a list.
pub fn flat_button(ui: &mut Ui, icon: Icon, text: impl Into<WidgetText>, colour: Color32, wide: bool) -> Response {
    const TEXT_START: f32 = 24.0;
    let room = ui.available_width() - TEXT_START - 6.0;
    let galley = text.into().into_galley(ui, Some(TextWrapMode::Truncate), room, TextStyle::Button);
    let width = if wide { ui.available_width() } else { TEXT_START + galley.size().x + 6.0 };
    let (rect, response) = ui.allocate_exact_size(vec2(width, ROW_HEIGHT), Sense::click());
    dress(ui, &response, Role::Button, galley.text());
    icon.paint(ui.painter(), pos2(rect.left() + 12.0, rect.center().y), colour);
    ui.painter().galley(
        pos2(rect.left() + TEXT_START, rect.center().y - galley.size().y / 2.0),
        galley.clone(),
        colour,
    );
    if galley.elided { response.on_hover_text(galley.text()) } else { response }
}

pub fn primary_button(ui: &mut Ui, text: &str) -> Response {
    let palette = palette(ui);
    let button = Button::new(RichText::new(text).color(palette.on_accent)).fill(palette.accent);
    let response = ui.add(button.stroke(Stroke::new(1.0, palette.accent)));
    // The focus ring would not stand out from the button's own blue.
    if response.has_focus() {
        ui.painter().rect_stroke(response.rect, RADIUS, Stroke::new(1.5, palette.on_accent), StrokeKind::Inside);
    }
    response
}

/// A dialog's main button. It takes the keyboard whenever nothing else has it, so that Enter presses it.
pub fn default_button(ui: &mut Ui, text: &str) -> Response {
    let response = primary_button(ui, text);
    if ui.is_enabled() && ui.memory(|memory| memory.focused().is_none()) && !Popup::is_any_open(ui.ctx()) {
        response.request_focus();
    }
    response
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

pub fn tab(ui: &mut Ui, text: &str, is_open: bool) -> Response {
    let palette = palette(ui);
    let galley = WidgetText::from(text).into_galley(ui, Some(TextWrapMode::Extend), f32::INFINITY, TextStyle::Button);
    let (rect, response) = ui.allocate_exact_size(vec2(galley.size().x + 16.0, 32.0), Sense::click());
    response.widget_info(|| WidgetInfo::selected(Role::Tab, true, is_open, text));
    let colour = if is_open || response.hovered() { palette.strong } else { palette.subdued };
    ui.painter().galley(rect.center() - galley.size() / 2.0, galley, colour);
    if is_open {
        ui.painter().hline(rect.x_range().shrink(6.0), rect.bottom() - 1.0, Stroke::new(2.0, palette.focus));
    }
    response
}

pub fn section(ui: &mut Ui, title: &str) {
    ui.add_space(8.0);
    let title = ui.label(RichText::new(title).font(theme::semibold(13.0)).color(palette(ui).strong)).rect;
    ui.painter().hline(
        title.right() + 10.0..=ui.max_rect().right(),
        title.center().y + 1.0,
        Stroke::new(1.0, palette(ui).line),
    );
}

/// A drop-down list with our own arrow.
pub fn combo<'a>(salt: &str, selected: String) -> ComboBox<'a> {
    let arrow = |ui: &Ui, rect: Rect, _: &_, _| Icon::Down.paint(ui.painter(), rect.center(), palette(ui).subdued);
    ComboBox::from_id_salt(salt).selected_text(selected).icon(arrow)
}

/// A line or two of small print after an icon, so that colour is never the only sign.
pub fn note(ui: &mut Ui, mark: Icon, colour: Color32, text: &str) {
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 0.0), Layout::left_to_right(Align::Min), |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        icon(ui, mark, colour);
        ui.add(Label::new(RichText::new(text).small().color(colour)).wrap());
    });
}

pub fn card(ui: &Ui) -> Frame {
    Frame::new().fill(palette(ui).card).stroke(Stroke::new(1.0, palette(ui).line)).corner_radius(RADIUS).inner_margin(8)
}

pub fn text_width(ui: &Ui, text: &str) -> f32 {
    clipped_text(ui, text, TextStyle::Body, Color32::PLACEHOLDER, f32::INFINITY, 1).size().x
}

/// The dark box in which a dialog shows what is about to happen. It takes the height that the window has left.
pub fn preview_box(ui: &mut Ui) -> Ui {
    let height = (ui.ctx().content_rect().height() - ui.min_rect().height() - 130.0).clamp(110.0, 560.0);
    let (area, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    ui.painter().rect_filled(area, RADIUS, palette(ui).panel);
    ui.new_child(eframe::egui::UiBuilder::new().max_rect(area))
}

/// Fills a [`preview_box`] with why there is nothing to show.
pub fn refusal(ui: &mut Ui, words: &str) {
    Frame::new().inner_margin(12).show(ui, |ui| note(ui, Icon::Error, palette(ui).error, words));
}

/// A choice between the selection and all the pictures on show, where those differ. Returns whether it changed.
pub fn scope_choice(ui: &mut Ui, all_shown: &mut bool, selected: usize, shown: usize) -> bool {
    selected < shown
        && (ui.radio_value(all_shown, false, tr!("batch-selected", count = selected)).changed()
            | ui.radio_value(all_shown, true, tr!("batch-all-shown", count = shown)).changed())
}

/// At most this many lines of text, cut short with an ellipsis.
pub fn clipped(ui: &Ui, mut job: LayoutJob, width: f32, lines: usize) -> Arc<Galley> {
    (job.wrap.max_width, job.wrap.max_rows, job.wrap.break_anywhere) = (width.max(8.0), lines, lines == 1);
    ui.painter().layout_job(job)
}

/// Only the start of a long text is laid out.
pub fn clipped_text(ui: &Ui, text: &str, style: TextStyle, colour: Color32, width: f32, lines: usize) -> Arc<Galley> {
    let start = text[..text.floor_char_boundary(600)].to_owned();
    clipped(ui, LayoutJob::simple(start, style.resolve(ui.style()), colour, width), width, lines)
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

/// For under a box that is being typed in, whose own words cannot be put in reading order.
pub fn reading(ui: &mut Ui, text: &str) {
    if super::bidi::has_right_to_left(text) {
        ui.label(RichText::new(tr!("reads-as")).small().weak());
        ui.add(Label::new(RichText::new(text).font(theme::proofreading())).wrap());
    }
}

pub fn input_frame(ui: &Ui) -> Frame {
    let palette = palette(ui);
    Frame::new()
        .fill(palette.input)
        .stroke(Stroke::new(1.0, palette.line))
        .corner_radius(RADIUS)
        .inner_margin(Margin::symmetric(6, 3))
}

/// A one-line input that is not a property.
pub fn text_input(ui: &mut Ui, id: Id, text: &mut String, hint: &str, mark: Option<Icon>) -> Response {
    let frame =
        input_frame(ui).inner_margin(Margin { left: if mark.is_some() { 26 } else { 6 }, right: 6, top: 3, bottom: 3 });
    let edit = TextEdit::singleline(text).id(id).hint_text(hint.to_owned()).frame(frame).desired_width(f32::INFINITY);
    let response = ui.add(edit).accessible_name(hint);
    if let Some(mark) = mark {
        mark.paint(ui.painter(), response.rect.left_center() + vec2(14.0, 0.0), palette(ui).subdued);
    }
    if response.has_focus() {
        focus_ring(ui, response.rect);
    }
    response
}

/// What was typed in this frame, for a control that is not a text field.
pub fn typed_text(ui: &Ui) -> String {
    ui.input(|input| {
        input
            .events
            .iter()
            .filter_map(|event| if let Event::Text(text) = event { Some(text.as_str()) } else { None })
            .collect()
    })
}

pub fn caret_to_end(ctx: &Context, id: Id, text: &str) {
    let mut state = TextEdit::load_state(ctx, id).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::one(CCursor::new(text.chars().count()))));
    state.store(ctx, id);
}

/// Centred words for a view that has nothing to show.
pub fn empty_state(ui: &Ui, rect: Rect, text: &str) {
    let mut job = LayoutJob::simple(
        text.to_owned(),
        TextStyle::Body.resolve(ui.style()),
        palette(ui).subdued,
        (rect.width() - 48.0).min(420.0),
    );
    job.halign = Align::Center;
    let galley = ui.painter().layout_job(job);
    let place = Align2::CENTER_CENTER.align_size_within_rect(galley.size(), rect);
    ui.interact(place, ui.make_persistent_id(text), Sense::hover())
        .widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
    ui.painter().galley(place.center_top(), galley, Color32::PLACEHOLDER);
}

/// A reject mark and five stars as one control. Returns it with the new rating, if one was chosen.
pub fn stars(ui: &mut Ui, id: Id, rating: f64, name: &str) -> (Response, Option<f64>) {
    const STEP: f32 = 20.0;
    let (rect, _) = ui.allocate_exact_size(vec2(6.0 * STEP + 6.0, ROW_HEIGHT), Sense::hover());
    let response = ui.interact(rect, id, Sense::click());
    response.widget_info(|| WidgetInfo::slider(ui.is_enabled(), rating, name));
    let slot_at = |x: f32| ((x - rect.left() - 3.0) / STEP).floor().clamp(0.0, 5.0);
    let pointed =
        response.hover_pos().map(|at| if slot_at(at.x) == 5.0 { REJECTED } else { f64::from(slot_at(at.x)) + 1.0 });
    let mut chosen = pointed.filter(|_| response.clicked()).map(|new| if new == rating { 0.0 } else { new });
    if response.has_focus() {
        ui.memory_mut(|memory| {
            memory.set_focus_lock_filter(id, EventFilter { horizontal_arrows: true, ..Default::default() })
        });
        let presses = |key| ui.input(|input| input.num_presses(key)) as f64;
        let step = presses(Key::ArrowRight) - presses(Key::ArrowLeft);
        chosen = chosen.or((step != 0.0).then(|| (rating.round() + step).clamp(REJECTED, 5.0)));
        let digit = typed_text(ui).parse::<u8>().ok().filter(|stars| *stars <= 5);
        chosen = digit.map(f64::from).or(chosen);
    }
    let (palette, centre) =
        (palette(ui), |slot: u8| pos2(rect.left() + 3.0 + STEP * (f32::from(slot) + 0.5), rect.center().y));
    for slot in 0..5 {
        let (is_given, is_pointed) =
            (rating > f64::from(slot) + 0.25, pointed.is_some_and(|stars| stars > f64::from(slot)));
        icons::star(
            ui.painter(),
            centre(slot),
            7.0,
            is_given,
            if is_given || is_pointed { palette.star } else { palette.subdued },
        );
    }
    let is_marked = rating == REJECTED || pointed == Some(REJECTED);
    if rating == REJECTED {
        ui.painter().circle_stroke(centre(5), 7.5, Stroke::new(1.4, palette.error));
    }
    Icon::Close.paint(ui.painter(), centre(5), if is_marked { palette.error } else { palette.subdued });
    let hint = if pointed == Some(REJECTED) { tr!("stars-reject") } else { tr!("stars-hint") };
    (response.on_hover_text(hint), chosen)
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

pub fn severity_mark(ui: &Ui, severity: Severity) -> (Icon, Color32) {
    match severity {
        Severity::Error => (Icon::Error, palette(ui).error),
        Severity::Warning => (Icon::Warning, palette(ui).warning),
    }
}
