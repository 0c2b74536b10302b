//! A file's blocks, parsed.

use std::fs::File;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::reconcile::{self, Copies, Reconciled};
use super::sidecar::Companion;
use super::{Cause, Facts, Photo};
use crate::codec::exif::{self, Exif};
use crate::codec::iim::{IimBlock, Reading};
use crate::codec::mirrors::{self, Mirrored, Role};
use crate::codec::photoshop::{self, IIM, IIM_DIGEST, Resources};
use crate::codec::xmp::{XmpDocument, XmpError};
use crate::codec::{Block, Warning, filler, png_text};
use crate::container::{self, Blocks, Container, ContainerError, FileKind, MAX_BLOCKS, Source, XmpFile};
use crate::metadata::date::Date;
use crate::metadata::{Fields, capture};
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
    /// The sidecars beside a picture that holds its own metadata.
    pub companions: Vec<Companion>,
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

fn mirrored(
    exif: &Exif,
    xmp: &[Result<XmpDocument, XmpError>],
    iim: &[(IimPlace, IimBlock)],
    blocks: &Blocks,
) -> Vec<Mirrored> {
    let mut found = exif.mirrored.clone();
    found.extend(xmp.iter().flatten().flat_map(XmpDocument::mirrored));
    found.extend(iim.iter().flat_map(|(_, block)| block.mirrored()));
    found.extend(png_text::mirrored(&blocks.texts));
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
    for block in
        copies.xmp.iter_mut().chain(&mut copies.iim).chain(&mut copies.sidecars).filter(|block| is_only_slogan(block))
    {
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
        let mut iim = Vec::new();
        let mut readings = Vec::new();
        for (place, bytes) in stored {
            let mut block = IimBlock::parse(bytes, &mut warnings);
            let possible = block.convert_from(charset, xmp_values.first().unwrap_or(&Default::default()));
            let guess = possible.first().filter(|_| charset.is_none());
            warnings.extend(guess.map(|(guess, _)| Warning::GuessedCharset(guess.name())));
            readings = if readings.is_empty() { possible } else { readings };
            iim.push((place, block));
        }

        let exif = blocks.exif.first().map(|bytes| exif::read(bytes, &mut warnings)).unwrap_or_default();
        let mirrored = mirrored(&exif, &xmp, &iim, blocks);
        let compared = exif.mirrored.iter().filter(|one| one.mirror.role == Role::Compared);
        let mut copies = Copies {
            xmp: xmp_values,
            iim: iim.iter().map(|(_, block)| block.values()).collect(),
            exif: mirrors::values(compared.cloned().collect(), &exif.camera),
            mirrors: mirrors::values(mirrored, &exif.camera),
            sidecars: Vec::new(),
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
            companions: Vec::new(),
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

    pub fn with_companions(mut self, companions: Vec<Companion>) -> Self {
        if !companions.is_empty() {
            let values = companions.iter().map(|companion| companion.document.reconciled.metadata.fields.clone());
            self.copies.sidecars = values.collect();
            drop_copied_slogan(&mut self.copies, &self.exif.mirrored);
            self.reconciled = reconcile::reconcile(&self.copies);
            self.companions = companions;
        }
        self
    }

    /// The sidecars that override the picture, the topmost first.
    fn overriding(&self) -> impl Iterator<Item = &Self> {
        self.layers().filter(|layer| layer.sidecar.is_some())
    }

    fn xmp_text(&self, name: &'static str) -> Option<&str> {
        self.xmp.iter().flatten().find_map(|packet| packet.texts(standard::expand(name)).first().copied())
    }

    pub fn orientation_in_xmp(&self) -> Option<u8> {
        self.xmp_text("tiff:Orientation")?.trim().parse().ok().filter(|number| (1..=8).contains(number))
    }

    /// When the shutter fired. A raw's sidecar overrides what the camera wrote.
    pub fn capture_time(&self) -> Option<Date> {
        let in_exif = self.picture().exif.captured.as_ref();
        let in_xmp = |sidecar: &Self| {
            let date = Date::parse(sidecar.xmp_text(standard::capture_time().xmp)?).ok()?;
            date.time.is_some().then_some(date)
        };
        match (self.overriding().find_map(in_xmp), in_exif) {
            (Some(corrected), Some(in_exif)) if corrected.agrees_with(in_exif) => {
                Some(in_exif.clone().completed_by(&corrected))
            }
            (Some(corrected), Some(in_exif)) => Some(corrected.completed_by(in_exif)),
            (corrected, in_exif) => corrected.or(in_exif.cloned()),
        }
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
        mirrored(&self.exif, &self.xmp, &self.iim, &self.container.contents().blocks)
    }

    /// The datasets of the main IIM block that say more than the properties do.
    pub fn iim_details(&self) -> IimBlock {
        self.iim.first().map(|(_, block)| block.details()).unwrap_or_default()
    }

    pub fn picture(&self) -> &Self {
        self.layers().last().unwrap_or(self)
    }

    pub fn photo(mut self, path: &Path) -> Photo {
        let captured = self.capture_time();
        let created = self.reconciled.metadata.get(property!("dateCreated"));
        let created = created.and_then(|value| Date::parse(value.text()).ok());
        if let (Some(created), Some(captured)) = (&created, &captured)
            && capture::disagrees(created, captured)
        {
            let [created, captured] =
                [created, captured].map(|date| date.without_fraction().to_string().replace('T', " "));
            self.warnings.push(Warning::TimesDiffer { created, captured });
        }
        let captured_at = match (&captured, &created) {
            // Date created often has the zone that the camera did not know.
            (Some(captured), Some(created)) if created.agrees_with(captured) => {
                captured.clone().completed_by(created).instant()
            }
            (captured, _) => captured.as_ref().and_then(Date::instant),
        };

        let picture = self.picture();
        let contents = picture.container.contents();
        // News items are identified by this text, so it stays Exif's own unless a sidecar really changes the time.
        let in_exif = picture.exif.captured.as_ref();
        let captured = captured.as_ref().map(|time| in_exif.filter(|own| own.agrees_with(time)).unwrap_or(time));
        let files = || self.layers().chain(self.companions.iter().map(|companion| &companion.document));
        let regions = |layer: &Self| layer.xmp.iter().flatten().flat_map(XmpDocument::foreign_regions).collect();
        let overriding = self.layers().filter_map(|layer| layer.sidecar.as_ref()).map(|(path, _)| path);
        let sidecars = overriding.filter(|path| path.exists()).chain(self.companions.iter().map(|one| &one.path));
        let facts = Facts {
            raw: None,
            in_raw: Default::default(),
            only_in_raw: Vec::new(),
            is_arriving: false,
            size: contents.size,
            orientation: self
                .overriding()
                .find_map(Self::orientation_in_xmp)
                .or(contents.orientation)
                .or(picture.exif.orientation),
            captured: captured.map(|time| time.without_fraction().to_string()),
            captured_at,
            sidecars: sidecars.cloned().collect(),
            iim_details: picture.iim_details(),
            is_signed: contents.is_signed,
            is_read_only: self.is_read_only,
            foreign_regions: files().map(regions).find(|found: &Vec<_>| !found.is_empty()).unwrap_or_default(),
            sidecar: self.sidecar.as_ref().map(|(path, _)| path.clone()),
            charset_alternatives: self.readings.clone(),
        };
        let Reconciled { metadata, conflicts } = self.reconciled;
        Photo { path: path.to_owned(), metadata, conflicts, warnings: self.warnings, facts }
    }
}
