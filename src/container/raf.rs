//! Fujifilm's RAF, for reading: its metadata is that of the JPEG which it embeds.

use std::io::Cursor;

use super::jpeg::Jpeg;
use super::{Container, ContainerError, Contents, Pixels, Source, Unwritten, big_endian};
use crate::codec::Warning;

/// More than the segments before a camera's picture data ever take.
const JPEG_HEADER: u64 = 1 << 20;
const FULL_SIZE: u64 = 0x100;
const CROPPED_SIZE: u64 = 0x111;

/// From the records that describe the sensor data: a count, then tag, length and value.
fn size(records: &[u8]) -> Option<[u32; 2]> {
    let mut rest = records.get(4..)?;
    let mut size = None;
    while let Some((header, after)) = rest.split_at_checked(4) {
        let Some((value, after)) = after.split_at_checked(big_endian(&header[2..]) as usize) else { break };
        let tag = big_endian(&header[..2]);
        if value.len() == 4 && (tag == CROPPED_SIZE || (tag == FULL_SIZE && size.is_none())) {
            size = Some([&value[2..], &value[..2]].map(|side| big_endian(side) as u32));
        }
        rest = after;
    }
    size
}

pub fn open(source: &mut Source, warnings: &mut Vec<Warning>) -> Result<Unwritten, ContainerError> {
    let header = source.read(84..100)?;
    let [start, length, records, records_length] = [0, 4, 8, 12].map(|at| big_endian(&header[at..at + 4]));
    let embedded = source.read_up_to(start, length.min(JPEG_HEADER))?;
    let jpeg = Jpeg::open(&mut Source::new(Cursor::new(embedded))?, warnings)?;
    let mut contents = Contents { blocks: jpeg.contents().blocks.clone(), ..Contents::new("RAF", Pixels::Raw) };
    let sensor = size(&source.read_up_to(records, records_length.min(JPEG_HEADER))?);
    contents.set_size(sensor.or(jpeg.contents().size).unwrap_or_default());
    Ok(Unwritten::new(contents, std::iter::once(start..start + length).collect()))
}
