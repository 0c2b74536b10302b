//! Tells a corrected keyword from one that was removed while another was added. A corrected keyword keeps its place
//! in the picture's keyword hierarchies.

use std::collections::HashSet;

use super::accents::composed;
use super::{Edit, Metadata};
use crate::standard::property;

/// Two spellings that are at least this alike, from 0 to 1, are taken for one word.
const SAME_WORD: f64 = 0.75;
/// Each removed keyword is compared with each added one, so this is kept to what a person could correct.
const MAX_COMPARISONS: usize = 2500;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rename {
    pub old: String,
    pub new: String,
}

/// A keyword that only one of two lists has.
struct Changed<'a> {
    text: &'a str,
    /// The nearest keywords before and after it that both lists have.
    between: [Option<&'a str>; 2],
}

fn keywords(metadata: &Metadata) -> Vec<String> {
    metadata.items(property!("keywords")).iter().map(|keyword| composed(keyword.text()).into_owned()).collect()
}

fn only_in<'a>(list: &'a [String], other: &[String]) -> Vec<Changed<'a>> {
    let other: HashSet<&String> = other.iter().collect();
    let mut changed: Vec<Changed> = Vec::new();
    let mut previous = None;
    let mut gap_start = 0;
    for keyword in list {
        if other.contains(keyword) {
            previous = Some(keyword.as_str());
            for in_gap in &mut changed[gap_start..] {
                in_gap.between[1] = previous;
            }
            gap_start = changed.len();
        } else {
            changed.push(Changed { text: keyword, between: [previous, None] });
        }
    }
    changed
}

fn likeness(one: &str, other: &str) -> f64 {
    strsim::normalized_damerau_levenshtein(&one.to_lowercase(), &other.to_lowercase())
}

impl Edit {
    /// The keywords that this edit renames when it turns `before` into `after`.
    pub(crate) fn renames(&self, before: &Metadata, after: &Metadata) -> Vec<Rename> {
        if let Some(known) = &self.keyword_renames {
            return known.clone();
        }
        let before = keywords(before);
        let after = keywords(after);
        let mut removed = only_in(&before, &after);
        let mut added = only_in(&after, &before);
        let mut renames = Vec::new();
        if removed.len() * added.len() > MAX_COMPARISONS {
            return renames;
        }

        removed.retain(|old| {
            let scored = added.iter().map(|new| likeness(old.text, new.text)).enumerate();
            let nearest = scored.filter(|(_, score)| *score >= SAME_WORD).max_by(|a, b| a.1.total_cmp(&b.1));
            if let Some((index, _)) = nearest {
                renames.push(Rename { old: old.text.to_owned(), new: added.remove(index).text.to_owned() });
            }
            nearest.is_none()
        });

        // An edit that removes one item and adds another by name does not say that they are related.
        if !self.puts_whole(property!("keywords")) {
            return renames;
        }
        let is_only_swap = removed.len() == 1 && added.len() == 1;
        for old in &removed {
            let is_alone = removed.iter().filter(|other| other.between == old.between).count() == 1;
            let successors: Vec<&Changed> = added.iter().filter(|new| new.between == old.between).collect();
            // New keywords are typed at the end of the list, so a place there proves less.
            let is_inside = old.between[1].is_some();
            if let [new] = successors[..]
                && is_alone
                && (is_inside || is_only_swap)
            {
                renames.push(Rename { old: old.text.to_owned(), new: new.text.to_owned() });
            }
        }
        renames
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::metadata::testing::{metadata, patch};

    fn renames(edit: &Edit) -> Vec<String> {
        let before = metadata(json!({"keywords": ["Norwey", "pier", "Bergen", "fog"]}));
        let mut after = before.clone();
        edit.apply(&mut after);
        edit.renames(&before, &after).iter().map(|rename| format!("{} > {}", rename.old, rename.new)).collect()
    }

    #[test]
    fn a_keyword_is_renamed_if_another_takes_its_place_or_is_spelled_alike() {
        for (list, wanted) in [
            (json!(["Norwey", "pier", "Oslo", "fog", "dawn"]), &["Bergen > Oslo"][..]),
            (json!(["pier", "Bergen", "fog", "Norway"]), &["Norwey > Norway"]),
            (json!(["Norway", "pier", "Bergen", "mist"]), &["Norwey > Norway", "fog > mist"]),
            (json!(["Norwey", "pier", "fog", "Oslo"]), &[]),
            (json!(["match", "goal", "crowd", "rain"]), &[]),
        ] {
            assert_eq!(renames(&patch(json!({"keywords": list}))), wanted, "{list}");
        }
    }

    #[test]
    fn removing_one_keyword_and_adding_an_unlike_one_renames_nothing() {
        for (added, count) in [("dawn", 0), ("Fog", 1)] {
            let mut edit = Edit::new();
            edit.remove_text("keywords", "fog").unwrap();
            edit.add_text("keywords", added).unwrap();
            assert_eq!(renames(&edit).len(), count, "{added}");
        }
    }
}
