//! The Information Interchange Model 4.2: a run of numbered datasets.

mod charset;
mod datasets;
mod mapping;
#[cfg(test)]
mod tests;

pub use charset::{Reading, declared};
pub use datasets::IimBlock;
pub use mapping::{fits, is_copy_of, left_for_xmp, restore_cut_items, split_joined};
