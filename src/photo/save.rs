//! The one save path: lock, read again, check, write beside, read back, and only then replace.

use std::io::{self, Write};
use std::path::Path;

use encoding_rs::Encoding;

use super::document::Document;
use super::journal::Journal;
use super::plan::{Before, Plan};
use super::rewrite::Target;
use super::sidecar::Companion;
use super::{Cause, Error, Origin, Photo, SidecarName, arrival, open_file, sidecar};
use crate::codec::Warning;
use crate::codec::iim::IimBlock;
use crate::codec::xmp::faces::Face;
use crate::container::{self, FileKind, Source, Splices};
use crate::files::steps::{Step, reach};
use crate::files::{self, FileError, LockedFile, Replacement};
use crate::metadata::{Edit, Metadata, Problem};
use crate::standard;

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
    let result = match save(path, edit, options, journal) {
        // A conflict that is reopened with its stale digest could change which side of a newer conflict is shown.
        Err(Cause::ReadBack(_)) if !edit.restored_places.is_empty() => {
            let mut values_only = edit.clone();
            values_only.restored_places.retain(|property, _| *property == standard::capture_time());
            save(path, &values_only, options, journal).map(|mut saved| {
                saved.file_warnings.push(Warning::PartlyUndone);
                saved
            })
        }
        result => result,
    };
    result.map_err(|cause| Error::saving(path, cause))
}

