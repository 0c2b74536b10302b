//! What a file's name says it is. That finds pictures in a folder; a file itself is known by its content.

use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    /// What a camera writes beside a raw: JPEG or HEIC.
    Developed,
    Raw,
    Dng,
    /// No raw, but saved through a sidecar like one.
    Unwritten,
    Other,
    Sidecar,
}

const EXTENSIONS: [(FileKind, &[&str]); 6] = [
    (FileKind::Developed, &["jpg", "jpeg", "jpe", "jfif", "heic", "heif", "hif"]),
    (
        FileKind::Raw,
        &[
            "3fr", "arq", "arw", "cr2", "cr3", "crw", "dcr", "erf", "fff", "gpr", "iiq", "k25", "kdc", "mef", "mos",
            "mrw", "nef", "nrw", "orf", "ori", "pef", "raf", "raw", "rw2", "rwl", "sr2", "srf", "srw", "x3f",
        ],
    ),
    (FileKind::Dng, &["dng"]),
    (FileKind::Unwritten, &["gif", "jxl"]),
    (FileKind::Other, &["tif", "tiff", "btf", "tf8", "png", "webp", "psd", "psb", "avif"]),
    (FileKind::Sidecar, &["xmp"]),
];

impl FileKind {
    pub fn of(path: &Path) -> Option<Self> {
        let found = path.extension()?;
        let row = EXTENSIONS.iter().find(|(_, all)| all.iter().any(|known| found.eq_ignore_ascii_case(known)));
        row.map(|(kind, _)| *kind)
    }

    pub fn takes_sidecar(self) -> bool {
        matches!(self, Self::Raw | Self::Unwritten)
    }
}

/// The extensions, in lower case, of the files that are saved through a sidecar.
pub fn sidecar_extensions() -> impl Iterator<Item = (FileKind, &'static str)> {
    let rows = EXTENSIONS.into_iter().filter(|(kind, _)| kind.takes_sidecar());
    rows.flat_map(|(kind, all)| all.iter().map(move |extension| (kind, *extension)))
}

/// The extensions of all pictures, in lower case. Of two pictures with one name, the earlier has the better claim to
/// the sidecar `NAME.xmp`.
pub fn extensions_by_claim() -> impl Iterator<Item = &'static str> {
    let kinds = [FileKind::Raw, FileKind::Unwritten, FileKind::Dng, FileKind::Developed, FileKind::Other];
    let rows = kinds.into_iter().flat_map(|kind| EXTENSIONS.into_iter().filter(move |(own, _)| *own == kind));
    rows.flat_map(|(_, all)| all.iter().copied())
}
