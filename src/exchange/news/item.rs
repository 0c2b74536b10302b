//! One item of a news file, in Cutline's own terms.

use std::collections::{BTreeSet, HashSet};

use super::Status;
use super::problem::NewsWarning;
use crate::i18n::tr;
use crate::metadata::date::Date;
use crate::metadata::{Fields, Metadata, Severity, Value, validate};
use crate::standard::{self, Prop};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Picture,
    /// Text, sound or video. Its words can still be put on a picture.
    Story,
    Package,
    /// Planned coverage or an event, which becomes a template.
    Assignment,
}

#[derive(Clone, Debug, Default)]
pub struct Item {
    pub kind: Kind,
    /// Its GUID, UNO or message number.
    pub id: String,
    pub version: Option<u64>,
    pub status: Status,
    pub metadata: Metadata,
    /// The names of its picture's files, without any folder.
    pub files: Vec<String>,
    pub notes: Vec<NewsWarning>,
    /// The GUID and the file name of each member that a package does not bring with it. Either may be empty.
    pub(super) members: Vec<(String, String)>,
    /// The picture in an IIM file.
    pub(super) object: Vec<u8>,
    passed_over: BTreeSet<String>,
}

impl Kind {
    pub fn code(self) -> &'static str {
        match self {
            Self::Picture => "picture",
            Self::Story => "story",
            Self::Package => "package",
            Self::Assignment => "assignment",
        }
    }

    pub fn label(self) -> String {
        match self {
            Self::Picture => tr!("news-kind-picture"),
            Self::Story => tr!("news-kind-story"),
            Self::Package => tr!("news-kind-package"),
            Self::Assignment => tr!("news-kind-assignment"),
        }
    }
}

/// The last part of a path or a URL, so that it can name nothing outside a folder.
pub fn file_name(reference: &str) -> String {
    let path = reference.split(['?', '#']).next().unwrap_or_default();
    let mut bytes = Vec::new();
    let mut rest = path.as_bytes();
    while let [first, after @ ..] = rest {
        let digits = after.get(..2).filter(|digits| *first == b'%' && digits.iter().all(u8::is_ascii_hexdigit));
        let coded = digits.and_then(|digits| u8::from_str_radix(str::from_utf8(digits).ok()?, 16).ok());
        bytes.push(coded.unwrap_or(*first));
        rest = &after[if coded.is_some() { 2 } else { 0 }..];
    }
    String::from_utf8_lossy(&bytes).rsplit(['/', '\\']).next().unwrap_or_default().trim().to_owned()
}

/// A file's name as a relative URL.
pub fn href(name: &str) -> String {
    let byte = |byte: u8| match byte {
        plain if plain.is_ascii_alphanumeric() || b"-._~".contains(&plain) => char::from(plain).to_string(),
        other => format!("%{other:02X}"),
    };
    name.bytes().map(byte).collect()
}

/// A structure of the members that have a value.
pub fn structure(of: Prop, members: impl IntoIterator<Item = (&'static str, Option<Value>)>) -> Option<Value> {
    let fields: Fields = members.into_iter().filter_map(|(name, value)| Some((of.member(name), value?))).collect();
    Value::Structure(fields).pruned()
}

/// The same from plain texts.
pub fn structure_of<'a>(of: Prop, members: impl IntoIterator<Item = (&'static str, &'a str)>) -> Option<Value> {
    structure(of, members.into_iter().map(|(name, text)| (name, Value::from_texts(of.member(name), [text]))))
}

impl Item {
    pub(super) fn new(kind: Kind, id: &str) -> Self {
        Self { kind, id: id.to_owned(), ..Self::default() }
    }

    /// What a person would know it by.
    pub fn title(&self) -> &str {
        let named = ["headline", "title", "eventName"]
            .into_iter()
            .find_map(|name| self.metadata.get(crate::standard::expect(name)));
        named.map_or(&self.id, Value::text)
    }

    pub(super) fn has(&self, name: &'static str) -> bool {
        self.metadata.get(crate::standard::expect(name)).is_some()
    }

    /// Adds to a list, or fills a property that is still empty.
    pub(super) fn offer(&mut self, name: &'static str, value: Option<Value>) {
        let (property, Some(value)) = (crate::standard::expect(name), value.and_then(Value::pruned)) else { return };
        if property.list.is_none() {
            self.metadata.fields.entry(property).or_insert(value);
        } else if let Value::List(items) = self.metadata.fields.entry(property).or_insert(Value::List(Vec::new())) {
            items.extend_from_slice(value.items());
        }
    }

    pub(super) fn offer_text(&mut self, name: &'static str, text: &str) {
        self.offer(name, Value::from_texts(crate::standard::expect(name), [text.trim()]));
    }

    /// Fills the city, the country and the like from a Location, unless another place has done so.
    pub(super) fn offer_legacy_place(&mut self, place: &Value) {
        let pairs = &standard::panels().legacy_location;
        if !pairs.iter().any(|(old, _)| self.has(old)) {
            for (old, new) in pairs.iter() {
                self.offer_text(old, place.member_text(new));
            }
        }
    }

    pub(super) fn add_file(&mut self, reference: &str) {
        self.files.extend(Some(file_name(reference)).filter(|name| !name.is_empty()));
    }

    pub(super) fn pass_over(&mut self, what: &str) {
        self.passed_over.insert(what.chars().take(80).collect());
    }

    /// Drops the repeats that come of an agency's saying one thing in several ways.
    pub(super) fn drop_repeats(&mut self) {
        for value in self.metadata.fields.values_mut() {
            if let Value::List(items) = value {
                let mut seen = HashSet::new();
                items.retain(|item| seen.insert(item.clone()));
            }
        }
    }

    /// Gives values their stored spelling. One that no picture could take is named, and does not stop the others.
    pub(super) fn finished(mut self) -> Self {
        for (_, value) in self.metadata.fields.iter_mut().filter(|(row, _)| row.kind == standard::Kind::Date) {
            // XML Schema lets a day have a zone.
            let day = value.text().split_at_checked(10).filter(|(_, zone)| zone.starts_with(['+', '-', 'Z']));
            if let Some((day, _)) = day.filter(|(day, _)| Date::parse(day).is_ok()) {
                *value = Value::Text(day.to_owned());
            }
        }
        let checked = validate::check(&Metadata::default(), &self.metadata, self.metadata.fields.keys().copied());
        self.metadata = checked.metadata;
        for problem in checked.problems.into_iter().filter(|problem| problem.severity == Severity::Error) {
            if self.metadata.fields.remove(problem.path.root).is_some() {
                self.notes.push(NewsWarning::Refused(problem));
            }
        }
        self.notes.extend((self.status != Status::Usable).then_some(NewsWarning::Status(self.status)));
        if !self.passed_over.is_empty() {
            self.notes.push(NewsWarning::NotUnderstood(std::mem::take(&mut self.passed_over).into_iter().collect()));
        }
        let mut seen = HashSet::new();
        self.files.retain(|name| seen.insert(name.clone()));
        self
    }
}
