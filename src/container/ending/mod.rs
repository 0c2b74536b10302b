//! Whether a file has reached the end that its format promises. That tells an upload from a whole picture.
//!
//! Some uploaders first fill a file with zeros to its final length, so the length alone proves nothing.

mod jpeg;
#[cfg(test)]
mod tests;
mod tiff;

use super::{ContainerError, FileKind, Source, big_endian, boxes, gif, little_endian, png, psd};
use crate::codec::markup;

/// A file shorter than this cannot be told from the start of a picture by more than its first bytes.
const SHORTEST: usize = 16;
const SIGNATURES: [&[u8]; 10] =
    [b"\xFF\xD8", b"II", b"MM", png::SIGNATURE, b"RIFF", b"8BPS", b"GIF8", b"FUJIFILM", b"FOVb", b"\0"];
/// Compressed picture data never ends with this many zeros.
const ZERO_RUN: u64 = 256;
const CHUNK: u64 = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The file is whole, or is no picture at all.
    Present,
    /// The file stops before its end.
    Missing,
    /// The file has zeros where its end should be.
    Unfilled,
    /// The format does not say, so only watching the file can tell whether it grows.
    Unknown,
}

/// Reads little of a file: its structure and its last bytes. Only a JPEG with an unknown trailer is read through.
pub fn ending(source: &mut Source, named: Option<FileKind>) -> Result<Ending, std::io::Error> {
    let found = match by_format(source, named) {
        Ok(found) => found,
        Err(ContainerError::Io(error)) => return Err(error),
        Err(ContainerError::Damaged) => Ending::Missing,
        Err(_) => Ending::Unknown,
    };
    if found == Ending::Missing && zeros_at_end(source, ZERO_RUN)? == ZERO_RUN && !ends_with_padding_box(source) {
        return Ok(Ending::Unfilled);
    }
    Ok(found)
}

/// The zeros in such a box are the file's own, and no room that an uploader has yet to fill.
fn ends_with_padding_box(source: &mut Source) -> bool {
    let length = source.length();
    let is_padding = |last: &boxes::IsoBox| matches!(&last.name, b"free" | b"skip") && last.data.end == length;
    boxes::list(source, 0..length).is_ok_and(|all| all.last().is_some_and(is_padding))
}

fn by_format(source: &mut Source, named: Option<FileKind>) -> Result<Ending, ContainerError> {
    let start = source.read_up_to(0, 512)?;
    let has = |at: usize, magic: &[u8]| start.get(at..).is_some_and(|rest| rest.starts_with(magic));
    if named == Some(FileKind::Sidecar) && start.is_empty() {
        // An empty sidecar is a valid one.
        return Ok(Ending::Unknown);
    }
    let may_be_a_start = SIGNATURES.iter().any(|magic| start.starts_with(magic) || magic.starts_with(&start));
    if (start.len() < SHORTEST && may_be_a_start) || start.iter().all(|byte| *byte == 0) {
        return Ok(Ending::Missing);
    }
    match start[..] {
        [0xFF, 0xD8, ..] => jpeg::ending(source),
        // CRW, MRW, X3F and a bare JPEG XL stream do not give their length in a place that we read.
        _ if has(6, b"HEAPCCDR") || has(0, b"\0MRM") || has(0, b"FOVb") || has(0, b"\xFF\x0A") => Ok(Ending::Unknown),
        _ if super::tiff::is_tiff(&start) => tiff::ending(source),
        _ if has(0, png::SIGNATURE) => of_png(source),
        _ if has(0, b"RIFF") && has(8, b"WEBP") => of_compressed_data(source, 8 + little_endian(&start[4..8])),
        _ if has(0, b"8BPS") => of_psd(source),
        _ if has(4, b"ftyp") || has(4, b"JXL ") => of_boxes(source, 0),
        _ if has(0, b"GIF8") => of_gif(source),
        _ if has(0, b"FUJIFILM") => of_raf(source),
        _ if named == Some(FileKind::Sidecar) || super::xmp_file::is_xmp(&start) => of_xmp(source),
        _ => Ok(Ending::Present),
    }
}

/// Counts the zeros at the end of the file, up to `most`.
fn zeros_at_end(source: &mut Source, most: u64) -> std::io::Result<u64> {
    let most = most.min(source.length());
    let mut zeros = 0;
    while zeros < most {
        let end = source.length() - zeros;
        // Most files do not end with zeros, so the first read is short.
        let count = (most - zeros).min(if zeros == 0 { ZERO_RUN } else { CHUNK });
        let bytes = source.read(end - count..end)?;
        if let Some(more) = bytes.iter().rev().position(|byte| *byte != 0) {
            return Ok(zeros + more as u64);
        }
        zeros += count;
    }
    Ok(zeros)
}

/// Whether the `count` bytes before `end`, and all after it, are zeros.
fn is_blank_before(source: &mut Source, end: u64, count: u64) -> std::io::Result<bool> {
    let wanted = source.length() - end + count;
    Ok(zeros_at_end(source, wanted)? == wanted)
}

/// Judges a file whose compressed picture data should reach to `end`.
fn of_compressed_data(source: &mut Source, end: u64) -> Result<Ending, ContainerError> {
    let is_missing = end > source.length() || is_blank_before(source, end, ZERO_RUN)?;
    Ok(if is_missing { Ending::Missing } else { Ending::Present })
}

