//! The one parser of TIFF directories (TIFF 6.0, section 2, and BigTIFF).
//!
//! [`Form`] knows how headers and entries are spelled. [`Tiff`] uses it on a block that is wholly in memory, and the
//! TIFF container on the parts that it reads from a file.

use std::ops::Range;

const SHORT: u16 = 3;
const BIG_TIFF: u64 = 43;
/// The bytes in an offset or a count.
pub const CLASSIC_WIDTH: usize = 4;
pub const BIG_WIDTH: usize = 8;

/// How a file or a block spells its numbers.
#[derive(Clone, Copy)]
pub struct Form {
    pub is_big_endian: bool,
    /// The bytes in an offset or a count.
    pub width: usize,
    /// Where the header is, from which offsets count.
    pub origin: u64,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Entry {
    pub tag: u16,
    pub kind: u16,
    pub count: u64,
    /// Starts with the value if it fits the form's width, or else with its offset.
    pub field: [u8; BIG_WIDTH],
    /// Where the entry itself is, in the bytes from which it was read.
    pub at: usize,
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

impl Entry {
    /// BYTE, ASCII, UNDEFINED, or Exif 3's UTF-8.
    pub fn is_text(&self) -> bool {
        matches!(self.kind, 1 | 2 | 7 | 129)
    }

    /// The bytes in the value. A type that is not known has none.
    pub fn length(&self) -> u64 {
        self.count.saturating_mul(type_size(self.kind).unwrap_or(0) as u64)
    }

    /// Where the count is; the value or its offset follows.
    pub fn count_at(&self) -> usize {
        self.at + 4
    }

    /// Where the value or its offset is in an Exif block, which is never BigTIFF.
    pub fn value_at(&self) -> usize {
        self.count_at() + CLASSIC_WIDTH
    }
}

impl Form {
    /// The form of the header that the bytes start with, and the offset of its first directory. Raws put numbers of
    /// their own in the place of 42, so any version is taken.
    pub fn of_header(bytes: &[u8], origin: u64) -> Option<(Self, u64)> {
        let is_big_endian = match bytes.first_chunk()? {
            b"MM" => true,
            b"II" => false,
            _ => return None,
        };
        let mut form = Self { is_big_endian, width: CLASSIC_WIDTH, origin };
        if form.number_at(bytes, 2, 2)? == BIG_TIFF {
            form.width = BIG_WIDTH;
        }
        Some((form, form.number_at(bytes, form.width, form.width)?))
    }

    pub fn header_length(self) -> u64 {
        2 * self.width as u64
    }

    /// The number that up to eight bytes spell.
    pub fn decode(self, bytes: &[u8]) -> u64 {
        let push = |number: u64, byte: &u8| number << 8 | u64::from(*byte);
        if self.is_big_endian { bytes.iter().fold(0, push) } else { bytes.iter().rfold(0, push) }
    }

    fn number_at(self, bytes: &[u8], at: usize, width: usize) -> Option<u64> {
        Some(self.decode(bytes.get(at..)?.get(..width)?))
    }

    pub fn encode(self, number: u64, width: usize) -> Vec<u8> {
        let bytes =
            if self.is_big_endian { &number.to_be_bytes()[8 - width..] } else { &number.to_le_bytes()[..width] };
        bytes.to_vec()
    }

    /// The bytes in the number of entries, with which a directory starts.
    pub fn count_width(self) -> usize {
        if self.width == CLASSIC_WIDTH { 2 } else { 8 }
    }

    fn entry_length(self) -> usize {
        4 + 2 * self.width
    }

    /// The bytes in a directory, from its count to the offset of the next one.
    pub fn directory_length(self, entries: u64) -> u64 {
        entries.saturating_mul(self.entry_length() as u64).saturating_add((self.count_width() + self.width) as u64)
    }

    /// The entries of the directory that starts at `at`. One that is cut short has fewer than it says.
    pub fn entries(self, bytes: &[u8], at: usize) -> Option<Vec<Entry>> {
        let count = self.number_at(bytes, at, self.count_width())?.min(u16::MAX.into()) as usize;
        let start = at + self.count_width();
        let entry = |(index, row): (usize, &[u8])| {
            let mut field = [0; BIG_WIDTH];
            field[..self.width].copy_from_slice(&row[4 + self.width..]);
            Entry {
                tag: self.decode(&row[..2]) as u16,
                kind: self.decode(&row[2..4]) as u16,
                count: self.decode(&row[4..4 + self.width]),
                field,
                at: start + index * self.entry_length(),
            }
        };
        Some(bytes[start..].chunks_exact(self.entry_length()).take(count).enumerate().map(entry).collect())
    }

    pub fn directory_bytes(self, entries: &[Entry], next: u64) -> Vec<u8> {
        let mut bytes = self.encode(entries.len() as u64, self.count_width());
        for entry in entries {
            bytes.extend(self.encode(entry.tag.into(), 2));
            bytes.extend(self.encode(entry.kind.into(), 2));
            bytes.extend(self.encode(entry.count, self.width));
            bytes.extend(self.field(entry));
        }
        bytes.extend(self.encode(next, self.width));
        bytes
    }

    /// The entry's value if it fits there, or else its offset.
    pub fn field(self, entry: &Entry) -> &[u8] {
        &entry.field[..self.width]
    }

    /// Where that field is, in the bytes from which the entry was read.
    pub fn field_at(self, entry: &Entry) -> usize {
        entry.count_at() + self.width
    }

    /// The field for a value that is short enough to stand in its entry.
    pub fn inline(self, value: &[u8]) -> Option<[u8; BIG_WIDTH]> {
        let mut field = [0; BIG_WIDTH];
        field[..self.width].get_mut(..value.len())?.copy_from_slice(value);
        Some(field)
    }

    /// The field for a value that lies at an offset. `None` if the offset is too large for this form.
    pub fn pointer(self, offset: u64) -> Option<[u8; BIG_WIDTH]> {
        if self.width == CLASSIC_WIDTH && offset > u32::MAX.into() {
            return None;
        }
        self.inline(&self.encode(offset, self.width))
    }

    /// Where a value lies that is too long for its entry. That may be outside the file.
    pub fn place(self, entry: &Entry) -> Option<Range<u64>> {
        if entry.length() <= self.width as u64 {
            return None;
        }
        let start = self.origin.saturating_add(self.decode(self.field(entry)));
        Some(start..start.saturating_add(entry.length()))
    }
}

/// An Exif block.
#[derive(Clone, Copy)]
pub struct Tiff<'a> {
    bytes: &'a [u8],
    form: Form,
}

impl<'a> Tiff<'a> {
    /// The block and its first directory.
    pub fn open(bytes: &'a [u8]) -> Option<(Self, Vec<Entry>)> {
        let (form, first) = Form::of_header(bytes, 0).filter(|(form, _)| form.width == CLASSIC_WIDTH)?;
        let tiff = Self { bytes, form };
        Some((tiff, tiff.directory(first as usize)?))
    }

