//! The File tab: camera data and the raw blocks, read-only and searchable.

use std::sync::Arc;

use eframe::egui::{Align, CollapsingHeader, Frame, Label, Layout, Margin, RichText, ScrollArea, Ui, vec2};

use crate::background::{Queue, Waker};
use crate::i18n::tr;
use crate::library::file_name;
use crate::photo::{self, Error, Inspection, Photo};
use crate::ui::theme::{self, PADDING, palette};
use crate::ui::widgets;

const NAME_WIDTH: f32 = 170.0;
/// A depth map in XMP is megabytes on one line, and an edit history thousands of lines.
const MAX_CHARACTERS: usize = 2000;
const MAX_LINES: usize = 1500;

pub struct FileTab {
    reader: Queue<(Arc<Photo>, Result<Inspection, Error>)>,
    read: Option<(Arc<Photo>, Result<Inspection, Error>)>,
}

fn shortened(text: &str) -> String {
    text.char_indices().nth(MAX_CHARACTERS).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

impl FileTab {
    pub fn new(waker: &Waker) -> Self {
        Self { reader: Queue::detached(waker), read: None }
    }

    pub fn show(&mut self, ui: &mut Ui, photo: &Arc<Photo>, query: &str) {
        self.read = self.reader.finished().pop().or(self.read.take());
        match self.read.as_ref().filter(|(of, _)| Arc::ptr_eq(of, photo)) {
            Some((_, Ok(inspection))) => {
                ScrollArea::vertical().id_salt(("file", query)).auto_shrink(false).show(ui, |ui| {
                    Frame::new()
                        .inner_margin(Margin::symmetric(PADDING, 2))
                        .show(ui, |ui| contents(ui, photo, inspection, query));
                });
            }
            Some((_, Err(error))) => widgets::empty_state(ui, ui.available_rect_before_wrap(), &error.to_string()),
            None if self.reader.is_busy() => {}
            None => {
                let photo = Arc::clone(photo);
                self.reader.submit(move || (Arc::clone(&photo), photo::inspect(&photo.path)));
            }
        }
    }
}

fn contents(ui: &mut Ui, photo: &Photo, inspection: &Inspection, query: &str) {
    let modified = inspection.modified.as_ref().map(|time| time.strftime("%Y-%m-%d %H:%M:%S").to_string());
    let file = [
        (tr!("file-name"), Some(file_name(&photo.path))),
        (tr!("file-folder"), photo.path.parent().map(|folder| folder.display().to_string())),
        (tr!("file-format"), Some(inspection.format.to_owned())),
        (tr!("file-size"), Some(indicatif::DecimalBytes(inspection.bytes).to_string())),
        (tr!("file-pixels"), photo.facts.size.map(|[width, height]| format!("{width} × {height}"))),
        (tr!("file-modified"), modified),
        (tr!("file-signature"), photo.facts.is_signed.then(|| tr!("file-signed"))),
    ];
    let file: Vec<_> = file.into_iter().filter_map(|(name, value)| Some((name, value?))).collect();
    let tables = [
        (tr!("tab-file"), &file, true),
        (tr!("file-camera"), &inspection.camera(), true),
        (tr!("file-iim"), &inspection.iim, true),
        (tr!("file-exif"), &inspection.exif, false),
    ];
    let matches = |text: &str| query.is_empty() || text.to_lowercase().contains(query);
    let mut any = false;
    ui.spacing_mut().item_spacing.y = 3.0;
    for (title, rows, starts_open) in tables {
        let rows: Vec<_> = rows.iter().filter(|(name, value)| matches(name) || matches(value)).collect();
        any |= group(ui, &title, rows.len(), starts_open, query, |ui| {
            rows.iter().for_each(|(name, value)| row(ui, name, value))
        });
    }
    let lines: Vec<&str> = inspection.xmp_lines().into_iter().filter(|line| matches(line)).collect();
    any |= group(ui, &tr!("file-xmp"), lines.len(), true, query, |ui| {
        let shown =
            lines.iter().take(MAX_LINES).map(|line| shortened(if query.is_empty() { line } else { line.trim_start() }));
        ui.add(Label::new(RichText::new(shown.collect::<Vec<_>>().join("\n")).monospace()).wrap().selectable(true));
        if lines.len() > MAX_LINES {
            ui.weak(tr!("file-more-lines", count = lines.len() - MAX_LINES));
        }
    });
    if !any {
        ui.weak(tr!("file-no-match"));
    }
}

/// Returns whether there was anything to show.
fn group(ui: &mut Ui, title: &str, rows: usize, starts_open: bool, query: &str, body: impl FnOnce(&mut Ui)) -> bool {
    if rows > 0 {
        let header = CollapsingHeader::new(RichText::new(title).font(theme::semibold(13.0)).color(palette(ui).strong));
        header
            .id_salt((title, query.is_empty()))
            .default_open(starts_open || !query.is_empty())
            .show_unindented(ui, body);
        ui.add_space(4.0);
    }
    rows > 0
}

fn row(ui: &mut Ui, name: &str, value: &str) {
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 0.0), Layout::left_to_right(Align::Min), |ui| {
        ui.allocate_ui_with_layout(vec2(NAME_WIDTH, 0.0), Layout::top_down(Align::Min), |ui| {
            ui.set_width(NAME_WIDTH);
            ui.add(Label::new(RichText::new(name).weak()).truncate());
        });
        ui.add(Label::new(shortened(value)).wrap().selectable(true));
    });
}
