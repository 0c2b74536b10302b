//! A file's blocks, parsed.

use std::fs::File;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::reconcile::{self, Copies, Reconciled};
use super::{Cause, Facts, Photo};
use crate::codec::exif::{self, Exif};
use crate::codec::iim::{IimBlock, Reading};
use crate::codec::mirrors::{self, Mirrored, Role};
use crate::codec::photoshop::{self, IIM, IIM_DIGEST, Resources};
use crate::codec::xmp::{XmpDocument, XmpError};
use crate::codec::{Block, Warning, filler};
use crate::container::{self, Container, ContainerError, FileKind, MAX_BLOCKS, Source, XmpFile};
use crate::metadata::Fields;
use crate::standard::{self, Prop, property};

pub struct Document {
    pub container: Box<dyn Container>,
    pub xmp: Vec<Result<XmpDocument, XmpError>>,
    pub resources: Vec<Resources>,
    /// Converted to UTF-8; the main block comes first.
    pub iim: Vec<(IimPlace, IimBlock)>,
    pub exif: Exif,
    pub copies: Copies,
    pub reconciled: Reconciled,
    pub warnings: Vec<Warning>,
    /// How the IIM could be read, if its character set had to be guessed.
    pub readings: Vec<Reading>,
    /// Where a sidecar is or will be, and the document that it stands over.
    pub sidecar: Option<(PathBuf, Box<Document>)>,
    pub is_read_only: bool,
}

#[derive(Clone, Copy)]
pub enum IimPlace {
    Resource { block: usize, entry: usize },
    Bare(usize),
}

/// Whether a program changed the first IIM block without renewing its digest, and so without knowing of the XMP.
fn digest_is_stale(resources: &[Resources], bare_main: Option<&Vec<u8>>) -> bool {
    let holder = resources.iter().find(|block| block.get(IIM).is_some());
    let Some(iim) = bare_main.map(Vec::as_slice).or_else(|| holder?.get(IIM)) else { return false };
    let recorded = holder.into_iter().chain(resources).find_map(|block| block.get(IIM_DIGEST));
    // A digest of zeros is a placeholder, and some writers leave the block's padding out of theirs.
    let padding = iim.iter().rev().take(3).take_while(|byte| **byte == 0).count();
    recorded
        .filter(|digest| digest.len() == 16 && digest.iter().any(|byte| *byte != 0))
        .is_some_and(|digest| (0..=padding).all(|cut| photoshop::digest(&iim[..iim.len() - cut]) != digest))
}

fn mirrored(exif: &Exif, xmp: &[Result<XmpDocument, XmpError>], iim: &[(IimPlace, IimBlock)]) -> Vec<Mirrored> {
    let mut found = exif.mirrored.clone();
    found.extend(xmp.iter().flatten().flat_map(XmpDocument::mirrored));
    found.extend(iim.iter().flat_map(|(_, block)| block.mirrored()));
    found.retain(|one| !xmp.iter().flatten().any(|packet| packet.has_cleared(one.mirror.property())));
    found
}

/// Lightroom and others copy a maker's slogan from Exif into XMP and IIM, where it is no more of a caption.
fn drop_copied_slogan(copies: &mut Copies, in_exif: &[Mirrored]) {
    let description = property!("description");
    let is_slogan = |one: &&Mirrored| one.mirror.property() == description && filler::is_slogan(one.value.text());
    let Some(slogan) = in_exif.iter().find(is_slogan) else { return };
    let is_only_slogan = |block: &Fields| {
        block.get(description).is_some_and(|value| value.texts().iter().all(|text| text.trim() == slogan.value.text()))
    };
    for block in copies.xmp.iter_mut().chain(&mut copies.iim).filter(|block| is_only_slogan(block)) {
        block.remove(description);
    }
}

impl Document {
    /// Reads one file, without regard to sidecars. `path` is the name that it has or will have.
    pub fn read(file: &File, path: &Path, charset: Option<&'static Encoding>) -> Result<Self, Cause> {
        let mut warnings = Vec::new();
        let container = container::open(&mut Source::new(file)?, FileKind::of(path), &mut warnings)?;
        Ok(Self {
            is_read_only: file.metadata()?.permissions().readonly(),
            ..Self::parse(container, charset, warnings)?
        })
    }

    /// Reads a sidecar, or makes an empty one.
    pub fn read_sidecar(file: Option<&File>) -> Result<Self, Cause> {
        let mut source = file.map_or_else(|| Source::new(Cursor::new([])), Source::new)?;
        let is_read_only = file.map(File::metadata).transpose()?.is_some_and(|found| found.permissions().readonly());
        Ok(Self { is_read_only, ..Self::parse(Box::new(XmpFile::open(&mut source)?), None, Vec::new())? })
    }

