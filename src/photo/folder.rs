//! Finding the pictures in a folder.

use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::Error;
use crate::container::FileKind;

/// The folders in which a NAS or a system keeps thumbnails, snapshots and deleted files.
const SYSTEM_FOLDERS: [&str; 14] = [
    "@eaDir",
    "@__thumb",
    "@Recycle",
    "@Recently-Snapshot",
    "@sharebin",
    "@tmp",
    "#recycle",
    "#snapshot",
    "~snapshot",
    "$RECYCLE.BIN",
    "System Volume Information",
    "Network Trash Folder",
    "lost+found",
    "__MACOSX",
];
const VIDEO_EXTENSIONS: [&str; 16] = [
    "3gp", "avi", "braw", "crm", "insv", "m2ts", "m4v", "mkv", "mov", "mp4", "mpeg", "mpg", "mts", "mxf", "webm", "wmv",
];

/// Whether a listing leaves the file or folder out. macOS puts a `._NAME.jpg` that is no picture beside each one on a
/// shared drive, and a NAS keeps thumbnails in folders that only its own programs hide.
pub fn is_hidden(path: &Path) -> bool {
    let Some(name) = path.file_name() else { return false };
    // "Recycler" could be a user's folder, but Windows XP spells its bin in capitals.
    name.as_encoded_bytes().starts_with(b".")
        || name == "RECYCLER"
        || SYSTEM_FOLDERS.iter().any(|folder| name.eq_ignore_ascii_case(folder))
}

fn is_video(path: &Path) -> bool {
    path.extension().is_some_and(|found| VIDEO_EXTENSIONS.iter().any(|known| found.eq_ignore_ascii_case(known)))
}

/// The picture that `NAME_01.EXT` stands for in the name of the sidecar of one of darktable's duplicates.
fn duplicated_picture(name: &Path) -> Option<PathBuf> {
    let (stem, number) = name.file_stem()?.to_str()?.rsplit_once('_')?;
    let is_number = number.len() >= 2 && number.bytes().all(|byte| byte.is_ascii_digit());
    let extension = name.extension()?;
    is_number.then(|| name.with_file_name(stem).with_added_extension(extension))
}

/// Removes each `.xmp` file that belongs to one of the other files, or to one of the `videos`.
pub fn drop_sidecars(files: &mut Vec<PathBuf>, videos: &[PathBuf]) {
    let is_sidecar = |path: &Path| FileKind::of(path) == Some(FileKind::Sidecar);
    if !files.iter().any(|path| is_sidecar(path)) {
        return;
    }
    let owners = files.iter().filter(|path| !is_sidecar(path)).chain(videos);
    let taken: HashSet<PathBuf> = owners.flat_map(|path| [path.clone(), path.with_extension("")]).collect();
    let is_owned = |name: PathBuf| {
        taken.contains(&name) || is_video(&name) || duplicated_picture(&name).is_some_and(|name| taken.contains(&name))
    };
    files.retain(|path| !is_sidecar(path) || !is_owned(path.with_extension("")));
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
    let mut pictures = Vec::new();
    let mut folders = Vec::new();
    let mut videos = Vec::new();
    for entry in folder.read_dir().map_err(failed)? {
        let entry = entry.map_err(failed)?;
        match entry.path() {
            path if is_hidden(&path) => {}
            path if entry.file_type().is_ok_and(|kind| kind.is_dir()) => folders.push(path),
            path if FileKind::of(&path).is_some() => pictures.push(path),
            path if is_video(&path) => videos.push(path),
            _ => {}
        }
    }
    drop_sidecars(&mut pictures, &videos);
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
