//! The vocabularies in use, and the imports and downloads that change them.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use eframe::egui::Context;

use super::workers::Queue;
use crate::i18n::tr;
use crate::store::{self, AppDirs};
use crate::vocab::download::{Client, Progress};
use crate::vocab::update::Request;
use crate::vocab::{ImportSummary, Reason, VocabError, Vocabularies, Vocabulary, VocabularyStore, keywords};

pub enum Job {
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
    vocabulary_store: VocabularyStore,
    was_asked_for: bool,
    queue: Queue<(Vocabularies, Report)>,
}

impl LoadedVocabularies {
    pub fn new(ctx: &Context, home: AppDirs) -> Self {
        Self {
            loaded: Arc::default(),
            report: Report::default(),
            download: None,
            client: None,
            vocabulary_store: VocabularyStore(home),
            was_asked_for: false,
            queue: Queue::detached(ctx),
        }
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
        let vocabulary_store = self.vocabulary_store.clone();
        self.was_asked_for = true;
        self.queue.submit(move || {
            let (mut report, mut errors) = (Report::default(), Vec::new());
            for outcome in work(&vocabulary_store) {
                let imported = outcome.map_err(|error| report.errors.push(error.to_string())).unwrap_or_default();
                report.done.results.extend(imported.results);
                report.done.warnings.extend(imported.warnings);
            }
            let vocabularies = vocabulary_store.load(&mut errors);
            vocabularies.prepare();
            report.errors.extend(errors.iter().map(ToString::to_string));
            (vocabularies, report)
        });
    }

    pub fn start(&mut self, job: Job) {
        self.report = Report::default();
        match job {
            Job::Import(files) => self.submit(move |vocabulary_store| {
                files.iter().map(|file| vocabulary_store.import(file, false)).collect()
            }),
            Job::Remove(vocabulary) => {
                self.submit(move |vocabulary_store| vec![vocabulary_store.remove(&vocabulary.scheme)])
            }
            Job::Export { vocabulary, language, file, may_replace } => self.submit(move |_| {
                if !may_replace && file.exists() {
                    return vec![Err(
                        Reason::from(std::io::Error::from(std::io::ErrorKind::AlreadyExists)).at(file.display())
                    )];
                }
                let written = store::write_atomically(&file, keywords::export(&vocabulary, &language).as_bytes());
                let results = vec![tr!("vocabularies-exported", path = file.display().to_string())];
                vec![
                    written
                        .map(|()| ImportSummary { results, warnings: Vec::new() })
                        .map_err(|error| Reason::from(error).at(&vocabulary.scheme.uri)),
                ]
            }),
            Job::Download(what) => {
                let (progress, loaded, client) =
                    (Arc::clone(self.download.insert(Arc::default())), Arc::clone(&self.loaded), self.client.clone());
                self.submit(move |vocabulary_store| {
                    let client = client.unwrap_or_else(Client::of_this_system);
                    vec![
                        Request::new(&what, &loaded, &client)
                            .and_then(|request| vocabulary_store.update(&request, &client, &progress)),
                    ]
                });
            }
        }
    }

    pub fn cancel(&self) {
        self.download.iter().for_each(|progress| progress.cancelled.store(true, Ordering::Relaxed));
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
