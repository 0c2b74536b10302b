//! Holds the parts of the window, and keeps them in step from frame to frame.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use eframe::egui::{Context, Event, FocusDirection, Ui, ViewportCommand};

use super::command::Scope;
use super::delivery::check::ProblemList;
use super::desk::DeferredEdits;
use super::dispatch::Action;
use super::drafting::Pending;
use super::input::{self, KeyQueue};
use super::keymap::Keymap;
use super::look::theme;
use super::sheet::Sheet;
use super::state::auto_saved::AutoSaved;
use super::state::batches::Batches;
use super::state::bulk_editor::BulkEditor;
use super::state::checking::Checking;
use super::state::drafts::Drafts;
use super::state::form_model::FormModel;
use super::state::images::Images;
use super::state::library::Library;
use super::state::notices::Notices;
use super::state::saving::Saving;
use super::state::speller::Speller;
use super::state::templates_and_codes::TemplatesAndCodes;
use super::state::vocabularies::LoadedVocabularies;
use super::views;
use super::views::dialogs::Dialogs;
use super::views::folders::FolderTree;
use super::views::inspector::{Inspector, Tab};
use super::views::viewer::Viewer;
use crate::container::FileKind;
use crate::editing::bulk_edit::OpenEdits;
use crate::i18n::{Language, tr};
use crate::store::drafts::Draft;
use crate::store::recents::Recents;
use crate::store::settings::{Settings, View};
use crate::store::{self, AppDirs, Persistent, StoreError};

/// What is read from disk before the window opens.
pub struct Startup {
    pub settings: Settings,
    recents: Recents,
    pads: OpenEdits,
    home: AppDirs,
    paths: Vec<PathBuf>,
    drafts: BTreeMap<PathBuf, Draft>,
    errors: Vec<StoreError>,
}

impl Startup {
    pub fn load(home: AppDirs, paths: Vec<PathBuf>) -> Self {
        let mut errors = Vec::new();
        let settings = Settings::load(&home).map_err(|error| errors.push(error)).unwrap_or_default();
        settings.language().choose();
        let drafts = store::drafts::load_all(&home, &mut errors);
        let recents = Recents::load(&home).map_err(|error| errors.push(error)).unwrap_or_default();
        let pads = OpenEdits::load(&home).map_err(|error| errors.push(error)).unwrap_or_default();
        Self { settings, recents, pads, home, paths, drafts, errors }
    }
}

pub struct App {
    pub library: Library,
    pub drafts: Drafts,
    pub saving: Saving,
    pub batches: Batches,
    pub group: BulkEditor,
    pub templates_and_codes: TemplatesAndCodes,
    pub speller: Speller,
    pub checking: Checking,
    pub problems: ProblemList,
    pub deferred_edits: DeferredEdits,
    pub images: Images,
    pub home: AppDirs,
    pub settings: AutoSaved<Settings>,
    pub recents: AutoSaved<Recents>,
    pub vocabulary_store: LoadedVocabularies,
    pub notices: Notices,
    pub current: Option<FormModel>,
    pub pending: Option<Pending>,
    pub inspector: Inspector,
    pub viewer: Viewer,
    pub sheet: Sheet,
    pub folders: FolderTree,
    pub dialogs: Dialogs,
    title: String,
}

impl App {
    pub fn new(ctx: &Context, startup: Startup) -> Self {
        theme::install(ctx);
        ctx.add_plugin(KeyQueue::default());
        ctx.add_plugin(super::look::bidi::ReadingOrder);
        ctx.add_plugin(super::look::focus::FocusKeeper);
        ctx.add_plugin(super::input_method::InputMethodKeeper::default());
        ctx.add_plugin(super::look::scroll_bars::ScrollBarNames);
        ctx.options_mut(|options| {
            options.zoom_with_keyboard = false;
            options.quit_shortcuts.clear();
        });
        let Startup { settings, recents, pads, home, mut paths, drafts, errors } = startup;
        if paths.is_empty() && settings.reopen_last_folder && settings.last_picture.is_some() {
            paths.extend(settings.recent_folders.first().map(|folder| folder.0.clone()));
        }
        let mut app = Self {
            library: Library::new(ctx),
            drafts: Drafts::new(ctx, home.clone(), drafts),
            saving: Saving::new(ctx, home.journal()),
            batches: Batches::new(ctx),
            group: BulkEditor::new(ctx, home.clone(), pads),
            templates_and_codes: TemplatesAndCodes::new(ctx),
            speller: Speller::new(ctx),
            checking: Checking::default(),
            problems: ProblemList::default(),
            deferred_edits: DeferredEdits::default(),
            images: Images::new(ctx, &home.cache),
            settings: AutoSaved::new(ctx, home.clone(), settings),
            recents: AutoSaved::new(ctx, home.clone(), recents),
            vocabulary_store: LoadedVocabularies::new(ctx, home.clone()),
            home,
            notices: Notices::default(),
            current: None,
            pending: None,
            inspector: Inspector::new(ctx),
            viewer: Viewer::default(),
            sheet: Sheet::default(),
            folders: FolderTree::new(ctx),
            dialogs: Dialogs::new(ctx),
            title: String::new(),
        };
        errors.into_iter().for_each(|error| app.notices.error(error));
        if !app.drafts.unsaved().is_empty() {
            app.notices.flash(tr!("drafts-restored", count = app.drafts.unsaved().len()));
        }
        if !paths.is_empty() {
            app.open(paths);
        }
        app
    }

