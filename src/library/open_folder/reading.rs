//! Reads the metadata of the pictures that are near or on show, and keeps it.

use std::collections::HashSet;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Library, Opened, Reading};
use crate::library::Identity;
use crate::library::listing::open_picture;
use crate::metadata::Value;
use crate::photo::Photo;
use crate::standard::property;
use crate::vocab::fold;

/// Metadata is kept for about this many pictures around the current one.
const KEPT: usize = 1000;

pub(super) fn read((path, raw, _): &Reading) -> (Opened, Option<Identity>) {
    let opened = open_picture(path, raw.as_deref()).map(Arc::new);
    let is_whole = opened.as_ref().is_ok_and(|photo| !photo.facts.is_arriving);
    (opened, if is_whole { Identity::of(path) } else { None })
}

impl Library {
    pub(super) fn read_again(&mut self, path: PathBuf) {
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
            let field = property!("keywords");
            let mut seen = HashSet::new();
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
