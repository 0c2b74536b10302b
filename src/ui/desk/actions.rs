//! Carries out what is asked of the desk's tools.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::Context;

use super::batch::{BatchDialog, Source};
use super::history::HistoryDialog;
use super::{Deferred, DeskCommand};
use crate::editing::batch::{self, Work};
use crate::editing::bulk_edit::{BulkEdit, OpenTemplate};
use crate::editing::template::{Mode, Template, is_transferable};
use crate::editing::{spelling, templates};
use crate::i18n::tr;
use crate::metadata::{Edit, FieldPath, Value};
use crate::photo::Origin;
use crate::standard::{self, Prop, Topic, property};
use crate::store::StoredPath;
use crate::store::settings::View;
use crate::ui::app::App;
use crate::ui::delivery::import::ImportDialog;
use crate::ui::form::FieldPopup;
use crate::ui::state::batches::{Approved, Job, Plan, Target};
use crate::ui::state::speller::Misspelling;
use crate::ui::state::templates_and_codes::Done;
use crate::ui::views::choosing::FilePurpose;
use crate::ui::views::dialogs::Dialog;
use crate::ui::views::inspector::Tab;
use crate::ui::views::preferences::Page;

pub enum DeskAction {
    SetMode(Prop, Option<Mode>),
    AddToAll(Prop, Value),
    ExpandsVariables(bool),
    /// Forgets what has been typed for the selection, or for the open template.
    DiscardPad {
        template: bool,
    },
    PadIsDone,
    AdoptPad,
    SelectMeantFor,
    NameTemplate(String),
    EditTemplate(String),
    RemoveTemplate(PathBuf),
    /// On the selection, which for one picture makes a draft.
    ApplyTemplate(String),
    Preview(Box<BatchDialog>),
    SettleSelection(Option<Origin>),
    Start(Approved),
    Run(Job),
    CancelBatch,
    RetryBatch(usize),
    DismissReport(usize),
    Suggest(Misspelling),
    KnowWord(String, bool),
    Chosen(FilePurpose, Vec<PathBuf>),
    Say(String),
    ShowPreferences(Page),
}

/// What a picture gives to a template or to the clipboard. Its marks, and how it was made, are its own.
fn copied_fields() -> impl Iterator<Item = Prop> {
    let is_own =
        |one: Prop| matches!(one.topic, Some(Topic::Marks | Topic::Production)) || one == property!("imageRating");
    standard::properties().iter().filter(move |property| is_transferable(property) && !is_own(property))
}

impl App {
    /// The field that a command from the Field menu is for.
    fn field(&self) -> Option<&FieldPath> {
        let is_shown = self.subject().is_some() && (self.shows_forms() || self.sheet.table.is_editing);
        self.inspector
            .form
            .last_focused()
            .filter(|field| is_shown && field.property().editing.is_none() && field.root.editing.is_none())
    }

    pub fn can_at_desk(&self, command: DeskCommand) -> bool {
        let (has_pictures, is_single) = (self.library.count() > 0, self.group.subject.is_none());
        let has_text =
            |field: &FieldPath| field.property().structure().is_none() && field.property().choices().is_none();
        match command {
            DeskCommand::Copy | DeskCommand::TemplateFromPicture => self.current.is_some(),
            DeskCommand::Paste | DeskCommand::PasteChosen => has_pictures && self.deferred_edits.copied.is_some(),
            DeskCommand::FillDown => {
                let column = self.sheet.table.property(&self.settings).filter(|column| is_transferable(column));
                self.settings.sheet.view == View::Table && column.is_some() && self.library.order.selected_count() > 1
            }
            DeskCommand::Replace | DeskCommand::Template(_) => has_pictures,
            DeskCommand::SameAsPrevious => is_single && self.field().is_some() && self.library.index() > 0,
            DeskCommand::RecentValues | DeskCommand::Spelling => self.field().is_some_and(has_text),
            DeskCommand::ExpandVariables => self.group.edits_selection() || (is_single && self.field().is_some()),
            DeskCommand::TakeOffer => self.field().is_some() && self.inspector.form.offered.is_some(),
            DeskCommand::NextMode => !is_single && self.field().is_some(),
            DeskCommand::History | DeskCommand::Templates | DeskCommand::NewTemplate | DeskCommand::Codes => true,
        }
    }

