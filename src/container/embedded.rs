//! Choosing among the JPEG previews inside a file.

use std::io;
use std::ops::Range;

use super::{Container, Pixels, Source, big_endian};

/// Makers hide previews in their notes, each in its own way, but all near the start of the file.
const SEARCHED_BYTES: u64 = 16 << 20;
const MAX_CANDIDATES: usize = 64;
const MAX_SEGMENTS: usize = 256;
const MAX_PREVIEW_BYTES: u64 = 128 << 20;
/// With a preview of this many pixels at hand, a search is not worth its time.
const LARGE_ENOUGH: u64 = 1_000_000;

/// The pixels in the JPEG at this offset. Nothing for the lossless kind, which holds sensor data.
fn area(source: &mut Source, start: u64) -> io::Result<Option<u64>> {
    if source.read_up_to(start, 2)? != [0xFF, 0xD8] {
        return Ok(None);
    }
    let mut at = start + 2;
    for _ in 0..MAX_SEGMENTS {
        match source.read_up_to(at, 9)?[..] {
            [0xFF, 0xC0..=0xC2, _, _, 8, h1, h0, w1, w0] => {
                return Ok(Some(big_endian(&[h1, h0]) * big_endian(&[w1, w0])));
            }
            [0xFF, 0xC4 | 0xDB | 0xDD | 0xE0..=0xFE, high, low, ..] => at += 2 + big_endian(&[high, low]),
            _ => break,
        }
    }
    Ok(None)
}

/// The previews that a decoder can be tried on. A range may go on after its JPEG ends.
pub fn largest_first(container: &dyn Container, source: &mut Source) -> io::Result<Vec<Range<u64>>> {
    let contents = container.contents();
    let mut found = Vec::new();
    for range in container.previews().iter().take(MAX_CANDIDATES) {
        found.extend(area(source, range.start)?.map(|area| (area, range.clone())));
    }
    // A DNG declares all its previews, and its tiles of sensor data can pass for small ones.
    let may_hide_one = matches!(contents.pixels, Pixels::Raw | Pixels::Heif) && contents.format != "DNG";
    if may_hide_one && found.iter().all(|(area, _)| *area < LARGE_ENOUGH) {
        let head = source.read_up_to(0, SEARCHED_BYTES)?;
        let starts = memchr::memmem::find_iter(&head, b"\xFF\xD8\xFF").take(MAX_CANDIDATES);
        for start in starts.map(|start| start as u64) {
            found.extend(area(source, start)?.map(|area| (area, start..start + SEARCHED_BYTES)));
        }
    }
    found.sort_by_key(|(area, range)| (std::cmp::Reverse(*area), range.start));
    found.dedup_by_key(|(_, range)| range.start);
    let within = |range: Range<u64>| range.start..range.end.min(range.start + MAX_PREVIEW_BYTES).min(source.length());
    Ok(found.into_iter().map(|(_, range)| within(range)).filter(|range| !range.is_empty()).collect())
}
