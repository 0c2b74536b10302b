//! The commands and their flags.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use encoding_rs::Encoding;

use super::error::ValueError;
use crate::codec::text;
use crate::i18n::tr;

#[derive(Parser)]
#[command(name = "cutline", version, about = tr!("help-about"), after_help = tr!("help-after"))]
#[command(args_conflicts_with_subcommands = true, max_term_width = 110)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[arg(value_name = "PATH", help = tr!("help-window-paths"))]
    pub paths: Vec<PathBuf>,
    #[arg(long, global = true, help = tr!("help-verbose"))]
    pub verbose: bool,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(about = tr!("help-show"))]
    Show(Show),
    #[command(about = tr!("help-set"), after_help = tr!("help-set-after"))]
    Set(Set),
    #[command(about = tr!("help-apply"))]
    Apply(Apply),
    #[command(about = tr!("help-replace"))]
    Replace(Replace),
    #[command(about = tr!("help-history"))]
    History {
        #[arg(long, help = tr!("help-history-json"))]
        json: bool,
    },
    #[command(about = tr!("help-undo"))]
    Undo {
        #[arg(help = tr!("help-undo-id"))]
        id: Option<u64>,
        #[command(flatten)]
        writing: Writing,
    },
    #[command(about = tr!("help-jobs"))]
    Jobs(Jobs),
    #[command(about = tr!("help-check"))]
    Check(super::check::Check),
    #[command(about = tr!("help-export"))]
    Export(Box<super::export::Export>),
    #[command(about = tr!("help-import"))]
    Import(super::import::Import),
    #[command(about = tr!("help-regions"), subcommand)]
    Regions(Regions),
    #[command(about = tr!("help-vocab"), subcommand)]
    Vocab(Vocab),
    #[command(about = tr!("help-demo"))]
    Demo {
        #[arg(help = tr!("help-demo-folder"))]
        folder: Option<PathBuf>,
    },
    #[command(about = tr!("help-completions"))]
    Completions {
        #[arg(ignore_case = true, help = tr!("help-completions-shell"))]
        shell: clap_complete::Shell,
    },
    #[command(about = tr!("help-man-pages"))]
    ManPages {
        #[arg(help = tr!("help-man-pages-folder"))]
        folder: PathBuf,
    },
}

#[derive(Args)]
pub struct Jobs {
    #[command(subcommand)]
    pub command: Option<JobsCommand>,
    #[arg(long, help = tr!("help-history-json"))]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum JobsCommand {
    #[command(about = tr!("help-jobs-resume"))]
    Resume {
        #[arg(help = tr!("help-jobs-resume-id"))]
        id: Option<u64>,
    },
    #[command(about = tr!("help-jobs-discard"))]
    Discard {
        #[arg(help = tr!("help-jobs-discard-id"))]
        id: u64,
    },
}

#[derive(Subcommand)]
pub enum Regions {
    #[command(about = tr!("help-regions-import"))]
    Import {
        #[command(flatten)]
        files: Files,
        #[command(flatten)]
        writing: Writing,
    },
}

#[derive(Subcommand)]
pub enum Vocab {
    #[command(about = tr!("help-vocab-import"))]
    Import {
        #[arg(value_name = "FILE", required = true, help = tr!("help-vocab-files"))]
        files: Vec<PathBuf>,
        #[arg(long, help = tr!("help-vocab-dry-run"))]
        dry_run: bool,
    },
    #[command(about = tr!("help-vocab-update"))]
    Update {
        #[arg(value_name = "SCHEME", help = tr!("help-vocab-update-schemes"))]
        schemes: Vec<String>,
    },
    #[command(about = tr!("help-vocab-list"))]
    List {
        #[arg(long, help = tr!("help-vocab-json"))]
        json: bool,
    },
    #[command(about = tr!("help-vocab-search"))]
    Search {
        #[arg(help = tr!("help-vocab-scheme"))]
        scheme: String,
        #[arg(help = tr!("help-vocab-text"))]
        text: String,
        #[arg(long, value_name = "L", help = tr!("help-vocab-lang"))]
        lang: Option<String>,
        #[arg(long, help = tr!("help-vocab-retired"))]
        retired: bool,
        #[arg(long, value_name = "N", default_value_t = 50, help = tr!("help-vocab-limit"))]
        limit: usize,
        #[arg(long, help = tr!("help-vocab-json"))]
        json: bool,
    },
    #[command(about = tr!("help-vocab-export"))]
    Export {
        #[arg(help = tr!("help-vocab-scheme"))]
        scheme: String,
        #[arg(help = tr!("help-vocab-export-file"))]
        file: Option<PathBuf>,
        #[arg(long, value_name = "L", help = tr!("help-vocab-lang"))]
        lang: Option<String>,
    },
    #[command(about = tr!("help-vocab-remove"))]
    Remove {
        #[arg(help = tr!("help-vocab-scheme"))]
        scheme: String,
    },
}

