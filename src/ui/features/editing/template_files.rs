//! Opens, saves, adds and removes templates, and takes in what the threads of templates and codes have finished.

use std::path::PathBuf;

use crate::editing::bulk_edit::{BulkEdit, OpenTemplate};
use crate::editing::template::Template;
use crate::editing::templates;
use crate::i18n::tr;
use crate::standard::Prop;
use crate::ui::model::Model;
use crate::ui::model::action::Action;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::templates_and_codes::FileChange;

pub fn open(model: &mut Model, name: Option<String>, template: Template) {
    if model.drafts.template().is_some_and(|open| model.templates_and_codes.templates.differs_from(open)) {
        return model.notices.flash(tr!("template-close-first"));
    }
    model.request(Action::TemplateOpened { is_new: name.is_none() });
    let open = OpenTemplate { name: name.clone().unwrap_or_default(), was: name, edit: BulkEdit::of(template) };
    model.drafts.set_template(Some(open), None);
}

pub fn can_save(model: &Model) -> bool {
    model.drafts.template().is_some_and(|open| !open.edit.template.does_nothing())
}

pub fn save(model: &mut Model) {
    let Some(open) = model.drafts.template().cloned() else { return };
    if let Some(problem) = model.subject().and_then(FormModel::first_error) {
        return model.request(Action::Focus(problem.path.clone()));
    }
    let name = open.name.trim().to_owned();
    if let Err(error) = templates::check_name(&name) {
        model.request(Action::TemplateOpened { is_new: true });
        return model.notices.flash(error.to_string());
    }
    model.templates_and_codes.write(move |folder| {
        templates::write(folder, &name, &open.edit.template)?;
        Ok(FileChange::TemplateSaved(open))
    });
}

pub fn add(model: &mut Model, file: PathBuf) {
    model.templates_and_codes.write(move |folder| templates::add(folder, &file).map(FileChange::TemplateAdded));
}

pub fn add_confirmed(model: &mut Model, file: PathBuf, ticked: Vec<Prop>) {
    model
        .templates_and_codes
        .write(move |folder| templates::add_confirmed(folder, &file, &ticked).map(FileChange::TemplateAdded));
}

pub fn remove(model: &mut Model, file: PathBuf) {
    model.templates_and_codes.write(move |_| templates::remove(&file).map(FileChange::TemplateRemoved));
}

pub fn collect(model: &mut Model) {
    if let Some(error) = model.carets.collect() {
        model.notices.error(error);
    }
    if model.templates_and_codes.sync(&model.waker, &model.home, &model.settings.captioning) {
        let errors = model.templates_and_codes.rosters.notes.iter().filter_map(|(_, note)| note.as_ref().err());
        model.notices.about_codes(errors.map(ToString::to_string).collect());
    }
    for written in model.templates_and_codes.take_written() {
        match written {
            Ok(FileChange::TemplateSaved(saved)) => {
                model.notices.flash(tr!("template-saved", name = saved.name.trim()));
                // Anything that was typed meanwhile keeps it open.
                if model.drafts.template() == Some(&saved) {
                    model.drafts.forget_template();
                }
            }
            Ok(FileChange::TemplateAdded(name)) => model.notices.flash(tr!("template-saved", name = name)),
            Ok(FileChange::TemplateRemoved(file)) => {
                model.notices.flash(tr!("template-removed", path = file.display().to_string()));
            }
            Ok(FileChange::DictionaryAdded) => model.speller.look_for_dictionaries(&model.home),
            Err(error) => model.notices.error(error),
        }
    }
}
