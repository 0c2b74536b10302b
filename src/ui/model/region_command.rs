//! The commands of the Region menu.

use crate::i18n::tr;
use crate::region::Crop;
use crate::ui::widgets::icons::Icon;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    Select,
    #[default]
    Rectangle,
    Circle,
    Polygon,
    Line,
    Point,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RegionCommand {
    Use(Tool),
    /// A region of the current tool's shape in the middle of the view, for work without a mouse.
    Add,
    AddCrop(Crop),
    Next,
    Previous,
    Rename,
    Duplicate,
    Delete,
    NamesToCaption,
    NamesToPersonShown,
    Import,
    ToggleOverlay,
}

impl Tool {
    pub const ALL: [Self; 6] = [Self::Select, Self::Rectangle, Self::Circle, Self::Polygon, Self::Line, Self::Point];

    pub fn icon(self) -> Icon {
        match self {
            Self::Select => Icon::Pointer,
            Self::Rectangle => Icon::Rectangle,
            Self::Circle => Icon::Circle,
            Self::Polygon => Icon::Polygon,
            Self::Line => Icon::Line,
            Self::Point => Icon::Point,
        }
    }
}

impl RegionCommand {
    pub fn groups() -> Vec<Vec<Self>> {
        vec![
            Tool::ALL.map(Self::Use).to_vec(),
            [Self::Add].into_iter().chain(Crop::ALL.map(Self::AddCrop)).collect(),
            vec![Self::Next, Self::Previous, Self::Rename, Self::Duplicate, Self::Delete],
            vec![Self::NamesToCaption, Self::NamesToPersonShown, Self::Import, Self::ToggleOverlay],
        ]
    }

    pub fn label(self) -> String {
        match self {
            Self::Use(Tool::Select) => tr!("tool-select"),
            Self::Use(Tool::Rectangle) => tr!("tool-rectangle"),
            Self::Use(Tool::Circle) => tr!("tool-circle"),
            Self::Use(Tool::Polygon) => tr!("tool-polygon"),
            Self::Use(Tool::Line) => tr!("tool-line"),
            Self::Use(Tool::Point) => tr!("tool-point"),
            Self::Add => tr!("command-add-region"),
            Self::AddCrop(crop) => tr!("command-add-crop", ratio = crop.name()),
            Self::Next => tr!("command-next-region"),
            Self::Previous => tr!("command-previous-region"),
            Self::Rename => tr!("command-rename-region"),
            Self::Duplicate => tr!("command-duplicate-region"),
            Self::Delete => tr!("command-delete-region"),
            Self::NamesToCaption => tr!("command-names-to-caption"),
            Self::NamesToPersonShown => tr!("command-names-to-person-shown"),
            Self::Import => tr!("command-import-regions"),
            Self::ToggleOverlay => tr!("command-toggle-regions"),
        }
    }

    pub fn row(self) -> (String, String) {
        let (id, keys) = match self {
            Self::Use(Tool::Select) => ("select", "V"),
            Self::Use(Tool::Rectangle) => ("rectangle", "R"),
            Self::Use(Tool::Circle) => ("circle", "C"),
            Self::Use(Tool::Polygon) => ("polygon", "P"),
            Self::Use(Tool::Line) => ("line", "L"),
            Self::Use(Tool::Point) => ("point", "O"),
            Self::Add => ("add", "N"),
            Self::AddCrop(crop) => return (format!("region-crop-{}", crop.name()), String::new()),
            Self::Next => ("next", "Period"),
            Self::Previous => ("previous", "Comma"),
            Self::Rename => ("rename", "Enter"),
            Self::Duplicate => ("duplicate", "Ctrl+D"),
            Self::Delete => ("delete", "Delete Backspace"),
            Self::NamesToCaption => ("names-to-caption", "Ctrl+Shift+L"),
            Self::NamesToPersonShown => ("names-to-person-shown", "Ctrl+Shift+P"),
            Self::Import => ("import", ""),
            Self::ToggleOverlay => ("overlay", "H"),
        };
        (format!("region-{id}"), keys.to_owned())
    }
}
