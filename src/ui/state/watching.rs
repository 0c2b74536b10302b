//! Notices what others do to the open folders, the templates and the code files.
//!
//! The system's events only say when to look. Network drives send none for other machines' changes, so the
//! folders are also looked at every few seconds, and what changed is found by comparing the two looks.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, Instant, SystemTime};
use std::{io, thread};

use eframe::egui::Context;
use notify::{RecursiveMode, Watcher as _};

use crate::photo::Error;
use crate::photo::folder::is_hidden;

const POLL: Duration = Duration::from_secs(3);
/// On a slow drive, the pause between looks is this many times as long as a look.
const IDLE_FACTOR: u32 = 20;
/// A copy or a save is many events.
const SETTLE: Duration = Duration::from_millis(150);

/// Each entry's length, time of change, and whether it is read-only.
#[derive(Default, PartialEq)]
pub struct Snapshot(HashMap<PathBuf, (u64, Option<SystemTime>, bool)>);

impl Snapshot {
    /// Only those that are `required` must be there.
    pub fn of_folders(folders: &[PathBuf], required: &[PathBuf]) -> Result<Self, Error> {
        let mut snapshot = Self::default();
        for folder in folders {
            let entries = folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
            match entries as io::Result<Vec<PathBuf>> {
                Ok(paths) => snapshot.0.extend(Self::of_files(paths.into_iter().filter(|path| !is_hidden(path))).0),
                Err(error) if required.contains(folder) => return Err(Error::opening(folder, error.into())),
                Err(_) => {}
            }
        }
        Ok(snapshot)
    }

    pub fn of_files(paths: impl IntoIterator<Item = PathBuf>) -> Self {
        let stamped = |path: PathBuf| {
            let found = path.metadata().ok()?;
            let stamp = (found.len(), found.modified().ok(), found.permissions().readonly());
            Some((path, if found.is_dir() { Default::default() } else { stamp }))
        };
        Self(paths.into_iter().filter_map(stamped).collect())
    }

    fn has_same_names(&self, other: &Self) -> bool {
        self.0.len() == other.0.len() && self.0.keys().all(|path| other.0.contains_key(path))
    }

    /// What was added, changed or removed.
    fn differences(&self, later: &Self) -> Vec<PathBuf> {
        let touched = later.0.iter().filter(|(path, stamp)| self.0.get(*path) != Some(stamp));
        touched
            .chain(self.0.iter().filter(|(path, _)| !later.0.contains_key(*path)))
            .map(|(path, _)| path.clone())
            .collect()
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
        thread::spawn(move || {
            let _witness = crate::system::crash::Witness;
            let _events = subscribe(&folders, events);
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
                match inbox.recv_timeout(POLL.max(took * IDLE_FACTOR)) {
                    Ok(Signal::Look) => thread::sleep(SETTLE.max(took * 4)),
                    Err(RecvTimeoutError::Timeout) => {}
                    Ok(Signal::Stop) | Err(RecvTimeoutError::Disconnected) => return,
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

/// Nothing where the system has no events to give; polling then does all the work.
fn subscribe(folders: &[PathBuf], signals: Sender<Signal>) -> Option<impl Sized + use<>> {
    let mut watcher = notify::recommended_watcher(move |event: notify::Result<notify::Event>| {
        if !event.is_ok_and(|event| event.kind.is_access()) {
            signals.send(Signal::Look).ok();
        }
    })
    .ok()?;
    folders.iter().for_each(|folder| drop(watcher.watch(folder, RecursiveMode::NonRecursive)));
    Some(watcher)
}

/// A picture's name as its sidecars and its raw partner share it: `a.cr2`, `A.xmp` and `a.cr2.xmp` give the same.
pub fn family(path: &Path) -> (Option<&Path>, String) {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    (path.parent(), name.split('.').next().unwrap_or_default().to_owned())
}
