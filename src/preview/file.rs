//! An open picture file: its pixels, its embedded previews, and a fingerprint of them.

use std::fs::File;
use std::io::{BufReader, Seek};
use std::path::Path;

use image::{GenericImageView, ImageFormat, RgbImage};

use super::colour::{Model, Raster};
use super::{
    Decoded, PreviewError, check_size, common, exif_colour, guarded, heif_process, icc, jpeg, psd, tiff, whole,
};
use crate::codec::exif;
use crate::codec::photoshop::{PROFILE, Resources, THUMBNAIL};
use crate::container::{self, Container, FileKind, Pixels, Source};
use crate::photo;

/// What stands before the JPEG in Photoshop's thumbnail resource.
const THUMBNAIL_HEADER: usize = 28;
/// A preview of more bytes than this is hardly quicker than the sharp thumbnail.
const MAX_GLIMPSE_BYTES: u64 = 1 << 20;
/// The average level up to which the margin of a preview counts as a black bar.
const BLACK: usize = 24;
const CHUNK: u64 = 128 << 10;

pub struct PictureFile {
    pub file: File,
    container: Box<dyn Container>,
    /// In Exif's numbers.
    pub orientation: u8,
}

/// A raster with the size of the picture that it shows.
type Found = (Raster, [u32; 2]);

fn at_full_size(raster: Raster) -> Found {
    let size = raster.size;
    (raster, size)
}

impl PictureFile {
    pub fn open(path: &Path) -> Result<Self, PreviewError> {
        let file = photo::open_file(path).map_err(PreviewError::File)?;
        let container =
            guarded(|| Ok(container::open(&mut Source::new(&file)?, FileKind::of(path), &mut Vec::new())?))?;
        let in_exif = || exif::read(container.contents().blocks.exif.first()?, &mut Vec::new()).orientation;
        let contents = container.contents();
        let in_sidecar = if contents.takes_sidecar { photo::sidecar_orientation(path) } else { None };
        let orientation = in_sidecar.or(contents.orientation).or_else(in_exif).unwrap_or(1);
        Ok(Self { orientation, file, container })
    }

    /// With at least the detail that a long side of `edge` pixels can show.
    pub fn decode(&self, edge: u32) -> Result<Decoded, PreviewError> {
        guarded(|| {
            let (raster, size) = guarded(|| self.picture(edge)).or_else(|error| self.stand_in(edge)?.ok_or(error))?;
            Ok(Decoded { pixels: self.to_srgb(raster).ok_or(PreviewError::Undecodable)?, size })
        })
    }

    /// Only the formats that cameras write are asked. In a converted file, Exif may speak of an earlier state.
    fn is_adobe_rgb_by_exif(&self) -> bool {
        let contents = self.container.contents();
        // A DNG's previews are in sRGB, whatever the camera was set to.
        let is_from_camera =
            matches!(contents.pixels, Pixels::Jpeg | Pixels::Tiff | Pixels::Raw) && contents.format != "DNG";
        is_from_camera && contents.blocks.exif.first().is_some_and(|block| exif_colour::declares_adobe_rgb(block))
    }

    fn to_srgb(&self, mut raster: Raster) -> Option<RgbImage> {
        if raster.profile.is_none() && raster.model == Model::Rgb && self.is_adobe_rgb_by_exif() {
            raster.profile = Some(icc::adobe_rgb());
        }
        raster.into_srgb()
    }

    fn picture(&self, edge: u32) -> Result<Found, PreviewError> {
        let contents = self.container.contents();
        let mut file = &self.file;
        contents.size.filter(|_| contents.pixels != Pixels::Raw).map(check_size).transpose()?;
        file.rewind()?;
        let raster = match contents.pixels {
            Pixels::Jpeg => return jpeg::decode_for(&whole(file)?, edge),
            Pixels::Png => common::decode(BufReader::new(file), ImageFormat::Png),
            Pixels::WebP => common::decode(BufReader::new(file), ImageFormat::WebP),
            Pixels::Gif => common::decode(BufReader::new(file), ImageFormat::Gif),
            Pixels::JpegXl => common::decode_jxl(BufReader::new(file), contents.orientation.unwrap_or(1)),
            Pixels::Tiff => tiff::decode(file),
            Pixels::Psd => psd::decode(&mut Source::new(file)?),
            Pixels::Heif => heif_process::decode_heif(file, contents.size),
            Pixels::Raw => Err(PreviewError::NoPreview),
            Pixels::Absent => Err(PreviewError::NoPicture),
        };
        raster.map(at_full_size)
    }

