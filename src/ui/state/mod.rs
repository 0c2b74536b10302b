//! What the window knows, and the threads that fetch and store it. Nothing here draws.

pub mod aids;
pub mod batches;
pub mod checking;
pub mod current;
pub mod drafts;
mod drives;
pub mod group;
pub mod history;
pub mod images;
mod index;
pub mod kept;
pub mod library;
pub mod listing;
pub mod notices;
pub mod order;
pub mod rehearsal;
pub mod saving;
pub mod speller;
mod succession;
pub mod task;
pub mod vocabularies;
mod watching;
pub mod workers;
