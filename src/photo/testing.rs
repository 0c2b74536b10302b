//! Builds JPEGs with exactly the metadata bytes that a test needs.

use std::path::{Path, PathBuf};

use serde_json::Value as Json;

use super::Photo;
use crate::codec::photoshop;
use crate::metadata::testing::as_json;

/// A real picture of 60 by 40 pixels, without its start marker.
pub fn picture() -> Vec<u8> {
    let mut bytes = Vec::new();
    let pixels = image::RgbImage::from_fn(60, 40, |x, y| image::Rgb([x as u8 * 4, y as u8 * 6, 128]));
    image::codecs::jpeg::JpegEncoder::new(&mut bytes).encode_image(&pixels).unwrap();
    bytes.split_off(2)
}

pub fn jpeg(segments: &[Vec<u8>]) -> Vec<u8> {
    [vec![0xFF, 0xD8], segments.concat(), picture()].concat()
}

pub fn write(folder: &Path, name: &str, bytes: &[u8]) -> PathBuf {
    std::fs::write(folder.join(name), bytes).unwrap();
    folder.join(name)
}

pub fn read(path: &Path) -> Json {
    as_json(&Photo::open(path).unwrap().metadata)
}

pub fn segment(marker: u8, parts: &[&[u8]]) -> Vec<u8> {
    [&[0xFF, marker][..], &(parts.concat().len() as u16 + 2).to_be_bytes(), &parts.concat()].concat()
}

pub fn packet(body: &str) -> String {
    format!(
        r#"<?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/">
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about=""
        xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:photoshop="http://ns.adobe.com/photoshop/1.0/"
        xmlns:ext="http://iptc.org/std/Iptc4xmpExt/2008-02-29/" xmlns:desk="http://example.org/desk/"
        >{body}</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="w"?>"#
    )
}

pub fn xmp(body: &str) -> Vec<u8> {
    segment(0xE1, &[b"http://ns.adobe.com/xap/1.0/\0", packet(body).as_bytes()])
}

pub fn datasets(rows: &[(u8, u8, &[u8])]) -> Vec<u8> {
    rows.iter()
        .flat_map(|(record, number, data)| {
            [&[0x1C, *record, *number][..], &(data.len() as u16).to_be_bytes(), data].concat()
        })
        .collect()
}

pub fn resource(number: u16, data: &[u8]) -> Vec<u8> {
    [b"8BIM", &number.to_be_bytes()[..], &[0, 0], &(data.len() as u32).to_be_bytes(), data, &[0][..data.len() % 2]]
        .concat()
}

#[derive(Clone, Copy, Debug)]
pub enum Digest {
    Absent,
    Current,
    Stale,
}

pub fn iim(rows: &[(u8, u8, &[u8])], digest: Digest) -> Vec<u8> {
    let block = datasets(rows);
    let digest = match digest {
        Digest::Absent => Vec::new(),
        Digest::Current => resource(0x425, &photoshop::digest(&block)),
        Digest::Stale => resource(0x425, &photoshop::digest(b"earlier")),
    };
    segment(0xED, &[b"Photoshop 3.0\0", &resource(0x404, &block), &digest])
}

/// A big-endian TIFF block with one directory. Each entry is a tag, a type and the value's bytes.
pub fn tiff(entries: &[(u16, u16, &[u8])]) -> Vec<u8> {
    let mut directory = Vec::new();
    let mut values = Vec::new();
    for (tag, kind, value) in entries {
        let count = (value.len() / crate::codec::exif::tiff::type_size(*kind).unwrap()) as u32;
        let offset = ((14 + 12 * entries.len() + values.len()) as u32).to_be_bytes();
        let inline = [value, &[0; 4][..]].concat();
        directory.extend(
            [
                &tag.to_be_bytes()[..],
                &kind.to_be_bytes(),
                &count.to_be_bytes(),
                if value.len() > 4 { &offset } else { &inline[..4] },
            ]
            .concat(),
        );
        values.extend(value.iter().filter(|_| value.len() > 4));
    }
    [b"MM\0*\0\0\0\x08", &(entries.len() as u16).to_be_bytes()[..], &directory, &[0; 4], &values].concat()
}

pub fn exif(entries: &[(u16, u16, &[u8])]) -> Vec<u8> {
    segment(0xE1, &[b"Exif\0\0", &tiff(entries)])
}

pub fn find(bytes: &[u8], wanted: impl AsRef<[u8]>) -> Option<usize> {
    memchr::memmem::find(bytes, wanted.as_ref())
}

/// Appends an Exif directory with these texts to a big-endian TIFF whose pointer to it is still `PTR!`.
pub fn with_camera(mut bytes: Vec<u8>, texts: &[(u16, &str)]) -> Vec<u8> {
    bytes.resize(bytes.len().next_multiple_of(2), 0);
    let start = bytes.len() as u32;
    let pointer = find(&bytes, "PTR!").unwrap();
    bytes[pointer..pointer + 4].copy_from_slice(&start.to_be_bytes());
    let mut offset = start + 6 + 12 * texts.len() as u32;
    bytes.extend((texts.len() as u16).to_be_bytes());
    for (tag, text) in texts {
        let count = text.len() as u32 + 1;
        bytes.extend([&tag.to_be_bytes()[..], &[0, 2], &count.to_be_bytes(), &offset.to_be_bytes()].concat());
        offset += count;
    }
    bytes.extend([0; 4]);
    bytes.extend(texts.iter().flat_map(|(_, text)| text.bytes().chain([0])));
    bytes
}

pub const POINTER: (u16, u16, &[u8]) = (0x8769, 4, b"PTR!");

pub fn camera_jpeg(texts: &[(u16, &str)]) -> Vec<u8> {
    jpeg(&[segment(0xE1, &[b"Exif\0\0", &with_camera(tiff(&[POINTER]), texts)])])
}