    pub fn run_at_desk(&mut self, ctx: &Context, command: DeskCommand) {
        let (field, copied) = (self.field().cloned(), self.deferred_edits.copied.clone().unwrap_or_default());
        let of_picture = || {
            self.current
                .as_ref()
                .map(|current| Template::replacing(&current.shown, copied_fields()))
                .unwrap_or_default()
        };
        match (command, field) {
            (DeskCommand::Copy, _) => {
                let count = self.deferred_edits.copied.insert(of_picture()).fields.len();
                self.notices.flash(tr!("copied", count = count));
            }
            (DeskCommand::Paste, _) => match self.subject() {
                Some(subject) if subject.pad.is_none() || self.group.pads.template.is_some() => {
                    self.edit(copied.literal_edit(&subject.shown), None)
                }
                _ => self.preview(
                    ctx,
                    BatchDialog::new(Source::Paste { chosen: copied.fields.keys().copied().collect(), copied }),
                ),
            },
            (DeskCommand::TakeOffer, _) => {
                if let Some(action) = self.inspector.form.offered.take() {
                    self.act(ctx, action);
                }
            }
            (DeskCommand::PasteChosen, _) => {
                let chosen =
                    self.settings.captioning.pasted_fields.iter().filter_map(|name| standard::find(name)).collect();
                self.preview(ctx, BatchDialog::new(Source::Paste { copied, chosen }));
            }
            (DeskCommand::FillDown, _) => {
                let (ids, files) = (self.library.order.selected(), self.library.files());
                if let Some(property) = self.sheet.table.property(&self.settings) {
                    self.defer(
                        vec![files.pictures[ids[0] as usize].clone()],
                        Deferred::FillDown(property, Target::all(&files, &ids[1..])),
                    );
                }
            }
            (DeskCommand::Replace, _) => {
                let all_shown = self.library.order.selected_count() == 1;
                self.preview(ctx, BatchDialog::new(Source::Replace(Default::default())).on_all_shown(all_shown));
            }
            (DeskCommand::History, _) => {
                self.dialogs.open(ctx, Dialog::History(HistoryDialog::new(ctx, self.home.journal())))
            }
            (DeskCommand::Templates, _) => self.dialogs.open(ctx, Dialog::Templates(Default::default())),
            (DeskCommand::Codes, _) => self.dialogs.open(ctx, Dialog::Preferences(Page::Codes)),
            (DeskCommand::NewTemplate, _) => self.open_template(None, Template::default()),
            (DeskCommand::TemplateFromPicture, _) => self.open_template(None, of_picture().escaped()),
            (DeskCommand::Template(number), _) => match self.settings.captioning.template_keys.get(&number) {
                Some(name) => self.apply_template(ctx, &name.clone()),
                None => self.notices.flash(tr!("template-key-is-free")),
            },
            (DeskCommand::ExpandVariables, _) if self.group.edits_selection() => {
                self.group.change(&self.library, None, |pad, _| pad.expands ^= true)
            }
            (_, None) => {}
            (DeskCommand::ExpandVariables, Some(field)) => self.defer(self.library.selected(), Deferred::Expand(field)),
            (DeskCommand::SameAsPrevious, Some(field)) => self.same_as_previous(field),
            (DeskCommand::RecentValues, Some(field)) => self.inspector.form.ask(field, FieldPopup::RecentValues),
            (DeskCommand::Spelling, Some(field)) => self.inspector.form.ask(field, FieldPopup::Spelling),
            (DeskCommand::NextMode, Some(field)) => {
                self.group.change(&self.library, None, |pad, summary| pad.next_mode(field.root, summary))
            }
        }
    }

