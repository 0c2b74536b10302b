//! `cutline regions`.

use std::path::Path;

use super::Exit;
use super::args::{Files, Writing};
use super::batch::{Batch, Saver};
use crate::i18n::tr;
use crate::metadata::Edit;
use crate::photo::{Error, Photo, Saved};
use crate::region::{self, Frame, foreign};

pub fn import(files: &Files, writing: &Writing) -> Exit {
    Batch::gather(files).write(writing, tr!("journal-regions"), import_one)
}

fn import_one(path: &Path, saver: Saver) -> Result<Saved, Error> {
    let photo = Photo::open(path)?;
    let imports = foreign::importable(&photo.facts, &photo.metadata);
    let warn = |warning: String| super::warn(warning, path);
    if imports.iter().any(|import| import.may_be_misplaced) {
        warn(tr!("regions-misplaced"));
    } else if Frame::of(&photo.facts).is_none() && !photo.facts.foreign_regions.is_empty() {
        warn(tr!("regions-no-size"));
    }
    let regions = imports.iter().map(|import| import.region.clone());
    saver.save_seen(&photo, if imports.is_empty() { Edit::new() } else { region::add(&photo.metadata, regions) })
}
