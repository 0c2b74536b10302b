//! Edits that must wait for their pictures to be read. They are made in the order in which they were asked for.

use std::collections::VecDeque;
use std::path::PathBuf;

use super::editing_command::Mark;
use super::history::HistoryDirection;
use crate::editing::templates::Named;
use crate::library::Target;
use crate::metadata::FieldPath;
use crate::standard::Prop;

pub enum Deferred {
    Mark(Mark),
    ApplyTemplate(Named),
    ExpandVariables(FieldPath),
    /// The value of the one picture that is waited for goes to these.
    FillDown(Prop, Vec<Target>),
    History(HistoryDirection),
    /// The draft of this id, which was set aside, is put on the picture after all.
    UseDisplacedDraft(u64),
    AddToCaption(String),
}

#[derive(Default)]
pub struct DeferredEdits {
    waiting: VecDeque<(Vec<PathBuf>, Deferred)>,
}

impl DeferredEdits {
    pub fn push(&mut self, pictures: Vec<PathBuf>, edit: Deferred) {
        self.waiting.push_back((pictures, edit));
    }

    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    /// Returns the pictures of the first edit.
    pub fn awaited(&self) -> &[PathBuf] {
        self.waiting.front().map_or(&[], |(pictures, _)| pictures)
    }

    pub fn pop_if(&mut self, is_ready: impl FnOnce(&[PathBuf], &Deferred) -> bool) -> Option<(Vec<PathBuf>, Deferred)> {
        self.waiting.pop_front_if(|(pictures, edit)| is_ready(pictures, edit))
    }

    pub fn drop_marks(&mut self) {
        self.waiting.retain(|(_, edit)| !matches!(edit, Deferred::Mark(_)));
    }
}
