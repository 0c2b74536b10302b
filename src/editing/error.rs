//! Why a template, a code file or a search cannot be used.

use std::fmt;
use std::path::PathBuf;

use crate::i18n::tr;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum EditingError {
    /// The cause is already in words.
    File(PathBuf, String),
    TooLarge(PathBuf),
    NoCodes(PathBuf),
    EmptyTemplate(PathBuf),
    NoSuchTemplate {
        name: String,
        known: Vec<String>,
    },
    UnknownVariable {
        name: String,
        suggestion: Option<&'static str>,
    },
    BadSequence(String),
    BadName,
    /// Already in words.
    Writing(String),
    NothingToFind,
    BadPattern(String),
    NoSuchGroup(String),
}

impl From<crate::store::StoreError> for EditingError {
    fn from(error: crate::store::StoreError) -> Self {
        Self::Writing(error.to_string())
    }
}

impl fmt::Display for EditingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let in_file =
            |cause: String, path: &PathBuf| tr!("error-opening", cause = cause, path = path.display().to_string());
        f.write_str(&match self {
            Self::File(path, cause) => in_file(cause.clone(), path),
            Self::TooLarge(path) => in_file(tr!("desk-too-large", megabytes = super::MAX_BYTES >> 20), path),
            Self::NoCodes(path) => in_file(tr!("desk-no-codes"), path),
            Self::EmptyTemplate(path) => in_file(tr!("desk-empty-template"), path),
            Self::NoSuchTemplate { name, known } => tr!("desk-no-such-template", name = name, known = known.join(", ")),

            Self::UnknownVariable { name, suggestion: Some(meant) } => {
                tr!("desk-unknown-variable-suggest", name = name, suggestion = *meant)
            }
            Self::UnknownVariable { name, suggestion: None } => tr!("desk-unknown-variable", name = name),
            Self::BadSequence(text) => tr!("desk-bad-sequence", text = text),
            Self::BadName => tr!("desk-bad-name"),
            Self::Writing(words) => words.clone(),
            Self::NothingToFind => tr!("desk-nothing-to-find"),
            Self::NoSuchGroup(name) => tr!("desk-no-such-group", name = name),
            Self::BadPattern(reason) => tr!("desk-bad-pattern", reason = reason),
        })
    }
}
