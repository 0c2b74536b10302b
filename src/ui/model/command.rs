//! Everything the user can ask for by name. One list feeds the menus, the keys and the palette.

use eframe::egui::{Context, KeyboardShortcut};

use super::editing_command::{EditingCommand, Mark, TEMPLATE_KEYS};
use super::keymap::{Keymap, key_text};
use super::region_command::RegionCommand;
use super::tab::Tab;
use crate::i18n::tr;
use crate::settings::View;
use crate::standard::Label;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    OpenFolder,
    OpenSamples,
    Reload,
    CloseFolder,
    SaveAll,
    SaveAndNext,
    Import,
    Export,
    Replace,
    History,
    Templates,
    Check,
    NextProblem,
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
    ShowView(View),
    /// The picture of a thumbnail, or the cell of a table.
    Activate,
    Filter,
    ClearFilter,
    ToggleFolders,
    ToggleSubfolders,
    ToggleActualSize,
    ZoomIn,
    ZoomOut,
    Next,
    Previous,
    First,
    Last,
    Move(Direction),
    Extend(Direction),
    SelectAll,
    SelectOne,
    Mark(Mark),
    Editing(EditingCommand),
    Region(RegionCommand),
    Pick,
    Vocabularies,
    ConvertSubjectCodes,
    Manual,
    Shortcuts,
    About,
}

pub struct Menu {
    pub title: String,
    /// A line is drawn between groups.
    pub groups: Vec<Vec<Command>>,
}

/// Two commands may share a key if one is for the sheet and the other for the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Anywhere,
    Sheet,
    Picture,
    /// The picture, while the Regions tab is open.
    Regions,
}

pub fn marks() -> [Vec<Command>; 2] {
    let labels = Label::ALL.map(Mark::Label).into_iter().chain([Mark::Tag]);
    [[0, 1, 2, 3, 4, 5, -1].map(Mark::Stars).map(Command::Mark).into(), labels.map(Command::Mark).collect()]
}

pub fn menus() -> Vec<Menu> {
    use Command::*;
    use EditingCommand as E;
    let menu =
        |title, groups: &[&[Command]]| Menu { title, groups: groups.iter().map(|group| group.to_vec()).collect() };
    let [stars, labels] = marks();
    vec![
        menu(
            tr!("menu-file"),
            &[
                &[OpenFolder, OpenSamples, Reload, CloseFolder],
                &[SaveAll, SaveAndNext],
                &[Import, Export],
                &[Preferences],
                &[Quit],
            ],
        ),
        menu(
            tr!("menu-edit"),
            &[
                &[Undo, Redo, DiscardDraft, History],
                &[E::Copy, E::Paste, E::PasteChosen, E::FillDown].map(Editing),
                &[SelectAll, SelectOne],
                &[Replace, Palette],
            ],
        ),
        menu(
            tr!("menu-view"),
            &[
                &[View::Sheet, View::Table, View::Picture].map(ShowView),
                &[Filter, ClearFilter],
                &Tab::ALL.map(ShowTab),
                &[ToggleActualSize, ZoomIn, ZoomOut],
                &[ToggleFolders, ToggleSubfolders],
            ],
        ),
        menu(tr!("menu-picture"), &[&[Next, Previous, First, Last], &stars, &labels]),
        menu(
            tr!("menu-field"),
            &[
                &[EditCaption, FindField],
                &[
                    Editing(E::SameAsPrevious),
                    Editing(E::RecentValues),
                    Pick,
                    Editing(E::TakeOffer),
                    Editing(E::ExpandVariables),
                ],
                &[Editing(E::Spelling), ChooseLanguage, Editing(E::NextMode)],
            ],
        ),
        Menu {
            title: tr!("menu-region"),
            groups: RegionCommand::groups().into_iter().map(|group| group.into_iter().map(Region).collect()).collect(),
        },
        menu(
            tr!("menu-tools"),
            &[
                &[Templates, Editing(E::NewTemplate), Editing(E::TemplateFromPicture)],
                &[Editing(E::Codes)],
                &[Check, NextProblem],
                &[Vocabularies, ConvertSubjectCodes],
            ],
        ),
        menu(tr!("menu-help"), &[&[Manual, Shortcuts, About]]),
    ]
}

