//! The current picture as the forms show it, worked out once for each change rather than for each frame.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::drafts::Drafts;
use crate::editing::bulk_edit::BulkEdit;
use crate::editing::corrections;
use crate::editing::selection_summary::SelectionSummary;
use crate::metadata::offers::{Offer, offers};
use crate::metadata::{Metadata, Problem, ProblemKind, Severity, validate};
use crate::photo::{Conflict, Photo};
use crate::region::foreign::{self, Import};
use crate::region::{Frame, Region, people};
use crate::standard::Prop;

pub struct FormModel {
    pub photo: Arc<Photo>,
    /// The file's values with the draft over them.
    pub shown: Metadata,
    pub edited: Vec<Prop>,
    pub problems: Vec<Problem>,
    pub offers: Vec<Offer>,
    /// This is `None` if the picture's size is unknown; it then has no regions to show either.
    pub frame: Option<Frame>,
    pub regions: Vec<Region>,
    pub importable: Vec<Import>,
    /// The people in the regions, from the left.
    pub people: Vec<String>,
    /// No two differing states share it, so views can keep what they work out.
    pub stamp: u64,
    /// This is set where the form stands for a template or for several pictures, and not for one.
    pub bulk: Option<BulkForm>,
    revision: u64,
}

pub struct BulkForm {
    pub edit: BulkEdit,
    /// For a template, this is the summary of no pictures.
    pub summary: Arc<SelectionSummary>,
}

static STAMPS: AtomicU64 = AtomicU64::new(0);

impl FormModel {
    pub fn refreshed(old: Option<Self>, photo: &Arc<Photo>, drafts: &Drafts) -> Self {
        old.filter(|old| Arc::ptr_eq(&old.photo, photo) && old.revision == drafts.revision).unwrap_or_else(|| {
            let shown = drafts.shown(photo);
            let frame = Frame::of(&photo.facts);

            Self {
                photo: Arc::clone(photo),
                edited: drafts.edited(&photo.path).into_iter().collect(),
                problems: validate::check(&photo.metadata, &shown, shown.fields.keys().copied()).problems,
                offers: offers(&shown, photo.facts.captured.as_deref())
                    .into_iter()
                    .chain(corrections::offers(&shown))
                    .collect(),
                frame,
                regions: frame.map(|frame| Region::read_all(&shown, frame)).unwrap_or_default(),
                importable: foreign::importable(&photo.facts, &shown),
                people: frame.map(|frame| people::from_left(&shown, frame)).unwrap_or_default(),
                stamp: STAMPS.fetch_add(1, Ordering::Relaxed),
                bulk: None,
                revision: drafts.revision,
                shown,
            }
        })
    }

    pub fn of_bulk_edit(old: Option<Self>, edit: &BulkEdit, summary: &Arc<SelectionSummary>) -> Self {
        let is_same =
            |old: &Self| old.bulk.as_ref().is_some_and(|on| on.edit == *edit && Arc::ptr_eq(&on.summary, summary));
        old.filter(is_same).unwrap_or_else(|| {
            let path = Default::default();
            let metadata = summary.base.clone();
            let photo =
                Photo { path, metadata, conflicts: Vec::new(), warnings: Vec::new(), facts: Default::default() };
            // What a variable gives can be judged only for each picture, in the preview.
            let fixed = edit.template.active().filter(|(_, entry)| !edit.expands || entry.variables().is_empty());
            let shown = edit.shown(summary);
            let mut problems = validate::check(&summary.base, &shown, fixed.map(|(property, _)| property)).problems;
            problems.retain(|problem| {
                problem.severity == Severity::Error || matches!(problem.kind, ProblemKind::OverIimLimit { .. })
            });
            Self {
                photo: Arc::new(photo),
                edited: edit.template.active().map(|(property, _)| property).collect(),
                problems,
                // Of a selection, a correction would make one value of the values that differ.
                offers: if summary.pictures == 0 { corrections::offers(&shown) } else { Vec::new() },
                shown,
                frame: None,
                regions: Vec::new(),
                importable: Vec::new(),
                people: Vec::new(),
                stamp: STAMPS.fetch_add(1, Ordering::Relaxed),
                bulk: Some(BulkForm { edit: edit.clone(), summary: Arc::clone(summary) }),
                revision: 0,
            }
        })
    }

    /// Editing a field resolves its conflict.
    pub fn open_conflicts(&self) -> impl Iterator<Item = &Conflict> {
        self.photo.conflicts.iter().filter(|conflict| !self.edited.contains(&conflict.property))
    }

    /// The first problem that would make a save fail.
    pub fn first_error(&self) -> Option<&Problem> {
        self.problems.iter().find(|problem| problem.severity == Severity::Error)
    }
}
