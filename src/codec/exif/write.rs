//! Changes the values of some tags without moving anything else, since maker notes hold offsets of their own.

use std::collections::BTreeMap;
use std::ops::Range;

use super::tags::{Spelling, Tags};
use super::tiff::{Entry, Tiff, type_size};
use super::{CAPTURE_TAGS, EXIF_DIRECTORY, exif_directory};
use crate::codec::filler::is_slogan;
use crate::codec::mirrors::{Change, MIRRORS, Place};
use crate::metadata::date::Date;

/// A tag should be there once. Each copy is compared with all other entries, so only so many are followed.
const MAX_COPIES: usize = 16;
const ASCII: u16 = 2;
const ENTRY_SIZE: usize = 12;

/// New values by tag, as they are to be stored. `None` removes one of the [`CAPTURE_TAGS`].
pub type NewValues = BTreeMap<u16, Option<Vec<u8>>>;

/// The tags whose values a save can change.
pub fn writable_tags() -> impl Iterator<Item = u16> {
    let mirrors = MIRRORS.iter().filter_map(|mirror| match mirror.place {
        Place::Exif(tag, _) => Some(tag),
        _ => None,
    });
    mirrors.chain(CAPTURE_TAGS)
}

/// What the block's mirrors of the edited properties become.
pub fn following(bytes: &[u8], change: &Change) -> NewValues {
    let mut values = NewValues::new();
    let Some(tags) = Tags::open(bytes) else { return values };
    for mirror in change.mirrors() {
        let Place::Exif(tag, _) = mirror.place else { continue };
        if tags.entry(tag).is_none() {
            continue;
        }
        // A tag is written even if its text seems to stay, since more may stand behind the text's end.
        let old: Vec<String> = tags.text(tag).into_iter().collect();
        let Some(new) = mirror.follow(&old, change).or(mirror.is_read().then_some(old)) else { continue };
        // A slogan that Exif shares with XMP would be taken for the camera's, although the user has typed it.
        let text = new.first().map_or("", String::as_str);
        values.insert(tag, Some(tags.encode(tag, if is_slogan(text) { "" } else { text })));
    }
    values
}

/// The values that set the camera's time. A zone or a fraction that `time` lacks stays as it is.
pub fn capture_time(time: &Date) -> NewValues {
    let [time_tag, zone_tag, fraction_tag] = CAPTURE_TAGS;
    let mut texts = Vec::new();
    if let (Some(month), Some(day), Some(clock)) = (time.month, time.day, &time.time) {
        let (year, second) = (time.year, clock.second.unwrap_or(0));
        texts.push((
            time_tag,
            format!("{year:04}:{month:02}:{day:02} {:02}:{:02}:{second:02}", clock.hour, clock.minute),
        ));
        if let Some(zone) = clock.zone {
            texts.push((zone_tag, zone.offset_text(":")));
        }
        if !clock.fraction.is_empty() {
            texts.push((fraction_tag, clock.fraction.clone()));
        }
    }
    texts.into_iter().map(|(tag, text)| (tag, Some([text.as_bytes(), &[0]].concat()))).collect()
}

/// A value's bytes, if they are its alone. Some cameras point several tags at one string.
fn own_space(tiff: &Tiff, entries: &[Entry], entry: &Entry) -> Option<Range<usize>> {
    tiff.value(entry)?;
    let range = tiff.declared_range(entry).filter(|range| range.len() > 4 && range.start >= 8)?;
    let overlaps = |other: Range<usize>| other.start < range.end && range.start < other.end;
    let is_shared = entries.iter().any(|other| {
        overlaps(other.at..other.value_at() + 4)
            || (other.at != entry.at && tiff.declared_range(other).is_some_and(overlaps))
    });
    (!is_shared).then_some(range)
}

