//! `cutline regions`.

use super::args::{Files, Writing};
use super::error::CommandError;
use super::pictures::Pictures;
use super::{Exit, running};
use crate::i18n::tr;
use crate::jobs::Job;
use crate::jobs::edits::ImportRegions;

pub fn import(files: &Files, writing: &Writing) -> Result<Exit, CommandError> {
    let pictures = Pictures::gather(files);
    let job = Job::new(tr!("journal-regions"), ImportRegions {}, pictures.targets());
    Ok(running::save(job, writing)?.max(pictures.exit))
}
