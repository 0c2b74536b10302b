//! The values that a selection's pictures had when the user typed, so that a later change is not replaced unasked.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::metadata::Value;
use crate::standard::Prop;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SeenValues(BTreeMap<Prop, Checksums>);

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Checksums(#[serde(with = "crate::store::shared")] Arc<BTreeSet<u32>>);

fn checksum(value: &Value) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    for text in value.texts() {
        hasher.update(text.trim().as_bytes());
        hasher.update(&[0]);
    }
    hasher.finalize()
}

impl SeenValues {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn add(&mut self, property: Prop, value: &Value) {
        Arc::make_mut(&mut self.0.entry(property).or_default().0).insert(checksum(value));
    }

    /// Guards just these properties. One that is new here takes its values from `now`, and the others keep theirs.
    pub fn guard(&mut self, properties: &[Prop], now: &Self) {
        self.0.retain(|property, _| properties.contains(property));
        for property in properties {
            self.0.entry(property).or_insert_with(|| now.0.get(property).cloned().unwrap_or_default());
        }
    }

    /// Whether the value may be replaced: its property is not guarded, or one of the pictures had it.
    pub fn allows_replacing(&self, property: Prop, value: &Value) -> bool {
        value.is_blank() || self.0.get(property).is_none_or(|seen| seen.0.contains(&checksum(value)))
    }
}
