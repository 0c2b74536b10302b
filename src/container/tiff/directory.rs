//! Reads the directories and values of a TIFF or BigTIFF from the file as they are needed, within the file's limits.

use std::ops::Range;

use crate::codec::exif::tiff::{BIG_WIDTH, Entry, Form, type_size};
use crate::container::{ContainerError, Source};

const RATIONAL: u16 = 5;

#[derive(Clone)]
pub struct Directory {
    pub form: Form,
    pub place: Range<u64>,
    pub entries: Vec<Entry>,
    pub next: u64,
}

impl Directory {
    /// The directory that the header at `origin` points to.
    pub fn first(source: &mut Source, origin: u64) -> Result<Self, ContainerError> {
        let header = source.read_up_to(origin, 2 * BIG_WIDTH as u64)?;
        let (form, offset) = Form::of_header(&header, origin).ok_or(ContainerError::Damaged)?;
        Self::read(source, form, offset)
    }

    /// A save writes a directory anew, so one that is cut short counts as damaged.
    pub fn read(source: &mut Source, form: Form, offset: u64) -> Result<Self, ContainerError> {
        source.count_part()?;
        let start = form.origin.saturating_add(offset);
        let count = form.decode(&source.read_up_to(start, form.count_width() as u64)?);
        if offset < form.header_length() || count > u16::MAX.into() {
            return Err(ContainerError::Damaged);
        }
        let place = start..start.saturating_add(form.directory_length(count));
        let bytes = source.block(place.clone())?;
        let entries = form.entries(&bytes, 0).ok_or(ContainerError::Damaged)?;
        Ok(Self { form, place, entries, next: form.decode(&bytes[bytes.len() - form.width..]) })
    }

    pub fn get(&self, tag: u16) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.tag == tag)
    }

    /// `None` if the value lies outside the file.
    pub fn value(&self, source: &mut Source, entry: &Entry) -> Result<Option<Vec<u8>>, ContainerError> {
        match self.form.place(entry) {
            Some(place) if place.end > source.length() => Ok(None),
            Some(place) => source.block(place).map(Some),
            None => Ok(Some(entry.field[..entry.length() as usize].to_vec())),
        }
    }

    /// A tag's whole numbers; fractions are rounded down.
    pub fn numbers(&self, source: &mut Source, tag: u16) -> Result<Vec<u64>, ContainerError> {
        let Some(entry) = self.get(tag) else { return Ok(Vec::new()) };
        let bytes = self.value(source, entry)?.unwrap_or_default();
        let number = |bytes: &[u8]| match entry.kind {
            RATIONAL => self.form.decode(&bytes[..4]).checked_div(self.form.decode(&bytes[4..])).unwrap_or(0),
            _ => self.form.decode(bytes),
        };
        Ok(bytes.chunks_exact(type_size(entry.kind).unwrap_or(1)).map(number).collect())
    }

    /// A tag's one whole number.
    pub fn number(&self, tag: u16) -> Option<u64> {
        let entry = self.get(tag).filter(|entry| entry.count == 1)?;
        Some(self.form.decode(self.form.field(entry).get(..type_size(entry.kind)?)?))
    }
}
