//! `cutline regions`.

use std::path::Path;

use super::args::{Files, Writing};
use super::batch::Batch;
use super::{Exit, report};
use crate::i18n::tr;
use crate::photo::{self, Error, Photo, SaveOptions, Saved};
use crate::region::{self, Frame, foreign};

pub fn import(files: &Files, writing: &Writing) -> Exit {
    Batch::gather(files).write(writing, import_one)
}

fn import_one(path: &Path, options: SaveOptions) -> Result<Saved, Error> {
    let photo = Photo::open(path)?;
    let imports = foreign::importable(&photo.facts, &photo.metadata);
    let warn = |warning: String| report(tr!("cli-warning", warning = warning, path = path.display().to_string()));
    if imports.iter().any(|import| import.may_be_misplaced) {
        warn(tr!("regions-misplaced"));
    } else if Frame::of(&photo.facts).is_none() && !photo.facts.foreign_regions.is_empty() {
        warn(tr!("regions-no-size"));
    }
    if imports.is_empty() {
        return Ok(Saved {
            before: photo.metadata.clone(),
            photo,
            warnings: Vec::new(),
            file_warnings: Vec::new(),
            changed: false,
        });
    }
    let mut edit = region::add(&photo.metadata, imports.into_iter().map(|import| import.region));
    edit.expect(region::list(), photo.metadata.get(region::list()).cloned());
    photo::update(path, &edit, options)
}
