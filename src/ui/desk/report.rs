//! What a batch did not get done, by name, and the way to try that again.

use eframe::egui::{Label, RichText, ScrollArea, Ui};

use super::DeskAction;
use crate::i18n::tr;
use crate::ui::dispatch::Action;
use crate::ui::look::icons::Icon;
use crate::ui::look::theme::palette;
use crate::ui::look::widgets;
use crate::ui::state::batches::Report;
use crate::ui::views::file_name;

const LINE: f32 = 18.0;

pub fn show(ui: &mut Ui, index: usize, report: &Report, actions: &mut Vec<Action>) {
    let (failed, left, palette) = (report.failures.len(), report.left, palette(ui));
    let (icon, colour) = if failed > 0 { (Icon::Error, palette.error) } else { (Icon::Warning, palette.warning) };
    let parts = [
        Some(report.summary.clone()),
        (failed > 0).then(|| tr!("cli-failed", count = failed)),
        (left > 0).then(|| tr!("batch-cancelled", count = left)),
    ];
    let title = format!("{}: {}", report.title, parts.into_iter().flatten().collect::<Vec<_>>().join(", "));
    ui.horizontal_top(|ui| {
        widgets::icon(ui, icon, colour);
        ui.vertical(|ui| {
            ui.set_width(ui.available_width() - 34.0);
            ui.add(Label::new(RichText::new(title).color(colour)).wrap());
            ui.scope(|ui| lines(ui, report, actions));
            if report.remainder.is_some()
                && ui.button(if failed > 0 { tr!("batch-retry") } else { tr!("batch-continue") }).clicked()
            {
                actions.push(Action::Desk(DeskAction::RetryBatch(index)));
            }
        });
        let dismiss = widgets::icon_button(ui, Icon::Close, &tr!("problem-dismiss"));
        actions.extend(dismiss.clicked().then_some(Action::Desk(DeskAction::DismissReport(index))));
    });
}

fn lines(ui: &mut Ui, report: &Report, actions: &mut Vec<Action>) {
    let count = report.failures.len() + report.notes.len();
    (ui.spacing_mut().item_spacing.y, ui.spacing_mut().interact_size.y) = (0.0, LINE);
    let height = LINE * count.min(5) as f32;
    ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink(false).show_rows(
        ui,
        LINE,
        count,
        |ui, rows| {
            for (path, words) in report.failures.iter().chain(&report.notes).skip(rows.start).take(rows.len()) {
                ui.horizontal(|ui| {
                    let is_picture = crate::container::FileKind::of(path).is_some();
                    let name = if is_picture { ui.link(file_name(path)) } else { ui.label(file_name(path)) };
                    actions.extend((is_picture && name.clicked()).then(|| Action::ShowPicture(path.clone())));
                    ui.add(Label::new(words).truncate());
                });
            }
        },
    );
}