impl Scope {
    pub fn overlaps(self, other: Self) -> bool {
        self.includes(other) || other.includes(self)
    }

    /// Whether a command of this scope works where the user is.
    pub fn includes(self, place: Self) -> bool {
        self == place || self == Self::Anywhere || (self, place) == (Self::Picture, Self::Regions)
    }
}

impl Command {
    /// The commands of the menus come first, and then those that have only keys.
    pub fn all() -> impl Iterator<Item = Self> {
        static ALL: std::sync::LazyLock<Vec<Command>> = std::sync::LazyLock::new(|| {
            let in_menus = menus().into_iter().flat_map(|menu| menu.groups).flatten();
            let templates = TEMPLATE_KEYS.map(|number| Command::Editing(EditingCommand::Template(number)));
            let moves =
                Direction::ALL[..4].iter().copied().map(Command::Move).chain(Direction::ALL.map(Command::Extend));
            in_menus.chain(templates).chain([Command::Activate]).chain(moves).collect()
        });
        ALL.iter().copied()
    }

    pub fn scope(self) -> Scope {
        match self {
            Self::Activate | Self::Editing(EditingCommand::FillDown) => Scope::Sheet,
            Self::Region(RegionCommand::NamesToCaption | RegionCommand::NamesToPersonShown | RegionCommand::Import) => {
                Scope::Anywhere
            }
            Self::Region(_) => Scope::Regions,
            Self::ToggleActualSize => Scope::Picture,
            _ => Scope::Anywhere,
        }
    }

    pub fn label(self) -> String {
        match self {
            Self::OpenFolder => tr!("command-open-folder"),
            Self::OpenSamples => tr!("command-open-samples"),
            Self::Reload => tr!("command-reload"),
            Self::Replace => tr!("command-replace"),
            Self::History => tr!("command-history"),
            Self::Templates => tr!("command-templates"),
            Self::CloseFolder => tr!("command-close-folder"),
            Self::SaveAll => tr!("command-save-all"),
            Self::SaveAndNext => tr!("command-save-and-next"),
            Self::Import => tr!("command-import"),
            Self::Export => tr!("command-export"),
            Self::Check => tr!("command-check"),
            Self::NextProblem => tr!("command-next-problem"),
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
            Self::ShowView(View::Sheet) => tr!("view-sheet"),
            Self::ShowView(View::Table) => tr!("view-table"),
            Self::ShowView(View::Picture) => tr!("view-picture"),
            Self::Activate => tr!("command-activate"),
            Self::Filter => tr!("command-filter"),
            Self::ClearFilter => tr!("command-clear-filter"),
            Self::ToggleSubfolders => tr!("command-toggle-subfolders"),
            Self::Move(direction) => tr!("command-move", direction = direction.id()),
            Self::Extend(direction) => tr!("command-extend", direction = direction.id()),
            Self::SelectAll => tr!("command-select-all"),
            Self::SelectOne => tr!("command-select-one"),
            Self::Mark(mark) => mark.label(),
            Self::Editing(command) => command.label(),
            Self::Region(command) => command.label(),
            Self::Pick => tr!("command-pick"),
            Self::Vocabularies => tr!("command-vocabularies"),
            Self::ConvertSubjectCodes => tr!("command-convert-subject-codes"),
            Self::Shortcuts => tr!("command-shortcuts"),
            Self::Manual => tr!("command-manual"),
            Self::About => tr!("command-about"),
        }
    }

