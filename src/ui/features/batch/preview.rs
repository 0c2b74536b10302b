//! What a job would do, and the button that starts it. A preview that has gone stale is made again.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use eframe::egui::{Align, Label, Layout, RichText, Ui, vec2};

use super::preview_table;
use crate::i18n::tr;
use crate::jobs::{Job, JobPreview, Permissions, Submission};
use crate::library::watching::family;
use crate::ui::model::Model;
use crate::ui::model::action::{Action, DraftAction, JobAction};
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::palette;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

pub enum Preview {
    /// What to do next.
    Hint(String),
    /// Why there can be no job with these options.
    Refused(String),
    Job(Box<PreviewedJob>),
}

pub struct PreviewedJob {
    job: Job,
    /// The selection's draft that the job saves.
    draft: Option<u64>,
    /// The report whose remainder the job is.
    continues: Option<u64>,
    permissions: Permissions,
    /// The names of the pictures, as their sidecars and raws share them.
    families: HashSet<(Option<PathBuf>, String)>,
    /// The job's pictures that have unsaved edits, apart from the edit that the job itself saves.
    unsaved: Vec<PathBuf>,
    /// This is `None` while the job's pictures are being written.
    preview: Option<JobPreview>,
    files_revision: u64,
    drafts_revision: u64,
}

impl Preview {
    pub fn of(job: Job) -> Self {
        Self::Job(Box::new(PreviewedJob {
            draft: None,
            continues: None,
            permissions: job.permissions,
            families: job.targets.iter().map(|target| owned_family(&target.path)).collect(),
            unsaved: Vec::new(),
            preview: None,
            files_revision: 0,
            drafts_revision: 0,
            job,
        }))
    }

    pub fn saving_draft(mut self, id: u64) -> Self {
        if let Self::Job(previewed) = &mut self {
            previewed.draft = Some(id);
        }
        self
    }

    pub fn continuing(mut self, report: u64) -> Self {
        if let Self::Job(previewed) = &mut self {
            previewed.continues = Some(report);
        }
        self
    }

    /// Fills the rest of the dialog. Once the user agrees, this starts the job, closes the dialog and returns the job.
    pub fn show(&mut self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) -> Option<Job> {
        if let Self::Job(previewed) = self {
            previewed.refresh(context);
            previewed.unsaved_note(ui, actions);
        }
        let mut inside = widgets::preview_box(ui);
        match self {
            Self::Hint(words) => widgets::empty_state(&inside, inside.max_rect(), words),
            Self::Refused(words) => widgets::refusal(&mut inside, words),
            Self::Job(previewed) => previewed.contents(&mut inside),
        }
        let footer = |ui: &mut Ui| match self {
            Self::Job(previewed) => previewed.footer(ui, actions),
            _ => {
                cancel_button(ui);
                None
            }
        };
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 28.0), Layout::right_to_left(Align::Center), footer).inner
    }
}

fn owned_family(file: &Path) -> (Option<PathBuf>, String) {
    let (folder, name) = family(file);
    (folder.map(Path::to_owned), name)
}

fn cancel_button(ui: &mut Ui) {
    if ui.button(tr!("cancel")).clicked() {
        ui.close();
    }
}

impl PreviewedJob {
    fn refresh(&mut self, model: &Model) {
        let matters = |file: &Path| self.families.contains(&owned_family(file));
        // An upload changes its file all the time, and the job waits for that picture anyway.
        let is_arriving = |file: &Path| model.library.photo(file).is_some_and(|photo| photo.facts.is_arriving);
        if self.drafts_revision != model.drafts.revision
            || model.change_log.has_change_since(self.files_revision, |file| matters(file) && !is_arriving(file))
        {
            self.preview = None;
        }
        self.files_revision = model.change_log.revision();
        self.drafts_revision = model.drafts.revision;
        if self.preview.is_some() {
            return;
        }
        self.unsaved.clear();
        if model.saving.remaining() == 0 && !model.jobs.may_change(matters) {
            let overlay = model.drafts.overlay_without(self.draft);
            let pictures = self.job.targets.iter().map(|target| &target.path);
            self.unsaved.extend(pictures.filter(|picture| overlay.covers(picture)).cloned());
            self.preview = Some(JobPreview::start(&model.waker, self.job.clone(), model.job_environment(), overlay));
        }
    }

