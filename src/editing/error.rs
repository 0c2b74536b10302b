//! Why a template, a code file or a search cannot be used.

use std::error::Error;
use std::fmt;
use std::path::{Path, PathBuf};

use crate::i18n::tr;
use crate::store::SharedError;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum EditingError {
    File(PathBuf, SharedError),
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
    Writing(SharedError),
    NothingToFind,
    /// The regex crate gives its reason only as text.
    BadPattern(String),
    NoSuchGroup(String),
}

impl EditingError {
    pub fn in_file(file: &Path, cause: impl Into<Box<dyn Error + Send + Sync>>) -> Self {
        Self::File(file.to_owned(), SharedError::new(cause))
    }

    /// Whether trying again later may help.
    pub fn is_transient(&self) -> bool {
        let Some(cause) = self.source() else { return false };
        cause.downcast_ref().is_some_and(crate::photo::Cause::is_transient)
            || cause.downcast_ref().is_some_and(crate::store::StoreError::is_transient)
    }
}

impl Error for EditingError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::File(_, cause) | Self::Writing(cause) => Some(cause.get()),
            _ => None,
        }
    }
}

impl From<crate::store::StoreError> for EditingError {
    fn from(error: crate::store::StoreError) -> Self {
        Self::Writing(SharedError::new(error))
    }
}

impl fmt::Display for EditingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let in_file =
            |cause: String, path: &PathBuf| tr!("error-opening", cause = cause, path = path.display().to_string());
        f.write_str(&match self {
            Self::File(path, cause) => in_file(cause.get().to_string(), path),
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
            Self::Writing(cause) => cause.get().to_string(),
            Self::NothingToFind => tr!("desk-nothing-to-find"),
            Self::NoSuchGroup(name) => tr!("desk-no-such-group", name = name),
            Self::BadPattern(reason) => tr!("desk-bad-pattern", reason = reason),
        })
    }
}
