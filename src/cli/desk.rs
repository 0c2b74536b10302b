//! `cutline apply` and `cutline replace`.

use std::collections::HashMap;
use std::path::PathBuf;

use super::args::{Apply, Replace};
use super::batch::Batch;
use super::{Exit, report};
use crate::desk::codes::Codes;
use crate::desk::replace::{Replacer, Search};
use crate::desk::variables::Sequence;
use crate::desk::{DeskError, templates};
use crate::i18n::tr;
use crate::metadata::{FieldPath, InputError};
use crate::photo::Photo;
use crate::store::Home;

pub fn apply(options: &Apply) -> Exit {
    try_apply(options).unwrap_or_else(wrong_call)
}

pub fn replace(options: &Replace) -> Exit {
    let property = |name: &String| {
        let path = Some(FieldPath::parse(name)?).filter(|path| path.steps.is_empty());
        path.map(|path| path.root).ok_or_else(|| InputError::MalformedPath(name.clone()))
    };
    let Replace { ignore_case, whole_words, regex: is_regex, .. } = *options;
    let (find, new) = (options.find.clone(), options.new.clone());
    let replacer =
        options.fields.iter().map(property).collect::<Result<_, _>>().map_err(wrong_call).and_then(|fields| {
            Replacer::new(Search { find, new, ignore_case, whole_words, is_regex, fields }).map_err(wrong_call)
        });
    let replacer = match replacer {
        Ok(replacer) => replacer,
        Err(exit) => return exit,
    };
    let what = tr!("journal-replace", find = &options.find, new = &options.new);
    Batch::gather(&options.files).write(&options.writing, what, |path, saver| {
        let photo = Photo::open(path)?;
        saver.save_seen(&photo, replacer.edit(&photo.metadata))
    })
}

fn wrong_call(error: impl std::fmt::Display) -> Exit {
    report(error);
    Exit::WrongCall
}

/// Everything that can be wrong with the call is found before a picture is touched.
fn try_apply(options: &Apply) -> Result<Exit, DeskError> {
    let named = templates::find(&Home::locate().templates(), &options.template)?;
    let template = if options.append { named.template.appending() } else { named.template };
    let (codes, warnings) = Codes::load(&options.codes, options.delimiter)?;
    warnings.into_iter().for_each(report);
    template.check()?;
    let sequence = Sequence::parse(&options.sequence)?;
    let batch = Batch::gather(&options.files);
    let places: HashMap<PathBuf, usize> = batch.pictures().iter().cloned().zip(0..).collect();
    Ok(batch.write(&options.writing, tr!("journal-apply", name = named.name), |path, saver| {
        let photo = Photo::open(path)?;
        saver.save_seen(&photo, template.edit(&photo, &codes, &sequence.nth(places[path])))
    }))
}
