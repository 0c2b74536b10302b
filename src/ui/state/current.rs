//! The current picture as the forms show it, worked out once for each change rather than for each frame.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::drafts::Drafts;
use crate::metadata::offers::{Offer, offers};
use crate::metadata::{Metadata, Problem, Severity, validate};
use crate::photo::{Conflict, Photo};
use crate::region::foreign::{self, Import};
use crate::region::{Frame, Region, people};
use crate::standard::Prop;

pub struct Current {
    pub photo: Arc<Photo>,
    /// The file's values with the draft over them.
    pub shown: Metadata,
    pub edited: Vec<Prop>,
    pub problems: Vec<Problem>,
    pub offers: Vec<Offer>,
    /// Nothing if the picture's size is unknown; it then has no regions to show either.
    pub frame: Option<Frame>,
    pub regions: Vec<Region>,
    pub importable: Vec<Import>,
    /// The people in the regions, from the left.
    pub people: Vec<String>,
    /// No two differing states share it, so views can keep what they work out.
    pub stamp: u64,
    revision: u64,
}

impl Current {
    pub fn refreshed(old: Option<Self>, photo: &Arc<Photo>, drafts: &Drafts) -> Self {
        old.filter(|old| Arc::ptr_eq(&old.photo, photo) && old.revision == drafts.revision).unwrap_or_else(|| {
            let shown = drafts.shown(photo);
            static STAMPS: AtomicU64 = AtomicU64::new(0);
            let frame = Frame::of(&photo.facts);
            let changes = drafts.get(&photo.path).into_iter().flat_map(|draft| &draft.changes);
            Self {
                photo: Arc::clone(photo),
                edited: changes.filter(|(_, change)| change.is_real()).map(|(property, _)| *property).collect(),
                problems: validate::check(&photo.metadata, &shown, shown.fields.keys().copied()).problems,
                offers: offers(&shown, photo.facts.captured.as_deref()),
                frame,
                regions: frame.map(|frame| Region::read_all(&shown, frame)).unwrap_or_default(),
                importable: foreign::importable(&photo.facts, &shown),
                people: frame.map(|frame| people::from_left(&shown, frame)).unwrap_or_default(),
                stamp: STAMPS.fetch_add(1, Ordering::Relaxed),
                revision: drafts.revision,
                shown,
            }
        })
    }

    /// Editing a field settles its conflict.
    pub fn open_conflicts(&self) -> impl Iterator<Item = &Conflict> {
        self.photo.conflicts.iter().filter(|conflict| !self.edited.contains(&conflict.property))
    }

    /// The first problem that would make a save fail.
    pub fn first_error(&self) -> Option<&Problem> {
        self.problems.iter().find(|problem| problem.severity == Severity::Error)
    }
}
