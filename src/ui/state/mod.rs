//! What the window knows, and the threads that fetch and store it. Nothing here draws.

pub mod auto_saved;
pub mod batch_preview;
pub mod batches;
pub mod bulk_editor;
pub mod checking;
pub mod drafts;
mod drives;
pub mod form_model;
pub mod history;
pub mod images;
mod index;
pub mod library;
pub mod listing;
mod listing_diff;
pub mod notices;
pub mod order;
pub mod saving;
pub mod speller;
pub mod task;
pub mod templates_and_codes;
pub mod vocabularies;
mod watching;
pub mod workers;