/// Judges a file whose picture data should reach to `end`, and may truly end with black pixels or padding.
fn of_plain_data(source: &mut Source, end: u64) -> Result<Ending, ContainerError> {
    if end > source.length() {
        return Ok(Ending::Missing);
    }
    // A photograph hardly ever has pure black in the whole of its last eighth, and padding is shorter still.
    let long_run = (source.length() / 8).max(16 * ZERO_RUN);
    if zeros_at_end(source, long_run)? == long_run {
        return Ok(Ending::Missing);
    }
    Ok(if is_blank_before(source, end, ZERO_RUN)? { Ending::Unknown } else { Ending::Present })
}

fn of_png(source: &mut Source) -> Result<Ending, ContainerError> {
    const END: &[u8] = b"\0\0\0\0IEND\xAE\x42\x60\x82";
    if source.read(source.length().saturating_sub(END.len() as u64)..source.length())? == END {
        return Ok(Ending::Present);
    }
    let mut at = png::SIGNATURE.len() as u64;
    loop {
        // A chunk has a length, a name and a checksum around its data.
        let frame = source.read(at..at + 12)?;
        match &frame[4..8] {
            b"IEND" => return Ok(Ending::Present),
            name if !name.iter().all(u8::is_ascii_alphabetic) => return Ok(Ending::Missing),
            _ => at += 12 + big_endian(&frame[..4]),
        }
    }
}

fn of_gif(source: &mut Source) -> Result<Ending, ContainerError> {
    let mut warnings = Vec::new();
    gif::open(source, &mut warnings)?;
    Ok(if warnings.is_empty() { Ending::Present } else { Ending::Missing })
}

/// The merged picture is the last section. It is stored plainly, or in packed rows after a table of their lengths.
fn of_psd(source: &mut Source) -> Result<Ending, ContainerError> {
    let layout = psd::Layout::read(source)?;
    let merged = layout.merged_at(source)?;
    let data = merged.saturating_add(2);
    let compression = big_endian(&source.read(merged..data)?);
    let rows = layout.channels as u64 * u64::from(layout.size[1]);
    if rows == 0 || layout.depth == 0 {
        return Ok(Ending::Missing);
    }
    match compression {
        0 => {
            let row_length = (u64::from(layout.size[0]) * layout.depth as u64).div_ceil(8);
            of_plain_data(source, data.saturating_add(rows.saturating_mul(row_length)))
        }
        1 => {
            let width = if layout.is_large { 4 } else { 2 };
            let table = source.block(data..data + rows * width as u64)?;
            let packed: u64 = table.chunks_exact(width).map(big_endian).sum();
            of_compressed_data(source, data + table.len() as u64 + packed)
        }
        _ => Ok(Ending::Unknown),
    }
}

/// The header gives the offset and length of the preview, of the sensor's records and of its data.
fn of_raf(source: &mut Source) -> Result<Ending, ContainerError> {
    let header = source.read(84..108)?;
    let ends = header.chunks_exact(8).map(|place| big_endian(&place[..4]) + big_endian(&place[4..]));
    of_plain_data(source, ends.max().unwrap_or_default())
}

/// Judges HEIF, CR3, JPEG XL and a motion photo's video, whose boxes start at `start`.
fn of_boxes(source: &mut Source, start: u64) -> Result<Ending, ContainerError> {
    let all = boxes::list(source, start..source.length())?;
    let is_named = |found: &&boxes::IsoBox| found.name.iter().all(|byte| matches!(byte, b' '..=b'~'));
    let named: Vec<_> = all.iter().take_while(is_named).collect();
    let has = |names: &[&[u8; 4]]| named.iter().any(|found| names.contains(&&found.name));
    let Some(last) = named.last() else { return Ok(Ending::Missing) };
    if last.is_cut_short() || !has(&[b"meta", b"moov", b"jxlc", b"jxlp"]) {
        return Ok(Ending::Missing);
    }
    let reaches_the_end = last.data.end == source.length();
    if !has(&[b"mdat", b"jxlc", b"jxlp"]) {
        // A small picture can lie inside the `meta` box.
        return Ok(if reaches_the_end && has(&[b"meta"]) { Ending::Unknown } else { Ending::Missing });
    }
    // Padding boxes are whole when they are blank, so the last box with data is the one to look at.
    let data = named.iter().rfind(|found| matches!(&found.name, b"mdat" | b"jxlc" | b"jxlp" | b"mpvd"));
    if of_compressed_data(source, data.map_or(last.data.end, |found| found.data.end))? == Ending::Missing {
        return Ok(Ending::Missing);
    }
    // A size of zero means "to the end of the file", wherever that is.
    let is_open_ended = source.read(last.start..last.start + 4)? == [0; 4];
    Ok(if reaches_the_end && !is_open_ended { Ending::Present } else { Ending::Unknown })
}

/// A packet that stops just after a tag is not told from a whole one, but a save cannot parse it and refuses it.
fn of_xmp(source: &mut Source) -> Result<Ending, ContainerError> {
    let bytes = source.block(0..source.length())?;
    let text = markup::decode(&bytes);
    let text = text.trim_matches(|edge: char| edge.is_whitespace() || edge == '\0');
    Ok(if text.starts_with('<') && !text.ends_with('>') { Ending::Missing } else { Ending::Present })
}
