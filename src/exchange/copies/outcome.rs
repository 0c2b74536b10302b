//! Why a copy was not made, and what is worth knowing about one that was.

use std::fmt;
use std::path::PathBuf;

use crate::codec::Warning;
use crate::exchange::output::OutputError;
use crate::i18n::tr;
use crate::photo::Cause;
use crate::photo::copy::MAX_BYTES;
use crate::preview::PreviewError;
use crate::standard::Prop;

#[derive(Debug)]
pub enum CopyError {
    Reading(PathBuf, Cause),
    /// The pixels could not be decoded, or not be encoded again.
    Pixels(PathBuf, PreviewError),
    Output(OutputError),
    OverOriginal(PathBuf),
    TooLarge(PathBuf),
    /// Nothing can be left out of a file that is never rewritten.
    Unwritten(PathBuf),
    PositionRemains(PathBuf),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CopyWarning {
    File(Warning),
    /// Only a preview could be decoded, and it is smaller than was asked for.
    FromPreview {
        long_edge: u32,
    },
    SignatureLost,
    TrailerLost,
    /// The names of the fields that stay although they may give the position.
    PositionDoubtful(Vec<String>),
    /// The text that was left out also stands in another property, or else in another part of the file.
    Trace {
        left_out: Prop,
        holder: Option<Prop>,
    },
}

impl From<OutputError> for CopyError {
    fn from(error: OutputError) -> Self {
        Self::Output(error)
    }
}

impl CopyError {
    /// Whether trying again later may help.
    pub fn is_transient(&self) -> bool {
        match self {
            Self::Reading(_, cause) | Self::Pixels(_, PreviewError::File(cause)) => cause.is_transient(),
            Self::Output(error) => error.is_transient(),
            _ => false,
        }
    }
}

impl std::error::Error for CopyError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Reading(_, cause) => Some(cause),
            Self::Pixels(_, error) => Some(error),
            Self::Output(error) => Some(error),
            _ => None,
        }
    }
}

impl fmt::Display for CopyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (cause, path) = match self {
            Self::Output(error) => return error.fmt(f),
            Self::Reading(path, cause) => (cause.to_string(), path),
            Self::Pixels(path, error) => (error.to_string(), path),
            Self::OverOriginal(path) => (tr!("copy-over-original"), path),
            Self::TooLarge(path) => (tr!("copy-too-large", megabytes = MAX_BYTES >> 20), path),
            Self::Unwritten(path) => (tr!("copy-unwritten"), path),
            Self::PositionRemains(path) => (tr!("copy-position-remains"), path),
        };
        f.write_str(&tr!("copy-failed", cause = cause, path = path.display().to_string()))
    }
}

impl fmt::Display for CopyWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::File(warning) => warning.to_string(),
            Self::FromPreview { long_edge } => tr!("copy-from-preview", pixels = long_edge),
            Self::SignatureLost => tr!("copy-signature-lost"),
            Self::PositionDoubtful(fields) => tr!("copy-position-doubtful", fields = fields.join(", ")),
            Self::TrailerLost => tr!("copy-trailer-lost"),
            Self::Trace { left_out, holder: Some(holder) } => {
                tr!("copy-trace-in-field", left_out = left_out.label(), holder = holder.label())
            }
            Self::Trace { left_out, holder: None } => tr!("copy-trace-in-file", left_out = left_out.label()),
        })
    }
}
