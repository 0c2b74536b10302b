//! Puts the items of a news file on pictures.

use std::path::PathBuf;
use std::sync::Arc;

use encoding_rs::Encoding;
use serde::{Deserialize, Serialize};

use super::{by_picture, first_edit};
use crate::editing::batch::PlannedEdit;
use crate::exchange::news::{NewsErrorKind, NewsFile};
use crate::i18n::tr;
use crate::jobs::{EditPlan, Editor, Job, JobError, Plan, Prepare, Preparing, Target};
use crate::library::file_name;
use crate::library::listing::Files;
use crate::photo::Photo;

/// A news file that has been read, and that can be read again in the same way.
#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct NewsSource {
    #[serde(with = "crate::store::absolute")]
    file: PathBuf,
    iim_charset: Option<String>,
    /// Items are known by their places, which mean something else in a file that has gained or lost one.
    item_count: usize,
    #[serde(skip)]
    opened: Option<Arc<NewsFile>>,
}

#[derive(Serialize, Deserialize)]
pub struct ImportNews {
    source: NewsSource,
    /// For the target at each place, the places of its items in the file.
    items: Vec<Vec<usize>>,
}

struct NewsEditor {
    file: Arc<NewsFile>,
    items: Vec<Vec<usize>>,
}

impl NewsSource {
    pub fn new(file: &Arc<NewsFile>, iim_charset: Option<&'static Encoding>) -> Self {
        Self {
            file: file.path.clone(),
            iim_charset: iim_charset.map(|charset| charset.name().to_owned()),
            item_count: file.items.len(),
            opened: Some(Arc::clone(file)),
        }
    }

    pub(super) fn title(&self) -> String {
        tr!("news-history", name = file_name(&self.file))
    }

    pub(super) fn open(&self, preparing: &Preparing) -> Result<Arc<NewsFile>, JobError> {
        if let Some(opened) = &self.opened {
            return Ok(Arc::clone(opened));
        }
        let charset = self.iim_charset.as_ref().and_then(|name| Encoding::for_label(name.as_bytes()));
        match NewsFile::open(&self.file, charset, &preparing.environment.home)? {
            Some(file) if file.items.len() == self.item_count => Ok(Arc::new(file)),
            Some(_) => Err(JobError::Stale(self.file.clone())),
            None => Err(NewsErrorKind::NoItems.at(&self.file).into()),
        }
    }
}

impl ImportNews {
    /// `matched` has each picture with the place of its item.
    pub fn job(source: NewsSource, files: &Files, matched: Vec<(PathBuf, usize)>) -> Job {
        let (targets, items) = by_picture(files, matched);
        Job::new(source.title(), Self { source, items }, targets)
    }
}

impl Prepare for ImportNews {
    fn prepare(&self, preparing: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        Ok(EditPlan::of(NewsEditor { file: self.source.open(preparing)?, items: self.items.clone() }))
    }
}

impl Editor for NewsEditor {
    fn edit(&self, photo: &Photo, target: &Target) -> PlannedEdit {
        first_edit(self.items.get(target.place).into_iter().flatten().map(|at| self.file.edit(*at, &photo.metadata)))
    }
}
