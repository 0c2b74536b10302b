//! Two values as text, with the words marked in which they differ.

use std::time::Duration;

use eframe::egui::text::LayoutJob;
use eframe::egui::{Stroke, TextFormat, TextStyle, Ui};
use similar::{ChangeTag, TextDiff};

use crate::metadata::{Value, summary};
use crate::standard::Prop;
use crate::ui::theme::palette;

/// Past this, long texts are compared more coarsely, so that a frame is never held up.
const DIFF_TIME: Duration = Duration::from_millis(4);
/// In tokens. Shorter texts are quick in any case, and come out the same however busy the machine is.
const LONG: usize = 400;

/// Words, and each character between them, so that a comma after a word does not make it another.
fn tokens(text: &str) -> Vec<&str> {
    let runs = text.split_inclusive(|c: char| !c.is_alphanumeric());
    let split = |run: &'_ str| run.trim_end_matches(|c: char| !c.is_alphanumeric()).len();
    runs.flat_map(|run| <[&str; 2]>::from(run.split_at(split(run)))).filter(|token| !token.is_empty()).collect()
}

/// The words and spaces of `text`, each with whether `other` lacks it there.
fn differing_words(text: &str, other: &str) -> Vec<(String, bool)> {
    let [text, other] = [text, other].map(tokens);
    let mut config = TextDiff::configure();
    if text.len() + other.len() > LONG {
        config.timeout(DIFF_TIME);
    }
    let diff = config.diff_slices(&other, &text);
    let own = diff.iter_all_changes().filter(|change| change.tag() != ChangeTag::Delete);
    own.map(|change| (change.value().to_owned(), change.tag() == ChangeTag::Insert)).collect()
}

/// Long stretches that both sides share give way to an ellipsis, so that a caption's differences fit in view.
fn abridged(words: &[(String, bool)]) -> Vec<(String, bool)> {
    // Spaces count too, so this is four words.
    const CONTEXT: usize = 8;
    let shorten = |run: &[(String, bool)]| match run {
        [(_, false), ..] if run.len() > 4 * CONTEXT => {
            [&run[..CONTEXT], &[(" … ".to_owned(), false)], &run[run.len() - CONTEXT..]].concat()
        }
        _ => run.to_vec(),
    };
    words.chunk_by(|a, b| a.1 == b.1).flat_map(shorten).collect()
}

/// Differences are underlined as well as tinted, so that colour is never the only sign.
pub fn marked(ui: &Ui, text: &str, other: &str) -> LayoutJob {
    let palette = palette(ui);
    let mut job = LayoutJob::default();
    let plain = TextFormat::simple(TextStyle::Body.resolve(ui.style()), palette.text);
    let different = TextFormat {
        color: palette.strong,
        background: palette.warning.gamma_multiply(0.25),
        underline: Stroke::new(1.0, palette.warning),
        ..plain.clone()
    };
    for (word, differs) in abridged(&differing_words(text, other)) {
        job.append(&word, 0.0, if differs { &different } else { &plain }.clone());
    }
    job
}

/// With its other languages and members, since the difference may lie in one of them.
pub fn whole_text(property: Prop, value: &Value) -> String {
    match value {
        Value::Languages(texts) if texts.iter().count() > 1 => {
            texts.iter().map(|(language, text)| format!("[{language}] {text}")).collect::<Vec<_>>().join("\n")
        }
        Value::List(items) => items.iter().map(|item| whole_text(property, item)).collect::<Vec<_>>().join("; "),
        Value::Structure(members) => {
            members.iter().map(|(member, value)| whole_text(member, value)).collect::<Vec<_>>().join(", ")
        }
        _ => summary(property, value),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_words_that_differ_are_marked() {
        let words = differing_words("Ferry leaves Bergen at dawn", "Ferry leaves Bodø at dawn, today");
        assert_eq!(words.iter().map(|(word, _)| word.as_str()).collect::<String>(), "Ferry leaves Bergen at dawn");
        let marked: Vec<_> = words.iter().filter(|(_, differs)| *differs).map(|(word, _)| word.as_str()).collect();
        assert_eq!(marked, ["Bergen"]);
    }
}
