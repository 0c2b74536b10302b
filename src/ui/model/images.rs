//! Textures of the pictures, decoded ahead and kept within bounds.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use eframe::egui::{ColorImage, Context, TextureFilter, TextureHandle, TextureOptions, Vec2};

use crate::background::{Loader, Waker};
use crate::preview::{PreviewError, Shown, Thumbnails};

/// The long side, in points, of the filmstrip's largest thumbnails. None is made smaller.
const LEAST_THUMBNAIL: f32 = 270.0;
/// Sizes are rounded up to these, so that dragging a divider does not decode again and again.
const THUMBNAIL_STEP: u32 = 160;
const SCREEN_STEP: u32 = 256;
const FULL_SIZE: u32 = u32::MAX;
/// For the thumbnails that are out of view.
const KEPT_BYTES: usize = 64 << 20;
/// What an entry counts for at the least, so that their number is bounded too.
const ENTRY_BYTES: usize = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Work {
    /// The thumbnail from the cache, or else an embedded preview.
    QuickThumbnail,
    Thumbnail,
    /// For this long side. It gives the thumbnail too.
    Large(u32),
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Job {
    path: PathBuf,
    work: Work,
    thumbnail_edge: u32,
    version: u64,
    /// Its thumbnail is only for the meantime, and has no mipmaps: the first ones can stall a driver for many frames.
    is_for_first: bool,
}

#[derive(Clone)]
pub struct Picture {
    pub texture: TextureHandle,
    /// The upright picture's size in its own pixels.
    pub size: Vec2,
    /// The long side up to which it is sharp.
    edge: u32,
    version: u64,
}

#[derive(Default)]
struct Entry {
    thumbnail: Option<Picture>,
    large: Option<Picture>,
    error: Option<PreviewError>,
    /// Rises when the file changes. The old pixels show until the new ones are there.
    version: u64,
    /// Whether there has been a glimpse, and if so, whether it was only for the first picture.
    glimpsed_for_first: Option<bool>,
    /// The last frame in which it was in view or near the current picture.
    wanted_in: u64,
}

/// The large picture and the thumbnail.
type Loaded = Result<[Option<Picture>; 2], PreviewError>;

pub struct Images {
    entries: HashMap<PathBuf, Entry>,
    decoder: Loader<Job, Loaded>,
    versions: u64,
    frame: u64,
    /// The frame that first showed a large picture. Until it is on the screen, all else waits.
    first_shown_in: Option<u64>,
    ctx: Context,
}

/// What the views need to be sharp.
#[derive(Clone, Copy, Default)]
pub struct WantedSizes {
    /// The long side of a thumbnail in the sheet, in pixels.
    pub thumbnail: f32,
    /// The long side of the viewer, in pixels. There is none while this is 0.
    pub edge: f32,
    pub full_size: bool,
}

fn load(ctx: &Context, thumbnails: &Thumbnails, job: &Job) -> Loaded {
    let picture = |shown: Shown, edge: u32, is_minified: bool| {
        let image =
            ColorImage::from_rgb([shown.pixels.width() as usize, shown.pixels.height() as usize], &shown.pixels);
        let options =
            TextureOptions { mipmap_mode: is_minified.then_some(TextureFilter::Linear), ..TextureOptions::LINEAR };
        let size = shown.size.map(|side| side as f32).into();
        Picture { texture: ctx.load_texture("picture", image, options), size, edge, version: job.version }
    };
    let thumbnail = |shown: Shown| {
        let edge = if job.is_for_first { 0 } else { shown.edge };
        picture(shown, edge, !job.is_for_first)
    };
    let path = &job.path;
    let small = job.thumbnail_edge;
    Ok(match job.work {
        Work::QuickThumbnail => [None, thumbnails.cached_or_embedded(path, small).map(thumbnail)],
        Work::Thumbnail => [None, thumbnails.render(path, small, small).map(|[_, shown]| Some(thumbnail(shown)))?],
        Work::Large(edge) => {
            let [large, shown] =
                thumbnails.render(path, edge.min(ctx.input(|input| input.max_texture_side) as u32), small)?;
            [Some(picture(large, edge, edge == FULL_SIZE)), Some(thumbnail(shown))]
        }
    })
}

impl Entry {
    fn take(&mut self, job: &Job, loaded: Loaded) {
        if job.work == Work::QuickThumbnail {
            self.glimpsed_for_first = Some(job.is_for_first);
        }
        let Ok(pictures) = loaded.map_err(|error| self.error = Some(error)) else {
            // An embedded preview must not pass for a picture that cannot be shown.
            for slot in [&mut self.large, &mut self.thumbnail] {
                slot.take_if(|held| held.version != self.version || held.edge == 0);
            }
            return;
        };
        for (slot, picture) in [&mut self.large, &mut self.thumbnail].into_iter().zip(pictures) {
            let rank = |picture: &Picture| (picture.edge > 0, picture.version, picture.edge);
            if picture.as_ref().map(rank) > slot.as_ref().map(rank) && self.error.is_none() {
                *slot = picture;
            }
        }
    }

    fn lacks(&self, work: Work, thumbnail_edge: u32, is_for_first: bool) -> bool {
        let has = |held: &Option<Picture>, edge| {
            held.as_ref().is_some_and(|held| held.version == self.version && held.edge >= edge)
        };
        self.error.is_none()
            && match work {
                Work::QuickThumbnail => {
                    self.glimpsed_for_first != Some(is_for_first) && !has(&self.thumbnail, thumbnail_edge)
                }
                Work::Thumbnail => self.glimpsed_for_first == Some(false) && !has(&self.thumbnail, thumbnail_edge),
                Work::Large(edge) => !has(&self.large, edge),
            }
    }

    fn bytes(&self) -> usize {
        // Mipmaps add a third.
        self.thumbnail.as_ref().map_or(0, |held| held.texture.byte_size() / 3 * 4).max(ENTRY_BYTES)
    }
}

impl Images {
    pub fn new(ctx: &Context, waker: &Waker, cache: &Path) -> Self {
        let threads = std::thread::available_parallelism().map_or(2, usize::from).clamp(2, 12);
        let context = ctx.clone();
        let thumbnails = Thumbnails::in_cache(cache);
        let decoder = Loader::new(waker, threads, move |job| load(&context, &thumbnails, job));
        Self { entries: HashMap::new(), decoder, versions: 0, frame: 0, first_shown_in: None, ctx: ctx.clone() }
    }

    pub fn collect(&mut self) {
        for (job, loaded) in self.decoder.finished() {
            if self.first_shown_in.is_none() && matches!(job.work, Work::Large(_)) {
                self.first_shown_in = Some(self.frame + 1);
                self.ctx.request_repaint();
            }
            if let Some(entry) = self.entries.get_mut(&job.path).filter(|entry| entry.version == job.version) {
                entry.take(&job, loaded);
            }
        }
    }

    pub fn decode_again(&mut self, path: &Path) {
        if let Some(entry) = self.entries.get_mut(path) {
            self.versions += 1;
            entry.version = self.versions;
            entry.error = None;
            entry.glimpsed_for_first = None;
        }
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
    pub fn decode_ahead(&mut self, nearby: &[&PathBuf], visible: &[&PathBuf], wanted_sizes: WantedSizes) {
        let least = LEAST_THUMBNAIL * self.ctx.pixels_per_point();
        let largest = self.ctx.input(|input| input.max_texture_side) as u32;
        let thumbnail_edge = (wanted_sizes.thumbnail.max(least) as u32).next_multiple_of(THUMBNAIL_STEP).min(largest);
        let screen = (wanted_sizes.edge as u32).next_multiple_of(SCREEN_STEP);
        let (current, neighbours) = nearby.split_at(nearby.len().min(1));
        let in_viewer = if screen > 0 { nearby } else { &[] };
        self.keep_within_bounds(nearby, visible);
        let is_for_first = screen > 0 && self.first_shown_in.is_none_or(|frame| frame >= self.frame);

        fn all<'a>(paths: &[&'a PathBuf], work: Work) -> impl Iterator<Item = (&'a PathBuf, Work)> {
            paths.iter().map(move |path| (*path, work))
        }
        let first = Work::Large(if wanted_sizes.full_size { FULL_SIZE } else { screen });
        let is_coming =
            |path: &PathBuf| in_viewer.contains(&path) && self.entries[path].lacks(Work::Large(screen), 0, false);
        let thumbnails = all(visible, Work::Thumbnail).chain(all(current, Work::Thumbnail));
        let others = all(visible, Work::QuickThumbnail)
            .chain(all(neighbours, Work::Large(screen)).filter(|_| screen > 0))
            .chain(thumbnails.filter(|(path, _)| !is_coming(path)));
        let pending = all(current, Work::QuickThumbnail).chain(all(current, first).filter(|_| screen > 0));
        let pending = pending.chain(others.filter(|_| !is_for_first));
        let job = |(path, work): (&PathBuf, Work)| {
            let entry = Some(&self.entries[path]).filter(|entry| entry.lacks(work, thumbnail_edge, is_for_first))?;
            Some(Job { path: path.clone(), work, thumbnail_edge, version: entry.version, is_for_first })
        };
        self.decoder.want(pending.filter_map(job).collect());
    }

    /// Gives each of these an entry, and lets go of the others that were wanted longest ago.
    fn keep_within_bounds(&mut self, nearby: &[&PathBuf], visible: &[&PathBuf]) {
        self.frame += 1;
        let mut has_grown = false;
        for path in nearby.iter().chain(visible) {
            match self.entries.get_mut(*path) {
                Some(entry) => entry.wanted_in = self.frame,
                None => {
                    has_grown = true;
                    self.versions += 1;
                    self.entries.insert(
                        (*path).clone(),
                        Entry { version: self.versions, wanted_in: self.frame, ..Entry::default() },
                    );
                }
            }
        }
        for (path, entry) in &mut self.entries {
            entry.large.take_if(|large| {
                if large.edge == FULL_SIZE { nearby.first() != Some(&path) } else { !nearby.contains(&path) }
            });
        }
        if has_grown {
            let unseen = self.entries.values().filter(|entry| entry.wanted_in < self.frame);
            let (mut unseen, mut bytes): (Vec<_>, _) =
                (unseen.map(|entry| (entry.wanted_in, entry.bytes())).collect(), 0);
            unseen.sort_unstable();
            let too_old = unseen.into_iter().rev().find(|(_, more)| {
                bytes += more;
                bytes > KEPT_BYTES
            });
            if let Some((frame, _)) = too_old {
                self.entries.retain(|_, entry| entry.wanted_in > frame);
            }
        }
    }
}

#[cfg(test)]
impl Images {
    /// Whether all that is in view is sharp, and all that lies ahead is decoded.
    pub fn is_sharp(&self) -> bool {
        !self.entries.is_empty() && self.first_shown_in != Some(self.frame) && self.decoder.wanted() == 0
    }

    pub fn is_large(&self, path: &Path) -> bool {
        self.entries.get(path).is_some_and(|entry| entry.large.is_some())
    }
}
