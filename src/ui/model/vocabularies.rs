//! The vocabularies in use, and the imports and downloads that change them.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::Ordering;

use crate::background::{Queue, Waker};
use crate::i18n::tr;
use crate::store::{self, AppDirs};
use crate::vocab::download::{Client, Progress};
use crate::vocab::update::Request;
use crate::vocab::{Concept, ImportSummary, Reason, VocabError, Vocabularies, Vocabulary, VocabularyStore, keywords};

pub enum VocabularyRequest {
    Import(Vec<PathBuf>),
    /// A scheme or an address.
    Download(String),
    Export {
        vocabulary: Arc<Vocabulary>,
        language: String,
        file: PathBuf,
        may_replace: bool,
    },
    Remove(Arc<Vocabulary>),
}

/// What the last job had to say.
#[derive(Default)]
pub struct Report {
    pub done: ImportSummary,
    pub errors: Vec<String>,
}

pub struct LoadedVocabularies {
    /// Empty until it is first asked for.
    pub loaded: Arc<Vocabularies>,
    pub report: Report,
    pub download: Option<Arc<Progress>>,
    /// Stands in for the system's own, so that tests reach only their server.
    pub client: Option<Client>,
    store: VocabularyStore,
    was_asked_for: bool,
    queue: Queue<(Vocabularies, Report)>,
}

fn export(
    vocabulary: &Vocabulary,
    language: &str,
    file: &Path,
    may_replace: bool,
) -> Result<ImportSummary, VocabError> {
    if !may_replace && file.exists() {
        return Err(Reason::from(io::Error::from(io::ErrorKind::AlreadyExists)).at(file.display()));
    }
    store::write_atomically(file, keywords::export(vocabulary, language).as_bytes())
        .map_err(|error| Reason::from(error).at(&vocabulary.scheme.uri))?;
    let results = vec![tr!("vocabularies-exported", path = file.display().to_string())];
    Ok(ImportSummary { results, warnings: Vec::new() })
}

impl LoadedVocabularies {
    pub fn new(waker: &Waker, home: AppDirs) -> Self {
        Self {
            loaded: Arc::default(),
            report: Report::default(),
            download: None,
            client: None,
            store: VocabularyStore(home),
            was_asked_for: false,
            queue: Queue::detached(waker),
        }
    }

    /// A job may begin before the window has read the vocabularies, and then reads them itself.
    pub fn for_jobs(&self) -> impl FnOnce() -> Arc<Vocabularies> + Send + use<> {
        let loaded = Arc::clone(&self.loaded);
        let store = self.store.clone();
        move || if loaded.all.is_empty() { Arc::new(store.load(&mut Vec::new())) } else { loaded }
    }

    pub fn is_busy(&self) -> bool {
        self.queue.is_busy()
    }

    /// Reading waits until something needs it, so that a large cache costs the start nothing.
    pub fn load(&mut self) {
        if !self.was_asked_for {
            self.submit(|_| Vec::new());
        }
    }

    fn submit(
        &mut self,
        work: impl FnOnce(&VocabularyStore) -> Vec<Result<ImportSummary, VocabError>> + Send + 'static,
    ) {
        let store = self.store.clone();
        self.was_asked_for = true;
        self.queue.submit(move || {
            let mut report = Report::default();
            for outcome in work(&store) {
                match outcome {
                    Ok(summary) => {
                        report.done.results.extend(summary.results);
                        report.done.warnings.extend(summary.warnings);
                    }
                    Err(error) => report.errors.push(error.to_string()),
                }
            }
            let mut errors = Vec::new();
            let vocabularies = store.load(&mut errors);
            vocabularies.prepare();
            report.errors.extend(errors.iter().map(ToString::to_string));
            (vocabularies, report)
        });
    }

    pub fn start(&mut self, request: VocabularyRequest) {
        self.report = Report::default();
        match request {
            VocabularyRequest::Import(files) => {
                self.submit(move |store| files.iter().map(|file| store.import(file, false)).collect());
            }
            VocabularyRequest::Remove(vocabulary) => self.submit(move |store| vec![store.remove(&vocabulary.scheme)]),
            VocabularyRequest::Export { vocabulary, language, file, may_replace } => {
                self.submit(move |_| vec![export(&vocabulary, &language, &file, may_replace)]);
            }
            VocabularyRequest::Download(what) => {
                let progress = Arc::clone(self.download.insert(Arc::default()));
                let loaded = Arc::clone(&self.loaded);
                let client = self.client.clone();
                self.submit(move |store| {
                    let client = client.unwrap_or_else(Client::of_this_system);
                    let request = Request::new(&what, &loaded, &client);
                    vec![request.and_then(|request| store.update(&request, &client, &progress))]
                });
            }
        }
    }

    pub fn cancel(&self) {
        for progress in self.download.iter() {
            progress.cancelled.store(true, Ordering::Relaxed);
        }
    }

    /// Returns whether there is a new report.
    pub fn collect(&mut self) -> bool {
        let Some((vocabularies, report)) = self.queue.finished().pop() else { return false };
        let old = std::mem::replace(&mut self.loaded, Arc::new(vocabularies));
        // Freeing a hundred thousand concepts takes longer than a frame.
        std::thread::spawn(move || drop(old));
        self.report = report;
        self.download.take_if(|_| !self.queue.is_busy());
        true
    }
}

/// One concept of one vocabulary.
#[derive(Clone)]
pub struct Term {
    pub vocabulary: Arc<Vocabulary>,
    pub at: usize,
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.vocabulary, &other.vocabulary) && self.at == other.at
    }
}

impl Term {
    pub fn concept(&self) -> &Concept {
        self.vocabulary.concept(self.at)
    }

    pub fn uri(&self) -> String {
        self.vocabulary.uri(self.at)
    }

    pub fn path(&self, language: &str) -> String {
        self.vocabulary.path_names(self.at, language).join(" › ")
    }
}
