//! Keyword hierarchies, as paths from a root to each keyword. They keep their shape through an edit of the flat list.

use std::collections::{HashMap, HashSet};

use super::Change;
use crate::metadata::accents::composed;
use crate::metadata::{Metadata, Value};
use crate::standard::property;

pub type Path = Vec<String>;

/// The flat keywords of a picture, for looking terms up however their accents are spelled.
struct Keywords(HashSet<String>);

impl Keywords {
    fn of(metadata: &Metadata) -> Self {
        Self(flat(metadata).map(key).collect())
    }

    fn has(&self, term: &str) -> bool {
        self.0.contains(&key(term))
    }
}

fn key(term: &str) -> String {
    composed(term.trim()).into_owned()
}

fn flat(metadata: &Metadata) -> impl Iterator<Item = &str> {
    metadata.items(property!("keywords")).iter().map(Value::text)
}

/// The terms of a path. `unsplit` are keywords that contain the separator themselves, such as "AC/DC".
pub fn split(text: &str, separator: char, unsplit: &[&str]) -> Path {
    let mut terms = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let starts_rest = |keyword: &&&str| {
            rest.strip_prefix(**keyword).is_some_and(|after| after.is_empty() || after.starts_with(separator))
        };
        let length = match unsplit.iter().find(starts_rest) {
            Some(keyword) => keyword.len(),
            None => rest.find(separator).unwrap_or(rest.len()),
        };
        terms.push(rest[..length].to_owned());
        rest = rest[length..].strip_prefix(separator).unwrap_or_default();
    }
    terms
}

/// The last term of each path, as a list of keywords.
pub fn leaves(paths: Vec<Path>) -> Option<Value> {
    let mut seen = HashSet::new();
    let leaves = paths.iter().filter_map(|path| path.last()).filter(|leaf| seen.insert(key(leaf)));
    Value::from_texts(property!("keywords"), leaves.map(|leaf| leaf.trim()))
}

/// As [`follow`], for paths that are each one text. A path that does not change keeps its spelling.
pub fn follow_texts(old: &[String], separator: char, change: &Change) -> Vec<String> {
    let keywords = flat(change.before).chain(flat(change.after));
    let unsplit: Vec<&str> = keywords.filter(|keyword| keyword.contains(separator)).collect();
    let paths: Vec<Path> = old.iter().map(|text| split(text, separator, &unsplit)).collect();
    let spellings: HashMap<Path, &String> = paths.iter().cloned().zip(old).collect();
    let spell = |path: &Path| match spellings.get(path) {
        Some(text) => (*text).clone(),
        None => path.join(&separator.to_string()),
    };
    follow(paths, change).iter().map(spell).collect()
}

/// The paths with renamed keywords renamed wherever they stand, removed ones taken out, and new ones put in.
pub fn follow(old: Vec<Path>, change: &Change) -> Vec<Path> {
    let before = Keywords::of(change.before);
    let after = Keywords::of(change.after);
    if after.0.is_empty() {
        return Vec::new();
    }
    let renames: HashMap<String, &String> = change.renames.iter().map(|one| (key(&one.old), &one.new)).collect();
    let mut seen = HashSet::new();
    let mut paths = Vec::new();
    for mut path in old {
        for term in &mut path {
            if let Some(new) = renames.get(&key(term)) {
                term.clone_from(new);
            }
        }
        // A parent that is still a keyword keeps its place in the tree.
        if path.last().is_some_and(|leaf| before.has(leaf) && !after.has(leaf)) {
            path.truncate(path.iter().rposition(|term| after.has(term)).map_or(0, |last| last + 1));
        }
        if !path.is_empty() && seen.insert(path.clone()) {
            paths.push(path);
        }
    }

    let added = flat(change.after).filter(|keyword| !before.has(keyword));
    let mut added: Vec<Path> = added.map(|keyword| path_to(keyword, change.known_paths, &after)).collect();
    // The longest go first, so that a new keyword which is the parent of another is not added twice.
    added.sort_by_key(|path| std::cmp::Reverse(path.len()));
    let mut terms: HashSet<String> = paths.iter().flatten().map(|term| key(term)).collect();
    for path in added {
        if path.last().is_some_and(|keyword| !terms.contains(&key(keyword))) {
            terms.extend(path.iter().map(|term| key(term)));
            paths.push(path);
        }
    }
    paths
}

/// Where a new keyword stands in the user's lists. Of two branches, it takes the one whose parents the picture has.
fn path_to(keyword: &str, known: &[Path], keywords: &Keywords) -> Path {
    let candidates = known.iter().rev().filter(|path| path.last().is_some_and(|leaf| key(leaf) == key(keyword)));
    let best = candidates.max_by_key(|path| path.iter().filter(|term| keywords.has(term)).count());
    best.cloned().unwrap_or_else(|| vec![keyword.to_owned()])
}
