//! The window. It turns input into edits; the thread that draws never touches a disk or a decoder.

mod app;
#[cfg(test)]
mod benchmarks;
mod command;
mod delivery;
mod desk;
mod dispatch;
mod drafting;
mod form;
mod input;
mod keymap;
mod layout;
mod look;
mod moving;
mod regions;
mod sheet;
mod state;
#[cfg(test)]
mod tests;
mod views;
mod vocab;

use std::path::PathBuf;

use app::{App, Startup};
use eframe::egui::{Vec2, ViewportBuilder};

use crate::i18n::tr;
use crate::store::Home;

const SMALLEST_WINDOW: Vec2 = Vec2::new(720.0, 480.0);

pub fn run(home: Home, paths: Vec<PathBuf>) -> eframe::Result {
    let startup = Startup::load(home, paths);
    let layout = startup.settings.layout;
    let viewport = ViewportBuilder::default()
        .with_title(tr!("app-name"))
        .with_app_id("cutline")
        .with_icon(look::icons::app_icon())
        .with_inner_size(Vec2::from(layout.window).max(SMALLEST_WINDOW))
        .with_min_inner_size(SMALLEST_WINDOW)
        .with_maximized(layout.maximized);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    eframe::run_native("cutline", options, Box::new(|creation| Ok(Box::new(App::new(&creation.egui_ctx, startup)))))
}
