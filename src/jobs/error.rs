//! Why a job, or one item of it, could not be done.

use std::error::Error;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use crate::background::Panicked;
use crate::editing::EditingError;
use crate::editing::profile::ProfileError;
use crate::exchange::copies::CopyError;
use crate::exchange::news::NewsError;
use crate::exchange::output::OutputError;
use crate::exchange::table::TableError;
use crate::i18n::tr;
use crate::metadata::InputError;
use crate::photo::{self, Cause};
use crate::store::StoreError;

#[derive(Debug)]
pub enum JobError {
    Photo(photo::Error),
    Input(InputError),
    Editing(EditingError),
    Profile(ProfileError),
    Copy(CopyError),
    Table(TableError),
    News(NewsError),
    Output(OutputError),
    Store(StoreError),
    Panicked(Panicked),
    /// The journal cannot be written, so nothing could be undone.
    Journal(Cause),
    /// This spreadsheet cannot be imported.
    Import(PathBuf, TableError),
    /// The picture is no longer as it was in the preview.
    Stale(PathBuf),
    /// Another photograph has taken the name since the edit was typed.
    AnotherPhotograph(PathBuf),
    /// A field that the edit replaces has been changed since the edit was typed.
    ChangedSinceTyped(PathBuf),
    /// The error was found while the job was planned, and the preview has shown it.
    Planned(Arc<JobError>),
    /// The item failed after it had written these of its files.
    AfterWriting(Vec<PathBuf>, Box<JobError>),
}

macro_rules! wraps {
    ($($variant:ident($error:ty),)+) => {
        $(impl From<$error> for JobError {
            fn from(error: $error) -> Self {
                Self::$variant(error)
            }
        })+

        impl JobError {
            /// Returns the error of a lower layer that this one only passes on.
            fn wrapped(&self) -> Option<&(dyn Error + 'static)> {
                match self {
                    $(Self::$variant(error) => Some(error),)+
                    Self::AfterWriting(_, error) => Some(&**error),
                    _ => None,
                }
            }
        }
    };
}

wraps! {
    Photo(photo::Error),
    Input(InputError),
    Editing(EditingError),
    Profile(ProfileError),
    Copy(CopyError),
    Table(TableError),
    News(NewsError),
    Output(OutputError),
    Store(StoreError),
    Panicked(Panicked),
    Planned(Arc<JobError>),
}

impl JobError {
    /// Returns the error itself, whether it was found in planning or in running.
    pub fn original(&self) -> &Self {
        match self {
            Self::Planned(error) => error.original(),
            Self::AfterWriting(_, error) => error.original(),
            _ => self,
        }
    }

    pub(super) fn after_writing(self, written: Vec<(Option<PathBuf>, PathBuf)>) -> Self {
        if written.is_empty() {
            return self;
        }
        Self::AfterWriting(written.into_iter().map(|(_, file)| file).collect(), Box::new(self))
    }

    /// Returns the files that the item had written before it failed.
    pub fn written(&self) -> &[PathBuf] {
        if let Self::AfterWriting(files, _) = self { files } else { &[] }
    }

    /// Whether trying again may help, without any change by the user.
    pub fn is_transient(&self) -> bool {
        match self {
            Self::Photo(error) => error.is_transient(),
            Self::Editing(error) | Self::Profile(ProfileError::File(error)) => error.is_transient(),
            Self::Copy(error) => error.is_transient(),
            Self::Table(error) | Self::Import(_, error) => error.is_transient(),
            Self::News(error) => error.is_transient(),
            Self::Output(error) => error.is_transient(),
            Self::Store(error) => error.is_transient(),
            Self::Journal(cause) => cause.is_transient(),
            Self::Stale(_) => true,
            Self::Planned(_) | Self::AfterWriting(..) => self.original().is_transient(),
            Self::Input(_)
            | Self::Profile(_)
            | Self::Panicked(_)
            | Self::ChangedSinceTyped(_)
            | Self::AnotherPhotograph(_) => false,
        }
    }

    /// Describes the error for the log. The message itself may quote a caption, so it must stay out of there.
    pub fn for_log(&self) -> String {
        let mut words = match self.original() {
            Self::Photo(error) => format!("picture: {:?}", error.kind()),
            Self::Input(_) => "invalid input".to_owned(),
            Self::Editing(_) => "template, codes or search".to_owned(),
            Self::Profile(_) => "profile".to_owned(),
            _ if self.is_existing_file() => "the file exists".to_owned(),
            Self::Copy(_) => "copy".to_owned(),
            Self::Table(_) | Self::Import(..) => "spreadsheet".to_owned(),
            Self::News(_) => "news format".to_owned(),
            Self::Output(_) => "output".to_owned(),
            Self::Store(_) => "stored file".to_owned(),
            Self::Panicked(_) => "panic".to_owned(),
            Self::Journal(_) => "journal".to_owned(),
            Self::Stale(_) => "changed since the preview".to_owned(),
            Self::ChangedSinceTyped(_) => "changed since the edit was typed".to_owned(),
            Self::AnotherPhotograph(_) => "another photograph has the name".to_owned(),
            Self::Planned(_) | Self::AfterWriting(..) => String::new(),
        };
        let mut sources = std::iter::successors(Some(self.original() as &dyn Error), |error| (*error).source());
        if let Some(error) = sources.find_map(|error| error.downcast_ref::<std::io::Error>()) {
            words += &format!(" ({})", error.kind());
        }
        words
    }

    pub fn is_arriving(&self) -> bool {
        matches!(self.original(), Self::Photo(error) if matches!(error.cause, Cause::Arriving))
    }

    /// Whether a file was left as it is because the user did not ask to replace it.
    pub fn is_existing_file(&self) -> bool {
        matches!(self.output_error(), Some(OutputError::Exists(_)))
    }

    fn output_error(&self) -> Option<&OutputError> {
        match self.original() {
            Self::Output(error) | Self::Copy(CopyError::Output(error)) | Self::News(NewsError::Output(error)) => {
                Some(error)
            }
            _ => None,
        }
    }

    /// Returns the message without the picture's path, for a list that names the picture itself.
    pub fn cause(&self) -> String {
        match self.original() {
            Self::Photo(error) => error.cause.to_string(),
            Self::Stale(_) => tr!("batch-changed-since"),
            Self::ChangedSinceTyped(_) => tr!("job-changed-since-typed"),
            Self::AnotherPhotograph(_) => tr!("job-another-photograph"),
            other => other.to_string(),
        }
    }
}

impl fmt::Display for JobError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Import(path, error) => {
                f.write_str(&tr!("table-not-imported", cause = error.to_string(), path = path.display().to_string()))
            }
            Self::Journal(cause) => cause.fmt(f),
            Self::Stale(path) | Self::AnotherPhotograph(path) | Self::ChangedSinceTyped(path) => {
                write!(f, "{} — {}", self.cause(), path.display())
            }
            _ => self.wrapped().map_or(Ok(()), |error| fmt::Display::fmt(error, f)),
        }
    }
}

impl Error for JobError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Import(_, error) => Some(error),
            Self::Journal(cause) => Some(cause),
            _ => self.wrapped(),
        }
    }
}
