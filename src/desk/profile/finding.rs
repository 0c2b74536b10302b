//! One way in which a picture breaks a profile.

use std::fmt;

use crate::i18n::tr;
use crate::metadata::{FieldPath, Issue, Problem, Severity};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    /// Nothing where the fault is in the file's name.
    pub path: Option<FieldPath>,
    /// Of the text that is at fault, unless that is the default one.
    pub language: Option<String>,
    pub severity: Severity,
    pub fault: Fault,
    /// What the profile's author has to say about the rule.
    pub note: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    Standard(Issue),
    Missing,
    TooFew { measure: Measure, count: usize, limit: usize },
    TooMany { measure: Measure, count: usize, limit: usize },
    WrongForm,
    Forbidden(String),
    NotAllowed { text: String, allowed: String },
    Repeated(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Characters,
    Words,
    Items,
    /// The items that are in the rule's list.
    Listed,
}

impl Fault {
    pub(super) fn is_limit(&self) -> bool {
        matches!(self, Self::Missing | Self::TooFew { .. } | Self::TooMany { .. })
    }
}

impl Measure {
    fn words(self, count: usize) -> String {
        match self {
            Self::Characters => tr!("profile-characters", count = count),
            Self::Words => tr!("profile-words", count = count),
            Self::Items => tr!("profile-items", count = count),
            Self::Listed => tr!("profile-listed", count = count),
        }
    }
}

impl From<Problem> for Finding {
    fn from(Problem { path, severity, issue }: Problem) -> Self {
        Self { path: Some(path), language: None, severity, fault: Fault::Standard(issue), note: None }
    }
}

impl Finding {
    /// What is wrong, without the field's name.
    pub fn message(&self) -> String {
        let fault = match &self.fault {
            Fault::Standard(issue) => issue.to_string(),
            Fault::Missing => tr!("profile-missing"),
            Fault::TooFew { measure, count, limit } => {
                tr!("profile-too-few", found = measure.words(*count), limit = limit)
            }
            Fault::TooMany { measure, count, limit } => {
                tr!("profile-too-many", found = measure.words(*count), limit = limit)
            }
            Fault::WrongForm => tr!("profile-wrong-form"),
            Fault::Forbidden(text) => tr!("profile-forbidden", text = text),
            Fault::NotAllowed { text, allowed } => tr!("profile-not-allowed", text = text, allowed = allowed),
            Fault::Repeated(text) => tr!("profile-repeated", text = text),
        };
        let fault = self.language.iter().fold(fault, |fault, language| format!("[{language}] {fault}"));
        let note = self
            .note
            .as_ref()
            .map(|note| crate::i18n::translation("profile-note", note).unwrap_or_else(|| note.clone()));
        note.map_or_else(|| fault.clone(), |note| tr!("profile-noted", fault = &fault, note = note))
    }

    pub fn label(&self) -> String {
        self.path.as_ref().map_or_else(|| tr!("profile-file-name"), FieldPath::label)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&tr!("profile-finding", field = self.label(), fault = self.message()))
    }
}
