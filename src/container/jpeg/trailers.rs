//! Trailers that hold IIM or absolute offsets. They are chained from the end of the file.

use std::ops::Range;

use crate::container::{ContainerError, MAX_METADATA_BYTES, MAX_PARTS, Source, Splices};

const FOTOSTATION: &[u8] = b"\xA1\xB2\xC3\xD4";
const FOTOSTATION_FOOTER: u64 = 10;
const PHOTO_MECHANIC: &[u8] = b"cbipcbbl";
const CANON: &[u8] = b"CANON OPTIONAL DATA\0";
const CANON_FOOTER: usize = 64;
const CANON_HEADER: u64 = 28;
const NIKON: &[u8] = b"\0\0\0\0\0\0/NIKON APP";
const INSTA360: &[u8] = b"8db42d694ccc418790edff439fe026bf";
const SAMSUNG_BLOCKS: usize = 4;
const SAMSUNG_INDEX_BYTES: u64 = 1 << 16;
/// AFCP's header, footer and directory entries all have this size.
const AFCP_ROW: u64 = 12;
/// How far back an AFCP header is looked for when an earlier editor left the offsets wrong.
const AFCP_SEARCH: u64 = 1 << 20;

pub enum Trailer {
    /// The data of an IIM record; its footer follows.
    FotoStation(Range<u64>),
    Afcp(Afcp),
}

pub struct Afcp {
    big_endian: bool,
    start: u64,
    footer: u64,
    /// Where each entry's data is, and whether it is IIM.
    entries: Vec<(Range<u64>, bool)>,
}

fn number(bytes: &[u8], big_endian: bool) -> u64 {
    let push = |sum: u64, byte: &u8| sum << 8 | u64::from(*byte);
    if big_endian { bytes.iter().fold(0, push) } else { bytes.iter().rev().fold(0, push) }
}

impl Afcp {
    fn read(source: &mut Source, footer: u64, scan: u64) -> Result<Option<Self>, ContainerError> {
        let row = source.read(footer..footer + AFCP_ROW)?;
        let big_endian = row[3] == b'!';
        let recorded = number(&row[4..8], big_endian);
        let start = if (scan..footer).contains(&recorded) && source.read_up_to(recorded, 4)? == row[..4] {
            recorded
        } else {
            let from = footer.saturating_sub(AFCP_SEARCH).max(scan);
            let Some(found) = memchr::memmem::rfind(&source.read(from..footer)?, &row[..4]) else { return Ok(None) };
            from + found as u64
        };
        let count = number(&source.read(start + 6..start + 8)?, big_endian);
        let mut free_from = start + AFCP_ROW * (count + 1);
        if free_from > footer {
            return Ok(None);
        }
        let mut entries = Vec::new();
        for entry in source.read(start + AFCP_ROW..free_from)?.chunks(AFCP_ROW as usize) {
            let at = (number(&entry[8..], big_endian) + start).saturating_sub(recorded);
            entries.push((at..at + number(&entry[4..8], big_endian), entry.starts_with(b"IPTC")));
        }
        let mut in_order: Vec<&Range<u64>> = entries.iter().map(|(range, _)| range).collect();
        in_order.sort_by_key(|range| (range.start, range.end));
        let is_sound = in_order.into_iter().all(|range| std::mem::replace(&mut free_from, range.end) <= range.start);
        Ok((is_sound && free_from <= footer).then_some(Self { big_endian, start, footer, entries }))
    }

    fn patch(&self, splices: &mut Splices, at: u64, value: u64) {
        splices.patch(at, &if self.big_endian { (value as u32).to_be_bytes() } else { (value as u32).to_le_bytes() });
    }
}

impl Trailer {
    fn iim_ranges(&self) -> Vec<Range<u64>> {
        match self {
            Self::FotoStation(range) => vec![range.clone()],
            Self::Afcp(afcp) => {
                let with_iim = afcp.entries.iter().filter(|(range, is_iim)| *is_iim && !range.is_empty());
                with_iim.map(|(range, _)| range.clone()).collect()
            }
        }
    }
}

/// Samsung's trailer ends in an index of its parts, each with its distance from the index. Other blocks may follow
/// the index. Each block ends in its length and its name.
fn samsung_length(source: &mut Source, end: u64, mut block_end: u64) -> Result<Option<u64>, ContainerError> {
    for _ in 0..SAMSUNG_BLOCKS {
        let Some(footer_start) = block_end.checked_sub(8) else { break };
        let footer = source.read(footer_start..block_end)?;
        let length = number(&footer[..4], false);
        let Some(start) = footer_start.checked_sub(length).filter(|_| length <= SAMSUNG_INDEX_BYTES) else { break };
        if footer.ends_with(b"SEFT") {
            let index = source.read(start..footer_start)?;
            let Some(rows) = index.get(12..).filter(|_| index.starts_with(b"SEFH")) else { break };
            let farthest = rows.chunks_exact(12).map(|row| number(&row[4..8], false)).max().unwrap_or(0);
            return Ok(Some(end - start + farthest));
        }
        block_end = start;
    }
    Ok(None)
}

