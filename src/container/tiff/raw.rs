//! Telling a camera raw from a TIFF, and finding its size and previews.

use std::ops::Range;

use super::directory::Directory;
use super::{DATA_TAGS, HEIGHT, WIDTH, size};
use crate::container::{ContainerError, Source};

const COMPRESSION: u16 = 259;
const PHOTOMETRIC: u16 = 262;
const CFA_PATTERN: u16 = 33422;
const DEFAULT_CROP_SIZE: u16 = 50720;
const EXIF_SIZE: [u16; 2] = [40962, 40963];
/// Panasonic's top, left, bottom and right borders.
const BORDERS: [u16; 4] = [4, 5, 6, 7];
const PANASONIC_JPEG: u16 = 0x2E;

/// A colour filter array, linear raw, or one of the makers' own compressions.
fn is_sensor_data(directory: &Directory) -> bool {
    matches!(directory.number(PHOTOMETRIC), Some(32803 | 34892))
        || matches!(directory.number(COMPRESSION), Some(262 | 32767 | 32769 | 32770 | 34713 | 65000 | 65535))
        || directory.get(CFA_PATTERN).is_some()
}

/// The name of the format, if the content is a raw's.
pub fn format(start: &[u8], directories: &[Directory]) -> Option<&'static str> {
    match start {
        [_, _, b'R' | b'O', ..] => Some("ORF"),
        [_, _, b'U', ..] => Some("RW2"),
        [_, _, b'*', _, 16, 0, 0, 0, b'C', b'R'] => Some("CR2"),
        _ => directories.iter().any(is_sensor_data).then_some("Raw"),
    }
}

/// The size of the developed picture: that of the largest image, without the sensor's margins if they are known.
pub fn picture_size(
    source: &mut Source,
    directories: &[Directory],
    camera: Option<&Directory>,
) -> Result<Option<[u32; 2]>, ContainerError> {
    if let [Some(top), Some(left), Some(bottom), Some(right)] = BORDERS.map(|tag| directories[0].number(tag))
        && top < bottom
        && left < right
    {
        return Ok(Some([(right - left) as u32, (bottom - top) as u32]));
    }
    let area = |[width, height]: [u32; 2]| u64::from(width) * u64::from(height);
    let sized = directories.iter().filter_map(|directory| Some((size(directory, [WIDTH, HEIGHT])?, directory)));
    let stated = camera.and_then(|camera| size(camera, EXIF_SIZE));
    let Some((whole, largest)) = sized.max_by_key(|(size, _)| area(*size)) else { return Ok(stated) };
    Ok(Some(match largest.numbers(source, DEFAULT_CROP_SIZE)?[..] {
        [width @ 1..=0xFFFF_FFFF, height @ 1..=0xFFFF_FFFF] => [width as u32, height as u32],
        // Some cameras give their preview's size in Exif.
        _ => stated.filter(|stated| area(*stated) > area(whole) / 2).unwrap_or(whole),
    }))
}

/// The data of a directory that may be a whole JPEG.
pub fn previews(directory: &Directory) -> Vec<Range<u64>> {
    let declared = DATA_TAGS.iter().filter(|_| !is_sensor_data(directory)).filter_map(|(start, length)| {
        let start = directory.number(*start)?;
        Some(start..start.checked_add(directory.number(*length)?)?)
    });
    declared.chain(directory.get(PANASONIC_JPEG).and_then(|entry| directory.form.place(entry))).collect()
}
