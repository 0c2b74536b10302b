use serde_json::{Value as Json, json};

use super::bulk_edit::BulkEdit;
use super::codes::Codes;
use super::replace::{Replacer, Search};
use super::selection_summary::{Counter, SelectionSummary};
use super::template::Mode;
use super::variables::{self, Sequence, Variables};
use super::{EditingError, templates};
use crate::metadata::Edit;
use crate::metadata::testing::{as_json, metadata};
use crate::photo::testing::{packet, write};
use crate::photo::{Facts, Photo};

fn photo(values: Json) -> Photo {
    let facts = Facts { captured: Some("2026-09-05T14:03:09".to_owned()), ..Facts::default() };
    let path = "match/IMG_0417.jpg".into();
    Photo { path, metadata: metadata(values), conflicts: Vec::new(), warnings: Vec::new(), facts }
}

fn stamped(template: &str, append: bool, values: Json) -> Json {
    let folder = tempfile::tempdir().unwrap();
    let mut photo = photo(values);
    let read = templates::find(folder.path(), &write(folder.path(), "t", template.as_bytes())).unwrap().template;
    let codes = Codes::load(&[], '=').unwrap().0;
    let template = if append { read.appending() } else { read };
    template.intent(&Variables::new(&photo, &photo.metadata, "1".to_owned()), &codes).edit.apply(&mut photo.metadata);
    as_json(&photo.metadata)
}

#[test]
fn a_version_1_template_does_what_each_mode_says() {
    let before =
        json!({"creditLine": "Own", "description": "Boats", "headline": "Old", "keywords": ["unsorted", "sea"]});
    let after = json!({"creditLine": "Own", "description": {"x-default": "TROMSØ: Boats"}, "cityName": "Tromsø", "keywords": ["sea", "rowing"]});
    assert_eq!(stamped(include_str!("../../tests/stored/template-1.json"), false, before), after);
}

#[test]
fn plain_xmp_replaces_or_on_request_fills_and_adds() {
    let xmp = packet("<photoshop:Headline>{fbas}</photoshop:Headline><dc:subject>new</dc:subject>");
    let before = json!({"headline": "Own", "keywords": ["old"]});
    assert_eq!(stamped(&xmp, false, before.clone()), json!({"headline": "IMG_0417", "keywords": ["new"]}));
    assert_eq!(stamped(&xmp, true, before), json!({"headline": "Own", "keywords": ["old", "new"]}));
}

#[test]
fn the_starters_have_only_known_variables() {
    for name in ["wire", "stock-editorial"] {
        assert_eq!(templates::find("nowhere".as_ref(), name.as_ref()).unwrap().template.check(), Ok(()));
    }
}

#[test]
fn variables_expand_and_other_braces_stay_text() {
    let photo = photo(json!({"cityName": "new york"}));
    let variables = Variables::new(&photo, &photo.metadata, Sequence::parse("GB-099").unwrap().nth(2));
    let text = "{city:pc} {file:-3:uc} {fnum} {seqn} {dow} {mnap} {day} {headline}| {{city}} {a b} {";
    assert_eq!(variables.expand(text), "New York JPG 0417 GB-101 Saturday Sept. 5 | {city} {a b} {");
    let unknown = EditingError::UnknownVariable { name: "ctiy".to_owned(), suggestion: Some("city") };
    assert_eq!((variables::check(text), variables::check("{ctiy}")), (Ok(()), Err(unknown)));
}

#[test]
fn a_roster_reads_the_same_however_it_was_saved() {
    let utf16: Vec<u8> = "\u{feff}h9\tZoë Ray\twing\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files: [&[u8]; 5] = [
        "h9, Zoë Ray, wing\nh1,\"a\tb\"\nh2,a\tb".as_bytes(),
        "h9\tZoë Ray\twing".as_bytes(),
        &utf16,
        b"Home team;;\r\rh9;Zo\xeb Ray;wing\r",
        b"h9,\"Zo\xc3\xab Ray\",wing\n",
    ];
    for bytes in files {
        let folder = tempfile::tempdir().unwrap();
        let (codes, _) = Codes::load(&[write(folder.path(), "codes", bytes)], '=').unwrap();
        assert_eq!(codes.expand("1=1: =h9= (=h9#2=) =h8=", str::to_owned), "1=1: Zoë Ray (wing) =h8=");
    }
}

