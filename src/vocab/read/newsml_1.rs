//! NewsML 1 TopicSets, alone or inside a NewsML document.

use roxmltree::Node;

use super::Parsed;
use super::xml::{self, child, children};
use crate::vocab::{Concept, ConceptKind, NEWSCODES, Reason};

/// IPTC's topic sets that live on as NewsCodes with the same codes.
const SUCCESSORS: [(&str, &str); 4] = [
    ("IptcSubjectCode", "subjectcode"),
    ("IptcSubjectQualifier", "subjectqualifier"),
    ("IptcScene", "scene"),
    ("IptcGenre", "genre"),
];

/// A formal name may hold anything, which a URI may not.
fn escaped(code: &str) -> String {
    let byte = |byte: u8| match byte {
        b' ' => "_".to_owned(),
        plain if plain.is_ascii_alphanumeric() || b"-._~".contains(&plain) => char::from(plain).to_string(),
        other => format!("%{other:02X}"),
    };
    code.bytes().map(byte).collect()
}

fn scheme_uri(name: &str) -> String {
    let successor = SUCCESSORS.iter().find(|(old, _)| name.starts_with(old));
    successor.map_or_else(|| format!("urn:topicset:{}/", escaped(name)), |(_, new)| format!("{NEWSCODES}{new}/"))
}

fn nature(topic: Node) -> ConceptKind {
    match child(topic, &["TopicType"]).and_then(|kind| kind.attribute("FormalName")).unwrap_or_default() {
        "Person" => ConceptKind::Person,
        "Company" | "Organisation" | "Organization" => ConceptKind::Organisation,
        "Event" => ConceptKind::Event,
        _ => ConceptKind::Abstract,
    }
}

pub fn parse(root: Node) -> Result<Parsed, Reason> {
    let mut parsed = Parsed::default();
    for set in root.descendants().filter(|node| node.tag_name().name() == "TopicSet") {
        let item = set.ancestors().find(|node| node.tag_name().name() == "NewsItem");
        // A story carries only the topics that it uses.
        let item_type = item.and_then(|item| child(item, &["NewsManagement", "NewsItemType"])?.attribute("FormalName"));
        let is_whole = item_type.is_none_or(|kind| kind == "TopicSet");
        for topic in children(set, "Topic") {
            let mut formal_names = children(topic, "FormalName").filter(|name| !xml::text(*name).is_empty());
            let formal_name = match formal_names.next() {
                Some(name) => name,
                None if is_whole => return Err(Reason::NoConceptId { line: xml::line(topic) }),
                None => continue,
            };
            let set_name = set.attribute("FormalName").unwrap_or("Topics");
            let part = parsed.part(&scheme_uri(formal_name.attribute("Scheme").unwrap_or(set_name)));
            let code = xml::text(formal_name);
            if part.scheme.concepts.is_empty() {
                part.is_whole = is_whole;
                part.scheme.names = vec![(String::new(), set_name.to_owned())];
                part.scheme.version = item
                    .map(|item| xml::text_at(item, &["Identification", "NewsIdentifier", "RevisionId"]))
                    .unwrap_or_default();
                part.scheme.date =
                    item.map(|item| xml::text_at(item, &["NewsManagement", "ThisRevisionCreated"])).unwrap_or_default();
            }
            let uri =
                if escaped(&code) == code { String::new() } else { format!("{}{}", part.scheme.uri, escaped(&code)) };
            let mut concept = Concept {
                code,
                uri,
                nature: nature(topic),
                synonyms: formal_names.map(xml::text).collect(),
                ..Concept::default()
            };
            for (description, text) in
                children(topic, "Description").map(|node| (node, xml::text(node))).filter(|(_, text)| !text.is_empty())
            {
                match description.attribute("Variant").unwrap_or_default() {
                    "DeprecatedVersion" => concept.retired = text != "0",
                    "Name" | "FullName" => concept.add_name(xml::language(description), text),
                    // Early sets have one description without a variant: a name, unless it is a sentence.
                    "" if !text.ends_with('.') && text.split(' ').count() <= 5 => {
                        concept.add_name(xml::language(description), text)
                    }
                    "" | "Explanation" => concept.definitions.push((xml::language(description).to_owned(), text)),
                    _ => {}
                }
            }
            part.add(concept);
        }
    }
    Ok(parsed)
}
