//! The panel of nearby and recent folders.

use std::path::PathBuf;

use eframe::egui::text::LayoutJob;
use eframe::egui::{ScrollArea, TextFormat, TextStyle, Ui};

use super::{Scene, file_name};
use crate::i18n::tr;
use crate::ui::command::Command;
use crate::ui::dispatch::Action;
use crate::ui::look::icons::Icon;
use crate::ui::look::theme::palette;
use crate::ui::look::widgets;

pub fn show(ui: &mut Ui, scene: &Scene, actions: &mut Vec<Action>) {
    let Some(listing) = &scene.library.listing else { return };
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        if widgets::flat_button(ui, Icon::Plus, Command::OpenFolder.label(), palette(ui).text, true).clicked() {
            actions.push(Action::Run(Command::OpenFolder));
        }
        if let Some(parent) = listing.folder.parent()
            && widgets::flat_button(
                ui,
                Icon::MoveUp,
                tr!("folders-up", name = file_name(parent)),
                palette(ui).text,
                true,
            )
            .clicked()
        {
            actions.push(Action::Open(vec![parent.to_owned()]));
        }
        list(ui, &tr!("folders-inside"), listing.subfolders.iter(), false, actions);
        list(ui, &tr!("folders-recent"), recent(scene), false, actions);
    });
}

/// The recent folders other than the open one.
pub fn recent<'a>(scene: &'a Scene) -> impl Iterator<Item = &'a PathBuf> {
    let open = scene.library.listing.as_ref().map(|listing| &listing.folder);
    scene.settings.recent_folders.iter().map(|recent| &recent.0).filter(move |folder| Some(*folder) != open)
}

pub fn list<'a>(
    ui: &mut Ui,
    title: &str,
    folders: impl Iterator<Item = &'a PathBuf>,
    with_parents: bool,
    actions: &mut Vec<Action>,
) {
    for (index, folder) in folders.enumerate() {
        if index == 0 {
            widgets::section(ui, title);
        }
        let (mut words, palette) = (LayoutJob::default(), palette(ui));
        let font = TextStyle::Body.resolve(ui.style());
        words.append(&file_name(folder), 0.0, TextFormat::simple(font.clone(), palette.text));
        if let Some(parent) = folder.parent().filter(|_| with_parents) {
            words.append(&format!("   {}", parent.display()), 0.0, TextFormat::simple(font, palette.subdued));
        }
        let row = widgets::flat_button(ui, Icon::Folder, words, palette.subdued, true);
        if row.on_hover_text(folder.display().to_string()).clicked() {
            actions.push(Action::Open(vec![folder.clone()]));
        }
    }
}
