//! Typed words that are on no picture, and the end of the list.

use std::path::Path;

use eframe::egui::{Button, Label, Ui};

use crate::i18n::tr;
use crate::library::file_name;
use crate::metadata::{Severity, summary};
use crate::ui::model::Model;
use crate::ui::model::action::{Action, DraftAction};
use crate::ui::model::command::Command;
use crate::ui::model::drafts::{Displaced, DisplacedBy};
use crate::ui::model::editing_command::EditingCommand;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::palette;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

pub fn is_empty(model: &Model) -> bool {
    model.stray_text.offers.is_empty() && model.drafts.displaced().is_empty() && model.notices.end_of_list.is_none()
}

pub fn show(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    if context.notices.end_of_list.is_some() && widgets::banner(ui, Severity::Warning, &tr!("last-picture"), |_| {}) {
        actions.push(Action::DismissEndOfList);
    }
    for (index, (picture, text)) in context.stray_text.offers.iter().enumerate().rev() {
        let is_latest = index + 1 == context.stray_text.offers.len();
        ui.push_id(picture, |ui| stray_text(ui, picture, text, is_latest, actions));
    }
    for displaced in context.drafts.displaced() {
        ui.push_id(displaced.draft.id, |ui| displaced_draft(ui, displaced, actions));
    }
}

fn stray_text(ui: &mut Ui, picture: &Path, text: &str, is_latest: bool, actions: &mut Vec<Action>) {
    let is_dismissed = widgets::banner(ui, Severity::Warning, &tr!("stray-text"), |ui| {
        ui.add(Label::new(text).wrap().selectable(true));
        let mut button = Button::new(tr!("stray-text-use", name = file_name(picture)));
        if is_latest {
            button = button.shortcut_text(Command::Editing(EditingCommand::TakeOffer).shortcut_text(ui.ctx()));
        }
        if ui.add(button).clicked() {
            actions.push(Action::Draft(DraftAction::UseStrayText(picture.to_owned())));
        }
    });
    if is_dismissed {
        actions.push(Action::Draft(DraftAction::DiscardStrayText(picture.to_owned())));
    }
}

/// This has no button to dismiss it, since a slip on that would lose the words.
fn displaced_draft(ui: &mut Ui, displaced: &Displaced, actions: &mut Vec<Action>) {
    let name = file_name(&displaced.picture);
    let title = match displaced.by {
        DisplacedBy::AnotherPhotograph => tr!("displaced-by-photograph", name = name),
        DisplacedBy::LaterDraft => tr!("displaced-by-draft", name = name),
    };
    widgets::note(ui, Icon::Warning, palette(ui).warning, &title);
    for (property, change) in displaced.draft.real_changes() {
        let value = change.now.as_ref().map_or_else(|| tr!("value-empty"), |value| summary(property, value));
        ui.add(Label::new(format!("{} — {value}", property.label())).wrap().selectable(true));
    }
    ui.horizontal_wrapped(|ui| {
        if ui.button(tr!("displaced-use", name = file_name(&displaced.picture))).clicked() {
            actions.push(Action::Draft(DraftAction::UseDisplaced(displaced.draft.id)));
        }
        if ui.button(tr!("problem-discard")).clicked() {
            actions.push(Action::Draft(DraftAction::DiscardDisplaced(displaced.draft.id)));
        }
    });
}
