//! The picker and the Vocabularies window.

pub mod actions;
pub mod manager;
pub mod picker;
mod rows;

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use eframe::egui::{Label, ProgressBar, RichText, Ui};

use crate::i18n::tr;
use crate::standard::Prop;
use crate::ui::model::action::Action;
use crate::ui::model::view_context::ViewContext;
use crate::ui::model::vocabularies::Term;
use crate::ui::theme::palette;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;
use crate::vocab::{Query, Vocabulary};

/// Those of `uris` that the vocabulary has and still offers.
fn among<'a>(vocabulary: &'a Vocabulary, uris: impl IntoIterator<Item = &'a String>) -> impl Iterator<Item = usize> {
    uris.into_iter().filter_map(|uri| vocabulary.find(uri)).filter(|at| !vocabulary.concept(*at).retired)
}

/// The best matches in all of a field's vocabularies, with favourite and recent terms first.
pub fn search(context: &ViewContext, field: Prop, text: &str, limit: usize) -> Vec<Term> {
    let language = context.settings.picking.language();
    let mut found = Vec::new();
    for vocabulary in context.vocabularies_for(field) {
        let pinned: Vec<usize> =
            among(vocabulary, context.recents.favourite_terms.iter().chain(&context.recents.recent_terms)).collect();
        let hits = vocabulary.search(&Query { text, language: &language, with_retired: false, pinned: &pinned, limit });
        found.extend(hits.into_iter().map(|hit| (hit, Term { vocabulary: Arc::clone(vocabulary), at: hit.concept })));
    }
    found.sort_by_key(|(hit, _)| *hit);
    found.into_iter().map(|(_, term)| term).take(limit).collect()
}

/// The download under way, or what the last job had to say.
fn activity(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    if let Some(progress) = &context.vocabularies.download {
        let [received, total] = [&progress.received, &progress.total].map(|bytes| bytes.load(Ordering::Relaxed));
        ui.horizontal(|ui| {
            if ui.button(tr!("cancel")).clicked() {
                actions.push(Action::CancelDownload);
            }
            ui.label(tr!("vocabularies-downloading", size = indicatif::DecimalBytes(received).to_string()));
            if total > 0 {
                ui.add(ProgressBar::new(received as f32 / total as f32).desired_height(6.0).fill(palette(ui).focus));
            }
        });
        ui.ctx().request_repaint_after(Duration::from_millis(100));
    } else if context.vocabularies.is_busy() {
        ui.weak(if context.vocabularies.loaded.all.is_empty() {
            tr!("vocabularies-loading")
        } else {
            tr!("vocabularies-working")
        });
    }
    let report = &context.vocabularies.report;
    if !report.done.results.is_empty() {
        ui.add(Label::new(RichText::new(report.done.results.join("  ·  ")).color(palette(ui).link)).truncate());
    }
    report
        .done
        .warnings
        .iter()
        .take(3)
        .for_each(|warning| widgets::note(ui, Icon::Warning, palette(ui).warning, warning));
    for error in report.errors.iter().take(3) {
        widgets::note(ui, Icon::Error, palette(ui).error, error);
    }
}
