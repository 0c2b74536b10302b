use std::io::Cursor;

use crate::codec::exif::tiff::Tiff;
use crate::container::tiff::exif::{Home, writable_values};
use crate::container::{self, Blocks, Source};
use crate::photo::testing::{find, tiff};
use crate::photo::tests::files::strip_tiff;

const PIXELS: &[u8] = b"The picture's own bytes";
const TIME: u16 = 0x9003;
const ZONE: u16 = 0x9011;

/// An Exif block with Windows' title, and with these tags in its camera directory.
fn block(title: &[u8; 4], camera: &[(u16, u16, &[u8])]) -> Vec<u8> {
    let mut block = tiff(camera);
    let first = (block.len() as u32).to_be_bytes();
    block[4..8].copy_from_slice(&first);
    block.extend([&b"\0\x02\x87\x69\0\x04\0\0\0\x01\0\0\0\x08\x9C\x9B\0\x01\0\0\0\x04"[..], title, &[0; 4]].concat());
    assert!(Tiff::open(&block).is_some());
    block
}

/// Saves the block into the file, and checks that it reads back.
fn saved(file: &[u8], exif: &[u8]) -> Vec<u8> {
    let open =
        |bytes: &[u8]| container::open(&mut Source::new(Cursor::new(bytes)).unwrap(), None, &mut Vec::new()).unwrap();
    let blocks = Blocks { exif: vec![exif.to_vec()], ..Blocks::default() };
    let splices = open(file).replace(&mut Source::new(Cursor::new(file)).unwrap(), &blocks).unwrap();
    let new = splices.applied(file).unwrap();
    assert_eq!(writable_values(&open(&new).contents().blocks.exif[0]), writable_values(exif));
    assert_eq!(find(&new, PIXELS), find(file, PIXELS));
    new
}

#[test]
fn tags_of_the_first_and_the_camera_directory_are_added_changed_and_removed() {
    let with_zone = block(b"A\0\0\0", &[(TIME, 2, b"2026:03:07 12:00:00\0"), (ZONE, 2, b"+01:00\0")]);
    let without_zone = block(b"B\0\0\0", &[(TIME, 2, b"2025:01:01 08:00:00\0")]);
    assert!(writable_values(&with_zone).unwrap().contains_key(&(Home::Camera, ZONE)));
    for (is_big, is_big_endian) in [(false, false), (false, true), (true, false), (true, true)] {
        let first = saved(&strip_tiff(PIXELS, is_big, is_big_endian, &[(0x9C9B, 1, b"Z\0\0\0")]), &with_zone);
        let second = saved(&first, &without_zone);
        assert_eq!((find(&second, "+01:00"), find(&second, "2026")), (None, None));
        assert_eq!(saved(&second, &with_zone), first);
    }
}
