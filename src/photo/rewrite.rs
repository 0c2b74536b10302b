//! Works out a file's new blocks from its old ones and the edited properties.

use super::document::{Document, IimPlace};
use super::reconcile::Reason;
use super::{Cause, SaveOptions};
use crate::codec::exif;
use crate::codec::iim::{self, IimBlock};
use crate::codec::mirrors::Change;
use crate::codec::photoshop::{self, IIM, IIM_DIGEST, Resources};
use crate::codec::xmp::XmpDocument;
use crate::container::{Blocks, Contents};
use crate::metadata::{Metadata, Value};
use crate::standard::Prop;

/// The properties as they are to be, and which of them the user changed.
pub struct Target<'a> {
    pub metadata: &'a Metadata,
    pub edited: &'a [Prop],
    pub keyword_paths: &'a [Vec<String>],
    /// The picture's extension, by which a sidecar says whose it is.
    pub extension: Option<&'a str>,
}

impl Document {
    pub fn rewrite(&mut self, target: &Target, options: SaveOptions) -> Result<Blocks, Cause> {
        let contents = self.container.contents();
        let mut blocks = contents.blocks.clone();
        let before = self.reconciled.metadata.clone();
        let change =
            Change { known_paths: target.keyword_paths, ..Change::new(&before, target.metadata, target.edited) };
        for block in &mut blocks.exif {
            *block = exif::with_values(block, &exif::following(block, &change), contents.max_exif_bytes);
        }
        self.rewrite_iim(target, &change, options.iim_charset.is_some(), &mut blocks);
        self.rewrite_xmp(target, &change, options, &mut blocks)?;
        Ok(blocks)
    }

