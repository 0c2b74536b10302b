//! Carries out picks.

use crate::metadata::{Edit, FieldPath};
use crate::standard::property;
use crate::ui::features::drafting;
use crate::ui::model::Model;
use crate::vocab::picking::Pick;
use crate::vocab::{MEDIA_TOPICS, Vocabulary};

/// However many concepts, and however many fields they fill, it is one step to undo.
pub fn pick(model: &mut Model, field: &FieldPath, vocabulary: &Vocabulary, concepts: &[usize]) {
    let Some(subject) = model.subject() else { return };
    let mut edit = Edit::new();
    for concept in concepts.iter().copied() {
        let pick =
            Pick { vocabularies: &model.vocabularies.loaded, vocabulary, concept, picking: &model.settings.picking };
        pick.fill(field, &subject.shown, &mut edit);
    }
    drafting::edit(model, edit, None);
}

pub fn topics_for_subject_codes(model: &Model) -> Vec<usize> {
    model
        .subject()
        .map(|subject| model.vocabularies.loaded.topics_for_subject_codes(&subject.shown))
        .unwrap_or_default()
}

/// The codes stay, for the systems that still read them.
pub fn convert_subject_codes(model: &mut Model) {
    if let Some(topics) = model.vocabularies.loaded.get(MEDIA_TOPICS).cloned() {
        pick(model, &property!("aboutCvTerms").into(), &topics, &topics_for_subject_codes(model));
    }
}
