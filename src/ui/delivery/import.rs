//! The Import dialog: a spreadsheet or a news file, how it is understood, and what it would do to the pictures.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::{Context, Ui};

use super::import_news::NewsImport;
use super::import_table::TableImport;
use super::{LINE, Message};
use crate::exchange::news::NewsFile;
use crate::exchange::table::Table;
use crate::i18n::tr;
use crate::metadata::{Edit, Metadata};
use crate::store::AppDirs;
use crate::ui::desk::DeskAction;
use crate::ui::desk::preview::Preview;
use crate::ui::dispatch::Action;
use crate::ui::state::batches::{Plan, Target};
use crate::ui::state::listing::Files;
use crate::ui::state::task::Task;
use crate::ui::views::{ViewContext, file_name};

const MOST_LINES: usize = 4;

enum Source {
    Table(TableImport),
    News(NewsImport),
}

/// Which pictures get something, and what does not reach any.
pub struct Matched {
    pub plan: Result<Plan, String>,
    pub messages: Vec<Message>,
    /// The row and the date about which the plan waits for an answer.
    pub ambiguous_date: Option<(usize, String)>,
}

pub struct ImportDialog {
    path: PathBuf,
    reading: Option<Task<Result<Source, String>>>,
    source: Option<Source>,
    matching: Option<Task<Matched>>,
    messages: Vec<Message>,
    preview: Preview,
}

/// The names that an import may use: those of the pictures, and of the raws that are paired with them.
pub fn named_files(files: &Files) -> Vec<PathBuf> {
    files.pictures.iter().chain(files.raws.values()).cloned().collect()
}

/// Either file of a pair stands for both.
pub fn plan_of<T: Send + Sync + 'static>(
    source: &Path,
    files: &Files,
    matched: Vec<(PathBuf, T)>,
    edit: impl Fn(&T, &Metadata) -> Edit + Send + Sync + 'static,
) -> Plan {
    let developed: HashMap<&PathBuf, &PathBuf> = files.raws.iter().map(|(one, raw)| (raw, one)).collect();
    let (mut targets, mut values) = (Vec::new(), HashMap::<PathBuf, Vec<T>>::new());
    for (path, value) in matched {
        let path = developed.get(&path).map_or(path.clone(), |one| (*one).clone());
        if !values.contains_key(&path) {
            targets.push(Target { raw: files.raws.get(&path).cloned(), path: path.clone(), place: targets.len() });
        }
        values.entry(path).or_default().push(value);
    }
    let work = move |photo: &crate::photo::Photo, _| {
        let own = values.get(&photo.path).into_iter().flatten().map(|value| edit(value, &photo.metadata));
        let mut edits = own.filter(|edit| !edit.properties().is_empty());
        let first = edits.next().unwrap_or_default();
        let notes = edits.filter(|other| *other != first).map(|_| tr!("import-pair-differs")).collect();
        crate::editing::batch::PlannedEdit { edit: first, notes }
    };
    Plan {
        title: tr!("table-journal", name = file_name(source)),
        targets: Arc::new(targets),
        work: Arc::new(work),
        undoes: None,
    }
}

impl ImportDialog {
    pub fn new(ctx: &Context, home: &AppDirs, path: PathBuf) -> Self {
        let preview = Preview::Hint(tr!("viewer-loading"));
        let mut dialog = Self { path, reading: None, source: None, matching: None, messages: Vec::new(), preview };
        dialog.read(ctx, home, None);
        dialog
    }

    pub fn title(&self) -> String {
        tr!("table-journal", name = file_name(&self.path))
    }

    fn read(&mut self, ctx: &Context, home: &AppDirs, sheet: Option<String>) {
        let (path, home) = (self.path.clone(), home.clone());
        self.reading = Some(Task::start(ctx, move |_| {
            match NewsFile::open(&path, None, &home).map_err(|error| error.to_string())? {
                Some(file) => Ok(Source::News(NewsImport::new(file))),
                None => {
                    Table::open(&path, sheet.as_deref()).map(|table| Source::Table(TableImport::new(table))).map_err(
                        |error| tr!("table-not-imported", cause = error.to_string(), path = path.display().to_string()),
                    )
                }
            }
        }));
    }

    pub fn show(&mut self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let mut changed = false;
        match Task::finished(&mut self.reading) {
            Some(Ok(source)) => (self.source, changed) = (Some(source), true),
            Some(Err(words)) => (self.source, self.preview) = (None, Preview::Refused(words)),
            None => {}
        }
        let mut sheet = None;
        changed |= match &mut self.source {
            Some(Source::Table(table)) => table.options(ui, &mut sheet),
            Some(Source::News(news)) => news.options(ui, context, actions),
            None => false,
        };
        if sheet.is_some() {
            (self.matching, self.preview) = (None, Preview::Hint(tr!("viewer-loading")));
            self.read(ui.ctx(), context.home, sheet);
        }
        if changed {
            let (files, path) = (context.library.files(), self.path.clone());
            self.preview = Preview::Hint(tr!("viewer-loading"));
            self.matching = self.source.as_ref().map(|source| match source {
                Source::Table(table) => table.start_matching(ui.ctx(), path, files),
                Source::News(news) => news.start_matching(ui.ctx(), files, context.library.selected()),
            });
        }
        if let Some(Matched { plan, messages, ambiguous_date }) = Task::finished(&mut self.matching) {
            self.messages = messages;
            ui.ctx().request_repaint();
            self.preview = match plan {
                Ok(plan) if plan.targets.is_empty() => Preview::Hint(tr!("import-no-picture")),
                Ok(plan) => Preview::of(ui.ctx(), context, plan),
                Err(_) if ambiguous_date.is_some() => Preview::Hint(tr!("import-answer-first")),
                Err(words) => Preview::Refused(words),
            };
            if let Some(Source::Table(table)) = &mut self.source {
                table.ambiguous_date = ambiguous_date.or(table.ambiguous_date.take());
            }
        }
        if !self.messages.is_empty() {
            if self.messages.len() > MOST_LINES {
                ui.weak(tr!("import-remarks", count = self.messages.len()));
            }
            super::messages(ui, "import", &self.messages, LINE * self.messages.len().min(MOST_LINES) as f32);
        }
        if let Some(approved) = self.preview.show(ui, context) {
            actions.push(Action::Desk(DeskAction::Start(approved)));
            ui.close();
        }
    }
}
