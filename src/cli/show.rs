//! `cutline show`.

use std::io::{self, Write};

use serde_json::{Value as Json, json};

use super::args::Show;
use super::listing::Style;
use super::pictures::Pictures;
use super::reading::read_each;
use super::{Exit, listing, report};
use crate::container::ContainerError;
use crate::exchange::news::{Item, NewsError, NewsFile};
use crate::library::Target;
use crate::metadata::json::to_json;
use crate::photo::{Cause, Conflict, Error, Photo};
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

fn separator(options: &Show) -> &'static str {
    if options.json { "," } else { "\n" }
}

fn render_news(file: &NewsFile, options: &Show, style: Style) -> String {
    let mut parts = Vec::new();
    for (number, item) in (1..).zip(&file.items) {
        if options.json {
            parts.push(element(&news_entry(file, number, item)));
        } else {
            parts.push(listing::news_item(file, number, item, style));
        }
    }
    parts.join(separator(options))
}

/// A file that is no picture may be a news file, and then has the errors of one.
fn render(target: &Target, options: &Show, style: Style) -> Result<Result<String, NewsError>, Error> {
    let charset = options.legacy.iim_charset;
    let opened = if target.raw.is_some() { target.open() } else { Photo::open_as(&target.path, charset) };
    match opened {
        Ok(photo) if options.json => Ok(Ok(element(&entry(&photo)))),
        Ok(photo) => Ok(Ok(listing::photo(&photo, style))),
        Err(error) if matches!(error.cause, Cause::Container(ContainerError::UnknownFormat)) => {
            match NewsFile::open(&target.path, charset, &AppDirs::locate()) {
                Ok(Some(file)) => Ok(Ok(render_news(&file, options, style))),
                Ok(None) => Err(error),
                Err(error) => Ok(Err(error)),
            }
        }
        Err(error) => Err(error),
    }
}

pub fn run(options: &Show) -> Exit {
    let pictures = Pictures::gather_with_repeats(&options.files);
    let style = Style::of_stdout();
    let (start, end) = if options.json { ("[", "\n]\n") } else { ("", "") };
    let mut out = io::BufWriter::new(io::stdout());
    let mut written = out.write_all(start.as_bytes());
    let mut before_next = "";
    let mut has_news_error = false;
    let read = |target: &Target| render(target, options, style);
    let exit = read_each(&pictures, read, |target, result| {
        let error_entry = |error: String| {
            options.json.then(|| element(&json!({"file": target.path.to_string_lossy(), "error": error})))
        };
        let text = match result {
            Ok(Ok(text)) => Some(text),
            Ok(Err(error)) => {
                has_news_error = true;
                report(&error);
                error_entry(error.to_string())
            }
            Err(error) => error_entry(error.to_string()),
        };
        if let Some(text) = text
            && written.is_ok()
        {
            written = write!(out, "{before_next}{text}");
            before_next = separator(options);
            // On a terminal, messages about the next files belong below this one.
            if style.is_terminal {
                out.flush().ok();
            }
        }
    });
    let written = written.and_then(|()| out.write_all(end.as_bytes())).and_then(|()| out.flush());
    if super::output_failed(written) || has_news_error { Exit::Failed } else { exit }
}
