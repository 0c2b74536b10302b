//! Marks, copying between pictures, templates and variables.

pub mod actions;
pub mod deferred_edits;
pub mod template_files;
mod templates;

pub use templates::TemplateList;