#[test]
fn replacing_reaches_words_but_not_dates_and_takes_text_literally() {
    let mut values = metadata(json!({"headline": "2020 and 20201", "keywords": ["2020", "$1"], "dateCreated": "2020"}));
    let search = Search { find: "2020".to_owned(), new: "$1".to_owned(), whole_words: true, ..Search::default() };
    Replacer::new(search).unwrap().edit(&values).apply(&mut values);
    assert_eq!(as_json(&values), json!({"headline": "$1 and 20201", "keywords": ["$1"], "dateCreated": "2020"}));
}

#[test]
fn stationery_sets_only_the_marks_that_are_switched_on() {
    let stationery = |class: &str, tag: &str| {
        let field =
            |(name, text)| format!("<{name} xmlns='http://ns.camerabits.com/photomechanic/1.0/'>{text}</{name}>");
        let fields = [("ColorClassApply", class), ("ColorClassEval", "2"), ("TagApply", tag), ("TagEval", "0")];
        packet(&(fields.map(field).concat() + "<photoshop:Headline>{colr}</photoshop:Headline>"))
    };
    let before = json!({"colourLabel": "Blue", "tagged": "True"});
    let on = stamped(&stationery("True", "True"), false, before.clone());
    assert_eq!(on, json!({"headline": "Winner alt", "colourLabel": "Winner alt"}));
    let off = stamped(&stationery("False", "False"), false, before);
    assert_eq!(off, json!({"headline": "Blue", "colourLabel": "Blue", "tagged": "True"}));
}

#[test]
fn a_pictures_braces_stay_text_in_a_template_made_from_it() {
    let photo = photo(json!({"cityName": "Oslo"}));
    let text = "{city} {laughs} {{x}} { {a b}";
    let escaped = variables::escape(text);
    assert_eq!(variables::check(&escaped), Ok(()));
    assert_eq!(Variables::new(&photo, &photo.metadata, String::new()).expand(&escaped), text);
}

fn tally_of(pictures: &[Json]) -> SelectionSummary {
    let mut counter = Counter::default();
    for values in pictures.iter() {
        counter.add(&metadata(values.clone()), &[]);
    }
    counter.finish()
}

#[test]
fn editing_one_member_of_a_mixed_structure_leaves_each_pictures_others() {
    let pictures = [json!({"locationCreated": [{"city": "Oslo"}]}), json!({"locationCreated": [{"city": "Bodø"}]})];
    let mut pad = BulkEdit::default();
    pad.take(&Edit::new().set("locationCreated[0].countryName", "Norway").unwrap(), &tally_of(&pictures));
    let mut second = metadata(pictures[1].clone());
    pad.template.literal_edit(&second).apply(&mut second);
    let place = json!({"city": "Bodø", "countryName": "Norway"});
    assert_eq!(as_json(&second), json!({"locationCreated": [place]}));
}

#[test]
fn emptying_a_field_clears_it_only_where_its_value_was_on_show() {
    let summary =
        tally_of(&[json!({"headline": "A", "cityName": "Oslo"}), json!({"headline": "B", "cityName": "Oslo"})]);
    let mut pad = BulkEdit::default();
    for text in ["x", ""] {
        pad.take(&Edit::new().set("headline", text).unwrap().set("cityName", text).unwrap(), &summary);
    }
    let modes: Vec<_> = pad.template.active().map(|(property, entry)| (property.name, entry.mode)).collect();
    assert_eq!(modes, [("cityName", Mode::Clear)]);
}

#[test]
fn a_written_template_reads_back_and_an_unreadable_one_is_not_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let sample = write(folder.path(), "sample.json", include_bytes!("../../tests/stored/template-1.json"));
    let template = templates::find(folder.path(), &sample).unwrap().template;
    templates::write(folder.path(), "Copy", &template).unwrap();
    assert_eq!(templates::find(folder.path(), "copy".as_ref()).unwrap().template, template);
    write(folder.path(), "newer.json", br#"{"version": 99}"#);
    assert!(matches!(templates::write(folder.path(), "Newer", &template), Err(EditingError::File(..))));
    assert_eq!(templates::write(folder.path(), "../up", &template), Err(EditingError::BadName));
}

