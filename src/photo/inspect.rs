//! A file's raw blocks as text, for reading only.

use std::path::Path;

use super::{Cause, Error, sidecar};
use crate::codec::{exif, markup};
use crate::i18n::tr;
use crate::standard;

/// The Exif tags that a photographer asks about first.
const CAMERA: [&str; 10] = [
    "Make",
    "Model",
    "LensModel",
    "BodySerialNumber",
    "DateTimeOriginal",
    "ExposureTime",
    "FNumber",
    "PhotographicSensitivity",
    "FocalLength",
    "Flash",
];
/// Many writers put a whole packet on one line, which could be neither read nor searched by line.
const LONGEST_LINE: usize = 400;

pub struct Inspection {
    pub format: &'static str,
    pub bytes: u64,
    pub modified: Option<jiff::ZonedDateTime>,
    /// Name and value of each tag.
    pub exif: Vec<(String, String)>,
    /// Number, with the property's label where it has one, and value of each dataset.
    pub iim: Vec<(String, String)>,
    /// The packets as they are stored, a sidecar's first.
    pub xmp: String,
}

impl Inspection {
    /// The label and value of the camera's main settings, and of its position.
    pub fn camera(&self) -> Vec<(String, String)> {
        let value_of = |tag: &str| self.exif.iter().find(|(name, _)| name == tag).map(|(_, value)| value.clone());
        let mut rows: Vec<_> =
            CAMERA.iter().filter_map(|tag| Some((tr!("file-camera-tag", tag = *tag), value_of(tag)?))).collect();
        if let Some(position) = value_of("GPSPosition") {
            rows.push((tr!("file-camera-position"), position));
        }
        rows
    }

    /// The XMP without its padding. A very long line is broken before each tag that follows another.
    pub fn xmp_lines(&self) -> Vec<&str> {
        let mut lines = Vec::new();
        for line in self.xmp.split(['\n', '\r']).map(str::trim_end).filter(|line| !line.is_empty()) {
            let mut start = 0;
            if line.len() > LONGEST_LINE {
                for (at, _) in line.match_indices("><") {
                    lines.push(&line[start..=at]);
                    start = at + 1;
                }
            }
            lines.push(&line[start..]);
        }
        lines
    }
}

pub fn inspect(path: &Path) -> Result<Inspection, Error> {
    read(path).map_err(|cause| Error::opening(path, cause))
}

fn dataset_name(record: u8, number: u8) -> String {
    let is_its_row = |row: &standard::Prop| record == 2 && row.iim.is_some_and(|iim| iim.has_dataset(number));
    let label = standard::properties().iter().find(is_its_row).map(|row| row.label());
    format!("{record}:{number:02} {}", label.unwrap_or_default())
}

fn read(path: &Path) -> Result<Inspection, Cause> {
    let top = sidecar::read_picture(path, None)?;
    let on_disk = path.metadata()?;
    let document = top.picture();
    let contents = document.container.contents();
    let mut packets = Vec::new();
    for stored in top.layers().flat_map(|layer| &layer.container.contents().blocks.xmp) {
        packets.push(&stored.packet);
        packets.extend(stored.extension.as_ref().map(|extension| &extension.bytes));
    }
    let packets: Vec<String> = packets.iter().map(|bytes| markup::decode(bytes).replace('\0', "")).collect();
    let datasets = document.iim.iter().flat_map(|(_, block)| block.listing());
    Ok(Inspection {
        format: contents.format,
        bytes: on_disk.len(),
        modified: on_disk.modified().ok().and_then(|time| time.try_into().ok()),
        exif: contents.blocks.exif.iter().flat_map(|block| exif::listing(block)).collect(),
        iim: datasets.map(|(record, number, text)| (dataset_name(record, number), text)).collect(),
        xmp: packets.join("\n"),
    })
}

#[cfg(test)]
mod tests {
    use ::exif::{Field, In, Rational, Tag, Value};

    use super::*;
    use crate::photo::testing::{jpeg, packet, segment, write, xmp};

    fn inspected(segments: &[Vec<u8>]) -> Inspection {
        let folder = tempfile::tempdir().unwrap();
        inspect(&write(folder.path(), "a.jpg", &jpeg(segments))).unwrap()
    }

    fn camera(tags: Vec<(Tag, Value)>) -> Vec<String> {
        let fields: Vec<_> = tags.into_iter().map(|(tag, value)| Field { tag, ifd_num: In::PRIMARY, value }).collect();
        let mut writer = ::exif::experimental::Writer::new();
        let mut block = std::io::Cursor::new(Vec::new());
        for field in &fields {
            writer.push_field(field);
        }
        writer.write(&mut block, false).unwrap();
        let rows = inspected(&[segment(0xE1, &[b"Exif\0\0", block.get_ref()])]).camera();
        rows.into_iter().map(|(label, value)| format!("{label} {value}")).collect()
    }

    fn fractions(pairs: &[(u32, u32)]) -> Value {
        Value::Rational(pairs.iter().copied().map(Rational::from).collect())
    }

    #[test]
    fn a_shutter_reads_as_the_camera_shows_it() {
        for (stored, shown) in [((376, 1_000_000), "1/2660"), ((10, 2500), "1/250"), ((4, 10), "0.4"), ((30, 1), "30")]
        {
            assert_eq!(camera(vec![(Tag::ExposureTime, fractions(&[stored]))]), [format!("Shutter {shown} s")]);
        }
    }

    #[test]
    fn the_position_is_in_signed_degrees_unless_the_camera_had_no_fix() {
        let at = |latitude| {
            camera(vec![
                (Tag::GPSLatitudeRef, Value::Ascii(vec![b"S".to_vec()])),
                (Tag::GPSLatitude, fractions(latitude)),
                (Tag::GPSLongitude, fractions(&[(18, 1), (255, 10), (0, 0)])),
            ])
        };
        assert_eq!(at(&[(33, 1), (54, 1), (36, 1)]), ["Position -33.91, 18.425"]);
        assert_eq!(at(&[(0, 0); 3]), [""; 0]);
    }

    #[test]
    fn xmp_is_shown_as_it_is_stored() {
        let body = format!("<!-- A remark --><desk:job  >{}</desk:job><desk:slot>7</desk:slot>", "x".repeat(500));
        let inspection = inspected(&[xmp(&body)]);
        assert_eq!(inspection.xmp, packet(&body));
        assert!(inspection.xmp_lines().contains(&"<desk:slot>7</desk:slot>"));
    }
}
