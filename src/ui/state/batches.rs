//! Runs batches and exports in the background, one after another, and keeps what each has to report.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use eframe::egui::Context;

use super::listing::Files;
use super::task::Progress;
use super::workers::{Queue, locked};
use crate::editing::batch::{MetadataDiff, Work};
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

pub struct Job {
    pub title: String,
    pub total: usize,
    pub run: Box<dyn FnOnce(&Running) -> Report + Send>,
}

#[derive(Default)]
pub struct Running {
    pub total: usize,
    pub progress: Progress,
    /// The pictures that have been saved since the window last looked.
    saved: Mutex<Vec<PathBuf>>,
}

#[derive(Default)]
pub struct Report {
    pub title: String,
    /// What was done, in words.
    pub summary: String,
    pub failures: Vec<(PathBuf, String)>,
    pub notes: Vec<(PathBuf, String)>,
    /// How many were not reached because of Cancel.
    pub left: usize,
    /// The same batch for the pictures that it did not get done.
    pub remainder: Option<Plan>,
}

pub struct Batches {
    waiting: VecDeque<Job>,
    pub running: Option<(String, Arc<Running>)>,
    /// Those that have more to say than a count, until they are dismissed.
    pub reports: Vec<Report>,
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
        !(self.failures.is_empty() && self.notes.is_empty() && self.left == 0)
    }
}

impl Approved {
    /// Returns whether the picture was written, and the batch's notes on it.
    fn save(&self, at: usize, journal: &Journal, vocabularies: &Vocabularies) -> Result<(bool, Vec<String>), String> {
        let (target, cause) = (&self.plan.targets[at], |error: Error| error.cause.to_string());
        let photo = target.open().map_err(cause)?;
        let intent = (self.plan.work)(&photo, target.place);
        let (diff, mut edit) = (MetadataDiff::of(&photo, &intent.edit), intent.edit);
        if diff.differences.is_empty() {
            return Ok((false, intent.notes));
        }
        if self.fingerprints.get(at).is_some_and(|seen| *seen != Some(diff.fingerprint())) {
            return Err(tr!("batch-changed-since"));
        }
        edit.expect_as_in(&photo.metadata);
        let keywords = diff.differences.iter().filter(|one| one.property == property!("keywords"));
        edit.keyword_paths =
            keywords.flat_map(|one| &one.new).flat_map(|new| vocabularies.keyword_paths(new.items())).collect();
        pair::update(&target.path, target.raw.as_deref(), &edit, self.options, journal).map_err(cause)?;
        Ok((true, intent.notes))
    }

    pub fn into_job(self, journal_folder: PathBuf, vocabularies: Arc<Vocabularies>) -> Job {
        let (title, total) = (self.plan.title.clone(), self.plan.targets.len());
        Job { title, total, run: Box::new(move |running| self.run(&journal_folder, running, &vocabularies)) }
    }

    fn run(self, journal_folder: &Path, running: &Running, vocabularies: &Vocabularies) -> Report {
        let (journal, targets) =
            (Journal::new(journal_folder, self.plan.title.clone(), self.plan.undoes), &self.plan.targets);
        let outcomes = running.progress.in_parallel(SAVERS, targets.len(), |at| {
            let outcome = self.save(at, &journal, vocabularies);
            locked(&running.saved).extend(matches!(outcome, Ok((true, _))).then(|| targets[at].path.clone()));
            outcome
        });
        let (mut report, mut saved) = (Report { left: targets.len() - outcomes.len(), ..Report::default() }, 0);
        let (mut remainder, unreached) = (Vec::new(), &targets[outcomes.len()..]);
        for (target, outcome) in targets.iter().zip(outcomes) {
            match outcome {
                Ok((is_saved, notes)) => {
                    saved += usize::from(is_saved);
                    report.notes.extend(notes.into_iter().map(|note| (target.path.clone(), note)));
                }
                Err(cause) => {
                    report.failures.push((target.path.clone(), cause));
                    remainder.push(target.clone());
                }
            }
        }
        remainder.extend_from_slice(unreached);
        let remainder = (!remainder.is_empty()).then(|| Plan { targets: Arc::new(remainder), ..self.plan.clone() });
        Report { summary: tr!("saved-count", count = saved), remainder, ..report }
    }
}

impl Batches {
    pub fn new(ctx: &Context) -> Self {
        Self { waiting: VecDeque::new(), running: None, reports: Vec::new(), queue: Queue::new(ctx) }
    }

    pub fn is_busy(&self) -> bool {
        self.running.is_some() || !self.waiting.is_empty()
    }

    pub fn add(&mut self, job: Job) {
        self.waiting.push_back(job);
    }

    pub fn dismiss(&mut self, report: usize) {
        if report < self.reports.len() {
            self.reports.remove(report);
        }
    }

    /// For when the drafts that a batch builds on have been saved.
    pub fn start_next(&mut self) {
        if let Some(Job { title, total, run }) = self.waiting.pop_front_if(|_| self.running.is_none()) {
            let running = Arc::new(Running { total, ..Running::default() });
            self.running = Some((title.clone(), Arc::clone(&running)));
            self.queue.submit(move || Report { title, ..run(&running) });
        }
    }

    /// The saves that have begun are finished.
    pub fn cancel(&self) {
        self.running.iter().for_each(|(_, running)| running.progress.cancel());
    }

    /// The pictures that have been saved since the last call, and the report of a batch that has ended.
    pub fn collect(&mut self) -> (Vec<PathBuf>, Option<Report>) {
        let report = self.queue.finished().pop();
        let saved = self.running.as_ref().map(|(_, running)| std::mem::take(&mut *locked(&running.saved)));
        self.running.take_if(|_| report.is_some());
        (saved.unwrap_or_default(), report)
    }
}

impl Drop for Batches {
    fn drop(&mut self) {
        self.cancel();
    }
}
