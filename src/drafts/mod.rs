//! Edits that are not saved yet, for one picture or for many, and the files that keep them against a crash.

mod draft;
mod selection;
mod session;
#[cfg(test)]
mod tests;
mod unsaved;

pub use draft::{Change, Draft};
pub use selection::{SelectedPictures, SelectionDraft};
pub use session::{Restored, Session};
pub use unsaved::{Camera, UnsavedEdits};
