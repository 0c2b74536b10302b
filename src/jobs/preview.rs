//! What a job would do, worked out in the background. Only the rows in view are held; the others are only counted.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock};

use rayon::prelude::*;

use super::{Environment, ItemPreview, Job, JobError, Line, Plan, Submission, Target};
use crate::background::{Loader, Task, Waker, catch_panic, locked};
use crate::library::SharedOverlay;

const CHUNK: usize = 64;
const KEPT_ITEMS: usize = 200;

#[derive(Default)]
pub struct Totals {
    /// There is one for each item that has been looked at, in order.
    fingerprints: Vec<Option<u64>>,
    pub writes: usize,
    pub existing: usize,
    pub refused: usize,
    pub signed: usize,
    pub breaking_profile: usize,
    /// Each item that has rows, with the number of rows up to and including its own.
    ends: Vec<(usize, usize)>,
}

/// Item 0 is what concerns no single picture, and the targets follow it.
struct Shared {
    job: Job,
    overlay: SharedOverlay,
    plan: OnceLock<Result<Arc<dyn Plan>, JobError>>,
    totals: Mutex<Totals>,
}

pub struct JobPreview {
    shared: Arc<Shared>,
    /// Dropping this stops the scan.
    scan: Task<()>,
    lines: HashMap<usize, Vec<Line>>,
    reader: Loader<usize, Vec<Line>>,
}

pub struct Row<'a> {
    pub target: Option<&'a Target>,
    pub is_first_of_item: bool,
    /// This is `None` until the item has been read.
    pub line: Option<&'a Line>,
}

impl Totals {
    pub fn rows(&self) -> usize {
        self.ends.last().map_or(0, |(_, end)| *end)
    }

    fn add(&mut self, item: &ItemPreview) {
        if !item.lines.is_empty() {
            self.ends.push((self.fingerprints.len(), self.rows() + item.lines.len()));
        }
        self.fingerprints.push(item.fingerprint);
        self.writes += item.writes;
        self.existing += item.existing;
        self.refused += usize::from(item.is_refused);
        self.signed += usize::from(item.is_signed);
        self.breaking_profile += usize::from(item.breaks_profile);
    }

    /// Returns the item that a row belongs to, and which of its lines the row is.
    fn locate(&self, row: usize) -> Option<(usize, usize)> {
        let at = self.ends.partition_point(|(_, end)| *end <= row);
        let first_row = if at == 0 { 0 } else { self.ends[at - 1].1 };
        Some((self.ends.get(at)?.0, row - first_row))
    }
}

impl Shared {
    fn target(&self, item: usize) -> Option<&Target> {
        self.job.targets.get(item.checked_sub(1)?)
    }

    fn preview(&self, item: usize) -> ItemPreview {
        let Some(Ok(plan)) = self.plan.get() else { return ItemPreview::default() };
        let preview = || match self.target(item) {
            Some(target) => plan.preview(target, &*self.overlay),
            None => plan.preview_whole(),
        };
        catch_panic(preview).unwrap_or_else(ItemPreview::refused)
    }
}

impl JobPreview {
    pub fn start(waker: &Waker, job: Job, environment: Environment, overlay: SharedOverlay) -> Self {
        let shared = Arc::new(Shared { job, overlay, plan: OnceLock::new(), totals: Mutex::default() });
        let scanned = Arc::clone(&shared);
        let scan_waker = waker.clone();
        let scan = Task::start(waker, move |progress| {
            if scanned.plan.get_or_init(|| scanned.job.prepare(&environment, progress)).is_err() {
                return;
            }
            let count = scanned.job.targets.len() + 1;
            for start in (0..count).step_by(CHUNK).take_while(|_| !progress.is_cancelled()) {
                let chunk = (start..count.min(start + CHUNK)).into_par_iter();
                let items: Vec<ItemPreview> = chunk.map(|item| scanned.preview(item)).collect();
                let mut totals = locked(&scanned.totals);
                for item in items.iter() {
                    totals.add(item);
                }
                scan_waker.wake();
            }
        });
        let read = Arc::clone(&shared);
        let reader = Loader::new(waker, 1, move |item: &usize| read.preview(*item).lines);
        Self { shared, scan, lines: HashMap::new(), reader }
    }

    pub fn job(&self) -> &Job {
        &self.shared.job
    }

    /// Returns why there can be no such job.
    pub fn error(&self) -> Option<&JobError> {
        self.shared.plan.get()?.as_ref().err()
    }

    pub fn pictures_read(&self) -> usize {
        self.totals().fingerprints.len().saturating_sub(1).max(self.scan.progress().done())
    }

    pub fn is_complete(&self) -> bool {
        self.totals().fingerprints.len() > self.job().targets.len()
    }

    pub fn totals(&self) -> MutexGuard<'_, Totals> {
        locked(&self.shared.totals)
    }

    /// Returns the job just as it was previewed, once the preview is complete.
    pub fn approve(&self) -> Option<Submission> {
        let plan = self.shared.plan.get()?.as_ref().ok().filter(|_| self.is_complete())?;
        let previewed = Some((Arc::clone(plan), self.totals().fingerprints[1..].to_vec()));
        Some(Submission { previewed, ..Submission::new(self.job().clone()) })
    }

    pub fn rows(&mut self, rows: Range<usize>) -> Vec<Row<'_>> {
        let places: Vec<(usize, usize)> = rows.filter_map(|row| self.totals().locate(row)).collect();
        self.lines.extend(self.reader.finished());
        if self.lines.len() > KEPT_ITEMS {
            self.lines.retain(|item, _| places.iter().any(|(shown, _)| shown == item));
        }
        self.reader.want(places.iter().map(|(item, _)| *item).filter(|item| !self.lines.contains_key(item)).collect());
        let row = |(item, line): (usize, usize)| Row {
            target: self.shared.target(item),
            is_first_of_item: line == 0,
            line: self.lines.get(&item).and_then(|lines| lines.get(line)),
        };
        places.into_iter().map(row).collect()
    }
}
