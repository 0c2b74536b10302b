//! The pixels per inch of a resized copy, which are those of its picture. Exif and Photoshop's resource carry theirs
//! over by themselves, so this is about the JFIF segment, which is all that some layout programs read.

use std::io;

use crate::codec::exif::tiff::Tiff;
use crate::container::{Pixels, Source};
use crate::photo::document::Document;

/// Photoshop's ResolutionInfo.
pub const RESOURCE: u16 = 0x03ED;
const X_RESOLUTION: u16 = 282;
const Y_RESOLUTION: u16 = 283;
const RESOLUTION_UNIT: u16 = 296;
const RATIONAL: u16 = 5;
const EXIF_CENTIMETRES: u32 = 3;
const EXIF_NO_UNIT: u32 = 1;
const JFIF_INCHES: u8 = 1;
const JFIF_CENTIMETRES: u8 = 2;
const CENTIMETRES_PER_INCH: f64 = 2.54;
/// JFIF's segment and PNG's chunk come before the pixels, among the first few parts of their files.
const MAX_PARTS: usize = 64;

/// Pixels per inch, across and down.
type Resolution = [f64; 2];

fn in_jfif(source: &mut Source) -> io::Result<Option<Resolution>> {
    let mut at = 2;
    for _ in 0..MAX_PARTS {
        match source.read_up_to(at, 16)?[..] {
            [
                0xFF,
                0xE0,
                _,
                _,
                b'J',
                b'F',
                b'I',
                b'F',
                0,
                _,
                _,
                unit @ (JFIF_INCHES | JFIF_CENTIMETRES),
                x1,
                x0,
                y1,
                y0,
            ] => {
                let scale = if unit == JFIF_INCHES { 1.0 } else { CENTIMETRES_PER_INCH };
                return Ok(Some([[x1, x0], [y1, y0]].map(|density| f64::from(u16::from_be_bytes(density)) * scale)));
            }
            [0xFF, 0xE0..=0xFE, high, low, ..] => at += 2 + u64::from(u16::from_be_bytes([high, low])),
            _ => break,
        }
    }
    Ok(None)
}

fn in_png(source: &mut Source) -> io::Result<Option<Resolution>> {
    let mut at = 8;
    for _ in 0..MAX_PARTS {
        let chunk = source.read_up_to(at, 17)?;
        match chunk.as_chunks() {
            // The unit 1 is the metre.
            ([_, [b'p', b'H', b'Y', b's'], x, y], [1]) => {
                return Ok(Some(
                    [*x, *y].map(|density| f64::from(u32::from_be_bytes(density)) * CENTIMETRES_PER_INCH / 100.0),
                ));
            }
            ([length, name, ..], _) if name != b"IDAT" => at += 12 + u64::from(u32::from_be_bytes(*length)),
            _ => break,
        }
    }
    Ok(None)
}

fn in_exif(block: &[u8]) -> Option<Resolution> {
    let (tiff, first) = Tiff::open(block)?;
    let find = |tag| first.iter().find(|entry| entry.tag == tag);
    let scale = match find(RESOLUTION_UNIT).and_then(|entry| tiff.number(entry)) {
        Some(EXIF_NO_UNIT) => return None,
        Some(EXIF_CENTIMETRES) => CENTIMETRES_PER_INCH,
        _ => 1.0,
    };
    let density = |tag| {
        let at = tiff.declared_range(find(tag).filter(|entry| entry.kind == RATIONAL)?)?.start;
        Some(f64::from(tiff.u32_at(at)?) / f64::from(tiff.u32_at(at + 4)?) * scale)
    };
    Some([density(X_RESOLUTION)?, density(Y_RESOLUTION)?])
}

/// Photoshop counts in 65,536ths of a pixel per inch, whichever unit it shows.
fn in_resource(data: &[u8]) -> Option<Resolution> {
    let density = |at: usize| Some(f64::from(u32::from_be_bytes(*data.get(at..)?.first_chunk()?)) / 65536.0);
    Some([density(0)?, density(8)?])
}

/// Gives a JPEG that we encoded the resolution of the picture in `source`, if that states one.
pub fn carry_over(picture: &Document, source: &mut Source, jpeg: &mut [u8]) -> io::Result<()> {
    let contents = picture.container.contents();
    let in_header = match contents.pixels {
        Pixels::Jpeg => in_jfif(source)?,
        Pixels::Png => in_png(source)?,
        _ => None,
    };
    let stated = [
        in_header,
        picture.resources.iter().find_map(|resources| in_resource(resources.get(RESOURCE)?)),
        contents.blocks.exif.first().and_then(|block| in_exif(block)),
    ];
    let fits = |resolution: &Resolution| resolution.iter().all(|density| (1.0..=65535.0).contains(density));
    if let Some(resolution) = stated.into_iter().flatten().find(fits)
        && let [0xFF, 0xD8, 0xFF, 0xE0, _, _, b'J', b'F', b'I', b'F', 0, _, _, unit, rest @ ..] = jpeg
        && let Some(densities) = rest.get_mut(..4)
    {
        *unit = JFIF_INCHES;
        densities.copy_from_slice(resolution.map(|density| (density.round() as u16).to_be_bytes()).as_flattened());
    }
    Ok(())
}
