//! Hands a command's job to the runner.

use std::sync::Arc;
use std::thread;
use std::time::Duration;

use super::args::Writing;
use super::error::CommandError;
use super::printer::Printer;
use super::{Exit, progress_bar, report, vocab};
use crate::background::Progress;
use crate::jobs::{Environment, Job, JobError, Operation, Permissions, Plan, Report, Runner, StoredJob};
use crate::photo::journal;
use crate::settings::Settings;
use crate::store::{AppDirs, Persistent, StoreError};
use crate::vocab::VocabularyStore;

/// This is more than most machines have cores. A save mostly waits for the disk, which serves many syncs with one flush.
const SAVERS: usize = 16;
const PROGRESS_INTERVAL: Duration = Duration::from_millis(50);

pub fn settings() -> Settings {
    Settings::load(&AppDirs::locate()).map_err(report).unwrap_or_default()
}

pub fn environment(settings: &Settings) -> Environment {
    let home = AppDirs::locate();
    let savers = thread::available_parallelism().map_or(1, usize::from).max(SAVERS);
    let store = VocabularyStore(home.clone());
    let mut environment =
        Environment::new(home, settings.save_options(), savers, move || Arc::new(vocab::load(&store)));
    environment.waits_for_arriving_files = true;
    environment.uses_property_names = true;
    environment
}

impl Writing {
    pub fn permissions(&self) -> Permissions {
        let Self { allow_signed, replace_damaged_xmp, keep_modified_time, dry_run: _ } = *self;
        Permissions { allow_signed, replace_damaged_xmp, keep_modified_time, overwrite: false }
    }
}

/// Runs a job that saves pictures, with the user's settings.
pub fn save(job: Job, writing: &Writing) -> Result<Exit, CommandError> {
    run(&Job { permissions: writing.permissions(), ..job }, &environment(&settings()), writing.dry_run)
}

/// A job on several pictures is stored while it runs. A command that ends has reported its failures, and its caller
/// may well repeat it, so only one that is interrupted leaves its job behind.
pub fn run(job: &Job, environment: &Environment, is_dry_run: bool) -> Result<Exit, CommandError> {
    let plan = prepare(job, environment)?;
    // An export needs no data folder, so it goes ahead where there is none to write to.
    let stored = if job.targets.len() > 1 && !is_dry_run { StoredJob::reserve(&environment.home).ok() } else { None };
    let outcome = run_plan(job, &*plan, environment, is_dry_run, stored.as_ref());
    if let Some(stored) = stored {
        stored.remove()?;
        forget_repeated_jobs(job, &outcome, &environment.home)?;
        if let Some(batch) = outcome.batch.filter(|_| outcome.changed == 0) {
            journal::remove_if_empty(&environment.home.journal(), batch);
        }
    }
    Ok(exit_of(job, &outcome))
}

/// A user who repeats an interrupted command has done its job, and resuming that would add its text once more.
fn forget_repeated_jobs(job: &Job, outcome: &Report, home: &AppDirs) -> Result<(), StoreError> {
    if outcome.changed + outcome.unchanged == 0 {
        return Ok(());
    }
    let mut errors = Vec::new();
    for (stored, earlier) in StoredJob::unfinished(home, &mut errors) {
        if job.includes(&earlier) {
            stored.remove()?;
        }
    }
    for error in errors {
        report(error);
    }
    Ok(())
}

/// An export reads all its pictures first, so that gets a progress bar of its own.
pub fn prepare(job: &Job, environment: &Environment) -> Result<Arc<dyn Plan>, JobError> {
    let progress = Progress::default();
    let bar = progress_bar(job.targets.len());
    if job.edits_pictures() || bar.is_hidden() {
        return job.prepare(environment, &progress);
    }
    thread::scope(|scope| {
        let preparing = scope.spawn(|| job.prepare(environment, &progress));
        while !preparing.is_finished() {
            bar.set_position(progress.done() as u64);
            thread::sleep(PROGRESS_INTERVAL);
        }
        bar.finish_and_clear();
        preparing.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// Runs the job, and prints its results and its summary.
pub fn run_plan(
    job: &Job,
    plan: &dyn Plan,
    environment: &Environment,
    is_dry_run: bool,
    stored: Option<&StoredJob>,
) -> Report {
    let runner = Runner { environment, progress: &Progress::default(), previewed: &[], is_dry_run, stored };
    let mut printer = Printer::new(job, is_dry_run);
    let outcome = runner.run(job, plan, &mut printer);
    printer.finish(&outcome);
    outcome
}

pub fn exit_of(job: &Job, outcome: &Report) -> Exit {
    let is_table_without_rows = matches!(*job.operation, Operation::ExportTable(_)) && outcome.written == 0;
    if outcome.failures.is_empty() && !is_table_without_rows { Exit::Done } else { Exit::Failed }
}
