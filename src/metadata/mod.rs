//! The value tree, paths into it, edits, validation and the JSON form. Nothing here knows a file format.

pub mod accents;
pub mod capture;
pub mod date;
mod edit;
pub mod json;
pub mod number;
pub mod offers;
mod path;
mod problem;
mod renames;
mod summary;
mod term;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod validate;
mod value;

pub use edit::{Edit, PlaceChange};
pub use path::{FieldPath, Step};
pub use problem::{InputError, Problem, ProblemKind, Severity};
pub use renames::Rename;
pub use summary::{display_text, summary};
pub use term::{has_term, term};
pub use value::{DEFAULT_LANGUAGE, Fields, Languages, Metadata, Value};
