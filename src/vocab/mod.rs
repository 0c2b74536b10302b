//! Controlled vocabularies: reading them, keeping them, finding concepts, and turning a pick into an edit.
//! Only `download` uses the network, and only when it is asked to.

mod aliases;
mod built_in;
pub mod download;
mod error;
mod fold;
pub mod keywords;
pub mod picking;
mod place;
mod proxy;
mod read;
mod scheme;
mod search;
#[cfg(test)]
pub mod tests;
pub mod update;
mod vocabulary;
mod vocabulary_store;

pub use aliases::{Aliases, Catalog};
pub use error::{Reason, VocabError};
pub use fold::fold;
pub use read::{aliases_in_scope, entity, xml};
pub use scheme::{Concept, ConceptKind, Origin, Scheme};
pub use search::Query;
pub use vocabulary::{Vocabularies, Vocabulary};
pub use vocabulary_store::{ImportSummary, VocabularyStore};

pub const NEWSCODES: &str = "http://cv.iptc.org/newscodes/";
pub const MEDIA_TOPICS: &str = "http://cv.iptc.org/newscodes/mediatopic/";
pub const SUBJECT_CODES: &str = "http://cv.iptc.org/newscodes/subjectcode/";

/// The largest file or download that is read.
const MAX_BYTES: u64 = 200 << 20;
