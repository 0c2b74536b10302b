//! A JPEG or HEIC and the raw of the same name, read and saved as one picture.

use std::path::Path;

use super::journal::Journal;
use super::plan::edited;
use super::reconcile::Reason;
use super::{Cause, Clash, Conflict, Error, Origin, Photo, SaveOptions};
use crate::metadata::{Edit, Metadata, Rename, Severity, Value, validate};
use crate::standard::{self, Prop, Schema};

/// The developed file's values, with the raw's where it has none. Where they differ, that is a conflict.
fn merged(mut photo: Photo, raw: &Photo) -> Photo {
    for (property, theirs) in &raw.metadata.fields {
        let Some(own) = photo.metadata.get(property) else {
            photo.metadata.put(property, Some(theirs.clone()));
            photo.facts.only_in_raw.push(property);
            continue;
        };
        match photo.conflicts.iter_mut().find(|conflict| conflict.property == *property) {
            _ if own.is_same(theirs) => {}
            Some(conflict) => conflict.values.push((Origin::Raw, theirs.clone())),
            None => {
                let values = vec![(Origin::Developed, own.clone()), (Origin::Raw, theirs.clone())];
                photo.conflicts.push(Conflict { property, values, reason: Reason::PairDiffers });
            }
        }
    }
    photo.facts.is_arriving |= raw.facts.is_arriving;
    photo.facts.in_raw = raw.metadata.clone();
    photo.facts.raw = Some(raw.path.clone());
    photo
}

/// A raw that cannot be read does not keep its partner from being seen; a save names the trouble.
pub fn open(path: &Path, raw: Option<&Path>) -> Result<Photo, Error> {
    let mut photo = Photo::open(path)?;
    match raw.map(Photo::open) {
        Some(Ok(raw)) => return Ok(merged(photo, &raw)),
        Some(Err(error)) => photo.facts.is_arriving |= matches!(error.cause, Cause::Arriving),
        None => {}
    }
    Ok(photo)
}

/// Brings one file to `wanted` in the edited properties, and in those that only its partner has.
fn edit_for(file: &Photo, wanted: &Metadata, edit: &Edit, renames: &[Rename]) -> Edit {
    let mut own = Edit::new();
    let touched = edit.properties();
    let is_gap = |property: Prop| {
        let problems = || validate::check(&file.metadata, wanted, [property]).problems;
        // What a wire field says of one file need not be true of the other.
        property.schema != Some(Schema::Wire)
            && file.metadata.get(property).is_none()
            && wanted.get(property).is_some()
            && problems().iter().all(|problem| problem.severity != Severity::Error)
    };
    for property in standard::properties().iter().filter(|property| touched.contains(property) || is_gap(property)) {
        own.put(property, wanted.get(property).cloned());
        own.expect(property, file.metadata.get(property).cloned());
    }
    if let Some(time) = wanted.get(standard::capture_time()) {
        own.put(standard::capture_time(), Some(time.clone()));
    }
    own.keyword_renames = Some(renames.to_vec());
    own.keyword_paths.clone_from(&edit.keyword_paths);
    own
}

/// Both saves are rehearsed first, so that a refusal changes neither file. If the second fails even so, the
/// same edit can be saved again.
pub fn update(
    path: &Path,
    raw: Option<&Path>,
    edit: &Edit,
    options: SaveOptions,
    journal: &Journal,
) -> Result<Photo, Error> {
    // The journal has each file of a pair by itself, so an undo's edit is for one file only.
    let Some(raw) = raw.filter(|raw| edit.restored_places.is_empty() && crate::files::metadata(raw).is_ok()) else {
        return Ok(super::update_recorded(path, edit, options, Some(journal))?.photo);
    };
    let developed = Photo::open_as(path, options.iim_charset)?;
    let raw = Photo::open(raw)?;
    let shown = merged(developed.clone(), &raw).metadata;
    let (wanted, _) = edited(&shown, Vec::new(), edit).map_err(|cause| Error::saving(path, cause))?;
    // The JPEG's value hides the raw's, so a colleague's change there needs a check of its own.
    let clash = |(property, seen): (&Prop, &Option<Value>)| {
        let theirs = raw.metadata.get(property);
        let ours = wanted.get(property);
        let is_news = ![seen.as_ref(), ours, developed.metadata.get(property)].contains(&theirs);
        is_news.then(|| Clash { property, theirs: theirs.cloned(), ours: ours.cloned() })
    };
    let clashes: Vec<Clash> = edit.expected_in_raw.iter().filter_map(clash).collect();
    if !clashes.is_empty() {
        return Err(Error::saving(path, Cause::Clashes(clashes)));
    }
    let renames = edit.renames(&shown, &wanted);
    let save = |file: &Photo, options| {
        super::update_recorded(&file.path, &edit_for(file, &wanted, edit, &renames), options, Some(journal))
    };
    for file in [&developed, &raw] {
        save(file, SaveOptions { dry_run: true, ..options })?;
    }
    let raw = save(&raw, options)?.photo;
    Ok(merged(save(&developed, options)?.photo, &raw))
}
