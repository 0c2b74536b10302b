//! What was odd about a file that could still be read.

use std::fmt;

use super::xmp::XmpError;
use crate::i18n::tr;
use crate::standard;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Warning {
    /// The block is cut short or has a wrong length; what came before the fault was read.
    Damaged(Block),
    UnreadableXmp(XmpError),
    /// The XMP broke XML's rules in a way that has one obvious reading.
    RepairedXmp,
    GuessedCharset(&'static str),
    /// The file name of a sidecar beside a picture that holds its own metadata.
    UnreadableSidecar(String),
    /// Date created and the camera's time differ by more than a zone explains.
    TimesDiffer {
        created: String,
        captured: String,
    },
    /// An undo restored the values, but not what each block held.
    PartlyUndone,
    /// An undo left the camera's time, because someone has changed it since.
    CaptureTimeSpared,
}

impl Warning {
    /// Whether it is only a remark about a sound file, which deserves no badge and no mention in an export.
    pub fn is_quiet(&self) -> bool {
        matches!(self, Self::TimesDiffer { .. })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Block {
    Exif,
    Iim,
    Photoshop,
    ExtendedXmp,
    /// The container itself, before its picture data.
    File,
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Damaged(Block::Exif) => tr!("warning-damaged-exif"),
            Self::Damaged(Block::Iim) => tr!("warning-damaged-iim"),
            Self::Damaged(Block::Photoshop) => tr!("warning-damaged-photoshop"),
            Self::Damaged(Block::ExtendedXmp) => tr!("warning-damaged-extension"),
            Self::Damaged(Block::File) => tr!("warning-damaged-file"),
            Self::UnreadableXmp(error) => tr!("warning-unreadable-xmp", reason = error.to_string()),
            Self::RepairedXmp => tr!("warning-repaired-xmp"),
            Self::GuessedCharset(name) => tr!("warning-guessed-charset", charset = *name),
            Self::UnreadableSidecar(name) => tr!("warning-unreadable-sidecar", name = name),
            Self::TimesDiffer { created, captured } => {
                tr!("warning-times-differ", created = created, captured = captured)
            }
            Self::CaptureTimeSpared => tr!("journal-spared", property = standard::capture_time().label()),
            Self::PartlyUndone => tr!("warning-partly-undone"),
        })
    }
}
