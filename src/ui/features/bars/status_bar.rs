//! Where the user is, what is under way, and the help of the focused field.

use eframe::egui::{
    Align, Button, Label, Layout, Popup, ProgressBar, RichText, ScrollArea, TextStyle, TextWrapMode, Ui,
};

use crate::i18n::tr;
use crate::library::file_name;
use crate::ui::model::action::{Action, DraftAction, JobAction};
use crate::ui::model::command::Command;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::palette;
use crate::ui::widgets;

pub fn show(ui: &mut Ui, context: &ViewContext, help: Option<String>, actions: &mut Vec<Action>) {
    ui.style_mut().override_text_style = Some(TextStyle::Small);
    ui.horizontal(|ui| {
        let count = context.library.count();
        let unsaved = context.drafts.unsaved().len();
        let saving = context.saving.remaining();
        let mut parts = Vec::new();
        if count > 0 {
            parts.push(tr!("status-position", number = context.library.index() + 1, count = count));
        }
        let all = context.library.pictures().len();
        let selected = context.library.order.selected_count();
        if selected > 1 {
            parts.push(tr!("status-selected", count = selected));
        }
        parts.extend(match context.library.unarranged() {
            Some(unread) => Some(tr!("status-reading", number = all.saturating_sub(unread), count = all)),
            None => (count < all).then(|| tr!("status-hidden", count = all - count)),
        });
        if context.library.is_opening() {
            parts.push(tr!("status-opening"));
        }
        if saving > context.saving.waiting_for_arrival() {
            parts.push(tr!("status-saving"));
        }
        let arriving = context.saving.waiting_for_arrival() + context.jobs.waiting_for_arrival();
        if arriving > 0 {
            parts.push(tr!("status-arriving", count = arriving));
        }
        ui.label(parts.join("  ·  "));
        if unsaved > 0 {
            unsaved_menu(ui, context, actions);
        }
        if let Some(job) = context.jobs.lane.active() {
            let title: String = job.title.chars().take(48).collect();
            let done = job.progress.done();
            ui.label(tr!("status-batch", title = title, number = done, count = job.total));
            widgets::repaint_for_progress(ui.ctx());
            if progress(ui, done, job.total) {
                actions.push(Action::Job(JobAction::Cancel));
            }
        } else if saving > context.saving.waiting_for_arrival() + 1 {
            if progress(ui, context.saving.saved, context.saving.saved + saving) {
                actions.push(Action::Draft(DraftAction::CancelSaving));
            }
        } else if let Some(flash) = context.notices.current_flash(ui.ctx()) {
            ui.label(RichText::new(flash).color(palette(ui).link));
        }
        let keys = |command: Command| command.shortcut_text(ui.ctx());
        let tips = || {
            tr!(
                "status-tips",
                caption = keys(Command::EditCaption),
                next = keys(Command::SaveAndNext),
                palette = keys(Command::Palette)
            )
        };
        if let Some(words) = help.map(RichText::new).or_else(|| (count > 0).then(|| RichText::new(tips()).weak())) {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| ui.add(Label::new(words).truncate()));
        }
    });
}

/// Returns whether Cancel was clicked.
fn progress(ui: &mut Ui, done: usize, total: usize) -> bool {
    let bar = ProgressBar::new(done as f32 / total.max(1) as f32).desired_width(100.0).desired_height(6.0);
    ui.add(bar.fill(palette(ui).focus)).accessible_name(tr!("status-saving"));
    ui.add(Button::new(tr!("cancel")).small()).clicked()
}

/// Drafts may be in any folder, so their count opens a list of them.
fn unsaved_menu(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    let unsaved = context.drafts.unsaved();
    let button = ui.add(Button::new(tr!("status-unsaved", count = unsaved.len())).small());
    Popup::menu(&button).show(|ui| {
        ui.set_width(340.0);
        ui.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
        ScrollArea::vertical().max_height(320.0).show(ui, |ui| {
            for selection in context.drafts.selections() {
                let fields: Vec<String> = selection.properties().map(|property| property.label()).collect();
                let count = RichText::new(tr!("journal-pictures", count = selection.targets().count())).weak();
                let first = selection.targets().next().map(|target| file_name(&target.path)).unwrap_or_default();
                if ui.add(Button::new(format!("{first}…  {}", fields.join(", "))).right_text(count)).clicked() {
                    actions.push(Action::SelectDraft(selection.id));
                }
            }
            for picture in unsaved.iter().filter(|picture| context.drafts.get(picture).is_some()) {
                let folder = RichText::new(picture.parent().map(file_name).unwrap_or_default()).weak();
                if ui.add(Button::new(file_name(picture)).right_text(folder)).clicked() {
                    actions.push(Action::ShowPicture(picture.clone()));
                }
            }
        });
    });
}
