//! Why a picture could not be opened or saved.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use crate::codec::xmp::XmpError;
use crate::container::ContainerError;
use crate::files::{self, FileError};
use crate::i18n::tr;
use crate::metadata::{InputError, Problem, Value, summary};
use crate::standard::Prop;

/// A failure, whose message names the cause and the file. A failed save has changed nothing.
#[derive(Debug)]
pub struct Error {
    doing: Operation,
    pub(crate) cause: Cause,
}

/// What kind of failure an [`Error`] is. Later releases may add kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The file does not exist.
    NotFound,
    /// The file or its drive is read-only, or the user may not use it.
    PermissionDenied,
    /// Another program is using the file, or is still uploading or copying it.
    Busy,
    /// Reading or writing failed for another reason. The error's source is a [`std::io::Error`].
    Io,
    /// The file is not a picture that Cutline knows, or it is beyond one of Cutline's limits.
    Unsupported,
    /// The file or its metadata is damaged.
    Damaged,
    /// The save would break the file's C2PA signature.
    Signed,
    /// A name or a value that was given is not valid.
    InvalidInput,
    /// Someone else has changed a property that the edit changes too.
    ChangedByOthers,
    /// The failure is of none of the other kinds.
    Other,
}

#[derive(Debug)]
enum Operation {
    Opening(PathBuf),
    Saving(PathBuf),
    Editing,
}

#[derive(Debug)]
pub enum Cause {
    Io(io::Error),
    Container(ContainerError),
    /// The trouble is with this sidecar, not with the picture.
    Sidecar(PathBuf, Box<Cause>),
    /// The journal in this folder could not be written.
    Journal(PathBuf, io::Error),
    /// The IIM text is not valid in the character set that the user named.
    WrongCharset(&'static str),
    NotAFile,
    ReadOnly,
    /// Another program holds the file, or keeps changing it.
    Busy,
    /// The file is still being uploaded or copied. Replacing it now would cut it off.
    Arriving,
    Signed,
    UnreadableXmp(XmpError),
    Input(InputError),
    Invalid(Vec<Problem>),
    Clashes(Vec<Clash>),
    /// The new file did not give this property back as it was meant.
    ReadBack(Prop),
    /// The camera's time was given without a time of day, or the file has no place for it.
    NoCaptureTime,
}

/// A property that someone else changed after the edit was begun.
#[derive(Clone, Debug)]
pub struct Clash {
    pub property: Prop,
    pub theirs: Option<Value>,
    pub ours: Option<Value>,
}

impl Error {
    pub(crate) fn opening(path: &Path, cause: Cause) -> Self {
        Self { doing: Operation::Opening(path.to_owned()), cause }
    }

    pub(crate) fn saving(path: &Path, cause: Cause) -> Self {
        Self { doing: Operation::Saving(path.to_owned()), cause }
    }

    /// The file that was being opened or saved. A wrong name or value in an edit has none.
    ///
    /// ```
    /// let error = cutline::Photo::open("missing.jpg").unwrap_err();
    /// assert_eq!(error.path(), Some("missing.jpg".as_ref()));
    /// ```
    pub fn path(&self) -> Option<&Path> {
        match &self.doing {
            Operation::Opening(path) | Operation::Saving(path) => Some(path),
            Operation::Editing => None,
        }
    }

    /// What kind of failure this is.
    ///
    /// ```
    /// let error = cutline::Photo::open("missing.jpg").unwrap_err();
    /// assert_eq!(format!("{:?}", error.kind()), "NotFound");
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.cause.kind()
    }

    /// Whether trying again later may help, as it does when a file is busy or its drive is disconnected.
    ///
    /// ```no_run
    /// let mut photo = cutline::Photo::open("harbour.jpg")?;
    /// let edit = cutline::Edit::new().set("headline", "Fog")?;
    /// match photo.save(&edit) {
    ///     Err(error) if error.is_transient() => println!("Try again in a minute. {error}"),
    ///     result => result?,
    /// }
    /// # Ok::<(), cutline::Error>(())
    /// ```
    pub fn is_transient(&self) -> bool {
        self.cause.is_transient()
    }
}

