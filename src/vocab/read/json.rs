//! The JSON form of IPTC's NewsCodes server.

use serde_json::Value as Json;

use super::{Parsed, split_uri, tidy};
use crate::vocab::aliases::Aliases;
use crate::vocab::scheme::{Link, Texts, proper_language};
use crate::vocab::{Concept, Reason};

/// One string, or each of a list.
fn strings(value: &Json) -> impl Iterator<Item = &str> {
    value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice).iter().filter_map(Json::as_str)
}

fn texts(value: &Json, scheme: &str) -> Texts {
    let tagged = value
        .as_object()
        .into_iter()
        .flatten()
        .flat_map(|(tag, texts)| strings(texts).map(move |text| (proper_language(tag, scheme), text)));
    let all = tagged.chain(strings(value).map(|text| ("", text)));
    all.map(|(tag, text)| (tag.to_owned(), tidy(text))).filter(|(_, text)| !text.is_empty()).collect()
}

/// JSON values keep no position, so an entry is found again by its first string.
fn line_of(text: &str, entry: &Json) -> usize {
    let mark = entry.as_object().into_iter().flatten().find_map(|(_, value)| texts(value, "").pop());
    mark.and_then(|(_, mark)| text.find(&mark)).map_or(1, |at| text[..at].matches('\n').count() + 1)
}

pub fn parse(text: &str) -> Result<Parsed, Reason> {
    let root: Json = serde_json::from_str(text).map_err(|error| {
        let detail = error.to_string().split(" at line").next().unwrap_or_default().to_owned();
        Reason::Malformed { line: error.line(), detail }
    })?;
    let word = |name: &str| root[name].as_str().unwrap_or_default().trim();
    // The server answers for a single concept with just that concept.
    let (entries, own) = match root["conceptSet"].as_array() {
        Some(entries) => (entries.as_slice(), word("uri")),
        None if root.get("inScheme").is_some() || root.get("qcode").is_some() => (std::slice::from_ref(&root), ""),
        None => return Err(Reason::UnknownForm),
    };
    let mut aliases = Aliases::default();
    let mut parsed = Parsed::default();
    if !own.is_empty() && !word("prefSchemeAlias").is_empty() {
        aliases.declare(word("prefSchemeAlias"), own)?;
    }
    aliases.fall_back_on(Aliases::common());
    let resolved = |id: &str| aliases.to_uri(id).unwrap_or_else(|| id.trim().to_owned());
    for entry in entries {
        let uri = entry["uri"].as_str().or(entry["qcode"].as_str()).map(resolved).unwrap_or_default();
        let (scheme, code) = split_uri(&uri, strings(&entry["inScheme"]).chain([own]));
        if scheme.is_empty() || code.is_empty() {
            return Err(Reason::NoConceptId { line: line_of(text, entry) });
        }
        let part = parsed.part(scheme);
        if part.scheme.concepts.is_empty() {
            part.is_whole = root.get("conceptSet").is_some() && (scheme == own || own.is_empty());
            part.scheme.alias = entry["qcode"]
                .as_str()
                .and_then(|qcode| qcode.split_once(':'))
                .map_or("", |(alias, _)| alias)
                .to_owned();
            part.scheme.names = if scheme == own { texts(&root["prefLabel"], scheme) } else { Texts::new() };
            word("dateReleased").clone_into(&mut part.scheme.date);
        }
        let members =
            entry.as_object().into_iter().flatten().filter_map(|(name, value)| Some((Link::named(name)?, value)));
        let mut concept = Concept {
            code: code.to_owned(),
            definitions: texts(&entry["definition"], scheme),
            links: members
                .flat_map(|(link, value)| strings(value).map(move |id| (link, id)))
                .map(|(link, id)| (link, resolved(id)))
                .collect(),
            retired: !matches!(entry["retired"], Json::Null | Json::Bool(false)),
            ..Concept::default()
        };
        for (language, name) in texts(&entry["prefLabel"], scheme) {
            concept.add_name(&language, name);
        }
        concept.synonyms.extend(texts(&entry["altLabel"], scheme).into_iter().map(|(_, name)| name));
        part.add(concept);
    }
    Ok(parsed)
}
