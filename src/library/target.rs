//! One picture that an edit or a job is meant for.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::Identity;
use super::listing::{Files, open_picture};
use crate::photo::{Error, Photo};
use crate::store::StoredPath;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "StoredTarget", into = "StoredTarget")]
pub struct Target {
    pub path: PathBuf,
    /// The raw that is read and saved with it.
    pub raw: Option<PathBuf>,
    /// Its place in the job as that was first planned, so that a second try gets the same sequence number.
    pub place: usize,
    /// The photograph that had this name when the user typed, if that is known.
    pub identity: Option<Identity>,
}

#[derive(Serialize, Deserialize)]
struct StoredTarget {
    path: StoredPath,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    raw: Option<StoredPath>,
    place: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    identity: Option<Identity>,
}

impl Target {
    pub fn new(path: PathBuf, place: usize) -> Self {
        Self { path, raw: None, place, identity: None }
    }

    /// Makes a target of each of these pictures of a listing.
    pub fn all(files: &Files, ids: &[u32]) -> Vec<Self> {
        let target = |(place, id): (usize, &u32)| {
            let path = &files.pictures[*id as usize];
            Self { raw: files.raws.get(path).cloned(), ..Self::new(path.clone(), place) }
        };
        ids.iter().enumerate().map(target).collect()
    }

    pub fn open(&self) -> Result<Photo, Error> {
        open_picture(&self.path, self.raw.as_deref())
    }

    pub fn is_another_photograph(&self) -> bool {
        self.identity.is_some() && Identity::differ(self.identity, Identity::of(&self.path))
    }
}

impl From<StoredTarget> for Target {
    fn from(stored: StoredTarget) -> Self {
        Self { path: stored.path.0, raw: stored.raw.map(|raw| raw.0), place: stored.place, identity: stored.identity }
    }
}

impl From<Target> for StoredTarget {
    fn from(target: Target) -> Self {
        let Target { path, raw, place, identity } = target;
        // A command may name a picture by a relative path, and a job may go on from another folder.
        let stored = |path: PathBuf| StoredPath(std::path::absolute(&path).unwrap_or(path));
        Self { path: stored(path), raw: raw.map(stored), place, identity }
    }
}
