//! The folder in which one running window keeps its drafts.
//!
//! The window holds a lock on its folder until it ends or dies. A window that starts moves the files of every folder
//! that has no such lock into its own. Only one window can move a file, so a draft comes back exactly once.

use std::convert::Infallible;
use std::path::{Path, PathBuf};
use std::{fs, io};

use serde::{Deserialize, Serialize};

use super::draft::DraftFile;
use super::selection::SelectionFile;
use super::{Draft, SelectionDraft};
use crate::editing::bulk_edit::{BulkEdit, OpenTemplate};
use crate::files::{self, ProcessLock};
use crate::library::Target;
use crate::store::{self, AppDirs, StoreError, StoredPath};

const VERSION: u32 = 1;

/// The files are named `KIND-ID.json`.
const DRAFT: &str = "draft";
const SELECTION: &str = "selection";
const TEMPLATE: &str = "template";
const PADS: &str = "pads";

pub struct Session {
    folder: PathBuf,
    lock: Option<ProcessLock>,
}

/// What earlier windows left unsaved, the oldest first.
#[derive(Default)]
pub struct Restored {
    pub drafts: Vec<(PathBuf, Draft)>,
    pub selections: Vec<SelectionDraft>,
    /// The forms hold one template at a time. Any further one stays on disk, and comes back at a later start.
    pub template: Option<(u64, OpenTemplate)>,
}

/// `pads.json`, in which release 0.1 kept one selection's edit and the open template.
#[derive(Default, Deserialize)]
#[serde(default)]
struct PadsFile {
    selection: BulkEdit,
    pictures: Vec<StoredPath>,
    template: Option<OpenTemplate>,
}

fn lock_file(folder: &Path) -> PathBuf {
    folder.with_added_extension("lock")
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()).collect()
}

fn json_files(folder: &Path) -> Vec<PathBuf> {
    // A crash may have come in the middle of replacing one. What cannot be repaired now is tried at the next start.
    files::repair_folder(folder);
    entries(folder).into_iter().filter(|file| file.extension().is_some_and(|extension| extension == "json")).collect()
}

fn kind_and_id(file: &Path) -> Option<(u64, String)> {
    let (kind, id) = file.file_stem()?.to_str()?.split_once('-')?;
    Some((id.parse().ok()?, kind.to_owned()))
}

/// Removes a folder if it is empty, and its lock file, which the caller must hold.
fn remove_folder(folder: &Path) {
    fs::remove_dir(folder).ok();
    fs::remove_file(lock_file(folder)).ok();
}

impl Session {
    pub fn start(home: &AppDirs, errors: &mut Vec<StoreError>) -> (Self, Restored) {
        let windows = home.data.join("windows");
        let folder = windows.join(format!("{}-{}", store::new_id(), std::process::id()));
        // The lock comes first, or another window that starts now could take the new folder for an abandoned one.
        let lock =
            ProcessLock::try_acquire(&lock_file(&folder)).and_then(|lock| fs::create_dir(&folder).map(|()| lock));
        let mut session = Self { folder, lock: None };
        match lock {
            Ok(lock) => session.lock = lock,
            Err(error) => errors.push(StoreError::Writing(session.folder.clone(), error)),
        }
        let mut restored = Restored::default();
        if session.lock.is_some() {
            session.adopt_abandoned(&windows, errors);
            session.adopt_from_first_release(home, errors);
            restored = session.read_all(errors);
        }
        (session, restored)
    }

    fn adopt_abandoned(&self, windows: &Path, errors: &mut Vec<StoreError>) {
        for folder in entries(windows).into_iter().filter(|folder| *folder != self.folder && folder.is_dir()) {
            let Ok(Some(_lock)) = ProcessLock::try_acquire(&lock_file(&folder)) else { continue };
            for file in json_files(&folder) {
                errors.extend(self.adopt(&file, self.folder.join(file.file_name().unwrap_or_default())).err());
            }
            remove_folder(&folder);
        }
    }

