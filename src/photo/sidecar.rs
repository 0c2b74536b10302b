//! Finding the sidecar of a picture that is never rewritten, so that no two pictures write to the same one.

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::document::Document;
use super::{Cause, open_file};
use crate::container::{self, FileKind};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum SidecarName {
    /// `NAME.xmp`, as Adobe's programs and Photo Mechanic expect.
    #[default]
    Stem,
    /// `NAME.EXT.xmp`, as darktable and digiKam expect.
    Full,
}

impl SidecarName {
    fn path(self, picture: &Path, extension: &str) -> PathBuf {
        if self == Self::Stem { picture.with_extension(extension) } else { picture.with_added_extension(extension) }
    }

    fn existing(self, picture: &Path) -> Option<PathBuf> {
        let names = ["xmp", "XMP", "Xmp"].map(|extension| self.path(picture, extension));
        names.into_iter().find(|path| path != picture && path.exists())
    }
}

pub fn failure(sidecar: &Path) -> impl Fn(Cause) -> Cause {
    |cause| Cause::Sidecar(sidecar.to_owned(), Box::new(cause))
}

fn read(sidecar: &Path) -> Result<Document, Cause> {
    let file = sidecar.exists().then(|| open_file(sidecar)).transpose();
    file.and_then(|file| Document::read_sidecar(file.as_ref())).map_err(failure(sidecar))
}

fn owner(sidecar: &Document) -> Option<&str> {
    sidecar.xmp.iter().flatten().find_map(|packet| packet.sidecar_owner())
}

/// False if the sidecar has the short name and says that it is another file's.
pub fn may_belong_to(picture: &Path, path: &Path, sidecar: &Document) -> bool {
    let is_named = |owner| picture.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(owner));
    path.file_stem() == picture.file_name() || owner(sidecar).is_none_or(is_named)
}

/// Whether another picture has as good a claim to `NAME.xmp`. A raw has a better one than a GIF.
fn has_rival(picture: &Path) -> bool {
    let yields = FileKind::of(picture) == Some(FileKind::Unwritten);
    let extensions = container::sidecar_extensions().filter(|(kind, _)| yields || *kind == FileKind::Raw);
    let names =
        extensions.flat_map(|(_, lower)| [picture.with_extension(lower), picture.with_extension(lower.to_uppercase())]);
    // The short name for `A.NEF.gif` is the long one for `A.NEF`.
    let mut others = names.chain([picture.with_extension("")]);
    others.any(|other| other.is_file() && !same_file::is_same_file(&other, picture).unwrap_or(false))
}

/// The sidecar that a save goes to, and all that lies beneath it: the picture, and a short-named sidecar
/// that is read but not written.
pub fn locate(picture: &Path, own: Document, preferred: SidecarName) -> Result<(PathBuf, Document), Cause> {
    let full = SidecarName::Full.existing(picture);
    let new_full = || SidecarName::Full.path(picture, "xmp");
    let Some(stem) = SidecarName::Stem.existing(picture) else {
        let short = SidecarName::Stem.path(picture, "xmp");
        let is_free = || preferred == SidecarName::Stem && short != picture && !has_rival(picture);
        return Ok((full.unwrap_or_else(|| if is_free() { short.clone() } else { new_full() }), own));
    };
    let found = read(&stem)?;
    Ok(if !may_belong_to(picture, &stem, &found) {
        (full.unwrap_or_else(new_full), own)
    } else if full.is_none() && (owner(&found).is_some() || !has_rival(picture)) {
        (stem, own)
    } else {
        (full.unwrap_or_else(new_full), found.over(stem, own))
    })
}

/// A picture with its sidecars over it.
pub fn read_picture(path: &Path, charset: Option<&'static Encoding>) -> Result<Document, Cause> {
    let own = Document::read(&open_file(path)?, path, charset)?;
    if !own.container.contents().takes_sidecar {
        return Ok(own);
    }
    let (target, beneath) = locate(path, own, SidecarName::default())?;
    Ok(read(&target)?.over(target, beneath))
}
