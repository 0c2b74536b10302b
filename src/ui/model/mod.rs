//! What the window knows, and the types in which its parts ask for things. Nothing here knows a feature.

pub mod action;
pub mod auto_saved;
pub mod bulk_editor;
pub mod carets;
mod change_log;
pub mod checking;
pub mod command;
pub mod deferred_edits;
pub mod dialog;
pub mod drafts;
pub mod editing_command;
pub mod form_model;
pub mod history;
pub mod images;
pub mod input;
pub mod jobs;
pub mod keymap;
pub mod mentions;
pub mod notices;
pub mod region_command;
pub mod saving;
pub mod speller;
pub mod stray_text;
pub mod tab;
pub mod templates_and_codes;
pub mod view_context;
pub mod vocabularies;

use std::collections::VecDeque;

use action::Action;
use auto_saved::AutoSaved;
use bulk_editor::BulkEditor;
use carets::KnownCarets;
use change_log::ChangeLog;
use checking::Checking;
use deferred_edits::DeferredEdits;
use dialog::Dialog;
use drafts::Drafts;
use eframe::egui::Context;
use form_model::FormModel;
use images::Images;
use jobs::Jobs;
use mentions::Mentions;
use notices::Notices;
use saving::Saving;
use speller::Speller;
use stray_text::StrayText;
use templates_and_codes::TemplatesAndCodes;
use vocabularies::LoadedVocabularies;

use crate::background::Waker;
use crate::drafts::{Restored, Session};
use crate::editing::bulk_edit::BulkEdit;
use crate::editing::selection_summary::SelectionSummary;
use crate::editing::template::Template;
use crate::i18n::tr;
use crate::jobs::Environment;
use crate::library::listing::ScanOptions;
use crate::library::{Library, Target};
use crate::metadata::FieldPath;
use crate::settings::Settings;
use crate::settings::recents::Recents;
use crate::store::{AppDirs, Persistent, StoreError};

/// More savers would finish a job sooner, but would make frames late.
const SAVERS: usize = 4;

/// What is read from disk before the window opens.
pub struct Startup {
    pub settings: Settings,
    home: AppDirs,
    recents: Recents,
    session: Session,
    restored: Restored,
    errors: Vec<StoreError>,
}

pub struct Model {
    pub waker: Waker,
    pub home: AppDirs,
    pub library: Library,
    pub change_log: ChangeLog,
    pub images: Images,
    pub drafts: Drafts,
    pub saving: Saving,
    pub jobs: Jobs,
    pub bulk_editor: BulkEditor,
    pub deferred_edits: DeferredEdits,
    pub stray_text: StrayText,
    pub templates_and_codes: TemplatesAndCodes,
    pub carets: KnownCarets,
    pub mentions: Mentions,
    pub speller: Speller,
    pub checking: Checking,
    pub vocabularies: LoadedVocabularies,
    pub settings: AutoSaved<Settings>,
    pub recents: AutoSaved<Recents>,
    pub notices: Notices,
    /// The current picture as the forms show it.
    pub current: Option<FormModel>,
    /// What Copy metadata took.
    pub copied: Option<Template>,
    /// What a feature asks of the other parts of the window. It is carried out right after the action that asked.
    pub requests: VecDeque<Action>,
}

impl Startup {
    pub fn load(home: AppDirs) -> Self {
        let mut errors = Vec::new();
        let settings = Settings::load(&home).map_err(|error| errors.push(error)).unwrap_or_default();
        settings.language().choose();
        let recents = Recents::load(&home).map_err(|error| errors.push(error)).unwrap_or_default();
        let (session, restored) = Session::start(&home, &mut errors);
        Self { settings, home, recents, session, restored, errors }
    }
}

