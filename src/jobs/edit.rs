//! The plan of every job that edits pictures: it previews and saves whatever an [`Editor`] asks for.

use std::sync::Arc;

use super::{ItemPreview, JobError, Line, Outcome, Plan, Running, Target};
use crate::editing::batch::{Difference, MetadataDiff, PlannedEdit};
use crate::editing::seen_values::SeenValues;
use crate::i18n::tr;
use crate::library::Overlay;
use crate::metadata::{Edit, Metadata, Severity, validate};
use crate::photo::{self, Cause, Photo, SaveOptions, Saved, arrival, pair};
use crate::standard::property;
use crate::store::AppDirs;

/// Works out the edit of each picture. This is all that a new kind of edit has to implement.
pub trait Editor: Send + Sync + 'static {
    fn edit(&self, photo: &Photo, target: &Target) -> PlannedEdit;

    /// Returns the values that the user meant to replace, if the edit was typed for particular ones.
    fn seen_values(&self) -> Option<&SeenValues> {
        None
    }

    /// An edit that is the same for every picture is applied to the file as it is at the moment of saving.
    /// So it needs no reading first, and cannot clash with what another process has just saved.
    fn fixed_edit(&self) -> Option<&Edit> {
        None
    }

    fn save_options(&self, usual: SaveOptions) -> SaveOptions {
        usual
    }

    /// Stores what the editor has learned, after the last picture.
    fn finish(&self, _home: &AppDirs) -> Result<(), JobError> {
        Ok(())
    }
}

pub struct EditPlan(Box<dyn Editor>);

impl EditPlan {
    pub fn of(editor: impl Editor) -> Arc<dyn Plan> {
        Arc::new(Self(Box::new(editor)))
    }

    /// Whether the edit would replace a value that someone has written since it was typed.
    fn replaces_newer_value(&self, photo: &Photo, edit: &Edit) -> bool {
        let Some(seen) = self.0.seen_values() else { return false };
        let is_newer = |one: &Difference| one.old.as_ref().is_some_and(|old| !seen.allows_replacing(one.property, old));
        MetadataDiff::of(photo, edit).differences.iter().any(is_newer)
    }
}

/// The user's keyword lists say where new keywords stand in a picture's hierarchy.
fn with_keyword_paths(mut edit: Edit, before: &Metadata, running: &Running) -> Edit {
    let keywords = property!("keywords");
    if edit.properties().contains(keywords) {
        let mut after = before.clone();
        edit.apply(&mut after);
        edit.keyword_paths = running.environment.vocabularies().keyword_paths(after.items(keywords));
    }
    edit
}

impl Plan for EditPlan {
    fn preview(&self, target: &Target, overlay: &dyn Overlay) -> ItemPreview {
        let mut photo = match target.open() {
            Ok(photo) => photo,
            Err(error) => return ItemPreview::refused(error.cause),
        };
        if overlay.covers(&photo.path) {
            let edited = overlay.edited(&photo.path);
            photo.metadata = validate::check(&photo.metadata, &overlay.shown(&photo), edited.iter().copied()).metadata;
            photo.conflicts.retain(|conflict| !edited.contains(&conflict.property));
        }
        let planned = self.0.edit(&photo, target);
        let diff = MetadataDiff::of(&photo, &planned.edit);
        let mut preview = ItemPreview { fingerprint: Some(diff.fingerprint()), ..ItemPreview::default() };
        if !diff.differences.is_empty() {
            preview.is_refused = diff.is_refused() || photo.facts.is_read_only;
            preview.is_signed = photo.facts.is_signed && photo.facts.sidecar.is_none();
            preview.writes = usize::from(!preview.is_refused);
            preview.lines.extend(diff.differences.into_iter().map(|difference| Line::Change(Box::new(difference))));
            for problem in &diff.problems {
                preview
                    .lines
                    .push(Line::Problem(problem.severity, format!("{} — {}", problem.path.label(), problem.kind)));
            }
            if photo.facts.is_read_only {
                preview.lines.push(Line::Problem(Severity::Error, Cause::ReadOnly.to_string()));
            }
        }
        if preview.writes > 0 && self.replaces_newer_value(&photo, &planned.edit) {
            preview.existing = 1;
            preview.warn(tr!("job-changed-since-typed"));
        }
        for note in planned.notes {
            preview.warn(note);
        }
        if preview.is_signed {
            preview.warn(tr!("file-signed"));
        }
        if target.is_another_photograph() {
            preview.warn(tr!("job-another-photograph"));
        }
        preview
    }

    fn run(&self, target: &Target, previewed: Option<u64>, running: &Running) -> Result<Outcome, JobError> {
        let options = self.0.save_options(running.save_options());
        if running.environment.waits_for_arriving_files {
            arrival::wait_for(&target.path);
            if let Some(raw) = &target.raw {
                arrival::wait_for(raw);
            }
        }
        if previewed.is_none() {
            if target.is_another_photograph() {
                return Err(JobError::AnotherPhotograph(target.path.clone()));
            }
            if let Some(edit) = self.0.fixed_edit().filter(|_| target.raw.is_none()) {
                let edit = with_keyword_paths(edit.clone(), &Metadata::default(), running);
                let saved = photo::update_recorded(&target.path, &edit, options, Some(running.journal))?;
                return Ok(Outcome { saved: Some(saved), ..Outcome::default() });
            }
        }
        let photo = target.open()?;
        let PlannedEdit { mut edit, notes } = self.0.edit(&photo, target);
        let mut outcome = Outcome { warnings: notes, ..Outcome::default() };
        if let Some(fingerprint) = previewed {
            let diff = MetadataDiff::of(&photo, &edit);
            if diff.differences.is_empty() {
                return Ok(outcome);
            }
            if diff.fingerprint() != fingerprint {
                return Err(JobError::Stale(target.path.clone()));
            }
        }
        if !running.permissions.overwrite && self.replaces_newer_value(&photo, &edit) {
            return Err(JobError::ChangedSinceTyped(target.path.clone()));
        }
        // An empty edit leaves even a read-only file in peace.
        let is_empty = edit.properties().is_empty() && edit.restored_places.is_empty();
        if is_empty && self.0.fixed_edit().is_none() && !photo.facts.is_arriving {
            return Ok(outcome);
        }
        edit.expect_as_in(&photo.metadata);
        let edit = with_keyword_paths(edit, &photo.metadata, running);
        outcome.saved = Some(match &target.raw {
            None => photo::update_recorded(&target.path, &edit, options, Some(running.journal))?,
            Some(raw) => {
                let diff = MetadataDiff::of(&photo, &edit);
                let after = pair::update(&target.path, Some(raw), &edit, options, running.journal)?;
                let changed = !diff.differences.is_empty() || !photo.facts.only_in_raw.is_empty();
                Saved {
                    before: photo.metadata,
                    photo: after,
                    warnings: diff.problems,
                    file_warnings: photo.warnings,
                    changed,
                }
            }
        });
        Ok(outcome)
    }

    fn finish(&self, running: &Running) -> Result<Outcome, JobError> {
        if !running.is_dry_run {
            self.0.finish(&running.environment.home)?;
        }
        Ok(Outcome::default())
    }

    fn summary(&self, changed: usize, _written: usize) -> String {
        tr!("saved-count", count = changed)
    }
}
