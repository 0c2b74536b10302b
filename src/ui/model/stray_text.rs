//! Tells prose that has missed its field from the single keys that mark pictures, and keeps the prose.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use eframe::egui::{Context, Event, Key};

/// Keys belong to one run while they follow each other within this many seconds.
const RUN_PAUSE: f64 = 0.8;
/// Someone who is known to be writing may stop to think for this many seconds.
const PROSE_PAUSE: f64 = 4.0;
/// Nobody culls with this many different letters in a row and no move to another picture, but words are spelled so.
const LETTERS_OF_A_WORD: usize = 5;

#[derive(Default)]
pub struct StrayText {
    run: String,
    last_key_at: f64,
    has_unbound_key: bool,
    is_prose: bool,
    /// The prose so far, with the picture that was current while it was typed. The latest is the last.
    pub offers: Vec<(PathBuf, String)>,
}

#[derive(Default)]
pub struct RunEvents {
    /// The commands of this frame are the first of a run.
    pub has_begun: bool,
    /// What the earlier keys of the run have done must be taken back.
    pub has_become_prose: bool,
}

fn is_modifier(key: Key) -> bool {
    ["Shift", "Control", "Alt", "Super"].iter().any(|name| key.name().starts_with(name))
}

impl StrayText {
    /// Looks at the keys of a frame in which no field has the keyboard, and takes out those that are prose.
    pub fn take_from(&mut self, ctx: &Context, picture: &Path, is_command: impl Fn(&Event) -> bool) -> RunEvents {
        let now = ctx.input(|input| input.time);
        if now - self.last_key_at > if self.is_prose { PROSE_PAUSE } else { RUN_PAUSE } {
            self.end_run();
        }
        let mut events = ctx.input_mut(|input| std::mem::take(&mut input.events));
        let mut found = RunEvents::default();
        let mut run_indices = Vec::new();
        let mut prose_indices = Vec::new();
        for (at, event) in events.iter().enumerate() {
            match event {
                Event::Text(text) => {
                    let key = at.checked_sub(1).filter(|key| matches!(events[*key], Event::Key { pressed: true, .. }));
                    found.has_begun |= self.run.is_empty();
                    let was_prose = self.is_prose;
                    self.push(text, key.is_some_and(|key| is_command(&events[key])), picture);
                    found.has_become_prose |= self.is_prose && !was_prose;
                    self.last_key_at = now;
                    run_indices.extend(key.into_iter().chain([at]));
                }
                // The text that a key types comes right after the key.
                Event::Key { pressed: true, .. } if matches!(events.get(at + 1), Some(Event::Text(_))) => {}
                Event::Key { key: Key::Backspace, pressed: true, .. } if self.is_prose => {
                    if let Some((_, text)) = self.offers.last_mut() {
                        text.pop();
                    }
                    run_indices.push(at);
                }
                Event::Key { key, pressed: true, .. } if is_modifier(*key) => {}
                Event::Key { pressed: true, .. } | Event::PointerButton { .. } => {
                    self.end_run();
                    run_indices.clear();
                }
                _ => {}
            }
            if self.is_prose {
                prose_indices.append(&mut run_indices);
            }
        }
        for at in prose_indices.into_iter().rev() {
            events.remove(at);
        }
        ctx.input_mut(|input| input.events = events);
        found
    }

    fn push(&mut self, text: &str, is_command: bool, picture: &Path) {
        if self.is_prose {
            if let Some((_, offered)) = self.offers.last_mut() {
                offered.push_str(text);
            }
            return;
        }
        self.run.push_str(text);
        self.has_unbound_key |= !is_command;
        let letters: HashSet<char> = self.run.chars().filter(|key| key.is_alphabetic()).collect();
        let has_words = self.run.trim_start().chars().count() > 1;
        if (self.has_unbound_key && has_words) || letters.len() >= LETTERS_OF_A_WORD {
            self.is_prose = true;
            self.add(picture, &self.run.clone());
        }
    }

    /// Adds to what is offered for a picture.
    pub fn add(&mut self, picture: &Path, text: &str) {
        let mut offered = self.take_text_of(picture).unwrap_or_default();
        if !offered.is_empty() && !offered.ends_with(' ') && !text.starts_with(' ') {
            offered.push(' ');
        }
        self.offers.push((picture.to_owned(), offered + text));
    }

    fn take_text_of(&mut self, picture: &Path) -> Option<String> {
        self.offers.extract_if(.., |(of, _)| of == picture).next().map(|(_, text)| text)
    }

    pub fn rename(&mut self, from: &Path, to: &Path) {
        for (picture, _) in self.offers.iter_mut().filter(|(picture, _)| picture == from) {
            to.clone_into(picture);
        }
    }

    pub fn end_run(&mut self) {
        self.run.clear();
        self.has_unbound_key = false;
        self.is_prose = false;
    }

    pub fn take_offer(&mut self, picture: &Path) -> Option<String> {
        self.end_run();
        self.take_text_of(picture)
    }
}