    pub fn act_at_desk(&mut self, ctx: &Context, action: DeskAction) {
        match action {
            DeskAction::SetMode(property, mode) => {
                self.group.change(&self.library, None, |pad, summary| pad.set_mode(property, mode, summary))
            }
            DeskAction::AddToAll(property, item) => {
                self.group.change(&self.library, None, |pad, _| pad.add_to_all(property, item))
            }
            DeskAction::ExpandsVariables(is_on) => self.group.change(&self.library, None, |pad, _| pad.expands = is_on),
            DeskAction::DiscardPad { template } => self.group.discard(template, &self.drafts),
            DeskAction::PadIsDone => self.group.clear_selection_pad(),
            DeskAction::AdoptPad => self.group.adopt(&self.library),
            DeskAction::SelectMeantFor => self.select_meant_for(),
            DeskAction::NameTemplate(name) => {
                self.group.pads.template.iter_mut().for_each(|open| open.name.clone_from(&name))
            }
            DeskAction::EditTemplate(name) => {
                let template = self.templates_and_codes.templates.named(&name).map(|named| named.template.clone());
                self.open_template(Some(name), template.unwrap_or_default());
            }
            DeskAction::RemoveTemplate(file) => {
                self.templates_and_codes.write(move |_| templates::remove(&file).map(Done::TemplateRemoved))
            }
            DeskAction::ApplyTemplate(name) => self.apply_template(ctx, &name),
            DeskAction::Preview(dialog) => self.preview(ctx, *dialog),
            DeskAction::SettleSelection(side) => {
                let plan = self.plan_for_selection(tr!("journal-settle"), batch::settling(side));
                self.preview(ctx, BatchDialog::new(Source::Plan(plan)));
            }
            DeskAction::Start(approved) => {
                let drafted =
                    approved.plan.targets.iter().filter(|target| self.drafts.unsaved().contains(&target.path));
                for picture in drafted.map(|target| target.path.clone()).collect::<Vec<_>>() {
                    self.save(&picture, approved.options);
                }
                self.drafts.history.note_batch(&approved.plan.targets.iter().map(|target| &target.path).collect());
                self.batches.add(approved.into_job(self.home.journal(), Arc::clone(&self.vocabulary_store.loaded)));
            }
            DeskAction::Run(job) => self.batches.add(job),
            DeskAction::CancelBatch => self.batches.cancel(),
            DeskAction::RetryBatch(index) => {
                let plan = self.batches.reports.get(index).and_then(|report| report.remainder.clone());
                plan.into_iter().for_each(|plan| self.preview(ctx, BatchDialog::new(Source::Retry(plan, index))));
            }
            DeskAction::DismissReport(index) => self.batches.dismiss(index),
            DeskAction::Suggest(misspelling) => self.speller.suggest(misspelling),
            DeskAction::KnowWord(word, true) => drop(self.recents.words.insert(word)),
            DeskAction::KnowWord(word, false) => drop(self.recents.words.remove(&word)),
            DeskAction::Chosen(wanted, paths) => paths.into_iter().for_each(|path| self.take_file(ctx, wanted, path)),
            DeskAction::ShowPreferences(page) => self.dialogs.open(ctx, Dialog::Preferences(page)),
            DeskAction::Say(words) => self.notices.flash(words),
        }
    }

    /// If they are in another folder, that is opened first.
    fn select_meant_for(&mut self) {
        let (files, pictures) = (self.library.files(), Arc::clone(&self.group.pads.pictures));
        let meant: HashSet<&PathBuf> = pictures.iter().map(|path| &path.0).collect();
        let is_meant = |id: u32| meant.contains(&files.pictures[id as usize]);
        if self.library.order.ids().iter().any(|id| is_meant(*id)) {
            self.reordering(|app| app.library.order.select_where(is_meant));
            self.show_forms();
        } else {
            self.open(pictures.iter().take(1).map(|path| path.0.clone()).collect());
        }
    }

    fn take_file(&mut self, ctx: &Context, wanted: FilePurpose, path: PathBuf) {
        let (path, settings) = (std::path::absolute(&path).unwrap_or(path), &mut self.settings.captioning);
        match wanted {
            FilePurpose::Templates => {
                self.templates_and_codes.write(move |folder| templates::add(folder, &path).map(Done::TemplateAdded))
            }
            FilePurpose::TemplatesFolder => settings.templates_folder = Some(StoredPath(path)),
            FilePurpose::Import => {
                self.dialogs.open(ctx, Dialog::Import(Box::new(ImportDialog::new(ctx, &self.home, path))))
            }
            FilePurpose::ExportFolder => self.settings.delivery.folder = path.display().to_string(),
            FilePurpose::Profile => self.settings.delivery.profile = path.display().to_string(),
            FilePurpose::Codes => {
                settings.code_files.retain(|file| file.0 != path);
                settings.code_files.push(StoredPath(path));
            }
            FilePurpose::Dictionary => {
                let folder = self.home.dictionaries();
                self.templates_and_codes.write(move |_| spelling::add(&folder, &path).map(|()| Done::DictionaryAdded));
            }
        }
    }

    fn same_as_previous(&mut self, field: FieldPath) {
        let previous = self.library.at(self.library.index() - 1).and_then(|path| self.library.photo(path));
        let Some(value) = previous.and_then(|photo| self.drafts.shown(photo).at(&field).cloned()) else {
            return self.notices.flash(tr!("previous-is-empty", field = field.label()));
        };
        let mut edit = Edit::new();
        edit.put(field.clone(), Some(value));
        self.edit(edit, None);
        self.inspector.form.carry_over();
        self.inspector.form.focus(field);
    }

