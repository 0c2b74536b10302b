//! From the bytes of a file or a reply to schemes and catalogs. Nothing external is ever loaded.

pub mod entity;
mod json;
mod newsml_1;
mod newsml_g2;
pub mod xml;

use std::collections::{BTreeSet, HashMap};

pub use newsml_g2::aliases_in_scope;

use super::aliases::Catalog;
use super::{Concept, Reason, Scheme, keywords};
use crate::codec::{markup, text};

#[derive(Default)]
pub struct Parsed {
    pub schemes: Vec<Part>,
    pub catalogs: Vec<Catalog>,
    /// Aliases of concepts that no catalog resolves. Their QCodes stand in for URIs.
    pub unknown_aliases: BTreeSet<String>,
    pub guessed_charset: Option<&'static str>,
    places: HashMap<String, usize>,
}

pub struct Part {
    pub scheme: Scheme,
    /// Whether the source says that these are all of the scheme's concepts.
    pub is_whole: bool,
    codes: HashMap<String, usize>,
}

impl Part {
    /// A concept replaces an earlier one with its code.
    pub fn add(&mut self, concept: Concept) {
        match *self.codes.entry(concept.code.clone()).or_insert(self.scheme.concepts.len()) {
            at if at < self.scheme.concepts.len() => self.scheme.concepts[at] = concept,
            _ => self.scheme.concepts.push(concept),
        }
    }
}

impl Parsed {
    /// The part for a scheme, begun if it is new.
    pub fn part(&mut self, uri: &str) -> &mut Part {
        let at = *self.places.entry(uri.to_owned()).or_insert(self.schemes.len());
        if at == self.schemes.len() {
            self.schemes.push(Part {
                scheme: Scheme { uri: uri.to_owned(), ..Scheme::default() },
                is_whole: false,
                codes: HashMap::new(),
            });
        }
        &mut self.schemes[at]
    }
}

/// The scheme and code of a concept's URI: the longest known scheme that starts it, or else all up to its last word.
fn split_uri<'a, 'b>(uri: &'a str, known: impl Iterator<Item = &'b str>) -> (&'a str, &'a str) {
    let longest = known
        .filter(|scheme| !scheme.is_empty() && uri.len() > scheme.len() && uri.starts_with(scheme))
        .map(str::len)
        .max();
    uri.split_at(
        longest.unwrap_or_else(|| uri.trim_end_matches('/').rfind(['/', '#', ':', '=']).map_or(0, |at| at + 1)),
    )
}

fn tidy(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// `list_name` is the name for a keyword list, where the source may be one.
pub fn parse(bytes: &[u8], list_name: Option<&str>, catalogs: &[Catalog]) -> Result<Parsed, Reason> {
    let (text, guessed_charset) = text::decode_file(bytes);
    let mut parsed = match (text.trim_start().chars().next(), list_name) {
        (None, _) => return Err(Reason::Empty),
        (Some('<'), _) => xml::parse(&markup::decode(bytes), catalogs)?,
        (Some('{'), name) if name.is_none() || text.contains("\":") => {
            Parsed { guessed_charset, ..json::parse(&text)? }
        }
        (_, Some(name)) => {
            let mut parsed = Parsed { guessed_charset, ..Parsed::default() };
            let list = keywords::parse(&text, name)?;
            let part = parsed.part(&list.uri);
            part.scheme = list;
            part.is_whole = true;
            parsed
        }
        (_, None) => return Err(Reason::UnknownForm),
    };
    parsed.schemes.retain(|part| !part.scheme.concepts.is_empty());
    parsed.catalogs.retain(|catalog| catalog.aliases.count() > 0);
    for part in parsed.schemes.iter_mut() {
        part.scheme.link_subject_codes();
    }
    if parsed.schemes.is_empty() && parsed.catalogs.is_empty() { Err(Reason::Empty) } else { Ok(parsed) }
}
