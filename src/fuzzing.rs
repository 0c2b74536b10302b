//! What the targets in `fuzz/` call. It exists only in their builds.

use std::io::Cursor;

use crate::codec::iim::IimBlock;
use crate::codec::photoshop::Resources;
use crate::codec::xmp::{Stored, XmpDocument};
use crate::codec::{exif, iim};
use crate::container::{self, Source};
use crate::metadata::{Edit, Metadata};
use crate::photo::{self, Photo, SaveOptions};
use crate::{preview, standard};

fn edit() -> Edit {
    Edit::new().patch(r#"{"description": "Fähre legt an", "keywords": ["ferry"], "creatorNames": null}"#).unwrap()
}

fn edited() -> Metadata {
    let mut metadata = Metadata::default();
    edit().apply(&mut metadata);
    metadata
}

/// Opens and saves a file. A refusal must leave it as it was, and a save must be read back.
pub fn file(bytes: &[u8], extension: &str) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("picture").with_extension(extension);
    std::fs::write(&path, bytes).unwrap();
    let mut source = Source::new(Cursor::new(bytes)).unwrap();
    if let Ok(opened) = container::open(&mut source, None, &mut Vec::new()) {
        container::largest_first(&*opened, &mut source).ok();
    }
    let options = SaveOptions { allow_signed: true, replace_damaged_xmp: true, ..SaveOptions::default() };
    match photo::update(&path, &edit(), options) {
        Ok(saved) => assert_eq!(Photo::open(&path).unwrap().metadata, saved.photo.metadata),
        Err(_) => assert!(std::fs::read(&path).unwrap() == bytes),
    }
}

/// Decodes without the guard that would hide a panic.
pub fn psd_pixels(bytes: &[u8]) {
    preview::psd::decode(&mut Source::new(Cursor::new(bytes)).unwrap()).ok();
}

/// What is written must parse, and hold the same values.
pub fn xmp(bytes: &[u8]) {
    let Ok(packet) = XmpDocument::parse(&Stored { packet: bytes.to_vec(), extension: None }, &mut Vec::new()) else {
        return;
    };
    packet.foreign_regions();
    let values = packet.values();
    let written = XmpDocument::parse(&packet.into_stored(usize::MAX).unwrap(), &mut Vec::new());
    assert_eq!(written.unwrap().values(), values);
}

/// Reads the bytes as IIM, as Photoshop resources and as Exif.
pub fn legacy_blocks(bytes: &[u8]) {
    let mut block = IimBlock::parse(bytes, &mut Vec::new());
    block.convert_from(None, &Default::default());
    for (property, value) in block.values() {
        iim::is_copy_of(property, &value, &value);
        block.set(property, Some(&value));
    }
    block.into_marked_bytes();
    Resources::parse(bytes).to_bytes();
    exif::read(bytes, &mut Vec::new());
    exif::sync_edits(
        bytes,
        &edited(),
        &[standard::property!("description"), standard::property!("creatorNames")],
        65_527,
    );
}
