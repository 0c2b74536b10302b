//! Schemes made ready for use: looked up, walked as a tree, and searched.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use super::aliases::{self, Aliases};
use super::scheme::Link;
use super::search::{Hit, Index, Query};
use super::{Concept, ConceptKind, Scheme};

/// Deeper than any real tree; it also ends a walk around a loop of broader concepts.
const MAX_DEPTH: usize = 32;

pub struct Vocabulary {
    pub scheme: Scheme,
    /// What most of its concepts are.
    pub nature: ConceptKind,
    by_uri: HashMap<String, usize>,
    by_code: HashMap<String, usize>,
    parents: Vec<Option<usize>>,
    children: Vec<Vec<usize>>,
    roots: Vec<usize>,
    /// From a concept of another scheme to the closest of ours that is not retired.
    matched: HashMap<String, (Link, usize)>,
    index: OnceLock<Index>,
}

impl Vocabulary {
    pub fn new(scheme: Scheme) -> Self {
        let numbered = || scheme.concepts.iter().enumerate();
        let by_uri: HashMap<String, usize> =
            numbered().map(|(at, concept)| (aliases::comparable(&scheme.uri_of(concept)), at)).collect();
        let find = |uri: &str| by_uri.get(&aliases::comparable(uri)).copied();
        let mut parents: Vec<Option<usize>> = numbered()
            .map(|(at, concept)| concept.linked(Link::Broader).filter_map(find).find(|parent| *parent != at))
            .collect();
        let mut matched = HashMap::new();
        let mut natures = std::collections::BTreeMap::new();
        for (at, concept) in numbered() {
            concept
                .linked(Link::Narrower)
                .filter_map(find)
                .for_each(|child| parents[child] = parents[child].or(Some(at)));
            for (link, other) in concept.links.iter().filter(|(link, _)| *link >= Link::ExactMatch && !concept.retired)
            {
                let best = matched.entry(aliases::comparable(other)).or_insert((*link, at));
                *best = (*link, at).min(*best);
            }
            *natures
                .entry(if concept.nature == ConceptKind::Category { ConceptKind::Keyword } else { concept.nature })
                .or_insert(0) += 1;
        }
        let mut children = vec![Vec::new(); parents.len()];
        let mut roots = Vec::new();
        for (at, _) in numbered().filter(|(_, concept)| !concept.retired) {
            // A concept under a retired one moves up, and one in a loop to the top, so that all can be browsed to.
            let above: Vec<usize> =
                std::iter::successors(parents[at], |parent| parents[*parent]).take(MAX_DEPTH).collect();
            match above.iter().find(|parent| !scheme.concepts[**parent].retired).filter(|_| !above.contains(&at)) {
                Some(parent) => children[*parent].push(at),
                None => roots.push(at),
            }
        }
        Self {
            nature: natures.into_iter().max_by_key(|(_, count)| *count).map(|(nature, _)| nature).unwrap_or_default(),
            by_code: numbered().map(|(at, concept)| (concept.code.clone(), at)).collect(),
            index: OnceLock::new(),
            scheme,
            by_uri,
            parents,
            children,
            roots,
            matched,
        }
    }

    pub fn concept(&self, at: usize) -> &Concept {
        &self.scheme.concepts[at]
    }

    pub fn uri(&self, at: usize) -> String {
        self.scheme.uri_of(self.concept(at)).into_owned()
    }

    /// By URI or by code.
    pub fn find(&self, id: &str) -> Option<usize> {
        self.by_code.get(id.trim()).or_else(|| self.by_uri.get(&aliases::comparable(id))).copied()
    }

    pub fn match_of(&self, foreign_uri: &str) -> Option<usize> {
        self.matched.get(&aliases::comparable(foreign_uri)).map(|(_, at)| *at)
    }

    /// The concepts to browse below one, or at the top. Retired ones are not among them.
    pub fn below(&self, parent: Option<usize>) -> &[usize] {
        parent.map_or(&self.roots, |parent| &self.children[parent])
    }

    /// From the top down to the concept's parent.
    pub fn ancestors(&self, at: usize) -> Vec<usize> {
        let upwards = std::iter::successors(self.parents[at], |parent| self.parents[*parent]);
        let mut path: Vec<usize> = upwards.take(MAX_DEPTH).take_while(|parent| *parent != at).collect();
        path.reverse();
        path
    }

    pub fn path_names(&self, at: usize, language: &str) -> Vec<&str> {
        self.ancestors(at).into_iter().map(|parent| self.concept(parent).name(language)).collect()
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| Index::new(&self.scheme.concepts))
    }

    /// A pasted URI or QCode of this scheme is searched for by its code.
    pub fn search(&self, query: &Query) -> Vec<Hit> {
        let as_qcode = query.text.trim().strip_prefix(&self.scheme.alias).and_then(|rest| rest.strip_prefix(':'));
        let named =
            self.find(as_qcode.unwrap_or(query.text)).map(|at| self.concept(at)).filter(|_| query.text.contains(':'));
        self.index()
            .search(&self.scheme.concepts, &Query { text: named.map_or(query.text, |concept| &concept.code), ..*query })
    }
}

/// Every scheme there is, each in its latest copy.
#[derive(Clone, Default)]
pub struct Vocabularies {
    pub all: Vec<Arc<Vocabulary>>,
    pub aliases: Aliases,
}

impl Vocabularies {
    /// By URI, alias, the last word of the URI, or name.
    pub fn get(&self, key: &str) -> Option<&Arc<Vocabulary>> {
        let uri = super::built_in::uri_for(key).or_else(|| self.aliases.scheme(key)).unwrap_or(key);
        let is = |own: &str, wanted: &str| own.trim_end_matches('/').eq_ignore_ascii_case(wanted.trim_end_matches('/'));
        let by_uri =
            self.all.iter().find(|one| is(&one.scheme.uri, uri) || is(&one.scheme.uri, &aliases::comparable(uri)));
        by_uri.or_else(|| {
            let mut all = self.all.iter().filter(|_| !key.is_empty());
            all.find(|one| {
                [&one.scheme.alias, one.scheme.short_name()]
                    .into_iter()
                    .chain(one.scheme.names.iter().map(|(_, name)| name.as_str()))
                    .any(|name| is(name, key))
            })
        })
    }

    /// Builds the search indexes now, so that the first keystroke need not.
    pub fn prepare(&self) {
        for vocabulary in self.all.iter() {
            _ = vocabulary.index();
        }
    }
}
