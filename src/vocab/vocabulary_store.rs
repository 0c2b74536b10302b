//! Where vocabularies are kept: imports with the user's data, downloads in the cache.

use std::collections::HashMap;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::de::DeserializeOwned;

use super::aliases::{Aliases, Catalog};
use super::read::{self, Parsed, Part};
use super::{MAX_BYTES, Origin, Reason, Scheme, VocabError, Vocabularies, Vocabulary, built_in};
use crate::codec::{Warning, md5_hex};
use crate::i18n::tr;
use crate::store::{self, AppDirs, StoreError};

const VERSION: u32 = 1;
const SCHEMES: &str = "vocabularies";
const CATALOGS: &str = "catalogs";
/// A file with one of these is never taken for a keyword list.
const NOT_LISTS: [&str; 8] = ["xml", "json", "jsonld", "ttl", "rdf", "html", "htm", "xmp"];

#[derive(Clone)]
pub struct VocabularyStore(pub AppDirs);

/// What an import or a download did, in words.
#[derive(Debug, Default)]
pub struct ImportSummary {
    pub results: Vec<String>,
    pub warnings: Vec<String>,
}

impl From<StoreError> for Reason {
    fn from(error: StoreError) -> Self {
        Self::File(store::SharedError::new(error))
    }
}

impl VocabularyStore {
    fn folder(&self, origin: Origin, kind: &str) -> PathBuf {
        if origin == Origin::Downloaded { &self.0.cache } else { &self.0.data }.join(kind)
    }

    fn file(&self, origin: Origin, kind: &str, key: &str) -> PathBuf {
        self.folder(origin, kind).join(md5_hex(key.as_bytes()) + ".json")
    }

    fn read_all<T: DeserializeOwned>(&self, kind: &str, errors: &mut Vec<StoreError>) -> Vec<(Origin, T)> {
        let read = |origin| {
            store::read_folder(&self.folder(origin, kind), VERSION, store::as_stored, errors)
                .into_iter()
                .map(move |one| (origin, one))
        };
        [Origin::Imported, Origin::Downloaded].map(read).into_iter().flatten().collect()
    }

    pub fn catalogs(&self, errors: &mut Vec<StoreError>) -> Vec<Catalog> {
        self.read_all(CATALOGS, errors).into_iter().map(|(_, catalog)| catalog).collect()
    }

    /// Of each scheme the copy that was stored last, so clearing the cache falls back on an import.
    fn schemes(&self, errors: &mut Vec<StoreError>) -> Vec<Scheme> {
        let mut stored = self.read_all::<Scheme>(SCHEMES, errors);
        stored.sort_by_key(|(_, scheme)| scheme.stored.parse::<jiff::Timestamp>().ok());
        let mut schemes = built_in::schemes();
        for (origin, scheme) in stored {
            match schemes.iter_mut().find(|earlier| earlier.uri == scheme.uri) {
                Some(earlier) => *earlier = Scheme { origin, ..scheme },
                None => schemes.push(Scheme { origin, ..scheme }),
            }
        }
        schemes
    }

    pub fn load(&self, errors: &mut Vec<StoreError>) -> Vocabularies {
        let schemes = self.schemes(errors);
        let mut aliases = Aliases::common().clone();
        for catalog in self.catalogs(errors).iter() {
            aliases.fall_back_on(&catalog.aliases);
        }
        schemes
            .iter()
            .filter(|scheme| !scheme.alias.is_empty())
            .for_each(|scheme| _ = aliases.declare(&scheme.alias, &scheme.uri));
        Vocabularies { all: schemes.into_iter().map(Vocabulary::new).map(Arc::new).collect(), aliases }
    }

    /// A dry run says what would be stored.
    pub fn import(&self, path: &Path, dry_run: bool) -> Result<ImportSummary, VocabError> {
        let import = || {
            let file = crate::photo::open_file(path).map_err(|cause| Reason::File(store::SharedError::new(cause)))?;
            if file.metadata()?.len() > MAX_BYTES {
                return Err(Reason::TooLarge);
            }
            let mut bytes = Vec::new();
            file.take(MAX_BYTES).read_to_end(&mut bytes)?;
            let may_be_list = path
                .extension()
                .is_none_or(|extension| !NOT_LISTS.iter().any(|other| extension.eq_ignore_ascii_case(other)));
            let list_name = path.file_stem().filter(|_| may_be_list).map(|stem| stem.to_string_lossy());
            let source = std::path::absolute(path)?.display().to_string();
            self.stock(self.parse(&bytes, list_name.as_deref())?, Origin::Imported, &source, dry_run)
        };
        import().map_err(|reason| reason.at(path.display()))
    }

