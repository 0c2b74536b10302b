//! The old and new values of a batch, picture by picture, and the button that starts it.

use eframe::egui::text::LayoutJob;
use eframe::egui::{
    Align, Context, Id, Key, Layout, Rect, Role, ScrollArea, Sense, Stroke, TextFormat, TextStyle, Ui, WidgetInfo,
    pos2, vec2,
};

use crate::editing::batch::Difference;
use crate::i18n::tr;
use crate::metadata::Value;
use crate::photo::SaveOptions;
use crate::ui::look::diff::{marked, whole_text};
use crate::ui::look::theme::palette;
use crate::ui::look::widgets;
use crate::ui::state::batch_preview::{BatchPreview, Line};
use crate::ui::state::batches::{Approved, Plan};
use crate::ui::views::{ViewContext, file_name};

const ROW: f32 = 40.0;
/// Where each of picture, field, old and new begins, as a share of the width.
const COLUMNS: [f32; 5] = [0.0, 0.21, 0.34, 0.67, 1.0];
const MAX_TOOLTIP_BYTES: usize = 3000;

pub enum Preview {
    /// What to do next.
    Hint(String),
    /// Why there can be no batch with these options.
    Refused(String),
    Ready {
        preview: Box<BatchPreview>,
        allow_signed: bool,
    },
}

fn columns(row: Rect) -> [Rect; 4] {
    let edge = |at: usize| row.left() + (row.width() - 8.0) * COLUMNS[at];
    [0, 1, 2, 3].map(|at| Rect::from_x_y_ranges(edge(at) + 8.0..=edge(at + 1) - 4.0, row.y_range()))
}

fn plain(ui: &Ui, text: &str, colour: eframe::egui::Color32) -> LayoutJob {
    LayoutJob::single_section(text.to_owned(), TextFormat::simple(TextStyle::Body.resolve(ui.style()), colour))
}

/// `whole` is for the tooltip and for assistive technology.
fn cell(ui: &Ui, rect: Rect, job: LayoutJob, whole: &str) {
    let (galley, whole) =
        (widgets::clipped(ui, job, rect.width(), 2), &whole[..whole.floor_char_boundary(MAX_TOOLTIP_BYTES)]);
    let response =
        ui.interact(rect, Id::unique(("preview cell", rect.left() as i32, rect.top() as i32)), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Cell, true, whole));
    if galley.elided || galley.text() != whole {
        response.on_hover_text(whole);
    }
    ui.painter().galley(pos2(rect.left(), rect.center().y - galley.size().y / 2.0), galley, palette(ui).text);
}

fn change(ui: &Ui, [_, field, before, after]: [Rect; 4], difference: &Difference) {
    let (property, quiet) = (difference.property, palette(ui).subdued);
    let text = |value: &Option<Value>| value.as_ref().map(|value| whole_text(property, value)).unwrap_or_default();
    let sides = difference.settles.iter().flat_map(|conflict| &conflict.values);
    let sides: Vec<String> =
        sides.map(|(origin, value)| format!("{}: {}", origin.name(), whole_text(property, value))).collect();
    let (old, new) =
        (if sides.is_empty() { text(&difference.old) } else { sides.join("  |  ") }, text(&difference.new));
    cell(ui, field, plain(ui, &property.label(), quiet), &property.label());
    for (rect, own, other) in [(before, &old, &new), (after, &new, &old)] {
        match (own.as_str(), other.as_str()) {
            ("", _) => cell(ui, rect, plain(ui, &tr!("value-empty"), quiet), &tr!("value-empty")),
            (_, "") => cell(ui, rect, plain(ui, &own[..own.floor_char_boundary(600)], palette(ui).text), own),
            _ => cell(ui, rect, marked(ui, own, other), own),
        }
    }
}

