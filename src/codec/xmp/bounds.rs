//! Limits on what the XML parser and the value tree look up one by one. Below them, time grows in proportion.

use std::collections::HashSet;

use crate::i18n::tr;

/// Photoshop's list of a document's ancestors has been seen to reach six figures.
const MAX_ELEMENTS: usize = 2_000_000;
/// Lightroom's develop settings take a few hundred.
const MAX_ATTRIBUTES: usize = 2000;
const MAX_NAMESPACES: usize = 500;
const MAX_LANGUAGES: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counted {
    Elements,
    Attributes,
    Namespaces,
    Languages,
}

impl Counted {
    pub fn refusal(self) -> String {
        match self {
            Self::Elements => tr!("xmp-too-many-elements", limit = MAX_ELEMENTS),
            Self::Attributes => tr!("xmp-too-many-attributes", limit = MAX_ATTRIBUTES),
            Self::Namespaces => tr!("xmp-too-many-namespaces", limit = MAX_NAMESPACES),
            Self::Languages => tr!("xmp-too-many-languages", limit = MAX_LANGUAGES),
        }
    }
}

/// The name and value of a tag's next attribute.
fn next_attribute<'a>(tag: &mut &'a str) -> Option<(&'a str, &'a str)> {
    let at = memchr::memchr3(b'>', b'"', b'\'', tag.as_bytes()).filter(|at| tag.as_bytes()[*at] != b'>')?;
    let name = tag[..at].trim_end().trim_end_matches('=').split_whitespace().next_back()?;
    let end = at + 1 + memchr::memchr(tag.as_bytes()[at], &tag.as_bytes()[at + 1..])?;
    let value = &tag[at + 1..end];
    *tag = &tag[end + 1..];
    Some((name, value))
}

pub fn check(markup: &str) -> Result<(), Counted> {
    let mut namespaces = HashSet::new();
    let mut languages = HashSet::new();
    // No attribute can hold a `<`, so each piece starts with a whole tag.
    let starts = || memchr::memchr_iter(b'<', markup.as_bytes());
    let pieces = starts().zip(starts().skip(1).chain([markup.len()])).map(|(start, end)| &markup[start + 1..end]);
    let start_tags = pieces.filter(|tag| !tag.starts_with(['/', '!', '?']));
    for (elements, mut tag) in start_tags.enumerate() {
        let mut attributes = 0;
        while let Some((name, value)) = next_attribute(&mut tag).filter(|_| attributes <= MAX_ATTRIBUTES) {
            attributes += 1;
            if name.starts_with("xmlns") {
                namespaces.insert((name, value));
            } else if name == "lang" || name.ends_with(":lang") {
                languages.insert(value);
            }
        }
        let counts = [
            (Counted::Elements, elements + 1, MAX_ELEMENTS),
            (Counted::Namespaces, namespaces.len(), MAX_NAMESPACES),
            (Counted::Attributes, attributes, MAX_ATTRIBUTES),
            (Counted::Languages, languages.len(), MAX_LANGUAGES),
        ];
        if let Some((counted, ..)) = counts.into_iter().find(|(_, count, limit)| count > limit) {
            return Err(counted);
        }
    }
    Ok(())
}
