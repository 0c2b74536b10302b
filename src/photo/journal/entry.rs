//! What the journal keeps of one save of one picture.

use std::collections::BTreeMap;
use std::io;
use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::codec::to_hex;
use crate::files::StoredPath;
use crate::metadata::date::Date;
use crate::metadata::{FieldPath, Metadata, PlaceChange, json};
use crate::photo::Photo;
use crate::standard::{self, Prop};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub picture: StoredPath,
    /// Each property's value before and after.
    pub(super) changes: BTreeMap<String, [Json; 2]>,
    /// In hexadecimal, the IIM blocks whose character set was guessed and which the save converts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    iim: Vec<String>,
    /// For each property, what the save changed in each block and each mirror.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) places: BTreeMap<String, Vec<PlaceChange>>,
    /// Version 1 had no places. It kept the values that lost a conflict, each with the name of its block.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) overruled: BTreeMap<String, Vec<(String, Json)>>,
}

/// A property's value in the form that the journal stores.
pub(super) fn recorded(metadata: &Metadata, property: Prop) -> Json {
    metadata.get(property).map_or(Json::Null, |value| json::to_json(property, value))
}

impl Entry {
    pub(in crate::photo) fn new(
        picture: &Path,
        edited: &[Prop],
        [before, after]: [&Metadata; 2],
        places: BTreeMap<Prop, Vec<PlaceChange>>,
        legacy_iim: &[&[u8]],
    ) -> io::Result<Self> {
        let mut changes = BTreeMap::new();
        for property in edited {
            changes.insert(property.name.to_owned(), [recorded(before, property), recorded(after, property)]);
        }
        Ok(Self {
            picture: StoredPath(std::path::absolute(picture)?),
            changes,
            iim: legacy_iim.iter().map(|block| to_hex(block)).collect(),
            places: places.into_iter().map(|(property, changes)| (property.name.to_owned(), changes)).collect(),
            overruled: BTreeMap::new(),
        })
    }

    /// Whether the picture is as this save would have left it.
    pub(super) fn is_held_by(&self, photo: &Photo) -> bool {
        self.changes.iter().all(|(name, [_, after])| {
            let Ok(property) = FieldPath::parse_property(name) else { return false };
            if property == standard::capture_time() {
                let [time, held] =
                    [after.as_str(), photo.facts.captured.as_deref()].map(|text| Date::parse(text?).ok());
                return time.zip(held).is_some_and(|(time, held)| time.agrees_with(&held));
            }
            let is_resolved = photo.conflicts.iter().all(|conflict| conflict.property != property);
            is_resolved && recorded(&photo.metadata, property) == *after
        })
    }
}
