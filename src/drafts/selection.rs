//! The unsaved edit of several pictures. It is kept once, however many they are.

use std::collections::{BTreeSet, HashMap};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::editing::bulk_edit::BulkEdit;
use crate::library::Target;
use crate::standard::Prop;

#[derive(Clone)]
pub struct SelectionDraft {
    /// This names the draft's file. Drafts are applied in the order of their ids.
    pub id: u64,
    pub pictures: Arc<SelectedPictures>,
    /// The pictures that were edited alone afterwards. Their own drafts now hold this edit.
    pub detached: BTreeSet<PathBuf>,
    pub edit: BulkEdit,
}

pub struct SelectedPictures {
    targets: Vec<Target>,
    /// The keys are paths as plain bytes, which are quicker to hash.
    by_path: HashMap<OsString, usize>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct SelectionFile {
    pub edit: BulkEdit,
    pub pictures: Vec<Target>,
}

impl SelectedPictures {
    pub fn new(targets: Vec<Target>) -> Arc<Self> {
        let by_path = targets.iter().enumerate().map(|(at, target)| (target.path.clone().into(), at)).collect();
        Arc::new(Self { targets, by_path })
    }

    pub fn targets(&self) -> &[Target] {
        &self.targets
    }

    pub fn get(&self, picture: &Path) -> Option<&Target> {
        self.by_path.get(picture.as_os_str()).map(|at| &self.targets[*at])
    }
}

impl SelectionDraft {
    pub fn new(id: u64, targets: Vec<Target>, edit: BulkEdit) -> Self {
        Self { id, pictures: SelectedPictures::new(targets), detached: BTreeSet::new(), edit }
    }

    /// An edit that was undone is kept, so that it can be made again, but it is not unsaved.
    pub fn is_unsaved(&self) -> bool {
        !self.edit.template.does_nothing() && self.detached.len() < self.pictures.targets.len()
    }

    /// Returns the picture's target if the edit still waits to be saved in that picture.
    pub fn target(&self, picture: &Path) -> Option<&Target> {
        self.pictures.get(picture).filter(|_| self.is_unsaved() && !self.detached.contains(picture))
    }

    pub fn targets(&self) -> impl Iterator<Item = &Target> {
        self.pictures.targets.iter().filter(|target| !self.detached.contains(&target.path))
    }

    pub fn uses_sequence(&self) -> bool {
        self.edit.expands && self.edit.template.uses_sequence()
    }

    pub fn properties(&self) -> impl Iterator<Item = Prop> {
        self.edit.template.active().map(|(property, _)| property)
    }
}
