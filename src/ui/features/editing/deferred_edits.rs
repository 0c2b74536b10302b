//! Makes the edits that have waited for their pictures to be read.

use std::path::PathBuf;
use std::sync::Arc;

use crate::editing::carets::Carets;
use crate::editing::template::{Entry, Mode};
use crate::editing::templates::Named;
use crate::editing::variables;
use crate::i18n::tr;
use crate::jobs::Job;
use crate::jobs::edits::Put;
use crate::library::sort_and_filter::Marks;
use crate::metadata::{DEFAULT_LANGUAGE, Edit, FieldPath, Value};
use crate::photo::Photo;
use crate::standard::property;
use crate::ui::features::batch::{BatchDialog, Source};
use crate::ui::features::drafting::undo;
use crate::ui::model::Model;
use crate::ui::model::action::Action;
use crate::ui::model::bulk_editor::QUICKLY_READ;
use crate::ui::model::deferred_edits::Deferred;
use crate::ui::model::editing_command::Mark;
use crate::ui::model::templates_and_codes::advance_sequence;

/// How many of the pictures that cannot be read are named.
const NAMED_FAILURES: usize = 3;

pub fn mark(model: &mut Model, mark: Mark) {
    if model.library.order.selected_count() <= QUICKLY_READ {
        return model.deferred_edits.push(model.library.selected(), Deferred::Mark(mark));
    }
    let shared = model.bulk_editor.shared(&model.drafts);
    let (property, value) =
        mark.value(shared.is_some_and(|shared| mark.is_on(Marks::of(|property| shared.get(property)))));
    let mode = if value.is_some() { Mode::Replace } else { Mode::Clear };
    model.change_bulk_edit(None, |edit, _| {
        edit.template.fields.insert(property, Entry { mode, value, ..Entry::default() });
    });
}

/// Makes the first edit if it is ready, and returns whether it was.
pub fn run_next(model: &mut Model) -> bool {
    let picture = model.deferred_edits.awaited().first().map(PathBuf::as_path).or(model.library.current_path());
    model.templates_and_codes.sync_camera(picture);
    let is_ready = |pictures: &[PathBuf], edit: &Deferred| {
        let needs_camera = matches!(edit, Deferred::ApplyTemplate(_) | Deferred::ExpandVariables(_));
        let has_camera = |picture| !needs_camera || model.templates_and_codes.knows_camera_of(picture);
        !model.library.is_opening()
            && pictures.iter().all(|picture| model.library.is_up_to_date(picture) && has_camera(picture))
    };
    let Some((pictures, edit)) = model.deferred_edits.pop_if(is_ready) else { return false };
    let unread = pictures.iter().filter_map(|picture| model.library.opened(picture)?.as_ref().err());
    for error in unread.take(NAMED_FAILURES) {
        model.notices.error(error);
    }
    let photos: Vec<Arc<Photo>> = pictures.iter().filter_map(|picture| model.library.photo(picture).cloned()).collect();
    match (edit, photos.first()) {
        (Deferred::History(direction), _) => undo::finish_step(model, direction),
        (Deferred::AddToCaption(text), None) => model.stray_text.add(&pictures[0], &text),
        (_, None) => {}
        (Deferred::Mark(mark), _) => {
            let has_it =
                |photo: &Arc<Photo>| mark.is_on(Marks::of(|property| model.drafts.shown_value(photo, property)));
            let (property, value) = mark.value(photos.iter().all(has_it));
            let mut edit = Edit::new();
            edit.put(property, value);
            model.drafts.apply_to_all(&photos, &edit);
        }
        (Deferred::ApplyTemplate(named), Some(photo)) => apply_template(model, photo, &named),
        (Deferred::ExpandVariables(field), Some(photo)) => expand_variables(model, photo, field),
        (Deferred::FillDown(property, targets), Some(photo)) => {
            let put = Put::new(property, model.drafts.shown_value(photo, property).as_deref());
            let job = Job::new(tr!("journal-fill-down", field = property.label()), put, targets);
            model.open_dialog(BatchDialog::new(Source::Job(job)));
        }
        (Deferred::UseDisplacedDraft(id), Some(photo)) => model.drafts.use_displaced(id, photo),
        (Deferred::AddToCaption(text), Some(photo)) => add_to_caption(model, photo, &text),
    }
    true
}

fn add_to_caption(model: &mut Model, photo: &Photo, text: &str) {
    let caption = property!("description");
    let mut languages = match model.drafts.shown_value(photo, caption).as_deref() {
        Some(Value::Languages(languages)) => languages.clone(),
        _ => Default::default(),
    };
    let old = languages.get(DEFAULT_LANGUAGE).unwrap_or_default();
    let new = if old.is_empty() {
        text.trim_start().to_owned()
    } else {
        format!("{} {}", old.trim_end_matches(' '), text.trim_start())
    };
    languages.set(DEFAULT_LANGUAGE, &new);
    let mut edit = Edit::new();
    edit.put(caption, Some(Value::Languages(languages)));
    model.drafts.apply(photo, &edit, None);
    model.request(Action::Focus(caption.into()));
}

/// On one picture a template is a draft like any other edit: the form is its preview.
fn apply_template(model: &mut Model, photo: &Photo, named: &Named) {
    if let Err(error) = named.template.check() {
        return model.notices.error(format!("{error} — {}", named.name));
    }
    let shown = model.drafts.shown(photo);
    let variables = model.templates_and_codes.variables(photo, &shown, &model.settings.captioning.sequence);
    let intent = named.template.intent(&variables, &model.templates_and_codes.rosters.codes);
    let carets = Carets::of(&named.template, &intent.edit, &variables, &model.templates_and_codes.rosters.codes);
    model.carets.add(carets);
    model.drafts.apply(photo, &intent.edit, None);
    model.notices.flash([vec![tr!("template-applied", name = &named.name)], intent.notes].concat().join("  ·  "));
    model.request(Action::ResetForm);
    if named.template.uses_sequence() {
        advance_sequence(&mut model.settings.captioning, 1);
    }
}

fn expand_variables(model: &mut Model, photo: &Photo, field: FieldPath) {
    let shown = model.drafts.shown(photo);
    let Some(old) = shown.at(&field) else { return model.notices.flash(tr!("variables-none")) };
    if let Err(error) = old.texts().into_iter().try_for_each(variables::check) {
        return model.notices.flash(error.to_string());
    }
    let variables = model.templates_and_codes.variables(photo, &shown, &model.settings.captioning.sequence);
    let new =
        old.map_texts(&|text| model.templates_and_codes.rosters.codes.expand(text, |text| variables.expand(text)));
    if new == *old {
        return model.notices.flash(tr!("variables-none"));
    }
    let mut edit = Edit::new();
    edit.put(field.clone(), Some(new));
    model.drafts.apply(photo, &edit, None);
    model.request(Action::Focus(field));
    if old.texts().into_iter().any(variables::has_sequence) {
        advance_sequence(&mut model.settings.captioning, 1);
    }
}
