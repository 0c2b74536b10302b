//! A file's blocks, parsed.

use std::fs::File;
use std::path::Path;

use super::reconcile::{self, Copies, Reconciled};
use super::{Cause, Facts, Photo};
use crate::codec::exif::{self, Exif};
use crate::codec::iim::IimBlock;
use crate::codec::photoshop::{self, IIM, IIM_DIGEST, Resources};
use crate::codec::xmp::{XmpDocument, XmpError};
use crate::codec::{Block, Warning};
use crate::container::{self, Container, Source};

pub struct Document {
    pub container: Box<dyn Container>,
    pub xmp: Vec<Result<XmpDocument, XmpError>>,
    pub resources: Vec<Resources>,
    /// Converted to UTF-8; those in resources come first.
    pub iim: Vec<(IimPlace, IimBlock)>,
    pub exif: Exif,
    pub copies: Copies,
    pub reconciled: Reconciled,
    pub warnings: Vec<Warning>,
    is_read_only: bool,
}

#[derive(Clone, Copy)]
pub enum IimPlace {
    Resource { block: usize, entry: usize },
    Bare(usize),
}

/// Whether a program changed the first IIM block without renewing its digest, and so without knowing of the XMP.
fn digest_is_stale(resources: &[Resources]) -> bool {
    let Some((holder, iim)) = resources.iter().find_map(|block| Some((block, block.get(IIM)?))) else { return false };
    let recorded = holder.get(IIM_DIGEST).or_else(|| resources.iter().find_map(|block| block.get(IIM_DIGEST)));
    // A digest of zeros is a placeholder, and some writers leave the block's padding out of theirs.
    let padding = iim.iter().rev().take(3).take_while(|byte| **byte == 0).count();
    recorded
        .filter(|digest| digest.len() == 16 && digest.iter().any(|byte| *byte != 0))
        .is_some_and(|digest| (0..=padding).all(|cut| photoshop::digest(&iim[..iim.len() - cut]) != digest))
}

impl Document {
    pub fn read(file: &File) -> Result<Self, Cause> {
        let mut warnings = Vec::new();
        let container = container::open(&mut Source::new(file)?, &mut warnings)?;
        let blocks = &container.contents().blocks;

        let xmp: Vec<_> = blocks.xmp.iter().map(|stored| XmpDocument::parse(stored, &mut warnings)).collect();
        warnings.extend(xmp.iter().filter_map(|parsed| parsed.as_ref().err().cloned().map(Warning::UnreadableXmp)));
        let xmp_values: Vec<_> = xmp.iter().flatten().map(XmpDocument::values).collect();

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
        let mut iim = Vec::new();
        for (place, bytes) in wrapped.chain(bare) {
            let mut block = IimBlock::parse(bytes, &mut warnings);
            block.convert_to_utf8(xmp_values.first().unwrap_or(&Default::default()), &mut warnings);
            iim.push((place, block));
        }

        let exif = blocks.exif.first().map(|bytes| exif::read(bytes, &mut warnings)).unwrap_or_default();
        let copies = Copies {
            xmp: xmp_values,
            iim: iim.iter().map(|(_, block)| block.values()).collect(),
            exif: exif.values.clone(),
            digest_is_stale: digest_is_stale(&resources),
        };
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
            is_read_only: file.metadata()?.permissions().readonly(),
        })
    }

    pub fn photo(self, path: &Path) -> Photo {
        let contents = self.container.contents();
        let foreign_regions = self.xmp.iter().flatten().flat_map(XmpDocument::foreign_regions).collect();
        let Exif { orientation, captured, .. } = self.exif;
        Photo {
            path: path.to_owned(),
            metadata: self.reconciled.metadata,
            conflicts: self.reconciled.conflicts,
            warnings: self.warnings,
            facts: Facts {
                size: contents.size,
                orientation,
                captured,
                is_signed: contents.is_signed,
                is_read_only: self.is_read_only,
                foreign_regions,
            },
        }
    }
}