#[test]
fn groups_in_a_replacement_end_at_their_digits_and_must_exist() {
    let search =
        |new: &str| Search { find: "(a) (b)".to_owned(), new: new.to_owned(), is_regex: true, ..Search::default() };
    let mut values = metadata(json!({"headline": "a b"}));
    Replacer::new(search("$2_$1 $1s $$5")).unwrap().edit(&values).apply(&mut values);
    assert_eq!(as_json(&values), json!({"headline": "b_a as $5"}));
    assert_eq!(Replacer::new(search("$3")).err(), Some(EditingError::NoSuchGroup("$3".to_owned())));
}

#[test]
fn a_template_tells_of_empty_variables_and_unknown_codes() {
    let photo = photo(json!({}));
    let typed = metadata(json!({"headline": "=h9=, 1=1 in {city}", "keywords": ["a", "{country}"]}));
    let template = super::template::Template::replacing(&typed, crate::standard::properties());
    let notes = template.intent(&Variables::new(&photo, &photo.metadata, String::new()), &Codes::default()).notes;
    assert_eq!(notes, ["The picture has nothing for {city}", "No code file has =h9="]);
}

fn stationery(ticks: &[&str], fields: &str) -> String {
    let items: String = ticks.iter().map(|id| format!("<rdf:li>{id}</rdf:li>")).collect();
    let space = "http://ns.camerabits.com/photomechanic/1.0/";
    packet(&format!("{fields}<pm:FieldsToApply xmlns:pm='{space}'><rdf:Bag>{items}</rdf:Bag></pm:FieldsToApply>"))
}

const LAST_WEEK: &str = "<photoshop:City>Oslo</photoshop:City><photoshop:Headline>Derby</photoshop:Headline>
    <ext:PersonInImage>Lea Roth</ext:PersonInImage><ext:Event>Cup</ext:Event>
    <photoshop:SupplementalCategories><rdf:Bag><rdf:li>one</rdf:li><rdf:li>two</rdf:li></rdf:Bag>
    </photoshop:SupplementalCategories>";

#[test]
fn stationery_never_applies_a_field_that_is_not_ticked() {
    let before = json!({"personInImageNames": ["Ada Holm"]});
    for ticks in [&["0x25a", "0x2214"][..], &["0X25A", "0x2214", "0x8004"]] {
        let after = json!({"cityName": "Oslo", "personInImageNames": ["Ada Holm"], "supplementalCategories": ["two"]});
        assert_eq!(stamped(&stationery(ticks, LAST_WEEK), false, before.clone()), after);
    }
    let folder = tempfile::tempdir().unwrap();
    for ticks in [&[][..], &["0x00"]] {
        let file = write(folder.path(), "none.XMP", stationery(ticks, LAST_WEEK).as_bytes());
        assert!(matches!(templates::read(&file), Err(EditingError::EmptyTemplate(_))));
    }
}

#[test]
fn fields_whose_ticks_are_unknown_are_named_and_can_be_confirmed() {
    let folder = tempfile::tempdir().unwrap();
    let photo = photo(json!({}));
    let file = write(folder.path(), "Match.XMP", stationery(&["0x25a", "0x8004"], LAST_WEEK).as_bytes());
    let template = templates::read(&file).unwrap().template;
    let notes = template.intent(&Variables::new(&photo, &photo.metadata, String::new()), &Codes::default()).notes;
    let person = crate::standard::property!("personInImageNames");
    let event = crate::standard::property!("eventName");
    assert!(notes[0].contains(&format!("{}, {}", person.label(), event.label())), "{notes:?}");

    let own = folder.path().join("templates");
    assert_eq!(templates::add_confirmed(&own, &file, &[event]).unwrap(), "Match");
    let added = templates::find(&own, "Match".as_ref()).unwrap().template;
    assert_eq!(added.fields.keys().map(|property| property.name).collect::<Vec<_>>(), ["cityName", "eventName"]);
    assert!(added.left_out.notes().is_empty());
}

const PRESET: &str = r#"s = { title = "Desk", type = "Metadata", version = 0, value = {
    ["com.adobe.creator"] = "Tomas Reke; Ines Varga", ["com.adobe.headline"] = "", ["com.adobe.creatorZip"] = 5003,
    ["com.adobe.caption"] = "Cod {laughs}\
at dawn", ["com.adobe.keywords"] = "cod < fish, Norway > Bergen", ["com.adobe.copyrightState"] = true, uuid = "1",
} }"#;

