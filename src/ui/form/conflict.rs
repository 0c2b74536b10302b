//! Values that a file's blocks disagree about, side by side, and the buttons that settle them.

use std::time::Duration;

use eframe::egui::text::LayoutJob;
use eframe::egui::{Frame, Label, Stroke, TextFormat, TextStyle, Ui};
use similar::{ChangeTag, TextDiff};

use super::Form;
use crate::i18n::tr;
use crate::metadata::{Value, summary};
use crate::photo::{Conflict, Origin};
use crate::standard::Prop;
use crate::ui::dispatch::Action;
use crate::ui::look::icons::Icon;
use crate::ui::look::theme::{RADIUS, palette};
use crate::ui::look::widgets;

/// Past this, long texts are compared more coarsely, so that a frame is never held up.
const DIFF_TIME: Duration = Duration::from_millis(4);

/// The words and spaces of `text`, each with whether `other` lacks it there.
fn differing_words(text: &str, other: &str) -> Vec<(String, bool)> {
    let diff = TextDiff::configure().timeout(DIFF_TIME).diff_words(other, text);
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

/// Its origin, with a number where the file has several of that kind.
fn source(conflict: &Conflict, index: usize) -> String {
    let origin = conflict.values[index].0;
    let count = |values: &[(Origin, Value)]| values.iter().filter(|(other, _)| *other == origin).count();
    match count(&conflict.values) {
        1 => origin.name().to_owned(),
        _ => format!("{} {}", origin.name(), count(&conflict.values[..=index])),
    }
}

/// Differences are underlined as well as tinted, so that colour is never the only sign.
fn marked(ui: &Ui, text: &str, other: &str) -> LayoutJob {
    let (palette, mut job) = (palette(ui), LayoutJob::default());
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

/// With its other languages, since the difference may lie in one of them.
fn whole_text(property: Prop, value: &Value) -> String {
    match value {
        Value::Languages(texts) if texts.iter().count() > 1 => {
            texts.iter().map(|(language, text)| format!("[{language}] {text}")).collect::<Vec<_>>().join("\n")
        }
        _ => summary(property, value),
    }
}

fn card(ui: &Ui) -> Frame {
    Frame::new().fill(palette(ui).card).stroke(Stroke::new(1.0, palette(ui).line)).corner_radius(RADIUS).inner_margin(8)
}

impl Form<'_> {
    pub(super) fn conflict(&mut self, ui: &mut Ui, conflict: &Conflict) {
        let property = conflict.property;
        let texts: Vec<String> = conflict.values.iter().map(|(_, value)| whole_text(property, value)).collect();
        card(ui).show(ui, |ui| {
            widgets::note(ui, Icon::Warning, palette(ui).warning, &format!("{}.", conflict.explanation()));
            for row in (0..texts.len()).step_by(2) {
                ui.columns(2, |columns| {
                    for (index, ui) in (row..texts.len()).zip(columns) {
                        let (source, words) =
                            (source(conflict, index), marked(ui, &texts[index], &texts[usize::from(index == 0)]));
                        ui.vertical(|ui| {
                            let name = tr!("conflict-use-for", source = &source, field = property.label());
                            if ui.button(tr!("conflict-use", source = source)).accessible_name(name).clicked() {
                                self.actions.push(Action::Settle(vec![(property, conflict.settled_by(index))]));
                            }
                            ui.add(Label::new(words).wrap().selectable(true));
                        });
                    }
                });
            }
        });
    }

    /// All of the picture's open conflicts, which may lie on other tabs, and a button for each side.
    pub fn conflicts_of_picture(&mut self, ui: &mut Ui) {
        let open: Vec<&Conflict> = self.current.open_conflicts().collect();
        if open.is_empty() {
            return;
        }
        let mut origins: Vec<Origin> = Vec::new();
        for (origin, _) in open.iter().flat_map(|conflict| &conflict.values) {
            origins.extend((!origins.contains(origin)).then_some(*origin));
        }
        if origins.len() == 1 {
            origins.clear();
        }
        card(ui).show(ui, |ui| {
            ui.set_width(ui.available_width());
            widgets::note(ui, Icon::Warning, palette(ui).warning, &tr!("conflicts-of-picture", count = open.len()));
            ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().item_spacing = [10.0, 0.0].into();
                ui.spacing_mut().interact_size.y = 18.0;
                for property in open.iter().map(|conflict| conflict.property) {
                    let link = ui
                        .link(property.label().replace(' ', "\u{a0}"))
                        .accessible_name(tr!("conflict-go-to", field = property.label()));
                    self.actions.extend(link.clicked().then(|| Action::Focus(property.into())));
                }
            });
            ui.horizontal_wrapped(|ui| {
                for wanted in [None].into_iter().chain(origins.into_iter().map(Some)) {
                    let words = wanted
                        .map_or_else(|| tr!("conflicts-keep-shown"), |side| tr!("conflicts-use", source = side.name()));
                    if ui.button(words).clicked() {
                        let choose = |conflict: &&Conflict| {
                            Some((conflict.property, conflict.value_from(wanted.unwrap_or(conflict.values[0].0))?))
                        };
                        self.actions.push(Action::Settle(open.iter().filter_map(choose).collect()));
                    }
                }
            });
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_words_that_differ_are_marked() {
        let words = differing_words("Ferry leaves Bergen at dawn", "Ferry leaves Bodø at dawn today");
        assert_eq!(words.iter().map(|(word, _)| word.as_str()).collect::<String>(), "Ferry leaves Bergen at dawn");
        let marked: Vec<_> = words.iter().filter(|(_, differs)| *differs).map(|(word, _)| word.as_str()).collect();
        assert_eq!(marked, ["Bergen"]);
    }
}
