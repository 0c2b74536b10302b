//! Which keys run which command: the usual ones, and those that the user has chosen instead.

use std::collections::BTreeMap;
use std::sync::Arc;

use eframe::egui::{Context, Id, Key, KeyboardShortcut, Modifiers};

use super::command::Command;
use crate::i18n::tr;

/// From a command's id to its keys, as the settings keep them.
pub type Chosen = BTreeMap<String, Vec<String>>;

pub struct Keymap {
    chosen: Chosen,
    pub bindings: Vec<(KeyboardShortcut, Command)>,
}

/// `Ctrl+Shift+Z`, where Ctrl stands for Cmd on macOS.
fn parse(text: &str) -> Option<KeyboardShortcut> {
    let (command, rest) = text.strip_prefix("Ctrl+").map_or((false, text), |rest| (true, rest));
    let (shift, name) = rest.strip_prefix("Shift+").map_or((false, rest), |name| (true, name));
    Some(KeyboardShortcut::new(Modifiers { command, shift, ..Modifiers::NONE }, Key::from_name(name)?))
}

fn spell(keys: KeyboardShortcut) -> String {
    let held = [(keys.modifiers.command, "Ctrl+"), (keys.modifiers.shift, "Shift+"), (true, keys.logical_key.name())];
    held.into_iter().filter(|(is_held, _)| *is_held).map(|(_, name)| name).collect()
}

/// As the user's keyboard has them. macOS has symbols for these.
pub fn key_text(ctx: &Context, keys: &KeyboardShortcut) -> String {
    const NAMED: [&str; 13] = [
        "Ctrl",
        "Shift",
        "Enter",
        "PageUp",
        "PageDown",
        "Home",
        "End",
        "Delete",
        "Backspace",
        "Left",
        "Right",
        "Up",
        "Down",
    ];
    let part = |name: &str| match Key::from_name(name).map(Key::symbol_or_name) {
        _ if NAMED.contains(&name) => tr!("key-names", key = name),
        symbol => symbol.unwrap_or(name).to_owned(),
    };
    match cfg!(target_os = "macos") {
        true => ctx.format_shortcut(keys),
        false => spell(*keys).split('+').map(part).collect::<Vec<_>>().join("+"),
    }
}

/// What a key press counts as. Shift may be needed to reach a digit or a sign, so there it does not count.
/// Nothing with Alt is a shortcut: it types letters on macOS, and with Ctrl it is AltGr.
pub fn shortcut_of(key: Key, held: Modifiers) -> Option<KeyboardShortcut> {
    let symbol = key.symbol_or_name();
    let is_sign = (symbol.len() == 1 && !symbol.starts_with(char::is_alphabetic)) || key == Key::Minus;
    let modifiers = Modifiers { command: held.command, shift: held.shift && !is_sign, ..Modifiers::NONE };
    (!held.alt && (held.command || !held.ctrl)).then_some(KeyboardShortcut::new(modifiers, key))
}

impl Keymap {
    /// A key that the user has given to one command is no longer another's.
    fn new(chosen: &Chosen) -> Self {
        let mut bindings = Vec::new();
        let mut usual = Vec::new();
        for (command, (id, keys)) in Command::all().map(|command| (command, command.row())) {
            match chosen.get(&id) {
                Some(own) => bindings.extend(own.iter().filter_map(|keys| Some((parse(keys)?, command)))),
                None => usual.extend(keys.split_whitespace().filter_map(|keys| Some((parse(keys)?, command)))),
            }
        }
        let mut keymap = Self { chosen: chosen.clone(), bindings };
        usual.retain(|(keys, command)| keymap.rival(*keys, *command).is_none());
        keymap.bindings.extend(usual);
        keymap
    }

    pub fn sync(ctx: &Context, chosen: &Chosen) {
        if Self::in_use(ctx).chosen != *chosen {
            ctx.data_mut(|data| data.insert_temp(Id::NULL, Arc::new(Self::new(chosen))));
        }
    }

    pub fn in_use(ctx: &Context) -> Arc<Self> {
        ctx.data_mut(|data| {
            Arc::clone(data.get_temp_mut_or_insert_with(Id::NULL, || Arc::new(Self::new(&Chosen::new()))))
        })
    }

    pub fn keys_of(&self, command: Command) -> impl Iterator<Item = KeyboardShortcut> {
        self.bindings.iter().filter(move |(_, bound)| *bound == command).map(|(keys, _)| *keys)
    }

    /// The other command that these keys run where `command` could be run too.
    pub fn rival(&self, keys: KeyboardShortcut, command: Command) -> Option<Command> {
        let others = self.bindings.iter().filter(|(bound, other)| *bound == keys && *other != command);
        others.map(|(_, other)| *other).find(|other| other.scope().overlaps(command.scope()))
    }

    /// The user's choices once `command` has just these keys, or none.
    pub fn with(&self, command: Command, keys: Option<KeyboardShortcut>) -> Chosen {
        let mut chosen = self.chosen.clone();
        let rival = keys.and_then(|keys| self.rival(keys, command));
        if let Some(own) = rival.and_then(|rival| chosen.get_mut(&rival.row().0)) {
            own.retain(|held| parse(held) != keys);
        }
        chosen.insert(command.row().0, keys.map(spell).into_iter().collect());
        chosen
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn every_usual_key_parses_and_no_two_commands_share_one_or_a_name() {
        let keymap = Keymap::new(&Chosen::new());
        let mut names = HashSet::new();
        for command in Command::all() {
            let (id, keys) = command.row();
            assert_eq!(keymap.keys_of(command).map(spell).collect::<Vec<_>>().join(" "), keys, "{command:?}");
            assert!(keymap.keys_of(command).all(|keys| keymap.rival(keys, command).is_none()), "{command:?}");
            assert!(names.insert(id) && names.insert(command.label()), "{command:?}");
        }
    }

    #[test]
    fn a_key_that_is_given_to_one_command_leaves_the_other() {
        let chosen = Keymap::new(&Chosen::new()).with(Command::About, parse("F2"));
        let keymap = Keymap::new(&Keymap::new(&chosen).with(Command::Quit, parse("F2")));
        let keys = [Command::EditCaption, Command::About, Command::Quit]
            .map(|one| keymap.keys_of(one).map(spell).collect::<String>());
        assert_eq!(keys, ["", "", "F2"]);
    }
}
