//! Edits that are not saved yet, one file for each picture.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use super::{AppDirs, StoreError, StoredPath};
use crate::metadata::{Edit, FieldPath, Metadata, Value, json};
use crate::standard::Prop;

const VERSION: u32 = 1;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    pub changes: BTreeMap<Prop, Change>,
    /// The raw that was paired with the picture while it was edited.
    pub raw: Option<PathBuf>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    /// What the file held when the typing began.
    pub was: Option<Value>,
    /// What the raw of a pair held then.
    pub raw_was: Option<Value>,
    /// As typed: it may be invalid, or have empty rows.
    pub now: Option<Value>,
    /// The user chose this side of a conflict, so it is written even though it is the value already shown.
    pub settles: bool,
}

#[derive(Serialize, Deserialize)]
struct DraftFile {
    picture: StoredPath,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    raw: Option<StoredPath>,
    changes: BTreeMap<String, StoredChange>,
}

#[derive(Serialize, Deserialize)]
struct StoredChange {
    was: Json,
    #[serde(default, rename = "rawWas", skip_serializing_if = "Json::is_null")]
    raw_was: Json,
    now: Json,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    settles: bool,
}

impl Change {
    /// An empty row that was added and not filled in is no change.
    pub fn is_real(&self) -> bool {
        self.settles || self.now.clone().and_then(Value::pruned) != self.was
    }
}

impl Draft {
    pub fn is_unsaved(&self) -> bool {
        self.changes.values().any(Change::is_real)
    }

    /// The picture's properties as the user sees them.
    pub fn over(&self, stored: &Metadata) -> Metadata {
        let mut shown = stored.clone();
        self.changes.iter().for_each(|(property, change)| shown.put(property, change.now.clone()));
        shown
    }

    pub fn to_edit(&self) -> Edit {
        let mut edit = Edit::new();
        for (property, change) in self.changes.iter().filter(|(_, change)| change.is_real()) {
            edit.put(*property, change.now.clone());
            edit.expect(property, change.was.clone());
            edit.expected_in_raw.insert(property, change.raw_was.clone());
        }
        edit
    }
}

fn folder(home: &AppDirs) -> PathBuf {
    home.data.join("drafts")
}

/// Writes a picture's draft, or removes its file if nothing is unsaved.
pub fn store(home: &AppDirs, picture: &Path, draft: &Draft) -> Result<(), StoreError> {
    let file = folder(home).join(crate::codec::md5_hex(picture.as_os_str().as_encoded_bytes()) + ".json");
    if !draft.is_unsaved() {
        return match fs::remove_file(&file) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(StoreError::Writing(file, error)),
            _ => Ok(()),
        };
    }
    let changes = draft.changes.iter().filter(|(_, change)| change.is_real()).map(|(property, change)| {
        let stored = |value: &Option<Value>| value.as_ref().map_or(Json::Null, |value| json::to_json(property, value));
        (
            property.name.to_owned(),
            StoredChange {
                was: stored(&change.was),
                raw_was: stored(&change.raw_was),
                now: stored(&change.now),
                settles: change.settles,
            },
        )
    });
    super::write_json(
        &file,
        VERSION,
        &DraftFile {
            picture: StoredPath(picture.to_owned()),
            raw: draft.raw.clone().map(StoredPath),
            changes: changes.collect(),
        },
    )
}

fn accept(file: DraftFile) -> Result<(PathBuf, Draft), String> {
    let change = |(name, stored): (&String, &StoredChange)| {
        let path = FieldPath::parse(name)?;
        let (was, now) = (json::from_json(&path, &stored.was)?, json::from_json(&path, &stored.now)?);
        Ok((path.root, Change { was, raw_was: json::from_json(&path, &stored.raw_was)?, now, settles: stored.settles }))
    };
    let changes: Result<_, crate::metadata::InputError> = file.changes.iter().map(change).collect();
    Ok((file.picture.0, Draft { changes: changes.map_err(|error| error.to_string())?, raw: file.raw.map(|raw| raw.0) }))
}

pub fn load_all(home: &AppDirs, errors: &mut Vec<StoreError>) -> BTreeMap<PathBuf, Draft> {
    super::read_folder(&folder(home), VERSION, accept, errors).into_iter().collect()
}
