//! Template files: ours in a folder, the starters, and other programs' as they are.

use std::path::{Path, PathBuf};

use super::template::Template;
use super::{DeskError, stationery};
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
}

fn name_of(file: &Path) -> String {
    file.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// Told apart by content. A file that cannot be read is left where it is, since it may be a colleague's.
fn read(file: &Path) -> Result<Named, DeskError> {
    let (bytes, failed) = (super::read_bytes(file)?, |cause| DeskError::File(file.to_owned(), cause));
    let text = super::decode(&bytes, file).0;
    let template = if text.trim_start().starts_with('<') {
        stationery::parse(&bytes).map_err(|error| error.to_string())
    } else {
        store::parse_json(&text, VERSION)
    };
    let template = Some(template.map_err(failed)?).filter(|template: &Template| !template.does_nothing());
    Ok(Named { name: name_of(file), template: template.ok_or_else(|| DeskError::EmptyTemplate(file.to_owned()))? })
}

/// The folder's templates by name, then the starters whose names are free.
fn list(folder: &Path, errors: &mut Vec<DeskError>) -> Vec<Named> {
    let is_template = |file: &PathBuf| {
        !is_hidden(file)
            && file
                .extension()
                .is_some_and(|found| ["json", "xmp"].iter().any(|known| found.eq_ignore_ascii_case(known)))
    };
    let mut files: Vec<PathBuf> =
        folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()).filter(is_template).collect();
    files.sort_by(|a, b| natural_order(a, b));
    let own = files.iter().filter_map(|file| read(file).map_err(|error| errors.push(error)).ok());
    let starter = |(name, text): (&str, &str)| Named {
        name: name.to_owned(),
        template: store::parse_json(text, VERSION).expect("the starters parse"),
    };
    let mut seen = std::collections::HashSet::new();
    own.chain(STARTERS.map(starter)).filter(|named| seen.insert(named.name.to_lowercase())).collect()
}

/// A file if there is one at that path, or else a template of that name.
pub fn find(folder: &Path, name_or_file: &Path) -> Result<Named, DeskError> {
    if name_or_file.is_file() {
        return read(name_or_file);
    }
    let (name, mut errors) = (name_or_file.to_string_lossy().into_owned(), Vec::new());
    let all = list(folder, &mut errors);
    let broken = errors.into_iter().find(|error| matches!(error, DeskError::File(file, _) | DeskError::EmptyTemplate(file) if name_of(file).eq_ignore_ascii_case(&name)));
    match (broken, all.iter().find(|named| named.name.eq_ignore_ascii_case(&name))) {
        (Some(error), _) => Err(error),
        (None, Some(found)) => Ok(found.clone()),
        (None, None) => {
            Err(DeskError::NoSuchTemplate { name, known: all.into_iter().map(|named| named.name).collect() })
        }
    }
}
