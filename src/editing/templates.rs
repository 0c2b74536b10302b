//! Template files: ours in a folder, the starters, and other programs' as they are.

use std::path::{Path, PathBuf};

use super::template::Template;
use super::{EditingError, stationery};
use crate::photo::folder::{is_hidden, natural_order};
use crate::store;

const VERSION: u32 = 1;
const STARTERS: [(&str, &str); 2] = [
    ("wire", include_str!("../../assets/templates/wire.json")),
    ("stock-editorial", include_str!("../../assets/templates/stock-editorial.json")),
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Named {
    pub name: String,
    pub template: Template,
    /// A starter has none.
    pub file: Option<PathBuf>,
}

/// Leaves room for the extension within the 255 bytes that drives allow.
const MAX_NAME_BYTES: usize = 200;

fn name_of(file: &Path) -> String {
    file.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// Told apart by content. A file that cannot be read is left where it is, since it may be a colleague's.
fn read(file: &Path) -> Result<Named, EditingError> {
    let (bytes, failed) = (super::read_bytes(file)?, |cause| EditingError::File(file.to_owned(), cause));
    let text = super::decode(&bytes, file).0;
    if text.trim().is_empty() {
        return Err(EditingError::EmptyTemplate(file.to_owned()));
    }
    let template = if text.trim_start().starts_with('<') {
        stationery::parse(&bytes).map_err(|error| error.to_string())
    } else {
        store::parse_json(&text, VERSION)
    };
    let template = Some(template.map_err(failed)?).filter(|template: &Template| !template.does_nothing());
    let template = template.ok_or_else(|| EditingError::EmptyTemplate(file.to_owned()))?;
    Ok(Named { name: name_of(file), template, file: Some(file.to_owned()) })
}

/// The folder's templates by name, then the starters whose names are free.
pub fn list(folder: &Path, errors: &mut Vec<EditingError>) -> Vec<Named> {
    let is_template = |file: &PathBuf| {
        !is_hidden(file)
            && file
                .extension()
                .is_some_and(|found| ["json", "xmp"].iter().any(|known| found.eq_ignore_ascii_case(known)))
    };
    let mut files: Vec<PathBuf> =
        folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()).filter(is_template).collect();
    // Of two with one name, ours comes first: it is an edited copy of the other.
    let is_foreign = |file: &Path| file.extension().is_some_and(|found| found.eq_ignore_ascii_case("xmp"));
    files.sort_by(|a, b| {
        natural_order(&a.with_extension(""), &b.with_extension("")).then(is_foreign(a).cmp(&is_foreign(b)))
    });
    let own = files.iter().filter_map(|file| read(file).map_err(|error| errors.push(error)).ok());
    let starter = |(name, text): (&str, &str)| Named {
        name: name.to_owned(),
        file: None,
        template: store::parse_json(text, VERSION).expect("the starters parse"),
    };
    let mut seen = std::collections::HashSet::new();
    own.chain(STARTERS.map(starter)).filter(|named| seen.insert(named.name.to_lowercase())).collect()
}

/// A file if there is one at that path, or else a template of that name.
pub fn find(folder: &Path, name_or_file: &Path) -> Result<Named, EditingError> {
    if name_or_file.is_file() {
        return read(name_or_file);
    }
    let (name, mut errors) = (name_or_file.to_string_lossy().into_owned(), Vec::new());
    let all = list(folder, &mut errors);
    let broken = errors.into_iter().find(|error| matches!(error, EditingError::File(file, _) | EditingError::EmptyTemplate(file) if name_of(file).eq_ignore_ascii_case(&name)));
    match (broken, all.iter().find(|named| named.name.eq_ignore_ascii_case(&name))) {
        (Some(error), _) => Err(error),
        (None, Some(found)) => Ok(found.clone()),
        (None, None) => {
            Err(EditingError::NoSuchTemplate { name, known: all.into_iter().map(|named| named.name).collect() })
        }
    }
}

/// A template's name is its file's, so it must be one that every system allows.
pub fn check_name(name: &str) -> Result<(), EditingError> {
    let is_illegal = |c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c);
    let is_bad = name.is_empty() || name.len() > MAX_NAME_BYTES || name.starts_with('.') || name.contains(is_illegal);
    if is_bad { Err(EditingError::BadName) } else { Ok(()) }
}

/// Replaces our template of that name, however its file is spelled. Another program's file is never rewritten.
pub fn write(folder: &Path, name: &str, template: &Template) -> Result<(), EditingError> {
    check_name(name)?;
    let wanted = format!("{name}.json");
    let mut present = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.file_name());
    let same = present.find(|found| found.to_string_lossy().to_lowercase() == wanted.to_lowercase());
    let file = folder.join(same.unwrap_or_else(|| wanted.into()));
    // One that cannot be read may be from a newer release.
    match file.exists().then(|| read(&file)) {
        None | Some(Ok(_) | Err(EditingError::EmptyTemplate(_))) => {}
        Some(Err(error)) => return Err(error),
    }
    let fields = template.active().map(|(property, entry)| (property, entry.clone())).collect();
    Ok(store::write_json(&file, VERSION, &Template { fields })?)
}

/// Copies a file into the folder as it is, and returns its name there.
pub fn add(folder: &Path, file: &Path) -> Result<String, EditingError> {
    let (name, bytes) = (read(file)?.name, super::read_bytes(file)?);
    let is_xmp = super::decode(&bytes, file).0.trim_start().starts_with('<');
    let taken = list(folder, &mut Vec::new());
    let place = |name: &str| folder.join(format!("{name}.{}", if is_xmp { "xmp" } else { "json" }));
    let is_free = |name: &String| {
        !place(name).exists() && taken.iter().all(|named| named.name.to_lowercase() != name.to_lowercase())
    };
    let free = [name.clone()].into_iter().chain((2..).map(|number| format!("{name} {number}"))).find(is_free);
    let name = free.unwrap_or(name);
    store::write_atomically(&place(&name), &bytes)?;
    Ok(name)
}

/// The file is only renamed, so that a slip can be mended.
pub fn remove(file: &Path) -> Result<PathBuf, EditingError> {
    let mut names = (1..).map(|number| file.with_added_extension(format!("removed-{number}")));
    let aside = names.find(|name| !name.exists()).unwrap_or_default();
    std::fs::rename(file, &aside).map_err(|error| store::StoreError::Writing(file.to_owned(), error))?;
    Ok(aside)
}
