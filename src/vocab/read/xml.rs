//! Parsing XML within bounds, and the few ways of looking into it that both NewsML readers need.

use roxmltree::{Document, Node, ParsingOptions};

use super::{Parsed, newsml_1, newsml_g2};
use crate::codec::markup::{self, LimitExceeded};
use crate::vocab::aliases::Catalog;
use crate::vocab::{MAX_BYTES, Reason};

/// The DOCTYPE, and all that follows it.
pub fn split_doctype(text: &str) -> (&str, &str) {
    let mut rest = text.trim_start();
    while let Some(after) = [("<?", "?>"), ("<!--", "-->")]
        .iter()
        .find_map(|(start, end)| Some(rest.strip_prefix(start)?.split_once(end)?.1))
    {
        rest = after.trim_start();
    }
    if !rest.starts_with("<!DOCTYPE") {
        return ("", text);
    }
    let mut at = 0;
    let mut depth = 0;
    while let Some(found) = rest[at..].find(['"', '\'', '<', '>']).map(|found| at + found) {
        let skip_to =
            |end: &str, from: usize| rest[from..].find(end).map_or(rest.len(), |length| from + length + end.len());
        at = match &rest[found..=found] {
            "<" if rest[found..].starts_with("<!--") => skip_to("-->", found),
            bracket @ ("<" | ">") => {
                depth += if bracket == "<" { 1 } else { -1 };
                found + 1
            }
            quote => skip_to(quote, found + 1),
        };
        if depth == 0 {
            break;
        }
    }
    rest.split_at(at)
}

/// Entities may stand for plain text, as long as all their uses together stay within the size limit.
fn check_entities(doctype: &str, body: &str) -> Result<(), Reason> {
    let values = doctype.split("<!ENTITY").skip(1).filter_map(|declaration| {
        let start = declaration.find(['"', '\''])?;
        Some(declaration[start + 1..].split_once(&declaration[start..=start]).map(|(value, _)| value))
    });
    let is_plain =
        |value: &&str| !value.contains('<') && value.split('&').skip(1).all(|reference| reference.starts_with('#'));
    let longest = values
        .map(|value| value.filter(is_plain).map(str::len))
        .try_fold(0, |longest, length| Some(longest.max(length?)));
    longest
        .filter(|longest| (longest * body.matches('&').count()) as u64 <= MAX_BYTES)
        .map(drop)
        .ok_or(Reason::Entities)
}

pub fn document(text: &str) -> Result<Document<'_>, Reason> {
    // Editors leave blank lines before the declaration, which XML forbids.
    let (skipped, text) = text.trim_end_matches(['\0', '\x1a']).split_at(text.len() - text.trim_start().len());
    let start = text[..text.floor_char_boundary(400)].to_ascii_lowercase();
    if start.contains("<html") || start.contains("<!doctype html") {
        return Err(Reason::WebPage);
    }
    let (doctype, body) = split_doctype(text);
    check_entities(doctype, body)?;
    markup::check_bounds(body)
        .map_err(|error| if error == LimitExceeded::Depth { Reason::TooDeep } else { Reason::Entities })?;
    Document::parse_with_options(text, ParsingOptions { allow_dtd: true, ..Default::default() }).map_err(|error| {
        let position = error.pos();
        let words = error.to_string();
        // An error about the file's end has no position of its own.
        let line =
            if words.contains(&format!(" at {position}")) { position.row as usize } else { text.lines().count() };
        Reason::Malformed {
            line: line + skipped.matches('\n').count(),
            detail: words.replace(&format!(" at {position}"), ""),
        }
    })
}

pub fn parse(text: &str, catalogs: &[Catalog]) -> Result<Parsed, Reason> {
    let document = document(text)?;
    let root = document.root_element();
    match root.tag_name().name() {
        "NewsML" | "TopicSet" => newsml_1::parse(root),
        "knowledgeItem" | "conceptItem" | "catalogItem" | "catalog" | "newsMessage" => newsml_g2::parse(root, catalogs),
        _ => Err(Reason::UnknownForm),
    }
}

pub fn children<'a, 'i>(node: Node<'a, 'i>, name: &'static str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |child| child.tag_name().name() == name)
}

/// The first element at the end of a path of names.
pub fn child<'a, 'i>(node: Node<'a, 'i>, path: &[&'static str]) -> Option<Node<'a, 'i>> {
    path.iter().try_fold(node, |parent, name| children(parent, name).next())
}

/// All the text in an element, on one line.
pub fn text(node: Node) -> String {
    let parts = node.descendants().map(|part| {
        if part.tag_name().name() == "br" { " " } else { part.text().filter(|_| part.is_text()).unwrap_or_default() }
    });
    super::tidy(&parts.collect::<String>())
}

pub fn text_at(node: Node, path: &[&'static str]) -> String {
    child(node, path).map(text).unwrap_or_default()
}

pub fn language<'a>(node: Node<'a, '_>) -> &'a str {
    node.ancestors().find_map(|around| around.attribute((roxmltree::NS_XML_URI, "lang"))).unwrap_or_default()
}

pub fn line(node: Node) -> usize {
    node.document().text_pos_at(node.range().start).row as usize
}
