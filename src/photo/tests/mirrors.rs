//! Other programs' copies of a field: reading them, and keeping them in step.

use serde_json::{Value as Json, json};

use super::files::{png, png_chunk};
use super::undoing::History;
use super::{Sample, update};
use crate::codec::mirrors::{Form, MIRRORS, Mirror, Place, Role};
use crate::editing::replace::{Replacer, Search};
use crate::metadata::Edit;
use crate::photo::Photo;
use crate::photo::testing::{Digest, datasets, exif, iim, jpeg, tiff, xmp};
use crate::standard;

/// A property with its namespace declared on it.
pub fn element(name: &'static str, content: &str) -> String {
    let prefix = name.split(':').next().unwrap();
    format!("<{name} xmlns:{prefix}='{}'>{content}</{name}>", standard::expand(name).0)
}

pub fn bag(name: &'static str, items: &[&str]) -> String {
    element(name, &format!("<rdf:Bag><rdf:li>{}</rdf:li></rdf:Bag>", items.join("</rdf:li><rdf:li>")))
}

pub fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().chain([0]).flat_map(u16::to_le_bytes).collect()
}

/// What the mirror holds in a test, the value that this means, and another value.
fn example(mirror: &Mirror) -> (&'static str, Json, Json) {
    let name = mirror.property().name;
    match (name, mirror.form) {
        (_, Form::Text) => ("Old words", json!({"x-default": "Old words"}), json!({"x-default": "Fähre 山"})),
        (_, Form::Categories) => (
            "&lt;Categories>&lt;Category Assigned='1'>Old words&lt;/Category>&lt;/Categories>",
            json!(["Old words"]),
            json!(["R&D", "fog"]),
        ),
        ("keywords" | "creatorNames", _) => ("Old words", json!(["Old words"]), json!(["Åse", "fog"])),
        (_, Form::Flag { rejected, .. }) => (rejected, json!(-1), json!(-1)),
        (_, Form::Stars) => ("2", json!(2), json!(4)),
        (_, Form::Percent) => ("25", json!(2), json!(4)),
        ("imageRating", _) => ("0:0:2:000482", json!(2), json!(4)),
        ("tagged", _) => ("1:0:0:000482", json!("True"), json!("True")),
        (_, Form::Prefs) => ("0:5:0:000482", json!("Typical"), json!("Winner")),
        (_, Form::Class) => ("5", json!("Typical"), json!("Winner")),
        (_, Form::ColourName) => ("green", json!("Green"), json!("Purple")),
        (_, Form::DigiKamColour) => ("4", json!("Green"), json!("Purple")),
        _ => ("2", json!("Green"), json!("Purple")),
    }
}

/// Files in which nothing but this mirror holds the text.
fn files_with(mirror: &Mirror, text: &str) -> Vec<Vec<u8>> {
    match mirror.place {
        Place::Xmp(name) if mirror.form.is_array() => vec![jpeg(&[xmp(&bag(name, &[text]))])],
        Place::Xmp(name) => vec![jpeg(&[xmp(&element(name, text))])],
        Place::Iim(dataset) => vec![jpeg(&[iim(&[(2, dataset, text.as_bytes())], Digest::Current)])],
        Place::Exif(tag, name) => {
            let (kind, value) = match text.parse::<u16>() {
                Ok(number) => (3, number.to_be_bytes().to_vec()),
                _ if name.starts_with("XP") => (1, utf16(text)),
                _ if name == "UserComment" => (7, [b"ASCII\0\0\0", text.as_bytes()].concat()),
                _ => (129, [text.as_bytes(), &[0]].concat()),
            };
            let entries = [(tag, kind, &value[..])];
            vec![jpeg(&[exif(&entries)]), tiff(&entries)]
        }
        Place::Png(keyword) => {
            let plain = [keyword.as_bytes(), &[0], text.as_bytes()].concat();
            let international = [keyword.to_lowercase().as_bytes(), b"\0\0\0en\0\0", text.as_bytes()].concat();
            vec![png(b"pixels", &png_chunk(b"tEXt", &plain)), png(b"pixels", &png_chunk(b"iTXt", &international))]
        }
    }
}

/// The value that the mirror holds by itself.
fn held_by(mirror: &Mirror, sample: &Sample) -> Option<Json> {
    let document = crate::photo::sidecar::read_picture(&sample.path, None).unwrap();
    let found = document.mirrored().into_iter().find(|one| std::ptr::eq(one.mirror, mirror))?;
    Some(crate::metadata::json::to_json(mirror.property(), &found.value))
}

