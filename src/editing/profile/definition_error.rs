//! Why the text of a profile gives no rules.

use std::error::Error;
use std::fmt;

use crate::editing::EditingError;
use crate::i18n::tr;
use crate::metadata::InputError;
use crate::store::ContentError;

#[derive(Debug)]
pub enum DefinitionError {
    Content(ContentError),
    Field(InputError),
    Pattern(regex::Error),
    NoVocabulary(String),
    /// A rule has both a list of values and a vocabulary.
    TwoLists,
    /// A rule names no field, or tests nothing.
    IdleRule,
    Empty,
    /// Rules are counted from 1.
    InRule(usize, Box<DefinitionError>),
}

impl fmt::Display for DefinitionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Content(error) => error.to_string(),
            Self::Field(error) => error.to_string(),
            Self::Pattern(error) => EditingError::BadPattern(error.to_string()).to_string(),
            Self::NoVocabulary(name) => tr!("profile-no-vocabulary", name = name),
            Self::TwoLists => tr!("profile-two-lists"),
            Self::IdleRule => tr!("profile-idle-rule"),
            Self::Empty => tr!("profile-empty"),
            Self::InRule(number, cause) => tr!("profile-in-rule", number = *number, cause = cause.to_string()),
        })
    }
}

impl Error for DefinitionError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Content(error) => Some(error),
            Self::Field(error) => Some(error),
            Self::Pattern(error) => Some(error),
            Self::InRule(_, cause) => Some(&**cause),
            _ => None,
        }
    }
}
