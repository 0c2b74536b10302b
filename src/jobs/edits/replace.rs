//! Finds and replaces words in each picture.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::editing::batch::PlannedEdit;
use crate::editing::replace::{Replacer, Search};
use crate::jobs::{EditPlan, Editor, JobError, Plan, Prepare, Preparing, Target};
use crate::photo::Photo;
use crate::standard::Prop;

#[derive(Serialize, Deserialize)]
pub struct Replace(#[serde(with = "StoredSearch")] pub Search);

#[derive(Serialize, Deserialize)]
#[serde(remote = "Search", rename_all = "camelCase")]
struct StoredSearch {
    find: String,
    new: String,
    ignore_case: bool,
    whole_words: bool,
    is_regex: bool,
    fields: Vec<Prop>,
}

impl Prepare for Replace {
    fn prepare(&self, _: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        Ok(EditPlan::of(Replacer::new(self.0.clone())?))
    }
}

impl Editor for Replacer {
    fn edit(&self, photo: &Photo, _: &Target) -> PlannedEdit {
        Replacer::edit(self, &photo.metadata).into()
    }
}
