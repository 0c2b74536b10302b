//! What the views and the keys ask for.

use std::path::PathBuf;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::command::Command;
use super::dialog::Dialog;
use super::mentions::Mention;
use super::speller::Misspelling;
use super::vocabularies::{Term, VocabularyRequest};
use crate::editing::template::Mode;
use crate::jobs::Submission;
use crate::library::order::Pick;
use crate::library::sort_and_filter::SortAndFilter;
use crate::metadata::{Edit, FieldPath, Value};
use crate::photo::{Origin, SaveOptions};
use crate::standard::Prop;
use crate::vocab::Vocabulary;

/// What a view or a feature asks for. Views change nothing but their own state.
pub enum Action {
    Run(Command),
    /// An edit of what the forms show. `typed` is the field, where the edit is a keystroke in one.
    Edit {
        edit: Edit,
        typed: Option<FieldPath>,
    },
    /// A roster's code has been used in the caption. The edit that holds its text comes next.
    Mention(Mention),
    Draft(DraftAction),
    Editing(EditingAction),
    Job(JobAction),
    OpenDialog(Box<dyn Dialog>),
    ShowPreferences(PreferencesPage),
    /// A few words for the status bar.
    Flash(String),
    DismissNotice(String),
    DismissEndOfList,

    Open(Vec<PathBuf>),
    Select(usize, Pick),
    /// Selects the pictures of the selection's draft that has this id.
    SelectDraft(u64),
    Arrange(SortAndFilter),
    ShowPicture(PathBuf),
    /// Puts the caret at the end of a field, and shows whatever view and tab that takes.
    Focus(FieldPath),
    /// Values have changed under the form, which must forget its half-typed items and open lists.
    ResetForm,
    /// An undo or a redo has changed values. It may have been of typing in this field.
    HistoryMoved(Option<FieldPath>),
    /// A template is now in the forms. A new one needs a name first.
    TemplateOpened {
        is_new: bool,
    },

    Choose(FileRequest),
    Chosen(FilePurpose, Vec<PathBuf>),
    RememberName(String),
    OpenPicker(FieldPath),
    Pick(FieldPath, Term),
    ToggleFavourite(String),
    Vocabulary(VocabularyRequest),
    CancelDownload,
    Quit(Quitting),
}

impl Action {
    pub fn open(dialog: impl Dialog) -> Self {
        Self::OpenDialog(Box::new(dialog))
    }
}

pub enum DraftAction {
    /// Saves one picture's own draft again, after a failure.
    Save(PathBuf, SaveOptions),
    /// Saves every unsaved edit of these pictures.
    SavePictures(Vec<PathBuf>),
    /// Shows what the selection's draft would do, before it is saved.
    PreviewSelection,
    CancelSaving,
    /// Takes the chosen side of each of these conflicts in the current picture.
    ResolveConflicts(Vec<(Prop, Value)>),
    /// Answers one of the clashes that stopped a picture's save.
    ResolveClash(PathBuf, Prop, Keep),
    /// Rewrites the current picture's legacy text as it reads in this character set.
    ConvertFrom(&'static Encoding),
    DismissFailure(PathBuf),
    Discard(PathBuf),
    /// Gives up the open template, or else the selection's draft, in a way that Undo can take back.
    DiscardBulkEdit,
    UseDisplaced(u64),
    DiscardDisplaced(u64),
    UseStrayText(PathBuf),
    DiscardStrayText(PathBuf),
}

pub enum JobAction {
    /// `continues` is the report whose remainder the job is.
    Start {
        submission: Box<Submission>,
        continues: Option<u64>,
    },
    Cancel,
    Retry(u64),
    DismissReport(u64),
}

pub enum EditingAction {
    SetMode(Prop, Option<Mode>),
    AddToAll(Prop, Value),
    ExpandsVariables(bool),
    NameTemplate(String),
    EditTemplate(String),
    RemoveTemplate(PathBuf),
    /// Keeps stationery as a template of our own, with these of its unconfirmed fields.
    ConfirmStationery(PathBuf, Vec<Prop>),
    /// Applies a template to the selection, which for one picture makes a draft.
    ApplyTemplate(String),
    ResolveSelection(Option<Origin>),
    Suggest(Misspelling),
    KnowWord(String, bool),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    Mine,
    Theirs,
    /// A list keeps my items, and gains what they added.
    Both,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quitting {
    Save,
    KeepDrafts,
    Discard,
}

#[derive(Clone)]
pub enum FileRequest {
    /// The dialog starts in this folder.
    Folder(Option<PathBuf>),
    Import,
    /// The names are exported in this language.
    Export(Arc<Vocabulary>, String),
    Files(FilePurpose),
}

/// What a file or folder is chosen for.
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

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PreferencesPage {
    General,
    CaptionFields,
    Codes,
    Spelling,
    Sender,
    Shortcuts,
}
