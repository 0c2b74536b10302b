//! In each container, the values arrive and all other bytes are accounted for.

use proptest::prelude::*;
use serde_json::json;

use super::files::{heif, iso_box, png, png_chunk, psd, riff_chunk, strip_tiff, webp};
use super::{Cause, Photo, Sample};
use crate::metadata::testing::{any_text, seeded};
use crate::photo::testing::{self, datasets, find, packet, resource};

const OLD: &[u8] = b"Old words in Exif\0";

fn big_endian(bytes: &[u8]) -> usize {
    bytes.iter().fold(0, |sum, byte| sum << 8 | usize::from(*byte))
}

/// Saves each caption, then the same round again, which must not grow the file, and then clears it.
/// `check` sees the file after each caption.
fn exercise(original: &[u8], captions: &[String], check: impl Fn(&[u8])) {
    let sample = Sample::of(original);
    let mut lengths = Vec::new();
    for _ in 0..3 {
        for caption in captions.iter().map(|caption| format!("Marker {caption}")) {
            sample.set(json!({"description": caption, "keywords": ["ferry"]}));
            assert_eq!(sample.values(), json!({"description": {"x-default": caption}, "keywords": ["ferry"]}));
            assert_eq!(sample.conflicts(), [""; 0]);
            check(&sample.bytes());
        }
        lengths.push(sample.bytes().len());
    }
    assert_eq!(lengths[1], lengths[2]);
    sample.set(json!({"description": null}));
    assert_eq!((sample.count("Marker"), sample.count("Old words")), (0, 0));
}

fn pixels() -> impl Strategy<Value = Vec<u8>> {
    proptest::collection::vec(any::<u8>(), 40..400)
}

fn captions() -> impl Strategy<Value = Vec<String>> {
    proptest::collection::vec(any_text(300), 1..4)
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn tiff_keeps_its_pixels_in_place_and_its_tags(pixels in pixels(), captions in captions(), form: [bool; 2]) {
        let original = strip_tiff(&pixels, form[0], form[1], &[(270, 2, OLD), (65_000, 2, b"A private tag\0")]);
        exercise(&original, &captions, |saved| {
            assert_eq!(find(saved, &pixels), find(&original, &pixels));
            let mut decoder = tiff::decoder::Decoder::new(std::io::Cursor::new(saved)).unwrap();
            assert_eq!(decoder.get_tag_ascii_string(tiff::tags::Tag::Unknown(65_000)).unwrap(), "A private tag");
            assert_eq!(decoder.read_image().unwrap().as_buffer(0).as_bytes(), pixels);
            assert!(decoder.image_ifd().find_entry(tiff::tags::Tag::Unknown(33_723)).is_some());
        });
    }

    #[test]
    fn png_gains_one_chunk(pixels in pixels(), captions in captions()) {
        let private = png_chunk(b"prVt", b"private");
        exercise(&png(&pixels, &private), &captions, |saved| {
            let at = find(saved, "iTXt").unwrap();
            let text = png_chunk(b"iTXt", &saved[at + 4..][..big_endian(&saved[at - 4..at])]);
            assert_eq!(saved, png(&pixels, &[&private[..], &text].concat()));
        });
    }

    #[test]
    fn webp_gains_a_canvas_and_one_chunk(pixels in pixels(), captions in captions()) {
        let original = webp(&pixels, &riff_chunk(b"PRIV", b"odd"));
        exercise(&original, &captions, |saved| {
            let canvas = riff_chunk(b"VP8X", b"\x04\0\0\0\x3b\0\0\x27\0\0");
            let text = &saved[original.len() + canvas.len() + 8..];
            let xmp = riff_chunk(b"XMP ", text.strip_suffix(&[0]).unwrap_or(text));
            assert_eq!(saved, riff_chunk(b"RIFF", &[b"WEBP", &canvas[..], &original[12..], &xmp].concat()));
        });
    }

    #[test]
    fn psd_only_gains_resources(pixels in pixels(), captions in captions(), is_large: bool) {
        let original = psd(&pixels, is_large);
        let end = |file: &[u8]| 34 + big_endian(&file[30..34]);
        exercise(&original, &captions, |saved| {
            assert_eq!((&saved[..30], &saved[end(saved)..]), (&original[..30], &original[end(&original)..]));
            assert!(saved[34..].starts_with(&resource(0x0BB7, b"private")));
        });
    }

    #[test]
    fn heif_items_fill_the_media_data_and_are_found(pixels in pixels(), captions in captions()) {
        exercise(&heif(&pixels, OLD, &[]), &captions, |saved| {
            let rows = saved[find(saved, "iloc").unwrap() + 12..].chunks(14).take(3);
            let items: Vec<_> = rows.map(|row| &saved[big_endian(&row[6..10])..][..big_endian(&row[10..])]).collect();
            assert_eq!(items[1], pixels);
            assert!(saved.ends_with(&iso_box(b"mdat", &[items[2], items[0], items[1]])));
        });
    }

    #[test]
    fn an_xmp_file_keeps_foreign_properties(captions in captions()) {
        let foreign = "<desk:Exposure>+0.70</desk:Exposure>";
        exercise(packet(foreign).as_bytes(), &captions, |saved| assert!(find(saved, foreign).is_some()));
    }
}

