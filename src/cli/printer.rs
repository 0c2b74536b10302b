//! Prints what a job does: results on standard output, and messages on standard error.

use std::collections::HashMap;
use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;

use super::{listing, progress_bar, report, report_photo_error, warn};
use crate::i18n::tr;
use crate::jobs::{Job, JobError, Observer, Operation, Outcome, Report, Target};
use crate::photo::Saved;

pub struct Printer<'a> {
    job: &'a Job,
    is_dry_run: bool,
    bar: ProgressBar,
    format_warnings: GroupedWarnings,
    /// How many of the pictures that an extraction has made were then saved.
    extracted_pictures: usize,
}

/// Says each warning once, with the first file that it concerns and the number of others.
#[derive(Default)]
pub struct GroupedWarnings {
    order: Vec<String>,
    files: HashMap<String, (PathBuf, usize)>,
}

impl GroupedWarnings {
    pub fn add(&mut self, path: &Path, warning: String) {
        match self.files.get_mut(&warning) {
            Some((first, others)) => *others += usize::from(first != path),
            None => {
                self.order.push(warning.clone());
                self.files.insert(warning, (path.to_owned(), 0));
            }
        }
    }

    pub fn report(&self) {
        for warning in &self.order {
            let (first, others) = &self.files[warning];
            let path = tr!("news-files", path = first.display().to_string(), others = *others);
            report(tr!("cli-warning", warning = warning, path = path));
        }
    }
}

impl<'a> Printer<'a> {
    pub fn new(job: &'a Job, is_dry_run: bool) -> Self {
        let bar = progress_bar(job.targets.len());
        Self { job, is_dry_run, bar, format_warnings: GroupedWarnings::default(), extracted_pictures: 0 }
    }

    /// A closed stream is no reason to stop half-way through a job.
    fn print(&self, text: &str) {
        self.bar.suspend(|| io::stdout().write_all(listing::escape_controls(text).as_bytes()).ok());
    }

    fn print_file(&self, original: Option<&Path>, file: &Path) {
        match original {
            Some(original) => self.print(&format!("{} → {}\n", original.display(), file.display())),
            None => self.print(&format!("{}\n", file.display())),
        }
    }

    fn warn(&self, warning: impl Display, path: &Path) {
        self.bar.suspend(|| warn(warning, path));
    }

    fn warn_about_save(&self, saved: &Saved) {
        let path = &saved.photo.path;
        let facts = &saved.photo.facts;
        for warning in &saved.file_warnings {
            self.warn(warning, path);
        }
        for warning in &saved.warnings {
            self.warn(warning, path);
        }
        if saved.changed && facts.is_signed && facts.sidecar.is_none() {
            self.warn(tr!("cli-signature-broken"), path);
        }
    }

    fn take_item(&mut self, path: &Path, outcome: &Outcome) {
        for warning in &outcome.warnings {
            self.warn(warning, path);
        }
        for warning in &outcome.format_warnings {
            self.format_warnings.add(path, warning.clone());
        }
        for (original, file) in &outcome.written {
            self.print_file(original.as_deref(), file);
        }
        for (sidecar, copy) in &outcome.companions {
            self.print_file(Some(sidecar), copy);
        }
        if let Some(saved) = &outcome.saved {
            self.warn_about_save(saved);
            self.extracted_pictures += usize::from(!outcome.written.is_empty());
        }
        if self.is_dry_run && self.job.edits_pictures() {
            self.print(&listing::changes(path, outcome.saved.as_ref()));
        }
    }

    /// Takes what belongs to all the pictures.
    fn take_whole(&self, outcome: &Outcome) {
        // A table's warnings are whole messages, and its summary names its file.
        let is_table = matches!(*self.job.operation, Operation::ExportTable(_));
        for warning in &outcome.warnings {
            let message = if is_table { warning.clone() } else { tr!("cli-file-warning", warning = warning) };
            self.bar.suspend(|| report(message));
        }
        if let Some(text) = &outcome.contents {
            self.print(&text.trim_start_matches('\u{feff}').replace("\r\n", "\n"));
        }
        for (_, file) in outcome.written.iter().filter(|_| !is_table) {
            self.print_file(None, file);
        }
    }

    fn take_error(&self, error: &JobError) {
        for file in error.written() {
            self.print_file(None, file);
        }
        self.bar.suspend(|| match error.original() {
            JobError::Photo(error) => report_photo_error(error),
            _ => report(error),
        });
    }

    pub fn finish(self, outcome: &Report) {
        self.bar.finish_and_clear();
        self.format_warnings.report();
        let is_blocked = outcome.failures.iter().any(|(_, error)| error.is_existing_file());
        if is_blocked && matches!(*self.job.operation, Operation::ExportCopies(_) | Operation::ExportTable(_)) {
            report(tr!("export-hint-overwrite"));
        }
        if let Some(summary) = self.summary(outcome) {
            report(summary);
        }
    }

    fn summary(&self, outcome: &Report) -> Option<String> {
        let failed = outcome.failures.iter().filter(|(path, _)| path.is_some()).count();
        Some(match &*self.job.operation {
            // The job could not begin, and the error has said why.
            _ if outcome.summary.is_empty() => return None,
            _ if self.job.edits_pictures() => self.count_saves(outcome.changed, outcome.unchanged, failed),
            Operation::Extract(_) if self.extracted_pictures == 0 => return None,
            Operation::Extract(_) => self.count_saves(outcome.changed, self.extracted_pictures - outcome.changed, 0),
            Operation::ExportTable(_) if outcome.written == 0 => return None,
            _ if !self.is_dry_run => outcome.summary.clone(),
            Operation::ExportTable(export) => {
                let path = export.destination.path.display().to_string();
                tr!("table-would-write", count = outcome.unchanged, path = path)
            }
            Operation::ExportCopies(_) => tr!("copy-would-make", count = outcome.written),
            _ => tr!("news-would-write", count = outcome.written),
        })
    }

    fn count_saves(&self, changed: usize, unchanged: usize, failed: usize) -> String {
        let mut parts = Vec::new();
        if self.is_dry_run {
            parts.push(tr!("cli-would-save", count = changed));
        } else {
            parts.push(tr!("saved-count", count = changed));
        }
        if unchanged > 0 {
            parts.push(tr!("cli-unchanged", count = unchanged));
        }
        if failed > 0 {
            parts.push(tr!("cli-failed", count = failed));
        }
        parts.join(", ")
    }
}

impl Observer for Printer<'_> {
    fn item_ended(&self) {
        self.bar.inc(1);
    }

    fn take_result(&mut self, target: Option<&Target>, result: &Result<Outcome, JobError>) {
        match (target, result) {
            (Some(target), Ok(outcome)) => self.take_item(&target.path, outcome),
            (None, Ok(outcome)) => self.take_whole(outcome),
            (_, Err(error)) => self.take_error(error),
        }
    }
}
