//! The boxes of the ISO base media file format (ISO 14496-12 §4.2), which HEIF, CR3 and JPEG XL share.

use std::ops::Range;

use super::{ContainerError, Source, Splices, big_endian, narrow};

const C2PA_UUID: u128 = 0xd8fec3d6_1b0e_483c_9297_5828877ec481;

#[derive(Clone, Debug)]
pub struct IsoBox {
    pub name: [u8; 4],
    pub start: u64,
    /// Ends with its parent, if it claims to go further.
    pub data: Range<u64>,
    /// As the header gives it, where 0 means "to the end of the file".
    size: u64,
}

/// The boxes in a range, up to the first that makes no sense.
pub fn list(source: &mut Source, within: Range<u64>) -> Result<Vec<IsoBox>, ContainerError> {
    let mut boxes = Vec::new();
    let mut start = within.start;
    while start + 8 <= within.end {
        source.count_part()?;
        let header = source.read(start..within.end.min(start + 16))?;
        let (size, header_length) = match big_endian(&header[..4]) {
            1 if header.len() == 16 => (big_endian(&header[8..]), 16),
            size => (size, 8),
        };
        let end = if size == 0 { within.end } else { start.saturating_add(size).min(within.end) };
        if end < start + header_length {
            break;
        }
        let name = [header[4], header[5], header[6], header[7]];
        boxes.push(IsoBox { name, start, data: start + header_length..end, size });
        start = end;
    }
    Ok(boxes)
}

pub fn find<'a>(boxes: &'a [IsoBox], name: &[u8; 4]) -> Option<&'a IsoBox> {
    boxes.iter().find(|found| found.name == *name)
}

/// The boxes inside all those that a path of names leads to.
pub fn descend(source: &mut Source, boxes: &[IsoBox], path: &[&[u8; 4]]) -> Result<Vec<IsoBox>, ContainerError> {
    let mut level = boxes.to_vec();
    for name in path {
        let parents = level.iter().filter(|found| found.name == **name);
        level = parents.map(|parent| list(source, parent.data.clone())).collect::<Result<Vec<_>, _>>()?.concat();
    }
    Ok(level)
}

/// What follows the identifier in the first `uuid` box that has this one.
pub fn find_uuid(source: &mut Source, boxes: &[IsoBox], uuid: u128) -> Result<Option<Range<u64>>, ContainerError> {
    for found in boxes.iter().filter(|found| found.name == *b"uuid" && found.data.end - found.data.start >= 16) {
        if source.read(found.data.start..found.data.start + 16)? == uuid.to_be_bytes() {
            return Ok(Some(found.data.start + 16..found.data.end));
        }
    }
    Ok(None)
}

pub fn is_signed(source: &mut Source, boxes: &[IsoBox]) -> Result<bool, ContainerError> {
    Ok(find_uuid(source, boxes, C2PA_UUID)?.is_some())
}

pub fn build(name: &[u8; 4], parts: &[&[u8]]) -> Result<Vec<u8>, ContainerError> {
    let data = parts.concat();
    Ok([&narrow(data.len() as u64 + 8)?.to_be_bytes()[..], name, &data].concat())
}

impl IsoBox {
    pub fn whole(&self) -> Range<u64> {
        self.start..self.data.end
    }

    pub fn is_cut_short(&self) -> bool {
        self.size > self.data.end - self.start
    }

    /// Corrects the size in the header for data that has grown or shrunk. A box that reaches to the end of the file
    /// without a size stays so.
    pub fn resize(&self, growth: i64, splices: &mut Splices) -> Result<(), ContainerError> {
        if self.size == 0 || growth == 0 { Ok(()) } else { self.write_size(self.size, growth, splices) }
    }

    /// Does the same for a box that another may come to follow, and that therefore needs a size.
    pub fn resize_and_close(&self, growth: i64, splices: &mut Splices) -> Result<(), ContainerError> {
        self.write_size(self.data.end - self.start, growth, splices)
    }

    fn write_size(&self, old: u64, growth: i64, splices: &mut Splices) -> Result<(), ContainerError> {
        let size = old.checked_add_signed(growth).ok_or(ContainerError::TooLong)?;
        match self.data.start - self.start {
            16 => splices.patch(self.start + 8, &size.to_be_bytes()),
            _ => splices.patch(self.start, &narrow(size)?.to_be_bytes()),
        }
        Ok(())
    }
}

/// Takes the fields of a box one after another.
pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    pub fn bytes(&mut self, count: usize) -> Result<&'a [u8], ContainerError> {
        self.0.split_off(..count).ok_or(ContainerError::Damaged)
    }

    pub fn number(&mut self, width: usize) -> Result<u64, ContainerError> {
        self.bytes(width).map(big_endian)
    }

    /// The version of a full box; its flags are skipped.
    pub fn version(&mut self) -> Result<u8, ContainerError> {
        Ok(self.bytes(4)?[0])
    }
}
