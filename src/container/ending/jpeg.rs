//! The end of a JPEG, and of the further pictures and the video that phones put after it.

use memchr::memmem;

use super::{CHUNK, Ending, SHORTEST, of_boxes, zeros_at_end};
use crate::container::jpeg::trailers;
use crate::container::{ContainerError, Source, big_endian};

const END_OF_IMAGE: u8 = 0xD9;
const START_OF_SCAN: u8 = 0xDA;
/// A further picture starts with one of these segments.
const PICTURE_STARTS: [&[u8]; 4] = [b"\xFF\xD8\xFF\xE0", b"\xFF\xD8\xFF\xE1", b"\xFF\xD8\xFF\xE2", b"\xFF\xD8\xFF\xDB"];
/// Samsung's trailer starts with a named record, and ends with a directory of its records.
const SAMSUNG_RECORDS: [&[u8]; 2] = [b"Image_UTC_Data", b"MotionPhoto_Data"];
const SAMSUNG_END: &[u8] = b"SEFT";

pub fn ending(source: &mut Source) -> Result<Ending, ContainerError> {
    let length = source.length();
    // A thumbnail has an end marker of its own, so only one that follows the main picture's header counts.
    let Some(scan) = find_marker(source, 2, START_OF_SCAN)? else { return Ok(Ending::Missing) };
    let last = source.read(length - 4..length)?;
    if last.ends_with(&[0xFF, END_OF_IMAGE]) || last == SAMSUNG_END || trailers::chain(source, scan)?.1 < length {
        return Ok(Ending::Present);
    }
    let mut inside_picture = scan;
    loop {
        let Some(marker) = find_marker(source, inside_picture, END_OF_IMAGE)? else { return Ok(Ending::Missing) };
        let end = marker + 2;
        if zeros_at_end(source, length - end)? == length - end {
            // Some cameras pad their files.
            return Ok(Ending::Present);
        }
        let next = source.read_up_to(end, CHUNK)?;
        let picture = PICTURE_STARTS.iter().filter_map(|start| memmem::find(&next, start)).min();
        let before_picture = &next[..picture.unwrap_or(next.len())];
        if SAMSUNG_RECORDS.iter().any(|name| memmem::find(before_picture, name).is_some()) {
            return Ok(Ending::Missing);
        }
        if let Some(name) = memmem::find(before_picture, b"ftyp").filter(|name| *name >= 4) {
            return of_boxes(source, end + name as u64 - 4);
        }
        // A few stray bytes may look like the start of a picture.
        let Some(picture) = picture.filter(|start| length - end - *start as u64 >= SHORTEST as u64) else {
            return Ok(Ending::Unknown);
        };
        inside_picture = end + picture as u64 + 2;
    }
}

/// Finds the next marker of one kind. It steps over segments, whose data may hold anything, and through scans.
fn find_marker(source: &mut Source, mut at: u64, wanted: u8) -> Result<Option<u64>, ContainerError> {
    // In a header the next marker comes at once, so a long read pays only inside a scan.
    let mut read_length = 4;
    loop {
        let bytes = source.read_up_to(at, read_length)?;
        // In a scan, 0xFF is followed by a zero or a restart marker. It is also a fill byte.
        let is_marker = |found: &usize| !matches!(bytes.get(found + 1), None | Some(0..=1 | 0xD0..=0xD8 | 0xFF));
        let Some(found) = memchr::memchr_iter(0xFF, &bytes).find(is_marker) else {
            if (bytes.len() as u64) < read_length {
                return Ok(None);
            }
            at += read_length - 1;
            read_length = CHUNK;
            continue;
        };
        at += found as u64;
        if bytes[found + 1] == wanted {
            return Ok(Some(at));
        }
        if bytes[found + 1] == END_OF_IMAGE {
            // The file has an end but no picture, so it is damaged rather than incomplete.
            return Err(ContainerError::UnknownFormat);
        }
        source.count_part()?;
        at += 2 + big_endian(&source.read(at + 2..at + 4)?);
        read_length = 4;
    }
}
