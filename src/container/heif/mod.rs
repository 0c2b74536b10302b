//! HEIC and AVIF: XMP and Exif are items, listed in the `meta` box and tied to the picture by a reference.

mod locations;
mod properties;
#[cfg(test)]
mod tests;
mod write;

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use flate2::read::{DeflateDecoder, ZlibDecoder};
use locations::Locations;

use super::boxes::{self, IsoBox, Reader};
use super::{Blocks, Container, ContainerError, Contents, Pixels, Source, Splices, big_endian, split_exif};
use crate::codec::{Block, Warning};

const XMP_TYPE: &[u8] = b"application/rdf+xml";

pub struct Heif {
    contents: Contents,
    top: Vec<IsoBox>,
    meta: IsoBox,
    /// The boxes inside `meta`.
    tables: Vec<IsoBox>,
    locations: Locations,
    primary: u64,
    /// Those of items and of groups, which share one range.
    used_ids: HashSet<u64>,
    xmp: Vec<Item>,
    exif: Vec<Item>,
    has_lost_block: bool,
}

struct Item {
    id: u64,
    ranges: Vec<Range<u64>>,
    wrapping: Wrapping,
}

enum Wrapping {
    Prefix(Vec<u8>),
    Zlib,
    Deflate,
}

fn brands(start: &[u8]) -> impl Iterator<Item = &[u8]> {
    let length = start.get(..4).filter(|_| start.get(4..8) == Some(b"ftyp")).map_or(0, big_endian) as usize;
    start.get(8..length.min(start.len())).unwrap_or_default().chunks_exact(4)
}

pub fn is_heif(start: &[u8]) -> bool {
    brands(start).any(|brand| matches!(brand, b"mif1" | b"mif2" | b"heic" | b"heix" | b"avif" | b"avis"))
}

/// The width of the ids or the count in a full box, and where that box's own fields start.
fn field_width(source: &mut Source, full: &IsoBox) -> Result<(usize, u64), ContainerError> {
    let version = Reader(&source.read(full.data.start..full.data.end.min(full.data.start + 4))?).version()?;
    Ok((if version == 0 { 2 } else { 4 }, full.data.start + 4))
}

impl Heif {
    pub fn open(source: &mut Source, warnings: &mut Vec<Warning>) -> Result<Self, ContainerError> {
        let is_avif = brands(&source.read_up_to(0, 512)?).any(|brand| brand.starts_with(b"avi"));
        let mut contents = Contents::new(if is_avif { "AVIF" } else { "HEIC" }, Pixels::Heif);
        let top = boxes::list(source, 0..source.length())?;
        let meta = boxes::find(&top, b"meta").filter(|meta| !meta.is_cut_short());
        let meta = meta.ok_or(ContainerError::Damaged)?.clone();
        let tables = boxes::list(source, meta.data.start + 4..meta.data.end)?;
        let table = |name| boxes::find(&tables, name).ok_or(ContainerError::Damaged);
        let (width, at) = field_width(source, table(b"pitm")?)?;
        let primary = big_endian(&source.read(at..at + width as u64)?);
        let iloc = source.block(table(b"iloc")?.data.clone())?;
        let locations = Locations::parse(source, &iloc)?;
        contents.is_signed = boxes::is_signed(source, &top)?;
        properties::read(source, &tables, primary, &mut contents)?;

        let mut used_ids: HashSet<u64> = locations.items.iter().map(|item| item.id).collect();
        for group in boxes::descend(source, &tables, &[b"grpl"])? {
            used_ids.insert(big_endian(&source.read_up_to(group.data.start + 4, 4)?));
        }
        let (xmp, exif, has_lost_block) = Default::default();
        let mut heif = Self { contents, top, meta, tables, locations, primary, used_ids, xmp, exif, has_lost_block };
        heif.read_items(source)?;
        if heif.has_lost_block {
            warnings.push(Warning::Damaged(Block::File));
        }
        Ok(heif)
    }

    fn table(&self, name: &[u8; 4]) -> Result<&IsoBox, ContainerError> {
        boxes::find(&self.tables, name).ok_or(ContainerError::Damaged)
    }

    fn idat(&self) -> Option<u64> {
        boxes::find(&self.tables, b"idat").map(|idat| idat.data.start)
    }

