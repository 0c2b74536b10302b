//! A panorama's properties in a resized copy. Viewers need its projection, and pixel sizes that match the picture.

use std::ops::Range;

use crate::codec::xmp::{Stored, XmpDocument, XmpError};

const GOOGLE_PANORAMA: &str = "http://ns.google.com/photos/1.0/panorama/";
/// The size of the picture to which the other numbers belong.
const SIZE: [&str; 2] = ["CroppedAreaImageWidthPixels", "CroppedAreaImageHeightPixels"];

fn counts_pixels(namespace: Option<&str>, name: &str) -> bool {
    namespace == Some(GOOGLE_PANORAMA) && (name.ends_with("Pixels") || name.starts_with("LargestValidInteriorRect"))
}

/// The packet with its pixel counts scaled from the picture's size to the copy's.
pub fn rescaled(packet: XmpDocument, old: [u32; 2], new: [u32; 2]) -> Result<XmpDocument, XmpError> {
    let mut xml = packet.to_xml();
    if !xml.contains(GOOGLE_PANORAMA) {
        return Ok(packet);
    }
    // An earlier program may have resized the picture and left these numbers, so they count before its real size.
    let declared =
        SIZE.iter().filter_map(|name| packet.texts((GOOGLE_PANORAMA, name)).first()?.trim().parse::<u32>().ok());
    let declared: Vec<u32> = declared.filter(|side| *side > 0).collect();
    let long_side = |sides: &[u32]| f64::from(sides.iter().copied().fold(1, u32::max));
    let scale = long_side(&new) / long_side(if declared.len() == SIZE.len() { &declared } else { &old });

    let mut places: Vec<Range<usize>> = Vec::new();
    let tree = roxmltree::Document::parse(&xml).map_err(|error| XmpError::Malformed(error.to_string()))?;
    for node in tree.descendants() {
        let attributes = node.attributes().filter(|found| counts_pixels(found.namespace(), found.name()));
        places.extend(attributes.map(|found| found.range_value()));
        if counts_pixels(node.tag_name().namespace(), node.tag_name().name()) {
            places.extend(node.first_child().filter(roxmltree::Node::is_text).map(|text| text.range()));
        }
    }
    // The last is replaced first, so that the places of the others stay right.
    for place in places.into_iter().rev() {
        if let Ok(pixels) = xml[place.clone()].trim().parse::<f64>() {
            xml.replace_range(place, &((pixels * scale).round() as i64).to_string());
        }
    }
    XmpDocument::parse(&Stored { packet: xml.into_bytes(), extension: None }, &mut Vec::new())
}
