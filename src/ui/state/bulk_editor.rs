//! What the forms edit when it is not one picture: the whole selection, or a template.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

use eframe::egui::Context;
use rayon::prelude::*;

use super::auto_saved::AutoSaved;
use super::drafts::Drafts;
use super::form_model::FormModel;
use super::history::PAUSE;
use super::library::Library;
use super::workers::Queue;
use crate::editing::bulk_edit::{BulkEdit, OpenEdits, OpenTemplate};
use crate::editing::selection_summary::{Counter, SelectionSummary};
use crate::metadata::{FieldPath, Metadata};
use crate::store::{AppDirs, StoredPath};

const CHUNK: usize = 128;
const MAX_STEPS: usize = 200;

/// The revisions of the selection, the drafts and the files.
type CacheKey = [u64; 3];

pub struct BulkEditor {
    pub pads: AutoSaved<OpenEdits>,
    /// Nothing while the forms show one picture.
    pub subject: Option<FormModel>,
    /// Whether the selection's pad was typed for other pictures than those now selected.
    is_for_others: bool,
    /// The revision of the selection that the pad's pictures are known to be.
    meant_at: Option<u64>,
    /// What Discard took, and the revision of the drafts then.
    discarded: Option<(OpenEdits, u64)>,
    summary: Arc<SelectionSummary>,
    nothing: Arc<SelectionSummary>,
    asked: Option<CacheKey>,
    /// The revision of the selection that `summary` describes.
    counted: Option<u64>,
    /// A count stops once this is no longer its selection's revision.
    wanted: Arc<AtomicU64>,
    counter: Queue<Option<(u64, SelectionSummary)>>,
    done: Vec<BulkEdit>,
    undone: Vec<BulkEdit>,
    last_typed: Option<(FieldPath, Instant)>,
}

impl BulkEditor {
    pub fn new(ctx: &Context, home: AppDirs, pads: OpenEdits) -> Self {
        Self {
            pads: AutoSaved::new(ctx, home, pads),
            subject: None,
            is_for_others: false,
            discarded: None,
            meant_at: None,
            summary: Arc::default(),
            nothing: Arc::default(),
            asked: None,
            counted: None,
            wanted: Arc::default(),
            counter: Queue::detached(ctx),
            done: Vec::new(),
            undone: Vec::new(),
            last_typed: None,
        }
    }

    /// Whether several pictures are selected and it is not yet known what they share.
    pub fn is_counting(&self, library: &Library) -> bool {
        library.order.selected_count() > 1 && self.counted != Some(library.order.revision)
    }

    /// What the selected pictures have in common, once that is known.
    pub fn shared(&self) -> Option<&Metadata> {
        self.counted.map(|_| &self.summary.base)
    }

    pub fn edits_selection(&self) -> bool {
        self.subject.is_some() && self.pads.template.is_none() && !self.is_for_others
    }

    /// Whether the forms must wait until the user has said what becomes of changes for other pictures.
    pub fn is_asking(&self) -> bool {
        self.subject.is_some() && self.pads.template.is_none() && self.is_for_others
    }

    /// Makes the selection's pad that of the pictures now selected.
    pub fn adopt(&mut self, library: &Library) {
        if self.meant_at.replace(library.order.revision) != self.meant_at || self.is_for_others {
            self.pads.pictures = Arc::new(library.selected().into_iter().map(StoredPath).collect());
        }
        self.is_for_others = false;
    }

    fn compare_pictures(&mut self, library: &Library) {
        let is_same = |meant: &[StoredPath]| {
            let meant: HashSet<&PathBuf> = meant.iter().map(|path| &path.0).collect();
            library.selected().iter().all(|path| meant.contains(path))
        };
        let is_same = self.pads.pictures.len() == library.order.selected_count() && is_same(&self.pads.pictures);
        self.is_for_others = !is_same && !self.pads.selection.template.does_nothing();
    }

    /// While a batch changes the files, counting them again and again would only slow it.
    pub fn refresh(&mut self, library: &Library, drafts: &Drafts, is_batching: bool) {
        let (count, selection) = (library.order.selected_count(), library.order.revision);
        if self.wanted.swap(selection, Ordering::Relaxed) != selection {
            (self.summary, self.counted, self.asked) = (Arc::new(SelectionSummary::unread(count)), None, None);
            self.pads.selection.forget_order();
            self.compare_pictures(library);
            if self.pads.template.is_none() {
                self.forget_steps();
            }
        }
        if let Some((_, summary)) = self.counter.finished().pop().flatten().filter(|(of, _)| *of == selection) {
            if summary.base != self.summary.base {
                self.pads.selection.forget_order();
            }
            (self.summary, self.counted) = (Arc::new(summary), Some(selection));
        }
        let basis = [selection, drafts.revision, library.changes];
        let may_wait = is_batching && self.counted.is_some();
        if count > 1 && self.asked != Some(basis) && !self.counter.is_busy() && !may_wait {
            self.asked = Some(basis);
            self.count(library, drafts);
        }
        let old = self.subject.take();
        self.subject = match &self.pads.template {
            Some(open) => Some(FormModel::of_pad(old, &open.pad, &self.nothing)),
            None => (count > 1).then(|| FormModel::of_pad(old, &self.pads.selection, &self.summary)),
        };
    }

