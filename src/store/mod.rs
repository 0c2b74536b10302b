//! The user's own data. Each file carries a format version and is written atomically; one that
//! cannot be read is set aside, never overwritten.

pub mod drafts;
pub mod recents;
pub mod settings;
mod stored_path;
#[cfg(test)]
pub mod tests;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{fmt, fs};

use serde::Serialize;
use serde::de::DeserializeOwned;
pub use stored_path::StoredPath;

use crate::codec::text;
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
    SetAside { reason: String, now_at: PathBuf },
    Reading(PathBuf, io::Error),
    Writing(PathBuf, io::Error),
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
    let write = || {
        let folder = path.parent().ok_or(io::ErrorKind::InvalidInput)?;
        fs::create_dir_all(folder)?;
        let mut file = tempfile::NamedTempFile::new_in(folder)?;
        file.write_all(bytes)?;
        file.as_file().sync_all()?;
        file.persist(path)?;
        Ok(())
    };
    write().map_err(|error| StoreError::Writing(path.to_owned(), error))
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

pub fn parse_json<S: DeserializeOwned>(text: &str, newest: u32) -> Result<S, String> {
    match serde_json::from_str(text).map_err(|error| error.to_string())? {
        Version { version } if version > newest => Err(tr!("store-newer", version = version)),
        _ => serde_json::from_str(text).map_err(|error| error.to_string()),
    }
}

/// Nothing if there is no such file. `accept` turns the stored form into the one in use.
pub fn read_json<S: DeserializeOwned, T>(
    path: &Path,
    newest: u32,
    accept: impl FnOnce(S) -> Result<T, String>,
) -> Result<Option<T>, StoreError> {
    let read = match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        read => read.map_err(|error| error.to_string()),
    };
    let parsed = read.and_then(|bytes| accept(parse_json(&text::decode_file(&bytes).0, newest)?));
    parsed.map(Some).map_err(|reason| set_aside(path, reason))
}

/// Every file of a folder that can be read.
pub fn read_folder<S: DeserializeOwned, T>(
    folder: &Path,
    newest: u32,
    accept: impl Fn(S) -> Result<T, String>,
    errors: &mut Vec<StoreError>,
) -> Vec<T> {
    let mut files: Vec<PathBuf> = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    files.retain(|file| file.extension().is_some_and(|extension| extension == "json"));
    files.sort();
    files.iter().filter_map(|file| read_json(file, newest, &accept).map_err(|error| errors.push(error)).ok()?).collect()
}

/// Something of which there is one file, and a default until then.
pub trait Persistent: Clone + Default + PartialEq + Serialize + DeserializeOwned + Send + 'static {
    const VERSION: u32;

    fn file(home: &AppDirs) -> PathBuf;

    fn load(home: &AppDirs) -> Result<Self, StoreError> {
        Ok(read_json(&Self::file(home), Self::VERSION, Ok)?.unwrap_or_default())
    }

    fn store(&self, home: &AppDirs) -> Result<(), StoreError> {
        write_json(&Self::file(home), Self::VERSION, self)
    }
}

fn put_first<T: PartialEq>(recent: &mut Vec<T>, item: T, most: usize) {
    recent.retain(|earlier| *earlier != item);
    recent.insert(0, item);
    recent.truncate(most);
}

fn set_aside(path: &Path, reason: String) -> StoreError {
    let mut names = (1..).map(|number| path.with_added_extension(format!("set-aside-{number}")));
    let now_at = names.find(|name| !name.exists()).unwrap_or_default();
    match fs::rename(path, &now_at) {
        Ok(()) => StoreError::SetAside { reason, now_at },
        Err(error) => StoreError::Reading(path.to_owned(), error),
    }
}

impl fmt::Display for StoreError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |path: &Path| path.display().to_string();
        f.write_str(&match self {
            Self::SetAside { reason, now_at } => tr!("store-set-aside", reason = reason, path = name(now_at)),
            Self::Reading(path, error) => tr!("error-opening", cause = error.to_string(), path = name(path)),
            Self::Writing(path, error) => tr!("error-saving", cause = error.to_string(), path = name(path)),
        })
    }
}
