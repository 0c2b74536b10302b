//! The preview that comes before any job, the dialog of the jobs that edit, and the history of what was saved.

mod dialog;
mod history;
mod options;
mod preview;
mod preview_table;

pub use dialog::{BatchDialog, Source, selection_job};
pub use history::HistoryDialog;
pub use preview::Preview;
