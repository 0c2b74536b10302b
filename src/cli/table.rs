//! The spreadsheets' part of `export` and `import`.

use std::collections::HashMap;
use std::io::{self, Write};

use super::args::Files;
use super::batch::Batch;
use super::export::Destination;
use super::import::Source;
use super::{Exit, check, listing, report, warn};
use crate::container::FileKind;
use crate::editing::profile::Profile;
use crate::exchange::output::{self, OutputError};
use crate::exchange::table::{Choices, DateOrder, Export, Form, Layout, Plan, Reason, Table, TableError, Target};
use crate::i18n::tr;
use crate::metadata::FieldPath;
use crate::photo::Photo;

#[derive(clap::Args)]
#[group(id = "table")]
pub struct ExportFlags {
    #[arg(long, value_name = "P,P", value_delimiter = ',', help = tr!("help-export-fields"))]
    pub fields: Vec<String>,
    #[arg(long, help = tr!("help-export-separator"))]
    pub separator: Option<Separator>,
    #[arg(long, value_name = "NAME", value_delimiter = ',', help = tr!("help-export-category"))]
    pub category: Vec<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Separator {
    #[value(alias = ",")]
    Comma = b',' as isize,
    #[value(alias = ";")]
    Semicolon = b';' as isize,
    Tab = b'\t' as isize,
}

#[derive(clap::Args)]
#[group(id = "table")]
pub struct ImportFlags {
    #[arg(long, value_name = "COLUMN=P", help = tr!("help-import-map"))]
    map: Vec<String>,
    #[arg(long, value_name = "ORDER", help = tr!("help-import-dates"))]
    dates: Option<Order>,
    #[arg(long, value_name = "NAME", help = tr!("help-import-sheet"))]
    sheet: Option<String>,
    #[arg(long, help = tr!("help-import-clear-empty"))]
    clear_empty: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Order {
    DayFirst,
    MonthFirst,
}

impl ImportFlags {
    pub fn is_used(&self) -> bool {
        !self.map.is_empty() || self.dates.is_some() || self.sheet.is_some() || self.clear_empty
    }
}

fn form(layout: Option<Layout>, flags: &ExportFlags, destination: &Destination) -> Result<Form, String> {
    if let Some(layout) = layout {
        return Form::agency(layout, &flags.category).map_err(|error| error.to_string());
    }
    let chosen = flags.fields.iter().map(|name| FieldPath::parse_property(name).map_err(|error| error.to_string()));
    let is_tsv = destination.out.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tsv"));
    let separator = flags.separator.unwrap_or(if is_tsv { Separator::Tab } else { Separator::Comma });
    Ok(Form::Properties { chosen: chosen.collect::<Result<_, _>>()?, separator: separator as u8 })
}

/// The error is a wrong call.
pub fn export(
    layout: Option<Layout>,
    mut batch: Batch,
    destination: &Destination,
    flags: &ExportFlags,
    profile: Option<&Profile>,
) -> Result<Exit, String> {
    let (mut export, out) = (Export::new(form(layout, flags, destination)?), &destination.out);
    let shown = out.display().to_string();
    // A forgotten file name would make the first picture the output.
    if out.is_dir()
        || FileKind::of(out).is_some()
        || out.extension().is_some_and(|end| end.eq_ignore_ascii_case("xlsx"))
    {
        return Err(tr!("table-bad-destination", path = shown));
    }
    if !destination.overwrite && out.symlink_metadata().is_ok() {
        report(OutputError::Exists(out.clone()));
        report(tr!("export-hint-overwrite"));
        return Ok(Exit::Failed);
    }
    batch.each(
        |path| Photo::open(path),
        |path, photo| {
            let Ok(photo) = photo else { return };
            photo.warnings.iter().for_each(|warning| warn(warning, path));
            let delivered = export.add(path, &photo.metadata);
            profile.iter().for_each(|one| check::warn(one, &one.check(delivered, &check::file_name(path)), path));
        },
    );
    if export.count() == 0 {
        return Ok(Exit::Failed);
    }
    let finished = export.finish(&check::file_name(out)).map_err(|error| error.to_string())?;
    finished.notes.iter().for_each(report);
    if destination.dry_run {
        let text = String::from_utf8_lossy(&finished.bytes).trim_start_matches('\u{feff}').replace("\r\n", "\n");
        io::stdout().write_all(listing::escape_controls(&text).as_bytes()).ok();
        report(tr!("table-would-write", count = export.count(), path = shown));
    } else if let Err(error) = output::write(out, destination.overwrite, |file| file.write_all(&finished.bytes)) {
        report(error);
        return Ok(Exit::Failed);
    } else {
        report(tr!("table-written", count = export.count(), path = shown));
    }
    Ok(batch.exit)
}

fn read(source: &Source, flags: &ImportFlags) -> Result<Table, TableError> {
    let mut table = Table::open(&source.file, flags.sheet.as_deref())?;
    for pair in &flags.map {
        let malformed = || TableError::BadTarget(crate::metadata::InputError::MalformedPath(pair.clone()));
        let (column, target) = pair.rsplit_once('=').ok_or_else(malformed)?;
        let target = if target.trim().is_empty() { Ok(Target::Ignored) } else { Target::named(target) };
        table.map(table.column(column)?, target.map_err(TableError::BadTarget)?);
    }
    Ok(table)
}

fn refuse(error: &TableError, source: &Source) -> Exit {
    report(tr!("table-not-imported", cause = error.to_string(), path = source.file.display().to_string()));
    match error {
        TableError::AmbiguousDate { .. } => report(tr!("table-hint-dates")),
        TableError::NoFileColumn | TableError::NothingMapped { .. } | TableError::BadTarget(_) => {
            report(tr!("table-hint-map"));
        }
        TableError::NoSuchColumn { .. } | TableError::NoSuchSheet { .. } => {}
        _ => return Exit::Failed,
    }
    Exit::WrongCall
}

fn describe(table: &Table, source: &Source) {
    table.warning.iter().for_each(|warning| warn(warning, &source.file));
    if let [read, others @ ..] = &table.sheets[..]
        && !others.is_empty()
    {
        warn(tr!("table-other-sheets", read = read, others = others.join(", ")), &source.file);
    }
    let used = table.mapping.iter().enumerate().filter(|(_, to)| source.writing.dry_run && **to != Target::Ignored);
    used.for_each(|(column, to)| {
        report(tr!("table-mapped", column = table.column_name(column), field = to.to_string()))
    });
    let unused = table.unused();
    if !unused.is_empty() {
        warn(tr!("table-unused-columns", columns = unused.join(", ")), &source.file);
    }
}

pub fn import(source: &Source, flags: &ImportFlags) -> Exit {
    let gathered = Batch::gather(&Files { paths: vec![source.to.clone()], recursive: source.recursive });
    let dates =
        flags.dates.map(|order| if order == Order::DayFirst { DateOrder::DayFirst } else { DateOrder::MonthFirst });
    let planned = read(source, flags).and_then(|table| {
        describe(&table, source);
        Plan::new(&table, gathered.pictures(), Choices { dates, clear_empty: flags.clear_empty })
    });
    let Plan { matched, mut skipped } = match planned {
        Ok(plan) => plan,
        Err(error) => return refuse(&error, source),
    };
    // Whoever names one picture knows that the other rows are not for it.
    skipped.retain(|row| source.to.is_dir() || matched.is_empty() || row.reason != Reason::NoPicture);
    skipped.iter().for_each(report);
    let batch = Batch::of(matched.iter().map(|(path, _)| path.clone()).collect());
    let changes: HashMap<_, _> = matched.into_iter().collect();
    let exit =
        batch.write(&source.writing, tr!("table-journal", name = check::file_name(&source.file)), |path, saver| {
            let photo = Photo::open(path)?;
            saver.save_seen(&photo, changes[path].edit(&photo.metadata))
        });
    if skipped.is_empty() && gathered.exit == Exit::Done { exit } else { Exit::Failed }
}
