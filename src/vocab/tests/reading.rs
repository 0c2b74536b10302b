use super::*;
use crate::vocab::scheme::Link;

#[test]
fn a_knowledge_item_keeps_its_languages_links_retirement_and_provenance() {
    let desk = Desk::with("topics.xml", media_topics());
    let scheme = desk.scheme("medtop");
    assert_eq!(
        (scheme.origin, scheme.version.as_str(), scheme.day().as_str(), scheme.name("en")),
        (Origin::Imported, "7", "2026-03-07", "Media Topics")
    );
    assert!(scheme.source.ends_with("topics.xml"));
    let [_, rowing, old] = &scheme.concepts[..] else { panic!("{scheme:?}") };
    assert_eq!(
        (rowing.name("de-AT"), rowing.name("ja"), rowing.definition("de"), old.retired),
        ("Rudern", "rowing", "Racing with oars", true)
    );
    assert_eq!(
        rowing.links,
        [(Link::Broader, format!("{MEDIA_TOPICS}15000000")), (Link::ExactMatch, format!("{SUBJECT_CODES}15047000"))]
    );
}

#[test]
fn a_whole_scheme_replaces_single_concepts_merge_and_several_schemes_are_split() {
    let desk = Desk::with(
        "a.xml",
        knowledge_item(
            "staff",
            &[concept("ex:1", "One", ""), concept("ex:2", "Two", ""), concept("scn:019999", "drone", "")].concat(),
        ),
    );
    assert_eq!((desk.names("ex").len(), desk.names("scene").len()), (2, 25));
    desk.import("b.xml", item("conceptItem", "staff", &concept("ex:2", "Second", ""))).unwrap();
    desk.import("c.xml", knowledge_item("others", &concept("ex:3", "Three", ""))).unwrap();
    assert_eq!(desk.names("ex"), ["One", "Second", "Three"]);
    desk.import("a.xml", knowledge_item("staff", &concept("ex:4", "Four", ""))).unwrap();
    assert_eq!(desk.names("ex"), ["Four"]);
    desk.vocabulary_store.remove(&desk.scheme("scene")).unwrap();
    assert_eq!((desk.scheme("scene").origin, desk.names("scene").len()), (Origin::BuiltIn, 24));
}

