//! The windows that open over the main one, one at a time.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use eframe::egui::{Align, Align2, Context, Frame, Grid, Id, Key, Layout, Modal, ScrollArea, Ui, vec2};

use super::palette::Palette;
use super::{Scene, preferences};
use crate::i18n::tr;
use crate::store::settings::Settings;
use crate::ui::command::Command;
use crate::ui::dispatch::{Action, Quitting};
use crate::ui::look::icons::Icon;
use crate::ui::look::widgets;
use crate::ui::state::workers::Queue;

/// Nobody cancels a dialog this fast: an answer so soon means that the system has none to show.
const NO_DIALOG: Duration = Duration::from_millis(500);

pub enum Dialog {
    Palette(Palette),
    Preferences,
    Shortcuts,
    About,
    Quit,
    TypeFolder(String),
}

enum Picked {
    Folder(PathBuf),
    Cancelled,
    Unavailable,
}

pub struct Dialogs {
    open: Option<Dialog>,
    /// The field that gets the keyboard back.
    interrupted: Option<Id>,
    page: preferences::Page,
    picker: Queue<Picked>,
}

impl Dialogs {
    pub fn new(ctx: &Context) -> Self {
        Self { open: None, interrupted: None, page: Default::default(), picker: Queue::detached(ctx) }
    }

    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    pub fn open(&mut self, ctx: &Context, dialog: Dialog) {
        self.interrupted = ctx.memory(|memory| memory.focused());
        ctx.memory_mut(|memory| memory.stop_text_input());
        self.open = Some(dialog);
    }

    pub fn pick_folder(&mut self, start: Option<PathBuf>) {
        if self.picker.is_busy() {
            return;
        }
        self.picker.submit(move || {
            let (began, dialog) = (Instant::now(), rfd::FileDialog::new().set_title(tr!("open-folder-title")));
            match start.into_iter().fold(dialog, rfd::FileDialog::set_directory).pick_folder() {
                Some(folder) => Picked::Folder(folder),
                None if began.elapsed() < NO_DIALOG => Picked::Unavailable,
                None => Picked::Cancelled,
            }
        });
    }

    pub fn show(&mut self, ctx: &Context, scene: &Scene, settings: &mut Settings, actions: &mut Vec<Action>) {
        match self.picker.finished().pop() {
            Some(Picked::Folder(folder)) => actions.push(Action::Open(vec![folder])),
            Some(Picked::Unavailable) => self.open(ctx, Dialog::TypeFolder(String::new())),
            Some(Picked::Cancelled) | None => {}
        }
        let Some(dialog) = &mut self.open else { return };
        let id = Id::unique(("dialog", std::mem::discriminant(dialog)));
        let mut modal = Modal::new(id).frame(Frame::window(&ctx.global_style()));
        if let Dialog::Palette(_) = dialog {
            let area = Modal::default_area(id).anchor(Align2::CENTER_TOP, vec2(0.0, 64.0));
            modal = modal.area(area).frame(Frame::window(&ctx.global_style()).inner_margin(8));
        }
        let asked_before = actions.len();
        let shown = modal.show(ctx, |ui| {
            ui.set_width(480.0);
            match dialog {
                Dialog::Palette(palette) => actions.extend(palette.show(ui, scene)),
                Dialog::Preferences => {
                    titled(ui, &tr!("preferences-title"), |ui| preferences::show(ui, &mut self.page, settings))
                }
                Dialog::Shortcuts => titled(ui, &Command::Shortcuts.label(), shortcuts),
                Dialog::About => titled(ui, &tr!("app-name"), about),
                Dialog::Quit => {
                    titled(ui, &tr!("quit-title", count = scene.drafts.unsaved().len()), |ui| quit(ui, scene, actions))
                }
                Dialog::TypeFolder(text) => titled(ui, &tr!("open-folder-title"), |ui| type_folder(ui, text, actions)),
            }
        });
        if shown.should_close() || actions.len() > asked_before {
            self.open = None;
            self.interrupted.take().into_iter().for_each(|field| ctx.memory_mut(|memory| memory.request_focus(field)));
            ctx.request_repaint();
        }
    }
}

fn titled(ui: &mut Ui, title: &str, body: impl FnOnce(&mut Ui)) {
    ui.horizontal(|ui| {
        ui.heading(title);
        if ui
            .with_layout(Layout::right_to_left(Align::Center), |ui| {
                widgets::icon_button(ui, Icon::Close, &tr!("close"))
            })
            .inner
            .clicked()
        {
            ui.close();
        }
    });
    body(ui);
}

fn shortcuts(ui: &mut Ui) {
    ui.weak(tr!("shortcuts-note"));
    let height = (ui.ctx().content_rect().height() - 200.0).max(120.0);
    ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink([false, true]).show(ui, |ui| {
        Grid::new("shortcuts").striped(true).spacing([16.0, 0.0]).min_col_width(225.0).show(ui, |ui| {
            for command in Command::all().filter(|command| !command.shortcuts().is_empty()) {
                ui.label(command.label());
                ui.weak(
                    command
                        .shortcuts()
                        .iter()
                        .map(|keys| ui.ctx().format_shortcut(keys))
                        .collect::<Vec<_>>()
                        .join(", "),
                );
                ui.end_row();
            }
        });
    });
}

fn about(ui: &mut Ui) {
    ui.label(tr!("about-version", version = env!("CARGO_PKG_VERSION")));
    ui.weak(tr!("about-credits"));
}

fn quit(ui: &mut Ui, scene: &Scene, actions: &mut Vec<Action>) {
    let failed = scene.saving.failures.len();
    if failed > 0 {
        ui.colored_label(ui.visuals().error_fg_color, tr!("quit-failed", count = failed));
    }
    let names: Vec<String> = scene.drafts.unsaved().iter().take(12).map(|picture| super::file_name(picture)).collect();
    ui.add(eframe::egui::Label::new(names.join(", ")).truncate());
    ui.weak(tr!("quit-words"));
    ui.add_space(10.0);
    ui.horizontal(|ui| {
        let save = widgets::primary_button(ui, &tr!("quit-save"));
        if ui.memory(|memory| memory.focused().is_none()) {
            save.request_focus();
        }
        let answers = [
            (save, Quitting::Save),
            (ui.button(tr!("quit-keep")), Quitting::KeepDrafts),
            (ui.button(tr!("quit-discard")), Quitting::Discard),
        ];
        actions.extend(answers.into_iter().filter(|(button, _)| button.clicked()).map(|(_, how)| Action::Quit(how)));
        if ui.button(tr!("cancel")).clicked() {
            ui.close();
        }
    });
}

fn type_folder(ui: &mut Ui, text: &mut String, actions: &mut Vec<Action>) {
    ui.label(tr!("open-folder-no-dialog"));
    let input = widgets::text_input(ui, Id::unique("typed folder"), text, &tr!("open-folder-path"), Some(Icon::Folder));
    let entered = input.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    if ui.memory(|memory| memory.focused().is_none()) {
        input.request_focus();
    }
    let path = text.trim().trim_matches(['"', '\'']);
    if (ui.add_enabled_ui(!path.is_empty(), |ui| widgets::primary_button(ui, &tr!("open"))).inner.clicked() || entered)
        && !path.is_empty()
    {
        let in_home = path.strip_prefix("~/").zip(std::env::home_dir()).map(|(rest, home)| home.join(rest));
        actions.push(Action::Open(vec![in_home.unwrap_or_else(|| path.into())]));
    }
}
