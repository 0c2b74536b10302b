//! Lists, pairs, indexes, sorts, filters and watches the pictures of folders. Nothing here draws or writes a picture.

mod drives;
mod identity;
mod index;
pub mod listing;
mod listing_diff;
mod open_folder;
pub mod order;
pub mod sort_and_filter;
mod target;
mod walk;
pub mod watching;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use crate::metadata::Metadata;
use crate::photo::Photo;
use crate::standard::Prop;

pub use identity::Identity;
pub use open_folder::{Library, Opening};
pub use target::Target;
pub use walk::walk;

/// The unsaved edits, which sorting and filtering take into account.
pub trait Overlay: Send + Sync {
    fn covers(&self, picture: &Path) -> bool;

    /// Returns the properties that have unsaved edits.
    fn edited(&self, picture: &Path) -> BTreeSet<Prop>;

    /// Returns the picture's values as the user sees them.
    fn shown(&self, photo: &Photo) -> Metadata;
}

pub type SharedOverlay = Arc<dyn Overlay>;

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}
