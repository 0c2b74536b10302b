//! What the forms edit when it is not one picture: the whole selection, or a template.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

use eframe::egui::Context;
use rayon::prelude::*;

use super::current::Current;
use super::drafts::Drafts;
use super::history::PAUSE;
use super::kept::OnDisk;
use super::library::Library;
use super::workers::Queue;
use crate::desk::pad::{OpenTemplate, Pad, Pads};
use crate::desk::tally::{Counter, Tally};
use crate::metadata::{FieldPath, Metadata};
use crate::store::Home;

const CHUNK: usize = 128;
const MAX_STEPS: usize = 200;

/// The revisions of the selection, the drafts and the files.
type Basis = [u64; 3];

pub struct Group {
    pub pads: OnDisk<Pads>,
    /// Nothing while the forms show one picture.
    pub subject: Option<Current>,
    /// The pictures that were selected when the selection's pad was last typed on.
    pub meant_for: Vec<PathBuf>,
    meant_at: Option<u64>,
    tally: Arc<Tally>,
    nothing: Arc<Tally>,
    asked: Option<Basis>,
    /// The revision of the selection that `tally` describes.
    counted: Option<u64>,
    /// A count stops once this is no longer its selection's revision.
    wanted: Arc<AtomicU64>,
    counter: Queue<Option<(u64, Tally)>>,
    done: Vec<Pad>,
    undone: Vec<Pad>,
    last_typed: Option<(FieldPath, Instant)>,
}

impl Group {
    pub fn new(ctx: &Context, home: Home, pads: Pads) -> Self {
        Self {
            pads: OnDisk::new(ctx, home, pads),
            subject: None,
            meant_for: Vec::new(),
            meant_at: None,
            tally: Arc::default(),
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
        self.counted.map(|_| &self.tally.base)
    }

    pub fn edits_selection(&self) -> bool {
        self.subject.is_some() && self.pads.template.is_none()
    }

    /// While a batch changes the files, counting them again and again would only slow it.
    pub fn refresh(&mut self, library: &Library, drafts: &Drafts, is_batching: bool) {
        let (count, selection) = (library.order.selected_count(), library.order.revision);
        if self.wanted.swap(selection, Ordering::Relaxed) != selection {
            (self.tally, self.counted) = (Arc::new(Tally::unread(count)), None);
            self.pads.selection.forget_order();
        }
        if let Some((_, tally)) = self.counter.finished().pop().flatten().filter(|(of, _)| *of == selection) {
            if tally.base != self.tally.base {
                self.pads.selection.forget_order();
            }
            (self.tally, self.counted) = (Arc::new(tally), Some(selection));
        }
        let basis = [selection, drafts.revision, library.changes];
        let may_wait = is_batching && self.counted.is_some();
        if count > 1 && self.asked != Some(basis) && !self.counter.is_busy() && !may_wait {
            self.asked = Some(basis);
            self.count(library, drafts);
        }
        let old = self.subject.take();
        self.subject = match &self.pads.template {
            Some(open) => Some(Current::of_pad(old, &open.pad, &self.nothing)),
            None => (count > 1).then(|| Current::of_pad(old, &self.pads.selection, &self.tally)),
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

    fn pad(&mut self) -> (&mut Pad, &Tally) {
        let Pads { selection, template } = &mut *self.pads;
        template.as_mut().map_or((selection, &*self.tally), |open| (&mut open.pad, &*self.nothing))
    }

    /// Changes that are `typed` into one field in quick succession make one undo step.
    pub fn change(&mut self, library: &Library, typed: Option<FieldPath>, change: impl FnOnce(&mut Pad, &Tally)) {
        let (pad, tally) = self.pad();
        let before = pad.clone();
        change(pad, tally);
        let last = std::mem::replace(&mut self.last_typed, typed.clone().map(|field| (field, Instant::now())));
        if last.is_none_or(|(field, at)| Some(field) != typed || at.elapsed() > PAUSE) {
            self.done.push(before);
            self.done.drain(..self.done.len().saturating_sub(MAX_STEPS));
        }
        self.undone.clear();
        if self.edits_selection() && self.meant_at.replace(library.order.revision) != self.meant_at {
            self.meant_for = library.selected();
        }
    }

    pub fn can_travel(&self, redo: bool) -> bool {
        self.subject.is_some() && !if redo { &self.undone } else { &self.done }.is_empty()
    }

    pub fn travel(&mut self, redo: bool) {
        let Some(other) = (if redo { self.undone.pop() } else { self.done.pop() }) else { return };
        let now = std::mem::replace(self.pad().0, other);
        if redo { &mut self.done } else { &mut self.undone }.push(now);
        self.last_typed = None;
    }

    /// Opens a template in the forms, or closes it.
    pub fn set_template(&mut self, template: Option<OpenTemplate>) {
        self.pads.template = template;
        self.forget_steps();
    }

    pub fn clear_selection_pad(&mut self) {
        self.pads.selection = Pad::default();
        self.forget_steps();
    }

    fn forget_steps(&mut self) {
        (self.done, self.undone, self.last_typed) = (Vec::new(), Vec::new(), None);
    }
}
