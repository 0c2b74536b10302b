//! A scheme and its concepts, in the form in which they are stored.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::i18n::tr;
use crate::metadata::date::Date;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Scheme {
    /// What a code is appended to.
    pub uri: String,
    pub alias: String,
    pub names: Texts,
    /// The file or address that it came from.
    pub source: String,
    /// The publisher's own date, version and id for the knowledge item.
    pub date: String,
    #[serde(rename = "itemVersion")]
    pub version: String,
    pub guid: String,
    /// When it was put on the shelf, in RFC 3339.
    pub stored: String,
    /// For asking a server whether it has changed.
    pub etag: String,
    pub last_modified: String,
    #[serde(skip)]
    pub origin: Origin,
    pub concepts: Vec<Concept>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    #[default]
    BuiltIn,
    Imported,
    Downloaded,
}

/// Language tag and text. The tag is empty where the source gives none.
pub type Texts = Vec<(String, String)>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Concept {
    pub code: String,
    /// Only where it is not the scheme's URI followed by the code.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub uri: String,
    pub names: Texts,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub synonyms: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub definitions: Texts,
    /// Each with the other concept's URI.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub links: Vec<(Link, String)>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub retired: bool,
    pub nature: ConceptKind,
    /// Where it is or takes place, by the names of the members of a Location.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub place: BTreeMap<String, String>,
}

/// The matches run from the closest to the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Link {
    Broader,
    Narrower,
    Related,
    ExactMatch,
    CloseMatch,
    NarrowMatch,
    BroadMatch,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum ConceptKind {
    #[default]
    Abstract,
    Person,
    Organisation,
    Place,
    Event,
    Keyword,
    /// A heading in a keyword list, which is never itself a keyword.
    Category,
}

impl Link {
    /// From the end of a SKOS name or QCode.
    pub fn named(relation: &str) -> Option<Self> {
        Some(match relation.rsplit([':', '#', '/']).next()? {
            "broader" => Self::Broader,
            "narrower" => Self::Narrower,
            "related" | "relatedMatch" | "hasFacet" => Self::Related,
            "exactMatch" | "sameAs" => Self::ExactMatch,
            "closeMatch" => Self::CloseMatch,
            "narrowMatch" => Self::NarrowMatch,
            "broadMatch" => Self::BroadMatch,
            _ => return None,
        })
    }
}

/// The text in a language, else in another variety of it, else in English, else the first.
pub fn in_language<'a>(texts: &'a Texts, language: &str) -> Option<&'a (String, String)> {
    let primary = |tag: &'a str| tag.split('-').next().unwrap_or_default();
    let wanted = language.split(['-', '_']).next().unwrap_or_default();
    let rank = |tag: &'a str| {
        [
            tag.eq_ignore_ascii_case(language),
            primary(tag).eq_ignore_ascii_case(wanted),
            tag == "en-GB",
            primary(tag) == "en",
        ]
        .map(|is| !is)
    };
    texts.iter().min_by_key(|(tag, _)| rank(tag))
}

/// IPTC's server has its own tags for the Nordic languages; `se` is Northern Sami everywhere else.
pub fn proper_language<'a>(tag: &'a str, scheme: &str) -> &'a str {
    match tag {
        "dk" => "da",
        "se" if scheme.starts_with(super::NEWSCODES) => "sv",
        "no-NB" => "nb",
        "no-NN" => "nn",
        other => other,
    }
}

impl Concept {
    pub fn name(&self, language: &str) -> &str {
        in_language(&self.names, language).map_or(&self.code, |(_, name)| name)
    }

    pub fn definition(&self, language: &str) -> &str {
        in_language(&self.definitions, language).map_or("", |(_, text)| text)
    }

    /// A keyword has no code of its own, only its place in the list.
    pub fn is_keyword(&self) -> bool {
        matches!(self.nature, ConceptKind::Keyword | ConceptKind::Category)
    }

    pub fn linked(&self, link: Link) -> impl Iterator<Item = &str> {
        self.links.iter().filter(move |(kind, _)| *kind == link).map(|(_, uri)| uri.as_str())
    }

    /// A second name in one language is a synonym.
    pub fn add_name(&mut self, language: &str, name: String) {
        match self.names.iter().find(|(tag, _)| tag == language) {
            _ if name.is_empty() => {}
            Some((_, first)) => self.synonyms.extend((*first != name).then_some(name)),
            None => self.names.push((language.to_owned(), name)),
        }
    }
}

impl Scheme {
    pub fn uri_of<'a>(&self, concept: &'a Concept) -> Cow<'a, str> {
        if concept.uri.is_empty() {
            format!("{}{}", self.uri, concept.code).into()
        } else {
            concept.uri.as_str().into()
        }
    }

    /// The last word of its URI, by which the tables and the command line know it.
    pub fn short_name(&self) -> &str {
        self.uri.rsplit(['/', '#', ':']).find(|part| !part.is_empty()).unwrap_or_default()
    }

    pub fn name(&self, language: &str) -> &str {
        in_language(&self.names, language).map_or(self.short_name(), |(_, name)| name)
    }

    pub fn languages(&self) -> BTreeSet<&str> {
        self.concepts
            .iter()
            .flat_map(|concept| &concept.names)
            .map(|(tag, _)| tag.as_str())
            .filter(|tag| !tag.is_empty())
            .collect()
    }

    /// The publisher's date, or else the day on which it was stored.
    pub fn day(&self) -> String {
        let date = [&self.date, &self.stored].into_iter().find_map(|text| Date::parse(text).ok());
        date.map(|date| Date { time: None, ..date }.to_string()).unwrap_or_default()
    }

    /// Its size, origin, date and languages on one line.
    pub fn description(&self) -> String {
        let origin = match self.origin {
            Origin::BuiltIn => tr!("origin-built-in"),
            Origin::Imported => tr!("origin-imported"),
            Origin::Downloaded => tr!("origin-downloaded"),
        };
        let version =
            if self.version.is_empty() { String::new() } else { tr!("vocab-version", version = &self.version) };
        let parts = [
            tr!("vocab-size", count = self.concepts.len()),
            origin,
            self.day(),
            version,
            Vec::from_iter(self.languages()).join(" "),
        ];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("  ·  ")
    }

    /// A subject code's digits say where it stands, so lists of them often leave the tree out.
    pub fn link_subject_codes(&mut self) {
        let is_subject = |concept: &&mut Concept| {
            concept.code.len() == 8 && concept.code.is_ascii() && concept.linked(Link::Broader).next().is_none()
        };
        for concept in self.concepts.iter_mut().filter(|_| self.uri == super::SUBJECT_CODES).filter(is_subject) {
            let parent = [5, 2]
                .map(|kept| format!("{:0<8}", &concept.code[..kept]))
                .into_iter()
                .find(|parent| *parent != concept.code);
            concept.links.extend(parent.map(|parent| (Link::Broader, format!("{}{parent}", self.uri))));
        }
    }
}
