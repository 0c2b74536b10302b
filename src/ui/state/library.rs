//! The open folder: its pictures as they are arranged, and their metadata as read from disk.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::Context;

use super::drafts::Drafts;
use super::index::{Index, Message, Request};
use super::listing::{Files, Listing, ScanOptions};
use super::listing_diff::ListingDiff;
use super::order::Order;
use super::watching::{Snapshot, Watcher, family};
use super::workers::{Loader, Queue};
use crate::editing::sort_and_filter::SortAndFilter;
use crate::metadata::Value;
use crate::photo::{Error, Photo, folder, pair};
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
    /// Rises whenever a file has changed.
    pub changes: u64,
    photos: HashMap<PathBuf, Opened>,
    /// Worked out when first asked for after `photos` has gained one.
    keywords: OnceCell<Vec<(String, String)>>,
    /// The pictures to read again, each with the number of the request; a first read has 0.
    outdated: HashMap<PathBuf, u64>,
    requests: u64,
    reader: Loader<Reading, Opened>,
    lister: Queue<Result<Listing, Error>>,
    index: Index,
    index_has_begun: bool,
    /// Reports a listing only if files have come or gone.
    watcher: Option<Watcher<Option<Listing>>>,
    ctx: Context,
}

struct Arranging {
    number: u64,
    keeps_current: bool,
    unread: usize,
}

/// What others have done to the open folders.
#[derive(Default)]
pub struct FolderChanges {
    pub changed: Vec<PathBuf>,
    /// If there was a look at the folders, how the last one went.
    pub reached: Option<Result<(), Error>>,
}

