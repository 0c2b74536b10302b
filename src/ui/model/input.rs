//! Decides which keys are commands, and keeps fast typing in order.

use std::collections::VecDeque;

use eframe::egui::{Context, Event, ImeEvent, Key, KeyboardShortcut, Plugin, Popup, RawInput};

use super::command::{Command, Scope};
use super::keymap::{Keymap, shortcut_of};

/// egui hands all of a frame's keys to the field that has the focus at that moment. A captioner can type,
/// turn the page and type on within one frame, so a key or a click that may move the focus gets a frame to itself.
#[derive(Default)]
pub struct KeyQueue {
    waiting: VecDeque<Event>,
    /// While a picture is being read, typing waits for its form.
    pub is_loading: bool,
    /// While an input method has a word half made, every key is its own.
    is_composing: bool,
    /// A field takes a frame to receive the focus and claim its keys.
    is_focus_moving: bool,
    /// Since when a click has been waiting behind keys that wait for a picture.
    click_waits_since: Option<f64>,
    /// Text that such a click has overtaken. It must not land on the picture that was clicked.
    pub overtaken_text: String,
}

/// A click waits this many seconds for the keys before it, so that the mouse stays usable however long a disk takes.
const CLICK_PATIENCE: f64 = 2.0;

fn is_click(event: &Event) -> bool {
    matches!(event, Event::PointerButton { .. })
}

fn moves_focus(event: &Event) -> bool {
    matches!(event, Event::Key { key, pressed: true, modifiers, .. }
        if modifiers.command || works_while_typing(*key) || matches!(key, Key::Tab | Key::Enter | Key::Escape))
}

fn works_while_typing(key: Key) -> bool {
    matches!(key, Key::PageUp | Key::PageDown) || (Key::F1..=Key::F35).contains(&key)
}

/// With Ctrl, these select, move and delete in a text field.
fn edits_text(keys: KeyboardShortcut) -> bool {
    let moves = [
        Key::ArrowLeft,
        Key::ArrowRight,
        Key::ArrowUp,
        Key::ArrowDown,
        Key::Home,
        Key::End,
        Key::Backspace,
        Key::Delete,
    ];
    moves.contains(&keys.logical_key) || (keys.logical_key == Key::A && !keys.modifiers.shift)
}

fn is_typing(event: &Event) -> bool {
    matches!(event, Event::Text(_) | Event::Paste(_) | Event::Ime(_) | Event::Key { pressed: true, .. })
}

impl Plugin for KeyQueue {
    fn debug_name(&self) -> &'static str {
        "key queue"
    }

    fn input_hook(&mut self, ctx: &Context, input: &mut RawInput) {
        for event in input.events.drain(..) {
            // A held key repeats faster than frames may come; its repeats must not pile up.
            let is_repeat = matches!(event, Event::Key { pressed: true, .. }) && self.waiting.back() == Some(&event);
            if !(is_repeat && moves_focus(&event)) {
                self.waiting.push_back(event);
            }
        }
        let was_focus_moving = std::mem::take(&mut self.is_focus_moving);
        self.release(input, ctx.text_edit_focused(), was_focus_moving);
        if self.is_loading {
            self.let_pointer_pass(ctx, input);
        } else {
            self.click_waits_since = None;
        }
        if self.is_focus_moving || (!self.waiting.is_empty() && (was_focus_moving || !self.is_loading)) {
            ctx.request_repaint();
        }
    }
}

impl KeyQueue {
    /// Passes on as many of the waiting events as one frame can take in the right order.
    fn release(&mut self, input: &mut RawInput, is_editing: bool, was_focus_moving: bool) {
        let mut has_typed = false;
        while let Some(event) = self.waiting.front() {
            let is_command = moves_focus(event);
            // Turning pages need not wait for a picture that nobody will look at.
            let turns_page = matches!(event, Event::Key { key: Key::PageUp | Key::PageDown, .. });
            let must_wait = is_typing(event) && (was_focus_moving || (self.is_loading && !turns_page));
            if must_wait || (has_typed && (is_command || is_click(event))) {
                break;
            }
            if let Event::Ime(event) = event {
                self.is_composing = matches!(event, ImeEvent::Preedit { text, .. } if !text.is_empty());
            }
            // Some systems pass on the Enter or the arrow that the input method has just used.
            if self.is_composing && is_editing && matches!(event, Event::Key { pressed: true, .. }) {
                self.waiting.pop_front();
                continue;
            }
            if is_click(event) || *event == Event::WindowFocused(false) {
                self.is_composing = false;
            }
            has_typed |= is_typing(event);
            self.is_focus_moving = is_command || is_click(event);
            input.events.extend(self.waiting.pop_front());
            if self.is_focus_moving {
                break;
            }
        }
    }

