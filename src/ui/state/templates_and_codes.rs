//! The templates and code files in use, read again whenever they change, and the camera's data for variables.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::Context;

use super::watching::{Snapshot, Watcher};
use super::workers::{Loader, Queue};
use crate::editing::bulk_edit::OpenTemplate;
use crate::editing::codes::Codes;
use crate::editing::templates::{self, Named};
use crate::editing::variables::{self, CameraTags, Variables};
use crate::editing::{EditingError, spelling};
use crate::photo::Photo;
use crate::store::AppDirs;
use crate::store::settings::Captioning;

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
pub enum Done {
    TemplateSaved(OpenTemplate),
    TemplateAdded(String),
    TemplateRemoved(PathBuf),
    DictionaryAdded,
}

pub struct TemplatesAndCodes {
    pub rosters: Rosters,
    pub templates: Templates,
    pub templates_folder: PathBuf,
    code_files: (Vec<PathBuf>, char),
    code_watcher: Option<Watcher<Rosters>>,
    template_watcher: Option<Watcher<Templates>>,
    camera: Option<(PathBuf, CameraTags)>,
    camera_reader: Loader<PathBuf, CameraTags>,
    writer: Queue<Result<Done, EditingError>>,
}

impl Rosters {
    /// One file that cannot be read does not keep the others from use.
    fn read(files: &[PathBuf], delimiter: char) -> Self {
        let mut codes = Codes::new(delimiter);
        let notes = files.iter().map(|file| (file.clone(), codes.add_file(file))).collect();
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
        !open.pad.template.active().eq(stored.into_iter().flat_map(|named| named.template.active()))
    }

    pub fn named(&self, name: &str) -> Option<&Named> {
        self.all.iter().find(|named| named.name.to_lowercase() == name.to_lowercase())
    }
}

fn latest<T: Send + 'static>(watcher: Option<&Watcher<T>>) -> Option<T> {
    watcher?.reports().pop()?.ok().map(|(_, read)| read)
}

impl TemplatesAndCodes {
    pub fn new(ctx: &Context) -> Self {
        Self {
            rosters: Rosters::default(),
            templates: Templates::default(),
            templates_folder: PathBuf::new(),
            code_files: (Vec::new(), Codes::default().delimiter()),
            code_watcher: None,
            template_watcher: None,
            camera: None,
            camera_reader: Loader::new(ctx, 1, |path: &PathBuf| variables::camera_tags(path)),
            writer: Queue::new(ctx),
        }
    }

    /// Returns whether the codes are new.
    pub fn follow(&mut self, ctx: &Context, home: &AppDirs, settings: &Captioning) -> bool {
        let folder = settings.templates_folder(home);
        if folder != self.templates_folder {
            let folders = vec![folder.clone()];
            self.templates_folder.clone_from(&folder);
            let look = move || Snapshot::of_folders(&folders, &[]);
            self.template_watcher = Some(Watcher::start(ctx, vec![folder.clone()], look, move |_| {
                let mut errors = Vec::new();
                Ok(Templates { all: templates::list(&folder, &mut errors), errors })
            }));
        }
        let (files, delimiter): (Vec<_>, _) =
            (settings.code_files.iter().map(|file| file.0.clone()).collect(), settings.delimiter);
        if (&files, delimiter) != (&self.code_files.0, self.code_files.1) {
            self.code_files = (files.clone(), delimiter);
            let (folders, watched) =
                (files.iter().filter_map(|file| Some(file.parent()?.to_owned())).collect(), files.clone());
            let look = move || Ok(Snapshot::of_files(watched.clone()));
            self.code_watcher = Some(Watcher::start(ctx, folders, look, move |_| Ok(Rosters::read(&files, delimiter))));
        }
        latest(self.template_watcher.as_ref()).into_iter().for_each(|read| self.templates = read);
        latest(self.code_watcher.as_ref()).map(|read| self.rosters = read).is_some()
    }

    pub fn sync_camera(&mut self, picture: Option<&Path>) {
        self.camera = self.camera_reader.finished().pop().or(self.camera.take());
        let lacking = picture.filter(|path| self.camera.as_ref().is_none_or(|(of, _)| of != path));
        self.camera_reader.want(lacking.map(Path::to_owned).into_iter().collect());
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

    pub fn write(&mut self, job: impl FnOnce(&Path) -> Result<Done, EditingError> + Send + 'static) {
        let folder = self.templates_folder.clone();
        self.writer.submit(move || job(&folder));
    }

    pub fn take_written(&mut self) -> Vec<Result<Done, EditingError>> {
        let written = self.writer.finished();
        self.template_watcher.iter().filter(|_| !written.is_empty()).for_each(Watcher::look_now);
        written
    }
}
