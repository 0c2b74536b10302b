//! The desk's tools in the window: marks, templates, batches with their preview, and the history.

mod actions;
pub mod batch;
pub mod bulk_header;
mod command;
mod deferred_edits;
pub mod history;
pub mod preferences;
pub mod preview;
pub mod report;
pub mod templates;

pub use actions::DeskAction;
pub use command::{DeskCommand, Mark, TEMPLATE_KEYS};
pub use deferred_edits::{Deferred, DeferredEdits};
