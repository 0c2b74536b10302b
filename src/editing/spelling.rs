//! Spelling, from Hunspell dictionaries.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::EditingError;
use crate::codec::text;

/// Finding suggestions takes time that grows fast with a word's length.
const MAX_WORD_BYTES: usize = 60;

pub struct Dictionary(spellbook::Dictionary);

/// Where systems and LibreOffice keep dictionaries.
pub fn system_folders() -> Vec<PathBuf> {
    let variable = |name| std::env::var_os(name).into_iter();
    let mut folders: Vec<PathBuf> =
        variable("DICPATH").flat_map(|list| std::env::split_paths(&list).collect::<Vec<_>>()).collect();
    let home = std::env::home_dir();
    folders.extend(
        home.iter().flat_map(|home| ["Library/Spelling", ".local/share/hunspell"].map(|inside| home.join(inside))),
    );
    folders.extend(
        ["/usr/share/hunspell", "/usr/local/share/hunspell", "/usr/share/myspell", "/Library/Spelling"]
            .map(PathBuf::from),
    );
    let offices = variable("ProgramFiles").map(|programs| Path::new(&programs).join("LibreOffice/share/extensions"));
    for extensions in offices.chain(["/Applications/LibreOffice.app/Contents/Resources/extensions".into()]) {
        folders.extend(extensions.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()));
    }
    folders
}

/// Each `.dic` that has its `.aff` beside it, by its language tag. The first folder wins.
pub fn find(folders: &[PathBuf]) -> BTreeMap<String, PathBuf> {
    let files = folders.iter().rev().flat_map(|folder| folder.read_dir().into_iter().flatten().flatten());
    files
        .map(|entry| entry.path())
        .filter(|file| file.extension().is_some_and(|found| found == "dic") && file.with_extension("aff").exists())
        .filter_map(|file| Some((file.file_stem()?.to_str()?.replace('_', "-"), file.clone())))
        .collect()
}

/// The dictionary for a tag itself, or else for its language, at best in that language's home country.
pub fn best_for<'a>(tag: &str, found: &'a BTreeMap<String, PathBuf>) -> Option<&'a PathBuf> {
    let primary = |tag: &str| tag.split(['-', '_']).next().unwrap_or_default().to_lowercase();
    let language = primary(tag);
    let pending = [tag.replace('_', "-"), language.clone(), format!("{language}-{language}"), "en-US".to_owned()];
    let rank = |name: &str| pending.iter().position(|wish| wish.eq_ignore_ascii_case(name)).unwrap_or(pending.len());
    found.iter().filter(|(name, _)| primary(name) == language).min_by_key(|(name, _)| rank(name)).map(|(_, file)| file)
}

/// Copies a dictionary, given by either of its two files, into the user's folder.
pub fn add(folder: &Path, file: &Path) -> Result<(), EditingError> {
    Dictionary::read(file)?;
    for part in ["aff", "dic"].map(|extension| file.with_extension(extension)) {
        crate::store::write_atomically(&folder.join(part.file_name().unwrap_or_default()), &super::read_bytes(&part)?)?;
    }
    Ok(())
}

impl Dictionary {
    /// The affix file names the encoding of both.
    pub fn read(file: &Path) -> Result<Self, EditingError> {
        let affixes = super::read_bytes(&file.with_extension("aff"))?;
        let words = super::read_bytes(&file.with_extension("dic"))?;
        let declared = affixes.split(|byte| *byte == b'\n').find_map(|line| line.strip_prefix(b"SET"));
        let name = String::from_utf8_lossy(declared.unwrap_or_default()).trim().replace("microsoft-", "");
        let decode = |bytes: &[u8]| match text::charset_named(&name) {
            Some(encoding) => encoding.decode(bytes).0.into_owned(),
            None => text::decode_file(bytes).0,
        };
        let dictionary = spellbook::Dictionary::new(&decode(&affixes), &decode(&words));
        dictionary.map(Self).map_err(|error| EditingError::in_file(file, error.to_string()))
    }

    /// A word may be an abbreviation whose full stop the dictionary has.
    pub fn knows(&self, word: &str) -> bool {
        let word = word.replace('’', "'");
        self.0.check(&word) || self.0.check(&format!("{word}."))
    }

    pub fn suggest(&self, word: &str) -> Vec<String> {
        let mut suggestions = Vec::new();
        self.0.suggest(word, &mut suggestions);
        suggestions
    }
}

/// The words that can be misspelled: not codes, variables, addresses, or anything with a digit. Scripts that put no
/// spaces between words are passed over too.
pub fn words(text: &str, delimiter: char) -> Vec<Range<usize>> {
    let is_part =
        |c: char| c.is_alphanumeric() || unicode_normalization::char::is_combining_mark(c) || "'’".contains(c);
    let is_unspaced = |c: char| matches!(c, '\u{e00}'..='\u{eff}' | '\u{2e80}'..='\u{9fff}' | '\u{ff00}'..='\u{ffef}');
    let is_technical =
        |run: &str| run.contains(['{', '@', '_', delimiter]) || run.contains("://") || run.contains("www.");
    let runs = text.split_whitespace().filter(|run| !is_technical(run));
    runs.flat_map(|run| run.split(|c: char| !is_part(c)))
        .map(|word| word.trim_matches(['\'', '’']))
        .filter(|word| word.chars().count() > 1 && word.len() <= MAX_WORD_BYTES)
        .filter(|word| !word.contains(|c: char| c.is_numeric() || is_unspaced(c)))
        .map(|word| {
            let start = word.as_ptr() as usize - text.as_ptr() as usize;
            start..start + word.len()
        })
        .collect()
}
