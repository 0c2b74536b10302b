//! A news file's part of the Import dialog: which item goes on which pictures, and the files that items can become.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::Ui;

use crate::background::{Task, Waker};
use crate::exchange::news::{Kind, NewsFile, NewsWarning};
use crate::exchange::table::TableError;
use crate::i18n::tr;
use crate::jobs::import::{Extract, ImportNews, NewsSource, named_files};
use crate::jobs::{Job, Submission};
use crate::library::listing::Files;
use crate::metadata::Severity;
use crate::ui::model::action::{Action, JobAction};
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets::message::Message;
use crate::ui::widgets::{self, DropDown};

pub struct NewsImport {
    file: Arc<NewsFile>,
    /// The item to put on the selected pictures. With none, each item goes on the picture that it names.
    chosen: Option<usize>,
}

impl NewsImport {
    pub fn new(file: NewsFile) -> Self {
        let names_pictures = file.items.iter().any(|item| item.kind == Kind::Picture);
        let chosen = file.items.iter().position(|item| item.kind != Kind::Package).filter(|_| !names_pictures);
        Self { file: Arc::new(file), chosen }
    }

    fn item_label(&self, at: usize) -> String {
        let item = &self.file.items[at];
        format!(
            "{}. {}: {}",
            at + 1,
            item.kind.label(),
            item.title().chars().take(70).collect::<String>().replace('\n', " ")
        )
    }

    /// Returns whether the choice of item was changed.
    pub fn options(&mut self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) -> bool {
        let before = self.chosen;
        let file = Arc::clone(&self.file);
        let usable: Vec<usize> = (0..file.items.len()).filter(|at| file.items[*at].kind != Kind::Package).collect();
        ui.weak(tr!("import-news", format = file.format.name(), count = file.items.len()));
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            ui.radio_value(&mut self.chosen, None, tr!("import-by-name"));
            let words = tr!("import-on-selection", count = context.library.order.selected_count());
            if ui.radio(self.chosen.is_some(), words).clicked() {
                self.chosen = self.chosen.or(usable.first().copied());
            }
            if let Some(shown) = self.chosen {
                let combo =
                    widgets::combo("item", self.item_label(shown)).width(380.0).truncate().drop_down(ui, |ui| {
                        ui.spacing_mut().item_spacing.y = 0.0;
                        for at in usable.iter().copied() {
                            let label = self.item_label(at);
                            ui.selectable_value(&mut self.chosen, Some(at), label);
                        }
                        widgets::scroll_to_focus(ui);
                    });
                combo.response.accessible_name(tr!("import-item"));
            }
            self.file_buttons(ui, context, actions);
        });
        self.chosen != before
    }

    fn file_buttons(&self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let file = &self.file;
        let mut extract = |ui: &mut Ui, items: Vec<usize>, folder: &Path| {
            let job = Extract::job(NewsSource::new(file, None), &file.path, items, folder.to_owned());
            actions.push(Action::Job(JobAction::Start { submission: Box::new(Submission::new(job)), continues: None }));
            ui.close();
        };
        if let Some(folder) = context.library.listing.as_ref().map(|listing| &listing.folder)
            && file.captions().into_iter().any(|at| file.picture_in(at, folder).is_ok())
            && ui.button(tr!("import-extract")).clicked()
        {
            extract(ui, file.captions(), folder);
        }
        let assignments: Vec<usize> =
            (0..file.items.len()).filter(|at| file.items[*at].kind == Kind::Assignment).collect();
        if !assignments.is_empty()
            && widgets::primary_button(ui, &tr!("import-templates", count = assignments.len())).clicked()
        {
            extract(ui, assignments, &context.templates_and_codes.templates_folder);
        }
    }

    pub fn start_matching(
        &self,
        waker: &Waker,
        files: Arc<Files>,
        selected: Vec<PathBuf>,
    ) -> Task<(Result<Job, TableError>, Vec<Message>)> {
        let file = Arc::clone(&self.file);
        let chosen = self.chosen;
        Task::start(waker, move |_| {
            let mut words = Vec::new();
            let mut seen = std::collections::HashSet::new();
            let matched = match chosen {
                Some(at) => selected.into_iter().map(|picture| (picture, at)).collect(),
                None => {
                    let matches = file.match_to(&file.captions(), &named_files(&files));
                    words.extend(matches.unmatched.iter().map(|(at, why)| why.explanation(&file.items[*at])));
                    matches.pictures
                }
            };
            let items = file.items.iter().enumerate().filter(|(at, _)| chosen.is_none_or(|chosen| chosen == *at));
            let warning = |about: &str, words| Message::new(about, Some(Severity::Warning), words);
            let mut messages: Vec<Message> = words.into_iter().map(|words| warning("", words)).collect();
            for (_, item) in items {
                for note in &item.notes {
                    // It matters which pictures may not be published. Other notes are said once for the file.
                    let is_own = matches!(note, NewsWarning::Status(_) | NewsWarning::OpenEmbargo);
                    let about = item.files.first().map_or(item.title(), String::as_str);
                    let about = if is_own { about } else { "" };
                    if seen.insert((about, note.to_string())) {
                        messages.push(warning(about, note.to_string()));
                    }
                }
            }
            (Ok(ImportNews::job(NewsSource::new(&file, None), &files, matched)), messages)
        })
    }
}
