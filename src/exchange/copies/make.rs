//! Making one copy.

use std::io::Write;

use super::{CopyError, CopyWarning, MAX_EDGE, Options, Planned, Resize};
use crate::exchange::output::{self, OutputError};
use crate::metadata::{Metadata, Value};
use crate::photo::Photo;
use crate::photo::copy::{self, Refusal, Rendering};
use crate::preview;
use crate::region::{self, Frame, Point, foreign};
use crate::standard::property;

impl Planned {
    /// The copy gets the values of `photo`, which for a pair include those that only the raw has.
    /// Each file appears whole or not at all.
    pub fn make(&self, photo: &Photo, options: &Options, overwrite: bool) -> Result<Vec<CopyWarning>, CopyError> {
        if let Some(path) = self.existing.iter().find(|path| !overwrite && path.symlink_metadata().is_ok()) {
            return Err(OutputError::Exists(path.clone()).into());
        }
        if !options.alters() {
            return self.copy_whole(photo, overwrite);
        }
        let mut notes: Vec<CopyWarning> =
            photo.warnings.iter().filter(|warning| !warning.is_quiet()).cloned().map(CopyWarning::File).collect();
        let (metadata, rendering) = match options.resize {
            Some(resize) => self.render(photo, resize, options, &mut notes).map(|(values, new)| (values, Some(new)))?,
            None => (photo.metadata.clone(), None),
        };
        let altered = copy::altered(&self.source, &metadata, &options.omission, rendering.as_ref());
        let altered = altered.map_err(|refusal| match refusal {
            Refusal::File(cause) => CopyError::Reading(self.source.clone(), cause),
            Refusal::TooLarge => CopyError::TooLarge(self.source.clone()),
            Refusal::Unwritten => CopyError::Unwritten(self.source.clone()),
            Refusal::PositionRemains => CopyError::PositionRemains(self.source.clone()),
        })?;
        output::write(&self.target, overwrite, |file| file.write_all(&altered.bytes))?;
        notes.extend(photo.facts.is_signed.then_some(CopyWarning::SignatureLost));
        notes.extend(altered.lost_trailer.then_some(CopyWarning::TrailerLost));
        notes.extend(altered.traces.into_iter().map(|(left_out, holder)| CopyWarning::Trace { left_out, holder }));
        let doubtful = options.omission.doubtful_fields(&altered.bytes);
        if !doubtful.is_empty() {
            notes.push(CopyWarning::PositionDoubtful(doubtful));
        }
        Ok(notes)
    }

    fn unreadable(&self, error: preview::PreviewError) -> CopyError {
        CopyError::Pixels(self.source.clone(), error)
    }

    /// The new pixels, and the picture's values with its regions on them.
    fn render(
        &self,
        photo: &Photo,
        resize: Resize,
        options: &Options,
        notes: &mut Vec<CopyWarning>,
    ) -> Result<(Metadata, Rendering), CopyError> {
        let decoded = preview::decode(&self.source).map_err(|error| self.unreadable(error))?;
        let orientation = photo.facts.orientation.unwrap_or(1);
        let edge = resize.long_edge.clamp(1, MAX_EDGE);
        let picture = decoded.upright(orientation, edge);
        let size = <[u32; 2]>::from(picture.dimensions());
        let stored = photo.facts.size.unwrap_or(decoded.size());
        let long = |[width, height]: [u32; 2]| width.max(height);
        if long(size) < edge.min(long(stored) / 10 * 9) {
            notes.push(CopyWarning::FromPreview { long_edge: long(size) });
        }
        // Other programs' regions were measured on the original, so they go along as IPTC's, and as MWG's made anew.
        let mut metadata = photo.metadata.clone();
        let imports = foreign::importable(&photo.facts, &photo.metadata);
        if !imports.is_empty() && !options.omission.takes(property!("personInImageNames")) {
            region::add(&photo.metadata, imports.into_iter().map(|import| import.region)).apply(&mut metadata);
        }
        let frame = Frame { stored: Point::new(stored[0].into(), stored[1].into()), orientation };
        let regions = metadata.items(region::list()).iter().map(|one| region::refitted(one, frame, size)).collect();
        metadata.put(region::list(), Value::List(regions).pruned());
        let had_faces = !photo.facts.foreign_regions.is_empty();
        let faces = if had_faces { foreign::named_faces(&options.omission.apply(&metadata), size) } else { Vec::new() };
        let jpeg = preview::srgb_jpeg(&picture, resize.quality).map_err(|error| self.unreadable(error))?;
        Ok((metadata, Rendering { jpeg, size, faces }))
    }
}
