//! What several pictures have in common, counted one picture at a time so that none need be kept.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::seen_values::SeenValues;
use super::template::has_many;
use crate::metadata::{Metadata, Value};
use crate::photo::{Conflict, Origin};
use crate::standard::Prop;

/// Of one list, the most different items that are counted, and the most that are shown.
const COUNTED_ITEMS: usize = 20_000;
const SHOWN_ITEMS: usize = 150;

#[derive(Default)]
pub struct Counter {
    fields: BTreeMap<Prop, Field>,
    summary: SelectionSummary,
}

struct Field {
    first: Value,
    same_as_first: usize,
    /// Each item's place in the order of appearance, and how many pictures have it.
    items: HashMap<Value, (usize, usize)>,
}

#[derive(Default)]
pub struct SelectionSummary {
    pub pictures: usize,
    pub seen: SeenValues,
    /// The values that all share, and of each list the items that any has, the commonest first.
    pub base: Metadata,
    pub mixed: BTreeSet<Prop>,
    /// How many items of a list are too rare to be shown.
    pub hidden: BTreeMap<Prop, usize>,
    /// How many pictures have conflicts, and between which sides.
    pub conflicted: usize,
    pub origins: Vec<Origin>,
    counts: HashMap<Prop, HashMap<Value, usize>>,
}

impl Field {
    fn count_items(&mut self, items: &[Value]) {
        let mut seen = HashSet::with_capacity(items.len());
        for item in items {
            let is_ascii = matches!(item, Value::Text(text) if text.is_ascii());
            let item = if is_ascii { Cow::Borrowed(item) } else { Cow::Owned(item.composed()) };
            if seen.contains(&item) {
                continue;
            }
            let place = self.items.len();
            if let Some((_, count)) = self.items.get_mut(&item) {
                *count += 1;
            } else if place < COUNTED_ITEMS {
                self.items.insert(Value::clone(&item), (place, 1));
            }
            seen.insert(item);
        }
    }
}

impl Counter {
    pub fn add(&mut self, metadata: &Metadata, conflicts: &[Conflict]) {
        let summary = &mut self.summary;
        summary.pictures += 1;
        summary.conflicted += usize::from(!conflicts.is_empty());
        for (origin, _) in conflicts.iter().flat_map(|conflict| &conflict.values) {
            summary.origins.extend((!summary.origins.contains(origin)).then_some(*origin));
        }
        for (property, value) in metadata.fields.iter().filter(|(_, value)| !value.is_blank()) {
            summary.seen.add(property, value);
            let begin = || Field { first: value.clone(), same_as_first: 0, items: HashMap::new() };
            let field = self.fields.entry(property).or_insert_with(begin);
            field.same_as_first += usize::from(field.first.is_same(value));
            if has_many(property) {
                field.count_items(value.items());
            }
        }
    }

    pub fn finish(self) -> SelectionSummary {
        let mut summary = self.summary;
        summary.origins.sort_by_key(|origin| *origin as u8);
        for (property, field) in self.fields {
            if field.same_as_first == summary.pictures {
                summary.base.put(property, Some(field.first));
                continue;
            }
            summary.mixed.insert(property);
            let mut items: Vec<_> = field.items.into_iter().collect();
            items.sort_by_key(|(_, (place, count))| (std::cmp::Reverse(*count), *place));
            summary
                .hidden
                .extend(items.len().checked_sub(SHOWN_ITEMS).filter(|more| *more > 0).map(|more| (property, more)));
            items.truncate(SHOWN_ITEMS);
            summary.base.put(property, Value::List(items.iter().map(|(item, _)| item.clone()).collect()).pruned());
            summary.counts.insert(property, items.into_iter().map(|(item, (_, count))| (item, count)).collect());
        }
        summary
    }
}

impl SelectionSummary {
    /// For pictures that have not been read yet: nothing is known to be shared.
    pub fn unread(pictures: usize) -> Self {
        Self { pictures, mixed: crate::standard::properties().iter().collect(), ..Self::default() }
    }

    /// How many pictures have this item of a list, if some but not all do.
    pub fn share(&self, property: Prop, item: &Value) -> Option<usize> {
        self.counts.get(property)?.get(&item.composed()).copied().filter(|count| *count < self.pictures)
    }
}
