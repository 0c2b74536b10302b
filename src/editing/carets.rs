//! Where typing begins in the texts that templates with `{caret}` have made.
//!
//! A place belongs to a text and not to a picture. So it holds for as long as the text is as it was stamped.

use std::collections::HashSet;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::codes::Codes;
use super::template::Template;
use super::variables::{self, Variables};
use crate::metadata::{Edit, Value};
use crate::store::{self, AppDirs, Persistent, StoreError};

const KEPT_PLACES: usize = 20_000;
/// A noncharacter, which no real text holds.
const MARKER: &str = "\u{fdd0}";

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Carets {
    /// Each has a text's checksum and a place in that text, in bytes. The latest is the first.
    places: Vec<(String, usize)>,
}

impl Persistent for Carets {
    const VERSION: u32 = 1;

    fn file(home: &AppDirs) -> PathBuf {
        home.data.join("carets.json")
    }
}

fn checksum(text: &str) -> String {
    Sha256::digest(text)[..8].iter().map(|byte| format!("{byte:02x}")).collect()
}

fn with_marker(text: &str) -> String {
    match text.to_ascii_lowercase().find("{caret}") {
        Some(at) => [&text[..at], MARKER, &text[at + "{caret}".len()..]].concat(),
        None => text.to_owned(),
    }
}

impl Carets {
    /// Finds the places in the texts that `edit` makes, which must be the template's own edit for these variables.
    pub fn of(template: &Template, edit: &Edit, variables: &Variables, codes: &Codes) -> Self {
        let mut carets = Self::default();
        if !template.active().flat_map(|(_, entry)| entry.variables()).any(|name| variables::is_caret(&name)) {
            return carets;
        }
        let mut marked = template.clone();
        for entry in marked.fields.values_mut() {
            entry.value = entry.value.as_ref().map(|value| value.map_texts(&with_marker));
        }
        let mut real = variables.metadata().clone();
        let mut with_markers = real.clone();
        edit.apply(&mut real);
        marked.intent(variables, codes).edit.apply(&mut with_markers);
        for (property, value) in &with_markers.fields {
            let texts = real.get(property).map(Value::texts).unwrap_or_default();
            for (marked, text) in value.texts().into_iter().zip(texts) {
                // A space may have been put in beside the marker, so the place is counted from a side that agrees.
                match marked.split_once(MARKER) {
                    Some((_, after)) if text.ends_with(after) => {
                        carets.places.push((checksum(text), text.len() - after.len()))
                    }
                    Some((before, _)) if text.starts_with(before) => carets.places.push((checksum(text), before.len())),
                    _ => {}
                }
            }
        }
        carets
    }

    /// Returns where typing begins in a text, which is at its end unless a template has said otherwise.
    pub fn place_in(&self, text: &str) -> usize {
        let checksum = checksum(text);
        let place = self.places.iter().find(|(of, _)| *of == checksum).map(|(_, place)| *place);
        place.filter(|place| text.is_char_boundary(*place)).unwrap_or(text.len())
    }

    pub fn add(&mut self, newer: Self) {
        self.places.splice(..0, newer.places);
        self.places.truncate(KEPT_PLACES);
    }

    /// Adds these to the stored places, and returns them all.
    pub fn add_to_stored(self, home: &AppDirs) -> Result<Self, StoreError> {
        let stored = Self::load(home)?;
        if self.places.is_empty() {
            return Ok(stored);
        }
        let mut all = stored.clone();
        all.add(self);
        let mut seen = HashSet::new();
        all.places.retain(|(checksum, _)| seen.insert(checksum.clone()));
        store::store_changes(home, &stored, &all)?;
        Ok(all)
    }

    pub fn is_empty(&self) -> bool {
        self.places.is_empty()
    }
}

#[cfg(test)]
#[test]
fn places_of_format_1_open_whole() {
    let carets: Carets =
        store::parse_versioned(include_str!("../../tests/stored/carets-1.json"), Carets::VERSION).unwrap();
    assert_eq!(carets.place_in("Fog in Oslo."), 3);
    assert_eq!(carets.place_in("Other"), 5);
}
