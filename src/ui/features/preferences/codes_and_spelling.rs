//! The pages of Preferences for code replacements and spelling.

use eframe::egui::{Align, Label, Layout, RichText, Ui, vec2};

use crate::i18n::tr;
use crate::library::file_name;
use crate::settings::Captioning;
use crate::ui::model::action::{Action, EditingAction, FilePurpose, FileRequest};
use crate::ui::model::speller::Lookup;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::palette;
use crate::ui::widgets::icons::Icon;
use crate::ui::widgets::{self, DropDown};

/// Characters that captions seldom need. Braces are taken by variables, and commas and semicolons by lists.
const DELIMITERS: [char; 12] = ['=', '\\', '/', '|', '~', '^', '`', '*', '%', '$', '§', '@'];

pub fn codes(ui: &mut Ui, context: &ViewContext, settings: &mut Captioning, actions: &mut Vec<Action>) {
    ui.add_space(4.0);
    ui.weak(tr!("codes-note", delimiter = settings.delimiter.to_string()));
    ui.horizontal(|ui| {
        if ui.button(tr!("codes-add")).clicked() {
            actions.push(Action::Choose(FileRequest::Files(FilePurpose::Codes)));
        }
        ui.add_space(12.0);
        let label = ui.label(tr!("codes-delimiter"));
        let combo = widgets::combo("delimiter", settings.delimiter.to_string()).width(50.0).drop_down(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            DELIMITERS
                .into_iter()
                .for_each(|mark| drop(ui.selectable_value(&mut settings.delimiter, mark, mark.to_string())));
        });
        combo.response.labelled_by(label.id);
    });
    widgets::section(ui, &tr!("codes-count", count = context.templates_and_codes.rosters.codes.entries().len()));
    for (index, file) in settings.code_files.clone().iter().enumerate() {
        let name = file_name(&file.0);
        ui.allocate_ui_with_layout(
            vec2(ui.available_width() - 10.0, 24.0),
            Layout::right_to_left(Align::Center),
            |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                let change = widgets::reorder_buttons(ui, &name, index, settings.code_files.len());
                if let Some(change) = change {
                    change.apply(&mut settings.code_files, index);
                }
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.label(&name);
                    ui.add_space(8.0);
                    ui.add(
                        Label::new(RichText::new(file.0.with_file_name("").display().to_string()).small().weak())
                            .truncate(),
                    );
                });
            },
        );
        let tick = ui.push_id(index, |ui| ui.checkbox(&mut settings.rosters.contains(file), tr!("codes-roster"))).inner;
        if tick.changed() {
            widgets::toggle(&mut settings.rosters, file.clone());
        }
        match context.templates_and_codes.rosters.notes.iter().find(|(of, _)| *of == file.0).map(|(_, note)| note) {
            Some(Err(error)) => widgets::note(ui, Icon::Error, palette(ui).error, &error.to_string()),
            Some(Ok(Some(warning))) => widgets::note(ui, Icon::Warning, palette(ui).warning, warning),
            Some(Ok(None)) | None => {}
        }
    }
}

pub fn spelling(ui: &mut Ui, context: &ViewContext, settings: &mut Captioning, actions: &mut Vec<Action>) {
    ui.add_space(4.0);
    ui.checkbox(&mut settings.checks_spelling, tr!("spelling-check"));
    ui.horizontal(|ui| {
        let label = ui.label(tr!("spelling-language"));
        let system = tr!("preferences-system");
        let shown =
            if settings.spelling_language.is_empty() { system.clone() } else { settings.spelling_language.clone() };
        let combo = widgets::combo("spelling language", shown).drop_down(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.selectable_value(&mut settings.spelling_language, String::new(), system);
            for tag in context.speller.found.iter().flat_map(|found| found.keys()) {
                ui.selectable_value(&mut settings.spelling_language, tag.clone(), tag);
            }
        });
        combo.response.labelled_by(label.id);
    });
    match context.speller.lookup(settings.spelling_language()) {
        Lookup::Missing => widgets::note(
            ui,
            Icon::Warning,
            palette(ui).warning,
            &tr!("spelling-missing", language = settings.spelling_language()),
        ),
        Lookup::Broken(error) => widgets::note(ui, Icon::Error, palette(ui).error, &error.to_string()),
        Lookup::Waiting | Lookup::Ready(_) => {}
    }
    widgets::section(ui, &tr!("spelling-dictionaries"));
    let names: Vec<&str> = context.speller.found.iter().flat_map(|found| found.keys()).map(String::as_str).collect();
    if !names.is_empty() {
        ui.label(tr!("spelling-found", names = names.join(", ")));
    }
    ui.weak(tr!("spelling-how"));
    if ui.button(tr!("spelling-add")).clicked() {
        actions.push(Action::Choose(FileRequest::Files(FilePurpose::Dictionary)));
    }
    widgets::section(ui, &tr!("spelling-words"));
    ui.weak(tr!("spelling-words-note"));
    ui.horizontal_wrapped(|ui| {
        for word in &context.recents.words {
            let remove = ui.button(format!("{word}  ×")).accessible_name(tr!("item-remove", name = word));
            if remove.clicked() {
                actions.push(Action::Editing(EditingAction::KnowWord(word.clone(), false)));
            }
        }
    });
}