    /// The unedited values that XMP and IIM may give each other: the standard's, unless in dispute or Exif's.
    fn shared_values<'a>(&self, target: &Target<'a>) -> Vec<(Prop, &'a Value)> {
        let copies = || self.layers().flat_map(|layer| layer.copies.xmp.iter().chain(&layer.copies.iim));
        let is_held = |property| copies().any(|copy| copy.contains_key(property));
        let disputes = || self.reconciled.conflicts.iter().filter(|conflict| conflict.reason != Reason::ExifIsLast);
        let in_dispute = |property| disputes().any(|conflict| conflict.property == property);
        let values = target.metadata.fields.iter().map(|(property, value)| (*property, value));
        values
            .filter(|(property, _)| property.is_standard())
            .filter(|(property, _)| !target.edited.contains(property) && is_held(*property) && !in_dispute(*property))
            .collect()
    }

    fn rewrite_xmp(
        &mut self,
        target: &Target,
        change: &Change,
        options: SaveOptions,
        blocks: &mut Blocks,
    ) -> Result<(), Cause> {
        let mut gaps = self.shared_values(target);
        gaps.retain(|(property, _)| !self.copies.xmp.iter().any(|packet| packet.contains_key(property)));
        let mut packets = std::mem::take(&mut self.xmp);
        if packets.is_empty() {
            packets.push(Ok(XmpDocument::default()));
        }
        let now = jiff::Timestamp::now().strftime("%Y-%m-%dT%H:%M:%SZ").to_string();
        let has_iim = self.container.contents().wants_iim || !self.iim.is_empty();
        blocks.xmp.clear();
        for (index, packet) in packets.into_iter().enumerate() {
            let mut packet = match packet {
                Ok(packet) => packet,
                Err(_) if options.replace_damaged_xmp => XmpDocument::default(),
                Err(error) => return Err(Cause::UnreadableXmp(error)),
            };
            for property in target.edited {
                packet.set(property, iim::left_for_xmp(property, target.metadata.get(property), has_iim));
            }
            if let Some((_, beneath)) = &self.sidecar {
                let cleared = target.edited.iter().filter(|property| target.metadata.get(property).is_none());
                let would_return = cleared.filter(|property| beneath.reconciled.metadata.get(property).is_some());
                would_return.for_each(|property| packet.set_empty(property));
                if let Some(extension) = target.extension.filter(|_| packet.sidecar_owner().is_none()) {
                    packet.set_sidecar_owner(extension);
                }
            }
            packet.follow(change);
            if index == 0 {
                gaps.iter().for_each(|(property, value)| packet.set(property, Some(value)));
                if let Some((find, size)) = options.mirror_faces.zip(self.picture().container.contents().size) {
                    let [before, after] =
                        [&self.reconciled.metadata, target.metadata].map(|metadata| find(metadata, size));
                    if !(before.is_empty() && after.is_empty()) {
                        packet.mirror_faces(&before, &after, size);
                    }
                }
                packet.stamp(&now);
            }
            blocks
                .xmp
                .push(packet.into_stored(self.container.contents().max_packet_bytes).map_err(Cause::UnreadableXmp)?);
        }
        Ok(())
    }

    /// Whether a chosen character set has anything to change.
    pub fn has_legacy_iim(&self) -> bool {
        !self.readings.is_empty() || self.iim.iter().any(|(_, block)| !block.is_marked_utf8())
    }

    fn rewrite_iim(&self, target: &Target, change: &Change, recodes: bool, blocks: &mut Blocks) {
        let (mut resources, mut copies) = (self.resources.clone(), self.iim.clone());
        let Contents { wants_iim, iim_is_bare, .. } = *self.container.contents();
        let has_main_block = match copies.first() {
            None if !wants_iim => return,
            None => false,
            Some((place, _)) => !wants_iim || matches!(place, IimPlace::Bare(_)) == iim_is_bare,
        };
        if !has_main_block && iim_is_bare {
            // A TIFF that has IIM only among its resources gets the same in its tag, where readers look.
            copies.insert(0, (IimPlace::Bare(0), copies.first().map(|(_, block)| block.clone()).unwrap_or_default()));
        } else if !has_main_block {
            if resources.is_empty() {
                resources.push(Resources::default());
            }
            copies.insert(0, (IimPlace::Resource { block: 0, entry: resources[0].entries.len() }, IimBlock::default()));
            resources[0].set(IIM, Vec::new());
        }
        let mut gaps = self.shared_values(target);
        gaps.retain(|(property, value)| {
            iim::fits(property, value) && !(has_main_block && self.copies.iim[0].contains_key(property))
        });

        let mut changed = vec![false; resources.len()];
        for (index, (place, old)) in copies.iter().enumerate() {
            let mut block = old.clone();
            target.edited.iter().for_each(|property| block.set(property, target.metadata.get(property)));
            block.follow(change);
            gaps.iter().filter(|_| index == 0).for_each(|(property, value)| block.set(property, Some(value)));
            match *place {
                _ if block == *old && index == 0 && !has_main_block => resources.clone_from(&self.resources),
                // A block that the edit does not reach keeps its bytes, legacy encoding and all.
                _ if block == *old && !(recodes && self.has_legacy_iim()) => {}
                IimPlace::Bare(at) => {
                    let mut bytes = block.into_marked_bytes();
                    // TIFF's tag counts in units of four bytes, and the digest covers the padding.
                    bytes.resize(bytes.len().next_multiple_of(if iim_is_bare { 4 } else { 1 }), 0);
                    blocks.iim.resize(blocks.iim.len().max(at + 1), Vec::new());
                    blocks.iim[at] = bytes;
                }
                IimPlace::Resource { block: at, entry } => {
                    resources[at].entries[entry].data = block.into_marked_bytes();
                    changed[at] = true;
                }
            }
        }
        // The stale digest is the only record that the IIM side of an open conflict is the newer one.
        let keeps_digest =
            self.reconciled.conflicts.iter().any(|conflict| {
                conflict.reason == Reason::IimChangedLater && !target.edited.contains(&conflict.property)
            });
        let bare_digest = blocks.iim.first().filter(|_| iim_is_bare).map(|block| photoshop::digest(block));
        if bare_digest.is_some() && wants_iim && resources.is_empty() {
            resources.push(Resources::default());
            changed.push(false);
        }
        let main_digest = resources.iter().find_map(|block| block.get(IIM)).map(photoshop::digest);
        blocks.resources.resize(resources.len(), Vec::new());
        for ((block, bytes), mut changed) in resources.iter_mut().zip(&mut blocks.resources).zip(changed) {
            let own =
                || block.get(IIM).map(photoshop::digest).or_else(|| block.get(IIM_DIGEST).and(main_digest.clone()));
            let digest = bare_digest.clone().or_else(own);
            if let Some(digest) = digest.filter(|digest| !keeps_digest && block.get(IIM_DIGEST) != Some(digest)) {
                block.set(IIM_DIGEST, digest);
                changed = true;
            }
            if changed {
                *bytes = block.to_bytes();
            }
        }
    }
}
