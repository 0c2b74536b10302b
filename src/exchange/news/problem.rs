//! What stops an import or an export, and what is only worth knowing.

use std::fmt;
use std::path::{Path, PathBuf};

use super::{Format, Status};
use crate::codec::Warning;
use crate::exchange::output::OutputError;
use crate::i18n::tr;
use crate::metadata::Problem;
use crate::photo::Cause;
use crate::standard::Prop;
use crate::store::StoreError;
use crate::vocab::Reason;

/// Names in a note beyond this are only counted.
const MOST_LISTED: usize = 25;

#[derive(Debug)]
pub enum NewsError {
    File(PathBuf, NewsErrorKind),
    Call(NewsErrorKind),
    Output(OutputError),
    Store(StoreError),
}

#[derive(Debug)]
pub enum NewsErrorKind {
    Unreadable(Cause),
    Xml(Reason),
    TooLarge {
        megabytes: u64,
    },
    /// Concepts or a catalog, in a news format.
    Vocabulary,
    Anpa1312,
    /// One element of a NewsML-G2 item, without the item.
    Fragment(String),
    EmptyPlan,
    NoItems,
    NoSuchItem {
        count: usize,
    },
    WhichItem {
        count: usize,
    },
    NoPicture,
    NoIimFormat,
    ChangedSincePlan,
    PictureNotCopied,
    CannotSay(Format, Status),
    NoPackages,
    OnlyInNewsml(Format),
    IimIsUtf8,
    BadEmbargo,
    BadService,
    BadSourceCode,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NewsWarning {
    File(Warning),
    RepairedXml,
    NotUnderstood(Vec<String>),
    Refused(Problem),
    Status(Status),
    OpenEmbargo,
    CutShort,
    HeaderWords(String),
    MissingMember(String),
    LeftOut(Vec<Prop>),
    Altered(Vec<Prop>),
    Missing(Prop),
    Default(Prop, String),
    NoProvider(&'static str),
    NoService(&'static str),
    NoSourceCode(&'static str),
}

impl NewsErrorKind {
    pub fn at(self, path: &Path) -> NewsError {
        NewsError::File(path.to_owned(), self)
    }
}

impl From<std::io::Error> for NewsErrorKind {
    fn from(error: std::io::Error) -> Self {
        Self::Unreadable(error.into())
    }
}

impl From<StoreError> for NewsError {
    fn from(error: StoreError) -> Self {
        Self::Store(error)
    }
}

impl From<OutputError> for NewsError {
    fn from(error: OutputError) -> Self {
        Self::Output(error)
    }
}

impl NewsError {
    /// Whether trying again later may help.
    pub fn is_transient(&self) -> bool {
        match self {
            Self::File(_, NewsErrorKind::Unreadable(cause)) => cause.is_transient(),
            Self::File(_, kind) => matches!(kind, NewsErrorKind::ChangedSincePlan),
            Self::Call(_) => false,
            Self::Output(error) => error.is_transient(),
            Self::Store(error) => error.is_transient(),
        }
    }
}

impl std::error::Error for NewsError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::File(_, kind) | Self::Call(kind) => Some(kind),
            Self::Output(error) => Some(error),
            Self::Store(error) => Some(error),
        }
    }
}

impl std::error::Error for NewsErrorKind {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let Self::Unreadable(cause) = self { Some(cause) } else { None }
    }
}

impl fmt::Display for NewsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path, fault) => write!(f, "{fault} — {}", path.display()),
            Self::Call(fault) => fault.fmt(f),
            Self::Output(error) => error.fmt(f),
            Self::Store(error) => error.fmt(f),
        }
    }
}

impl fmt::Display for NewsErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Unreadable(cause) => cause.to_string(),
            Self::Xml(reason) => reason.to_string(),
            Self::TooLarge { megabytes } => tr!("news-too-large", limit = megabytes),
            Self::Vocabulary => tr!("news-vocabulary"),
            Self::Anpa1312 => tr!("news-anpa"),
            Self::Fragment(name) => tr!("news-fragment", name = name),
            Self::EmptyPlan => tr!("news-empty-plan"),
            Self::NoItems => tr!("news-no-items"),
            Self::NoSuchItem { count } => tr!("news-no-such-item", count = count),
            Self::WhichItem { count } => tr!("news-which-item", count = count),
            Self::NoPicture => tr!("news-no-picture"),
            Self::NoIimFormat => tr!("news-no-iim-format"),
            Self::PictureNotCopied => tr!("news-picture-not-copied"),
            Self::ChangedSincePlan => tr!("news-changed"),
            Self::CannotSay(format, status) => tr!("news-cannot-say", format = format.name(), status = status.code()),
            Self::NoPackages => tr!("news-no-packages"),
            Self::OnlyInNewsml(format) => tr!("news-only-newsml", format = format.name()),
            Self::IimIsUtf8 => tr!("news-iim-utf8"),
            Self::BadEmbargo => tr!("news-bad-embargo"),
            Self::BadService => tr!("news-bad-service"),
            Self::BadSourceCode => tr!("news-bad-source-code"),
        })
    }
}

impl fmt::Display for NewsWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let labels = |rows: &[Prop]| rows.iter().map(|row| row.label()).collect::<Vec<_>>().join(", ");
        f.write_str(&match self {
            Self::File(warning) => warning.to_string(),
            Self::RepairedXml => tr!("news-repaired"),
            Self::NotUnderstood(names) => {
                let (listed, more) = names.split_at(names.len().min(MOST_LISTED));
                tr!("news-not-understood", names = listed.join(", "), more = more.len())
            }
            Self::Refused(problem) => tr!("news-refused", problem = problem.to_string()),
            Self::Status(status) => tr!("news-status", status = status.code()),
            Self::OpenEmbargo => tr!("news-open-embargo"),
            Self::HeaderWords(words) => tr!("news-header-words", words = words),
            Self::CutShort => tr!("news-cut-short"),
            Self::MissingMember(name) => tr!("news-missing-member", name = name),
            Self::LeftOut(rows) => tr!("news-left-out", names = labels(rows)),
            Self::Altered(rows) => tr!("news-altered", names = labels(rows)),
            Self::Missing(row) => tr!("news-missing", name = row.label()),
            Self::Default(row, value) => tr!("news-default", name = row.label(), value = value),
            Self::NoProvider(value) => tr!("news-no-provider", value = *value),
            Self::NoService(value) => tr!("news-no-service", value = *value),
            Self::NoSourceCode(value) => tr!("news-no-source-code", value = *value),
        })
    }
}
