//! Failures and offers, above the picture, each with what can be done about it. None of them takes the keyboard.

mod offers;
mod report;

use std::path::Path;

use eframe::egui::{Frame, Label, Margin, Panel, ScrollArea, Ui};

use crate::i18n::tr;
use crate::library::file_name;
use crate::metadata::{Severity, Value, summary};
use crate::photo::{Cause, Clash, SaveOptions};
use crate::ui::model::action::{Action, DraftAction, Keep};
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::{PADDING, palette};
use crate::ui::widgets;

pub fn show(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    let has_failures = !context.notices.errors.is_empty() || !context.saving.failures.is_empty();
    if !has_failures && context.jobs.reports.is_empty() && offers::is_empty(context) {
        return;
    }
    let frame = Frame::new().fill(palette(ui).card).inner_margin(Margin::symmetric(PADDING, 8));
    let height = ui.available_height() * 0.35;
    Panel::top("problems").frame(frame).show(ui, |ui| {
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink([false, true]).show(
            ui,
            |ui| {
                offers::show(ui, context, actions);
                for error in &context.notices.errors {
                    if widgets::banner(ui, Severity::Error, error, |_| {}) {
                        actions.push(Action::DismissNotice(error.clone()));
                    }
                }
                for shown in &context.jobs.reports {
                    ui.push_id(shown.id, |ui| report::show(ui, shown.id, &shown.report, actions));
                }
                for (picture, error) in &context.saving.failures {
                    // Of a pair, it may be the raw that was refused.
                    let title = tr!("problem-not-saved", name = file_name(error.path().unwrap_or(picture)));
                    if widgets::banner(ui, Severity::Error, &title, |ui| {
                        failure(ui, context, picture, &error.cause, actions)
                    }) {
                        actions.push(Action::Draft(DraftAction::DismissFailure(picture.clone())));
                    }
                }
            },
        );
    });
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
            if ui.button(label).clicked() {
                actions.push(Action::Draft(DraftAction::ResolveClash(picture.to_owned(), clash.property, keep)));
            }
        }
    });
}

fn failure(ui: &mut Ui, context: &ViewContext, picture: &Path, cause: &Cause, actions: &mut Vec<Action>) {
    let usual = context.settings.save_options();
    let save = |options| vec![Action::Draft(DraftAction::Save(picture.to_owned(), options))];
    let show = || Action::ShowPicture(picture.to_owned());
    let mut choices = match cause {
        Cause::Invalid(problems) => {
            for problem in problems.iter() {
                ui.label(format!("{} — {}", problem.path.label(), problem.kind));
            }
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
        choices.push((tr!("problem-discard"), vec![Action::Draft(DraftAction::Discard(picture.to_owned()))]));
    } else if context.library.current_path() != Some(picture) && !matches!(cause, Cause::Invalid(_)) {
        choices.push((tr!("problem-show"), vec![show()]));
    }
    ui.horizontal_wrapped(|ui| {
        for (label, asked) in choices {
            actions.extend(if ui.button(label).clicked() { asked } else { Vec::new() });
        }
    });
}
