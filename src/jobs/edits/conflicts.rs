//! Resolves every conflict of each picture for one side.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::editing::batch::PlannedEdit;
use crate::jobs::{EditPlan, Editor, JobError, Plan, Prepare, Preparing, Target};
use crate::metadata::Edit;
use crate::photo::Photo;

#[derive(Clone, Serialize, Deserialize)]
pub struct ResolveConflicts {
    /// The name of the block whose value wins. With none, the value that is shown wins.
    pub side: Option<String>,
}

impl Prepare for ResolveConflicts {
    fn prepare(&self, _: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        Ok(EditPlan::of(self.clone()))
    }
}

impl Editor for ResolveConflicts {
    fn edit(&self, photo: &Photo, _: &Target) -> PlannedEdit {
        let mut edit = Edit::new();
        for conflict in &photo.conflicts {
            let mut origins = conflict.values.iter().map(|(origin, _)| *origin);
            let chosen = origins.find(|origin| self.side.as_ref().is_none_or(|side| origin.name() == *side));
            if let Some(value) = chosen.and_then(|origin| conflict.value_from(origin)) {
                edit.put(conflict.property, Some(value));
            }
        }
        edit.into()
    }
}
