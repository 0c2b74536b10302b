//! The dictionaries, each read in the background when a field first needs it.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use crate::background::{Loader, Queue, Waker};
use crate::editing::EditingError;
use crate::editing::spelling::{self, Dictionary};
use crate::metadata::FieldPath;
use crate::store::AppDirs;

const REMEMBERED_WORDS: usize = 20_000;

pub struct Checker {
    dictionary: Arc<Dictionary>,
    /// Compounds are slow to check, and every frame asks again.
    verdicts: RefCell<HashMap<String, bool>>,
}

pub enum Lookup<'a> {
    Waiting,
    Missing,
    Broken(&'a EditingError),
    Ready(&'a Checker),
}

/// A word that was asked about, and where it stands in its field.
#[derive(Clone)]
pub struct Misspelling {
    pub field: FieldPath,
    pub range: Range<usize>,
    pub word: String,
    pub language: String,
}

pub struct Speller {
    /// By language tag. Nothing until the folders have been looked at.
    pub found: Option<BTreeMap<String, PathBuf>>,
    loaded: HashMap<PathBuf, Result<Checker, EditingError>>,
    wanted: RefCell<Vec<PathBuf>>,
    finder: Queue<BTreeMap<String, PathBuf>>,
    reader: Loader<PathBuf, Result<Dictionary, EditingError>>,
    suggester: Queue<(Misspelling, Vec<String>)>,
}

impl Checker {
    pub fn knows(&self, word: &str) -> bool {
        let mut verdicts = self.verdicts.borrow_mut();
        if verdicts.len() > REMEMBERED_WORDS {
            verdicts.clear();
        }
        let known = verdicts.get(word).copied();
        known.unwrap_or_else(|| *verdicts.entry(word.to_owned()).or_insert(self.dictionary.knows(word)))
    }
}

impl Speller {
    pub fn new(waker: &Waker) -> Self {
        Self {
            found: None,
            loaded: HashMap::new(),
            wanted: RefCell::default(),
            finder: Queue::detached(waker),
            reader: Loader::new(waker, 1, |file: &PathBuf| Dictionary::read(file)),
            suggester: Queue::detached(waker),
        }
    }

    pub fn look_for_dictionaries(&mut self, home: &AppDirs) {
        let own = home.dictionaries();
        self.loaded.retain(|file, _| !file.starts_with(&own));
        self.finder.submit(move || spelling::find(&[vec![own], spelling::system_folders()].concat()));
    }

    pub fn begin(&mut self, home: &AppDirs) {
        if self.found.is_none() && !self.finder.is_busy() {
            self.look_for_dictionaries(home);
        }
    }

    pub fn lookup(&self, language: &str) -> Lookup<'_> {
        let Some(found) = &self.found else { return Lookup::Waiting };
        let Some(file) = spelling::best_for(language, found) else { return Lookup::Missing };
        match self.loaded.get(file) {
            Some(Ok(checker)) => Lookup::Ready(checker),
            Some(Err(error)) => Lookup::Broken(error),
            None => {
                self.wanted.borrow_mut().push(file.clone());
                Lookup::Waiting
            }
        }
    }

    /// Starts on the dictionaries that this frame asked for.
    pub fn read_wanted(&mut self) {
        self.reader.want(self.wanted.take());
    }

    pub fn suggest(&mut self, misspelling: Misspelling) {
        if let Lookup::Ready(checker) = self.lookup(&misspelling.language) {
            let dictionary = Arc::clone(&checker.dictionary);
            self.suggester.submit(move || (misspelling.clone(), dictionary.suggest(&misspelling.word)));
        }
    }

    /// Returns the suggestions that have been found.
    pub fn collect(&mut self) -> Option<(Misspelling, Vec<String>)> {
        self.found = self.finder.finished().pop().or(self.found.take());
        let checker = |dictionary| Checker { dictionary: Arc::new(dictionary), verdicts: RefCell::default() };
        self.loaded.extend(self.reader.finished().into_iter().map(|(file, read)| (file, read.map(checker))));
        self.suggester.finished().pop()
    }
}
