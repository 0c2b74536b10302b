//! Decides which keys are commands, and keeps fast typing in order.

use std::collections::VecDeque;

use eframe::egui::{Context, Event, ImeEvent, Key, KeyboardShortcut, Plugin, Popup, RawInput};

use super::command::{Command, Scope};
use super::keymap::{Keymap, shortcut_of};

/// egui hands all of a frame's keys to the field that has the focus at that moment. A captioner can type,
/// turn the page and type on within one frame, so a key that may move the focus gets a frame to itself.
#[derive(Default)]
pub struct KeyQueue {
    waiting: VecDeque<Event>,
    /// While a picture is being read, typing waits for its form.
    pub is_loading: bool,
    /// While an input method has a word half made, every key is its own.
    is_composing: bool,
    /// A field takes a frame to receive the focus and claim its keys.
    settling: bool,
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
        let is_editing = ctx.text_edit_focused();
        let (settling, mut has_typed) = (std::mem::take(&mut self.settling), false);
        while let Some(event) = self.waiting.front() {
            let is_command = moves_focus(event);
            if is_typing(event)
                && (settling || (is_command && has_typed) || (self.is_loading && !self.may_pass_a_load(event)))
            {
                break;
            }
            if let Event::Ime(event) = event {
                self.is_composing = matches!(event, ImeEvent::Preedit { text, .. } if !text.is_empty());
            }
            // Some systems pass on the Enter or the arrow that the input method has just used.
            let is_its_own = self.is_composing && is_editing && matches!(event, Event::Key { pressed: true, .. });
            self.is_composing &= !matches!(event, Event::PointerButton { .. } | Event::WindowFocused(false));
            if is_its_own {
                self.waiting.pop_front();
                continue;
            }
            has_typed |= is_typing(event);
            input.events.extend(self.waiting.pop_front());
            if is_command {
                self.settling = true;
                break;
            }
        }
        if self.is_loading {
            // The mouse stays usable however long the disk takes.
            let (keys, others): (Vec<_>, Vec<_>) =
                self.waiting.drain(..).partition(|event| is_typing(event) || matches!(event, Event::Key { .. }));
            input.events.extend(others);
            self.waiting = keys.into();
        }
        if self.settling || (!self.waiting.is_empty() && (settling || !self.is_loading)) {
            ctx.request_repaint();
        }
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
        (queue.waiting, queue.settling) = (text.chain(queue.waiting.drain(..)).collect(), true);
    });
    ctx.request_repaint();
    true
}

impl KeyQueue {
    /// Turning pages need not wait for a picture that nobody will look at.
    fn may_pass_a_load(&self, event: &Event) -> bool {
        matches!(event, Event::Key { key: Key::PageUp | Key::PageDown, .. })
    }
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
            let Event::Key { key, pressed: true, modifiers, .. } = event else { return true };
            let pressed = shortcut_of(*key, *modifiers).filter(|keys| applies(*keys));
            let found = keymap
                .bindings
                .iter()
                .find(|(keys, command)| Some(*keys) == pressed && command.scope().overlaps(scope));
            commands.extend(found.map(|(_, command)| *command));
            found.is_none()
        });
    });
    commands
}
