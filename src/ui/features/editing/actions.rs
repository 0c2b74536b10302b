//! Carries out the editing commands and actions.

use super::template_files;
use crate::editing::template::{Template, is_transferable};
use crate::i18n::tr;
use crate::jobs::Job;
use crate::jobs::edits::ResolveConflicts;
use crate::metadata::{Edit, FieldPath};
use crate::standard::{self, Prop, Topic, property};
use crate::ui::features::batch::{BatchDialog, Source};
use crate::ui::features::drafting;
use crate::ui::features::form::{FieldPopup, FormState};
use crate::ui::model::Model;
use crate::ui::model::action::{Action, DraftAction, EditingAction, PreferencesPage};
use crate::ui::model::deferred_edits::Deferred;
use crate::ui::model::editing_command::EditingCommand;

/// Where the keyboard is, which the commands of the Field menu depend on.
pub struct Focus {
    /// The field that is on show and last had the keyboard.
    pub field: Option<FieldPath>,
    /// The property of the table's current column.
    pub column: Option<Prop>,
}

/// What a picture gives to a template or to the clipboard. Its marks, and how it was made, are its own.
fn copied_fields() -> impl Iterator<Item = Prop> {
    let is_own =
        |one: Prop| matches!(one.topic, Some(Topic::Marks | Topic::Production)) || one == property!("imageRating");
    standard::properties().iter().filter(move |property| is_transferable(property) && !is_own(property))
}

fn template_of_picture(model: &Model) -> Template {
    model.current.as_ref().map(|current| Template::replacing(&current.shown, copied_fields())).unwrap_or_default()
}

fn edits_selection(model: &Model) -> bool {
    model.bulk_editor.subject.is_some() && model.drafts.template().is_none()
}

pub fn can(model: &Model, form: &FormState, focus: &Focus, command: EditingCommand) -> bool {
    let has_pictures = model.library.count() > 0;
    let is_single = model.bulk_editor.subject.is_none();
    let has_field = focus.field.is_some();
    let has_text = |field: &FieldPath| field.property().structure().is_none() && field.property().choices().is_none();
    match command {
        EditingCommand::Copy | EditingCommand::TemplateFromPicture => model.current.is_some(),
        EditingCommand::Paste | EditingCommand::PasteChosen => has_pictures && model.copied.is_some(),
        EditingCommand::FillDown => {
            focus.column.is_some_and(is_transferable) && model.library.order.selected_count() > 1
        }
        EditingCommand::Template(_) => has_pictures,
        EditingCommand::SameAsPrevious => is_single && has_field && model.library.index() > 0,
        EditingCommand::RecentValues | EditingCommand::Spelling => focus.field.as_ref().is_some_and(has_text),
        EditingCommand::ExpandVariables => edits_selection(model) || (is_single && has_field),
        EditingCommand::TakeOffer => !model.stray_text.offers.is_empty() || (has_field && form.offered.is_some()),
        EditingCommand::NextMode => !is_single && has_field,
        EditingCommand::NewTemplate | EditingCommand::Codes => true,
    }
}

pub fn run(model: &mut Model, form: &mut FormState, focus: Focus, command: EditingCommand) {
    match (command, focus.field) {
        (EditingCommand::Copy, _) => {
            let copied = template_of_picture(model);
            model.notices.flash(tr!("copied", count = copied.fields.len()));
            model.copied = Some(copied);
        }
        (EditingCommand::Paste, _) => paste(model),
        (EditingCommand::PasteChosen, _) => {
            let chosen =
                model.settings.captioning.pasted_fields.iter().filter_map(|name| standard::find(name)).collect();
            model.open_dialog(BatchDialog::new(Source::Paste {
                copied: model.copied.clone().unwrap_or_default(),
                chosen,
            }));
        }
        (EditingCommand::TakeOffer, _) => {
            let stray = model.stray_text.offers.last().map(|(picture, _)| DraftAction::UseStrayText(picture.clone()));
            model.requests.extend(stray.map(Action::Draft).or_else(|| form.offered.take()));
        }
        (EditingCommand::FillDown, _) => {
            if let (Some(property), [first, others @ ..]) = (focus.column, &model.selected_targets()[..]) {
                model.deferred_edits.push(vec![first.path.clone()], Deferred::FillDown(property, others.to_vec()));
            }
        }
        (EditingCommand::Codes, _) => model.request(Action::ShowPreferences(PreferencesPage::Codes)),
        (EditingCommand::NewTemplate, _) => template_files::open(model, None, Template::default()),
        (EditingCommand::TemplateFromPicture, _) => {
            template_files::open(model, None, template_of_picture(model).escaped())
        }
        (EditingCommand::Template(number), _) => match model.settings.captioning.template_keys.get(&number).cloned() {
            Some(name) => apply_template(model, &name),
            None => model.notices.flash(tr!("template-key-is-free")),
        },
        (EditingCommand::ExpandVariables, _) if edits_selection(model) => {
            model.change_bulk_edit(None, |edit, _| edit.expands = !edit.expands);
        }
        (_, None) => {}
        (EditingCommand::ExpandVariables, Some(field)) => {
            model.deferred_edits.push(model.library.selected(), Deferred::ExpandVariables(field));
        }
        (EditingCommand::SameAsPrevious, Some(field)) => same_as_previous(model, form, field),
        (EditingCommand::RecentValues, Some(field)) => form.ask(field, FieldPopup::RecentValues),
        (EditingCommand::Spelling, Some(field)) => form.ask(field, FieldPopup::Spelling),
        (EditingCommand::NextMode, Some(field)) => {
            model.change_bulk_edit(None, |edit, summary| edit.next_mode(field.root, summary));
        }
    }
}

