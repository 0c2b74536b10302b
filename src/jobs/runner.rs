//! The one runner. The command line calls it directly, and the window through a [`Lane`](super::Lane).

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use log::Level;
use rayon::prelude::*;

use super::resuming::AlreadySaved;
use super::{Environment, Job, JobError, Outcome, Plan, Running, StoredJob, Target};
use crate::background::{Progress, catch_panic};
use crate::photo::journal::{self, Journal};

/// Results are held for this many items at a time, so memory does not grow with the job.
const CHUNK: usize = 256;

pub struct Runner<'a> {
    pub environment: &'a Environment,
    pub progress: &'a Progress,
    /// For each target, the fingerprint of the preview that the user agreed to. This is empty without a preview.
    pub previewed: &'a [Option<u64>],
    pub is_dry_run: bool,
    /// The file that lets the job go on after a crash.
    pub stored: Option<&'a StoredJob>,
}

/// Follows a job while it runs.
pub trait Observer: Sync {
    /// This is called on any thread, as soon as an item has ended.
    fn item_ended(&self) {}

    /// This is called for each item in order. What belongs to all of them comes before and after, without a target.
    fn take_result(&mut self, target: Option<&Target>, result: &Result<Outcome, JobError>);
}

#[derive(Default)]
pub struct Report {
    pub title: String,
    /// What was done, in words.
    pub summary: String,
    pub changed: usize,
    pub unchanged: usize,
    pub written: usize,
    /// A failure that concerns no single picture has no path.
    pub failures: Vec<(Option<PathBuf>, JobError)>,
    pub warnings: Vec<(Option<PathBuf>, String)>,
    /// How many items were not reached, because the job was cancelled or the program ended.
    pub unreached: usize,
    /// The job that does what this one did not get done.
    pub remainder: Option<Job>,
    /// The batch that was begun for a stored job or an undo.
    pub batch: Option<u64>,
}

impl Report {
    pub fn has_more_to_say(&self) -> bool {
        !self.failures.is_empty() || !self.warnings.is_empty() || self.unreached > 0
    }

    /// Returns the report of a job that could not begin.
    pub fn failed(job: &Job, error: JobError) -> Self {
        Self {
            title: job.title.clone(),
            failures: vec![(None, error)],
            remainder: Some(job.clone()),
            ..Self::default()
        }
    }

    fn add(&mut self, target: Option<&Target>, result: Result<Outcome, JobError>) {
        let path = target.map(|target| target.path.clone());
        match result {
            Ok(outcome) => {
                if outcome.is_changed() {
                    self.changed += 1;
                } else if target.is_some() {
                    self.unchanged += 1;
                }
                self.written += outcome.written.len();
                let warnings = outcome.warnings.into_iter().chain(outcome.format_warnings);
                self.warnings.extend(warnings.map(|warning| (path.clone(), warning)));
            }
            Err(error) => {
                self.written += error.written().len();
                self.failures.push((path, error));
            }
        }
    }
}

/// What the items of one run share.
struct Run<'a> {
    job: &'a Job,
    plan: &'a dyn Plan,
    running: Running<'a>,
    already_saved: AlreadySaved,
    /// The places of the items that an interrupted export has done.
    done_places: HashSet<usize>,
}

