//! The open folder: its pictures, which is current, and their metadata as read from disk.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::Context;

use super::watching::{Watcher, family};
use super::workers::{Loader, Queue};
use crate::photo::{Error, Photo, folder, pair};

/// Metadata is kept for about this many pictures around the current one.
const KEPT: usize = 2000;

pub type Opened = Result<Arc<Photo>, Error>;

#[derive(Default)]
pub struct Listing {
    /// The first of `folders`, which names the list.
    pub folder: PathBuf,
    folders: Vec<PathBuf>,
    /// Files that were asked for by name, and are listed whatever their extension.
    named: Vec<PathBuf>,
    pub pictures: Vec<PathBuf>,
    /// The raw of each RAW+JPEG pair, by its JPEG. Such a raw is not among the pictures.
    raws: HashMap<PathBuf, PathBuf>,
    pairing: Pairing,
    pub subfolders: Vec<PathBuf>,
    pub current: usize,
}

#[derive(Clone, Default)]
pub struct Pairing {
    pub is_on: bool,
    /// Raws that have drafts of their own, and so must stay in view.
    pub except: BTreeSet<PathBuf>,
}

/// A picture to read, with its raw and the number of the request.
type Request = (PathBuf, Option<PathBuf>, u64);

pub struct Library {
    pub listing: Option<Listing>,
    photos: HashMap<PathBuf, Opened>,
    /// The pictures to read again, each with the number of the request; a first read has 0.
    outdated: HashMap<PathBuf, u64>,
    requests: u64,
    reader: Loader<Request, Opened>,
    lister: Queue<Result<Listing, Error>>,
    watcher: Option<Watcher<Listing>>,
    ctx: Context,
}

/// What others have done to the open folders.
#[derive(Default)]
pub struct News {
    /// The pictures whose own files changed.
    pub changed: Vec<PathBuf>,
    pub current_is_gone: bool,
    /// If there was a look at the folders, how the last one went.
    pub reached: Option<Result<(), Error>>,
}

/// The folders of all `paths` as one list, at the first path that is a picture, or else at `resume`.
fn list(paths: &[PathBuf], resume: Option<&Path>, pairing: Pairing) -> Result<Listing, Error> {
    let (mut listing, mut start) = (Listing::default(), None);
    for path in paths {
        let failed = |error: std::io::Error| Error::opening(path, error.into());
        let whole = std::path::absolute(path).map_err(failed)?;
        let name = whole.file_name().filter(|_| !whole.is_dir());
        whole.metadata().map_err(failed)?;
        // Drafts are filed by path, so a folder must have one spelling however it is reached.
        let folder = dunce::canonicalize(name.and(whole.parent()).unwrap_or(&whole)).map_err(failed)?;
        if !listing.folders.contains(&folder) {
            let (pictures, subfolders) = folder::list(&folder)?;
            listing.pictures.extend(pictures);
            if listing.folders.is_empty() {
                (listing.folder, listing.subfolders) = (folder.clone(), subfolders);
            }
            listing.folders.push(folder.clone());
        }
        if let Some(picture) = name.map(|name| folder.join(name)) {
            if !listing.pictures.contains(&picture) {
                listing.pictures.push(picture.clone());
                listing.named.push(picture.clone());
            }
            start.get_or_insert(picture);
        }
    }
    let pairs = if pairing.is_on { folder::pairs(&listing.pictures) } else { Vec::new() };
    listing.raws = pairs.into_iter().filter(|(_, raw)| !pairing.except.contains(raw)).collect();
    listing.pairing = pairing;
    let developed: HashMap<&Path, &Path> =
        listing.raws.iter().map(|(one, raw)| (raw.as_path(), one.as_path())).collect();
    listing.pictures.retain(|picture| !developed.contains_key(picture.as_path()));
    let start = start.as_deref().or(resume).map(|start| developed.get(start).copied().unwrap_or(start));
    listing.current = listing.pictures.iter().position(|picture| Some(picture.as_path()) == start).unwrap_or(0);
    Ok(listing)
}

