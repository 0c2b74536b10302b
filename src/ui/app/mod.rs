//! The one part that knows every feature. It holds them, and keeps them in step from frame to frame.

mod actions;
mod background;
mod commands;
mod dialogs;
pub mod icon;
mod keys;
mod layout;
#[cfg(target_os = "macos")]
pub mod macos;
mod navigation;
mod quitting;

use std::path::PathBuf;
use std::time::Instant;

use dialogs::Dialogs;
use eframe::egui::{Context, Ui, ViewportCommand};
use keys::RunStart;
use quitting::Closing;

use crate::i18n::tr;
use crate::library::file_name;
use crate::metadata::FieldPath;
use crate::ui::features::delivery::check::ProblemList;
use crate::ui::features::file_choice::FileChooser;
use crate::ui::features::folders::FolderTree;
use crate::ui::features::inspector::Inspector;
use crate::ui::features::sheet::Sheet;
use crate::ui::features::viewer::Viewer;
use crate::ui::model::action::Action;
use crate::ui::model::images::WantedSizes;
use crate::ui::model::input::KeyQueue;
use crate::ui::model::tab::Tab;
use crate::ui::model::{Model, Startup};
use crate::ui::{theme, widgets};

pub struct App {
    pub model: Model,
    pub inspector: Inspector,
    pub viewer: Viewer,
    pub sheet: Sheet,
    pub folders: FolderTree,
    pub problems: ProblemList,
    pub dialogs: Dialogs,
    file_chooser: FileChooser,
    closing: Option<Closing>,
    run_start: Option<RunStart>,
    /// The field that had the keyboard when the mouse button last went down.
    field_before_click: Option<FieldPath>,
    /// The field in which typing on the current picture began.
    first_typed_field: Option<FieldPath>,
    /// The selection's draft whose pictures are to be selected once their folder is open.
    draft_to_select: Option<u64>,
    /// When the pictures that are still arriving were last tried.
    arrivals_tried: Instant,
    title: String,
}

impl App {
    pub fn new(ctx: &Context, startup: Startup, mut paths: Vec<PathBuf>) -> Self {
        theme::install(ctx);
        ctx.add_plugin(KeyQueue::default());
        ctx.add_plugin(widgets::bidi::ReadingOrder);
        ctx.add_plugin(widgets::focus::FocusKeeper);
        ctx.add_plugin(widgets::input_method::InputMethodKeeper::default());
        ctx.add_plugin(widgets::scroll_bars::ScrollBarNames);
        ctx.options_mut(|options| {
            options.zoom_with_keyboard = false;
            options.quit_shortcuts.clear();
        });
        let model = Model::new(ctx, startup);
        if paths.is_empty() && model.settings.reopen_last_folder && model.settings.last_picture.is_some() {
            paths.extend(model.settings.recent_folders.first().map(|folder| folder.0.clone()));
        }
        let mut app = Self {
            inspector: Inspector::new(&model.waker),
            viewer: Viewer::default(),
            sheet: Sheet::default(),
            folders: FolderTree::new(&model.waker),
            problems: ProblemList::default(),
            dialogs: Dialogs::default(),
            file_chooser: FileChooser::new(&model.waker),
            closing: None,
            run_start: None,
            field_before_click: None,
            first_typed_field: None,
            draft_to_select: None,
            arrivals_tried: Instant::now(),
            title: String::new(),
            model,
        };
        if !paths.is_empty() {
            app.open(paths);
        }
        app
    }

    pub fn refresh_forms(&mut self) {
        self.model.refresh_forms();
        if self.model.bulk_editor.subject.is_some() && matches!(self.inspector.tab, Tab::Regions | Tab::File) {
            self.inspector.show_tab(Tab::Caption);
        }
    }

    fn read_ahead(&mut self, wanted_sizes: WantedSizes) {
        let Model { library, images, deferred_edits, speller, .. } = &mut self.model;
        let visible = self.sheet.visible();
        library.read_ahead(visible.clone(), deferred_edits.awaited());
        let nearby: Vec<_> = library.nearby().collect();
        images.decode_ahead(&nearby, &library.range(visible).collect::<Vec<_>>(), wanted_sizes);
        speller.read_wanted();
    }

    fn sync_window(&mut self, ctx: &Context) {
        let layout = &mut self.model.settings.layout;
        layout.maximized = ctx.input(|input| input.viewport().maximized).unwrap_or(false);
        if !layout.maximized {
            layout.window = (ctx.viewport_rect().size() * ctx.zoom_factor()).round().into();
        }
        let title = match self.model.library.current_path() {
            Some(path) => {
                let mark = if self.model.drafts.unsaved().contains(path) { "• " } else { "" };
                format!("{mark}{}", tr!("window-title", name = file_name(path)))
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
        macos::sync(self, ctx);
        self.continue_closing(ctx);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let ctx = ui.ctx().clone();
        self.refresh_forms();
        if ctx.input(|input| input.pointer.any_pressed()) {
            self.field_before_click = self.inspector.form.focused().cloned();
        }
        if !self.dialogs.is_open() {
            self.take_keys(&ctx);
        }
        let mut actions = Vec::new();
        let wanted_sizes = self.draw(ui, &mut actions);
        if !actions.is_empty() {
            ctx.request_repaint();
        }
        // What was typed in this frame belongs to the picture that was shown, whatever else was clicked.
        actions.sort_by_key(|action| !matches!(action, Action::Edit { .. } | Action::Mention(_) | Action::Pick(..)));
        for action in actions {
            self.act(&ctx, action);
        }
        self.read_ahead(wanted_sizes);
        self.sync_key_queue(&ctx);
        self.sync_window(&ctx);
        self.keep_on_disk(&ctx);
    }
}
