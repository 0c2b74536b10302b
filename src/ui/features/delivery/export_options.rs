//! The formats of an export, and the options that each has.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use eframe::egui::style::ScrollStyle;
use eframe::egui::{DragValue, Id, ScrollArea, TextWrapMode, Ui, vec2};

use crate::exchange::news::{self, Charset, Outgoing, Status};
use crate::exchange::table::Layout;
use crate::exchange::{copies, output};
use crate::i18n::tr;
use crate::jobs::Operation;
use crate::jobs::export::{Destination, ExportCopies, ExportNews, ExportTable, TableForm};
use crate::settings::Delivery;
use crate::standard;
use crate::ui::widgets::{self, DropDown};

const CHARSETS: [&str; 7] =
    ["UTF-8", "ISO-8859-1", "US-ASCII", "windows-1252", "ISO-8859-2", "windows-1251", "Shift_JIS"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Pictures,
    Csv,
    Agency(Layout),
    News(news::Format),
}

/// By the names that the command line and the settings use.
const FORMATS: [(&str, Format); 9] = [
    ("pictures", Format::Pictures),
    ("csv", Format::Csv),
    ("adobe-stock", Format::Agency(Layout::AdobeStock)),
    ("shutterstock", Format::Agency(Layout::Shutterstock)),
    ("getty", Format::Agency(Layout::Getty)),
    ("newsml-g2", Format::News(news::Format::NewsmlG2)),
    ("newsml-1", Format::News(news::Format::Newsml1)),
    ("iim", Format::News(news::Format::Iim)),
    ("iptc-7901", Format::News(news::Format::Iptc7901)),
];

/// The options that are for one export only. An embargo must never outlive its pictures.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct ThisTime {
    categories: Vec<String>,
    embargo: String,
    status: Status,
    package: String,
    message: bool,
}

impl Format {
    pub fn of(settings: &Delivery) -> Self {
        FORMATS.iter().find(|(name, _)| *name == settings.format).map_or(Self::Pictures, |(_, format)| *format)
    }

    pub fn label(self) -> String {
        match self {
            Self::Pictures => tr!("export-pictures"),
            Self::Csv => tr!("export-csv"),
            Self::Agency(layout) => {
                tr!("export-agency", agency = ["Adobe Stock", "Shutterstock", "Getty Images"][layout as usize])
            }
            Self::News(format) => format.name().to_owned(),
        }
    }

    fn usual_file_name(self) -> String {
        format!("{}.csv", if let Self::Agency(layout) = self { layout.name() } else { "captions" })
    }

    pub fn menu(ui: &mut Ui, settings: &mut Delivery) {
        let combo = widgets::combo("format", Self::of(settings).label()).width(230.0).drop_down(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for (name, format) in FORMATS.iter() {
                drop(ui.selectable_value(&mut settings.format, (*name).to_owned(), format.label()))
            }
        });
        combo.response.accessible_name(tr!("file-format"));
    }
}

fn input(ui: &mut Ui, label: &str, text: &mut String, hint: &str, width: f32) {
    let width = width.max(widgets::text_width(ui, hint) + 20.0);
    let size = vec2(width + widgets::text_width(ui, label) + 8.0, 24.0);
    ui.allocate_ui_with_layout(size, eframe::egui::Layout::left_to_right(eframe::egui::Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 6.0;
        ui.label(label);
        widgets::text_input(ui, Id::unique(("export", label)), text, hint, None).accessible_name(label);
    });
}

/// A button that drops down to a tick for each of `offered`, which are names with their labels.
fn ticks(ui: &mut Ui, words: String, chosen: &mut Vec<String>, offered: impl Iterator<Item = (String, String)>) {
    widgets::stays_open(&ui.button(words)).show(|ui| {
        // A scroll bar that floats would cover the ends of the longest labels.
        ui.spacing_mut().scroll = ScrollStyle::solid();
        ui.style_mut().wrap_mode = Some(TextWrapMode::Extend);
        ScrollArea::vertical().max_height(360.0).min_scrolled_height(360.0).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for (name, label) in offered {
                let tick = ui.checkbox(&mut chosen.contains(&name), label);
                if tick.gained_focus() {
                    tick.scroll_to_me(None);
                }
                if tick.changed() {
                    widgets::toggle(chosen, name);
                }
            }
        });
    });
}

fn properties() -> impl Iterator<Item = (String, String)> {
    standard::properties().iter().map(|property| (property.name.to_owned(), property.label()))
}

fn copy_options(ui: &mut Ui, settings: &mut Delivery, sequence: &mut String) {
    ui.checkbox(&mut settings.resizes, tr!("export-resize"));
    if settings.resizes {
        let edge = DragValue::new(&mut settings.long_edge).range(16..=copies::MAX_EDGE).speed(10).suffix(" px");
        ui.add(edge.update_while_editing(false)).accessible_name(tr!("export-long-edge"));
        let quality = DragValue::new(&mut settings.quality).range(1..=100).prefix(tr!("export-quality") + " ");
        ui.add(quality.update_while_editing(false)).accessible_name(tr!("export-quality"));
    }
    input(ui, &tr!("export-rename"), &mut settings.rename, "{filenamebase}", 200.0);
    if crate::editing::variables::has_sequence(&settings.rename) {
        input(ui, &tr!("batch-sequence"), sequence, "", 80.0);
    }
    let groups = [("gps".to_owned(), tr!("export-gps")), ("location".to_owned(), tr!("export-location"))];
    let offered: Vec<_> = groups.into_iter().chain(properties()).collect();
    let names: Vec<&str> =
        offered.iter().filter(|(name, _)| settings.omitted.contains(name)).map(|(_, label)| &**label).collect();
    let words = tr!("export-omit", count = names.len(), first = names.first().copied().unwrap_or_default());
    ticks(ui, words, &mut settings.omitted, offered.into_iter());
}

