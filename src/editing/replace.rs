//! Find and replace in the words of a picture.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::LazyLock;

use regex::{Captures, Regex, RegexBuilder};
use unicode_normalization::char::is_combining_mark;

use super::EditingError;
use crate::metadata::accents::composed;
use crate::metadata::{Edit, Metadata, Rename, Value};
use crate::standard::{Prop, property};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Search {
    pub find: String,
    pub new: String,
    pub ignore_case: bool,
    pub whole_words: bool,
    pub is_regex: bool,
    /// With none, all fields of words: not dates, numbers, choices, addresses or fixed ids.
    pub fields: Vec<Prop>,
}

pub struct Replacer {
    search: Search,
    pattern: Regex,
}

/// The regex crate takes `$1st` for a group called `1st`, and silently puts nothing for a group that is not there.
fn with_groups_delimited(new: &str, pattern: &Regex) -> Result<String, EditingError> {
    static GROUP: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"\$(?:\$|\{(\w+)\}|([0-9]+)|(\w+))").expect("a valid pattern"));
    let mut unknown = None;
    let delimited = GROUP.replace_all(new, |found: &Captures| {
        let Some(name) = found.iter().skip(1).flatten().next().map(|name| name.as_str()) else {
            return "$$".to_owned();
        };
        let is_named = pattern.capture_names().any(|known| known == Some(name));
        if !(is_named || name.parse::<usize>().is_ok_and(|number| number < pattern.captures_len())) {
            unknown = Some(EditingError::NoSuchGroup(found[0].to_owned()));
        }
        format!("${{{name}}}")
    });
    unknown.map_or_else(|| Ok(delimited.into_owned()), Err)
}

/// The keywords that differ between two lists of the same length. One that was replaced by nothing is just removed.
fn renames(old: &Value, new: &Value) -> Vec<Rename> {
    let changed = old.items().iter().zip(new.items()).filter(|(old, new)| old != new && !new.is_blank());
    changed.map(|(old, new)| Rename { old: old.text().to_owned(), new: new.text().trim().to_owned() }).collect()
}

/// A text with its accents composed, so that a search finds either spelling.
struct Searched<'a> {
    text: String,
    /// The letters that composing changed: where each is in `text`, and how it was spelled.
    respelled: Vec<(Range<usize>, &'a str)>,
}

impl<'a> Searched<'a> {
    fn new(original: &'a str) -> Self {
        // The vowels and final consonants of Korean compose with the letter before them, as accents do.
        let starts_letter =
            |character: char| !is_combining_mark(character) && !('\u{1160}'..='\u{11ff}').contains(&character);
        let ends = original.char_indices().filter(|(_, character)| starts_letter(*character)).map(|(at, _)| at);
        let mut searched = Self { text: String::with_capacity(original.len()), respelled: Vec::new() };
        let mut start = 0;
        for end in ends.chain([original.len()]) {
            let letter = &original[start..end];
            let at = searched.text.len();
            searched.text += &composed(letter);
            if searched.text[at..] != *letter {
                searched.respelled.push((at..searched.text.len(), letter));
            }
            start = end;
        }
        searched
    }

    /// Appends a part of the text in its original spelling.
    fn copy(&self, part: Range<usize>, out: &mut String) {
        let first = self.respelled.partition_point(|(place, _)| place.start < part.start);
        let mut from = part.start;
        for (place, letter) in self.respelled[first..].iter().take_while(|(place, _)| place.end <= part.end) {
            out.extend([&self.text[from..place.start], letter]);
            from = place.end;
        }
        out.push_str(&self.text[from..part.end]);
    }
}

impl Replacer {
    pub fn new(mut search: Search) -> Result<Self, EditingError> {
        if search.find.is_empty() {
            return Err(EditingError::NothingToFind);
        }
        let find = composed(&search.find);
        let body = if search.is_regex { find.into_owned() } else { regex::escape(&find) };
        // Half boundaries, so that a word like "(9)" can be whole too.
        let whole = if search.whole_words { format!(r"\b{{start-half}}(?:{body})\b{{end-half}}") } else { body };
        let pattern = RegexBuilder::new(&whole).case_insensitive(search.ignore_case).build();
        let pattern = pattern.map_err(|error| {
            EditingError::BadPattern(
                error.to_string().lines().last().unwrap_or_default().trim_start_matches("error: ").to_owned(),
            )
        })?;
        if search.is_regex {
            search.new = with_groups_delimited(&search.new, &pattern)?;
        }
        Ok(Self { search, pattern })
    }

    fn replaced_text(&self, text: &str) -> String {
        let searched = Searched::new(text);
        let mut new = String::with_capacity(text.len());
        let mut from = 0;
        for found in self.pattern.captures_iter(&searched.text) {
            let whole = found.get_match();
            searched.copy(from..whole.start(), &mut new);
            if self.search.is_regex {
                found.expand(&self.search.new, &mut new);
            } else {
                new += &self.search.new;
            }
            from = whole.end();
        }
        searched.copy(from..searched.text.len(), &mut new);
        new
    }

    fn replaced(&self, property: Prop, value: &Value) -> Value {
        let is_chosen =
            self.search.fields.contains(&property) || (property.kind.is_prose() && property.editing.is_none());
        match value {
            Value::List(items) => Value::List(items.iter().map(|item| self.replaced(property, item)).collect()),
            Value::Structure(fields) => {
                Value::Structure(fields.iter().map(|(member, value)| (*member, self.replaced(member, value))).collect())
            }
            words if is_chosen => words.map_texts(&|text| self.replaced_text(text)),
            other => other.clone(),
        }
    }

    pub fn edit(&self, metadata: &Metadata) -> Edit {
        let is_searched = |property: Prop| {
            if self.search.fields.is_empty() {
                property.editing.is_none()
            } else {
                self.search.fields.contains(&property)
            }
        };
        let mut edit = Edit::new();
        for (property, old) in metadata.fields.iter().filter(|(property, _)| is_searched(property)) {
            let mut new = self.replaced(property, old);
            if new != *old {
                if *property == property!("keywords") {
                    edit.keyword_renames = Some(renames(old, &new));
                }
                // A keyword that becomes another which the picture has is not kept twice.
                if let Value::List(items) = &mut new
                    && property.kind.is_prose()
                {
                    let mut seen = HashSet::new();
                    items.retain(|item| seen.insert(item.composed()));
                }
                edit.put(*property, Some(new));
            }
        }
        edit
    }
}
