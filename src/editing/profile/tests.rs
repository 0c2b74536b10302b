use serde_json::{Value as Json, json};

use super::*;
use crate::metadata::Severity;
use crate::metadata::testing::metadata;
use crate::store::AppDirs;
use crate::vocab::{Vocabularies, VocabularyStore};

fn lines(profile: &Profile, name: &str, values: Json) -> Vec<String> {
    let line = |problem: &ProfileProblem| {
        let mark = if problem.severity == Severity::Error { "!" } else { "?" };
        format!("{mark} {} {}", problem.path.as_ref().map_or("file".into(), ToString::to_string), problem.message())
    };
    profile.check(&metadata(values), name).iter().map(line).collect()
}

fn stored_sample() -> Profile {
    let folder = tempfile::tempdir().unwrap();
    let vocabularies = VocabularyStore(AppDirs::within(folder.path())).load(&mut Vec::new());
    stored::parse("desk", include_str!("../../../tests/stored/profile-1.json"), &vocabularies).unwrap()
}

#[test]
fn a_picture_that_keeps_every_kind_of_rule_passes() {
    let values = json!({
        "title": "Før dag", "description": "A class passes by", "keywords": ["News", "fog"],
        "locationsShown": [{"countryCode": "NO"}, {"countryCode": "SWE"}],
        "personInImageNames": ["Ines"], "instructions": "Editorial use",
    });
    assert_eq!(lines(&stored_sample(), "HD-1.jpg", values), [""; 0]);
}

#[test]
fn every_kind_of_rule_names_the_place_that_breaks_it() {
    let values = json!({
        "description": {"x-default": "He said No  comment!!", "fr": "Non"},
        "headline": "Fog delays all ferries", "keywords": ["sport", "fog", "sea", "Fog"],
        "locationsShown": [{"countryCode": "NO"}, {"countryCode": "QQ"}],
        "personInImageNames": ["Ines"], "modelReleaseStatus": "MR-NON",
    });
    let found = lines(&stored_sample(), "1.jpg", values);
    let wanted = [
        "! file Does not have the required form",
        "! description Must not contain “!!”",
        "! description Must not contain “No  comment”",
        "! description [fr] Has 1 word; at least 3 needed",
        "! headline Has 22 characters; at most 12 allowed",
        "! headline Has 4 words; at most 2 allowed",
        "? keywords Has 4 items; at most 3 allowed. Ask Ines",
        "? keywords[3] “Fog” is there twice. Ask Ines",
        "! modelReleaseStatus “",
        "! locationsShown[1].countryCode “QQ” is not among",
        "! eventName Required, but empty",
    ];
    assert_eq!(found.len(), wanted.len(), "{found:#?}");
    for (line, start) in found.iter().zip(wanted) {
        assert!(line.starts_with(start), "{line}");
    }
}

#[test]
fn a_broken_limit_hides_the_advice_before_it_and_unconfirmed_limits_only_warn() {
    let stock = |name, count: usize| {
        let keywords: Vec<String> = (0..count).map(|number| format!("word{number}")).collect();
        let values = json!({"title": "Pier", "description": "x".repeat(151), "keywords": keywords});
        let found = shipped(name).unwrap().check(&metadata(values), "a.jpg");
        found.iter().map(|problem| problem.severity).collect::<Vec<_>>()
    };
    assert_eq!(stock("adobe-stock", 49), []);
    assert_eq!(stock("adobe-stock", 50), [Severity::Warning]);
    assert_eq!(stock("adobe-stock", 51), [Severity::Error]);
    assert_eq!(stock("alamy", 5), [Severity::Warning]);
    assert_eq!(stock("getty", 51), [Severity::Warning; 3]);
}

#[test]
fn the_standard_refuses_what_a_save_would() {
    let found = lines(&shipped("iptc").unwrap(), "a.jpg", json!({"dateCreated": "2026-02-31", "jobtitle": "Staff"}));
    assert!(found[0].starts_with("? jobtitle") && found[1].starts_with("! dateCreated"), "{found:?}");
}

#[test]
fn a_mistake_in_a_profile_is_named() {
    for (rule, named) in [
        (json!({"field": "title", "maxLenght": 3}), "maxLenght"),
        (json!({"field": "titel", "required": true}), "title"),
        (json!({"field": "title", "pattern": "("}), "Rule 1"),
        (json!({"field": "title", "vocabulary": "birds"}), "birds"),
        (json!({"field": "title"}), "Rule 1"),
    ] {
        let text = json!({"version": 1, "rules": [rule]}).to_string();
        let error = stored::parse("desk", &text, &Vocabularies::default()).unwrap_err().to_string();
        assert!(error.contains(named), "{error}");
    }
}

#[test]
fn a_users_profile_replaces_the_shipped_one_of_its_name() {
    let folder = tempfile::tempdir().unwrap();
    let home = AppDirs::within(folder.path());
    assert_eq!(Profile::names(&home).iter().filter_map(|name| shipped(name)).count(), 7);
    std::fs::create_dir(folder.path().join("profiles")).unwrap();
    let own = json!({"version": 1, "title": "Ours", "standard": true});
    std::fs::write(folder.path().join("profiles/Wire.json"), own.to_string()).unwrap();
    assert_eq!(find(&home, "wire".as_ref(), &Vocabularies::default()).unwrap().title, "Ours");
    assert_eq!(Profile::names(&home).len(), 7);
}

#[test]
fn a_fault_in_a_translation_names_its_language() {
    let folder = tempfile::tempdir().unwrap();
    let profile = find(&AppDirs::within(folder.path()), "alamy".as_ref(), &Vocabularies::default()).unwrap();
    let found = lines(&profile, "a.jpg", json!({"description": {"x-default": "Fog", "de": "Nebel ".repeat(40)}}));
    assert_eq!(found.iter().filter(|line| line.contains("[de] Has 240 characters")).count(), 1, "{found:?}");
}
