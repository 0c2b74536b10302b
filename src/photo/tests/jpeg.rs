use proptest::prelude::*;
use serde_json::json;

use super::{Photo, Sample, SaveOptions, patch, update};
use crate::metadata::testing::seeded;
use crate::photo::testing::{Digest, datasets, exif, find, iim, jpeg, packet, picture, resource, segment, tiff, xmp};

fn number_at(bytes: &[u8], at: usize) -> usize {
    u32::from_be_bytes(bytes[at..at + 4].try_into().unwrap()) as usize
}

fn be(number: usize) -> [u8; 4] {
    (number as u32).to_be_bytes()
}

#[test]
fn every_byte_outside_the_edited_blocks_comes_through() {
    let profile = segment(0xE2, &[b"ICC_PROFILE\0data"]);
    let other_resource = resource(0x3F0, &datasets(&[(2, 105, b"decoy")]));
    let resources =
        [other_resource.clone(), resource(0x404, &datasets(&[(2, 105, b"real"), (2, 230, b"\x01\xfe")]))].concat();
    let split =
        resources.chunks(30).map(|part| segment(0xED, &[b"Photoshop 3.0\0", part])).collect::<Vec<_>>().concat();
    let sample =
        Sample::of(&[jpeg(&[split, b"\0stray\xff".to_vec(), profile.clone()]), b"a trailer".to_vec()].concat());
    assert_eq!(sample.values(), json!({"headline": "real"}));
    sample.set(json!({"headline": "new"}));
    assert!(sample.bytes().ends_with(&[b"\0stray\xff".to_vec(), profile, picture(), b"a trailer".to_vec()].concat()));
    assert_eq!([sample.count(other_resource), sample.count(datasets(&[(2, 230, b"\x01\xfe")]))], [1, 1]);
}

#[test]
fn xmp_under_an_odd_identifier_is_found() {
    for identifier in [&b"XMP\0://ns.adobe.com/xap/1.0/\0"[..], b"http://ns.adobe.com/xap/1.0/ ", b"XMP\0", b""] {
        let sample =
            Sample::jpeg(&[segment(0xE1, &[identifier, packet("<photoshop:City>Oslo</photoshop:City>").as_bytes()])]);
        sample.set(json!({"headline": "new"}));
        assert_eq!((sample.values(), sample.count("<x:xmpmeta")), (json!({"headline": "new", "cityName": "Oslo"}), 1));
    }
}

#[test]
fn large_xmp_moves_to_an_extension_and_back() {
    let (sample, people): (_, Vec<_>) = (Sample::jpeg(&[]), (0..4000).map(|n| format!("Singer number {n}")).collect());
    sample.set(json!({"personInImageNames": people}));
    sample.set(json!({"headline": "Choirs"}));
    assert_eq!(sample.values(), json!({"headline": "Choirs", "personInImageNames": people}));
    assert!(sample.count("xmp/extension/") > 1);
    sample.set(json!({"personInImageNames": ["Soloist"]}));
    assert_eq!([sample.count("xmp/extension/"), sample.count("HasExtendedXMP"), sample.count("Singer")], [0; 3]);
}

#[test]
fn the_index_of_further_images_follows_them() {
    let index = |size: usize, offset: usize| {
        let entries = [[0; 4], be(size), [0; 4], [0; 4], [0; 4], be(9), be(offset), [0; 4]].concat();
        segment(0xE2, &[b"MPF\0", &tiff(&[(0xB002, 7, &entries)])])
    };
    let first_size = jpeg(&[index(0, 0), xmp("")]).len();
    let sample = Sample::of(&[jpeg(&[index(first_size, first_size - 10), xmp("")]), b"GAIN MAP!".to_vec()].concat());
    sample.set(json!({"headline": "A longer header"}));
    let bytes = sample.bytes();
    let origin = find(&bytes, "MPF\0").unwrap() + 4;
    let second = find(&bytes, "GAIN MAP!").unwrap();
    assert_eq!((number_at(&bytes, origin + 30), origin + number_at(&bytes, origin + 50)), (second, second));
}

#[test]
fn a_maker_note_still_points_at_the_preview_after_the_picture() {
    let camera = |offset: usize| {
        let directory = [&b"\0\x01\x92\x7c\0\x07"[..], &be(8), &be(44), &[0; 4], b"MAKE", &be(offset)].concat();
        segment(0xE1, &[b"Exif\0\0", &tiff(&[(0x8769, 4, &be(26))]), &directory])
    };
    let sample =
        Sample::of(&[jpeg(&[camera(jpeg(&[camera(0)]).len() - 12)]), b"\xff\xd8\xff\xdbpreview".to_vec()].concat());
    sample.set(json!({"headline": "new"}));
    let bytes = sample.bytes();
    assert_eq!(&bytes[12 + number_at(&bytes, find(&bytes, "MAKE").unwrap() + 4)..], b"\xff\xd8\xff\xdbpreview");
}

#[test]
fn iim_in_trailers_is_read_and_follows_an_edit() {
    let block = datasets(&[(2, 105, b"Old headline")]);
    let start = jpeg(&[]).len();
    let afcp = |shift: usize| {
        let directory = [
            &b"AXS!\0\x01\0\x02\0\0\0\0IPTC"[..],
            &be(block.len()),
            &be(start + shift + 36),
            b"TEXT",
            &be(4),
            &be(start + shift + 36 + block.len()),
        ];
        [&directory.concat()[..], &block, b"keepAXS!", &be(start + shift), &[0; 4]].concat()
    };
    let fotostation = [&block[..], b"\0\x01", &be(block.len() + 10), b"\xa1\xb2\xc3\xd4"].concat();
    for (trailer, copies) in
        [(fotostation.clone(), 3), (afcp(0), 3), (afcp(77), 3), ([afcp(0), fotostation].concat(), 4)]
    {
        let sample = Sample::of(&[jpeg(&[]), trailer].concat());
        assert_eq!(sample.values(), json!({"headline": "Old headline"}));
        sample.set(json!({"headline": "First"}));
        sample.set(json!({"headline": "A new and longer headline"}));
        assert_eq!(
            [sample.count("A new and longer"), sample.count("Old headline"), sample.count("First")],
            [copies, 0, 0]
        );
        let bytes = sample.bytes();
        if let Some(entry) = find(&bytes, "TEXT") {
            assert!(bytes[number_at(&bytes, entry + 8)..].starts_with(b"keepAXS!"));
            assert_eq!(number_at(&bytes, number_at(&bytes, entry + 8) + 8), entry - 24);
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_file_is_saved_right_or_left_alone(faults in prop::collection::vec((0..900_usize, any::<u8>()), 1..5), length in 0..6000_usize) {
        let blocks = [exif(&[(270, 2, b"Caption\0"), (315, 2, b"Someone\0")]), iim(&[(2, 25, b"k\xe9y"), (2, 55, b"19450500")], Digest::Stale), xmp("<dc:title>T</dc:title>")];
        let mut bytes = jpeg(&blocks);
        for (at, byte) in faults {
            bytes[at] = byte;
        }
        bytes.truncate(length);
        let sample = Sample::of(&bytes);
        match update(&sample.path, &patch(json!({"description": "A new caption"})), SaveOptions::default()) {
            Ok(saved) => {
                prop_assert_eq!(&sample.values()["description"]["x-default"], "A new caption");
                prop_assert_eq!(Photo::open(&sample.path).unwrap().metadata, saved.photo.metadata);
            }
            Err(_) => prop_assert_eq!(sample.bytes(), bytes),
        }
    }
}
