//! The one trait of the windows that open over the main one.

use std::any::Any;

use eframe::egui::Ui;

use super::action::Action;
use super::view_context::ViewContext;
use crate::metadata::FieldPath;
use crate::settings::Settings;

/// A dialog closes itself with `ui.close()`.
pub trait Dialog: Any {
    /// A dialog without a title has no heading and no button to close it.
    fn title(&self, context: &ViewContext) -> Option<String>;

    fn placement(&self) -> Placement {
        Placement::Centre { width: 480.0 }
    }

    /// What is changed in `settings` takes effect after this frame.
    fn show(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>);

    /// Whether the dialog that led to this one waits beneath it, and comes back when it closes.
    fn returns_to_previous(&self) -> bool {
        false
    }

    /// This is called when the dialog comes back from beneath another.
    fn came_back(&mut self) {}

    /// Returns the field that gets the keyboard when the dialog closes, if that is not the one that had it before.
    fn field_to_focus(&self) -> Option<FieldPath> {
        None
    }

    /// Whether the dialog itself shows what came of importing or downloading a vocabulary.
    fn shows_vocabulary_report(&self) -> bool {
        false
    }
}

#[derive(Clone, Copy)]
pub enum Placement {
    Centre {
        width: f32,
    },
    /// A dialog that changes its height hangs from the top, so that it does not jump about the centre.
    Top {
        width: f32,
        margin: f32,
    },
    /// The dialog lies over the form, so that the picture stays in view.
    OverForm {
        width: f32,
    },
}

impl Placement {
    pub const LIST: Self = Self::Top { width: 680.0, margin: 36.0 };
    pub const WIDE: Self = Self::Top { width: 1040.0, margin: 24.0 };
}
