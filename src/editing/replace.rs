//! Find and replace in the words of a picture.

use std::sync::LazyLock;

use regex::{Captures, NoExpand, Regex, RegexBuilder};

use super::EditingError;
use crate::metadata::{Edit, Metadata, Value};
use crate::standard::Prop;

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

impl Replacer {
    pub fn new(mut search: Search) -> Result<Self, EditingError> {
        if search.find.is_empty() {
            return Err(EditingError::NothingToFind);
        }
        let body = if search.is_regex { search.find.clone() } else { regex::escape(&search.find) };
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

    fn replaced(&self, property: Prop, value: &Value) -> Value {
        let is_chosen =
            self.search.fields.contains(&property) || (property.kind.is_prose() && property.editing.is_none());
        let replace = |text: &str| match self.search.is_regex {
            true => self.pattern.replace_all(text, self.search.new.as_str()).into_owned(),
            false => self.pattern.replace_all(text, NoExpand(&self.search.new)).into_owned(),
        };
        match value {
            Value::List(items) => Value::List(items.iter().map(|item| self.replaced(property, item)).collect()),
            Value::Structure(fields) => {
                Value::Structure(fields.iter().map(|(member, value)| (*member, self.replaced(member, value))).collect())
            }
            words if is_chosen => words.map_texts(&replace),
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
                // A keyword that becomes another which the picture has is not kept twice.
                if let (Value::List(items), true) = (&mut new, property.kind.is_prose()) {
                    let mut seen = std::collections::HashSet::new();
                    items.retain(|item| seen.insert(item.clone()));
                }
                edit.put(*property, Some(new));
            }
        }
        edit
    }
}
