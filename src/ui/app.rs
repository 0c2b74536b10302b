//! Holds the parts of the window, and lays them out.

use std::collections::BTreeMap;
use std::path::PathBuf;

use eframe::egui::{CentralPanel, Context, Event, FocusDirection, Frame, Margin, Panel, Ui, ViewportCommand};

use super::command::Command;
use super::dispatch::{Action, Pending};
use super::input::{self, KeyQueue};
use super::look::theme::{self, PADDING, palette};
use super::state::current::Current;
use super::state::drafts::Drafts;
use super::state::images::{Demand, Images};
use super::state::kept::OnDisk;
use super::state::library::Library;
use super::state::notices::Notices;
use super::state::saving::Saving;
use super::state::vocabularies::VocabularyShelf;
use super::views::dialogs::Dialogs;
use super::views::filmstrip::Filmstrip;
use super::views::inspector::{Inspector, Tab};
use super::views::viewer::Viewer;
use super::views::{self, Scene};
use crate::i18n::tr;
use crate::store::drafts::Draft;
use crate::store::settings::Settings;
use crate::store::usage::Usage;
use crate::store::{self, Home, Kept, StoreError};

/// What is read from disk before the window opens.
pub struct Startup {
    pub settings: Settings,
    usage: Usage,
    home: Home,
    paths: Vec<PathBuf>,
    drafts: BTreeMap<PathBuf, Draft>,
    errors: Vec<StoreError>,
}

impl Startup {
    pub fn load(home: Home, paths: Vec<PathBuf>) -> Self {
        let mut errors = Vec::new();
        let settings = Settings::load(&home).map_err(|error| errors.push(error)).unwrap_or_default();
        let drafts = store::drafts::load_all(&home, &mut errors);
        let usage = Usage::load(&home).map_err(|error| errors.push(error)).unwrap_or_default();
        Self { settings, usage, home, paths, drafts, errors }
    }
}

pub struct App {
    pub library: Library,
    pub drafts: Drafts,
    pub saving: Saving,
    pub images: Images,
    pub home: Home,
    pub settings: OnDisk<Settings>,
    pub usage: OnDisk<Usage>,
    pub shelf: VocabularyShelf,
    pub notices: Notices,
    pub current: Option<Current>,
    pub pending: Option<Pending>,
    pub inspector: Inspector,
    pub viewer: Viewer,
    pub filmstrip: Filmstrip,
    pub dialogs: Dialogs,
    title: String,
}

