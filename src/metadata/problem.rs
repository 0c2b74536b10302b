//! What can be wrong with a value, and with the way an edit is given.

use std::fmt;

use super::FieldPath;
use super::date::DateError;
use crate::i18n::tr;
use crate::standard::{Kind, Prop};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub path: FieldPath,
    pub severity: Severity,
    pub kind: ProblemKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// Unusual, but saved.
    Warning,
    /// Cannot be stored.
    Error,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProblemKind {
    NotANumber { kind: Kind<'static>, text: String },
    NotADate { error: DateError, text: String },
    NotALanguage(String),
    ControlCharacter(char),
    TooManyItems { max: usize },
    Missing,
    NotPositive,
    RepeatedId(String),
    NotAChoice { text: String, choices: String },
    UnknownTerm { text: String, choices: String },
    RetiredTerm,
    NotAUri(String),
    NotDigits { count: usize, text: String },
    NotACountryCode(String),
    OverIimLimit { bytes: usize, limit: usize },
    OverAdvisedLength { limit: usize },
    Needs(Prop),
}

/// An edit that names no property, or gives one a value of the wrong shape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InputError {
    UnknownName { name: String, suggestion: Option<&'static str> },
    MalformedPath(String),
    NoSuchItem(FieldPath),
    NoLanguages(FieldPath),
    NotAList(FieldPath),
    NeedsMember(FieldPath),
    NeedsText(FieldPath),
    PatchIsNoObject,
    NotJson(String),
}

/// Enough of a value to recognise it in a message.
fn quoted(text: &str) -> String {
    text.char_indices().nth(40).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

impl fmt::Display for ProblemKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::NotANumber { kind, text } => match kind {
                Kind::Integer => tr!("issue-integer", text = quoted(text)),
                Kind::Rating => tr!("issue-rating", text = quoted(text)),
                Kind::Latitude => tr!("issue-latitude", text = quoted(text)),
                Kind::Longitude => tr!("issue-longitude", text = quoted(text)),
                _ => tr!("issue-number", text = quoted(text)),
            },
            Self::NotADate { error, text } => match error {
                DateError::Unreadable => tr!("issue-date-unreadable", text = quoted(text)),
                DateError::Impossible => tr!("issue-date-impossible", text = quoted(text)),
                DateError::Ambiguous => tr!("issue-date-ambiguous", text = quoted(text)),
            },
            Self::NotALanguage(tag) => tr!("issue-language", text = quoted(tag)),
            Self::ControlCharacter(character) => tr!("issue-control", code = format!("U+{:04X}", *character as u32)),
            Self::TooManyItems { max } => tr!("issue-too-many", max = max),
            Self::Missing => tr!("issue-missing"),
            Self::NotPositive => tr!("issue-not-positive"),
            Self::RepeatedId(id) => tr!("issue-repeated-id", text = quoted(id)),
            Self::NotAChoice { text, choices } => tr!("issue-choice", text = quoted(text), choices = choices),
            Self::UnknownTerm { text, choices } => tr!("issue-unknown-term", text = quoted(text), choices = choices),
            Self::RetiredTerm => tr!("issue-retired-term"),
            Self::NotAUri(text) => tr!("issue-uri", text = quoted(text)),
            Self::NotDigits { count, text } => tr!("issue-digits", text = quoted(text), count = count),
            Self::NotACountryCode(text) => tr!("issue-country-code", text = quoted(text)),
            Self::OverIimLimit { bytes, limit } => tr!("issue-iim-limit", bytes = bytes, limit = limit),
            Self::OverAdvisedLength { limit } => tr!("issue-advised-length", limit = limit),
            Self::Needs(other) => tr!("issue-needs", other = other.label()),
        })
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.path, self.kind)
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::UnknownName { name, suggestion: Some(suggestion) } => {
                tr!("input-unknown-suggest", name = quoted(name), suggestion = *suggestion)
            }
            Self::UnknownName { name, suggestion: None } => tr!("input-unknown", name = quoted(name)),
            Self::MalformedPath(text) => tr!("input-path", text = quoted(text)),
            Self::NoSuchItem(path) => tr!("input-no-such-item", path = path.to_string()),
            Self::NoLanguages(path) => tr!("input-no-languages", path = path.to_string()),
            Self::NotAList(path) => tr!("input-not-a-list", path = path.to_string()),
            Self::NeedsMember(path) => {
                let member = path.property().structure().and_then(|structure| structure.members.first());
                tr!("input-needs-member", path = path.to_string(), member = member.map_or("", |member| member.name))
            }
            Self::NeedsText(path) => tr!("input-needs-text", path = path.to_string()),
            Self::PatchIsNoObject => tr!("input-no-object"),
            Self::NotJson(reason) => tr!("input-not-json", reason = reason),
        })
    }
}

impl std::error::Error for InputError {}
