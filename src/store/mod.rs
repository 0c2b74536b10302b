//! The user's own data. Each file carries a format version and is written atomically; one whose
//! content cannot be understood is set aside, never overwritten.

mod fields;
mod merge;
mod shared_error;
#[cfg(test)]
pub mod tests;

use std::convert::Infallible;
use std::error::Error;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::SystemTime;
use std::{fmt, fs};

pub use fields::{absolute, shared};
pub use merge::store_changes;
use serde::Serialize;
use serde::de::DeserializeOwned;
pub use shared_error::SharedError;

use crate::codec::text;
pub use crate::files::StoredPath;
use crate::files::{self, Access};
use crate::i18n::tr;

/// Where Cutline keeps things.
#[derive(Clone, Debug)]
pub struct AppDirs {
    pub settings: PathBuf,
    pub data: PathBuf,
    /// What can be fetched or made again.
    pub cache: PathBuf,
}

#[derive(Debug)]
pub enum StoreError {
    /// The file's content could not be understood. Its name is free again, so a new file may be written.
    SetAside {
        reason: ContentError,
        now_at: PathBuf,
    },
    /// The file is still in its place and may be good, so it must not be overwritten.
    Reading(PathBuf, io::Error),
    Writing(PathBuf, io::Error),
}

/// Why the content of a stored file could not be understood.
#[derive(Debug)]
pub enum ContentError {
    Json(serde_json::Error),
    /// The file has this format version, from a newer release.
    Newer(u32),
    /// The file parses, but its reader refused what it holds.
    Refused(Box<dyn Error + Send + Sync>),
}

impl StoreError {
    /// Whether trying again later may help.
    pub fn is_transient(&self) -> bool {
        match self {
            Self::SetAside { .. } => false,
            Self::Reading(_, error) | Self::Writing(_, error) => files::is_transient(error),
        }
    }
}

impl AppDirs {
    pub fn journal(&self) -> PathBuf {
        self.data.join("journal")
    }

    pub fn templates(&self) -> PathBuf {
        self.settings.join("templates")
    }

    pub fn profiles(&self) -> PathBuf {
        self.settings.join("profiles")
    }

    pub fn dictionaries(&self) -> PathBuf {
        self.settings.join("dictionaries")
    }

    pub fn locate() -> Self {
        let chosen = std::env::var_os("CUTLINE_HOME").filter(|folder| !folder.is_empty());
        match (chosen, directories::ProjectDirs::from("", "", "Cutline")) {
            (Some(folder), _) => Self::within(Path::new(&folder)),
            (None, Some(system)) => Self {
                settings: system.config_dir().to_owned(),
                data: system.data_dir().to_owned(),
                cache: system.cache_dir().to_owned(),
            },
            (None, None) => Self::within(Path::new(".cutline")),
        }
    }

    pub fn within(folder: &Path) -> Self {
        Self { settings: folder.to_owned(), data: folder.join("data"), cache: folder.join("cache") }
    }
}

pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), StoreError> {
    files::overwrite(path, Access::OwnerOnly, |file| file.write_all(bytes))
        .map_err(|error| StoreError::Writing(path.to_owned(), error))
}

/// Removes a stored file. One that does not exist is no error.
pub fn remove(path: &Path) -> Result<(), StoreError> {
    match fs::remove_file(path) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(StoreError::Writing(path.to_owned(), error)),
        _ => Ok(()),
    }
}

/// A number that is greater than any that this process has had. It comes from the clock, so it can name a file.
pub fn new_id() -> u64 {
    static LATEST: AtomicU64 = AtomicU64::new(0);
    let since_1970 = SystemTime::now().duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default();
    LATEST.fetch_max(u64::try_from(since_1970.as_micros()).unwrap_or_default(), Ordering::SeqCst);
    LATEST.fetch_add(1, Ordering::SeqCst)
}

#[derive(serde::Deserialize)]
struct Version {
    version: u32,
}

#[derive(Serialize)]
struct Versioned<T> {
    version: u32,
    #[serde(flatten)]
    content: T,
}

pub fn write_json(path: &Path, version: u32, content: &impl Serialize) -> Result<(), StoreError> {
    let bytes = serde_json::to_vec_pretty(&Versioned { version, content });
    write_atomically(path, &bytes.map_err(|error| StoreError::Writing(path.to_owned(), error.into()))?)
}

