//! Draws the little Markdown that the manual uses.

use eframe::egui::{Align, FontId, Frame, Label, Layout, RichText, Stroke, Ui, vec2};
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use crate::ui::theme::{self, RADIUS, palette};

#[derive(Clone, Default)]
pub struct Span {
    text: String,
    is_strong: bool,
    is_code: bool,
    link: Option<String>,
}

pub enum Block {
    Heading(HeadingLevel, String),
    /// With its bullet or number, if it is an item of a list.
    Paragraph(Option<String>, Vec<Span>),
    Code(String),
    /// The header comes first.
    Table(Vec<Vec<Vec<Span>>>),
}

pub enum Sought {
    /// As a link names it. Empty for the top.
    Heading(String),
    /// In lower case.
    Words(String),
}

fn text_of(spans: &[Span]) -> String {
    spans.iter().map(|span| span.text.as_str()).collect()
}

impl Sought {
    pub fn is_in(&self, block: &Block) -> bool {
        match (self, block) {
            (Self::Heading(anchor), Block::Heading(_, title)) => {
                let kept = title.to_lowercase().replace(|c: char| !(c.is_alphanumeric() || " -".contains(c)), "");
                anchor.is_empty() || kept.replace(' ', "-") == *anchor
            }
            (Self::Heading(_), _) => false,
            (Self::Words(words), Block::Heading(_, text) | Block::Code(text)) => text.to_lowercase().contains(words),
            (Self::Words(words), Block::Paragraph(_, spans)) => text_of(spans).to_lowercase().contains(words),
            (Self::Words(words), Block::Table(rows)) => {
                rows.iter().flatten().any(|cell| text_of(cell).to_lowercase().contains(words))
            }
        }
    }
}

pub fn parse(text: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut spans = Vec::<Span>::new();
    let mut style = Span::default();
    let mut rows = Vec::<Vec<_>>::new();
    let mut number = None;
    let mut bullet = None;
    for event in Parser::new_ext(text, Options::ENABLE_TABLES) {
        match event {
            Event::Text(text) => spans.push(Span { text: text.into_string(), ..style.clone() }),
            Event::Code(text) => spans.push(Span { text: text.into_string(), is_code: true, ..style.clone() }),
            Event::SoftBreak => spans.push(Span { text: " ".to_owned(), ..style.clone() }),
            Event::Start(Tag::Strong) | Event::End(TagEnd::Strong) => style.is_strong ^= true,
            Event::Start(Tag::Link { dest_url, .. }) => style.link = Some(dest_url.into_string()),
            Event::End(TagEnd::Link) => style.link = None,
            // The window that a screenshot shows is right behind the manual.
            Event::End(TagEnd::Image) => spans.clear(),
            Event::Start(Tag::List(first)) => number = first,
            Event::Start(Tag::Item) => {
                bullet = Some(number.map_or("•".to_owned(), |number| format!("{number}.")));
                number = number.map(|number| number + 1);
            }
            Event::Start(Tag::TableHead | Tag::TableRow) => rows.push(Vec::new()),
            Event::End(TagEnd::TableCell) => {
                rows.last_mut().into_iter().for_each(|row| row.push(std::mem::take(&mut spans)))
            }
            Event::End(TagEnd::Table) => blocks.push(Block::Table(std::mem::take(&mut rows))),
            Event::End(TagEnd::Heading(level)) => {
                blocks.push(Block::Heading(level, text_of(&std::mem::take(&mut spans))))
            }
            Event::End(TagEnd::CodeBlock) => blocks.push(Block::Code(text_of(&std::mem::take(&mut spans)))),
            Event::End(TagEnd::Paragraph | TagEnd::Item) | Event::Start(Tag::CodeBlock(_)) if !spans.is_empty() => {
                blocks.push(Block::Paragraph(bullet.take(), std::mem::take(&mut spans)));
            }
            _ => {}
        }
    }
    blocks
}