    /// For each item that describes others, whether the picture is among them. A gain map has XMP of its own.
    fn descriptions(&self, source: &mut Source) -> Result<HashMap<u64, bool>, ContainerError> {
        let mut describes = HashMap::new();
        let Some(references) = boxes::find(&self.tables, b"iref") else { return Ok(describes) };
        let (width, at) = field_width(source, references)?;
        for reference in boxes::list(source, at..references.data.end)?.iter().filter(|found| found.name == *b"cdsc") {
            let bytes = source.block(reference.data.clone())?;
            let mut reader = Reader(&bytes);
            let from = reader.number(width)?;
            let _ = reader.number(2)?;
            *describes.entry(from).or_default() |= reader.0.chunks(width).any(|to| big_endian(to) == self.primary);
        }
        Ok(describes)
    }

    fn read_items(&mut self, source: &mut Source) -> Result<(), ContainerError> {
        let describes = self.descriptions(source)?;
        let list = self.table(b"iinf")?;
        let idat = self.idat();
        let places: HashMap<u64, _> = self.locations.items.iter().map(|item| (item.id, item)).collect();
        let (width, at) = field_width(source, list)?;
        for entry in boxes::list(source, at + width as u64..list.data.end)? {
            let bytes = source.block(entry.data)?;
            let mut reader = Reader(&bytes);
            let version = reader.version()?;
            let id = reader.number(if version < 3 { 2 } else { 4 })?;
            let protection = reader.number(2)?;
            self.used_ids.insert(id);
            let kind = if version < 2 { b"mime" } else { reader.bytes(4)? };
            let mut texts = reader.0.split(|byte| *byte == 0).skip(1);
            let is_xmp = kind == b"mime" && texts.next() == Some(XMP_TYPE);
            if !(is_xmp || kind == b"Exif") || protection != 0 || describes.get(&id) == Some(&false) {
                continue;
            }
            let ranges = places.get(&id).and_then(|place| place.ranges(idat));
            let Some(ranges) = ranges.filter(|ranges| ranges.iter().all(|range| range.end <= source.length())) else {
                self.has_lost_block = true;
                continue;
            };
            let mut stored = Vec::new();
            for range in &ranges {
                source.count_part()?;
                stored.extend(source.block(range.clone())?);
            }
            if is_xmp {
                let (wrapping, packet) = match texts.next() {
                    Some(b"deflate") => match source.unpack(ZlibDecoder::new(&stored[..]))? {
                        Some(packet) => (Wrapping::Zlib, Some(packet)),
                        None => (Wrapping::Deflate, source.unpack(DeflateDecoder::new(&stored[..]))?),
                    },
                    _ => (Wrapping::Prefix(Vec::new()), None),
                };
                self.contents.blocks.push_xmp(packet.unwrap_or(stored));
                self.xmp.push(Item { id, ranges, wrapping });
            } else {
                let (prefix, block) = split_exif(&stored);
                self.contents.blocks.exif.push(block.to_vec());
                self.exif.push(Item { id, ranges, wrapping: Wrapping::Prefix(prefix.to_vec()) });
            }
        }
        Ok(())
    }
}

impl Container for Heif {
    fn contents(&self) -> &Contents {
        &self.contents
    }

    fn picture_parts(&self, source: &mut Source) -> Result<Vec<Range<u64>>, ContainerError> {
        let is_block = |id: u64| self.xmp.iter().chain(&self.exif).any(|block| block.id == id);
        let items = self.locations.items.iter().filter(|item| !is_block(item.id));
        let properties = boxes::find(&self.tables, b"iprp").map(|properties| properties.data.clone());
        // An extent of no length reaches to the end of the file.
        let whole = |range: Range<u64>| if range.is_empty() { range.start..source.length() } else { range };
        Ok(properties
            .into_iter()
            .chain(items.filter_map(|item| item.ranges(self.idat())).flatten().map(whole))
            .collect())
    }

    fn replace(&self, source: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        // The offsets in movie fragments are not corrected, so such a file is left alone.
        let is_unsafe = self.has_lost_block
            || self.tables.iter().any(IsoBox::is_cut_short)
            || boxes::find(&self.top, b"moof").is_some();
        if is_unsafe { Err(ContainerError::Damaged) } else { self.splices(source, new) }
    }
}
