//! The bytes of a copy that differs from its picture. Its blocks are made anew from the picture's values, and
//! whatever else in the file could repeat them is left behind. The picture itself is only read.

mod blocks;
mod omission;
mod panorama;
#[cfg(test)]
mod resizing_tests;
mod resolution;

use std::io::{Cursor, Read};
use std::path::Path;

use blocks::BlockBuilder;
use memchr::memmem;
pub use omission::Omission;

use super::document::Document;
use super::{Cause, open_file, sidecar};
use crate::codec::exif::rebuild;
use crate::codec::xmp::faces::Face;
use crate::container::{self, Pixels, Source, bare};
use crate::metadata::Metadata;
use crate::standard::{self, Prop};

/// A file from which something is left out is held in memory, several times over.
pub const MAX_BYTES: u64 = 1 << 30;
const EMPTY_EXIF: &[u8] = b"MM\0*\0\0\0\x08\0\0\0\0\0\0";

/// New pixels for the copy, upright and in sRGB.
pub struct Rendering {
    pub jpeg: Vec<u8>,
    pub size: [u32; 2],
    /// For MWG's regions, in the place of those that were measured on the original.
    pub faces: Vec<Face>,
}

pub struct Altered {
    pub bytes: Vec<u8>,
    pub lost_trailer: bool,
    /// Properties that were left out, but whose text another holds, or else (`None`) some other part of the file.
    pub traces: Vec<(Prop, Option<Prop>)>,
}

pub enum Refusal {
    File(Cause),
    TooLarge,
    /// A raw, or another file that is never rewritten.
    Unwritten,
    /// A part of the file that cannot be taken out may give the position.
    PositionRemains,
}

impl<T: Into<Cause>> From<T> for Refusal {
    fn from(cause: T) -> Self {
        Self::File(cause.into())
    }
}

/// The picture with `metadata`, less the omission: in its own format, or as the rendering.
pub fn altered(
    path: &Path,
    metadata: &Metadata,
    omission: &Omission,
    rendering: Option<&Rendering>,
) -> Result<Altered, Refusal> {
    let original = sidecar::read_picture(path, None)?;
    let kept = omission.apply(metadata);
    let copies = original.layers().map(|layer| &layer.copies);
    let versions = copies.flat_map(|copies| {
        copies.xmp.iter().chain(&copies.iim).chain(&copies.sidecars).chain([&copies.exif, &copies.mirrors])
    });
    let maker = BlockBuilder {
        original: &original,
        kept: &kept,
        withheld: omission.withheld(versions.chain([&metadata.fields])),
        rendering,
    };
    let contents = original.picture().container.contents();
    let (own, pixels) = match rendering {
        Some(rendering) => {
            let mut jpeg = rendering.jpeg.clone();
            resolution::carry_over(original.picture(), &mut Source::new(open_file(path)?)?, &mut jpeg)?;
            (jpeg, Pixels::Jpeg)
        }
        None if contents.takes_sidecar => return Err(Refusal::Unwritten),
        None => (read_whole(path)?, contents.pixels),
    };
    let exif = contents.blocks.exif.first().and_then(|block| maker.exif(block));
    let stripped =
        bare::strip(&own, pixels, exif.as_deref(), &|tag, kind, value| maker.withheld.keeps_tag(tag, kind, value))?;
    let is_stripped = stripped.is_some();
    let bare::Bare { bytes, lost_trailer } = stripped.unwrap_or(bare::Bare { bytes: own, lost_trailer: false });

    let mut source = Source::new(Cursor::new(&bytes))?;
    let container =
        container::open(&mut source, container::FileKind::of(path).filter(|_| rendering.is_none()), &mut Vec::new())?;
    let mut blocks = maker.blocks(container.contents())?;
    if !is_stripped {
        blocks.exif.fill(exif.unwrap_or(EMPTY_EXIF.to_vec()));
    }
    let bytes = container.replace(&mut source, &blocks)?.applied(&bytes)?;

    let written = container::open(&mut Source::new(Cursor::new(&bytes))?, None, &mut Vec::new())?;
    let written = Document::parse(written, None, Vec::new())?;
    let is_wrong = |property: &Prop| written.reconciled.metadata.get(property) != kept.get(property);
    if let Some(property) = standard::properties().iter().find(is_wrong) {
        return Err(Cause::ReadBack(property).into());
    }
    if omission.gps && rendering.is_none() && (written.container.contents().is_signed || shows_position(&bytes, pixels))
    {
        return Err(Refusal::PositionRemains);
    }
    Ok(Altered { traces: maker.traces(&bytes), bytes, lost_trailer })
}

fn read_whole(path: &Path) -> Result<Vec<u8>, Refusal> {
    let mut file = open_file(path)?;
    let mut bytes = Vec::new();
    if file.metadata()?.len() > MAX_BYTES {
        return Err(Refusal::TooLarge);
    }
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Looks through the whole file, since layers, previews and further items have blocks of their own.
fn shows_position(bytes: &[u8], pixels: Pixels) -> bool {
    let headers = [b"II*\0", b"MM\0*"].into_iter().flat_map(|header| memmem::find_iter(bytes, header));
    let has = |text: &[u8]| memmem::find(bytes, text).is_some();
    let has_video = pixels == Pixels::Heif && (has(b"mpvd\0\0") || has(b"\xA9xyz\0") || has(b"location.ISO6709"));
    has_video || has(b":GPSLatitude") || headers.into_iter().any(|at| rebuild::has_position(&bytes[at..]))
}
