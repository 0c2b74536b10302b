//! TIFF, BigTIFF, DNG and the raws that are built like them. The blocks are tags of the first directory.

mod bare;
mod directory;
mod exif;
mod raw;
#[cfg(test)]
mod tests;
mod write;

use std::collections::{HashSet, VecDeque};
use std::ops::Range;

pub(super) use bare::bare;
use directory::Directory;
use exif::Gathered;

use super::jpeg::trailers::{self, Trailer};
use super::{Blocks, Container, ContainerError, Contents, Pixels, Source, Splices};
use crate::codec::exif::tiff::BIG_WIDTH;
use crate::codec::{Block, Warning};

const HEADER: u64 = 8;
const WIDTH: u16 = 256;
const HEIGHT: u16 = 257;
const SUB_DIRECTORIES: u16 = 330;
const XMP: u16 = 700;
const IIM: u16 = 33723;
const RESOURCES: u16 = 34377;
const EXIF_DIRECTORY: u16 = 34665;
const GPS_DIRECTORY: u16 = 34853;
const INTEROPERABILITY_DIRECTORY: u16 = 40965;
const DNG_VERSION: u16 = 50706;
const C2PA: u16 = 52545;
const BLOCK_TAGS: [u16; 3] = [XMP, IIM, RESOURCES];
/// The tags that give the offsets and the lengths of strips, of tiles and of a JPEG.
const DATA_TAGS: [(u16, u16); 3] = [(273, 279), (324, 325), (513, 514)];

pub struct Tiff {
    contents: Contents,
    /// The first directory, and then all that can be reached from it.
    directories: Vec<Directory>,
    previews: Vec<Range<u64>>,
    trailers: Vec<Trailer>,
    /// A block lies outside the file, and a save would put a new one in its place.
    has_lost_block: bool,
}

/// Olympus and Panasonic put numbers of their own in the place of 42.
pub fn is_tiff(start: &[u8]) -> bool {
    matches!(
        start.first_chunk(),
        Some(b"II*\0" | b"MM\0*" | b"II+\0" | b"MM\0+" | b"IIRO" | b"IIRS" | b"MMOR" | b"IIU\0")
    )
}

fn size(directory: &Directory, tags: [u16; 2]) -> Option<[u32; 2]> {
    let side = |tag| u32::try_from(directory.number(tag)?).ok().filter(|side| *side > 0);
    Some([side(tags[0])?, side(tags[1])?])
}

/// Reads a first and an Exif directory that each have a TIFF header of their own.
pub fn read_split(
    source: &mut Source,
    first: u64,
    camera: Option<u64>,
    contents: &mut Contents,
) -> Result<(), ContainerError> {
    let first = Directory::first(source, first)?;
    let is_big_endian = first.form.is_big_endian;
    let camera = camera.map(|at| Directory::first(source, at)).transpose()?;
    let camera = camera.filter(|camera| camera.form.is_big_endian == is_big_endian);
    contents.size = size(&first, [WIDTH, HEIGHT]);
    let first = exif::fields(source, Some(&first))?;
    let camera = exif::fields(source, camera.as_ref())?;
    contents.blocks.exif.push(Gathered { first, camera, ..Gathered::default() }.into_block(is_big_endian));
    Ok(())
}

/// `None` if the directory is damaged. Whatever is there is not ours to mend, and a save moves none of it.
fn read_if_sound(source: &mut Source, parent: &Directory, offset: u64) -> Result<Option<Directory>, ContainerError> {
    match Directory::read(source, parent.form, offset) {
        Err(ContainerError::Damaged) => Ok(None),
        found => found.map(Some),
    }
}

fn walk(source: &mut Source, first: Directory) -> Result<Vec<Directory>, ContainerError> {
    let mut seen = HashSet::from([0, first.place.start]);
    let mut waiting = VecDeque::from([first]);
    let mut directories = Vec::new();
    while let Some(directory) = waiting.pop_front() {
        let mut offsets = vec![directory.next];
        for tag in [SUB_DIRECTORIES, EXIF_DIRECTORY, GPS_DIRECTORY] {
            offsets.extend(directory.numbers(source, tag)?);
        }
        for offset in offsets.into_iter().filter(|offset| seen.insert(*offset)) {
            waiting.extend(read_if_sound(source, &directory, offset)?);
        }
        directories.push(directory);
    }
    Ok(directories)
}

/// The directory to which a tag of the first one points.
fn pointed_at(directories: &[Directory], tag: u16) -> Option<&Directory> {
    let (first, others) = directories.split_first()?;
    let offset = first.number(tag)?;
    others.iter().find(|directory| directory.place.start == offset)
}

