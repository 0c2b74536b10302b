//! The window's jobs: those that wait or run, and the reports of those that have more to say than a count.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::background::Waker;
use crate::jobs::{Finished, Job, Lane, Report, StoredJob, Submission, Target};
use crate::store::{AppDirs, StoreError};

pub struct Jobs {
    pub lane: Lane,
    /// These stay until they are dismissed.
    pub reports: Vec<ShownReport>,
    /// What is left of the jobs whose pictures were still arriving.
    arriving: Vec<(Job, Option<StoredJob>)>,
    /// The pictures of the editing jobs that were submitted since the lane was last idle.
    being_edited: Vec<Arc<Vec<Target>>>,
    last_id: u64,
}

pub struct ShownReport {
    pub id: u64,
    pub report: Report,
    stored: Option<StoredJob>,
}

/// What has happened since the last frame.
#[derive(Default)]
pub struct JobEvents {
    /// The selections' drafts whose jobs are now on disk.
    pub stored_drafts: Vec<u64>,
    pub saved_pictures: Vec<PathBuf>,
    /// What each job that has ended has done, in words.
    pub summaries: Vec<String>,
    pub errors: Vec<StoreError>,
}

impl Jobs {
    pub fn new(waker: &Waker, home: AppDirs) -> Self {
        let mut lane = Lane::new(waker, home);
        lane.find_unfinished();
        Self { lane, reports: Vec::new(), arriving: Vec::new(), being_edited: Vec::new(), last_id: 0 }
    }

    pub fn is_busy(&self) -> bool {
        self.lane.is_busy()
    }

    pub fn waiting_for_arrival(&self) -> usize {
        self.arriving.iter().map(|(job, _)| job.targets.len()).sum()
    }

    /// `continues` is the report whose remainder the job is.
    pub fn submit(&mut self, mut submission: Submission, continues: Option<u64>) {
        if let Some(shown) = continues.and_then(|id| self.take_report(id)) {
            submission.stored = shown.stored;
        }
        if !self.is_busy() {
            self.being_edited.clear();
        }
        if submission.job.edits_pictures() {
            self.being_edited.push(Arc::clone(&submission.job.targets));
        }
        self.lane.submit(submission);
    }

    /// Whether a job that runs or waits may yet change a picture that matters.
    pub fn may_change(&self, matters: impl Fn(&Path) -> bool) -> bool {
        self.is_busy()
            && self.being_edited.iter().flat_map(|targets| targets.iter()).any(|target| matters(&target.path))
    }

    pub fn remainder(&self, report: u64) -> Option<&Job> {
        self.reports.iter().find(|shown| shown.id == report)?.report.remainder.as_ref()
    }

    /// Dismisses a report, and gives up what is left of its job.
    pub fn dismiss(&mut self, id: u64) {
        if let Some(stored) = self.take_report(id).and_then(|shown| shown.stored) {
            self.lane.discard(stored);
        }
    }

    fn take_report(&mut self, id: u64) -> Option<ShownReport> {
        self.reports.extract_if(.., |shown| shown.id == id).next()
    }

    pub fn retry_arriving(&mut self) {
        if !self.is_busy() {
            for (job, stored) in std::mem::take(&mut self.arriving) {
                self.submit(Submission { stored, ..Submission::new(job) }, None);
            }
        }
    }

    pub fn take_events(&mut self) -> JobEvents {
        let events = self.lane.take_events();
        let mut summaries = Vec::new();
        for Finished { mut report, mut stored } in events.finished {
            let arriving = take_arriving(&mut report);
            if !report.summary.is_empty() && (arriving.is_none() || report.changed > 0) {
                summaries.push(format!("{}  ·  {}", report.title, report.summary));
            }
            if let Some(job) = arriving {
                self.arriving.push((job, stored.take_if(|_| report.remainder.is_none())));
            }
            if report.has_more_to_say() {
                self.last_id += 1;
                self.reports.push(ShownReport { id: self.last_id, report, stored });
            }
        }
        JobEvents {
            stored_drafts: events.stored_drafts,
            saved_pictures: events.saved_pictures,
            summaries,
            errors: events.errors,
        }
    }
}

/// Takes the pictures that were still arriving out of a report, since they are saved later without being asked about.
fn take_arriving(report: &mut Report) -> Option<Job> {
    let remainder = report.remainder.as_mut().filter(|job| job.edits_pictures())?;
    let failures = report.failures.extract_if(.., |(_, error)| error.is_arriving());
    let pictures: HashSet<PathBuf> = failures.filter_map(|(picture, _)| picture).collect();
    let targets = Arc::make_mut(&mut remainder.targets).extract_if(.., |target| pictures.contains(&target.path));
    let arriving = Job { targets: Arc::new(targets.collect()), ..remainder.clone() };
    report.remainder.take_if(|job| job.targets.is_empty());
    (!pictures.is_empty()).then_some(arriving)
}
