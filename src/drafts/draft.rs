//! The unsaved edit of one picture.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::library::Identity;
use crate::metadata::{Edit, FieldPath, InputError, Metadata, Value, json};
use crate::photo::Photo;
use crate::standard::Prop;
use crate::store::StoredPath;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    /// This names the draft's file.
    pub id: u64,
    pub changes: BTreeMap<Prop, Change>,
    /// The raw that was paired with the picture while it was edited.
    pub raw: Option<PathBuf>,
    /// The photograph that it was typed for, if that is known.
    pub identity: Option<Identity>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    /// What the file held when the typing began.
    pub was: Option<Value>,
    /// What the raw of a pair held then.
    pub raw_was: Option<Value>,
    /// The value as it was typed. It may be invalid, or have empty rows.
    pub now: Option<Value>,
    /// The user chose this side of a conflict, so it is written even though it is the value already shown.
    pub resolves: bool,
}

#[derive(Serialize, Deserialize)]
pub(super) struct DraftFile {
    picture: StoredPath,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    raw: Option<StoredPath>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    identity: Option<Identity>,
    changes: BTreeMap<String, StoredChange>,
}

#[derive(Serialize, Deserialize)]
struct StoredChange {
    was: Json,
    #[serde(default, rename = "rawWas", skip_serializing_if = "Json::is_null")]
    raw_was: Json,
    now: Json,
    #[serde(default, rename = "settles", skip_serializing_if = "std::ops::Not::not")]
    resolves: bool,
}

impl Change {
    /// Starts from what the picture holds now.
    pub fn none(photo: &Photo, property: Prop) -> Self {
        let stored = photo.metadata.get(property).cloned();
        Self { was: stored.clone(), raw_was: photo.facts.in_raw.get(property).cloned(), now: stored, resolves: false }
    }

    /// An empty row that was added and not filled in is no change.
    pub fn is_real(&self) -> bool {
        self.resolves || self.now.clone().and_then(Value::pruned) != self.was
    }
}

impl Draft {
    pub fn is_unsaved(&self) -> bool {
        self.changes.values().any(Change::is_real)
    }

    pub fn real_changes(&self) -> impl Iterator<Item = (Prop, &Change)> {
        self.changes.iter().filter(|(_, change)| change.is_real()).map(|(property, change)| (*property, change))
    }

    /// Returns the stored values with the draft's in their place.
    pub fn over(&self, stored: &Metadata) -> Metadata {
        let mut shown = stored.clone();
        for (property, change) in &self.changes {
            shown.put(property, change.now.clone());
        }
        shown
    }

    pub fn to_edit(&self) -> Edit {
        let mut edit = Edit::new();
        for (property, change) in self.real_changes() {
            edit.put(property, change.now.clone());
            edit.expect(property, change.was.clone());
            edit.expected_in_raw.insert(property, change.raw_was.clone());
        }
        edit
    }
}

impl DraftFile {
    pub fn new(picture: &Path, draft: &Draft) -> Self {
        let mut changes = BTreeMap::new();
        for (property, change) in draft.real_changes() {
            let stored =
                |value: &Option<Value>| value.as_ref().map_or(Json::Null, |value| json::to_json(property, value));
            let change = StoredChange {
                was: stored(&change.was),
                raw_was: stored(&change.raw_was),
                now: stored(&change.now),
                resolves: change.resolves,
            };
            changes.insert(property.name.to_owned(), change);
        }
        let raw = draft.raw.clone().map(StoredPath);
        Self { picture: StoredPath(picture.to_owned()), raw, identity: draft.identity, changes }
    }

    pub fn into_draft(self, id: u64) -> Result<(PathBuf, Draft), InputError> {
        let mut changes = BTreeMap::new();
        for (name, stored) in &self.changes {
            let path = FieldPath::parse(name)?;
            let change = Change {
                was: json::from_json(&path, &stored.was)?,
                raw_was: json::from_json(&path, &stored.raw_was)?,
                now: json::from_json(&path, &stored.now)?,
                resolves: stored.resolves,
            };
            changes.insert(path.root, change);
        }
        Ok((self.picture.0, Draft { id, changes, raw: self.raw.map(|raw| raw.0), identity: self.identity }))
    }
}
