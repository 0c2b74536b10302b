//! `cutline show`.

use std::io::{self, Write};
use std::path::Path;

use serde_json::{Value as Json, json};

use super::args::Show;
use super::batch::Batch;
use super::{Exit, listing, report};
use crate::container::ContainerError;
use crate::exchange::news::{Item, NewsFile};
use crate::metadata::json::to_json;
use crate::photo::{Cause, Conflict, Photo};
use crate::store::AppDirs;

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

fn news_entry(file: &NewsFile, number: usize, item: &Item) -> Json {
    let about = json!({
        "number": number,
        "format": file.format.name(),
        "kind": item.kind.code(),
        "id": item.id,
        "version": item.version,
        "status": item.status.code(),
        "files": item.files,
    });
    let start = [("file", json!(file.path.to_string_lossy())), ("item", about)];
    let notes = [("conflicts", json!([])), ("warnings", item.notes.iter().map(ToString::to_string).collect())];
    start.into_iter().chain(item.metadata.json_groups()).chain(notes).collect()
}

/// An entry as an element of the indented list.
fn element(entry: &Json) -> String {
    format!("\n{entry:#}").replace('\n', "\n  ")
}

pub fn run(options: &Show) -> Exit {
    let (mut batch, style) = (Batch::gather(&options.files), listing::Style::of_stdout());
    let (start, between, end) = if options.json { ("[", ",", "\n]\n") } else { ("", "\n", "") };
    let (home, charset, mut has_failed) = (AppDirs::locate(), options.legacy.iim_charset, false);
    let render_news = |file: NewsFile| {
        let render = |(number, item)| match options.json {
            true => element(&news_entry(&file, number, item)),
            false => listing::news_item(&file, number, item, style),
        };
        (1..).zip(&file.items).map(render).collect::<Vec<_>>().join(between)
    };
    let render = |path: &Path| match Photo::open_as(path, charset) {
        Ok(photo) if options.json => Ok(Ok(element(&entry(&photo)))),
        Ok(photo) => Ok(Ok(listing::photo(&photo, style))),
        Err(error) if matches!(error.cause, Cause::Container(ContainerError::UnknownFormat)) => {
            NewsFile::open(path, charset, &home).transpose().map(|file| file.map(render_news)).ok_or(error)
        }
        Err(error) => Err(error),
    };
    let mut out = io::BufWriter::new(io::stdout());
    let (mut written, mut separator) = (out.write_all(start.as_bytes()), "");
    batch.each(render, |path, result| {
        let result = result.map_err(|error| error.to_string()).and_then(|news| {
            has_failed |= news.is_err();
            news.inspect_err(|error| report(error)).map_err(|error| error.to_string())
        });
        let text = match result {
            Ok(text) => text,
            Err(error) if options.json => element(&json!({"file": path.to_string_lossy(), "error": error})),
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
    let written = written.and_then(|()| out.write_all(end.as_bytes())).and_then(|()| out.flush());
    if super::output_failed(written) || has_failed { Exit::Failed } else { batch.exit }
}