    /// An export delivers what the files hold, so the user must know what they do not hold yet.
    fn unsaved_note(&self, ui: &mut Ui, actions: &mut Vec<Action>) {
        if self.unsaved.is_empty() || self.job.edits_pictures() {
            return;
        }
        ui.horizontal(|ui| {
            if ui.button(tr!("export-save-drafts")).clicked() {
                actions.push(Action::Draft(DraftAction::SavePictures(self.unsaved.clone())));
            }
            widgets::icon(ui, Icon::Warning, palette(ui).warning);
            ui.colored_label(palette(ui).warning, tr!("export-drafts", count = self.unsaved.len()));
        });
    }

    fn contents(&mut self, ui: &mut Ui) {
        let Some(preview) = &mut self.preview else {
            return widgets::empty_state(ui, ui.max_rect(), &tr!("preview-waits"));
        };
        if let Some(error) = preview.error() {
            widgets::refusal(ui, &error.to_string());
        } else if preview.totals().rows() > 0 {
            preview_table::show(ui, preview);
        } else if preview.is_complete() {
            widgets::empty_state(ui, ui.max_rect(), &tr!("batch-no-change"));
        }
    }

    /// Returns how many pictures or files the job would write, which is 0 until the preview is complete.
    fn writes(&self) -> usize {
        let Some(preview) = self.preview.as_ref().filter(|preview| preview.is_complete()) else { return 0 };
        let totals = preview.totals();
        totals.writes - if self.permissions.overwrite { 0 } else { totals.existing }
    }

    fn footer(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) -> Option<Job> {
        let count = self.writes();
        let words = if self.job.undoes().is_some() {
            tr!("history-start", count = count)
        } else if self.job.edits_pictures() {
            tr!("batch-start", count = count)
        } else {
            tr!("export-start", count = count)
        };
        let start = ui.add_enabled_ui(count > 0, |ui| widgets::default_button(ui, &words)).inner;
        cancel_button(ui);
        self.permission_boxes(ui);
        let preview = self.preview.as_ref().filter(|preview| preview.error().is_none())?;
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| self.summary(ui, preview));
        if !start.clicked() {
            return None;
        }
        let mut submission = Submission { draft: self.draft, ..preview.approve()? };
        submission.job.permissions = self.permissions;
        actions.push(Action::Job(JobAction::Start { submission: Box::new(submission), continues: self.continues }));
        ui.close();
        Some(self.job.clone())
    }

    fn permission_boxes(&mut self, ui: &mut Ui) {
        let Some(totals) = self.preview.as_ref().map(JobPreview::totals) else { return };
        if totals.signed > 0 {
            ui.checkbox(&mut self.permissions.allow_signed, tr!("batch-allow-signed", count = totals.signed));
        }
        if totals.existing > 0 {
            let count = totals.existing;
            let words = if self.job.edits_pictures() {
                tr!("batch-overwrite", count = count)
            } else {
                tr!("export-overwrite", count = count)
            };
            ui.checkbox(&mut self.permissions.overwrite, words);
        }
    }

    fn summary(&self, ui: &mut Ui, preview: &JobPreview) {
        let all = self.job.targets.len();
        let edits = self.job.edits_pictures();
        let mut parts = Vec::new();
        if !preview.is_complete() {
            parts.push(tr!("status-reading", number = preview.pictures_read(), count = all));
            widgets::repaint_for_progress(ui.ctx());
        } else if edits {
            parts.push(tr!("batch-changes", changed = self.writes(), count = all));
        } else {
            parts.push(tr!("journal-pictures", count = all));
        }
        let totals = preview.totals();
        if totals.breaking_profile > 0 {
            parts.push(tr!("export-failing", count = totals.breaking_profile));
        }
        if totals.refused > 0 {
            let count = totals.refused;
            parts.push(if edits { tr!("batch-refused", count = count) } else { tr!("export-refused", count = count) });
        }
        if edits && !self.unsaved.is_empty() {
            parts.push(tr!("batch-drafts-first", count = self.unsaved.len()));
        }
        let colour = if totals.breaking_profile + totals.refused > 0 { palette(ui).error } else { palette(ui).text };
        ui.add(Label::new(RichText::new(parts.join("  ·  ")).color(colour)).truncate());
    }
}
