//! Turns other programs' face regions into IPTC regions.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::editing::batch::PlannedEdit;
use crate::i18n::tr;
use crate::jobs::{EditPlan, Editor, JobError, Plan, Prepare, Preparing, Target};
use crate::photo::Photo;
use crate::region::{self, Frame, foreign};

#[derive(Serialize, Deserialize)]
pub struct ImportRegions {}

impl Prepare for ImportRegions {
    fn prepare(&self, _: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        Ok(EditPlan::of(Self {}))
    }
}

impl Editor for ImportRegions {
    fn edit(&self, photo: &Photo, _: &Target) -> PlannedEdit {
        let imports = foreign::importable(&photo.facts, &photo.metadata);
        let mut planned = PlannedEdit::default();
        if imports.iter().any(|import| import.may_be_misplaced) {
            planned.notes.push(tr!("regions-misplaced"));
        } else if Frame::of(&photo.facts).is_none() && !photo.facts.foreign_regions.is_empty() {
            planned.notes.push(tr!("regions-no-size"));
        }
        if !imports.is_empty() {
            planned.edit = region::add(&photo.metadata, imports.into_iter().map(|import| import.region));
        }
        planned
    }
}
