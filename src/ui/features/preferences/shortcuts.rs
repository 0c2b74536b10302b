//! The page of Preferences with every command's keys, where they can be changed.

use eframe::egui::{Align, Button, Event, Id, Key, KeyboardShortcut, Label, Layout, RichText, ScrollArea, Ui, vec2};

use crate::i18n::tr;
use crate::ui::model::command::Command;
use crate::ui::model::keymap::{Chosen, Keymap, key_text, shortcut_of};
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::palette;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

#[derive(Default)]
pub struct Shortcuts {
    has_begun: bool,
    search: String,
    /// The command that the next key is for.
    recording: Option<Command>,
    note: Option<String>,
}

/// These move between controls or press them.
fn is_free(keys: KeyboardShortcut) -> bool {
    !matches!(keys.logical_key, Key::Tab | Key::Space)
}

impl Shortcuts {
    fn record(&mut self, ui: &Ui, chosen: &mut Chosen) {
        let Some(command) = self.recording else { return };
        let is_typing = |event: &mut Event| {
            matches!(event, Event::Key { .. } | Event::Text(_) | Event::Copy | Event::Cut | Event::Paste(_))
        };
        let events: Vec<Event> = ui.input_mut(|input| input.events.extract_if(.., is_typing).collect());
        let pressed = events.into_iter().find_map(|event| match event {
            // Ctrl and Shift arrive as keys of their own first.
            Event::Key { key, .. }
                if ["Shift", "Control", "Alt", "Super"].iter().any(|held| key.name().starts_with(held)) =>
            {
                None
            }
            Event::Key { key, pressed: true, modifiers, .. } => {
                Some(shortcut_of(key, modifiers).filter(|keys| is_free(*keys)))
            }
            Event::Copy | Event::Cut | Event::Paste(_) => Some(None),
            _ => None,
        });
        match pressed {
            None => {}
            Some(None) => self.note = Some(tr!("shortcuts-not-free")),
            Some(Some(keys)) if keys.logical_key == Key::Escape => (self.recording, self.note) = (None, None),
            Some(Some(keys)) => {
                let keymap = Keymap::in_use(ui.ctx());
                let text = key_text(ui.ctx(), &keys);
                self.note = keymap
                    .rival(keys, command)
                    .map(|other| tr!("shortcuts-taken-from", keys = text, command = other.label()));
                *chosen = keymap.with(command, Some(keys));
                self.recording = None;
                ui.ctx().request_repaint();
            }
        }
    }

    pub fn show(&mut self, ui: &mut Ui, context: &ViewContext, chosen: &mut Chosen) {
        self.record(ui, chosen);
        ui.add_space(4.0);
        ui.weak(tr!("shortcuts-note"));
        let search = widgets::text_input(
            ui,
            Id::unique("find a shortcut"),
            &mut self.search,
            &tr!("shortcuts-search"),
            Some(Icon::Search),
        );
        if !std::mem::replace(&mut self.has_begun, true) {
            search.request_focus();
        }
        let search = self.search.trim().to_lowercase();
        let height = (ui.available_height() - 36.0).max(60.0);
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink(false).show(ui, |ui| {
            ui.spacing_mut().item_spacing = vec2(2.0, 2.0);
            for command in Command::all() {
                let keys: Vec<String> =
                    command.shortcuts(ui.ctx()).iter().map(|keys| key_text(ui.ctx(), keys)).collect();
                let label = context.label_of(command);
                let keys = keys.join(", ");
                if [&label, &keys].iter().any(|text| text.to_lowercase().contains(&search)) {
                    let row = vec2(ui.available_width() - 12.0, 24.0);
                    ui.allocate_ui_with_layout(row, Layout::left_to_right(Align::Center), |ui| {
                        self.row(ui, command, &label, &keys, chosen)
                    });
                }
            }
        });
        ui.horizontal(|ui| {
            if ui.add_enabled(!chosen.is_empty(), Button::new(tr!("shortcuts-reset"))).clicked() {
                chosen.clear();
                self.note = None;
            }
            for note in self.note.iter() {
                widgets::note(ui, Icon::Warning, palette(ui).warning, note);
            }
        });
    }

    fn row(&mut self, ui: &mut Ui, command: Command, label: &str, keys: &str, chosen: &mut Chosen) {
        const KEYS_WIDTH: f32 = 190.0;
        let size = vec2(ui.available_width() - KEYS_WIDTH - 28.0, 24.0);
        ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
            ui.set_min_size(size);
            ui.add(Label::new(label).truncate());
        });
        let is_recording = self.recording == Some(command);
        let words = match keys {
            _ if is_recording => RichText::new(tr!("shortcuts-press")),
            "" => RichText::new(tr!("shortcuts-none")).weak(),
            _ => RichText::new(keys),
        };
        let button = ui.add(Button::new(words).selected(is_recording).truncate().min_size(vec2(KEYS_WIDTH, 0.0)));
        if button.gained_focus() {
            button.scroll_to_me(None);
        }
        if button.accessible_name(tr!("shortcuts-change", command = label)).clicked() {
            self.recording = Some(command).filter(|_| !is_recording);
            self.note = None;
        }
        if !keys.is_empty()
            && widgets::icon_button(ui, Icon::Close, &tr!("shortcuts-remove", command = label)).clicked()
        {
            *chosen = Keymap::in_use(ui.ctx()).with(command, None);
        }
    }
}
