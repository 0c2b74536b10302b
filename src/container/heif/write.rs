//! An item's new bytes take the place of its old ones, and every offset to what follows is corrected.

use std::io::Write;
use std::ops::Range;

use flate2::Compression;
use flate2::write::{DeflateEncoder, ZlibEncoder};

use super::locations::{Extent, IN_FILE, Location, Locations};
use super::{Heif, Item, Wrapping, XMP_TYPE, field_width};
use crate::container::boxes::{self, IsoBox};
use crate::container::{Blocks, ContainerError, MAX_METADATA_BYTES, Source, Splices, big_endian, narrow, overlap};

/// Samsung's trailer gives the offset of a motion photo's video after this.
const VIDEO_POINTER: &[u8] = b"MotionPhoto_Datampv2";

/// Where an item's new bytes are.
enum Position {
    /// In the place of the old ones, which started here.
    Replacing(u64),
    /// This far into the bytes that are added to the media data.
    Added(u64),
}

impl Item {
    fn wrap(&self, block: &[u8]) -> std::io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        match &self.wrapping {
            Wrapping::Prefix(prefix) => bytes = [prefix, block].concat(),
            // An encoder finishes its stream when it is dropped.
            Wrapping::Zlib => ZlibEncoder::new(&mut bytes, Compression::default()).write_all(block)?,
            Wrapping::Deflate => DeflateEncoder::new(&mut bytes, Compression::default()).write_all(block)?,
        }
        Ok(bytes)
    }
}

fn length(range: &Range<u64>) -> i64 {
    (range.end - range.start) as i64
}

impl Heif {
    /// Lists a new XMP item and ties it to the picture. Gives its id, and by how much `meta` grows.
    fn add_item(&self, source: &mut Source, splices: &mut Splices) -> Result<(u64, i64), ContainerError> {
        let free = (1..=u16::MAX).find(|id| !self.used_ids.contains(&u64::from(*id)));
        let id = free.ok_or(ContainerError::TooManyParts)?;
        let list = self.table(b"iinf")?;
        let entry = boxes::build(b"infe", &[&[2, 0, 0, 0], &id.to_be_bytes(), b"\0\0mime\0", XMP_TYPE, &[0]])?;
        let (width, at) = field_width(source, list)?;
        let bytes = source.block(list.data.clone())?;
        let count = big_endian(&source.read(at..at + width as u64)?) + 1;
        let entries = bytes.get(4 + width..).ok_or(ContainerError::Damaged)?;
        let mut rebuilt = boxes::build(b"iinf", &[&bytes[..4], &count.to_be_bytes()[8 - width..], entries, &entry])?;

        let references = boxes::find(&self.tables, b"iref");
        let (width, earlier) = match references {
            Some(references) => (field_width(source, references)?.0, source.block(references.data.clone())?),
            None if self.primary > u16::MAX.into() => (4, vec![1, 0, 0, 0]),
            None => (2, vec![0; 4]),
        };
        let [from, to] = [id.into(), self.primary].map(|id: u64| id.to_be_bytes());
        let reference = boxes::build(b"cdsc", &[&from[8 - width..], &[0, 1], &to[8 - width..]])?;
        let all = boxes::build(b"iref", &[&earlier, &reference])?;
        let growth = (rebuilt.len() + all.len()) as i64
            - length(&list.whole())
            - references.map_or(0, |references| length(&references.whole()));
        match references {
            Some(references) => splices.replace(references.whole(), all),
            None => rebuilt.extend(all),
        }
        splices.replace(list.whole(), rebuilt);
        Ok((id.into(), growth))
    }

    /// Puts an item's bytes where its old ones were, if those are in a media data box and no other item's too.
    fn replace_in_place(&self, item: &Item, bytes: &[u8], growth: &mut [i64], splices: &mut Splices) -> Option<u64> {
        let others = self.locations.items.iter().filter(|other| other.id != item.id);
        let idat = self.idat();
        let mut others: Vec<_> = others.flat_map(|other| other.ranges(idat)).flatten().collect();
        others.retain(|other| !other.is_empty());
        let first = item.ranges.iter().map(|range| range.start).min()?;
        let span = first..item.ranges.iter().map(|range| range.end).max()?;
        let holds =
            |holder: &IsoBox, range: &Range<u64>| holder.data.start <= range.start && range.end <= holder.data.end;
        let media = self.top.iter().position(|holder| holder.name == *b"mdat" && holds(holder, &span));
        let is_one_piece = item.ranges.iter().map(length).sum::<i64>() == length(&span) && !span.is_empty();
        let is_own = |range: &Range<u64>| !others.iter().any(|other| overlap(other, range));
        if let Some(media) = media.filter(|_| is_one_piece && is_own(&span)) {
            growth[media] += bytes.len() as i64 - length(&span);
            splices.replace(span, bytes.to_vec());
            return Some(first);
        }
        let stores = || self.top.iter().chain(&self.tables).filter(|holder| matches!(&holder.name, b"mdat" | b"idat"));
        let erasable = |range: &&Range<u64>| is_own(range) && stores().any(|holder| holds(holder, range));
        for range in item.ranges.iter().filter(erasable) {
            splices.erase(range.clone());
        }
        None
    }

