//! Exif: the three text fields that mirror IPTC properties, and the facts that the window needs.

mod conflicts;
mod listing;
pub mod rebuild;
pub mod tiff;
mod write;

use std::ops::Range;

pub use conflicts::{is_copy_of, is_filler};
use encoding_rs::WINDOWS_1252;
pub use listing::listing;
use tiff::{Entry, Tiff};
pub use write::sync_edits;

use super::{Block, Warning, printable};
use crate::metadata::date::Date;
use crate::metadata::{Fields, Value};
use crate::standard;

const MAKE_AND_MODEL: [u16; 2] = [0x010F, 0x0110];
const ORIENTATION: u16 = 0x0112;
/// Its offset and its length.
const THUMBNAIL: [u16; 2] = [0x0201, 0x0202];
const EXIF_DIRECTORY: u16 = 0x8769;
const DATE_TIME_ORIGINAL: u16 = 0x9003;
const OFFSET_TIME_ORIGINAL: u16 = 0x9011;
const MAKER_NOTE: u16 = 0x927C;
/// What stands between several creators in Artist.
const NAME_SEPARATOR: &str = "; ";

#[derive(Clone, Debug, Default)]
pub struct Exif {
    pub values: Fields,
    /// 1 to 8, as Exif numbers them.
    pub orientation: Option<u8>,
    /// When the shutter fired, in ISO 8601.
    pub captured: Option<String>,
    /// Make and model.
    pub camera: Vec<String>,
}

fn text(tiff: &Tiff, entries: &[Entry], tag: u16) -> Option<String> {
    let bytes = tiff.value(entries.iter().find(|entry| entry.tag == tag && entry.is_text())?)?;
    // Copyright may hold the photographer's and the editor's notice, and the first is " " if there is only the second.
    let first = bytes.split(|byte| *byte == 0).take(2).find(|part| *part != b" ")?;
    let text = str::from_utf8(first).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(first).0, Into::into);
    Some(printable(&text))
}

fn exif_directory(tiff: &Tiff, first: &[Entry]) -> Vec<Entry> {
    let pointer = first.iter().find(|entry| entry.tag == EXIF_DIRECTORY);
    pointer.and_then(|entry| tiff.directory(tiff.number(entry)? as usize)).unwrap_or_default()
}

pub fn read(bytes: &[u8], warnings: &mut Vec<Warning>) -> Exif {
    let Some((tiff, first)) = Tiff::open(bytes) else {
        warnings.push(Warning::Damaged(Block::Exif));
        return Exif::default();
    };
    let values = standard::properties().iter().filter_map(|property| {
        let text = text(&tiff, &first, property.exif?)?;
        let value = match property.list {
            Some(_) => Value::from_texts(property, text.split(NAME_SEPARATOR).map(str::trim)),
            None => Value::from_texts(property, [text]),
        };
        Some((property, value?))
    });
    let orientation = first.iter().find(|entry| entry.tag == ORIENTATION).and_then(|entry| tiff.number(entry));
    let camera = exif_directory(&tiff, &first);
    let captured = text(&tiff, &camera, DATE_TIME_ORIGINAL).and_then(|time| {
        let zone = text(&tiff, &camera, OFFSET_TIME_ORIGINAL).unwrap_or_default();
        Date::parse(&format!("{time}{zone}")).or_else(|_| Date::parse(&time)).ok()
    });
    Exif {
        values: values.collect(),
        orientation: orientation.filter(|number| (1..=8).contains(number)).map(|number| number as u8),
        camera: MAKE_AND_MODEL.iter().filter_map(|tag| text(&tiff, &first, *tag)).collect(),
        captured: captured.map(|date| date.to_string()),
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