impl Cause {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::Io(error) | Self::Container(ContainerError::Io(error)) => match error.kind() {
                io::ErrorKind::NotFound => ErrorKind::NotFound,
                io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => ErrorKind::PermissionDenied,
                io::ErrorKind::ResourceBusy => ErrorKind::Busy,
                _ => ErrorKind::Io,
            },
            Self::Journal(..) => ErrorKind::Io,
            Self::Sidecar(_, cause) => cause.kind(),
            Self::Container(ContainerError::Empty | ContainerError::Damaged) | Self::UnreadableXmp(_) => {
                ErrorKind::Damaged
            }
            Self::Container(_) | Self::NotAFile => ErrorKind::Unsupported,
            Self::ReadOnly => ErrorKind::PermissionDenied,
            Self::Busy | Self::Arriving => ErrorKind::Busy,
            Self::Signed => ErrorKind::Signed,
            Self::WrongCharset(_) | Self::NoCaptureTime | Self::Input(_) | Self::Invalid(_) => ErrorKind::InvalidInput,
            Self::Clashes(_) => ErrorKind::ChangedByOthers,
            Self::ReadBack(_) => ErrorKind::Other,
        }
    }

    /// Whether trying again later may help, without any change to the edit or the options.
    pub fn is_transient(&self) -> bool {
        match self {
            Self::Io(error) | Self::Container(ContainerError::Io(error)) | Self::Journal(_, error) => {
                files::is_transient(error)
            }
            Self::Sidecar(_, cause) => cause.is_transient(),
            Self::Busy | Self::Arriving => true,
            _ => false,
        }
    }
}

impl From<FileError> for Cause {
    fn from(error: FileError) -> Self {
        match error {
            FileError::Io(error) => Self::Io(error),
            FileError::NotAFile => Self::NotAFile,
            FileError::ReadOnly => Self::ReadOnly,
            FileError::Busy => Self::Busy,
        }
    }
}

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        Self { doing: Operation::Editing, cause: Cause::Input(error) }
    }
}

impl From<io::Error> for Cause {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<ContainerError> for Cause {
    fn from(error: ContainerError) -> Self {
        if let ContainerError::Io(error) = error { Self::Io(error) } else { Self::Container(error) }
    }
}

fn io_text(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => tr!("cause-not-found"),
        io::ErrorKind::PermissionDenied => tr!("cause-permission"),
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded | io::ErrorKind::FileTooLarge => tr!("cause-full"),
        io::ErrorKind::ReadOnlyFilesystem => tr!("cause-read-only-drive"),
        io::ErrorKind::ResourceBusy => tr!("cause-busy"),
        _ if files::is_drive_gone(error) => tr!("cause-drive-gone"),
        _ => error.to_string(),
    }
}

impl fmt::Display for Clash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text =
            |value: &Option<Value>| value.as_ref().map(|value| summary(self.property, value)).unwrap_or_default();
        f.write_str(&tr!(
            "cause-clash",
            property = self.property.name,
            theirs = text(&self.theirs),
            ours = text(&self.ours)
        ))
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Io(error) | Self::Container(ContainerError::Io(error)) => io_text(error),
            Self::Container(error) => error.to_string(),
            Self::Sidecar(path, cause) => {
                let name = path.file_name().unwrap_or_default().display().to_string();
                tr!("cause-in-sidecar", cause = cause.to_string(), name = name)
            }
            Self::Journal(folder, error) => {
                tr!("cause-journal", folder = folder.display().to_string(), cause = io_text(error))
            }
            Self::WrongCharset(charset) => tr!("cause-wrong-charset", charset = *charset),
            Self::NotAFile => tr!("cause-not-a-file"),
            Self::ReadOnly => tr!("cause-read-only"),
            Self::Busy => tr!("cause-busy"),
            Self::Arriving => tr!("cause-arriving"),
            Self::Signed => tr!("cause-signed"),
            Self::NoCaptureTime => tr!("cause-no-capture-time"),
            Self::UnreadableXmp(error) => tr!("cause-unreadable-xmp", reason = error.to_string()),
            Self::Input(error) => error.to_string(),
            Self::Invalid(problems) => problems.iter().map(Problem::to_string).collect::<Vec<_>>().join("; "),
            Self::Clashes(clashes) => clashes.iter().map(Clash::to_string).collect::<Vec<_>>().join("; "),
            Self::ReadBack(property) => tr!("cause-read-back", property = property.name),
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = self.cause.to_string();
        f.write_str(&match &self.doing {
            Operation::Opening(path) => tr!("error-opening", cause = cause, path = path.display().to_string()),
            Operation::Saving(path) => tr!("error-saving", cause = cause, path = path.display().to_string()),
            Operation::Editing => cause,
        })
    }
}

impl std::error::Error for Cause {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Io(error) | Self::Container(ContainerError::Io(error)) | Self::Journal(_, error) => Some(error),
            Self::Sidecar(_, cause) => cause.source(),
            _ => None,
        }
    }
}

/// The source is the system's own error, where there is one.
///
/// ```
/// use std::error::Error;
///
/// let error = cutline::Photo::open("missing.jpg").unwrap_err();
/// assert!(error.source().is_some_and(|source| source.is::<std::io::Error>()));
/// ```
impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.cause.source()
    }
}
