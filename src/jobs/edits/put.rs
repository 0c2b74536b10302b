//! Gives one property the same whole value in each picture, as filling down a column does.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::editing::batch::PlannedEdit;
use crate::jobs::{EditPlan, Editor, JobError, Plan, Prepare, Preparing, Target};
use crate::metadata::{Edit, Value, json};
use crate::photo::Photo;
use crate::standard::Prop;

#[derive(Serialize, Deserialize)]
pub struct Put {
    property: Prop,
    value: serde_json::Value,
}

struct PutEditor(Edit);

impl Put {
    pub fn new(property: Prop, value: Option<&Value>) -> Self {
        Self { property, value: value.map(|value| json::to_json(property, value)).unwrap_or_default() }
    }
}

impl Prepare for Put {
    fn prepare(&self, _: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        let mut edit = Edit::new();
        edit.put(self.property, json::from_json(&self.property.into(), &self.value)?);
        Ok(EditPlan::of(PutEditor(edit)))
    }
}

impl Editor for PutEditor {
    fn edit(&self, _: &Photo, _: &Target) -> PlannedEdit {
        self.0.clone().into()
    }
}