impl Model {
    pub fn new(ctx: &Context, startup: Startup) -> Self {
        let Startup { settings, home, recents, session, restored, errors } = startup;
        let repainted = ctx.clone();
        let waker = Waker::new(move || repainted.request_repaint());
        let mut model = Self {
            library: Library::new(&waker),
            change_log: ChangeLog::default(),
            images: Images::new(ctx, &waker, &home.cache),
            drafts: Drafts::new(&waker, session, restored),
            saving: Saving::new(&waker, home.journal()),
            jobs: Jobs::new(&waker, home.clone()),
            bulk_editor: BulkEditor::default(),
            deferred_edits: DeferredEdits::default(),
            stray_text: StrayText::default(),
            templates_and_codes: TemplatesAndCodes::new(&waker),
            carets: KnownCarets::new(&waker, home.clone()),
            mentions: Mentions::default(),
            speller: Speller::new(&waker),
            checking: Checking::default(),
            vocabularies: LoadedVocabularies::new(&waker, home.clone()),
            settings: AutoSaved::new(&waker, home.clone(), settings),
            recents: AutoSaved::new(&waker, home.clone(), recents),
            notices: Notices::default(),
            current: None,
            copied: None,
            requests: VecDeque::new(),
            waker,
            home,
        };
        for error in errors {
            model.notices.error(error);
        }
        if !model.drafts.unsaved().is_empty() {
            model.notices.flash(tr!("drafts-restored", count = model.drafts.unsaved().len()));
        }
        model
    }

    pub fn request(&mut self, action: Action) {
        self.requests.push_back(action);
    }

    pub fn open_dialog(&mut self, dialog: impl Dialog) {
        self.request(Action::open(dialog));
    }

    /// Brings what the forms show up to date.
    pub fn refresh_forms(&mut self) {
        let loaded = &self.templates_and_codes;
        self.drafts.sync_variables(&loaded.rosters.codes, &self.settings.captioning.sequence, loaded.camera());
        let old = self.current.take();
        self.current = self.library.current().map(|photo| FormModel::refreshed(old, photo, &self.drafts));
        self.bulk_editor.refresh(&self.waker, &self.library, &mut self.drafts, self.jobs.is_busy());
    }

    /// Changes the open template, or else the selection's draft.
    pub fn change_bulk_edit(
        &mut self,
        typed: Option<FieldPath>,
        change: impl FnOnce(&mut BulkEdit, &SelectionSummary),
    ) {
        self.bulk_editor.change(&self.library, &mut self.drafts, typed, change);
    }

    /// Returns what the forms show: a template, the selection or the current picture.
    pub fn subject(&self) -> Option<&FormModel> {
        self.bulk_editor.subject.as_ref().or(self.current.as_ref())
    }

    pub fn selected_targets(&self) -> Vec<Target> {
        Target::all(&self.library.files(), &self.library.order.selected())
    }

    /// Returns the selected pictures, or else all that are on show.
    pub fn targets(&self, all_shown: bool) -> Vec<Target> {
        if all_shown { Target::all(&self.library.files(), self.library.order.ids()) } else { self.selected_targets() }
    }

    pub fn scan_options(&self) -> ScanOptions {
        let subfolders = self.settings.sheet.with_subfolders;
        let pairs = self.settings.pair_raws;
        ScanOptions { subfolders, pairs, unpaired: self.drafts.unsaved().clone() }
    }

    pub fn job_environment(&self) -> Environment {
        let vocabularies = self.vocabularies.for_jobs();
        Environment::new(self.home.clone(), self.settings.save_options(), SAVERS, vocabularies)
    }

    pub fn is_writing(&self) -> bool {
        self.saving.remaining() > 0 || self.jobs.is_busy()
    }

    pub fn has_unsaved_work(&self) -> bool {
        !self.drafts.unsaved().is_empty() || self.is_writing()
    }

    /// Whether the forms are about to change, so that typing must wait to come after that.
    pub fn holds_up_typing(&self) -> bool {
        self.library.is_loading()
            || !self.deferred_edits.is_empty()
            || self.bulk_editor.is_soon_counted(&self.library)
            || self.library.current_path().is_some_and(|picture| self.drafts.needs_camera_of(picture))
    }
}
