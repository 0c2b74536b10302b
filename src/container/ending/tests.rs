use std::io::Cursor;

use super::*;
use crate::photo::testing::{jpeg, packet, segment};
use crate::photo::tests::files::{heif, iso_box, png, psd, strip_tiff, webp};

const PIXELS: [u8; 9000] = [7; 9000];

fn ending_of(bytes: &[u8]) -> Ending {
    ending(&mut Source::new(Cursor::new(bytes)).unwrap(), None).unwrap()
}

/// A raw whose directory comes first, and whose sensor data lies in a sub-directory.
fn raw() -> Vec<u8> {
    let row = |tag: u16, value: u32| [&tag.to_be_bytes()[..], &[0, 4, 0, 0, 0, 1], &value.to_be_bytes()].concat();
    let first = [&[0, 1][..], &row(330, 26), &[0; 4]].concat();
    let second = [&[0, 2][..], &row(273, 56), &row(279, PIXELS.len() as u32), &[0; 4]].concat();
    [b"MM\0*\0\0\0\x08", &first[..], &second, &PIXELS].concat()
}

fn video() -> Vec<u8> {
    [iso_box(b"ftyp", &[b"mp42"]), iso_box(b"mdat", &[&PIXELS]), iso_box(b"moov", &[&[1; 40]])].concat()
}

fn whole_files() -> Vec<(&'static str, Vec<u8>)> {
    let mut raf = [&b"FUJIFILMCCD-RAW "[..], &[1; 68], &[0; 16]].concat();
    raf.extend([108_u32.to_be_bytes(), (PIXELS.len() as u32).to_be_bytes()].concat());
    let frame = [&b",\0\0\0\0\x01\0\x01\0\0\x02"[..], &[&[200][..], &[7; 200]].concat().repeat(20), b"\0;"].concat();
    vec![
        ("JPEG", jpeg(&[segment(0xE1, &[b"Exif\0\0", &jpeg(&[])])])),
        ("TIFF", strip_tiff(&PIXELS, false, false, &[])),
        ("BigTIFF", strip_tiff(&PIXELS, true, true, &[])),
        ("raw", raw()),
        ("RAF", [&raf[..], &PIXELS].concat()),
        ("PNG", png(&PIXELS, &[])),
        ("WebP", webp(&PIXELS, &[])),
        ("PSD", psd(&PIXELS, false)),
        ("PSB", psd(&PIXELS, true)),
        ("HEIC", heif(&PIXELS, b"Pier\0", &[])),
        ("CR3", [iso_box(b"ftyp", &[b"crx "]), iso_box(b"moov", &[&[1; 40]]), iso_box(b"mdat", &[&PIXELS])].concat()),
        ("JPEG XL", [iso_box(b"JXL ", &[b"\r\n\x87\n"]), iso_box(b"jxlc", &[&PIXELS])].concat()),
        ("GIF", [&b"GIF89a\x01\0\x01\0\0\0\0"[..], &frame].concat()),
    ]
}

#[test]
fn a_whole_file_has_its_end_and_no_shorter_part_of_it_has() {
    for (format, whole) in whole_files() {
        assert_eq!(ending_of(&whole), Ending::Present, "{format}");
        for length in 0..whole.len() {
            let found = ending_of(&whole[..length]);
            let ends_after_its_tables = format == "HEIC" && whole[length..].get(4..8) == Some(b"mdat");
            assert_eq!(
                found,
                if ends_after_its_tables { Ending::Unknown } else { Ending::Missing },
                "{format} {length}"
            );
        }
    }
}

#[test]
fn a_file_that_was_first_filled_with_zeros_lacks_its_end() {
    for (format, whole) in whole_files() {
        for written in [0, 20, whole.len() / 3] {
            let mut file = whole[..written].to_vec();
            file.resize(whole.len(), 0);
            assert_eq!(ending_of(&file), Ending::Unfilled, "{format} {written}");
        }
    }
}

#[test]
fn what_follows_a_jpeg_must_be_whole_too() {
    let picture = jpeg(&[]);
    let samsung = [&b"\0\0\x01\x0A\x0E\0\0\0Image_UTC_Data"[..], &PIXELS, b"SEFT"].concat();
    for trailer in [picture.clone(), video(), [picture.clone(), video()].concat(), samsung] {
        let whole = [&picture[..], &trailer].concat();
        assert_eq!(ending_of(&whole), Ending::Present);
        for missing in [1, 48, trailer.len() / 2] {
            assert_eq!(ending_of(&whole[..whole.len() - missing]), Ending::Missing, "{missing}");
        }
    }
    assert_eq!(ending_of(&[&picture[..], &[0; 5000]].concat()), Ending::Present);
    assert_eq!(ending_of(&[&picture[..], b"a trailer of an unknown kind"].concat()), Ending::Unknown);
}

#[test]
fn a_packet_ends_with_its_last_tag_and_other_files_are_not_waited_for() {
    let whole = packet("<photoshop:Headline>Fog</photoshop:Headline>");
    assert_eq!(ending_of(whole.as_bytes()), Ending::Present);
    assert_eq!(ending_of(&whole.as_bytes()[..whole.find("Fog").unwrap() + 1]), Ending::Missing);
    assert_eq!(ending_of(b"not a picture"), Ending::Present);
}

#[test]
fn a_file_that_was_cut_off_after_a_padding_box_is_not_taken_for_an_unfilled_one() {
    let start = [iso_box(b"ftyp", &[b"crx "]), iso_box(b"moov", &[&[1; 40]]), iso_box(b"free", &[&[0; 400]])].concat();
    assert_eq!(ending_of(&start), Ending::Missing);
    assert_eq!(ending_of(&[start, vec![0; 9000]].concat()), Ending::Unfilled);
}
