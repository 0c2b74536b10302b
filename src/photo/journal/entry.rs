//! What the journal keeps of one save of one picture.

use std::collections::BTreeMap;
use std::io;
use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::files::StoredPath;
use crate::metadata::{FieldPath, Metadata, json};
use crate::photo::{Conflict, Photo};
use crate::standard::Prop;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub picture: StoredPath,
    /// Each property's value before and after.
    pub(super) changes: BTreeMap<String, [Json; 2]>,
    /// In hexadecimal, the IIM blocks whose character set was guessed and which the save converts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    iim: Vec<String>,
    /// For each property whose conflict the save resolved, the values that lost, each with the block that held it.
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
        conflicts: &[Conflict],
        legacy_iim: &[&[u8]],
    ) -> io::Result<Self> {
        let mut changes = BTreeMap::new();
        for property in edited {
            changes.insert(property.name.to_owned(), [recorded(before, property), recorded(after, property)]);
        }
        let mut overruled = BTreeMap::<_, Vec<_>>::new();
        for Conflict { property, values, .. } in conflicts.iter().filter(|one| edited.contains(&one.property)) {
            // The first value is the one that was shown, and `changes` has it.
            for (origin, value) in values.iter().skip(1).filter(|(_, value)| after.get(property) != Some(value)) {
                let lost = (origin.name().to_owned(), json::to_json(property, value));
                overruled.entry(property.name.to_owned()).or_default().push(lost);
            }
        }
        let hexadecimal = |block: &&[u8]| block.iter().map(|byte| format!("{byte:02x}")).collect();
        let iim = legacy_iim.iter().map(hexadecimal).collect();
        Ok(Self { picture: StoredPath(std::path::absolute(picture)?), changes, iim, overruled })
    }

    /// Whether the picture is as this save would have left it.
    pub(super) fn is_held_by(&self, photo: &Photo) -> bool {
        self.changes.iter().all(|(name, [_, after])| {
            let Ok(property) = FieldPath::parse_property(name) else { return false };
            let is_resolved = photo.conflicts.iter().all(|conflict| conflict.property != property);
            is_resolved && recorded(&photo.metadata, property) == *after
        })
    }
}
