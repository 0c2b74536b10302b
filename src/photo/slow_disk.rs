//! Lets a test hold up the opening of some files for as long as it likes.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Condvar, Mutex, Weak};
use std::thread::{self, ThreadId};

static DISKS: Mutex<Vec<Weak<Disk>>> = Mutex::new(Vec::new());

struct Disk {
    files: Vec<PathBuf>,
    owner: ThreadId,
    /// Whether it is stalled, and what it has been asked for.
    state: Mutex<(bool, Vec<PathBuf>)>,
    resumed: Condvar,
}

/// The thread that makes it must not open these files while it is stalled, and panics if it does.
pub struct SlowDisk(Arc<Disk>);

impl SlowDisk {
    pub fn stalled(files: &[PathBuf]) -> Self {
        let owner = thread::current().id();
        let state = Mutex::new((true, Vec::new()));
        let disk = Arc::new(Disk { files: files.to_vec(), owner, state, resumed: Condvar::new() });
        DISKS.lock().unwrap().push(Arc::downgrade(&disk));
        Self(disk)
    }

    pub fn resume(&self) {
        self.0.state.lock().unwrap().0 = false;
        self.0.resumed.notify_all();
    }

    pub fn asked_for(&self) -> Vec<PathBuf> {
        self.0.state.lock().unwrap().1.clone()
    }
}

impl Drop for SlowDisk {
    fn drop(&mut self) {
        self.resume();
    }
}

pub(super) fn wait_for(path: &Path) {
    let holds_it = |disk: &Arc<Disk>| disk.files.iter().any(|file| file.as_os_str() == path.as_os_str());
    let Some(disk) = DISKS.lock().unwrap().iter().filter_map(Weak::upgrade).find(holds_it) else { return };
    let is_stalled = disk.state.lock().unwrap().0;
    assert!(!is_stalled || thread::current().id() != disk.owner, "the drawing thread opened {}", path.display());
    let mut state = disk.state.lock().unwrap();
    state.1.push(path.to_owned());
    drop(disk.resumed.wait_while(state, |(is_stalled, _)| *is_stalled));
}
