//! The Import dialog: a spreadsheet or a news file, how it is understood, and what it would do to the pictures.

use std::path::{Path, PathBuf};

use eframe::egui::Ui;

use super::import_news::NewsImport;
use super::import_table::TableImport;
use crate::background::Task;
use crate::exchange::news::NewsFile;
use crate::exchange::table::{Table, TableError};
use crate::i18n::tr;
use crate::jobs::{Job, JobError};
use crate::library::file_name;
use crate::settings::Settings;
use crate::store::AppDirs;
use crate::ui::features::batch::Preview;
use crate::ui::model::Model;
use crate::ui::model::action::Action;
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets::message::{self, LINE, Message};

const MOST_LINES: usize = 4;

enum Source {
    Table(TableImport),
    News(NewsImport),
}

/// The job for the pictures that get something, and the messages about what reaches none.
type Matched = (Result<Job, TableError>, Vec<Message>);

pub struct ImportDialog {
    path: PathBuf,
    reading: Option<Task<Result<Source, JobError>>>,
    source: Option<Source>,
    matching: Option<Task<Matched>>,
    messages: Vec<Message>,
    preview: Preview,
}

fn read(path: &Path, sheet: Option<&str>, home: &AppDirs) -> Result<Source, JobError> {
    if let Some(file) = NewsFile::open(path, None, home)? {
        return Ok(Source::News(NewsImport::new(file)));
    }
    let table = Table::open(path, sheet).map_err(|error| JobError::Import(path.to_owned(), error))?;
    Ok(Source::Table(TableImport::new(table)))
}

impl ImportDialog {
    pub fn new(model: &Model, path: PathBuf) -> Self {
        let preview = Preview::Hint(String::new());
        let mut dialog = Self { path, reading: None, source: None, matching: None, messages: Vec::new(), preview };
        dialog.start_reading(model, None);
        dialog
    }

    fn start_reading(&mut self, model: &Model, sheet: Option<String>) {
        let path = self.path.clone();
        let home = model.home.clone();
        self.matching = None;
        self.preview = Preview::Hint(tr!("viewer-loading"));
        self.reading = Some(Task::start(&model.waker, move |_| read(&path, sheet.as_deref(), &home)));
    }

    fn start_matching(&mut self, model: &Model) {
        let files = model.library.files();
        self.preview = Preview::Hint(tr!("viewer-loading"));
        self.matching = self.source.as_ref().map(|source| match source {
            Source::Table(table) => table.start_matching(&model.waker, self.path.clone(), files),
            Source::News(news) => news.start_matching(&model.waker, files, model.library.selected()),
        });
    }

    fn take_matched(&mut self, (job, messages): Matched) {
        self.messages = messages;
        self.preview = match (job, &mut self.source) {
            (Ok(job), _) if job.targets.is_empty() => Preview::Hint(tr!("import-no-picture")),
            (Ok(job), _) => Preview::of(job),
            (Err(TableError::AmbiguousDate { row, text }), Some(Source::Table(table))) => {
                table.ambiguous_date = Some((row, text));
                Preview::Hint(tr!("import-answer-first"))
            }
            (Err(error), _) => Preview::Refused(error.to_string()),
        };
    }
}

impl Dialog for ImportDialog {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(tr!("table-journal", name = file_name(&self.path)))
    }

    fn placement(&self) -> Placement {
        Placement::WIDE
    }

    fn show(&mut self, ui: &mut Ui, context: &ViewContext, _: &mut Settings, actions: &mut Vec<Action>) {
        match Task::finished(&mut self.reading) {
            Some(Ok(source)) => {
                self.source = Some(source);
                self.start_matching(context);
            }
            Some(Err(error)) => {
                self.source = None;
                self.preview = Preview::Refused(error.to_string());
            }
            None => {}
        }
        if let Some(matched) = Task::finished(&mut self.matching) {
            self.take_matched(matched);
        }
        let mut sheet = None;
        let changed = match &mut self.source {
            Some(Source::Table(table)) => table.options(ui, &mut sheet),
            Some(Source::News(news)) => news.options(ui, context, actions),
            None => false,
        };
        if sheet.is_some() {
            self.start_reading(context, sheet);
        } else if changed {
            self.start_matching(context);
        }
        if self.messages.len() > MOST_LINES {
            ui.weak(tr!("import-remarks", count = self.messages.len()));
        }
        if !self.messages.is_empty() {
            message::messages(ui, "import", &self.messages, LINE * self.messages.len().min(MOST_LINES) as f32);
        }
        self.preview.show(ui, context, actions);
    }
}
