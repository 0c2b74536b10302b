//! Colours, type, icons and the few widgets of our own.

pub mod diff;
pub mod icons;
pub mod theme;
pub mod widgets;
