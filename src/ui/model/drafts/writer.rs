//! Writes the drafts that have changed, in the background and soon after the change.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use eframe::egui::Context;

use super::Displaced;
use crate::background::{Queue, Waker};
use crate::drafts::{Session, UnsavedEdits};
use crate::editing::bulk_edit::OpenTemplate;
use crate::store::StoreError;

const WRITE_DELAY: Duration = Duration::from_millis(400);
const RETRY_DELAY: Duration = Duration::from_secs(5);

/// A picture's own draft is written before the selection that it has left, so a crash between the two loses nothing.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum DraftKey {
    Picture(u64, PathBuf),
    Selection(u64),
    Template(u64),
}

pub struct DraftWriter {
    unwritten: BTreeSet<DraftKey>,
    write_at: Option<Instant>,
    queue: Queue<Option<(DraftKey, StoreError)>>,
    session: Arc<Session>,
}

impl DraftWriter {
    pub fn new(waker: &Waker, session: Session) -> Self {
        Self { unwritten: BTreeSet::new(), write_at: None, queue: Queue::new(waker), session: Arc::new(session) }
    }

    pub fn schedule(&mut self, key: DraftKey) {
        self.unwritten.insert(key);
        let soon = Instant::now() + WRITE_DELAY;
        self.write_at = Some(self.write_at.map_or(soon, |at| at.min(soon)));
    }

    /// A write that is still due under a draft's old name would find no draft there, and remove its file.
    pub fn reschedule(&mut self, id: u64, from: &Path, to: &Path) {
        self.unwritten.remove(&DraftKey::Picture(id, from.to_owned()));
        self.schedule(DraftKey::Picture(id, to.to_owned()));
    }

    pub fn is_due(&self, ctx: &Context) -> bool {
        let Some(write_at) = self.write_at else { return false };
        let wait = write_at.saturating_duration_since(Instant::now());
        ctx.request_repaint_after(wait);
        wait.is_zero()
    }

    /// A draft that is no longer anywhere among these has its file removed.
    pub fn write(&mut self, edits: &UnsavedEdits, displaced: &[Displaced], template: Option<&OpenTemplate>) {
        self.write_at = None;
        for key in std::mem::take(&mut self.unwritten) {
            match key.clone() {
                DraftKey::Picture(id, picture) => {
                    let set_aside = displaced.iter().map(|displaced| &displaced.draft);
                    let draft =
                        edits.drafts.get(&picture).into_iter().chain(set_aside).find(|draft| draft.id == id).cloned();
                    self.submit(key, move |session| session.store_draft(id, &picture, draft.as_ref()));
                }
                DraftKey::Selection(id) => {
                    let selection = edits.selections.iter().find(|selection| selection.id == id).cloned();
                    self.submit(key, move |session| session.store_selection(id, selection.as_ref()));
                }
                DraftKey::Template(id) => {
                    let template = template.cloned();
                    self.submit(key, move |session| session.store_template(id, template.as_ref()));
                }
            }
        }
    }

    fn submit(&mut self, key: DraftKey, write: impl FnOnce(&Session) -> Result<(), StoreError> + Send + 'static) {
        let session = Arc::clone(&self.session);
        self.queue.submit(move || write(&session).err().map(|error| (key, error)));
    }

    /// What could not be written is tried again, since a full disk may have room later.
    pub fn take_errors(&mut self) -> Vec<StoreError> {
        let mut errors = Vec::new();
        for (key, error) in self.queue.finished().into_iter().flatten() {
            self.unwritten.insert(key);
            self.write_at.get_or_insert_with(|| Instant::now() + RETRY_DELAY);
            errors.push(error);
        }
        errors
    }
}
