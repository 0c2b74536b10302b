mod containers;
pub mod faults;
pub mod files;
mod jpeg;
mod limits;
mod marks_and_wire;
pub mod mirrors;
mod reconciling;
mod saving;
mod settling;
mod sidecars;
mod times;
mod undoing;

use std::path::PathBuf;

use serde_json::Value as Json;

use super::testing::{self, read};
use super::{Cause, Photo, SaveOptions, update};
use crate::metadata::testing::patch;

/// A file in a folder of its own.
struct Sample {
    path: PathBuf,
    folder: tempfile::TempDir,
}

impl Sample {
    fn of(bytes: &[u8]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { path: testing::write(folder.path(), "picture.jpg", bytes), folder }
    }

    fn jpeg(segments: &[Vec<u8>]) -> Self {
        Self::of(&testing::jpeg(segments))
    }

    fn bytes(&self) -> Vec<u8> {
        std::fs::read(&self.path).unwrap()
    }

    fn count(&self, text: impl AsRef<[u8]>) -> usize {
        memchr::memmem::find_iter(&self.bytes(), text.as_ref()).count()
    }

    fn values(&self) -> Json {
        read(&self.path)
    }

    fn conflicts(&self) -> Vec<&'static str> {
        Photo::open(&self.path).unwrap().conflicts.iter().map(|conflict| conflict.property.name).collect()
    }

    fn set(&self, values: Json) {
        update(&self.path, &patch(values), SaveOptions::default()).unwrap();
    }

    /// Why the edit is refused, having checked that the file and its folder are as they were.
    fn refusal(&self, values: Json) -> Cause {
        let before = self.bytes();
        let error = update(&self.path, &patch(values), SaveOptions::default()).err().unwrap();
        assert!(error.to_string().ends_with("picture.jpg"));
        assert_eq!((self.bytes(), self.folder.path().read_dir().unwrap().count()), (before, 1));
        error.cause
    }
}
