//! Shell completions and man pages, made from the definition of the commands.

use std::io::{self, Write};
use std::path::Path;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use super::args::Arguments;
use super::{Exit, report};
use crate::files::{self, Access};
use crate::store::StoreError;

pub fn completions(shell: Shell) -> Exit {
    // The generator panics if it cannot write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "cutline", &mut script);
    if super::output_failed(io::stdout().write_all(&script)) { Exit::Failed } else { Exit::Done }
}

pub fn man_pages(folder: &Path) -> Exit {
    let mut program = Arguments::command().disable_help_subcommand(true);
    program.build();
    write_pages(&program, folder).map_err(report).map_or(Exit::Failed, |()| Exit::Done)
}

fn write_pages(command: &clap::Command, folder: &Path) -> Result<(), StoreError> {
    let page = Man::new(command.clone()).source(concat!("Cutline ", env!("CARGO_PKG_VERSION")));
    let path = folder.join(page.get_filename());
    files::overwrite(&path, Access::Default, |file| page.render(file))
        .map_err(|error| StoreError::Writing(path, error))?;
    command.get_subcommands().try_for_each(|command| write_pages(command, folder))
}

#[cfg(test)]
#[test]
fn every_command_at_any_depth_has_a_page_with_its_flags() {
    let folder = tempfile::tempdir().unwrap();
    assert!(man_pages(&folder.path().join("man1")) == Exit::Done);
    let page = |name| std::fs::read_to_string(folder.path().join("man1").join(name)).unwrap();
    assert!(page("cutline.1").contains(r"cutline\-set(1)"));
    assert!(page("cutline-vocab-search.1").contains(r"\-\-retired"));
}