pub fn parse_versioned<S: DeserializeOwned>(text: &str, newest: u32) -> Result<S, ContentError> {
    let Version { version } = serde_json::from_str(text).map_err(ContentError::Json)?;
    if version > newest {
        return Err(ContentError::Newer(version));
    }
    serde_json::from_str(text).map_err(ContentError::Json)
}

/// The `accept` of a file whose stored form is the one in use.
pub fn as_stored<S>(stored: S) -> Result<S, Infallible> {
    Ok(stored)
}

/// Returns `None` if there is no such file. `accept` turns the stored form into the one in use.
pub fn read_json<S: DeserializeOwned, T, E: Into<Box<dyn Error + Send + Sync>>>(
    path: &Path,
    newest: u32,
    accept: impl FnOnce(S) -> Result<T, E>,
) -> Result<Option<T>, StoreError> {
    let bytes = match files::read(path) {
        Ok(bytes) => bytes,
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        Err(error) => return Err(StoreError::Reading(path.to_owned(), error)),
    };
    let stored = parse_versioned(&text::decode_file(&bytes).0, newest);
    match stored.and_then(|stored| accept(stored).map_err(|error| ContentError::Refused(error.into()))) {
        Ok(value) => Ok(Some(value)),
        Err(reason) => Err(set_aside(path, reason)),
    }
}

/// Every file of a folder that can be read. A folder that does not exist has none.
pub fn read_folder<S: DeserializeOwned, T, E: Into<Box<dyn Error + Send + Sync>>>(
    folder: &Path,
    newest: u32,
    accept: impl Fn(S) -> Result<T, E>,
    errors: &mut Vec<StoreError>,
) -> Vec<T> {
    for error in files::repair_folder(folder) {
        errors.push(StoreError::Reading(folder.to_owned(), io::Error::other(error)));
    }
    let listing = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = match listing {
        Ok(paths) => paths,
        Err(error) => {
            if error.kind() != io::ErrorKind::NotFound {
                errors.push(StoreError::Reading(folder.to_owned(), error));
            }
            return Vec::new();
        }
    };
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "json"));
    paths.sort();
    let mut values = Vec::new();
    for path in paths {
        match read_json(&path, newest, &accept) {
            Ok(value) => values.extend(value),
            Err(error) => errors.push(error),
        }
    }
    values
}

/// Something of which there is one file, and a default until then.
pub trait Persistent: Clone + Default + PartialEq + Serialize + DeserializeOwned + Send + 'static {
    const VERSION: u32;

    fn file(home: &AppDirs) -> PathBuf;

    /// After a [`StoreError::Reading`], the file may be good, so only [`store_changes`] may write it.
    fn load(home: &AppDirs) -> Result<Self, StoreError> {
        Ok(read_json(&Self::file(home), Self::VERSION, as_stored)?.unwrap_or_default())
    }

    fn store(&self, home: &AppDirs) -> Result<(), StoreError> {
        write_json(&Self::file(home), Self::VERSION, self)
    }
}

fn set_aside(path: &Path, reason: ContentError) -> StoreError {
    let mut names = (1..).map(|number| path.with_added_extension(format!("set-aside-{number}")));
    let now_at = names.find(|name| !name.exists()).unwrap_or_default();
    match files::move_new(path, &now_at) {
        Ok(()) => StoreError::SetAside { reason, now_at },
        Err(error) => StoreError::Reading(path.to_owned(), error),
    }
}

impl fmt::Display for StoreError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |path: &Path| path.display().to_string();
        f.write_str(&match self {
            Self::SetAside { reason, now_at } => {
                tr!("store-set-aside", reason = reason.to_string(), path = name(now_at))
            }
            Self::Reading(path, error) => tr!("error-opening", cause = error.to_string(), path = name(path)),
            Self::Writing(path, error) => tr!("error-saving", cause = error.to_string(), path = name(path)),
        })
    }
}

impl Error for StoreError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::SetAside { reason, .. } => Some(reason),
            Self::Reading(_, error) | Self::Writing(_, error) => Some(error),
        }
    }
}

impl fmt::Display for ContentError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Json(error) => error.fmt(f),
            Self::Newer(version) => f.write_str(&tr!("store-newer", version = *version)),
            Self::Refused(error) => error.fmt(f),
        }
    }
}

impl Error for ContentError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Json(error) => Some(error),
            Self::Newer(_) => None,
            Self::Refused(error) => Some(error.as_ref()),
        }
    }
}
