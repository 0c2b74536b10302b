//! Finding concepts by name, synonym or code.
//!
//! All labels lie folded in one text, which a substring search crosses faster than a typist can notice.
//! A word with one typo still has one of its halves right, so the halves find the candidates.

use memchr::memmem::Finder;

use super::{Concept, fold};

/// Shorter words have too many neighbours for a typo to be told.
const SHORTEST_WITH_TYPO: usize = 4;

pub struct Query<'a> {
    pub text: &'a str,
    pub language: &'a str,
    pub with_retired: bool,
    /// These concepts come before all but exact matches, the first first.
    pub pinned: &'a [usize],
    pub limit: usize,
}

#[derive(Default)]
pub struct Index {
    text: String,
    labels: Vec<Label>,
}

struct Label {
    /// Where it ends in the text; it starts where the one before ends.
    end: u32,
    concept: u32,
    is_code: bool,
}

/// The best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    ExactCode,
    ExactName,
    /// But for case, accents or punctuation.
    Same,
    Start,
    WordStarts,
    Within,
    Typo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Hit {
    /// 0 for an exact match, then the place among the pinned.
    precedence: usize,
    pub fit: Fit,
    /// Matches in the user's own language come first among equals.
    is_foreign: bool,
    length: usize,
    pub concept: usize,
}

