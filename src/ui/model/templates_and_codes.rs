//! The templates and code files in use, read again whenever they change, and the camera's data for variables.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::background::{Loader, Queue, Waker};
use crate::editing::bulk_edit::OpenTemplate;
use crate::editing::codes::Codes;
use crate::editing::templates::{self, Named};
use crate::editing::variables::{self, CameraTags, Sequence, Variables};
use crate::editing::{EditingError, spelling};
use crate::library::watching::{Snapshot, Watcher};
use crate::photo::Photo;
use crate::settings::Captioning;
use crate::store::{AppDirs, StoredPath};

#[derive(Default)]
pub struct Rosters {
    pub codes: Arc<Codes>,
    /// In lower case, the words of every replacement: they are spelled as they should be.
    pub words: HashSet<String>,
    /// For each file, what went wrong or else what is odd about it.
    pub notes: Vec<(PathBuf, Result<Option<String>, EditingError>)>,
}

#[derive(Default)]
pub struct Templates {
    pub all: Vec<Named>,
    pub errors: Vec<EditingError>,
}

/// What has been done to a file of the user's.
pub enum FileChange {
    TemplateSaved(OpenTemplate),
    TemplateAdded(String),
    TemplateRemoved(PathBuf),
    DictionaryAdded,
}

/// The settings that the codes are read with.
#[derive(Clone, Default, PartialEq)]
struct CodeFiles {
    files: Vec<PathBuf>,
    rosters: Vec<PathBuf>,
    delimiter: char,
}

pub struct TemplatesAndCodes {
    pub rosters: Rosters,
    pub templates: Templates,
    pub templates_folder: PathBuf,
    code_files: CodeFiles,
    code_watcher: Option<Watcher<Rosters>>,
    template_watcher: Option<Watcher<Templates>>,
    camera: Option<(PathBuf, CameraTags)>,
    camera_reader: Loader<PathBuf, CameraTags>,
    writer: Queue<Result<FileChange, EditingError>>,
}

impl Rosters {
    /// One file that cannot be read does not keep the others from use.
    fn read(CodeFiles { files, rosters, delimiter }: &CodeFiles) -> Self {
        let delimiter = *delimiter;
        let mut codes = Codes::new(delimiter);
        let mut add =
            |file: &PathBuf| if rosters.contains(file) { codes.add_roster(file) } else { codes.add_file(file) };
        let notes = files.iter().map(|file| (file.clone(), add(file))).collect();
        let texts = codes.entries().iter().flat_map(|entry| &entry.texts);
        let words =
            texts.flat_map(|text| spelling::words(text, delimiter).into_iter().map(|word| text[word].to_lowercase()));
        Self { words: words.collect(), notes, codes: Arc::new(codes) }
    }
}

impl Templates {
    /// Whether closing it would lose anything.
    pub fn differs_from(&self, open: &OpenTemplate) -> bool {
        let stored = open.was.as_ref().and_then(|name| self.named(name));
        !open.edit.template.active().eq(stored.into_iter().flat_map(|named| named.template.active()))
    }

    pub fn named(&self, name: &str) -> Option<&Named> {
        self.all.iter().find(|named| named.name.to_lowercase() == name.to_lowercase())
    }
}

fn latest<T: Send + 'static>(watcher: Option<&Watcher<T>>) -> Option<T> {
    watcher?.reports().pop()?.ok().map(|(_, read)| read)
}

impl TemplatesAndCodes {
    pub fn new(waker: &Waker) -> Self {
        Self {
            rosters: Rosters::default(),
            templates: Templates::default(),
            templates_folder: PathBuf::new(),
            code_files: CodeFiles { delimiter: Codes::default().delimiter(), ..CodeFiles::default() },
            code_watcher: None,
            template_watcher: None,
            camera: None,
            camera_reader: Loader::new(waker, 1, |path: &PathBuf| variables::camera_tags(path)),
            writer: Queue::new(waker),
        }
    }

    /// Returns whether the codes are new.
    pub fn sync(&mut self, waker: &Waker, home: &AppDirs, settings: &Captioning) -> bool {
        let folder = settings.templates_folder(home);
        if folder != self.templates_folder {
            let folders = vec![folder.clone()];
            self.templates_folder.clone_from(&folder);
            let look = move || Snapshot::of_folders(&folders, &[]);
            self.template_watcher = Some(Watcher::start(waker, vec![folder.clone()], look, move |_| {
                let mut errors = Vec::new();
                Ok(Templates { all: templates::list(&folder, &mut errors), errors })
            }));
        }
        let paths = |files: &[StoredPath]| files.iter().map(|file| file.0.clone()).collect();
        let wanted = CodeFiles {
            files: paths(&settings.code_files),
            rosters: paths(&settings.rosters),
            delimiter: settings.delimiter,
        };
        if wanted != self.code_files {
            self.code_files = wanted.clone();
            let folders = wanted.files.iter().filter_map(|file| Some(file.parent()?.to_owned())).collect();
            let watched = wanted.files.clone();
            let look = move || Ok(Snapshot::of_files(watched.clone()));
            self.code_watcher = Some(Watcher::start(waker, folders, look, move |_| Ok(Rosters::read(&wanted))));
        }
        if let Some(templates) = latest(self.template_watcher.as_ref()) {
            self.templates = templates;
        }
        let Some(rosters) = latest(self.code_watcher.as_ref()) else { return false };
        self.rosters = rosters;
        true
    }

    pub fn sync_camera(&mut self, picture: Option<&Path>) {
        self.camera = self.camera_reader.finished().pop().or(self.camera.take());
        let lacking = picture.filter(|path| self.camera.as_ref().is_none_or(|(of, _)| of != path));
        self.camera_reader.want(lacking.map(Path::to_owned).into_iter().collect());
    }

    pub fn camera(&self) -> Option<&(PathBuf, CameraTags)> {
        self.camera.as_ref()
    }

    pub fn knows_camera_of(&self, picture: &Path) -> bool {
        self.camera.as_ref().is_some_and(|(of, _)| of == picture)
    }

    /// These never read the file. Until the camera's data is there, the variables that need it stay as typed.
    pub fn variables<'a>(
        &self,
        photo: &'a Photo,
        shown: &'a crate::metadata::Metadata,
        sequence: &str,
    ) -> Variables<'a> {
        let camera = self.camera.as_ref().filter(|(of, _)| *of == photo.path).map(|(_, tags)| Arc::clone(tags));
        Variables::new(photo, shown, sequence.to_owned()).with_camera(camera)
    }

    pub fn write(&mut self, job: impl FnOnce(&Path) -> Result<FileChange, EditingError> + Send + 'static) {
        let folder = self.templates_folder.clone();
        self.writer.submit(move || job(&folder));
    }

    pub fn take_written(&mut self) -> Vec<Result<FileChange, EditingError>> {
        let written = self.writer.finished();
        if let Some(watcher) = &self.template_watcher
            && !written.is_empty()
        {
            watcher.look_now();
        }
        written
    }
}

/// Moves the sequence variable on, past the numbers that have been used.
pub fn advance_sequence(settings: &mut Captioning, used: usize) {
    if let Ok(sequence) = Sequence::parse(&settings.sequence) {
        settings.sequence = sequence.nth(used);
    }
}
