//! Carries out picks.

use eframe::egui::Context;

use crate::metadata::{Edit, FieldPath};
use crate::standard::property;
use crate::ui::app::App;
use crate::ui::views::dialogs::Dialog;
use crate::vocab::picking::Pick;
use crate::vocab::{MEDIA_TOPICS, Vocabulary};

impl App {
    pub fn open_about_vocabularies(&mut self, ctx: &Context, dialog: Dialog) {
        self.vocabulary_store.report = Default::default();
        self.dialogs.open(ctx, dialog);
    }

    /// However many concepts, and however many fields they fill, it is one step to undo.
    pub fn pick(&mut self, field: &FieldPath, vocabulary: &Vocabulary, concepts: &[usize]) {
        let (Some(current), mut edit) = (self.subject(), Edit::new()) else { return };
        for concept in concepts.iter().copied() {
            Pick { vocabularies: &self.vocabulary_store.loaded, vocabulary, concept, picking: &self.settings.picking }
                .fill(field, &current.shown, &mut edit);
        }
        self.edit(edit, None);
    }

    pub fn topics_for_subject_codes(&self) -> Vec<usize> {
        self.subject()
            .map(|current| self.vocabulary_store.loaded.topics_for_subject_codes(&current.shown))
            .unwrap_or_default()
    }

    /// The codes stay, for the systems that still read them.
    pub fn convert_subject_codes(&mut self) {
        if let Some(topics) = self.vocabulary_store.loaded.get(MEDIA_TOPICS).cloned() {
            self.pick(&property!("aboutCvTerms").into(), &topics, &self.topics_for_subject_codes());
        }
    }
}
