//! Exif: the tags that mirror IPTC properties, and the facts that the window needs.

mod conflicts;
mod listing;
pub mod rebuild;
mod tags;
pub mod tiff;
mod write;

use std::ops::Range;

pub use conflicts::is_copy_of;
pub use listing::listing;
pub use tags::Tags;
use tiff::{Entry, Tiff};
pub use write::{capture_time, following, with_values, writable_tags};

use super::mirrors::{MIRRORS, Mirrored, Place};
use super::{Block, Warning};
use crate::metadata::date::Date;

const MAKE_AND_MODEL: [u16; 2] = [0x010F, 0x0110];
const ORIENTATION: u16 = 0x0112;
/// Its offset and its length.
const THUMBNAIL: [u16; 2] = [0x0201, 0x0202];
const EXIF_DIRECTORY: u16 = 0x8769;
/// DateTimeOriginal, its offset from UTC and its fraction of a second.
pub const CAPTURE_TAGS: [u16; 3] = [0x9003, 0x9011, 0x9291];
const MAKER_NOTE: u16 = 0x927C;

#[derive(Clone, Default)]
pub struct Exif {
    pub mirrored: Vec<Mirrored>,
    /// 1 to 8, as Exif numbers them.
    pub orientation: Option<u8>,
    /// When the shutter fired.
    pub captured: Option<Date>,
    /// Make and model.
    pub camera: Vec<String>,
}

fn exif_directory(tiff: &Tiff, first: &[Entry]) -> Vec<Entry> {
    let pointer = first.iter().find(|entry| entry.tag == EXIF_DIRECTORY);
    pointer.and_then(|entry| tiff.directory(tiff.number(entry)? as usize)).unwrap_or_default()
}

fn captured(tags: &Tags) -> Option<Date> {
    let [time, zone, fraction] = CAPTURE_TAGS.map(|tag| tags.text(tag));
    let time = time?;
    let zone = zone.unwrap_or_default();
    let mut date = Date::parse(&format!("{time}{zone}")).or_else(|_| Date::parse(&time)).ok()?;
    if let (Some(clock), Some(fraction)) = (&mut date.time, fraction)
        && clock.second.is_some()
        && fraction.bytes().all(|byte| byte.is_ascii_digit())
    {
        clock.fraction = fraction;
    }
    Some(date)
}

pub fn read(bytes: &[u8], warnings: &mut Vec<Warning>) -> Exif {
    let Some(tags) = Tags::open(bytes) else {
        warnings.push(Warning::Damaged(Block::Exif));
        return Exif::default();
    };
    let mirrored = MIRRORS.iter().filter_map(|mirror| match mirror.place {
        Place::Exif(tag, _) if mirror.is_read() => mirror.read(&[tags.text(tag)?]),
        _ => None,
    });
    let orientation = tags.entry(ORIENTATION).and_then(|entry| tags.tiff.number(entry));
    Exif {
        mirrored: mirrored.collect(),
        orientation: orientation.filter(|number| (1..=8).contains(number)).map(|number| number as u8),
        camera: MAKE_AND_MODEL.iter().filter_map(|tag| tags.text(*tag)).collect(),
        captured: captured(&tags),
    }
}

/// The small JPEG that the second directory points to.
pub fn thumbnail(bytes: &[u8]) -> Option<&[u8]> {
    let (tiff, first) = Tiff::open(bytes)?;
    let second = tiff.directory(tiff.u32_at(first.last()?.value_at() + 4)? as usize)?;
    let [start, length] = THUMBNAIL.map(|tag| tiff.number(second.iter().find(|entry| entry.tag == tag)?));
    bytes.get(start? as usize..)?.get(..length? as usize)
}

/// Where the maker note lies in the block.
pub fn maker_note(bytes: &[u8]) -> Option<Range<usize>> {
    let (tiff, first) = Tiff::open(bytes)?;
    let declared = tiff.declared_range(exif_directory(&tiff, &first).iter().find(|entry| entry.tag == MAKER_NOTE)?)?;
    Some(declared.start.min(bytes.len())..declared.end.min(bytes.len()))
}
