//! Changes Exif's text fields without moving anything else, since maker notes hold offsets of their own.

use std::ops::Range;

use super::tiff::{Entry, Tiff};
use super::{NAME_SEPARATOR, exif_directory};
use crate::metadata::{Metadata, Value};
use crate::standard::{self, Prop};

/// A tag should be there once. Each copy is compared with all other entries, so only so many are followed.
const MAX_COPIES: usize = 16;

/// A text field's bytes, if they are its alone. Some cameras point several tags at one string.
fn own_space(tiff: &Tiff, entries: &[Entry], entry: &Entry) -> Option<Range<usize>> {
    let range =
        tiff.value(entry).and(tiff.declared_range(entry)).filter(|range| range.len() > 4 && range.start >= 8)?;
    let overlaps = |other: Range<usize>| other.start < range.end && range.start < other.end;
    let is_shared = entries.iter().any(|other| {
        overlaps(other.at..other.value_at() + 4)
            || (other.at != entry.at && tiff.declared_range(other).is_some_and(overlaps))
    });
    (!is_shared).then_some(range)
}

/// The block with those of the `edited` fields that it has brought up to date, in at most `limit` bytes.
pub fn sync_edits(bytes: &[u8], metadata: &Metadata, edited: &[Prop], limit: usize) -> Vec<u8> {
    let mut block = bytes.to_vec();
    let Some((tiff, first)) = Tiff::open(bytes) else { return block };
    let entries = [first.clone(), exif_directory(&tiff, &first)].concat();
    let mut fields: Vec<(Entry, Option<Range<usize>>, Option<String>)> = Vec::new();
    for property in standard::properties() {
        for entry in first.iter().filter(|entry| Some(entry.tag) == property.exif && entry.is_text()).take(MAX_COPIES) {
            let texts = || metadata.items(property).iter().map(Value::text).collect::<Vec<_>>().join(NAME_SEPARATOR);
            fields.push((*entry, own_space(&tiff, &entries, entry), edited.contains(&property).then(texts)));
        }
    }
    if fields.iter().all(|(_, _, text)| text.is_none()) {
        return block;
    }
    // Fields at the block's end are taken off and added again, so that saving often does not grow it.
    fields.sort_by_key(|(_, space, _)| std::cmp::Reverse(space.as_ref().map(|space| space.end)));
    let mut pending = Vec::new();
    for (entry, space, text) in fields {
        let is_last = space.as_ref().is_some_and(|space| matches!(block.get(space.end..), Some([] | [0])));
        if let Some(space) = space.clone().filter(|_| is_last || text.is_some()) {
            block[space.clone()].fill(0);
            block.truncate(if is_last { space.start } else { block.len() });
        }
        if is_last || text.is_some() {
            pending.push((entry, space.filter(|_| !is_last), text));
        }
    }
    // Unedited fields go back first, since they must not be cut.
    pending.reverse();
    pending.sort_by_key(|(_, _, text)| text.is_some());
    for (entry, space, text) in pending {
        let room =
            limit.saturating_sub(block.len().next_multiple_of(2)).max(space.as_ref().map_or(4, Range::len)).max(4);
        let value = match text {
            Some(text) => [&text.as_bytes()[..text.floor_char_boundary(room - 1)], &[0]].concat(),
            None => tiff.value(&entry).unwrap_or_default().to_vec(),
        };
        store(&tiff, &mut block, &entry, &value, space);
    }
    block
}

fn store(tiff: &Tiff, block: &mut Vec<u8>, entry: &Entry, value: &[u8], space: Option<Range<usize>>) {
    let mut field = [0; 4];
    if value.len() <= 4 {
        field[..value.len()].copy_from_slice(value);
    } else {
        let at = space
            .filter(|space| space.len() >= value.len())
            .map_or(block.len().next_multiple_of(2), |space| space.start);
        block.resize(block.len().max(at + value.len()), 0);
        block[at..at + value.len()].copy_from_slice(value);
        field = tiff.encode(at as u32);
    }
    block[entry.count_at()..entry.value_at()].copy_from_slice(&tiff.encode(value.len() as u32));
    block[entry.value_at()..entry.value_at() + 4].copy_from_slice(&field);
}
