//! All the unsaved edits of a window, and the values that they give a picture.
//!
//! A picture's own draft always comes first, and the drafts of its selections follow in the order in which they were
//! begun. To keep that true, a picture that is edited alone takes its selections' edits into its own draft first.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Draft, SelectionDraft};
use crate::editing::codes::Codes;
use crate::editing::variables::{CameraTags, Sequence, Variables};
use crate::library::Overlay;
use crate::metadata::{Metadata, Value};
use crate::photo::Photo;
use crate::standard::Prop;

#[derive(Clone, Default)]
pub struct UnsavedEdits {
    pub drafts: BTreeMap<PathBuf, Draft>,
    pub selections: Vec<SelectionDraft>,
    /// The codes and the next sequence number, for a selection whose text has variables.
    pub codes: Arc<Codes>,
    pub sequence: String,
}

/// Where variables get the camera's data from.
#[derive(Clone)]
pub enum Camera {
    ReadFile,
    /// This is for the thread that draws. Without the data, the variables that need it stay as typed.
    Known(Option<CameraTags>),
}

impl UnsavedEdits {
    pub fn selections_of<'a>(&'a self, picture: &'a Path) -> impl Iterator<Item = &'a SelectionDraft> {
        self.selections.iter().filter(|selection| selection.target(picture).is_some())
    }

    /// Returns the properties that the picture's selections change.
    pub fn selection_properties(&self, picture: &Path) -> BTreeSet<Prop> {
        self.selections_of(picture).flat_map(SelectionDraft::properties).collect()
    }

    /// Returns the picture's values with its own draft alone.
    pub fn with_own_draft(&self, photo: &Photo) -> Metadata {
        match self.drafts.get(&photo.path) {
            Some(draft) => draft.over(&photo.metadata),
            None => photo.metadata.clone(),
        }
    }

    pub fn shown_with(&self, photo: &Photo, camera: &Camera) -> Metadata {
        let mut shown = self.with_own_draft(photo);
        for selection in &self.selections {
            let Some(target) = selection.target(&photo.path) else { continue };
            let edit = if selection.edit.expands {
                let number = Sequence::parse(&self.sequence).map(|first| first.nth(target.place)).unwrap_or_default();
                let mut variables = Variables::new(photo, &shown, number);
                if let Camera::Known(tags) = camera {
                    variables = variables.with_camera(tags.clone());
                }
                selection.edit.template.intent(&variables, &self.codes).edit
            } else {
                selection.edit.template.literal_edit(&shown)
            };
            edit.apply(&mut shown);
        }
        shown
    }

    /// This is much quicker than [`Self::shown_with`] where no selection changes the property.
    pub fn shown_value<'a>(&'a self, photo: &'a Photo, property: Prop, camera: &Camera) -> Option<Cow<'a, Value>> {
        if self.selections_of(&photo.path).any(|selection| selection.edit.template.fields.contains_key(property)) {
            return self.shown_with(photo, camera).get(property).cloned().map(Cow::Owned);
        }
        match self.drafts.get(&photo.path).and_then(|draft| draft.changes.get(property)) {
            Some(change) => change.now.as_ref().map(Cow::Borrowed),
            None => photo.metadata.get(property).map(Cow::Borrowed),
        }
    }
}

impl Overlay for UnsavedEdits {
    fn covers(&self, picture: &Path) -> bool {
        self.drafts.get(picture).is_some_and(Draft::is_unsaved) || self.selections_of(picture).next().is_some()
    }

    fn edited(&self, picture: &Path) -> BTreeSet<Prop> {
        let mut edited = self.selection_properties(picture);
        if let Some(draft) = self.drafts.get(picture) {
            edited.extend(draft.real_changes().map(|(property, _)| property));
        }
        edited
    }

    fn shown(&self, photo: &Photo) -> Metadata {
        self.shown_with(photo, &Camera::ReadFile)
    }
}
