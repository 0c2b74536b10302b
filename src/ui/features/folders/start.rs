//! The start screen, an empty folder, and dropping files on the window.

use std::collections::BTreeMap;
use std::path::Path;

use eframe::egui::{
    Align, Align2, Id, LayerId, Layout, Order, Rect, RichText, ScrollArea, Stroke, StrokeKind, Ui, UiBuilder, pos2,
    vec2,
};

use crate::i18n::tr;
use crate::library::file_name;
use crate::ui::features::folders;
use crate::ui::model::action::{Action, FilePurpose};
use crate::ui::model::command::Command;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::{self, palette};
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

const COLUMN: f32 = 440.0;

pub fn show(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    let area = ui.available_rect_before_wrap();
    let top = area.top() + (area.height() - 420.0).max(40.0) * 0.42;
    let column = Rect::from_min_max(
        pos2(area.center().x - COLUMN / 2.0, top),
        pos2(area.center().x + COLUMN / 2.0, area.bottom()),
    );
    ui.scope_builder(UiBuilder::new().max_rect(column).layout(Layout::top_down(Align::Min)), |ui| {
        ScrollArea::vertical().show(ui, |ui| {
            let (title, words) = match &context.library.listing {
                Some(listing) => (file_name(&listing.folder), tr!("start-no-pictures")),
                None => (tr!("app-name"), tr!("start-tagline")),
            };
            ui.label(RichText::new(title).font(theme::semibold(30.0)).color(palette(ui).strong));
            ui.label(RichText::new(words).size(14.0).weak());
            ui.add_space(16.0);
            ui.horizontal(|ui| {
                ui.spacing_mut().button_padding = vec2(16.0, 8.0);
                if widgets::primary_button(ui, &Command::OpenFolder.label()).clicked() {
                    actions.push(Action::Run(Command::OpenFolder));
                }
                if ui.button(Command::OpenSamples.label()).clicked() {
                    actions.push(Action::Run(Command::OpenSamples));
                }
            });
            ui.add_space(4.0);
            ui.weak(if context.library.is_opening() { tr!("status-opening") } else { tr!("start-drop") });
            ui.add_space(12.0);
            unsaved_folders(ui, context, actions);
            if let Some(listing) = &context.library.listing {
                folders::list(ui, &tr!("folders-inside"), listing.subfolders.iter(), false, actions);
            }
            folders::list(ui, &tr!("folders-recent"), folders::recent(context), true, actions);
        });
    });
}

fn unsaved_folders(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    let mut by_folder: BTreeMap<&Path, Vec<&Path>> = BTreeMap::new();
    for picture in context.drafts.unsaved() {
        by_folder.entry(picture.parent().unwrap_or(picture)).or_default().push(picture);
    }
    if !by_folder.is_empty() {
        widgets::section(ui, &tr!("start-drafts"));
    }
    for (folder, pictures) in by_folder {
        let words = tr!("start-drafts-in", count = pictures.len(), folder = file_name(folder));
        if widgets::flat_button(ui, Icon::Folder, words, palette(ui).link, widgets::Flat::Row).clicked() {
            actions.push(Action::ShowPicture(pictures[0].to_owned()));
        }
    }
}

/// A spreadsheet or a news file that is dropped on an open folder is imported.
pub fn drop_target(ui: &Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    let dropped: Vec<_> = ui.input(|input| input.raw.dropped_files.iter().map(|file| file.path().to_owned()).collect());
    let is_import = |file: &Path| {
        ["csv", "tsv", "xlsx", "xml", "iim", "txt"]
            .iter()
            .any(|end| file.extension().is_some_and(|found| found.eq_ignore_ascii_case(end)))
    };
    match &dropped[..] {
        [] => {}
        [file] if is_import(file) && context.library.listing.is_some() => {
            actions.push(Action::Chosen(FilePurpose::Import, dropped))
        }
        _ => actions.push(Action::Open(dropped)),
    }
    if ui.input(|input| !input.raw.hovered_files.is_empty()) {
        let painter = ui.ctx().layer_painter(LayerId::new(Order::Foreground, Id::unique("drop")));
        let palette = palette(ui);
        let area = ui.ctx().content_rect().shrink(12.0);
        painter.rect(area, 10, palette.panel.gamma_multiply(0.92), Stroke::new(2.0, palette.focus), StrokeKind::Inside);
        painter.text(area.center(), Align2::CENTER_CENTER, tr!("drop-to-open"), theme::semibold(20.0), palette.strong);
    }
}
