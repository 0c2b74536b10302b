//! Opening a picture and the one path by which it is saved. Nothing here knows a front end.

pub mod arrival;
pub mod copy;
mod document;
mod error;
pub mod folder;
mod inspect;
pub mod journal;
pub mod pair;
mod plan;
mod reconcile;
mod reports;
mod rewrite;
mod save;
mod sidecar;
#[cfg(test)]
pub mod slow_disk;
mod snapshot;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
pub mod tests;
mod values;

use std::fs::File;
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
pub use error::ErrorKind;
pub use error::{Cause, Clash, Error};
pub use inspect::{Inspection, inspect};
#[cfg(test)]
pub use reconcile::Reason;
pub use reconcile::{Conflict, Origin};
pub use reports::{PropertyConflict, ReadWarning};
pub use save::{SaveOptions, Saved, repair, update, update_recorded};
pub use sidecar::{SidecarName, possible_sidecars, sidecar_orientation};

use crate::codec::Warning;
use crate::codec::iim::{IimBlock, Reading};
use crate::codec::xmp::faces::ForeignRegion;
use crate::metadata::{Edit, Metadata};
use crate::standard::Prop;

/// A picture file's metadata, as it was when the file was last opened or saved.
#[derive(Clone, Debug)]
pub struct Photo {
    pub(crate) path: PathBuf,
    pub(crate) metadata: Metadata,
    pub(crate) conflicts: Vec<Conflict>,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) facts: Facts,
}

/// What the file says about itself apart from its IPTC properties.
#[derive(Clone, Debug, Default)]
pub struct Facts {
    /// The stored width and height in pixels.
    pub size: Option<[u32; 2]>,
    /// Exif's number for how the stored pixels must be turned.
    pub orientation: Option<u8>,
    /// The camera's time in ISO 8601, to the second. A raw's sidecar overrides it, as it does the orientation.
    pub captured: Option<String>,
    /// The same with its zone and its fraction of a second, for sorting.
    pub captured_at: Option<jiff::Timestamp>,
    pub is_signed: bool,
    pub is_read_only: bool,
    /// Another program is still writing the picture or its raw, so a save would be refused for now.
    pub is_arriving: bool,
    pub foreign_regions: Vec<ForeignRegion>,
    /// Where a save goes, if not into the file. One that does not exist yet has the default name.
    pub sidecar: Option<PathBuf>,
    /// The sidecars that exist and belong to the picture, whatever its kind. They go wherever the picture goes.
    pub sidecars: Vec<PathBuf>,
    /// The datasets that say more than the properties do, for a new IIM block that is made of the properties.
    pub iim_details: IimBlock,
    /// Where IIM's character set was guessed, how its text could be read. The reading that is shown comes first.
    pub charset_alternatives: Vec<Reading>,
    /// Of a RAW+JPEG pair, the raw, its values, and those that are shown from it because the JPEG lacks them.
    pub raw: Option<PathBuf>,
    pub in_raw: Metadata,
    pub only_in_raw: Vec<Prop>,
}

/// Opens a regular file. Opening a pipe or a device could wait for ever.
pub fn open_file(path: &Path) -> Result<File, Cause> {
    #[cfg(test)]
    slow_disk::wait_for(path);
    if !crate::files::metadata(path)?.is_file() {
        return Err(Cause::NotAFile);
    }
    Ok(File::open(path)?)
}

impl Photo {
    /// Reads a picture's XMP, IIM and Exif, and reconciles them into one set of properties.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_as(path, None)
    }

    /// Opens with this character set for IIM text whose own would have to be guessed.
    pub(crate) fn open_as(path: impl AsRef<Path>, iim_charset: Option<&'static Encoding>) -> Result<Self, Error> {
        let path = path.as_ref();
        // This is asked first, so that a picture whose upload ends while it is read is not taken for whole.
        let is_arriving = arrival::is_arriving(path);
        let mut photo = match sidecar::read_picture(path, iim_charset) {
            Ok(document) => document.photo(path),
            Err(Cause::Container(_)) if is_arriving => return Err(Error::opening(path, Cause::Arriving)),
            Err(cause) => return Err(Error::opening(path, cause)),
        };
        photo.facts.is_arriving = is_arriving;
        Ok(photo)
    }

    /// The picture's properties.
    pub fn metadata(&self) -> &Metadata {
        &self.metadata
    }

    /// Saves an edit, completely or not at all.
    ///
    /// Changes that others made to the file in the meantime are kept. The save is refused if they
    /// changed a property that the edit changes too, if it would break a C2PA signature, or while
    /// the file is still being uploaded or copied.
    pub fn save(&mut self, edit: &Edit) -> Result<(), Error> {
        let mut edit = edit.clone();
        edit.expect_as_in(&self.metadata);
        *self = update(&self.path, &edit, SaveOptions::default())?.photo;
        Ok(())
    }
}

impl Edit {
    /// An edit that changes nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets a value, as `cutline set --set` does. A target is a name such as `headline`,
    /// `description@fr` or `locationsShown[0].city`.
    pub fn set(mut self, target: &str, text: &str) -> Result<Self, Error> {
        self.set_text(target, text)?;
        Ok(self)
    }

    /// Adds an item to a list, unless the list has it.
    pub fn append(mut self, target: &str, text: &str) -> Result<Self, Error> {
        self.add_text(target, text)?;
        Ok(self)
    }

    /// Removes an item from a list, if the list has it.
    ///
    /// ```
    /// let edit = cutline::Edit::new().remove("keywords", "draft")?;
    /// # Ok::<(), cutline::Error>(())
    /// ```
    pub fn remove(mut self, target: &str, text: &str) -> Result<Self, Error> {
        self.remove_text(target, text)?;
        Ok(self)
    }

    /// Empties a property, one of its languages, a member or an item.
    ///
    /// ```
    /// let edit = cutline::Edit::new().clear("instructions")?.clear("description@fr")?;
    /// # Ok::<(), cutline::Error>(())
    /// ```
    pub fn clear(mut self, target: &str) -> Result<Self, Error> {
        self.clear_target(target)?;
        Ok(self)
    }

    /// Applies a patch in the form of [`Metadata::to_json`]: `null` clears, objects merge, lists are replaced.
    pub fn patch(mut self, json: &str) -> Result<Self, Error> {
        crate::metadata::json::merge_patch(&mut self, json)?;
        Ok(self)
    }
}
