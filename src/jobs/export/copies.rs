//! Exports copies of pictures. Of a pair, the developed file goes out, with the values that only its raw has.

use std::path::PathBuf;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Destination, Item, Items, check_is_free, cores, reopen};
use crate::editing::variables::Sequence;
use crate::exchange::copies::{Options, Planned, Planner, Rename, Resize};
use crate::i18n::tr;
use crate::jobs::{Environment, ItemPreview, JobError, Outcome, Plan, Prepare, Preparing, Running, Target};
use crate::library::{Overlay, file_name};

/// Each copy that is being resized holds a whole picture in memory.
const MAX_THREADS: usize = 8;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ExportCopies {
    pub destination: Destination,
    /// With this, the copies are JPEGs of at most this many pixels on their long side.
    pub long_edge: Option<u32>,
    pub quality: u8,
    /// A pattern for the names, with variables.
    pub rename: Option<String>,
    pub sequence: String,
    /// The names of what is left out.
    pub omit: Vec<String>,
}

struct CopiesPlan {
    options: Options,
    items: Items<Planned>,
}

impl ExportCopies {
    fn options(&self) -> Result<Options, JobError> {
        let resize = self.long_edge.map(|long_edge| Resize { long_edge, quality: self.quality });
        let mut options = Options { resize, ..Options::default() };
        if let Some(pattern) = &self.rename {
            options.rename = Some(Rename { pattern: pattern.clone(), sequence: Sequence::parse(&self.sequence)? });
        }
        for name in &self.omit {
            options.omission.add(name)?;
        }
        Ok(options)
    }
}

impl Prepare for ExportCopies {
    fn prepare(&self, preparing: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        let options = self.options()?;
        let profile = self.destination.profile(preparing)?;
        let originals: Vec<PathBuf> = preparing.targets.iter().map(|target| target.path.clone()).collect();
        let mut planner = Planner::new(&options, &self.destination.path, &originals)?;
        let items = Items::plan(
            preparing,
            |_| Ok(()),
            |photo, ()| {
                let copy = planner.add(photo)?;
                let name = file_name(&copy.target);
                let mut item = Item::new(photo, copy.clone());
                item.files.push(copy.target);
                item.files.extend(copy.sidecars.into_iter().map(|(_, to)| to));
                if copy.is_numbered {
                    item.warn(tr!("copy-numbered", name = &name));
                }
                if let Some(names) = copy.empty_variables {
                    item.warn(tr!("desk-empty-variables", names = names));
                }
                item.check(profile.as_ref(), &options.omission.apply(&photo.metadata), &name);
                Ok(item)
            },
        );
        Ok(Arc::new(CopiesPlan { options, items }))
    }

    fn edits_pictures(&self) -> bool {
        false
    }
}

impl Plan for CopiesPlan {
    fn preview(&self, target: &Target, _: &dyn Overlay) -> ItemPreview {
        self.items.preview(target)
    }

    fn run(&self, target: &Target, previewed: Option<u64>, running: &Running) -> Result<Outcome, JobError> {
        let (item, mut outcome) = self.items.begin(target, previewed)?;
        for file in &item.files {
            check_is_free(file, running)?;
        }
        let copy = &item.plan;
        if !running.is_dry_run {
            let warnings = copy.make(&reopen(target, item)?, &self.options, running.permissions.overwrite)?;
            outcome.warnings.extend(warnings.iter().map(ToString::to_string));
        }
        outcome.written.push((Some(copy.source.clone()), copy.target.clone()));
        outcome.companions.extend(copy.sidecars.iter().cloned());
        Ok(outcome)
    }

    fn summary(&self, _changed: usize, written: usize) -> String {
        tr!("copy-made", count = written)
    }

    fn threads(&self, _: &Environment) -> usize {
        cores().min(MAX_THREADS)
    }
}
