//! The end of a TIFF, a DNG or a raw: the furthest byte that any of its directories points to.

use std::collections::HashSet;

use super::{Ending, is_blank_before, of_plain_data};
use crate::codec::exif::tiff::type_size;
use crate::container::{ContainerError, Source, big_endian, little_endian};

/// These tags point to sub-directories and to the Exif and GPS directories.
const DIRECTORY_TAGS: [u64; 3] = [330, 34665, 34853];
/// These tags give the offsets and the lengths of strips, of tiles and of a JPEG.
const DATA_TAGS: [(u64, u64); 3] = [(273, 279), (324, 325), (513, 514)];
/// Panasonic gives the offset of its sensor data here, and no length that can be trusted.
const PANASONIC_DATA: u64 = 280;

struct Layout {
    decode: fn(&[u8]) -> u64,
    /// An offset has 4 bytes, or 8 in BigTIFF.
    width: usize,
}

/// One row of a directory: a tag, a type, a count, and the value or its offset.
struct Row<'a> {
    tag: u64,
    item_size: usize,
    length: u64,
    field: &'a [u8],
}

impl Layout {
    fn row<'a>(&self, bytes: &'a [u8]) -> Row<'a> {
        let item_size = type_size((self.decode)(&bytes[2..4]) as u16).unwrap_or(0);
        let (count, field) = bytes[4..].split_at(self.width);
        let length = (self.decode)(count).saturating_mul(item_size as u64);
        Row { tag: (self.decode)(&bytes[..2]), item_size, length, field }
    }

    /// Where a value ends that is too long for its row.
    fn value_end(&self, row: &Row) -> Option<u64> {
        (row.length > self.width as u64).then(|| (self.decode)(row.field).saturating_add(row.length))
    }

    fn numbers(&self, source: &mut Source, rows: &[Row], tag: u64) -> Result<Vec<u64>, ContainerError> {
        let Some(row) = rows.iter().find(|row| row.tag == tag && row.item_size >= 2) else { return Ok(Vec::new()) };
        let bytes = match self.value_end(row) {
            Some(end) => source.block((self.decode)(row.field)..end)?,
            None => row.field[..row.length as usize].to_vec(),
        };
        Ok(bytes.chunks_exact(row.item_size).map(self.decode).collect())
    }
}

pub fn ending(source: &mut Source) -> Result<Ending, ContainerError> {
    let header = source.read(0..16)?;
    let is_panasonic = header[2] == b'U';
    let width = if matches!(header[2..4], [43, 0] | [0, 43]) { 8 } else { 4 };
    let layout = Layout { decode: if header[0] == b'M' { big_endian } else { little_endian }, width };
    let count_width = if width == 8 { 8 } else { 2 };
    let row_length = 4 + 2 * width;

    let first = (layout.decode)(&header[width..2 * width]);
    if first == 0 {
        // A writer that puts the directory last fills this offset in at the very end.
        return Ok(Ending::Missing);
    }
    let mut waiting = vec![first];
    let mut seen = HashSet::from([0, first]);
    let mut end = 0;
    while let Some(at) = waiting.pop() {
        source.count_part()?;
        let rows_at = at.saturating_add(count_width);
        let count = (layout.decode)(&source.read(at..rows_at)?);
        if count == 0 && at == first {
            return Ok(Ending::Missing);
        }
        let bytes = source.block(rows_at..rows_at.saturating_add(count.saturating_mul(row_length as u64)))?;
        let rows: Vec<Row> = bytes.chunks_exact(row_length).map(|row| layout.row(row)).collect();
        let next_at = rows_at + bytes.len() as u64;
        if !rows.is_empty() && is_blank_before(source, next_at, row_length as u64)? {
            return Ok(Ending::Missing);
        }
        let mut directories = vec![(layout.decode)(&source.read(next_at..next_at + width as u64)?)];
        for tag in DIRECTORY_TAGS {
            directories.extend(layout.numbers(source, &rows, tag)?);
        }
        waiting.extend(directories.into_iter().filter(|offset| seen.insert(*offset)));

        end = rows.iter().filter_map(|row| layout.value_end(row)).fold(end.max(next_at), u64::max);
        if is_panasonic {
            end = layout.numbers(source, &rows, PANASONIC_DATA)?.into_iter().fold(end, u64::max);
            continue;
        }
        for (starts, lengths) in DATA_TAGS {
            let parts = layout.numbers(source, &rows, starts)?.into_iter().zip(layout.numbers(source, &rows, lengths)?);
            end = parts.map(|(start, length)| start.saturating_add(length)).fold(end, u64::max);
        }
    }
    match of_plain_data(source, end)? {
        Ending::Present if is_panasonic => Ok(Ending::Unknown),
        found => Ok(found),
    }
}
