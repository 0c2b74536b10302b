//! One way in which a picture breaks a profile.

use std::fmt;

use crate::i18n::tr;
use crate::metadata::{FieldPath, Problem, ProblemKind, Severity};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProfileProblem {
    /// Nothing where the fault is in the file's name.
    pub path: Option<FieldPath>,
    /// Of the text that is at fault, unless that is the default one.
    pub language: Option<String>,
    pub severity: Severity,
    pub violation: Violation,
    /// What the profile's author has to say about the rule.
    pub note: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Violation {
    Standard(ProblemKind),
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

impl Violation {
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

impl From<Problem> for ProfileProblem {
    fn from(Problem { path, severity, kind }: Problem) -> Self {
        Self { path: Some(path), language: None, severity, violation: Violation::Standard(kind), note: None }
    }
}

impl ProfileProblem {
    /// What is wrong, without the field's name.
    pub fn message(&self) -> String {
        let violation = match &self.violation {
            Violation::Standard(kind) => kind.to_string(),
            Violation::Missing => tr!("profile-missing"),
            Violation::TooFew { measure, count, limit } => {
                tr!("profile-too-few", found = measure.words(*count), limit = limit)
            }
            Violation::TooMany { measure, count, limit } => {
                tr!("profile-too-many", found = measure.words(*count), limit = limit)
            }
            Violation::WrongForm => tr!("profile-wrong-form"),
            Violation::Forbidden(text) => tr!("profile-forbidden", text = text),
            Violation::NotAllowed { text, allowed } => tr!("profile-not-allowed", text = text, allowed = allowed),
            Violation::Repeated(text) => tr!("profile-repeated", text = text),
        };
        let violation = self.language.iter().fold(violation, |violation, language| format!("[{language}] {violation}"));
        let note = self
            .note
            .as_ref()
            .map(|note| crate::i18n::translation("profile-note", note).unwrap_or_else(|| note.clone()));
        note.map_or_else(|| violation.clone(), |note| tr!("profile-noted", violation = &violation, note = note))
    }

    pub fn label(&self) -> String {
        self.path.as_ref().map_or_else(|| tr!("profile-file-name"), FieldPath::label)
    }
}

impl fmt::Display for ProfileProblem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&tr!("profile-finding", field = self.label(), violation = self.message()))
    }
}
