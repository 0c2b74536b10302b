//! A TIFF or DNG without its blocks and chosen tags. What is kept stays at its offset and every other byte is zero,
//! so nothing survives in space that an earlier editor abandoned.

use std::ops::Range;

use super::directory::Directory;
use super::{BLOCK_TAGS, C2PA, DATA_TAGS, GPS_DIRECTORY, walk};
use crate::container::{ContainerError, Source};

const COMPRESSION: u16 = 259;
/// Its tables lie at offsets with no length.
const OLD_JPEG: u64 = 6;
/// Directories that are not walked, and private data: the interoperability directory, Photoshop's layers, the global
/// parameters, and DNG's maker data, original raw and extra profiles.
const OPAQUE: [u16; 6] = [40965, 37724, 400, 50740, 50828, 50933];

pub fn bare(
    source: &mut Source,
    bytes: &[u8],
    keeps: &dyn Fn(u16, u16, &[u8]) -> bool,
) -> Result<Vec<u8>, ContainerError> {
    let first = Directory::first(source, 0)?;
    let form = first.form;
    let directories = walk(source, first)?;
    let part = |range: &Range<u64>| bytes.get(usize::try_from(range.start).ok()?..usize::try_from(range.end).ok()?);
    let mut bare = Vec::new();
    let mut put = |at: u64, data: &[u8]| {
        let at = at as usize;
        bare.resize(bare.len().max(at + data.len()), 0);
        bare[at..at + data.len()].copy_from_slice(data);
    };
    put(0, part(&(0..form.header_length())).ok_or(ContainerError::Damaged)?);
    let positions: Vec<u64> = directories.iter().filter_map(|found| found.number(GPS_DIRECTORY)).collect();
    for directory in &directories {
        if positions.contains(&directory.place.start) && !keeps(GPS_DIRECTORY, 4, &[]) {
            continue;
        }
        if directory.number(COMPRESSION) == Some(OLD_JPEG) && directory.get(DATA_TAGS[2].0).is_none() {
            return Err(ContainerError::Damaged);
        }
        let mut entries = Vec::new();
        for entry in &directory.entries {
            let place = form.place(entry);
            let Some(value) = place.as_ref().map_or(Some(form.field(entry)), part) else { continue };
            let is_opaque = BLOCK_TAGS.contains(&entry.tag) || OPAQUE.contains(&entry.tag) || entry.tag == C2PA;
            if !is_opaque && keeps(entry.tag, entry.kind, value) {
                if let Some(place) = place {
                    put(place.start, value);
                }
                entries.push(*entry);
            }
        }
        for (starts, lengths) in DATA_TAGS {
            let starts = directory.numbers(source, starts)?;
            let lengths = directory.numbers(source, lengths)?;
            if lengths.len() < starts.len() {
                return Err(ContainerError::Damaged);
            }
            for (start, length) in starts.into_iter().zip(lengths) {
                put(start, part(&(start..start.saturating_add(length))).ok_or(ContainerError::Damaged)?);
            }
        }
        put(directory.place.start, &form.directory_bytes(&entries, directory.next));
    }
    Ok(bare)
}
