//! The Export dialog: a format with its options, and under them the files that would be written.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use eframe::egui::{Align, Id, Label, Layout, Ui, vec2};

use super::export_options::{Format, ThisTime};
use super::planning::{Planned, Request};
use crate::editing::profile;
use crate::editing::variables::{self, Sequence};
use crate::exchange::news::Outgoing;
use crate::i18n::tr;
use crate::store::settings::{Delivery, Settings};
use crate::ui::desk::DeskAction;
use crate::ui::dispatch::Action;
use crate::ui::look::icons::Icon;
use crate::ui::look::theme::palette;
use crate::ui::look::widgets;
use crate::ui::state::batches::{Job, Target};
use crate::ui::state::task::Task;
use crate::ui::views::ViewContext;
use crate::ui::views::choosing::{Choice, FilePurpose, typed_path};
use crate::ui::views::preferences::Page;

/// All that a plan depends on.
#[derive(PartialEq)]
struct CacheKey {
    settings: Delivery,
    sequence: String,
    this_time: ThisTime,
    all_shown: bool,
    /// How many drafts there are. Saving them changes the files.
    drafts: usize,
}

#[derive(Default)]
pub struct ExportDialog {
    all_shown: bool,
    overwrite: bool,
    this_time: ThisTime,
    basis: Option<CacheKey>,
    targets: Arc<Vec<Target>>,
    measured: Arc<Mutex<HashMap<PathBuf, Outgoing>>>,
    task: Option<Task<Result<Planned, String>>>,
    planned: Option<Result<Planned, String>>,
}

/// A name alone is a folder inside the open one.
fn folder(context: &ViewContext, typed: &str) -> PathBuf {
    let open = context.library.listing.as_ref().map(|listing| listing.folder.clone()).unwrap_or_default();
    open.join(if typed.trim().is_empty() { tr!("export-usual-folder").into() } else { typed_path(typed) })
}

impl ExportDialog {
    pub fn new(all_shown: bool) -> Self {
        Self { all_shown, ..Self::default() }
    }

    pub fn forget_plan(&mut self) {
        self.basis = None;
    }

    pub fn show(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        self.options(ui, context, settings, actions);
        let (sequence, drafts) = (settings.captioning.sequence.clone(), context.drafts.unsaved().len());
        let basis = CacheKey {
            settings: settings.delivery.clone(),
            sequence,
            this_time: self.this_time.clone(),
            all_shown: self.all_shown,
            drafts,
        };
        if self.basis.as_ref() != Some(&basis) {
            self.plan(ui, context, basis);
        }
        self.planned = Task::finished(&mut self.task).or(self.planned.take());
        self.drafts_note(ui, context, actions);
        let mut inside = widgets::preview_box(ui);
        match &self.planned {
            Some(Ok(planned)) => {
                let height = inside.max_rect().height();
                super::messages(&mut inside, "export", &planned.messages, height);
            }
            Some(Err(words)) => widgets::refusal(&mut inside, words),
            None => {}
        }
        let footer = vec2(ui.available_width(), 28.0);
        if ui.allocate_ui_with_layout(footer, Layout::right_to_left(Align::Center), |ui| self.footer(ui)).inner {
            self.start(settings, actions);
            ui.close();
        }
    }

