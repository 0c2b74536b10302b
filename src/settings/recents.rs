//! What the user has typed and picked before, to be offered again. Each list has the latest first.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::put_first;
use crate::metadata::Value;
use crate::standard::Prop;
use crate::store::{AppDirs, Persistent};

const NAMES: usize = 500;
const KEYWORDS: usize = 5000;
const TERMS: usize = 200;
const VALUES: usize = 12;
const MAX_VALUE_BYTES: usize = 4000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Recents {
    /// Of people in regions.
    pub names: Vec<String>,
    pub keywords: Vec<String>,
    /// The URIs of concepts.
    pub recent_terms: Vec<String>,
    pub favourite_terms: Vec<String>,
    /// By the name of a property, or of a structure's member.
    pub values: BTreeMap<String, Vec<String>>,
    /// The personal word list.
    pub words: BTreeSet<String>,
}

impl Persistent for Recents {
    const VERSION: u32 = 1;

    fn file(home: &AppDirs) -> std::path::PathBuf {
        home.data.join("usage.json")
    }
}

impl Recents {
    pub fn remember_name(&mut self, name: String) {
        put_first(&mut self.names, name, NAMES);
    }

    pub fn remember_keyword(&mut self, keyword: String) {
        put_first(&mut self.keywords, keyword, KEYWORDS);
    }

    /// Remembers the texts of `new`, at any depth, that `old` lacks.
    pub fn remember_values(&mut self, property: Prop, new: &Value, old: &[&str]) {
        match new {
            Value::List(items) => items.iter().for_each(|item| self.remember_values(property, item, old)),
            Value::Structure(members) => {
                members.iter().for_each(|(member, value)| self.remember_values(member, value, old))
            }
            _ if property.choices().is_some() => {}
            words => {
                let is_new =
                    |text: &&str| !old.contains(text) && !text.trim().is_empty() && text.len() <= MAX_VALUE_BYTES;
                for text in words.texts().into_iter().filter(is_new) {
                    put_first(self.values.entry(property.name.to_owned()).or_default(), text.trim().to_owned(), VALUES);
                }
            }
        }
    }

    pub fn remember_term(&mut self, uri: String) {
        put_first(&mut self.recent_terms, uri, TERMS);
    }

    pub fn toggle_favourite(&mut self, uri: String) {
        if self.favourite_terms.extract_if(.., |favourite| *favourite == uri).count() == 0 {
            self.favourite_terms.push(uri);
        }
    }
}