    fn let_pointer_pass(&mut self, ctx: &Context, input: &mut RawInput) {
        let is_key = |event: &Event| is_typing(event) || matches!(event, Event::Key { .. });
        let mut clicks_wait = false;
        if self.waiting.iter().any(is_click) {
            let now = input.time.unwrap_or_else(|| ctx.input(|input| input.time));
            clicks_wait = now - *self.click_waits_since.get_or_insert(now) < CLICK_PATIENCE;
            ctx.request_repaint();
            if !clicks_wait {
                self.click_waits_since = None;
                for event in self.waiting.iter() {
                    if let Event::Text(text) | Event::Paste(text) | Event::Ime(ImeEvent::Commit(text)) = event {
                        self.overtaken_text.push_str(text);
                    }
                }
                self.waiting.retain(|event| !is_typing(event));
            }
        }
        let stays = |event: &Event| is_key(event) || (clicks_wait && is_click(event));
        let (staying, passing): (Vec<_>, Vec<_>) = self.waiting.drain(..).partition(stays);
        input.events.extend(passing);
        self.waiting = staying.into();
    }
}

/// Whether text was typed while no control had the keyboard. If so, it comes again once a field has been opened for it.
pub fn hold_back_typing(ctx: &Context) -> bool {
    let has_text = ctx.input(|input| input.events.iter().any(|event| matches!(event, Event::Text(_))));
    if !has_text || Popup::is_any_open(ctx) || ctx.memory(|memory| memory.focused().is_some()) {
        return false;
    }
    let typed: Vec<Event> = ctx.input_mut(|input| input.events.extract_if(.., |event| is_typing(event)).collect());
    ctx.with_plugin(|queue: &mut KeyQueue| {
        let text = typed.into_iter().skip_while(|event| !matches!(event, Event::Text(_)));
        queue.waiting = text.chain(queue.waiting.drain(..)).collect();
        queue.is_focus_moving = true;
    });
    ctx.request_repaint();
    true
}

pub fn is_composing(ctx: &Context) -> bool {
    ctx.with_plugin(|queue: &mut KeyQueue| queue.is_composing) == Some(true)
}

/// Takes the keys that are commands out of this frame's input.
pub fn take_commands(ctx: &Context, scope: Scope) -> Vec<Command> {
    let has_keys =
        ctx.input(|input| input.events.iter().any(|event| matches!(event, Event::Key { pressed: true, .. })));
    let is_typing = ctx.text_edit_focused();
    if !has_keys {
        return Vec::new();
    }
    let is_in_a_control = Popup::is_any_open(ctx) || ctx.memory(|memory| memory.focused().is_some());
    let applies = |keys: KeyboardShortcut| {
        !is_in_a_control
            || (keys.modifiers.command && !(is_typing && edits_text(keys)))
            || works_while_typing(keys.logical_key)
    };
    let keymap = Keymap::in_use(ctx);
    let mut commands = Vec::new();
    ctx.input_mut(|input| {
        input.events.retain(|event| {
            let command = binding(&keymap, event, scope).filter(|(keys, _)| applies(*keys));
            commands.extend(command.map(|(_, command)| command));
            command.is_none()
        });
    });
    commands
}

/// Returns the keys that were pressed and their command, if they have one here.
pub fn binding(keymap: &Keymap, event: &Event, scope: Scope) -> Option<(KeyboardShortcut, Command)> {
    let Event::Key { key, pressed: true, modifiers, .. } = event else { return None };
    let pressed = shortcut_of(*key, *modifiers)?;
    keymap.bindings.iter().copied().find(|(keys, command)| *keys == pressed && command.scope().includes(scope))
}