/// Where a directory's strips, tiles and other data lie.
fn data_ranges(source: &mut Source, directory: &Directory) -> Result<Vec<Range<u64>>, ContainerError> {
    let mut ranges = Vec::new();
    for (starts, lengths) in DATA_TAGS {
        let data = directory.numbers(source, starts)?.into_iter().zip(directory.numbers(source, lengths)?);
        ranges.extend(data.map(|(start, length)| start..start.saturating_add(length)));
    }
    Ok(ranges)
}

impl Tiff {
    pub fn open(source: &mut Source, is_named_raw: bool, warnings: &mut Vec<Warning>) -> Result<Self, ContainerError> {
        let first = Directory::first(source, 0)?;
        let directories = walk(source, first)?;
        let first = &directories[0];
        let is_dng = first.get(DNG_VERSION).is_some();
        let raw = raw::format(&source.read_up_to(0, 10)?, &directories).filter(|_| !is_dng);
        let mut contents = match raw.or(is_named_raw.then_some("Raw")) {
            Some(format) => Contents { takes_sidecar: true, ..Contents::new(format, Pixels::Raw) },
            None if is_dng => Contents::new("DNG", Pixels::Raw),
            None => {
                let format = if first.form.width == BIG_WIDTH { "BigTIFF" } else { "TIFF" };
                Contents { wants_iim: true, ..Contents::new(format, Pixels::Tiff) }
            }
        };
        contents.iim_is_bare = true;
        contents.is_signed = directories.iter().any(|directory| directory.get(C2PA).is_some());

        let mut has_lost_block = false;
        for entry in BLOCK_TAGS.iter().filter_map(|tag| first.get(*tag)) {
            match (entry.tag, first.value(source, entry)?) {
                (_, None) => has_lost_block = true,
                (XMP, Some(packet)) => contents.blocks.push_xmp(packet),
                (IIM, Some(block)) => contents.blocks.iim.push(block),
                (_, Some(block)) => contents.blocks.resources.push(block),
            }
        }
        if has_lost_block {
            warnings.push(Warning::Damaged(Block::File));
        }
        let camera = pointed_at(&directories, EXIF_DIRECTORY);
        let interoperability = match camera.and_then(|camera| camera.number(INTEROPERABILITY_DIRECTORY)) {
            Some(offset) => read_if_sound(source, first, offset)?,
            None => None,
        };
        let gathered = Gathered {
            first: exif::fields(source, Some(first))?,
            camera: exif::fields(source, camera)?,
            position: exif::fields(source, pointed_at(&directories, GPS_DIRECTORY))?,
            interoperability: exif::fields(source, interoperability.as_ref())?,
        };
        contents.blocks.exif.push(gathered.into_block(first.form.is_big_endian));

        let mut previews = Vec::new();
        if contents.pixels == Pixels::Raw {
            contents.size = raw::picture_size(source, &directories, camera)?;
            previews = directories.iter().flat_map(raw::previews).collect();
        } else {
            contents.size = size(first, [WIDTH, HEIGHT]);
        }
        let trailers = trailers::find(source, HEADER, &mut contents.blocks.iim)?;
        Ok(Self { contents, directories, previews, trailers, has_lost_block })
    }
}

impl Container for Tiff {
    fn contents(&self) -> &Contents {
        &self.contents
    }

    fn picture_parts(&self, source: &mut Source) -> Result<Vec<Range<u64>>, ContainerError> {
        let first = &self.directories[0];
        let mut parts = self.previews.clone();
        let form = first.form;
        let is_offset = |tag| {
            [SUB_DIRECTORIES, EXIF_DIRECTORY, GPS_DIRECTORY].contains(&tag)
                || DATA_TAGS.iter().any(|data| data.0 == tag)
        };
        for (index, entry) in (0..).zip(&first.entries) {
            if !(BLOCK_TAGS.contains(&entry.tag) || exif::is_writable(entry.tag) || is_offset(entry.tag)) {
                let row = |index| first.place.start + form.directory_length(index) - form.width as u64;
                parts.push(form.place(entry).unwrap_or(row(index)..row(index + 1)));
            }
        }
        parts.extend(data_ranges(source, first)?);
        Ok(parts)
    }

    fn replace(&self, source: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        if self.has_lost_block { Err(ContainerError::Damaged) } else { self.splices(source, new) }
    }

    fn previews(&self) -> &[Range<u64>] {
        &self.previews
    }
}
