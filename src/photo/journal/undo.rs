//! Choosing the batch to undo, and working out the edit that takes a picture's saves back.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::entry::recorded;
use super::history::{State, states};
use super::{Batch, Entry};
use crate::i18n::tr;
use crate::metadata::{Edit, FieldPath, Metadata, PlaceChange, json, summary};
use crate::standard::{self, Prop};

/// What is left to undo of one batch.
pub struct Undo {
    pub batch: Batch,
    /// The pictures that an earlier, unfinished undo has taken back are left out.
    pub saves: BTreeMap<PathBuf, Vec<Entry>>,
}

impl Undo {
    /// The batch whose undo was left unfinished, or else the newest that has not been undone.
    pub fn next(folder: &Path) -> Option<Self> {
        let mut attempted = Vec::new();
        let mut newest = None;
        for state in states(folder) {
            let batch = &state.batch;
            let was_attempted = attempted.contains(&batch.id);
            attempted.retain(|id| *id != batch.id);
            if !batch.is_undone {
                if was_attempted {
                    return Some(state.into());
                }
                // An undo that came before the newest batch is no longer the last thing that the user did.
                match batch.header.undoes {
                    _ if newest.is_some() => {}
                    Some(target) => attempted.push(target),
                    None if batch.pictures > 0 => newest = Some(state.into()),
                    None => {}
                }
            }
            if newest.is_some() && attempted.is_empty() {
                break;
            }
        }
        newest
    }

    pub fn of(folder: &Path, id: u64) -> Option<Self> {
        states(folder).find(|state| state.batch.id == id && state.batch.pictures > 0).map(Self::from)
    }

    pub fn title(&self) -> String {
        self.batch.undo_title()
    }
}

impl Batch {
    /// Returns what the history calls the undo of this batch.
    pub fn undo_title(&self) -> String {
        tr!("journal-undo", id = self.id.to_string(), what = self.header.what.as_str())
    }
}

impl From<State> for Undo {
    fn from(State { batch, mut saves, taken_back }: State) -> Self {
        if !batch.is_undone {
            saves.retain(|picture, _| !taken_back.contains(picture));
        }
        Self { batch, saves }
    }
}

/// Adds what an earlier save changed to what the later ones did. Each place goes back to its oldest content.
fn add_earlier(later: &mut Vec<PlaceChange>, earlier: &[PlaceChange]) {
    for change in earlier {
        match later.iter_mut().find(|known| known.place == change.place) {
            Some(known) => known.before.clone_from(&change.before),
            None => later.push(change.clone()),
        }
    }
}

/// The edit that takes these saves back, and the properties that it spares because someone has changed them since.
///
/// The edit may leave every value as it is, and still reopen a conflict that was resolved for the value shown.
pub fn undoing(saves: &[Entry], now: &Metadata) -> (Edit, BTreeSet<Prop>) {
    let mut edit = Edit::new();
    let mut spared = BTreeSet::new();
    let mut now = now.clone();
    for save in saves.iter().rev() {
        for (name, [recorded_before, recorded_after]) in &save.changes {
            let Ok(path) = FieldPath::parse(name) else { continue };
            let property = path.root;
            let before = json::from_json(&path, recorded_before).ok().flatten();
            let after = json::from_json(&path, recorded_after).ok().flatten();
            let places = save.places.get(name);
            // The values are also compared as they were recorded, since JSON does not keep how a number was spelled.
            let held = recorded(&now, property);
            let is_as_before = held == *recorded_before || now.get(property) == before.as_ref();
            let is_as_saved = held == *recorded_after || now.get(property) == after.as_ref();
            // The camera's time is not among the values, so the save itself checks it.
            if property == standard::capture_time() || (is_as_saved && (!is_as_before || places.is_some())) {
                now.put(property, before.clone());
                edit.restore(property, before);
                if let Some(places) = places {
                    add_earlier(edit.restored_places.entry(property).or_default(), places);
                }
            } else if !is_as_before {
                spared.insert(property);
            }
        }
    }
    (edit, spared)
}

/// A journal of version 1 cannot reopen a conflict, so this quotes the values that lost, for the user to take back.
pub fn overruled(saves: &[Entry]) -> Vec<String> {
    let mut quotes = Vec::new();
    for (name, lost) in saves.iter().flat_map(|save| &save.overruled) {
        let Ok(path) = FieldPath::parse(name) else { continue };
        for (block, value) in lost {
            if let Ok(Some(value)) = json::from_json(&path, value) {
                let text = summary(path.root, &value);
                quotes.push(tr!("journal-overruled", property = path.root.label(), block = block, text = text));
            }
        }
    }
    quotes
}
