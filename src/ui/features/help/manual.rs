//! The manual, which is built into the program so that it needs no browser and always fits this release.

use eframe::egui::{Align, Button, Id, Key, Layout, ScrollArea, Ui, vec2};

use super::markdown::{self, Block};
use crate::i18n::{Language, tr};
use crate::settings::Settings;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

macro_rules! pages {
    ($($name:literal),+) => { [$((concat!($name, ".md"), include_str!(concat!("../../../../docs/", $name, ".md")))),+] };
}

const PAGES: [(&str, &str); 11] = pages!(
    "window",
    "captioning",
    "coming-from",
    "regions",
    "vocabularies",
    "delivery",
    "news",
    "properties",
    "command-line",
    "formats",
    "install"
);
const LIST_WIDTH: f32 = 210.0;

#[derive(Default)]
pub struct Manual {
    page: usize,
    search: String,
    /// Of the page that they were made from.
    blocks: Option<(usize, Vec<Block>)>,
    /// The heading, or the words, to scroll to.
    sought: Option<markdown::Sought>,
}

impl Manual {
    fn list(&mut self, ui: &mut Ui) {
        let input = widgets::text_input(
            ui,
            Id::unique("manual search"),
            &mut self.search,
            &tr!("manual-search"),
            Some(Icon::Search),
        );
        let words = self.search.trim().to_lowercase();
        let found: Vec<usize> = (0..PAGES.len())
            .filter(|page| words.is_empty() || PAGES[*page].1.to_lowercase().contains(&words))
            .collect();
        let mut chosen =
            found.iter().find(|page| **page == self.page).or(found.first()).copied().filter(|_| input.changed());
        ui.spacing_mut().item_spacing.y = 1.0;
        for page in found.iter().copied() {
            let title = PAGES[page].1.lines().next().unwrap_or_default().trim_start_matches("# ");
            let row =
                Button::selectable(page == self.page, title).right_text("").truncate().min_size(vec2(LIST_WIDTH, 26.0));
            chosen = ui.add(row).accessible_name(title).clicked().then_some(page).or(chosen);
        }
        if let Some(page) = chosen {
            self.page = page;
            self.sought = Some(markdown::Sought::Words(words));
        }
        ui.add_space(8.0);
        if found.is_empty() {
            ui.weak(tr!("manual-nothing"));
        }
        if Language::current() != Language::English {
            ui.weak(tr!("manual-in-english"));
        }
    }
}

/// The page that a link leads to, if another, and the heading on it. Nothing for a link that leaves the manual.
fn target(link: &str) -> Option<(Option<usize>, &str)> {
    let (file, heading) = link.split_once('#').unwrap_or((link, ""));
    let page = PAGES.iter().position(|(name, _)| *name == file);
    (file.is_empty() || page.is_some()).then_some((page, heading))
}

#[cfg(test)]
#[test]
fn every_link_between_the_pages_finds_its_heading() {
    let links = regex::Regex::new(r"\]\(([a-z-]*\.md)?(#[^)]*)?\)").unwrap();
    for (own, (name, text)) in PAGES.iter().enumerate() {
        for link in links.captures_iter(text).map(|found| found[0][2..found[0].len() - 1].to_owned()) {
            let Some((page, heading)) = target(&link) else {
                assert!(
                    std::path::Path::new(env!("CARGO_MANIFEST_DIR"))
                        .join("docs")
                        .join(link.split('#').next().unwrap())
                        .exists(),
                    "{name}: {link}"
                );
                continue;
            };
            let blocks = markdown::parse(PAGES[page.unwrap_or(own)].1);
            let sought = markdown::Sought::Heading(heading.to_owned());
            assert!(blocks.iter().any(|block| sought.is_in(block)), "{name}: {link}");
        }
    }
}

impl Dialog for Manual {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(Command::Manual.label())
    }

    fn placement(&self) -> Placement {
        Placement::WIDE
    }

    fn show(&mut self, ui: &mut Ui, _: &ViewContext, _: &mut Settings, _: &mut Vec<Action>) {
        let height = ui.ctx().content_rect().height() - 120.0;
        let scrolled = |salt| {
            ScrollArea::vertical().id_salt(salt).max_height(height).min_scrolled_height(height).auto_shrink(false)
        };
        ui.horizontal_top(|ui| {
            ui.allocate_ui_with_layout(vec2(LIST_WIDTH, height), Layout::top_down(Align::Min), |ui| {
                scrolled(usize::MAX).show(ui, |ui| self.list(ui));
            });
            ui.add_space(12.0);
            let page = self.page;
            let sought = self.sought.take();
            self.blocks.take_if(|(of, _)| *of != page);
            let (_, blocks) = self.blocks.get_or_insert_with(|| (page, markdown::parse(PAGES[page].1)));
            let shown = ui.vertical(|ui| {
                scrolled(page).show(ui, |ui| {
                    let presses = |key| ui.input(|input| input.num_presses(key)) as f32;
                    let pages = presses(Key::PageUp) - presses(Key::PageDown);
                    if pages != 0.0 {
                        ui.scroll_with_delta(vec2(0.0, pages * (height - 60.0)));
                    }
                    ui.set_max_width(ui.available_width() - 14.0);
                    markdown::show(ui, blocks, sought.as_ref(), |link| target(link).is_some())
                })
            });
            if let Some((page, heading)) = shown.inner.inner.as_deref().and_then(target) {
                self.page = page.unwrap_or(self.page);
                self.sought = Some(markdown::Sought::Heading(heading.to_owned()));
                ui.ctx().request_repaint();
            }
        });
    }
}