#[test]
fn qcodes_resolve_through_a_cached_remote_catalog_and_back() {
    let people = item(
        "conceptItem",
        "p",
        &format!(r#"<catalogRef href="http://example.org/cat/ours.xml"/>{}"#, concept("who:a:1", "Ada", "")),
    );
    let desk = Desk::new();
    assert!(desk.import("ada.xml", &people).unwrap().warnings[0].contains("“who”"));
    let catalog = r#"<catalogContainer><catalog><scheme alias="who" uri="urn:people:"/></catalog></catalogContainer>"#;
    desk.import("ours.xml", item("catalogItem", "c", catalog)).unwrap();
    assert!(desk.import("ada.xml", &people).unwrap().warnings.is_empty());
    let all = desk.all();
    assert_eq!(all.get("urn:people:").unwrap().uri(0), "urn:people:a:1");
    assert_eq!(all.aliases.to_qcode("urn:people:a:1").as_deref(), Some("who:a:1"));
}

#[test]
fn one_alias_for_two_schemes_is_an_error_that_names_both() {
    let desk = Desk::with("other.xml", r#"<catalog><scheme alias="ex" uri="urn:other:"/></catalog>"#);
    let clashing = item(
        "conceptItem",
        "p",
        &format!(r#"<catalogRef href="https://example.org/other.xml"/>{}"#, concept("ex:1", "One", "")),
    );
    let schemes = [EXAMPLE.to_owned(), "urn:other:".to_owned()];
    assert_eq!(
        desk.import("one.xml", clashing).err(),
        Some(Reason::AliasCollision { alias: "ex".to_owned(), schemes })
    );
}

#[test]
fn iptc_s_json_is_read_with_its_nordic_tags_corrected() {
    let json = r#"{"uri": "http://cv.iptc.org/newscodes/mediatopic/", "conceptSet": [
        {"qcode": "medtop:1", "prefLabel": {"en-GB": "sport", "se": "idrott", "dk": "idræt", "no-NN": "idrett"}, "narrower": ["medtop:2"]},
        {"uri": "http://cv.iptc.org/newscodes/mediatopic/2", "prefLabel": {"en-GB": "rowing"}}]}"#;
    let all = Desk::with("t.json", format!("\u{feff}{json}")).all();
    let topics = all.get("mediatopic").unwrap();
    assert_eq!(Vec::from_iter(topics.scheme.languages()), ["da", "en-GB", "nn", "sv"]);
    assert_eq!(topics.path_names(1, "sv"), ["idrott"]);
}

#[test]
fn a_topic_set_is_read_in_its_declared_encoding_and_its_doctype_is_not_followed() {
    let topic = |code, name, deprecated| {
        format!(
            r#"<Topic><FormalName Scheme="IptcSubjectCodes">{code}</FormalName><Description Variant="Name">{name}</Description>
            <Description Variant="DeprecatedVersion">{deprecated}</Description></Topic>"#
        )
    };
    let topics = topic("15000000", "スポーツ", 0) + &topic("15047000", "&boat;", 3);
    let text = format!(
        r#"<?xml version="1.0" encoding="Shift_JIS"?><!DOCTYPE TopicSet SYSTEM "missing.dtd" [<!ENTITY boat "ボート">]><TopicSet>{topics}</TopicSet>"#
    );
    let all = Desk::with("set.xml", encoding_rs::SHIFT_JIS.encode(&text).0).all();
    let subjects = all.get("subj").unwrap();
    assert_eq!(
        (subjects.concept(1).name("ja"), subjects.concept(1).retired, subjects.path_names(1, "ja")),
        ("ボート", true, vec!["スポーツ"])
    );
}

#[test]
fn a_bad_file_is_refused_with_its_line_and_changes_nothing() {
    let desk = Desk::with("a.xml", knowledge_item("g", &concept("ex:1", "One", "")));
    let secret = desk.folder.path().join("a.xml").display().to_string();
    let refusal = |name: &str, content: String| desk.import(name, content).err().unwrap();
    assert!(matches!(refusal("b.xml", knowledge_item("g", "\n<concept></name>")), Reason::Malformed { line: 4, .. }));
    assert!(matches!(refusal("b.json", "{\n\"conceptSet\": [\n}".into()), Reason::Malformed { line: 3, .. }));
    assert!(matches!(
        refusal("b.xml", format!("<!DOCTYPE a [<!ENTITY x SYSTEM '{secret}'>]>\n<TopicSet>&x;</TopicSet>")),
        Reason::Malformed { line: 2, .. }
    ));
    assert_eq!(
        refusal("b.xml", knowledge_item("g", &(concept("ex:2", "Two", "") + "\n<concept/>"))),
        Reason::NoConceptId { line: 4 }
    );
    assert_eq!(
        refusal("b.xml", "<!DOCTYPE a [<!ENTITY x 'aa'><!ENTITY y '&x;&x;'>]><TopicSet>&y;</TopicSet>".into()),
        Reason::Entities
    );
    assert_eq!(refusal("b.xml", "<a>".repeat(100_000)), Reason::TooDeep);
    assert_eq!(refusal("b.xml", knowledge_item("g", "")), Reason::Empty);
    assert_eq!(refusal("b.xml", "just words".into()), Reason::UnknownForm);
    assert_eq!(refusal("b.txt", "\n{synonym}".into()), Reason::StraySynonym { line: 2 });
    assert_eq!(desk.names("ex"), ["One"]);
}

#[test]
fn a_keyword_list_reads_alike_however_it_was_saved_and_exports_as_it_came() {
    let clean = "[NATURE]\n\tbird\n\t\tgull\n\t\t\t{Möwe, seagull}\n\tfish\npier\n";
    let utf16: Vec<u8> = format!("\u{feff}{clean}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in [
        clean.into(),
        utf16,
        encoding_rs::WINDOWS_1252.encode(&clean.replace('\n', "\t\r\n\r\n")).0.into_owned(),
        clean.replace('\t', "    ").replace('\n', "\r").into(),
        "[NATURE],,,\n,bird,,\n,,gull,\n,,,\"{Möwe, seagull}\"\n,,,\n,fish,,\npier,,,".into(),
    ] {
        assert_eq!(keywords::export(Desk::with("birds.txt", saved).all().get("birds").unwrap(), "en"), clean);
    }
}

#[test]
fn a_vocabulary_and_a_catalog_of_format_1_open_whole() {
    let desk = Desk::new();
    let sample = include_str!("../../../tests/stored/vocabulary-1.json");
    crate::store::write_atomically(&desk.vocabulary_store.0.data.join("vocabularies/any.json"), sample.as_bytes())
        .unwrap();
    crate::store::write_atomically(
        &desk.vocabulary_store.0.data.join("catalogs/any.json"),
        include_bytes!("../../../tests/stored/catalog-1.json"),
    )
    .unwrap();
    let mut stored: serde_json::Value = serde_json::from_str(sample).unwrap();
    stored.as_object_mut().unwrap().remove("version");
    assert_eq!(serde_json::to_value(desk.scheme("venue")).unwrap(), stored);
    assert_eq!(desk.all().aliases.to_uri("staff:7").as_deref(), Some("https://example.org/staff/7"));
}

#[test]
fn what_the_tables_name_is_built_in() {
    let all = Desk::new().all();
    let named = crate::standard::all_rows().filter(|row| row.choices().is_none_or(|choices| !choices.base.is_empty()));
    assert!(named.filter_map(|row| row.vocabulary).all(|name| all.get(name).is_some()));
    let size = |name| all.get(name).unwrap().scheme.concepts.len();
    assert_eq!(
        [size("mediatopic"), size("country"), size("scene"), all.get("subj").unwrap().below(None).len()],
        [17, 260, 24, 17]
    );
}
