//! What each kind of job implements, and what it is given and gives back.

use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use super::{JobError, Permissions, Target};
use crate::background::Progress;
use crate::editing::batch::Difference;
use crate::i18n::tr;
use crate::library::{Overlay, file_name};
use crate::metadata::Severity;
use crate::photo::journal::Journal;
use crate::photo::{SaveOptions, Saved};
use crate::store::AppDirs;
use crate::vocab::Vocabularies;

/// The stored description of one kind of job.
pub trait Prepare: Send + Sync {
    fn prepare(&self, preparing: &Preparing) -> Result<Arc<dyn Plan>, JobError>;

    fn edits_pictures(&self) -> bool {
        true
    }
}

/// A job that is ready. The preview and the run use the same plan, so what was shown is what is done.
pub trait Plan: Send + Sync {
    /// Says what would happen to one picture, once the unsaved edits of `overlay` have been saved.
    fn preview(&self, target: &Target, overlay: &dyn Overlay) -> ItemPreview;

    /// Says what concerns no single picture.
    fn preview_whole(&self) -> ItemPreview {
        ItemPreview::default()
    }

    /// Returns the warnings that concern no single picture. A run reports them unless a preview has shown them.
    fn warnings(&self) -> &[String] {
        &[]
    }

    /// `previewed` is the fingerprint of the preview that the user agreed to, if there was one.
    fn run(&self, target: &Target, previewed: Option<u64>, running: &Running) -> Result<Outcome, JobError>;

    /// This is called in place of [`Self::run`] for an item that an interrupted run of the job has done.
    fn skip(&self, _target: &Target, _running: &Running) -> Result<(), JobError> {
        Ok(())
    }

    /// Writes what belongs to all the pictures. It is not called if the job was cancelled.
    fn finish(&self, _running: &Running) -> Result<Outcome, JobError> {
        Ok(Outcome::default())
    }

    /// Says in words what was done, given how many pictures were changed and how many files were written.
    fn summary(&self, changed: usize, written: usize) -> String;

    /// Returns how many items may run at once.
    fn threads(&self, environment: &Environment) -> usize {
        environment.savers
    }
}

type LazyVocabularies = LazyLock<Arc<Vocabularies>, Box<dyn FnOnce() -> Arc<Vocabularies> + Send>>;

/// What a job takes from the user's settings. It is not stored with the job.
#[derive(Clone)]
pub struct Environment {
    pub home: AppDirs,
    pub save_options: SaveOptions,
    /// A save mostly waits for the disk, so this may well be more than there are cores.
    pub savers: usize,
    /// Whether an edit waits briefly for a file that is still arriving, before it fails.
    pub waits_for_arriving_files: bool,
    /// Whether warnings call a property by its name, as commands do, and not by its label.
    pub uses_property_names: bool,
    vocabularies: Arc<LazyVocabularies>,
}

pub struct Preparing<'a> {
    pub targets: &'a [Target],
    pub environment: &'a Environment,
    pub progress: &'a Progress,
}

pub struct Running<'a> {
    pub environment: &'a Environment,
    pub permissions: Permissions,
    pub journal: &'a Journal,
    /// A dry run does all the checks of a real one, and writes nothing.
    pub is_dry_run: bool,
}

#[derive(Default)]
pub struct ItemPreview {
    pub lines: Vec<Line>,
    /// This stands for what the lines show, so that the run can tell whether it still does just that.
    pub fingerprint: Option<u64>,
    /// How many pictures would be saved, or files written.
    pub writes: usize,
    /// How many of those are written only if the job may overwrite: files that exist, or values that are newer.
    pub existing: usize,
    pub is_refused: bool,
    pub is_signed: bool,
    pub breaks_profile: bool,
}

pub enum Line {
    Change(Box<Difference>),
    /// What will be made.
    Output(String),
    Problem(Severity, String),
}

/// What running one item did.
#[derive(Default)]
pub struct Outcome {
    /// The save of the picture, if there was one.
    pub saved: Option<Saved>,
    /// The new files, each with the file that it is a copy of, if it is one.
    pub written: Vec<(Option<PathBuf>, PathBuf)>,
    /// The sidecars that went along, each with its copy. They are not counted.
    pub companions: Vec<(PathBuf, PathBuf)>,
    /// What the user should know, in words.
    pub warnings: Vec<String>,
    /// What the format of an export cannot hold, in words. Many pictures tend to have the same of these.
    pub format_warnings: Vec<String>,
    /// After a dry run, the text that a file would hold.
    pub contents: Option<String>,
}

impl Environment {
    /// Most jobs need no vocabularies, so `load_vocabularies` is called only when one does.
    pub fn new(
        home: AppDirs,
        save_options: SaveOptions,
        savers: usize,
        load_vocabularies: impl FnOnce() -> Arc<Vocabularies> + Send + 'static,
    ) -> Self {
        Self {
            home,
            save_options,
            savers,
            waits_for_arriving_files: false,
            uses_property_names: false,
            vocabularies: Arc::new(LazyLock::new(Box::new(load_vocabularies))),
        }
    }

    pub fn vocabularies(&self) -> &Vocabularies {
        &self.vocabularies
    }
}

impl Running<'_> {
    pub fn save_options(&self) -> SaveOptions {
        let usual = self.environment.save_options;
        let permissions = self.permissions;
        SaveOptions {
            allow_signed: permissions.allow_signed,
            replace_damaged_xmp: permissions.replace_damaged_xmp,
            keep_modified_time: usual.keep_modified_time || permissions.keep_modified_time,
            dry_run: self.is_dry_run,
            ..usual
        }
    }
}

impl ItemPreview {
    pub fn refused(reason: impl ToString) -> Self {
        Self { lines: vec![Line::Problem(Severity::Error, reason.to_string())], is_refused: true, ..Self::default() }
    }

    pub fn warn(&mut self, warning: impl ToString) {
        self.lines.push(Line::Problem(Severity::Warning, warning.to_string()));
    }

    pub fn will_write(&mut self, file: &Path) {
        let name = file_name(file);
        self.writes += 1;
        if file.symlink_metadata().is_ok() {
            self.existing += 1;
            self.warn(tr!("export-is-there", name = name));
        } else {
            self.lines.push(Line::Output(name));
        }
    }
}

impl Outcome {
    pub fn is_changed(&self) -> bool {
        self.saved.as_ref().is_some_and(|saved| saved.changed)
    }
}
