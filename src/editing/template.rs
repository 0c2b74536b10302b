//! A template: for each of some fields, a value and what to do with it.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use super::EditingError;
use super::batch::PlannedEdit;
use super::codes::Codes;
use super::corrections::corrected;
use super::variables::{self, Variables};
use crate::i18n::tr;
use crate::metadata::{Edit, FieldPath, InputError, Languages, Metadata, Value, json};
use crate::standard::{Editing, Prop};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Mode {
    #[default]
    Replace,
    /// Only where the picture has nothing.
    Fill,
    Prefix,
    /// Of a single structure, this sets the members that it has and keeps the others.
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

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Stored", into = "Stored")]
pub struct Template {
    pub fields: BTreeMap<Prop, Entry>,
    pub left_out: LeftOut,
}

/// What another program's file holds that is not applied. It is never stored.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LeftOut {
    /// Fields of stationery that may or may not be ticked there.
    pub unconfirmed: BTreeMap<Prop, Entry>,
    /// The other program's names of fields that Cutline does not read from such a file.
    pub unknown: Vec<String>,
}

impl LeftOut {
    pub fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if !self.unconfirmed.is_empty() {
            let labels: Vec<String> = self.unconfirmed.keys().map(|property| property.label()).collect();
            notes.push(tr!("template-unconfirmed", fields = labels.join(", ")));
        }
        if !self.unknown.is_empty() {
            notes.push(tr!("template-unknown-fields", fields = self.unknown.join(", ")));
        }
        notes
    }
}

#[derive(Serialize, Deserialize)]
struct Stored {
    fields: BTreeMap<String, StoredEntry>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct StoredEntry {
    mode: Mode,
    #[serde(skip_serializing_if = "Json::is_null")]
    value: Json,
    #[serde(skip_serializing_if = "Json::is_null")]
    remove: Json,
}

impl From<Template> for Stored {
    fn from(template: Template) -> Self {
        let entry = |(property, entry): (Prop, Entry)| {
            let stored = |value: Option<Value>| value.map_or(Json::Null, |value| json::to_json(property, &value));
            let value = stored(entry.value);
            let remove = stored(Value::List(entry.remove).pruned());
            (property.name.to_owned(), StoredEntry { mode: entry.mode, value, remove })
        };
        Self { fields: template.fields.into_iter().map(entry).collect() }
    }
}

impl TryFrom<Stored> for Template {
    type Error = InputError;

    fn try_from(stored: Stored) -> Result<Self, InputError> {
        let entry = |(name, entry): (String, StoredEntry)| {
            let path = FieldPath::from(FieldPath::parse_property(&name)?);
            let remove = json::from_json(&path, &entry.remove)?.map(|list| list.items().to_vec()).unwrap_or_default();
            Ok((path.root, Entry { mode: entry.mode, value: json::from_json(&path, &entry.value)?, remove }))
        };
        Ok(Self { fields: stored.fields.into_iter().map(entry).collect::<Result<_, _>>()?, ..Self::default() })
    }
}

impl Mode {
    /// In the order in which they are offered.
    pub const ROUND: [Self; 5] = [Self::Replace, Self::Append, Self::Prefix, Self::Fill, Self::Clear];

    /// Dates, numbers and choices have no before and after.
    pub fn all_for(property: Prop) -> &'static [Self] {
        let all = &[Self::Replace, Self::Fill, Self::Clear, Self::Append, Self::Prefix];
        match () {
            () if has_many(property) || property.kind.is_prose() => all,
            () if property.structure().is_some() => &all[..4],
            () => &all[..3],
        }
    }
}

/// Some lists may have only one item, and so count as single values.
pub fn has_many(property: Prop) -> bool {
    property.list.is_some() && property.max != Some(1)
}

/// Whether a property can be true of another picture too. Regions and ids belong to one.
pub fn is_transferable(property: Prop) -> bool {
    let is_id = |row: Prop| row.editing == Some(Editing::Confirmed);
    property != crate::region::list()
        && property.editing.is_none()
        && !property.structure().is_some_and(|structure| structure.members.iter().any(is_id))
}

/// `old` with the members of `new` put into it.
fn merged(old: &Value, new: Value) -> Value {
    match (old, new) {
        (Value::List(old), Value::List(new)) => {
            let added = old.first().zip(new.into_iter().next()).map(|(old, new)| merged(old, new));
            Value::List(added.into_iter().chain(old.iter().skip(1).cloned()).collect())
        }
        (Value::Structure(old), Value::Structure(new)) => {
            Value::Structure(old.clone().into_iter().chain(new).collect())
        }
        (_, new) => new,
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
                Value::List(items.iter().filter(|item| !item.is_among(&self.remove)).cloned().collect()).pruned()
            }
            single => single.clone().pruned(),
        };
        let old = old.and_then(kept);
        let mode = if Mode::all_for(property).contains(&self.mode) { self.mode } else { Mode::Fill };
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
            (Mode::Append, Some(old), Some(new)) if property.structure().is_some() && !has_many(property) => {
                Some(merged(&old, new))
            }
            (Mode::Prefix | Mode::Append, Some(Value::List(old)), Some(Value::List(mut new))) => {
                new.retain(|item| !item.is_among(&old));
                Some(Value::List(if mode == Mode::Prefix { [new, old] } else { [old, new] }.concat()))
            }
            (Mode::Prefix | Mode::Append, Some(old), Some(new)) => Some(Value::Text(ordered(old.text(), new.text()))),
            (_, _, new) => new,
        }
    }

    /// Filling a field that is full must not count as settling its conflict.
    fn put(&self, edit: &mut Edit, property: Prop, old: Option<&Value>, new: Option<Value>) {
        let result = self.result(property, old, new);
        if result.as_ref() != old || matches!(self.mode, Mode::Replace | Mode::Clear) {
            edit.put(property, result);
        }
    }

    pub fn variables(&self) -> Vec<String> {
        self.value.iter().flat_map(Value::texts).flat_map(variables::names_in).collect()
    }
}