#[test]
fn every_mirror_is_read_follows_an_edit_is_cleared_and_comes_back() {
    for mirror in MIRRORS.iter().filter(|mirror| mirror.is_read()) {
        let (name, (text, old, new)) = (mirror.property().name, example(mirror));
        for bytes in files_with(mirror, text) {
            let sample = Sample::of(&bytes);
            assert_eq!(sample.values(), json!({name: old}), "{:?}", mirror.place);
            sample.set(json!({name: new}));
            assert_eq!(held_by(mirror, &sample), Some(new.clone()), "{:?}", mirror.place);

            let sample = Sample::of(&bytes);
            let history = History::new();
            history.set(&sample.path, &[json!({name: null})]);
            let remains = sample.count("Old words") + sample.count(utf16("Old words"));
            assert_eq!((sample.values(), remains), (json!({}), 0), "{:?}", mirror.place);
            history.undo(&sample.path, 1);
            assert_eq!(held_by(mirror, &sample), Some(old.clone()), "{:?}", mirror.place);
        }
    }
}

#[test]
fn a_comment_is_never_read_and_goes_only_with_a_caption_of_the_same_text() {
    for mirror in MIRRORS.iter().filter(|mirror| !mirror.is_read()) {
        for bytes in files_with(mirror, "Old words") {
            let sample = Sample::of(&bytes);
            assert_eq!(sample.values(), json!({}));
            for (caption, remains) in [("Other words", 1), ("Old words", 0)] {
                sample.set(json!({"description": caption}));
                sample.set(json!({"description": null}));
                assert_eq!(sample.count("Old words") + sample.count(utf16("Old words")), remains, "{:?}", mirror.place);
            }
        }
    }
}

#[test]
fn no_mirror_is_added_but_photo_mechanics() {
    let sample = Sample::jpeg(&[exif(&[(271, 2, b"Maker\0")])]);
    sample.set(json!({"description": "a", "title": "b", "keywords": ["c"], "creatorNames": ["d"], "imageRating": -1,
        "copyrightNotice": "e", "colourLabel": "Red"}));
    let document = crate::photo::sidecar::read_picture(&sample.path, None).unwrap();
    assert!(document.mirrored().iter().all(|one| one.mirror.role == Role::Always));
}

#[test]
fn a_flag_that_rejects_counts_beside_no_stars_only() {
    for (stars, shown) in [("0", -1), ("3", 3)] {
        let sample = Sample::jpeg(&[xmp(&(element("xmp:Rating", stars) + &element("digiKam:PickLabel", "1")))]);
        assert_eq!(sample.values(), json!({"imageRating": shown}));
        sample.set(json!({"imageRating": 0}));
        assert_eq!((sample.values(), sample.count("PickLabel>0<")), (json!({"imageRating": 0}), 1));
    }
}

#[test]
fn an_alias_keeps_all_languages() {
    let texts = "<rdf:Alt><rdf:li xml:lang='x-default'>Pier</rdf:li><rdf:li xml:lang='fr'>Jetée</rdf:li></rdf:Alt>";
    let sample = Sample::jpeg(&[xmp(&element("tiff:ImageDescription", texts))]);
    sample.set(json!({"description": "Long pier"}));
    assert_eq!((sample.count("Jetée"), sample.count(">Long pier<"), sample.count(">Pier<")), (2, 2, 0));
}

pub(super) fn with_hierarchies() -> Sample {
    let tree = "&lt;Categories>&lt;Category Assigned=\"0\">Places&lt;Category Assigned=\"0\">Norwey\
        &lt;Category Assigned=\"1\">Bergn&lt;/Category>&lt;/Category>&lt;/Category>&lt;/Categories>";
    let properties = [
        bag("dc:subject", &["Norwey", "Bergn", "AC/DC"]),
        bag("lr:hierarchicalSubject", &["Places|Norwey|Bergn", "Bands|AC/DC"]),
        bag("digiKam:TagsList", &["Places/Norwey/Bergn", "Bands/AC/DC"]).replace("Bag", "Seq"),
        element("acdsee:categories", tree),
    ];
    Sample::jpeg(&[xmp(&properties.concat())])
}

#[test]
fn a_corrected_keyword_is_renamed_where_it_stands_in_every_hierarchy() {
    let sample = with_hierarchies();
    sample.set(json!({"keywords": ["Norway", "Oslo", "AC/DC"]}));
    let wanted =
        [">Places|Norway|Oslo<", ">Places/Norway/Oslo<", "Norway&lt;Category Assigned=\"1\"&gt;Oslo", "<rdf:Seq>"];
    assert_eq!((wanted.map(|text| sample.count(text)), sample.count("Norwey")), ([1; 4], 0));

    let search = Search { find: "Norway".to_owned(), new: "Oslo".to_owned(), ..Search::default() };
    let edit = Replacer::new(search).unwrap().edit(&Photo::open(&sample.path).unwrap().metadata);
    update(&sample.path, &edit, Default::default()).unwrap();
    assert_eq!((sample.count(">Places|Oslo|Oslo<"), sample.count("Norway")), (1, 0));

    sample.set(json!({"keywords": ["Oslo"]}));
    assert_eq!(sample.count("Bands"), 0);
}

