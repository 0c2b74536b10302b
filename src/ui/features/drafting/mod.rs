//! Edits what the forms show, and answers the questions that a draft can raise.

pub mod undo;

use std::path::Path;

use crate::editing::bulk_edit::BulkEdit;
use crate::metadata::{Edit, FieldPath, Value};
use crate::photo::{Cause, SaveOptions};
use crate::region;
use crate::standard::Prop;
use crate::ui::features::saving;
use crate::ui::model::Model;
use crate::ui::model::action::{Action, DraftAction, Keep};
use crate::ui::model::deferred_edits::Deferred;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::mentions::Mention;

pub fn edit(model: &mut Model, mut edit: Edit, typed: Option<FieldPath>) {
    model.notices.end_of_list = None;
    if model.bulk_editor.subject.is_some() {
        model.change_bulk_edit(typed, |bulk_edit, summary| bulk_edit.take(&edit, summary));
    } else if let Some(FormModel { photo, shown, frame, .. }) = &model.current {
        if let Some(frame) = frame {
            region::sync_edit(&mut edit, shown, *frame);
        }
        model.mentions.sync_edit(&photo.path, &mut edit, shown);
        model.drafts.apply(photo, &edit, typed);
        // The complaint was about values that have just changed; the form shows what is still wrong.
        model.saving.failures.retain(|path, error| *path != photo.path || !matches!(error.cause, Cause::Invalid(_)));
    }
}

pub fn mention(model: &mut Model, mention: Mention) {
    if let Some(current) = model.current.as_ref().filter(|_| model.bulk_editor.subject.is_none()) {
        model.mentions.add(&current.photo.path, mention, &current.shown);
    }
}

pub fn act(model: &mut Model, action: DraftAction) {
    match action {
        DraftAction::Save(picture, options) => saving::save_own_draft(model, &picture, options),
        DraftAction::SavePictures(pictures) => saving::save_pictures(model, &pictures),
        DraftAction::PreviewSelection => saving::preview_selection(model),
        DraftAction::CancelSaving => model.saving.cancel(),
        DraftAction::ResolveConflicts(choices) => {
            if let Some(current) = &model.current {
                model.drafts.resolve_conflicts(&current.photo, choices);
            }
        }
        DraftAction::ResolveClash(picture, property, keep) => resolve_clash(model, &picture, property, keep),
        DraftAction::ConvertFrom(charset) => {
            let options = SaveOptions { iim_charset: Some(charset), ..model.settings.save_options() };
            if let Some(picture) = model.library.current_path() {
                model.saving.rewrite(picture, &model.library, options);
            }
        }
        DraftAction::DismissFailure(picture) => {
            model.saving.failures.remove(&picture);
        }
        DraftAction::Discard(picture) => model.drafts.discard(&picture),
        DraftAction::DiscardBulkEdit => {
            if model.drafts.template().is_some() {
                model.drafts.set_template(None, None);
            } else if let Some(id) = model.bulk_editor.draft {
                model.drafts.edit_selection(id, BulkEdit::default(), None);
            }
            model.request(Action::ResetForm);
        }
        DraftAction::UseDisplaced(id) => {
            if let Some(displaced) = model.drafts.displaced().iter().find(|displaced| displaced.draft.id == id) {
                let picture = displaced.picture.clone();
                model.request(Action::ShowPicture(picture.clone()));
                model.deferred_edits.push(vec![picture], Deferred::UseDisplacedDraft(id));
            }
        }
        DraftAction::DiscardDisplaced(id) => model.drafts.discard_displaced(id),
        DraftAction::UseStrayText(picture) => {
            if let Some(text) = model.stray_text.take_offer(&picture) {
                model.request(Action::ShowPicture(picture.clone()));
                model.deferred_edits.push(vec![picture], Deferred::AddToCaption(text));
            }
        }
        DraftAction::DiscardStrayText(picture) => {
            model.stray_text.take_offer(&picture);
        }
    }
}

/// The save is tried again once every clash has its answer.
fn resolve_clash(model: &mut Model, picture: &Path, property: Prop, keep: Keep) {
    let Some(Cause::Clashes(clashes)) = model.saving.failures.get_mut(picture).map(|error| &mut error.cause) else {
        return;
    };
    let Some(photo) = model.library.photo(picture) else { return };
    let Some(clash) = clashes.extract_if(.., |clash| clash.property == property).next() else { return };
    let mut edit = Edit::new();
    match keep {
        Keep::Mine => {}
        Keep::Theirs => edit.put(property, clash.theirs.clone()),
        Keep::Both => {
            let was = model.drafts.get(picture).and_then(|draft| draft.changes.get(property)?.was.as_ref());
            let old_items = was.map_or(&[][..], Value::items);
            for item in clash.theirs.iter().flat_map(Value::items).filter(|item| !old_items.contains(item)) {
                edit.add_item(property, item.clone());
            }
        }
    }
    model.drafts.apply(photo, &edit, None);
    model.drafts.overrule(photo, property, clash.theirs);
    if clashes.is_empty() {
        model.saving.failures.remove(picture);
        saving::save_own_draft(model, picture, model.settings.save_options());
    }
}
