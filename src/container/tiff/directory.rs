//! The directories of a TIFF or BigTIFF file, read from the file as they are needed.

use std::ops::Range;

use crate::codec::exif::tiff::type_size;
use crate::container::{ContainerError, Source, big_endian, little_endian, narrow};

#[derive(Clone, Copy)]
pub struct Form {
    pub is_big_endian: bool,
    /// The bytes in an offset or a count: 4, or 8 in BigTIFF.
    pub width: usize,
    /// Where in the file the header is, from which offsets count.
    pub origin: u64,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub tag: u16,
    pub kind: u16,
    pub count: u64,
    /// The value if it fits, or else its offset.
    pub field: Vec<u8>,
}

#[derive(Clone, Debug, Default)]
pub struct Directory {
    pub place: Range<u64>,
    pub entries: Vec<Entry>,
    pub next: u64,
}

impl Entry {
    pub fn length(&self) -> u64 {
        self.count.saturating_mul(type_size(self.kind).unwrap_or(0) as u64)
    }
}

impl Directory {
    pub fn get(&self, tag: u16) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.tag == tag)
    }
}

impl Form {
    /// The header at `origin`, and the directory that it points to.
    pub fn open(source: &mut Source, origin: u64) -> Result<(Self, Directory), ContainerError> {
        let header = source.read(origin..origin + 4)?;
        let width = if matches!(header[2..], [43, 0] | [0, 43]) { 8 } else { 4 };
        let form = Self { is_big_endian: header[0] == b'M', width, origin };
        let first = form.decode(&source.read(origin + width as u64..origin + 2 * width as u64)?);
        Ok((form, form.directory(source, first)?))
    }

    pub fn decode(self, bytes: &[u8]) -> u64 {
        if self.is_big_endian { big_endian(bytes) } else { little_endian(bytes) }
    }

    pub fn encode(self, number: u64, width: usize) -> Vec<u8> {
        let bytes =
            if self.is_big_endian { &number.to_be_bytes()[8 - width..] } else { &number.to_le_bytes()[..width] };
        bytes.to_vec()
    }

    pub fn offset(self, at: u64) -> Result<Vec<u8>, ContainerError> {
        Ok(self.encode(if self.width == 4 { narrow(at)?.into() } else { at }, self.width))
    }

    fn count_width(self) -> usize {
        if self.width == 4 { 2 } else { 8 }
    }

    pub fn directory_length(self, entries: u64) -> u64 {
        entries.saturating_mul(4 + 2 * self.width as u64).saturating_add((self.count_width() + self.width) as u64)
    }

    pub fn directory(self, source: &mut Source, offset: u64) -> Result<Directory, ContainerError> {
        source.count_part()?;
        let start = self.origin.saturating_add(offset);
        let count = self.decode(&source.read_up_to(start, self.count_width() as u64)?);
        if offset < 2 * self.width as u64 || count > u16::MAX.into() {
            return Err(ContainerError::Damaged);
        }
        let place = start..start.saturating_add(self.directory_length(count));
        let bytes = source.block(place.clone())?;
        let (rows, next) = bytes[self.count_width()..].split_at(bytes.len() - self.count_width() - self.width);
        let entry = |row: &[u8]| Entry {
            tag: self.decode(&row[..2]) as u16,
            kind: self.decode(&row[2..4]) as u16,
            count: self.decode(&row[4..4 + self.width]),
            field: row[4 + self.width..].to_vec(),
        };
        Ok(Directory {
            place,
            entries: rows.chunks_exact(4 + 2 * self.width).map(entry).collect(),
            next: self.decode(next),
        })
    }

    pub fn directory_bytes(self, entries: &[Entry], next: u64) -> Vec<u8> {
        let mut bytes = self.encode(entries.len() as u64, self.count_width());
        for Entry { tag, kind, count, field } in entries {
            bytes.extend([self.encode((*tag).into(), 2), self.encode((*kind).into(), 2)].concat());
            bytes.extend(self.encode(*count, self.width));
            bytes.extend(field);
        }
        [bytes, self.encode(next, self.width)].concat()
    }

    /// The field for a value that is short enough to stand in its entry.
    pub fn inline(self, value: &[u8]) -> Option<Vec<u8>> {
        Some([value, &vec![0; self.width.checked_sub(value.len())?]].concat())
    }

    /// Where a value lies that is too long for its entry.
    pub fn place(self, entry: &Entry) -> Option<Range<u64>> {
        let start = self.origin.saturating_add(self.decode(&entry.field));
        (entry.length() > self.width as u64).then(|| start..start.saturating_add(entry.length()))
    }

    /// Nothing, if the value lies outside the file.
    pub fn value(self, source: &mut Source, entry: &Entry) -> Result<Option<Vec<u8>>, ContainerError> {
        match self.place(entry) {
            Some(place) if place.end > source.length() => Ok(None),
            Some(place) => source.block(place).map(Some),
            None => Ok(Some(entry.field[..entry.length() as usize].to_vec())),
        }
    }

    /// A tag's whole numbers; fractions are rounded down.
    pub fn numbers(self, source: &mut Source, directory: &Directory, tag: u16) -> Result<Vec<u64>, ContainerError> {
        let Some(entry) = directory.get(tag) else { return Ok(Vec::new()) };
        let bytes = self.value(source, entry)?.unwrap_or_default();
        let number = |bytes: &[u8]| match entry.kind {
            5 => self.decode(&bytes[..4]).checked_div(self.decode(&bytes[4..])).unwrap_or(0),
            _ => self.decode(bytes),
        };
        Ok(bytes.chunks_exact(type_size(entry.kind).unwrap_or(1)).map(number).collect())
    }

    /// A tag's one whole number.
    pub fn number(self, directory: &Directory, tag: u16) -> Option<u64> {
        let entry = directory.get(tag).filter(|entry| entry.count == 1)?;
        Some(self.decode(entry.field.get(..type_size(entry.kind)?)?))
    }
}
