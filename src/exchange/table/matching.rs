//! From a name in a table to its picture. A name only ever chooses among the pictures given, and is never opened.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

/// The parts of each path below the folder that they all share.
pub fn relative_names(pictures: &[PathBuf]) -> Vec<Vec<String>> {
    let parts = |path: &PathBuf| -> Vec<String> {
        let whole = std::path::absolute(path).unwrap_or_else(|_| path.clone());
        whole.iter().map(|part| part.to_string_lossy().into_owned()).collect()
    };
    let all: Vec<Vec<String>> = pictures.iter().map(parts).collect();
    let shared_with_first = |parts: &Vec<String>| {
        parts.iter().zip(&all[0]).take_while(|(one, other)| one == other).count().min(parts.len().saturating_sub(1))
    };
    let shared = all.iter().map(shared_with_first).min().unwrap_or(0);
    all.iter().map(|parts| parts[shared..].to_vec()).collect()
}

/// Some drives store accents apart from their letters.
fn folded(name: &str) -> String {
    name.nfc().flat_map(char::to_lowercase).collect()
}

pub struct Pictures {
    parts: Vec<Vec<String>>,
    by_name: HashMap<String, Vec<usize>>,
    by_stem: HashMap<String, Vec<usize>>,
}

impl Pictures {
    pub fn new(pictures: &[PathBuf]) -> Self {
        let (mut by_name, mut by_stem) = <(HashMap<_, Vec<_>>, HashMap<_, Vec<_>>)>::default();
        for (index, path) in pictures.iter().enumerate() {
            for (map, name) in [(&mut by_name, path.file_name()), (&mut by_stem, path.file_stem())] {
                map.entry(folded(&name.unwrap_or_default().to_string_lossy())).or_default().push(index);
            }
        }
        Self { parts: relative_names(pictures), by_name, by_stem }
    }

    /// The pictures that the name stands for: one, or a folder's files of that name where it has no extension.
    /// The error holds those that it fits equally well, or none.
    pub fn find(&self, name: &str) -> Result<Vec<usize>, Vec<usize>> {
        let given: Vec<&str> = name.split(['/', '\\']).filter(|part| !["", "."].contains(part)).collect();
        let Some((file, folders)) = given.split_last() else { return Err(Vec::new()) };
        let found = self.by_name.get(&folded(file)).or_else(|| self.by_stem.get(&folded(file))).ok_or(Vec::new())?;
        let split = |index: usize| self.parts[index].split_last().map_or(("", &[][..]), |(own, above)| (own, above));
        let fit = |index: &usize| {
            let (own, above) = split(*index);
            let pairs = above.iter().rev().zip(folders.iter().rev());
            let shared = pairs.take_while(|(one, other)| folded(one) == folded(other)).count();
            (shared, shared == above.len() && shared == folders.len(), own == *file)
        };
        let best = found.iter().map(fit).max();
        let chosen: Vec<usize> = found.iter().copied().filter(|index| Some(fit(index)) == best).collect();
        let identity = |index: usize| (split(index).1, Path::new(split(index).0).file_stem());
        if chosen.iter().all(|index| identity(*index) == identity(chosen[0])) { Ok(chosen) } else { Err(chosen) }
    }
}
