//! Puts Arabic and Hebrew in reading order wherever they are drawn.
//!
//! egui shapes each word rightly, but sets the words from left to right. So at the end of a frame, each text that has
//! such words is laid out again with its pieces in the order of the Unicode bidirectional algorithm. The box that is
//! being typed in is left alone, since its caret follows egui's own layout.

use std::ops::Range;
use std::sync::Arc;

use eframe::egui::epaint::text::{ByteIndex, ByteRangeExt as _};
use eframe::egui::layers::ShapeIdx;
use eframe::egui::text::{LayoutJob, LayoutSection, TextWrapping};
use eframe::egui::{Align, Galley, LayerId, Plugin, Shape, TextFormat, Ui};
use unicode_bidi::{BidiClass, BidiInfo, Level, bidi_class};

/// Longer texts, such as raw XMP, would take more than a frame.
const MAX_BYTES: usize = 20_000;
const MIRRORED: [(char, char); 6] = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>'), ('«', '»'), ('‹', '›')];

pub struct ReadingOrder;

/// What egui can be trusted to draw by itself: a word in one direction and format, or else one character.
struct Piece {
    text: String,
    level: Level,
    section: usize,
    width: f32,
}

struct Line {
    pieces: Vec<Piece>,
    is_right_to_left: bool,
}

pub(super) fn is_right_to_left(character: char) -> bool {
    matches!(bidi_class(character), BidiClass::R | BidiClass::AL)
}

pub fn has_right_to_left(text: &str) -> bool {
    !text.is_ascii() && text.chars().any(is_right_to_left)
}

fn pieces(job: &LayoutJob, info: &BidiInfo, range: Range<usize>) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    for (at, character) in job.text[range.clone()].char_indices().filter(|(_, character)| *character != '\n') {
        let at = range.start + at;
        let class = bidi_class(character);
        let level = info.levels[at];
        let section = job.sections.iter().position(|section| section.byte_range.as_usize().contains(&at)).unwrap_or(0);
        let is_letter =
            |c: char| is_right_to_left(c) || matches!(bidi_class(c), BidiClass::L | BidiClass::NSM | BidiClass::BN);
        let mirror = MIRRORED
            .iter()
            .flat_map(|(open, close)| [(*open, *close), (*close, *open)])
            .find(|(own, _)| *own == character);
        match pieces.last_mut() {
            Some(last)
                if (last.level, last.section) == (level, section)
                    && is_letter(character)
                    && last.text.ends_with(is_letter) =>
            {
                last.text.push(character)
            }
            _ => {
                let shown =
                    mirror.filter(|_| level.is_rtl() && class == BidiClass::ON).map_or(character, |(_, other)| other);
                pieces.push(Piece { text: shown.to_string(), level, section, width: 0.0 });
            }
        }
    }
    pieces
}

impl Line {
    fn width(&self) -> f32 {
        self.pieces.iter().map(|piece| piece.width).sum()
    }

    fn trim(&mut self) {
        while self.pieces.pop_if(|piece| piece.text == " ").is_some() {}
    }
}

/// Breaks after spaces, in the order of reading. `measure` gives a piece's width.
fn lines(job: &LayoutJob, measure: impl Fn(&str, &TextFormat) -> f32) -> Vec<Line> {
    let info = BidiInfo::new(&job.text, None);
    let room = job.wrap.max_width + 1.0;
    let mut lines = Vec::<Line>::new();
    let mut used = job.sections.first().map_or(0.0, |section| section.leading_space);
    for paragraph in &info.paragraphs {
        let is_right_to_left = paragraph.level.is_rtl();
        let mut all = pieces(job, &info, paragraph.range.clone());
        for piece in all.iter_mut() {
            piece.width = measure(&piece.text, &job.sections[piece.section].format);
        }
        let mut line = Line { pieces: Vec::new(), is_right_to_left };
        let mut all = all.into_iter();
        while let Some(last) = all.as_slice().iter().position(|piece| piece.text == " ").or(all.len().checked_sub(1)) {
            let word: Vec<Piece> = all.by_ref().take(last + 1).collect();
            let width: f32 = word.iter().filter(|piece| piece.text != " ").map(|piece| piece.width).sum();
            if used + line.width() + width > room && (used > 0.0 || !line.pieces.is_empty()) {
                lines.push(std::mem::replace(&mut line, Line { pieces: Vec::new(), is_right_to_left }));
                used = 0.0;
            }
            line.pieces.extend(word);
        }
        lines.push(line);
        used = 0.0;
    }
    let is_cut = lines.len() > job.wrap.max_rows;
    lines.truncate(job.wrap.max_rows);
    if let Some(last) = lines.last_mut().filter(|_| is_cut) {
        let section = last.pieces.last().map_or(0, |piece| piece.section);
        let level = if last.is_right_to_left { Level::rtl() } else { Level::ltr() };
        let width = measure("…", &job.sections[section].format);
        while last.width() + width > room && last.pieces.len() > 1 {
            last.pieces.pop();
        }
        last.pieces.push(Piece { text: "…".to_owned(), level, section, width });
    }
    lines
}

