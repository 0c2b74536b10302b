//! The desk's tools in the window: marks, templates, batches with their preview, and the history.

mod actions;
pub mod batch;
mod command;
mod errands;
pub mod history;
pub mod pad;
pub mod preferences;
pub mod preview;
pub mod report;
pub mod templates;

pub use actions::DeskAction;
pub use command::{DeskCommand, Mark, TEMPLATE_KEYS};
pub use errands::{Deferred, Errands};
