//! What the forms show when it is not one picture: the whole selection, or a template.

use std::sync::Arc;

use rayon::prelude::*;

use super::drafts::Drafts;
use super::form_model::FormModel;
use crate::background::{Task, Waker};
use crate::editing::bulk_edit::{BulkEdit, OpenTemplate};
use crate::editing::selection_summary::{Counter, SelectionSummary};
use crate::editing::template::{Mode, has_many};
use crate::i18n::tr;
use crate::library::{Library, Target};
use crate::metadata::{FieldPath, Metadata};
use crate::standard::Prop;

const CHUNK: usize = 128;
/// Up to this many pictures are read so quickly that typing can wait for them.
pub const QUICKLY_READ: usize = 500;

/// The revisions of what a summary is made from.
#[derive(Clone, Copy, PartialEq, Eq)]
struct CacheKey {
    drafts: u64,
    files: u64,
}

#[derive(Default)]
pub struct BulkEditor {
    /// This is `None` while the forms show one picture.
    pub subject: Option<FormModel>,
    /// The id of the draft that typing for the selection goes to, once there is one.
    pub draft: Option<u64>,
    /// The revision of the selection that all the fields below belong to.
    selection: u64,
    summary: Arc<SelectionSummary>,
    is_counted: bool,
    counted_for: Option<CacheKey>,
    counting: Option<Task<SelectionSummary>>,
    drafts_revision: u64,
    /// A template is edited as if for no pictures.
    no_pictures: Arc<SelectionSummary>,
}

impl BulkEditor {
    /// Whether several pictures are selected and it is not yet known what they share.
    pub fn is_counting(&self, library: &Library) -> bool {
        library.order.selected_count() > 1 && (self.selection != library.order.revision || !self.is_counted)
    }

    pub fn is_soon_counted(&self, library: &Library) -> bool {
        library.order.selected_count() <= QUICKLY_READ && self.is_counting(library)
    }

    /// Returns what the selected pictures have in common, once that is known.
    pub fn shared(&self, drafts: &Drafts) -> Option<Metadata> {
        self.is_counted.then(|| self.edit(drafts).shown(&self.summary))
    }

    /// Whether the selection's draft would do something that the forms cannot show.
    pub fn needs_preview(&self, drafts: &Drafts) -> bool {
        let edit = self.edit(drafts);
        edit.expands || edit.replaces_unseen(&self.summary)
    }

    fn edit(&self, drafts: &Drafts) -> BulkEdit {
        self.draft.and_then(|id| drafts.selection(id)).map(|selection| selection.edit.clone()).unwrap_or_default()
    }

    /// While a job changes the files, counting them again and again would only slow it.
    pub fn refresh(&mut self, waker: &Waker, library: &Library, drafts: &mut Drafts, is_job_running: bool) {
        let count = library.order.selected_count();
        let is_new_selection = self.selection != library.order.revision;
        if is_new_selection {
            self.selection = library.order.revision;
            self.summary = Arc::new(SelectionSummary::unread(count));
            self.is_counted = false;
            self.counted_for = None;
            self.counting = None;
        }
        if is_new_selection || self.drafts_revision != drafts.base_revision {
            self.drafts_revision = drafts.base_revision;
            self.draft = if count > 1 { drafts.selection_for(|| library.selected()) } else { None };
        }
        if let Some(summary) = Task::finished(&mut self.counting) {
            if let Some(id) = self.draft.filter(|_| summary.base != self.summary.base) {
                drafts.forget_list_order(id);
            }
            if let Some(id) = self.draft.filter(|_| !self.is_counted) {
                drafts.note_seen_values(id, &summary);
            }
            self.summary = Arc::new(summary);
            self.is_counted = true;
        }
        let key = CacheKey { drafts: drafts.base_revision, files: library.changes };
        if count > 1 && self.counted_for != Some(key) && self.counting.is_none() && !(is_job_running && self.is_counted)
        {
            self.counted_for = Some(key);
            self.count(waker, library, drafts);
        }
        let old = self.subject.take();
        self.subject = match drafts.template() {
            Some(open) => Some(FormModel::of_bulk_edit(old, &open.edit, &self.no_pictures)),
            None if count > 1 => Some(FormModel::of_bulk_edit(old, &self.edit(drafts), &self.summary)),
            None => None,
        };
    }

    fn count(&mut self, waker: &Waker, library: &Library, drafts: &Drafts) {
        let files = library.files();
        let ids = library.order.selected();
        let overlay = drafts.overlay_without(self.draft);
        self.counting = Some(Task::start(waker, move |progress| {
            let mut counter = Counter::default();
            for chunk in ids.chunks(CHUNK).take_while(|_| !progress.is_cancelled()) {
                for photo in chunk.par_iter().filter_map(|id| files.open(*id as usize).ok()).collect::<Vec<_>>() {
                    let drafted = overlay.covers(&photo.path).then(|| overlay.shown(&photo));
                    counter.add(drafted.as_ref().unwrap_or(&photo.metadata), &photo.conflicts);
                }
            }
            counter.finish()
        }));
    }

    /// Changes the open template, or else the selection's draft.
    pub fn change(
        &mut self,
        library: &Library,
        drafts: &mut Drafts,
        typed: Option<FieldPath>,
        change: impl FnOnce(&mut BulkEdit, &SelectionSummary),
    ) {
        if let Some(open) = drafts.template() {
            let mut edit = open.edit.clone();
            change(&mut edit, &self.no_pictures);
            return drafts.set_template(Some(OpenTemplate { edit, ..open.clone() }), typed);
        }
        let mut edit = self.edit(drafts);
        change(&mut edit, &self.summary);
        if self.is_counted {
            edit.note_seen_values(&self.summary);
        }
        let begin = || drafts.begin_selection(Target::all(&library.files(), &library.order.selected()));
        let id = *self.draft.get_or_insert_with(begin);
        drafts.edit_selection(id, edit, typed);
    }
}

pub fn mode_label(property: Prop, mode: Mode) -> String {
    match mode {
        Mode::Replace => tr!("mode-replace"),
        Mode::Fill => tr!("mode-fill"),
        Mode::Clear => tr!("mode-clear"),
        Mode::Prefix if has_many(property) => tr!("mode-add-first"),
        Mode::Prefix => tr!("mode-prefix"),
        Mode::Append if has_many(property) => tr!("mode-add"),
        Mode::Append if property.structure().is_some() => tr!("mode-merge"),
        Mode::Append => tr!("mode-append"),
    }
}
