//! What each block and each mirror of a picture holds of some properties.
//!
//! A save records in the journal what it changed in each place. Undo first writes the old value everywhere, as any
//! edit does. Then it puts back what each place held, unless someone has changed that place since. So a keyword
//! hierarchy gets its paths back, and a resolved conflict its losing side.

use std::collections::BTreeMap;

use super::document::Document;
use super::reconcile::Reason;
use crate::codec::exif::{CAPTURE_TAGS, Tags};
use crate::codec::mirrors::{MIRRORS, Place};
use crate::codec::xmp::faces::MWG_REGIONS;
use crate::codec::{from_hex, to_hex};
use crate::metadata::{Edit, PlaceChange};
use crate::standard::{self, Prop, property};

/// A place in one file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Xmp {
        packet: usize,
        name: &'static str,
    },
    /// Blocks are counted from the last, because a save adds its own before the others.
    Iim {
        from_last: usize,
        dataset: u8,
    },
    Exif {
        block: usize,
        tag: u16,
    },
    Png {
        keyword: &'static str,
    },
    /// It has content if a stale digest makes the property's IIM side the one that is shown.
    StaleDigest,
}

/// What a place holds, or is to hold again.
#[derive(Clone)]
pub struct Held {
    pub property: Prop,
    /// The index among the picture's companions, or `None` for the file that a save goes to.
    pub companion: Option<usize>,
    pub slot: Slot,
    /// XMP as XML, IIM as text, Exif in hexadecimal, and a PNG's chunks as `language:text`.
    pub content: Vec<String>,
}

/// By property and by the name that the journal gives the place. The number is a checksum of the content's meaning.
#[derive(Default)]
pub struct Snapshot(BTreeMap<(Prop, String), (Held, u32)>);

impl Slot {
    fn name(self) -> String {
        match self {
            Self::Xmp { packet, name } => format!("xmp/{packet}/{name}"),
            Self::Iim { from_last, dataset } => format!("iim/{from_last}/{dataset}"),
            Self::Exif { block, tag } => format!("exif/{block}/{tag}"),
            Self::Png { keyword } => format!("png/{keyword}"),
            Self::StaleDigest => "digest".to_owned(),
        }
    }
}

impl Held {
    fn is_in_place_of(&self, other: &Self) -> bool {
        (self.property, self.companion, self.slot) == (other.property, other.companion, other.slot)
    }

    /// The value of an Exif tag, or `None` if the block did not have the tag.
    pub fn bytes(&self) -> Option<Vec<u8>> {
        from_hex(self.content.first()?)
    }
}

fn checksum(meaning: &[String]) -> u32 {
    crc32fast::hash(meaning.join("\0").as_bytes())
}

/// The property's own places and those of its mirrors.
fn places(property: Prop) -> Vec<Place> {
    let mut places = vec![Place::Xmp(property.xmp)];
    if let Some(iim) = property.iim {
        places.extend([iim.dataset].into_iter().chain(iim.time).map(Place::Iim));
    }
    if property == property!("imageRegion") {
        places.push(Place::Xmp(MWG_REGIONS));
    }
    if property == standard::capture_time() {
        places.extend(CAPTURE_TAGS.map(|tag| Place::Exif(tag, "")));
    }
    places.extend(MIRRORS.iter().filter(|mirror| mirror.property() == property).map(|mirror| mirror.place));
    places
}

/// Each slot of the file for this property, with its content and the checksum of what that means.
fn slots(file: &Document, property: Prop) -> Vec<(Slot, Vec<String>, u32)> {
    let blocks = &file.container.contents().blocks;
    let plain = |slot, content: Vec<String>| {
        let sum = checksum(&content);
        (slot, content, sum)
    };
    let mut slots = Vec::new();
    for place in places(property) {
        match place {
            Place::Xmp(name) => {
                for (packet, parsed) in file.xmp.iter().enumerate() {
                    let Ok(parsed) = parsed else { continue };
                    slots.push((Slot::Xmp { packet, name }, parsed.fragments(name), checksum(&parsed.meaning(name))));
                }
            }
            Place::Iim(dataset) => {
                for (from_last, (_, block)) in file.iim.iter().rev().enumerate() {
                    slots.push(plain(Slot::Iim { from_last, dataset }, block.stored_texts(dataset)));
                }
            }
            Place::Exif(tag, _) => {
                for (block, bytes) in blocks.exif.iter().enumerate() {
                    let Some(tags) = Tags::open(bytes) else { continue };
                    let content = tags.bytes(tag).map(to_hex).into_iter().collect();
                    slots.push((Slot::Exif { block, tag }, content, checksum(tags.text(tag).as_slice())));
                }
            }
            Place::Png(keyword) => {
                let chunks = blocks.texts.iter().filter(|chunk| chunk.is(keyword));
                let content = chunks.map(|chunk| format!("{}:{}", chunk.language, chunk.text)).collect();
                slots.push(plain(Slot::Png { keyword }, content));
            }
        }
    }
    let conflict = file.reconciled.conflicts.iter().find(|conflict| conflict.property == property);
    let is_stale = conflict.is_some_and(|conflict| conflict.reason == Reason::IimChangedLater);
    slots.push(plain(Slot::StaleDigest, if is_stale { vec!["stale".to_owned()] } else { Vec::new() }));
    slots
}

impl Snapshot {
    pub fn of(document: &Document, properties: impl IntoIterator<Item = Prop>) -> Self {
        let mut files = vec![(None, String::new(), document)];
        for (index, companion) in document.companions.iter().enumerate() {
            files.push((Some(index), format!("{}/", companion.name.code()), &companion.document));
        }
        let mut snapshot = Self::default();
        for property in properties {
            for (companion, prefix, file) in &files {
                for (slot, content, sum) in slots(file, property) {
                    let held = Held { property, companion: *companion, slot, content };
                    snapshot.0.insert((property, prefix.clone() + &slot.name()), (held, sum));
                }
            }
        }
        snapshot
    }

    /// What became of each place by the `later` snapshot. One that stayed the same counts too, because it may have
    /// held the winning side of a conflict, and an undo must not write the old value there.
    pub fn changes(&self, later: &Self) -> BTreeMap<Prop, Vec<PlaceChange>> {
        let mut changes: BTreeMap<Prop, Vec<PlaceChange>> = BTreeMap::new();
        for (key @ (property, place), (now, after)) in &later.0 {
            let before = self.0.get(key).map(|(held, _)| held.content.clone()).unwrap_or_default();
            if !before.is_empty() || !now.content.is_empty() {
                changes.entry(property).or_default().push(PlaceChange { place: place.clone(), before, after: *after });
            }
        }
        changes
    }

    /// Whether the place holds something else now.
    pub fn differs_from(&self, restored: &Held) -> bool {
        let mut places = self.0.values().map(|(held, _)| held);
        places.any(|now| now.is_in_place_of(restored) && now.content != restored.content)
    }

    /// What the edit puts back: the old content of each place that is still as the undone save left it.
    pub fn restored_by(&self, edit: &Edit) -> Vec<Held> {
        let mut restored = Vec::new();
        for (property, changes) in &edit.restored_places {
            for change in changes {
                if let Some((now, sum)) = self.0.get(&(*property, change.place.clone()))
                    && *sum == change.after
                {
                    restored.push(Held { content: change.before.clone(), ..now.clone() });
                }
            }
        }
        restored
    }
}
