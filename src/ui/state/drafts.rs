//! The unsaved edits of all pictures, their history, and keeping them on disk against a crash.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use eframe::egui::Context;

use super::history::{History, Step};
use super::workers::Queue;
use crate::metadata::{Edit, FieldPath, Metadata, Value, validate};
use crate::photo::Photo;
use crate::standard::Prop;
use crate::store::drafts::{self, Change, Draft};
use crate::store::{AppDirs, StoreError};

const WRITE_DELAY: Duration = Duration::from_millis(400);

pub struct Drafts {
    by_picture: BTreeMap<PathBuf, Draft>,
    unsaved: BTreeSet<PathBuf>,
    pub history: History,
    /// Set while one edit is being made to several pictures.
    group: Option<u64>,
    /// Rises with every change, so that views know when to work things out again.
    pub revision: u64,
    home: AppDirs,
    unwritten: BTreeSet<PathBuf>,
    write_at: Option<Instant>,
    writer: Queue<Result<(), StoreError>>,
}

/// The start of a change: what the picture holds now.
fn unchanged(photo: &Photo, property: Prop) -> Change {
    let (stored, raw_was) = (photo.metadata.get(property).cloned(), photo.facts.in_raw.get(property).cloned());
    Change { was: stored.clone(), raw_was, now: stored, settles: false }
}

impl Drafts {
    pub fn new(ctx: &Context, home: AppDirs, restored: BTreeMap<PathBuf, Draft>) -> Self {
        Self {
            unsaved: restored.keys().cloned().collect(),
            by_picture: restored,
            history: History::default(),
            group: None,
            revision: 0,
            home,
            unwritten: BTreeSet::new(),
            write_at: None,
            writer: Queue::new(ctx),
        }
    }

    pub fn get(&self, picture: &Path) -> Option<&Draft> {
        self.by_picture.get(picture)
    }

    pub fn unsaved(&self) -> &BTreeSet<PathBuf> {
        &self.unsaved
    }

    /// For another thread.
    pub fn snapshot(&self) -> BTreeMap<PathBuf, Draft> {
        self.unsaved.iter().filter_map(|picture| Some((picture.clone(), self.get(picture)?.clone()))).collect()
    }

    pub fn shown(&self, photo: &Photo) -> Metadata {
        self.get(&photo.path).map_or_else(|| photo.metadata.clone(), |draft| draft.over(&photo.metadata))
    }

    pub fn shown_value<'a>(&'a self, photo: &'a Photo, property: Prop) -> Option<&'a Value> {
        let change = self.get(&photo.path).and_then(|draft| draft.changes.get(property));
        change.map_or_else(|| photo.metadata.get(property), |change| change.now.as_ref())
    }

    fn change(&mut self, picture: &Path, change: impl FnOnce(&mut Draft)) {
        let draft = self.by_picture.entry(picture.to_owned()).or_default();
        change(draft);
        draft.changes.retain(|_, change| change.settles || change.now != change.was);
        if draft.is_unsaved() {
            self.unsaved.insert(picture.to_owned())
        } else {
            self.unsaved.remove(picture)
        };
        if draft.changes.is_empty() {
            self.by_picture.remove(picture);
        }
        self.unwritten.insert(picture.to_owned());
        self.write_at.get_or_insert_with(|| Instant::now() + WRITE_DELAY);
        self.revision += 1;
    }

    fn put(&mut self, photo: &Photo, values: impl IntoIterator<Item = (Prop, Option<Value>)>) {
        self.change(&photo.path, |draft| {
            draft.raw.clone_from(&photo.facts.raw);
            for (property, now) in values {
                let stored = photo.metadata.get(property).cloned();
                let earlier = draft.changes.remove(property);
                let settles = earlier.as_ref().is_some_and(|change| change.settles);
                let begun = earlier.filter(|change| change.is_real() && now != stored);
                draft
                    .changes
                    .insert(property, Change { now, settles, ..begun.unwrap_or_else(|| unchanged(photo, property)) });
            }
        });
    }

    /// Carries out a step, or takes it back.
    fn perform(&mut self, photo: &Photo, step: &Step, forward: bool) {
        self.put(photo, step.values.iter().map(|(property, sides)| (*property, sides[usize::from(forward)].clone())));
        self.change(&photo.path, |draft| {
            for (property, settled) in &step.settles {
                draft.changes.entry(property).or_insert_with(|| unchanged(photo, property)).settles =
                    *settled == forward;
            }
        });
    }

    fn record(&mut self, photo: &Photo, edit: &Edit, field: Option<FieldPath>, settles: Vec<(Prop, bool)>) {
        let before = self.shown(photo);
        let mut after = before.clone();
        edit.apply(&mut after);
        let changed = edit.properties().into_iter().filter(|property| before.get(property) != after.get(property));
        let values: Vec<_> =
            changed.map(|property| (property, [&before, &after].map(|side| side.get(property).cloned()))).collect();
        if !(values.is_empty() && settles.is_empty()) {
            let step = Step { picture: photo.path.clone(), values, settles, field, group: self.group };
            self.perform(photo, &step, true);
            self.history.record(step);
        }
    }

