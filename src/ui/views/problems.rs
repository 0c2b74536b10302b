//! Failures, above the picture, each with what can be done about it. None of them takes the keyboard.

use std::path::Path;

use eframe::egui::{Frame, Label, Margin, Panel, RichText, ScrollArea, Ui};

use super::{ViewContext, file_name};
use crate::i18n::tr;
use crate::metadata::{Value, summary};
use crate::photo::{Cause, Clash, SaveOptions};
use crate::ui::dispatch::{Action, Keep};
use crate::ui::look::icons::Icon;
use crate::ui::look::theme::{PADDING, palette};
use crate::ui::look::widgets;
use crate::ui::state::notices::Notices;

pub fn show(ui: &mut Ui, context: &ViewContext, notices: &mut Notices, actions: &mut Vec<Action>) {
    if notices.errors.is_empty() && context.saving.failures.is_empty() && context.batches.reports.is_empty() {
        return;
    }
    let (frame, most) =
        (Frame::new().fill(palette(ui).card).inner_margin(Margin::symmetric(PADDING, 8)), ui.available_height() * 0.35);
    Panel::top("problems").frame(frame).show(ui, |ui| {
        ScrollArea::vertical().max_height(most).min_scrolled_height(most).auto_shrink([false, true]).show(ui, |ui| {
            notices.errors.retain(|error| !entry(ui, error, |_| {}));
            for (index, report) in context.batches.reports.iter().enumerate() {
                ui.push_id(index, |ui| crate::ui::desk::report::show(ui, index, report, actions));
            }
            for (picture, error) in &context.saving.failures {
                // Of a pair, it may be the raw that was refused.
                let title = tr!("problem-not-saved", name = file_name(error.path().unwrap_or(picture)));
                if entry(ui, &title, |ui| failure(ui, context, picture, &error.cause, actions)) {
                    actions.push(Action::DismissFailure(picture.clone()));
                }
            }
        });
    });
}

/// Returns whether it was dismissed.
fn entry(ui: &mut Ui, title: &str, details: impl FnOnce(&mut Ui)) -> bool {
    let row = ui.horizontal_top(|ui| {
        widgets::icon(ui, Icon::Error, palette(ui).error);
        ui.vertical(|ui| {
            ui.set_width(ui.available_width() - 34.0);
            ui.add(Label::new(RichText::new(title).color(palette(ui).error)).wrap().selectable(true));
            details(ui);
        });
        widgets::icon_button(ui, Icon::Close, &tr!("problem-dismiss")).clicked()
    });
    row.inner
}

fn clash(ui: &mut Ui, picture: &Path, clash: &Clash, actions: &mut Vec<Action>) {
    let text = |value: &Option<Value>| {
        value.as_ref().map_or_else(|| tr!("value-empty"), |value| summary(clash.property, value))
    };
    ui.label(tr!("problem-clash", field = clash.property.label()));
    ui.add(Label::new(tr!("problem-theirs", value = text(&clash.theirs))).selectable(true));
    ui.add(Label::new(tr!("problem-mine", value = text(&clash.ours))).selectable(true));
    let answers = [
        (tr!("problem-keep-mine"), Keep::Mine),
        (tr!("problem-use-theirs"), Keep::Theirs),
        (tr!("problem-keep-both"), Keep::Both),
    ];
    ui.horizontal_wrapped(|ui| {
        for (label, keep) in
            answers.into_iter().filter(|(_, keep)| *keep != Keep::Both || clash.property.list.is_some())
        {
            actions
                .extend(ui.button(label).clicked().then(|| Action::Resolve(picture.to_owned(), clash.property, keep)));
        }
    });
}

fn failure(ui: &mut Ui, context: &ViewContext, picture: &Path, cause: &Cause, actions: &mut Vec<Action>) {
    let usual = context.settings.save_options();
    let save = |options| vec![Action::Save(picture.to_owned(), options)];
    let show = || Action::ShowPicture(picture.to_owned());
    let mut choices = match cause {
        Cause::Invalid(problems) => {
            problems.iter().for_each(|problem| drop(ui.label(format!("{} — {}", problem.path.label(), problem.kind))));
            let field = problems.first().map(|problem| Action::Focus(problem.path.clone()));
            vec![(tr!("problem-go-to-field"), [show()].into_iter().chain(field).collect())]
        }
        Cause::Clashes(clashes) => return clashes.iter().for_each(|one| clash(ui, picture, one, actions)),
        other => {
            ui.label(other.to_string());
            vec![match other {
                Cause::Signed => (tr!("problem-save-signed"), save(SaveOptions { allow_signed: true, ..usual })),
                // The signature is checked first, so a signed file that got this far has been allowed.
                Cause::UnreadableXmp(_) => (
                    tr!("problem-replace-xmp"),
                    save(SaveOptions { allow_signed: true, replace_damaged_xmp: true, ..usual }),
                ),
                _ => (tr!("problem-retry"), save(usual)),
            }]
        }
    };
    if matches!(cause, Cause::Io(error) if error.kind() == std::io::ErrorKind::NotFound) {
        let typed = context.drafts.get(picture).into_iter().flat_map(|draft| &draft.changes);
        for (property, value) in typed.filter_map(|(property, change)| Some((property, change.now.as_ref()?))) {
            ui.add(Label::new(format!("{} — {}", property.label(), summary(property, value))).selectable(true));
        }
        choices.push((tr!("problem-discard"), vec![Action::DiscardDraft(picture.to_owned())]));
    } else if context.library.current_path() != Some(picture) && !matches!(cause, Cause::Invalid(_)) {
        choices.push((tr!("problem-show"), vec![show()]));
    }
    ui.horizontal_wrapped(|ui| {
        for (label, asked) in choices {
            actions.extend(if ui.button(label).clicked() { asked } else { Vec::new() });
        }
    });
}
