//! Every piece of work on many files. A [`Job`] describes it, a [`Plan`] previews and runs it item by item, and one
//! runner owns progress, cancelling, panics, the journal and the report. Nothing here knows a front end.

mod edit;
pub mod edits;
mod error;
pub mod export;
pub mod import;
mod lane;
mod plan;
mod preview;
mod resuming;
mod runner;
mod stored;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::sync::Arc;

pub use edit::{EditPlan, Editor};
pub use error::JobError;
pub use lane::{Finished, Lane, Submission};
pub use plan::{Environment, ItemPreview, Line, Outcome, Plan, Prepare, Preparing, Running};
pub use preview::{JobPreview, Row};
pub use runner::{Observer, Report, Runner};
use serde::{Deserialize, Serialize};
pub use stored::StoredJob;

use crate::background::{Progress, catch_panic};
pub use crate::library::Target;

/// Lists the kinds of job. A stored job names its kind, so a name must never change.
macro_rules! operations {
    ($($name:ident($operation:ty),)+) => {
        /// What a job does to each of its pictures.
        #[derive(Serialize, Deserialize)]
        #[serde(rename_all = "camelCase")]
        pub enum Operation {
            $($name($operation),)+
        }

        impl Operation {
            /// Returns the name of the kind of job, for the log. A job's title may quote a caption.
            pub fn name(&self) -> &'static str {
                match self {
                    $(Self::$name(_) => stringify!($name),)+
                }
            }

            fn inner(&self) -> &dyn Prepare {
                match self {
                    $(Self::$name(operation) => operation,)+
                }
            }
        }

        $(impl From<$operation> for Operation {
            fn from(operation: $operation) -> Self {
                Self::$name(operation)
            }
        })+
    };
}

operations! {
    Set(edits::Set),
    Put(edits::Put),
    ApplyTemplate(edits::ApplyTemplate),
    Replace(edits::Replace),
    ResolveConflicts(edits::ResolveConflicts),
    ImportRegions(edits::ImportRegions),
    Undo(edits::Undo),
    ImportTable(import::ImportTable),
    ImportNews(import::ImportNews),
    Extract(import::Extract),
    ExportCopies(export::ExportCopies),
    ExportTable(export::ExportTable),
    ExportNews(export::ExportNews),
}

/// What to do, and to which pictures. It is stored until it is done.
#[derive(Clone, Serialize, Deserialize)]
pub struct Job {
    /// The history and the report name the job by this.
    pub title: String,
    #[serde(with = "crate::store::shared")]
    pub operation: Arc<Operation>,
    #[serde(with = "crate::store::shared")]
    pub targets: Arc<Vec<Target>>,
    pub permissions: Permissions,
    /// Once the job has begun, this finds its batch in the journal.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub batch: Option<u64>,
}

/// What the user has allowed or asked for, for one job alone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Permissions {
    pub allow_signed: bool,
    pub replace_damaged_xmp: bool,
    pub keep_modified_time: bool,
    pub overwrite: bool,
}

impl Job {
    pub fn new(title: String, operation: impl Into<Operation>, targets: Vec<Target>) -> Self {
        let operation = Arc::new(operation.into());
        Self { title, operation, targets: Arc::new(targets), permissions: Permissions::default(), batch: None }
    }

    /// Reads what the job needs and writes nothing. An export reads all its pictures here, so this can take long.
    pub fn prepare(&self, environment: &Environment, progress: &Progress) -> Result<Arc<dyn Plan>, JobError> {
        let preparing = Preparing { targets: &self.targets, environment, progress };
        catch_panic(|| self.operation.inner().prepare(&preparing))?
            // A dialog prepares its job for each letter that is typed, so this is not for the log file.
            .inspect_err(|error| log::debug!("{} cannot begin: {}", self.operation.name(), error.for_log()))
    }

    /// Returns how many sequence numbers the job takes.
    pub fn places(&self) -> usize {
        self.targets.last().map_or(0, |last| last.place + 1)
    }

    /// Whether the job changes its pictures, and does not only read them.
    pub fn edits_pictures(&self) -> bool {
        self.operation.inner().edits_pictures()
    }

    /// Whether this job does all that is left of an earlier one.
    pub fn includes(&self, earlier: &Self) -> bool {
        let whole_path = |target: &Target| std::path::absolute(&target.path).ok();
        let paths: HashSet<_> = self.targets.iter().map(whole_path).collect();
        let stored_form = |job: &Self| serde_json::to_value(&*job.operation).ok();
        earlier.targets.iter().all(|target| paths.contains(&whole_path(target)))
            && stored_form(self).is_some_and(|own| Some(own) == stored_form(earlier))
    }

    /// Returns the batch of the journal that this job takes back, if it is an undo.
    pub fn undoes(&self) -> Option<u64> {
        if let Operation::Undo(undo) = &*self.operation { Some(undo.batch) } else { None }
    }
}
