//! The segments between the start of a JPEG and its first scan (ITU T.81, annex B).

use std::ops::Range;

use crate::container::{ContainerError, MAX_METADATA_BYTES, MAX_PARTS, Source};

pub const APP1: u8 = 0xE1;
pub const APP13: u8 = 0xED;
pub const MAX_PAYLOAD: usize = 65_533;
/// The marker and the length.
pub const FRAME: u64 = 4;

pub const EXIF: &[u8] = b"Exif\0\0";
pub const XMP: &[u8] = b"http://ns.adobe.com/xap/1.0/\0";
pub const EXTENSION: &[u8] = b"http://ns.adobe.com/xmp/extension/\0";
pub const PHOTOSHOP: &[u8] = b"Photoshop 3.0\0";
pub const MPF: &[u8] = b"MPF\0";

/// Enough of a payload to tell what it is.
const PEEK: u64 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Jfif,
    Exif,
    Xmp,
    Extension,
    Resources,
    Mpf,
    /// A C2PA signature.
    Manifest,
}

pub struct Segment {
    pub kind: Kind,
    /// The whole segment, from its marker.
    pub range: Range<u64>,
    /// The payload after its identifier.
    pub data: Vec<u8>,
}

#[derive(Default)]
pub struct Header {
    pub segments: Vec<Segment>,
    pub size: Option<[u32; 2]>,
    pub scan: Option<u64>,
}

/// The kind of a segment and the length of its identifier.
fn classify(marker: u8, start: &[u8]) -> Option<(Kind, usize)> {
    let has = |text: &[u8]| memchr::memmem::find(start, text);
    Some(match marker {
        0xE0 => (Kind::Jfif, 0),
        // The second padding byte is not always zero.
        APP1 if start.len() >= EXIF.len() && start[..5].eq_ignore_ascii_case(&EXIF[..5]) => (Kind::Exif, EXIF.len()),
        APP1 if start.starts_with(EXTENSION) => (Kind::Extension, EXTENSION.len()),
        // Agency systems overwrite the identifier's start with "XMP\0", or end it with a space.
        APP1 if start.get(4..XMP.len() - 1) == Some(&XMP[4..XMP.len() - 1]) => {
            (Kind::Xmp, XMP.len() - usize::from(start.get(XMP.len() - 1).is_none_or(|last| *last == b'<')))
        }
        APP1 => (Kind::Xmp, has(b"<?xpacket").or_else(|| has(b"<x:xmpmeta"))?),
        0xE2 if start.starts_with(MPF) => (Kind::Mpf, MPF.len()),
        0xEB if start.starts_with(b"JP") && has(b"c2pa").is_some() => (Kind::Manifest, 0),
        APP13 if start.starts_with(PHOTOSHOP) => (Kind::Resources, PHOTOSHOP.len()),
        APP13 if start.starts_with(b"Adobe_Photoshop2.5:") => (Kind::Resources, has(b"8BIM")?),
        _ => return None,
    })
}

/// Stops without a `scan` where the file breaks off.
pub fn read(source: &mut Source) -> Result<Header, ContainerError> {
    let mut header = Header::default();
    let mut at = 2;
    let mut held = 0;
    for _ in 0..MAX_PARTS {
        let start = source.read_up_to(at, FRAME + PEEK)?;
        let (marker, length) = match start[..] {
            [0xFF, 0xDA, ..] => return Ok(Header { scan: Some(at), ..header }),
            [0xFF, 0xD9, ..] | [] => return Ok(header),
            [0xFF, 0x01 | 0xD0..=0xD8, ..] => (0, 0),
            [0xFF, marker @ 0x02..=0xFE, high, low, ..] => (marker, u64::from(u16::from_be_bytes([high, low]))),
            // Decoders skip fill bytes and stray data between segments.
            _ => {
                at += start.iter().skip(1).position(|byte| *byte == 0xFF).map_or(start.len(), |found| found + 1) as u64;
                continue;
            }
        };
        let range = at..at + 2 + length;
        if range.end > source.length() {
            return Ok(header);
        }
        let payload = start.get(FRAME as usize..start.len().min(length as usize + 2)).unwrap_or_default();
        if let (0xC0..=0xC3 | 0xC5..=0xC7 | 0xC9..=0xCB | 0xCD..=0xCF, &[_, h1, h0, w1, w0, ..]) = (marker, payload) {
            let size = [u16::from_be_bytes([w1, w0]), u16::from_be_bytes([h1, h0])].map(u32::from);
            header.size = header.size.or((!size.contains(&0)).then_some(size));
        }
        if let Some((kind, identifier)) = classify(marker, payload) {
            let data_start =
                if matches!(kind, Kind::Jfif | Kind::Manifest) { range.end } else { at + FRAME + identifier as u64 };
            held += range.end - data_start;
            if held > MAX_METADATA_BYTES {
                return Err(ContainerError::TooMuchMetadata);
            }
            header.segments.push(Segment { kind, range: range.clone(), data: source.read(data_start..range.end)? });
        }
        at = range.end;
    }
    Err(ContainerError::TooManyParts)
}

/// One segment. The parts together must be at most [`MAX_PAYLOAD`] bytes.
pub fn build(marker: u8, parts: &[&[u8]]) -> Result<Vec<u8>, ContainerError> {
    let payload = parts.concat();
    let length = u16::try_from(payload.len() + 2).map_err(|_| ContainerError::TooMuchMetadata)?;
    Ok([&[0xFF, marker], &length.to_be_bytes(), payload.as_slice()].concat())
}
