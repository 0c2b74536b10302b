//! Undo and redo of drafts, across all pictures in the order in which things were done.

use std::collections::{HashSet, VecDeque};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crate::metadata::{FieldPath, Value};
use crate::standard::Prop;

const MAX_STEPS: usize = 5000;
/// Typing in one field is one step until the typist pauses this long.
pub const PAUSE: Duration = Duration::from_millis(1200);

#[derive(Clone)]
pub struct Step {
    pub picture: PathBuf,
    /// Each property before and after.
    pub values: Vec<(Prop, [Option<Value>; 2])>,
    /// The conflicts that it settles (true) or opens again (false).
    pub settles: Vec<(Prop, bool)>,
    /// The field that was typed in.
    pub field: Option<FieldPath>,
    /// Steps on several pictures that have the same number here are undone together.
    pub group: Option<u64>,
}

#[derive(Default)]
pub struct History {
    done: VecDeque<Step>,
    undone: Vec<Step>,
    last_typed: Option<Instant>,
    /// Whether the last thing done was a batch, which only the journal can take back.
    pub follows_batch: bool,
}

impl History {
    pub fn record(&mut self, step: Step) {
        let is_soon = self.last_typed.is_some_and(|at| at.elapsed() < PAUSE);
        self.last_typed = step.field.as_ref().map(|_| Instant::now());
        self.undone.clear();
        self.follows_batch = false;
        match self.done.back_mut() {
            Some(last)
                if is_soon && step.field.is_some() && (&last.picture, &last.field) == (&step.picture, &step.field) =>
            {
                last.values.iter_mut().zip(step.values).for_each(|((_, [_, after]), (_, [_, newer]))| *after = newer);
            }
            _ => self.done.push_back(step),
        }
        if self.done.len() > MAX_STEPS {
            self.done.pop_front();
        }
    }

    /// Undoing an older step of one of the batch's pictures would put back a whole value from before it.
    pub fn note_batch(&mut self, pictures: &HashSet<&PathBuf>) {
        self.done.retain(|step| !pictures.contains(&step.picture));
        (self.undone, self.follows_batch) = (Vec::new(), true);
    }

    /// Typing after a save is a step of its own.
    pub fn end_step(&mut self) {
        self.last_typed = None;
    }

    /// The pictures that the next undo, or redo, would change.
    pub fn next_pictures(&self, redo: bool) -> impl Iterator<Item = &PathBuf> {
        let done = self.done.iter().rev().take(if redo { 0 } else { usize::MAX });
        let mut steps = done.chain(self.undone.iter().rev().take(if redo { usize::MAX } else { 0 }));
        let first = steps.next();
        let group = first.and_then(|step| step.group);
        first
            .into_iter()
            .chain(steps.take_while(move |step| group.is_some() && step.group == group))
            .map(|step| &step.picture)
    }

    /// Moves one step back, or forward, and returns it.
    pub fn travel(&mut self, redo: bool) -> Option<Step> {
        self.end_step();
        let step = if redo { self.undone.pop() } else { self.done.pop_back() }?;
        if redo {
            self.done.push_back(step.clone())
        } else {
            self.undone.push(step.clone())
        }
        Some(step)
    }
}