impl Runner<'_> {
    pub fn run(&self, job: &Job, plan: &dyn Plan, observer: &mut dyn Observer) -> Report {
        let name = job.operation.name();
        log::log!(self.log_level(Level::Info), "{name} begins, with {} pictures", job.targets.len());
        let mut job = job.clone();
        let mut report = Report { title: job.title.clone(), ..Report::default() };
        let (journal, already_saved) = match self.begin(&mut job) {
            Ok(begun) => begun,
            Err(error) => {
                self.hand_over(&job, None, Err(error), observer, &mut report);
                return Report { remainder: Some(job), ..report };
            }
        };
        let running = Running {
            environment: self.environment,
            permissions: job.permissions,
            journal: &journal,
            is_dry_run: self.is_dry_run,
        };
        if self.previewed.is_empty() && !plan.warnings().is_empty() {
            let outcome = Outcome { warnings: plan.warnings().to_vec(), ..Outcome::default() };
            self.hand_over(&job, None, Ok(outcome), observer, &mut report);
        }
        let done_places = self.stored.map(StoredJob::done_places).unwrap_or_default();
        let run = Run { job: &job, plan, running, already_saved, done_places };
        let left_over = self.run_items(&run, observer, &mut report);
        if report.unreached == 0 {
            let mut result = catch_panic(|| plan.finish(&run.running)).unwrap_or_else(|panicked| Err(panicked.into()));
            // Until an undo is marked as finished, the next one continues it.
            if job.undoes().is_some() && left_over.is_empty() && result.is_ok() && !self.is_dry_run {
                result = journal.finish_undo().map_err(JobError::Journal).and(result);
            }
            self.hand_over(&job, None, result, observer, &mut report);
        }
        log::log!(
            self.log_level(Level::Info),
            "{name} ends: {} saved, {} files written, {} failed, {} not reached",
            report.changed,
            report.written,
            report.failures.len(),
            report.unreached
        );
        report.summary = plan.summary(report.changed, report.written);
        report.batch = job.batch;
        report.remainder = remainder(job, left_over, &report);
        report
    }

    /// A dry run writes nothing, not even to the log file.
    fn log_level(&self, usual: Level) -> Level {
        if self.is_dry_run { Level::Debug } else { usual }
    }

    /// Gives a result to the log, the observer and the report.
    fn hand_over(
        &self,
        job: &Job,
        target: Option<&Target>,
        result: Result<Outcome, JobError>,
        observer: &mut dyn Observer,
        report: &mut Report,
    ) {
        let name = job.operation.name();
        match (&result, target) {
            (Ok(_), Some(target)) => log::debug!("{name} has done {}", target.path.display()),
            (Ok(_), None) => {}
            (Err(error), Some(target)) => {
                let path = target.path.display();
                log::log!(self.log_level(Level::Warn), "{name} failed for {path}: {}", error.for_log());
            }
            (Err(error), None) => log::log!(self.log_level(Level::Warn), "{name} failed: {}", error.for_log()),
        }
        observer.take_result(target, &result);
        report.add(target, result);
    }

    /// A stored job learns of its batch before any picture is saved, so that it can tell later which ones were.
    fn begin(&self, job: &mut Job) -> Result<(Journal, AlreadySaved), JobError> {
        let folder = self.environment.home.journal();
        // What is added to a batch that has been undone could never be undone itself, so the rest gets a new one.
        job.batch.take_if(|id| journal::Undo::of(&folder, *id).is_some_and(|undo| undo.batch.is_undone));
        if let Some(id) = job.batch {
            let journal = Journal::reopen(&folder, id).map_err(JobError::Journal)?;
            let done = AlreadySaved::of(&journal).map_err(JobError::Journal)?;
            return Ok((journal, done));
        }
        let journal = Journal::new(&folder, job.title.clone(), job.undoes());
        // An undo is recorded even if it saves nothing, so that the next one continues it.
        let needs_batch = job.undoes().is_some() || (self.stored.is_some() && job.edits_pictures());
        if needs_batch && !self.is_dry_run {
            job.batch = Some(journal.id().map_err(JobError::Journal)?);
        }
        if let Some(stored) = self.stored {
            stored.write(job)?;
        }
        Ok((journal, AlreadySaved::default()))
    }

    fn run_item(&self, run: &Run, target: &Target, previewed: Option<u64>) -> Result<Outcome, JobError> {
        if run.already_saved.contains(&target.path) || run.done_places.contains(&target.place) {
            run.plan.skip(target, &run.running)?;
            return Ok(Outcome::default());
        }
        run.already_saved.take_back_raw(target, &run.running)?;
        let outcome = run.plan.run(target, previewed, &run.running)?;
        if let Some(stored) = self.stored
            && !run.job.edits_pictures()
            && !outcome.written.is_empty()
        {
            stored.note_done(target.place);
        }
        Ok(outcome)
    }

    /// Returns the targets that failed or were not reached.
    fn run_items(&self, run: &Run, observer: &mut dyn Observer, report: &mut Report) -> Vec<Target> {
        let threads = run.plan.threads(self.environment).min(run.job.targets.len());
        // Without a pool, the items simply run one after another.
        let pool = if threads > 1 { rayon::ThreadPoolBuilder::new().num_threads(threads).build().ok() } else { None };
        let mut left_over = Vec::new();
        for (start, chunk) in (0..).step_by(CHUNK).zip(run.job.targets.chunks(CHUNK)) {
            let shared_observer = &*observer;
            let run_one = |(at, target): (usize, &Target)| {
                if self.progress.is_cancelled() {
                    return None;
                }
                let previewed = self.previewed.get(start + at).copied().flatten();
                let result = catch_panic(|| self.run_item(run, target, previewed));
                self.progress.step();
                shared_observer.item_ended();
                Some(result.unwrap_or_else(|panicked| Err(panicked.into())))
            };
            let results: Vec<_> = match &pool {
                Some(pool) => pool.install(|| chunk.par_iter().with_max_len(1).enumerate().map(run_one).collect()),
                None => chunk.iter().enumerate().map(run_one).collect(),
            };
            for (target, result) in chunk.iter().zip(results) {
                if !matches!(result, Some(Ok(_))) {
                    left_over.push(target.clone());
                }
                match result {
                    Some(result) => self.hand_over(run.job, Some(target), result, observer, report),
                    None => report.unreached += 1,
                }
            }
        }
        left_over
    }
}

/// An export's names and rows depend on all its pictures, so it keeps them all, and skips those that are done.
fn remainder(job: Job, left_over: Vec<Target>, report: &Report) -> Option<Job> {
    if job.edits_pictures() {
        return (!left_over.is_empty()).then(|| Job { targets: Arc::new(left_over), ..job });
    }
    let may_help = report.unreached > 0 || report.failures.iter().any(|(_, error)| error.is_transient());
    may_help.then_some(job)
}
