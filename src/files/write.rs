//! Writing a whole file that needs no lock, such as an export or a setting.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use super::steps::{Step, reach};
use super::temporary::{Access, Temporary, UNLOCKED_EXTENSION, companion, unique_id};
use super::{folder_of, is_held, replace, retry, system};

/// Creates a file and its folder, whole or not at all. Fails with [`io::ErrorKind::AlreadyExists`] if the name is taken.
pub fn create(path: &Path, fill: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
    let (mut temporary, mut file) = begin(path, Access::Default)?;
    fill(&mut file)?;
    finish(file)?;
    retry(|| replace::name_new(&mut temporary, path), is_held)
}

/// Writes a file and creates its folder, whole or not at all.
///
/// A file that is replaced passes on its permissions, and a new one gets `access`. A symbolic link is not followed.
pub fn overwrite(path: &Path, access: Access, fill: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
    let (mut temporary, mut file) = begin(path, access)?;
    match path.symlink_metadata() {
        Ok(found) if found.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Ok(found) if found.is_file() => {
            if let Ok(old) = File::open(path) {
                system::copy_attributes((&old, path), (&file, temporary.path()))?;
            }
        }
        _ => {}
    }
    fill(&mut file)?;
    finish(file)?;
    retry(|| replace::replace(&mut temporary, path), is_held)
}

fn begin(path: &Path, access: Access) -> io::Result<(Temporary, File)> {
    fs::create_dir_all(folder_of(path))?;
    super::repair(path)?;
    Temporary::create(companion(path, path, &format!("{}.{UNLOCKED_EXTENSION}", unique_id())), access)
}

/// Closes the file as well, since cards and shares on Windows cannot rename an open one.
fn finish(file: File) -> io::Result<()> {
    reach(Step::Sync)?;
    super::sync(&file)
}
