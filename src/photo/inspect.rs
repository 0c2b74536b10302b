//! A file's raw blocks as text, for reading only.

use std::path::Path;

use super::{Cause, Error, sidecar};
use crate::codec::exif;
use crate::standard;

pub struct Inspection {
    pub format: &'static str,
    pub bytes: u64,
    pub modified: Option<jiff::ZonedDateTime>,
    /// Name and value of each tag.
    pub exif: Vec<(String, String)>,
    /// Number, with the property's label where it has one, and value of each dataset.
    pub iim: Vec<(String, String)>,
    pub xmp: String,
}

pub fn inspect(path: &Path) -> Result<Inspection, Error> {
    read(path).map_err(|cause| Error::opening(path, cause))
}

fn read(path: &Path) -> Result<Inspection, Cause> {
    let (top, on_disk) = (sidecar::read_picture(path, None)?, path.metadata()?);
    let document = top.picture();
    let contents = document.container.contents();
    let packets = top.layers().flat_map(|layer| layer.xmp.iter().zip(&layer.container.contents().blocks.xmp));
    let packets = packets.map(|(parsed, stored)| {
        let whole = [&stored.packet].into_iter().chain(stored.extension.iter().map(|extension| &extension.bytes));
        match parsed {
            // Laid out anew, since many writers put a whole packet on one line.
            Ok(packet) => packet.to_xml(),
            Err(_) => whole.map(|bytes| String::from_utf8_lossy(bytes)).collect(),
        }
    });
    let dataset = |(record, number, text)| {
        let row =
            standard::properties().iter().find(|row| record == 2 && row.iim.is_some_and(|iim| iim.has_dataset(number)));
        (format!("{record}:{number:02} {}", row.map(|row| row.label()).unwrap_or_default()), text)
    };
    Ok(Inspection {
        format: contents.format,
        bytes: on_disk.len(),
        modified: on_disk.modified().ok().and_then(|time| time.try_into().ok()),
        exif: contents.blocks.exif.iter().flat_map(|block| exif::listing(block)).collect(),
        iim: document.iim.iter().flat_map(|(_, block)| block.listing()).map(dataset).collect(),
        xmp: packets.collect::<Vec<_>>().join("\n"),
    })
}
