//! A file with nothing but what shows its picture. Only what is known to be needed is kept, since an unknown
//! segment, chunk or trailer can hold anything.

use std::io::Cursor;

use super::{ContainerError, Pixels, Source, big_endian, jpeg, little_endian, narrow, png, tiff, webp};

const PNG_CHUNKS: [&[u8]; 18] = [
    b"IHDR", b"PLTE", b"IDAT", b"IEND", b"tRNS", b"cHRM", b"gAMA", b"iCCP", b"sBIT", b"sRGB", b"cICP", b"mDCV",
    b"cLLI", b"bKGD", b"pHYs", b"acTL", b"fcTL", b"fdAT",
];
const WEBP_CHUNKS: [&[u8]; 7] = [b"VP8X", b"VP8 ", b"VP8L", b"ALPH", b"ANIM", b"ANMF", b"ICCP"];
const WEBP_EXIF_FLAG: u8 = 0x08;

pub struct Bare {
    pub bytes: Vec<u8>,
    /// Whether a further picture or a video was taken off the end.
    pub lost_trailer: bool,
}

/// `exif` is the one block that is put back. A TIFF's own directories are its Exif, so there `keeps` is asked about
/// each tag, with its type and value. Nothing for a kind of file that cannot be taken apart.
pub fn strip(
    bytes: &[u8],
    pixels: Pixels,
    exif: Option<&[u8]>,
    keeps: &dyn Fn(u16, u16, &[u8]) -> bool,
) -> Result<Option<Bare>, ContainerError> {
    let whole = |bytes| Some(Bare { bytes, lost_trailer: false });
    Ok(match pixels {
        Pixels::Jpeg => Some(of_jpeg(bytes, exif)?),
        Pixels::Png => whole(of_png(bytes, exif)?),
        Pixels::WebP => whole(of_webp(bytes, exif)?),
        Pixels::Tiff | Pixels::Raw => whole(tiff::bare(&mut Source::new(Cursor::new(bytes))?, bytes, keeps)?),
        _ => None,
    })
}

fn of_jpeg(bytes: &[u8], exif: Option<&[u8]>) -> Result<Bare, ContainerError> {
    let mut head = vec![0xFF, 0xD8];
    let mut body = Vec::new();
    let mut at = 2;
    let mut has_scan = false;
    // Between segments lies a scan's data, or before the first scan what decoders skip.
    let is_marker = |pair: &[u8]| pair[0] == 0xFF && !matches!(pair[1], 0 | 1 | 0xD0..=0xD8 | 0xFF);
    loop {
        let rest = &bytes[at.min(bytes.len())..];
        let gap = rest.windows(2).position(is_marker).unwrap_or(rest.len());
        body.extend(if has_scan { &rest[..gap] } else { &[] });
        at += gap;
        let &[_, marker @ ..=0xD8 | marker @ 0xDA.., high, low, ..] = &rest[gap..] else { break };
        let length = 2 + usize::from(u16::from_be_bytes([high, low])).max(2);
        let Some(segment) = bytes.get(at..at + length) else { break };
        match (marker, &segment[4..]) {
            // Its thumbnail is left out.
            (0xE0, [b'J', b'F', b'I', b'F', 0, ..]) if head.len() == 2 && length >= 16 => {
                head.extend(jpeg::segment(marker, &[&segment[4..16], &[0, 0]])?);
            }
            (0xE2, payload) if payload.starts_with(b"ICC_PROFILE\0") => body.extend(segment),
            (0xEE, payload) if payload.starts_with(b"Adobe") => body.extend(segment),
            (0xE0..=0xEF | 0xFE, _) => {}
            _ => body.extend(segment),
        }
        has_scan |= marker == 0xDA;
        at += length;
    }
    if !has_scan {
        return Err(ContainerError::Damaged);
    }
    head.extend(exif.map(|block| jpeg::segment(0xE1, &[b"Exif\0\0", block])).transpose()?.unwrap_or_default());
    let trailer = bytes.get(at..).unwrap_or_default();
    let lost_trailer =
        [&b"\xFF\xD8\xFF"[..], b"ftyp"].iter().any(|start| memchr::memmem::find(trailer, start).is_some());
    Ok(Bare { bytes: [head, body, vec![0xFF, 0xD9]].concat(), lost_trailer })
}

fn of_png(bytes: &[u8], mut exif: Option<&[u8]>) -> Result<Vec<u8>, ContainerError> {
    let mut bare = png::SIGNATURE.to_vec();
    let mut at = png::SIGNATURE.len();
    while let Some(header) = bytes.get(at..at + 8) {
        let chunk = bytes.get(at..at + 12 + big_endian(&header[..4]) as usize).ok_or(ContainerError::Damaged)?;
        let name = &header[4..];
        if let Some(block) = exif.take_if(|_| name == b"IDAT") {
            bare.extend(png::chunk(b"eXIf", &[block])?);
        }
        bare.extend(if PNG_CHUNKS.contains(&name) { chunk } else { &[] });
        at = if name == b"IEND" { bytes.len() } else { at + chunk.len() };
    }
    Ok(bare)
}

fn of_webp(bytes: &[u8], exif: Option<&[u8]>) -> Result<Vec<u8>, ContainerError> {
    let mut chunks = Vec::new();
    let mut at = 12;
    let end = bytes.get(4..8).map_or(0, |length| 8 + little_endian(length) as usize);
    while let Some(header) = bytes.get(at..at + 8).filter(|_| at < end) {
        let data = bytes.get(at + 8..at + 8 + little_endian(&header[4..]) as usize).ok_or(ContainerError::Damaged)?;
        if WEBP_CHUNKS.contains(&&header[..4]) {
            chunks.extend(webp::chunk(&header[..4], data)?);
        }
        at += 8 + data.len().next_multiple_of(2);
    }
    // Only the extended form has Exif, and flags to say so.
    if chunks.starts_with(b"VP8X") && chunks.len() > 8 {
        chunks[8] = if exif.is_some() { chunks[8] | WEBP_EXIF_FLAG } else { chunks[8] & !WEBP_EXIF_FLAG };
        chunks.extend(exif.map(|block| webp::chunk(b"EXIF", block)).transpose()?.unwrap_or_default());
    }
    Ok([b"RIFF", &narrow(chunks.len() as u64 + 4)?.to_le_bytes(), &b"WEBP"[..], &chunks].concat())
}
