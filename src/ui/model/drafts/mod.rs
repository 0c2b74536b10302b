//! The one holder of unsaved edits: those of single pictures, of selections, and of an open template.

mod displaced;
mod pictures;
mod selections;
mod writer;

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use displaced::{Displaced, DisplacedBy};
use eframe::egui::Context;
use writer::{DraftKey, DraftWriter};

use super::history::{BeforeAfter, History, HistoryDirection, Step, StepChange};
use crate::background::{Queue, Waker};
use crate::drafts::{Camera, Draft, Restored, SelectedPictures, SelectionDraft, Session, UnsavedEdits};
use crate::editing::bulk_edit::OpenTemplate;
use crate::editing::codes::Codes;
use crate::editing::variables::CameraTags;
use crate::library::{Identity, Library, Overlay, SharedOverlay};
use crate::metadata::{FieldPath, Metadata, Value};
use crate::photo::Photo;
use crate::standard::Prop;
use crate::store::{self, StoreError};

pub struct Drafts {
    /// Other threads get this as it is. It is copied only if it changes while one of them still holds it.
    edits: Arc<UnsavedEdits>,
    /// Every picture that has an unsaved edit of either kind.
    unsaved: BTreeSet<PathBuf>,
    displaced: Vec<Displaced>,
    template: Option<OpenTemplate>,
    template_id: u64,
    /// The photograph that each name stood for when it was last read.
    identities: HashMap<PathBuf, Identity>,
    identifier: Queue<(u64, Arc<SelectedPictures>)>,
    camera: Option<(PathBuf, CameraTags)>,
    pub history: History,
    /// This rises with every change, so that views know when to work things out again.
    pub revision: u64,
    /// This rises with every change other than typing for the selection on show.
    pub base_revision: u64,
    writer: DraftWriter,
}

impl Drafts {
    pub fn new(waker: &Waker, session: Session, restored: Restored) -> Self {
        let mut drafts = Self {
            edits: Arc::new(UnsavedEdits { selections: restored.selections, ..UnsavedEdits::default() }),
            unsaved: BTreeSet::new(),
            displaced: Vec::new(),
            template_id: restored.template.as_ref().map_or_else(store::new_id, |(id, _)| *id),
            template: restored.template.map(|(_, template)| template),
            identities: HashMap::new(),
            identifier: Queue::detached(waker),
            camera: None,
            history: History::default(),
            revision: 0,
            base_revision: 0,
            writer: DraftWriter::new(waker, session),
        };
        for (picture, draft) in restored.drafts {
            drafts.put_draft(picture, draft);
        }
        drafts.list_unsaved();
        drafts
    }

    /// Returns the picture's own draft.
    pub fn get(&self, picture: &Path) -> Option<&Draft> {
        self.edits.drafts.get(picture)
    }

    pub fn unsaved(&self) -> &BTreeSet<PathBuf> {
        &self.unsaved
    }

    pub fn overlay(&self) -> SharedOverlay {
        Arc::clone(&self.edits) as SharedOverlay
    }

    pub fn shown(&self, photo: &Photo) -> Metadata {
        self.edits.shown_with(photo, &self.camera_of(&photo.path))
    }

    pub fn shown_value<'a>(&'a self, photo: &'a Photo, property: Prop) -> Option<Cow<'a, Value>> {
        self.edits.shown_value(photo, property, &self.camera_of(&photo.path))
    }

    pub fn edited(&self, picture: &Path) -> BTreeSet<Prop> {
        self.edits.edited(picture)
    }

    fn camera_of(&self, picture: &Path) -> Camera {
        Camera::Known(self.camera.as_ref().filter(|(of, _)| of == picture).map(|(_, tags)| Arc::clone(tags)))
    }

    /// Whether the picture's values cannot be known until its camera's data has been read.
    pub fn needs_camera_of(&self, picture: &Path) -> bool {
        self.edits.selections_of(picture).any(|selection| selection.edit.expands)
            && self.camera.as_ref().is_none_or(|(of, _)| of != picture)
    }