    pub fn plan_for_selection(&self, title: String, work: Work) -> Plan {
        Plan { title, targets: Target::all(&self.library.files(), &self.library.order.selected()), work, undoes: None }
    }

    pub fn preview(&mut self, ctx: &Context, dialog: BatchDialog) {
        self.dialogs.open(ctx, Dialog::Batch(Box::new(dialog)));
    }

    fn apply_template(&mut self, ctx: &Context, name: &str) {
        match self.templates_and_codes.templates.named(name).cloned() {
            Some(named) if self.library.order.selected_count() == 1 => {
                self.defer(self.library.selected(), Deferred::Stamp(named))
            }
            Some(named) => self.preview(ctx, BatchDialog::new(Source::Template { named, appends: false })),
            None => self.notices.error(tr!("template-is-gone", name = name)),
        }
    }

    fn open_template(&mut self, name: Option<String>, template: Template) {
        if self.group.pads.template.as_ref().is_some_and(|open| self.templates_and_codes.templates.differs_from(open)) {
            return self.notices.flash(tr!("template-close-first"));
        }
        let is_new = name.is_none();
        self.group.set_template(Some(OpenTemplate {
            name: name.clone().unwrap_or_default(),
            was: name,
            pad: BulkEdit::of(template),
        }));
        self.inspector.show_tab(Tab::Caption);
        self.inspector.form.carry_over();
        self.inspector.names_template = is_new;
    }

    pub fn has_pad_to_save(&self) -> bool {
        !self.group.is_asking() && self.group.subject.as_ref().is_some_and(|subject| !subject.edited.is_empty())
    }

    /// Saves the open template, or shows what the selection's changes would do.
    pub fn save_pad(&mut self, ctx: &Context) {
        if let Some(problem) = self.group.subject.as_ref().and_then(|subject| subject.first_error()) {
            return self.focus(problem.path.clone());
        }
        let Some(open) = self.group.pads.template.clone() else {
            return self.preview(ctx, BatchDialog::new(Source::Selection(self.group.pads.selection.clone())));
        };
        let name = open.name.trim().to_owned();
        if let Err(error) = templates::check_name(&name) {
            self.inspector.names_template = true;
            return self.notices.flash(error.to_string());
        }
        self.templates_and_codes.write(move |folder| {
            templates::write(folder, &name, &open.pad.template).map(|()| Done::TemplateSaved(open))
        });
    }

    /// Takes in what the desk's threads have finished.
    pub fn collect_at_desk(&mut self, ctx: &Context) {
        if self.templates_and_codes.follow(ctx, &self.home, &self.settings.captioning) {
            let errors = self.templates_and_codes.rosters.notes.iter().filter_map(|(_, note)| note.as_ref().err());
            self.notices.about_codes(errors.map(ToString::to_string).collect());
        }
        for written in self.templates_and_codes.take_written() {
            match written {
                Ok(Done::TemplateSaved(saved)) => {
                    self.notices.flash(tr!("template-saved", name = saved.name.trim()));
                    // Anything that was typed meanwhile keeps it open.
                    if self.group.pads.template == Some(saved) {
                        self.group.set_template(None);
                    }
                }
                Ok(Done::TemplateAdded(name)) => self.notices.flash(tr!("template-saved", name = name)),
                Ok(Done::TemplateRemoved(file)) => {
                    self.notices.flash(tr!("template-removed", path = file.display().to_string()))
                }
                Ok(Done::DictionaryAdded) => self.speller.look_for_dictionaries(&self.home),
                Err(error) => self.notices.error(error),
            }
        }
        if let Some((misspelling, suggestions)) = self.speller.collect() {
            self.inspector.form.offer_spellings(misspelling, suggestions);
        }
        let (saved, report) = self.batches.collect();
        self.library.files_changed(&saved);
        self.saving.note_own_changes(saved);
        if let Some(report) = report {
            self.notices.flash(format!("{}  ·  {}", report.title, report.summary));
            self.library.rearrange(&self.drafts, true);
            self.batches.reports.extend(Some(report).filter(|report| report.has_more_to_say()));
        }
        if self.saving.remaining() == 0 {
            self.batches.start_next();
        }
        self.run_deferred_edits(ctx);
    }
}
