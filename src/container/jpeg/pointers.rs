//! Offsets in the header that point past the picture, and so go wrong when the header changes size.

use std::io;

use super::segments::{FRAME, MPF, Segment};
use crate::codec::exif::{self, tiff::Tiff};
use crate::container::{Source, Splices};

const MP_ENTRY: u16 = 0xB002;
const MP_ENTRY_SIZE: usize = 16;

/// The index of further images (CIPA DC-007 §5.2.3.3). Its offsets count from its own TIFF header.
pub fn correct_mpf(segment: &Segment, file_length: u64, splices: &mut Splices) {
    let origin = segment.range.start + FRAME + MPF.len() as u64;
    let Some((tiff, entries)) = Tiff::open(&segment.data) else { return };
    let table = entries.iter().find(|entry| entry.tag == MP_ENTRY && tiff.value(entry).is_some());
    for at in table.and_then(|entry| tiff.declared_range(entry)).unwrap_or_default().step_by(MP_ENTRY_SIZE) {
        let (Some(size), Some(offset)) = (tiff.u32_at(at + 4), tiff.u32_at(at + 8)) else { return };
        let size = u64::from(size);
        let target = origin + u64::from(offset);
        // The first image has no offset, but its size takes in the header.
        let (field, corrected) = match offset {
            0 if size > segment.range.end => (at + 4, splices.moved(size)),
            1.. if (segment.range.end..file_length).contains(&target) => {
                (at + 8, splices.moved(target) - splices.moved(origin))
            }
            _ => continue,
        };
        splices.patch(origin + field as u64, &tiff.encode(corrected as u32));
    }
}

/// Whether an embedded JPEG starts here. Minolta spoils its first byte, and Sony puts 32 bytes before it.
fn starts_a_preview(bytes: &[u8]) -> bool {
    [0, 32].iter().any(|skip| matches!(bytes.get(*skip..), Some([_, 0xD8, 0xFF, 0xDB | 0xE0 | 0xE1 | 0xC0 | 0xC4, ..])))
}

/// Cameras keep large previews after the picture and point to them from the maker note, each in its own way.
/// What they share is a 32-bit offset from the TIFF header, the note or the file. Compressed data cannot
/// imitate a JPEG's first bytes, so a number that leads to them is such an offset.
///
/// `header_at` is where the block's TIFF header was and will be. Returns the block if anything was corrected.
pub fn correct_maker_note(
    block: &[u8],
    header_at: [u64; 2],
    scan: u64,
    source: &mut Source,
    splices: &Splices,
) -> io::Result<Option<Vec<u8>>> {
    let (Some((tiff, _)), Some(note)) = (Tiff::open(block), exif::maker_note(block)) else { return Ok(None) };
    let origins = [header_at, header_at.map(|at| at + note.start as u64), [0, 0]];
    let mut corrected: Option<Vec<u8>> = None;
    for at in note.step_by(2) {
        let Some(offset) = tiff.u32_at(at) else { break };
        for [origin, new_origin] in origins {
            let target = origin + u64::from(offset);
            if (scan..source.length()).contains(&target) && starts_a_preview(&source.read_up_to(target, 36)?) {
                let new_offset = (splices.moved(target) - new_origin) as u32;
                corrected.get_or_insert_with(|| block.to_vec())[at..at + 4].copy_from_slice(&tiff.encode(new_offset));
                break;
            }
        }
    }
    Ok(corrected)
}
