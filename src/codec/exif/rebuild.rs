//! An Exif block made anew from chosen tags, so that no byte of the others is left. It has no thumbnail.

use super::EXIF_DIRECTORY;
use super::tiff::{Entry, Tiff, type_size};

pub const GPS_DIRECTORY: u16 = 0x8825;
const INTEROPERABILITY: u16 = 0xA005;
const SHORT: u16 = 3;
const LONG: u16 = 4;
/// With these limits the block fits a JPEG segment. Longer values are tables or private data.
const MAX_VALUE: usize = 4096;
const MAX_BYTES: usize = 60_000;
/// The tags of the first directory that describe the picture, rather than how a file stores it.
const DESCRIPTIVE: [u16; 24] = [
    270,
    271,
    272,
    274,
    282,
    283,
    296,
    305,
    306,
    315,
    318,
    319,
    529,
    531,
    18246,
    18249,
    33432,
    EXIF_DIRECTORY,
    GPS_DIRECTORY,
    40091,
    40092,
    40093,
    40094,
    40095,
];

pub struct Choice<'a> {
    /// Asked with each tag, its type and its value. Of the GPS directory, only the pointer is asked about.
    pub keeps: &'a dyn Fn(u16, u16, &[u8]) -> bool,
    /// New values for tags that hold one small number.
    pub numbers: &'a [(u16, u16)],
}

struct Builder<'a> {
    tiff: Tiff<'a>,
    choice: &'a Choice<'a>,
    block: Vec<u8>,
    room: usize,
}

impl Builder<'_> {
    fn short(&self, number: u16) -> [u8; 2] {
        if self.block[0] == b'M' { number.to_be_bytes() } else { number.to_le_bytes() }
    }

    /// The type and the value that a tag gets, in the directory that `parent` points to.
    fn value(&mut self, entry: &Entry, parent: Option<u16>) -> Option<(u16, Vec<u8>)> {
        let value = self.tiff.value(entry).filter(|value| value.len() <= MAX_VALUE)?;
        let is_offered = parent.is_some() || DESCRIPTIVE.contains(&entry.tag);
        if !is_offered || !(parent == Some(GPS_DIRECTORY) || (self.choice.keeps)(entry.tag, entry.kind, value)) {
            return None;
        }
        self.room = self.room.checked_sub(value.len() + 20)?;
        match (parent, entry.tag) {
            (None, EXIF_DIRECTORY | GPS_DIRECTORY) | (Some(EXIF_DIRECTORY), INTEROPERABILITY) => {
                let entries = self.tiff.directory(self.tiff.number(entry)? as usize)?;
                Some((LONG, self.directory(&entries, Some(entry.tag))?.to_vec()))
            }
            (_, EXIF_DIRECTORY | GPS_DIRECTORY | INTEROPERABILITY) => None,
            _ => Some(match self.choice.numbers.iter().find(|(tag, _)| *tag == entry.tag) {
                Some((_, number)) => (SHORT, self.short(*number).to_vec()),
                None => (entry.kind, value.to_vec()),
            }),
        }
    }

    /// Adds the values and then their directory, and says where that is. An empty one is left out.
    fn directory(&mut self, entries: &[Entry], parent: Option<u16>) -> Option<[u8; 4]> {
        let mut entries = entries.to_vec();
        entries.sort_by_key(|entry| entry.tag);
        entries.dedup_by_key(|entry| entry.tag);
        let mut rows = Vec::new();
        for entry in &entries {
            let Some((kind, mut value)) = self.value(entry, parent) else { continue };
            let count = self.tiff.encode((value.len() / type_size(kind)?) as u32);
            if value.len() > 4 {
                let offset = self.tiff.encode(self.block.len() as u32);
                self.block.append(&mut value);
                self.block.resize(self.block.len().next_multiple_of(2), 0);
                value.extend(offset);
            }
            value.resize(4, 0);
            rows.push([&self.short(entry.tag)[..], &self.short(kind), &count, &value].concat());
        }
        let offset = (!rows.is_empty()).then(|| self.tiff.encode(self.block.len() as u32))?;
        self.block.extend([&self.short(rows.len() as u16)[..], &rows.concat(), &[0; 4]].concat());
        Some(offset)
    }
}

/// Nothing if the block is damaged or no tag is left.
pub fn rebuilt(bytes: &[u8], choice: &Choice) -> Option<Vec<u8>> {
    let (tiff, first) = Tiff::open(bytes)?;
    let block = if bytes[0] == b'M' { b"MM\0*\0\0\0\0" } else { b"II*\0\0\0\0\0" }.to_vec();
    let mut builder = Builder { tiff, choice, block, room: MAX_BYTES };
    let offset = builder.directory(&first, None)?;
    builder.block[4..8].copy_from_slice(&offset);
    Some(builder.block)
}

/// Whether the block's GPS directory has a latitude or a longitude.
pub fn has_position(bytes: &[u8]) -> bool {
    let position = || {
        let (tiff, first) = Tiff::open(bytes)?;
        tiff.directory(tiff.number(first.iter().find(|entry| entry.tag == GPS_DIRECTORY)?)? as usize)
    };
    position().is_some_and(|entries| entries.iter().any(|entry| matches!((entry.tag, entry.kind), (2 | 4, 5 | 10))))
}
