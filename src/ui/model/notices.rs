//! What the window has to tell the user.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use eframe::egui::Context;

const FLASH_TIME: Duration = Duration::from_secs(5);

#[derive(Default)]
pub struct Notices {
    /// These stay until they are dismissed.
    pub errors: Vec<String>,
    /// The one among them that lasts only while the folder is away.
    about_folder: Option<String>,
    /// Those among them that last until the code files are next read.
    about_codes: Vec<String>,
    /// The picture after which there was no next one to go to. This is said until the user goes on to something else.
    pub end_of_list: Option<PathBuf>,
    flash: Option<(String, Instant)>,
}

impl Notices {
    pub fn error(&mut self, error: impl ToString) {
        let text = error.to_string();
        if !self.errors.contains(&text) {
            self.errors.push(text);
        }
    }

    pub fn about_folder(&mut self, text: Option<String>) {
        self.errors.retain(|error| Some(error) != self.about_folder.as_ref());
        self.errors.extend(text.clone());
        self.about_folder = text;
    }

    pub fn about_codes(&mut self, texts: Vec<String>) {
        self.errors.retain(|error| !self.about_codes.contains(error));
        self.errors.extend(texts.clone());
        self.about_codes = texts;
    }

    /// A few words in the status bar that go away by themselves.
    pub fn flash(&mut self, text: String) {
        self.flash = Some((text, Instant::now() + FLASH_TIME));
    }

    pub fn current_flash(&self, ctx: &Context) -> Option<&str> {
        let (text, until) = self.flash.as_ref()?;
        ctx.request_repaint_after(until.checked_duration_since(Instant::now())?);
        Some(text)
    }
}
