//! The window. It turns input into edits; the thread that draws never touches a disk or a decoder.

mod app;
#[cfg(test)]
#[path = "../../benches/window/mod.rs"]
mod benchmarks;
mod features;
mod model;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;

use std::path::PathBuf;

use app::App;
use eframe::egui::{Vec2, ViewportBuilder};
use model::Startup;

use crate::i18n::tr;
use crate::store::AppDirs;
use crate::system::crash;

const SMALLEST_WINDOW: Vec2 = Vec2::new(720.0, 480.0);

pub fn run(home: AppDirs, paths: Vec<PathBuf>) -> eframe::Result {
    #[cfg(target_os = "macos")]
    app::macos::listen();
    let startup = Startup::load(home.clone());
    let layout = startup.settings.layout;
    let viewport = ViewportBuilder::default()
        .with_title(tr!("app-name"))
        .with_app_id("cutline")
        .with_icon(app::icon::app_icon())
        .with_inner_size(Vec2::from(layout.window).max(SMALLEST_WINDOW))
        .with_min_inner_size(SMALLEST_WINDOW)
        .with_maximized(layout.maximized);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    let create: eframe::AppCreator = Box::new(|creation| {
        let mut app = App::new(&creation.egui_ctx, startup, paths);
        if let Some(notice) = crash::take_notice(&home) {
            app.model.notices.error(notice);
        }
        Ok(Box::new(app))
    });
    eframe::run_native("cutline", options, create)
}