    pub fn u32_at(&self, at: usize) -> Option<u32> {
        Some(self.form.number_at(self.bytes, at, 4)? as u32)
    }

    pub fn encode(&self, number: u32) -> [u8; 4] {
        if self.form.is_big_endian { number.to_be_bytes() } else { number.to_le_bytes() }
    }

    /// The entries that are there; a directory that is cut short has fewer than it says.
    pub fn directory(&self, at: usize) -> Option<Vec<Entry>> {
        self.form.entries(self.bytes, at)
    }

    /// Where the entry says its value is, which may be outside the block.
    pub fn declared_range(&self, entry: &Entry) -> Option<Range<usize>> {
        type_size(entry.kind)?;
        match self.form.place(entry) {
            Some(place) => Some(place.start.try_into().ok()?..place.end.try_into().ok()?),
            None => Some(entry.value_at()..entry.value_at() + entry.length() as usize),
        }
    }

    pub fn value(&self, entry: &Entry) -> Option<&'a [u8]> {
        self.bytes.get(self.declared_range(entry)?)
    }

    /// Writers give pointers all sorts of types, so whatever is not a SHORT is read as a LONG.
    pub fn number(&self, entry: &Entry) -> Option<u32> {
        let width = if entry.kind == SHORT { 2 } else { 4 };
        Some(self.form.number_at(self.bytes, entry.value_at(), width)? as u32)
    }
}

#[cfg(test)]
#[test]
fn a_directory_reads_back_in_every_form_and_a_cut_one_gives_its_whole_entries() {
    for (is_big_endian, width) in [(true, CLASSIC_WIDTH), (false, CLASSIC_WIDTH), (true, BIG_WIDTH), (false, BIG_WIDTH)]
    {
        let form = Form { is_big_endian, width, origin: 10 };
        let short = Entry { tag: 256, kind: 2, count: 3, field: form.inline(b"ab\0").unwrap(), at: 0 };
        let long = Entry { tag: 270, kind: 2, count: 9, field: form.pointer(500).unwrap(), at: 0 };
        let bytes = form.directory_bytes(&[short, long], 0);
        assert_eq!(bytes.len() as u64, form.directory_length(2));
        let read = form.entries(&bytes, 0).unwrap();
        let places: Vec<_> = read.iter().map(|entry| (entry.tag, form.place(entry))).collect();
        assert_eq!(places, [(256, None), (270, Some(510..519))]);
        assert_eq!(&bytes[form.field_at(&read[0])..][..3], b"ab\0");
        assert_eq!(form.entries(&bytes[..bytes.len() - width - 1], 0).unwrap().len(), 1);
        assert_eq!(form.pointer(1 << 32).is_some(), width == BIG_WIDTH);
    }
}
