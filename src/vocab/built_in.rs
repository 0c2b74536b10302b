//! The schemes that are there from the first start, as codes and English names.

use super::aliases::Aliases;
use super::scheme::Link;
use super::{Concept, MEDIA_TOPICS, NEWSCODES, SUBJECT_CODES, Scheme};
use crate::i18n::{self, Language, tr};
use crate::standard::{self, Choices};

const COUNTRIES: &str = "http://cvx.iptc.org/iso3166-1a3/";

/// Each row has a code, a name, synonyms with `|` between them, and `retired` where it is.
const TABLES: [(&str, &str); 7] = [
    ("mediatopic", include_str!("../../assets/vocabularies/mediatopic.tsv")),
    ("subjectcode", include_str!("../../assets/vocabularies/subjectcode.tsv")),
    ("scene", include_str!("../../assets/vocabularies/scene.tsv")),
    ("genre", include_str!("../../assets/vocabularies/genre.tsv")),
    ("contentprodpartyrole", include_str!("../../assets/vocabularies/contentprodpartyrole.tsv")),
    ("worldregion", include_str!("../../assets/vocabularies/worldregion.tsv")),
    ("country", include_str!("../../assets/vocabularies/country.tsv")),
];

/// For a name in the property tables that is not the last word of its scheme's URI.
pub fn uri_for(name: &str) -> Option<&'static str> {
    (name == "country").then_some(COUNTRIES)
}

fn english(text: String) -> Vec<(String, String)> {
    vec![("en".to_owned(), text)]
}

fn scheme(name: &str, uri: String, concepts: Vec<Concept>) -> Scheme {
    let alias =
        Aliases::common().to_qcode(&format!("{uri}?")).and_then(|qcode| qcode.strip_suffix(":?").map(str::to_owned));
    let mut scheme = Scheme {
        names: english(tr!("scheme-name", scheme = name)),
        alias: alias.unwrap_or_default(),
        uri,
        concepts,
        ..Scheme::default()
    };
    scheme.link_subject_codes();
    scheme
}

fn from_table((name, table): (&str, &str)) -> Scheme {
    let uri = uri_for(name).map_or_else(|| format!("{NEWSCODES}{name}/"), str::to_owned);
    let concept = |line: &str| {
        let mut cells = line.split('\t').map(str::to_owned);
        let [code, name, synonyms, state] = [(); 4].map(|()| cells.next().unwrap_or_default());
        Concept {
            names: english(name),
            synonyms: synonyms.split_terminator('|').map(str::to_owned).collect(),
            links: (uri == MEDIA_TOPICS)
                .then(|| (Link::CloseMatch, format!("{SUBJECT_CODES}{code}")))
                .into_iter()
                .collect(),
            retired: state == "retired",
            code,
            ..Concept::default()
        }
    };
    let concepts = table.lines().filter(|line| !line.starts_with('#')).map(concept).collect();
    scheme(name, uri, concepts)
}

fn from_choices(choices: &Choices) -> Scheme {
    // The PLUS lists share one base, so each needs a name of its own.
    let is_own = choices.base.starts_with(NEWSCODES);
    let concept = |code: &&str| Concept {
        code: (*code).to_owned(),
        uri: if is_own { String::new() } else { choices.value(code) },
        names: english(i18n::speaking(Language::English, || choices.label(code))),
        retired: choices.retired.contains(code),
        ..Concept::default()
    };
    let uri = if is_own { choices.base.to_owned() } else { format!("{}#{}", choices.base, choices.name) };
    scheme(choices.name, uri, choices.codes.iter().map(concept).collect())
}

pub fn schemes() -> Vec<Scheme> {
    let mut choices: Vec<&Choices> =
        standard::all_rows().filter_map(|row| row.choices()).filter(|choices| !choices.base.is_empty()).collect();
    choices.sort_by_key(|choices| (choices.base, choices.name));
    choices.dedup_by_key(|choices| choices.name);
    TABLES.into_iter().map(from_table).chain(choices.into_iter().map(from_choices)).collect()
}
