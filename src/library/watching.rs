//! Notices what others do to the open folders, the templates and the code files.
//!
//! The system's events only say when to look; what changed is found by comparing two looks. Network drives send no
//! events for other machines' changes, so there the folders are also looked at every few seconds.

use std::collections::HashMap;
use std::ffi::OsString;
use std::fs::Metadata;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, Instant, SystemTime};
use std::{io, thread};

use notify::{RecommendedWatcher, RecursiveMode, Watcher as _};

use super::drives;
use crate::background::Waker;
use crate::photo::Error;
use crate::photo::folder::is_hidden;

const POLL: Duration = Duration::from_secs(3);
/// On a slow drive, the pause between looks is this many times as long as a look.
const IDLE_FACTOR: u32 = 20;
/// A copy or a save is many events.
const EVENT_DELAY: Duration = Duration::from_millis(150);

/// A file's length, its time of change, and whether it is read-only.
type Stamp = (u64, Option<SystemTime>, bool);

#[derive(Default, PartialEq)]
pub struct Snapshot {
    /// The keys are paths as plain bytes, which are quicker to hash.
    stamps: HashMap<OsString, Stamp>,
    /// A change to a link's target makes no event in the link's folder.
    has_links: bool,
}

impl Snapshot {
    /// Only those that are `required` must be there.
    pub fn of_folders(folders: &[PathBuf], required: &[PathBuf]) -> Result<Self, Error> {
        let mut snapshot = Self::default();
        for folder in folders {
            let add = |entry: io::Result<std::fs::DirEntry>| {
                let entry = entry?;
                if !is_hidden(entry.file_name().as_ref()) {
                    snapshot.add(entry.path(), entry.metadata());
                }
                Ok::<_, io::Error>(())
            };
            match folder.read_dir().and_then(|mut entries| entries.try_for_each(add)) {
                Err(error) if required.contains(folder) => return Err(Error::opening(folder, error.into())),
                _ => {}
            }
        }
        Ok(snapshot)
    }

    pub fn of_files(paths: impl IntoIterator<Item = PathBuf>) -> Self {
        let mut snapshot = Self::default();
        for path in paths {
            snapshot.add(path.clone(), path.symlink_metadata());
        }
        snapshot
    }

    fn add(&mut self, path: PathBuf, own: io::Result<Metadata>) {
        let is_link = own.as_ref().is_ok_and(Metadata::is_symlink);
        self.has_links |= is_link;
        if let Ok(found) = if is_link { path.metadata() } else { own } {
            let stamp = (found.len(), found.modified().ok(), found.permissions().readonly());
            self.stamps.insert(path.into(), if found.is_dir() { Default::default() } else { stamp });
        }
    }

    fn has_same_names(&self, other: &Self) -> bool {
        self.stamps.len() == other.stamps.len() && self.stamps.keys().all(|path| other.stamps.contains_key(path))
    }

    fn changes_in(&self, later: &Self) -> Changes {
        let touched: Vec<_> =
            later.stamps.iter().filter(|(path, stamp)| self.stamps.get(*path) != Some(stamp)).collect();
        let removed: Vec<_> = self.stamps.iter().filter(|(path, _)| !later.stamps.contains_key(*path)).collect();
        // A renamed file keeps its length and its time. Where several files have the same, that proves nothing.
        let mut names: HashMap<&Stamp, [Vec<&OsString>; 2]> = HashMap::new();
        for (path, stamp) in &removed {
            names.entry(stamp).or_default()[0].push(path);
        }
        for (path, stamp) in &touched {
            if let Some([_, new_names]) = names.get_mut(stamp).filter(|_| !self.stamps.contains_key(*path)) {
                new_names.push(path);
            }
        }
        let mut renamed = Vec::new();
        for [old_names, new_names] in names.values() {
            if let ([from], [to]) = (&old_names[..], &new_names[..]) {
                renamed.push((from.into(), to.into()));
            }
        }
        Changes { paths: touched.iter().chain(&removed).map(|(path, _)| path.into()).collect(), renamed }
    }
}

#[derive(Default)]
pub struct Changes {
    /// The files that were added, changed or removed.
    pub paths: Vec<PathBuf>,
    /// Each has its old name first.
    pub renamed: Vec<(PathBuf, PathBuf)>,
}

/// The system's events for some folders.
struct Subscription {
    _watcher: Option<RecommendedWatcher>,
    /// Whether every change will make one.
    is_complete: bool,
    folder_ids: Vec<Option<FolderId>>,
}

/// Tells a folder from one that has taken its place, which the events would not follow.
type FolderId = (Option<SystemTime>, [u64; 2]);

fn folder_ids(folders: &[PathBuf]) -> Vec<Option<FolderId>> {
    let folder_id = |found: Metadata| {
        #[cfg(unix)]
        let numbers = [std::os::unix::fs::MetadataExt::dev(&found), std::os::unix::fs::MetadataExt::ino(&found)];
        #[cfg(not(unix))]
        let numbers = [0, 0];
        (found.created().ok(), numbers)
    };
    folders.iter().map(|folder| folder.metadata().ok().map(folder_id)).collect()
}

