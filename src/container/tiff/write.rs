//! Offsets in a TIFF are absolute and maker notes hold their own, so no picture data ever moves.
//! A value is rewritten where it is if it fits, and otherwise goes to the end. What is already at the end
//! is taken off first, so that saving often does not grow the file.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{BLOCK_TAGS, HEADER, IIM, MIRROR_TAGS, RESOURCES, Tiff, XMP, exif, trailers};
use crate::codec::exif::tiff::{Entry, type_size};
use crate::container::{Blocks, ContainerError, Source, Splices, overlap};

const BYTE: u16 = 1;
const UNDEFINED: u16 = 7;

/// Something that a save may move.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Directory,
    Value(u16),
}

impl Tiff {
    /// Where each part lies, unless something else in the file uses the same bytes.
    fn own_spaces(&self, source: &mut Source) -> Result<BTreeMap<Part, Range<u64>>, ContainerError> {
        let first = &self.directories[0];
        let form = first.form;
        let values = BLOCK_TAGS.iter().chain(&MIRROR_TAGS);
        let values = values.filter_map(|tag| Some((Part::Value(*tag), form.place(first.get(*tag)?)?)));
        let mut spaces: BTreeMap<_, _> = values.chain([(Part::Directory, first.place.clone())]).collect();
        let mut used: Vec<_> = std::iter::once(0..form.header_length()).collect();
        for directory in &self.directories {
            used.push(directory.place.clone());
            used.extend(directory.entries.iter().filter_map(|entry| form.place(entry)));
            used.extend(super::data_ranges(source, directory)?);
        }
        // A length that runs past the end is wrong, and says nothing about who owns the bytes.
        used.retain(|range| range.end <= source.length());
        spaces.retain(|_, space| {
            space.end <= source.length() && used.iter().filter(|other| overlap(other, space)).count() == 1
        });
        Ok(spaces)
    }

    /// The new value of each tag that changes. `iim` is the old and the new block of that tag.
    fn changes(&self, new: &Blocks, iim: [Option<&Vec<u8>>; 2]) -> BTreeMap<u16, Vec<u8>> {
        let old = &self.contents.blocks;
        let mut pairs = vec![
            (XMP, [old, new].map(|blocks| blocks.xmp.first().map(|stored| &stored.packet[..]))),
            (IIM, iim.map(|block| block.map(Vec::as_slice))),
            (RESOURCES, [old, new].map(|blocks| blocks.resources.first().map(Vec::as_slice))),
        ];
        pairs.extend(MIRROR_TAGS.map(|tag| (tag, [old, new].map(|blocks| exif::value(blocks.exif.first()?, tag)))));
        let changed = pairs.into_iter().filter(|(_, [old, new])| old != new);
        changed.filter_map(|(tag, [_, new])| Some((tag, new?.to_vec()))).collect()
    }

    pub(super) fn splices(&self, source: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        let (first, old) = (&self.directories[0], &self.contents.blocks);
        let form = first.form;
        let pointer = |offset| form.pointer(offset).ok_or(ContainerError::TooLong);
        let mut splices = Splices::default();
        let tag_block = if first.get(IIM).is_some() { 0 } else { old.iim.len() };
        let mut values = self.changes(new, [old, new].map(|blocks| blocks.iim.get(tag_block)));
        let mut spaces = self.own_spaces(source)?;

        // Trailers are found from the end of the file, so they stay last.
        let (_, old_end) = trailers::chain(source, HEADER)?;
        let (mut end, mut entries) = (old_end, first.entries.clone());
        let mut directory_moves = values.keys().any(|tag| first.get(*tag).is_none());
        loop {
            let padding = u64::from(end % 2 == 0 && source.read_up_to(end.saturating_sub(1), 1)? == [0]);
            let is_last = |_: &Part, space: &mut Range<u64>| space.end == end || space.end + padding == end;
            let Some((part, space)) = spaces.extract_if(.., is_last).next() else { break };
            end = space.start;
            match part {
                Part::Directory => directory_moves = true,
                Part::Value(tag) if !values.contains_key(&tag) => drop(values.insert(tag, source.read(space)?)),
                Part::Value(_) => {}
            }
        }

        let mut tail = vec![0; (end % 2) as usize];
        for (tag, mut value) in values {
            let index = entries.iter().position(|entry| entry.tag == tag).unwrap_or_else(|| {
                let index = entries.iter().position(|entry| entry.tag > tag).unwrap_or(entries.len());
                let kind = if tag == IIM { UNDEFINED } else { BYTE };
                entries.insert(index, Entry { tag, kind, ..Entry::default() });
                index
            });
            let entry = &mut entries[index];
            // IIM is often typed LONG, though its bytes are never swapped.
            entry.kind = if type_size(entry.kind).is_some() { entry.kind } else { UNDEFINED };
            let unit = type_size(entry.kind).unwrap_or(1);
            value.resize(value.len().next_multiple_of(unit), 0);
            entry.count = (value.len() / unit) as u64;
            let space = spaces.remove(&Part::Value(tag));
            if let Some(space) = &space {
                splices.erase(space.clone());
            }
            let room = space.filter(|space| space.end - space.start >= value.len() as u64);
            entry.field = match (form.inline(&value), room) {
                (Some(field), _) => field,
                (None, Some(room)) => {
                    value.resize((room.end - room.start) as usize, 0);
                    splices.revise(room.clone(), value);
                    pointer(room.start)?
                }
                (None, None) => {
                    let at = end + tail.len() as u64;
                    value.resize(value.len().next_multiple_of(2), 0);
                    tail.extend(value);
                    pointer(at)?
                }
            };
        }

        if entries.len() > u16::MAX.into() {
            return Err(ContainerError::TooManyParts);
        }
        let directory = form.directory_bytes(&entries, first.next);
        let space = spaces.remove(&Part::Directory);
        match space {
            Some(space) if !directory_moves => splices.replace(space, directory),
            _ => {
                if let Some(space) = space {
                    splices.erase(space);
                }
                splices.patch(form.width as u64, &pointer(end + tail.len() as u64)?[..form.width]);
                tail.extend(directory);
            }
        }
        // The end of the file must be within the reach of an offset too.
        pointer(end + tail.len() as u64)?;
        splices.replace(end..old_end, tail);
        let in_tag = usize::from(first.get(IIM).is_some());
        trailers::replace(&self.trailers, &old.iim[in_tag..], &new.iim[in_tag..], &mut splices);
        trailers::correct_offsets(&self.trailers, &mut splices);
        Ok(splices)
    }
}