    pub(super) fn parse(&self, bytes: &[u8], list_name: Option<&str>) -> Result<Parsed, Reason> {
        read::parse(bytes, list_name, &self.catalogs(&mut Vec::new()))
    }

    pub(super) fn stock(
        &self,
        parsed: Parsed,
        origin: Origin,
        source: &str,
        dry_run: bool,
    ) -> Result<ImportSummary, Reason> {
        let mut imported = ImportSummary::default();
        let mut errors = Vec::new();
        let mut shelved = self.schemes(&mut errors);
        imported.warnings.extend(errors.iter().map(ToString::to_string));
        imported.warnings.extend(parsed.guessed_charset.map(|charset| Warning::GuessedCharset(charset).to_string()));
        imported.warnings.extend(parsed.unknown_aliases.iter().map(|alias| tr!("vocab-unknown-alias", alias = alias)));
        for mut catalog in parsed.catalogs {
            if catalog.href.is_empty() || origin == Origin::Downloaded {
                source.clone_into(&mut catalog.href);
            }
            // A newer copy of a catalog replaces the older, from whichever folder it is imported.
            let key = if catalog.href.contains("://") {
                &catalog.href
            } else {
                catalog.href.rsplit(['/', '\\']).next().unwrap_or_default()
            };
            if !dry_run {
                store::write_json(&self.file(origin, CATALOGS, key), VERSION, &catalog)?;
            }
            imported.results.push(tr!("vocab-stocked-catalog", count = catalog.aliases.count()));
        }
        for part in parsed.schemes {
            let earlier = shelved.extract_if(.., |scheme| scheme.uri == part.scheme.uri).next();
            let brought = part.scheme.concepts.len();
            let newer = earlier.as_ref().and_then(|earlier| earlier.date.get(..10)).map(str::to_owned);
            let scheme = Scheme {
                source: source.to_owned(),
                stored: jiff::Timestamp::now().to_string(),
                ..combined(earlier, part)
            };
            if !dry_run {
                store::write_json(&self.file(origin, SCHEMES, &scheme.uri), VERSION, &scheme)?;
            }
            let name = scheme.name("en");
            let count = scheme.concepts.len();
            if let Some((date, newer)) =
                scheme.date.get(..10).zip(newer.as_deref()).filter(|(date, newer)| date < newer)
            {
                imported.warnings.push(tr!("vocab-older", name = name, date = date, newer = newer));
            }
            let words = if brought == count {
                tr!("vocab-stocked", name = name, count = count)
            } else {
                tr!("vocab-merged", name = name, brought = brought, count = count)
            };
            imported.results.push(words);
        }
        Ok(imported)
    }

    /// A built-in scheme is back afterwards as it was at first.
    pub fn remove(&self, scheme: &Scheme) -> Result<ImportSummary, VocabError> {
        let remove = |origin| match std::fs::remove_file(self.file(origin, SCHEMES, &scheme.uri)) {
            _ if scheme.origin == Origin::BuiltIn => Err(Reason::IsBuiltIn),
            Err(error) if error.kind() != std::io::ErrorKind::NotFound => Err(error.into()),
            _ => Ok(()),
        };
        [Origin::Imported, Origin::Downloaded]
            .into_iter()
            .try_for_each(remove)
            .map_err(|reason| reason.at(&scheme.uri))?;
        Ok(ImportSummary { results: vec![tr!("vocab-removed", name = scheme.name("en"))], warnings: Vec::new() })
    }
}

/// A whole scheme, or a new version of the same knowledge item, replaces the earlier copy; other concepts merge into it.
fn combined(earlier: Option<Scheme>, part: Part) -> Scheme {
    let Some(mut earlier) = earlier else { return part.scheme };
    if part.is_whole || (!part.scheme.guid.is_empty() && part.scheme.guid == earlier.guid) {
        let names = if part.scheme.names.is_empty() { earlier.names } else { part.scheme.names.clone() };
        let alias = if part.scheme.alias.is_empty() { earlier.alias } else { part.scheme.alias.clone() };
        return Scheme { names, alias, ..part.scheme };
    }
    let places: HashMap<String, usize> =
        earlier.concepts.iter().enumerate().map(|(at, concept)| (concept.code.clone(), at)).collect();
    for concept in part.scheme.concepts {
        match places.get(&concept.code) {
            Some(at) => earlier.concepts[*at] = concept,
            None => earlier.concepts.push(concept),
        }
    }
    Scheme { etag: part.scheme.etag, last_modified: part.scheme.last_modified, ..earlier }
}
