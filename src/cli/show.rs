//! `cutline show`.

use std::io::{self, Write};
use std::path::Path;

use serde_json::{Value as Json, json};

use super::args::Show;
use super::batch::Batch;
use super::{Exit, listing, report};
use crate::i18n::tr;
use crate::metadata::json::to_json;
use crate::photo::{Conflict, Photo};

fn conflict_json(conflict: &Conflict) -> Json {
    let values = conflict.values.iter();
    let values = values.map(
        |(origin, value)| json!({"source": origin.name().to_lowercase(), "value": to_json(conflict.property, value)}),
    );
    json!({"property": conflict.property.name, "values": values.collect::<Json>(), "reason": conflict.explanation()})
}

fn entry(photo: &Photo) -> Json {
    let notes = [
        ("conflicts", photo.conflicts.iter().map(conflict_json).collect()),
        ("warnings", photo.warnings.iter().map(ToString::to_string).collect()),
    ];
    [("file", json!(photo.path.to_string_lossy()))]
        .into_iter()
        .chain(photo.metadata.json_groups())
        .chain(notes)
        .collect()
}

/// An entry as an element of the indented list.
fn element(entry: &Json) -> String {
    format!("\n{entry:#}").replace('\n', "\n  ")
}

pub fn run(options: &Show) -> Exit {
    let (mut batch, style) = (Batch::gather(&options.files), listing::Style::of_stdout());
    let render = |path: &Path| {
        let photo = Photo::open_as(path, options.legacy.iim_charset)?;
        Ok(if options.json { element(&entry(&photo)) } else { listing::photo(&photo, style) })
    };
    let (start, between, end) = if options.json { ("[", ",", "\n]\n") } else { ("", "\n", "") };
    let mut out = io::BufWriter::new(io::stdout());
    let (mut written, mut separator) = (out.write_all(start.as_bytes()), "");
    batch.each(render, |path, result| {
        let text = match result {
            Ok(text) => text,
            Err(error) if options.json => element(&json!({"file": path.to_string_lossy(), "error": error.to_string()})),
            Err(_) => return,
        };
        if written.is_ok() {
            written = write!(out, "{}{text}", std::mem::replace(&mut separator, between));
            // On a terminal, messages about the next files belong below this one.
            if style.is_terminal {
                out.flush().ok();
            }
        }
    });
    match written.and_then(|()| out.write_all(end.as_bytes())).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            report(tr!("cli-output-failed", reason = error.to_string()));
            Exit::Failed
        }
        _ => batch.exit,
    }
}