    /// Takes in what the variables of a selection's draft are expanded with.
    pub fn sync_variables(&mut self, codes: &Arc<Codes>, sequence: &str, camera: Option<&(PathBuf, CameraTags)>) {
        let has_same_camera = self.camera.as_ref().map(|(of, _)| of) == camera.map(|(of, _)| of);
        if has_same_camera && Arc::ptr_eq(codes, &self.edits.codes) && sequence == self.edits.sequence {
            return;
        }
        self.camera = camera.cloned();
        let edits = Arc::make_mut(&mut self.edits);
        edits.codes = Arc::clone(codes);
        sequence.clone_into(&mut edits.sequence);
        if edits.selections.iter().any(|selection| selection.edit.expands) {
            self.revision += 1;
        }
    }

    fn edits_mut(&mut self) -> &mut UnsavedEdits {
        self.revision += 1;
        self.base_revision += 1;
        Arc::make_mut(&mut self.edits)
    }

    fn list_unsaved(&mut self) {
        let own = self.edits.drafts.iter().filter(|(_, draft)| draft.is_unsaved()).map(|(picture, _)| picture);
        let selected = self.selections().flat_map(SelectionDraft::targets).map(|target| &target.path);
        self.unsaved = own.chain(selected).cloned().collect();
    }

    pub fn template(&self) -> Option<&OpenTemplate> {
        self.template.as_ref()
    }

    /// Opens, changes or closes the template in the forms, as a step that can be undone.
    pub fn set_template(&mut self, template: Option<OpenTemplate>, typed: Option<FieldPath>) {
        let sides = BeforeAfter { before: self.template.clone(), after: template.clone() };
        self.put_template(template);
        self.history.record(vec![StepChange::Template(sides)], typed);
    }

    pub fn name_template(&mut self, name: String) {
        self.put_template(self.template.clone().map(|template| OpenTemplate { name, ..template }));
    }

    /// Closes a template that has been saved.
    pub fn forget_template(&mut self) {
        self.put_template(None);
        self.history.forget(|change| matches!(change, StepChange::Template(_)));
    }

    fn put_template(&mut self, template: Option<OpenTemplate>) {
        self.template = template;
        self.writer.schedule(DraftKey::Template(self.template_id));
    }

    /// Undoes or redoes the next steps, and returns them. The step of a picture that cannot be read is passed over.
    pub fn step_through_history(&mut self, direction: HistoryDirection, library: &Library) -> Vec<Step> {
        let steps = self.history.take(direction);
        for step in &steps {
            self.perform(&step.change, direction, library);
        }
        steps
    }

    /// Takes back all that was done since a checkpoint of the history, and leaves nothing to redo.
    pub fn roll_back_to(&mut self, checkpoint: u64, library: &Library) {
        for step in self.history.remove_since(checkpoint) {
            self.perform(&step.change, HistoryDirection::Undo, library);
        }
    }

    fn perform(&mut self, change: &StepChange, direction: HistoryDirection, library: &Library) {
        match change {
            StepChange::Picture(change) => {
                if let Some(photo) = library.photo(&change.picture) {
                    self.perform_on_picture(photo, change, direction);
                }
            }
            StepChange::Selection(id, sides) => {
                self.put_selection_edit(*id, sides.side(direction).clone());
                self.base_revision += 1;
            }
            StepChange::Template(sides) => {
                let mut template = sides.side(direction).clone();
                // The name is typed in a box of its own, and is no part of the history.
                if let (Some(restored), Some(open)) = (&mut template, &self.template)
                    && restored.was == open.was
                {
                    restored.name.clone_from(&open.name);
                }
                self.put_template(template);
            }
        }
    }

    /// Forgets every picture's unsaved edits for good.
    pub fn discard_all(&mut self) {
        let edits = self.edits_mut();
        let drafts = std::mem::take(&mut edits.drafts);
        let selections = std::mem::take(&mut edits.selections);
        for (picture, draft) in drafts {
            self.writer.schedule(DraftKey::Picture(draft.id, picture));
        }
        for selection in selections {
            self.writer.schedule(DraftKey::Selection(selection.id));
        }
        self.unsaved.clear();
    }

    /// Writes what is due, and returns what went wrong with earlier writes.
    pub fn keep_on_disk(&mut self, ctx: &Context) -> Vec<StoreError> {
        self.take_identities();
        if self.writer.is_due(ctx) {
            self.write_now();
        }
        self.writer.take_errors()
    }

    fn write_now(&mut self) {
        self.writer.write(&self.edits, &self.displaced, self.template.as_ref());
    }
}

/// This also runs while a panic unwinds.
impl Drop for Drafts {
    fn drop(&mut self) {
        self.write_now();
    }
}
