//! The names of the copies. No two get the same, and none gets that of an original.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::{CopyError, Options};
use crate::container::FileKind;
use crate::editing::EditingError;
use crate::editing::variables::{self, Variables};
use crate::exchange::output::safe_name;
use crate::metadata::accents::composed;
use crate::photo::Photo;
use crate::preview::PreviewError;

pub struct Planner<'a> {
    options: &'a Options,
    folder: &'a Path,
    originals: HashSet<PathBuf>,
    /// Each name given out, in lower case, with the original that it is a copy of.
    taken: HashMap<String, PathBuf>,
    /// The files of one shot share their number in the sequence.
    shots: HashMap<PathBuf, usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Planned {
    pub source: PathBuf,
    pub target: PathBuf,
    /// Each sidecar that goes along, and its new path.
    pub sidecars: Vec<(PathBuf, PathBuf)>,
    /// The files that are in the way.
    pub existing: Vec<PathBuf>,
    /// Whether a number was added to the name, because another copy has it.
    pub is_numbered: bool,
    /// Those in the pattern for which the picture has no value, if any.
    pub empty_variables: Option<String>,
}

impl<'a> Planner<'a> {
    /// `pictures` are all those of the batch, so that none is written over by another's copy.
    pub fn new(options: &'a Options, folder: &'a Path, pictures: &[PathBuf]) -> Result<Self, EditingError> {
        options.rename.iter().try_for_each(|rename| variables::check(&rename.pattern))?;
        let originals = pictures.iter().filter_map(|path| crate::files::canonical(path).ok()).collect();
        Ok(Self { options, folder, originals, taken: HashMap::new(), shots: HashMap::new() })
    }

    /// With the variables that came out empty.
    fn stem(&mut self, photo: &Photo) -> (String, Option<String>) {
        let own = photo.path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let Some(rename) = &self.options.rename else { return (own, None) };
        let next = self.shots.len();
        let number = rename.sequence.nth(*self.shots.entry(photo.path.with_extension("")).or_insert(next));
        let variables = Variables::new(photo, &photo.metadata, number);
        let empty = variables.empty_in(&rename.pattern);
        let name = variables.expand(&rename.pattern);
        // `{file}` brings an extension with it, and some type their own.
        let stem =
            name.rsplit_once('.').filter(|_| FileKind::of(Path::new(&name)).is_some()).map_or(&*name, |(stem, _)| stem);
        (
            if stem.trim().is_empty() { own } else { stem.trim().to_owned() },
            (!empty.is_empty()).then(|| empty.join(", ")),
        )
    }

    /// Plans the next picture. It reads what the variables and the sidecars need, and writes nothing.
    pub fn add(&mut self, photo: &Photo) -> Result<Planned, CopyError> {
        let source = &photo.path;
        if self.options.resize.is_none() && self.options.alters() && photo.facts.sidecar.is_some() {
            return Err(CopyError::Unwritten(source.clone()));
        }
        if self.options.resize.is_some() && FileKind::of(source) == Some(FileKind::Sidecar) {
            return Err(CopyError::Pixels(source.clone(), PreviewError::NoPicture));
        }
        // A copy that is made anew holds the sidecars' values itself.
        let sidecars = if self.options.alters() { &[][..] } else { &photo.facts.sidecars };
        let extension = match (self.options.resize, source.extension()) {
            (Some(_), _) => ".jpg".to_owned(),
            (None, own) => own.map(|own| format!(".{}", own.display())).unwrap_or_default(),
        };
        let (stem, empty_variables) = self.stem(photo);
        let name = safe_name(&(stem + &extension));
        let stem = name.strip_suffix(&extension).unwrap_or(&name);
        let files = |number: usize| -> Vec<(PathBuf, PathBuf)> {
            let target =
                self.folder.join(if number > 1 { format!("{stem}-{number}{extension}") } else { name.clone() });
            let beside = |sidecar: &PathBuf| match sidecar.file_stem() == source.file_name() {
                true => (sidecar.clone(), target.with_added_extension("xmp")),
                false => (sidecar.clone(), target.with_extension("xmp")),
            };
            [(source.clone(), target.clone())].into_iter().chain(sidecars.iter().map(beside)).collect()
        };
        let key = |path: &Path| composed(&path.to_string_lossy()).to_lowercase();
        let is_free = |(from, to): &(PathBuf, PathBuf)| self.taken.get(&key(to)).is_none_or(|owner| owner == from);
        let number = (1..).find(|number| files(*number).iter().all(is_free)).unwrap_or(1);
        let mut files = files(number);
        let is_original = |(from, to): &&(PathBuf, PathBuf)| {
            crate::files::canonical(to).is_ok_and(|real| self.originals.contains(&real))
                || same_file::is_same_file(from, to).unwrap_or(false)
        };
        if let Some((_, original)) = files.iter().find(is_original) {
            return Err(CopyError::OverOriginal(original.clone()));
        }
        let (source, target) = files.remove(0);
        self.taken.insert(key(&target), source.clone());
        // Two raws may read one sidecar, which is copied with the first.
        files.retain(|(from, to)| self.taken.insert(key(to), from.clone()).is_none());
        let all = [&target].into_iter().chain(files.iter().map(|(_, to)| to));
        let existing = all.filter(|path| path.symlink_metadata().is_ok()).cloned().collect();
        Ok(Planned { source, target, sidecars: files, existing, is_numbered: number > 1, empty_variables })
    }
}
