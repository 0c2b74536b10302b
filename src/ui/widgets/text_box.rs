//! Boxes to type in.

use eframe::egui::text::{CCursor, CCursorRange};
use eframe::egui::{Context, Event, Frame, Id, Margin, Response, Stroke, TextEdit, Ui, vec2};

use super::focus_ring;
use super::icons::Icon;
use crate::ui::theme::{RADIUS, palette};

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
    let mut layouter = crate::ui::widgets::bidi_editing::layouter(None, false);
    let edit = TextEdit::singleline(text)
        .layouter(&mut layouter)
        .id(id)
        .hint_text(hint.to_owned())
        .frame(frame)
        .desired_width(f32::INFINITY);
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

/// In bytes.
pub fn caret(ui: &Ui, id: Id, text: &str) -> usize {
    let range = TextEdit::load_state(ui.ctx(), id).and_then(|state| state.cursor.char_range());
    range.and_then(|range| text.char_indices().nth(range.primary.index.0)).map_or(text.len(), |(at, _)| at)
}
