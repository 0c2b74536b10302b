//! Checking pictures against a profile, exporting them, and importing onto them.

pub mod check;
pub mod export;
mod export_options;
pub mod import;
mod import_news;
mod import_table;