/// The block with entries for the capture tags that get a value, and none for those that lose theirs.
/// It is `None` if no entry has to change, or there is no Exif directory to change.
fn with_capture_entries(bytes: &[u8], values: &NewValues, limit: usize) -> Option<Vec<u8>> {
    let tags = Tags::open(bytes)?;
    let pointer = tags.entry(EXIF_DIRECTORY)?;
    let old = exif_directory(&tags.tiff, std::slice::from_ref(pointer));
    let mut rows: Vec<(u16, Vec<u8>)> = Vec::new();
    for entry in &old {
        rows.push((entry.tag, bytes.get(entry.at..entry.at + ENTRY_SIZE)?.to_vec()));
    }
    let mut is_changed = false;
    for tag in CAPTURE_TAGS {
        match (values.get(&tag), tags.entry(tag)) {
            (Some(Some(_)), None) => {
                let index = rows.iter().position(|(other, _)| *other > tag).unwrap_or(rows.len());
                rows.insert(index, (tag, [&tags.short(tag)[..], &tags.short(ASCII), &[0; 8]].concat()));
            }
            (Some(None), Some(_)) => rows.retain(|(other, _)| *other != tag),
            _ => continue,
        }
        is_changed = true;
    }
    if !is_changed {
        return None;
    }
    let mut directory = tags.short(u16::try_from(rows.len()).ok()?).to_vec();
    directory.extend(rows.iter().flat_map(|(_, row)| row));
    directory.extend([0; 4]);

    let mut block = bytes.to_vec();
    if rows.len() < old.len() {
        let start = tags.tiff.number(pointer)? as usize;
        block.get_mut(start..start + directory.len())?.copy_from_slice(&directory);
    } else {
        block.resize(block.len().next_multiple_of(2), 0);
        let offset = tags.tiff.encode(u32::try_from(block.len()).ok()?);
        block[pointer.value_at()..pointer.value_at() + 4].copy_from_slice(&offset);
        block.extend(directory);
    }
    (block.len() <= limit).then_some(block)
}

/// A writable tag of the block.
struct Field<'a> {
    entry: Entry,
    spelling: Spelling,
    space: Option<Range<usize>>,
    new: Option<&'a [u8]>,
}

/// The block with new values, in at most `limit` bytes. A text that does not fit is cut.
pub fn with_values(bytes: &[u8], values: &NewValues, limit: usize) -> Vec<u8> {
    if values.is_empty() {
        return bytes.to_vec();
    }
    let restructured = with_capture_entries(bytes, values, limit);
    let bytes = restructured.as_deref().unwrap_or(bytes);
    let mut block = bytes.to_vec();
    let Some(Tags { tiff, entries, .. }) = Tags::open(bytes) else { return block };
    let mut fields = Vec::new();
    for tag in writable_tags() {
        for entry in entries.iter().filter(|entry| entry.tag == tag).take(MAX_COPIES) {
            let Some(spelling) = Spelling::of(entry) else { continue };
            let new = values.get(&tag).and_then(Option::as_deref).filter(|new| tiff.value(entry) != Some(new));
            fields.push(Field { entry: *entry, spelling, space: own_space(&tiff, &entries, entry), new });
        }
    }
    if fields.iter().all(|field| field.new.is_none()) {
        return block;
    }

    // Values at the block's end are taken off and added again, so that saving often does not grow it.
    fields.sort_by_key(|field| std::cmp::Reverse(field.space.as_ref().map(|space| space.end)));
    let mut pending = Vec::new();
    for mut field in fields {
        match field.space.clone() {
            Some(space) if matches!(block.get(space.end..), Some([] | [0])) => {
                block.truncate(space.start);
                field.space = None;
            }
            _ if field.new.is_none() => continue,
            Some(space) => block[space].fill(0),
            None => {}
        }
        pending.push(field);
    }
    // Unedited values go back first, since they must not be cut. Short ones are next, so that the fewest are cut.
    pending.reverse();
    pending.sort_by_key(|field| field.new.map(<[u8]>::len));
    for Field { entry, spelling, space, new } in pending {
        let at_end = limit.saturating_sub(block.len().next_multiple_of(2));
        let room = at_end.max(space.as_ref().map_or(0, Range::len)).max(4);
        let value = match new {
            Some(new) => spelling.cut(new, room),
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
        let at = match space {
            Some(space) if space.len() >= value.len() => space.start,
            _ => block.len().next_multiple_of(2),
        };
        block.resize(block.len().max(at + value.len()), 0);
        block[at..at + value.len()].copy_from_slice(value);
        field = tiff.encode(at as u32);
    }
    let count = value.len() / type_size(entry.kind).unwrap_or(1);
    block[entry.count_at()..entry.value_at()].copy_from_slice(&tiff.encode(count as u32));
    block[entry.value_at()..entry.value_at() + 4].copy_from_slice(&field);
}
