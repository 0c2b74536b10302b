//! Which files have changed lately, so that a preview can tell whether it has gone stale.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

const KEPT_ENTRIES: usize = 64;

#[derive(Default)]
pub struct ChangeLog {
    /// This rises with every entry.
    revision: u64,
    entries: VecDeque<Vec<PathBuf>>,
}

impl ChangeLog {
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn add(&mut self, files: Vec<PathBuf>) {
        if files.is_empty() {
            return;
        }
        self.revision += 1;
        self.entries.push_front(files);
        self.entries.truncate(KEPT_ENTRIES);
    }

    /// Whether a file that matters has changed since that revision. It may have, if the log no longer goes back so far.
    pub fn has_change_since(&self, revision: u64, matters: impl Fn(&Path) -> bool) -> bool {
        let count = (self.revision - revision) as usize;
        count > self.entries.len() || self.entries.iter().take(count).flatten().any(|file| matters(file))
    }
}
