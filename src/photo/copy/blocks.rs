//! The XMP, IIM and Exif of a copy.

use memchr::memmem;

use super::omission::OmittedValues;
use super::{Rendering, panorama, resolution};
use crate::codec::exif::{self, rebuild};
use crate::codec::iim::{self, IimBlock};
use crate::codec::mirrors::Change;
use crate::codec::photoshop::{self, IIM, IIM_DIGEST, Resources};
use crate::codec::xmp::XmpDocument;
use crate::codec::xmp::property_filter::PropertyFilter;
use crate::container::{Blocks, Contents, Pixels};
use crate::metadata::Metadata;
use crate::photo::Cause;
use crate::photo::document::Document;
use crate::standard::{self, Prop};

/// Shorter texts turn up in compressed pixels by chance.
const MIN_SEARCHED_BYTES: usize = 7;
/// What fits a JPEG segment.
const MAX_EXIF_BYTES: usize = 65_500;
/// Photoshop's caption, thumbnails, IIM, slices, Exif, XMP and digest.
const REPEATING_RESOURCES: [u16; 9] = [0x03F0, 0x0409, 0x040C, IIM, 0x041A, 0x0422, 0x0423, 0x0424, IIM_DIGEST];
/// The resolution, and the copyright flag with its address, which hold at any size.
const RESIZED_RESOURCES: [u16; 3] = [resolution::RESOURCE, 0x040A, 0x040B];
/// Parts of namespaces and names in XMP that point at an extension, a trailer, or a further picture with its own Exif.
const POINTING_XMP: [&[&str]; 2] = [
    &["/xmp/note/", "ns.google.com/photos/1.0/image", "ns.google.com/photos/1.0/depthmap", "ns.google.com/photos/dd"],
    &["Thumbnails", "Pantry", "SidecarForExtension"],
];
const TRAILER_XMP: [&str; 3] = ["/photos/1.0/container", "/photos/1.0/camera", "hdr-gain-map"];
/// What speaks of the original's pixels: development settings, other programs' regions, size, turn and colour.
const PIXEL_XMP: [&[&str]; 2] = [
    &["camera-raw-", "darktable.sf.net", "/schemas/regions/", "acdsee.com/regions"],
    &[
        "RegionInfo",
        "Orientation",
        "ImageWidth",
        "ImageLength",
        "ImageHeight",
        "PixelXDimension",
        "PixelYDimension",
        "BitsPerSample",
        "SamplesPerPixel",
        "Compression",
        "PhotometricInterpretation",
        "ColorSpace",
        "ColorMode",
        "ICCProfile",
        "SubjectArea",
        "SubjectLocation",
        "NativeDigest",
        "format",
    ],
];
/// The same in Exif: white point, primaries, coefficients, subject area and place, interoperability, gamma.
const PIXEL_TAGS: [u16; 7] = [318, 319, 529, 0x9214, 0xA214, 0xA005, 0xA500];

pub(super) struct BlockBuilder<'a> {
    pub original: &'a Document,
    pub kept: &'a Metadata,
    pub withheld: OmittedValues<'a>,
    pub rendering: Option<&'a Rendering>,
}

