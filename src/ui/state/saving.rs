//! Saves drafts in the background, and remembers which could not be saved.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};

use eframe::egui::Context;

use super::drafts::Drafts;
use super::library::Library;
use super::workers::Queue;
use crate::i18n::tr;
use crate::photo::journal::Journal;
use crate::photo::{Error, Photo, SaveOptions, pair};
use crate::standard::property;
use crate::store::drafts::Draft;
use crate::vocab::Vocabularies;

enum Outcome {
    Saved(Photo),
    /// With the file as it now is, if it can be read.
    Failed(Error, Option<Photo>),
    Cancelled,
}

pub struct Saving {
    queue: Queue<(PathBuf, Draft, Outcome)>,
    /// The pictures under way, each with the options of a further save that waits for it.
    under_way: HashMap<PathBuf, Option<SaveOptions>>,
    /// The pictures that were saved here since the folder was last looked at.
    written: HashSet<PathBuf>,
    cancelled: Arc<AtomicBool>,
    journal_folder: PathBuf,
    /// Saves that overlap are one batch in the history.
    journal: Weak<Journal>,
    pub failures: BTreeMap<PathBuf, Error>,
    /// Failures that concern no draft, until they are shown.
    pub errors: Vec<Error>,
    /// Since the queue was last empty.
    pub saved: usize,
    /// The keyword lists say where a new keyword stands in a picture's hierarchy.
    pub vocabularies: Arc<Vocabularies>,
}

impl Saving {
    pub fn new(ctx: &Context, journal_folder: PathBuf) -> Self {
        Self {
            journal_folder,
            journal: Weak::new(),
            queue: Queue::new(ctx),
            under_way: HashMap::new(),
            written: HashSet::new(),
            cancelled: Arc::default(),
            failures: BTreeMap::new(),
            errors: Vec::new(),
            saved: 0,
            vocabularies: Arc::default(),
        }
    }

    pub fn remaining(&self) -> usize {
        self.under_way.len()
    }

    pub fn is_saving(&self, picture: &Path) -> bool {
        self.under_way.contains_key(picture)
    }

    pub fn note_own_changes(&mut self, pictures: Vec<PathBuf>) {
        self.written.extend(pictures);
    }

    /// Whether a save of ours explains a change to this file. It explains only one.
    pub fn take_own_change(&mut self, picture: &Path) -> bool {
        self.written.remove(picture)
    }

    pub fn save(&mut self, picture: &Path, drafts: &mut Drafts, library: &Library, options: SaveOptions) {
        if self.under_way.is_empty() {
            self.saved = 0;
        }
        self.submit(picture, drafts, library, options);
    }

    /// Saves no draft, only what the options themselves change.
    pub fn rewrite(&mut self, picture: &Path, library: &Library, options: SaveOptions) {
        if !self.is_saving(picture) {
            self.start(picture, Draft::default(), library, options);
        }
    }

    fn submit(&mut self, picture: &Path, drafts: &mut Drafts, library: &Library, options: SaveOptions) {
        // The next save must start from what this one writes, or it would clash with it.
        if let Some(next) = self.under_way.get_mut(picture) {
            *next = Some(options);
            return;
        }
        if let Some(draft) = drafts.submit(picture) {
            self.start(picture, draft, library, options);
        }
    }

    fn start(&mut self, picture: &Path, draft: Draft, library: &Library, options: SaveOptions) {
        // A draft may be of a folder that is not open, and it knows its raw itself.
        let raw = library
            .raw_of(picture)
            .cloned()
            .or_else(|| draft.raw.clone().filter(|_| !library.pictures().iter().any(|listed| listed == picture)));
        let (path, cancelled) = (picture.to_owned(), Arc::clone(&self.cancelled));
        self.failures.remove(picture);
        self.under_way.insert(path.clone(), None);
        let vocabularies = Arc::clone(&self.vocabularies);
        let begin = || Arc::new(Journal::new(&self.journal_folder, tr!("journal-window"), None));
        let journal = self.journal.upgrade().unwrap_or_else(begin);
        self.journal = Arc::downgrade(&journal);
        self.queue.submit(move || {
            let mut edit = draft.to_edit();
            let keywords = draft.changes.get(property!("keywords")).and_then(|change| change.now.as_ref());
            edit.keyword_paths =
                keywords.map(|keywords| vocabularies.keyword_paths(keywords.items())).unwrap_or_default();
            let outcome = match (!cancelled.load(Ordering::Relaxed))
                .then(|| pair::update(&path, raw.as_deref(), &edit, options, &journal))
            {
                Some(Ok(photo)) => Outcome::Saved(photo),
                Some(Err(error)) => Outcome::Failed(error, pair::open(&path, raw.as_deref()).ok()),
                None => Outcome::Cancelled,
            };
            (path, draft, outcome)
        });
    }

    /// The save that has begun is finished; the others stay drafts.
    pub fn cancel(&mut self) {
        std::mem::take(&mut self.cancelled).store(true, Ordering::Relaxed);
        self.under_way.values_mut().for_each(|next| *next = None);
    }

    /// Takes in finished saves. True if that was the last of them.
    pub fn collect(&mut self, drafts: &mut Drafts, library: &mut Library) -> bool {
        let finished = self.queue.finished();
        let any_finished = !finished.is_empty();
        for (path, submitted, outcome) in finished {
            match outcome {
                Outcome::Saved(photo) => {
                    drafts.saved(&photo, &submitted);
                    library.replace(Arc::new(photo));
                    self.written.insert(path.clone());
                    self.saved += 1;
                }
                Outcome::Failed(error, photo) => {
                    photo.into_iter().for_each(|photo| library.replace(Arc::new(photo)));
                    if submitted.changes.is_empty() {
                        self.errors.push(error);
                    } else {
                        self.failures.insert(path.clone(), error);
                    }
                }
                Outcome::Cancelled => {}
            }
            if let Some(options) = self.under_way.remove(&path).flatten() {
                self.submit(&path, drafts, library, options);
            }
        }
        self.failures.retain(|path, _| drafts.unsaved().contains(path));
        any_finished && self.under_way.is_empty()
    }
}