#[derive(Args)]
pub struct Files {
    #[arg(value_name = "PATH", required = true, help = tr!("help-paths"))]
    pub paths: Vec<PathBuf>,
    #[arg(short, long, help = tr!("help-recursive"))]
    pub recursive: bool,
    #[arg(long, help = tr!("help-pairs"))]
    pub pairs: bool,
}

#[derive(Args)]
pub struct Writing {
    #[arg(long, help = tr!("help-dry-run"))]
    pub dry_run: bool,
    #[arg(long, help = tr!("help-allow-signed"))]
    pub allow_signed: bool,
    #[arg(long, help = tr!("help-replace-damaged-xmp"))]
    pub replace_damaged_xmp: bool,
    #[arg(long, help = tr!("help-keep-modified-time"))]
    pub keep_modified_time: bool,
}

#[derive(Args)]
pub struct Show {
    #[command(flatten)]
    pub files: Files,
    #[command(flatten)]
    pub legacy: Legacy,
    #[arg(long, help = tr!("help-json"))]
    pub json: bool,
}

#[derive(Args)]
pub struct Set {
    #[arg(long, value_name = "P=TEXT", help = tr!("help-set-set"))]
    pub set: Vec<String>,
    #[arg(long, value_name = "P=TEXT", help = tr!("help-set-add"))]
    pub add: Vec<String>,
    #[arg(long, value_name = "P=TEXT", help = tr!("help-set-remove"))]
    pub remove: Vec<String>,
    #[arg(long, value_name = "P", help = tr!("help-set-clear"))]
    pub clear: Vec<String>,
    #[arg(long, value_name = "FILE", help = tr!("help-set-patch"))]
    pub patch: Vec<PathBuf>,
    #[arg(long, value_name = "SIDE", ignore_case = true, help = tr!("help-set-prefer"))]
    pub prefer: Option<Side>,
    #[command(flatten)]
    pub legacy: Legacy,
    #[command(flatten)]
    pub files: Files,
    #[command(flatten)]
    pub writing: Writing,
}

#[derive(Args)]
pub struct Apply {
    #[arg(help = tr!("help-apply-template"))]
    pub template: PathBuf,
    #[command(flatten)]
    pub files: Files,
    #[arg(long, value_name = "FILE", help = tr!("help-apply-codes"))]
    pub codes: Vec<PathBuf>,
    #[arg(long, value_name = "C", default_value_t = '=', help = tr!("help-apply-delimiter"))]
    pub delimiter: char,
    #[arg(long, help = tr!("help-apply-append"))]
    pub append: bool,
    #[arg(long, value_name = "FIRST", default_value = "0001", help = tr!("help-apply-sequence"))]
    pub sequence: String,
    #[command(flatten)]
    pub writing: Writing,
}

#[derive(Args)]
pub struct Replace {
    #[arg(help = tr!("help-replace-find"))]
    pub find: String,
    #[arg(help = tr!("help-replace-new"))]
    pub new: String,
    #[command(flatten)]
    pub files: Files,
    #[arg(long = "in", value_name = "P", help = tr!("help-replace-in"))]
    pub fields: Vec<String>,
    #[arg(long, help = tr!("help-replace-regex"))]
    pub regex: bool,
    #[arg(long, help = tr!("help-replace-ignore-case"))]
    pub ignore_case: bool,
    #[arg(long, help = tr!("help-replace-whole-words"))]
    pub whole_words: bool,
    #[command(flatten)]
    pub writing: Writing,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Side {
    Xmp,
    Iim,
    Exif,
}

#[derive(Args, Default)]
pub struct Legacy {
    #[arg(long, value_name = "NAME", value_parser = charset, help = tr!("help-iim-charset"))]
    pub iim_charset: Option<&'static Encoding>,
}

fn charset(name: &str) -> Result<&'static Encoding, ValueError> {
    text::charset_named(name).ok_or(ValueError::IimCharset)
}
