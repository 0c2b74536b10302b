//! A template: for each of some fields, a value and what to do with it.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value as Json;

use super::DeskError;
use super::codes::Codes;
use super::variables::{self, Variables};
use crate::metadata::{Edit, FieldPath, InputError, Languages, Metadata, Value, json};
use crate::photo::Photo;
use crate::standard::Prop;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Mode {
    #[default]
    Replace,
    /// Only where the picture has nothing.
    Fill,
    Prefix,
    Append,
    Clear,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Entry {
    pub mode: Mode,
    pub value: Option<Value>,
    /// Items to take out of a list.
    pub remove: Vec<Value>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "Stored")]
pub struct Template {
    pub fields: BTreeMap<Prop, Entry>,
}

#[derive(Deserialize)]
struct Stored {
    fields: BTreeMap<String, StoredEntry>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct StoredEntry {
    mode: Mode,
    value: Json,
    remove: Json,
}

impl TryFrom<Stored> for Template {
    type Error = InputError;

    fn try_from(stored: Stored) -> Result<Self, InputError> {
        let entry = |(name, entry): (String, StoredEntry)| {
            let path = FieldPath::from(FieldPath::parse_property(&name)?);
            let remove = json::from_json(&path, &entry.remove)?.map(|list| list.items().to_vec()).unwrap_or_default();
            Ok((path.root, Entry { mode: entry.mode, value: json::from_json(&path, &entry.value)?, remove }))
        };
        Ok(Self { fields: stored.fields.into_iter().map(entry).collect::<Result<_, _>>()? })
    }
}

impl Mode {
    /// Dates, numbers and choices have no before and after.
    pub fn all_for(property: Prop) -> &'static [Self] {
        let all = &[Self::Replace, Self::Fill, Self::Clear, Self::Prefix, Self::Append];
        if property.list.is_some() || property.kind.is_prose() { all } else { &all[..3] }
    }
}

/// A space goes between the two unless one of them brings its own, or the second starts with punctuation.
fn joined(first: &str, second: &str) -> String {
    let is_tight = first.is_empty()
        || first.ends_with(char::is_whitespace)
        || second.chars().next().is_none_or(|c| c.is_whitespace() || ".,;:!?)".contains(c));
    [first, if is_tight { "" } else { " " }, second].concat()
}

impl Entry {
    pub fn does_nothing(&self) -> bool {
        self.mode != Mode::Clear && self.remove.is_empty() && self.value.as_ref().is_none_or(Value::is_blank)
    }

    /// What the property becomes. A value that came out empty changes nothing; only Clear clears.
    fn result(&self, property: Prop, old: Option<&Value>, new: Option<Value>) -> Option<Value> {
        let kept = |old: &Value| match old {
            Value::List(items) => {
                Value::List(items.iter().filter(|item| !self.remove.contains(item)).cloned().collect()).pruned()
            }
            single => single.clone().pruned(),
        };
        let (old, mode) =
            (old.and_then(kept), if Mode::all_for(property).contains(&self.mode) { self.mode } else { Mode::Fill });
        let ordered = |old: &str, new: &str| if mode == Mode::Prefix { joined(new, old) } else { joined(old, new) };
        match (mode, old, new.and_then(Value::pruned)) {
            (Mode::Clear, ..) => None,
            (_, old, None) | (Mode::Fill, old @ Some(_), _) => old,
            (_, Some(Value::Languages(mut texts)), Some(Value::Languages(new))) => {
                let was: Languages = texts.clone();
                for (language, text) in new.iter() {
                    let held = was
                        .get(language)
                        .or((language == crate::metadata::DEFAULT_LANGUAGE).then(|| was.main()))
                        .unwrap_or_default();
                    texts.set(language, &if mode == Mode::Replace { text.to_owned() } else { ordered(held, text) });
                }
                Some(Value::Languages(texts))
            }
            (Mode::Prefix | Mode::Append, Some(Value::List(old)), Some(Value::List(mut new))) => {
                new.retain(|item| !old.contains(item));
                Some(Value::List(if mode == Mode::Prefix { [new, old] } else { [old, new] }.concat()))
            }
            (Mode::Prefix | Mode::Append, Some(old), Some(new)) => Some(Value::Text(ordered(old.text(), new.text()))),
            (_, _, new) => new,
        }
    }

    fn variables(&self) -> Vec<String> {
        self.value.iter().flat_map(Value::texts).flat_map(variables::names_in).collect()
    }
}

impl Template {
    pub fn replacing(metadata: &Metadata, properties: impl IntoIterator<Item = Prop>) -> Self {
        let entry = |property| {
            Some((property, Entry { value: Some(metadata.get(property)?.clone().pruned()?), ..Entry::default() }))
        };
        Self { fields: properties.into_iter().filter_map(entry).collect() }
    }

    /// As Bridge's Append: what would replace fills empty fields and adds to lists instead, and nothing is cleared.
    pub fn appending(mut self) -> Self {
        self.fields.retain(|_, entry| entry.mode != Mode::Clear);
        for (property, entry) in self.fields.iter_mut().filter(|(_, entry)| entry.mode == Mode::Replace) {
            entry.mode = if property.list.is_some() && property.max != Some(1) { Mode::Append } else { Mode::Fill };
        }
        self
    }

    pub fn does_nothing(&self) -> bool {
        self.fields.values().all(Entry::does_nothing)
    }

    pub fn check(&self) -> Result<(), DeskError> {
        self.fields.values().flat_map(|entry| &entry.value).flat_map(Value::texts).try_for_each(variables::check)
    }

    /// Fields without variables go in first, so that `{city}` in a caption is the template's own city.
    pub fn edit(&self, photo: &Photo, codes: &Codes, sequence: &str) -> Edit {
        let metadata = &photo.metadata;
        let (mut edit, mut ahead) = (Edit::new(), metadata.clone());
        let (plain, varying): (Vec<_>, Vec<_>) = self
            .fields
            .iter()
            .filter(|(_, entry)| !entry.does_nothing())
            .partition(|(_, entry)| entry.variables().is_empty());
        for entries in [plain, varying] {
            let variables = Variables::new(photo, &ahead, sequence.to_owned());
            let expand = |text: &str| codes.expand(text, |text| variables.expand(text));
            for (property, entry) in entries {
                let result = entry.result(
                    property,
                    metadata.get(property),
                    entry.value.as_ref().map(|value| value.map_texts(&expand)),
                );
                // Filling a field that is full must not count as settling its conflict.
                if result.as_ref() != metadata.get(property) || matches!(entry.mode, Mode::Replace | Mode::Clear) {
                    edit.put(*property, result);
                }
            }
            edit.apply(&mut ahead);
        }
        edit
    }
}
