//! Sets, adds, removes and clears values that are given as text.

use std::collections::HashSet;
use std::sync::Arc;

use encoding_rs::Encoding;
use serde::{Deserialize, Serialize};

use crate::editing::batch::PlannedEdit;
use crate::jobs::{EditPlan, Editor, JobError, Plan, Prepare, Preparing, Target};
use crate::metadata::{Edit, FieldPath, InputError, json};
use crate::photo::{Origin, Photo, SaveOptions};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Set {
    pub changes: Vec<SetChange>,
    /// The block whose value resolves every conflict.
    pub prefer: Option<Side>,
    /// The name of the character set of legacy IIM text.
    pub iim_charset: Option<String>,
}

/// A target is a name such as `headline`, `description@fr` or `locationsShown[0].city`.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum SetChange {
    Set { target: String, text: String },
    Add { target: String, text: String },
    Remove { target: String, text: String },
    Clear { target: String },
    Patch { json: String },
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Side {
    Xmp,
    Iim,
    Exif,
}

struct SetEditor {
    edit: Edit,
    prefer: Option<Origin>,
    iim_charset: Option<&'static Encoding>,
}

impl Set {
    fn edit(&self) -> Result<Edit, InputError> {
        let mut edit = Edit::new();
        let mut lists_begun = HashSet::new();
        for change in &self.changes {
            match change {
                SetChange::Set { target, text } => {
                    // Setting one list several times gives it all those items.
                    let list = FieldPath::parse(target).ok().filter(FieldPath::is_list);
                    if list.is_some_and(|list| !lists_begun.insert(list)) {
                        edit.add_text(target, text)?;
                    } else {
                        edit.set_text(target, text)?;
                    }
                }
                SetChange::Add { target, text } => edit.add_text(target, text)?,
                SetChange::Remove { target, text } => edit.remove_text(target, text)?,
                SetChange::Clear { target } => edit.clear_target(target)?,
                SetChange::Patch { json } => json::merge_patch(&mut edit, json)?,
            }
        }
        Ok(edit)
    }
}

impl Prepare for Set {
    fn prepare(&self, _: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        let prefer = self.prefer.map(|side| match side {
            Side::Xmp => Origin::Xmp,
            Side::Iim => Origin::Iim,
            Side::Exif => Origin::Exif,
        });
        let iim_charset = self.iim_charset.as_ref().and_then(|name| Encoding::for_label(name.as_bytes()));
        Ok(EditPlan::of(SetEditor { edit: self.edit()?, prefer, iim_charset }))
    }
}

impl Editor for SetEditor {
    fn edit(&self, _: &Photo, _: &Target) -> PlannedEdit {
        self.edit.clone().into()
    }

    fn fixed_edit(&self) -> Option<&Edit> {
        Some(&self.edit)
    }

    fn save_options(&self, usual: SaveOptions) -> SaveOptions {
        SaveOptions { prefer: self.prefer, iim_charset: self.iim_charset, ..usual }
    }
}
