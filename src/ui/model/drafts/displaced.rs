//! Keeps each draft with the photograph that it was typed for, whatever happens to the names of the files.

use std::path::{Path, PathBuf};

use super::Drafts;
use super::writer::DraftKey;
use crate::drafts::{Draft, SelectedPictures};
use crate::library::{Identity, Target};
use crate::metadata::Edit;
use crate::photo::Photo;

/// A draft that is on no picture, and waits for the user to use or discard it.
pub struct Displaced {
    pub picture: PathBuf,
    pub draft: Draft,
    pub by: DisplacedBy,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DisplacedBy {
    AnotherPhotograph,
    /// Two windows ended with drafts of the same picture.
    LaterDraft,
}

impl Drafts {
    pub fn displaced(&self) -> &[Displaced] {
        &self.displaced
    }

    /// Gives a picture a whole draft. One that it had is set aside.
    pub(super) fn put_draft(&mut self, picture: PathBuf, draft: Draft) {
        if let Some(draft) = self.edits_mut().drafts.insert(picture.clone(), draft) {
            self.displaced.push(Displaced { picture: picture.clone(), draft, by: DisplacedBy::LaterDraft });
        }
        self.update_unsaved(&picture);
    }

    /// Takes in a picture that has just been read.
    pub fn picture_read(&mut self, photo: &Photo, identity: Option<Identity>) {
        if let Some(identity) = identity {
            self.displace_strangers(photo, identity);
            self.identities.insert(photo.path.clone(), identity);
            self.bring_back(&photo.path, identity);
            if self.get(&photo.path).is_some_and(|draft| draft.identity.is_none()) {
                self.change_draft(&photo.path, |draft| draft.identity = Some(identity));
            }
        }
        self.drop_what_is_saved(photo);
    }

    fn displace_strangers(&mut self, photo: &Photo, identity: Identity) {
        let picture = &photo.path;
        let own = self.get(picture).map(|draft| draft.identity);
        let of_selections = self.edits.selections_of(picture).filter_map(|one| Some(one.target(picture)?.identity));
        let Some(meant) = own.into_iter().chain(of_selections).find(|meant| Identity::differ(*meant, Some(identity)))
        else {
            return;
        };
        self.detach(photo);
        // Undo must not put the other photograph's values on this one either.
        self.history.forget(|change| change.picture() == Some(picture));
        if let Some(draft) = self.edits_mut().drafts.remove(picture) {
            self.writer.schedule(DraftKey::Picture(draft.id, picture.clone()));
            let draft = Draft { identity: meant, ..draft };
            self.displaced.push(Displaced { picture: picture.clone(), draft, by: DisplacedBy::AnotherPhotograph });
        }
        self.update_unsaved(picture);
    }

    /// A photograph that turns up again, under any name, gets its draft back.
    fn bring_back(&mut self, picture: &Path, identity: Identity) {
        let is_its_own = |displaced: &Displaced| {
            displaced.by == DisplacedBy::AnotherPhotograph && displaced.draft.identity == Some(identity)
        };
        if let Some(at) = self.displaced.iter().position(is_its_own).filter(|_| self.get(picture).is_none()) {
            let Displaced { draft, picture: old_name, .. } = self.displaced.remove(at);
            self.move_draft(draft, &old_name, picture);
        }
    }

    fn move_draft(&mut self, draft: Draft, from: &Path, to: &Path) {
        self.writer.reschedule(draft.id, from, to);
        self.put_draft(to.to_owned(), draft);
        self.update_unsaved(from);
    }

    /// Follows a picture that was renamed from outside.
    pub fn rename(&mut self, from: &Path, to: &Path) {
        self.history.rename(from, to);
        if let Some(identity) = self.identities.remove(from) {
            self.identities.insert(to.to_owned(), identity);
        }
        let ids: Vec<u64> = self.edits.selections_of(from).map(|selection| selection.id).collect();
        for id in ids {
            self.change_selection(id, |selection| {
                let renamed = |target: &Target| Target {
                    path: if target.path == from { to } else { &target.path }.to_owned(),
                    ..target.clone()
                };
                selection.pictures = SelectedPictures::new(selection.pictures.targets().iter().map(renamed).collect());
            });
        }
        if let Some(draft) = self.edits_mut().drafts.remove(from) {
            self.move_draft(draft, from, to);
        }
        self.update_unsaved(from);
        self.update_unsaved(to);
    }

    /// Puts the values of a draft that was set aside on this picture, as a step that can be undone.
    pub fn use_displaced(&mut self, id: u64, photo: &Photo) {
        let Some(displaced) = self.displaced.iter().find(|displaced| displaced.draft.id == id) else { return };
        let mut edit = Edit::new();
        for (property, change) in displaced.draft.real_changes() {
            edit.put(property, change.now.clone());
        }
        self.apply(photo, &edit, None);
        // The new draft must be on disk before the old one goes.
        self.write_now();
        self.discard_displaced(id);
    }

    pub fn discard_displaced(&mut self, id: u64) {
        for displaced in self.displaced.extract_if(.., |displaced| displaced.draft.id == id) {
            self.writer.schedule(DraftKey::Picture(id, displaced.picture));
        }
    }
}
