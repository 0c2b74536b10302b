use serde_json::{Value as Json, json};

use super::bulk_edit::{BulkEdit, OpenEdits};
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
    let (folder, mut photo) = (tempfile::tempdir().unwrap(), photo(values));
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
    let (photo, text) = (photo(json!({"cityName": "Oslo"})), "{city} {laughs} {{x}} { {a b}");
    let escaped = variables::escape(text);
    assert_eq!(variables::check(&escaped), Ok(()));
    assert_eq!(Variables::new(&photo, &photo.metadata, String::new()).expand(&escaped), text);
}

fn tally_of(pictures: &[Json]) -> SelectionSummary {
    let mut counter = Counter::default();
    pictures.iter().for_each(|values| counter.add(&metadata(values.clone()), &[]));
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
fn pads_of_format_1_open_whole() {
    crate::store::tests::opens_whole::<OpenEdits>("data/pads.json", include_str!("../../tests/stored/pads-1.json"));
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
    let (photo, typed) =
        (photo(json!({})), metadata(json!({"headline": "=h9=, 1=1 in {city}", "keywords": ["a", "{country}"]})));
    let template = super::template::Template::replacing(&typed, crate::standard::properties());
    let notes = template.intent(&Variables::new(&photo, &photo.metadata, String::new()), &Codes::default()).notes;
    assert_eq!(notes, ["The picture has nothing for {city}", "No code file has =h9="]);
}
