//! The TIFF directories inside a block that is wholly in memory (TIFF 6.0, section 2).

use std::ops::Range;

const ENTRY_SIZE: usize = 12;

#[derive(Clone, Copy)]
pub struct Tiff<'a> {
    bytes: &'a [u8],
    big_endian: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub tag: u16,
    pub kind: u16,
    pub count: u32,
    /// Where the entry itself is.
    pub at: usize,
}

impl Entry {
    /// BYTE, ASCII, UNDEFINED, or Exif 3's UTF-8.
    pub fn is_text(&self) -> bool {
        matches!(self.kind, 1 | 2 | 7 | 129)
    }

    /// Where the count is; the value or its offset follows.
    pub fn count_at(&self) -> usize {
        self.at + 4
    }

    pub fn value_at(&self) -> usize {
        self.at + 8
    }
}

/// The bytes in one value of a TIFF type.
pub fn type_size(kind: u16) -> Option<usize> {
    match kind {
        1 | 2 | 6 | 7 | 129 => Some(1),
        3 | 8 => Some(2),
        4 | 9 | 11 | 13 => Some(4),
        5 | 10 | 12 | 16..=18 => Some(8),
        _ => None,
    }
}

impl<'a> Tiff<'a> {
    /// The block and its first directory.
    pub fn open(bytes: &'a [u8]) -> Option<(Self, Vec<Entry>)> {
        let big_endian = match bytes.first_chunk()? {
            b"MM" => true,
            b"II" => false,
            _ => return None,
        };
        let tiff = Self { bytes, big_endian };
        Some((tiff, tiff.directory(tiff.u32_at(4)? as usize)?))
    }

    fn u16_at(&self, at: usize) -> Option<u16> {
        let bytes = *self.bytes.get(at..)?.first_chunk()?;
        Some(if self.big_endian { u16::from_be_bytes(bytes) } else { u16::from_le_bytes(bytes) })
    }

    pub fn u32_at(&self, at: usize) -> Option<u32> {
        let bytes = *self.bytes.get(at..)?.first_chunk()?;
        Some(if self.big_endian { u32::from_be_bytes(bytes) } else { u32::from_le_bytes(bytes) })
    }

    pub fn encode(&self, number: u32) -> [u8; 4] {
        if self.big_endian { number.to_be_bytes() } else { number.to_le_bytes() }
    }

    /// The entries that are there; a directory that is cut short has fewer than it says.
    pub fn directory(&self, at: usize) -> Option<Vec<Entry>> {
        let entry = |index: usize| {
            let at = at + 2 + index * ENTRY_SIZE;
            self.u32_at(at + 8)?;
            Some(Entry { tag: self.u16_at(at)?, kind: self.u16_at(at + 2)?, count: self.u32_at(at + 4)?, at })
        };
        Some((0..usize::from(self.u16_at(at)?)).map_while(entry).collect())
    }

    /// Where the entry says its value is, which may be outside the block.
    pub fn declared_range(&self, entry: &Entry) -> Option<Range<usize>> {
        let length = type_size(entry.kind)?.checked_mul(entry.count as usize)?;
        let start = if length <= 4 { entry.value_at() } else { self.u32_at(entry.value_at())? as usize };
        Some(start..start.checked_add(length)?)
    }

    pub fn value(&self, entry: &Entry) -> Option<&'a [u8]> {
        self.bytes.get(self.declared_range(entry)?)
    }

    pub fn number(&self, entry: &Entry) -> Option<u32> {
        match entry.kind {
            3 => self.u16_at(entry.value_at()).map(u32::from),
            _ => self.u32_at(entry.value_at()),
        }
    }
}
