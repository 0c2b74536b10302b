//! `cutline apply` and `cutline replace`.

use std::collections::HashMap;
use std::path::PathBuf;

use super::args::{Apply, Replace};
use super::batch::Batch;
use super::{Exit, report};
use crate::editing::codes::Codes;
use crate::editing::replace::{Replacer, Search};
use crate::editing::variables::{Sequence, Variables};
use crate::editing::{EditingError, templates};
use crate::i18n::tr;
use crate::metadata::FieldPath;
use crate::photo::Photo;
use crate::store::settings::Settings;
use crate::store::{AppDirs, Persistent};

pub fn apply(options: &Apply) -> Exit {
    try_apply(options).unwrap_or_else(wrong_call)
}

pub fn replace(options: &Replace) -> Exit {
    try_replace(options).unwrap_or_else(wrong_call)
}

fn wrong_call(error: impl std::fmt::Display) -> Exit {
    report(error);
    Exit::WrongCall
}

/// Everything that can be wrong with the call is found before a picture is touched.
fn try_apply(options: &Apply) -> Result<Exit, EditingError> {
    let home = AppDirs::locate();
    let folder = Settings::load(&home).map_err(report).unwrap_or_default().captioning.templates_folder(&home);
    let named = templates::find(&folder, &options.template)?;
    let template = if options.append { named.template.appending() } else { named.template };
    let (codes, warnings) = Codes::load(&options.codes, options.delimiter)?;
    warnings.into_iter().for_each(report);
    template.check()?;
    let sequence = Sequence::parse(&options.sequence)?;
    // A picture that is named twice takes one number.
    let batch = Batch::gather(&options.files).without_repeats();
    let places: HashMap<PathBuf, usize> = batch.pictures().iter().cloned().zip(0..).collect();
    Ok(batch.write(&options.writing, tr!("journal-apply", name = named.name), |path, saver| {
        let photo = Photo::open(path)?;
        let number = sequence.nth(places.get(path).copied().unwrap_or_default());
        let intent = template.intent(&Variables::new(&photo, &photo.metadata, number), &codes);
        intent.notes.iter().for_each(|note| super::warn(note, path));
        saver.save_seen(&photo, intent.edit)
    }))
}

fn try_replace(options: &Replace) -> Result<Exit, String> {
    let fields = options.fields.iter().map(|name| FieldPath::parse_property(name).map_err(|error| error.to_string()));
    let search = Search {
        find: options.find.clone(),
        new: options.new.clone(),
        ignore_case: options.ignore_case,
        whole_words: options.whole_words,
        is_regex: options.regex,
        fields: fields.collect::<Result<_, _>>()?,
    };
    let replacer = Replacer::new(search).map_err(|error| error.to_string())?;
    let what = tr!("journal-replace", find = &options.find, new = &options.new);
    Ok(Batch::gather(&options.files).write(&options.writing, what, |path, saver| {
        let photo = Photo::open(path)?;
        saver.save_seen(&photo, replacer.edit(&photo.metadata))
    }))
}
