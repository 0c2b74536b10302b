//! Cutline, a workstation for IPTC photo metadata. This library is the program itself, with a small
//! interface for reading and saving a picture's properties.
//!
//! ```no_run
//! use cutline::{Edit, Photo};
//!
//! let mut photo = Photo::open("harbour.jpg")?;
//! photo.save(&Edit::new().set("headline", "Fog delays island ferries")?.append("keywords", "ferry")?)?;
//! println!("{}", photo.metadata().to_json());
//! # Ok::<(), cutline::Error>(())
//! ```

mod cli;
mod codec;
mod container;
mod demo;
mod editing;
mod exchange;
mod files;
#[cfg(fuzzing)]
pub mod fuzzing;
mod i18n;
mod metadata;
mod photo;
mod preview;
mod region;
mod standard;
mod store;
mod system;
mod ui;
mod vocab;

pub use cli::run;
pub use metadata::{Edit, Metadata};
pub use photo::{Error, Photo};