    fn adopt_from_first_release(&self, home: &AppDirs, errors: &mut Vec<StoreError>) {
        for file in json_files(&home.data.join("drafts")) {
            errors.extend(self.adopt(&file, self.file(DRAFT, store::new_id())).err());
        }
        errors.extend(self.adopt(&home.data.join("pads.json"), self.file(PADS, store::new_id())).err());
        for file in json_files(&self.folder) {
            if let Some((id, kind)) = kind_and_id(&file)
                && kind == PADS
            {
                errors.extend(self.migrate_pads(id).err());
            }
        }
    }

    /// A file that is gone has been taken by another window.
    fn adopt(&self, file: &Path, new_name: PathBuf) -> Result<(), StoreError> {
        match fs::rename(file, new_name) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(StoreError::Reading(file.to_owned(), error)),
            _ => Ok(()),
        }
    }

    /// The new files have the old one's id, so a migration that a crash cut short is simply made again.
    fn migrate_pads(&self, id: u64) -> Result<(), StoreError> {
        let Some(pads) = store::read_json(&self.file(PADS, id), VERSION, Ok::<PadsFile, Infallible>)? else {
            return Ok(());
        };
        let targets = pads.pictures.into_iter().enumerate().map(|(place, path)| Target::new(path.0, place));
        self.store_selection(id, Some(&SelectionDraft::new(id, targets.collect(), pads.selection)))?;
        self.store_template(id, pads.template.as_ref())?;
        self.store(PADS, id, None::<()>)
    }

    fn read_all(&self, errors: &mut Vec<StoreError>) -> Restored {
        let mut files: Vec<_> = json_files(&self.folder).iter().filter_map(|file| kind_and_id(file)).collect();
        files.sort();
        let mut restored = Restored::default();
        for (id, kind) in files {
            errors.extend(self.read_one(id, &kind, &mut restored).err());
        }
        restored
    }

    fn read_one(&self, id: u64, kind: &str, restored: &mut Restored) -> Result<(), StoreError> {
        let file = self.file(kind, id);
        match kind {
            DRAFT => {
                restored.drafts.extend(store::read_json(&file, VERSION, |stored: DraftFile| stored.into_draft(id))?)
            }
            SELECTION => {
                let stored = store::read_json(&file, VERSION, Ok::<SelectionFile, Infallible>)?;
                restored.selections.extend(stored.map(|stored| SelectionDraft::new(id, stored.pictures, stored.edit)));
            }
            TEMPLATE if restored.template.is_none() => {
                let stored = store::read_json(&file, VERSION, Ok::<OpenTemplate, Infallible>)?;
                restored.template = stored.map(|template| (id, template));
            }
            _ => {}
        }
        Ok(())
    }

    fn file(&self, kind: &str, id: u64) -> PathBuf {
        self.folder.join(format!("{kind}-{id}.json"))
    }

    /// Writes a draft, or removes its file if nothing is unsaved.
    pub fn store_draft(&self, id: u64, picture: &Path, draft: Option<&Draft>) -> Result<(), StoreError> {
        self.store(DRAFT, id, draft.filter(|draft| draft.is_unsaved()).map(|draft| DraftFile::new(picture, draft)))
    }

    pub fn store_selection(&self, id: u64, selection: Option<&SelectionDraft>) -> Result<(), StoreError> {
        let content = selection.filter(|selection| selection.is_unsaved()).map(|selection| SelectionFile {
            edit: selection.edit.clone(),
            pictures: selection.targets().cloned().collect(),
        });
        self.store(SELECTION, id, content)
    }

    pub fn store_template(&self, id: u64, template: Option<&OpenTemplate>) -> Result<(), StoreError> {
        self.store(TEMPLATE, id, template)
    }

    fn store(&self, kind: &str, id: u64, content: Option<impl Serialize>) -> Result<(), StoreError> {
        let file = self.file(kind, id);
        match content {
            Some(content) => store::write_json(&file, VERSION, &content),
            None => store::remove(&file),
        }
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        if self.lock.is_some() {
            remove_folder(&self.folder);
        }
    }
}
