//! Working through many files: on every core, with results in the order given.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use rayon::prelude::*;

use super::args::{Files, Writing};
use super::{Exit, listing, report};
use crate::i18n::tr;
use crate::metadata::Edit;
use crate::photo::journal::Journal;
use crate::photo::{self, Cause, Error, Photo, SaveOptions, Saved, arrival, folder};
use crate::store::settings::Settings;
use crate::store::{AppDirs, Persistent};

/// Results are held for this many files at a time, so memory does not grow with the batch.
const CHUNK: usize = 256;
/// More than most machines have cores: a save mostly waits for the disk, which can serve many syncs with one flush.
const SAVERS: usize = 16;

pub struct Batch {
    pictures: Vec<PathBuf>,
    pub exit: Exit,
}

pub struct Saver<'a> {
    pub options: SaveOptions,
    journal: &'a Journal,
}

impl Saver<'_> {
    pub fn save(&self, path: &Path, edit: &Edit) -> Result<Saved, Error> {
        photo::update_recorded(path, edit, self.options, Some(self.journal))
    }

    /// For an edit that was worked out from `photo`. An empty one leaves even a read-only file in peace.
    pub fn save_seen(&self, photo: &Photo, mut edit: Edit) -> Result<Saved, Error> {
        if edit.properties().is_empty() {
            let before = photo.metadata.clone();
            return Ok(Saved {
                before,
                photo: photo.clone(),
                warnings: Vec::new(),
                file_warnings: Vec::new(),
                changed: false,
            });
        }
        edit.expect_as_in(&photo.metadata);
        self.save(&photo.path, &edit)
    }
}

impl Batch {
    pub fn of(pictures: Vec<PathBuf>) -> Self {
        Self { pictures, exit: Exit::Done }
    }

    pub fn pictures(&self) -> &[PathBuf] {
        &self.pictures
    }

    pub fn gather(files: &Files) -> Self {
        let mut batch = Self::of(Vec::new());
        for path in &files.paths {
            let before = batch.pictures.len();
            if !path.is_dir() {
                // A repair that fails here fails again, with the picture's name, when the picture is saved.
                photo::repair(path).ok();
                batch.pictures.push(path.clone());
            } else if batch.add_folder(path, files.recursive) && batch.pictures.len() == before {
                report(tr!("cli-no-pictures", path = path.display().to_string()));
            }
        }
        batch
    }

    pub fn without_repeats(mut self) -> Self {
        let mut seen = std::collections::HashSet::new();
        self.pictures.retain(|path| seen.insert(crate::files::canonical(path).unwrap_or_else(|_| path.clone())));
        self
    }

    fn add_folder(&mut self, path: &Path, recursive: bool) -> bool {
        for error in crate::files::repair_folder(path) {
            report(error);
            self.exit = Exit::Failed;
        }
        let (pictures, folders) = match folder::list(path) {
            Ok(listed) => listed,
            Err(error) => {
                self.fail(&error);
                return false;
            }
        };
        self.pictures.extend(pictures);
        for subfolder in folders.iter().filter(|_| recursive) {
            self.add_folder(subfolder, true);
        }
        true
    }

    fn fail(&mut self, error: &Error) {
        report(error);
        match error.cause {
            Cause::Signed => report(tr!("cli-hint-signed")),
            Cause::UnreadableXmp(_) => report(tr!("cli-hint-damaged-xmp")),
            _ => {}
        }
        self.exit = Exit::Failed;
    }

    /// Failures are reported here; `finish` gets every result.
    pub fn each<T: Send>(
        &mut self,
        work: impl Fn(&Path) -> Result<T, Error> + Sync,
        mut finish: impl FnMut(&Path, Result<T, Error>),
    ) {
        let pictures = std::mem::take(&mut self.pictures);
        let bar = if pictures.len() > 1 { ProgressBar::new(pictures.len() as u64) } else { ProgressBar::hidden() };
        for chunk in pictures.chunks(CHUNK) {
            let results: Vec<_> = chunk.par_iter().map(|path| work(path)).inspect(|_| bar.inc(1)).collect();
            bar.suspend(|| {
                for (path, result) in chunk.iter().zip(results) {
                    if let Err(error) = &result {
                        self.fail(error);
                    }
                    finish(path, result);
                }
            });
        }
        bar.finish_and_clear();
    }

    /// Runs a writing command, as one batch in the journal. A dry run prints the old and new values instead.
    pub fn write(
        self,
        writing: &Writing,
        what: String,
        save: impl Fn(&Path, Saver) -> Result<Saved, Error> + Sync,
    ) -> Exit {
        self.write_in(&Journal::new(&AppDirs::locate().journal(), what, None), writing, save)
    }

    pub fn write_in(
        mut self,
        journal: &Journal,
        writing: &Writing,
        save: impl Fn(&Path, Saver) -> Result<Saved, Error> + Sync,
    ) -> Exit {
        // A picture that is named twice must not be appended to twice.
        self = self.without_repeats();
        let Writing { dry_run, allow_signed, replace_damaged_xmp, keep_modified_time } = *writing;
        let settings = Settings::load(&AppDirs::locate()).map_err(report).unwrap_or_default();
        let usual = settings.save_options();
        let keep_modified_time = keep_modified_time || usual.keep_modified_time;
        let options = SaveOptions { allow_signed, replace_damaged_xmp, dry_run, keep_modified_time, ..usual };
        let count = self.pictures.len();
        let (mut changed, mut unchanged, mut failed) = (0, 0, 0);
        let mut save_all = || {
            self.each(
                |path| {
                    arrival::wait_for(path);
                    save(path, Saver { options, journal })
                },
                |path, result| {
                    let Ok(saved) = result else { return failed += 1 };
                    let about_the_file = saved.file_warnings.iter().map(ToString::to_string);
                    for warning in about_the_file.chain(saved.warnings.iter().map(ToString::to_string)) {
                        super::warn(warning, path);
                    }
                    if saved.changed && saved.photo.facts.is_signed && saved.photo.facts.sidecar.is_none() {
                        super::warn(tr!("cli-signature-broken"), path);
                    }
                    if saved.changed {
                        changed += 1;
                    } else {
                        unchanged += 1;
                    }
                    if dry_run {
                        io::stdout().write_all(listing::changes(path, &saved).as_bytes()).ok();
                    }
                },
            )
        };
        let savers = std::thread::available_parallelism().map_or(1, usize::from).max(SAVERS);
        match rayon::ThreadPoolBuilder::new().num_threads(savers.min(count)).build() {
            Ok(pool) => pool.install(save_all),
            Err(_) => save_all(),
        }
        let done = if dry_run { tr!("cli-would-save", count = changed) } else { tr!("saved-count", count = changed) };
        let others =
            [(unchanged, tr!("cli-unchanged", count = unchanged)), (failed, tr!("cli-failed", count = failed))];
        let others = others.into_iter().filter(|(count, _)| *count > 0).map(|(_, words)| words);
        report([done].into_iter().chain(others).collect::<Vec<_>>().join(", "));
        self.exit
    }
}