impl Library {
    pub fn new(ctx: &Context) -> Self {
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
            reader: Loader::new(ctx, 2, |(path, raw, _): &Reading| pair::open(path, raw.as_deref()).map(Arc::new)),
            lister: Queue::detached(ctx),
            index: Index::new(ctx),
            index_has_begun: false,
            watcher: None,
            ctx: ctx.clone(),
        }
    }

    /// `find` runs off the drawing thread, and gives the files and folders to open.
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

    /// Whether a folder was opened, or why not, once that is known. Only the same folder keeps its filter.
    pub fn take_opened(&mut self, drafts: &Drafts) -> Option<Result<(), Error>> {
        let result = self.lister.finished().pop()?;
        Some(result.map(|listing| {
            if listing.starts_at_named || self.listing.as_ref().is_none_or(|old| old.folder != listing.folder) {
                self.sort_and_filter.filter = Default::default();
            }
            self.close();
            self.order.reset(listing.files.pictures.len(), listing.start);
            self.adopt(listing, drafts, false);
        }))
    }

    fn adopt(&mut self, listing: Listing, drafts: &Drafts, keeps_current: bool) {
        if self.listing.as_ref().is_none_or(|old| old.folders != listing.folders) {
            let (folders, roots, named) = (listing.folders.clone(), listing.roots.clone(), listing.named.clone());
            let (required, scan_options) = (roots.clone(), listing.scan_options.clone());
            let look = move || Snapshot::of_folders(&folders, &required);
            self.watcher = Some(Watcher::start(&self.ctx, listing.folders.clone(), look, move |names_changed| {
                let paths: Vec<_> = roots.iter().chain(named.iter().filter(|path| path.exists())).cloned().collect();
                names_changed.then(|| Listing::of(&paths, None, scan_options.clone())).transpose()
            }));
        }
        if self.listing.as_ref().is_none_or(|old| !Arc::ptr_eq(&old.files, &listing.files)) {
            self.index.send(Message::List(Arc::clone(&listing.files)));
            self.listing = Some(listing);
            self.rearrange(drafts, keeps_current);
        } else {
            self.listing = Some(listing);
        }
    }

    pub fn close(&mut self) {
        (self.listing, self.watcher, self.arranging, self.index_has_begun) = (None, None, None, false);
        self.photos.clear();
        self.keywords.take();
        self.outdated.clear();
        self.order.reset(0, 0);
        self.index.send(Message::List(Arc::default()));
    }

    pub fn begin_indexing(&mut self) {
        if !std::mem::replace(&mut self.index_has_begun, true) {
            self.index.send(Message::Begin);
        }
    }

    pub fn sort_and_filter(&self) -> &SortAndFilter {
        &self.sort_and_filter
    }

    pub fn arrange(&mut self, sort_and_filter: SortAndFilter, drafts: &Drafts) {
        self.sort_and_filter = sort_and_filter;
        self.rearrange(drafts, false);
    }

    /// The user's own typing never calls for this: a picture must not leave its place while it is being captioned.
    pub fn rearrange(&mut self, drafts: &Drafts, keeps_current: bool) {
        let (count, earlier) = (self.pictures().len(), self.arranging.take());
        if self.sort_and_filter.needs_index() {
            self.requests += 1;
            let (number, keeps_current) = (self.requests, keeps_current && earlier.is_none_or(|one| one.keeps_current));
            self.arranging = Some(Arranging { number, keeps_current, unread: count });
            let request = Request { number, sort_and_filter: self.sort_and_filter.clone(), drafts: drafts.snapshot() };
            self.index.send(Message::Arrange(request));
        } else {
            let ids = 0..count as u32;
            self.order
                .arrange(if self.sort_and_filter.descending { ids.rev().collect() } else { ids.collect() }, false);
        }
    }

    /// How many pictures the order on show does not take into account yet.
    pub fn unarranged(&self) -> Option<usize> {
        self.arranging.as_ref().map(|arranging| arranging.unread)
    }

    /// Returns whether there is a new order.
    pub fn take_arranged(&mut self) -> bool {
        let latest = self.index.latest().zip(self.arranging.as_mut());
        let Some((arranged, arranging)) = latest.filter(|(got, wanted)| got.number == wanted.number) else {
            return false;
        };
        self.order.arrange(arranged.ids, std::mem::replace(&mut arranging.keeps_current, true));
        arranging.unread = arranged.unread;
        self.arranging.take_if(|arranging| arranging.unread == 0);
        true
    }

    /// Follows the folder.
    pub fn take_changes(&mut self, drafts: &Drafts) -> FolderChanges {
        let mut news = FolderChanges::default();
        for report in self.watcher.as_ref().map(Watcher::reports).unwrap_or_default() {
            news.reached = Some(Ok(()));
            let Ok((changed, listing)) = report.map_err(|error| news.reached = Some(Err(error))) else { continue };
            self.files_changed(&changed);
            listing.into_iter().for_each(|listing| self.relist(listing, drafts));
            news.changed.extend(changed);
        }
        news
    }

    pub fn files_changed(&mut self, changed: &[PathBuf]) {
        if changed.is_empty() {
            return;
        }
        let families: HashSet<_> = changed.iter().map(|path| family(path)).collect();
        let related: Vec<_> = self.photos.keys().filter(|path| families.contains(&family(path))).cloned().collect();
        related.into_iter().for_each(|path| self.read_again(path));
        self.index.send(Message::Changed(changed.to_vec()));
        self.changes += 1;
    }

    /// A picture that is gone stays listed while it has a draft, so that the text can be seen.
    fn relist(&mut self, mut new: Listing, drafts: &Drafts) {
        let old = self.files();
        if old == new.files {
            new.files = old;
            return self.adopt(new, drafts, true);
        }
        let mut diff = ListingDiff::between(&old, &new.files);
        let gone = diff.gone().map(|id| &old.pictures[id]).filter(|path| drafts.unsaved().contains(*path));
        for path in gone.collect::<Vec<_>>() {
            let pictures = &mut Arc::make_mut(&mut new.files).pictures;
            pictures.insert(pictures.partition_point(|other| folder::natural_order(other, path).is_lt()), path.clone());
        }
        if diff.count != new.files.pictures.len() {
            diff = ListingDiff::between(&old, &new.files);
        }
        diff.gone().for_each(|id| drop(self.photos.remove(&old.pictures[id])));
        diff.map_raws_to_jpegs(&old, &new.files);
        self.order.renumber(|id| diff.new_id(id));
        self.adopt(new, drafts, true);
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
                self.keywords.take();
            }
        }
        photos
    }

    pub fn replace(&mut self, photo: Arc<Photo>) {
        self.outdated.remove(&photo.path);
        self.photos.insert(photo.path.clone(), Ok(photo));
        self.keywords.take();
    }

    /// It was read ahead, and a colleague may have captioned it since. The old reading shows meanwhile.
    pub fn read_current_again(&mut self) {
        if let Some(path) = self.current_path().filter(|path| self.photos.contains_key(*path)) {
            self.read_again(path.to_owned());
        }
    }

    pub fn files(&self) -> Arc<Files> {
        self.listing.as_ref().map(|listing| Arc::clone(&listing.files)).unwrap_or_default()
    }

    /// All of them, by name, whatever the filter says.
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

    /// By name.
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
