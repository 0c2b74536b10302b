//! Offsets in a TIFF are absolute and maker notes hold their own, so no picture data ever moves.
//! A value is rewritten where it is if it fits, and otherwise goes to the end. What is already at the end
//! is taken off first, so that saving often does not grow the file.

use std::collections::BTreeMap;
use std::ops::Range;

use super::directory::Directory;
use super::exif::{self, Home};
use super::{BLOCK_TAGS, EXIF_DIRECTORY, HEADER, IIM, RESOURCES, Tiff, XMP, trailers};
use crate::codec::exif::tiff::{BIG_WIDTH, Entry, Form, type_size};
use crate::codec::exif::writable_tags;
use crate::container::{Blocks, ContainerError, Source, Splices, overlap};

const BYTE: u16 = 1;
const LONG: u16 = 4;
const UNDEFINED: u16 = 7;
const BIG_POINTER: u16 = 18;

/// Something that a save may move.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Directory(Home),
    Value(Home, u16),
}

struct NewValue {
    /// The type that the tag gets if the directory lacks it.
    kind: u16,
    bytes: Vec<u8>,
}

/// A tag without a new value is removed.
type Changes = BTreeMap<(Home, u16), Option<NewValue>>;

/// Finds places for new values and directories.
struct Writer {
    form: Form,
    splices: Splices,
    /// Where the parts lie that may be overwritten.
    spaces: BTreeMap<Part, Range<u64>>,
    /// The new end of the file, and where it starts.
    tail: Vec<u8>,
    tail_start: u64,
}

/// The directory's entry for a tag. If it has none, one is added in the order of the tags.
fn entry_for(entries: &mut Vec<Entry>, tag: u16, kind: u16) -> &mut Entry {
    let index = entries.iter().position(|entry| entry.tag == tag).unwrap_or_else(|| {
        let index = entries.iter().position(|entry| entry.tag > tag).unwrap_or(entries.len());
        entries.insert(index, Entry { tag, kind, ..Entry::default() });
        index
    });
    &mut entries[index]
}

impl Writer {
    fn end(&self) -> u64 {
        self.tail_start + self.tail.len() as u64
    }

    fn pointer(&self, offset: u64) -> Result<[u8; BIG_WIDTH], ContainerError> {
        self.form.pointer(offset).ok_or(ContainerError::TooLong)
    }

    /// Overwrites a part's old bytes with zeros, and returns where they were.
    fn erase(&mut self, part: Part) -> Option<Range<u64>> {
        let space = self.spaces.remove(&part)?;
        self.splices.erase(space.clone());
        Some(space)
    }

    /// Puts a part's new bytes in its old place if they fit, or else at the end. Returns their offset.
    fn place(&mut self, part: Part, mut bytes: Vec<u8>) -> u64 {
        if let Some(room) = self.erase(part).filter(|space| space.end - space.start >= bytes.len() as u64) {
            bytes.resize((room.end - room.start) as usize, 0);
            self.splices.revise(room.clone(), bytes);
            return room.start;
        }
        let offset = self.end();
        bytes.resize(bytes.len().next_multiple_of(2), 0);
        self.tail.extend(bytes);
        offset
    }

    fn change(
        &mut self,
        entries: &mut Vec<Entry>,
        home: Home,
        tag: u16,
        new: Option<NewValue>,
    ) -> Result<(), ContainerError> {
        let part = Part::Value(home, tag);
        let Some(NewValue { kind, mut bytes }) = new else {
            self.erase(part);
            entries.retain(|entry| entry.tag != tag);
            return Ok(());
        };
        let entry = entry_for(entries, tag, kind);
        if type_size(entry.kind).is_none() {
            entry.kind = UNDEFINED;
        }
        // IIM is often typed LONG, though its bytes are never swapped.
        let unit = type_size(entry.kind).unwrap_or(1);
        bytes.resize(bytes.len().next_multiple_of(unit), 0);
        entry.count = (bytes.len() / unit) as u64;
        if let Some(field) = self.form.inline(&bytes) {
            self.erase(part);
            entry.field = field;
        } else {
            let offset = self.place(part, bytes);
            entry.field = self.pointer(offset)?;
        }
        Ok(())
    }

    /// Returns the field that points to the directory.
    fn place_directory(&mut self, home: Home, entries: &[Entry], next: u64) -> Result<[u8; BIG_WIDTH], ContainerError> {
        if entries.len() > u16::MAX.into() {
            return Err(ContainerError::TooManyParts);
        }
        let offset = self.place(Part::Directory(home), self.form.directory_bytes(entries, next));
        self.pointer(offset)
    }
}

impl Tiff {
    fn directory(&self, home: Home) -> Option<&Directory> {
        match home {
            Home::First => self.directories.first(),
            Home::Camera => super::pointed_at(&self.directories, EXIF_DIRECTORY),
        }
    }

