//! Typing Arabic and Hebrew in egui's text box, which sets their words from left to right.

use std::sync::Arc;

use eframe::egui::epaint::text::ByteIndex;
use eframe::egui::text::{LayoutJob, LayoutSection};
use eframe::egui::{FontId, Galley, Id, Label, RichText, TextBuffer, TextFormat, TextStyle, Ui};
use unicode_bidi::{BidiClass, bidi_class};

use super::bidi::{has_right_to_left, is_right_to_left};
use crate::i18n::tr;
use crate::ui::theme::{self, palette};

fn is_in_word(character: char) -> bool {
    is_right_to_left(character) || matches!(bidi_class(character), BidiClass::NSM | BidiClass::BN)
}

/// So that egui shapes no right-to-left word together with its neighbours.
fn word_by_word(job: &LayoutJob) -> Vec<LayoutSection> {
    let characters: Vec<(usize, char)> = job.text.char_indices().collect();
    let section = |run: &[(usize, char)]| {
        let start = run[0].0;
        let length = run.iter().map(|(_, character)| character.len_utf8()).sum::<usize>();
        LayoutSection { byte_range: ByteIndex(start)..ByteIndex(start + length), ..job.sections[0].clone() }
    };
    characters.chunk_by(|one, next| is_in_word(one.1) == is_in_word(next.1)).map(section).collect()
}

/// A caret counts glyphs, and egui adds an empty one for nearly every letter of a right-to-left word.
fn drop_surplus_glyphs(galley: &mut Galley) {
    let job = Arc::clone(&galley.job);
    let lengths = job.text.split(|c| !is_in_word(c)).map(|word| word.chars().count()).filter(|length| *length > 0);
    let mut glyphs = Vec::new();
    for (row, placed) in galley.rows.iter().enumerate() {
        let places = placed.glyphs.iter().enumerate();
        glyphs.extend(places.map(|(at, glyph)| is_in_word(glyph.chr).then_some((row, at, glyph.advance_width == 0.0))));
        glyphs.extend(placed.ends_with_newline.then_some(None));
    }
    let mut surplus = Vec::new();
    for (word, length) in glyphs.split(Option::is_none).filter(|word| !word.is_empty()).zip(lengths) {
        let empty = word.iter().flatten().rev().filter(|(.., is_empty)| *is_empty);
        surplus.extend(empty.take(word.len().saturating_sub(length)).copied());
    }
    surplus.sort_unstable();
    for (row, at, _) in surplus.into_iter().rev() {
        Arc::make_mut(&mut galley.rows[row].row).glyphs.remove(at);
    }
}

/// As egui's own, but with one glyph for each character. With no font, it is the body's.
pub fn layouter(font: Option<FontId>, wraps: bool) -> impl FnMut(&Ui, &dyn TextBuffer, f32) -> Arc<Galley> {
    move |ui, text, width| {
        let font = font.clone().unwrap_or_else(|| TextStyle::Body.resolve(ui.style()));
        let line_height = ui.fonts_mut(|fonts| fonts.row_height(&font)) + ui.spacing().extra_text_line_spacing;
        let format = TextFormat { line_height: Some(line_height), ..TextFormat::simple(font, palette(ui).text) };
        let mut job = LayoutJob::single_section(text.as_str().to_owned(), format);
        job.break_on_newline = wraps;
        job.keep_trailing_whitespace = true;
        job.wrap.max_width = if wraps { width } else { f32::INFINITY };
        if !has_right_to_left(text.as_str()) {
            return ui.fonts_mut(|fonts| fonts.layout_job(job));
        }
        job.sections = word_by_word(&job);
        let mut galley = ui.fonts_mut(|fonts| fonts.layout_job(job));
        drop_surplus_glyphs(Arc::make_mut(&mut galley));
        galley
    }
}

/// For under the box: how its text reads, and where in it the caret is.
pub fn reading(ui: &mut Ui, id: Id, text: &str) {
    if has_right_to_left(text) {
        let (before, after) = text.split_at(super::caret(ui, id, text));
        let mut job = LayoutJob::default();
        let palette = palette(ui);
        for (part, colour) in [(before, palette.text), ("|", palette.focus), (after, palette.text)] {
            job.append(part, 0.0, TextFormat::simple(theme::proofreading(), colour));
        }
        ui.label(RichText::new(tr!("reads-as")).small().weak());
        ui.add(Label::new(job).wrap());
    }
}

#[cfg(test)]
#[test]
fn the_caret_has_one_place_for_each_character_of_a_right_to_left_word() {
    let ctx = eframe::egui::Context::default();
    let mut output = ctx.run_ui(Default::default(), |ui| {
        let galley = layouter(None, true)(ui, &"אבג de\nהו", 500.0);
        assert_eq!(galley.rows.iter().map(|row| row.glyphs.len()).collect::<Vec<_>>(), [6, 2]);
    });
    output.textures_delta.clear();
}
