//! Spreadsheets: a picture to a row and back.
//!
//! An export adds pictures to an [`Export`] one by one, and writes its bytes at the end. An import reads a [`Table`],
//! maps its columns to [`Target`]s, and makes a [`Plan`], whose rows give an `Edit` for their picture.

mod cell;
mod changes;
mod column;
mod dates;
mod error;
mod export;
mod header;
mod layout;
mod matching;
mod plan;
mod read;
#[cfg(test)]
mod tests;
mod workbook;

pub use changes::Changes;
pub use column::Target;
pub use dates::DateOrder;
pub use error::TableError;
pub use export::{Export, Form};
pub use layout::Layout;
pub use plan::{Choices, Plan, Reason, Skipped};
pub use read::Table;

/// Far more than the rows of any one job.
const MAX_BYTES: u64 = 256 << 20;
const MAX_CELLS: usize = 20_000_000;
/// The most that Excel opens.
const MAX_COLUMNS: usize = 16_384;

/// A row's cells, with its number as the user's program shows it.
type Row = (usize, Vec<String>);