/// Returns the link that was clicked.
fn line(ui: &mut Ui, spans: &[Span], is_header: bool, leads_somewhere: &impl Fn(&str) -> bool) -> Option<String> {
    let palette = palette(ui);
    let mut clicked = None;
    ui.allocate_ui_with_layout(
        vec2(ui.available_width(), 20.0),
        Layout::left_to_right(Align::Max).with_main_wrap(true),
        |ui| {
            ui.spacing_mut().item_spacing = vec2(0.0, 2.0);
            ui.spacing_mut().interact_size.y = 16.0;
            for span in spans {
                let text = match span {
                    Span { is_code: true, .. } => {
                        RichText::new(&span.text).font(FontId::monospace(12.5)).color(palette.strong)
                    }
                    _ if span.is_strong || is_header => {
                        RichText::new(&span.text).font(theme::semibold(13.5)).color(palette.strong)
                    }
                    _ => RichText::new(&span.text).size(13.5),
                };
                match span.link.as_ref().filter(|link| leads_somewhere(link)) {
                    Some(link) if ui.link(text.clone().color(palette.link).underline()).clicked() => {
                        clicked = Some(link.clone())
                    }
                    Some(_) => {}
                    None if span.text.trim().is_empty() => ui.add_space(4.0),
                    None => drop(ui.add(Label::new(text).selectable(true))),
                }
            }
        },
    );
    clicked
}

fn table(ui: &mut Ui, rows: &[Vec<Vec<Span>>], leads_somewhere: &impl Fn(&str) -> bool) -> Option<String> {
    // The root keeps a column of long texts from squeezing the others to nothing.
    let weight =
        |column| rows.iter().filter_map(|row| row.get(column)).map(|cell: &Vec<Span>| text_of(cell).len()).max();
    let weights: Vec<f32> = (0..).map_while(weight).map(|longest| (longest as f32 + 2.0).sqrt()).collect();
    let unit = (ui.available_width() - 12.0 * weights.len() as f32) / weights.iter().sum::<f32>();
    let mut clicked = None;
    for (index, row) in rows.iter().enumerate() {
        let shown = ui.horizontal_top(|ui| {
            ui.spacing_mut().item_spacing.x = 12.0;
            for (cell, weight) in row.iter().zip(&weights) {
                ui.allocate_ui_with_layout(vec2(unit * weight, 0.0), Layout::top_down(Align::Min), |ui| {
                    ui.set_width(unit * weight);
                    clicked = line(ui, cell, index == 0, leads_somewhere).or(clicked.take());
                });
            }
        });
        ui.painter().hline(
            ui.max_rect().x_range(),
            shown.response.rect.bottom() + 3.0,
            Stroke::new(1.0, palette(ui).line),
        );
    }
    clicked
}

/// Returns the link that was clicked.
pub fn show(
    ui: &mut Ui,
    blocks: &[Block],
    sought: Option<&Sought>,
    leads_somewhere: impl Fn(&str) -> bool,
) -> Option<String> {
    let (found, mut clicked) = (sought.and_then(|sought| blocks.iter().position(|block| sought.is_in(block))), None);
    for (index, block) in blocks.iter().enumerate() {
        let shown = ui.push_id(index, |ui| match block {
            Block::Heading(level, title) => {
                ui.add_space(if index == 0 { 0.0 } else { 10.0 });
                let size = [22.0, 17.0].get(*level as usize - 1).copied().unwrap_or(14.5);
                ui.label(RichText::new(title).font(theme::semibold(size)).color(palette(ui).strong));
                None
            }
            Block::Paragraph(None, spans) => line(ui, spans, false, &leads_somewhere),
            Block::Paragraph(Some(bullet), spans) => {
                let item = ui.horizontal_top(|ui| {
                    ui.add_sized(vec2(18.0, 20.0), Label::new(bullet));
                    line(ui, spans, false, &leads_somewhere)
                });
                item.inner
            }
            Block::Code(text) => {
                let frame = Frame::new().fill(palette(ui).panel).corner_radius(RADIUS).inner_margin(8);
                frame.show(ui, |ui| {
                    ui.add(Label::new(RichText::new(text.trim_end()).monospace()).wrap().selectable(true))
                });
                None
            }
            Block::Table(rows) => table(ui, rows, &leads_somewhere),
        });
        if found == Some(index) {
            ui.scroll_to_rect(shown.response.rect, Some(Align::Min));
        }
        clicked = shown.inner.or(clicked);
        ui.add_space(2.0);
    }
    clicked
}
