//! A spreadsheet's part of the Import dialog: what each column holds, and the questions that it leaves open.

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{Align, Button, Id, Key, Label, Layout, RichText, ScrollArea, Ui, vec2};

use crate::background::{Task, Waker};
use crate::exchange::table::{Choices, DateOrder, Table, TableError, Target};
use crate::i18n::tr;
use crate::jobs::Job;
use crate::jobs::import::ImportTable;
use crate::library::listing::Files;
use crate::metadata::Severity;
use crate::standard;
use crate::ui::theme::palette;
use crate::ui::widgets::icons::Icon;
use crate::ui::widgets::message::Message;
use crate::ui::widgets::{self, DropDown};

const COLUMN: f32 = 158.0;
const HEIGHT: f32 = 66.0;

pub struct TableImport {
    table: Arc<Table>,
    choices: Choices,
    /// The row and the text of the first date whose order the user must give.
    pub ambiguous_date: Option<(usize, String)>,
    /// What is typed in the open menu of a column.
    typed: String,
}

impl TableImport {
    pub fn new(table: Table) -> Self {
        Self { table: Arc::new(table), choices: Choices::default(), ambiguous_date: None, typed: String::new() }
    }

    /// Returns whether any was changed. Another sheet must be read anew, so that is asked for through `sheet`.
    pub fn options(&mut self, ui: &mut Ui, sheet: &mut Option<String>) -> bool {
        let mut changed = false;
        ScrollArea::horizontal().auto_shrink([false, true]).show(ui, |ui| {
            ui.horizontal_top(|ui| {
                for column in 0..self.table.headers.len() {
                    let (place, _) = ui.allocate_exact_size(vec2(COLUMN, HEIGHT + 8.0), eframe::egui::Sense::hover());
                    // Those just out of view are there for Tab to reach.
                    if ui.is_rect_visible(place.expand(2.0 * COLUMN)) {
                        let inside = eframe::egui::UiBuilder::new()
                            .id_salt(column)
                            .max_rect(place)
                            .layout(Layout::top_down(Align::Min));
                        changed |= self.column(&mut ui.new_child(inside), column);
                    }
                }
            });
        });
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            if let [read, _, ..] = &self.table.sheets[..] {
                let combo = widgets::combo("sheet", read.clone()).drop_down(ui, |ui| {
                    *sheet = self
                        .table
                        .sheets
                        .iter()
                        .filter(|name| ui.selectable_label(*name == read, *name).clicked())
                        .last()
                        .cloned();
                });
                combo.response.accessible_name(tr!("import-sheet"));
            }
            changed |= ui.checkbox(&mut self.choices.clear_empty, tr!("help-import-clear-empty")).changed();
        });
        if let Some((row, text)) = &self.ambiguous_date {
            ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().item_spacing.x = 16.0;
                let colour = if self.choices.dates.is_none() { palette(ui).warning } else { palette(ui).text };
                ui.colored_label(colour, tr!("table-ambiguous-date", row = row, text = text));
                for (order, words) in [
                    (DateOrder::DayFirst, tr!("import-day-first", date = DateOrder::DayFirst.reading(text))),
                    (DateOrder::MonthFirst, tr!("import-month-first", date = DateOrder::MonthFirst.reading(text))),
                ] {
                    changed |= ui.radio_value(&mut self.choices.dates, Some(order), words).changed();
                }
            });
        }
        changed
    }

    fn column(&mut self, ui: &mut Ui, column: usize) -> bool {
        let name = self.table.column_name(column);
        let target = &self.table.mapping[column];
        let palette = palette(ui);
        let sample = self
            .table
            .rows
            .iter()
            .take(50)
            .filter_map(|(_, cells)| cells.get(column))
            .find(|cell| !cell.trim().is_empty());
        ui.spacing_mut().item_spacing.y = 3.0;
        ui.add(Label::new(RichText::new(&name).color(palette.strong)).truncate());
        ui.add(
            Label::new(
                RichText::new(sample.map_or(String::new(), |cell| cell.chars().take(200).collect())).small().weak(),
            )
            .truncate(),
        );
        let words = RichText::new(target.to_string()).color(if *target == Target::Ignored {
            palette.warning
        } else {
            palette.text
        });
        let button = ui
            .add(Button::new(words).truncate().min_size(vec2(COLUMN, 0.0)))
            .accessible_name(tr!("import-column", name = name));
        if button.gained_focus() {
            button.scroll_to_me(None);
        }
        if button.clicked() {
            self.typed.clear();
        }
        let menu = widgets::stays_open(&button);
        let chosen =
            menu.show(|ui| self.targets(ui, button.clicked()).inspect(|_| ui.close())).and_then(|menu| menu.inner);
        chosen.map(|target| Arc::make_mut(&mut self.table).map(column, target)).is_some()
    }

    /// A name that is typed may also be a language or a member, as on the command line.
    fn targets(&mut self, ui: &mut Ui, is_new: bool) -> Option<Target> {
        ui.set_width(280.0);
        let input = widgets::text_input(
            ui,
            Id::unique("column target"),
            &mut self.typed,
            &tr!("import-target-hint"),
            Some(Icon::Search),
        );
        if is_new || (ui.memory(|memory| memory.focused().is_none()) && !input.lost_focus()) {
            input.request_focus();
        }
        let typed = self.typed.trim().to_lowercase();
        let is_entered = input.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        let fields = standard::properties().iter().filter_map(|property| Target::named(property.name).ok());
        let listed = [Target::Ignored, Target::File]
            .into_iter()
            .chain(fields)
            .filter(|one| one.to_string().to_lowercase().contains(&typed));
        let exact = Target::named(&self.typed).ok();
        let offered: Vec<Target> =
            exact.clone().into_iter().chain(listed.filter(|one| Some(one) != exact.as_ref())).collect();
        let mut chosen = offered.first().filter(|_| is_entered && !typed.is_empty());
        ScrollArea::vertical().max_height(300.0).min_scrolled_height(300.0).auto_shrink(false).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            chosen =
                offered.iter().filter(|one| ui.selectable_label(false, one.to_string()).clicked()).last().or(chosen);
            widgets::scroll_to_focus(ui);
        });
        chosen.cloned()
    }

    pub fn start_matching(
        &self,
        waker: &Waker,
        path: PathBuf,
        files: Arc<Files>,
    ) -> Task<(Result<Job, TableError>, Vec<Message>)> {
        let table = Arc::clone(&self.table);
        let choices = self.choices;
        Task::start(waker, move |_| {
            let warning = |words: String| Message::new("", Some(Severity::Warning), words);
            let mut messages: Vec<Message> = table.warning.iter().map(ToString::to_string).map(warning).collect();
            let unused = Some(table.unused().join(", ")).filter(|columns| !columns.is_empty());
            messages.extend(unused.map(|columns| warning(tr!("table-unused-columns", columns = columns))));
            match ImportTable::job(path, &table, choices, &files) {
                Ok((job, skipped)) => {
                    messages.extend(skipped.iter().map(ToString::to_string).map(warning));
                    (Ok(job), messages)
                }
                Err(error) => (Err(error), messages),
            }
        })
    }
}
