//! Choosing the batch to undo, and working out the edit that takes a picture's saves back.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::entry::recorded;
use super::history::{State, states};
use super::{Batch, Entry, Journal};
use crate::i18n::tr;
use crate::metadata::{Edit, FieldPath, Metadata, json, summary};
use crate::standard::Prop;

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
        tr!("journal-undo", id = self.batch.id.to_string(), what = self.batch.header.what.as_str())
    }

    /// The journal for this undo's own saves. Call [`Journal::finish_undo`] if no picture failed or was left out.
    pub fn journal(&self, folder: &Path) -> Journal {
        Journal::new(folder, self.title(), Some(self.batch.id))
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

/// The edit that takes these saves back, and the properties that it spares because someone has changed them since.
pub fn undoing(saves: &[Entry], now: &Metadata) -> (Edit, BTreeSet<Prop>) {
    let mut edit = Edit::new();
    let mut spared = BTreeSet::new();
    let mut now = now.clone();
    for (name, [recorded_before, recorded_after]) in saves.iter().rev().flat_map(|save| &save.changes) {
        let Ok(path) = FieldPath::parse(name) else { continue };
        let property = path.root;
        let before = json::from_json(&path, recorded_before).ok().flatten();
        let after = json::from_json(&path, recorded_after).ok().flatten();
        // The values are also compared as they were recorded, since JSON does not keep how a number was spelled.
        let held = recorded(&now, property);
        if held == *recorded_before || now.get(property) == before.as_ref() {
            continue;
        }
        if held == *recorded_after || now.get(property) == after.as_ref() {
            now.put(property, before.clone());
            edit.restore(property, before);
        } else {
            spared.insert(property);
        }
    }
    (edit, spared)
}

/// Undo puts one value into every block, so it quotes those that lost a conflict, for the user to take back by hand.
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