    pub(super) fn splices(&self, source: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        let (old, mut splices, mut locations) = (&self.contents.blocks, Splices::default(), self.locations.clone());
        let mut growth = vec![0; self.top.len()];
        let mut meta_growth = 0;
        let mut added = Vec::<u8>::new();
        let mut spots = Vec::new();
        let packets = self.xmp.iter().zip(new.xmp.iter().map(|stored| &stored.packet));
        let exif = self.exif.iter().zip(&new.exif).zip(&old.exif).filter(|((_, new), old)| new != old);
        for (item, block) in packets.chain(exif.map(|(changed, _)| changed)) {
            let bytes = item.wrap(block)?;
            let spot = self.replace_in_place(item, &bytes, &mut growth, &mut splices).map(Position::Replacing);
            let spot = spot.unwrap_or_else(|| {
                added.extend(&bytes);
                Position::Added((added.len() - bytes.len()) as u64)
            });
            spots.push((item.id, spot, bytes.len() as u64));
        }
        if let Some(stored) = new.xmp.first().filter(|_| self.xmp.is_empty()) {
            let id;
            (id, meta_growth) = self.add_item(source, &mut splices)?;
            locations.items.push(Location { id, ..Location::default() });
            spots.push((id, Position::Added(added.len() as u64), stored.packet.len() as u64));
            added.extend(&stored.packet);
        }

        let added_length = added.len() as u64;
        let media = self.top.iter().position(|found| found.name == *b"mdat");
        let added_at = media.map_or(self.meta.data.end, |media| self.top[media].data.start);
        match media {
            _ if added.is_empty() => {}
            Some(media) => {
                growth[media] += added_length as i64;
                splices.replace(added_at..added_at, added);
            }
            None => splices.replace(added_at..added_at, boxes::build(b"mdat", &[&added])?),
        }
        for (holder, growth) in self.top.iter().zip(growth) {
            holder.resize(growth, &mut splices)?;
        }

        // The table's length does not depend on its offsets, so it is placed first and filled in afterwards.
        let extents = locations.items.iter().flat_map(|item| &item.extents);
        let furthest = extents.map(|extent| extent.offset.max(extent.length)).fold(source.length(), u64::max);
        let width = if narrow(furthest.saturating_add(2 * MAX_METADATA_BYTES)).is_ok() { 4 } else { 8 };
        let table = self.table(b"iloc")?.whole();
        let draft = relocated(&locations, &spots, |_| 0, 0).to_box(width)?;
        self.meta.resize_and_close(meta_growth + draft.len() as i64 - length(&table), &mut splices)?;
        splices.replace(table.clone(), draft);
        let added_at = splices.moved(added_at) - added_length;
        splices.revise(table, relocated(&locations, &spots, |offset| splices.moved(offset), added_at).to_box(width)?);
        self.correct_movie(source, &mut splices)?;
        Ok(splices)
    }

    /// An image sequence's tracks and a motion photo's trailer have offsets of their own.
    fn correct_movie(&self, source: &mut Source, splices: &mut Splices) -> Result<(), ContainerError> {
        let mut corrected = Vec::new();
        for table in boxes::descend(source, &self.top, &[b"moov", b"trak", b"mdia", b"minf", b"stbl"])? {
            let width = match &table.name {
                b"stco" => 4,
                b"co64" => 8,
                _ => continue,
            };
            let mut bytes = source.block(table.data.clone())?;
            for field in bytes.get_mut(8..).unwrap_or_default().chunks_exact_mut(width) {
                let offset = splices.moved(big_endian(field));
                let offset = if width == 4 { narrow(offset)?.into() } else { offset };
                field.copy_from_slice(&offset.to_be_bytes()[8 - width..]);
            }
            corrected.push((table.data.start, bytes));
        }
        if let Some((video, trailer)) = boxes::find(&self.top, b"mpvd").zip(boxes::find(&self.top, b"sefd")) {
            let pointer = [VIDEO_POINTER, &narrow(video.data.start)?.to_be_bytes()].concat();
            if let Some(at) = memchr::memmem::find(&source.block(trailer.data.clone())?, &pointer) {
                let offset = narrow(splices.moved(video.data.start))?.to_be_bytes();
                corrected.push((trailer.data.start + (at + VIDEO_POINTER.len()) as u64, offset.to_vec()));
            }
        }
        for (at, bytes) in corrected.iter() {
            splices.patch(*at, bytes);
        }
        Ok(())
    }
}

/// The table for the new file. `spots` has the id, place and length of each item that was written.
fn relocated(old: &Locations, spots: &[(u64, Position, u64)], moved: impl Fn(u64) -> u64, added_at: u64) -> Locations {
    let mut locations = old.clone();
    for item in &mut locations.items {
        if let Some((id, spot, length)) = spots.iter().find(|(id, ..)| *id == item.id) {
            let offset = match spot {
                Position::Replacing(start) => moved(*start),
                Position::Added(within) => added_at + within,
            };
            let extents = vec![Extent { index: 0, offset, length: *length }];
            *item = Location { id: *id, method: IN_FILE, reference: 0, extents };
        } else if item.method == IN_FILE && item.reference == 0 {
            for extent in item.extents.iter_mut() {
                extent.offset = moved(extent.offset);
            }
        }
    }
    locations
}
