//! The settings in use, written in the background soon after they change.

use std::time::{Duration, Instant};

use eframe::egui::{Context, ThemePreference};

use super::workers::Queue;
use crate::store::settings::{Settings, ThemeChoice};
use crate::store::{Home, StoreError};

const WRITE_DELAY: Duration = Duration::from_secs(1);

pub struct Preferences {
    pub settings: Settings,
    pub home: Home,
    written: Settings,
    write_at: Option<Instant>,
    writer: Queue<Result<(), StoreError>>,
}

impl Preferences {
    pub fn new(ctx: &Context, home: Home, settings: Settings) -> Self {
        Self { written: settings.clone(), settings, home, write_at: None, writer: Queue::new(ctx) }
    }

    /// Puts the settings into effect and writes them when due. Returns what went wrong with earlier writes.
    pub fn keep(&mut self, ctx: &Context) -> Vec<StoreError> {
        ctx.set_theme(match self.settings.theme {
            ThemeChoice::Dark => ThemePreference::Dark,
            ThemeChoice::Light => ThemePreference::Light,
            ThemeChoice::System => ThemePreference::System,
        });
        ctx.set_zoom_factor(self.settings.scale.clamp(0.5, 3.0));
        if self.settings != self.written {
            match self
                .write_at
                .get_or_insert_with(|| Instant::now() + WRITE_DELAY)
                .checked_duration_since(Instant::now())
            {
                Some(wait) => ctx.request_repaint_after(wait),
                None => self.write_now(),
            }
        }
        self.writer.finished().into_iter().filter_map(Result::err).collect()
    }

    fn write_now(&mut self) {
        (self.written, self.write_at) = (self.settings.clone(), None);
        let (home, settings) = (self.home.clone(), self.settings.clone());
        self.writer.submit(move || settings.store(&home));
    }
}

impl Drop for Preferences {
    fn drop(&mut self) {
        if self.settings != self.written {
            self.write_now();
        }
    }
}