fn table(ui: &mut Ui, preview: &mut BatchPreview) {
    let (palette, count) = (palette(ui), preview.totals().rows());
    let (header, _) = ui.allocate_exact_size(vec2(ui.available_width(), 26.0), Sense::hover());
    for (rect, title) in
        columns(header).into_iter().zip([tr!("menu-picture"), tr!("menu-field"), tr!("batch-old"), tr!("batch-new")])
    {
        cell(ui, rect, plain(ui, &title, palette.subdued), &title);
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().id_salt("preview").auto_shrink(false).show_rows(ui, ROW, count, |ui, rows| {
        ui.ctx().allow_widget_id_changes_in(ui.clip_rect());
        let presses = |key| ui.input(|input| input.num_presses(key)) as f32;
        let pages = presses(Key::PageUp) - presses(Key::PageDown);
        if pages != 0.0 {
            ui.scroll_with_delta(vec2(0.0, pages * (ui.clip_rect().height() - ROW)));
        }
        for (at, (target, is_first, line)) in preview.rows(rows).into_iter().enumerate() {
            let (row, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW), Sense::hover());
            let cells = columns(row);
            if is_first {
                ui.painter().hline(row.x_range(), row.top(), Stroke::new(1.0, palette.line));
            }
            // The top row may be in the middle of a picture's lines.
            if is_first || at == 0 {
                cell(ui, cells[0], plain(ui, &file_name(&target.path), palette.strong), &file_name(&target.path));
            }
            match line {
                Some(Line::Change(difference)) => change(ui, cells, difference),
                Some(Line::Note(severity, words)) => {
                    let (icon, colour) = widgets::severity_mark(ui, *severity);
                    icon.paint(ui.painter(), cells[1].left_center() + vec2(7.0, 0.0), colour);
                    cell(
                        ui,
                        cells[1].union(cells[3]).with_min_x(cells[1].left() + 20.0),
                        plain(ui, words, colour),
                        words,
                    );
                }
                None => {}
            }
        }
    });
}

impl Preview {
    pub fn of(ctx: &Context, context: &ViewContext, plan: Plan) -> Self {
        Self::Ready {
            preview: Box::new(BatchPreview::start(ctx, plan, context.drafts.snapshot())),
            allow_signed: false,
        }
    }

    /// Fills the rest of the dialog. Returns the batch once the user has agreed to it.
    pub fn show(&mut self, ui: &mut Ui, context: &ViewContext) -> Option<Approved> {
        let mut inside = widgets::preview_box(ui);
        let area = inside.max_rect();
        match self {
            Self::Hint(words) => widgets::empty_state(ui, area, words),
            Self::Refused(words) => widgets::refusal(&mut inside, words),
            Self::Ready { preview, .. } if preview.totals().rows() > 0 => table(&mut inside, preview),
            Self::Ready { preview, .. } if preview.is_complete() => {
                widgets::empty_state(ui, area, &tr!("batch-no-change"))
            }
            Self::Ready { .. } => {}
        }
        let footer = vec2(ui.available_width(), 28.0);
        ui.allocate_ui_with_layout(footer, Layout::right_to_left(Align::Center), |ui| self.footer(ui, context)).inner
    }

    fn footer(&mut self, ui: &mut Ui, context: &ViewContext) -> Option<Approved> {
        let ready = if let Self::Ready { preview, .. } = self {
            preview.is_complete().then(|| preview.totals().changed)
        } else {
            None
        };
        let count = ready.unwrap_or_default();
        let words = match self {
            Self::Ready { preview, .. } if preview.plan.undoes.is_some() => tr!("history-start", count = count),
            _ => tr!("batch-start", count = count),
        };
        let start = ui.add_enabled_ui(count > 0, |ui| widgets::default_button(ui, &words)).inner;
        if ui.button(tr!("cancel")).clicked() {
            ui.close();
        }
        let Self::Ready { preview, allow_signed } = self else { return None };
        let (totals, all) = (preview.totals(), preview.plan.targets.len());
        if totals.signed > 0 {
            ui.checkbox(allow_signed, tr!("batch-allow-signed", count = totals.signed));
        }
        let parts = [
            Some(ready.map_or_else(
                || tr!("status-reading", number = totals.fingerprints.len(), count = all),
                |changed| tr!("batch-changes", changed = changed, count = all),
            )),
            (totals.refused > 0).then(|| tr!("batch-refused", count = totals.refused)),
            (preview.drafts > 0).then(|| tr!("batch-drafts-first", count = preview.drafts)),
        ];
        let words = parts.into_iter().flatten().collect::<Vec<_>>().join("  ·  ");
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(eframe::egui::Label::new(words).truncate()));
        start.clicked().then(|| Approved {
            plan: preview.plan.clone(),
            fingerprints: totals.fingerprints.clone(),
            options: SaveOptions { allow_signed: *allow_signed, ..context.settings.save_options() },
        })
    }
}
