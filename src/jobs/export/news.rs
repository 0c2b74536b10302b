//! Exports a news item for each picture, or one message for all.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use serde::{Deserialize, Serialize};

use super::{Destination, Item, Items, check_is_free, reopen};
use crate::background::locked;
use crate::exchange::news::{self, Content, NewsError, Outgoing, Sender};
use crate::i18n::tr;
use crate::jobs::{Environment, ItemPreview, JobError, Outcome, Plan, Prepare, Preparing, Running, Target};
use crate::library::{Overlay, file_name};
use crate::photo::Photo;
use crate::store::Persistent;

#[derive(Serialize, Deserialize)]
pub struct ExportNews {
    pub destination: Destination,
    pub options: news::Options,
    /// Without this, the stored details are used.
    pub sender: Option<Sender>,
    /// A dialog keeps these, since hashing every picture again for each letter of a title would take too long.
    #[serde(skip)]
    pub hashed: Arc<Mutex<HashMap<PathBuf, Outgoing>>>,
}

struct NewsPlan {
    plan: Mutex<news::Plan>,
    /// Each item holds what its files contain, in the order of the files.
    items: Items<Vec<Content>>,
    /// The package or the message.
    bundle: Option<(PathBuf, Content)>,
    warnings: Vec<String>,
}

impl ExportNews {
    fn hash(&self, photo: &Photo) -> Result<Outgoing, JobError> {
        let earlier = locked(&self.hashed).get(&photo.path).cloned();
        let picture = Outgoing::of(photo, earlier.as_ref())?;
        locked(&self.hashed).insert(photo.path.clone(), picture.clone());
        Ok(picture)
    }
}

impl Prepare for ExportNews {
    fn prepare(&self, preparing: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        self.options.check().map_err(NewsError::Call)?;
        let sender = self.sender.clone().map_or_else(|| Sender::load(&preparing.environment.home), Ok)?;
        let profile = self.destination.profile(preparing)?;
        let holds_picture = self.options.with_pictures || self.options.format == news::Format::Iim;
        let mut pictures = Vec::new();
        let mut items = Items::plan(
            preparing,
            |photo| self.hash(photo),
            |photo, picture| {
                self.options.check_picture(&picture)?;
                pictures.push(picture);
                let mut item = Item::new(photo, Vec::new());
                item.check(profile.as_ref(), &photo.metadata, &file_name(&photo.path));
                if holds_picture && !photo.facts.only_in_raw.is_empty() {
                    let fields: Vec<String> = photo.facts.only_in_raw.iter().map(|property| property.label()).collect();
                    item.warn(tr!("job-only-in-item", fields = fields.join(", ")));
                }
                Ok(item)
            },
        );
        let plan = news::Plan::new(pictures, &self.destination.path, self.options.clone(), sender)?;
        let mut bundle = None;
        for (file, content) in &plan.files {
            match content {
                Content::Item(at) | Content::Copy(at) => {
                    if let Some(Ok(item)) = items.0.get_mut(&plan.pictures[*at].path) {
                        item.files.push(file.clone());
                        item.plan.push(*content);
                    }
                }
                Content::Package | Content::Message => bundle = Some((file.clone(), *content)),
            }
        }
        for picture in &plan.pictures {
            if let Some(Ok(item)) = items.0.get_mut(&picture.path) {
                item.format_warnings.extend(picture.notes.iter().map(ToString::to_string));
            }
        }
        let warnings = plan.notes.iter().map(ToString::to_string).collect();
        Ok(Arc::new(NewsPlan { plan: Mutex::new(plan), items, bundle, warnings }))
    }

    fn edits_pictures(&self) -> bool {
        false
    }
}

impl NewsPlan {
    fn write(&self, file: &Path, content: Content, running: &Running) -> Result<(), JobError> {
        if running.is_dry_run {
            return Ok(check_is_free(file, running)?);
        }
        Ok(locked(&self.plan).write_file(&running.environment.home, file, content, running.permissions.overwrite)?)
    }
}

impl Plan for NewsPlan {
    fn preview(&self, target: &Target, _: &dyn Overlay) -> ItemPreview {
        self.items.preview(target)
    }

    fn preview_whole(&self) -> ItemPreview {
        let mut preview = ItemPreview::default();
        for warning in &self.warnings {
            preview.warn(warning);
        }
        if let Some((file, _)) = &self.bundle {
            preview.will_write(file);
        }
        preview
    }

    fn warnings(&self) -> &[String] {
        &self.warnings
    }

    fn run(&self, target: &Target, previewed: Option<u64>, running: &Running) -> Result<Outcome, JobError> {
        let (item, mut outcome) = self.items.begin(target, previewed)?;
        if previewed.is_some() {
            reopen(target, item)?;
        }
        for (file, content) in item.files.iter().zip(&item.plan) {
            if let Err(error) = self.write(file, *content, running) {
                return Err(error.after_writing(outcome.written));
            }
            outcome.written.push((None, file.clone()));
        }
        Ok(outcome)
    }

    /// A package must also list the items that were written before the interruption.
    fn skip(&self, target: &Target, running: &Running) -> Result<(), JobError> {
        let item = self.items.get(target)?;
        for (file, content) in item.files.iter().zip(&item.plan) {
            if let (Content::Item(at), Some(_)) = (content, &self.bundle) {
                locked(&self.plan).count_as_written(&running.environment.home, file, *at)?;
            }
        }
        Ok(())
    }

    fn finish(&self, running: &Running) -> Result<Outcome, JobError> {
        let mut outcome = Outcome::default();
        if let Some((file, content)) = &self.bundle {
            self.write(file, *content, running)?;
            outcome.written.push((None, file.clone()));
        }
        Ok(outcome)
    }

    fn summary(&self, _changed: usize, written: usize) -> String {
        tr!("news-wrote", count = written)
    }

    /// Messages take their running numbers in the order of the pictures.
    fn threads(&self, _: &Environment) -> usize {
        1
    }
}
