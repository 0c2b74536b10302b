//! What stands above the forms while they edit the selection or a template.

use eframe::egui::{Align, Button, Frame, Id, Label, Layout, Margin, RichText, Ui};

use super::DeskAction;
use crate::editing::bulk_edit::OpenTemplate;
use crate::editing::template::{Mode, has_many};
use crate::i18n::tr;
use crate::standard::Prop;
use crate::ui::command::Command;
use crate::ui::dispatch::Action;
use crate::ui::look::icons::Icon;
use crate::ui::look::theme::{self, PADDING, palette};
use crate::ui::look::widgets;
use crate::ui::state::form_model::FormModel;
use crate::ui::views::ViewContext;

pub fn mode_label(property: Prop, mode: Mode) -> String {
    match mode {
        Mode::Replace => tr!("mode-replace"),
        Mode::Fill => tr!("mode-fill"),
        Mode::Clear => tr!("mode-clear"),
        Mode::Prefix if has_many(property) => tr!("mode-add-first"),
        Mode::Prefix => tr!("mode-prefix"),
        Mode::Append if has_many(property) => tr!("mode-add"),
        Mode::Append if property.structure().is_some() => tr!("mode-merge"),
        Mode::Append => tr!("mode-append"),
    }
}

pub fn header(ui: &mut Ui, context: &ViewContext, wants_name: bool, actions: &mut Vec<Action>) {
    let (pads, subject) = (&*context.group.pads, context.group.subject.as_ref());
    if subject.is_none() && pads.selection.template.does_nothing() {
        return;
    }
    Frame::new().fill(palette(ui).card).inner_margin(Margin::symmetric(PADDING, 8)).show(ui, |ui| {
        ui.set_width(ui.available_width());
        match (subject, &pads.template) {
            (Some(subject), Some(open)) => template(ui, context, subject, open, wants_name, actions),
            (Some(subject), None) if !context.group.is_asking() => selection(ui, context, subject, actions),
            _ => left_behind(ui, context, actions),
        }
    });
}

/// The title on the left, and on the right the buttons that save and close.
fn title_row(
    ui: &mut Ui,
    title: &str,
    [save, close]: [Option<String>; 2],
    can_save: bool,
    is_template: bool,
    actions: &mut Vec<Action>,
) {
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let button = save.map(|words| ui.add_enabled_ui(can_save, |ui| widgets::primary_button(ui, &words)).inner);
            if button.is_some_and(|button| button.on_hover_text(Command::SaveAll.shortcut_text(ui.ctx())).clicked()) {
                actions.push(Action::Run(Command::SaveAll));
            }
            if close.is_some_and(|words| ui.add(Button::new(words)).clicked()) {
                actions.push(Action::Desk(DeskAction::DiscardPad { template: is_template }));
            }
            let title = Label::new(RichText::new(title).font(theme::semibold(14.0)).color(palette(ui).strong));
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(title.truncate()));
        });
    });
}

fn selection(ui: &mut Ui, context: &ViewContext, subject: &FormModel, actions: &mut Vec<Action>) {
    let Some(on) = &subject.pad else { return };
    let (has_changes, count) = (!subject.edited.is_empty(), context.library.order.selected_count());
    let buttons = [Some(tr!("pad-review")), has_changes.then(|| tr!("pad-discard"))];
    title_row(ui, &tr!("pad-title", count = count), buttons, has_changes, false, actions);
    if context.group.is_counting(context.library) {
        ui.label(RichText::new(tr!("pad-counting")).small().weak());
    } else {
        ui.label(RichText::new(tr!("pad-note")).small().weak());
    }
    let has_variables = on.pad.template.active().any(|(_, entry)| !entry.variables().is_empty());
    if (has_variables || on.pad.expands) && ui.checkbox(&mut on.pad.expands.clone(), tr!("pad-expands")).changed() {
        actions.push(Action::Desk(DeskAction::ExpandsVariables(!on.pad.expands)));
    }
    if on.summary.conflicted > 0 {
        widgets::note(ui, Icon::Warning, palette(ui).warning, &tr!("pad-conflicts", count = on.summary.conflicted));
        ui.horizontal_wrapped(|ui| {
            for side in [None].into_iter().chain(on.summary.origins.iter().copied().map(Some)) {
                let words =
                    side.map_or_else(|| tr!("conflicts-keep-shown"), |side| tr!("conflicts-use", source = side.name()));
                actions.extend(
                    ui.button(words + "…").clicked().then_some(Action::Desk(DeskAction::SettleSelection(side))),
                );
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
    title_row(
        ui,
        &tr!("template-title"),
        [Some(tr!("template-save")), Some(close)],
        !subject.edited.is_empty(),
        true,
        actions,
    );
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
    actions.extend(input.changed().then_some(Action::Desk(DeskAction::NameTemplate(name))));
}

/// Changes were typed for several pictures, and now others are selected.
fn left_behind(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    let fields: Vec<String> =
        context.group.pads.selection.template.active().map(|(property, _)| property.label()).collect();
    let (count, selected) = (context.group.pads.pictures.len(), context.library.order.selected_count());
    widgets::note(
        ui,
        Icon::Warning,
        palette(ui).warning,
        &tr!("pad-left-behind", count = count, fields = fields.join(", ")),
    );
    ui.horizontal_wrapped(|ui| {
        actions
            .extend(ui.button(tr!("pad-select-again")).clicked().then_some(Action::Desk(DeskAction::SelectMeantFor)));
        if selected > 1 && ui.button(tr!("pad-adopt", count = selected)).clicked() {
            actions.push(Action::Desk(DeskAction::AdoptPad));
        }
        actions.extend(
            ui.button(tr!("pad-discard")).clicked().then_some(Action::Desk(DeskAction::DiscardPad { template: false })),
        );
    });
}
