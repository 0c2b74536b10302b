//! What a job did not get done, by name, and the way to go on with that.

use std::path::Path;

use eframe::egui::{Label, ScrollArea, Ui};

use crate::container::FileKind;
use crate::i18n::tr;
use crate::jobs::Report;
use crate::library::file_name;
use crate::metadata::Severity;
use crate::ui::model::action::{Action, JobAction};
use crate::ui::widgets;

const LINE: f32 = 18.0;
const LINES_IN_VIEW: usize = 5;

pub fn show(ui: &mut Ui, id: u64, report: &Report, actions: &mut Vec<Action>) {
    // The preview has said that files which are there already would be left as they are.
    let failed = report.failures.iter().filter(|(_, error)| !error.is_existing_file()).count();
    let mut parts = Vec::new();
    if !report.summary.is_empty() {
        parts.push(report.summary.clone());
    }
    if failed > 0 {
        parts.push(tr!("cli-failed", count = failed));
    }
    if report.unreached > 0 {
        parts.push(tr!("batch-unfinished", count = report.unreached));
    }
    let severity = if failed > 0 { Severity::Error } else { Severity::Warning };
    let is_dismissed = widgets::banner(ui, severity, &format!("{}: {}", report.title, parts.join(", ")), |ui| {
        ui.scope(|ui| lines(ui, report, actions));
        let words = if report.unreached > 0 { tr!("batch-continue") } else { tr!("batch-retry") };
        if report.remainder.is_some() && ui.button(words).clicked() {
            actions.push(Action::Job(JobAction::Retry(id)));
        }
    });
    if is_dismissed {
        actions.push(Action::Job(JobAction::DismissReport(id)));
    }
}

fn lines(ui: &mut Ui, report: &Report, actions: &mut Vec<Action>) {
    let count = report.failures.len() + report.warnings.len();
    if count == 0 {
        return;
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().interact_size.y = LINE;
    let height = LINE * count.min(LINES_IN_VIEW) as f32;
    let area = ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink(false);
    area.show_rows(ui, LINE, count, |ui, rows| {
        for row in rows {
            match report.failures.get(row) {
                Some((Some(path), error)) => line(ui, Some(path), &error.cause(), actions),
                Some((None, error)) => line(ui, None, &error.to_string(), actions),
                None => {
                    let (path, warning) = &report.warnings[row - report.failures.len()];
                    line(ui, path.as_deref(), warning, actions);
                }
            }
        }
    });
}

fn line(ui: &mut Ui, path: Option<&Path>, words: &str, actions: &mut Vec<Action>) {
    ui.horizontal(|ui| {
        if let Some(path) = path {
            if FileKind::of(path).is_none() {
                ui.label(file_name(path));
            } else if ui.link(file_name(path)).clicked() {
                actions.push(Action::ShowPicture(path.to_owned()));
            }
        }
        ui.add(Label::new(words).truncate());
    });
}
