//! Saves drafts, starts jobs, and takes in what comes of both.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::drafts::{Draft, SelectionDraft};
use crate::editing::template::is_transferable;
use crate::i18n::tr;
use crate::jobs::Submission;
use crate::metadata::Value;
use crate::photo::SaveOptions;
use crate::settings::recents::Recents;
use crate::standard::property;
use crate::ui::features::batch::{BatchDialog, Source, selection_job};
use crate::ui::model::Model;
use crate::ui::model::action::{Action, JobAction};
use crate::ui::model::form_model::FormModel;
use crate::ui::model::templates_and_codes::advance_sequence;

/// Saves a picture's own draft, and leaves the edits of its selections unsaved.
pub fn save_own_draft(model: &mut Model, picture: &Path, options: SaveOptions) {
    if let Some(draft) = model.drafts.get(picture) {
        remember_typed_values(&mut model.recents, draft);
    }
    model.mentions.forget(picture);
    model.saving.vocabularies = Arc::clone(&model.vocabularies.loaded);
    model.saving.save(picture, &mut model.drafts, &model.library, options);
}

fn remember_typed_values(recents: &mut Recents, draft: &Draft) {
    for (property, change) in &draft.changes {
        let Some(new) = change.now.as_ref().filter(|_| is_transferable(property)) else { continue };
        let old: Vec<&str> = change.was.iter().flat_map(Value::texts).collect();
        recents.remember_values(property, new, &old);
        if *property == property!("keywords") {
            for keyword in new.texts().into_iter().filter(|keyword| !old.contains(keyword)) {
                recents.remember_keyword(keyword.to_owned());
            }
        }
    }
}

/// Saves all that is shown for the current picture, and nothing in any other.
pub fn save_current(model: &mut Model) {
    let Some(picture) = model.library.current_path().map(Path::to_owned) else { return };
    if let Some(photo) = model.library.current().filter(|_| model.bulk_editor.draft.is_none()) {
        model.drafts.detach(photo);
    }
    save_own_draft(model, &picture, model.settings.save_options());
}

/// Saves every unsaved edit. The selection on show gets a preview first, if the forms cannot show what it would do.
pub fn save_all_or_preview(model: &mut Model) {
    let previewed = model.bulk_editor.draft.filter(|_| model.bulk_editor.needs_preview(&model.drafts));
    save_where(model, |_| true, previewed, model.settings.save_options());
    if previewed.is_some() {
        preview_selection(model);
    }
}

pub fn save_all(model: &mut Model) {
    save_where(model, |_| true, None, model.settings.save_options());
}

pub fn save_pictures(model: &mut Model, pictures: &[PathBuf]) {
    let pictures: HashSet<&Path> = pictures.iter().map(PathBuf::as_path).collect();
    save_where(model, |picture| pictures.contains(picture), None, model.settings.save_options());
}

pub fn preview_selection(model: &mut Model) {
    let Some(id) = model.bulk_editor.draft else { return };
    if !show_error_of_selection(model, id) {
        model.open_dialog(BatchDialog::new(Source::Selection(id)));
    }
}

/// Takes the user to a value of the draft that cannot be stored. Returns whether there is one.
fn show_error_of_selection(model: &mut Model, id: u64) -> bool {
    let Some(selection) = model.drafts.selection(id) else { return false };
    let form = FormModel::of_bulk_edit(None, &selection.edit, &Arc::default());
    let Some(problem) = form.first_error() else { return false };
    model.notices.flash(format!("{} — {}", problem.path.label(), problem.kind));
    model.request(Action::SelectDraft(id));
    model.request(Action::Focus(problem.path.clone()));
    true
}

/// Saves the unsaved edits of the wanted pictures, other than one selection's draft, in the order in which they are shown.
fn save_where(model: &mut Model, is_wanted: impl Fn(&Path) -> bool, except: Option<u64>, options: SaveOptions) {
    // A selection is saved as a whole, so the earlier edits of all its pictures must be saved before it.
    let mut selections: Vec<SelectionDraft> =
        model.drafts.selections().filter(|one| Some(one.id) != except).cloned().collect();
    let mut along: HashSet<PathBuf> = HashSet::new();
    selections.reverse();
    selections.retain(|selection| {
        let is_saved = selection.targets().any(|target| is_wanted(&target.path) || along.contains(&target.path));
        if is_saved {
            along.extend(selection.targets().map(|target| target.path.clone()));
        }
        is_saved
    });
    let own = model.drafts.unsaved().iter().filter(|picture| model.drafts.get(picture).is_some());
    let own: Vec<PathBuf> = own.filter(|picture| is_wanted(picture) || along.contains(*picture)).cloned().collect();
    for picture in own {
        save_own_draft(model, &picture, options);
    }
    for selection in selections.iter().rev() {
        if show_error_of_selection(model, selection.id) {
            return;
        }
        let job = selection_job(model, selection, &model.settings.captioning.sequence);
        if selection.uses_sequence() {
            advance_sequence(&mut model.settings.captioning, job.places());
        }
        submit(model, Submission { draft: Some(selection.id), ..Submission::new(job) }, None);
    }
}

fn submit(model: &mut Model, submission: Submission, continues: Option<u64>) {
    if let Some(id) = submission.draft {
        model.drafts.hand_over_selection(id);
    }
    if submission.job.edits_pictures() {
        model.drafts.history.note_batch(&submission.job.targets.iter().map(|target| &target.path).collect());
    }
    model.jobs.submit(submission, continues);
}

pub fn act(model: &mut Model, action: JobAction) {
    match action {
        JobAction::Start { submission, continues } => {
            let job = &submission.job;
            // The preview showed the job on top of the unsaved edits, so those are saved first.
            if job.edits_pictures() {
                let pictures: HashSet<&Path> = job.targets.iter().map(|target| target.path.as_path()).collect();
                let options =
                    SaveOptions { allow_signed: job.permissions.allow_signed, ..model.settings.save_options() };
                save_where(model, |picture| pictures.contains(picture), submission.draft, options);
            }
            submit(model, *submission, continues);
        }
        JobAction::Cancel => model.jobs.lane.cancel(),
        JobAction::Retry(report) => {
            if let Some(job) = model.jobs.remainder(report).cloned() {
                model.open_dialog(BatchDialog::new(Source::Remainder(job, report)));
            }
        }
        JobAction::DismissReport(report) => model.jobs.dismiss(report),
    }
}

/// Takes in the saves and the jobs that have finished, and starts the next job.
pub fn collect(model: &mut Model) {
    let saved = model.saving.collect(&mut model.drafts, &mut model.library);
    if !saved.is_empty() {
        model.notices.flash(tr!("saved-count", count = model.saving.saved));
    }
    model.change_log.add(saved);
    for error in model.saving.errors.drain(..) {
        model.notices.error(error);
    }

    let events = model.jobs.take_events();
    for id in events.stored_drafts {
        model.drafts.remove_selection_file(id);
    }
    model.library.files_changed(&events.saved_pictures);
    model.saving.note_own_changes(&events.saved_pictures);
    model.change_log.add(events.saved_pictures);
    for error in events.errors {
        model.notices.error(error);
    }
    for summary in events.summaries {
        model.notices.flash(summary);
        model.carets.read_again();
        model.library.add_new_matches(&model.drafts.overlay());
    }
    if model.saving.remaining() == 0 && model.jobs.is_busy() {
        let environment = model.job_environment();
        model.jobs.lane.start_next(|| environment);
    }
}
