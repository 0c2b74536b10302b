//! The tree of values that describes one picture.

use std::collections::BTreeMap;

use super::{FieldPath, Step};
use crate::standard::Prop;

pub const DEFAULT_LANGUAGE: &str = "x-default";

pub type Fields = BTreeMap<Prop, Value>;

/// Dates and numbers are text too, so that a draft can hold what was typed before it is valid.
/// The tables say what the text means, and validation gives it its one stored spelling.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    Text(String),
    Languages(Languages),
    List(Vec<Value>),
    Structure(Fields),
}

/// One text in several languages, the default first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Languages(Vec<(String, String)>);

/// The IPTC properties of one picture.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Metadata {
    pub(crate) fields: Fields,
}

impl Languages {
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(language, text)| (language.as_str(), text.as_str()))
    }

    pub fn get(&self, language: &str) -> Option<&str> {
        self.iter().find(|(tag, _)| tag.eq_ignore_ascii_case(language)).map(|(_, text)| text)
    }

    /// The default text, or the first where a writer marked none as the default.
    pub fn main(&self) -> &str {
        self.0.first().map_or("", |(_, text)| text)
    }

    pub fn insert(&mut self, language: &str, text: impl Into<String>) {
        if let Some(entry) = self.0.iter_mut().find(|(tag, _)| tag.eq_ignore_ascii_case(language)) {
            entry.1 = text.into();
        } else if language.eq_ignore_ascii_case(DEFAULT_LANGUAGE) {
            self.0.insert(0, (DEFAULT_LANGUAGE.to_owned(), text.into()));
        } else {
            self.0.push((language.to_owned(), text.into()));
        }
    }

    /// Like `insert`, but a language that held the same text as the default follows a new default.
    pub fn set(&mut self, language: &str, text: &str) {
        if language.eq_ignore_ascii_case(DEFAULT_LANGUAGE)
            && let Some(old) = self.get(DEFAULT_LANGUAGE).map(str::to_owned)
        {
            self.0.iter_mut().filter(|(_, held)| *held == old).for_each(|(_, held)| text.clone_into(held));
        }
        self.insert(language, text);
    }

    pub fn remove(&mut self, language: &str) {
        self.0.retain(|(tag, _)| !tag.eq_ignore_ascii_case(language));
    }
}

impl<L: AsRef<str>, T: Into<String>> FromIterator<(L, T)> for Languages {
    fn from_iter<I: IntoIterator<Item = (L, T)>>(entries: I) -> Self {
        let mut languages = Self::default();
        for (language, text) in entries {
            languages.insert(language.as_ref(), text);
        }
        languages
    }
}

impl Value {
    /// One text as a single value of the property, or as one item of its list.
    pub fn item(property: Prop, text: impl Into<String>) -> Self {
        if property.kind.has_languages() {
            Self::Languages([(DEFAULT_LANGUAGE, text)].into_iter().collect())
        } else {
            Self::Text(text.into())
        }
    }

    /// The property's whole value from plain texts. Without a list, only the first counts.
    pub fn from_texts(property: Prop, texts: impl IntoIterator<Item = impl Into<String>>) -> Option<Self> {
        let mut items = texts.into_iter().map(|text| Self::item(property, text));
        if property.list.is_some() { Self::List(items.collect()) } else { items.next()? }.pruned()
    }

    /// The text, in the default language where there are several. Lists and structures have none.
    pub fn text(&self) -> &str {
        match self {
            Self::Text(text) => text,
            Self::Languages(languages) => languages.main(),
            Self::List(_) | Self::Structure(_) => "",
        }
    }

    /// A list's items, or the value itself.
    pub fn items(&self) -> &[Value] {
        match self {
            Self::List(items) => items,
            single => std::slice::from_ref(single),
        }
    }

    pub fn fields(&self) -> Option<&Fields> {
        if let Self::Structure(fields) = self { Some(fields) } else { None }
    }

    pub fn member(&self, name: &str) -> Option<&Value> {
        self.fields()?.iter().find(|(member, _)| member.name == name).map(|(_, value)| value)
    }

