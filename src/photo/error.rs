//! Why a picture could not be opened or saved.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use crate::codec::xmp::XmpError;
use crate::container::{ContainerError, MAX_BLOCKS, MAX_METADATA_BYTES, MAX_PARTS};
use crate::i18n::tr;
use crate::metadata::{InputError, Problem, Value, summary};
use crate::standard::Prop;

/// A failure, whose message names the cause and the file. A failed save has changed nothing.
#[derive(Debug)]
pub struct Error {
    doing: Operation,
    pub(crate) cause: Cause,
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
    #[allow(dead_code)]
    Arriving,
    Signed,
    UnreadableXmp(XmpError),
    Input(InputError),
    Invalid(Vec<Problem>),
    Clashes(Vec<Clash>),
    /// The new file did not give this property back as it was meant.
    ReadBack(Prop),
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

    pub(crate) fn path(&self) -> Option<&Path> {
        if let Operation::Opening(path) | Operation::Saving(path) = &self.doing { Some(path) } else { None }
    }

    pub(crate) fn saving(path: &Path, cause: Cause) -> Self {
        Self { doing: Operation::Saving(path.to_owned()), cause }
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

/// The codes for a drive that was pulled or a share that dropped, for which `io::ErrorKind` has no name:
/// on Windows "not ready" and the network errors, elsewhere EIO, ENXIO and ENODEV.
const DRIVE_FAILURES: &[i32] = if cfg!(windows) { &[21, 53, 55, 59, 64, 1167] } else { &[5, 6, 19] };

fn io_text(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => tr!("cause-not-found"),
        io::ErrorKind::PermissionDenied => tr!("cause-permission"),
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded | io::ErrorKind::FileTooLarge => tr!("cause-full"),
        io::ErrorKind::ReadOnlyFilesystem => tr!("cause-read-only-drive"),
        io::ErrorKind::StaleNetworkFileHandle
        | io::ErrorKind::NotConnected
        | io::ErrorKind::HostUnreachable
        | io::ErrorKind::NetworkUnreachable
        | io::ErrorKind::NetworkDown
        | io::ErrorKind::TimedOut => tr!("cause-drive-gone"),
        _ if error.raw_os_error().is_some_and(|code| DRIVE_FAILURES.contains(&code)) => tr!("cause-drive-gone"),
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
            Self::Container(ContainerError::Empty) => tr!("cause-empty"),
            Self::Container(ContainerError::UnknownFormat) => tr!("cause-unknown-format"),
            Self::Container(ContainerError::Damaged) => tr!("cause-damaged"),
            Self::Container(ContainerError::TooMuchMetadata) => {
                tr!("cause-too-much", megabytes = MAX_METADATA_BYTES >> 20)
            }
            Self::Container(ContainerError::TooManyParts) => tr!("cause-too-many-parts", limit = MAX_PARTS),
            Self::Container(ContainerError::TooManyBlocks) => tr!("cause-too-many-blocks", limit = MAX_BLOCKS),
            Self::Container(ContainerError::TooLong) => tr!("cause-too-long"),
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

impl std::error::Error for Error {}
