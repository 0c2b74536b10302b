//! The windows that open over the main one, one at a time.

use eframe::egui::{Align, Align2, Color32, Context, Frame, Grid, Id, Layout, Modal, ScrollArea, Ui, vec2};

use super::choosing::{Answer, Choice};
use super::palette::Palette;
use super::{Scene, preferences};
use crate::i18n::tr;
use crate::metadata::FieldPath;
use crate::store::settings::Settings;
use crate::ui::command::Command;
use crate::ui::dispatch::{Action, Quitting};
use crate::ui::look::icons::Icon;
use crate::ui::look::widgets;
use crate::ui::state::workers::Queue;
use crate::ui::vocab::manager::Manager;
use crate::ui::vocab::picker::Picker;

pub enum Dialog {
    Palette(Palette),
    Preferences,
    Shortcuts,
    About,
    Quit,
    TypePath(Choice, String),
    Picker(Box<Picker>),
    Vocabularies(Manager),
}

enum HandBack {
    Widget(Id),
    Field(FieldPath),
}

pub struct Dialogs {
    open: Option<Dialog>,
    /// The field that gets the keyboard back.
    interrupted: Option<Id>,
    /// egui keeps the keyboard from what lies behind a dialog until a frame after it has closed.
    handing_back: Option<HandBack>,
    page: preferences::Page,
    chooser: Queue<(Choice, Answer)>,
}

impl Dialogs {
    pub fn new(ctx: &Context) -> Self {
        Self {
            open: None,
            interrupted: None,
            handing_back: None,
            page: Default::default(),
            chooser: Queue::detached(ctx),
        }
    }

    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    pub fn shows_vocabularies(&self) -> bool {
        matches!(self.open, Some(Dialog::Picker(_) | Dialog::Vocabularies(_)))
    }

    pub fn open(&mut self, ctx: &Context, dialog: Dialog) {
        self.interrupted = ctx.memory(|memory| memory.focused());
        ctx.memory_mut(|memory| memory.stop_text_input());
        self.open = Some(dialog);
    }

    pub fn choose(&mut self, choice: Choice) {
        if !self.chooser.is_busy() {
            self.chooser.submit(move || (choice.clone(), choice.ask()));
        }
    }

    pub fn show(&mut self, ctx: &Context, scene: &Scene, settings: &mut Settings, actions: &mut Vec<Action>) {
        match self.chooser.finished().pop() {
            Some((choice, Answer::Paths(paths))) => actions.extend(choice.action(paths, true)),
            Some((choice, Answer::NoDialog)) => self.open(ctx, Dialog::TypePath(choice, String::new())),
            Some((_, Answer::Cancelled)) | None => {}
        }
        let Some(dialog) = &mut self.open else { return self.hand_back(ctx, actions) };
        let (id, frame) = (Id::unique(("dialog", std::mem::discriminant(dialog))), Frame::window(&ctx.global_style()));
        // These change their height, so they hang from the top rather than jump about the centre.
        let hung = |drop: f32| Modal::new(id).area(Modal::default_area(id).anchor(Align2::CENTER_TOP, vec2(0.0, drop)));
        let (modal, width) = match dialog {
            Dialog::Palette(_) => (hung(64.0).frame(frame.inner_margin(8)), 480.0),
            // Over the form, so that the picture stays in view.
            Dialog::Picker(_) => {
                let area = Modal::default_area(id).anchor(Align2::RIGHT_TOP, vec2(-8.0, 36.0));
                (Modal::new(id).area(area).backdrop_color(Color32::TRANSPARENT).frame(frame), 620.0)
            }
            Dialog::Vocabularies(_) => (hung(36.0).frame(frame), 620.0),
            _ => (Modal::new(id).frame(frame), 480.0),
        };
        let shown = modal.show(ctx, |ui| {
            ui.set_width(width);
            match dialog {
                Dialog::Palette(palette) => actions.extend(palette.show(ui, scene).inspect(|_| ui.close())),
                Dialog::Preferences => {
                    titled(ui, &tr!("preferences-title"), |ui| preferences::show(ui, &mut self.page, settings))
                }
                Dialog::Shortcuts => titled(ui, &Command::Shortcuts.label(), shortcuts),
                Dialog::About => titled(ui, &tr!("app-name"), about),
                Dialog::Quit => {
                    titled(ui, &tr!("quit-title", count = scene.drafts.unsaved().len()), |ui| quit(ui, scene, actions))
                }
                Dialog::TypePath(choice, text) => titled(ui, &choice.title(), |ui| choice.type_path(ui, text, actions)),
                Dialog::Picker(picker) => {
                    titled(ui, &picker.field.label(), |ui| picker.show(ui, scene, &mut settings.picking, actions))
                }
                Dialog::Vocabularies(manager) => {
                    titled(ui, &tr!("vocabularies-title"), |ui| manager.show(ui, scene, &mut settings.picking, actions))
                }
            }
        });
        if shown.should_close() {
            let interrupted = self.interrupted.take();
            match self.open.take() {
                Some(Dialog::TypePath(Choice::Import | Choice::Export(..), _)) => {
                    self.open = Some(Dialog::Vocabularies(Manager::default()))
                }
                Some(Dialog::Picker(picker)) if picker.field.property().structure().is_none() => {
                    self.handing_back = Some(HandBack::Field(picker.field))
                }
                _ => self.handing_back = interrupted.map(HandBack::Widget),
            }
            ctx.request_repaint();
        }
    }

    fn hand_back(&mut self, ctx: &Context, actions: &mut Vec<Action>) {
        if self.handing_back.is_some() {
            ctx.request_repaint();
        }
        let is_free = ctx.memory(|memory| memory.top_modal_layer().is_none());
        match self.handing_back.take_if(|_| is_free) {
            // A command from the palette may have given the keyboard to another field.
            Some(_) if ctx.memory(|memory| memory.focused().is_some()) => {}
            Some(HandBack::Widget(id)) => ctx.memory_mut(|memory| memory.request_focus(id)),
            Some(HandBack::Field(field)) => actions.push(Action::Focus(field)),
            None => {}
        }
    }

    /// Typing waits until the field has the keyboard again.
    pub fn is_handing_back(&self) -> bool {
        self.open.is_none() && self.handing_back.is_some()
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
        let answer = answers.into_iter().find(|(button, _)| button.clicked()).map(|(_, how)| how);
        actions.extend(answer.map(Action::Quit));
        if ui.button(tr!("cancel")).clicked() || answer.is_some() {
            ui.close();
        }
    });
}
