//! Changes to the drafts of selections.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Drafts;
use super::writer::DraftKey;
use crate::drafts::{SelectedPictures, SelectionDraft};
use crate::editing::bulk_edit::BulkEdit;
use crate::editing::selection_summary::SelectionSummary;
use crate::library::{Identity, SharedOverlay, Target};
use crate::metadata::FieldPath;
use crate::store;
use crate::ui::model::history::{BeforeAfter, StepChange};

impl Drafts {
    /// Returns the selections that have unsaved edits, in the order in which these are applied.
    pub fn selections(&self) -> impl Iterator<Item = &SelectionDraft> {
        self.edits.selections.iter().filter(|selection| selection.is_unsaved())
    }

    pub fn selection(&self, id: u64) -> Option<&SelectionDraft> {
        self.edits.selections.iter().find(|selection| selection.id == id)
    }

    /// Returns the draft that typing for just these pictures goes on with. No later edit may lie over any of them.
    pub fn selection_for(&self, pictures: impl FnOnce() -> Vec<PathBuf>) -> Option<u64> {
        if self.edits.selections.is_empty() {
            return None;
        }
        let pictures = pictures();
        for selection in self.edits.selections.iter().rev() {
            let shared = pictures.iter().filter(|picture| selection.pictures.get(picture).is_some()).count();
            if shared == pictures.len() && shared == selection.pictures.targets().len() && selection.detached.is_empty()
            {
                return Some(selection.id);
            }
            if shared > 0 && selection.is_unsaved() {
                return None;
            }
        }
        None
    }

    /// Returns the unsaved edits that lie beneath a selection's own.
    pub fn overlay_without(&self, id: Option<u64>) -> SharedOverlay {
        let mut edits = Arc::clone(&self.edits);
        if let Some(id) = id {
            Arc::make_mut(&mut edits).selections.retain(|selection| selection.id != id);
        }
        edits
    }

    /// Begins an empty draft for these pictures, and returns its id.
    pub fn begin_selection(&mut self, mut targets: Vec<Target>) -> u64 {
        for target in &mut targets {
            target.identity = self.identities.get(&target.path).copied();
        }
        // Restored drafts may come from a time when the clock was ahead.
        let id = store::new_id().max(self.edits.selections.last().map_or(0, |last| last.id + 1));
        let selection = SelectionDraft::new(id, targets, BulkEdit::default());
        let pictures = Arc::clone(&selection.pictures);
        Arc::make_mut(&mut self.edits).selections.push(selection);
        self.identifier.submit(move || {
            let identify = |target: &Target| Target {
                identity: target.identity.or_else(|| Identity::of_whole(&target.path)),
                ..target.clone()
            };
            (id, SelectedPictures::new(pictures.targets().iter().map(identify).collect()))
        });
        id
    }

    pub(super) fn take_identities(&mut self) {
        for (id, identified) in self.identifier.finished() {
            let has_same_names = |selection: &SelectionDraft| {
                selection.pictures.targets().iter().all(|target| identified.get(&target.path).is_some())
            };
            if self.selection(id).is_some_and(has_same_names) {
                self.change_selection(id, |selection| selection.pictures = identified);
            }
        }
    }

    /// Changes a selection's edit, as a step that can be undone.
    pub fn edit_selection(&mut self, id: u64, edit: BulkEdit, typed: Option<FieldPath>) {
        let Some(before) = self.selection(id).map(|selection| selection.edit.clone()) else { return };
        if before != edit {
            self.put_selection_edit(id, edit.clone());
            self.history.record(vec![StepChange::Selection(id, BeforeAfter { before, after: edit })], typed);
        }
    }

    /// The order of a list in the form means nothing once the pictures have been counted again.
    pub fn forget_list_order(&mut self, id: u64) {
        if let Some(selection) = Arc::make_mut(&mut self.edits).selections.iter_mut().find(|one| one.id == id) {
            selection.edit.forget_order();
        }
    }

    /// Typing may have begun before the pictures were read.
    pub fn note_seen_values(&mut self, id: u64, summary: &SelectionSummary) {
        self.change_selection(id, |selection| selection.edit.note_seen_values(summary));
    }

    pub(super) fn put_selection_edit(&mut self, id: u64, edit: BulkEdit) {
        let was_unsaved = self.selection(id).is_some_and(SelectionDraft::is_unsaved);
        self.change_selection(id, |selection| selection.edit = edit);
        if was_unsaved != self.selection(id).is_some_and(SelectionDraft::is_unsaved) {
            self.list_unsaved();
        }
    }

    pub(super) fn set_detached(&mut self, id: u64, picture: &Path, is_detached: bool) {
        self.change_selection(id, |selection| {
            if is_detached {
                selection.detached.insert(picture.to_owned());
            } else {
                selection.detached.remove(picture);
            }
        });
    }

    pub(super) fn change_selection(&mut self, id: u64, change: impl FnOnce(&mut SelectionDraft)) {
        if let Some(selection) = Arc::make_mut(&mut self.edits).selections.iter_mut().find(|one| one.id == id) {
            change(selection);
            self.revision += 1;
            self.writer.schedule(DraftKey::Selection(id));
        }
    }

    /// A job has taken over a selection's draft. The draft's file stays until [`Self::remove_selection_file`].
    pub fn hand_over_selection(&mut self, id: u64) {
        self.write_now();
        self.edits_mut().selections.retain(|selection| selection.id != id);
        self.history.forget(|change| matches!(change, StepChange::Selection(of, _) if *of == id));
        self.list_unsaved();
    }

    pub fn remove_selection_file(&mut self, id: u64) {
        self.writer.schedule(DraftKey::Selection(id));
        self.write_now();
    }
}
