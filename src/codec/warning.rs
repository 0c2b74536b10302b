//! What was odd about a file that could still be read.

use std::fmt;

use super::xmp::XmpError;
use crate::i18n::tr;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Warning {
    /// The block is cut short or has a wrong length; what came before the fault was read.
    Damaged(Block),
    UnreadableXmp(XmpError),
    /// The XMP broke XML's rules in a way that has one obvious reading.
    RepairedXmp,
    GuessedCharset(&'static str),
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
        })
    }
}
