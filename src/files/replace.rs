//! Giving a finished file its name.

use std::path::Path;
use std::{fs, io};

use super::steps::{Step, reach};
use super::temporary::Temporary;
use super::{folder_of, is_taken, swap, system};

/// Whether a rename over a file in this folder either succeeds or leaves that file alone.
fn can_rename_over(folder: &Path) -> bool {
    reach(Step::ChooseRename).is_ok() && system::can_rename_over(folder)
}

/// Puts `new` in the place of `target`, which need not exist.
pub fn replace(new: &mut Temporary, target: &Path) -> io::Result<()> {
    if !can_rename_over(folder_of(target)) {
        return swap::swap(new, target);
    }
    let existed = is_taken(target)?;
    match reach(Step::Rename).and_then(|()| fs::rename(new.path(), target)) {
        Ok(()) => {
            new.release();
            Ok(())
        }
        // A drive that we trusted may have removed the target before it failed.
        Err(error) if existed && !is_taken(target).unwrap_or(false) => swap::rescue(new, target, error),
        Err(error) => Err(error),
    }
}

/// Gives `new` a name that must be free, and fails with [`io::ErrorKind::AlreadyExists`] if it is not.
pub fn name_new(new: &mut Temporary, target: &Path) -> io::Result<()> {
    reach(Step::Rename)?;
    move_new(new.path(), target)?;
    new.release();
    Ok(())
}

/// Moves a file within its drive, and fails with [`io::ErrorKind::AlreadyExists`] rather than replace another.
pub fn move_new(from: &Path, to: &Path) -> io::Result<()> {
    if let Some(result) = system::rename_without_replacing(from, to) {
        return result;
    }
    // Unlike a plain rename, a link never replaces a file that someone else has just made.
    if fs::hard_link(from, to).is_err() {
        // Memory cards and some shares have no links.
        return check_and_rename(from, to);
    }
    let removed = super::retry(|| fs::remove_file(from), system::is_in_use);
    if removed.is_err() && is_taken(from)? {
        fs::remove_file(to).ok();
        return removed;
    }
    Ok(())
}

/// Like [`move_new`], but the file never has both names, so a repair can tell how far a swap has come.
pub fn rename_if_free(from: &Path, to: &Path) -> io::Result<()> {
    system::rename_without_replacing(from, to).unwrap_or_else(|| check_and_rename(from, to))
}

fn check_and_rename(from: &Path, to: &Path) -> io::Result<()> {
    if is_taken(to)? {
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    fs::rename(from, to)
}
