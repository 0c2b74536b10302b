//! The open folder: its pictures as they are arranged, and their metadata as read from disk.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::index::{Index, Message, Request};
use super::listing::{Files, Listing, ScanOptions, open_picture};
use super::listing_diff::ListingDiff;
use super::order::Order;
use super::sort_and_filter::SortAndFilter;
use super::watching::{Snapshot, Watcher, family};
use super::{Identity, SharedOverlay};
use crate::background::{Loader, Queue, Waker};
use crate::container::FileKind;
use crate::metadata::Value;
use crate::photo::{Error, Photo, folder};
use crate::standard::property;
use crate::vocab::fold;

/// Metadata is kept for about this many pictures around the current one.
const KEPT: usize = 1000;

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

struct Arranging {
    number: u64,
    freedom: Freedom,
    unread: usize,
}

/// How much a new order may change, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Freedom {
    /// The user did not ask for it, so it only adds pictures.
    AddOnly,
    KeepCurrent,
    Any,
}

/// What others have done to the open folders.
#[derive(Default)]
pub struct FolderChanges {
    pub changed: Vec<PathBuf>,
    /// Each has its old name first.
    pub renamed: Vec<(PathBuf, PathBuf)>,
    /// If there was a look at the folders, this says how the last one went.
    pub reached: Option<Result<(), Error>>,
}

/// What came of a request to open folders.
pub enum Opening {
    NewFolder,
    /// The open folders were read again, and the user's place in them was kept.
    Reloaded,
    Failed(Error),
}

