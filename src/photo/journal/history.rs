//! Reading the journal: which batches there are, what they saved, and which have been undone.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};

use super::{Entry, Header, Mark, VERSION, folder};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Batch {
    pub id: u64,
    pub header: Header,
    pub pictures: usize,
    /// An undo that has left some pictures out does not count here.
    pub is_undone: bool,
}

/// What one batch's file says.
pub(super) struct Contents {
    pub header: Header,
    /// Each picture's saves are in order, without those that failed.
    pub saves: BTreeMap<PathBuf, Vec<Save>>,
    is_finished_undo: bool,
}

pub(super) struct Save {
    pub entry: Entry,
    pub is_confirmed: bool,
}

/// What the undos of one batch have done, leaving out any undo that was itself undone.
#[derive(Default)]
struct Undone {
    pictures: BTreeSet<PathBuf>,
    is_finished: bool,
}

/// A batch with the pictures that no undo has taken back yet.
pub(super) struct State {
    pub batch: Batch,
    pub saves: BTreeMap<PathBuf, Vec<Entry>>,
    pub taken_back: BTreeSet<PathBuf>,
}

/// A batch from a newer release is an error, and is left alone.
pub(super) fn read(folder: &Path, id: u64) -> io::Result<Contents> {
    let mut lines = BufReader::new(File::open(folder::path_of(folder, id))?).split(b'\n');
    let header: Header = serde_json::from_slice(&lines.next().transpose()?.unwrap_or_default())?;
    if header.version > VERSION {
        return Err(io::ErrorKind::InvalidData.into());
    }
    // The first version did not say how a save or an undo ended.
    let has_marks = header.version > 1;
    let mut contents = Contents { header, saves: BTreeMap::new(), is_finished_undo: !has_marks };
    for line in lines {
        let line = line?;
        if let Ok(mark) = serde_json::from_slice(&line) {
            contents.apply(mark);
        } else if let Ok(entry) = serde_json::from_slice::<Entry>(&line) {
            contents.saves.entry(entry.picture.0.clone()).or_default().push(Save { entry, is_confirmed: !has_marks });
        }
        // Any other line was cut short by a crash, so the save that it announced was never made.
    }
    contents.saves.retain(|_, saves| !saves.is_empty());
    Ok(contents)
}

impl Contents {
    fn apply(&mut self, mark: Mark) {
        match mark {
            Mark::Saved(picture) => {
                if let Some(save) = self.saves.get_mut(&picture.0).and_then(|saves| saves.last_mut()) {
                    save.is_confirmed = true;
                }
            }
            Mark::Failed(picture) => {
                if let Some(saves) = self.saves.get_mut(&picture.0) {
                    saves.pop_if(|save| !save.is_confirmed);
                }
            }
            Mark::Finished(is_finished) => self.is_finished_undo = is_finished,
        }
    }

    fn into_entries(self) -> BTreeMap<PathBuf, Vec<Entry>> {
        let entries = |saves: Vec<Save>| saves.into_iter().map(|save| save.entry).collect();
        self.saves.into_iter().map(|(picture, saves)| (picture, entries(saves))).collect()
    }
}

/// Reads the batches one at a time, the newest first. Those without a save are included.
pub(super) fn states(folder: &Path) -> impl Iterator<Item = State> {
    let mut undos: HashMap<u64, Undone> = HashMap::new();
    folder::ids(folder).into_iter().rev().filter_map(move |id| {
        let contents = read(folder, id).ok()?;
        let undone = undos.remove(&id).unwrap_or_default();
        let is_all_taken_back = contents.saves.keys().all(|picture| undone.pictures.contains(picture));
        let is_undone = undone.is_finished || (is_all_taken_back && !contents.saves.is_empty());
        if let Some(target) = contents.header.undoes
            && !is_undone
        {
            let of_target = undos.entry(target).or_default();
            of_target.is_finished |= contents.is_finished_undo;
            let confirmed = contents.saves.iter().filter(|(_, saves)| saves.iter().any(|save| save.is_confirmed));
            of_target.pictures.extend(confirmed.map(|(picture, _)| picture.clone()));
        }
        let batch = Batch { id, header: contents.header.clone(), pictures: contents.saves.len(), is_undone };
        Some(State { batch, saves: contents.into_entries(), taken_back: undone.pictures })
    })
}

/// The batches that saved something, the newest first.
pub fn history(folder: &Path) -> Vec<Batch> {
    states(folder).map(|state| state.batch).filter(|batch| batch.pictures > 0).collect()
}

/// A batch's saves of each picture, in order.
pub fn saves(folder: &Path, id: u64) -> BTreeMap<PathBuf, Vec<Entry>> {
    read(folder, id).map(Contents::into_entries).unwrap_or_default()
}

/// Gives up the id of a batch that has saved nothing. No stored job may still name it.
pub fn remove_if_empty(folder: &Path, id: u64) {
    if read(folder, id).is_ok_and(|contents| contents.saves.is_empty() && contents.header.undoes.is_none()) {
        std::fs::remove_file(folder::path_of(folder, id)).ok();
    }
}

impl Batch {
    /// The batch's time in the user's own zone.
    pub fn local_time(&self) -> String {
        let Ok(time) = self.header.time.parse::<jiff::Timestamp>() else { return String::new() };
        time.to_zoned_datetime(jiff::tz::TimeZone::system()).strftime("%Y-%m-%d %H:%M:%S").to_string()
    }
}
