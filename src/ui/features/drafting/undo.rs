//! Undo and redo. Each goes to what it changes, so that the change is always seen.

use std::collections::BTreeSet;
use std::path::PathBuf;

use crate::i18n::tr;
use crate::library::file_name;
use crate::standard::Prop;
use crate::ui::model::Model;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::deferred_edits::Deferred;
use crate::ui::model::history::{HistoryDirection, StepChange};

pub fn can_step(model: &Model, direction: HistoryDirection) -> bool {
    let history = &model.drafts.history;
    let next = history.next(direction);
    if model.drafts.template().is_some() {
        // The pictures behind an open template cannot be seen in the forms.
        return next.first().is_some_and(|step| matches!(step.change, StepChange::Template(_)));
    }
    !next.is_empty() || (direction == HistoryDirection::Undo && history.follows_batch)
}

pub fn step(model: &mut Model, direction: HistoryDirection) {
    let steps = model.drafts.history.next(direction);
    if direction == HistoryDirection::Undo && model.drafts.history.follows_batch {
        // The next Undo goes on to what came before the batch, if anything did.
        model.drafts.history.follows_batch = steps.is_empty();
        return model.request(Action::Run(Command::History));
    }
    let pictures: Vec<PathBuf> = steps.iter().filter_map(|step| step.change.picture()).cloned().collect();
    if let Some(StepChange::Selection(id, _)) = steps.first().map(|step| &step.change) {
        model.request(Action::SelectDraft(*id));
    } else if let [picture] = &pictures[..] {
        model.request(Action::ShowPicture(picture.clone()));
    }
    model.deferred_edits.push(pictures, Deferred::History(direction));
}

/// Takes the step, now that its pictures have been read.
pub fn finish_step(model: &mut Model, direction: HistoryDirection) {
    let is_undo = direction == HistoryDirection::Undo;
    let steps = model.drafts.step_through_history(direction, &model.library);
    let [step] = &steps[..] else {
        let count = steps.len();
        if count > 0 {
            model.notices.flash(if is_undo {
                tr!("undone-many", count = count)
            } else {
                tr!("redone-many", count = count)
            });
        }
        return;
    };
    if let StepChange::Picture(change) = &step.change {
        let resolved = change.resolves.iter().map(|(property, _)| property);
        let touched: BTreeSet<&Prop> = change.values.keys().chain(resolved).collect();
        let fields = touched.iter().map(|property| property.label()).collect::<Vec<_>>().join(", ");
        let name = file_name(&change.picture);
        if !touched.is_empty() {
            model.notices.flash(if is_undo {
                tr!("undone", fields = fields, name = name)
            } else {
                tr!("redone", fields = fields, name = name)
            });
        }
    }
    model.request(Action::HistoryMoved(step.field.clone()));
}