impl Subscription {
    fn to(folders: &[PathBuf], signals: Sender<Signal>) -> Self {
        let folder_ids = folder_ids(folders);
        let watcher = notify::recommended_watcher(move |event: notify::Result<notify::Event>| {
            if !event.is_ok_and(|event| event.kind.is_access()) {
                signals.send(Signal::Look).ok();
            }
        });
        let mut watcher = watcher.ok();
        let mut watches =
            |folder| watcher.as_mut().is_some_and(|one| one.watch(folder, RecursiveMode::NonRecursive).is_ok());
        let watched = folders.iter().filter(|folder| watches(*folder)).count();
        Self { is_complete: watched == folders.len() && drives::are_local(folders), _watcher: watcher, folder_ids }
    }
}

enum Signal {
    Look,
    Stop,
}

/// Reports the files that changed with what was made of them, or, once, that a folder cannot be reached.
pub struct Watcher<T> {
    signals: Sender<Signal>,
    reports: Receiver<Result<(Changes, T), Error>>,
}

impl<T: Send + 'static> Watcher<T> {
    /// `list` is told whether files have come or gone.
    pub fn start(
        waker: &Waker,
        folders: Vec<PathBuf>,
        look: impl Fn() -> Result<Snapshot, Error> + Send + 'static,
        list: impl Fn(bool) -> Result<T, Error> + Send + 'static,
    ) -> Self {
        let ((signals, inbox), (outbox, reports), waker) = (channel(), channel(), waker.clone());
        let events = signals.clone();
        std::thread::spawn(move || {
            let mut subscription = Subscription::to(&folders, events.clone());
            // The first report is made in any case, for what happened between the listing and this look.
            let mut known = None::<Snapshot>;
            let mut was_reachable = true;
            loop {
                let began = Instant::now();
                let report = look().and_then(|now| {
                    if was_reachable && known.as_ref() == Some(&now) {
                        return Ok(None);
                    }
                    let changed = known.as_ref().map(|known| known.changes_in(&now)).unwrap_or_default();
                    let names_changed = known.as_ref().is_none_or(|known| !known.has_same_names(&now));
                    let listing = waker.guard(|| list(names_changed)).transpose()?;
                    known = Some(now);
                    Ok(listing.map(|listing| (changed, listing)))
                });
                let is_worth_reporting = std::mem::replace(&mut was_reachable, report.is_ok()) || report.is_ok();
                if let Some(report) = report.transpose().filter(|_| is_worth_reporting) {
                    outbox.send(report).ok();
                    waker.wake();
                }
                let took = began.elapsed();
                let trusts_events =
                    subscription.is_complete && was_reachable && known.as_ref().is_some_and(|known| !known.has_links);
                let pause = if trusts_events { POLL } else { POLL.max(took * IDLE_FACTOR) };
                loop {
                    match inbox.recv_timeout(pause) {
                        Ok(Signal::Look) => break thread::sleep(EVENT_DELAY.max(took * 4)),
                        Err(RecvTimeoutError::Timeout)
                            if trusts_events && folder_ids(&folders) == subscription.folder_ids => {}
                        Err(RecvTimeoutError::Timeout) => break,
                        Ok(Signal::Stop) | Err(RecvTimeoutError::Disconnected) => return,
                    }
                }
                if !was_reachable || folder_ids(&folders) != subscription.folder_ids {
                    subscription = Subscription::to(&folders, events.clone());
                }
                if inbox.try_iter().any(|signal| matches!(signal, Signal::Stop)) {
                    return;
                }
            }
        });
        Self { signals, reports }
    }

    pub fn look_now(&self) {
        self.signals.send(Signal::Look).ok();
    }

    pub fn reports(&self) -> Vec<Result<(Changes, T), Error>> {
        self.reports.try_iter().collect()
    }
}

impl<T> Drop for Watcher<T> {
    fn drop(&mut self) {
        self.signals.send(Signal::Stop).ok();
    }
}

/// A picture's name as its sidecars and its raw partner share it: `a.cr2`, `A.xmp` and `a.cr2.xmp` give the same.
pub fn family(path: &Path) -> (Option<&Path>, String) {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    (path.parent(), name.split('.').next().unwrap_or_default().to_owned())
}

#[cfg(all(test, target_os = "linux"))]
#[test]
fn a_quiet_local_folder_is_left_alone_and_one_with_links_is_polled() {
    let watch = |has_link: bool| {
        let (folder, (looks, looked)) = (tempfile::tempdir().unwrap(), channel());
        has_link.then(|| std::os::unix::fs::symlink("elsewhere.jpg", folder.path().join("a.jpg")).unwrap());
        let folders = vec![folder.path().to_owned()];
        let is_local = drives::are_local(&folders);
        let watched = folders.clone();
        let look = move || Snapshot::of_folders(&folders, &[]).inspect(|_| _ = looks.send(()));
        let watcher = Watcher::start(&Waker::default(), watched, look, |_| Ok(()));
        looked.recv().unwrap();
        (folder, watcher, looked, is_local)
    };
    let ((folder, _plain, plain_looks, is_local), (_folder, _linked, linked_looks, _)) = (watch(false), watch(true));
    let patience = Duration::from_secs(60);
    for _ in 0..2 {
        linked_looks.recv_timeout(patience).unwrap();
    }
    assert_eq!(plain_looks.try_recv().is_err(), is_local);
    std::fs::write(folder.path().join("b.jpg"), "").unwrap();
    plain_looks.recv_timeout(patience).unwrap();
}