fn read((path, raw, _): &Reading) -> (Opened, Option<Identity>) {
    let opened = open_picture(path, raw.as_deref()).map(Arc::new);
    let is_whole = opened.as_ref().is_ok_and(|photo| !photo.facts.is_arriving);
    (opened, if is_whole { Identity::of(path) } else { None })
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

    fn watch(&self, listing: &Listing) -> Watcher<Option<Listing>> {
        let (folders, required) = (listing.folders.clone(), listing.roots.clone());
        let look = move || Snapshot::of_folders(&folders, &required);
        let (roots, named, scan_options) = (listing.roots.clone(), listing.named.clone(), listing.scan_options.clone());
        Watcher::start(&self.waker, listing.folders.clone(), look, move |names_changed| {
            if !names_changed {
                return Ok(None);
            }
            let paths: Vec<_> = roots.iter().chain(named.iter().filter(|path| path.exists())).cloned().collect();
            Listing::of(&paths, None, scan_options.clone()).map(Some)
        })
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

    pub fn sort_and_filter(&self) -> &SortAndFilter {
        &self.sort_and_filter
    }

    pub fn arrange(&mut self, sort_and_filter: SortAndFilter, overlay: &SharedOverlay) {
        self.sort_and_filter = sort_and_filter;
        self.rearrange(overlay, Freedom::Any);
    }

    /// Shows the pictures that have come to pass the filter, and leaves the others where they are.
    pub fn add_new_matches(&mut self, overlay: &SharedOverlay) {
        if self.sort_and_filter.filter.is_on() {
            self.rearrange(overlay, Freedom::AddOnly);
        }
    }

    fn rearrange(&mut self, overlay: &SharedOverlay, freedom: Freedom) {
        let count = self.pictures().len();
        // An order that the user is still waiting for must not be lost to a file that arrives.
        let freedom = self.arranging.take().map_or(freedom, |earlier| earlier.freedom.max(freedom));
        if self.sort_and_filter.needs_index() {
            self.requests += 1;
            let number = self.requests;
            self.arranging = Some(Arranging { number, freedom, unread: count });
            let sort_and_filter = self.sort_and_filter.clone();
            self.index.send(Message::Arrange(Request { number, sort_and_filter, overlay: Arc::clone(overlay) }));
        } else {
            let mut ids: Vec<u32> = (0..count as u32).collect();
            if self.sort_and_filter.descending {
                ids.reverse();
            }
            self.show(ids, freedom);
        }
    }

    fn show(&mut self, ids: Vec<u32>, freedom: Freedom) {
        match freedom {
            Freedom::AddOnly => self.order.add_new(&ids),
            Freedom::KeepCurrent => self.order.arrange(ids, true),
            Freedom::Any => self.order.arrange(ids, false),
        }
    }

    /// Returns how many pictures the order on show does not take into account yet.
    pub fn unarranged(&self) -> Option<usize> {
        self.arranging.as_ref().map(|arranging| arranging.unread)
    }

    /// Returns whether an order that the user asked for is now complete. A picture that is being typed in stays.
    pub fn take_arranged(&mut self, is_typing: bool) -> bool {
        let (Some(arranged), Some(arranging)) = (self.index.latest(), &mut self.arranging) else { return false };
        if arranged.number != arranging.number {
            return false;
        }
        let later_freedom = arranging.freedom.min(Freedom::KeepCurrent);
        let freedom = if is_typing { later_freedom } else { arranging.freedom };
        arranging.freedom = later_freedom;
        arranging.unread = arranged.unread;
        let is_complete = arranged.unread == 0;
        // Pictures that are only added never move again, so their places must be right the first time.
        if is_complete || freedom != Freedom::AddOnly {
            self.show(arranged.ids, freedom);
        }
        if is_complete {
            self.arranging = None;
        }
        is_complete && freedom != Freedom::AddOnly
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
    fn relist(&mut self, mut new: Listing, renamed: &[(PathBuf, PathBuf)], overlay: &SharedOverlay) {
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

    fn read_again(&mut self, path: PathBuf) {
        self.requests += 1;
        self.outdated.insert(path, self.requests);
    }

    /// Returns the pictures that have been read since the last call. A save's result is newer than any read beside it.
    pub fn take_read(&mut self, is_saving: impl Fn(&Path) -> bool) -> Vec<(Arc<Photo>, Option<Identity>)> {
        let mut photos = Vec::new();
        for ((path, _, request), (opened, identity)) in self.reader.finished() {
            let was_asked = self.outdated.get(&path) == Some(&request) && self.outdated.remove(&path).is_some();
            // A drive that is away for a moment must not take the form from under the typist.
            if !self.photos.contains_key(&path) || (was_asked && opened.is_ok() && !is_saving(&path)) {
                if let Ok(photo) = &opened
                    && !is_saving(&path)
                {
                    photos.push((Arc::clone(photo), identity));
                }
                self.photos.insert(path, opened);
                self.keywords.take();
            }
        }
        photos
    }

    /// A file stops counting as arriving when enough time has passed, and no event says so.
    pub fn read_arriving_again(&mut self) {
        let arriving = self.photos.values().flatten().filter(|photo| photo.facts.is_arriving);
        let paths: Vec<PathBuf> = arriving.map(|photo| photo.path.clone()).collect();
        for path in &paths {
            if !self.outdated.contains_key(path) {
                self.read_again(path.clone());
            }
        }
    }

    pub fn has_arriving(&self) -> bool {
        self.photos.values().flatten().any(|photo| photo.facts.is_arriving)
    }

    pub fn replace(&mut self, photo: Arc<Photo>) {
        self.outdated.remove(&photo.path);
        self.photos.insert(photo.path.clone(), Ok(photo));
        self.keywords.take();
    }

    /// The picture was read ahead, and a colleague may have captioned it since. The old reading shows meanwhile.
    pub fn read_current_again(&mut self) {
        if let Some(path) = self.current_path().filter(|path| self.photos.contains_key(*path)) {
            self.read_again(path.to_owned());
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

    pub fn opened(&self, path: &Path) -> Option<&Opened> {
        self.photos.get(path)
    }

    pub fn photo(&self, path: &Path) -> Option<&Arc<Photo>> {
        self.opened(path)?.as_ref().ok()
    }

    pub fn is_up_to_date(&self, path: &Path) -> bool {
        self.photos.contains_key(path) && !self.outdated.contains_key(path)
    }

    /// The pictures are in the order of their names.
    pub fn read_so_far(&self) -> impl Iterator<Item = &Arc<Photo>> {
        let mut photos: Vec<_> = self.photos.values().flatten().collect();
        photos.sort_by_key(|photo| photo.path.as_os_str());
        photos.into_iter()
    }

    /// The keywords of those pictures, each once and with its folded form.
    pub fn keywords_so_far(&self) -> &[(String, String)] {
        self.keywords.get_or_init(|| {
            let (field, mut seen) = (property!("keywords"), HashSet::new());
            let all = self.read_so_far().flat_map(|photo| photo.metadata.items(field)).map(Value::text);
            all.filter(|word| seen.insert(*word)).map(|word| (word.to_owned(), fold(word))).collect()
        })
    }

    pub fn current(&self) -> Option<&Arc<Photo>> {
        self.photo(self.current_path()?)
    }

    pub fn is_loading(&self) -> bool {
        self.current_path().is_some_and(|path| self.opened(path).is_none())
    }

    /// The current picture, then those that the user is likely to see next.
    pub fn nearby(&self) -> impl Iterator<Item = &PathBuf> {
        [0, 1, -1, 2, 3, -2].into_iter().filter_map(|step| self.at(self.index().checked_add_signed(step)?))
    }

    /// `awaited` are pictures that an edit is waiting for.
    pub fn read_ahead(&mut self, visible: Range<usize>, awaited: &[PathBuf]) {
        let wanted: Vec<PathBuf> = self.nearby().chain(awaited).chain(self.range(visible)).cloned().collect();
        if self.photos.len() > KEPT {
            let kept: HashSet<&PathBuf> = wanted.iter().collect();
            self.photos.retain(|path, _| kept.contains(path));
            self.outdated.retain(|path, _| kept.contains(path));
        }
        let request = |path: PathBuf| {
            let number = self.outdated.get(&path).copied().or((!self.photos.contains_key(&path)).then_some(0))?;
            Some((path.clone(), self.raw_of(&path).cloned(), number))
        };
        self.reader.want(wanted.into_iter().filter_map(request).collect());
    }
}
