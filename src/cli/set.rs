//! `cutline set`.

use std::io::Read;
use std::path::Path;

use clap::ArgMatches;

use super::args::{Set, Side};
use super::error::{CommandError, MAX_PATCH_BYTES, PatchError};
use super::pictures::Pictures;
use super::{Exit, running};
use crate::codec::{Warning, text};
use crate::i18n::tr;
use crate::jobs::Job;
use crate::jobs::edits::{self, SetChange};
use crate::metadata::{Edit, json};

enum Flag<'a> {
    Set(&'a str),
    Add(&'a str),
    Remove(&'a str),
    Clear(&'a str),
    Patch(&'a Path),
}

pub fn run(options: &Set, matches: &ArgMatches) -> Result<Exit, CommandError> {
    let set = edits::Set {
        changes: flags_in_order(options, matches).into_iter().map(change).collect::<Result<_, _>>()?,
        prefer: options.prefer.map(|side| match side {
            Side::Xmp => edits::Side::Xmp,
            Side::Iim => edits::Side::Iim,
            Side::Exif => edits::Side::Exif,
        }),
        iim_charset: options.legacy.iim_charset.map(|charset| charset.name().to_owned()),
    };
    if set.changes.is_empty() && set.prefer.is_none() && set.iim_charset.is_none() {
        return Err(CommandError::NothingToSet);
    }
    let pictures = Pictures::gather(&options.files);
    Ok(running::save(Job::new(tr!("journal-set"), set, pictures.targets()), &options.writing)?.max(pictures.exit))
}

fn flags_in_order<'a>(options: &'a Set, matches: &ArgMatches) -> Vec<Flag<'a>> {
    let places = |name| matches.indices_of(name).into_iter().flatten();
    let mut flags = Vec::new();
    flags.extend(places("set").zip(options.set.iter().map(|text| Flag::Set(text))));
    flags.extend(places("add").zip(options.add.iter().map(|text| Flag::Add(text))));
    flags.extend(places("remove").zip(options.remove.iter().map(|text| Flag::Remove(text))));
    flags.extend(places("clear").zip(options.clear.iter().map(|text| Flag::Clear(text))));
    flags.extend(places("patch").zip(options.patch.iter().map(|path| Flag::Patch(path))));
    flags.sort_by_key(|(place, _)| *place);
    flags.into_iter().map(|(_, flag)| flag).collect()
}

fn assignment(argument: &str) -> Result<(String, String), CommandError> {
    let (target, text) = argument.split_once('=').ok_or_else(|| CommandError::NeedsEquals(argument.to_owned()))?;
    Ok((target.to_owned(), text.to_owned()))
}

fn change(flag: Flag) -> Result<SetChange, CommandError> {
    match flag {
        Flag::Set(argument) => assignment(argument).map(|(target, text)| SetChange::Set { target, text }),
        Flag::Add(argument) => assignment(argument).map(|(target, text)| SetChange::Add { target, text }),
        Flag::Remove(argument) => assignment(argument).map(|(target, text)| SetChange::Remove { target, text }),
        Flag::Clear(target) => Ok(SetChange::Clear { target: target.to_owned() }),
        Flag::Patch(path) => match read_patch(path) {
            Ok(json) => Ok(SetChange::Patch { json }),
            Err(error) => Err(CommandError::Patch(path.to_owned(), error)),
        },
    }
}

fn read_patch(path: &Path) -> Result<String, PatchError> {
    let unreadable = |error: std::io::Error| PatchError::Unreadable(error.into());
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(std::io::stdin())
    } else {
        Box::new(std::fs::File::open(path).map_err(unreadable)?)
    };
    let mut bytes = Vec::new();
    if source.take(MAX_PATCH_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)? as u64 > MAX_PATCH_BYTES {
        return Err(PatchError::TooLarge);
    }
    let (patch, guessed) = text::decode_file(&bytes);
    if let Some(charset) = guessed {
        super::warn(Warning::GuessedCharset(charset), path);
    }
    // The job would find a mistake too, but it does not know which file the patch came from.
    json::merge_patch(&mut Edit::new(), &patch).map_err(PatchError::Invalid)?;
    Ok(patch)
}
