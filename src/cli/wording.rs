//! clap's own headings and complaints, in the user's language.

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, Command, Error};

use crate::i18n::{Language, tr};
use crate::settings::Settings;
use crate::store::{AppDirs, Persistent};

/// Settings that cannot be read are reported by the commands that need them.
pub fn choose_language() {
    let text = std::fs::read_to_string(Settings::file(&AppDirs::locate())).unwrap_or_default();
    crate::store::parse_versioned::<Settings>(&text, Settings::VERSION)
        .map_or(Language::of_system(), |all| all.language())
        .choose();
}

fn translated(command: Command) -> Command {
    let heading = |arg: Arg| match arg.get_help_heading() {
        Some(_) => arg,
        None if arg.is_positional() => arg.help_heading(tr!("clap-arguments")),
        None => arg.help_heading(tr!("clap-options")),
    };
    let flag = |name, short, action, help: String| Arg::new(name).long(name).short(short).action(action).help(help);
    let version = command.get_version().map(|_| flag("version", 'V', ArgAction::Version, tr!("clap-version")));
    let template = format!("{{about-with-newline}}\n{} {{usage}}\n\n{{all-args}}{{after-help}}", tr!("clap-usage"));
    let command = command.disable_help_flag(true).disable_version_flag(true).help_template(template);
    let command = command.arg(flag("help", 'h', ArgAction::Help, tr!("clap-help"))).args(version);
    command.subcommand_help_heading(tr!("clap-commands")).mut_args(heading).mut_subcommands(translated)
}

pub fn in_the_users_language(command: Command) -> Command {
    if Language::current() == Language::English { command } else { translated(command) }
}

/// Nothing where clap's own output will do.
pub fn complaint(error: &Error) -> Option<String> {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let name = context(ContextKind::InvalidArg) + &context(ContextKind::InvalidSubcommand);
    let value = context(ContextKind::InvalidValue);
    let words = match error.kind() {
        _ if Language::current() == Language::English || !error.use_stderr() => return None,
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => return None,
        ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand => tr!("clap-unknown", name = name),
        ErrorKind::MissingRequiredArgument => tr!("clap-missing", name = name),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation => tr!("clap-bad-value", name = name, value = value),
        _ => tr!("clap-misused", name = name),
    };
    let offered =
        [ContextKind::ValidValue, ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand].map(context).concat();
    let offered = (!offered.is_empty()).then(|| tr!("clap-possible", names = offered));
    let reason = std::error::Error::source(error).map(ToString::to_string);
    Some(
        [Some(words), reason, offered, Some(tr!("clap-see-help"))].into_iter().flatten().collect::<Vec<_>>().join("\n"),
    )
}