impl BlockBuilder<'_> {
    pub fn exif(&self, block: &[u8]) -> Option<Vec<u8>> {
        let keeps = |tag, kind, value: &[u8]| {
            self.withheld.keeps_tag(tag, kind, value) && !(self.rendering.is_some() && PIXEL_TAGS.contains(&tag))
        };
        // Orientation, colour space, width and height.
        let numbers = self
            .rendering
            .map(|new| [(274, 1), (0xA001, 1), (0xA002, new.size[0] as u16), (0xA003, new.size[1] as u16)]);
        let block = rebuild::rebuilt(
            block,
            &rebuild::Choice { keeps: &keeps, numbers: numbers.as_ref().map_or(&[], |all| all) },
        )?;
        Some(self.up_to_date(&block))
    }

    /// An older caption in Exif, or a caption or a time that a sidecar overrides, must not go out with the copy.
    fn up_to_date(&self, block: &[u8]) -> Vec<u8> {
        let all: Vec<Prop> = standard::properties().iter().collect();
        let mut values = exif::following(block, &Change::new(self.kept, self.kept, &all));
        let in_block = exif::read(block, &mut Vec::new()).captured;
        if let Some(time) = self.original.capture_time().filter(|time| in_block.is_some_and(|own| !own.includes(time)))
        {
            values.extend(exif::capture_time(&time));
        }
        exif::with_values(block, &values, MAX_EXIF_BYTES)
    }

    /// The packet with its mirrors in step with the copy. So a hierarchy loses a geotag, and keeps its other paths.
    fn with_mirrors_in_step(&self, packet: &XmpDocument) -> XmpDocument {
        let before = Metadata { fields: packet.values() };
        let differs =
            |property: &Prop| self.kept.get(property).is_none() || self.kept.get(property) != before.get(property);
        let changed: Vec<Prop> = standard::properties().iter().filter(differs).collect();
        let mut packet = packet.clone();
        packet.follow_existing(&Change::new(&before, self.kept, &changed));
        packet
    }

    fn xmp(&self, contents: &Contents) -> Result<XmpDocument, Cause> {
        let drops_name = |namespace: &str, name: &str| {
            let is_in = |[spaces, names]: [&[&str]; 2]| {
                spaces.iter().any(|part| namespace.contains(part)) || names.contains(&name)
            };
            is_in(POINTING_XMP)
                || (contents.pixels == Pixels::Jpeg && is_in([&TRAILER_XMP, &[]]))
                || (self.rendering.is_some() && is_in(PIXEL_XMP))
                || self.withheld.drops_xmp(namespace, name)
        };
        let sieve = PropertyFilter { drops_name: &drops_name, drops_text: &|text| self.withheld.is_in(text) };
        let companions = self.original.companions.iter().map(|companion| &companion.document);
        let packets = self.original.layers().chain(companions).flat_map(|file| file.xmp.iter().flatten());
        let first = packets.into_iter().find(|packet| !packet.to_xml().is_empty());
        let mut packet = first
            .map(|old| self.with_mirrors_in_step(old).filtered(&sieve))
            .transpose()
            .map_err(Cause::UnreadableXmp)?
            .unwrap_or_default();
        if let Some(rendering) = self.rendering {
            let old_size = self.original.picture().container.contents().size.unwrap_or(rendering.size);
            packet = panorama::rescaled(packet, old_size, rendering.size).map_err(Cause::UnreadableXmp)?;
        }
        for property in standard::properties() {
            packet.set(property, iim::left_for_xmp(property, self.kept.get(property), contents.wants_iim));
        }
        if let Some(rendering) = self.rendering.filter(|rendering| !rendering.faces.is_empty()) {
            packet.mirror_faces(&[], &rendering.faces, rendering.size);
        }
        Ok(packet)
    }

    fn resources(&self) -> Resources {
        let mut resources = Resources::default();
        let old = self.original.picture().resources.first().into_iter().flat_map(|block| &block.entries);
        let kept = old.filter(|entry| {
            let is_among = |numbers: &[u16]| numbers.iter().any(|number| entry.is(*number));
            let fits =
                if self.rendering.is_some() { is_among(&RESIZED_RESOURCES) } else { !is_among(&REPEATING_RESOURCES) };
            fits && (entry.is(photoshop::PROFILE) || !self.withheld.is_in_bytes(&entry.data))
        });
        resources.entries.extend(kept.cloned());
        resources
    }

    pub fn blocks(&self, contents: &Contents) -> Result<Blocks, Cause> {
        let stored = |packet: XmpDocument| packet.into_stored(contents.max_packet_bytes).map_err(Cause::UnreadableXmp);
        let mut blocks = Blocks {
            xmp: vec![stored(self.xmp(contents)?)?],
            exif: contents.blocks.exif.iter().map(|block| self.up_to_date(block)).collect(),
            ..Blocks::default()
        };
        blocks.xmp.resize(contents.blocks.xmp.len().max(1), stored(XmpDocument::default())?);
        if contents.wants_iim {
            let mut resources = self.resources();
            let details = self.original.picture().iim_details();
            let mut iim = IimBlock::of_values(&self.kept.fields, &details).into_marked_bytes();
            iim.resize(iim.len().next_multiple_of(if contents.iim_is_bare { 4 } else { 1 }), 0);
            let digest = photoshop::digest(&iim);
            if contents.iim_is_bare {
                blocks.iim.push(iim)
            } else {
                resources.set(IIM, iim)
            }
            resources.set(IIM_DIGEST, digest);
            blocks.resources.push(resources.to_bytes());
        }
        Ok(blocks)
    }

    pub fn traces(&self, bytes: &[u8]) -> Vec<(Prop, Option<Prop>)> {
        let trace = |(property, text): &(Prop, String)| {
            let holder = self.kept.fields.iter().find(|(_, value)| value.texts().iter().any(|own| own.contains(text)));
            let is_elsewhere = || text.len() >= MIN_SEARCHED_BYTES && memmem::find(bytes, text.as_bytes()).is_some();
            (holder.is_some() || is_elsewhere()).then(|| (*property, holder.map(|(holder, _)| *holder)))
        };
        let mut traces: Vec<_> = self.withheld.texts.iter().filter_map(trace).collect();
        traces.sort();
        traces.dedup();
        traces
    }
}
