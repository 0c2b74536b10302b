//! The open folder: its pictures as they are arranged, and their metadata as read from disk.

mod arranging;
mod changes;
mod reading;

use std::cell::OnceCell;
use std::collections::HashMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use arranging::{Arranging, Freedom};
use reading::read;

use crate::background::{Loader, Queue, Waker};
use crate::library::index::{Index, Message};
use crate::library::listing::{Files, Listing, ScanOptions};
use crate::library::order::Order;
use crate::library::sort_and_filter::SortAndFilter;
use crate::library::watching::Watcher;
use crate::library::{Identity, SharedOverlay};
use crate::photo::{Error, Photo};

pub type Opened = Result<Arc<Photo>, Error>;

/// A picture to read, with its raw and the number of the request.
type Reading = (PathBuf, Option<PathBuf>, u64);

pub struct Library {
    pub listing: Option<Listing>,
    pub order: Order,
    sort_and_filter: SortAndFilter,
    /// The order that the index is working out.
    arranging: Option<Arranging>,
    /// This rises whenever a file has changed.
    pub changes: u64,
    photos: HashMap<PathBuf, Opened>,
    /// These are worked out when they are first asked for after `photos` has gained one.
    keywords: OnceCell<Vec<(String, String)>>,
    /// The pictures to read again, each with the number of the request; a first read has 0.
    outdated: HashMap<PathBuf, u64>,
    requests: u64,
    reader: Loader<Reading, (Opened, Option<Identity>)>,
    lister: Queue<Result<Listing, Error>>,
    index: Index,
    index_has_begun: bool,
    /// This reports a listing only if files have come or gone.
    watcher: Option<Watcher<Option<Listing>>>,
    waker: Waker,
}

/// What came of a request to open folders.
pub enum Opening {
    NewFolder,
    /// The open folders were read again, and the user's place in them was kept.
    Reloaded,
    Failed(Error),
}

impl Library {
    pub fn new(waker: &Waker) -> Self {
        Self {
            listing: None,
            order: Order::default(),
            sort_and_filter: SortAndFilter::default(),
            arranging: None,
            changes: 0,
            photos: HashMap::new(),
            keywords: OnceCell::new(),
            outdated: HashMap::new(),
            requests: 0,
            reader: Loader::new(waker, 2, read),
            lister: Queue::detached(waker),
            index: Index::new(waker),
            index_has_begun: false,
            watcher: None,
            waker: waker.clone(),
        }
    }

    /// `find` runs on another thread, and gives the files and folders to open.
    pub fn open(
        &mut self,
        resume: Option<PathBuf>,
        scan_options: ScanOptions,
        find: impl FnOnce() -> Result<Vec<PathBuf>, Error> + Send + 'static,
    ) {
        self.lister.submit(move || Listing::of(&find()?, resume.as_deref(), scan_options));
    }

    pub fn is_opening(&self) -> bool {
        self.lister.is_busy()
    }

    pub fn take_opened(&mut self, overlay: &SharedOverlay) -> Option<Opening> {
        let listing = match self.lister.finished().pop()? {
            Ok(listing) => listing,
            Err(error) => return Some(Opening::Failed(error)),
        };
        let old = self.listing.as_ref().filter(|old| old.roots == listing.roots && !listing.starts_at_named);
        if old.is_some_and(|old| old.scan_options.finds_same_as(&listing.scan_options)) {
            self.files_changed(&self.files().pictures);
            self.relist(listing, &[], overlay);
            self.rearrange(overlay, Freedom::KeepCurrent);
            return Some(Opening::Reloaded);
        }
        let is_same_folder = old.is_some();
        if !is_same_folder {
            self.sort_and_filter.filter = Default::default();
        }
        self.close();
        self.order.reset(listing.files.pictures.len(), listing.start);
        self.adopt(listing);
        self.rearrange(overlay, if is_same_folder { Freedom::KeepCurrent } else { Freedom::Any });
        Some(Opening::NewFolder)
    }

    fn adopt(&mut self, listing: Listing) {
        if self.listing.as_ref().is_none_or(|old| old.folders != listing.folders) {
            self.watcher = Some(self.watch(&listing));
        }
        if self.listing.as_ref().is_none_or(|old| !Arc::ptr_eq(&old.files, &listing.files)) {
            self.index.send(Message::List(Arc::clone(&listing.files)));
        }
        self.listing = Some(listing);
    }

    pub fn close(&mut self) {
        self.listing = None;
        self.watcher = None;
        self.arranging = None;
        self.index_has_begun = false;
        self.photos.clear();
        self.keywords.take();
        self.outdated.clear();
        self.order.reset(0, 0);
        self.index.send(Message::List(Arc::default()));
    }

    pub fn begin_indexing(&mut self) {
        if !self.index_has_begun {
            self.index_has_begun = true;
            self.index.send(Message::Begin);
        }
    }

    pub fn files(&self) -> Arc<Files> {
        self.listing.as_ref().map(|listing| Arc::clone(&listing.files)).unwrap_or_default()
    }

    /// Returns all the pictures, by name, whatever the filter says.
    pub fn pictures(&self) -> &[PathBuf] {
        self.listing.as_ref().map_or(&[], |listing| &listing.files.pictures)
    }

    pub fn raw_of(&self, picture: &Path) -> Option<&PathBuf> {
        self.listing.as_ref()?.files.raws.get(picture)
    }

    /// How many are on show.
    pub fn count(&self) -> usize {
        self.order.ids().len()
    }

    pub fn index(&self) -> usize {
        self.order.place()
    }

    pub fn at(&self, place: usize) -> Option<&PathBuf> {
        self.pictures().get(*self.order.ids().get(place)? as usize)
    }

    pub fn place_of(&self, path: &Path) -> Option<usize> {
        (0..self.count()).find(|place| self.at(*place).is_some_and(|shown| shown.as_os_str() == path.as_os_str()))
    }

    /// Shows a picture of the listing whatever the filter says, and returns its place.
    pub fn reveal(&mut self, path: &Path) -> Option<usize> {
        self.place_of(path).or_else(|| {
            let id = self.pictures().iter().position(|picture| picture == path)? as u32;
            self.order.arrange([self.order.ids(), &[id]].concat(), true);
            self.place_of(path)
        })
    }

    pub fn range(&self, places: Range<usize>) -> impl Iterator<Item = &PathBuf> {
        places.map_while(|place| self.at(place))
    }

    pub fn selected(&self) -> Vec<PathBuf> {
        self.order.selected().into_iter().map(|id| self.pictures()[id as usize].clone()).collect()
    }

    pub fn current_path(&self) -> Option<&Path> {
        self.at(self.index()).map(PathBuf::as_path)
    }
}