    /// Takes in what the other threads have finished.
    fn collect(&mut self, ctx: &Context) {
        match self.library.take_opened(&self.drafts) {
            Some(Ok(())) => self.folder_opened(),
            Some(Err(error)) => match error.path().filter(|path| self.drafts.unsaved().contains(*path)) {
                // This is where the text of a draft whose picture is gone can be seen and given up.
                Some(picture) => drop(self.saving.failures.insert(picture.to_owned(), error)),
                None => self.notices.error(error),
            },
            None => {}
        }
        self.sync_folder(ctx);
        self.reordering(|app| {
            if app.library.take_arranged() && app.library.unarranged().is_none() {
                app.sheet.scroll_to_current_soon();
            }
        });
        self.library.take_read(|path| self.saving.is_saving(path)).iter().for_each(|photo| self.drafts.settle(photo));
        if ctx.input(|input| input.events.contains(&Event::WindowFocused(true))) {
            self.library.read_current_again();
        }
        self.images.collect();
        if self.saving.collect(&mut self.drafts, &mut self.library) && self.saving.saved > 0 {
            self.notices.flash(tr!("saved-count", count = self.saving.saved));
        }
        self.saving.errors.drain(..).for_each(|error| self.notices.error(error));
        // The first picture comes first.
        let is_waiting = |path| self.images.best(path).is_none() && self.images.error(path).is_none();
        let is_under_way = self.library.current_path().is_some_and(|path| !is_waiting(path));
        if is_under_way {
            self.library.begin_indexing();
        }
        if is_under_way || self.dialogs.is_open() || self.group.subject.is_some() {
            self.vocabulary_store.load();
            self.speller.begin(&self.home);
        }
        if self.vocabulary_store.collect() && !self.dialogs.shows_vocabularies() {
            let report = std::mem::take(&mut self.vocabulary_store.report);
            report.errors.into_iter().for_each(|error| self.notices.error(error));
            report.done.results.into_iter().for_each(|result| self.notices.flash(result));
        }
        if self.problems.is_open || !self.settings.delivery.profile.is_empty() || self.checking.profile().is_some() {
            self.checking.follow(ctx, &self.home, &self.settings.delivery.profile, &self.vocabulary_store.loaded);
        }
        self.collect_at_desk(ctx);
        self.resume_pending(ctx);
        self.keep_on_disk(ctx);
    }

    fn sync_folder(&mut self, ctx: &Context) {
        let shown = self.library.current_path().map(Path::to_owned);
        let news = self.library.take_changes(&self.drafts);
        if let Some(reached) = news.reached {
            self.notices.about_folder(reached.err().map(|error| tr!("folder-unreachable", error = error.to_string())));
        }
        // Our own saves leave the pixels as they are.
        let by_others: Vec<_> = news.changed.iter().filter(|path| !self.saving.take_own_change(path)).collect();
        by_others.iter().for_each(|path| self.images.decode_again(path));
        let is_picture = |path: &&PathBuf| FileKind::of(path).is_some_and(|kind| kind != FileKind::Sidecar);
        if by_others.iter().any(is_picture) && self.library.sort_and_filter().needs_index() {
            self.library.rearrange(&self.drafts, true);
        }
        if shown.as_deref() != self.library.current_path() {
            // The next keys were meant for the picture that went, not for its neighbour.
            ctx.memory_mut(|memory| memory.stop_text_input());
            self.inspector.form.lose_focus();
            self.picture_changed();
        }
    }