pub fn act(model: &mut Model, action: EditingAction) {
    match action {
        EditingAction::SetMode(property, mode) => {
            model.change_bulk_edit(None, |edit, summary| edit.set_mode(property, mode, summary));
        }
        EditingAction::AddToAll(property, item) => {
            model.change_bulk_edit(None, |edit, _| edit.add_to_all(property, item))
        }
        EditingAction::ExpandsVariables(is_on) => model.change_bulk_edit(None, |edit, _| edit.expands = is_on),
        EditingAction::NameTemplate(name) => model.drafts.name_template(name),
        EditingAction::EditTemplate(name) => {
            let template = model.templates_and_codes.templates.named(&name).map(|named| named.template.clone());
            template_files::open(model, Some(name), template.unwrap_or_default());
        }
        EditingAction::RemoveTemplate(file) => template_files::remove(model, file),
        EditingAction::ConfirmStationery(file, ticked) => template_files::add_confirmed(model, file, ticked),
        EditingAction::ApplyTemplate(name) => apply_template(model, &name),
        EditingAction::ResolveSelection(side) => {
            let resolve = ResolveConflicts { side: side.map(|side| side.name().to_string()) };
            let job = Job::new(tr!("journal-settle"), resolve, model.selected_targets());
            model.open_dialog(BatchDialog::new(Source::Job(job)));
        }
        EditingAction::Suggest(misspelling) => model.speller.suggest(misspelling),
        EditingAction::KnowWord(word, is_known) => {
            if is_known {
                model.recents.words.insert(word);
            } else {
                model.recents.words.remove(&word);
            }
        }
    }
}

fn paste(model: &mut Model) {
    let copied = model.copied.clone().unwrap_or_default();
    match model.subject().filter(|_| !edits_selection(model)) {
        Some(subject) => drafting::edit(model, copied.literal_edit(&subject.shown), None),
        None => {
            let chosen = copied.fields.keys().copied().collect();
            model.open_dialog(BatchDialog::new(Source::Paste { copied, chosen }));
        }
    }
}

fn same_as_previous(model: &mut Model, form: &mut FormState, field: FieldPath) {
    let previous = model.library.at(model.library.index() - 1).and_then(|path| model.library.photo(path));
    let Some(value) = previous.and_then(|photo| model.drafts.shown(photo).at(&field).cloned()) else {
        return model.notices.flash(tr!("previous-is-empty", field = field.label()));
    };
    let mut edit = Edit::new();
    edit.put(field.clone(), Some(value));
    drafting::edit(model, edit, None);
    form.reset_for_picture();
    form.focus(field);
}

/// On one picture a template makes a draft, and on several it has a preview.
fn apply_template(model: &mut Model, name: &str) {
    match model.templates_and_codes.templates.named(name).cloned() {
        Some(named) if model.library.order.selected_count() == 1 => {
            model.deferred_edits.push(model.library.selected(), Deferred::ApplyTemplate(named));
        }
        Some(named) => model.open_dialog(BatchDialog::new(Source::Template { named, appends: false })),
        None => model.notices.error(tr!("template-is-gone", name = name)),
    }
}