    /// The name under which the settings keep its keys, which must never change, and its usual keys.
    pub fn row(self) -> (String, String) {
        let (id, keys) = match self {
            Self::OpenFolder => ("open-folder", "Ctrl+O"),
            Self::OpenSamples => ("open-samples", ""),
            Self::Reload => ("reload", "F5"),
            // macOS keeps Cmd+H for hiding the window.
            Self::Replace => ("replace", if cfg!(target_os = "macos") { "Ctrl+Shift+R" } else { "Ctrl+H" }),
            Self::History => ("history", "Ctrl+Shift+H"),
            Self::Templates => ("templates", "Ctrl+T"),
            Self::CloseFolder => ("close-folder", ""),
            Self::SaveAll => ("save-all", "Ctrl+S"),
            Self::SaveAndNext => ("save-and-next", "Ctrl+Enter"),
            Self::Import => ("import", "Ctrl+Shift+I"),
            Self::Export => ("export", "Ctrl+Shift+E"),
            Self::Check => ("check", "Ctrl+Shift+K"),
            Self::NextProblem => ("next-problem", "Ctrl+J"),
            Self::Preferences => ("preferences", "Ctrl+Comma"),
            Self::Quit => ("quit", "Ctrl+Q"),
            Self::Undo => ("undo", "Ctrl+Z"),
            Self::Redo => ("redo", "Ctrl+Shift+Z Ctrl+Y"),
            Self::DiscardDraft => ("discard-draft", ""),
            Self::EditCaption => ("edit-caption", "F2"),
            Self::FindField => ("find-field", "Ctrl+F"),
            Self::ChooseLanguage => ("choose-language", "Ctrl+L"),
            Self::Palette => ("palette", "Ctrl+K"),
            Self::ShowTab(tab) => return (format!("tab-{}", tab as u8 + 1), format!("Ctrl+{}", tab as u8 + 1)),
            Self::ShowView(View::Sheet) => ("view-sheet", "Ctrl+G G"),
            Self::ShowView(View::Table) => ("view-table", "Ctrl+Shift+G"),
            Self::ShowView(View::Picture) => ("view-picture", "Ctrl+E E"),
            Self::Activate => ("activate", "Enter"),
            Self::Filter => ("filter", "Ctrl+Shift+F"),
            Self::ClearFilter => ("clear-filter", "Ctrl+0"),
            Self::ToggleFolders => ("toggle-folders", "Ctrl+B"),
            Self::ToggleSubfolders => ("toggle-subfolders", ""),
            Self::ToggleActualSize => ("actual-size", "Z"),
            Self::ZoomIn => ("zoom-in", "Plus Equals"),
            Self::ZoomOut => ("zoom-out", "Minus"),
            Self::Next => ("next", "PageDown"),
            Self::Previous => ("previous", "PageUp"),
            Self::First => ("first", "Home"),
            Self::Last => ("last", "End"),
            Self::Move(way) => return (format!("move-{}", way.id()), way.id().to_owned()),
            Self::Extend(way) => return (format!("extend-{}", way.id()), format!("Shift+{}", way.id())),
            Self::SelectAll => ("select-all", "Ctrl+A"),
            Self::SelectOne => ("select-one", "Ctrl+Shift+A"),
            Self::Mark(mark) => return mark.row(),
            Self::Editing(command) => return command.row(),
            Self::Region(command) => return command.row(),
            Self::Pick => ("pick", "F4 Ctrl+P"),
            Self::Vocabularies => ("vocabularies", ""),
            Self::ConvertSubjectCodes => ("convert-subject-codes", ""),
            Self::Shortcuts => ("shortcuts", "F1"),
            Self::Manual => ("manual", "Ctrl+F1"),
            Self::About => ("about", ""),
        };
        (id.to_owned(), keys.to_owned())
    }

    /// The first is the one that menus show.
    pub fn shortcuts(self, ctx: &Context) -> Vec<KeyboardShortcut> {
        Keymap::in_use(ctx).keys_of(self).collect()
    }

    pub fn shortcut_text(self, ctx: &Context) -> String {
        self.shortcuts(ctx).first().map(|shortcut| key_text(ctx, shortcut)).unwrap_or_default()
    }

    /// The label with its key, for a button's tooltip.
    pub fn hint(self, ctx: &Context) -> String {
        match self.shortcut_text(ctx) {
            keys if keys.is_empty() => self.label(),
            keys => format!("{} ({keys})", self.label()),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
}

impl Direction {
    pub const ALL: [Self; 6] = [Self::Left, Self::Right, Self::Up, Self::Down, Self::Home, Self::End];

    /// The id is also the name of its key.
    pub fn id(self) -> &'static str {
        ["Left", "Right", "Up", "Down", "Home", "End"][self as usize]
    }
}