    /// Edits that are `typed` into one field in quick succession make one undo step.
    pub fn apply(&mut self, photo: &Photo, edit: &Edit, typed: Option<FieldPath>) {
        self.record(photo, edit, typed, Vec::new());
    }

    /// One step to undo, however many pictures.
    pub fn apply_to_all(&mut self, photos: &[Arc<Photo>], edit: &Edit) {
        self.group = Some(self.revision);
        photos.iter().for_each(|photo| self.apply(photo, edit, None));
        self.group = None;
    }

    /// Takes one side of each of these conflicts.
    pub fn choose_sides(&mut self, photo: &Photo, choices: Vec<(Prop, Value)>) {
        let (mut edit, settles) = (Edit::new(), choices.iter().map(|(property, _)| (*property, true)).collect());
        choices.into_iter().for_each(|(property, value)| edit.put(property, Some(value)));
        self.record(photo, &edit, None, settles);
    }

    /// Puts every property back to what the file holds, as a step that can be undone.
    pub fn revert(&mut self, photo: &Photo) {
        let (mut edit, mut reopened) = (Edit::new(), Vec::new());
        for (property, change) in self.get(&photo.path).into_iter().flat_map(|draft| &draft.changes) {
            edit.put(*property, photo.metadata.get(property).cloned());
            reopened.extend(change.settles.then_some((*property, false)));
        }
        self.record(photo, &edit, None, reopened);
    }

    /// Forgets a draft for good.
    pub fn discard(&mut self, picture: &Path) {
        self.change(picture, |draft| draft.changes.clear());
    }

    /// Accepts that the draft will replace what someone else wrote.
    pub fn overrule(&mut self, photo: &Photo, property: Prop, theirs: Option<Value>) {
        self.change(&photo.path, |draft| {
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

    pub fn next_in_history(&self, redo: bool) -> impl Iterator<Item = &PathBuf> {
        self.history.next_pictures(redo)
    }

    /// Undoes or redoes the next step, which must be this picture's.
    pub fn travel(&mut self, photo: &Photo, redo: bool) -> Option<Step> {
        let step = self.history.travel(redo)?;
        self.perform(photo, &step, redo);
        Some(step)
    }

    /// The draft to save, if there is one.
    pub fn submit(&mut self, picture: &Path) -> Option<Draft> {
        self.history.end_step();
        self.get(picture).filter(|draft| draft.is_unsaved()).cloned()
    }

    /// Gives up a step whose picture can no longer be read.
    pub fn skip_step(&mut self, redo: bool) {
        self.history.travel(redo);
    }

    /// After a save of `submitted`, only what was typed or undone meanwhile is still a draft.
    pub fn saved(&mut self, photo: &Photo, submitted: &Draft) {
        self.change(&photo.path, |draft| {
            for (property, sent) in submitted.changes.iter().filter(|(_, sent)| sent.is_real()) {
                let now = draft.changes.remove(property).map_or_else(|| sent.was.clone(), |change| change.now);
                if now != sent.now {
                    draft.changes.insert(property, Change { now, ..unchanged(photo, property) });
                }
            }
        });
    }

    /// Drops what the file already holds, as after a crash between a save and the removal of its draft.
    pub fn settle(&mut self, photo: &Photo) {
        let Some(draft) = self.get(&photo.path) else { return };
        let tidy =
            validate::check(&photo.metadata, &draft.over(&photo.metadata), draft.changes.keys().copied()).metadata;
        let is_open = |property: &Prop, change: &Change| {
            tidy.get(property) != photo.metadata.get(property)
                || (change.settles && photo.conflicts.iter().any(|conflict| conflict.property == *property))
        };
        if !draft.changes.iter().all(|(property, change)| is_open(property, change)) {
            self.change(&photo.path, |draft| draft.changes.retain(|property, change| is_open(property, change)));
        }
    }

    /// Writes what is due, and returns what went wrong with earlier writes.
    pub fn keep_on_disk(&mut self, ctx: &Context) -> Vec<StoreError> {
        match self.write_at.map(|at| at.saturating_duration_since(Instant::now())) {
            Some(Duration::ZERO) => self.write_now(),
            Some(wait) => ctx.request_repaint_after(wait),
            None => {}
        }
        self.writer.finished().into_iter().filter_map(Result::err).collect()
    }

    fn write_now(&mut self) {
        self.write_at = None;
        for picture in std::mem::take(&mut self.unwritten) {
            let (home, draft) = (self.home.clone(), self.get(&picture).cloned().unwrap_or_default());
            self.writer.submit(move || drafts::store(&home, &picture, &draft));
        }
    }
}

/// This also runs while a panic unwinds.
impl Drop for Drafts {
    fn drop(&mut self) {
        self.write_now();
    }
}
