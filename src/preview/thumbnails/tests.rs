use std::fs::{self, File};
use std::path::PathBuf;

use image::codecs::jpeg::JpegEncoder;
use image::{Rgb, RgbImage};
use serde_json::json;

use super::*;
use crate::metadata::testing::patch;
use crate::photo::slow_disk::SlowDisk;
use crate::photo::tests::files::{heif, png, psd, strip_tiff, webp};
use crate::photo::{self, SaveOptions, testing};

fn caption(path: &Path, text: &str) {
    photo::update(path, &patch(json!({"description": text})), SaveOptions::default()).unwrap();
}

fn backdate(path: &Path) {
    File::options().write(true).open(path).unwrap().set_modified(UNIX_EPOCH + Duration::from_secs(1 << 30)).unwrap();
}

fn grey_tiff(folder: &Path, name: &str, level: u8) -> PathBuf {
    let path = testing::write(folder, name, &strip_tiff(&[level; 64], false, false, &[]));
    backdate(&path);
    path
}

#[test]
fn in_every_format_the_fingerprint_follows_the_pixels_and_not_the_caption() {
    type Build = fn(&[u8]) -> Vec<u8>;
    let formats: [Build; 7] = [
        |pixels| [&testing::jpeg(&[testing::exif(&[(270, 2, b"Old words\0")])])[..], pixels].concat(),
        |pixels| strip_tiff(pixels, false, false, &[(270, 2, b"Old words\0")]),
        |pixels| strip_tiff(pixels, true, true, &[]),
        |pixels| png(pixels, &[]),
        |pixels| webp(pixels, &[]),
        |pixels| psd(pixels, false),
        |pixels| heif(pixels, b"Old words\0", &[]),
    ];
    let folder = tempfile::tempdir().unwrap();
    let fingerprint = |path: &Path| PictureFile::open(path).unwrap().fingerprint().unwrap();
    for (number, format) in formats.iter().enumerate() {
        let path = testing::write(folder.path(), "picture", &format(b"these pixels."));
        let before = fingerprint(&path);
        for text in ["A first caption", &"A much longer one. ".repeat(99)] {
            caption(&path, text);
            assert_eq!(fingerprint(&path), before, "format {number}");
        }
        assert_ne!(fingerprint(&testing::write(folder.path(), "picture", &format(b"those pixels."))), before);
    }
    let turned = |turn: u8| testing::jpeg(&[testing::exif(&[(274, 3, &[0, turn])])]);
    let [upright, turned] = [1, 3].map(|turn| fingerprint(&testing::write(folder.path(), "picture", &turned(turn))));
    assert_ne!(upright, turned);
}

#[test]
fn a_kept_thumbnail_survives_a_caption_but_not_new_pixels() {
    let folder = tempfile::tempdir().unwrap();
    let thumbnails = Thumbnails::in_cache(folder.path());
    let path = grey_tiff(folder.path(), "a.tif", 50);
    let level =
        || thumbnails.cached_or_embedded(&path, 32).map(|shown| (shown.edge, shown.size, shown.pixels[(9, 0)][0] / 10));
    assert_eq!(level(), None);
    thumbnails.render(&path, 32, 32).unwrap();
    // This fails if the picture is so much as opened.
    let disk = SlowDisk::stalled(std::slice::from_ref(&path));
    assert_eq!(level(), Some((32, [64, 1], 5)));
    drop(disk);
    assert_eq!(thumbnails.cached_or_embedded(&path, 48).unwrap().edge, 32);
    caption(&path, "Fog");
    assert_eq!(level(), Some((32, [64, 1], 5)));
    grey_tiff(folder.path(), "a.tif", 200);
    assert_eq!(level(), None);

    // Of the same length and time.
    thumbnails.render(&path, 32, 32).unwrap();
    fs::rename(grey_tiff(folder.path(), "b.tif", 100), &path).unwrap();
    assert!(level().is_none() || cfg!(windows));
}

