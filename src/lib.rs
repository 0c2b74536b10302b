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

// Much of the library is there for the window alone.
#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]

mod background;
mod cli;
mod codec;
mod container;
mod demo;
mod drafts;
mod editing;
mod exchange;
mod files;
#[cfg(fuzzing)]
pub mod fuzzing;
mod i18n;
mod jobs;
mod library;
mod metadata;
mod photo;
mod preview;
mod region;
mod settings;
mod standard;
mod store;
mod system;
#[cfg(feature = "gui")]
mod ui;
mod vocab;

pub use cli::run;
pub use metadata::{Edit, Metadata};
pub use photo::{Error, ErrorKind, Photo, PropertyConflict, ReadWarning};
