//! The hidden files that stand beside a file while it is written, and their names.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io;
use std::path::{Path, PathBuf};

use super::steps::{Step, reach};
use super::{retry, system};

pub const PREFIX: &str = ".cutline-";
/// The extension of a temporary file that no lock guards.
pub const UNLOCKED_EXTENSION: &str = "part";

/// Who may read a file that is created.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// The file gets the permissions of any new file in its folder.
    Default,
    OwnerOnly,
}

/// The name of a file with new content. The file is removed when this is dropped, unless it was released.
pub struct Temporary {
    path: PathBuf,
    is_released: bool,
}

impl Temporary {
    pub fn create(path: PathBuf, access: Access) -> io::Result<(Self, File)> {
        reach(Step::Create)?;
        let mut options = File::options();
        options.read(true).write(true).create_new(true);
        if access == Access::OwnerOnly {
            system::restrict_to_owner(&mut options);
        }
        let file = retry(|| options.open(&path), system::is_refusal)?;
        Ok((Self { path, is_released: false }, file))
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Leaves the name alone from now on: it may be the next writer's, or its file may be needed for a repair.
    pub fn release(&mut self) {
        self.is_released = true;
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        if !self.is_released {
            retry(|| fs::remove_file(&self.path), system::is_in_use).ok();
        }
    }
}

/// A hidden name that belongs to the file called `owner`. Its length is fixed, so it is legal beside any name.
pub fn companion_name(owner: &[u8], extension: &str) -> String {
    format!("{PREFIX}{}.{extension}", crate::codec::md5_hex(owner))
}

/// The hidden file of `owner` that lies beside `target`.
pub fn companion(owner: &Path, target: &Path, extension: &str) -> PathBuf {
    target.with_file_name(companion_name(owner.file_name().unwrap_or_default().as_encoded_bytes(), extension))
}

/// A part of a name that no other writer chooses.
pub fn unique_id() -> String {
    format!("{:016x}", RandomState::new().hash_one(std::process::id()))
}
