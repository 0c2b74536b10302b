//! The bars at the top and at the bottom of the window.

pub mod status_bar;
pub mod top_bar;
