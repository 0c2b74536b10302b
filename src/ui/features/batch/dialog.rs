//! The dialog before a job that edits pictures: its options, and under them what it would do.

use std::sync::Arc;

use eframe::egui::{Id, Ui, vec2};

use super::options::{paste_options, search_options};
use super::preview::Preview;
use crate::drafts::SelectionDraft;
use crate::editing::replace::Search;
use crate::editing::template::Template;
use crate::editing::templates::Named;
use crate::i18n::tr;
use crate::jobs::edits::{ApplyTemplate, Replace};
use crate::jobs::{Job, Operation};
use crate::settings::{Captioning, Settings};
use crate::standard::Prop;
use crate::ui::model::Model;
use crate::ui::model::action::Action;
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::templates_and_codes::advance_sequence;
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;

pub enum Source {
    /// A job that has no options.
    Job(Job),
    /// What is left of a job, with the id of its report.
    Remainder(Job, u64),
    /// The selection's draft that has this id.
    Selection(u64),
    Template {
        named: Named,
        appends: bool,
    },
    Replace(Search),
    Paste {
        copied: Template,
        chosen: Vec<Prop>,
    },
}

pub struct BatchDialog {
    source: Source,
    all_shown: bool,
    /// This is `None` until the dialog is first shown.
    preview: Option<Preview>,
}

/// Returns the job that saves a selection's draft.
pub fn selection_job(model: &Model, selection: &SelectionDraft, sequence: &str) -> Job {
    let template = selection.edit.template.clone();
    let operation = if selection.edit.expands {
        ApplyTemplate::expanding(template, Arc::clone(&model.templates_and_codes.rosters.codes), sequence)
    } else {
        ApplyTemplate::literal(template)
    };
    let fields: Vec<String> = selection.properties().map(|property| property.label()).collect();
    Job::new(
        tr!("journal-edit", fields = fields.join(", ")),
        operation.guarding(selection.edit.seen.clone()),
        selection.targets().cloned().collect(),
    )
}

impl BatchDialog {
    pub fn new(source: Source) -> Self {
        Self { source, all_shown: false, preview: None }
    }

    pub fn replace(model: &Model) -> Self {
        Self { all_shown: model.library.order.selected_count() == 1, ..Self::new(Source::Replace(Search::default())) }
    }

    fn uses_sequence(&self, model: &Model) -> bool {
        match &self.source {
            Source::Selection(id) => model.drafts.selection(*id).is_some_and(SelectionDraft::uses_sequence),
            Source::Template { named, .. } => named.template.uses_sequence(),
            _ => false,
        }
    }

    fn new_preview(&self, model: &Model, sequence: &str) -> Preview {
        let on_pictures =
            |title, operation: Operation| Preview::of(Job::new(title, operation, model.targets(self.all_shown)));
        match &self.source {
            Source::Job(job) => Preview::of(job.clone()),
            Source::Remainder(job, report) => Preview::of(job.clone()).continuing(*report),
            Source::Selection(id) => match model.drafts.selection(*id) {
                Some(selection) => Preview::of(selection_job(model, selection, sequence)).saving_draft(*id),
                None => Preview::Hint(tr!("batch-no-change")),
            },
            Source::Template { named, appends } => {
                let template = if *appends { named.template.clone().appending() } else { named.template.clone() };
                let codes = Arc::clone(&model.templates_and_codes.rosters.codes);
                on_pictures(
                    tr!("journal-apply", name = &named.name),
                    ApplyTemplate::expanding(template, codes, sequence).into(),
                )
            }
            Source::Replace(search) if search.find.is_empty() => Preview::Hint(tr!("replace-begin")),
            Source::Replace(search) => on_pictures(
                tr!("journal-replace", find = &search.find, new = &search.new),
                Replace(search.clone()).into(),
            ),
            Source::Paste { copied, chosen } => {
                let mut template = copied.clone();
                template.fields.retain(|property, _| chosen.contains(property));
                if template.fields.is_empty() {
                    return Preview::Hint(tr!("paste-begin"));
                }
                on_pictures(tr!("command-paste"), ApplyTemplate::literal(template).into())
            }
        }
    }

    /// Returns whether any was changed.
    fn options(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Captioning) -> bool {
        let uses_sequence = self.uses_sequence(context);
        let mut changed = match &mut self.source {
            Source::Job(_) | Source::Remainder(..) => return false,
            Source::Replace(search) => search_options(ui, search, self.preview.is_none()),
            Source::Paste { copied, chosen } => paste_options(ui, copied, chosen, settings),
            Source::Selection(_) | Source::Template { .. } => false,
        };
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            let selected = context.library.order.selected_count();
            let shown = context.library.count();
            if !matches!(self.source, Source::Selection(_)) {
                changed |= widgets::scope_choice(ui, &mut self.all_shown, selected, shown);
            }
            if let Source::Template { appends, .. } = &mut self.source {
                changed |= ui.checkbox(appends, tr!("batch-appends")).changed();
            }
            if uses_sequence {
                let name = tr!("batch-sequence");
                ui.label(&name);
                let input =
                    |ui: &mut Ui| widgets::text_input(ui, Id::unique("sequence"), &mut settings.sequence, &name, None);
                changed |= ui.allocate_ui(vec2(110.0, 24.0), input).inner.changed();
            }
        });
        changed
    }
}

impl Dialog for BatchDialog {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(match &self.source {
            Source::Job(job) | Source::Remainder(job, _) => job.title.chars().take(90).collect(),
            Source::Selection(_) => tr!("batch-selection-title"),
            Source::Template { named, .. } => tr!("journal-apply", name = &named.name),
            Source::Replace(_) => tr!("replace-title"),
            Source::Paste { .. } => tr!("command-paste"),
        })
    }

    fn placement(&self) -> Placement {
        Placement::WIDE
    }

    fn show(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        let settings = &mut settings.captioning;
        if self.options(ui, context, settings) || self.preview.is_none() {
            self.preview = Some(self.new_preview(context, &settings.sequence));
        }
        let started = self.preview.as_mut().and_then(|preview| preview.show(ui, context, actions));
        if let Some(job) = started.filter(|_| self.uses_sequence(context)) {
            advance_sequence(settings, job.places());
        }
    }
}
