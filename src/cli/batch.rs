//! Working through many files: on every core, with results in the order given.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use rayon::prelude::*;

use super::args::{Files, Writing};
use super::{Exit, listing, report};
use crate::i18n::tr;
use crate::photo::{Cause, Error, SaveOptions, Saved, folder};
use crate::store::settings::Settings;
use crate::store::{Home, Kept};

/// Results are held for this many files at a time, so memory does not grow with the batch.
const CHUNK: usize = 256;

pub struct Batch {
    pictures: Vec<PathBuf>,
    pub exit: Exit,
}

impl Batch {
    pub fn gather(files: &Files) -> Self {
        let mut batch = Self { pictures: Vec::new(), exit: Exit::Done };
        for path in &files.paths {
            let before = batch.pictures.len();
            if !path.is_dir() {
                batch.pictures.push(path.clone());
            } else if batch.add_folder(path, files.recursive) && batch.pictures.len() == before {
                report(tr!("cli-no-pictures", path = path.display().to_string()));
            }
        }
        batch
    }

    fn add_folder(&mut self, path: &Path, recursive: bool) -> bool {
        let listed = folder::list(path).map_err(|error| self.fail(&error));
        let Ok((pictures, folders)) = listed else { return false };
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
                    result.as_ref().err().into_iter().for_each(|error| self.fail(error));
                    finish(path, result);
                }
            });
        }
        bar.finish_and_clear();
    }

    /// Runs a writing command. A dry run prints the old and new values instead.
    pub fn write(
        mut self,
        writing: &Writing,
        save: impl Fn(&Path, SaveOptions) -> Result<Saved, Error> + Sync,
    ) -> Exit {
        let Writing { dry_run, allow_signed, replace_damaged_xmp } = *writing;
        let settings = Settings::load(&Home::locate()).map_err(report).unwrap_or_default();
        let options = SaveOptions { allow_signed, replace_damaged_xmp, dry_run, ..settings.save_options() };
        let (mut changed, mut unchanged, mut failed) = (0, 0, 0);
        self.each(
            |path| save(path, options),
            |path, result| {
                let Ok(saved) = result else { return failed += 1 };
                let name = path.display().to_string();
                let about_the_file = saved.file_warnings.iter().map(ToString::to_string);
                for warning in about_the_file.chain(saved.warnings.iter().map(ToString::to_string)) {
                    report(tr!("cli-warning", warning = warning, path = &name));
                }
                if saved.changed && saved.photo.facts.is_signed && saved.photo.facts.sidecar.is_none() {
                    report(tr!("cli-warning", warning = tr!("cli-signature-broken"), path = &name));
                }
                *(if saved.changed { &mut changed } else { &mut unchanged }) += 1;
                if dry_run {
                    io::stdout().write_all(listing::changes(path, &saved).as_bytes()).ok();
                }
            },
        );
        let done = if dry_run { tr!("cli-would-save", count = changed) } else { tr!("saved-count", count = changed) };
        let others =
            [(unchanged, tr!("cli-unchanged", count = unchanged)), (failed, tr!("cli-failed", count = failed))];
        let others = others.into_iter().filter(|(count, _)| *count > 0).map(|(_, words)| words);
        report([done].into_iter().chain(others).collect::<Vec<_>>().join(", "));
        self.exit
    }
}
