use serde_json::{Value as Json, json};

use super::*;
use crate::metadata::testing::{as_json, metadata};
use crate::metadata::{Edit, FieldPath};
use crate::vocab::picking::Pick;
use crate::vocab::picking::Picking;

/// The values after picking the concept twice from whichever vocabulary feeds the field.
fn picked(desk: &Desk, field: &str, code: &str, picking: &Picking) -> Json {
    let all = desk.all();
    let field = FieldPath::parse(field).unwrap();
    let mut values = metadata(json!({}));
    let (vocabulary, concept) =
        all.for_field(field.property(), picking).into_iter().find_map(|one| Some((one, one.find(code)?))).unwrap();
    for _ in 0..2 {
        let mut edit = Edit::new();
        Pick { vocabularies: &all, vocabulary, concept, picking }.fill(&field, &values, &mut edit);
        edit.apply(&mut values);
    }
    as_json(&values)
}

fn agency(details: &str) -> Desk {
    Desk::with("ours.xml", knowledge_item("g", &concept("ex:7", "Seven", details)))
}

#[test]
fn a_media_topic_fills_scheme_id_and_name_in_the_user_s_language_and_a_keyword_if_wanted() {
    let picking = Picking { language: "de".to_owned(), topics_as_keywords: true, ..Picking::default() };
    let term = json!({"cvTermName": {"x-default": "Rudern", "de": "Rudern"}, "cvTermId": format!("{MEDIA_TOPICS}20000001"), "cvId": MEDIA_TOPICS});
    assert_eq!(
        picked(&Desk::with("t.xml", media_topics()), "aboutCvTerms", "20000001", &picking),
        json!({"keywords": ["Rudern"], "aboutCvTerms": [term]})
    );
}

#[test]
fn a_country_fills_name_and_code_wherever_they_stand() {
    let desk = Desk::new();
    let usual = Picking::default();
    assert_eq!(picked(&desk, "countryCode", "XSC", &usual), json!({"countryName": "Scotland", "countryCode": "XSC"}));
    assert_eq!(
        picked(&desk, "locationsShown[0].countryName", "NOR", &usual),
        json!({"locationsShown": [{"countryName": "Norway", "countryCode": "NOR"}]})
    );
    assert_eq!(picked(&desk, "sceneCodes", "011900", &usual), json!({"sceneCodes": ["011900"]}));
}

