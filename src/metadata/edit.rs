//! The one way to change metadata. Typing, flags and patches all become an [`Edit`].

use std::collections::{BTreeMap, BTreeSet};

use super::{DEFAULT_LANGUAGE, FieldPath, InputError, Languages, Metadata, Rename, Value, validate};
use crate::standard::Prop;

/// Changes to make to a picture's metadata, in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edit {
    changes: Vec<(FieldPath, Change)>,
    /// What the author saw. A save stops if someone else has changed one of these since.
    expected: BTreeMap<Prop, Option<Value>>,
    /// The same for the raw of a RAW+JPEG pair.
    pub(crate) expected_in_raw: BTreeMap<Prop, Option<Value>>,
    /// Values that the file once held, and so may hold again even if they are invalid.
    pub(crate) restored: BTreeSet<Prop>,
    /// What single blocks and mirrors held before a save that the edit undoes.
    pub(crate) restored_places: BTreeMap<Prop, Vec<PlaceChange>>,
    /// Where new keywords stand in the user's lists, for a picture that has a keyword hierarchy.
    pub(crate) keyword_paths: Vec<Vec<String>>,
    /// The keywords that are known to be renamed. If this is `None`, a save works them out from the two lists.
    pub(crate) keyword_renames: Option<Vec<Rename>>,
}

/// What a save changed in one place of a file. Only the save path knows what the names and the contents mean.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct PlaceChange {
    pub place: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub before: Vec<String>,
    /// A checksum of what the save left there.
    pub after: u32,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Change {
    Put(Option<Value>),
    Language { language: String, text: Option<String> },
    Add(Value),
    Remove(Value),
}

/// Splits `description@fr` into its path and language.
fn parse_target(target: &str) -> Result<(FieldPath, Option<&str>), InputError> {
    let (path, language) = target.split_once('@').map_or((target, None), |(path, tag)| (path, Some(tag)));
    let path = FieldPath::parse(path)?;
    if language.is_some() && !path.property().kind.has_languages() {
        return Err(InputError::NoLanguages(path));
    }
    Ok((path, language))
}

/// One item from text; a structure is given as JSON.
fn parse_item(path: &FieldPath, text: &str) -> Result<Value, InputError> {
    if path.property().structure().is_none() {
        return Ok(Value::item(path.property(), text));
    }
    let json = serde_json::from_str(text).map_err(|_| InputError::NeedsMember(path.clone()))?;
    super::json::item_from_json(path, &json)
}

fn parse_list_item(target: &str, text: &str) -> Result<(FieldPath, Value), InputError> {
    let path = FieldPath::parse(target)?;
    if !path.is_list() {
        return Err(InputError::NotAList(path));
    }
    let item = parse_item(&path, text)?;
    Ok((path, item))
}

impl Edit {
    pub(crate) fn put(&mut self, path: impl Into<FieldPath>, value: Option<Value>) {
        self.changes.push((path.into(), Change::Put(value)));
    }

    pub(crate) fn restore(&mut self, property: Prop, value: Option<Value>) {
        self.put(property, value);
        self.restored.insert(property);
    }

    /// Sets or removes one language and leaves the others.
    pub(crate) fn put_language(&mut self, path: impl Into<FieldPath>, language: &str, text: Option<&str>) {
        let change = Change::Language { language: language.to_owned(), text: text.map(str::to_owned) };
        self.changes.push((path.into(), change));
    }

    /// Appends an item unless the list has it.
    pub(crate) fn add_item(&mut self, path: impl Into<FieldPath>, item: Value) {
        self.changes.push((path.into(), Change::Add(item)));
    }

    pub(crate) fn expect(&mut self, property: Prop, value: Option<Value>) {
        self.expected.insert(property, value);
    }

    /// Says that the edit was worked out from these values.
    pub(crate) fn expect_as_in(&mut self, seen: &Metadata) {
        for property in self.properties() {
            self.expect(property, seen.get(property).cloned());
        }
    }

    pub(crate) fn set_text(&mut self, target: &str, text: &str) -> Result<(), InputError> {
        let (path, language) = parse_target(target)?;
        if path.property().kind.has_languages() {
            self.put_language(path, language.unwrap_or(DEFAULT_LANGUAGE), Some(text));
        } else if text.is_empty() {
            self.put(path, None);
        } else {
            let item = parse_item(&path, text)?;
            let value = if path.is_list() { Value::List(vec![item]) } else { item };
            self.put(path, Some(value));
        }
        Ok(())
    }

    pub(crate) fn add_text(&mut self, target: &str, text: &str) -> Result<(), InputError> {
        parse_list_item(target, text).map(|(path, item)| self.add_item(path, item))
    }

    pub(crate) fn remove_text(&mut self, target: &str, text: &str) -> Result<(), InputError> {
        parse_list_item(target, text).map(|(path, item)| self.changes.push((path, Change::Remove(item))))
    }

    pub(crate) fn clear_target(&mut self, target: &str) -> Result<(), InputError> {
        match parse_target(target)? {
            (path, Some(language)) => self.put_language(path, language, None),
            (path, None) => self.put(path, None),
        }
        Ok(())
    }

    /// The top-level properties that the edit touches.
    pub(crate) fn properties(&self) -> BTreeSet<Prop> {
        self.changes.iter().map(|(path, _)| path.root).collect()
    }

    /// Whether the edit gives the property or one of its items a new value, rather than adding and removing items.
    pub(super) fn puts_whole(&self, property: Prop) -> bool {
        self.changes.iter().any(|(path, change)| path.root == property && matches!(change, Change::Put(_)))
    }

    pub(crate) fn expected(&self) -> impl Iterator<Item = (Prop, Option<&Value>)> {
        self.expected.iter().map(|(property, value)| (*property, value.as_ref()))
    }

    /// Makes the changes as they are given; a save validates and tidies the result.
    /// Returns the first place that lay beyond the end of its list, and so was appended.
    pub(crate) fn apply(&self, metadata: &mut Metadata) -> Option<FieldPath> {
        let mut misplaced = None;
        for (path, change) in &self.changes {
            let new = change.applied_to(path, metadata.at(path));
            // Clearing what is not there must not create the lists and structures above it.
            if new.is_some() || metadata.at(path).is_some() {
                let is_set = new.is_some();
                metadata.put_at(path, new);
                misplaced = misplaced.or_else(|| (is_set && metadata.at(path).is_none()).then(|| path.clone()));
            }
        }
        misplaced
    }
}

impl Change {
    fn applied_to(&self, path: &FieldPath, old: Option<&Value>) -> Option<Value> {
        let items = || old.map_or(&[][..], Value::items).iter();
        let is = |held: &Value, item: &Value| {
            held.is_same(item) || validate::tidied(path.property(), item).is_some_and(|tidy| tidy.is_same(held))
        };
        match self {
            Self::Put(value) => value.clone(),
            Self::Language { language, text } => {
                let mut languages =
                    if let Some(Value::Languages(old)) = old { old.clone() } else { Languages::default() };
                match text {
                    Some(text) => languages.set(language, text),
                    None => languages.remove(language),
                }
                Some(Value::Languages(languages))
            }
            Self::Add(item) if items().any(|held| is(held, item)) => old.cloned(),
            Self::Add(item) => Some(Value::List(items().chain([item]).cloned().collect())),
            Self::Remove(item) => old.map(|_| Value::List(items().filter(|held| !is(held, item)).cloned().collect())),
        }
    }
}