    fn options(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            Format::menu(ui, &mut settings.delivery);
            widgets::scope_choice(
                ui,
                &mut self.all_shown,
                context.library.order.selected_count(),
                context.library.count(),
            );
            if matches!(Format::of(&settings.delivery), Format::News(_)) && ui.link(tr!("export-sender")).clicked() {
                actions.push(Action::Desk(DeskAction::ShowPreferences(Page::Sender)));
            }
        });
        ui.horizontal(|ui| {
            ui.label(tr!("export-folder"));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                actions.extend(
                    ui.button(tr!("export-browse"))
                        .clicked()
                        .then_some(Action::Choose(Choice::Files(FilePurpose::ExportFolder))),
                );
                let usual = folder(context, "").display().to_string();
                widgets::text_input(
                    ui,
                    Id::unique("export folder"),
                    &mut settings.delivery.folder,
                    &usual,
                    Some(Icon::Folder),
                )
                .accessible_name(tr!("export-folder"));
            });
        });
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 14.0;
            self.this_time.show(ui, &mut settings.delivery, &mut settings.captioning.sequence);
        });
    }

    fn plan(&mut self, ui: &Ui, context: &ViewContext, basis: CacheKey) {
        if self.basis.as_ref().is_some_and(|old| old.drafts != basis.drafts) {
            self.measured = Arc::default();
        }
        let ids = if self.all_shown { context.library.order.ids().to_vec() } else { context.library.order.selected() };
        self.targets = Target::all(&context.library.files(), &ids);
        let (format, active) = (Format::of(&basis.settings), context.checking.profile().cloned());
        let (targets, measured, home) = (Arc::clone(&self.targets), Arc::clone(&self.measured), context.home.clone());
        let (what, folder) =
            (self.this_time.what(&basis.settings, &basis.sequence), folder(context, &basis.settings.folder));
        let vocabularies = Arc::clone(&context.vocabulary_store.loaded);
        self.task = Some(Task::start(ui.ctx(), move |progress| {
            let profile = match format {
                Format::Agency(layout) => Some(Arc::new(
                    profile::find(&home, layout.name().as_ref(), &vocabularies).map_err(|error| error.to_string())?,
                )),
                _ => active,
            };
            Request { what: what?, targets, folder, profile, home, measured }.plan(progress)
        }));
        (self.basis, self.overwrite) = (Some(basis), false);
    }

    fn drafts_note(&self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let unsaved = context.drafts.unsaved();
        let drafted: Vec<&Target> =
            self.targets.iter().filter(|target| !unsaved.is_empty() && unsaved.contains(&target.path)).collect();
        if !drafted.is_empty() {
            ui.horizontal(|ui| {
                if ui.button(tr!("export-save-drafts")).clicked() {
                    actions.extend(
                        drafted.iter().map(|target| Action::Save(target.path.clone(), context.settings.save_options())),
                    );
                }
                widgets::icon(ui, Icon::Warning, palette(ui).warning);
                ui.colored_label(palette(ui).warning, tr!("export-drafts", count = drafted.len()));
            });
        }
    }

    /// Returns whether the export is to begin.
    fn footer(&mut self, ui: &mut Ui) -> bool {
        let planned = self.planned.as_ref().filter(|_| self.task.is_none()).and_then(|planned| planned.as_ref().ok());
        let count = planned.map_or(0, |planned| planned.files - if self.overwrite { 0 } else { planned.existing });
        let start =
            ui.add_enabled_ui(count > 0, |ui| widgets::default_button(ui, &tr!("export-start", count = count))).inner;
        if ui.button(tr!("cancel")).clicked() {
            ui.close();
        }
        if let Some(existing) = planned.map(|planned| planned.existing).filter(|existing| *existing > 0) {
            ui.checkbox(&mut self.overwrite, tr!("export-overwrite", count = existing));
        }
        let (failing, refused) = planned.map_or((0, 0), |planned| (planned.failing, planned.refused));
        let parts = [
            self.task.as_ref().map(|task| {
                tr!("status-reading", number = task.progress().watch(ui.ctx()), count = self.targets.len())
            }),
            planned.map(|_| tr!("journal-pictures", count = self.targets.len())),
            (failing > 0).then(|| tr!("export-failing", count = failing)),
            (refused > 0).then(|| tr!("export-refused", count = refused)),
        ];
        let words = parts.into_iter().flatten().collect::<Vec<_>>().join("  ·  ");
        let colour = if failing + refused > 0 { palette(ui).error } else { palette(ui).text };
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(Label::new(eframe::egui::RichText::new(words).color(colour)).truncate())
        });
        start.clicked()
    }

    fn start(&mut self, settings: &mut Settings, actions: &mut Vec<Action>) {
        let Some(Ok(Planned { write: Some(write), files, .. })) = self.planned.take() else { return };
        let (format, overwrite, sequence) =
            (Format::of(&settings.delivery), self.overwrite, &mut settings.captioning.sequence);
        if format == Format::Pictures && variables::has_sequence(&settings.delivery.rename) {
            Sequence::parse(sequence).into_iter().for_each(|parsed| *sequence = parsed.nth(self.targets.len()));
        }
        let total = if format == Format::Pictures { self.targets.len() } else { files };
        let job = Job { title: format.label(), total, run: Box::new(move |running| write(running, overwrite)) };
        actions.push(Action::Desk(DeskAction::Run(job)));
    }
}