#[test]
fn a_cameras_filler_is_no_caption_even_where_a_program_has_copied_it() {
    let slogan = "OLYMPUS DIGITAL CAMERA";
    let camera = exif(&[(270, 2, format!("{slogan}   \0").as_bytes())]);
    let copies = [xmp(&element("dc:description", slogan)), iim(&[(2, 120, slogan.as_bytes())], Digest::Current)];
    let sample = Sample::jpeg(&[camera, copies.concat()]);
    assert_eq!(sample.values(), json!({}));
    sample.set(json!({"description": slogan}));
    assert_eq!(sample.values(), json!({"description": {"x-default": slogan}}));
}

#[test]
fn both_spellings_of_an_accent_are_one_text() {
    let body =
        bag("dc:subject", &["Zu\u{308}rich", "lake"]) + &element("photoshop:Headline", "Cafe\u{301} in Zu\u{308}rich");
    let rows: [(u8, u8, &[u8]); 3] =
        [(2, 25, "Zürich".as_bytes()), (2, 25, b"lake"), (2, 105, "Café in Zürich".as_bytes())];
    let sample = Sample::jpeg(&[xmp(&body), iim(&rows, Digest::Stale)]);
    assert_eq!(sample.conflicts(), [""; 0]);
    let add = Edit::new().append("keywords", "Zürich").unwrap();
    assert!(!update(&sample.path, &add, Default::default()).unwrap().changed);

    for (find, wanted) in [("Zürich", "Cafe\u{301} in Bern"), ("Zu", "Cafe\u{301} in Zu\u{308}rich")] {
        let mut metadata = Photo::open(&sample.path).unwrap().metadata;
        let search = Search { find: find.to_owned(), new: "Bern".to_owned(), ..Search::default() };
        Replacer::new(search).unwrap().edit(&metadata).apply(&mut metadata);
        assert_eq!(crate::metadata::testing::as_json(&metadata)["headline"], wanted);
    }
    let mut remove = Edit::new();
    remove.remove_text("keywords", "Zürich").unwrap();
    update(&sample.path, &remove, Default::default()).unwrap();
    assert_eq!(sample.values()["keywords"], json!(["lake"]));
}

#[test]
fn keywords_that_iim_has_in_one_dataset_are_a_list() {
    for (joined, shown, conflicts) in
        [("fog, pier", json!(["fog", "pier"]), 0), ("pier;dawn;fog", json!(["pier", "dawn", "fog"]), 1)]
    {
        let sample = Sample::jpeg(&[
            xmp(&bag("dc:subject", &["fog", "pier"])),
            iim(&[(2, 25, joined.as_bytes())], Digest::Stale),
        ]);
        assert_eq!((&sample.values()["keywords"], sample.conflicts().len()), (&shown, conflicts));
    }
}

#[test]
fn iim_in_a_trailer_is_found_behind_other_makers_trailers() {
    let block = datasets(&[(2, 105, b"Old words")]);
    let fotostation = [&block[..], &[0, 1], &(block.len() as u32 + 10).to_be_bytes(), b"\xA1\xB2\xC3\xD4"].concat();
    let samsung = b"data....SEFH\x6a\0\0\0\x01\0\0\0\0\0\x30\x0a\x08\0\0\0\x08\0\0\0\x18\0\0\0SEFT".to_vec();
    let mie = b"~\x10\x04\xfe0MIE~\0\x04\0zmie~\0\0\x06\0\0\0\x1a\x10\x04".to_vec();
    let nikon = b"data\0\0\0\x18\0\0\0\0\0\0/NIKON APP".to_vec();
    let insta360 = [&[0; 38][..], &[78, 0, 0, 0, 3, 0, 0, 0], b"8db42d694ccc418790edff439fe026bf"].concat();
    let all = [mie.clone(), samsung.clone()].concat();
    for later in [samsung, mie, nikon, insta360, all] {
        let sample = Sample::of(&[jpeg(&[]), fotostation.clone(), later.clone()].concat());
        assert_eq!(sample.values(), json!({"headline": "Old words"}));
        sample.set(json!({"headline": "A new and longer headline"}));
        assert_eq!((sample.count("Old words"), sample.count("longer headline")), (0, 3));
        assert!(sample.bytes().ends_with(&later));
    }
}
