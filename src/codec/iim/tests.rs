use encoding_rs::{Encoding, ISO_2022_JP, ISO_8859_2, KOI8_U, MACINTOSH, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::*;
use crate::codec::{Block, Warning};
use crate::metadata::json::fields_to_json;
use crate::metadata::testing::{any_fields, any_text, metadata, seeded};
use crate::metadata::{Fields, Value};
use crate::photo::testing::datasets;
use crate::standard::{self, Kind, property};

fn read(bytes: &[u8], xmp: &Fields) -> (IimBlock, Vec<Warning>) {
    let mut warnings = Vec::new();
    let mut block = IimBlock::parse(bytes, &mut warnings);
    warnings.extend(block.convert_from(None, xmp).first().map(|(guess, _)| Warning::GuessedCharset(guess.name())));
    (block, warnings)
}

fn values(bytes: &[u8]) -> Json {
    fields_to_json(&read(bytes, &Fields::new()).0.values())
}

fn headline(encoding: &'static Encoding, text: &str) -> Vec<u8> {
    datasets(&[(2, 105, &encoding.encode(text).0)])
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn any_values_read_back_whole_or_as_their_cut_copy(fields in any_fields(standard::properties().iter().filter(|row| row.iim.is_some_and(|iim| iim.bytes >= '山'.len_utf8() || !row.kind.is_prose())).collect())) {
        let mut block = IimBlock::default();
        for (property, value) in fields.iter() {
            block.set(property, Some(value));
        }
        let (block, warnings) = read(&block.into_marked_bytes(), &Fields::new());
        prop_assert_eq!((block.values().len(), warnings), (fields.len(), vec![]));
        for (property, copy) in block.values() {
            let texts = |value: &Value| value.items().iter().map(|item| item.text().to_owned()).collect::<Vec<_>>();
            prop_assert!(is_copy_of(property, &fields[property], &copy), "{property:?}");
            prop_assert!(fits(property, &copy), "{property:?}");
            prop_assert!(!fits(property, &fields[property]) || property.kind == Kind::Date || texts(&copy) == texts(&fields[property]));
        }
    }

    #[test]
    fn a_shorter_text_that_was_not_cut_is_no_copy(text in any_text(5)) {
        let longer = Value::Text(text.clone() + " X");
        prop_assert!(!is_copy_of(property!("cityName"), &longer, &Value::Text(text)));
    }

    #[test]
    fn no_bytes_panic(bytes in prop::collection::vec(prop_oneof![Just(0x1C), Just(2), Just(0), any::<u8>()], 0..64)) {
        let block = read(&bytes, &Fields::new()).0;
        prop_assert!(block.clone().into_marked_bytes().len() >= block.to_bytes().len());
    }
}

#[test]
fn unmarked_legacy_text_is_recognised_and_named() {
    for (encoding, texts) in [
        (WINDOWS_1252, &["Tromsø", "£100", "café", "Miloš’s 20 m²", "Þórður – São João", "© ACME®", "«Été»"][..]),
        (MACINTOSH, &["Blumen für München", "café", "Köln", "it’s"]),
        (WINDOWS_1251, &["Москва", "Паром уходит в туман"]),
        (SHIFT_JIS, &["東京の港に船が着いた", "サッカー"]),
    ] {
        for text in texts {
            let (block, warnings) = read(&headline(encoding, text), &Fields::new());
            assert_eq!(fields_to_json(&block.values()), json!({"headline": text}));
            assert_eq!(warnings, [Warning::GuessedCharset(encoding.name())]);
        }
    }
}

#[test]
fn the_xmp_settles_what_the_text_alone_cannot() {
    for (encoding, text) in [(ISO_8859_2, "Plzeň"), (KOI8_U, "Юг"), (MACINTOSH, "Córdoba")] {
        let xmp = metadata(json!({"headline": text})).fields;
        assert_eq!(read(&headline(encoding, text), &xmp).0.values(), xmp);
    }
}

#[test]
fn the_marks_of_iso_2022_are_followed() {
    for (mark, encoding, text) in [
        (&b"\x1b(B\x1b-B"[..], ISO_8859_2, "Łódź"),
        (b"\x1b$B", ISO_2022_JP, "東京"),
        (b"\x1b%G", WINDOWS_1252, "Zürich"),
    ] {
        assert_eq!(values(&[datasets(&[(1, 90, mark)]), headline(encoding, text)].concat()), json!({"headline": text}));
    }
}

#[test]
fn prefixes_dates_and_line_ends_are_taken_off_and_put_on() {
    let stored = datasets(&[
        (2, 4, b"008:Feature"),
        (2, 12, b"IPTC:15000000:sport::"),
        (2, 55, b"19450500"),
        (2, 120, b"a\rb\0"),
    ]);
    let wanted = json!({"description": {"x-default": "a\nb"}, "intellectualGenre": "Feature", "subjectCodes": ["15000000"], "dateCreated": "1945-05"});
    assert_eq!(values(&stored), wanted);

    let mut block = read(&stored, &Fields::new()).0;
    let edit = json!({"intellectualGenre": "Profile", "subjectCodes": ["15000000", "04000000"], "dateCreated": "2026-03-07T14:05Z"});
    for (property, value) in metadata(edit).fields.iter() {
        block.set(property, Some(value));
    }
    let texts: Vec<String> = block.listing().into_iter().map(|(_, _, text)| text).take(5).collect();
    assert_eq!(texts, ["000:Profile", "IPTC:15000000:sport::", "IPTC:04000000", "20260307", "140500+0000"]);
}

#[test]
fn extended_lengths_binary_data_and_a_damaged_end_are_kept() {
    let preview = [&b"\x1c\x02\xca\x80\x04\0\x01\0\0"[..], &[0xE9; 0x10000]].concat();
    let stored = [&datasets(&[(2, 90, b"Oslo")]), &preview, &b"\x1c\x02\x78\x00\x40cut"[..]].concat();
    let (block, warnings) = read(&stored, &Fields::new());
    assert_eq!(warnings, [Warning::Damaged(Block::Iim)]);
    assert!(block.into_marked_bytes().ends_with(&stored));
}