impl Template {
    pub fn replacing(metadata: &Metadata, properties: impl IntoIterator<Item = Prop>) -> Self {
        let entry = |property| {
            Some((property, Entry { value: Some(metadata.get(property)?.clone().pruned()?), ..Entry::default() }))
        };
        Self { fields: properties.into_iter().filter_map(entry).collect(), ..Self::default() }
    }

    /// With those unconfirmed fields of stationery that the user has ticked. The others are dropped.
    pub fn confirming(mut self, ticked: &[Prop]) -> Self {
        let unconfirmed = std::mem::take(&mut self.left_out.unconfirmed);
        self.fields.extend(unconfirmed.into_iter().filter(|(property, _)| ticked.contains(property)));
        self
    }

    /// As Bridge's Append: what would replace fills empty fields and adds to lists instead, and nothing is cleared.
    pub fn appending(mut self) -> Self {
        self.fields.retain(|_, entry| entry.mode != Mode::Clear);
        for (property, entry) in self.fields.iter_mut().filter(|(_, entry)| entry.mode == Mode::Replace) {
            entry.mode = if has_many(property) { Mode::Append } else { Mode::Fill };
        }
        self
    }

    /// With braces doubled where they would otherwise be taken for a variable.
    pub fn escaped(mut self) -> Self {
        self.fields
            .values_mut()
            .flat_map(|entry| &mut entry.value)
            .for_each(|value| *value = value.map_texts(&variables::escape));
        self
    }

    pub fn does_nothing(&self) -> bool {
        self.fields.values().all(Entry::does_nothing)
    }

    pub fn check(&self) -> Result<(), EditingError> {
        self.fields.values().flat_map(|entry| &entry.value).flat_map(Value::texts).try_for_each(variables::check)
    }

    pub fn active(&self) -> impl Iterator<Item = (Prop, &Entry)> {
        self.fields.iter().filter(|(_, entry)| !entry.does_nothing()).map(|(property, entry)| (*property, entry))
    }

    pub fn uses_sequence(&self) -> bool {
        self.active().flat_map(|(_, entry)| &entry.value).flat_map(Value::texts).any(variables::has_sequence)
    }

    /// With braces and delimiters as the text that they are.
    pub fn literal_edit(&self, metadata: &Metadata) -> Edit {
        let mut edit = Edit::new();
        for (property, entry) in self.active() {
            entry.put(&mut edit, property, metadata.get(property), entry.value.clone());
        }
        edit
    }

    /// Fields without variables go in first, so that `{city}` in a caption is the template's own city.
    pub fn intent(&self, variables: &Variables, codes: &Codes) -> PlannedEdit {
        let metadata = variables.metadata();
        let mut empty = BTreeSet::new();
        let mut unknown = BTreeSet::new();
        let mut edit = Edit::new();
        let mut ahead = metadata.clone();
        let mut corrections = Vec::new();
        let (plain, varying): (Vec<_>, Vec<_>) = self.active().partition(|(_, entry)| entry.variables().is_empty());
        for entries in [plain, varying] {
            let variables = variables.over(&ahead);
            let expand = |text: &str| codes.expand(text, |text| variables.expand(text));
            for (property, entry) in entries {
                let new =
                    entry.value.as_ref().map(|value| corrected(property, &value.map_texts(&expand), &mut corrections));
                let is_used =
                    entry.mode != Mode::Clear && (entry.mode != Mode::Fill || metadata.get(property).is_none());
                // A value that comes out wholly empty changes nothing, so it leaves no gap either.
                if let Some((typed, new)) =
                    entry.value.as_ref().zip(new.as_ref()).filter(|(_, new)| is_used && !new.is_blank())
                {
                    let texts = typed.texts().into_iter().zip(new.texts()).filter(|(_, new)| !new.trim().is_empty());
                    empty.extend(texts.flat_map(|(typed, _)| variables.empty_in(typed)));
                    unknown.extend(new.texts().into_iter().flat_map(|text| codes.leftovers(text)).map(str::to_owned));
                }
                entry.put(&mut edit, property, metadata.get(property), new);
            }
            edit.apply(&mut ahead);
        }
        let listed = |names: BTreeSet<String>| Some(Vec::from_iter(names).join(", ")).filter(|names| !names.is_empty());
        let notes = [
            listed(empty).map(|names| tr!("desk-empty-variables", names = names)),
            listed(unknown).map(|codes| tr!("desk-unknown-codes", codes = codes)),
            corrections.first().map(|(wrong, right)| tr!("template-wrong-code", wrong = *wrong, right = *right)),
        ];
        PlannedEdit { edit, notes: notes.into_iter().flatten().chain(self.left_out.notes()).collect() }
    }
}
