//! The one save path: lock, read again, check, write beside, read back, and only then replace.

use std::io::{self, Write};
use std::path::Path;

use encoding_rs::Encoding;

use super::document::Document;
use super::journal::{Entry, Journal};
use super::rewrite::Target;
use super::{Cause, Clash, Error, Origin, Photo, SidecarName, arrival, open_file, sidecar};
use crate::codec::Warning;
use crate::codec::iim::IimBlock;
use crate::codec::xmp::faces::Face;
use crate::container::{self, FileKind, Source};
use crate::files::steps::{Step, reach};
use crate::files::{self, FileError, LockedFile};
use crate::metadata::{Edit, InputError, Metadata, Problem, Severity, Value, validate};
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
    /// Gives the saved file the modification time that it had before.
    pub keep_modified_time: bool,
    /// If given, these faces are also written as MWG regions.
    pub mirror_faces: Option<FindFaces>,
    /// What a new sidecar is called.
    pub sidecar_name: SidecarName,
    /// Settles every conflict that has a value from here, apart from what the edit itself says.
    pub prefer: Option<Origin>,
    /// Stands in for the guess at IIM's character set, and has legacy IIM rewritten as UTF-8.
    pub iim_charset: Option<&'static Encoding>,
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
    update_recorded(path, edit, options, None)
}

/// As [`update`], with an entry in the journal before the file is replaced.
pub fn update_recorded(
    path: &Path,
    edit: &Edit,
    options: SaveOptions,
    journal: Option<&Journal>,
) -> Result<Saved, Error> {
    for _ in 0..ATTEMPTS {
        if let Some(saved) = attempt(path, edit, options, journal).map_err(|cause| Error::saving(path, cause))? {
            return Ok(saved);
        }
    }
    Err(Error::saving(path, Cause::Busy))
}

/// Repairs a save of this picture, or of one of its sidecars, that a crash interrupted.
pub fn repair(path: &Path) -> io::Result<()> {
    files::repair(path)?;
    repair_sidecars(path)
}

/// A sidecar that is aside would be taken for missing, and a save would start an empty one in its place.
fn repair_sidecars(path: &Path) -> io::Result<()> {
    files::repair(&path.with_extension("xmp"))?;
    files::repair(&path.with_added_extension("xmp"))
}

/// What a save holds against other Cutline processes.
struct Locks {
    picture: LockedFile,
    /// Only a sidecar that exists is locked. The picture's lock guards the making of a new one.
    sidecar: Option<LockedFile>,
    /// The file to be replaced is an old one that lacks its end.
    is_cut_short: bool,
}

/// A raw is never opened for writing, and may be read-only, so its kind must be known before it is locked.
fn takes_sidecar(path: &Path) -> Result<bool, Cause> {
    match container::takes_sidecar(&mut Source::new(open_file(path)?)?, FileKind::of(path)) {
        Err(_) if arrival::is_arriving(path) => Err(Cause::Arriving),
        result => Ok(result?),
    }
}

/// Returns `None` if the picture or its sidecar changed while it was being found.
fn lock_and_read(path: &Path, options: SaveOptions) -> Result<Option<(Locks, Document)>, Cause> {
    let takes_sidecar = takes_sidecar(path)?;
    let picture = if takes_sidecar { LockedFile::open_unwritten(path) } else { LockedFile::open(path) }?;
    let is_cut_short = arrival::check(picture.file(), path)?;
    repair_sidecars(path)?;
    let document = Document::read(picture.file(), path, options.iim_charset)?;
    if document.container.contents().takes_sidecar != takes_sidecar {
        return Ok(None);
    }
    if !takes_sidecar {
        return Ok(Some((Locks { picture, sidecar: None, is_cut_short }, document)));
    }
    let (target, beneath) = sidecar::locate(path, document, options.sidecar_name)?;
    picture.clear_leftover_beside(&target);
    let mut sidecar = None;
    if target.symlink_metadata().is_ok() {
        let locked = LockedFile::open(&target).map_err(Cause::from).map_err(sidecar::failure(&target))?;
        arrival::check(locked.file(), &target)?;
        sidecar = Some(locked);
    }
    let top = Document::read_sidecar(sidecar.as_ref().map(LockedFile::file)).map_err(sidecar::failure(&target))?;
    if !sidecar::may_belong_to(path, &target, &top) {
        return Ok(None);
    }
    Ok(Some((Locks { picture, sidecar, is_cut_short: false }, top.over(target, beneath))))
}

/// Where a chosen character set replaces a guess, the values that the guess gave. One that would lose text is refused.
fn as_guessed(
    document: &Document,
    locks: &Locks,
    path: &Path,
    options: SaveOptions,
) -> Result<Option<Metadata>, Cause> {
    let Some(charset) = options.iim_charset.filter(|_| document.sidecar.is_none() && !document.readings.is_empty())
    else {
        return Ok(None);
    };
    let lost = char::REPLACEMENT_CHARACTER.to_string();
    let has_losses =
        |block: &IimBlock| block.clone().into_marked_bytes().windows(lost.len()).any(|bytes| bytes == lost.as_bytes());
    if document.iim.iter().any(|(_, block)| has_losses(block)) {
        return Err(Cause::WrongCharset(charset.name()));
    }
    Ok(Some(Document::read(locks.picture.file(), path, None)?.reconciled.metadata))
}