fn status_label(status: Status) -> String {
    tr!("export-status", status = status.code())
}

impl ThisTime {
    pub fn show(&mut self, ui: &mut Ui, settings: &mut Delivery, sequence: &mut String) {
        let format = Format::of(settings);
        if matches!(format, Format::Csv | Format::Agency(_)) {
            input(ui, &tr!("profile-file-name"), &mut settings.table_name, &format.usual_file_name(), 170.0);
        }
        match format {
            Format::Pictures => copy_options(ui, settings, sequence),
            Format::Csv => {
                let count = settings.fields.len();
                let words = if count == 0 { tr!("replace-all-fields") } else { tr!("replace-fields", count = count) };
                ticks(ui, words, &mut settings.fields, properties());
                for (mark, name) in
                    [(',', tr!("export-commas")), (';', tr!("export-semicolons")), ('\t', tr!("export-tabs"))]
                {
                    ui.radio_value(&mut settings.separator, mark, name).on_hover_text(tr!("export-separator-hint"));
                }
            }
            Format::Agency(layout) => {
                let offered: Vec<String> =
                    layout.marks().map(str::to_owned).chain(layout.categories().iter().cloned()).collect();
                self.categories.retain(|name| offered.contains(name));
                if !offered.is_empty() {
                    let words =
                        tr!("export-categories", count = self.categories.len(), names = self.categories.join(", "));
                    ticks(ui, words, &mut self.categories, offered.into_iter().map(|name| (name.clone(), name)));
                    ui.weak(tr!("export-categories-note"));
                }
            }
            Format::News(format) => self.news_options(ui, format, settings),
        }
    }

    fn news_options(&mut self, ui: &mut Ui, format: news::Format, settings: &mut Delivery) {
        input(ui, &tr!("export-embargo"), &mut self.embargo, &tr!("placeholder-date"), 220.0);
        // A status that the format cannot say stays on show, and the preview refuses it.
        if format != news::Format::Iptc7901 || self.status != Status::Usable {
            let combo = widgets::combo("status", status_label(self.status)).drop_down(ui, |ui| {
                let said = Status::ALL.into_iter().filter(|status| format.can_say(*status));
                for status in said {
                    ui.selectable_value(&mut self.status, status, status_label(status));
                }
            });
            combo.response.accessible_name(tr!("export-status-name"));
        }
        if format != news::Format::Iim {
            let combo = widgets::combo("charset", settings.charset.clone()).drop_down(ui, |ui| {
                CHARSETS
                    .into_iter()
                    .for_each(|name| drop(ui.selectable_value(&mut settings.charset, name.to_owned(), name)));
            });
            combo.response.accessible_name(tr!("export-charset")).on_hover_text(tr!("export-charset"));
            ui.checkbox(&mut settings.with_pictures, tr!("export-with-pictures"));
        }
        if format.is_newsml() {
            ui.checkbox(&mut self.message, tr!("export-message"));
        }
        if format == news::Format::NewsmlG2 {
            input(ui, &tr!("export-package"), &mut self.package, &tr!("export-package-hint"), 220.0);
        }
    }

    pub fn operation(
        &self,
        settings: &Delivery,
        sequence: &str,
        folder: PathBuf,
        hashed: Arc<Mutex<HashMap<PathBuf, Outgoing>>>,
    ) -> Operation {
        let profile = given(&settings.profile).map(PathBuf::from);
        let table_file = folder.join(table_name(settings));
        match Format::of(settings) {
            Format::Pictures => Operation::from(ExportCopies {
                destination: Destination { path: folder, profile },
                long_edge: settings.resizes.then_some(settings.long_edge),
                quality: settings.quality,
                rename: given(&settings.rename),
                sequence: sequence.to_owned(),
                omit: settings.omitted.clone(),
            }),
            Format::Csv => {
                let fields = settings.fields.iter().filter_map(|name| standard::find(name)).collect();
                let form =
                    TableForm::Properties { fields, separator: u8::try_from(settings.separator).unwrap_or(b',') };
                ExportTable { destination: Destination { path: table_file, profile }, form }.into()
            }
            Format::Agency(layout) => {
                let destination = Destination { path: table_file, profile: Some(layout.name().into()) };
                ExportTable { destination, form: TableForm::Agency { layout, categories: self.categories.clone() } }
                    .into()
            }
            Format::News(format) => {
                let is_iim = format == news::Format::Iim;
                let options = news::Options {
                    format,
                    status: self.status,
                    embargo: given(&self.embargo),
                    charset: Charset::named(&settings.charset).filter(|_| !is_iim).unwrap_or_default(),
                    package: given(&self.package).filter(|_| format == news::Format::NewsmlG2),
                    message: self.message && format.is_newsml(),
                    with_pictures: settings.with_pictures && !is_iim,
                };
                ExportNews { destination: Destination { path: folder, profile }, options, sender: None, hashed }.into()
            }
        }
    }
}

/// Returns the text without spaces around it, or `None` if nothing was typed.
fn given(text: &str) -> Option<String> {
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}

fn table_name(settings: &Delivery) -> String {
    let name = given(&settings.table_name).unwrap_or_else(|| Format::of(settings).usual_file_name());
    let has_extension = [".csv", ".tsv", ".txt"].iter().any(|extension| name.to_lowercase().ends_with(extension));
    output::safe_name(&if has_extension { name } else { format!("{name}.csv") })
}
