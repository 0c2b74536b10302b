//! Saves single pictures' drafts in the background, and remembers which could not be saved.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};

use super::drafts::Drafts;
use crate::background::{Queue, Waker, catch_panic};
use crate::drafts::Draft;
use crate::i18n::tr;
use crate::library::{Identity, Library, Target};
use crate::photo::journal::Journal;
use crate::photo::{Cause, Error, Photo, SaveOptions, pair};
use crate::standard::property;
use crate::vocab::Vocabularies;

#[derive(Clone)]
struct Save {
    picture: PathBuf,
    draft: Draft,
    options: SaveOptions,
}

enum Outcome {
    Saved(Photo),
    /// The file as it now is comes along, if it can be read.
    Failed(Error, Option<Photo>),
    AnotherPhotograph(Photo, Option<Identity>),
    Cancelled,
}

pub struct Saving {
    queue: Queue<(Save, Outcome)>,
    /// The pictures under way, each with the options of a further save that waits for it.
    under_way: HashMap<PathBuf, Option<SaveOptions>>,
    /// The saves that wait for their pictures to finish arriving. Text that was typed later is not part of them.
    arriving: HashMap<PathBuf, Save>,
    /// The pictures that were saved here since the folder was last looked at.
    written: HashSet<PathBuf>,
    cancelled: Arc<AtomicBool>,
    journal_folder: PathBuf,
    /// Saves that overlap are one batch in the history.
    journal: Weak<Journal>,
    pub failures: BTreeMap<PathBuf, Error>,
    /// Failures that concern no draft, until they are shown.
    pub errors: Vec<Error>,
    /// How many were saved since the queue was last empty.
    pub saved: usize,
    /// The keyword lists say where a new keyword stands in a picture's hierarchy.
    pub vocabularies: Arc<Vocabularies>,
}

impl Save {
    fn run(&self, raw: Option<PathBuf>, vocabularies: &Vocabularies, journal: &Journal) -> Outcome {
        let target = Target { raw, identity: self.draft.identity, ..Target::new(self.picture.clone(), 0) };
        if target.is_another_photograph() {
            // A file that is being uploaded again differs only until it is whole, and the save below waits for that.
            if let Some(photo) = target.open().ok().filter(|photo| !photo.facts.is_arriving) {
                return Outcome::AnotherPhotograph(photo, Identity::of(&target.path));
            }
        }
        let mut edit = self.draft.to_edit();
        if let Some(keywords) = self.draft.changes.get(property!("keywords")).and_then(|change| change.now.as_ref()) {
            edit.keyword_paths = vocabularies.keyword_paths(keywords.items());
        }
        match pair::update(&target.path, target.raw.as_deref(), &edit, self.options, journal) {
            Ok(photo) => Outcome::Saved(photo),
            Err(error) => Outcome::Failed(error, target.open().ok()),
        }
    }
}

