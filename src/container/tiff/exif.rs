//! A TIFF file's own directories are its Exif. This gathers them into a block like that of other containers.

use std::collections::BTreeMap;

use super::directory::Directory;
use super::{EXIF_DIRECTORY, GPS_DIRECTORY, INTEROPERABILITY_DIRECTORY, SUB_DIRECTORIES};
use crate::codec::exif::tiff::{CLASSIC_WIDTH, Entry, Form, Tiff};
use crate::codec::exif::writable_tags;
use crate::container::{ContainerError, Source};

/// Longer values are tables, profiles and other blocks, which are not camera data.
const MAX_VALUE: u64 = 512;
const MAX_TAGS: usize = 1000;
const LONG: u16 = 4;
/// Their offsets would mean nothing in the block.
const POINTERS: [u16; 4] = [SUB_DIRECTORIES, EXIF_DIRECTORY, GPS_DIRECTORY, INTEROPERABILITY_DIRECTORY];

type Field = (Entry, Vec<u8>);

/// The tags of each directory that the block gets.
#[derive(Default)]
pub struct Gathered {
    pub first: Vec<Field>,
    pub camera: Vec<Field>,
    pub position: Vec<Field>,
    /// This directory says whether the picture is in Adobe RGB.
    pub interoperability: Vec<Field>,
}

pub fn fields(source: &mut Source, directory: Option<&Directory>) -> Result<Vec<Field>, ContainerError> {
    let Some(directory) = directory else { return Ok(Vec::new()) };
    let is_wanted = |entry: &&Entry| {
        (entry.length() <= MAX_VALUE || is_writable(entry.tag))
            && matches!(entry.kind, 1..=12 | 129)
            && !POINTERS.contains(&entry.tag)
            && !super::BLOCK_TAGS.contains(&entry.tag)
    };
    let mut fields = Vec::new();
    for entry in directory.entries.iter().filter(is_wanted).take(MAX_TAGS) {
        fields.extend(directory.value(source, entry)?.map(|value| (*entry, value)));
    }
    Ok(fields)
}

/// Adds the values and then their directory, and says where that is.
fn append(block: &mut Vec<u8>, form: Form, fields: Vec<Field>) -> Vec<u8> {
    let mut entries = Vec::new();
    for (mut entry, value) in fields {
        if let Some(field) = form.inline(&value) {
            entry.field = field;
        } else {
            // The limit on a file's metadata keeps the block far below the largest offset.
            entry.field = form.pointer(block.len() as u64).unwrap_or_default();
            block.extend(value);
        }
        entries.push(entry);
    }
    let offset = form.encode(block.len() as u64, CLASSIC_WIDTH);
    block.extend(form.directory_bytes(&entries, 0));
    offset
}

impl Gathered {
    pub fn into_block(mut self, is_big_endian: bool) -> Vec<u8> {
        let form = Form { is_big_endian, width: CLASSIC_WIDTH, origin: 0 };
        let mut block = if is_big_endian { b"MM\0*\0\0\0\0" } else { b"II*\0\0\0\0\0" }.to_vec();
        let pointer = |tag| Entry { tag, kind: LONG, count: 1, ..Entry::default() };
        if !self.interoperability.is_empty() {
            self.camera.push((pointer(INTEROPERABILITY_DIRECTORY), append(&mut block, form, self.interoperability)));
        }
        self.first.push((pointer(EXIF_DIRECTORY), append(&mut block, form, self.camera)));
        if !self.position.is_empty() {
            self.first.push((pointer(GPS_DIRECTORY), append(&mut block, form, self.position)));
        }
        let offset = append(&mut block, form, self.first);
        block[4..8].copy_from_slice(&offset);
        block
    }
}

/// Whether the tag repeats a property or holds the capture time, so that a save may change it.
pub fn is_writable(tag: u16) -> bool {
    writable_tags().any(|writable| writable == tag)
}

/// The directory that a tag is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Home {
    First,
    Camera,
}

/// The type and the bytes of each tag.
type Values<'a> = BTreeMap<(Home, u16), (u16, &'a [u8])>;

/// The tags of such a block that a save may change. Of a tag that is repeated, the first counts.
pub fn writable_values(block: &[u8]) -> Option<Values<'_>> {
    let (tiff, first) = Tiff::open(block)?;
    let pointer = first.iter().find(|entry| entry.tag == EXIF_DIRECTORY);
    let camera = pointer.and_then(|entry| tiff.directory(tiff.number(entry)? as usize)).unwrap_or_default();
    let mut values = Values::new();
    for (home, entries) in [(Home::First, first), (Home::Camera, camera)] {
        for entry in entries.iter().filter(|entry| is_writable(entry.tag)) {
            if let Some(bytes) = tiff.value(entry) {
                values.entry((home, entry.tag)).or_insert((entry.kind, bytes));
            }
        }
    }
    Some(values)
}
