//! The dialog before a batch: its options, and under them what it would do.

use std::sync::Arc;

use eframe::egui::{Id, ScrollArea, Ui, vec2};

use super::DeskAction;
use super::preview::Preview;
use crate::editing::bulk_edit::BulkEdit;
use crate::editing::replace::{Replacer, Search};
use crate::editing::template::Template;
use crate::editing::templates::Named;
use crate::editing::variables::Sequence;
use crate::editing::{EditingError, batch};
use crate::i18n::tr;
use crate::standard::{self, Prop};
use crate::store::settings::Captioning;
use crate::ui::dispatch::Action;
use crate::ui::look::widgets;
use crate::ui::state::batches::{Plan, Target};
use crate::ui::views::ViewContext;

pub enum Source {
    /// One that has no options.
    Plan(Plan),
    /// With the place of the report that it comes from.
    Retry(Plan, usize),
    Selection(BulkEdit),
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
    /// Nothing until it has been worked out for the options as they are.
    preview: Option<Preview>,
}

impl Source {
    fn uses_sequence(&self) -> bool {
        match self {
            Self::Selection(pad) => pad.expands && pad.template.uses_sequence(),
            Self::Template { named, .. } => named.template.uses_sequence(),
            _ => false,
        }
    }
}

impl BatchDialog {
    pub fn new(source: Source) -> Self {
        Self { source, all_shown: false, preview: None }
    }

    pub fn on_all_shown(self, all_shown: bool) -> Self {
        Self { all_shown, ..self }
    }

    pub fn title(&self) -> String {
        match &self.source {
            Source::Plan(plan) | Source::Retry(plan, _) => plan.title.chars().take(90).collect(),
            Source::Selection(_) => tr!("batch-selection-title"),
            Source::Template { named, .. } => tr!("journal-apply", name = &named.name),
            Source::Replace(_) => tr!("replace-title"),
            Source::Paste { .. } => tr!("command-paste"),
        }
    }

    fn plan(&self, context: &ViewContext, sequence: &str) -> Result<Plan, EditingError> {
        let stamping = |template: Template| {
            template.check()?;
            let sequence = Sequence::parse(if template.uses_sequence() { sequence } else { "1" })?;
            Ok::<_, EditingError>(batch::stamping(
                template,
                Arc::clone(&context.templates_and_codes.rosters.codes),
                sequence,
            ))
        };
        let (title, work) = match &self.source {
            Source::Plan(plan) | Source::Retry(plan, _) => return Ok(plan.clone()),
            Source::Selection(pad) => {
                let fields = pad.template.active().map(|(property, _)| property.label()).collect::<Vec<_>>().join(", ");
                let work =
                    if pad.expands { stamping(pad.template.clone())? } else { batch::setting(pad.template.clone()) };
                (tr!("journal-edit", fields = fields), work)
            }
            Source::Template { named, appends } => {
                let template = named.template.clone();
                (self.title(), stamping(if *appends { template.appending() } else { template })?)
            }
            Source::Replace(search) => (
                tr!("journal-replace", find = &search.find, new = &search.new),
                batch::replacing(Replacer::new(search.clone())?),
            ),
            Source::Paste { copied, chosen } => {
                let mut template = copied.clone();
                template.fields.retain(|property, _| chosen.contains(property));
                (self.title(), batch::setting(template))
            }
        };
        let order = &context.library.order;
        let ids = if self.all_shown { order.ids().to_vec() } else { order.selected() };
        Ok(Plan { title, targets: Target::all(&context.library.files(), &ids), work, undoes: None })
    }

