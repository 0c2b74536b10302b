//! One folder for each feature, with its state, its view and its actions. No feature knows `app`.

pub mod banners;
pub mod bars;
pub mod batch;
pub mod delivery;
pub mod drafting;
pub mod editing;
pub mod file_choice;
pub mod folders;
pub mod form;
pub mod help;
pub mod inspector;
pub mod palette;
pub mod preferences;
pub mod quitting;
pub mod regions;
pub mod saving;
pub mod sheet;
pub mod viewer;
pub mod vocab;

use super::model::Model;
use super::model::action::PreferencesPage;
use super::model::command::Command;
use super::model::dialog::Dialog;

/// A command that does nothing but open a dialog.
pub struct DialogCommand {
    pub can_open: fn(&Model) -> bool,
    pub open: fn(&Model) -> Box<dyn Dialog>,
}

impl DialogCommand {
    fn always(open: fn(&Model) -> Box<dyn Dialog>) -> Self {
        Self { can_open: |_| true, open }
    }

    fn with_pictures(open: fn(&Model) -> Box<dyn Dialog>) -> Self {
        Self { can_open: |model| model.library.count() > 0, open }
    }

    pub fn of(command: Command) -> Option<Self> {
        use preferences::Preferences;
        Some(match command {
            Command::About => Self::always(|_| Box::new(help::About)),
            Command::Export => Self::with_pictures(|model| Box::new(delivery::export::ExportDialog::new(model))),
            Command::History => Self::always(|model| Box::new(batch::HistoryDialog::new(model))),
            Command::Manual => Self::always(|_| Box::new(help::Manual::default())),
            Command::Palette => Self::always(|_| Box::new(palette::Palette::default())),
            Command::Preferences => Self::always(|model| Box::new(Preferences::new(model, PreferencesPage::General))),
            Command::Replace => Self::with_pictures(|model| Box::new(batch::BatchDialog::replace(model))),
            Command::Shortcuts => Self::always(|model| Box::new(Preferences::new(model, PreferencesPage::Shortcuts))),
            Command::Templates => Self::always(|_| Box::new(editing::TemplateList::default())),
            Command::Vocabularies => Self::always(|_| Box::new(vocab::manager::Manager::default())),
            _ => return None,
        })
    }
}
