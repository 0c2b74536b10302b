//! The pictures that a command's paths stand for.

use std::collections::{HashMap, HashSet};
use std::fmt::Display;
use std::path::{Path, PathBuf};

use super::{Exit, args, report};
use crate::files;
use crate::i18n::tr;
use crate::library::listing::Files;
use crate::library::{Target, walk};
use crate::photo::{self, folder};

pub struct Pictures {
    /// The pictures are in the order given. They have their raws only with `--pairs`.
    pub files: Files,
    /// This says whether every folder could be read.
    pub exit: Exit,
}

impl Pictures {
    /// A picture that is named twice must not be appended to twice, or take two sequence numbers.
    pub fn gather(arguments: &args::Files) -> Self {
        let mut pictures = Self::gather_with_repeats(arguments);
        // A shell's `*` names the sidecars too, and each is saved and exported with its picture.
        folder::drop_sidecars(&mut pictures.files.pictures, &[]);
        let mut seen = HashSet::new();
        pictures.files.pictures.retain(|path| seen.insert(files::canonical(path).unwrap_or_else(|_| path.clone())));
        pictures
    }

    pub fn gather_with_repeats(arguments: &args::Files) -> Self {
        let mut pictures = Self { files: Files::default(), exit: Exit::Done };
        for path in &arguments.paths {
            if path.is_dir() {
                pictures.add_folder(path, arguments.recursive);
            } else {
                // A repair that fails here fails again, with the picture's name, when the picture is saved.
                photo::repair(path).ok();
                pictures.files.pictures.push(path.clone());
            }
        }
        if arguments.pairs {
            pictures.pair();
        }
        pictures
    }

    fn fail(&mut self, error: impl Display) {
        report(error);
        self.exit = Exit::Failed;
    }

    fn add_folder(&mut self, root: &Path, is_recursive: bool) {
        let mut not_repaired = files::repair_folder(root);
        let found = walk(root, |subfolder| {
            if is_recursive {
                not_repaired.extend(files::repair_folder(subfolder));
            }
            is_recursive
        });
        for error in not_repaired {
            self.fail(error);
        }
        let found = match found {
            Ok(found) => found,
            Err(error) => return self.fail(error),
        };
        for error in found.unreadable {
            self.fail(error);
        }
        if found.pictures.is_empty() {
            report(tr!("cli-no-pictures", path = root.display().to_string()));
        }
        self.files.pictures.extend(found.pictures);
    }

    /// Makes one picture of each pair, as the window does, even if only one of its files was named.
    fn pair(&mut self) {
        let mut folders = HashSet::new();
        let mut developed_by_raw = HashMap::new();
        for parent in self.files.pictures.iter().filter_map(|path| path.parent()) {
            if !folders.insert(parent) {
                continue;
            }
            // A bare name has an empty parent, and its partner is spelled in the same way.
            let listed = walk(&Path::new(".").join(parent), |_| false).map(|found| found.pictures).unwrap_or_default();
            let listed: Vec<PathBuf> = listed.iter().filter_map(|path| Some(parent.join(path.file_name()?))).collect();
            for (developed, raw) in folder::pairs(&listed) {
                developed_by_raw.insert(raw.clone(), developed.clone());
                self.files.raws.insert(developed, raw);
            }
        }
        let mut seen = HashSet::new();
        for path in std::mem::take(&mut self.files.pictures) {
            let picture = developed_by_raw.get(&path).cloned().unwrap_or(path);
            if seen.insert(picture.clone()) {
                self.files.pictures.push(picture);
            }
        }
    }

    pub fn targets(&self) -> Vec<Target> {
        let target = |(place, path): (usize, &PathBuf)| Target {
            raw: self.files.raws.get(path).cloned(),
            ..Target::new(path.clone(), place)
        };
        self.files.pictures.iter().enumerate().map(target).collect()
    }

    /// The two files of a pair are one shot, so they share a sequence number even where they are saved apart.
    pub fn targets_numbered_by_shot(&self) -> Vec<Target> {
        let pairs = folder::pairs(&self.files.pictures);
        let developed_by_raw: HashMap<&PathBuf, &PathBuf> =
            pairs.iter().map(|(developed, raw)| (raw, developed)).collect();
        let mut places = HashMap::new();
        let mut targets = self.targets();
        for (target, path) in targets.iter_mut().zip(&self.files.pictures) {
            let next = places.len();
            target.place = *places.entry(developed_by_raw.get(path).copied().unwrap_or(path)).or_insert(next);
        }
        targets
    }

    /// Where both files of a pair are listed, both go out, and the JPEG gets the values that only its raw has.
    pub fn targets_for_export(&self) -> Vec<Target> {
        let mut raws: HashMap<PathBuf, PathBuf> = folder::pairs(&self.files.pictures).into_iter().collect();
        let mut targets = self.targets();
        for target in targets.iter_mut().filter(|target| target.raw.is_none()) {
            target.raw = raws.remove(&target.path);
        }
        targets
    }
}
