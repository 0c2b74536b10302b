//! The one save path: lock, read again, check, write beside, read back, and only then replace.

use std::path::Path;

use super::document::Document;
use super::locked::LockedFile;
use super::rewrite::Target;
use super::{Cause, Clash, Error, Photo};
use crate::codec::Warning;
use crate::codec::xmp::faces::Face;
use crate::container::Source;
use crate::metadata::{Edit, InputError, Metadata, Problem, Severity, validate};
use crate::standard::{self, Prop};

/// How often a save starts again because a program that takes no lock wrote at the same moment.
const ATTEMPTS: usize = 3;

/// The named faces in a picture of this stored size.
pub type FindFaces = fn(&Metadata, [u32; 2]) -> Vec<Face>;

#[derive(Clone, Copy, Debug, Default)]
pub struct SaveOptions {
    pub allow_signed: bool,
    pub replace_damaged_xmp: bool,
    /// Does all that a save does up to writing.
    pub dry_run: bool,
    /// If given, these faces are also written as MWG regions.
    pub mirror_faces: Option<FindFaces>,
}

pub struct Saved {
    pub before: Metadata,
    /// The picture as it now is, or would be after a dry run.
    pub photo: Photo,
    /// What is unusual about the edited values.
    pub warnings: Vec<Problem>,
    /// What was odd about the file as it was read, such as a character set that had to be guessed.
    pub file_warnings: Vec<Warning>,
    /// False where the file already held the edit.
    pub changed: bool,
}

/// Applies an edit to the file as it is now.
pub fn update(path: &Path, edit: &Edit, options: SaveOptions) -> Result<Saved, Error> {
    let done = (0..ATTEMPTS).find_map(|_| attempt(path, edit, options).transpose());
    done.unwrap_or(Err(Cause::Busy)).map_err(|cause| Error::saving(path, cause))
}

/// Nothing, if the file changed under the save.
fn attempt(path: &Path, edit: &Edit, options: SaveOptions) -> Result<Option<Saved>, Cause> {
    let locked = LockedFile::open(path)?;
    let mut document = Document::read(locked.file())?;
    let before = document.reconciled.metadata.clone();
    let (after, warnings) = edited(&before, edit)?;
    let edited: Vec<Prop> =
        edit.properties().into_iter().filter(|property| document.needs_writing(property, &after)).collect();
    let file_warnings = document.warnings.clone();
    let saved = |photo, changed| Ok(Some(Saved { before: before.clone(), photo, warnings, file_warnings, changed }));
    if edited.is_empty() {
        return saved(document.photo(path), false);
    }
    if document.container.contents().is_signed && !options.allow_signed {
        return Err(Cause::Signed);
    }
    let blocks =
        document.rewrite(&Target { metadata: &after, edited: &edited, keyword_paths: &edit.keyword_paths }, options)?;
    let splices = document.container.replace(&mut Source::new(locked.file())?, &blocks)?;
    if options.dry_run {
        return saved(Photo { metadata: after, ..document.photo(path) }, true);
    }

    let replacement = locked.begin_replacement()?;
    splices.write(locked.file(), replacement.file())?;
    let written = Document::read(replacement.file())?;
    let is_wrong = |property: &Prop| written.reconciled.metadata.get(property) != after.get(property);
    if let Some(property) = standard::properties().iter().find(is_wrong) {
        return Err(Cause::ReadBack(property));
    }
    if replacement.commit()? { saved(written.photo(path), true) } else { Ok(None) }
}

/// The metadata after the edit, in its stored spelling, with the warnings about it.
fn edited(before: &Metadata, edit: &Edit) -> Result<(Metadata, Vec<Problem>), Cause> {
    let mut typed = before.clone();
    if let Some(path) = edit.apply(&mut typed) {
        return Err(Cause::Input(InputError::NoSuchItem(path)));
    }
    let checked = validate::check(before, &typed, edit.properties());
    let clashes: Vec<Clash> = edit
        .expected()
        .filter(|(property, seen)| ![*seen, checked.metadata.get(property)].contains(&before.get(property)))
        .map(|(property, _)| Clash {
            property,
            theirs: before.get(property).cloned(),
            ours: checked.metadata.get(property).cloned(),
        })
        .collect();
    if !clashes.is_empty() {
        return Err(Cause::Clashes(clashes));
    }
    let (errors, warnings): (Vec<_>, Vec<_>) =
        checked.problems.into_iter().partition(|problem| problem.severity == Severity::Error);
    if errors.is_empty() { Ok((checked.metadata, warnings)) } else { Err(Cause::Invalid(errors)) }
}

impl Document {
    /// Setting the value that is already shown still settles a conflict, or brings a value into the XMP.
    fn needs_writing(&self, property: Prop, after: &Metadata) -> bool {
        let value = after.get(property);
        value != self.reconciled.metadata.get(property)
            || self.reconciled.conflicts.iter().any(|conflict| conflict.property == property)
            || (value.is_some() && !self.copies.xmp.iter().any(|packet| packet.contains_key(property)))
    }
}