    pub fn show(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Captioning, actions: &mut Vec<Action>) {
        if self.options(ui, context, settings) || self.preview.is_none() {
            self.preview = Some(match self.plan(context, &settings.sequence) {
                Ok(_) if matches!(&self.source, Source::Paste { copied, chosen } if !chosen.iter().any(|one| copied.fields.contains_key(one))) => {
                    Preview::Hint(tr!("paste-begin"))
                }
                Ok(plan) => Preview::of(ui.ctx(), context, plan),
                Err(EditingError::NothingToFind) => Preview::Hint(tr!("replace-begin")),
                Err(error) => Preview::Refused(error.to_string()),
            });
        }
        let Some(approved) = self.preview.as_mut().and_then(|preview| preview.show(ui, context)) else { return };
        if let Some(sequence) = Sequence::parse(&settings.sequence).ok().filter(|_| self.source.uses_sequence()) {
            settings.sequence = sequence.nth(approved.plan.targets.len());
        }
        match self.source {
            Source::Selection(_) => actions.push(Action::Desk(DeskAction::PadIsDone)),
            Source::Retry(_, report) => actions.push(Action::Desk(DeskAction::DismissReport(report))),
            _ => {}
        }
        actions.push(Action::Desk(DeskAction::Start(approved)));
        ui.close();
    }

    /// Returns whether any was changed.
    fn options(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Captioning) -> bool {
        let (uses_sequence, is_new) = (self.source.uses_sequence(), self.preview.is_none());
        let mut changed = match &mut self.source {
            Source::Plan(_) | Source::Retry(..) => return false,
            Source::Replace(search) => search_options(ui, search, is_new),
            Source::Paste { copied, chosen } => paste_options(ui, copied, chosen, settings),
            Source::Selection(_) | Source::Template { .. } => false,
        };
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            let (selected, shown) = (context.library.order.selected_count(), context.library.count());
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

fn search_options(ui: &mut Ui, search: &mut Search, is_new: bool) -> bool {
    let before = search.clone();
    ui.columns(2, |columns| {
        let find =
            widgets::text_input(&mut columns[0], Id::unique("find"), &mut search.find, &tr!("replace-find"), None);
        if is_new {
            find.request_focus();
        }
        widgets::text_input(&mut columns[1], Id::unique("replace"), &mut search.new, &tr!("replace-with"), None);
    });
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 16.0;
        ui.checkbox(&mut search.ignore_case, tr!("help-replace-ignore-case"));
        ui.checkbox(&mut search.whole_words, tr!("help-replace-whole-words"));
        ui.checkbox(&mut search.is_regex, tr!("replace-regex")).on_hover_text(tr!("replace-regex-hint"));
        let fields = match &search.fields[..] {
            [] => tr!("replace-all-fields"),
            [field] => field.label(),
            fields => tr!("replace-fields", count = fields.len()),
        };
        let button = ui.button(tr!("replace-in", fields = fields));
        widgets::stays_open(&button).show(|ui| {
            ScrollArea::vertical().max_height(360.0).min_scrolled_height(360.0).show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                for property in standard::properties().iter().filter(|property| property.editing.is_none()) {
                    if ui.checkbox(&mut search.fields.contains(&property), property.label()).changed() {
                        widgets::toggle(&mut search.fields, property);
                    }
                }
                widgets::scroll_to_focus(ui);
            });
        });
    });
    *search != before
}

fn paste_options(ui: &mut Ui, copied: &Template, chosen: &mut Vec<Prop>, settings: &mut Captioning) -> bool {
    let before = chosen.clone();
    ScrollArea::vertical().id_salt("pasted fields").max_height(100.0).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = vec2(14.0, 0.0);
            let has_all = copied.fields.keys().all(|property| chosen.contains(property));
            if ui.checkbox(&mut has_all.clone(), tr!("replace-all-fields")).changed() {
                *chosen = copied.fields.keys().copied().filter(|_| !has_all).collect();
            }
            for property in copied.fields.keys() {
                if ui
                    .checkbox(&mut chosen.contains(property), property.label().replace(' ', "\u{a0}"))
                    .accessible_name(property.label())
                    .changed()
                {
                    widgets::toggle(chosen, property);
                }
            }
        });
    });
    if *chosen != before {
        settings.pasted_fields = chosen.iter().map(|property| property.name.to_owned()).collect();
    }
    *chosen != before
}
