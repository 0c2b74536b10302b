//! The `iloc` box, which says where each item's bytes are (ISO 14496-12 §8.11.3).

use std::ops::Range;

use crate::container::boxes::{self, Reader};
use crate::container::{ContainerError, Source};

pub const IN_FILE: u64 = 0;
pub const IN_IDAT: u64 = 1;

#[derive(Clone, Default)]
pub struct Locations {
    version: u8,
    index_width: usize,
    pub items: Vec<Location>,
}

#[derive(Clone, Default)]
pub struct Location {
    pub id: u64,
    pub method: u64,
    /// Not 0 where the bytes are in another file.
    pub reference: u64,
    pub extents: Vec<Extent>,
}

#[derive(Clone, Default)]
pub struct Extent {
    pub index: u64,
    /// With the item's base offset added.
    pub offset: u64,
    pub length: u64,
}

impl Location {
    /// Where the bytes are in this file, given where the data of `idat` starts.
    pub fn ranges(&self, idat: Option<u64>) -> Option<Vec<Range<u64>>> {
        let origin = match (self.method, self.reference) {
            (IN_FILE, 0) => 0,
            (IN_IDAT, _) => idat?,
            _ => return None,
        };
        let range = |extent: &Extent| {
            let start = origin.checked_add(extent.offset)?;
            Some(start..start.checked_add(extent.length)?)
        };
        self.extents.iter().map(range).collect()
    }
}

impl Locations {
    fn id_width(&self) -> usize {
        if self.version < 2 { 2 } else { 4 }
    }

    pub fn parse(source: &mut Source, bytes: &[u8]) -> Result<Self, ContainerError> {
        let mut reader = Reader(bytes);
        let version = reader.version()?;
        let widths = reader.number(2)?;
        let [offset_width, length_width, base_width, index_width] =
            [12, 8, 4, 0].map(|at| (widths >> at & 15) as usize);
        let index_width = if version == 0 { 0 } else { index_width };
        if version > 2 || [offset_width, length_width, base_width, index_width].iter().any(|width| *width > 8) {
            return Err(ContainerError::Damaged);
        }
        let mut locations = Self { version, index_width, items: Vec::new() };
        for _ in 0..reader.number(locations.id_width())? {
            source.count_part()?;
            let id = reader.number(locations.id_width())?;
            let method = if version == 0 { IN_FILE } else { reader.number(2)? & 15 };
            let reference = reader.number(2)?;
            let base = reader.number(base_width)?;
            let mut extents = Vec::new();
            for _ in 0..reader.number(2)? {
                source.count_part()?;
                let index = reader.number(index_width)?;
                let offset = base.checked_add(reader.number(offset_width)?).ok_or(ContainerError::Damaged)?;
                extents.push(Extent { index, offset, length: reader.number(length_width)? });
            }
            locations.items.push(Location { id, method, reference, extents });
        }
        Ok(locations)
    }

    /// The whole box, with offsets and lengths of `width` bytes and no base offsets.
    pub fn to_box(&self, width: usize) -> Result<Vec<u8>, ContainerError> {
        let mut bytes = vec![self.version, 0, 0, 0, (width << 4 | width) as u8, self.index_width as u8];
        let mut put = |number: u64, width: usize| {
            bytes.extend(&number.to_be_bytes()[8 - width..]);
            if width < 8 && number >> (8 * width) != 0 { Err(ContainerError::TooLong) } else { Ok(()) }
        };
        put(self.items.len() as u64, self.id_width())?;
        for item in &self.items {
            put(item.id, self.id_width())?;
            put(item.method, if self.version == 0 { 0 } else { 2 })?;
            put(item.reference, 2)?;
            put(item.extents.len() as u64, 2)?;
            for extent in &item.extents {
                put(extent.index, self.index_width)?;
                put(extent.offset, width)?;
                put(extent.length, width)?;
            }
        }
        boxes::build(b"iloc", &[&bytes])
    }
}
