//! What the picker lists: the matches of a search, or favourites, recent terms and the tree.

use std::collections::HashSet;
use std::sync::Arc;

use super::among;
use crate::i18n::tr;
use crate::standard::Prop;
use crate::ui::model::view_context::ViewContext;
use crate::ui::model::vocabularies::Term;

const MOST_MATCHES: usize = 200;
const MOST_RECENT: usize = 5;

pub enum Row {
    Heading(String),
    /// A term out of its place, shown with its path.
    Loose(Term),
    Branch {
        term: Term,
        depth: usize,
        is_open: Option<bool>,
    },
}

impl Row {
    pub fn term(&self) -> Option<&Term> {
        match self {
            Self::Heading(_) => None,
            Self::Loose(term) | Self::Branch { term, .. } => Some(term),
        }
    }
}

/// `open` holds the URIs of the unfolded branches.
pub fn rows(context: &ViewContext, field: Prop, query: &str, open: &HashSet<String>) -> Vec<Row> {
    if !query.trim().is_empty() {
        return super::search(context, field, query, MOST_MATCHES).into_iter().map(Row::Loose).collect();
    }
    let vocabularies = context.vocabularies_for(field);
    let language = context.settings.picking.language();
    let mut rows = Vec::new();
    let terms = |uris: &[String]| -> Vec<Term> {
        let term = |uri| {
            vocabularies.iter().find_map(|vocabulary| {
                Some(Term { at: among(vocabulary, [uri]).next()?, vocabulary: Arc::clone(vocabulary) })
            })
        };
        uris.iter().filter_map(term).collect()
    };
    let favourites = terms(&context.recents.favourite_terms);
    let recent = terms(&context.recents.recent_terms)
        .into_iter()
        .filter(|term| !favourites.contains(term))
        .take(MOST_RECENT)
        .collect();
    for (title, terms) in [(tr!("picker-favourites"), favourites), (tr!("picker-recent"), recent)] {
        rows.extend((!terms.is_empty()).then_some(Row::Heading(title)));
        rows.extend(terms.into_iter().map(Row::Loose));
    }
    for vocabulary in &vocabularies {
        if !rows.is_empty() || vocabularies.len() > 1 {
            rows.push(Row::Heading(vocabulary.scheme.name(&language).to_owned()));
        }
        let mut waiting: Vec<(usize, usize)> = vocabulary.below(None).iter().rev().map(|at| (0, *at)).collect();
        while let Some((depth, at)) = waiting.pop() {
            let term = Term { vocabulary: Arc::clone(vocabulary), at };
            let below = vocabulary.below(Some(at));
            let is_open = (!below.is_empty()).then(|| open.contains(&term.uri()));
            waiting.extend(below.iter().rev().filter(|_| is_open == Some(true)).map(|child| (depth + 1, *child)));
            rows.push(Row::Branch { term, depth, is_open });
        }
    }
    rows
}
