//! The colour space that Exif declares. A camera that is set to Adobe RGB embeds no profile (DCF 2.0, option files).

use crate::codec::exif::tiff::{Entry, Tiff};

const PRIMARIES: u16 = 0x013F;
const EXIF_DIRECTORY: u16 = 0x8769;
const COLOUR_SPACE: u16 = 0xA001;
const INTEROPERABILITY_DIRECTORY: u16 = 0xA005;
const INTEROPERABILITY_INDEX: u16 = 1;
const SRGB: u32 = 1;
/// This number is not in the standard, but some cameras write it.
const ADOBE_RGB: u32 = 2;
/// The x and y of Adobe RGB's red, green and blue, in hundredths.
const ADOBE_PRIMARIES: [u64; 6] = [64, 33, 21, 71, 15, 6];

fn find(entries: &[Entry], tag: u16) -> Option<&Entry> {
    entries.iter().find(|entry| entry.tag == tag)
}

fn subdirectory(tiff: &Tiff, entries: &[Entry], tag: u16) -> Vec<Entry> {
    find(entries, tag).and_then(|pointer| tiff.directory(tiff.number(pointer)? as usize)).unwrap_or_default()
}

fn primaries(tiff: &Tiff, first: &[Entry]) -> Option<Vec<u64>> {
    let range = tiff.declared_range(find(first, PRIMARIES).filter(|entry| entry.count == 6)?)?;
    let hundredths = |at: usize| (u64::from(tiff.u32_at(at)?) * 100).checked_div(tiff.u32_at(at + 4)?.into());
    range.step_by(8).map(hundredths).collect()
}

pub fn declares_adobe_rgb(block: &[u8]) -> bool {
    let Some((tiff, first)) = Tiff::open(block) else { return false };
    let camera = subdirectory(&tiff, &first, EXIF_DIRECTORY);
    match find(&camera, COLOUR_SPACE).and_then(|entry| tiff.number(entry)) {
        // An editor that converts a picture changes this tag, but may leave the others behind.
        Some(SRGB) => false,
        Some(ADOBE_RGB) => true,
        _ => {
            let rules = subdirectory(&tiff, &camera, INTEROPERABILITY_DIRECTORY);
            let index = find(&rules, INTEROPERABILITY_INDEX).and_then(|entry| tiff.value(entry));
            index.is_some_and(|index| index.starts_with(b"R03"))
                || primaries(&tiff, &first).is_some_and(|found| found == ADOBE_PRIMARIES)
        }
    }
}
