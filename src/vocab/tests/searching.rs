use super::*;

fn found(all: &Vocabularies, scheme: &str, text: &str, pinned: &[usize]) -> Vec<String> {
    let vocabulary = all.get(scheme).unwrap();
    let hits = vocabulary.search(&Query { text, language: "en", with_retired: false, pinned, limit: 20 });
    hits.iter().map(|hit| vocabulary.concept(hit.concept).code.clone()).collect()
}

#[test]
fn a_concept_is_found_by_name_synonym_or_code_whatever_the_case_accents_or_one_typo() {
    let all = Desk::new().all();
    for text in [
        "CIV",
        "ci",
        "cote d'ivoire",
        "IVORY",
        "coast ivory",
        "ivoire",
        "ivroy",
        "ivry coast",
        "ivorry",
        "avory",
        "iso3166-1a3:CIV",
    ] {
        assert_eq!(found(&all, "country", text, &[]).first().map(String::as_str), Some("CIV"), "{text}");
    }
    assert_eq!(found(&all, "country", "niger", &[]), ["NER", "NGA"]);
    assert!(found(&all, "scene", "011901", &[]).is_empty() && found(&all, "scene", "?!", &[]).is_empty());
}

#[test]
fn any_language_is_searched_retired_terms_are_not_offered_and_pinned_ones_come_first() {
    let desk = Desk::with("topics.xml", media_topics());
    let concepts = [concept("ex:1", "élan", ""), concept("ex:2", "Elan", ""), concept("ex:3", "国際サッカー連盟", "")];
    desk.import("more.xml", knowledge_item("g", &concepts.concat())).unwrap();
    let all = desk.all();
    assert_eq!([found(&all, "medtop", "rudern", &[]), found(&all, "medtop", "row", &[])], [["20000001"], ["20000001"]]);
    assert_eq!(
        [found(&all, "ex", "Élan", &[]), found(&all, "ex", "elan", &[]), found(&all, "ex", "el", &[1])],
        [["1", "2"], ["2", "1"], ["2", "1"]]
    );
    assert_eq!(found(&all, "ex", "サッカー", &[]), ["3"]);
}

#[test]
fn a_loop_of_broader_concepts_can_still_be_browsed() {
    let concepts =
        concept("ex:1", "One", r#"<broader qcode="ex:2"/>"#) + &concept("ex:2", "Two", r#"<broader qcode="ex:1"/>"#);
    let all = Desk::with("loop.xml", knowledge_item("g", &concepts)).all();
    assert_eq!(keywords::export(all.get("ex").unwrap(), "en"), "One\nTwo\n");
}

#[test]
fn a_typo_of_any_kind_is_forgiven_at_any_place_in_a_word() {
    let all = Desk::with("ours.xml", knowledge_item("g", &concept("ex:1", "Old harbours", ""))).all();
    for at in 0..7 {
        let (before, [one, next], after) =
            (&"harbours"[..at], [at, at + 1].map(|at| &"harbours"[at..=at]), &"harbours"[at + 2..]);
        for middle in [["x", next, ""], ["", next, ""], ["x", one, next], [next, one, ""]] {
            let text = [before, &middle.concat(), after].concat();
            let query = Query { text: &text, language: "en", with_retired: false, pinned: &[], limit: 10 };
            assert_eq!(all.get(EXAMPLE).unwrap().search(&query).len(), 1, "{text}");
        }
    }
}
