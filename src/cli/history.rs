//! `cutline history` and `cutline undo`.

use std::io::{self, Write};

use serde_json::{Value as Json, json};

use super::args::Writing;
use super::error::CommandError;
use super::{Exit, listing, report, running};
use crate::i18n::tr;
use crate::jobs::edits;
use crate::photo::journal::{self, Undo};
use crate::store::AppDirs;

pub fn list(as_json: bool) -> Exit {
    let batches = journal::history(&AppDirs::locate().journal());
    let entry = |batch: &journal::Batch| {
        let header = &batch.header;
        json!({"id": batch.id, "time": header.time, "what": header.what, "pictures": batch.pictures, "undone": batch.is_undone})
    };
    let line = |batch: &journal::Batch| {
        let count = tr!("journal-pictures", count = batch.pictures);
        let undone = if batch.is_undone { format!("  {}", tr!("journal-undone")) } else { String::new() };
        listing::escape_controls(&format!(
            "{:>5}  {}  {count:>14}  {}{undone}\n",
            batch.id,
            batch.local_time(),
            batch.header.what
        ))
    };
    if batches.is_empty() && !as_json {
        report(tr!("journal-empty"));
    }
    let text = if as_json {
        format!("{:#}\n", batches.iter().map(entry).collect::<Json>())
    } else {
        batches.iter().map(line).collect()
    };
    io::stdout().write_all(text.as_bytes()).ok();
    Exit::Done
}

/// With no id, each call goes one batch further back, once the undo before it is complete.
pub fn undo(id: Option<u64>, writing: &Writing) -> Result<Exit, CommandError> {
    let folder = AppDirs::locate().journal();
    let found = match id {
        Some(id) => Undo::of(&folder, id),
        None => Undo::next(&folder),
    };
    let Some(undo) = found else {
        report(id.map_or_else(|| tr!("journal-nothing-to-undo"), |id| tr!("journal-no-such-id", id = id.to_string())));
        return Ok(if id.is_some() { Exit::WrongCall } else { Exit::Failed });
    };
    report(undo.title());
    let exit = running::save(edits::Undo::job(&folder, &undo.batch), writing)?;
    if exit != Exit::Done && !writing.dry_run {
        report(tr!("journal-undo-unfinished"));
    }
    Ok(exit)
}
