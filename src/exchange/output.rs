//! Writing an export: whole or not at all, never over a file unasked, and never outside the chosen folder.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::{fmt, io};

use crate::files::{self, Access};
use crate::i18n::tr;
use crate::photo::Cause;

/// Leaves room for an extension and a counter within the 255 bytes that drives allow.
const MAX_NAME_BYTES: usize = 220;
const DEVICES: [&str; 6] = ["CON", "PRN", "AUX", "NUL", "COM", "LPT"];

#[derive(Debug)]
pub enum OutputError {
    Exists(PathBuf),
    Failed(PathBuf, Cause),
}

/// A single file name that every system allows, from text that may hold anything.
pub fn safe_name(text: &str) -> String {
    let is_illegal = |c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c);
    let name = text.replace(is_illegal, "_");
    let name = name.trim_matches([' ', '.']);
    let (stem, extension) = name.split_at(name.rfind('.').filter(|dot| name.len() - dot <= 8).unwrap_or(name.len()));
    let first = stem.split('.').next().unwrap_or_default().trim_end_matches(|c: char| c.is_ascii_digit());
    let is_reserved = stem.is_empty() || DEVICES.iter().any(|device| first.eq_ignore_ascii_case(device));
    [if is_reserved { "_" } else { "" }, &stem[..stem.floor_char_boundary(MAX_NAME_BYTES)], extension].concat()
}

/// `fill` writes a hidden file beside `path`, which gets its name only when it is complete.
pub fn write(path: &Path, overwrite: bool, fill: impl FnOnce(&mut File) -> io::Result<()>) -> Result<(), OutputError> {
    if !overwrite && path.symlink_metadata().is_ok() {
        return Err(OutputError::Exists(path.to_owned()));
    }
    let written = if overwrite { files::overwrite(path, Access::Default, fill) } else { files::create(path, fill) };
    written.map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists if path.exists() => OutputError::Exists(path.to_owned()),
        _ => OutputError::Failed(path.to_owned(), error.into()),
    })
}

impl OutputError {
    /// Whether trying again later may help.
    pub fn is_transient(&self) -> bool {
        matches!(self, Self::Failed(_, cause) if cause.is_transient())
    }
}

impl std::error::Error for OutputError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Exists(_) => None,
            Self::Failed(_, cause) => Some(cause),
        }
    }
}

impl fmt::Display for OutputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (cause, path) = match self {
            Self::Exists(path) => (tr!("export-exists"), path),
            Self::Failed(path, cause) => (cause.to_string(), path),
        };
        f.write_str(&tr!("error-saving", cause = cause, path = path.display().to_string()))
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_name_stays_one_legal_name() {
        let names = ["../../etc/x.jpg", r"C:\a?.jpg", "..", "com1.jpg", "Tromsø 1.jpg"].map(safe_name);
        assert_eq!(names, ["_.._etc_x.jpg", "C__a_.jpg", "_", "_com1.jpg", "Tromsø 1.jpg"]);
        assert_eq!(safe_name(&("é".repeat(300) + ".jpg")), "é".repeat(110) + ".jpg");
    }

    #[test]
    fn a_file_is_replaced_only_on_request_and_a_failure_leaves_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.txt");
        assert!(write(&path, false, |_| Err(io::ErrorKind::StorageFull.into())).is_err());
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
        write(&path, false, |file| file.write_all(b"one")).unwrap();
        assert!(matches!(write(&path, false, |file| file.write_all(b"two")), Err(OutputError::Exists(_))));
        write(&path, true, |file| file.write_all(b"three")).unwrap();
        assert_eq!(std::fs::read(path).unwrap(), b"three");
    }
}
