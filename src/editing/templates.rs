//! Template files: ours in a folder, the starters, and other programs' as they are.

use std::path::{Path, PathBuf};

use super::template::Template;
use super::{EditingError, lightroom, stationery};
use crate::photo::folder::{is_hidden, natural_order};
use crate::standard::Prop;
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

/// Whose file a template is. Ours comes first, so that an edited copy takes the place of the file that it came from.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Format {
    Own,
    Xmp,
    Lightroom,
}

/// The extensions of template files, in the order of [`Format`].
pub const EXTENSIONS: [&str; 3] = ["json", "xmp", "lrtemplate"];

impl Format {
    fn of_content(text: &str) -> Self {
        let start = text.trim_start();
        if start.starts_with('<') {
            return Self::Xmp;
        }
        // A preset starts with a comment, with `return`, or with the name that its table is given.
        let after_name = start.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_').trim_start();
        let is_lua = start.starts_with("--") || start.starts_with("return") || after_name.starts_with('=');
        if is_lua { Self::Lightroom } else { Self::Own }
    }

    fn of_name(file: &Path) -> Option<Self> {
        let extension = file.extension()?;
        [Self::Own, Self::Xmp, Self::Lightroom]
            .into_iter()
            .find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    fn extension(self) -> &'static str {
        EXTENSIONS[self as usize]
    }
}

/// Reads a file of any format. A file that cannot be read is left where it is, since it may be a colleague's.
pub fn read(file: &Path) -> Result<Named, EditingError> {
    let bytes = super::read_bytes(file)?;
    let text = super::decode(&bytes, file).0;
    if text.trim().is_empty() {
        return Err(EditingError::EmptyTemplate(file.to_owned()));
    }
    let template: Template = match Format::of_content(&text) {
        Format::Own => store::parse_versioned(&text, VERSION).map_err(|error| EditingError::in_file(file, error))?,
        Format::Xmp => stationery::parse(&bytes).map_err(|error| EditingError::in_file(file, error))?,
        Format::Lightroom => lightroom::parse(&text).map_err(|error| EditingError::in_file(file, error))?,
    };
    if template.does_nothing() && template.left_out.unconfirmed.is_empty() {
        return Err(EditingError::EmptyTemplate(file.to_owned()));
    }
    Ok(Named { name: name_of(file), template, file: Some(file.to_owned()) })
}

/// The folder's templates by name, then the starters whose names are free.
pub fn list(folder: &Path, errors: &mut Vec<EditingError>) -> Vec<Named> {
    let is_template = |file: &PathBuf| !is_hidden(file) && Format::of_name(file).is_some();
    let mut files: Vec<PathBuf> =
        folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()).filter(is_template).collect();
    files.sort_by(|a, b| {
        natural_order(&a.with_extension(""), &b.with_extension("")).then(Format::of_name(a).cmp(&Format::of_name(b)))
    });
    let own = files.iter().filter_map(|file| read(file).map_err(|error| errors.push(error)).ok());
    let starter = |(name, text): (&str, &str)| Named {
        name: name.to_owned(),
        file: None,
        template: store::parse_versioned(text, VERSION).expect("the starters parse"),
    };
    let mut seen = std::collections::HashSet::new();
    own.chain(STARTERS.map(starter)).filter(|named| seen.insert(named.name.to_lowercase())).collect()
}

/// A file if there is one at that path, or else a template of that name.
pub fn find(folder: &Path, name_or_file: &Path) -> Result<Named, EditingError> {
    if name_or_file.is_file() {
        return read(name_or_file);
    }
    let name = name_or_file.to_string_lossy().into_owned();
    let mut errors = Vec::new();
    let all = list(folder, &mut errors);
    for error in errors {
        if let EditingError::File(file, _) | EditingError::EmptyTemplate(file) = &error
            && name_of(file).eq_ignore_ascii_case(&name)
        {
            return Err(error);
        }
    }
    match all.iter().find(|named| named.name.eq_ignore_ascii_case(&name)) {
        Some(found) => Ok(found.clone()),
        None => Err(EditingError::NoSuchTemplate { name, known: all.into_iter().map(|named| named.name).collect() }),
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
    Ok(store::write_json(&file, VERSION, &Template { fields, ..Template::default() })?)
}

/// The name, with a number after it if a template or a file in the folder has it already.
fn free_name(folder: &Path, name: &str) -> String {
    let taken = list(folder, &mut Vec::new());
    let is_taken = |name: &str| {
        EXTENSIONS.iter().any(|extension| folder.join(format!("{name}.{extension}")).exists())
            || taken.iter().any(|named| named.name.to_lowercase() == name.to_lowercase())
    };
    let mut free = name.to_owned();
    let mut number = 1;
    while is_taken(&free) {
        number += 1;
        free = format!("{name} {number}");
    }
    free
}

/// Copies a file into the folder as it is, and returns its name there.
pub fn add(folder: &Path, file: &Path) -> Result<String, EditingError> {
    let name = free_name(folder, &read(file)?.name);
    let bytes = super::read_bytes(file)?;
    let format = Format::of_content(&super::decode(&bytes, file).0);
    store::write_atomically(&folder.join(format!("{name}.{}", format.extension())), &bytes)?;
    Ok(name)
}

/// Adds stationery as a template of our own, with those of its unconfirmed fields that the user has ticked.
/// Returns its name in the folder.
pub fn add_confirmed(folder: &Path, file: &Path, ticked: &[Prop]) -> Result<String, EditingError> {
    let named = read(file)?;
    let template = named.template.confirming(ticked);
    if template.does_nothing() {
        return Err(EditingError::EmptyTemplate(file.to_owned()));
    }
    let name = free_name(folder, &named.name);
    write(folder, &name, &template)?;
    Ok(name)
}

/// The file is only renamed, so that a slip can be mended.
pub fn remove(file: &Path) -> Result<PathBuf, EditingError> {
    let mut names = (1..).map(|number| file.with_added_extension(format!("removed-{number}")));
    let aside = names.find(|name| !name.exists()).unwrap_or_default();
    std::fs::rename(file, &aside).map_err(|error| store::StoreError::Writing(file.to_owned(), error))?;
    Ok(aside)
}
