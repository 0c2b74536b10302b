//! What stops a command before it has touched a picture.

use std::error::Error;
use std::fmt;
use std::path::PathBuf;

use super::Exit;
use crate::exchange::news::{NewsError, Status};
use crate::i18n::tr;
use crate::jobs::JobError;
use crate::metadata::InputError;
use crate::photo::Cause;

pub const MAX_PATCH_BYTES: u64 = 64 << 20;

#[derive(Debug)]
pub enum CommandError {
    NothingToSet,
    NeedsEquals(String),
    Patch(PathBuf, PatchError),
    /// The format would ignore this flag.
    MisplacedFlag(&'static str),
    BadTableDestination(PathBuf),
    NoSuchPath(PathBuf),
    NoSuchJob(u64),
    Job(JobError),
}

#[derive(Debug)]
pub enum PatchError {
    Unreadable(Cause),
    TooLarge,
    Invalid(InputError),
}

/// Why the text of a flag is none of its values.
#[derive(Debug)]
pub enum ValueError {
    IimCharset,
    NewsCharset,
    Status,
}

impl CommandError {
    pub fn exit(&self) -> Exit {
        match self {
            Self::Job(JobError::News(NewsError::Call(_))) => Exit::WrongCall,
            Self::Job(JobError::News(_) | JobError::Store(_) | JobError::Panicked(_)) => Exit::Failed,
            _ => Exit::WrongCall,
        }
    }
}

impl<E: Into<JobError>> From<E> for CommandError {
    fn from(error: E) -> Self {
        Self::Job(error.into())
    }
}

impl fmt::Display for CommandError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::NothingToSet => tr!("cli-nothing-to-set"),
            Self::NeedsEquals(text) => tr!("cli-needs-equals", text = text),
            Self::Patch(path, cause) => {
                tr!("cli-bad-patch", cause = cause.to_string(), path = path.display().to_string())
            }
            Self::MisplacedFlag(flag) => tr!("export-misplaced-flag", flag = *flag),
            Self::BadTableDestination(path) => tr!("table-bad-destination", path = path.display().to_string()),
            Self::NoSuchPath(path) => tr!("cli-no-such-path", path = path.display().to_string()),
            Self::NoSuchJob(id) => tr!("cli-no-such-job", id = id.to_string()),
            Self::Job(error) => error.to_string(),
        })
    }
}

impl Error for CommandError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Patch(_, error) => Some(error),
            Self::Job(error) => Some(error),
            _ => None,
        }
    }
}

impl fmt::Display for PatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unreadable(cause) => cause.fmt(f),
            Self::TooLarge => f.write_str(&tr!("cli-patch-too-large", megabytes = MAX_PATCH_BYTES >> 20)),
            Self::Invalid(error) => error.fmt(f),
        }
    }
}

impl Error for PatchError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Unreadable(cause) => Some(cause),
            Self::TooLarge => None,
            Self::Invalid(error) => Some(error),
        }
    }
}

impl fmt::Display for ValueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::IimCharset => tr!("cli-unknown-charset"),
            Self::NewsCharset => tr!("news-unknown-charset"),
            Self::Status => Status::ALL.map(Status::code).join(", "),
        })
    }
}

impl Error for ValueError {}
