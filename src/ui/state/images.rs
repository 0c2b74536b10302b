//! Textures of the pictures, decoded ahead and kept within bounds.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use eframe::egui::{ColorImage, Context, TextureFilter, TextureHandle, TextureOptions, Vec2, vec2};

use super::workers::Loader;
use crate::photo::Photo;
use crate::preview::{self, PreviewError};

const THUMBNAIL_EDGE: u32 = 320;
const KEPT_THUMBNAILS: usize = 400;
/// The screen size is rounded up to this, so that dragging a divider does not decode again and again.
const EDGE_STEP: u32 = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Detail {
    Thumbnail,
    Screen(u32),
    Full,
}

#[derive(Clone)]
pub struct Picture {
    pub texture: TextureHandle,
    /// The upright picture's size in its own pixels.
    pub size: Vec2,
    detail: Detail,
}

#[derive(Default)]
struct Entry {
    thumbnail: Option<Picture>,
    large: Option<Picture>,
    error: Option<PreviewError>,
    /// The file has changed. The old pixels show until the new ones are there.
    is_outdated: bool,
}

pub struct Images {
    entries: HashMap<PathBuf, Entry>,
    decoder: Loader<(PathBuf, Detail), Result<Vec<Picture>, PreviewError>>,
}

/// What the views need to be sharp.
#[derive(Clone, Copy, Default)]
pub struct Demand {
    /// The long side of a thumbnail in the sheet, in pixels.
    pub thumbnail: f32,
    /// The long side of the viewer, in pixels. There is none while this is 0.
    pub edge: f32,
    pub full_size: bool,
}

/// One decoding gives the thumbnail too.
fn load(ctx: &Context, path: &Path, detail: Detail) -> Result<Vec<Picture>, PreviewError> {
    let decoded = preview::decode(path)?;
    let orientation = Photo::open(path).ok().and_then(|photo| photo.facts.orientation).unwrap_or(1);
    let [width, height] = decoded.size().map(|side| side as f32);
    let size = if orientation < 5 { vec2(width, height) } else { vec2(height, width) };
    let picture = |detail| {
        let (edge, mipmap_mode) = match detail {
            Detail::Thumbnail => (THUMBNAIL_EDGE, Some(TextureFilter::Linear)),
            Detail::Screen(edge) => (edge, None),
            Detail::Full => (u32::MAX, Some(TextureFilter::Linear)),
        };
        let pixels = decoded.upright(orientation, edge.min(ctx.input(|input| input.max_texture_side) as u32));
        let image = ColorImage::from_rgb([pixels.width() as usize, pixels.height() as usize], &pixels);
        let texture = ctx.load_texture("picture", image, TextureOptions { mipmap_mode, ..TextureOptions::LINEAR });
        Picture { texture, size, detail }
    };
    let larger = Some(detail).filter(|detail| *detail != Detail::Thumbnail);
    Ok(larger.into_iter().chain([Detail::Thumbnail]).map(picture).collect())
}

impl Images {
    pub fn new(ctx: &Context) -> Self {
        let (threads, context) = (std::thread::available_parallelism().map_or(2, usize::from).clamp(2, 6), ctx.clone());
        let decoder =
            Loader::new(ctx, threads, move |(path, detail): &(PathBuf, Detail)| load(&context, path, *detail));
        Self { entries: HashMap::new(), decoder }
    }

    pub fn collect(&mut self) {
        for ((path, _), result) in self.decoder.finished() {
            let entry = self.entries.entry(path).or_default();
            if entry.is_outdated {
                *entry = Entry::default();
            }
            for picture in result.map_err(|error| entry.error = Some(error)).unwrap_or_default() {
                let slot = if picture.detail == Detail::Thumbnail { &mut entry.thumbnail } else { &mut entry.large };
                if slot.as_ref().is_none_or(|held| held.detail < picture.detail) {
                    *slot = Some(picture);
                }
            }
        }
    }

    pub fn decode_again(&mut self, path: &Path) {
        self.entries.get_mut(path).into_iter().for_each(|entry| entry.is_outdated = true);
    }

    pub fn clear(&mut self) {
        self.entries.clear();
    }

    pub fn thumbnail(&self, path: &Path) -> Option<&Picture> {
        self.entries.get(path)?.thumbnail.as_ref()
    }

    /// The sharpest there is so far.
    pub fn best(&self, path: &Path) -> Option<&Picture> {
        self.entries.get(path).and_then(|entry| entry.large.as_ref().or(entry.thumbnail.as_ref()))
    }

    pub fn error(&self, path: &Path) -> Option<&PreviewError> {
        self.entries.get(path)?.error.as_ref()
    }

    /// `nearby` starts with the current picture.
    pub fn decode_ahead(&mut self, nearby: &[&PathBuf], visible: &[&PathBuf], demand: Demand) {
        let screen = Detail::Screen((demand.edge.max(demand.thumbnail) as u32).max(1).next_multiple_of(EDGE_STEP));
        let has_too_many = self.entries.len() > KEPT_THUMBNAILS;
        self.entries.retain(|path, entry| {
            let is_full = entry.large.as_ref().is_some_and(|large| large.detail == Detail::Full);
            if !nearby.contains(&path) || (is_full && nearby.first() != Some(&path)) {
                entry.large = None;
            }
            !has_too_many || nearby.contains(&path) || visible.contains(&path)
        });
        let current = nearby.first().map(|path| (*path, if demand.full_size { Detail::Full } else { screen }));
        let wishes = current.into_iter().chain(nearby.iter().skip(1).map(|path| (*path, screen)));
        let thumbnails = visible.iter().filter(|path| !nearby.contains(path)).map(|path| (*path, Detail::Thumbnail));
        let lacks = |(path, detail): &(&PathBuf, Detail)| {
            self.entries.get(*path).is_some_and(|entry| entry.is_outdated)
                || (self.error(path).is_none() && self.best(path).is_none_or(|held| held.detail < *detail))
        };
        self.decoder
            .want(wishes.chain(thumbnails).filter(lacks).map(|(path, detail)| (path.clone(), detail)).collect());
    }
}