/// Returns `None` if the file changed under the save.
fn attempt(path: &Path, edit: &Edit, options: SaveOptions, journal: Option<&Journal>) -> Result<Option<Saved>, Cause> {
    reach(Step::Lock)?;
    let Some((locks, mut document)) = lock_and_read(path, options)? else { return Ok(None) };
    let before = document.reconciled.metadata.clone();
    let shown = as_guessed(&document, &locks, path, options)?.unwrap_or_else(|| before.clone());
    let conflicts = document.reconciled.conflicts.iter();
    let settled: Vec<_> =
        conflicts.filter_map(|conflict| Some((conflict.property, conflict.value_from(options.prefer?)?))).collect();
    let mut touched = edit.properties();
    touched.extend(settled.iter().map(|(property, _)| *property));
    let (after, warnings) = edited(&before, settled, edit)?;
    let edited: Vec<Prop> = touched.into_iter().filter(|property| document.needs_writing(property, &after)).collect();
    let file_warnings = document.warnings.clone();
    let saved = |photo, changed| Ok(Some(Saved { before: shown.clone(), photo, warnings, file_warnings, changed }));
    if edited.is_empty() && !(options.iim_charset.is_some() && document.has_legacy_iim()) {
        return saved(document.photo(path), false);
    }
    if document.container.contents().is_signed && !options.allow_signed {
        return Err(Cause::Signed);
    }
    let extension = path.extension().and_then(|extension| extension.to_str()).map(str::to_uppercase);
    let target = Target {
        metadata: &after,
        edited: &edited,
        keyword_paths: &edit.keyword_paths,
        extension: extension.as_deref(),
    };
    let blocks = document.rewrite(&target, options)?;
    let locked = locks.sidecar.as_ref().unwrap_or(&locks.picture);
    let splices = document.container.replace(&mut Source::new(locked.file())?, &blocks)?;
    if options.dry_run {
        let mut photo = Photo { metadata: after, ..document.photo(path) };
        photo.conflicts.retain(|conflict| !edited.contains(&conflict.property));
        return saved(photo, true);
    }

    let new_sidecar = document.sidecar.as_ref().filter(|_| locks.sidecar.is_none());
    let creates_sidecar = new_sidecar.is_some();
    let replacement = match new_sidecar {
        Some((target, _)) => locked.begin_creation(target)?,
        None => locked.begin_replacement()?,
    };
    match new_sidecar {
        Some(_) => blocks.xmp.iter().try_for_each(|stored| replacement.file().write_all(&stored.packet))?,
        None => splices.write(locked.file(), replacement.file())?,
    }
    reach(Step::Write)?;
    let written = match document.sidecar.take() {
        Some((target, beneath)) => Document::read_sidecar(Some(replacement.file()))?.over(target, *beneath),
        None => Document::read(replacement.file(), path, options.iim_charset)?,
    };
    reach(Step::ReadBack)?;
    let is_wrong = |property: &Prop| written.reconciled.metadata.get(property) != after.get(property);
    if let Some(property) = standard::properties().iter().find(is_wrong) {
        return Err(Cause::ReadBack(property));
    }
    let modified = if options.keep_modified_time && !creates_sidecar {
        Some(locked.file().metadata()?.modified()?)
    } else if locks.is_cut_short {
        Some(arrival::settled_time())
    } else {
        None
    };
    let mut recorded = None;
    if let Some(journal) = journal {
        let is_changed = |property: &Prop| edited.contains(property) || shown.get(property) != after.get(property);
        let changed: Vec<Prop> = standard::properties().iter().filter(is_changed).collect();
        let conflicts = &document.reconciled.conflicts;
        let entry = Entry::new(path, &changed, [&shown, &after], conflicts, &document.guessed_iim())?;
        journal.record(&entry)?;
        recorded = Some((journal, entry));
    }
    let committed = match locks.sidecar {
        Some(sidecar) => sidecar.commit(replacement, modified),
        None => locks.picture.commit(replacement, modified),
    };
    if let Some((journal, entry)) = recorded {
        let takes_effect = match &committed {
            Ok(is_replaced) => *is_replaced,
            Err(FileError::Io(error)) => files::keeps_new_content(error),
            Err(_) => false,
        };
        journal.conclude(&entry, takes_effect);
    }
    if committed? { saved(written.photo(path), true) } else { Ok(None) }
}

/// The metadata after the settled conflicts and the edit, in its stored spelling, with the warnings about it.
pub(super) fn edited(
    before: &Metadata,
    settled: Vec<(Prop, Value)>,
    edit: &Edit,
) -> Result<(Metadata, Vec<Problem>), Cause> {
    let mut chosen = before.clone();
    for (property, value) in settled {
        chosen.put(property, Some(value));
    }
    let (checked, missing) = validate::check_edit(chosen, edit);
    if let Some(path) = missing {
        return Err(Cause::Input(InputError::NoSuchItem(path)));
    }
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
            || (value.is_some()
                && !property.is_iim_only()
                && !self.copies.xmp.iter().any(|packet| packet.contains_key(property)))
    }
}
