//! Applies a template, pasted values or a selection's draft to each picture.

use std::sync::{Arc, Mutex};

use serde::{Deserialize, Serialize};

use crate::background::locked;
use crate::editing::batch::PlannedEdit;
use crate::editing::carets::Carets;
use crate::editing::codes::Codes;
use crate::editing::seen_values::SeenValues;
use crate::editing::template::Template;
use crate::editing::variables::{Sequence, Variables};
use crate::jobs::{EditPlan, Editor, JobError, Plan, Prepare, Preparing, Target};
use crate::photo::Photo;
use crate::store::AppDirs;

#[derive(Serialize, Deserialize)]
pub struct ApplyTemplate {
    template: Template,
    /// Without this, braces and delimiters are the text that they are.
    expansion: Option<Expansion>,
    #[serde(default, skip_serializing_if = "SeenValues::is_empty")]
    seen: SeenValues,
}

#[derive(Serialize, Deserialize)]
struct Expansion {
    #[serde(with = "crate::store::shared")]
    codes: Arc<Codes>,
    /// The number of the first picture.
    sequence: String,
}

struct TemplateEditor {
    seen: SeenValues,
    template: Template,
    expansion: Option<(Arc<Codes>, Sequence)>,
    carets: Mutex<Carets>,
}

impl ApplyTemplate {
    pub fn literal(template: Template) -> Self {
        Self { template, expansion: None, seen: SeenValues::default() }
    }

    /// Replaces only the values that the pictures had when the edit was typed, unless the job may overwrite.
    pub fn guarding(self, seen: SeenValues) -> Self {
        Self { seen, ..self }
    }

    pub fn expanding(template: Template, codes: Arc<Codes>, sequence: &str) -> Self {
        // A mistyped sequence number must not stop a template that has no use for it.
        let sequence = if template.uses_sequence() { sequence } else { "1" }.to_owned();
        Self { expansion: Some(Expansion { codes, sequence }), ..Self::literal(template) }
    }
}

impl Prepare for ApplyTemplate {
    fn prepare(&self, _: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        let mut editor = TemplateEditor {
            seen: self.seen.clone(),
            template: self.template.clone(),
            expansion: None,
            carets: Mutex::default(),
        };
        if let Some(Expansion { codes, sequence }) = &self.expansion {
            self.template.check()?;
            editor.expansion = Some((Arc::clone(codes), Sequence::parse(sequence)?));
        }
        Ok(EditPlan::of(editor))
    }
}

impl Editor for TemplateEditor {
    fn seen_values(&self) -> Option<&SeenValues> {
        Some(&self.seen).filter(|seen| !seen.is_empty())
    }

    fn edit(&self, photo: &Photo, target: &Target) -> PlannedEdit {
        match &self.expansion {
            Some((codes, sequence)) => {
                let variables = Variables::new(photo, &photo.metadata, sequence.nth(target.place));
                let planned = self.template.intent(&variables, codes);
                let carets = Carets::of(&self.template, &planned.edit, &variables, codes);
                locked(&self.carets).add(carets);
                planned
            }
            None => self.template.literal_edit(&photo.metadata).into(),
        }
    }

    fn finish(&self, home: &AppDirs) -> Result<(), JobError> {
        let carets = std::mem::take(&mut *locked(&self.carets));
        if !carets.is_empty() {
            carets.add_to_stored(home)?;
        }
        Ok(())
    }
}
