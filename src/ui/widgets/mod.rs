//! Small widgets that several views share. Each gives assistive technology a name and a role.

pub mod bidi;
pub mod bidi_editing;
pub mod diff;
pub mod focus;
pub mod icons;
pub mod input_method;
mod lists;
pub mod message;
pub mod scroll_bars;
mod stars;
mod text_box;

use std::sync::Arc;

use eframe::egui::text::LayoutJob;
use eframe::egui::{
    Align, Align2, Button, Color32, ComboBox, Frame, Galley, Label, Layout, Popup, Rect, Response, RichText, Role,
    Sense, Stroke, StrokeKind, TextStyle, TextWrapMode, Ui, Vec2, WidgetInfo, WidgetText, pos2, vec2,
};
use icons::Icon;

use crate::i18n::tr;
use crate::metadata::Severity;
use crate::ui::theme::{self, RADIUS, ROW_HEIGHT, palette};

pub use lists::{DropDown, ItemChange, property_list, reorder_buttons, stays_open, step_through, toggle};
pub use message::banner;
pub use stars::stars;
pub use text_box::{caret, caret_to_end, input_frame, text_input, typed_text};

pub fn focus_ring(ui: &Ui, rect: Rect) {
    ui.painter().rect_stroke(rect, RADIUS, Stroke::new(2.0, palette(ui).focus), StrokeKind::Inside);
}

/// For the end of a scrolled area's contents: brings a control that has just got the keyboard into view.
pub fn scroll_to_focus(ui: &Ui) {
    let focused = ui.memory(|memory| memory.focused()).and_then(|id| ui.ctx().read_response(id));
    let is_inside = |response: &Response| {
        response.layer_id == ui.layer_id() && ui.min_rect().expand(2.0).contains_rect(response.rect)
    };
    if let Some(response) = focused.filter(|response| response.gained_focus() && is_inside(response)) {
        ui.scroll_to_rect(response.rect.expand2(vec2(0.0, ROW_HEIGHT)), None);
    }
}

/// Names a painted control, and shows that it is hovered.
pub fn describe_control(ui: &Ui, response: &Response, role: Role, name: &str) {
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
    describe_control(ui, &response, Role::Button, name);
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

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flat {
    Snug,
    /// As wide as its list.
    Row,
    /// Not a stop for Tab.
    Aside,
}

/// An icon and words without a frame.
pub fn flat_button(ui: &mut Ui, icon: Icon, text: impl Into<WidgetText>, colour: Color32, kind: Flat) -> Response {
    const TEXT_START: f32 = 24.0;
    let room = ui.available_width() - TEXT_START - 6.0;
    let galley = text.into().into_galley(ui, Some(TextWrapMode::Truncate), room, TextStyle::Button);
    let width = if kind == Flat::Row { ui.available_width() } else { TEXT_START + galley.size().x + 6.0 };
    let (rect, response) = ui
        .allocate_exact_size(vec2(width, ROW_HEIGHT), if kind == Flat::Aside { Sense::CLICK } else { Sense::click() });
    describe_control(ui, &response, Role::Button, galley.text());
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
    job.wrap.max_width = width.max(8.0);
    job.wrap.max_rows = lines;
    job.wrap.break_anywhere = lines == 1;
    ui.painter().layout_job(job)
}

/// Only the start of a long text is laid out.
pub fn clipped_text(ui: &Ui, text: &str, style: TextStyle, colour: Color32, width: f32, lines: usize) -> Arc<Galley> {
    let start = text[..text.floor_char_boundary(600)].to_owned();
    clipped(ui, LayoutJob::simple(start, style.resolve(ui.style()), colour, width), width, lines)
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

pub fn severity_mark(ui: &Ui, severity: Severity) -> (Icon, Color32) {
    match severity {
        Severity::Error => (Icon::Error, palette(ui).error),
        Severity::Warning => (Icon::Warning, palette(ui).warning),
    }
}

/// Work in the background does not wake the window for each item, so a count of it is drawn again by the clock.
pub fn repaint_for_progress(ctx: &eframe::egui::Context) {
    ctx.request_repaint_after(std::time::Duration::from_millis(100));
}
