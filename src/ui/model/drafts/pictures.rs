//! Changes to the draft of one picture.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use super::Drafts;
use super::writer::DraftKey;
use crate::drafts::{Change, Draft};
use crate::library::Overlay;
use crate::metadata::{Edit, FieldPath, Value, validate};
use crate::photo::Photo;
use crate::standard::Prop;
use crate::store;
use crate::ui::model::history::{BeforeAfter, HistoryDirection, PictureChange, StepChange};

impl Drafts {
    pub(super) fn change_draft(&mut self, picture: &Path, change: impl FnOnce(&mut Draft)) {
        let identity = self.identities.get(picture).copied();
        let drafts = &mut self.edits_mut().drafts;
        let begin = || Draft { id: store::new_id(), identity, ..Draft::default() };
        let draft = drafts.entry(picture.to_owned()).or_insert_with(begin);
        change(draft);
        draft.changes.retain(|_, change| change.resolves || change.now != change.was);
        let id = draft.id;
        if draft.changes.is_empty() {
            drafts.remove(picture);
        }
        self.writer.schedule(DraftKey::Picture(id, picture.to_owned()));
        self.update_unsaved(picture);
    }

    pub(super) fn update_unsaved(&mut self, picture: &Path) {
        if self.edits.covers(picture) {
            self.unsaved.insert(picture.to_owned());
        } else {
            self.unsaved.remove(picture);
        }
    }

    pub(super) fn perform_on_picture(&mut self, photo: &Photo, step: &PictureChange, direction: HistoryDirection) {
        let is_forward = direction == HistoryDirection::Redo;
        for id in &step.detaches {
            self.set_detached(*id, &photo.path, is_forward);
        }
        self.change_draft(&photo.path, |draft| {
            draft.raw.clone_from(&photo.facts.raw);
            for (property, sides) in &step.values {
                let now = sides.side(direction).clone();
                let earlier = draft.changes.remove(property);
                let resolves = earlier.as_ref().is_some_and(|change| change.resolves);
                let begun = earlier.filter(|change| change.is_real() && now.as_ref() != photo.metadata.get(property));
                let begun = begun.unwrap_or_else(|| Change::none(photo, property));
                draft.changes.insert(property, Change { now, resolves, ..begun });
            }
            for (property, resolves) in &step.resolves {
                let change = draft.changes.entry(property).or_insert_with(|| Change::none(photo, property));
                change.resolves = *resolves == is_forward;
            }
        });
    }

    /// Makes an edit of what is shown, and returns the change for the history if there is one.
    ///
    /// The picture leaves its selections if the edit overlaps with theirs, or if `detaches` says so.
    fn make(&mut self, photo: &Photo, edit: &Edit, resolves: Vec<(Prop, bool)>, detaches: bool) -> Option<StepChange> {
        let before = self.edits.with_own_draft(photo);
        let mut after = self.shown(photo);
        edit.apply(&mut after);
        let mut properties = edit.properties();
        let of_selections = self.edits.selection_properties(&photo.path);
        let mut step =
            PictureChange { picture: photo.path.clone(), values: BTreeMap::new(), resolves, detaches: Vec::new() };
        if detaches || !properties.is_disjoint(&of_selections) {
            step.detaches.extend(self.edits.selections_of(&photo.path).map(|selection| selection.id));
            properties.extend(of_selections);
        }
        for property in properties.into_iter().filter(|property| before.get(property) != after.get(property)) {
            let sides = BeforeAfter { before: before.get(property).cloned(), after: after.get(property).cloned() };
            step.values.insert(property, sides);
        }
        if step.values.is_empty() && step.resolves.is_empty() && step.detaches.is_empty() {
            return None;
        }
        self.perform_on_picture(photo, &step, HistoryDirection::Redo);
        Some(StepChange::Picture(step))
    }

    /// Edits that are `typed` into one field in quick succession make one undo step.
    pub fn apply(&mut self, photo: &Photo, edit: &Edit, typed: Option<FieldPath>) {
        let change = self.make(photo, edit, Vec::new(), false);
        self.history.record(change.into_iter().collect(), typed);
    }

