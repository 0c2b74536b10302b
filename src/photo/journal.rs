//! The record of every save, from which it can be undone. A batch is one file of JSON lines: a header, then an
//! entry for each picture, which reaches the disk before the picture is replaced.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError};

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use super::{Cause, Conflict};
use crate::i18n::tr;
use crate::metadata::{Edit, FieldPath, Metadata, json, summary};
use crate::standard::Prop;
use crate::store::StoredPath;

const VERSION: u32 = 1;
const EXTENSION: &str = "jsonl";
/// The oldest batches go once there are more than this, or they take more room than this.
const MAX_BATCHES: usize = 2000;
const MAX_BYTES: u64 = 200 << 20;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Header {
    version: u32,
    /// In RFC 3339.
    pub time: String,
    /// What the user did, in words.
    pub what: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub undoes: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub picture: StoredPath,
    /// Each property's value before and after.
    changes: BTreeMap<String, [Json; 2]>,
    /// In hexadecimal, the IIM blocks whose character set was guessed and which the save converts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    iim: Vec<String>,
    /// For each property whose conflict the save settled, the values that lost, each with the block that held it.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    overruled: BTreeMap<String, Vec<(String, Json)>>,
}

/// One batch that is being written. Its file is made with the first entry, so a batch that changes nothing leaves none.
pub struct Journal {
    folder: PathBuf,
    header: Header,
    file: Mutex<Option<File>>,
    /// How many entries have been written, and how many of them are known to be on the disk.
    appended: AtomicU64,
    synced: Mutex<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Batch {
    pub id: u64,
    pub header: Header,
    pub pictures: usize,
    pub is_undone: bool,
}

fn path_of(folder: &Path, id: u64) -> PathBuf {
    folder.join(format!("{id}.{EXTENSION}"))
}

/// The oldest first.
fn ids(folder: &Path) -> Vec<u64> {
    let files = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    let mut ids: Vec<u64> = files
        .filter(|file| file.extension().is_some_and(|found| found == EXTENSION))
        .filter_map(|file| file.file_stem()?.to_str()?.parse().ok())
        .collect();
    ids.sort_unstable();
    ids
}

/// The newest always stays, however large.
fn prune(folder: &Path, ids: &[u64], most: (usize, u64)) {
    let mut bytes = 0;
    for (newer, file) in ids.iter().rev().map(|id| path_of(folder, *id)).enumerate() {
        bytes += file.metadata().map_or(0, |found| found.len());
        if newer > 0 && (newer + 1 >= most.0 || bytes > most.1) {
            fs::remove_file(file).ok();
        }
    }
}

fn line(value: &impl Serialize) -> io::Result<Vec<u8>> {
    Ok([serde_json::to_vec(value)?, b"\n".to_vec()].concat())
}

impl Journal {
    pub fn new(folder: &Path, what: String, undoes: Option<u64>) -> Self {
        Self {
            folder: folder.to_owned(),
            header: Header { version: VERSION, time: jiff::Timestamp::now().to_string(), what, undoes },
            file: Mutex::new(None),
            appended: AtomicU64::new(0),
            synced: Mutex::new(0),
        }
    }

    fn begin(&self) -> io::Result<File> {
        fs::create_dir_all(&self.folder)?;
        let earlier = ids(&self.folder);
        prune(&self.folder, &earlier, (MAX_BATCHES, MAX_BYTES));
        // Another process may take the next number first.
        let is_taken =
            |made: &io::Result<File>| made.as_ref().is_err_and(|error| error.kind() == io::ErrorKind::AlreadyExists);
        let mut made = (earlier.last().map_or(1, |last| last + 1)..)
            .map(|id| File::options().append(true).create_new(true).open(path_of(&self.folder, id)));
        let mut file = made.find(|made| !is_taken(made)).unwrap_or_else(|| Err(io::ErrorKind::AlreadyExists.into()))?;
        file.write_all(&line(&self.header)?)?;
        File::open(&self.folder).and_then(|folder| folder.sync_all()).ok();
        Ok(file)
    }

    /// Makes the batch's file, if no entry has yet.
    pub fn open(&self) -> Result<(), Cause> {
        self.append(&[])
    }

    fn append(&self, line: &[u8]) -> Result<(), Cause> {
        let append = || {
            let (file, number) = {
                let mut open = self.file.lock().unwrap_or_else(PoisonError::into_inner);
                let mut file = open.take().map_or_else(|| self.begin(), Ok)?;
                let written = file.write_all(line);
                (written.and(open.insert(file).try_clone())?, self.appended.fetch_add(1, Ordering::SeqCst) + 1)
            };
            // The entries that were appended while one sync ran all share the next.
            let mut synced = self.synced.lock().unwrap_or_else(PoisonError::into_inner);
            if *synced < number {
                let appended = self.appended.load(Ordering::SeqCst);
                file.sync_data()?;
                *synced = appended;
            }
            Ok(())
        };
        append().map_err(|error| Cause::Journal(self.folder.clone(), error))
    }