    pub fn parse(
        container: Box<dyn Container>,
        charset: Option<&'static Encoding>,
        mut warnings: Vec<Warning>,
    ) -> Result<Self, Cause> {
        let (blocks, iim_is_bare) = (&container.contents().blocks, container.contents().iim_is_bare);

        let xmp: Vec<_> = blocks.xmp.iter().map(|stored| XmpDocument::parse(stored, &mut warnings)).collect();
        warnings.extend(xmp.iter().filter_map(|parsed| parsed.as_ref().err().cloned().map(Warning::UnreadableXmp)));
        let xmp_values: Vec<_> = xmp.iter().flatten().map(XmpDocument::own_values).collect();

        let mut resources: Vec<Resources> = blocks.resources.iter().map(|bytes| Resources::parse(bytes)).collect();
        if resources.iter().any(Resources::is_damaged) {
            warnings.push(Warning::Damaged(Block::Photoshop));
            resources.iter_mut().for_each(Resources::recover_cut_iim);
        }
        let wrapped = resources.iter().enumerate().flat_map(|(block, resources)| {
            let found = resources.entries.iter().enumerate().filter(|(_, resource)| resource.is(IIM));
            found.map(move |(entry, resource)| (IimPlace::Resource { block, entry }, &resource.data))
        });
        let bare = blocks.iim.iter().enumerate().map(|(index, bytes)| (IimPlace::Bare(index), bytes));
        let mut stored: Vec<_> = wrapped.chain(bare).collect();
        if stored.len() > MAX_BLOCKS {
            return Err(ContainerError::TooManyBlocks.into());
        }
        stored.sort_by_key(|(place, _)| !(iim_is_bare && matches!(place, IimPlace::Bare(0))));
        let (mut iim, mut readings) = (Vec::new(), Vec::new());
        for (place, bytes) in stored {
            let mut block = IimBlock::parse(bytes, &mut warnings);
            let possible = block.convert_from(charset, xmp_values.first().unwrap_or(&Default::default()));
            let guess = possible.first().filter(|_| charset.is_none());
            warnings.extend(guess.map(|(guess, _)| Warning::GuessedCharset(guess.name())));
            readings = if readings.is_empty() { possible } else { readings };
            iim.push((place, block));
        }

        let exif = blocks.exif.first().map(|bytes| exif::read(bytes, &mut warnings)).unwrap_or_default();
        let mirrored = mirrored(&exif, &xmp, &iim);
        let compared = exif.mirrored.iter().filter(|one| one.mirror.role == Role::Compared);
        let mut copies = Copies {
            xmp: xmp_values,
            iim: iim.iter().map(|(_, block)| block.values()).collect(),
            exif: mirrors::values(compared.cloned().collect(), &exif.camera),
            mirrors: mirrors::values(mirrored, &exif.camera),
            digest_is_stale: digest_is_stale(&resources, blocks.iim.first().filter(|_| iim_is_bare)),
        };
        drop_copied_slogan(&mut copies, &exif.mirrored);
        let reconciled = reconcile::reconcile(&copies);
        warnings.dedup();
        Ok(Self {
            container,
            xmp,
            resources,
            iim,
            exif,
            copies,
            reconciled,
            warnings,
            readings,
            sidecar: None,
            is_read_only: false,
        })
    }

    /// Makes this the sidecar at `path`. What it does not mention shows through from `beneath`.
    pub fn over(mut self, path: PathBuf, beneath: Self) -> Self {
        let shows_through = |property: Prop| {
            self.reconciled.metadata.get(property).is_none()
                && !self.xmp.iter().flatten().any(|packet| packet.mentions(property))
        };
        let properties: Vec<_> = standard::properties().iter().filter(|property| shows_through(property)).collect();
        for property in properties {
            self.reconciled.metadata.put(property, beneath.reconciled.metadata.get(property).cloned());
            let conflict = beneath.reconciled.conflicts.iter().find(|conflict| conflict.property == property);
            self.reconciled.conflicts.extend(conflict.cloned());
        }
        self.warnings.extend(beneath.warnings.iter().cloned());
        Self { readings: beneath.readings.clone(), sidecar: Some((path, Box::new(beneath))), ..self }
    }

    /// This document and those beneath it, the picture's own last.
    pub fn layers(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |layer| layer.sidecar.as_ref().map(|(_, beneath)| &**beneath))
    }

    /// The IIM as it is stored, if its character set had to be guessed.
    pub fn guessed_iim(&self) -> Vec<&[u8]> {
        let bare = self.container.contents().blocks.iim.iter().map(Vec::as_slice);
        let all = self.resources.iter().filter_map(|block| block.get(IIM)).chain(bare);
        all.filter(|_| !self.readings.is_empty()).collect()
    }

    #[cfg(test)]
    pub fn mirrored(&self) -> Vec<Mirrored> {
        mirrored(&self.exif, &self.xmp, &self.iim)
    }

    pub fn picture(&self) -> &Self {
        self.layers().last().unwrap_or(self)
    }

    pub fn photo(self, path: &Path) -> Photo {
        let (picture, contents) = (self.picture(), self.picture().container.contents());
        let regions = |layer: &Self| layer.xmp.iter().flatten().flat_map(XmpDocument::foreign_regions).collect();
        let facts = Facts {
            raw: None,
            in_raw: Default::default(),
            only_in_raw: Vec::new(),
            is_arriving: false,
            size: contents.size,
            orientation: contents.orientation.or(picture.exif.orientation),
            captured: picture.exif.captured.as_ref().map(|time| time.without_fraction().to_string()),
            is_signed: contents.is_signed,
            is_read_only: self.is_read_only,
            foreign_regions: self.layers().map(regions).find(|found: &Vec<_>| !found.is_empty()).unwrap_or_default(),
            sidecar: self.sidecar.as_ref().map(|(path, _)| path.clone()),
            charset_alternatives: self.readings.clone(),
        };
        let Reconciled { metadata, conflicts } = self.reconciled;
        Photo { path: path.to_owned(), metadata, conflicts, warnings: self.warnings, facts }
    }
}
