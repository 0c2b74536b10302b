//! Undo and redo of drafts, across all pictures in the order in which things were done.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::metadata::{FieldPath, Value};
use crate::standard::Prop;

const MAX_STEPS: usize = 1000;
/// Typing in one field is one step until the typist pauses this long.
const PAUSE: Duration = Duration::from_millis(1200);

#[derive(Clone)]
pub struct Step {
    pub picture: PathBuf,
    /// Each property before and after.
    pub values: Vec<(Prop, [Option<Value>; 2])>,
    /// The conflicts that it settles (true) or opens again (false).
    pub settles: Vec<(Prop, bool)>,
    /// The field that was typed in.
    pub field: Option<FieldPath>,
}

#[derive(Default)]
pub struct History {
    done: VecDeque<Step>,
    undone: Vec<Step>,
    last_typed: Option<Instant>,
}

impl History {
    pub fn record(&mut self, step: Step) {
        let is_soon = self.last_typed.is_some_and(|at| at.elapsed() < PAUSE);
        self.last_typed = step.field.as_ref().map(|_| Instant::now());
        self.undone.clear();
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

    /// Typing after a save is a step of its own.
    pub fn end_step(&mut self) {
        self.last_typed = None;
    }

    /// The picture that the next undo, or redo, would change.
    pub fn next_picture(&self, redo: bool) -> Option<&Path> {
        if redo { self.undone.last() } else { self.done.back() }.map(|step| step.picture.as_path())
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
