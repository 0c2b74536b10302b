//! Takes back a batch of the journal, and spares what was changed since.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::editing::batch::PlannedEdit;
use crate::i18n::tr;
use crate::jobs::{EditPlan, Editor, Job, JobError, Plan, Prepare, Preparing, Target};
use crate::photo::Photo;
use crate::photo::folder::natural_order;
use crate::photo::journal::{self, Batch, Entry};

#[derive(Serialize, Deserialize)]
pub struct Undo {
    pub batch: u64,
}

struct UndoEditor {
    saves: BTreeMap<PathBuf, Vec<Entry>>,
    uses_property_names: bool,
}

impl Undo {
    /// The two files of a pair were saved one by one, and are taken back so.
    pub fn job(journal_folder: &Path, batch: &Batch) -> Job {
        // What an earlier, unfinished undo has taken back is left out.
        let saves = journal::Undo::of(journal_folder, batch.id).map(|undo| undo.saves).unwrap_or_default();
        let mut paths: Vec<PathBuf> = saves.into_keys().collect();
        paths.sort_by(|one, other| natural_order(one, other));
        let targets = paths.into_iter().enumerate().map(|(place, path)| Target::new(path, place)).collect();
        Job::new(batch.undo_title(), Self { batch: batch.id }, targets)
    }
}

impl Prepare for Undo {
    fn prepare(&self, preparing: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        let environment = preparing.environment;
        let saves = journal::saves(&environment.home.journal(), self.batch);
        Ok(EditPlan::of(UndoEditor { saves, uses_property_names: environment.uses_property_names }))
    }
}

impl Editor for UndoEditor {
    fn edit(&self, photo: &Photo, target: &Target) -> PlannedEdit {
        let saves = self.saves.get(&target.path).map_or(&[][..], Vec::as_slice);
        let (edit, spared) = journal::undoing(saves, &photo.metadata);
        let mut notes = Vec::new();
        for property in spared {
            let name = if self.uses_property_names { property.name.to_owned() } else { property.label() };
            notes.push(tr!("journal-spared", property = name));
        }
        notes.extend(journal::overruled(saves));
        PlannedEdit { edit, notes }
    }
}