#[test]
fn a_lightroom_preset_sets_adds_and_clears() {
    let before = json!({"headline": "Old", "keywords": ["sea"], "creatorContactInfo": {"city": "Bergen"}});
    let after = json!({
        "description": {"x-default": "Cod {laughs}\nat dawn"},
        "keywords": ["sea", "cod", "Bergen"],
        "creatorNames": ["Tomas Reke", "Ines Varga"],
        "creatorContactInfo": {"city": "Bergen", "postalCode": "5003"},
    });
    assert_eq!(stamped(PRESET, false, before.clone()), after);
    assert_eq!(stamped(&format!("\u{feff}{}", PRESET.replace('\n', "\r\n")), false, before), after);
}

#[test]
fn a_lightroom_preset_is_listed_and_one_of_another_kind_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let own = folder.path().join("templates");
    templates::add(&own, &write(folder.path(), "Desk.lrtemplate", PRESET.as_bytes())).unwrap();
    assert_eq!(templates::find(&own, "desk".as_ref()).unwrap().template.left_out.unknown, ["copyrightState"]);
    let develop = write(folder.path(), "Warm.lrtemplate", PRESET.replace("Metadata", "Develop").as_bytes());
    assert!(templates::read(&develop).unwrap_err().to_string().contains("not a metadata preset"));
}

#[test]
fn a_template_with_the_wrong_age_code_applies_the_right_one_and_says_so() {
    let age = |code: &str| json!({"minorModelAgeDisclosure": format!("http://ns.useplus.org/ldf/vocab/{code}")});
    let mut photo = photo(age("AG-A14"));
    let template = super::template::Template::replacing(&photo.metadata, crate::standard::properties());
    let planned = template.intent(&Variables::new(&photo, &photo.metadata, String::new()), &Codes::default());
    planned.edit.apply(&mut photo.metadata);
    assert_eq!(as_json(&photo.metadata), age("AG-U14"));
    assert_eq!(planned.notes, ["The template has the wrong code AG-A14, so AG-U14 is used in its place"]);
}

#[test]
fn photo_mechanics_common_variables_have_their_values() {
    let values = json!({"dateCreated": "2025-03-07", "colourLabel": "Superior", "locationCreated": [{"city": "Bodø"}]});
    let mut photo = photo(values);
    let folder = tempfile::tempdir().unwrap();
    let rational = [0, 0, 0, 85, 0, 0, 0, 1];
    let camera = [(0x9209, 3, &[0, 1][..]), (0x920A, 5, &rational), (0x9286, 7, b"ASCII\0\0\0Pool  \0\x07")];
    // The first directory follows the camera's, which the helper puts at offset 8.
    let mut block = crate::photo::testing::tiff(&camera);
    let first = (block.len() as u32).to_be_bytes();
    block[4..8].copy_from_slice(&first);
    block.extend(b"\0\x02\x01\x3B\0\x02\0\0\0\x04Ada\0\x87\x69\0\x04\0\0\0\x01\0\0\0\x08\0\0\0\0");
    let mut file = crate::photo::testing::jpeg(&[crate::photo::testing::segment(0xE1, &[b"Exif\0\0", &block])]);
    file.resize(250_000, 0);
    photo.path = write(folder.path(), "a.jpg", &file);

    let variables = Variables::new(&photo, &photo.metadata, String::new());
    let expected = [
        ("{date} {mnn3} {hour}:{minute} {ampm}", "09/05/26 Sep 02:03 PM"),
        ("{iyr2}{imn0}{idy0} {iptcmonthname3} {iptcdow}", "250307 Mar Friday"),
        ("{color} {colorclassval} {locationtaken}", "Superior 3 Bodø"),
        ("{artist} {comment} {flash} {focallength} {filesize}", "Ada Pool On 85 250.00 kB"),
        ("{folderpath}", folder.path().to_str().unwrap()),
    ];
    for (text, value) in expected {
        assert_eq!(variables.expand(text), value);
    }
}

#[test]
fn the_error_of_a_template_file_has_its_cause_as_its_source() {
    use std::error::Error;

    let folder = tempfile::tempdir().unwrap();
    let error = templates::read(&write(folder.path(), "newer.json", br#"{"version": 99}"#)).unwrap_err();
    assert!(matches!(error.source().unwrap().downcast_ref(), Some(crate::store::ContentError::Newer(99))));
}
