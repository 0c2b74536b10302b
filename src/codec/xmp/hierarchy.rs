//! Lightroom's keyword hierarchy, which would bring a removed keyword back if it were left behind.

use super::rdf::Field;
use super::xml::{Element, Name};

pub(super) const NAMES: [&str; 2] = ["lr:hierarchicalSubject", "lr:HierarchicalSubject"];
const SEPARATOR: char = '|';

/// A change of the flat keywords.
pub struct KeywordChange<'a> {
    pub before: Vec<&'a str>,
    pub after: Vec<&'a str>,
    /// Paths from the user's keyword lists, each from its root to a keyword.
    pub known_paths: &'a [Vec<String>],
}

/// The property with the paths of removed keywords taken out, and those of new ones put in.
pub(super) fn in_step(old: Field, change: &KeywordChange) -> Option<Element> {
    let was_removed = |term: &str| change.before.contains(&term) && !change.after.contains(&term);
    let mut paths: Vec<String> = Vec::new();
    for path in old.items().into_iter().map(Field::text) {
        let mut terms: Vec<&str> = path.split(SEPARATOR).collect();
        // A parent that is still a keyword keeps its place in the tree.
        if terms.last().is_some_and(|leaf| was_removed(leaf)) {
            terms.truncate(terms.iter().rposition(|term| change.after.contains(term)).map_or(0, |last| last + 1));
        }
        let kept = terms.join(&SEPARATOR.to_string());
        if !kept.is_empty() && !paths.contains(&kept) {
            paths.push(kept);
        }
    }
    let added = change.after.iter().filter(|keyword| !change.before.contains(keyword) && !keyword.contains(SEPARATOR));
    let mut added: Vec<(&str, String)> = added
        .map(|keyword| {
            // Of two branches with this keyword, the one whose parents the picture also has.
            let candidates =
                change.known_paths.iter().rev().filter(|path| path.last().is_some_and(|leaf| leaf == keyword));
            let best =
                candidates.max_by_key(|path| path.iter().filter(|term| change.after.contains(&term.as_str())).count());
            (*keyword, best.map_or_else(|| (*keyword).to_owned(), |path| path.join(&SEPARATOR.to_string())))
        })
        .collect();
    added.sort_by_key(|(_, path)| std::cmp::Reverse(path.matches(SEPARATOR).count()));
    for (keyword, path) in added {
        if !paths.iter().any(|held| held.split(SEPARATOR).any(|term| term == keyword)) {
            paths.push(path);
        }
    }
    let items: Vec<Element> = paths.into_iter().map(|path| Element::with_text(Name::known("rdf:li"), path)).collect();
    (!items.is_empty()).then(|| {
        Element::with_children(old.name().clone(), vec![Element::with_children(Name::known("rdf:Bag"), items)])
    })
}