impl App {
    pub fn new(ctx: &Context, startup: Startup) -> Self {
        theme::install(ctx);
        ctx.add_plugin(KeyQueue::default());
        ctx.options_mut(|options| {
            options.zoom_with_keyboard = false;
            options.quit_shortcuts.clear();
        });
        let Startup { settings, usage, home, mut paths, drafts, errors } = startup;
        if paths.is_empty() && settings.reopen_last_folder && settings.last_picture.is_some() {
            paths.extend(settings.recent_folders.first().map(|folder| folder.0.clone()));
        }
        let mut app = Self {
            library: Library::new(ctx),
            drafts: Drafts::new(ctx, home.clone(), drafts),
            saving: Saving::new(ctx, home.journal()),
            images: Images::new(ctx),
            settings: OnDisk::new(ctx, home.clone(), settings),
            usage: OnDisk::new(ctx, home.clone(), usage),
            shelf: VocabularyShelf::new(ctx, home.clone()),
            home,
            notices: Notices::default(),
            current: None,
            pending: None,
            inspector: Inspector::new(ctx),
            viewer: Viewer::default(),
            filmstrip: Filmstrip::default(),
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
        match self.library.take_opened() {
            Some(Ok(())) => self.folder_opened(),
            Some(Err(error)) => match error.path().filter(|path| self.drafts.unsaved().contains(*path)) {
                // This is where the text of a draft whose picture is gone can be seen and given up.
                Some(picture) => drop(self.saving.failures.insert(picture.to_owned(), error)),
                None => self.notices.error(error),
            },
            None => {}
        }
        self.follow_folder(ctx);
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
        if self.dialogs.shows_vocabularies() || self.library.current_path().is_some_and(|path| !is_waiting(path)) {
            self.shelf.load();
        }
        if self.shelf.collect() && !self.dialogs.shows_vocabularies() {
            let report = std::mem::take(&mut self.shelf.report);
            report.errors.into_iter().for_each(|error| self.notices.error(error));
            report.done.results.into_iter().for_each(|result| self.notices.flash(result));
        }
        self.resume_pending(ctx);
        self.keep_on_disk(ctx);
    }

    fn follow_folder(&mut self, ctx: &Context) {
        let news = self.library.take_news(|path| self.drafts.unsaved().contains(path));
        if let Some(reached) = news.reached {
            self.notices.about_folder(reached.err().map(|error| tr!("folder-unreachable", error = error.to_string())));
        }
        // Our own saves leave the pixels as they are.
        let by_others = news.changed.iter().filter(|path| !self.saving.take_own_change(path));
        by_others.for_each(|path| self.images.decode_again(path));
        if news.current_is_gone {
            // The next keys were meant for the picture that went, not for its neighbour.
            ctx.memory_mut(|memory| memory.stop_text_input());
            self.inspector.form.lose_focus();
            self.picture_changed();
        }
    }

    fn keep_on_disk(&mut self, ctx: &Context) {
        let errors = [self.drafts.keep_on_disk(ctx), self.settings.keep(ctx), self.usage.keep(ctx)];
        theme::follow(ctx, &self.settings);
        errors.into_iter().flatten().for_each(|error| self.notices.error(error));
    }

    pub fn refresh_current(&mut self) {
        self.current = self.library.current().map(|photo| Current::refreshed(self.current.take(), photo, &self.drafts));
    }

    fn take_keys(&mut self, ctx: &Context) {
        let (mut actions, edits_regions) =
            (Vec::new(), self.inspector.tab == Tab::Regions && self.settings.regions_shown);
        while edits_regions
            && self.current.as_ref().is_some_and(|current| self.inspector.regions.take_key(ctx, current, &mut actions))
        {
            actions.drain(..).for_each(|action| self.act(ctx, action));
        }
        for command in input::take_commands(ctx) {
            ctx.memory_mut(|memory| memory.move_focus(FocusDirection::None));
            self.act(ctx, Action::Run(command));
        }
    }

    fn draw(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) -> Demand {
        let available: Vec<Command> = Command::all().filter(|command| self.can(*command)).collect();
        let settings = &*self.settings;
        let scene = Scene {
            library: &self.library,
            drafts: &self.drafts,
            saving: &self.saving,
            images: &self.images,
            current: self.current.as_ref(),
            settings,
            usage: &self.usage,
            shelf: &self.shelf,
            available: &available,
        };
        let (palette, mut layout, mut demand) = (palette(ui), settings.layout, Demand::default());
        let bar = Frame::new().fill(palette.bar).inner_margin(Margin::symmetric(PADDING / 2, 4));
        let plain = |fill| Frame::new().fill(fill);
        Panel::top("menu").frame(bar).show(ui, |ui| views::top_bar::show(ui, &scene, actions));
        let help = self.inspector.help().filter(|_| scene.current.is_some());
        let status = bar.inner_margin(Margin::symmetric(PADDING, 1));
        Panel::bottom("status")
            .frame(status)
            .show(ui, |ui| views::status_bar::show(ui, &scene, &self.notices, help, actions));
        if self.library.listing.is_some() {
            let width = ui.available_width();
            if layout.folders_shown {
                let panel = Panel::left("folders")
                    .default_size(layout.folders_width)
                    .size_range(140.0..=(width / 4.0).max(140.0));
                let panel = panel.frame(plain(palette.panel).inner_margin(10));
                layout.folders_width =
                    panel.show(ui, |ui| views::folders::show(ui, &scene, actions)).response.rect.width();
            }
            if !self.library.pictures().is_empty() {
                let panel = Panel::right("inspector")
                    .default_size(layout.form_width)
                    .size_range(400.0..=(width * 0.6).max(400.0));
                let panel = panel.frame(plain(palette.panel));
                layout.form_width = panel.show(ui, |ui| self.inspector.show(ui, &scene, actions)).response.rect.width();
                let panel = Panel::bottom("filmstrip")
                    .resizable(true)
                    .default_size(layout.filmstrip_height)
                    .size_range(80.0..=220.0);
                let panel = panel.frame(plain(palette.panel));
                layout.filmstrip_height =
                    panel.show(ui, |ui| self.filmstrip.show(ui, &scene, actions)).response.rect.height();
                Panel::bottom("picture bar")
                    .frame(bar.fill(palette.panel))
                    .show(ui, |ui| self.viewer.bar(ui, &scene, actions));
            }
        }
        let is_editing_regions = self.inspector.tab == Tab::Regions && scene.current.is_some();
        if is_editing_regions {
            Panel::top("region tools")
                .frame(bar.fill(palette.panel))
                .show(ui, |ui| self.inspector.regions.toolbar(ui, &scene, actions));
        }
        views::problems::show(ui, &scene, &mut self.notices, actions);
        let fill = if self.library.pictures().is_empty() { palette.panel } else { palette.surround };
        CentralPanel::default().frame(plain(fill)).show(ui, |ui| match self.library.current_path() {
            Some(_) => demand = self.viewer.show(ui, &scene, &mut self.inspector.regions, is_editing_regions, actions),
            None => views::start::show(ui, &scene, actions),
        });
        views::start::drop_target(ui, actions);
        let mut settings = Settings { layout, ..settings.clone() };
        self.dialogs.show(ui.ctx(), &scene, &mut settings, actions);
        actions.extend((settings.pair_raws != self.settings.pair_raws).then_some(Action::Run(Command::Reload)));
        *self.settings = settings;
        demand
    }

    fn follow_window(&mut self, ctx: &Context) {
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
        let demand = self.draw(ui, &mut actions);
        if !actions.is_empty() {
            ctx.request_repaint();
        }
        // What was typed in this frame belongs to the picture that was shown, whatever else was clicked.
        actions.sort_by_key(|action| !matches!(action, Action::Edit { .. } | Action::Pick(..)));
        actions.into_iter().for_each(|action| self.act(&ctx, action));

        let visible = self.filmstrip.visible();
        self.library.read_ahead(visible.clone());
        let nearby: Vec<_> = self.library.nearby().collect();
        self.images.decode_ahead(&nearby, self.library.pictures().get(visible).unwrap_or_default(), demand);
        let is_loading = self.library.is_loading() || self.dialogs.is_handing_back();
        if ctx.with_plugin(|queue: &mut KeyQueue| std::mem::replace(&mut queue.is_loading, is_loading))
            != Some(is_loading)
        {
            ctx.request_repaint();
        }
        self.follow_window(&ctx);
        self.keep_on_disk(&ctx);
    }
}
