//! The commands and their flags.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use crate::i18n::tr;

#[derive(Parser)]
#[command(name = "cutline", version, about = tr!("help-about"), after_help = tr!("help-after"))]
#[command(args_conflicts_with_subcommands = true, max_term_width = 110)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[arg(value_name = "PATH", help = tr!("help-window-paths"))]
    pub paths: Vec<PathBuf>,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(about = tr!("help-show"))]
    Show(Show),
    #[command(about = tr!("help-set"), after_help = tr!("help-set-after"))]
    Set(Set),
    #[command(about = tr!("help-regions"), subcommand)]
    Regions(Regions),
    #[command(about = tr!("help-demo"))]
    Demo {
        #[arg(help = tr!("help-demo-folder"))]
        folder: Option<PathBuf>,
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

#[derive(Args)]
pub struct Files {
    #[arg(value_name = "PATH", required = true, help = tr!("help-paths"))]
    pub paths: Vec<PathBuf>,
    #[arg(short, long, help = tr!("help-recursive"))]
    pub recursive: bool,
}

#[derive(Args)]
pub struct Writing {
    #[arg(long, help = tr!("help-dry-run"))]
    pub dry_run: bool,
    #[arg(long, help = tr!("help-allow-signed"))]
    pub allow_signed: bool,
    #[arg(long, help = tr!("help-replace-damaged-xmp"))]
    pub replace_damaged_xmp: bool,
}

#[derive(Args)]
pub struct Show {
    #[command(flatten)]
    pub files: Files,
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
    #[command(flatten)]
    pub files: Files,
    #[command(flatten)]
    pub writing: Writing,
}
