//! Preferences, and what the window remembers between runs.

pub mod recents;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::i18n::{Language, system_locale};
use crate::photo::{SaveOptions, SidecarName};
use crate::region::foreign;
use crate::standard::{self, Prop};
use crate::store::{AppDirs, Persistent, StoredPath};
pub use crate::vocab::picking::Picking;

const RECENT_FOLDERS: usize = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Settings {
    /// A tag. Empty for the system's.
    pub language: String,
    pub theme: ThemeChoice,
    /// On top of the system's own scale.
    pub scale: f32,
    pub save_on_moving_on: bool,
    pub reopen_last_folder: bool,
    pub regions_shown: bool,
    pub write_mwg_faces: bool,
    pub keep_modified_time: bool,
    pub pair_raws: bool,
    pub sidecar_name: SidecarName,
    pub picking: Picking,
    pub caption_fields: Vec<String>,
    /// The latest first.
    pub recent_folders: Vec<StoredPath>,
    pub last_picture: Option<StoredPath>,
    pub layout: Layout,
    pub sheet: SheetSettings,
    pub captioning: Captioning,
    pub delivery: Delivery,
    /// The keys of the commands whose keys the user has changed.
    pub shortcuts: BTreeMap<String, Vec<String>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum View {
    Sheet,
    Table,
    Picture,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct SheetSettings {
    pub view: View,
    pub thumbnail_width: f32,
    pub with_subfolders: bool,
    /// The table's properties, each with its width.
    pub columns: Vec<(String, f32)>,
}

impl Default for SheetSettings {
    fn default() -> Self {
        let columns = [
            ("description", 380.0),
            ("headline", 200.0),
            ("keywords", 260.0),
            ("title", 200.0),
            ("creatorNames", 150.0),
            ("cityName", 130.0),
        ];
        let columns = columns.map(|(name, width)| (name.to_owned(), width)).into();
        Self { view: View::Picture, thumbnail_width: 190.0, with_subfolders: false, columns }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Captioning {
    /// A folder that a desk shares, in place of the user's own.
    pub templates_folder: Option<StoredPath>,
    /// From the number of a template key to its template's name.
    pub template_keys: BTreeMap<u8, String>,
    pub code_files: Vec<StoredPath>,
    /// The code files whose names also go to Person shown.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub rosters: Vec<StoredPath>,
    pub delimiter: char,
    /// The next value of the sequence variable.
    pub sequence: String,
    /// The fields that were last chosen for pasting.
    pub pasted_fields: Vec<String>,
    pub checks_spelling: bool,
    /// Of text that names no language. Empty for the system's.
    pub spelling_language: String,
}

impl Default for Captioning {
    fn default() -> Self {
        Self {
            templates_folder: None,
            template_keys: BTreeMap::new(),
            code_files: Vec::new(),
            rosters: Vec::new(),
            delimiter: '=',
            sequence: "0001".to_owned(),
            pasted_fields: Vec::new(),
            checks_spelling: true,
            spelling_language: String::new(),
        }
    }
}

/// The active profile, and the export as it was last set up.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Delivery {
    /// A name or a path. Empty for none.
    pub profile: String,
    /// As the command line names it.
    pub format: String,
    /// Empty for one inside the open folder.
    pub folder: String,
    pub table_name: String,
    pub fields: Vec<String>,
    pub separator: char,
    pub resizes: bool,
    pub long_edge: u32,
    pub quality: u8,
    pub rename: String,
    pub omitted: Vec<String>,
    pub charset: String,
    pub with_pictures: bool,
}

impl Default for Delivery {
    fn default() -> Self {
        Self {
            profile: String::new(),
            format: "pictures".to_owned(),
            folder: String::new(),
            table_name: String::new(),
            fields: Vec::new(),
            separator: ',',
            resizes: false,
            long_edge: 3000,
            quality: 90,
            rename: String::new(),
            omitted: Vec::new(),
            charset: "UTF-8".to_owned(),
            with_pictures: false,
        }
    }
}

impl Captioning {
    pub fn templates_folder(&self, home: &AppDirs) -> PathBuf {
        self.templates_folder.as_ref().map_or_else(|| home.templates(), |folder| folder.0.clone())
    }

    pub fn spelling_language(&self) -> &str {
        let is_named = |tag: &&str| !["", "C", "POSIX"].contains(tag);
        [&*self.spelling_language, system_locale()].into_iter().find(is_named).unwrap_or("en")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum ThemeChoice {
    Dark,
    Light,
    System,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Layout {
    pub window: [f32; 2],
    pub maximized: bool,
    pub form_width: f32,
    pub folders_width: f32,
    pub folders_shown: bool,
    pub filmstrip_height: f32,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            language: String::new(),
            theme: ThemeChoice::Dark,
            scale: 1.0,
            save_on_moving_on: false,
            reopen_last_folder: true,
            regions_shown: true,
            write_mwg_faces: false,
            keep_modified_time: false,
            pair_raws: true,
            sidecar_name: SidecarName::default(),
            picking: Picking::default(),
            caption_fields: standard::panels().caption.iter().map(|name| (*name).to_owned()).collect(),
            recent_folders: Vec::new(),
            last_picture: None,
            layout: Layout::default(),
            sheet: SheetSettings::default(),
            captioning: Captioning::default(),
            delivery: Delivery::default(),
            shortcuts: BTreeMap::new(),
        }
    }
}

impl Default for Layout {
    fn default() -> Self {
        Self {
            window: [1280.0, 720.0],
            maximized: false,
            form_width: 460.0,
            folders_width: 190.0,
            folders_shown: false,
            filmstrip_height: 112.0,
        }
    }
}

impl Persistent for Settings {
    const VERSION: u32 = 1;

    fn file(home: &AppDirs) -> PathBuf {
        home.settings.join("settings.json")
    }
}

impl Settings {
    pub fn language(&self) -> Language {
        Language::of(&self.language).unwrap_or_else(Language::of_system)
    }

    pub fn caption_properties(&self) -> Vec<Prop> {
        self.caption_fields.iter().filter_map(|name| standard::find(name)).collect()
    }

    /// How the preferences want a picture saved.
    pub fn save_options(&self) -> SaveOptions {
        SaveOptions {
            mirror_faces: self.write_mwg_faces.then_some(foreign::named_faces),
            sidecar_name: self.sidecar_name,
            keep_modified_time: self.keep_modified_time,
            ..SaveOptions::default()
        }
    }

    pub fn columns(&self) -> Vec<(Prop, f32)> {
        self.sheet.columns.iter().filter_map(|(name, width)| Some((standard::find(name)?, *width))).collect()
    }

    pub fn remember_folder(&mut self, folder: &Path) {
        put_first(&mut self.recent_folders, StoredPath(folder.to_owned()), RECENT_FOLDERS);
    }
}

fn put_first<T: PartialEq>(recent: &mut Vec<T>, item: T, most: usize) {
    recent.retain(|earlier| *earlier != item);
    recent.insert(0, item);
    recent.truncate(most);
}