#[test]
fn the_cache_is_bounded_and_a_damaged_entry_is_not_shown() {
    let folder = tempfile::tempdir().unwrap();
    let thumbnails = Thumbnails(Cache { folder: folder.path().join("cache"), max_bytes: 256 << 10 });
    let paths: Vec<_> = (0..600).map(|number| grey_tiff(folder.path(), &format!("{number}.tif"), 9)).collect();
    for path in paths.iter() {
        thumbnails.render(path, 32, 32).unwrap();
    }
    let kept: Vec<_> =
        paths.iter().filter_map(|path| Some((path, fs::read(thumbnails.0.file_for(path)).ok()?))).collect();
    assert!((128 << 10..=256 << 10).contains(&kept.iter().map(|(_, bytes)| bytes.len()).sum::<usize>()));
    let (path, bytes) = &kept[0];
    assert!(thumbnails.cached_or_embedded(path, 32).is_some());
    fs::write(thumbnails.0.file_for(path), &bytes[..bytes.len() - 3]).unwrap();
    assert!(thumbnails.cached_or_embedded(path, 32).is_none());
}

#[test]
fn a_stored_entry_is_still_read() {
    let first = include_bytes!("../../../tests/stored/thumbnail-1");
    for stored in [first, include_bytes!("../../../tests/stored/thumbnail-2")] {
        let shown = Entry::parse(stored).unwrap().shown().unwrap();
        assert_eq!((shown.size, shown.edge, shown.pixels.dimensions()), ([6000, 4000], 24, (24, 16)));
    }
}

#[test]
fn a_thumbnail_of_version_1_is_made_again() {
    let folder = tempfile::tempdir().unwrap();
    let thumbnails = Thumbnails::in_cache(folder.path());
    let path = grey_tiff(folder.path(), "a.tif", 9);
    thumbnails.render(&path, 32, 32).unwrap();
    let mut entry = fs::read(thumbnails.0.file_for(&path)).unwrap();
    let digit = testing::find(&entry, "\"version\":2").unwrap() + 10;
    entry[digit] = b'1';
    fs::write(thumbnails.0.file_for(&path), entry).unwrap();
    assert!(thumbnails.cached_or_embedded(&path, 32).is_none());
    thumbnails.render(&path, 32, 32).unwrap();
    assert!(thumbnails.cached_or_embedded(&path, 32).is_some());
}

#[test]
fn an_embedded_preview_loses_its_bars_and_one_of_another_shape_is_not_used() {
    let folder = tempfile::tempdir().unwrap();
    let glimpse = |height: u32, bar: u8| {
        let mut preview = Vec::new();
        let margin = (height - 64) / 2;
        let pixels =
            RgbImage::from_fn(96, height, |_, y| Rgb([if (margin..margin + 64).contains(&y) { 200 } else { bar }; 3]));
        JpegEncoder::new(&mut preview).encode_image(&pixels).unwrap();
        let mut block = testing::tiff(&[(274, 3, &[0, 6])]);
        block.splice(22.., [0, 0, 0, 26, 0, 2, 2, 1, 0, 4, 0, 0, 0, 1, 0, 0, 0, 56, 2, 2, 0, 4, 0, 0, 0, 1]);
        block.extend([&(preview.len() as u32).to_be_bytes()[..], &[0; 4], &preview].concat());
        let path =
            testing::write(folder.path(), "a.jpg", &testing::jpeg(&[testing::segment(0xE1, &[b"Exif\0\0", &block])]));
        let shown = Thumbnails::in_cache(folder.path()).cached_or_embedded(&path, 320)?;
        Some((shown.edge, shown.size, shown.pixels.dimensions(), shown.pixels[(0, 0)][0] > 180))
    };
    assert_eq!(glimpse(64, 0), Some((0, [40, 60], (64, 96), true)));
    assert_eq!(glimpse(80, 0), glimpse(64, 0));
    assert_eq!(glimpse(80, 120), None);
}

#[test]
fn a_raws_thumbnail_follows_the_orientation_in_its_sidecar() {
    let folder = tempfile::tempdir().unwrap();
    let thumbnails = Thumbnails::in_cache(folder.path());
    let path = grey_tiff(folder.path(), "a.NEF", 50);
    assert_eq!(thumbnails.render(&path, 32, 32).unwrap()[1].size, [64, 1]);
    let turned = crate::photo::tests::mirrors::element("tiff:Orientation", "6");
    backdate(&testing::write(folder.path(), "a.xmp", testing::packet(&turned).as_bytes()));
    assert!(thumbnails.cached_or_embedded(&path, 32).is_none());
    thumbnails.render(&path, 32, 32).unwrap();
    assert_eq!(thumbnails.cached_or_embedded(&path, 32).unwrap().size, [1, 64]);
}
