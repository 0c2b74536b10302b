//! What the library tells its users about a picture apart from its values: conflicts and warnings.

use std::fmt;

use super::{Conflict, Photo};
use crate::codec::Warning;
use crate::metadata::summary;

/// A property for which a file holds different values, such as one in XMP and another in IIM.
///
/// Its message gives the values, and says why the first was chosen. Saving the property resolves the conflict.
#[derive(Clone, Debug)]
pub struct PropertyConflict(Conflict);

/// Something that was odd about a file that could still be read. Its message says what.
#[derive(Clone, Debug)]
pub struct ReadWarning(Warning);

impl Photo {
    /// The properties for which the file holds different values.
    ///
    /// ```no_run
    /// for conflict in cutline::Photo::open("harbour.jpg")?.conflicts() {
    ///     println!("Check {}. {conflict}", conflict.property());
    /// }
    /// # Ok::<(), cutline::Error>(())
    /// ```
    pub fn conflicts(&self) -> Vec<PropertyConflict> {
        self.conflicts.iter().cloned().map(PropertyConflict).collect()
    }

    /// What was odd about the file, such as a damaged block or a character set that had to be guessed.
    ///
    /// ```no_run
    /// for warning in cutline::Photo::open("harbour.jpg")?.warnings() {
    ///     eprintln!("{warning}");
    /// }
    /// # Ok::<(), cutline::Error>(())
    /// ```
    pub fn warnings(&self) -> Vec<ReadWarning> {
        self.warnings.iter().cloned().map(ReadWarning).collect()
    }
}

impl PropertyConflict {
    /// The property's name, such as `headline`.
    pub fn property(&self) -> &str {
        self.0.property.name
    }
}

impl fmt::Display for PropertyConflict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Conflict { property, values, .. } = &self.0;
        let sides: Vec<String> =
            values.iter().map(|(origin, value)| format!("{}: {}", origin.name(), summary(property, value))).collect();
        write!(f, "{} ({})", self.0.explanation(), sides.join("; "))
    }
}

impl fmt::Display for ReadWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
