//! The windows that open over the main one, one at a time.

use eframe::egui::{Align, Align2, Color32, Context, Frame, Id, Layout, Modal, Ui, vec2};

use super::choosing::{Answer, Choice};
use super::manual::Manual;
use super::palette::Palette;
use super::shortcuts::Shortcuts;
use super::{ViewContext, preferences};
use crate::i18n::tr;
use crate::metadata::FieldPath;
use crate::store::settings::Settings;
use crate::ui::command::Command;
use crate::ui::delivery::export::ExportDialog;
use crate::ui::delivery::import::ImportDialog;
use crate::ui::delivery::sender::SenderPage;
use crate::ui::desk::batch::BatchDialog;
use crate::ui::desk::history::HistoryDialog;
use crate::ui::desk::templates::TemplateList;
use crate::ui::dispatch::{Action, Quitting};
use crate::ui::look::icons::Icon;
use crate::ui::look::widgets;
use crate::ui::state::workers::Queue;
use crate::ui::vocab::manager::Manager;
use crate::ui::vocab::picker::Picker;

pub enum Dialog {
    Palette(Palette),
    Preferences(preferences::Page),
    Manual(Manual),
    Templates(TemplateList),
    Batch(Box<BatchDialog>),
    History(HistoryDialog),
    Export(Box<ExportDialog>),
    Import(Box<ImportDialog>),
    About,
    Quit,
    TypePath(Choice, String),
    Picker(Box<Picker>),
    Vocabularies(Manager),
}

enum HandBack {
    /// No field had it, but keys must still wait for the dialog to be gone.
    Nothing,
    Widget(Id),
    Field(FieldPath),
}

pub struct Dialogs {
    open: Option<Dialog>,
    /// The field that gets the keyboard back.
    interrupted: Option<Id>,
    /// egui keeps the keyboard from what lies behind a dialog until a frame after it has closed.
    handing_back: Option<HandBack>,
    /// The dialogs that wait for the open one, which they led to.
    beneath: Vec<Dialog>,
    sender: SenderPage,
    shortcuts: Shortcuts,
    chooser: Queue<(Choice, Answer)>,
}