    fn keep_on_disk(&mut self, ctx: &Context) {
        let errors =
            [self.drafts.keep_on_disk(ctx), self.settings.keep(ctx), self.recents.keep(ctx), self.group.pads.keep(ctx)];
        if self.settings.language() != Language::current() {
            self.settings.language().choose();
            // Offers and the like were worded when they were worked out.
            self.current = None;
            self.refresh_current();
            ctx.request_repaint();
        }
        Keymap::follow(ctx, &self.settings.shortcuts);
        theme::follow(ctx, &self.settings);
        errors.into_iter().flatten().for_each(|error| self.notices.error(error));
    }

    pub fn refresh_current(&mut self) {
        self.current =
            self.library.current().map(|photo| FormModel::refreshed(self.current.take(), photo, &self.drafts));
        self.group.refresh(&self.library, &self.drafts, self.batches.is_busy());
        if self.group.subject.is_some() && matches!(self.inspector.tab, Tab::Regions | Tab::File) {
            self.inspector.show_tab(Tab::Caption);
        }
    }

    /// What the forms show.
    pub fn subject(&self) -> Option<&FormModel> {
        self.group.subject.as_ref().or(self.current.as_ref())
    }

    fn take_keys(&mut self, ctx: &Context) {
        let (mut actions, edits_regions) =
            (Vec::new(), self.inspector.tab == Tab::Regions && self.settings.regions_shown);
        while edits_regions
            && self.current.as_ref().is_some_and(|current| self.inspector.regions.take_key(ctx, current, &mut actions))
        {
            actions.drain(..).for_each(|action| self.act(ctx, action));
        }
        // As in a spreadsheet, letters are the cell's, and so are no commands here.
        let has_cell =
            !self.shows_forms() && self.library.count() > 0 && self.sheet.table.property(&self.settings).is_some();
        if has_cell && !self.sheet.table.is_editing && input::hold_back_typing(ctx) {
            self.activate();
            self.refresh_current();
        }
        let scope = if self.settings.sheet.view == View::Picture { Scope::Picture } else { Scope::Sheet };
        for command in input::take_commands(ctx, scope) {
            ctx.memory_mut(|memory| memory.move_focus(FocusDirection::None));
            self.act(ctx, Action::Run(command));
        }
    }

    fn sync_window(&mut self, ctx: &Context) {
        let layout = &mut self.settings.layout;
        layout.maximized = ctx.input(|input| input.viewport().maximized).unwrap_or(false);
        if !layout.maximized {
            layout.window = (ctx.viewport_rect().size() * ctx.zoom_factor()).round().into();
        }
        let title = match self.library.current_path() {
            Some(path) => {
                let mark = if self.drafts.unsaved().contains(path) { "• " } else { "" };
                format!("{mark}{}", tr!("window-title", name = views::file_name(path)))
            }
            None => tr!("app-name"),
        };
        if title != self.title {
            self.title.clone_from(&title);
            ctx.send_viewport_cmd(ViewportCommand::Title(title));
        }
    }
}

impl eframe::App for App {
    /// This runs while the window is hidden too, so drafts reach the disk and saves finish.
    fn logic(&mut self, ctx: &Context, _: &mut eframe::Frame) {
        self.collect(ctx);
        #[cfg(target_os = "macos")]
        super::macos::follow(self, ctx);
        if ctx.input(|input| input.viewport().close_requested()) && !self.may_close() {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
            ctx.request_repaint();
        }
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let ctx = ui.ctx().clone();
        self.refresh_current();
        if !self.dialogs.is_open() {
            self.take_keys(&ctx);
        }
        let mut actions = Vec::new();
        let wanted_sizes = self.draw(ui, &mut actions);
        if !actions.is_empty() {
            ctx.request_repaint();
        }
        // What was typed in this frame belongs to the picture that was shown, whatever else was clicked.
        actions.sort_by_key(|action| !matches!(action, Action::Edit { .. } | Action::Pick(..)));
        actions.into_iter().for_each(|action| self.act(&ctx, action));

        let visible = self.sheet.visible();
        self.library.read_ahead(visible.clone(), self.deferred_edits.awaited());
        let nearby: Vec<_> = self.library.nearby().collect();
        self.images.decode_ahead(&nearby, &self.library.range(visible).collect::<Vec<_>>(), wanted_sizes);
        self.speller.read_wanted();
        let is_loading = self.library.is_loading() || self.dialogs.is_handing_back() || self.is_desk_waiting();
        if ctx.with_plugin(|queue: &mut KeyQueue| std::mem::replace(&mut queue.is_loading, is_loading))
            != Some(is_loading)
        {
            ctx.request_repaint();
        }
        self.sync_window(&ctx);
        self.keep_on_disk(&ctx);
    }
}