/// A job without wrapping, whose lines hold the pieces from left to right. Those that read from the right end there.
fn reordered(job: &LayoutJob, width: f32, measure: impl Fn(&str, &TextFormat) -> f32) -> LayoutJob {
    let mut new =
        LayoutJob { text: String::new(), sections: Vec::new(), wrap: TextWrapping::no_max_width(), ..job.clone() };
    new.break_on_newline = true;
    let mut lines = lines(job, measure);
    let is_block = lines.len() > 1 && job.halign == Align::Min;
    for (number, line) in lines.iter_mut().enumerate() {
        let indent = job.sections.first().filter(|_| number == 0).map_or(0.0, |section| section.leading_space);
        if is_block {
            line.trim();
        }
        let mut leading_space =
            if is_block && line.is_right_to_left { (width - line.width()).max(indent) } else { indent };
        let order = BidiInfo::reorder_visual(&line.pieces.iter().map(|piece| piece.level).collect::<Vec<_>>());
        let mut push = |text: &str, section: usize, leading_space| {
            // `append` would join pieces of one format, and egui would then shape them as one word.
            let start = new.text.len();
            new.text += text;
            let byte_range = ByteIndex(start)..ByteIndex(new.text.len());
            new.sections.push(LayoutSection {
                leading_space,
                byte_range,
                format: job.sections[section].format.clone(),
            });
        };
        if number > 0 {
            push("\n", 0, 0.0);
        }
        order
            .into_iter()
            .for_each(|at| push(&line.pieces[at].text, line.pieces[at].section, std::mem::take(&mut leading_space)));
    }
    new
}

impl Plugin for ReadingOrder {
    fn debug_name(&self) -> &'static str {
        "reading order"
    }

    fn on_end_pass(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx();
        let painter = ui.painter();
        let edited = ctx
            .memory(|memory| memory.focused())
            .filter(|_| ctx.text_edit_focused())
            .and_then(|id| ctx.read_response(id));
        let mut layers: Vec<LayerId> = ctx.memory(|memory| memory.layer_ids().collect());
        layers.extend((!layers.contains(&ui.layer_id())).then_some(ui.layer_id()));
        for layer in layers {
            let is_edited = |at| edited.as_ref().is_some_and(|edit| edit.layer_id == layer && edit.rect.contains(at));
            let texts: Vec<(usize, Arc<Galley>)> = ctx.graphics(|graphics| {
                let shapes = graphics.get(layer).into_iter().flat_map(|list| list.all_entries()).enumerate();
                let wanted = |(at, clipped): (usize, &eframe::egui::epaint::ClippedShape)| match &clipped.shape {
                    Shape::Text(text)
                        if text.galley.text().len() <= MAX_BYTES && has_right_to_left(text.galley.text()) =>
                    {
                        (!is_edited(text.pos)).then(|| (at, Arc::clone(&text.galley)))
                    }
                    _ => None,
                };
                shapes.filter_map(wanted).collect()
            });
            for (at, old) in texts {
                let measure = |text: &str, format: &TextFormat| {
                    let job = LayoutJob {
                        round_output_to_gui: false,
                        ..LayoutJob::single_section(text.to_owned(), format.clone())
                    };
                    painter.layout_job(job).size().x
                };
                let galley = painter.layout_job(reordered(&old.job, old.size().x, measure));
                ctx.graphics_mut(|graphics| {
                    graphics.entry(layer).mutate_shape(ShapeIdx(at), |clipped| {
                        if let Shape::Text(text) = &mut clipped.shape {
                            text.galley = galley;
                        }
                    })
                });
            }
        }
    }
}

#[cfg(test)]
#[test]
fn words_numbers_and_brackets_come_in_reading_order_on_each_line() {
    let drawn = |text: &str, room: f32, rows: usize| {
        let mut job = LayoutJob::single_section(text.to_owned(), TextFormat::default());
        job.wrap.max_width = room;
        job.wrap.max_rows = rows;
        reordered(&job, room, |piece, _| piece.chars().count() as f32).text
    };
    // These hold the pieces from left to right, though an editor shows them reordered once more.
    let one = "אב";
    let two = "גד";
    let three = "הו";
    assert_eq!(drawn(&format!("{one} (Bergen 26) {two}."), 99.0, 9), format!(".{two} (Bergen 26) {one}"));
    assert_eq!(drawn(&format!("In {one} {two}, ok"), 99.0, 9), format!("In {two} {one}, ok"));
    assert_eq!(drawn(&format!("{one} {two} {three}"), 5.0, 9), format!("{two} {one}\n{three}"));
    assert_eq!(drawn(&format!("{one} {two} {three}"), 5.0, 1), format!("…{two} {one}"));
}
