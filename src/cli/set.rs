//! `cutline set`.

use std::collections::HashSet;
use std::io::Read;
use std::path::Path;

use clap::ArgMatches;

use super::args::{Set, Side};
use super::batch::Batch;
use super::{Exit, report};
use crate::codec::{Warning, text};
use crate::i18n::tr;
use crate::metadata::{Edit, FieldPath, json};
use crate::photo::{Cause, Origin, SaveOptions};

const MAX_PATCH_BYTES: u64 = 64 << 20;

enum Flag<'a> {
    Set(&'a str),
    Add(&'a str),
    Remove(&'a str),
    Clear(&'a str),
    Patch(&'a Path),
}

pub fn run(options: &Set, matches: &ArgMatches) -> Exit {
    let (flags, iim_charset) = (flags_in_order(options, matches), options.legacy.iim_charset);
    let prefer = options.prefer.map(|side| match side {
        Side::Xmp => Origin::Xmp,
        Side::Iim => Origin::Iim,
        Side::Exif => Origin::Exif,
    });
    let asks_nothing = flags.is_empty() && prefer.is_none() && iim_charset.is_none();
    match if asks_nothing { Err(tr!("cli-nothing-to-set")) } else { edit_from(flags) } {
        Ok(edit) => Batch::gather(&options.files).write(&options.writing, tr!("journal-set"), |path, mut saver| {
            saver.options = SaveOptions { prefer, iim_charset, ..saver.options };
            saver.save(path, &edit)
        }),
        Err(message) => {
            report(message);
            Exit::WrongCall
        }
    }
}

fn flags_in_order<'a>(options: &'a Set, matches: &ArgMatches) -> Vec<Flag<'a>> {
    let places = |name| matches.indices_of(name).into_iter().flatten();
    let mut flags: Vec<_> = (places("set").zip(options.set.iter().map(|text| Flag::Set(text))))
        .chain(places("add").zip(options.add.iter().map(|text| Flag::Add(text))))
        .chain(places("remove").zip(options.remove.iter().map(|text| Flag::Remove(text))))
        .chain(places("clear").zip(options.clear.iter().map(|text| Flag::Clear(text))))
        .chain(places("patch").zip(options.patch.iter().map(|path| Flag::Patch(path))))
        .collect();
    flags.sort_by_key(|(place, _)| *place);
    flags.into_iter().map(|(_, flag)| flag).collect()
}

fn assignment(argument: &str) -> Result<(&str, &str), String> {
    argument.split_once('=').ok_or_else(|| tr!("cli-needs-equals", text = argument))
}

fn edit_from(flags: Vec<Flag>) -> Result<Edit, String> {
    let (mut edit, mut lists_begun) = (Edit::new(), HashSet::new());
    for flag in flags {
        let done = match flag {
            Flag::Set(argument) => {
                let (target, text) = assignment(argument)?;
                // Setting one list several times gives it all those items.
                let list = FieldPath::parse(target).ok().filter(FieldPath::is_list);
                if list.is_some_and(|list| !lists_begun.insert(list)) {
                    edit.add_text(target, text)
                } else {
                    edit.set_text(target, text)
                }
            }
            Flag::Add(argument) => assignment(argument).map(|(target, text)| edit.add_text(target, text))?,
            Flag::Remove(argument) => assignment(argument).map(|(target, text)| edit.remove_text(target, text))?,
            Flag::Clear(target) => edit.clear_target(target),
            Flag::Patch(path) => {
                let failed = |cause: String| tr!("cli-bad-patch", cause = cause, path = path.display().to_string());
                let patch = read_patch(path).map_err(failed)?;
                Ok(json::merge_patch(&mut edit, &patch).map_err(|error| failed(error.to_string()))?)
            }
        };
        done.map_err(|error| error.to_string())?;
    }
    Ok(edit)
}

fn read_patch(path: &Path) -> Result<String, String> {
    let mut bytes = Vec::new();
    let read = |source: &mut dyn Read, bytes: &mut Vec<u8>| source.take(MAX_PATCH_BYTES + 1).read_to_end(bytes);
    let done = if path == Path::new("-") {
        read(&mut std::io::stdin(), &mut bytes)
    } else {
        std::fs::File::open(path).and_then(|mut file| read(&mut file, &mut bytes))
    };
    if done.map_err(|error| Cause::Io(error).to_string())? as u64 > MAX_PATCH_BYTES {
        return Err(tr!("cli-patch-too-large", megabytes = MAX_PATCH_BYTES >> 20));
    }
    let (patch, guessed) = text::decode_file(&bytes);
    if let Some(charset) = guessed {
        super::warn(Warning::GuessedCharset(charset), path);
    }
    Ok(patch)
}
