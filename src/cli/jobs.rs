//! `cutline jobs`.

use std::io::{self, Write};

use serde_json::{Value as Json, json};

use super::args::{Jobs, JobsCommand};
use super::error::CommandError;
use super::{Exit, listing, output_failed, report, running};
use crate::i18n::tr;
use crate::jobs::{Environment, Job, StoredJob};
use crate::store::AppDirs;

pub fn run(options: &Jobs) -> Result<Exit, CommandError> {
    match options.command {
        None => Ok(list(options.json)),
        Some(JobsCommand::Resume { id }) => resume(id),
        Some(JobsCommand::Discard { id }) => {
            let (stored, job) = find(id)?;
            stored.remove()?;
            report(tr!("cli-job-discarded", what = job.title));
            Ok(Exit::Done)
        }
    }
}

fn find(id: u64) -> Result<(StoredJob, Job), CommandError> {
    StoredJob::take_over(&AppDirs::locate(), id)?.ok_or(CommandError::NoSuchJob(id))
}

/// Returns the jobs, and whether all of them could be read.
fn unfinished() -> (Vec<(StoredJob, Job)>, Exit) {
    let mut errors = Vec::new();
    let jobs = StoredJob::unfinished(&AppDirs::locate(), &mut errors);
    for error in &errors {
        report(error);
    }
    (jobs, if errors.is_empty() { Exit::Done } else { Exit::Failed })
}

fn entry((stored, job): &(StoredJob, Job)) -> Json {
    json!({"id": stored.id, "time": stored.time().to_string(), "what": job.title, "pictures": stored.items_left(job)})
}

fn line((stored, job): &(StoredJob, Job)) -> String {
    let time = stored.time().to_zoned_datetime(jiff::tz::TimeZone::system()).strftime("%Y-%m-%d %H:%M:%S").to_string();
    let count = tr!("journal-pictures", count = stored.items_left(job));
    listing::escape_controls(&format!("{}  {time}  {count:>14}  {}\n", stored.id, job.title))
}

fn list(as_json: bool) -> Exit {
    let (jobs, exit) = unfinished();
    if jobs.is_empty() && !as_json {
        report(tr!("cli-no-jobs"));
    }
    let text = if as_json {
        format!("{:#}\n", jobs.iter().map(entry).collect::<Json>())
    } else {
        jobs.iter().map(line).collect()
    };
    if output_failed(io::stdout().write_all(text.as_bytes())) { Exit::Failed } else { exit }
}

/// With no id, all the jobs are resumed, the oldest first.
fn resume(id: Option<u64>) -> Result<Exit, CommandError> {
    let (jobs, mut exit) = match id {
        Some(id) => (vec![find(id)?], Exit::Done),
        None => unfinished(),
    };
    if jobs.is_empty() {
        report(tr!("cli-no-jobs"));
    }
    let environment = running::environment(&running::settings());
    for (stored, job) in jobs {
        report(tr!("cli-job-resuming", what = &job.title));
        exit = exit.max(resume_one(stored, &job, &environment)?);
    }
    Ok(exit)
}

/// A stored job may be the only copy of what the user typed, so what fails here stays stored.
fn resume_one(stored: StoredJob, job: &Job, environment: &Environment) -> Result<Exit, CommandError> {
    let kept = tr!("cli-job-kept", id = stored.id.to_string());
    let plan = match running::prepare(job, environment) {
        Ok(plan) => plan,
        Err(error) => {
            report(error);
            report(kept);
            return Ok(Exit::Failed);
        }
    };
    let outcome = running::run_plan(job, &*plan, environment, false, Some(&stored));
    match &outcome.remainder {
        Some(remainder) => {
            stored.write(remainder)?;
            report(kept);
        }
        None => stored.remove()?,
    }
    Ok(running::exit_of(job, &outcome))
}