#[test]
fn heif_turns_and_mirrors_in_the_order_given() {
    let turn = |by: u8| iso_box(b"irot", &[&[by]]);
    let mirror = |mode: u8| iso_box(b"imir", &[&[mode]]);
    let cases = [
        (vec![turn(0)], 1),
        (vec![turn(3)], 6),
        (vec![turn(1)], 8),
        (vec![mirror(1)], 2),
        (vec![mirror(0)], 4),
        (vec![turn(3), mirror(1)], 5),
        (vec![turn(3), mirror(0)], 7),
    ];
    for (properties, orientation) in cases {
        let facts = Photo::open(&Sample::of(&heif(b"pixels", OLD, &properties)).path).unwrap().facts;
        assert_eq!((facts.size, facts.orientation), (Some([60, 40]), Some(orientation)));
    }
}

#[test]
fn a_signature_is_noticed_in_each_container() {
    let uuid = 0xd8fec3d6_1b0e_483c_9297_5828877ec481_u128.to_be_bytes();
    for signed in [
        strip_tiff(b"pixels", false, true, &[(52_545, 7, b"manifest")]),
        png(b"pixels", &png_chunk(b"caBX", b"manifest")),
        webp(b"pixels", &riff_chunk(b"C2PA", b"manifest")),
        [heif(b"pixels", OLD, &[]), iso_box(b"uuid", &[&uuid])].concat(),
    ] {
        assert!(matches!(Sample::of(&signed).refusal(json!({"headline": "New"})), Cause::Signed));
    }
}

#[test]
fn iim_in_a_png_profile_follows_an_edit() {
    let hex: String = datasets(&[(2, 105, b"Old")]).iter().map(|byte| format!("{byte:02x}")).collect();
    let profile = png_chunk(b"tEXt", format!("Raw profile type iptc\0\niptc\n       8\n{hex}\n").as_bytes());
    let sample = Sample::of(&png(b"pixels", &profile));
    assert_eq!(sample.values(), json!({"headline": "Old"}));
    sample.set(json!({"headline": "New"}));
    assert_eq!(crate::photo::inspect(&sample.path).unwrap().iim.last().unwrap().1, "New");
}

#[test]
fn a_tiff_trailer_stays_last() {
    let trailer = [&b"marks"[..], &[0, 0, 0, 5], b"cbipcbbl"].concat();
    let original = [strip_tiff(b"pixels", false, false, &[]), trailer.clone()].concat();
    exercise(&original, &["one".to_owned()], |saved| assert!(saved.ends_with(&trailer)));
}

#[test]
fn a_file_cut_anywhere_is_saved_or_left_alone() {
    let edit = crate::metadata::testing::patch(json!({"description": "New"}));
    let tiff = strip_tiff(b"pixels", true, false, &[(270, 2, OLD)]);
    for whole in [tiff, png(b"pixels", b""), webp(b"pixels", b""), psd(b"pixels", false), heif(b"pixels", OLD, &[])] {
        for cut in (0..whole.len()).map(|length| &whole[..length]) {
            let sample = Sample::of(cut);
            match crate::photo::update(&sample.path, &edit, Default::default()) {
                Ok(_) => assert_eq!(testing::read(&sample.path)["description"]["x-default"], "New"),
                Err(_) => assert_eq!(sample.bytes(), cut),
            }
        }
    }
}
