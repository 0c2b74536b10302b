//! What the window knows, and the threads that fetch and store it. Nothing here draws.

pub mod current;
pub mod drafts;
pub mod history;
pub mod images;
pub mod kept;
pub mod library;
pub mod notices;
pub mod saving;
pub mod vocabularies;
mod watching;
pub mod workers;