impl Saving {
    pub fn new(waker: &Waker, journal_folder: PathBuf) -> Self {
        Self {
            journal_folder,
            journal: Weak::new(),
            queue: Queue::new(waker),
            under_way: HashMap::new(),
            arriving: HashMap::new(),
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

    pub fn waiting_for_arrival(&self) -> usize {
        self.arriving.len()
    }

    pub fn is_saving(&self, picture: &Path) -> bool {
        self.under_way.contains_key(picture)
    }

    pub fn note_own_changes(&mut self, pictures: &[PathBuf]) {
        self.written.extend(pictures.iter().cloned());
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
            self.start(Save { picture: picture.to_owned(), draft: Draft::default(), options }, library);
        }
    }

    pub fn retry_arriving(&mut self, library: &Library) {
        let due: Vec<Save> = self.arriving.values().filter(|save| !self.is_saving(&save.picture)).cloned().collect();
        if self.under_way.is_empty() {
            self.saved = 0;
        }
        for save in due {
            self.start(save, library);
        }
    }

    /// Follows a picture that was renamed from outside, as an upload often is when it ends.
    pub fn rename(&mut self, from: &Path, to: &Path) {
        if let Some(save) = self.arriving.remove(from) {
            self.arriving.insert(to.to_owned(), Save { picture: to.to_owned(), ..save });
        }
    }

    fn submit(&mut self, picture: &Path, drafts: &mut Drafts, library: &Library, options: SaveOptions) {
        // The next save must start from what this one writes, or it would clash with it.
        if let Some(next) = self.under_way.get_mut(picture) {
            *next = Some(options);
        } else if let Some(draft) = drafts.submit(picture) {
            self.start(Save { picture: picture.to_owned(), draft, options }, library);
        }
    }

    fn start(&mut self, save: Save, library: &Library) {
        // A draft may be of a folder that is not open, and it knows its raw itself.
        let raw = match library.raw_of(&save.picture) {
            Some(raw) => Some(raw.clone()),
            None => save.draft.raw.clone().filter(|_| !library.pictures().contains(&save.picture)),
        };
        self.failures.remove(&save.picture);
        self.under_way.insert(save.picture.clone(), None);
        let begin = || Arc::new(Journal::new(&self.journal_folder, tr!("journal-window"), None));
        let journal = self.journal.upgrade().unwrap_or_else(begin);
        self.journal = Arc::downgrade(&journal);
        let vocabularies = Arc::clone(&self.vocabularies);
        let cancelled = Arc::clone(&self.cancelled);
        self.queue.submit(move || {
            if cancelled.load(Ordering::Relaxed) {
                return (save, Outcome::Cancelled);
            }
            let outcome = catch_panic(|| save.run(raw, &vocabularies, &journal)).unwrap_or_else(|panicked| {
                Outcome::Failed(Error::saving(&save.picture, Cause::Io(panicked.into())), None)
            });
            (save, outcome)
        });
    }

    /// The save that has begun is finished; the others stay drafts.
    pub fn cancel(&mut self) {
        std::mem::take(&mut self.cancelled).store(true, Ordering::Relaxed);
        for next in self.under_way.values_mut() {
            *next = None;
        }
        self.arriving.clear();
    }

    /// Takes in finished saves, and returns the pictures that were saved.
    pub fn collect(&mut self, drafts: &mut Drafts, library: &mut Library) -> Vec<PathBuf> {
        let mut saved = Vec::new();
        for (save, outcome) in self.queue.finished() {
            let picture = save.picture.clone();
            self.arriving.remove(&picture);
            match outcome {
                Outcome::Saved(photo) => {
                    drafts.saved(&photo, &save.draft);
                    library.replace(Arc::new(photo));
                    saved.push(picture.clone());
                }
                Outcome::Failed(error, photo) => {
                    if let Some(photo) = photo {
                        library.replace(Arc::new(photo));
                    }
                    self.note_failure(save, error);
                }
                Outcome::AnotherPhotograph(photo, identity) => {
                    drafts.picture_read(&photo, identity);
                    library.replace(Arc::new(photo));
                }
                Outcome::Cancelled => {}
            }
            if let Some(options) = self.under_way.remove(&picture).flatten() {
                self.submit(&picture, drafts, library, options);
            }
        }
        self.failures.retain(|picture, _| drafts.get(picture).is_some_and(Draft::is_unsaved));
        self.arriving.retain(|picture, save| drafts.get(picture).is_some_and(|draft| draft.id == save.draft.id));
        self.saved += saved.len();
        self.note_own_changes(&saved);
        saved
    }

    fn note_failure(&mut self, save: Save, error: Error) {
        if save.draft.changes.is_empty() {
            self.errors.push(error);
        } else if matches!(error.cause, Cause::Arriving) {
            self.arriving.insert(save.picture.clone(), save);
        } else {
            // The message may quote a caption, which does not belong in a log.
            log::warn!("{} was not saved: {:?}", save.picture.display(), error.kind());
            self.failures.insert(save.picture, error);
        }
    }
}
