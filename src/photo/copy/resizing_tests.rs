use super::{Omission, Rendering, altered};
use crate::metadata::Metadata;
use crate::photo::testing::{exif, find, jpeg, picture, resource, segment, write, xmp};
use crate::photo::tests::files::{png, png_chunk};

/// The copy of a picture at 30 by 20 pixels.
fn resized(original: &[u8]) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let rendering = Rendering { jpeg: jpeg(&[]), size: [30, 20], faces: Vec::new() };
    let path = write(folder.path(), "picture", original);
    altered(&path, &Metadata::default(), &Omission::default(), Some(&rendering)).ok().unwrap().bytes
}

#[test]
fn the_resolution_is_kept_wherever_the_picture_states_it() {
    let in_jfif =
        [&b"\xFF\xD8"[..], &segment(0xE0, &[b"JFIF\0\x01\x02\x02\0\x76\0\x76\0\0"]), &picture()[18..]].concat();
    let fraction = [600_u32, 2].map(u32::to_be_bytes).concat();
    let in_exif = jpeg(&[exif(&[(282, 5, &fraction), (283, 5, &fraction)])]);
    let info = resource(0x03ED, &[1, 44, 0, 0, 0, 1, 0, 1].repeat(2));
    let in_resource = jpeg(&[segment(0xED, &[b"Photoshop 3.0\0", &info])]);
    let in_png = png(&[0; 40], &png_chunk(b"pHYs", b"\0\0\x2E\x23\0\0\x2E\x23\x01"));
    for original in [&in_jfif, &in_exif, &in_resource, &in_png] {
        let copy = resized(original);
        assert_eq!(copy[find(&copy, "JFIF\0").unwrap() + 7..][..5], [1, 1, 44, 1, 44]);
    }
    assert!(find(&resized(&in_resource), &info).is_some() && find(&resized(&in_exif), &fraction).is_some());
}

#[test]
fn a_panorama_keeps_its_projection_and_its_sizes_are_scaled() {
    let properties = |sizes: [u32; 4]| {
        let names = [
            "CroppedAreaImageWidthPixels",
            "CroppedAreaImageHeightPixels",
            "FullPanoWidthPixels",
            "CroppedAreaTopPixels",
        ];
        let sizes = names.into_iter().zip(sizes.map(|size| size.to_string()));
        sizes.chain([("ProjectionType", "equirectangular".to_owned()), ("PoseHeadingDegrees", "350".to_owned())])
    };
    let space = "xmlns:GPano='http://ns.google.com/photos/1.0/panorama/'";
    let body: String = properties([600, 400, 1200, 100])
        .map(|(name, value)| format!("<GPano:{name} {space}>{value}</GPano:{name}>"))
        .collect();
    let attributes: String =
        properties([60, 40, 120, 10]).map(|(name, value)| format!(" GPano:{name}='{value}'")).collect();
    let as_elements = resized(&jpeg(&[xmp(&body)]));
    let as_attributes = resized(&jpeg(&[xmp(&format!("</rdf:Description><rdf:Description {space}{attributes}>"))]));
    for (name, value) in properties([30, 20, 60, 5]) {
        assert!(find(&as_elements, format!(">{value}</GPano:{name}>")).is_some(), "{name}");
        assert!(find(&as_attributes, format!("GPano:{name}=\"{value}\"")).is_some(), "{name}");
    }
}
