//! Sorting and filtering pictures by a small summary of each, so that a hundred thousand fit in memory.

use std::cmp::Ordering;
use std::ops::Deref;
use std::path::Path;

use jiff::Timestamp;

use crate::metadata::date::Date;
use crate::metadata::{Metadata, Value, display_text, number};
use crate::photo::Photo;
use crate::photo::folder::natural_text_order;
use crate::standard::{Kind, Label, Prop, property};
use crate::vocab::fold;

/// A picture's words, folded for searching.
#[derive(Clone, Default)]
pub struct IndexEntry {
    text: Box<str>,
    /// Where each field's part of the text ends.
    ends: Box<[(Prop, u32)]>,
    captured: Option<Timestamp>,
    marks: Marks,
    has_conflicts: bool,
    has_draft: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    /// -1 for rejected.
    pub stars: i8,
    pub label: Option<Label>,
    pub is_tagged: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stars {
    #[default]
    Any,
    AtLeast(i8),
    Unrated,
    Rejected,
    NotRejected,
}

/// A picture must meet all of it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Filter {
    /// Each word must be in the file's name or in some field.
    pub text: String,
    pub stars: Stars,
    /// Any of these, where nothing stands for no label.
    pub labels: Vec<Option<Label>>,
    pub empty: Option<Prop>,
    pub tagged: bool,
    pub conflicts: bool,
    pub drafts: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SortKey {
    #[default]
    Name,
    Captured,
    Field(Prop),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SortAndFilter {
    pub filter: Filter,
    pub key: SortKey,
    pub descending: bool,
}

impl Marks {
    pub fn of<V: Deref<Target = Value>>(value: impl Fn(Prop) -> Option<V>) -> Self {
        let stars = value(property!("imageRating")).and_then(|rating| number::parse(rating.text()));
        Self {
            stars: stars.map_or(0, |stars| stars.round().clamp(-1.0, 5.0) as i8),
            label: value(property!("colourLabel")).and_then(|label| Label::of(label.text())),
            is_tagged: value(property!("tagged")).is_some_and(|tagged| tagged.text().eq_ignore_ascii_case("true")),
        }
    }
}

/// Numbers keep their signs and points, which folding would drop. A choice is known by its name.
fn searchable(property: Prop, value: &Value, out: &mut String) {
    match value {
        Value::List(items) => items.iter().for_each(|item| searchable(property, item, out)),
        Value::Structure(members) => members.iter().for_each(|(member, value)| searchable(member, value, out)),
        Value::Text(text) if property.kind.is_numeric() => out.extend([" ", text]),
        Value::Text(text) if property.kind == Kind::Choice => *out += &fold(&display_text(property, text)),
        words => words.texts().into_iter().for_each(|text| *out += &fold(text)),
    }
}

impl IndexEntry {
    /// `draft` is what the user sees of a picture that has unsaved changes.
    pub fn of(photo: &Photo, draft: Option<&Metadata>) -> Self {
        let metadata = draft.unwrap_or(&photo.metadata);
        let mut text = String::new();
        let fields = metadata.fields.iter().filter(|(_, value)| !value.is_blank());
        let ends = fields.map(|(property, value)| {
            searchable(property, value, &mut text);
            (*property, text.len() as u32)
        });
        Self {
            ends: ends.collect(),
            text: text.into(),
            // Scans and screenshots have no camera's time.
            captured: photo
                .facts
                .captured_at
                .or_else(|| Date::parse(metadata.get(property!("dateCreated"))?.text()).ok()?.instant()),
            marks: Marks::of(|property| metadata.get(property)),
            has_conflicts: !photo.conflicts.is_empty(),
            has_draft: draft.is_some(),
        }
    }

    fn field(&self, property: Prop) -> Option<&str> {
        let at = self.ends.iter().position(|(held, _)| *held == property)?;
        let start = at.checked_sub(1).map_or(0, |before| self.ends[before].1);
        self.text.get(start as usize..self.ends[at].1 as usize)
    }
}

impl Filter {
    pub fn is_on(&self) -> bool {
        *self != Self { text: self.text.clone(), ..Self::default() } || !self.text.trim().is_empty()
    }

    fn passes(&self, words: &[&str], path: &Path, entry: &IndexEntry) -> bool {
        let has_stars = match self.stars {
            Stars::Any => true,
            Stars::AtLeast(least) => entry.marks.stars >= least,
            Stars::Unrated => entry.marks.stars == 0,
            Stars::Rejected => entry.marks.stars < 0,
            Stars::NotRejected => entry.marks.stars >= 0,
        };
        let name = std::cell::LazyCell::new(|| fold(&path.file_name().unwrap_or_default().to_string_lossy()));
        has_stars
            && (self.labels.is_empty() || self.labels.contains(&entry.marks.label))
            && self.empty.is_none_or(|property| entry.field(property).is_none())
            && (entry.marks.is_tagged || !self.tagged)
            && (entry.has_conflicts || !self.conflicts)
            && (entry.has_draft || !self.drafts)
            && words.iter().all(|word| entry.text.contains(word) || name.contains(word))
    }
}

/// What a picture is sorted by. Each key uses only some of the members.
#[derive(Default)]
struct SortValue<'a> {
    time: Timestamp,
    number: f64,
    text: &'a str,
}

impl SortValue<'_> {
    fn compare(&self, other: &Self) -> Ordering {
        let by_text = || natural_text_order(self.text.as_bytes(), other.text.as_bytes());
        self.time.cmp(&other.time).then(self.number.total_cmp(&other.number)).then_with(by_text)
    }
}

impl SortAndFilter {
    /// Whether the pictures' names alone are not enough.
    pub fn needs_index(&self) -> bool {
        self.filter.is_on() || self.key != SortKey::Name
    }

    /// The places in `paths`, which are in name order, of the pictures to show.
    /// Pictures that lack the value to sort by come last in either direction.
    pub fn order<'a>(&self, paths: &[impl AsRef<Path>], entry: impl Fn(usize) -> Option<&'a IndexEntry>) -> Vec<u32> {
        let text = fold(&self.filter.text);
        let is_on = self.filter.is_on();
        let words: Vec<&str> = text.split_whitespace().collect();
        let passes = |at: &usize| {
            !is_on || entry(*at).is_some_and(|entry| self.filter.passes(&words, paths[*at].as_ref(), entry))
        };
        let key = |at: usize| match self.key {
            SortKey::Name => Some(SortValue::default()),
            SortKey::Captured => Some(SortValue { time: entry(at)?.captured?, ..SortValue::default() }),
            SortKey::Field(field) => {
                let unrated = (field.kind == Kind::Rating).then_some("0");
                let text = entry(at)?.field(field).or(unrated)?;
                let first_word = text.split_whitespace().next().filter(|_| field.kind.is_numeric());
                Some(SortValue {
                    number: first_word.and_then(number::parse).unwrap_or(0.0),
                    text,
                    ..SortValue::default()
                })
            }
        };
        let mut keyed: Vec<_> = (0..paths.len()).filter(passes).map(|at| (key(at), at as u32)).collect();
        keyed.sort_by(|(one, one_at), (other, other_at)| match (one, other) {
            (Some(one), Some(other)) => {
                let order = one.compare(other).then(one_at.cmp(other_at));
                if self.descending { order.reverse() } else { order }
            }
            (None, None) => Ordering::Equal,
            _ => other.is_some().cmp(&one.is_some()),
        });
        keyed.into_iter().map(|(_, at)| at).collect()
    }
}
