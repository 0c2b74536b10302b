//! The pictures of the open folders, by name.

use crate::files::RepairError;
use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::walk;
use crate::background::catch_panic;
use crate::files;
use crate::photo::{Cause, Error, Photo, folder, pair};

#[derive(Default)]
pub struct Listing {
    /// The first of `roots`, which names the list.
    pub folder: PathBuf,
    /// The folders that were asked for.
    pub roots: Vec<PathBuf>,
    /// Those, and their subfolders if these are included.
    pub folders: Vec<PathBuf>,
    /// Files that were asked for by name, and are listed whatever their extension.
    pub named: Vec<PathBuf>,
    pub files: Arc<Files>,
    pub scan_options: ScanOptions,
    pub subfolders: Vec<PathBuf>,
    /// Which of the pictures to show first.
    pub start: usize,
    /// Whether that one was asked for by name.
    pub starts_at_named: bool,
    /// The saves that a crash cut short and that could not be repaired.
    pub unrepaired: Vec<RepairError>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Files {
    pub pictures: Vec<PathBuf>,
    /// The raw of each RAW+JPEG pair, by its JPEG. Such a raw is not among the pictures.
    pub raws: HashMap<PathBuf, PathBuf>,
}

/// What counts as a picture of a folder.
#[derive(Clone, Default)]
pub struct ScanOptions {
    pub subfolders: bool,
    pub pairs: bool,
    /// Raws that have drafts of their own, and so must stay in view.
    pub unpaired: BTreeSet<PathBuf>,
}

impl ScanOptions {
    pub fn finds_same_as(&self, other: &Self) -> bool {
        self.subfolders == other.subfolders && self.pairs == other.pairs
    }
}

impl Files {
    pub fn open(&self, id: usize) -> Result<Photo, Error> {
        let path = &self.pictures[id];
        open_picture(path, self.raws.get(path).map(PathBuf::as_path))
    }
}

/// Opens a picture with its raw. A file that makes a reader panic is only one more file that cannot be opened.
pub fn open_picture(path: &Path, raw: Option<&Path>) -> Result<Photo, Error> {
    catch_panic(|| pair::open(path, raw)).map_err(|panicked| Error::opening(path, Cause::Io(panicked.into())))?
}

impl Listing {
    /// The folders of all `paths` as one list, at the first path that is a picture, or else at `resume`.
    pub fn of(paths: &[PathBuf], resume: Option<&Path>, scan_options: ScanOptions) -> Result<Self, Error> {
        let mut listing = Self { scan_options, ..Self::default() };
        let mut pictures = Vec::new();
        let mut start = None;
        for path in paths {
            let failed = |error: std::io::Error| Error::opening(path, error.into());
            let whole = std::path::absolute(path).map_err(failed)?;
            let name = whole.file_name().filter(|_| !whole.is_dir());
            files::metadata(&whole).map_err(failed)?;
            // Drafts are filed by path, so a folder must have one spelling however it is reached.
            let folder = files::canonical(name.and(whole.parent()).unwrap_or(&whole)).map_err(failed)?;
            if !listing.folders.contains(&folder) {
                listing.add_root(&folder, &mut pictures)?;
            }
            if let Some(picture) = name.map(|name| folder.join(name)) {
                if !pictures.iter().any(|listed| listed.as_os_str() == picture.as_os_str()) {
                    pictures.push(picture.clone());
                    listing.named.push(picture.clone());
                }
                start.get_or_insert(picture);
            }
        }
        let pairs = if listing.scan_options.pairs { folder::pairs(&pictures) } else { Vec::new() };
        let raws: HashMap<_, _> =
            pairs.into_iter().filter(|(_, raw)| !listing.scan_options.unpaired.contains(raw)).collect();
        let developed: HashMap<&Path, &Path> = raws.iter().map(|(one, raw)| (raw.as_path(), one.as_path())).collect();
        pictures.retain(|picture| !developed.contains_key(picture.as_path()));
        listing.starts_at_named = start.is_some();
        let start = start.as_deref().or(resume).map(|start| developed.get(start).copied().unwrap_or(start).as_os_str());
        listing.start = pictures.iter().position(|picture| Some(picture.as_os_str()) == start).unwrap_or(0);
        Ok(Self { files: Arc::new(Files { pictures, raws }), ..listing })
    }

    fn add_root(&mut self, root: &Path, pictures: &mut Vec<PathBuf>) -> Result<(), Error> {
        let unrepaired = RefCell::new(files::repair_folder(root));
        let enters = |folder: &Path| {
            let is_read = self.scan_options.subfolders && !self.roots.iter().any(|root| root == folder);
            if is_read {
                unrepaired.borrow_mut().extend(files::repair_folder(folder));
            }
            is_read
        };
        let found = walk(root, enters)?;
        self.unrepaired.extend(unrepaired.into_inner());
        if self.roots.is_empty() {
            self.folder = root.to_owned();
            self.subfolders = found.subfolders;
        }
        self.roots.push(root.to_owned());
        self.folders.extend(found.folders);
        pictures.extend(found.pictures);
        Ok(())
    }
}
