//! Undo and redo of unsaved edits, across all pictures, in the order in which things were done.

use std::collections::{BTreeMap, HashSet, VecDeque};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::editing::bulk_edit::{BulkEdit, OpenTemplate};
use crate::metadata::{FieldPath, Value};
use crate::standard::Prop;

const MAX_STEPS: usize = 5000;
/// Typing in one field is one step until the typist pauses this long.
const PAUSE: Duration = Duration::from_millis(1200);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HistoryDirection {
    Undo,
    Redo,
}

#[derive(Clone)]
pub struct BeforeAfter<T> {
    pub before: T,
    pub after: T,
}

#[derive(Clone)]
pub struct Step {
    pub change: StepChange,
    /// The field that was typed in.
    pub field: Option<FieldPath>,
    /// Steps on several pictures that have the same number are undone together.
    number: u64,
}

#[derive(Clone)]
pub enum StepChange {
    Picture(PictureChange),
    /// The edit of the selection's draft that has this id.
    Selection(u64, BeforeAfter<BulkEdit>),
    Template(BeforeAfter<Option<OpenTemplate>>),
}

#[derive(Clone)]
pub struct PictureChange {
    pub picture: PathBuf,
    pub values: BTreeMap<Prop, BeforeAfter<Option<Value>>>,
    /// The conflicts that it resolves (true) or opens again (false).
    pub resolves: Vec<(Prop, bool)>,
    /// The selections whose edits it takes into the picture's own draft.
    pub detaches: Vec<u64>,
}

#[derive(Default)]
pub struct History {
    done: VecDeque<Step>,
    undone: Vec<Step>,
    last_typed: Option<Instant>,
    last_number: u64,
    /// Whether the last thing done was a batch, which only the journal can take back.
    pub follows_batch: bool,
}

impl<T> BeforeAfter<T> {
    pub fn side(&self, direction: HistoryDirection) -> &T {
        match direction {
            HistoryDirection::Undo => &self.before,
            HistoryDirection::Redo => &self.after,
        }
    }
}

impl StepChange {
    pub fn picture(&self) -> Option<&PathBuf> {
        if let Self::Picture(change) = self { Some(&change.picture) } else { None }
    }

    /// Makes this change include a later one to the same thing. Returns false if that is to something else.
    fn absorb(&mut self, later: &Self) -> bool {
        match (self, later) {
            (Self::Picture(own), Self::Picture(later)) if own.picture == later.picture && later.detaches.is_empty() => {
                for (property, sides) in &later.values {
                    own.values.entry(property).or_insert_with(|| sides.clone()).after.clone_from(&sides.after);
                }
            }
            (Self::Selection(id, own), Self::Selection(later_id, later)) if id == later_id => {
                own.after = later.after.clone()
            }
            (Self::Template(own), Self::Template(later)) => own.after.clone_from(&later.after),
            _ => return false,
        }
        true
    }
}

impl History {
    /// Records changes that are undone together.
    pub fn record(&mut self, changes: Vec<StepChange>, field: Option<FieldPath>) {
        if changes.is_empty() {
            return;
        }
        let goes_on_typing = field.is_some() && self.last_typed.is_some_and(|at| at.elapsed() < PAUSE);
        self.last_typed = field.as_ref().map(|_| Instant::now());
        self.undone.clear();
        self.follows_batch = false;
        if let (Some(last), [change]) = (self.done.back_mut(), &changes[..])
            && goes_on_typing
            && last.field == field
            && last.change.absorb(change)
        {
            return;
        }
        self.last_number += 1;
        let number = self.last_number;
        self.done.extend(changes.into_iter().map(|change| Step { change, field: field.clone(), number }));
        self.done.drain(..self.done.len().saturating_sub(MAX_STEPS));
    }

    /// Undoing an older step of one of the batch's pictures would put back a whole value from before the batch.
    pub fn note_batch(&mut self, pictures: &HashSet<&PathBuf>) {
        self.forget(|change| change.picture().is_some_and(|picture| pictures.contains(picture)));
        self.undone.clear();
        self.follows_batch = true;
    }

    pub fn forget(&mut self, is_obsolete: impl Fn(&StepChange) -> bool) {
        self.done.retain(|step| !is_obsolete(&step.change));
        self.undone.retain(|step| !is_obsolete(&step.change));
    }

    pub fn rename(&mut self, from: &Path, to: &Path) {
        for step in self.done.iter_mut().chain(&mut self.undone) {
            if let StepChange::Picture(change) = &mut step.change
                && change.picture == from
            {
                change.picture = to.to_owned();
            }
        }
    }

    /// Typing after a save is a step of its own.
    pub fn end_step(&mut self) {
        self.last_typed = None;
    }

    /// Returns the steps that the next undo or redo would take.
    pub fn next(&self, direction: HistoryDirection) -> Vec<&Step> {
        let steps: Box<dyn Iterator<Item = &Step>> = match direction {
            HistoryDirection::Undo => Box::new(self.done.iter().rev()),
            HistoryDirection::Redo => Box::new(self.undone.iter().rev()),
        };
        let mut steps = steps.peekable();
        let number = steps.peek().map(|step| step.number);
        steps.take_while(|step| Some(step.number) == number).collect()
    }

    /// Moves back or forward over those steps, and returns them.
    pub fn take(&mut self, direction: HistoryDirection) -> Vec<Step> {
        self.end_step();
        let steps: Vec<Step> = self.next(direction).into_iter().cloned().collect();
        match direction {
            HistoryDirection::Undo => {
                self.done.truncate(self.done.len() - steps.len());
                self.undone.extend(steps.iter().cloned());
            }
            HistoryDirection::Redo => {
                self.undone.truncate(self.undone.len() - steps.len());
                self.done.extend(steps.iter().cloned());
            }
        }
        steps
    }

    /// Returns a number that [`Self::remove_since`] can go back to.
    pub fn checkpoint(&self) -> u64 {
        self.last_number
    }

    /// Removes the later steps for good, and returns them with the newest first.
    pub fn remove_since(&mut self, checkpoint: u64) -> Vec<Step> {
        std::iter::from_fn(|| self.done.pop_back_if(|step| step.number > checkpoint)).collect()
    }
}