    /// The largest embedded preview that decodes.
    fn stand_in(&self, edge: u32) -> Result<Option<Found>, PreviewError> {
        let mut source = Source::new(&self.file)?;
        for range in container::largest_first(&*self.container, &mut source)? {
            if let Ok(found) = guarded(|| jpeg::decode_for(&source.read(range)?, edge)) {
                return Ok(Some(found));
            }
        }
        let raster = match self.container.contents().pixels {
            // The first directory of many raws is a plain thumbnail.
            Pixels::Raw => guarded(|| tiff::decode(&self.file)).ok(),
            Pixels::Psd | Pixels::Tiff => self.photoshop_thumbnail(),
            _ => None,
        };
        Ok(raster.map(at_full_size))
    }

    fn photoshop_thumbnail(&self) -> Option<Raster> {
        let decode =
            |block: &Vec<u8>| jpeg::decode(Resources::parse(block).get(THUMBNAIL)?.get(THUMBNAIL_HEADER..)?).ok();
        self.container.contents().blocks.resources.iter().find_map(decode)
    }

    /// A small embedded preview. One of another shape is left over from before the picture was cropped or turned.
    pub fn glimpse(&self, edge: u32) -> Option<Decoded> {
        let contents = self.container.contents();
        let in_exif = || jpeg::decode(exif::thumbnail(contents.blocks.exif.first()?)?).ok();
        let declared = || {
            let mut previews: Vec<_> = self.container.previews().to_vec();
            previews.retain(|range| range.end - range.start <= MAX_GLIMPSE_BYTES);
            previews.sort_by_key(|range| range.end - range.start);
            let mut source = Source::new(&self.file).ok()?;
            previews
                .into_iter()
                .take(3)
                .find_map(|range| Some(jpeg::decode_for(&source.read(range).ok()?, edge).ok()?.0))
        };
        let size = contents.size?;
        let pixels = || {
            let raster = in_exif().or_else(declared).or_else(|| self.photoshop_thumbnail())?;
            without_bars(self.to_srgb(raster)?, size)
        };
        Some(Decoded { pixels: guarded(|| Ok(pixels())).ok()??, size })
    }

    /// Stays the same when only metadata changes. `None` for a file that is never rewritten, and so needs none.
    pub fn fingerprint(&self) -> Option<u64> {
        let contents = Some(self.container.contents()).filter(|contents| !contents.takes_sidecar)?;
        let mut source = Source::new(&self.file).ok()?;
        let mut sum = crc32fast::Hasher::new();
        let mut count = 0_u64;
        sum.update(&[self.orientation, self.is_adobe_rgb_by_exif().into()]);
        for side in contents.size.unwrap_or_default() {
            sum.update(&side.to_le_bytes());
        }
        for resources in contents.blocks.resources.iter().map(|block| Resources::parse(block)) {
            [PROFILE, THUMBNAIL].into_iter().filter_map(|id| resources.get(id)).for_each(|bytes| sum.update(bytes));
        }
        for part in self.container.picture_parts(&mut source).ok()? {
            let end = part.end.min(source.length());
            // Parts that overlap again and again must not keep the disk busy for ever.
            count = Some(count + end.saturating_sub(part.start)).filter(|count| count / 2 <= source.length())?;
            for start in (part.start..end).step_by(CHUNK as usize) {
                sum.update(&source.read(start..end.min(start + CHUNK)).ok()?);
            }
        }
        Some(count << 32 | u64::from(sum.finalize()))
    }
}

/// Cameras pad a preview to 4:3 with black. `None` if what keeps it from the picture's shape is anything else.
fn without_bars(preview: RgbImage, size: [u32; 2]) -> Option<RgbImage> {
    let own = [preview.width(), preview.height()];
    let scale = (f64::from(own[0]) / f64::from(size[0])).min(f64::from(own[1]) / f64::from(size[1]));
    let bars = [0, 1].map(|axis| (f64::from(own[axis]) - f64::from(size[axis]) * scale) / 2.0);
    if bars.iter().all(|bar| *bar <= 1.0) {
        return Some(preview);
    }
    let [left, top] = bars.map(|bar| if bar > 1.0 { bar.ceil() as u32 } else { 0 });
    let [width, height] = [own[0].checked_sub(2 * left)?, own[1].checked_sub(2 * top)?];
    let level = |[x, y, width, height]: [u32; 4]| {
        let levels =
            preview.view(x, y, width, height).pixels().flat_map(|(.., pixel)| pixel.0).map(usize::from).sum::<usize>();
        levels / (3 * width as usize * height as usize).max(1)
    };
    let bar = if left > 0 { [left / 2 + 1, own[1]] } else { [own[0], top / 2 + 1] };
    let are_black =
        [[0, 0], [own[0] - bar[0], own[1] - bar[1]]].iter().all(|[x, y]| level([*x, *y, bar[0], bar[1]]) <= BLACK);
    (are_black && width > 0 && height > 0).then(|| preview.view(left, top, width, height).to_image())
}
