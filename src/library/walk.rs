//! The one walk through a folder and its subfolders.

use std::path::{Path, PathBuf};

use crate::photo::{Error, folder};

#[derive(Default)]
pub struct Walk {
    /// Each folder's own pictures come before those of its subfolders, in natural order.
    pub pictures: Vec<PathBuf>,
    /// The folders that were read, the root first.
    pub folders: Vec<PathBuf>,
    /// The folders directly inside the root, whether or not they were read.
    pub subfolders: Vec<PathBuf>,
    /// A drive's own folders are often closed to the user, and must not hide the rest.
    pub unreadable: Vec<Error>,
}

/// Reads `root`, and those of its subfolders that `enters` accepts. Only a root that cannot be read is an error.
pub fn walk(root: &Path, mut enters: impl FnMut(&Path) -> bool) -> Result<Walk, Error> {
    let (pictures, subfolders) = folder::list(root)?;
    let mut waiting: Vec<PathBuf> = subfolders.iter().rev().cloned().collect();
    let mut found = Walk { pictures, folders: vec![root.to_owned()], subfolders, unreadable: Vec::new() };
    while let Some(subfolder) = waiting.pop() {
        if !enters(&subfolder) {
            continue;
        }
        match folder::list(&subfolder) {
            Ok((pictures, deeper)) => {
                found.pictures.extend(pictures);
                found.folders.push(subfolder);
                waiting.extend(deeper.into_iter().rev());
            }
            Err(error) => found.unreadable.push(error),
        }
    }
    Ok(found)
}
