//! Colours, type, icons and the few widgets of our own.

pub mod bidi;
pub mod bidi_editing;
pub mod diff;
pub mod focus;
pub mod icons;
pub mod scroll_bars;
pub mod theme;
pub mod widgets;