    pub(super) fn record(
        &self,
        picture: &Path,
        edited: &[Prop],
        sides: [&Metadata; 2],
        conflicts: &[Conflict],
        legacy_iim: &[&[u8]],
    ) -> Result<(), Cause> {
        let change = |property: &Prop| {
            (
                property.name.to_owned(),
                sides.map(|side| side.get(property).map_or(Json::Null, |value| json::to_json(property, value))),
            )
        };
        let iim = legacy_iim.iter().map(|block| block.iter().map(|byte| format!("{byte:02x}")).collect()).collect();
        let losers = |Conflict { property, values, .. }: &Conflict| {
            let lost = values.iter().skip(1).filter(|(_, value)| sides[1].get(property) != Some(value));
            let lost: Vec<_> =
                lost.map(|(origin, value)| (origin.name().to_owned(), json::to_json(property, value))).collect();
            (edited.contains(property) && !lost.is_empty()).then(|| (property.name.to_owned(), lost))
        };
        let entry = line(&Entry {
            overruled: conflicts.iter().filter_map(losers).collect(),
            picture: StoredPath(std::path::absolute(picture)?),
            changes: edited.iter().map(change).collect(),
            iim,
        })?;
        self.append(&entry)
    }
}

fn lines(folder: &Path, id: u64) -> impl Iterator<Item = Vec<u8>> + use<> {
    File::open(path_of(folder, id)).into_iter().flat_map(|file| BufReader::new(file).split(b'\n').map_while(Result::ok))
}

/// The newest first. A batch from a newer release is left out, and left alone.
pub fn history(folder: &Path) -> Vec<Batch> {
    let mut undone = std::collections::HashSet::new();
    let batch = |id| {
        let mut lines = lines(folder, id);
        let header =
            serde_json::from_slice::<Header>(&lines.next()?).ok().filter(|header| header.version <= VERSION)?;
        // An undo that was itself undone no longer counts.
        let is_undone = undone.contains(&id);
        undone.extend(header.undoes.filter(|_| !is_undone));
        Some(Batch { id, header, pictures: lines.count(), is_undone })
    };
    ids(folder).into_iter().rev().filter_map(batch).collect()
}

/// A batch's saves of each picture, in order. A line that a crash cut short belongs to one that was never made.
pub fn saves(folder: &Path, id: u64) -> BTreeMap<PathBuf, Vec<Entry>> {
    let mut saves = BTreeMap::<_, Vec<_>>::new();
    for entry in lines(folder, id).skip(1).filter_map(|line| serde_json::from_slice::<Entry>(&line).ok()) {
        saves.entry(entry.picture.0.clone()).or_default().push(entry);
    }
    saves
}

/// The edit that takes these saves back, and the properties that it spares because someone has changed them since.
pub fn undoing(saves: &[Entry], now: &Metadata) -> (Edit, BTreeSet<Prop>) {
    let (mut edit, mut spared, mut now) = (Edit::new(), BTreeSet::new(), now.clone());
    let changes = saves.iter().rev().flat_map(|save| &save.changes);
    for (path, sides) in changes.filter_map(|(name, sides)| Some((FieldPath::parse(name).ok()?, sides))) {
        let [before, after] = sides.each_ref().map(|side| json::from_json(&path, side).ok().flatten());
        // Compared as they were recorded, since JSON does not keep how a number was spelled.
        let held = now.get(path.root).map_or(Json::Null, |value| json::to_json(path.root, value));
        if held == sides[0] || now.get(path.root) == before.as_ref() {
            continue;
        }
        if held == sides[1] || now.get(path.root) == after.as_ref() {
            now.put(path.root, before.clone());
            edit.restore(path.root, before);
        } else {
            spared.insert(path.root);
        }
    }
    (edit, spared)
}

/// Undo puts one value into every block, so it quotes those that lost a conflict, for the user to take back by hand.
pub fn overruled(saves: &[Entry]) -> Vec<String> {
    let all =
        saves.iter().flat_map(|save| &save.overruled).flat_map(|(name, lost)| lost.iter().map(move |one| (name, one)));
    let quote = |(name, (block, value)): (&String, &(String, Json))| {
        let path = FieldPath::parse(name).ok()?;
        let text = summary(path.root, &json::from_json(&path, value).ok()??);
        Some(tr!("journal-overruled", property = path.root.label(), block = block, text = text))
    };
    all.filter_map(quote).collect()
}

impl Batch {
    /// When, in the user's own zone.
    pub fn local_time(&self) -> String {
        let time = self
            .header
            .time
            .parse::<jiff::Timestamp>()
            .map(|time| time.to_zoned_datetime(jiff::tz::TimeZone::system()));
        time.map(|time| time.strftime("%Y-%m-%d %H:%M:%S").to_string()).unwrap_or_default()
    }
}

#[cfg(test)]
#[test]
fn the_journal_is_bounded_by_count_and_by_size_and_keeps_its_newest() {
    for (most, kept) in [((4, 1000), vec![3, 4, 5]), ((100, 25), vec![4, 5]), ((100, 1), vec![5])] {
        let folder = tempfile::tempdir().unwrap();
        (1..=5).for_each(|id| fs::write(path_of(folder.path(), id), [0; 10]).unwrap());
        prune(folder.path(), &ids(folder.path()), most);
        assert_eq!(ids(folder.path()), kept);
    }
}
