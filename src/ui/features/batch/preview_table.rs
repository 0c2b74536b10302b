//! The rows of a preview: old and new values for a job that edits, and files and problems for one that exports.

use eframe::egui::text::LayoutJob;
use eframe::egui::{Id, Key, Rect, Role, ScrollArea, Sense, Stroke, TextFormat, TextStyle, Ui, WidgetInfo, pos2, vec2};

use crate::editing::batch::Difference;
use crate::i18n::tr;
use crate::jobs::{JobPreview, Line, Row};
use crate::library::file_name;
use crate::metadata::Value;
use crate::ui::theme::palette;
use crate::ui::widgets;
use crate::ui::widgets::diff::{marked, whole_text};
use crate::ui::widgets::message::{LINE, Message};

const ROW: f32 = 40.0;
/// Where each of picture, field, old and new begins, as a share of the width.
const COLUMNS: [f32; 5] = [0.0, 0.21, 0.34, 0.67, 1.0];
const MAX_TOOLTIP_BYTES: usize = 3000;

fn columns(row: Rect) -> [Rect; 4] {
    let edge = |at: usize| row.left() + (row.width() - 8.0) * COLUMNS[at];
    [0, 1, 2, 3].map(|at| Rect::from_x_y_ranges(edge(at) + 8.0..=edge(at + 1) - 4.0, row.y_range()))
}

fn plain(ui: &Ui, text: &str, colour: eframe::egui::Color32) -> LayoutJob {
    LayoutJob::single_section(text.to_owned(), TextFormat::simple(TextStyle::Body.resolve(ui.style()), colour))
}

/// `whole` is for the tooltip and for assistive technology.
fn cell(ui: &Ui, rect: Rect, job: LayoutJob, whole: &str) {
    let galley = widgets::clipped(ui, job, rect.width(), 2);
    let whole = &whole[..whole.floor_char_boundary(MAX_TOOLTIP_BYTES)];
    let response =
        ui.interact(rect, Id::unique(("preview cell", rect.left() as i32, rect.top() as i32)), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Cell, true, whole));
    if galley.elided || galley.text() != whole {
        response.on_hover_text(whole);
    }
    ui.painter().galley(pos2(rect.left(), rect.center().y - galley.size().y / 2.0), galley, palette(ui).text);
}

fn change(ui: &Ui, [_, field, before, after]: [Rect; 4], difference: &Difference) {
    let property = difference.property;
    let quiet = palette(ui).subdued;
    let text = |value: &Option<Value>| value.as_ref().map(|value| whole_text(property, value)).unwrap_or_default();
    let sides = difference.resolves.iter().flat_map(|conflict| &conflict.values);
    let sides: Vec<String> =
        sides.map(|(origin, value)| format!("{}: {}", origin.name(), whole_text(property, value))).collect();
    let old = if sides.is_empty() { text(&difference.old) } else { sides.join("  |  ") };
    let new = text(&difference.new);
    cell(ui, field, plain(ui, &property.label(), quiet), &property.label());
    for (rect, own, other) in [(before, &old, &new), (after, &new, &old)] {
        match (own.as_str(), other.as_str()) {
            ("", _) => cell(ui, rect, plain(ui, &tr!("value-empty"), quiet), &tr!("value-empty")),
            (_, "") => cell(ui, rect, plain(ui, &own[..own.floor_char_boundary(600)], palette(ui).text), own),
            _ => cell(ui, rect, marked(ui, own, other), own),
        }
    }
}

fn scroll_by_pages(ui: &mut Ui, row_height: f32) {
    let presses = |key| ui.input(|input| input.num_presses(key)) as f32;
    let pages = presses(Key::PageUp) - presses(Key::PageDown);
    if pages != 0.0 {
        ui.scroll_with_delta(vec2(0.0, pages * (ui.clip_rect().height() - row_height)));
    }
}

fn edit_row(ui: &mut Ui, row: &Row, name: Option<&str>) {
    let palette = palette(ui);
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW), Sense::hover());
    let cells = columns(rect);
    if row.is_first_of_item {
        ui.painter().hline(rect.x_range(), rect.top(), Stroke::new(1.0, palette.line));
    }
    if let Some(name) = name {
        cell(ui, cells[0], plain(ui, name, palette.strong), name);
    }
    let rest = cells[1].union(cells[3]);
    match row.line {
        Some(Line::Change(difference)) => change(ui, cells, difference),
        Some(Line::Output(words)) => cell(ui, rest, plain(ui, words, palette.text), words),
        Some(Line::Problem(severity, words)) => {
            let (icon, colour) = widgets::severity_mark(ui, *severity);
            icon.paint(ui.painter(), rest.left_center() + vec2(7.0, 0.0), colour);
            cell(ui, rest.with_min_x(rest.left() + 20.0), plain(ui, words, colour), words);
        }
        None => {}
    }
}

fn export_row(ui: &mut Ui, row: &Row, name: &str, shows_name: bool) {
    let message = match row.line {
        Some(Line::Output(words)) => Message::new(name, None, words),
        Some(Line::Problem(severity, words)) => Message::new(name, Some(*severity), words),
        Some(Line::Change(_)) | None => Message::new(name, None, ""),
    };
    message.show(ui, shows_name, Sense::hover());
}

pub fn show(ui: &mut Ui, preview: &mut JobPreview) {
    let edits = preview.job().edits_pictures();
    if edits {
        let (header, _) = ui.allocate_exact_size(vec2(ui.available_width(), 26.0), Sense::hover());
        let titles = [tr!("menu-picture"), tr!("menu-field"), tr!("batch-old"), tr!("batch-new")];
        for (rect, title) in columns(header).into_iter().zip(titles) {
            cell(ui, rect, plain(ui, &title, palette(ui).subdued), &title);
        }
    }
    let height = if edits { ROW } else { LINE };
    let count = preview.totals().rows();
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().id_salt("preview").auto_shrink(false).show_rows(ui, height, count, |ui, rows| {
        ui.ctx().allow_widget_id_changes_in(ui.clip_rect());
        scroll_by_pages(ui, height);
        for (at, row) in preview.rows(rows).iter().enumerate() {
            let name = row.target.map(|target| file_name(&target.path)).unwrap_or_default();
            // The top row may be in the middle of a picture's lines.
            let shows_name = row.is_first_of_item || at == 0;
            if edits {
                edit_row(ui, row, shows_name.then_some(&name));
            } else {
                export_row(ui, row, &name, shows_name);
            }
        }
    });
}
