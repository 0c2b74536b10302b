//! Finding profiles: the user's in a folder, and those that come with Cutline.

use std::fmt;
use std::path::{Path, PathBuf};

use super::{Profile, stored};
use crate::editing::{self, EditingError};
use crate::i18n::tr;
use crate::photo::folder::{is_hidden, natural_order};
use crate::store::AppDirs;
use crate::vocab::Vocabularies;

const SHIPPED: [(&str, &str); 7] = [
    ("iptc", include_str!("../../../assets/profiles/iptc.json")),
    ("wire", include_str!("../../../assets/profiles/wire.json")),
    ("google-images", include_str!("../../../assets/profiles/google-images.json")),
    ("adobe-stock", include_str!("../../../assets/profiles/adobe-stock.json")),
    ("shutterstock", include_str!("../../../assets/profiles/shutterstock.json")),
    ("getty", include_str!("../../../assets/profiles/getty.json")),
    ("alamy", include_str!("../../../assets/profiles/alamy.json")),
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProfileError {
    File(EditingError),
    Unknown { name: String, known: Vec<String> },
}

/// A profile as it comes with Cutline, whatever the user's folder holds. None of them needs a vocabulary.
pub fn shipped(name: &str) -> Option<Profile> {
    let (name, text) = SHIPPED.iter().find(|(known, _)| known.eq_ignore_ascii_case(name))?;
    Some(stored::parse(name, text, &Vocabularies::default()).expect("the shipped profiles parse"))
}

fn own_files(home: &AppDirs) -> Vec<(String, PathBuf)> {
    let entries = home.profiles().read_dir().into_iter().flatten().flatten();
    let is_profile = |file: &PathBuf| file.extension().is_some_and(|found| found.eq_ignore_ascii_case("json"));
    let mut files: Vec<_> =
        entries.map(|entry| entry.path()).filter(|file| is_profile(file) && !is_hidden(file)).collect();
    files.sort_by(|a, b| natural_order(a, b));
    files.into_iter().map(|file| (stem(&file), file)).collect()
}

fn stem(file: &Path) -> String {
    file.file_stem().unwrap_or_default().display().to_string()
}

impl Profile {
    /// The names of the user's profiles, then those of the shipped ones that they do not replace.
    pub fn names(home: &AppDirs) -> Vec<String> {
        let names = own_files(home).into_iter().map(|(name, _)| name).chain(SHIPPED.map(|(name, _)| name.to_owned()));
        let mut seen = std::collections::HashSet::new();
        names.filter(|name| seen.insert(name.to_lowercase())).collect()
    }
}

/// A file if there is one at that path, or else the profile of that name.
pub fn find(home: &AppDirs, name_or_file: &Path, vocabularies: &Vocabularies) -> Result<Profile, ProfileError> {
    let name = name_or_file.to_string_lossy();
    let own = || own_files(home).into_iter().find(|(own, _)| own.to_lowercase() == name.to_lowercase());
    let Some(file) = name_or_file.is_file().then(|| name_or_file.to_owned()).or_else(|| Some(own()?.1)) else {
        return shipped(&name)
            .ok_or_else(|| ProfileError::Unknown { name: name.to_string(), known: Profile::names(home) });
    };
    let (text, _) = editing::decode(&editing::read_bytes(&file).map_err(ProfileError::File)?, &file);
    stored::parse(&stem(&file), &text, vocabularies)
        .map_err(|cause| ProfileError::File(EditingError::in_file(&file, cause)))
}

impl fmt::Display for ProfileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(error) => error.fmt(f),
            Self::Unknown { name, known } => {
                f.write_str(&tr!("profile-unknown", name = name, known = known.join(", ")))
            }
        }
    }
}

impl std::error::Error for ProfileError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let Self::File(error) = self { Some(error) } else { None }
    }
}
