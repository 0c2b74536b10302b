//! What a batch would do, for its preview. Only the rows in view are held; of the others, just how many there are.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard};

use eframe::egui::Context;
use rayon::prelude::*;

use super::batches::{Plan, Target};
use super::task::Task;
use super::workers::{Loader, locked};
use crate::editing::batch::{Difference, MetadataDiff};
use crate::i18n::tr;
use crate::metadata::{Severity, validate};
use crate::photo::Cause;
use crate::store::drafts::Draft;

const CHUNK: usize = 64;
const KEPT_PICTURES: usize = 200;

pub enum Line {
    Change(Box<Difference>),
    Note(Severity, String),
}

#[derive(Default)]
pub struct Totals {
    /// Of each picture that has been looked at, in order.
    pub fingerprints: Vec<Option<u64>>,
    pub changed: usize,
    pub refused: usize,
    pub signed: usize,
    /// Each picture that has rows, with the number of rows up to and including its own.
    ends: Vec<(usize, usize)>,
}

pub struct BatchPreview {
    pub plan: Plan,
    /// How many of the pictures have drafts, which are saved first.
    pub drafts: usize,
    totals: Arc<Mutex<Totals>>,
    /// Dropping it stops the scan.
    _scan: Task<()>,
    lines: HashMap<usize, Vec<Line>>,
    reader: Loader<usize, Vec<Line>>,
}

#[derive(Default)]
struct PreviewItem {
    lines: Vec<Line>,
    fingerprint: Option<u64>,
    changes: bool,
    is_refused: bool,
    is_signed: bool,
}

fn item(plan: &Plan, target: &Target, drafts: &BTreeMap<PathBuf, Draft>) -> PreviewItem {
    let refusal = |cause: &Cause| Line::Note(Severity::Error, cause.to_string());
    let mut photo = match target.open() {
        Ok(photo) => photo,
        Err(error) => {
            return PreviewItem { lines: vec![refusal(&error.cause)], is_refused: true, ..PreviewItem::default() };
        }
    };
    if let Some(draft) = drafts.get(&photo.path) {
        let edited = draft.to_edit().properties();
        photo.conflicts.retain(|conflict| !edited.contains(&conflict.property));
        photo.metadata = validate::check(&photo.metadata, &draft.over(&photo.metadata), edited).metadata;
    }
    let intent = (plan.work)(&photo, target.place);
    let diff = MetadataDiff::of(&photo, &intent.edit);
    let (changes, facts) = (!diff.differences.is_empty(), &photo.facts);
    let (is_read_only, is_signed) =
        (changes && facts.is_read_only, changes && facts.is_signed && facts.sidecar.is_none());
    let (fingerprint, is_refused) = (Some(diff.fingerprint()), changes && (diff.is_refused() || is_read_only));
    let mut lines: Vec<Line> = diff.differences.into_iter().map(|one| Line::Change(Box::new(one))).collect();
    let problems = diff.problems.iter().filter(|_| changes);
    lines.extend(problems.map(|one| Line::Note(one.severity, format!("{} — {}", one.path.label(), one.kind))));
    lines.extend(intent.notes.into_iter().map(|note| Line::Note(Severity::Warning, note)));
    lines.extend(is_read_only.then(|| refusal(&Cause::ReadOnly)));
    lines.extend(is_signed.then(|| Line::Note(Severity::Warning, tr!("file-signed"))));
    PreviewItem { lines, fingerprint, changes: changes && !is_refused, is_refused, is_signed }
}

impl Totals {
    pub fn rows(&self) -> usize {
        self.ends.last().map_or(0, |(_, end)| *end)
    }

    fn add(&mut self, item: &PreviewItem) {
        if !item.lines.is_empty() {
            self.ends.push((self.fingerprints.len(), self.rows() + item.lines.len()));
        }
        self.fingerprints.push(item.fingerprint);
        self.changed += usize::from(item.changes);
        self.refused += usize::from(item.is_refused);
        self.signed += usize::from(item.is_signed);
    }

    /// The picture that a row belongs to, and which of its lines the row is.
    fn locate(&self, row: usize) -> Option<(usize, usize)> {
        let at = self.ends.partition_point(|(_, end)| *end <= row);
        Some((self.ends.get(at)?.0, row - at.checked_sub(1).map_or(0, |before| self.ends[before].1)))
    }
}

impl BatchPreview {
    pub fn start(ctx: &Context, plan: Plan, drafts: BTreeMap<PathBuf, Draft>) -> Self {
        let drafted = plan.targets.iter().filter(|target| drafts.contains_key(&target.path)).count();
        let (shared, count) = (Arc::new((plan.clone(), drafts)), plan.targets.len());
        let look = move |at: usize| item(&shared.0, &shared.0.targets[at], &shared.1);
        let totals = Arc::<Mutex<Totals>>::default();
        let (sums, context, scan) = (Arc::clone(&totals), ctx.clone(), look.clone());
        let _scan = Task::start(ctx, move |progress| {
            for start in (0..count).step_by(CHUNK).take_while(|_| progress.step()) {
                let items: Vec<PreviewItem> = (start..count.min(start + CHUNK)).into_par_iter().map(&scan).collect();
                items.iter().for_each(|item| locked(&sums).add(item));
                context.request_repaint();
            }
        });
        let reader = Loader::new(ctx, 1, move |at: &usize| look(*at).lines);
        Self { plan, drafts: drafted, totals, _scan, lines: HashMap::new(), reader }
    }

    pub fn is_complete(&self) -> bool {
        self.totals().fingerprints.len() == self.plan.targets.len()
    }

    pub fn totals(&self) -> MutexGuard<'_, Totals> {
        locked(&self.totals)
    }

    /// For each of these rows: its picture, whether it is that picture's first, and its line once that has been read.
    pub fn rows(&mut self, rows: Range<usize>) -> Vec<(&Target, bool, Option<&Line>)> {
        let places: Vec<(usize, usize)> = rows.filter_map(|row| self.totals().locate(row)).collect();
        self.lines.extend(self.reader.finished());
        if self.lines.len() > KEPT_PICTURES {
            self.lines.retain(|picture, _| places.iter().any(|(shown, _)| shown == picture));
        }
        self.reader
            .want(places.iter().map(|(picture, _)| *picture).filter(|one| !self.lines.contains_key(one)).collect());
        let row = |(picture, line): (usize, usize)| {
            (&self.plan.targets[picture], line == 0, self.lines.get(&picture).and_then(|lines| lines.get(line)))
        };
        places.into_iter().map(row).collect()
    }
}
