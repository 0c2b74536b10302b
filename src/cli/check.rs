//! `cutline check`.

use super::Exit;

#[derive(clap::Args)]
pub struct Check {}

pub fn run(_: &Check) -> Exit {
    Exit::WrongCall
}
