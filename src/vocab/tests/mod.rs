mod downloading;
mod picking;
mod proxies;
mod reading;
mod searching;
pub mod server;

use super::*;
use crate::store::AppDirs;

pub const EXAMPLE: &str = "http://example.org/cv/";

/// An item whose concepts start on its third line, with the alias `ex` declared.
pub fn item(kind: &str, guid: &str, body: &str) -> String {
    format!(
        "<?xml version=\"1.0\"?><{kind} xmlns=\"http://iptc.org/std/nar/2006-10-01/\" guid=\"{guid}\" version=\"7\">
        <catalog><scheme alias=\"ex\" uri=\"{EXAMPLE}\"/></catalog><itemMeta><versionCreated>2026-03-07T12:00:00Z</versionCreated></itemMeta>
        {body}</{kind}>"
    )
}

pub fn knowledge_item(guid: &str, concepts: &str) -> String {
    item("knowledgeItem", guid, &format!("<conceptSet>{concepts}</conceptSet>"))
}

pub fn concept(qcode: &str, name: &str, more: &str) -> String {
    format!(r#"<concept><conceptId qcode="{qcode}"/><name xml:lang="en">{name}</name>{more}</concept>"#)
}

pub fn media_topics() -> String {
    let sport = concept("medtop:15000000", "sport", r#"<name xml:lang="de">Sport</name>"#);
    let rowing = r#"<name xml:lang="de">Rudern</name><definition xml:lang="en">Racing with oars</definition>
        <broader qcode="medtop:15000000"/><related rel="skos:exactMatch" qcode="subj:15047000"/>"#;
    let old = r#"<concept><conceptId qcode="medtop:20000002" retired="2020-01-01"/><name>row</name></concept>"#;
    let set = [sport, concept("medtop:20000001", "rowing", rowing), old.to_owned()].concat();
    item("knowledgeItem", "topics", &format!(r#"<conceptSet>{set}</conceptSet><schemeMeta uri="{MEDIA_TOPICS}"/>"#))
}

pub struct Desk {
    vocabulary_store: VocabularyStore,
    folder: tempfile::TempDir,
}

impl Desk {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { vocabulary_store: VocabularyStore(AppDirs::within(folder.path())), folder }
    }

    fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let desk = Self::new();
        desk.import(name, content).unwrap();
        desk
    }

    fn import(&self, name: &str, content: impl AsRef<[u8]>) -> Result<ImportSummary, Reason> {
        std::fs::write(self.folder.path().join(name), content).unwrap();
        self.vocabulary_store.import(&self.folder.path().join(name), false).map_err(|error| error.reason)
    }

    fn all(&self) -> Vocabularies {
        let mut errors = Vec::new();
        let all = self.vocabulary_store.load(&mut errors);
        assert!(errors.is_empty(), "{errors:?}");
        all
    }

    fn scheme(&self, key: &str) -> Scheme {
        self.all().get(key).unwrap().scheme.clone()
    }

    fn names(&self, key: &str) -> Vec<String> {
        self.scheme(key).concepts.iter().map(|concept| concept.name("en").to_owned()).collect()
    }
}