    /// This is one step to undo, however many pictures there are.
    pub fn apply_to_all(&mut self, photos: &[Arc<Photo>], edit: &Edit) {
        let changes = photos.iter().filter_map(|photo| self.make(photo, edit, Vec::new(), false)).collect();
        self.history.record(changes, None);
    }

    /// Takes the edits of the picture's selections into its own draft, so that it can be saved alone.
    pub fn detach(&mut self, photo: &Photo) {
        let change = self.make(photo, &Edit::new(), Vec::new(), true);
        self.history.record(change.into_iter().collect(), None);
    }

    /// Takes one side of each of these conflicts.
    pub fn resolve_conflicts(&mut self, photo: &Photo, choices: Vec<(Prop, Value)>) {
        let resolves = choices.iter().map(|(property, _)| (*property, true)).collect();
        let mut edit = Edit::new();
        for (property, value) in choices {
            edit.put(property, Some(value));
        }
        let change = self.make(photo, &edit, resolves, false);
        self.history.record(change.into_iter().collect(), None);
    }

    /// Puts every property back to what the file holds, as a step that can be undone.
    pub fn revert(&mut self, photo: &Photo) {
        let mut edit = Edit::new();
        let mut reopened = Vec::new();
        for property in self.edits.selection_properties(&photo.path) {
            edit.put(property, photo.metadata.get(property).cloned());
        }
        for (property, change) in self.get(&photo.path).into_iter().flat_map(|draft| &draft.changes) {
            edit.put(*property, photo.metadata.get(property).cloned());
            if change.resolves {
                reopened.push((*property, false));
            }
        }
        let change = self.make(photo, &edit, reopened, true);
        self.history.record(change.into_iter().collect(), None);
    }

    /// Forgets a picture's own draft for good.
    pub fn discard(&mut self, picture: &Path) {
        self.change_draft(picture, |draft| draft.changes.clear());
    }

    /// Accepts that the draft will replace what someone else wrote.
    pub fn overrule(&mut self, photo: &Photo, property: Prop, theirs: Option<Value>) {
        self.change_draft(&photo.path, |draft| {
            let Some(change) = draft.changes.get_mut(property) else { return };
            let is_in_raw = photo.facts.raw.is_some() && photo.facts.in_raw.get(property) == theirs.as_ref();
            if is_in_raw {
                change.raw_was.clone_from(&theirs);
            }
            if !is_in_raw || photo.metadata.get(property) == theirs.as_ref() {
                change.was = theirs;
            }
        });
    }

    /// Returns the picture's own draft for saving, if it has one.
    pub fn submit(&mut self, picture: &Path) -> Option<Draft> {
        self.history.end_step();
        self.get(picture).filter(|draft| draft.is_unsaved()).cloned()
    }

    /// After a save of `submitted`, only what was typed or undone meanwhile is still a draft.
    pub fn saved(&mut self, photo: &Photo, submitted: &Draft) {
        self.change_draft(&photo.path, |draft| {
            for (property, sent) in submitted.real_changes() {
                let now = draft.changes.remove(property).map_or_else(|| sent.was.clone(), |change| change.now);
                if now != sent.now {
                    draft.changes.insert(property, Change { now, ..Change::none(photo, property) });
                }
            }
        });
    }

    /// Drops what the file already holds, as after a crash between a save and the removal of its draft.
    pub(super) fn drop_what_is_saved(&mut self, photo: &Photo) {
        let Some(draft) = self.get(&photo.path) else { return };
        let tidy =
            validate::check(&photo.metadata, &draft.over(&photo.metadata), draft.changes.keys().copied()).metadata;
        let is_unsaved = |property: &Prop, change: &Change| {
            tidy.get(property) != photo.metadata.get(property)
                || (change.resolves && photo.conflicts.iter().any(|conflict| conflict.property == *property))
        };
        if !draft.changes.iter().all(|(property, change)| is_unsaved(property, change)) {
            self.change_draft(&photo.path, |draft| {
                draft.changes.retain(|property, change| is_unsaved(property, change))
            });
        }
    }
}
