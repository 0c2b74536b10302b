//! `cutline export --format pictures`.

use std::collections::HashMap;
use std::io::{self, Write};

use super::batch::Batch;
use super::export::Destination;
use super::{Exit, check, listing, report, warn};
use crate::editing::profile::Profile;
use crate::editing::variables::Sequence;
use crate::exchange::copies::{MAX_EDGE, Options, Planned, Planner, Rename, Resize, USUAL_QUALITY};
use crate::exchange::output::OutputError;
use crate::i18n::tr;
use crate::photo::Photo;

#[derive(clap::Args)]
pub struct Flags {
    #[arg(long, value_name = "PIXELS", help = tr!("help-export-long-edge"))]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_EDGE)))]
    pub long_edge: Option<u32>,
    #[arg(long, value_name = "1-100", requires = "long_edge", help = tr!("help-export-quality"))]
    #[arg(default_value_t = USUAL_QUALITY, value_parser = clap::value_parser!(u8).range(1..=100))]
    quality: u8,
    #[arg(long, value_name = "PATTERN", help = tr!("help-export-rename"))]
    pub rename: Option<String>,
    #[arg(long, value_name = "FIRST", requires = "rename", default_value = "0001", help = tr!("help-apply-sequence"))]
    sequence: String,
    #[arg(long, value_name = "P,P", value_delimiter = ',', help = tr!("help-export-omit"))]
    pub omit: Vec<String>,
}

fn options(flags: &Flags) -> Result<Options, String> {
    let sequence = Sequence::parse(&flags.sequence).map_err(|error| error.to_string())?;
    let mut options = Options {
        resize: flags.long_edge.map(|long_edge| Resize { long_edge, quality: flags.quality }),
        rename: flags.rename.clone().map(|pattern| Rename { pattern, sequence }),
        ..Options::default()
    };
    flags.omit.iter().try_for_each(|name| options.omission.add(name)).map_err(|error| error.to_string())?;
    Ok(options)
}

fn print(planned: &Planned) {
    let sidecars = planned.sidecars.iter().map(|(from, to)| (from, to));
    for (from, to) in [(&planned.source, &planned.target)].into_iter().chain(sidecars) {
        writeln!(io::stdout(), "{}", listing::escape_controls(&format!("{} → {}", from.display(), to.display()))).ok();
    }
}

/// The error is a wrong call.
pub fn export(
    mut batch: Batch,
    destination: &Destination,
    flags: &Flags,
    profile: Option<&Profile>,
) -> Result<Exit, String> {
    let (options, total) = (options(flags)?, batch.pictures().len());
    let mut planner = Planner::new(&options, &destination.out, batch.pictures()).map_err(|error| error.to_string())?;
    let (mut plan, mut is_blocked) = (Vec::new(), false);
    batch.each(
        |path| Photo::open(path),
        |path, photo| {
            let Ok(photo) = photo else { return };
            let Ok(planned) = planner.add(&photo).map_err(report) else { return };
            if let Some(existing) = planned.existing.first().filter(|_| !destination.overwrite) {
                is_blocked = true;
                return report(OutputError::Exists(existing.clone()));
            }
            let name = check::file_name(&planned.target);
            if planned.is_numbered {
                warn(tr!("copy-numbered", name = &name), path);
            }
            planned.empty_variables.iter().for_each(|names| warn(tr!("desk-empty-variables", names = names), path));
            let delivered = options.omission.apply(&photo.metadata);
            profile.iter().for_each(|one| check::warn(one, &one.check(&delivered, &name), path));
            plan.push(planned);
        },
    );
    if is_blocked {
        report(tr!("export-hint-overwrite"));
    }
    let mut count = 0;
    if destination.dry_run {
        plan.iter().for_each(print);
        count = plan.len();
        report(tr!("copy-would-make", count = count));
    } else {
        let by_source: HashMap<_, _> = plan.iter().map(|planned| (planned.source.as_path(), planned)).collect();
        Batch::of(plan.iter().map(|planned| planned.source.clone()).collect()).each(
            |path| Ok(by_source[path].make(&options, destination.overwrite)),
            |path, made| {
                if let Some(notes) = made.ok().and_then(|made| made.map_err(report).ok()) {
                    notes.iter().for_each(|note| warn(note, path));
                    print(by_source[path]);
                    count += 1;
                }
            },
        );
        report(tr!("copy-made", count = count));
    }
    Ok(if count < total { Exit::Failed } else { batch.exit })
}