/// The length of a trailer that holds nothing for us, but may stand behind one that does. `last` are its last bytes.
fn makers_trailer_length(source: &mut Source, last: &[u8], end: u64) -> Result<Option<u64>, ContainerError> {
    // The number in four bytes that start this far before the end.
    let field =
        |back: usize, big_endian| Some(number(last.get(last.len().checked_sub(back)?..)?.get(..4)?, big_endian));
    Ok(match last {
        // A group of ExifTool's MIE format ends in its length, its byte order and the size of the length.
        [.., b'~', 0, 0, 6, _, _, _, _, order @ (0x10 | 0x18), 4] => field(6, *order == 0x10),
        [.., b'~', 0, 0, 10, _, _, _, _, _, _, _, _, order @ (0x10 | 0x18), 8] => {
            Some(number(&last[last.len() - 10..last.len() - 2], *order == 0x10))
        }
        _ if last.ends_with(b"\0\0SEFT") => samsung_length(source, end, end)?,
        _ if last.ends_with(b"\0\0QDIOBS") => samsung_length(source, end, end - 2)?,
        _ if last.ends_with(NIKON) => field(NIKON.len() + 4, true),
        _ if last.ends_with(INSTA360) => field(INSTA360.len() + 8, false),
        _ => None,
    })
}

/// The trailers after `scan` in the order of the file, and where the first starts.
pub fn chain(source: &mut Source, scan: u64) -> Result<(Vec<Trailer>, u64), ContainerError> {
    let mut trailers = Vec::new();
    let mut end = source.length();
    for _ in 0..MAX_PARTS {
        let last = source.read(end.saturating_sub(CANON_FOOTER as u64).max(scan)..end)?;
        let Some(row) = last.last_chunk::<{ AFCP_ROW as usize }>() else { break };
        let length = if row.ends_with(FOTOSTATION) {
            let length = number(&row[4..8], true);
            if number(&row[2..4], true) == 1 && length > FOTOSTATION_FOOTER && length < end - scan {
                trailers.push(Trailer::FotoStation(end - length..end - FOTOSTATION_FOOTER));
            }
            length
        } else if row.ends_with(PHOTO_MECHANIC) {
            number(&row[..4], true) + row.len() as u64
        } else if last.len() == CANON_FOOTER && last.starts_with(CANON) {
            number(&last[CANON.len()..CANON.len() + 4], true) + CANON_HEADER + CANON_FOOTER as u64
        } else if let [b'A', b'X', b'S', b'!' | b'*', ..] = row
            && let Some(afcp) = Afcp::read(source, end - AFCP_ROW, scan)?
        {
            let length = end - afcp.start;
            trailers.push(Trailer::Afcp(afcp));
            length
        } else if let Some(length) = makers_trailer_length(source, &last, end)? {
            length
        } else {
            break;
        };
        if !(FOTOSTATION_FOOTER..end - scan).contains(&length) {
            break;
        }
        end -= length;
    }
    trailers.reverse();
    Ok((trailers, end))
}

/// The trailers in the order of the file. Their IIM blocks are added to `iim`.
pub fn find(source: &mut Source, scan: u64, iim: &mut Vec<Vec<u8>>) -> Result<Vec<Trailer>, ContainerError> {
    let (trailers, _) = chain(source, scan)?;
    let ranges: Vec<Range<u64>> = trailers.iter().flat_map(Trailer::iim_ranges).collect();
    if ranges.iter().map(|range| range.end - range.start).sum::<u64>() > MAX_METADATA_BYTES {
        return Err(ContainerError::TooMuchMetadata);
    }
    for range in ranges {
        iim.push(source.read(range)?);
    }
    Ok(trailers)
}

pub fn replace(trailers: &[Trailer], old: &[Vec<u8>], new: &[Vec<u8>], splices: &mut Splices) {
    let places =
        trailers.iter().flat_map(|trailer| trailer.iim_ranges().into_iter().map(move |range| (trailer, range)));
    for ((trailer, range), (_, block)) in places.zip(old.iter().zip(new)).filter(|(_, (old, new))| old != new) {
        if let Trailer::FotoStation(_) = trailer {
            splices.patch(range.end + 2, &((block.len() as u64 + FOTOSTATION_FOOTER) as u32).to_be_bytes());
        }
        splices.replace(range, block.clone());
    }
}

pub fn correct_offsets(trailers: &[Trailer], splices: &mut Splices) {
    for trailer in trailers {
        let Trailer::Afcp(afcp) = trailer else { continue };
        for (row, (range, _)) in (1..).map(|index| afcp.start + index * AFCP_ROW).zip(&afcp.entries) {
            let start = splices.moved(range.start);
            let end = splices.moved(range.end);
            afcp.patch(splices, row + 4, end - start);
            afcp.patch(splices, row + 8, start);
        }
        afcp.patch(splices, afcp.footer + 4, splices.moved(afcp.start));
    }
}