fn save(path: &Path, edit: &Edit, options: SaveOptions, journal: Option<&Journal>) -> Result<Saved, Cause> {
    for _ in 0..ATTEMPTS {
        if let Some(saved) = attempt(path, edit, options, journal)? {
            return Ok(saved);
        }
    }
    Err(Cause::Busy)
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
    /// One for each of the document's companions.
    companions: Vec<LockedFile>,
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

fn lock_sidecar(path: &Path) -> Result<LockedFile, Cause> {
    let locked = LockedFile::open(path).map_err(Cause::from).map_err(sidecar::failure(path))?;
    arrival::check(locked.file(), path)?;
    Ok(locked)
}

/// Returns `None` if the picture or its sidecar changed while it was being found.
fn lock_and_read(path: &Path, options: SaveOptions) -> Result<Option<(Locks, Document)>, Cause> {
    let takes_sidecar = takes_sidecar(path)?;
    let picture = if takes_sidecar { LockedFile::open_unwritten(path) } else { LockedFile::open(path) }?;
    // A raw is not replaced, so a save to its sidecar cannot cut its upload off.
    let is_cut_short = !takes_sidecar && arrival::check(picture.file(), path)?;
    repair_sidecars(path)?;
    let mut document = Document::read(picture.file(), path, options.iim_charset)?;
    if document.container.contents().takes_sidecar != takes_sidecar {
        return Ok(None);
    }
    if !takes_sidecar {
        let mut companions = sidecar::companions(path, &mut document.warnings);
        let mut locks = Locks { picture, sidecar: None, companions: Vec::new(), is_cut_short };
        for companion in &mut companions {
            let locked = lock_sidecar(&companion.path)?;
            companion.document =
                Document::read_sidecar(Some(locked.file())).map_err(sidecar::failure(&companion.path))?;
            locks.companions.push(locked);
        }
        return Ok(Some((locks, document.with_companions(companions))));
    }
    let (target, beneath) = sidecar::locate(path, document, options.sidecar_name)?;
    picture.clear_leftover_beside(&target);
    let mut sidecar = None;
    if target.symlink_metadata().is_ok() {
        sidecar = Some(lock_sidecar(&target)?);
    }
    let top = Document::read_sidecar(sidecar.as_ref().map(LockedFile::file)).map_err(sidecar::failure(&target))?;
    if !sidecar::may_belong_to(path, &target, &top) {
        return Ok(None);
    }
    Ok(Some((Locks { picture, sidecar, companions: Vec::new(), is_cut_short: false }, top.over(target, beneath))))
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
    let guessed = Document::read(locks.picture.file(), path, None)?;
    Ok(Some(guessed.with_companions(sidecar::companions(path, &mut Vec::new())).reconciled.metadata))
}

/// The changes to the file that the save goes to, and to each companion.
struct Rewritten {
    splices: Splices,
    /// All that a sidecar which does not exist yet will hold.
    new_sidecar: Vec<u8>,
    companions: Vec<Splices>,
}

impl Locks {
    /// The file that the save replaces, or the picture beside which it creates a sidecar.
    fn target(&self) -> &LockedFile {
        self.sidecar.as_ref().unwrap_or(&self.picture)
    }
}

fn rewrite(document: &mut Document, locks: &Locks, target: Target, options: SaveOptions) -> Result<Rewritten, Cause> {
    let blocks = document.rewrite(&target, options)?;
    let splices = document.container.replace(&mut Source::new(locks.target().file())?, &blocks)?;
    let mut rewritten = Rewritten { splices, new_sidecar: Vec::new(), companions: Vec::new() };
    if document.sidecar.is_some() && locks.sidecar.is_none() {
        rewritten.new_sidecar = blocks.xmp.into_iter().flat_map(|stored| stored.packet).collect();
    }
    for (index, (companion, locked)) in document.companions.iter_mut().zip(&locks.companions).enumerate() {
        let Companion { path, document, .. } = companion;
        let blocks =
            document.rewrite(&Target { companion: Some(index), ..target }, options).map_err(sidecar::failure(path))?;
        rewritten.companions.push(document.container.replace(&mut Source::new(locked.file())?, &blocks)?);
    }
    Ok(rewritten)
}

/// The new files under their temporary names, and what reading them back gives.
struct Written {
    replacement: Replacement,
    companions: Vec<Replacement>,
    document: Document,
}

fn write(path: &Path, old: Document, locks: &Locks, new: &Rewritten, options: SaveOptions) -> Result<Written, Cause> {
    let locked = locks.target();
    let replacement = match &old.sidecar {
        Some((target, _)) if locks.sidecar.is_none() => {
            let replacement = locked.begin_creation(target)?;
            replacement.file().write_all(&new.new_sidecar)?;
            replacement
        }
        _ => {
            let replacement = locked.begin_replacement()?;
            new.splices.write(locked.file(), replacement.file())?;
            replacement
        }
    };
    let mut replacements = Vec::new();
    let mut companions = old.companions;
    for ((companion, locked), splices) in companions.iter_mut().zip(&locks.companions).zip(&new.companions) {
        let replacement = locked.begin_replacement()?;
        splices.write(locked.file(), replacement.file())?;
        companion.document = Document::read_sidecar(Some(replacement.file()))?;
        replacements.push(replacement);
    }
    reach(Step::Write)?;
    let mut document = match old.sidecar {
        Some((target, beneath)) => Document::read_sidecar(Some(replacement.file()))?.over(target, *beneath),
        None => Document::read(replacement.file(), path, options.iim_charset)?.with_companions(companions),
    };
    document.warnings.extend(old.warnings.into_iter().filter(|old| matches!(old, Warning::UnreadableSidecar(_))));
    reach(Step::ReadBack)?;
    Ok(Written { replacement, companions: replacements, document })
}

/// Returns `None` if a file changed under the save.
fn attempt(path: &Path, edit: &Edit, options: SaveOptions, journal: Option<&Journal>) -> Result<Option<Saved>, Cause> {
    reach(Step::Lock)?;
    let Some((locks, mut document)) = lock_and_read(path, options)? else { return Ok(None) };
    let guessed = as_guessed(&document, &locks, path, options)?;
    let shown = guessed.unwrap_or_else(|| document.reconciled.metadata.clone());
    let plan = Plan::new(&document, edit, options.prefer)?;
    let saved = |photo, changed| {
        let warnings = plan.warnings.clone();
        let file_warnings = plan.file_warnings.clone();
        Ok(Some(Saved { before: shown.clone(), photo, warnings, file_warnings, changed }))
    };
    if plan.written().next().is_none() && !(options.iim_charset.is_some() && document.has_legacy_iim()) {
        return saved(document.photo(path), false);
    }
    if document.container.contents().is_signed && !options.allow_signed {
        return Err(Cause::Signed);
    }
    let journal = journal.filter(|_| !options.dry_run);
    let journal = journal.map(|journal| (journal, Before::of(&document, shown.clone(), &plan)));

    let extension = path.extension().and_then(|extension| extension.to_str()).map(str::to_uppercase);
    let target = Target {
        metadata: &plan.after,
        edited: &plan.edited,
        keyword_paths: &edit.keyword_paths,
        renames: &edit.renames(&document.reconciled.metadata, &plan.after),
        capture_time: plan.capture_time.as_ref(),
        restored: &plan.restored,
        companion: None,
        extension: extension.as_deref(),
    };
    let rewritten = rewrite(&mut document, &locks, target, options)?;
    if options.dry_run {
        let mut photo = Photo { metadata: plan.after.clone(), ..document.photo(path) };
        photo.conflicts.retain(|conflict| !plan.edited.contains(&conflict.property));
        if let Some(time) = &plan.capture_time {
            photo.facts.captured = Some(time.without_fraction().to_string());
        }
        return saved(photo, true);
    }

    let creates_sidecar = document.sidecar.is_some() && locks.sidecar.is_none();
    let written = write(path, document, &locks, &rewritten, options)?;
    plan.check(&written.document)?;
    let kept_time = |locked: &LockedFile| {
        if options.keep_modified_time { locked.file().metadata()?.modified().map(Some) } else { Ok(None) }
    };
    let mut modified = if creates_sidecar { None } else { kept_time(locks.target())? };
    if locks.is_cut_short && modified.is_none() {
        modified = Some(arrival::settled_time());
    }
    let mut recorded = None;
    if let Some((journal, before)) = journal {
        let entry = plan.entry(path, &before, &written.document)?;
        journal.record(&entry)?;
        recorded = Some((journal, entry));
    }
    let Locks { picture, sidecar, companions, .. } = locks;
    let committed = match sidecar {
        Some(sidecar) => sidecar.commit(written.replacement, modified),
        None => picture.commit(written.replacement, modified),
    };
    if let Some((journal, entry)) = recorded {
        let takes_effect = match &committed {
            Ok(is_replaced) => *is_replaced,
            Err(FileError::Io(error)) => files::keeps_new_content(error),
            Err(_) => false,
        };
        journal.conclude(&entry, takes_effect);
    }
    if !committed? {
        return Ok(None);
    }
    // The picture comes first. If a companion then fails, the two show as a conflict, and the same save mends it.
    for ((locked, replacement), companion) in
        companions.into_iter().zip(written.companions).zip(&written.document.companions)
    {
        let modified = kept_time(&locked)?;
        if !locked.commit(replacement, modified).map_err(Cause::from).map_err(sidecar::failure(&companion.path))? {
            return Ok(None);
        }
    }
    saved(written.document.photo(path), true)
}