    pub fn member_text(&self, name: &str) -> &str {
        self.member(name).map_or("", Self::text)
    }

    /// Every text in it, at any depth and in any language.
    pub fn texts(&self) -> Vec<&str> {
        match self {
            Self::Text(text) => vec![text],
            Self::Languages(texts) => texts.iter().map(|(_, text)| text).collect(),
            Self::List(items) => items.iter().flat_map(Self::texts).collect(),
            Self::Structure(fields) => fields.values().flat_map(Self::texts).collect(),
        }
    }

    pub fn map_texts(&self, change: &impl Fn(&str) -> String) -> Self {
        match self {
            Self::Text(text) => Self::Text(change(text)),
            Self::Languages(texts) => {
                Self::Languages(texts.iter().map(|(language, text)| (language, change(text))).collect())
            }
            Self::List(items) => Self::List(items.iter().map(|item| item.map_texts(change)).collect()),
            Self::Structure(fields) => {
                Self::Structure(fields.iter().map(|(member, value)| (*member, value.map_texts(change))).collect())
            }
        }
    }

    pub fn is_blank(&self) -> bool {
        match self {
            Self::Text(text) => text.trim().is_empty(),
            Self::Languages(languages) => languages.iter().all(|(_, text)| text.trim().is_empty()),
            Self::List(items) => items.iter().all(Self::is_blank),
            Self::Structure(fields) => fields.values().all(Self::is_blank),
        }
    }

    /// The value without its blank parts, or nothing if it is all blank.
    pub fn pruned(self) -> Option<Self> {
        let pruned = match self {
            Self::Text(_) => self,
            Self::Languages(mut languages) => {
                languages.0.retain(|(_, text)| !text.trim().is_empty());
                Self::Languages(languages)
            }
            Self::List(items) => Self::List(items.into_iter().filter_map(Self::pruned).collect()),
            Self::Structure(fields) => {
                Self::Structure(fields.into_iter().filter_map(|(key, value)| Some((key, value.pruned()?))).collect())
            }
        };
        (!pruned.is_blank()).then_some(pruned)
    }

    fn child(&self, step: &Step) -> Option<&Value> {
        match (self, step) {
            (Self::List(items), Step::Item(index)) => items.get(*index),
            (Self::Structure(fields), Step::Member(member)) => fields.get(member),
            _ => None,
        }
    }
}

/// What `slot` becomes when `new` is put at `steps` below it. An item past a list's end is appended.
fn replaced(slot: Option<Value>, steps: &[Step], new: Option<Value>) -> Option<Value> {
    let Some((step, rest)) = steps.split_first() else { return new };
    Some(match step {
        Step::Item(index) => {
            let mut items = if let Some(Value::List(items)) = slot { items } else { Vec::new() };
            let index = items.len().min(*index);
            let old = (index < items.len()).then(|| items.remove(index));
            if let Some(item) = replaced(old, rest, new) {
                items.insert(index, item);
            }
            Value::List(items)
        }
        Step::Member(member) => {
            let mut fields = if let Some(Value::Structure(fields)) = slot { fields } else { Fields::new() };
            if let Some(value) = replaced(fields.remove(member), rest, new) {
                fields.insert(member, value);
            }
            Value::Structure(fields)
        }
    })
}

impl Metadata {
    pub(crate) fn get(&self, property: Prop) -> Option<&Value> {
        self.fields.get(property)
    }

    pub(crate) fn items(&self, property: Prop) -> &[Value] {
        self.get(property).map_or(&[], Value::items)
    }

    pub(crate) fn put(&mut self, property: Prop, value: Option<Value>) {
        match value {
            Some(value) => self.fields.insert(property, value),
            None => self.fields.remove(property),
        };
    }

    pub(crate) fn at(&self, path: &FieldPath) -> Option<&Value> {
        path.steps.iter().try_fold(self.get(path.root)?, |value, step| value.child(step))
    }

    pub(crate) fn put_at(&mut self, path: &FieldPath, value: Option<Value>) {
        let root = replaced(self.fields.remove(path.root), &path.steps, value);
        self.put(path.root, root);
    }
}
