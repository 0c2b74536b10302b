//! The jobs that edit pictures, other than imports.

mod conflicts;
mod put;
mod regions;
mod replace;
mod set;
mod template;
mod undo;

pub use conflicts::ResolveConflicts;
pub use put::Put;
pub use regions::ImportRegions;
pub use replace::Replace;
pub use set::{Set, SetChange, Side};
pub use template::ApplyTemplate;
pub use undo::Undo;
