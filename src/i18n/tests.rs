use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use regex::Regex;

use super::{LANGUAGES, Language, speaking, tr};

fn ids_used_in(folder: &Path, used: &mut BTreeSet<String>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_file() {
            let source = std::fs::read_to_string(path).unwrap();
            let calls = source.match_indices("tr!(").filter(|(at, _)| !source[..*at].ends_with('s'));
            used.extend(calls.map(|(at, _)| source[at..].split('"').nth(1).unwrap().to_owned()));
        } else if !path.ends_with("i18n") {
            ids_used_in(&path, used);
        }
    }
}

/// Each message's id, with its help if it has one, the variables that it uses, and its variants other than plurals.
fn shapes(sources: &[&str]) -> BTreeMap<String, BTreeSet<String>> {
    let parts = Regex::new(r"\$[a-z_]+|^\s+\.help\b|^\s+\*?\[[A-Za-z][\w-]*\]").unwrap();
    let (mut shapes, mut id) = (BTreeMap::<_, BTreeSet<_>>::new(), "");
    for line in
        sources.iter().flat_map(|source| source.lines()).filter(|line| !line.starts_with('#') && !line.is_empty())
    {
        id = if line.starts_with(char::is_alphabetic) { line.split(" =").next().unwrap() } else { id };
        let found = parts.find_iter(line).map(|part| part.as_str().trim_start_matches([' ', '*']).to_owned());
        shapes
            .entry(id.to_owned())
            .or_default()
            .extend(found.filter(|part| !["[one]", "[many]", "[other]"].contains(&&**part)));
    }
    shapes
}

#[test]
fn the_code_and_the_messages_name_the_same_ids() {
    let mut used = BTreeSet::new();
    ids_used_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut used);
    let defined: BTreeSet<String> = shapes(&LANGUAGES[0].2[2..]).into_keys().collect();
    assert_eq!(used.difference(&defined).collect::<Vec<_>>(), [""; 0], "missing");
    assert_eq!(defined.difference(&used).collect::<Vec<_>>(), [""; 0], "unused");
}

#[test]
fn every_language_has_every_message_with_its_variables_and_no_other() {
    let english = shapes(&LANGUAGES[0].2);
    for language in Language::ALL {
        let own = shapes(&LANGUAGES[language as usize].2);
        let differing: BTreeSet<_> =
            english.keys().chain(own.keys()).filter(|id| english.get(*id) != own.get(*id)).collect();
        assert!(differing.is_empty(), "{language:?}: {differing:?}");
        assert!(english.keys().all(|id| language.bundle().has_message(id)), "{language:?}");
    }
}

#[test]
fn a_locale_finds_its_language_and_plurals_follow_it() {
    assert_eq!(
        ["de_AT.UTF-8", "ja-JP", "nb"].map(Language::of),
        [Some(Language::German), Some(Language::Japanese), None]
    );
    let pictures = |count: usize| speaking(Language::German, || tr!("journal-pictures", count = count));
    assert_eq!([1, 2].map(pictures), ["1 Bild", "2 Bilder"]);
}

#[test]
fn no_language_gives_two_properties_one_label() {
    for language in Language::ALL {
        let mut labels = BTreeSet::new();
        for property in crate::standard::properties() {
            assert!(labels.insert(speaking(language, || property.label())), "{language:?}: {property:?}");
        }
    }
}

#[test]
fn every_note_of_a_shipped_profile_has_a_translation() {
    let note = Regex::new(r#""note": "([^"]+)""#).unwrap();
    for file in Path::new(env!("CARGO_MANIFEST_DIR")).join("assets/profiles").read_dir().unwrap() {
        for found in note.captures_iter(&std::fs::read_to_string(file.unwrap().path()).unwrap()) {
            assert!(super::translation("profile-note", &found[1]).is_some(), "{}", &found[1]);
        }
    }
}
