//! Asking for a file or folder: by the system's dialog, or by typing where the desktop has none.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use eframe::egui::{Id, Key, Ui};
use rfd::FileDialog;

use crate::i18n::tr;
use crate::ui::desk::DeskAction;
use crate::ui::dispatch::Action;
use crate::ui::look::icons::Icon;
use crate::ui::look::widgets;
use crate::ui::state::vocabularies::Job;
use crate::vocab::Vocabulary;

/// Nobody cancels a dialog this fast: an answer so soon means that the system has none to show.
const NO_DIALOG: Duration = Duration::from_millis(500);

#[derive(Clone)]
pub enum Choice {
    /// With the folder to start in.
    Folder(Option<PathBuf>),
    Import,
    /// With the language of the names.
    Export(Arc<Vocabulary>, String),
    Files(FilePurpose),
}

/// What the desk's tools ask for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FilePurpose {
    Templates,
    TemplatesFolder,
    Codes,
    Dictionary,
    Profile,
    Import,
    ExportFolder,
}

pub enum Answer {
    Paths(Vec<PathBuf>),
    Cancelled,
    NoDialog,
}

/// A path as people type or paste it: perhaps in quotation marks, or from `~`.
pub fn typed_path(text: &str) -> PathBuf {
    let text = text.trim().trim_matches(['"', '\'']);
    text.strip_prefix("~/").zip(std::env::home_dir()).map_or_else(|| text.into(), |(rest, home)| home.join(rest))
}

impl Choice {
    pub fn title(&self) -> String {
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
    pub fn ask(&self) -> Answer {
        let (began, dialog) = (Instant::now(), FileDialog::new().set_title(self.title()));
        let paths = match self {
            Self::Folder(start) => {
                start.iter().fold(dialog, FileDialog::set_directory).pick_folder().map(|folder| vec![folder])
            }
            Self::Files(FilePurpose::TemplatesFolder | FilePurpose::ExportFolder) => {
                dialog.pick_folder().map(|folder| vec![folder])
            }
            Self::Files(FilePurpose::Profile | FilePurpose::Import) => dialog.pick_file().map(|file| vec![file]),
            Self::Import | Self::Files(_) => dialog.pick_files(),
            Self::Export(vocabulary, _) => dialog
                .set_file_name(format!("{}.txt", vocabulary.scheme.short_name()))
                .save_file()
                .map(|file| vec![file]),
        };
        paths.map_or(if began.elapsed() < NO_DIALOG { Answer::NoDialog } else { Answer::Cancelled }, Answer::Paths)
    }

    /// `may_replace` is whether a dialog has asked about an existing file.
    pub fn action(&self, mut paths: Vec<PathBuf>, may_replace: bool) -> Option<Action> {
        Some(match self {
            Self::Folder(_) => Action::Open(paths),
            Self::Files(wanted) => Action::Desk(DeskAction::Chosen(*wanted, paths)),
            Self::Import => Action::Vocabulary(Job::Import(paths)),
            Self::Export(vocabulary, language) => Action::Vocabulary(Job::Export {
                vocabulary: Arc::clone(vocabulary),
                language: language.clone(),
                file: paths.pop()?,
                may_replace,
            }),
        })
    }

    pub fn type_path(&self, ui: &mut Ui, text: &mut String, actions: &mut Vec<Action>) {
        ui.label(tr!("path-no-dialog"));
        let input = widgets::text_input(ui, Id::unique("typed path"), text, &tr!("path-hint"), Some(Icon::Folder));
        let entered = input.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if ui.memory(|memory| memory.focused().is_none()) {
            input.request_focus();
        }
        let path = text.trim();
        if (ui.add_enabled_ui(!path.is_empty(), |ui| widgets::primary_button(ui, &tr!("path-ok"))).inner.clicked()
            || entered)
            && !path.is_empty()
        {
            actions.extend(self.action(vec![typed_path(path)], false));
            ui.close();
        }
    }
}
