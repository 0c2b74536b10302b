//! Copies of pictures for delivery. A [`Planner`] gives each picture its names, and each [`Planned`] copy is then
//! made on its own, so that a front end can show a preview and progress, and stop between two.

mod make;
mod outcome;
mod plan;
#[cfg(test)]
mod tests;
mod whole;

pub use outcome::{CopyError, CopyWarning};
pub use plan::{Planned, Planner};

use crate::editing::variables::Sequence;
pub use crate::photo::copy::Omission;

/// The longest side that a JPEG can have.
pub const MAX_EDGE: u32 = 65_500;
pub const USUAL_QUALITY: u8 = 90;

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub resize: Option<Resize>,
    pub rename: Option<Rename>,
    pub omission: Omission,
}

/// To an upright JPEG in sRGB. A smaller picture is not enlarged.
#[derive(Clone, Copy, Debug)]
pub struct Resize {
    pub long_edge: u32,
    /// From 1 to 100.
    pub quality: u8,
}

#[derive(Clone, Debug)]
pub struct Rename {
    /// With variables, and without the extension.
    pub pattern: String,
    pub sequence: Sequence,
}

impl Options {
    fn alters(&self) -> bool {
        self.resize.is_some() || !self.omission.is_empty()
    }
}