#[test]
fn an_agency_s_people_organisations_places_and_events_feed_their_fields() {
    let usual = Picking::default();
    let id = format!("{EXAMPLE}7");
    let name = json!({"x-default": "Seven"});
    let person = json!({"personInImageNames": ["Seven"], "personsShown": [{"name": name, "identifiers": [id]}]});
    assert_eq!(picked(&agency(r#"<type qcode="cpnat:person"/>"#), "personInImageNames", "7", &usual), person);
    let organisation = json!({"organisationInImageNames": ["Seven"], "organisationInImageCodes": ["7"]});
    assert_eq!(picked(&agency("<organisationDetails/>"), "organisationInImageCodes", "7", &usual), organisation);

    let details = r#"<POIDetails><position latitude="60.5" longitude="4.8"/><address><locality><name>Saltvik</name></locality><country qcode="iso3166-1a2:NO"/></address></POIDetails>"#;
    let place = json!({"name": name, "sublocation": "Seven", "city": "Saltvik", "countryName": "Norway", "countryCode": "NOR", "gpsLatitude": 60.5, "gpsLongitude": 4.8, "identifiers": [id]});
    assert_eq!(picked(&agency(details), "locationCreated", "7", &usual), json!({"locationCreated": [place]}));
    let event = agency(&format!(
        r#"<eventDetails><location qcode="ex:7"><name>Seven</name>{details}</location></eventDetails>"#
    ));
    assert_eq!(
        picked(&event, "eventName", "7", &usual),
        json!({"locationsShown": [place], "eventName": name, "eventId": [id]})
    );
}

#[test]
fn any_scheme_can_be_bound_to_another_field() {
    let picking =
        Picking { bindings: [(EXAMPLE.to_owned(), vec!["creatorNames".to_owned()])].into(), ..Picking::default() };
    let staff = agency("<personDetails/>");
    assert_eq!(picked(&staff, "creatorNames", "7", &picking), json!({"creatorNames": ["Seven"]}));
    assert!(staff.all().for_field(crate::standard::property!("personInImageNames"), &picking).is_empty());
}

#[test]
fn a_keyword_brings_its_parents_and_synonyms_on_request_but_never_a_category() {
    let desk = Desk::with("list.txt", "[NATURE]\n\tbird\n\t\tgull\n\t\t\t{seagull}");
    for (wanted, keywords) in [(false, json!(["gull"])), (true, json!(["gull", "seagull", "bird"]))] {
        let picking = Picking { keyword_parents: wanted, keyword_synonyms: wanted, ..Picking::default() };
        assert_eq!(picked(&desk, "keywords", "NATURE|bird|gull", &picking)["keywords"], keywords);
    }
}

#[test]
fn a_subject_code_becomes_its_media_topic_or_its_parent_s() {
    let codes = metadata(json!({"subjectCodes": ["15047000", "15047001", "04001000", "odd"]}));
    for (desk, wanted) in
        [(Desk::with("t.xml", media_topics()), vec!["20000001"]), (Desk::new(), vec!["15000000", "04000000"])]
    {
        let all = desk.all();
        let topics = all
            .topics_for_subject_codes(&codes)
            .into_iter()
            .map(|at| all.get(MEDIA_TOPICS).unwrap().concept(at).code.as_str());
        assert_eq!(topics.collect::<Vec<_>>(), wanted);
    }
}

fn opera_in_oslo() -> Desk {
    let area = |code, name, above: &str| concept(code, name, &format!(r#"<type qcode="cpnat:geoArea"/>{above}"#));
    let opera = concept("ex:3", "Opera", r#"<broader qcode="ex:2"/><POIDetails/>"#);
    let areas = area("ex:1", "Norway", "") + &area("ex:2", "Oslo", r#"<broader qcode="ex:1"/>"#);
    Desk::with("places.xml", knowledge_item("g", &(areas + &opera)))
}

#[test]
fn the_areas_above_a_place_become_its_city_and_country() {
    let wanted = json!({"sublocationName": "Opera", "cityName": "Oslo", "countryName": "Norway", "countryCode": "NOR"});
    assert_eq!(picked(&opera_in_oslo(), "cityName", "3", &Picking::default()), wanted);
}

#[test]
fn a_place_leaves_the_fields_that_it_says_nothing_about() {
    let all = opera_in_oslo().all();
    let picking = Picking::default();
    let mut edit = Edit::new();
    let vocabulary = all.get(EXAMPLE).unwrap();
    let mut values = metadata(json!({"provinceState": "Viken"}));
    let pick = Pick { vocabularies: &all, vocabulary, concept: vocabulary.find("2").unwrap(), picking: &picking };
    pick.fill(&FieldPath::parse("cityName").unwrap(), &values, &mut edit);
    edit.apply(&mut values);
    assert_eq!([&as_json(&values)["cityName"], &as_json(&values)["provinceState"]], ["Oslo", "Viken"]);
}

#[test]
fn an_id_whose_name_was_taken_away_is_pointed_out() {
    let all = agency("<personDetails/>").all();
    let field = crate::standard::property!("personInImageNames");
    let details = json!([{"name": "Seven", "identifiers": [format!("{EXAMPLE}7")]}]);
    for (names, count) in [(json!(["Seven"]), 0), (json!(["Eight"]), 1)] {
        let values = metadata(json!({"personInImageNames": names, "personsShown": details}));
        assert_eq!(all.leftovers(field, &values, &Picking::default()).len(), count);
    }
}
