//! Makes files of a news file's items: a template of each assignment, and the picture inside each IIM item.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::NewsSource;
use crate::exchange::news::{Kind, NewFile, NewsErrorKind, NewsFile};
use crate::exchange::output::OutputError;
use crate::i18n::tr;
use crate::jobs::{Environment, ItemPreview, Job, JobError, Outcome, Plan, Prepare, Preparing, Running, Target};
use crate::library::Overlay;
use crate::photo::{self, Photo, Saved};

/// Each target is the news file itself, and its place is that of one item.
#[derive(Serialize, Deserialize)]
pub struct Extract {
    source: NewsSource,
    #[serde(with = "crate::store::absolute")]
    folder: PathBuf,
}

struct ExtractPlan {
    file: Arc<NewsFile>,
    folder: PathBuf,
}

impl Extract {
    pub fn job(source: NewsSource, file: &Path, items: Vec<usize>, folder: PathBuf) -> Job {
        let targets = items.into_iter().map(|at| Target::new(file.to_owned(), at)).collect();
        Job::new(source.title(), Self { source, folder }, targets)
    }
}

impl Prepare for Extract {
    fn prepare(&self, preparing: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        Ok(Arc::new(ExtractPlan { file: self.source.open(preparing)?, folder: self.folder.clone() }))
    }

    fn edits_pictures(&self) -> bool {
        false
    }
}

impl ExtractPlan {
    fn is_assignment(&self, at: usize) -> bool {
        self.file.items.get(at).is_some_and(|item| item.kind == Kind::Assignment)
    }

    fn caption(&self, picture: &Path, at: usize, running: &Running) -> Result<Saved, photo::Error> {
        let edit = self.file.edit(at, &Photo::open(picture)?.metadata);
        photo::update_recorded(picture, &edit, running.save_options(), Some(running.journal))
    }

    fn new_file(&self, at: usize) -> Result<NewFile<'_>, JobError> {
        if at < self.file.items.len() && !self.is_assignment(at) {
            return Ok(self.file.picture_in(at, &self.folder)?);
        }
        let template = self.file.templates_in(&self.folder).into_iter().find(|(place, _)| *place == at);
        Ok(template.ok_or_else(|| NewsErrorKind::NoItems.at(&self.file.path))?.1)
    }
}

impl Plan for ExtractPlan {
    fn preview(&self, target: &Target, _: &dyn Overlay) -> ItemPreview {
        let mut preview = ItemPreview::default();
        match self.new_file(target.place) {
            Ok(new) => preview.will_write(&new.path),
            Err(error) => return ItemPreview::refused(error),
        }
        preview
    }

    fn run(&self, target: &Target, _: Option<u64>, running: &Running) -> Result<Outcome, JobError> {
        let new = self.new_file(target.place)?;
        let mut outcome = Outcome { written: vec![(None, new.path.clone())], ..Outcome::default() };
        if running.is_dry_run {
            return if new.path.exists() { Err(OutputError::Exists(new.path).into()) } else { Ok(outcome) };
        }
        new.write()?;
        if !self.is_assignment(target.place) {
            match self.caption(&new.path, target.place, running) {
                Ok(saved) => outcome.saved = Some(saved),
                Err(error) => return Err(JobError::from(error).after_writing(outcome.written)),
            }
        }
        Ok(outcome)
    }

    fn summary(&self, _changed: usize, written: usize) -> String {
        tr!("news-wrote", count = written)
    }

    fn threads(&self, _: &Environment) -> usize {
        1
    }
}
