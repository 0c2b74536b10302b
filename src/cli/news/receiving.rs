//! `cutline import` of a news file.

use std::collections::HashMap;
use std::io::Write;
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::warn;
use crate::cli::args::Files;
use crate::cli::batch::Batch;
use crate::cli::import::Source;
use crate::cli::listing::escape_controls;
use crate::cli::{Exit, report};
use crate::codec::text;
use crate::exchange::news::{Kind, NewFile, NewsError, NewsErrorKind, NewsFile, Unmatched};
use crate::exchange::output::OutputError;
use crate::i18n::tr;
use crate::photo::Photo;
use crate::store::AppDirs;

#[derive(clap::Args)]
#[group(id = "news-flags")]
#[command(next_help_heading = tr!("help-news-heading"))]
pub struct ImportFlags {
    #[arg(long, value_name = "N", help = tr!("help-news-item"))]
    item: Option<usize>,
    #[arg(long, help = tr!("help-news-extract"))]
    extract: bool,
    #[arg(long, value_name = "NAME", value_parser = charset, help = tr!("help-news-iim-charset"))]
    iim_charset: Option<&'static Encoding>,
}

impl ImportFlags {
    /// The first of those that were given.
    pub fn given(&self) -> Option<&'static str> {
        let flags = [
            ("--item", self.item.is_some()),
            ("--extract", self.extract),
            ("--iim-charset", self.iim_charset.is_some()),
        ];
        flags.into_iter().find_map(|(flag, is_given)| is_given.then_some(flag))
    }
}

fn charset(name: &str) -> Result<&'static Encoding, String> {
    text::charset_named(name).ok_or_else(|| tr!("news-unknown-charset"))
}

/// Writes and prints a new file, or reports why not.
fn create(file: Result<NewFile, NewsError>, dry_run: bool) -> Option<PathBuf> {
    let written = file.and_then(|file| {
        match dry_run {
            true if file.path.exists() => Err(OutputError::Exists(file.path.clone()))?,
            true => {}
            false => file.write()?,
        }
        Ok(file.path)
    });
    let path = written.map_err(report).ok()?;
    writeln!(std::io::stdout(), "{}", escape_controls(&path.to_string_lossy())).ok();
    Some(path)
}

/// Each picture with the place of its item, and whether every item has found one.
fn targets(file: &NewsFile, chosen: &[usize], source: &Source) -> Result<(Vec<(PathBuf, usize)>, bool), NewsError> {
    source.to.metadata().map_err(|error| NewsErrorKind::from(error).at(&source.to))?;
    let batch = Batch::gather(&Files { paths: vec![source.to.clone()], recursive: source.recursive });
    let matches = file.match_to(chosen, batch.pictures());
    if source.to.is_dir() {
        for (at, why) in &matches.unmatched {
            report(why.explanation(&file.items[*at]));
        }
        let is_whole = matches.unmatched.iter().all(|(_, why)| *why == Unmatched::Superseded);
        return Ok((matches.pictures, is_whole && batch.exit == Exit::Done));
    }
    let pictures: Vec<usize> = chosen.iter().copied().filter(|at| file.items[*at].kind == Kind::Picture).collect();
    match (chosen, &pictures[..]) {
        ([only], _) | (_, [only]) => Ok((vec![(source.to.clone(), *only)], true)),
        _ if !matches.pictures.is_empty() => Ok((matches.pictures, true)),
        _ => Err(NewsError::Call(NewsErrorKind::WhichItem { count: file.items.len() })),
    }
}

fn receive(file: &NewsFile, source: &Source, flags: &ImportFlags) -> Result<Exit, NewsError> {
    let (count, dry_run) = (file.items.len(), source.writing.dry_run);
    if flags.item.is_some_and(|number| !(1..=count).contains(&number)) {
        return Err(NewsError::Call(NewsErrorKind::NoSuchItem { count }));
    }
    let is_chosen = |at: &usize| flags.item.is_none_or(|number| number == at + 1);
    let notes = (0..count).filter(is_chosen).flat_map(|at| &file.items[at].notes);
    warn(notes.map(|note| (file.path.as_path(), note.to_string())));

    let mut chosen: Vec<usize> = file.captions().into_iter().filter(is_chosen).collect();
    let mut templates = file.templates_in(&source.to);
    templates.retain(|(at, _)| is_chosen(at));
    if source.to.is_file() {
        // With one picture to go on, an assignment is a caption like any other.
        chosen.extend(templates.drain(..).map(|(at, _)| at));
    }
    if chosen.is_empty() && templates.is_empty() {
        return Err(NewsErrorKind::NoItems.at(&file.path));
    }
    let mut is_whole = true;
    for (_, template) in templates {
        is_whole &= create(Ok(template), dry_run).is_some();
    }
    let mut pictures = Vec::new();
    if flags.extract {
        for at in chosen {
            let path = create(file.picture_in(at, &source.to), dry_run);
            is_whole &= path.is_some();
            pictures.extend(path.filter(|_| !dry_run).map(|path| (path, at)));
        }
    } else if !chosen.is_empty() {
        let (found, are_all_found) = targets(file, &chosen, source)?;
        (pictures, is_whole) = (found, is_whole && are_all_found);
    }
    if !pictures.is_empty() {
        let items: HashMap<&Path, usize> = pictures.iter().map(|(path, at)| (path.as_path(), *at)).collect();
        let what = tr!("news-history", name = file.path.file_name().unwrap_or_default().to_string_lossy().into_owned());
        let batch = Batch::of(pictures.iter().map(|(path, _)| path.clone()).collect());
        is_whole &= batch.write(&source.writing, what, |path, saver| {
            let photo = Photo::open(path)?;
            saver.save_seen(&photo, file.edit(items[path], &photo.metadata))
        }) == Exit::Done;
    }
    Ok(if is_whole { Exit::Done } else { Exit::Failed })
}

/// Nothing if the file is in no news format.
pub fn import(source: &Source, flags: &ImportFlags) -> Option<Exit> {
    let file = NewsFile::open(&source.file, flags.iim_charset, &AppDirs::locate()).transpose()?;
    Some(file.and_then(|file| receive(&file, source, flags)).unwrap_or_else(|error| {
        report(&error);
        if matches!(error, NewsError::Call(_)) { Exit::WrongCall } else { Exit::Failed }
    }))
}
