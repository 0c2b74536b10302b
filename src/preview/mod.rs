//! Decodes a picture for the screen. Of its metadata, only the orientation and the previews matter here.

mod cache;
mod colour;
mod common;
mod decoded;
mod encode;
mod exif_colour;
mod file;
mod heif;
mod heif_process;
mod icc;
mod jpeg;
mod nclx;
pub mod psd;
#[cfg(test)]
mod tests;
mod thumbnails;
mod tiff;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::time::Duration;
use std::{fmt, panic};

pub use decoded::{Decoded, Shown};
pub use encode::srgb_jpeg;
use file::PictureFile;
pub use heif_process::serve_if_asked;
pub use thumbnails::Thumbnails;

use crate::container::ContainerError;
use crate::i18n::tr;
use crate::photo::Cause;

/// Twice the largest medium-format sensor.
const MAX_MEGAPIXELS: u64 = 400;

#[derive(Debug)]
pub enum PreviewError {
    File(Cause),
    TooManyPixels,
    Undecodable,
    NoPicture,
    NoPreview,
    NeedsLibheif,
    /// The library gives its reason only as text.
    Libheif(String),
    LibheifTimedOut(Duration),
}

impl From<io::Error> for PreviewError {
    fn from(error: io::Error) -> Self {
        ContainerError::from(error).into()
    }
}

impl From<ContainerError> for PreviewError {
    fn from(error: ContainerError) -> Self {
        if matches!(error, ContainerError::Damaged) { Self::Undecodable } else { Self::File(error.into()) }
    }
}

fn check_size([width, height]: [u32; 2]) -> Result<(), PreviewError> {
    match u64::from(width) * u64::from(height) {
        0 => Err(PreviewError::Undecodable),
        pixels if pixels > MAX_MEGAPIXELS * 1_000_000 => Err(PreviewError::TooManyPixels),
        _ => Ok(()),
    }
}

/// A fault in a decoder must not take the window and its drafts with it.
fn guarded<T>(decode: impl FnOnce() -> Result<T, PreviewError>) -> Result<T, PreviewError> {
    panic::catch_unwind(panic::AssertUnwindSafe(decode)).unwrap_or(Err(PreviewError::Undecodable))
}

/// Decodes the picture at its full size.
pub fn decode(path: &Path) -> Result<Decoded, PreviewError> {
    PictureFile::open(path)?.decode(u32::MAX)
}

fn whole(mut file: &File) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl fmt::Display for PreviewError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::File(cause) => cause.to_string(),
            Self::TooManyPixels => tr!("preview-too-many-pixels", megapixels = MAX_MEGAPIXELS),
            Self::Undecodable => tr!("preview-undecodable"),
            Self::NoPicture => tr!("preview-no-picture"),
            Self::NoPreview => tr!("preview-no-preview"),
            Self::NeedsLibheif => tr!("preview-needs-libheif"),
            Self::Libheif(reason) => tr!("preview-libheif-failed", reason = reason.as_str()),
            Self::LibheifTimedOut(limit) => tr!("preview-libheif-timed-out", seconds = limit.as_secs()),
        })
    }
}

impl std::error::Error for PreviewError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::File(cause) => Some(cause),
            _ => None,
        }
    }
}
