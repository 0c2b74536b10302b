use serde_json::json;

use super::Sample;
use super::testing::{Digest, datasets, iim, packet, xmp};
use crate::metadata::offers::offers;
use crate::metadata::testing::{as_json, metadata};
use crate::photo::{Cause, Photo};

fn photo_mechanic(name: &str, text: &str) -> String {
    format!("<pm:{name} xmlns:pm='http://ns.camerabits.com/photomechanic/1.0/'>{text}</pm:{name}>")
}

#[test]
fn photo_mechanics_marks_are_read_and_kept_in_step() {
    let marks = [("ColorClass", "3"), ("Tagged", "False"), ("Prefs", "0:3:0:000482")];
    let pick = "<dm:pick xmlns:dm='http://ns.adobe.com/xmp/1.0/DynamicMedia/'>1</dm:pick>";
    let body = marks.map(|(name, text)| photo_mechanic(name, text)).concat() + pick;
    let segments = [xmp(&body), iim(&[(2, 221, b"0:3:0:000482")], Digest::Current)];
    let trailer = [&datasets(&[(2, 222, &[0, 0, 0, 3])])[..], &[0, 0, 0, 9], b"cbipcbbl"].concat();
    let sample = Sample::of(&[super::testing::jpeg(&segments), trailer.clone()].concat());
    assert_eq!(sample.values(), json!({"colourLabel": "Superior"}));

    sample.set(json!({"colourLabel": "green", "tagged": "yes", "imageRating": 4}));
    assert_eq!(sample.values(), json!({"imageRating": 4, "colourLabel": "Green", "tagged": "True"}));
    assert_eq!(["1:5:4:000482", "ColorClass>5<", "LabelColor", "pick>1<"].map(|text| sample.count(text)), [2, 1, 0, 1]);

    sample.set(json!({"colourLabel": null, "tagged": "false", "imageRating": -1}));
    assert_eq!(sample.values(), json!({"imageRating": -1}));
    assert_eq!(
        ["0:0:0:000482", "Tagged>False<", "LabelColor", "pick>-1<"].map(|text| sample.count(text)),
        [2, 1, 0, 1]
    );
    assert!(sample.bytes().ends_with(&trailer));
}

#[test]
fn a_rating_alone_adds_nothing_of_photo_mechanics_and_any_label_is_kept() {
    let sample = Sample::jpeg(&[]);
    sample.set(json!({"imageRating": 2}));
    assert_eq!(sample.count("photomechanic"), 0);
    sample.set(json!({"colourLabel": "For the client"}));
    assert_eq!((&sample.values()["colourLabel"], sample.count("0:0:2:-00001")), (&json!("For the client"), 1));
    assert_eq!(Photo::open(&sample.path).unwrap().metadata.to_json(), r#"{"imageRating":2}"#);
}

#[test]
fn unedited_wire_values_stay_where_they_are() {
    let body = "<photoshop:Urgency>0</photoshop:Urgency><photoshop:SupplementalCategories>SOC, WCUP</photoshop:SupplementalCategories>";
    let rows: [(u8, u8, &[u8]); 5] =
        [(2, 7, b"Lead"), (2, 10, b"5"), (2, 15, b"SPO"), (2, 20, b"SOC"), (2, 20, b"WCUP")];
    let sample = Sample::jpeg(&[xmp(body), iim(&rows, Digest::Stale)]);
    sample.set(json!({"headline": "Goal"}));
    assert_eq!((sample.conflicts(), sample.count("SPO"), sample.count("Lead")), (vec![], 1, 1));
    assert_eq!((sample.count(datasets(&rows)), &sample.values()["urgency"]), (1, &json!(5)));
    assert!(matches!(sample.refusal(json!({"urgency": 12})), Cause::Invalid(_)));
}

#[test]
fn a_wire_value_is_in_xmp_only_where_adobe_names_it_or_iim_cannot_hold_it() {
    let values = json!({"urgency": 3, "editStatus": "Lead", "fixtureIdentifier": "x".repeat(40),
        "contentLocationCodes": ["NOR", "SWE"], "contentLocationNames": ["Norway", "Sweden"], "releaseDate": "2026-03-07T18:00:00+01:00"});
    let (jpeg, mut without_iim) = (Sample::jpeg(&[]), Sample::jpeg(&[]));
    without_iim.path.set_extension("xmp");
    std::fs::write(&without_iim.path, packet("")).unwrap();
    for sample in [&jpeg, &without_iim] {
        sample.set(values.clone());
        assert_eq!(sample.values(), values);
    }
    assert_eq!(
        ["Urgency>3<", "EditStatus", "ReleaseDate", "<cutline:Fixture"].map(|text| jpeg.count(text)),
        [1, 0, 0, 1]
    );
    let pairs = datasets(&[(2, 26, b"NOR"), (2, 27, b"Norway"), (2, 26, b"SWE"), (2, 27, b"Sweden")]);
    assert_eq!(jpeg.count([pairs, datasets(&[(2, 30, b"20260307"), (2, 35, b"180000+0100")])].concat()), 1);
}

#[test]
fn an_old_category_is_offered_as_a_subject_code_once() {
    let mut values = metadata(json!({"category": "lab"}));
    offers(&values, None).remove(0).edit.apply(&mut values);
    assert_eq!((&as_json(&values)["subjectCodes"], offers(&values, None).len()), (&json!(["09000000"]), 0));
}
