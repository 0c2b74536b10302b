//! Runs jobs in the background, one after another. Each is stored first, so waiting for its turn risks nothing.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use super::{Environment, Job, JobError, Observer, Outcome, Plan, Report, Runner, StoredJob, Target};
use crate::background::{Progress, Queue, Waker, catch_panic, locked};
use crate::store::{AppDirs, StoreError};

/// The plan that the user has seen, with its fingerprint of each target.
type Previewed = (Arc<dyn Plan>, Vec<Option<u64>>);

pub struct Submission {
    pub job: Job,
    pub previewed: Option<Previewed>,
    /// The file of the job that this one goes on with.
    pub stored: Option<StoredJob>,
    /// The draft that holds the same text, and is no longer needed once the job is stored.
    pub draft: Option<u64>,
}

/// A job that has ended. Its file stays for as long as it has a remainder.
pub struct Finished {
    pub report: Report,
    pub stored: Option<StoredJob>,
}

/// What has happened since the last look.
#[derive(Default)]
pub struct LaneEvents {
    pub stored_drafts: Vec<u64>,
    pub saved_pictures: Vec<PathBuf>,
    pub finished: Vec<Finished>,
    pub errors: Vec<StoreError>,
}

pub struct Active {
    pub title: String,
    pub total: usize,
    pub progress: Progress,
    saved: Mutex<Vec<PathBuf>>,
}

enum Stored {
    Ready(Box<Submission>, Option<StoreError>),
    Found(Vec<Finished>, Vec<StoreError>),
}

pub struct Lane {
    home: AppDirs,
    storing: Queue<Stored>,
    /// How many of the jobs are being stored.
    unstored: usize,
    waiting: VecDeque<Submission>,
    active: Option<Arc<Active>>,
    running: Queue<Finished>,
}

struct SavedPictures<'a>(&'a Active);

impl Observer for SavedPictures<'_> {
    fn take_result(&mut self, target: Option<&Target>, result: &Result<Outcome, JobError>) {
        if result.as_ref().is_ok_and(Outcome::is_changed) {
            locked(&self.0.saved).extend(target.map(|target| target.path.clone()));
        }
    }
}

impl Submission {
    pub fn new(job: Job) -> Self {
        Self { job, previewed: None, stored: None, draft: None }
    }

    fn store(&mut self, home: &AppDirs) -> Result<(), StoreError> {
        let stored = match self.stored.take() {
            Some(stored) => stored,
            None => StoredJob::reserve(home)?,
        };
        self.stored.insert(stored).write(&self.job)
    }

    fn run(self, environment: &Environment, active: &Active) -> Finished {
        let Self { job, previewed, mut stored, .. } = self;
        let run = || -> Result<Report, JobError> {
            let (plan, previewed) = match previewed {
                Some(previewed) => previewed,
                None => (job.prepare(environment, &Progress::default())?, Vec::new()),
            };
            let progress = &active.progress;
            let stored = stored.as_ref();
            let runner = Runner { environment, progress, previewed: &previewed, is_dry_run: false, stored };
            Ok(runner.run(&job, &*plan, &mut SavedPictures(active)))
        };
        let result = catch_panic(run).unwrap_or_else(|panicked| Err(panicked.into()));
        let mut report = result.unwrap_or_else(|error| {
            log::warn!("{} cannot begin: {}", job.operation.name(), error.for_log());
            Report::failed(&job, error)
        });
        let kept = match (&report.remainder, &stored) {
            (Some(remainder), Some(stored)) => stored.write(remainder),
            _ => stored.take().map_or(Ok(()), StoredJob::remove),
        };
        report.failures.extend(kept.err().map(|error| (None, error.into())));
        Finished { report, stored }
    }
}

impl Lane {
    pub fn new(waker: &Waker, home: AppDirs) -> Self {
        let storing = Queue::new(waker);
        let running = Queue::new(waker);
        Self { home, storing, unstored: 0, waiting: VecDeque::new(), active: None, running }
    }

    /// Looks for the jobs that an earlier process left. They are reported as finished, with a remainder.
    pub fn find_unfinished(&mut self) {
        let home = self.home.clone();
        self.storing.submit(move || {
            let mut errors = Vec::new();
            let interrupted = |(stored, job): (StoredJob, Job)| Finished {
                report: Report {
                    title: job.title.clone(),
                    unreached: stored.items_left(&job),
                    remainder: Some(job),
                    ..Report::default()
                },
                stored: Some(stored),
            };
            Stored::Found(StoredJob::unfinished(&home, &mut errors).into_iter().map(interrupted).collect(), errors)
        });
    }

    /// Gives up what is left of a job.
    pub fn discard(&mut self, stored: StoredJob) {
        self.storing.submit(move || Stored::Found(Vec::new(), stored.remove().err().into_iter().collect()));
    }

    pub fn submit(&mut self, mut submission: Submission) {
        let home = self.home.clone();
        self.unstored += 1;
        self.storing.submit(move || {
            let error = submission.store(&home).err();
            Stored::Ready(Box::new(submission), error)
        });
    }

    pub fn is_busy(&self) -> bool {
        self.unstored > 0 || !self.waiting.is_empty() || self.active.is_some()
    }

    pub fn active(&self) -> Option<&Active> {
        self.active.as_deref()
    }

    /// Starts the next job, unless one is running. The caller first lets the saves finish that a job builds on.
    pub fn start_next(&mut self, environment: impl FnOnce() -> Environment) {
        let Some(submission) = self.waiting.pop_front_if(|_| self.active.is_none()) else { return };
        let title = submission.job.title.clone();
        let total = submission.job.targets.len();
        let active = Arc::new(Active { title, total, progress: Progress::default(), saved: Mutex::default() });
        self.active = Some(Arc::clone(&active));
        let environment = environment();
        self.running.submit(move || submission.run(&environment, &active));
    }

    /// The items that have begun are finished, and the others become the job's remainder.
    pub fn cancel(&self) {
        if let Some(active) = &self.active {
            active.progress.cancel();
        }
    }

    pub fn take_events(&mut self) -> LaneEvents {
        let mut events = LaneEvents::default();
        for stored in self.storing.finished() {
            match stored {
                Stored::Ready(submission, error) => {
                    self.unstored -= 1;
                    events.stored_drafts.extend(submission.draft.filter(|_| error.is_none()));
                    events.errors.extend(error);
                    self.waiting.push_back(*submission);
                }
                Stored::Found(finished, errors) => {
                    events.finished.extend(finished);
                    events.errors.extend(errors);
                }
            }
        }
        if !self.storing.is_busy() {
            self.unstored = 0;
        }
        events.finished.extend(self.running.finished());
        if let Some(active) = &self.active {
            events.saved_pictures = std::mem::take(&mut *locked(&active.saved));
        }
        if !self.running.is_busy() {
            self.active = None;
        }
        events
    }
}

impl Drop for Lane {
    fn drop(&mut self) {
        self.cancel();
    }
}
