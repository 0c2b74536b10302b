//! Takes in what others have done to the open folder.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use super::Library;
use super::arranging::Freedom;
use crate::container::FileKind;
use crate::library::SharedOverlay;
use crate::library::index::Message;
use crate::library::listing::{Files, Listing};
use crate::library::listing_diff::ListingDiff;
use crate::library::watching::{Snapshot, Watcher, family};
use crate::photo::{Error, Photo, folder};

/// What others have done to the open folders.
#[derive(Default)]
pub struct FolderChanges {
    pub changed: Vec<PathBuf>,
    /// Each has its old name first.
    pub renamed: Vec<(PathBuf, PathBuf)>,
    /// If there was a look at the folders, this says how the last one went.
    pub reached: Option<Result<(), Error>>,
}

impl Library {
    pub(super) fn watch(&self, listing: &Listing) -> Watcher<Option<Listing>> {
        let folders = listing.folders.clone();
        let required = listing.roots.clone();
        let look = move || Snapshot::of_folders(&folders, &required);
        let roots = listing.roots.clone();
        let named = listing.named.clone();
        let scan_options = listing.scan_options.clone();
        Watcher::start(&self.waker, listing.folders.clone(), look, move |names_changed| {
            if !names_changed {
                return Ok(None);
            }
            let paths: Vec<_> = roots.iter().chain(named.iter().filter(|path| path.exists())).cloned().collect();
            Listing::of(&paths, None, scan_options.clone()).map(Some)
        })
    }

    /// Takes in what others have done to the folders.
    pub fn take_changes(&mut self, overlay: &SharedOverlay) -> FolderChanges {
        let mut all = FolderChanges::default();
        for report in self.watcher.as_ref().map(Watcher::reports).unwrap_or_default() {
            let (mut changes, listing) = match report {
                Ok(found) => found,
                Err(error) => {
                    all.reached = Some(Err(error));
                    continue;
                }
            };
            all.reached = Some(Ok(()));
            changes.renamed.retain(|(_, to)| FileKind::of(to).is_some());
            for (from, to) in &changes.renamed {
                // The form keeps its picture, and so its focus, until the file has been read under its new name.
                if let Some(Ok(photo)) = self.photos.remove(from) {
                    let renamed = Photo { path: to.clone(), ..Photo::clone(&photo) };
                    self.photos.insert(to.clone(), Ok(Arc::new(renamed)));
                }
            }
            self.files_changed(&changes.paths);
            if let Some(listing) = listing {
                self.relist(listing, &changes.renamed, overlay);
            }
            all.changed.extend(changes.paths);
            all.renamed.extend(changes.renamed);
        }
        all
    }

    pub fn files_changed(&mut self, changed: &[PathBuf]) {
        if changed.is_empty() {
            return;
        }
        let families: HashSet<_> = changed.iter().map(|path| family(path)).collect();
        let related: Vec<_> = self.photos.keys().filter(|path| families.contains(&family(path))).cloned().collect();
        for path in related {
            self.read_again(path);
        }
        self.index.send(Message::Changed(changed.to_vec()));
        self.changes += 1;
    }

    /// A picture that is gone stays listed while it is the current one or has a draft, so that no typing goes astray.
    pub(super) fn relist(&mut self, mut new: Listing, renamed: &[(PathBuf, PathBuf)], overlay: &SharedOverlay) {
        let old = self.files();
        if old == new.files {
            new.files = old;
            return self.adopt(new);
        }
        let compare = |new: &Files| {
            let mut diff = ListingDiff::between(&old, new);
            diff.find_successors(&old, new, renamed);
            diff
        };
        let mut diff = compare(&new.files);
        let gone = diff.gone().map(|id| &old.pictures[id]);
        let kept: Vec<_> = gone.filter(|path| overlay.covers(path) || self.current_path() == Some(path)).collect();
        for path in &kept {
            let pictures = &mut Arc::make_mut(&mut new.files).pictures;
            let place = pictures.partition_point(|other| folder::natural_order(other, path).is_lt());
            pictures.insert(place, (*path).clone());
        }
        if !kept.is_empty() {
            diff = compare(&new.files);
        }
        for id in diff.gone() {
            self.photos.remove(&old.pictures[id]);
        }
        self.order.renumber(|id| diff.new_id(id));
        self.adopt(new);
        self.rearrange(overlay, Freedom::AddOnly);
    }
}
