//! `cutline import` of a news file.

use std::path::PathBuf;
use std::sync::Arc;

use encoding_rs::Encoding;

use crate::cli::error::{CommandError, ValueError};
use crate::cli::import::Source;
use crate::cli::pictures::Pictures;
use crate::cli::printer::GroupedWarnings;
use crate::cli::{Exit, report, running};
use crate::codec::text;
use crate::exchange::news::{Kind, NewsError, NewsErrorKind, NewsFile, Unmatched};
use crate::i18n::tr;
use crate::jobs::import::{Extract, ImportNews, NewsSource, named_files};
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
    /// Returns `None` if the file is in no news format.
    pub fn open(&self, source: &Source) -> Result<Option<NewsFile>, NewsError> {
        NewsFile::open(&source.file, self.iim_charset, &AppDirs::locate())
    }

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

fn charset(name: &str) -> Result<&'static Encoding, ValueError> {
    text::charset_named(name).ok_or(ValueError::NewsCharset)
}

/// Returns each picture with the place of its item, and whether every item has found one.
fn match_items(
    file: &NewsFile,
    chosen: &[usize],
    pictures: &Pictures,
    source: &Source,
) -> Result<(Vec<(PathBuf, usize)>, Exit), NewsError> {
    let matches = file.match_to(chosen, &named_files(&pictures.files));
    if source.to.is_dir() {
        let mut exit = pictures.exit;
        for (at, why) in &matches.unmatched {
            report(why.explanation(&file.items[*at]));
            if *why != Unmatched::Superseded {
                exit = Exit::Failed;
            }
        }
        return Ok((matches.pictures, exit));
    }
    let of_pictures: Vec<usize> = chosen.iter().copied().filter(|at| file.items[*at].kind == Kind::Picture).collect();
    match (chosen, &of_pictures[..]) {
        ([only], _) | (_, [only]) => Ok((vec![(source.to.clone(), *only)], Exit::Done)),
        _ if !matches.pictures.is_empty() => Ok((matches.pictures, Exit::Done)),
        _ => Err(NewsError::Call(NewsErrorKind::WhichItem { count: file.items.len() })),
    }
}

pub fn import(file: NewsFile, source: &Source, flags: &ImportFlags) -> Result<Exit, CommandError> {
    let count = file.items.len();
    if flags.item.is_some_and(|number| !(1..=count).contains(&number)) {
        return Err(NewsError::Call(NewsErrorKind::NoSuchItem { count }).into());
    }
    let is_chosen = |at: &usize| flags.item.is_none_or(|number| number == at + 1);
    let mut warnings = GroupedWarnings::default();
    for note in (0..count).filter(is_chosen).flat_map(|at| &file.items[at].notes) {
        warnings.add(&file.path, note.to_string());
    }
    warnings.report();

    let mut captions: Vec<usize> = file.captions().into_iter().filter(is_chosen).collect();
    // An assignment becomes a template. With one picture to go on, though, it is a caption like any other.
    let mut to_extract: Vec<usize> =
        (0..count).filter(|at| is_chosen(at) && file.items[*at].kind == Kind::Assignment).collect();
    if source.to.is_file() {
        captions.append(&mut to_extract);
    }
    if flags.extract {
        to_extract.append(&mut captions);
    }
    if captions.is_empty() && to_extract.is_empty() {
        return Err(NewsErrorKind::NoItems.at(&file.path).into());
    }
    let file = Arc::new(file);
    let news = NewsSource::new(&file, flags.iim_charset);
    let mut exit = Exit::Done;
    if !to_extract.is_empty() {
        exit = running::save(Extract::job(news.clone(), &file.path, to_extract, source.to.clone()), &source.writing)?;
    }
    if !captions.is_empty() {
        source.to.metadata().map_err(|error| NewsErrorKind::from(error).at(&source.to))?;
        let pictures = source.pictures();
        let (matched, matching) = match_items(&file, &captions, &pictures, source)?;
        exit = exit.max(matching);
        if !matched.is_empty() {
            exit = exit.max(running::save(ImportNews::job(news, &pictures.files, matched), &source.writing)?);
        }
    }
    Ok(exit)
}
