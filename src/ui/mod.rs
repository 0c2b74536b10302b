//! The window. It turns input into edits; the thread that draws never touches a disk or a decoder.

mod app;
mod app_icon;
#[cfg(test)]
mod benchmarks;
mod command;
mod delivery;
mod desk;
mod dispatch;
mod drafting;
mod form;
mod input;
mod input_method;
mod keymap;
mod layout;
mod look;
#[cfg(target_os = "macos")]
mod macos;
mod navigation;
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
use crate::store::AppDirs;
use crate::system::crash;

const SMALLEST_WINDOW: Vec2 = Vec2::new(720.0, 480.0);

pub fn run(home: AppDirs, paths: Vec<PathBuf>) -> eframe::Result {
    #[cfg(target_os = "macos")]
    macos::listen();
    let startup = Startup::load(home.clone(), paths);
    let layout = startup.settings.layout;
    let viewport = ViewportBuilder::default()
        .with_title(tr!("app-name"))
        .with_app_id("cutline")
        .with_icon(app_icon::app_icon())
        .with_inner_size(Vec2::from(layout.window).max(SMALLEST_WINDOW))
        .with_min_inner_size(SMALLEST_WINDOW)
        .with_maximized(layout.maximized);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    let create: eframe::AppCreator = Box::new(|creation| {
        let mut app = App::new(&creation.egui_ctx, startup);
        crash::take_notice(&home).into_iter().for_each(|notice| app.notices.error(notice));
        Ok(Box::new(app))
    });
    eframe::run_native("cutline", options, create)
}
