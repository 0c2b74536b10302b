//! The open folder: its pictures, which is current, and their metadata as read from disk.

use std::collections::HashMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::Context;

use super::workers::{Loader, Queue};
use crate::photo::{Error, Photo, folder};

/// Metadata is kept for about this many pictures around the current one.
const KEPT: usize = 2000;

pub type Opened = Result<Arc<Photo>, Error>;

#[derive(Default)]
pub struct Listing {
    pub folder: PathBuf,
    pub pictures: Vec<PathBuf>,
    pub subfolders: Vec<PathBuf>,
    pub current: usize,
}

pub struct Library {
    pub listing: Option<Listing>,
    photos: HashMap<PathBuf, Opened>,
    /// The pictures to read again, each with the number of the request; a first read has 0.
    outdated: HashMap<PathBuf, u64>,
    requests: u64,
    reader: Loader<(PathBuf, u64), Opened>,
    lister: Queue<Result<Listing, Error>>,
}

/// The folders of all `paths` as one list, at the first path that is a picture, or else at `resume`.
fn list(paths: &[PathBuf], resume: Option<&Path>) -> Result<Listing, Error> {
    let (mut listing, mut listed, mut start) = (Listing::default(), Vec::new(), None);
    for path in paths {
        let failed = |error: std::io::Error| Error::opening(path, error.into());
        let whole = std::path::absolute(path).map_err(failed)?;
        let name = whole.file_name().filter(|_| !whole.is_dir());
        whole.metadata().map_err(failed)?;
        // Drafts are filed by path, so a folder must have one spelling however it is reached.
        let folder = dunce::canonicalize(name.and(whole.parent()).unwrap_or(&whole)).map_err(failed)?;
        if !listed.contains(&folder) {
            let (pictures, subfolders) = folder::list(&folder)?;
            listing.pictures.extend(pictures);
            if listed.is_empty() {
                (listing.folder, listing.subfolders) = (folder.clone(), subfolders);
            }
            listed.push(folder.clone());
        }
        if let Some(picture) = name.map(|name| folder.join(name)) {
            if !listing.pictures.contains(&picture) {
                listing.pictures.push(picture.clone());
            }
            start.get_or_insert(picture);
        }
    }
    let start = start.as_deref().or(resume);
    listing.current = listing.pictures.iter().position(|picture| Some(picture.as_path()) == start).unwrap_or(0);
    Ok(listing)
}

impl Library {
    pub fn new(ctx: &Context) -> Self {
        let reader = Loader::new(ctx, 2, |(path, _): &(PathBuf, u64)| Photo::open(path).map(Arc::new));
        Self {
            listing: None,
            photos: HashMap::new(),
            outdated: HashMap::new(),
            requests: 0,
            reader,
            lister: Queue::detached(ctx),
        }
    }

    /// `find` runs off the drawing thread, and gives the files and folders to open.
    pub fn open(
        &mut self,
        resume: Option<PathBuf>,
        find: impl FnOnce() -> Result<Vec<PathBuf>, Error> + Send + 'static,
    ) {
        self.lister.submit(move || list(&find()?, resume.as_deref()));
    }

    pub fn is_opening(&self) -> bool {
        self.lister.is_busy()
    }

    /// Whether a folder was opened, or why not, once that is known.
    pub fn take_opened(&mut self) -> Option<Result<(), Error>> {
        let result = self.lister.finished().pop()?;
        Some(result.map(|listing| {
            self.photos.clear();
            self.listing = Some(listing);
        }))
    }

    /// The pictures that have been read since the last call. A save's result is newer than any read beside it.
    pub fn take_read(&mut self, is_saving: impl Fn(&Path) -> bool) -> Vec<Arc<Photo>> {
        let mut photos = Vec::new();
        for ((path, request), opened) in self.reader.finished() {
            let was_asked = self.outdated.get(&path) == Some(&request) && self.outdated.remove(&path).is_some();
            // A drive that is away for a moment must not take the form from under the typist.
            if !self.photos.contains_key(&path) || (was_asked && opened.is_ok() && !is_saving(&path)) {
                photos.extend(opened.iter().filter(|_| !is_saving(&path)).cloned());
                self.photos.insert(path, opened);
            }
        }
        photos
    }

    pub fn replace(&mut self, photo: Arc<Photo>) {
        self.outdated.remove(&photo.path);
        self.photos.insert(photo.path.clone(), Ok(photo));
    }

    /// It was read ahead, and a colleague may have captioned it since. The old reading shows meanwhile.
    pub fn read_current_again(&mut self) {
        if let Some(path) = self.current_path().filter(|path| self.photos.contains_key(*path)) {
            self.outdated.insert(path.to_owned(), self.requests + 1);
            self.requests += 1;
        }
    }

    pub fn pictures(&self) -> &[PathBuf] {
        self.listing.as_ref().map_or(&[], |listing| &listing.pictures)
    }

    pub fn index(&self) -> usize {
        self.listing.as_ref().map_or(0, |listing| listing.current)
    }

    pub fn current_path(&self) -> Option<&Path> {
        self.pictures().get(self.index()).map(PathBuf::as_path)
    }

    pub fn opened(&self, path: &Path) -> Option<&Opened> {
        self.photos.get(path)
    }

    /// In the order of the folder.
    pub fn read_so_far(&self) -> impl Iterator<Item = &Arc<Photo>> {
        self.pictures().iter().filter_map(|path| self.opened(path)?.as_ref().ok())
    }

    pub fn current(&self) -> Option<&Arc<Photo>> {
        self.opened(self.current_path()?)?.as_ref().ok()
    }

    pub fn is_loading(&self) -> bool {
        self.current_path().is_some_and(|path| self.opened(path).is_none())
    }

    /// The current picture, then those that the user is likely to see next.
    pub fn nearby(&self) -> impl Iterator<Item = &PathBuf> {
        [0, 1, -1, 2, 3, -2].into_iter().filter_map(|step| self.pictures().get(self.index().checked_add_signed(step)?))
    }

    pub fn read_ahead(&mut self, visible: Range<usize>) {
        let shown = self.pictures().get(visible).unwrap_or_default();
        let wanted: Vec<PathBuf> = self.nearby().chain(shown).cloned().collect();
        if self.photos.len() > KEPT {
            self.photos.retain(|path, _| wanted.contains(path));
        }
        let request = |path: PathBuf| {
            let number = self.outdated.get(&path).copied().or((!self.photos.contains_key(&path)).then_some(0))?;
            Some((path, number))
        };
        self.reader.want(wanted.into_iter().filter_map(request).collect());
    }
}
