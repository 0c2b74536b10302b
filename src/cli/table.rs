//! The spreadsheets' part of `export` and `import`.

use super::error::CommandError;
use super::import::Source;
use super::{Exit, report, running, warn};
use crate::container::FileKind;
use crate::exchange::table::{Choices, DateOrder, Layout, Reason, Table, TableError, Target};
use crate::i18n::tr;
use crate::jobs::JobError;
use crate::jobs::export::{Destination, ExportTable, TableForm};
use crate::jobs::import::ImportTable;
use crate::metadata::{FieldPath, InputError};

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

impl ExportFlags {
    pub fn operation(&self, layout: Option<Layout>, destination: Destination) -> Result<ExportTable, CommandError> {
        let out = &destination.path;
        let has_extension = |wanted: &str| out.extension().is_some_and(|found| found.eq_ignore_ascii_case(wanted));
        // A forgotten file name would make the first picture the output.
        if out.is_dir() || FileKind::of(out).is_some() || has_extension("xlsx") {
            return Err(CommandError::BadTableDestination(destination.path));
        }
        let form = match layout {
            Some(layout) => TableForm::Agency { layout, categories: self.category.clone() },
            None => {
                let fields =
                    self.fields.iter().map(|name| FieldPath::parse_property(name)).collect::<Result<_, _>>()?;
                let usual = if has_extension("tsv") { Separator::Tab } else { Separator::Comma };
                TableForm::Properties { fields, separator: self.separator.unwrap_or(usual) as u8 }
            }
        };
        Ok(ExportTable { destination, form })
    }
}

fn read(source: &Source, flags: &ImportFlags) -> Result<Table, TableError> {
    let mut table = Table::open(&source.file, flags.sheet.as_deref())?;
    for choice in &flags.map {
        let Some((column, target)) = choice.rsplit_once('=') else {
            return Err(TableError::BadTarget(InputError::MalformedPath(choice.clone())));
        };
        table.map(table.column(column)?, Target::chosen(target).map_err(TableError::BadTarget)?);
    }
    Ok(table)
}

fn refuse(error: TableError, source: &Source) -> Exit {
    let (hint, exit) = match error {
        TableError::AmbiguousDate { .. } => (Some(tr!("table-hint-dates")), Exit::WrongCall),
        TableError::NoFileColumn | TableError::NothingMapped { .. } | TableError::BadTarget(_) => {
            (Some(tr!("table-hint-map")), Exit::WrongCall)
        }
        TableError::NoSuchColumn { .. } | TableError::NoSuchSheet { .. } => (None, Exit::WrongCall),
        _ => (None, Exit::Failed),
    };
    report(JobError::Import(source.file.clone(), error));
    if let Some(hint) = hint {
        report(hint);
    }
    exit
}

fn describe(table: &Table, source: &Source) {
    if let Some(warning) = &table.warning {
        warn(warning, &source.file);
    }
    if let [read, others @ ..] = &table.sheets[..]
        && !others.is_empty()
    {
        warn(tr!("table-other-sheets", read = read, others = others.join(", ")), &source.file);
    }
    if source.writing.dry_run {
        for (column, target) in table.mapping.iter().enumerate().filter(|(_, target)| **target != Target::Ignored) {
            report(tr!("table-mapped", column = table.column_name(column), field = target.to_string()));
        }
    }
    let unused = table.unused();
    if !unused.is_empty() {
        warn(tr!("table-unused-columns", columns = unused.join(", ")), &source.file);
    }
}

pub fn import(source: &Source, flags: &ImportFlags) -> Result<Exit, CommandError> {
    let pictures = source.pictures();
    let dates = flags.dates.map(|order| match order {
        Order::DayFirst => DateOrder::DayFirst,
        Order::MonthFirst => DateOrder::MonthFirst,
    });
    let planned = read(source, flags).and_then(|table| {
        describe(&table, source);
        let choices = Choices { dates, clear_empty: flags.clear_empty };
        ImportTable::job(source.file.clone(), &table, choices, &pictures.files)
    });
    let (job, mut skipped) = match planned {
        Ok(planned) => planned,
        Err(error) => return Ok(refuse(error, source)),
    };
    // Whoever names one picture knows that the other rows are not for it.
    if !source.to.is_dir() && !job.targets.is_empty() {
        skipped.retain(|row| row.reason != Reason::NoPicture);
    }
    for row in &skipped {
        report(row);
    }
    let exit = running::save(job, &source.writing)?.max(pictures.exit);
    Ok(if skipped.is_empty() { exit } else { Exit::Failed })
}
