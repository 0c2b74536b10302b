//! Runs batches in the background, one after another, and keeps what each has to report.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use eframe::egui::Context;

use super::listing::Files;
use super::workers::{Queue, locked};
use crate::desk::batch::{Forecast, Work};
use crate::i18n::tr;
use crate::photo::journal::Journal;
use crate::photo::{Error, Photo, SaveOptions, pair};
use crate::standard::property;
use crate::vocab::Vocabularies;

/// More than there are cores, since each spends much of its time waiting for the disk.
const SAVERS: usize = 4;

#[derive(Clone)]
pub struct Target {
    pub path: PathBuf,
    pub raw: Option<PathBuf>,
    /// In the batch as it was first planned, so that a retry gets the same sequence number.
    pub place: usize,
}

#[derive(Clone)]
pub struct Plan {
    /// As the history will name it.
    pub title: String,
    pub targets: Arc<Vec<Target>>,
    pub work: Work,
    pub undoes: Option<u64>,
}

/// A plan that the user has seen and agreed to.
pub struct Approved {
    pub plan: Plan,
    /// Of what the preview showed for each picture.
    pub fingerprints: Vec<Option<u64>>,
    pub options: SaveOptions,
}

#[derive(Default)]
pub struct Progress {
    pub total: usize,
    pub done: AtomicUsize,
    is_cancelled: AtomicBool,
    /// Since the window last looked.
    saved: Mutex<Vec<PathBuf>>,
}

pub struct Report {
    pub plan: Plan,
    pub saved: usize,
    pub failures: Vec<(Target, String)>,
    pub notes: Vec<(PathBuf, String)>,
    /// After Cancel.
    pub left: Vec<Target>,
}

pub struct Batches {
    waiting: VecDeque<Approved>,
    pub running: Option<(String, Arc<Progress>)>,
    /// Those that have more to say than a count, until they are dismissed.
    pub reports: Vec<Report>,
    journal_folder: PathBuf,
    queue: Queue<Report>,
}

impl Target {
    pub fn open(&self) -> Result<Photo, Error> {
        pair::open(&self.path, self.raw.as_deref())
    }

    pub fn all(files: &Files, ids: &[u32]) -> Arc<Vec<Self>> {
        let target = |(place, id): (usize, &u32)| {
            let path = files.pictures[*id as usize].clone();
            Self { raw: files.raws.get(&path).cloned(), path, place }
        };
        Arc::new(ids.iter().enumerate().map(target).collect())
    }
}

impl Report {
    pub fn has_more_to_say(&self) -> bool {
        !(self.failures.is_empty() && self.notes.is_empty() && self.left.is_empty())
    }

    /// The same batch for the pictures that it did not get done.
    pub fn remainder(&self) -> Plan {
        let targets = self.failures.iter().map(|(target, _)| target).chain(&self.left).cloned().collect();
        Plan { targets: Arc::new(targets), ..self.plan.clone() }
    }
}

impl Approved {
    /// Returns whether the picture was written, and the batch's notes on it.
    fn save(&self, at: usize, journal: &Journal, vocabularies: &Vocabularies) -> Result<(bool, Vec<String>), String> {
        let (target, cause) = (&self.plan.targets[at], |error: Error| error.cause.to_string());
        let photo = target.open().map_err(cause)?;
        let intent = (self.plan.work)(&photo, target.place);
        let (forecast, mut edit) = (Forecast::of(&photo, &intent.edit), intent.edit);
        if forecast.differences.is_empty() {
            return Ok((false, intent.notes));
        }
        if self.fingerprints.get(at).is_some_and(|seen| *seen != Some(forecast.fingerprint())) {
            return Err(tr!("batch-changed-since"));
        }
        edit.expect_as_in(&photo.metadata);
        let keywords = forecast.differences.iter().filter(|one| one.property == property("keywords"));
        edit.keyword_paths =
            keywords.flat_map(|one| &one.new).flat_map(|new| vocabularies.keyword_paths(new.items())).collect();
        pair::update(&target.path, target.raw.as_deref(), &edit, self.options, journal).map_err(cause)?;
        Ok((true, intent.notes))
    }

    fn run(self, journal_folder: &Path, progress: &Progress, vocabularies: &Vocabularies) -> Report {
        let (journal, next) =
            (Journal::new(journal_folder, self.plan.title.clone(), self.plan.undoes), AtomicUsize::new(0));
        let report =
            Report { plan: self.plan.clone(), saved: 0, failures: Vec::new(), notes: Vec::new(), left: Vec::new() };
        let report = Mutex::new(report);
        let saver = || {
            while !progress.is_cancelled.load(Ordering::Relaxed) {
                let at = next.fetch_add(1, Ordering::Relaxed);
                let Some(target) = self.plan.targets.get(at) else { return };
                match self.save(at, &journal, vocabularies) {
                    Ok((is_saved, notes)) => {
                        let mut report = locked(&report);
                        report.saved += usize::from(is_saved);
                        report.notes.extend(notes.into_iter().map(|note| (target.path.clone(), note)));
                        locked(&progress.saved).extend(is_saved.then(|| target.path.clone()));
                    }
                    Err(cause) => locked(&report).failures.push((target.clone(), cause)),
                }
                progress.done.fetch_add(1, Ordering::Relaxed);
            }
        };
        std::thread::scope(|scope| (0..SAVERS).for_each(|_| drop(scope.spawn(saver))));
        let mut report = report.into_inner().unwrap_or_else(std::sync::PoisonError::into_inner);
        report.failures.sort_by_key(|(target, _)| target.place);
        report.notes.sort();
        report.left = self.plan.targets.iter().skip(next.into_inner()).cloned().collect();
        report
    }
}

impl Batches {
    pub fn new(ctx: &Context, journal_folder: PathBuf) -> Self {
        Self { waiting: VecDeque::new(), running: None, reports: Vec::new(), journal_folder, queue: Queue::new(ctx) }
    }

    pub fn is_busy(&self) -> bool {
        self.running.is_some() || !self.waiting.is_empty()
    }

    pub fn add(&mut self, approved: Approved) {
        self.waiting.push_back(approved);
    }

    pub fn dismiss(&mut self, report: usize) {
        if report < self.reports.len() {
            self.reports.remove(report);
        }
    }

    /// For when the drafts that a batch builds on have been saved.
    pub fn start_next(&mut self, vocabularies: &Arc<Vocabularies>) {
        if let Some(approved) = self.waiting.pop_front_if(|_| self.running.is_none()) {
            let progress = Arc::new(Progress { total: approved.plan.targets.len(), ..Progress::default() });
            self.running = Some((approved.plan.title.clone(), Arc::clone(&progress)));
            let (folder, vocabularies) = (self.journal_folder.clone(), Arc::clone(vocabularies));
            self.queue.submit(move || approved.run(&folder, &progress, &vocabularies));
        }
    }

    /// The saves that have begun are finished.
    pub fn cancel(&self) {
        self.running.iter().for_each(|(_, progress)| progress.is_cancelled.store(true, Ordering::Relaxed));
    }

    /// The pictures that have been saved since the last call, and the report of a batch that has ended.
    pub fn collect(&mut self) -> (Vec<PathBuf>, Option<Report>) {
        let report = self.queue.finished().pop();
        let saved = self.running.as_ref().map(|(_, progress)| std::mem::take(&mut *locked(&progress.saved)));
        self.running.take_if(|_| report.is_some());
        (saved.unwrap_or_default(), report)
    }
}

impl Drop for Batches {
    fn drop(&mut self) {
        self.cancel();
    }
}
