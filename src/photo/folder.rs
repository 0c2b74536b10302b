//! Finding the pictures in a folder.

use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::Error;
use crate::container::FileKind;

/// Hidden files are left out: macOS puts a `._NAME.jpg` that is no picture beside each one on a shared drive.
pub fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// An `.xmp` named after a picture that is saved through a sidecar is part of that picture.
fn drop_sidecars(files: &mut Vec<PathBuf>) {
    let owners = files.iter().filter(|path| FileKind::of(path).is_some_and(FileKind::takes_sidecar));
    let taken: HashSet<PathBuf> = owners.flat_map(|path| [path.clone(), path.with_extension("")]).collect();
    files.retain(|path| FileKind::of(path) != Some(FileKind::Sidecar) || !taken.contains(&path.with_extension("")));
}

/// Each JPEG or HEIC with the raw that has its name and folder, in the order given. No file is in two pairs.
pub fn pairs(pictures: &[PathBuf]) -> Vec<(PathBuf, PathBuf)> {
    let of_kind = |kind| pictures.iter().filter(move |path| FileKind::of(path) == Some(kind));
    let mut raws = HashMap::new();
    // A DNG beside a camera's own raw was converted from it.
    for raw in of_kind(FileKind::Raw).chain(of_kind(FileKind::Dng)) {
        raws.entry(raw.with_extension("")).or_insert(raw);
    }
    let pair = |developed: &PathBuf| Some((developed.clone(), raws.remove(&developed.with_extension(""))?.clone()));
    of_kind(FileKind::Developed).filter_map(pair).collect()
}

/// A folder's pictures, then its subfolders, each in natural order. Links to folders are not followed.
pub fn list(folder: &Path) -> Result<(Vec<PathBuf>, Vec<PathBuf>), Error> {
    let failed = |error: std::io::Error| Error::opening(folder, error.into());
    let (mut pictures, mut folders) = (Vec::new(), Vec::new());
    for entry in folder.read_dir().map_err(failed)? {
        let entry = entry.map_err(failed)?;
        match entry.path() {
            path if is_hidden(&path) => {}
            path if entry.file_type().is_ok_and(|kind| kind.is_dir()) => folders.push(path),
            path if FileKind::of(&path).is_some() => pictures.push(path),
            _ => {}
        }
    }
    drop_sidecars(&mut pictures);
    pictures.sort_by(|a, b| natural_order(a, b));
    folders.sort_by(|a, b| natural_order(a, b));
    Ok((pictures, folders))
}

/// In natural order. A folder that cannot be read has none.
pub fn subfolders(folder: &Path) -> Vec<PathBuf> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let folders = entries.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir())).map(|entry| entry.path());
    let mut folders: Vec<PathBuf> = folders.filter(|path| !is_hidden(path)).collect();
    folders.sort_by(|a, b| natural_order(a, b));
    folders
}

/// Ignores case, and puts `frame9` before `frame10`.
pub fn natural_order(one: &Path, other: &Path) -> Ordering {
    let [one_name, other_name] = [one, other].map(|path| path.as_os_str().as_encoded_bytes());
    natural_text_order(one_name, other_name).then_with(|| one.cmp(other))
}

pub fn natural_text_order(one: &[u8], other: &[u8]) -> Ordering {
    // Paths in one folder share most of their bytes. A number must be compared whole, though.
    let shared = one.iter().zip(other).take_while(|(a, b)| a == b).count();
    let start = one[..shared].iter().rposition(|byte| !byte.is_ascii_digit()).map_or(0, |last| last + 1);
    fn runs(text: &[u8]) -> impl Iterator<Item = &[u8]> {
        text.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit())
    }
    fn key(run: &[u8]) -> (u8, usize, &[u8]) {
        let digits = &run[run.iter().take_while(|byte| **byte == b'0').count()..];
        if run[0].is_ascii_digit() { (b'0', digits.len(), digits) } else { (run[0].to_ascii_lowercase(), 0, &[]) }
    }
    runs(&one[start..]).map(key).cmp(runs(&other[start..]).map(key))
}
