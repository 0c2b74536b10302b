//! Asking for a file or folder: by the system's dialog, or by typing where the desktop has none.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use eframe::egui::{Id, Key, Ui};
use rfd::FileDialog;

use crate::background::{Queue, Waker};
use crate::editing::templates;
use crate::i18n::tr;
use crate::settings::Settings;
use crate::ui::model::action::{Action, FilePurpose, FileRequest};
use crate::ui::model::dialog::Dialog;
use crate::ui::model::view_context::ViewContext;
use crate::ui::model::vocabularies::VocabularyRequest;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

/// Nobody cancels a dialog this fast: an answer so soon means that the system has none to show.
const NO_DIALOG: Duration = Duration::from_millis(500);

enum Answer {
    Paths(Vec<PathBuf>),
    Cancelled,
    NoDialog,
}

/// A path as people type or paste it: perhaps in quotation marks, or from `~`.
pub fn typed_path(text: &str) -> PathBuf {
    let text = text.trim().trim_matches(['"', '\'']);
    text.strip_prefix("~/").zip(std::env::home_dir()).map_or_else(|| text.into(), |(rest, home)| home.join(rest))
}

impl FileRequest {
    fn title(&self) -> String {
        match self {
            Self::Folder(_) => tr!("open-folder-title"),
            Self::Import => tr!("vocabularies-import-title"),
            Self::Export(..) => tr!("vocabularies-export-title"),
            Self::Files(FilePurpose::Templates) => tr!("templates-add-title"),
            Self::Files(FilePurpose::TemplatesFolder) => tr!("templates-folder-title"),
            Self::Files(FilePurpose::Profile) => tr!("check-file-title"),
            Self::Files(FilePurpose::Import) => tr!("import-choose"),
            Self::Files(FilePurpose::ExportFolder) => tr!("export-choose"),
            Self::Files(FilePurpose::Codes) => tr!("codes-add-title"),
            Self::Files(FilePurpose::Dictionary) => tr!("spelling-add-title"),
        }
    }

    /// Waits for the user, so it is never called on the drawing thread.
    fn ask(&self) -> Answer {
        let began = Instant::now();
        let dialog = FileDialog::new().set_title(self.title());
        let paths = match self {
            Self::Folder(start) => {
                start.iter().fold(dialog, FileDialog::set_directory).pick_folder().map(|folder| vec![folder])
            }
            Self::Files(FilePurpose::TemplatesFolder | FilePurpose::ExportFolder) => {
                dialog.pick_folder().map(|folder| vec![folder])
            }
            Self::Files(FilePurpose::Profile | FilePurpose::Import) => dialog.pick_file().map(|file| vec![file]),
            Self::Files(FilePurpose::Templates) => {
                dialog.add_filter(tr!("templates-title"), &templates::EXTENSIONS).pick_files()
            }
            Self::Import | Self::Files(_) => dialog.pick_files(),
            Self::Export(vocabulary, _) => dialog
                .set_file_name(format!("{}.txt", vocabulary.scheme.short_name()))
                .save_file()
                .map(|file| vec![file]),
        };
        paths.map_or(if began.elapsed() < NO_DIALOG { Answer::NoDialog } else { Answer::Cancelled }, Answer::Paths)
    }

    /// `may_replace` is whether a dialog has asked about an existing file.
    fn action(&self, mut paths: Vec<PathBuf>, may_replace: bool) -> Option<Action> {
        Some(match self {
            Self::Folder(_) => Action::Open(paths),
            Self::Files(wanted) => Action::Chosen(*wanted, paths),
            Self::Import => Action::Vocabulary(VocabularyRequest::Import(paths)),
            Self::Export(vocabulary, language) => Action::Vocabulary(VocabularyRequest::Export {
                vocabulary: Arc::clone(vocabulary),
                language: language.clone(),
                file: paths.pop()?,
                may_replace,
            }),
        })
    }
}

/// Asks one question at a time, on a thread of its own.
pub struct FileChooser {
    queue: Queue<(FileRequest, Answer)>,
}

/// This stands in for the system's dialog where the desktop has none.
struct TypePathDialog {
    request: FileRequest,
    text: String,
}

impl FileChooser {
    pub fn new(waker: &Waker) -> Self {
        Self { queue: Queue::detached(waker) }
    }

    pub fn choose(&mut self, request: FileRequest) {
        if !self.queue.is_busy() {
            self.queue.submit(move || (request.clone(), request.ask()));
        }
    }

    pub fn take_answer(&mut self) -> Option<Action> {
        match self.queue.finished().pop()? {
            (request, Answer::Paths(paths)) => request.action(paths, true),
            (request, Answer::NoDialog) => Some(Action::open(TypePathDialog { request, text: String::new() })),
            (_, Answer::Cancelled) => None,
        }
    }
}

impl Dialog for TypePathDialog {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(self.request.title())
    }

    fn returns_to_previous(&self) -> bool {
        true
    }

    fn show(&mut self, ui: &mut Ui, _: &ViewContext, _: &mut Settings, actions: &mut Vec<Action>) {
        ui.label(tr!("path-no-dialog"));
        let input =
            widgets::text_input(ui, Id::unique("typed path"), &mut self.text, &tr!("path-hint"), Some(Icon::Folder));
        let entered = input.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if ui.memory(|memory| memory.focused().is_none()) {
            input.request_focus();
        }
        let has_path = !self.text.trim().is_empty();
        let button = ui.add_enabled_ui(has_path, |ui| widgets::primary_button(ui, &tr!("path-ok"))).inner;
        if has_path && (button.clicked() || entered) {
            actions.extend(self.request.action(vec![typed_path(&self.text)], false));
            ui.close();
        }
    }
}