/// Whether `word` starts with `typed` but for one letter that is wrong, missing, extra or swapped with the next.
fn starts_with_typo(word: &str, typed: &str) -> bool {
    let shared: usize = word.chars().zip(typed.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
    let word = &word[shared..];
    let typed = &typed[shared..];
    let rest = |text| str::chars(text).next().map_or("", |first| &text[first.len_utf8()..]);
    let is_swap =
        word.chars().next() == rest(typed).chars().next() && typed.chars().next() == rest(word).chars().next();
    rest(word).starts_with(rest(typed))
        || rest(word).starts_with(typed)
        || word.starts_with(rest(typed))
        || (is_swap && rest(rest(word)).starts_with(rest(rest(typed))))
}

fn allows_typo(word: &str) -> bool {
    word.chars().count() >= SHORTEST_WITH_TYPO && !word.contains(|c: char| c.is_ascii_digit())
}

/// `words` each keep the space before them, as they have it in a label.
fn fit(label: &str, is_code: bool, folded: &str, words: &[&str]) -> Option<Fit> {
    if let Some(rest) = label.strip_prefix(folded) {
        return Some(if rest.is_empty() { Fit::Same } else { Fit::Start });
    }
    let of_word = |word: &&str| match &word[1..] {
        _ if label.contains(word) => Some(Fit::WordStarts),
        _ if is_code => None,
        bare if bare.len() > 2 && label.contains(bare) => Some(Fit::Within),
        bare => (allows_typo(bare) && label.split(' ').skip(1).any(|known| starts_with_typo(known, bare)))
            .then_some(Fit::Typo),
    };
    words.iter().try_fold(Fit::WordStarts, |worst, word| Some(worst.max(of_word(word)?)))
}

impl Index {
    pub fn new(concepts: &[Concept]) -> Self {
        let mut index = Self::default();
        for (number, concept) in (0..).zip(concepts) {
            let code = Some((&concept.code, true)).filter(|_| !concept.is_keyword());
            let names = concept.names.iter().map(|(_, name)| name).chain(&concept.synonyms).map(|name| (name, false));
            for (text, is_code) in code.into_iter().chain(names) {
                index.text.extend([fold(text).as_str(), "\n"]);
                index.labels.push(Label { end: index.text.len() as u32, concept: number, is_code });
            }
        }
        index
    }

    /// Each label that holds the needle, with its text. With an `offset`, the needle must start that many letters
    /// into a word, give or take one.
    fn labels_with<'a>(&'a self, needle: &'a str, offset: Option<usize>) -> impl Iterator<Item = (&'a Label, &'a str)> {
        let finder = Finder::new(needle);
        let mut from = 0;
        let mut next = 0;
        std::iter::from_fn(move || {
            let at = loop {
                let at = from + finder.find(&self.text.as_bytes()[from..])?;
                let letters_before = |most| self.text[..at].chars().rev().take(most + 1).position(|c| c == ' ');
                if offset.is_none_or(|offset| letters_before(offset + 1).is_some_and(|count| count + 1 >= offset)) {
                    break at as u32;
                }
                from = at + 1;
            };
            next += self.labels[next..].iter().take_while(|label| label.end <= at).count();
            let start = next.checked_sub(1).map_or(0, |before| self.labels[before].end as usize);
            let label = &self.labels[next];
            from = label.end as usize;
            Some((label, &self.text[start..from - 1]))
        })
    }

    pub fn search(&self, concepts: &[Concept], query: &Query) -> Vec<Hit> {
        let folded = fold(query.text);
        let typed = query.text.trim();
        let starts: Vec<usize> = folded.match_indices(' ').map(|(at, _)| at).chain([folded.len()]).collect();
        let words: Vec<&str> = starts.windows(2).map(|pair| &folded[pair[0]..pair[1]]).collect();
        let Some(longest) = words.iter().copied().max_by_key(|word| word.len()) else { return Vec::new() };
        let lowered = typed.to_lowercase();
        let mut hits = Vec::new();
        let gather = |needle: &str, offset: Option<usize>, hits: &mut Vec<Hit>| {
            for (label, text) in self.labels_with(needle, offset) {
                let (concept, Some(mut fit)) = (label.concept as usize, fit(text, label.is_code, &folded, &words))
                else {
                    continue;
                };
                let found = &concepts[concept];
                if fit == Fit::Same && label.is_code && found.code == typed {
                    fit = Fit::ExactCode;
                } else if fit == Fit::Same && found.names.iter().any(|(_, name)| name.to_lowercase() == lowered) {
                    fit = Fit::ExactName;
                }
                if query.with_retired || !found.retired {
                    let precedence = if fit <= Fit::Same {
                        0
                    } else {
                        query.pinned.iter().position(|pinned| *pinned == concept).map_or(usize::MAX, |at| at + 1)
                    };
                    hits.push(Hit { precedence, fit, is_foreign: false, length: text.len(), concept });
                }
            }
        };
        // One or two letters count only at the start of a word.
        let bare = &longest[1..];
        gather(if bare.len() > 2 { bare } else { longest }, None, &mut hits);
        if hits.len() < query.limit.min(5) && allows_typo(bare) && !hits.iter().any(|hit| hit.fit <= Fit::Same) {
            let cuts: Vec<usize> = bare.char_indices().map(|(at, _)| at).collect();
            let middle = cuts.len() / 2;
            gather(&longest[..=cuts[middle]], None, &mut hits);
            gather(&bare[cuts[middle + 1]..], Some(middle + 1), &mut hits);
        }
        best(hits, concepts, query, &words)
    }
}

/// Each concept once. Only a short list is worth the look at its language.
fn best(mut hits: Vec<Hit>, concepts: &[Concept], query: &Query, words: &[&str]) -> Vec<Hit> {
    hits.sort_by_key(|hit| hit.concept);
    let mut hits: Vec<Hit> =
        hits.chunk_by(|a, b| a.concept == b.concept).filter_map(|same| same.iter().min().copied()).collect();
    let short_list = query.limit.saturating_mul(4);
    if hits.len() > short_list {
        hits.select_nth_unstable(short_list);
        hits.truncate(short_list);
    }
    for hit in &mut hits {
        let own = fold(concepts[hit.concept].name(query.language));
        hit.is_foreign = !words.iter().all(|word| own.contains(&word[1..]));
    }
    hits.sort_unstable();
    hits.truncate(query.limit);
    hits
}
