//! Everything the user can ask for by name. One list feeds the menus, the keys and the palette.

use eframe::egui::{Context, Key, KeyboardShortcut, Modifiers};

use super::regions::RegionCommand;
use super::views::inspector::Tab;
use crate::i18n::tr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    OpenFolder,
    OpenSamples,
    Reload,
    CloseFolder,
    SaveAll,
    SaveAndNext,
    Preferences,
    Quit,
    Undo,
    Redo,
    DiscardDraft,
    EditCaption,
    FindField,
    ChooseLanguage,
    Palette,
    ShowTab(Tab),
    ToggleFolders,
    ToggleActualSize,
    ZoomIn,
    ZoomOut,
    Next,
    Previous,
    First,
    Last,
    /// Stars, or -1 for rejected.
    Rate(i8),
    Region(RegionCommand),
    Pick,
    Vocabularies,
    ConvertSubjectCodes,
    Shortcuts,
    About,
}

pub struct Menu {
    pub title: String,
    /// A line is drawn between groups.
    pub groups: Vec<Vec<Command>>,
}

pub fn menus() -> Vec<Menu> {
    use Command::*;
    let menu =
        |title, groups: &[&[Command]]| Menu { title, groups: groups.iter().map(|group| group.to_vec()).collect() };
    vec![
        menu(
            tr!("menu-file"),
            &[&[OpenFolder, OpenSamples, Reload, CloseFolder], &[SaveAll, SaveAndNext], &[Preferences], &[Quit]],
        ),
        menu(
            tr!("menu-edit"),
            &[&[Undo, Redo, DiscardDraft], &[EditCaption, FindField, Pick, ChooseLanguage], &[Palette]],
        ),
        menu(tr!("menu-view"), &[&Tab::ALL.map(ShowTab), &[ToggleActualSize, ZoomIn, ZoomOut], &[ToggleFolders]]),
        menu(tr!("menu-picture"), &[&[Next, Previous, First, Last], &[0, 1, 2, 3, 4, 5, -1].map(Rate)]),
        Menu {
            title: tr!("menu-region"),
            groups: RegionCommand::groups().into_iter().map(|group| group.into_iter().map(Region).collect()).collect(),
        },
        menu(tr!("menu-tools"), &[&[Vocabularies, ConvertSubjectCodes]]),
        menu(tr!("menu-help"), &[&[Shortcuts, About]]),
    ]
}

const DIGITS: [Key; 6] = [Key::Num0, Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5];

impl Command {
    pub fn all() -> impl Iterator<Item = Self> {
        menus().into_iter().flat_map(|menu| menu.groups).flatten()
    }

    pub fn label(self) -> String {
        match self {
            Self::OpenFolder => tr!("command-open-folder"),
            Self::OpenSamples => tr!("command-open-samples"),
            Self::Reload => tr!("command-reload"),
            Self::CloseFolder => tr!("command-close-folder"),
            Self::SaveAll => tr!("command-save-all"),
            Self::SaveAndNext => tr!("command-save-and-next"),
            Self::Preferences => tr!("command-preferences"),
            Self::Quit => tr!("command-quit"),
            Self::Undo => tr!("command-undo"),
            Self::Redo => tr!("command-redo"),
            Self::DiscardDraft => tr!("command-discard-draft"),
            Self::EditCaption => tr!("command-edit-caption"),
            Self::FindField => tr!("command-find-field"),
            Self::ChooseLanguage => tr!("command-choose-language"),
            Self::Palette => tr!("command-palette"),
            Self::ShowTab(tab) => tr!("command-show-tab", tab = tab.label()),
            Self::ToggleFolders => tr!("command-toggle-folders"),
            Self::ToggleActualSize => tr!("command-actual-size"),
            Self::ZoomIn => tr!("command-zoom-in"),
            Self::ZoomOut => tr!("command-zoom-out"),
            Self::Next => tr!("command-next"),
            Self::Previous => tr!("command-previous"),
            Self::First => tr!("command-first"),
            Self::Last => tr!("command-last"),
            Self::Rate(..0) => tr!("stars-reject"),
            Self::Rate(stars) => tr!("command-rate", stars = stars),
            Self::Region(command) => command.label(),
            Self::Pick => tr!("command-pick"),
            Self::Vocabularies => tr!("command-vocabularies"),
            Self::ConvertSubjectCodes => tr!("command-convert-subject-codes"),
            Self::Shortcuts => tr!("command-shortcuts"),
            Self::About => tr!("command-about"),
        }
    }

    /// The first is the one that menus show.
    pub fn shortcuts(self) -> Vec<KeyboardShortcut> {
        let plain = |key| KeyboardShortcut::new(Modifiers::NONE, key);
        let command = |key| KeyboardShortcut::new(Modifiers::COMMAND, key);
        match self {
            Self::OpenFolder => vec![command(Key::O)],
            Self::Reload => vec![plain(Key::F5)],
            Self::SaveAll => vec![command(Key::S)],
            Self::SaveAndNext => vec![command(Key::Enter)],
            Self::Preferences => vec![command(Key::Comma)],
            Self::Quit => vec![command(Key::Q)],
            Self::Undo => vec![command(Key::Z)],
            Self::Redo => vec![KeyboardShortcut::new(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z), command(Key::Y)],
            Self::EditCaption => vec![plain(Key::F2)],
            Self::FindField => vec![command(Key::F)],
            Self::ChooseLanguage => vec![command(Key::L)],
            Self::Palette => vec![command(Key::K)],
            Self::ShowTab(tab) => vec![command(DIGITS[tab as usize + 1])],
            Self::ToggleFolders => vec![command(Key::B)],
            Self::ToggleActualSize => vec![plain(Key::Z)],
            Self::ZoomIn => vec![plain(Key::Plus), plain(Key::Equals)],
            Self::ZoomOut => vec![plain(Key::Minus)],
            Self::Next => vec![plain(Key::PageDown), plain(Key::ArrowRight), plain(Key::ArrowDown)],
            Self::Previous => vec![plain(Key::PageUp), plain(Key::ArrowLeft), plain(Key::ArrowUp)],
            Self::First => vec![plain(Key::Home)],
            Self::Last => vec![plain(Key::End)],
            Self::Rate(..0) => vec![plain(Key::X)],
            Self::Rate(stars) => vec![plain(DIGITS[stars as usize])],
            Self::Region(command) => command.shortcuts(),
            Self::Pick => vec![plain(Key::F4), command(Key::P)],
            Self::Vocabularies | Self::ConvertSubjectCodes => vec![],
            Self::Shortcuts => vec![plain(Key::F1)],
            Self::OpenSamples | Self::CloseFolder | Self::DiscardDraft | Self::About => vec![],
        }
    }

    pub fn shortcut_text(self, ctx: &Context) -> String {
        self.shortcuts().first().map(|shortcut| ctx.format_shortcut(shortcut)).unwrap_or_default()
    }

    /// The label with its key, for a button's tooltip.
    pub fn hint(self, ctx: &Context) -> String {
        match self.shortcut_text(ctx) {
            keys if keys.is_empty() => self.label(),
            keys => format!("{} ({keys})", self.label()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_commands_share_a_key_or_a_label() {
        let (mut keys, mut labels) = (std::collections::HashSet::new(), std::collections::HashSet::new());
        for command in Command::all() {
            assert!(command.shortcuts().into_iter().all(|shortcut| keys.insert(shortcut)), "{command:?}");
            assert!(labels.insert(command.label()), "{command:?}");
        }
    }
}
