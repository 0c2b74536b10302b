//! A copy from which nothing is left out.

use std::io;
use std::path::{Path, PathBuf};

use super::{CopyError, CopyWarning, Planned};
use crate::exchange::output::{self, OutputError};
use crate::metadata::Edit;
use crate::photo::{self, Photo, SaveOptions};

impl Planned {
    pub(super) fn copy_whole(&self, photo: &Photo, overwrite: bool) -> Result<Vec<CopyWarning>, CopyError> {
        if !photo.facts.only_in_raw.is_empty() {
            return self.copy_with_raws_values(photo, overwrite);
        }
        // The picture comes last, so that whoever watches the folder finds its sidecar there.
        for (from, to) in &self.sidecars {
            plain_copy(from, to, overwrite)?;
        }
        plain_copy(&self.source, &self.target, overwrite)?;
        Ok(Vec::new())
    }

    /// The values are saved to a private copy, so that nobody can fetch the picture without them.
    fn copy_with_raws_values(&self, photo: &Photo, overwrite: bool) -> Result<Vec<CopyWarning>, CopyError> {
        let folder = tempfile::tempdir().map_err(|error| OutputError::Failed(self.target.clone(), error.into()))?;
        let private = |path: &Path| folder.path().join(path.file_name().unwrap_or_default());
        let picture = private(&self.source);
        plain_copy(&self.source, &picture, false)?;
        let mut sidecars: Vec<(PathBuf, PathBuf)> = Vec::new();
        for (from, to) in &self.sidecars {
            plain_copy(from, &private(from), false)?;
            sidecars.push((private(from), to.clone()));
        }

        let mut edit = Edit::new();
        for property in photo.facts.only_in_raw.iter().copied() {
            edit.restore(property, photo.metadata.get(property).cloned());
        }
        let saved = photo::update(&picture, &edit, SaveOptions { allow_signed: true, ..SaveOptions::default() })
            .map_err(|error| OutputError::Failed(self.target.clone(), error.cause))?;
        let new_sidecar = saved.photo.facts.sidecar.filter(|_| sidecars.is_empty());
        sidecars.extend(new_sidecar.map(|sidecar| (sidecar, self.target.with_extension("xmp"))));

        for (from, to) in &sidecars {
            plain_copy(from, to, overwrite)?;
        }
        plain_copy(&picture, &self.target, overwrite)?;
        let is_signature_lost = photo.facts.is_signed && photo.facts.sidecar.is_none();
        Ok(if is_signature_lost { vec![CopyWarning::SignatureLost] } else { Vec::new() })
    }
}

fn plain_copy(from: &Path, to: &Path, overwrite: bool) -> Result<(), CopyError> {
    let mut old = photo::open_file(from).map_err(|cause| CopyError::Reading(from.to_owned(), cause))?;
    Ok(output::write(to, overwrite, |new| io::copy(&mut old, new).map(drop))?)
}
