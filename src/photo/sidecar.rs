//! Finding a picture's sidecars, so that no two pictures write to the same one.
//!
//! A picture that is never rewritten, such as a raw, is saved to a sidecar that overrides it. Any other picture may
//! have companions: sidecars that another program made, which fill its gaps and are kept in step with it.

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::document::Document;
use super::{Cause, open_file};
use crate::codec::Warning;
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

/// A sidecar beside a picture that holds its own metadata.
pub struct Companion {
    pub path: PathBuf,
    pub name: SidecarName,
    pub document: Document,
}

impl SidecarName {
    /// What the journal calls a companion of this name.
    pub(super) fn code(self) -> &'static str {
        match self {
            Self::Stem => "stem",
            Self::Full => "full",
        }
    }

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

/// Whether a picture of the same name has a better claim to `NAME.xmp` than this one, which holds its own metadata.
fn has_better_rival(picture: &Path) -> bool {
    let is_own = |extension: &str| picture.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension));
    let better = container::extensions_by_claim().take_while(|extension| !is_own(extension));
    let names = better.flat_map(|lower| [picture.with_extension(lower), picture.with_extension(lower.to_uppercase())]);
    // The short name for `A.NEF.jpg` is the long one for `A.NEF`.
    names.chain([picture.with_extension("")]).any(|other| other != picture && other.is_file())
}

/// The sidecars of a picture that holds its own metadata. One that cannot be read is left out, with a warning.
pub fn companions(picture: &Path, warnings: &mut Vec<Warning>) -> Vec<Companion> {
    let mut companions = Vec::new();
    if FileKind::of(picture) == Some(FileKind::Sidecar) {
        return companions;
    }
    for name in [SidecarName::Full, SidecarName::Stem] {
        // This is asked of every picture that is opened, so the rare spelling ".Xmp" is not tried.
        let Some(path) = ["xmp", "XMP"].into_iter().map(|end| name.path(picture, end)).find(|path| path.is_file())
        else {
            continue;
        };
        let document = read(&path).ok().filter(|document| document.xmp.iter().all(Result::is_ok));
        let is_ours = match document.as_ref().filter(|document| owner(document).is_some()) {
            _ if name == SidecarName::Full => true,
            Some(document) => may_belong_to(picture, &path, document),
            None => !has_better_rival(picture),
        };
        // The two names are one for a picture without an extension, and one may be a link to the other.
        let is_known = |other: &Companion| same_file::is_same_file(&other.path, &path).unwrap_or(false);
        if !is_ours || companions.iter().any(is_known) {
            continue;
        }
        match document {
            Some(document) => companions.push(Companion { path, name, document }),
            None => {
                warnings.push(Warning::UnreadableSidecar(path.file_name().unwrap_or_default().display().to_string()))
            }
        }
    }
    companions
}

/// The existing files that a picture which is never rewritten may have as sidecars. None of them is opened.
pub fn possible_sidecars(picture: &Path) -> Vec<PathBuf> {
    [SidecarName::Full, SidecarName::Stem].into_iter().filter_map(|name| name.existing(picture)).collect()
}

/// The orientation that a sidecar gives a picture which is never rewritten, in Exif's numbers.
pub fn sidecar_orientation(picture: &Path) -> Option<u8> {
    let belonging = |path: &PathBuf| read(path).ok().filter(|sidecar| may_belong_to(picture, path, sidecar));
    possible_sidecars(picture).iter().filter_map(belonging).find_map(|sidecar| sidecar.orientation_in_xmp())
}

/// A picture with its sidecars.
pub fn read_picture(path: &Path, charset: Option<&'static Encoding>) -> Result<Document, Cause> {
    let mut own = Document::read(&open_file(path)?, path, charset)?;
    if !own.container.contents().takes_sidecar {
        let companions = companions(path, &mut own.warnings);
        return Ok(own.with_companions(companions));
    }
    let (target, beneath) = locate(path, own, SidecarName::default())?;
    Ok(read(&target)?.over(target, beneath))
}
