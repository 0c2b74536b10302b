//! Canon's CR3, for reading: boxes, with each Exif directory as a TIFF block of its own.

use std::ops::Range;

use super::boxes::{self, IsoBox};
use super::{ContainerError, Contents, Pixels, Source, Unwritten, big_endian, tiff};
use crate::codec::{Block, Warning};

const CANON_UUID: u128 = 0x85c0b687_820f_11e0_8111_f4ce462b6a48;
const XMP_UUID: u128 = 0xbe7acfcb_97a9_42e8_9c71_999491e3afac;
const PREVIEW_UUID: u128 = 0xeaf42b5e_1c98_4b88_b9fb_b7dc406e4d16;

/// The first sample of the first track, which is the JPEG at full size.
fn full_preview(source: &mut Source, movie: &[IsoBox]) -> Result<Option<Range<u64>>, ContainerError> {
    let tables = boxes::descend(source, movie, &[b"trak", b"mdia", b"minf", b"stbl"])?;
    let Some(offsets) = boxes::find(&tables, b"co64") else { return Ok(None) };
    Ok(Some(big_endian(&source.read_up_to(offsets.data.start + 8, 8)?)..source.length()))
}

pub fn open(source: &mut Source, warnings: &mut Vec<Warning>) -> Result<Unwritten, ContainerError> {
    let mut contents = Contents::new("CR3", Pixels::Raw);
    let top = boxes::list(source, 0..source.length())?;
    let movie = boxes::descend(source, &top, &[b"moov"])?;
    let canon = boxes::find_uuid(source, &movie, CANON_UUID)?.unwrap_or_default();
    let canon = boxes::list(source, canon)?;
    let [first, camera] = [b"CMT1", b"CMT2"].map(|name| boxes::find(&canon, name).map(|found| found.data.start));
    match first.map(|first| tiff::read_split(source, first, camera, &mut contents)) {
        None | Some(Err(ContainerError::Damaged)) => warnings.push(Warning::Damaged(Block::Exif)),
        Some(other) => other?,
    }
    if let Some(packet) = boxes::find_uuid(source, &top, XMP_UUID)? {
        contents.blocks.push_xmp(source.block(packet)?);
    }
    contents.is_signed = boxes::is_signed(source, &top)?;
    // The two smaller previews each have a header of their own.
    let medium = boxes::find_uuid(source, &top, PREVIEW_UUID)?.map(|data| data.start + 32..data.end);
    let small = boxes::find(&canon, b"THMB").map(|found| found.data.start + 16..found.data.end);
    Ok(Unwritten::new(contents, [full_preview(source, &movie)?, medium, small].into_iter().flatten().collect()))
}
