//! Turns changed blocks into segments, in the places where the old ones were.

use std::ops::Range;

use super::segments::{self, APP1, APP13, EXIF, EXTENSION, MAX_PAYLOAD, PHOTOSHOP, XMP};
use super::{Jpeg, pointers, trailers};
use crate::codec::xmp::Extension;
use crate::container::{Blocks, ContainerError, Source, Splices};

/// The size that Adobe's own programs give the parts of an extension.
const EXTENSION_CHUNK: usize = 65_400;

fn extension_segments(extension: &Extension) -> Result<Vec<u8>, ContainerError> {
    let total = u32::try_from(extension.bytes.len()).map_err(|_| ContainerError::TooMuchMetadata)?.to_be_bytes();
    let chunks = extension.bytes.chunks(EXTENSION_CHUNK).enumerate().map(|(index, chunk)| {
        let offset = ((index * EXTENSION_CHUNK) as u32).to_be_bytes();
        segments::build(APP1, &[EXTENSION, &extension.id, &total, &offset, chunk])
    });
    Ok(chunks.collect::<Result<Vec<_>, _>>()?.concat())
}

fn resource_segments(block: &[u8]) -> Result<Vec<u8>, ContainerError> {
    let chunks = block.chunks(MAX_PAYLOAD - PHOTOSHOP.len()).map(|chunk| segments::build(APP13, &[PHOTOSHOP, chunk]));
    Ok(chunks.collect::<Result<Vec<_>, _>>()?.concat())
}

/// Removes the old segments and puts the new bytes where the first stood, or else at `otherwise`.
fn substitute(splices: &mut Splices, old: &[Range<u64>], otherwise: u64, new: Vec<u8>) {
    splices.replace(old.first().cloned().unwrap_or(otherwise..otherwise), new);
    for range in old.iter().skip(1) {
        splices.replace(range.clone(), Vec::new());
    }
}

impl Jpeg {
    pub(super) fn splices(&self, source: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        let (old, layout, mut splices) = (&self.contents.blocks, &self.layout, Splices::default());
        let scan = layout.scan.ok_or(ContainerError::Damaged)?;
        for (index, stored) in new.xmp.iter().enumerate() {
            let was = old.xmp.get(index);
            let place = layout.xmp.get(index);
            if was.is_none_or(|was| was.packet != stored.packet) {
                let segment = segments::build(APP1, &[XMP, &stored.packet])?;
                substitute(&mut splices, place.cloned().as_slice(), layout.insert_at, segment);
            }
            if was.and_then(|was| was.extension.as_ref()) != stored.extension.as_ref() {
                let chunks = stored.extension.as_ref().map(extension_segments).transpose()?.unwrap_or_default();
                let old_chunks = layout.extensions.get(index).map_or(&[][..], Vec::as_slice);
                substitute(&mut splices, old_chunks, place.map_or(layout.insert_at, |place| place.end), chunks);
            }
        }
        for (index, block) in
            new.resources.iter().enumerate().filter(|(at, block)| old.resources.get(*at) != Some(block))
        {
            let places = layout.resources.get(index).map_or(&[][..], Vec::as_slice);
            let after_xmp = layout.xmp.iter().chain(layout.extensions.iter().flatten()).map(|place| place.end).max();
            substitute(&mut splices, places, after_xmp.unwrap_or(0).max(layout.insert_at), resource_segments(block)?);
        }
        for ((was, block), place) in old.exif.iter().zip(&new.exif).zip(&layout.exif) {
            if was != block {
                splices.replace(place.clone(), segments::build(APP1, &[EXIF, block])?);
            }
        }
        trailers::replace(&self.trailers, &old.iim, &new.iim, &mut splices);

        // All lengths are final now, so the offsets can be worked out.
        trailers::correct_offsets(&self.trailers, &mut splices);
        for index in layout.mpf.iter() {
            pointers::correct_mpf(index, source.length(), &mut splices);
        }
        for (block, place) in new.exif.iter().zip(&layout.exif) {
            let origin = place.start + segments::FRAME + EXIF.len() as u64;
            let header_at = [origin, splices.moved(place.start) + (origin - place.start)];
            if let Some(corrected) = pointers::correct_maker_note(block, header_at, scan, source, &splices)? {
                splices.revise(place.clone(), segments::build(APP1, &[EXIF, &corrected])?);
            }
        }
        Ok(splices)
    }
}