    /// Where each part of these directories lies, unless something else in the file uses the same bytes.
    fn own_spaces(&self, source: &mut Source, homes: &[Home]) -> Result<BTreeMap<Part, Range<u64>>, ContainerError> {
        let mut spaces = BTreeMap::new();
        for &home in homes {
            let Some(directory) = self.directory(home) else { continue };
            spaces.insert(Part::Directory(home), directory.place.clone());
            for tag in BLOCK_TAGS.into_iter().chain(writable_tags()) {
                if let Some(place) = directory.get(tag).and_then(|entry| directory.form.place(entry)) {
                    spaces.insert(Part::Value(home, tag), place);
                }
            }
        }
        let header = 0..self.directories[0].form.header_length();
        let mut used = vec![header];
        for directory in &self.directories {
            used.push(directory.place.clone());
            used.extend(directory.entries.iter().filter_map(|entry| directory.form.place(entry)));
            used.extend(super::data_ranges(source, directory)?);
        }
        // A length that runs past the end is wrong, and says nothing about who owns the bytes.
        used.retain(|range| range.end <= source.length());
        spaces.retain(|_, space| {
            space.end <= source.length() && used.iter().filter(|other| overlap(other, space)).count() == 1
        });
        Ok(spaces)
    }

    fn changes(&self, new: &Blocks) -> Changes {
        let old = &self.contents.blocks;
        // Where the first directory has no IIM, the old blocks are those of trailers, and the tag's comes after them.
        let iim_index = if self.directories[0].get(IIM).is_some() { 0 } else { old.iim.len() };
        let blocks = [
            (XMP, BYTE, [old, new].map(|blocks| blocks.xmp.first().map(|stored| &stored.packet))),
            (IIM, UNDEFINED, [old, new].map(|blocks| blocks.iim.get(iim_index))),
            (RESOURCES, BYTE, [old, new].map(|blocks| blocks.resources.first())),
        ];
        let mut changes = Changes::new();
        for (tag, kind, [old, new]) in blocks {
            if let Some(bytes) = new.filter(|_| new != old) {
                changes.insert((Home::First, tag), Some(NewValue { kind, bytes: bytes.clone() }));
            }
        }
        let [Some(old), Some(new)] = [old, new].map(|blocks| exif::writable_values(blocks.exif.first()?)) else {
            return changes;
        };
        for key in old.keys().chain(new.keys()).filter(|key| old.get(key) != new.get(key)) {
            changes.insert(*key, new.get(key).map(|(kind, bytes)| NewValue { kind: *kind, bytes: bytes.to_vec() }));
        }
        changes
    }

    /// Takes the parts that lie last in the file off its end, so that they are written anew.
    fn writer(
        &self,
        source: &mut Source,
        homes: &[Home],
        changes: &mut Changes,
        mut end: u64,
    ) -> Result<Writer, ContainerError> {
        let mut spaces = self.own_spaces(source, homes)?;
        loop {
            let padding = u64::from(end.is_multiple_of(2) && source.read_up_to(end.saturating_sub(1), 1)? == [0]);
            let is_last = |_: &Part, space: &mut Range<u64>| space.end == end || space.end + padding == end;
            let Some((part, space)) = spaces.extract_if(.., is_last).next() else { break };
            end = space.start;
            if let Part::Value(home, tag) = part {
                let unchanged = NewValue { kind: UNDEFINED, bytes: source.read(space)? };
                changes.entry((home, tag)).or_insert(Some(unchanged));
            }
        }
        let form = self.directories[0].form;
        let tail = vec![0; (end % 2) as usize];
        Ok(Writer { form, splices: Splices::default(), spaces, tail, tail_start: end })
    }

    pub(super) fn splices(&self, source: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        let first = &self.directories[0];
        let camera = self.directory(Home::Camera);
        let mut changes = self.changes(new);
        let changes_camera = changes.keys().any(|(home, _)| *home == Home::Camera);
        if changes_camera && camera.is_none() && first.get(EXIF_DIRECTORY).is_some() {
            return Err(ContainerError::Damaged);
        }
        let homes: &[Home] = if changes_camera { &[Home::First, Home::Camera] } else { &[Home::First] };
        // Trailers are found from the end of the file, so they stay last.
        let (_, old_end) = trailers::chain(source, HEADER)?;
        let mut writer = self.writer(source, homes, &mut changes, old_end)?;

        let mut first_entries = first.entries.clone();
        let mut camera_entries = camera.map(|camera| camera.entries.clone()).unwrap_or_default();
        for ((home, tag), value) in changes {
            let entries = if home == Home::First { &mut first_entries } else { &mut camera_entries };
            writer.change(entries, home, tag, value)?;
        }
        let width = first.form.width;
        if changes_camera {
            let field =
                writer.place_directory(Home::Camera, &camera_entries, camera.map_or(0, |camera| camera.next))?;
            let kind = if width == BIG_WIDTH { BIG_POINTER } else { LONG };
            let entry = entry_for(&mut first_entries, EXIF_DIRECTORY, kind);
            if type_size(entry.kind) != Some(width) {
                entry.kind = kind;
            }
            entry.count = 1;
            entry.field = field;
        }
        let field = writer.place_directory(Home::First, &first_entries, first.next)?;
        // The end of the file must be within the reach of an offset too.
        writer.pointer(writer.end())?;

        let Writer { mut splices, tail, tail_start, .. } = writer;
        splices.patch(width as u64, &field[..width]);
        splices.replace(tail_start..old_end, tail);
        let in_tag = usize::from(first.get(IIM).is_some());
        trailers::replace(&self.trailers, &self.contents.blocks.iim[in_tag..], &new.iim[in_tag..], &mut splices);
        trailers::correct_offsets(&self.trailers, &mut splices);
        Ok(splices)
    }
}