impl Library {
    pub fn new(ctx: &Context) -> Self {
        let reader = Loader::new(ctx, 2, |(path, raw, _): &Request| pair::open(path, raw.as_deref()).map(Arc::new));
        Self {
            listing: None,
            photos: HashMap::new(),
            outdated: HashMap::new(),
            requests: 0,
            reader,
            lister: Queue::detached(ctx),
            watcher: None,
            ctx: ctx.clone(),
        }
    }

    /// `find` runs off the drawing thread, and gives the files and folders to open.
    pub fn open(
        &mut self,
        resume: Option<PathBuf>,
        pairing: Pairing,
        find: impl FnOnce() -> Result<Vec<PathBuf>, Error> + Send + 'static,
    ) {
        self.lister.submit(move || list(&find()?, resume.as_deref(), pairing));
    }

    pub fn is_opening(&self) -> bool {
        self.lister.is_busy()
    }

    /// Whether a folder was opened, or why not, once that is known.
    pub fn take_opened(&mut self) -> Option<Result<(), Error>> {
        let result = self.lister.finished().pop()?;
        Some(result.map(|listing| {
            self.photos.clear();
            let (folders, named, pairing) = (listing.folders.clone(), listing.named.clone(), listing.pairing.clone());
            self.watcher = Some(Watcher::start(&self.ctx, folders.clone(), move || {
                let named = named.iter().filter(|path| path.exists());
                list(&folders.iter().chain(named).cloned().collect::<Vec<_>>(), None, pairing.clone())
            }));
            self.listing = Some(listing);
        }))
    }

    pub fn close(&mut self) {
        (self.listing, self.watcher) = (None, None);
    }

    /// Follows the folder. A picture that is gone stays listed while it has a draft, so that the text can be seen.
    pub fn take_news(&mut self, has_draft: impl Fn(&Path) -> bool) -> News {
        let (mut news, shown) = (News::default(), self.current_path().map(Path::to_owned));
        for report in self.watcher.as_ref().map(Watcher::reports).unwrap_or_default() {
            news.reached = Some(Ok(()));
            let Ok((changed, mut new)) = report.map_err(|error| news.reached = Some(Err(error))) else { continue };
            let old = self.listing.take().unwrap_or_default();
            let present: HashSet<PathBuf> = new.pictures.iter().cloned().collect();
            for path in old.pictures.iter().filter(|path| !present.contains(*path)) {
                if has_draft(path) {
                    let place = new.pictures.partition_point(|other| folder::natural_order(other, path).is_lt());
                    new.pictures.insert(place, path.clone());
                } else {
                    self.photos.remove(path);
                }
            }
            let is_shown = |path: &PathBuf| Some(path) == old.pictures.get(old.current);
            let is_its_partner = |path: &PathBuf| new.raws.get(path).is_some_and(is_shown);
            let same = new.pictures.iter().position(is_shown).or_else(|| new.pictures.iter().position(is_its_partner));
            new.current = same.unwrap_or(old.current.min(new.pictures.len().saturating_sub(1)));
            let families: HashSet<_> = changed.iter().map(|path| family(path)).collect();
            let related: Vec<_> = self.photos.keys().filter(|path| families.contains(&family(path))).cloned().collect();
            related.into_iter().for_each(|path| self.read_again(path));
            news.changed.extend(changed.into_iter().filter(|path| present.contains(path)));
            self.listing = Some(new);
        }
        news.current_is_gone = shown.as_deref() != self.current_path();
        news
    }

    fn read_again(&mut self, path: PathBuf) {
        self.requests += 1;
        self.outdated.insert(path, self.requests);
    }

    /// The pictures that have been read since the last call. A save's result is newer than any read beside it.
    pub fn take_read(&mut self, is_saving: impl Fn(&Path) -> bool) -> Vec<Arc<Photo>> {
        let mut photos = Vec::new();
        for ((path, _, request), opened) in self.reader.finished() {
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
            self.read_again(path.to_owned());
        }
    }

    pub fn pictures(&self) -> &[PathBuf] {
        self.listing.as_ref().map_or(&[], |listing| &listing.pictures)
    }

    pub fn raw_of(&self, picture: &Path) -> Option<&PathBuf> {
        self.listing.as_ref()?.raws.get(picture)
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
            Some((path.clone(), self.raw_of(&path).cloned(), number))
        };
        self.reader.want(wanted.into_iter().filter_map(request).collect());
    }
}