    fn count(&mut self, library: &Library, drafts: &Drafts) {
        let (files, ids, drafts) = (library.files(), library.order.selected(), drafts.snapshot());
        let (selection, wanted) = (library.order.revision, Arc::clone(&self.wanted));
        self.counter.submit(move || {
            let mut counter = Counter::default();
            for chunk in ids.chunks(CHUNK) {
                (wanted.load(Ordering::Relaxed) == selection).then_some(())?;
                for photo in chunk.par_iter().filter_map(|id| files.open(*id as usize).ok()).collect::<Vec<_>>() {
                    let drafted = drafts.get(&photo.path).map(|draft| draft.over(&photo.metadata));
                    counter.add(drafted.as_ref().unwrap_or(&photo.metadata), &photo.conflicts);
                }
            }
            Some((selection, counter.finish()))
        });
    }

    fn pad(&mut self) -> (&mut BulkEdit, &SelectionSummary) {
        let OpenEdits { selection, template, .. } = &mut *self.pads;
        template.as_mut().map_or((selection, &*self.summary), |open| (&mut open.pad, &*self.nothing))
    }

    /// Changes that are `typed` into one field in quick succession make one undo step.
    pub fn change(
        &mut self,
        library: &Library,
        typed: Option<FieldPath>,
        change: impl FnOnce(&mut BulkEdit, &SelectionSummary),
    ) {
        if self.is_asking() {
            return;
        }
        let (pad, summary) = self.pad();
        let before = pad.clone();
        change(pad, summary);
        let last = std::mem::replace(&mut self.last_typed, typed.clone().map(|field| (field, Instant::now())));
        if last.is_none_or(|(field, at)| Some(field) != typed || at.elapsed() > PAUSE) {
            self.done.push(before);
            self.done.drain(..self.done.len().saturating_sub(MAX_STEPS));
        }
        self.undone.clear();
        self.discarded = None;
        if self.edits_selection() {
            self.adopt(library);
        }
    }

    fn can_bring_back(&self, drafts: &Drafts) -> bool {
        self.discarded.as_ref().is_some_and(|(_, revision)| *revision == drafts.revision)
    }

    pub fn can_travel(&self, redo: bool, drafts: &Drafts) -> bool {
        (!redo && self.can_bring_back(drafts))
            || (self.subject.is_some() && !if redo { &self.undone } else { &self.done }.is_empty())
    }

    pub fn travel(&mut self, redo: bool, drafts: &Drafts) {
        let can_bring_back = !redo && self.can_bring_back(drafts);
        if let Some((pads, _)) = self.discarded.take_if(|_| can_bring_back) {
            *self.pads = pads;
            // So that the next refresh compares the pictures again.
            return self.wanted.store(u64::MAX, Ordering::Relaxed);
        }
        let Some(other) = (if redo { self.undone.pop() } else { self.done.pop() }) else { return };
        let now = std::mem::replace(self.pad().0, other);
        if redo { &mut self.done } else { &mut self.undone }.push(now);
        self.last_typed = None;
    }

    /// Opens a template in the forms, or closes it.
    pub fn set_template(&mut self, template: Option<OpenTemplate>) {
        (self.pads.template, self.discarded) = (template, None);
        self.forget_steps();
    }

    pub fn clear_selection_pad(&mut self) {
        (self.pads.selection, self.pads.pictures, self.meant_at, self.is_for_others) = Default::default();
        self.forget_steps();
    }

    /// Gives up the open template or the selection's changes, in a way that Undo can take back.
    pub fn discard(&mut self, template: bool, drafts: &Drafts) {
        let before = self.pads.clone();
        if template {
            self.set_template(None)
        } else {
            self.clear_selection_pad()
        }
        self.discarded = Some((before, drafts.revision));
    }

    fn forget_steps(&mut self) {
        (self.done, self.undone, self.last_typed) = (Vec::new(), Vec::new(), None);
    }
}
