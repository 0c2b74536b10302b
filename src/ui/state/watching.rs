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

use eframe::egui::Context;
use notify::{RecommendedWatcher, RecursiveMode, Watcher as _};

use super::drives;
use crate::photo::Error;
use crate::photo::folder::is_hidden;

const POLL: Duration = Duration::from_secs(3);
/// On a slow drive, the pause between looks is this many times as long as a look.
const IDLE_FACTOR: u32 = 20;
/// A copy or a save is many events.
const SETTLE: Duration = Duration::from_millis(150);

#[derive(Default, PartialEq)]
pub struct Snapshot {
    /// Each entry's length, time of change, and whether it is read-only. Bytes are quicker to hash than a path.
    stamps: HashMap<OsString, (u64, Option<SystemTime>, bool)>,
    /// A change to a link's target makes no event in the link's folder.
    has_links: bool,
}

impl Snapshot {
    /// Only those that are `required` must be there.
    pub fn of_folders(folders: &[PathBuf], required: &[PathBuf]) -> Result<Self, Error> {
        let mut snapshot = Self::default();
        for folder in folders {
            let add = |entry: io::Result<std::fs::DirEntry>| {
                let entry = Some(entry?).filter(|entry| !is_hidden(entry.file_name().as_ref()));
                entry.into_iter().for_each(|entry| snapshot.add(entry.path(), entry.metadata()));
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
        paths.into_iter().for_each(|path| snapshot.add(path.clone(), path.symlink_metadata()));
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

    /// What was added, changed or removed.
    fn differences(&self, later: &Self) -> Vec<PathBuf> {
        let touched = later.stamps.iter().filter(|(path, stamp)| self.stamps.get(*path) != Some(stamp));
        let removed = self.stamps.iter().filter(|(path, _)| !later.stamps.contains_key(*path));
        touched.chain(removed).map(|(path, _)| path.into()).collect()
    }
}

/// The system's events for some folders.
struct Subscription {
    _watcher: Option<RecommendedWatcher>,
    /// Whether every change will make one.
    is_complete: bool,
    identities: Vec<Option<Identity>>,
}

/// Tells a folder from one that has taken its place, which the events would not follow.
type Identity = (Option<SystemTime>, [u64; 2]);

fn identities(folders: &[PathBuf]) -> Vec<Option<Identity>> {
    let identity = |found: Metadata| {
        #[cfg(unix)]
        let numbers = [std::os::unix::fs::MetadataExt::dev(&found), std::os::unix::fs::MetadataExt::ino(&found)];
        #[cfg(not(unix))]
        let numbers = [0, 0];
        (found.created().ok(), numbers)
    };
    folders.iter().map(|folder| folder.metadata().ok().map(identity)).collect()
}

impl Subscription {
    fn to(folders: &[PathBuf], signals: Sender<Signal>) -> Self {
        let identities = identities(folders);
        let watcher = notify::recommended_watcher(move |event: notify::Result<notify::Event>| {
            if !event.is_ok_and(|event| event.kind.is_access()) {
                signals.send(Signal::Look).ok();
            }
        });
        let mut watcher = watcher.ok();
        let mut watches =
            |folder| watcher.as_mut().is_some_and(|one| one.watch(folder, RecursiveMode::NonRecursive).is_ok());
        let watched = folders.iter().filter(|folder| watches(*folder)).count();
        Self { is_complete: watched == folders.len() && drives::are_local(folders), _watcher: watcher, identities }
    }
}

enum Signal {
    Look,
    Stop,
}

/// Reports the files that changed with what was made of them, or, once, that a folder cannot be reached.
pub struct Watcher<T> {
    signals: Sender<Signal>,
    reports: Receiver<Result<(Vec<PathBuf>, T), Error>>,
}

impl<T: Send + 'static> Watcher<T> {
    /// `list` is told whether files have come or gone.
    pub fn start(
        ctx: &Context,
        folders: Vec<PathBuf>,
        look: impl Fn() -> Result<Snapshot, Error> + Send + 'static,
        list: impl Fn(bool) -> Result<T, Error> + Send + 'static,
    ) -> Self {
        let ((signals, inbox), (outbox, reports), ctx) = (channel(), channel(), ctx.clone());
        let events = signals.clone();
        super::workers::spawn(move || {
            let mut subscription = Subscription::to(&folders, events.clone());
            // The first report is made in any case, for what happened between the listing and this look.
            let (mut known, mut was_reachable) = (None::<Snapshot>, true);
            loop {
                let began = Instant::now();
                let report = look().and_then(|now| {
                    if was_reachable && known.as_ref() == Some(&now) {
                        return Ok(None);
                    }
                    let changed = known.as_ref().map(|known| known.differences(&now)).unwrap_or_default();
                    let listing = list(known.as_ref().is_none_or(|known| !known.has_same_names(&now)))?;
                    known = Some(now);
                    Ok(Some((changed, listing)))
                });
                let is_news = std::mem::replace(&mut was_reachable, report.is_ok()) || report.is_ok();
                if let Some(report) = report.transpose().filter(|_| is_news) {
                    outbox.send(report).ok();
                    ctx.request_repaint();
                }
                let took = began.elapsed();
                let trusts_events =
                    subscription.is_complete && was_reachable && known.as_ref().is_some_and(|known| !known.has_links);
                let pause = if trusts_events { POLL } else { POLL.max(took * IDLE_FACTOR) };
                loop {
                    match inbox.recv_timeout(pause) {
                        Ok(Signal::Look) => break thread::sleep(SETTLE.max(took * 4)),
                        Err(RecvTimeoutError::Timeout)
                            if trusts_events && identities(&folders) == subscription.identities => {}
                        Err(RecvTimeoutError::Timeout) => break,
                        Ok(Signal::Stop) | Err(RecvTimeoutError::Disconnected) => return,
                    }
                }
                if !was_reachable || identities(&folders) != subscription.identities {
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

    pub fn reports(&self) -> Vec<Result<(Vec<PathBuf>, T), Error>> {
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
        let (is_local, watched) = (drives::are_local(&folders), folders.clone());
        let look = move || Snapshot::of_folders(&folders, &[]).inspect(|_| _ = looks.send(()));
        let watcher = Watcher::start(&Context::default(), watched, look, |_| Ok(()));
        looked.recv().unwrap();
        (folder, watcher, looked, is_local)
    };
    let ((folder, _plain, plain_looks, is_local), (_folder, _linked, linked_looks, _)) = (watch(false), watch(true));
    let patience = Duration::from_secs(60);
    (0..2).for_each(|_| linked_looks.recv_timeout(patience).unwrap());
    assert_eq!(plain_looks.try_recv().is_err(), is_local);
    std::fs::write(folder.path().join("b.jpg"), "").unwrap();
    plain_looks.recv_timeout(patience).unwrap();
}
