//! The size of an image item after its crop, and how it is to be turned (ISO 23008-12 §6.5).

use crate::container::boxes::{self, IsoBox, Reader};
use crate::container::{ContainerError, Contents, Source};

/// Exif's numbers, by whether the picture is first mirrored left to right, and by quarter turns clockwise.
const ORIENTATIONS: [[u8; 4]; 2] = [[1, 6, 3, 8], [2, 7, 4, 5]];

/// The places in `ipco`, counted from 1, of an item's properties in the order in which they apply.
fn associations(bytes: &[u8], item: u64) -> Result<Vec<usize>, ContainerError> {
    let mut reader = Reader(bytes);
    let header = reader.bytes(4)?;
    let id_width = if header[0] == 0 { 2 } else { 4 };
    let width = 1 + usize::from(header[3] & 1);
    for _ in 0..reader.number(4)? {
        let id = reader.number(id_width)?;
        let count = reader.number(1)? as usize;
        let mut places = Reader(reader.bytes(count * width)?);
        if id == item {
            // The top bit says whether the property is essential.
            return (0..count).map(|_| Ok(places.number(width)? as usize & ((1 << (8 * width - 1)) - 1))).collect();
        }
    }
    Ok(Vec::new())
}

/// The size that a clean aperture (ISO 14496-12 §12.1.4) leaves of a picture. `None` if it makes no sense.
fn cropped_size(reader: &mut Reader, whole: [u32; 2]) -> Option<[u32; 2]> {
    let mut side = |limit: u32| {
        let numerator = reader.number(4).ok()?;
        let denominator = reader.number(4).ok()?;
        let side = u32::try_from((numerator + denominator / 2).checked_div(denominator)?).ok()?;
        Some(side).filter(|side| (1..=limit).contains(side))
    };
    Some([side(whole[0])?, side(whole[1])?])
}

pub fn read(source: &mut Source, meta: &[IsoBox], item: u64, contents: &mut Contents) -> Result<(), ContainerError> {
    let parts = boxes::descend(source, meta, &[b"iprp"])?;
    let properties = boxes::descend(source, &parts, &[b"ipco"])?;
    let mut is_mirrored = false;
    let mut turns = 0;
    let mut is_stated = false;
    for table in parts.iter().filter(|part| part.name == *b"ipma") {
        let places = associations(&source.block(table.data.clone())?, item)?;
        for property in places.into_iter().filter_map(|place| properties.get(place.checked_sub(1)?)) {
            let bytes = source.read(property.data.start..property.data.end.min(property.data.start + 16))?;
            let mut reader = Reader(&bytes);
            is_stated |= matches!(&property.name, b"irot" | b"imir");
            match &property.name {
                b"ispe" => {
                    reader.version()?;
                    contents.set_size([reader.number(4)? as u32, reader.number(4)? as u32]);
                }
                b"clap" => {
                    // A crop that follows a quarter turn is measured on the turned picture.
                    let turned =
                        |[width, height]: [u32; 2]| if turns % 2 == 1 { [height, width] } else { [width, height] };
                    if let Some(size) = contents.size.and_then(|whole| cropped_size(&mut reader, turned(whole))) {
                        contents.set_size(turned(size));
                    }
                }
                b"irot" => turns = (turns + 4 - (reader.number(1)? & 3)) % 4,
                b"imir" => {
                    // Mode 0 swaps top and bottom, which is the other mirroring and half a turn.
                    turns = (if reader.number(1)? & 1 == 0 { 6 } else { 4 } - turns) % 4;
                    is_mirrored = !is_mirrored;
                }
                _ => {}
            }
        }
    }
    // Converters that write neither property leave the turn to Exif.
    contents.orientation = is_stated.then_some(ORIENTATIONS[usize::from(is_mirrored)][turns as usize]);
    Ok(())
}
