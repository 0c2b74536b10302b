//! Keyword lists as Lightroom, Bridge and Photo Mechanic exchange them: a term on each line, a tab for each
//! level, `{synonyms}` below their term, and `[categories]` that only organise.

use std::collections::HashMap;

use super::scheme::Link;
use super::{Concept, ConceptKind, Reason, Scheme, Vocabulary};
use crate::codec::cells;
use crate::codec::markup::MAX_DEPTH;
use crate::codec::text::plain_lines;
use crate::metadata::validate::is_storable;

/// A spreadsheet that saves the list as CSV puts its separator where the tabs were.
fn separator(text: &str) -> char {
    let indents = |mark: &char| {
        text.lines().any(|line| line.starts_with(*mark) && line.contains(|c: char| c != *mark && !c.is_whitespace()))
    };
    ['\t', ';', ','].into_iter().find(indents).unwrap_or('\t')
}

fn within(term: &str, [open, close]: [char; 2]) -> Option<&str> {
    term.strip_prefix(open)?.strip_suffix(close).map(str::trim)
}

pub fn parse(text: &str, name: &str) -> Result<Scheme, Reason> {
    let text = plain_lines(text);
    if !text.chars().all(is_storable) || text.starts_with("@prefix") {
        return Err(Reason::UnknownForm);
    }
    let uri = format!("keywords:{name}/");
    let separator = separator(&text);
    let mut list = Scheme { uri, names: vec![(String::new(), name.to_owned())], ..Scheme::default() };
    // The terms above the current line, each with how far it is indented.
    let mut above = Vec::<((usize, usize), usize)>::new();
    let mut seen = HashMap::new();
    for (line, row) in cells::rows(&text, separator) {
        for (column, cell) in row.iter().enumerate().filter(|(_, cell)| !cell.trim().is_empty()) {
            // Some editors turn tabs into spaces; a single space is a slip.
            let term = cell.trim();
            let indent = (column, (cell.len() - cell.trim_start_matches(' ').len()) / 2);
            if let Some(synonym) = within(term, ['{', '}']) {
                let owner = above
                    .iter()
                    .rfind(|(level, _)| *level < indent)
                    .or(above.last())
                    .ok_or(Reason::StraySynonym { line })?;
                list.concepts[owner.1].synonyms.push(synonym.to_owned());
                continue;
            }
            above.retain(|(level, _)| *level < indent);
            if above.len() > MAX_DEPTH {
                return Err(Reason::TooDeep);
            }
            let parent = above.last().map(|(_, at)| &list.concepts[*at].code);
            let category = within(term, ['[', ']']);
            let name = category.unwrap_or(term);
            let concept = Concept {
                code: parent.map_or_else(|| name.to_owned(), |parent| format!("{parent}|{name}")),
                names: vec![(String::new(), name.to_owned())],
                links: parent.map(|parent| (Link::Broader, format!("{}{parent}", list.uri))).into_iter().collect(),
                nature: if category.is_some() { ConceptKind::Category } else { ConceptKind::Keyword },
                ..Concept::default()
            };
            let at = *seen.entry(concept.code.clone()).or_insert(list.concepts.len());
            list.concepts.extend((at == list.concepts.len()).then_some(concept));
            above.push((indent, at));
        }
    }
    Ok(list)
}

/// Any vocabulary as a keyword list, without its retired concepts.
pub fn export(vocabulary: &Vocabulary, language: &str) -> String {
    let mut text = String::new();
    let mut waiting = vocabulary.below(None).iter().rev().map(|at| (0, *at)).collect::<Vec<_>>();
    while let Some((level, at)) = waiting.pop() {
        let concept = vocabulary.concept(at);
        let indent = "\t".repeat(level);
        let name = concept.name(language);
        text += &if concept.nature == ConceptKind::Category {
            format!("{indent}[{name}]\n")
        } else {
            format!("{indent}{name}\n")
        };
        text.extend(concept.synonyms.iter().map(|synonym| format!("{indent}\t{{{synonym}}}\n")));
        waiting.extend(vocabulary.below(Some(at)).iter().rev().map(|child| (level + 1, *child)));
    }
    text
}