impl Dialogs {
    pub fn new(ctx: &Context) -> Self {
        Self {
            open: None,
            interrupted: None,
            handing_back: None,
            beneath: Vec::new(),
            sender: SenderPage::new(ctx),
            shortcuts: Shortcuts::default(),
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
        // One dialog may lead to another; the keyboard goes back to where it was before the first.
        match self.handing_back.take() {
            Some(HandBack::Widget(id)) => self.interrupted = Some(id),
            Some(_) => self.interrupted = None,
            None if self.open.is_some() => {}
            None => self.interrupted = ctx.memory(|memory| memory.focused()),
        }
        ctx.memory_mut(|memory| memory.stop_text_input());
        // An export's embargo must not be lost on the way to the sender's details.
        if let (Some(Dialog::Export(mut export)), Dialog::Preferences(_)) = (self.open.take(), &dialog) {
            export.forget_plan();
            self.beneath.push(Dialog::Export(export));
        }
        (self.open, self.shortcuts) = (Some(dialog), Shortcuts::default());
    }

    pub fn choose(&mut self, choice: Choice) {
        if !self.chooser.is_busy() {
            self.chooser.submit(move || (choice.clone(), choice.ask()));
        }
    }

    pub fn show(&mut self, ctx: &Context, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        match self.chooser.finished().pop() {
            Some((choice, Answer::Paths(paths))) => actions.extend(choice.action(paths, true)),
            Some((choice, Answer::NoDialog)) => {
                let typing = Dialog::TypePath(choice, String::new());
                match self.open.take() {
                    None => self.open(ctx, typing),
                    Some(beneath) => {
                        self.beneath.push(beneath);
                        self.open = Some(typing);
                    }
                }
            }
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
            Dialog::Batch(_) | Dialog::Export(_) | Dialog::Import(_) => (hung(24.0).frame(frame), 1040.0),
            Dialog::Templates(_) | Dialog::History(_) => (hung(36.0).frame(frame), 680.0),
            Dialog::Preferences(_) => (Modal::new(id).frame(frame), 620.0),
            Dialog::Manual(_) => (hung(24.0).frame(frame), 1040.0),
            _ => (Modal::new(id).frame(frame), 480.0),
        };
        let shown = modal.show(ctx, |ui| {
            ui.set_width(f32::min(width, ctx.content_rect().width() - 64.0));
            match dialog {
                Dialog::Palette(palette) => actions.extend(palette.show(ui, context).inspect(|_| ui.close())),
                Dialog::Preferences(page) => titled(ui, &tr!("preferences-title"), |ui| {
                    preferences::show(ui, context, page, (&mut self.sender, &mut self.shortcuts), settings, actions)
                }),
                Dialog::Manual(manual) => titled(ui, &Command::Manual.label(), |ui| manual.show(ui)),
                Dialog::Templates(list) => {
                    titled(ui, &tr!("templates-title"), |ui| list.show(ui, context, &mut settings.captioning, actions))
                }
                Dialog::Batch(batch) => {
                    titled(ui, &batch.title(), |ui| batch.show(ui, context, &mut settings.captioning, actions))
                }
                Dialog::History(history) => titled(ui, &tr!("history-title"), |ui| history.show(ui, actions)),
                Dialog::Export(export) => {
                    titled(ui, &tr!("export-title"), |ui| export.show(ui, context, settings, actions))
                }
                Dialog::Import(import) => titled(ui, &import.title(), |ui| import.show(ui, context, actions)),
                Dialog::About => titled(ui, &tr!("app-name"), about),
                Dialog::Quit => titled(ui, &tr!("quit-title", count = context.drafts.unsaved().len()), |ui| {
                    quit(ui, context, actions)
                }),
                Dialog::TypePath(choice, text) => titled(ui, &choice.title(), |ui| choice.type_path(ui, text, actions)),
                Dialog::Picker(picker) => {
                    titled(ui, &picker.field.label(), |ui| picker.show(ui, context, &mut settings.picking, actions))
                }
                Dialog::Vocabularies(manager) => titled(ui, &tr!("vocabularies-title"), |ui| {
                    manager.show(ui, context, &mut settings.picking, actions)
                }),
            }
        });
        if shown.should_close() {
            match std::mem::replace(&mut self.open, self.beneath.pop()) {
                _ if self.open.is_some() => {}
                Some(Dialog::Picker(picker)) if picker.field.property().structure().is_none() => {
                    self.handing_back = Some(HandBack::Field(picker.field))
                }
                _ => self.handing_back = Some(self.interrupted.take().map_or(HandBack::Nothing, HandBack::Widget)),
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
            Some(HandBack::Nothing) | None => {}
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

fn about(ui: &mut Ui) {
    ui.label(tr!("about-version", version = env!("CARGO_PKG_VERSION")));
    ui.weak(tr!("about-credits"));
}

fn quit(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    let failed = context.saving.failures.len();
    if failed > 0 {
        ui.colored_label(ui.visuals().error_fg_color, tr!("quit-failed", count = failed));
    }
    let names: Vec<String> =
        context.drafts.unsaved().iter().take(12).map(|picture| super::file_name(picture)).collect();
    ui.add(eframe::egui::Label::new(names.join(", ")).truncate());
    let pads = &*context.group.pads;
    let fields: Vec<String> = pads.selection.template.active().map(|(property, _)| property.label()).collect();
    if !fields.is_empty() {
        ui.label(tr!("pad-left-behind", count = pads.pictures.len(), fields = fields.join(", ")));
    }
    ui.weak(tr!("quit-words"));
    ui.add_space(10.0);
    ui.horizontal(|ui| {
        let save = widgets::default_button(ui, &tr!("quit-save"));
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
