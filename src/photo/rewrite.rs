//! Works out a file's new blocks from its old ones and the edited properties.

use super::document::{Document, IimPlace};
use super::reconcile::Reason;
use super::snapshot::{Held, Slot};
use super::{Cause, SaveOptions};
use crate::codec::exif;
use crate::codec::iim::{self, IimBlock};
use crate::codec::mirrors::Change;
use crate::codec::photoshop::{self, IIM, IIM_DIGEST, Resources};
use crate::codec::png_text::{self, TextChunk};
use crate::codec::xmp::XmpDocument;
use crate::container::{Blocks, Contents};
use crate::metadata::date::Date;
use crate::metadata::{Metadata, Rename, Value};
use crate::standard::{self, Prop, property};

/// The properties as they are to be, and which of them the user changed.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub metadata: &'a Metadata,
    pub edited: &'a [Prop],
    pub keyword_paths: &'a [Vec<String>],
    pub renames: &'a [Rename],
    /// The camera's new time, if the user has asked to change it.
    pub capture_time: Option<&'a Date>,
    /// What an undo puts back in single places, after the edited values are written everywhere.
    pub restored: &'a [Held],
    /// Which of the picture's companions is written, if it is not the file that the save goes to.
    pub companion: Option<usize>,
    /// The picture's extension, by which a sidecar says whose it is.
    pub extension: Option<&'a str>,
}

impl<'a> Target<'a> {
    fn restored(&self) -> impl Iterator<Item = &'a Held> {
        self.restored.iter().filter(|held| held.companion == self.companion)
    }
}

fn rewrite_exif(target: &Target, change: &Change, limit: usize, blocks: &mut Blocks) {
    for (index, bytes) in blocks.exif.iter_mut().enumerate() {
        let mut values = exif::following(bytes, change);
        if let Some(time) = target.capture_time {
            values.extend(exif::capture_time(time));
        }
        for held in target.restored() {
            if let Slot::Exif { block, tag } = held.slot
                && block == index
            {
                values.insert(tag, held.bytes());
            }
        }
        *bytes = exif::with_values(bytes, &values, limit);
    }
}

fn rewrite_png_texts(target: &Target, change: &Change, chunks: &mut Vec<TextChunk>) {
    png_text::follow(chunks, change);
    for held in target.restored() {
        let Slot::Png { keyword } = held.slot else { continue };
        let mut earlier = held.content.iter().filter_map(|content| content.split_once(':'));
        for chunk in chunks.iter_mut().filter(|chunk| chunk.is(keyword)) {
            let (language, text) = earlier.next().unwrap_or_default();
            chunk.language = language.to_owned();
            chunk.text = text.to_owned();
        }
        for (language, text) in earlier {
            chunks.push(TextChunk {
                keyword: keyword.to_owned(),
                language: language.to_owned(),
                text: text.to_owned(),
            });
        }
    }
}

impl Document {
    pub fn rewrite(&mut self, target: &Target, options: SaveOptions) -> Result<Blocks, Cause> {
        let contents = self.container.contents();
        let mut blocks = contents.blocks.clone();
        let before = self.reconciled.metadata.clone();
        let change = Change {
            before: &before,
            after: target.metadata,
            edited: target.edited,
            renames: target.renames,
            known_paths: target.keyword_paths,
        };
        rewrite_exif(target, &change, contents.max_exif_bytes, &mut blocks);
        rewrite_png_texts(target, &change, &mut blocks.texts);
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

    /// Writes the edited properties and their mirrors into one packet.
    fn edit_packet(&self, packet: &mut XmpDocument, target: &Target, change: &Change) {
        // A hierarchy belongs to the keywords of its own packet, which may have lost a conflict.
        let mut before = change.before.clone();
        if let Some(own) = packet.own_value(property!("keywords")) {
            before.put(property!("keywords"), Some(own));
        }
        let has_iim = self.container.contents().wants_iim || !self.iim.is_empty();
        for property in target.edited {
            // No other program reads Cutline's own names, so a sidecar of theirs gains none.
            if target.companion.is_none() || !property.is_iim_only() || packet.mentions(property) {
                packet.set(property, iim::left_for_xmp(property, target.metadata.get(property), has_iim));
            }
        }
        if let Some((_, beneath)) = &self.sidecar {
            for property in target.edited {
                if target.metadata.get(property).is_none() && beneath.reconciled.metadata.get(property).is_some() {
                    packet.set_empty(property);
                }
            }
            if let Some(extension) = target.extension.filter(|_| packet.sidecar_owner().is_none()) {
                packet.set_sidecar_owner(extension);
            }
        }
        packet.follow(&Change { before: &before, ..*change });
        if let Some(time) = target.capture_time
            && (self.sidecar.is_some() || packet.mentions(standard::capture_time()))
        {
            packet.set_text(standard::capture_time().xmp, &time.to_string());
        }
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
        // A real save reads the new file back, so only a dry run needs the old packets afterwards.
        let mut packets = if options.dry_run { self.xmp.clone() } else { std::mem::take(&mut self.xmp) };
        if packets.is_empty() {
            packets.push(Ok(XmpDocument::default()));
        }
        let now = jiff::Timestamp::now().strftime("%Y-%m-%dT%H:%M:%SZ").to_string();
        blocks.xmp.clear();
        for (index, packet) in packets.into_iter().enumerate() {
            let mut packet = match packet {
                Ok(packet) => packet,
                Err(_) if options.replace_damaged_xmp => XmpDocument::default(),
                Err(error) => return Err(Cause::UnreadableXmp(error)),
            };
            self.edit_packet(&mut packet, target, change);
            if index == 0 {
                for (property, value) in gaps.iter() {
                    packet.set(property, Some(value));
                }
                if let Some((find, size)) = options.mirror_faces.zip(self.picture().container.contents().size) {
                    let [before, after] =
                        [&self.reconciled.metadata, target.metadata].map(|metadata| find(metadata, size));
                    if !(before.is_empty() && after.is_empty()) {
                        packet.mirror_faces(&before, &after, size);
                    }
                }
                packet.stamp(&now);
            }
            for held in target.restored() {
                if let Slot::Xmp { packet: at, name } = held.slot
                    && at == index
                {
                    packet.restore(name, &held.content);
                }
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
        let mut resources = self.resources.clone();
        let mut copies = self.iim.clone();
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
            for property in target.edited.iter() {
                block.set(property, target.metadata.get(property));
            }
            block.follow(change);
            gaps.iter().filter(|_| index == 0).for_each(|(property, value)| block.set(property, Some(value)));
            for held in target.restored() {
                if let Slot::Iim { from_last, dataset } = held.slot
                    && from_last + index + 1 == copies.len()
                {
                    block.restore(dataset, &held.content);
                }
            }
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
        let restores_stale_digest =
            target.restored().any(|held| held.slot == Slot::StaleDigest && !held.content.is_empty());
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
            let mut digest = bare_digest.clone().or_else(own);
            if restores_stale_digest {
                // Any digest but the block's own is a stale one.
                digest = digest.map(|current| photoshop::digest(&current));
            }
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
