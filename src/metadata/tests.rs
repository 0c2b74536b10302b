use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::testing::{any_properties, as_json, metadata, patch, seeded};
use super::*;

fn applied(before: Json, edit: &Edit) -> (Json, Vec<(Severity, String)>) {
    let stored = metadata(before.clone());
    let mut edited = metadata(before);
    edit.apply(&mut edited);
    let checked = validate::check(&stored, &edited, edit.properties());
    (
        as_json(&checked.metadata),
        checked.problems.iter().map(|problem| (problem.severity, problem.path.to_string())).collect(),
    )
}

fn problems(before: Json, change: Json) -> Vec<(Severity, String)> {
    applied(before, &patch(change)).1
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_json_form_gives_back_every_value(fields in any_properties()) {
        let text = super::json::fields_to_json(&fields).to_string();
        prop_assert_eq!(metadata(serde_json::from_str(&text).unwrap()).fields, fields);
    }
}

#[test]
fn setting_the_default_language_leaves_the_others_except_its_twin() {
    let before = json!({"title": {"x-default": "Boat", "en": "Boat", "fr": "Bateau"}});
    let after = applied(before.clone(), &patch(json!({"title": "Ferry"}))).0;
    assert_eq!(after, json!({"title": {"x-default": "Ferry", "en": "Ferry", "fr": "Bateau"}}));
    let after = applied(before, &patch(json!({"title": {"fr": null, "de": "Boot"}}))).0;
    assert_eq!(after, json!({"title": {"x-default": "Boat", "en": "Boat", "de": "Boot"}}));
}

#[test]
fn paths_reach_into_lists_and_structures() {
    let mut edit =
        Edit::new().set("locationsShown.city", "Oslo").unwrap().set("LocationsShown[1].gpsAltitude", "-4").unwrap();
    edit.add_text("keywords", " fog ").unwrap();
    edit.add_text("keywords", "pier").unwrap();
    edit.remove_text("keywords", "old").unwrap();
    edit.clear_target("licensors[0].licensorName").unwrap();
    let before = json!({"keywords": ["old", "fog"], "locationsShown": [{"countryName": "Norway"}]});
    let places = json!([{"city": "Oslo", "countryName": "Norway"}, {"gpsAltitude": 4, "gpsAltitudeRef": 1}]);
    assert_eq!(applied(before, &edit), (json!({"keywords": ["fog", "pier"], "locationsShown": places}), vec![]));
}

#[test]
fn a_mistyped_name_gets_a_suggestion() {
    for (typed, meant) in
        [("headlin", "headline"), ("caption", "description"), ("city", "cityName"), ("byline", "creatorNames")]
    {
        let suggestion = Some(meant);
        assert_eq!(FieldPath::parse(typed), Err(InputError::UnknownName { name: typed.to_owned(), suggestion }));
    }
    assert!(matches!(FieldPath::parse("headline[0]"), Err(InputError::MalformedPath(_))));
}

#[test]
fn what_cannot_be_stored_is_an_error_at_its_path() {
    let circle = json!({"rbShape": "circle", "rbUnit": "relative", "rbX": 0.5, "rbY": 0.5});
    let point = json!({"rbShape": "polygon", "rbUnit": "pixel", "rbVertices": [{"rbX": 1, "rbY": 1}]});
    for (change, path) in [
        (json!({"modelAges": [31, "old"]}), "modelAges[1]"),
        (json!({"dateCreated": "2026-02-31"}), "dateCreated"),
        (json!({"imageRating": 6}), "imageRating"),
        (json!({"headline": "bell \u{7}"}), "headline"),
        (json!({"title": {"not a tag": "x"}}), "title"),
        (json!({"imageRegion": [{"regionBoundary": circle}]}), "imageRegion[0].regionBoundary.rbRx"),
        (
            json!({"imageRegion": [{"rId": "a", "regionBoundary": point}, {"rId": "a", "regionBoundary": point}]}),
            "imageRegion[1].rId",
        ),
        (json!({"registryEntries": [{"assetIdentifier": "1"}]}), "registryEntries[0].registryIdentifier"),
        (json!({"locationCreated": [{"city": "A"}, {"city": "B"}]}), "locationCreated"),
    ] {
        assert_eq!(problems(json!({}), change), [(Severity::Error, path.to_owned())]);
    }
}

#[test]
fn what_is_only_unusual_is_a_warning() {
    for (name, value) in [
        ("cityName", "é".repeat(17)),
        ("webstatementRights", "our site".to_owned()),
        ("dataMining", "https://example.org/mine".to_owned()),
        ("jobtitle", "Staff".to_owned()),
        ("altTextAccessibility", "a".repeat(251)),
    ] {
        assert_eq!(problems(json!({}), json!({name: value})), [(Severity::Warning, name.to_owned())]);
    }
}

#[test]
fn faults_and_surplus_that_the_file_had_do_not_stop_an_edit() {
    let before = json!({"locationCreated": [{"city": "A", "gpsLatitude": "far"}, {"city": "B"}]});
    let (after, found) = applied(before, &Edit::new().set("locationCreated[0].city", "C").unwrap());
    assert_eq!(after, json!({"locationCreated": [{"city": "C", "gpsLatitude": "far"}, {"city": "B"}]}));
    assert_eq!(found.iter().map(|(severity, _)| *severity).collect::<Vec<_>>(), [Severity::Warning; 2]);
}

#[test]
fn a_choice_is_taken_by_name_or_code_and_stored_whole() {
    let after = applied(json!({}), &patch(json!({"dataMining": "prohibited", "modelReleaseStatus": "mr-nap"}))).0;
    let plus = "http://ns.useplus.org/ldf/vocab/";
    assert_eq!(
        after,
        json!({"modelReleaseStatus": format!("{plus}MR-NAP"), "dataMining": format!("{plus}DMI-PROHIBITED")})
    );
}

#[test]
fn offers_fill_only_what_is_empty() {
    let taken = |values: Json| {
        let mut shown = metadata(values);
        for offer in offers::offers(&shown, Some("2026-03-07T14:05:09")).iter() {
            offer.edit.apply(&mut shown);
        }
        as_json(&shown)
    };
    let all = json!({
        "cityName": "Oslo", "creatorNames": ["Ada"], "dateCreated": "2026-03-07T14:05:09",
        "locationsShown": [{"city": "Oslo"}], "imageCreators": [{"imageCreatorName": "Ada"}],
    });
    assert_eq!(taken(json!({"cityName": "Oslo", "creatorNames": ["Ada"]})), all);
    assert_eq!(
        taken(json!({"locationsShown": [{"city": "Oslo"}], "imageCreators": [{"imageCreatorName": "Ada"}]})),
        all
    );
    let elsewhere = json!({"cityName": "Paris", "dateCreated": "2026-03", "locationsShown": [{"city": "Oslo", "countryName": "Norway"}]});
    assert_eq!(taken(elsewhere.clone()), elsewhere);
}
