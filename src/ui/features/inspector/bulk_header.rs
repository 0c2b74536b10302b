//! What stands above the forms while they edit the selection or a template.

use eframe::egui::{Align, Button, Frame, Id, Label, Layout, Margin, RichText, Ui};

use crate::editing::bulk_edit::OpenTemplate;
use crate::i18n::tr;
use crate::ui::model::action::{Action, DraftAction, EditingAction};
use crate::ui::model::command::Command;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::{self, PADDING, palette};
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

pub fn header(ui: &mut Ui, context: &ViewContext, wants_name: bool, actions: &mut Vec<Action>) {
    let Some(subject) = &context.bulk_editor.subject else { return };
    Frame::new().fill(palette(ui).card).inner_margin(Margin::symmetric(PADDING, 8)).show(ui, |ui| {
        ui.set_width(ui.available_width());
        match context.drafts.template() {
            Some(open) => template(ui, context, subject, open, wants_name, actions),
            None => selection(ui, context, subject, actions),
        }
    });
}

/// Shows the title on the left, and the buttons from the right.
fn title_row(ui: &mut Ui, title: &str, buttons: impl FnOnce(&mut Ui)) {
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            buttons(ui);
            let title = Label::new(RichText::new(title).font(theme::semibold(14.0)).color(palette(ui).strong));
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(title.truncate()));
        });
    });
}

fn selection(ui: &mut Ui, context: &ViewContext, subject: &FormModel, actions: &mut Vec<Action>) {
    let Some(on) = &subject.bulk else { return };
    let has_changes = !subject.edited.is_empty();
    let count = context.library.order.selected_count();
    title_row(ui, &tr!("pad-title", count = count), |ui| {
        if ui.add_enabled(has_changes, Button::new(tr!("pad-review"))).clicked() {
            actions.push(Action::Draft(DraftAction::PreviewSelection));
        }
        if has_changes && ui.button(tr!("pad-discard")).clicked() {
            actions.push(Action::Draft(DraftAction::DiscardBulkEdit));
        }
    });
    if context.bulk_editor.is_counting(&context.library) {
        ui.label(RichText::new(tr!("pad-counting")).small().weak());
    } else {
        ui.label(RichText::new(tr!("pad-note")).small().weak());
    }
    let has_variables = on.edit.template.active().any(|(_, entry)| !entry.variables().is_empty());
    if (has_variables || on.edit.expands) && ui.checkbox(&mut on.edit.expands.clone(), tr!("pad-expands")).changed() {
        actions.push(Action::Editing(EditingAction::ExpandsVariables(!on.edit.expands)));
    }
    if on.summary.conflicted > 0 {
        widgets::note(ui, Icon::Warning, palette(ui).warning, &tr!("pad-conflicts", count = on.summary.conflicted));
        ui.horizontal_wrapped(|ui| {
            for side in [None].into_iter().chain(on.summary.origins.iter().copied().map(Some)) {
                let words =
                    side.map_or_else(|| tr!("conflicts-keep-shown"), |side| tr!("conflicts-use", source = side.name()));
                if ui.button(words + "…").clicked() {
                    actions.push(Action::Editing(EditingAction::ResolveSelection(side)));
                }
            }
        });
    }
}

fn template(
    ui: &mut Ui,
    context: &ViewContext,
    subject: &FormModel,
    open: &OpenTemplate,
    wants_name: bool,
    actions: &mut Vec<Action>,
) {
    let close =
        if context.templates_and_codes.templates.differs_from(open) { tr!("pad-discard") } else { tr!("close") };
    title_row(ui, &tr!("template-title"), |ui| {
        let save = ui
            .add_enabled_ui(!subject.edited.is_empty(), |ui| widgets::primary_button(ui, &tr!("template-save")))
            .inner;
        if save.on_hover_text(Command::SaveAll.shortcut_text(ui.ctx())).clicked() {
            actions.push(Action::Run(Command::SaveAll));
        }
        if ui.button(close).clicked() {
            actions.push(Action::Draft(DraftAction::DiscardBulkEdit));
        }
    });
    let mut name = open.name.clone();
    let input = widgets::text_input(ui, Id::unique("template name"), &mut name, &tr!("template-name"), None);
    if wants_name {
        input.request_focus();
    }
    let other =
        context.templates_and_codes.templates.named(name.trim()).filter(|named| Some(&named.name) != open.was.as_ref());
    match other {
        Some(named) => {
            widgets::note(ui, Icon::Warning, palette(ui).warning, &tr!("template-replaces", name = &named.name))
        }
        None => drop(ui.label(RichText::new(tr!("template-note")).small().weak())),
    }
    if input.changed() {
        actions.push(Action::Editing(EditingAction::NameTemplate(name)));
    }
}
