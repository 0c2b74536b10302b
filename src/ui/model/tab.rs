//! The tabs of the panel beside the picture.

use crate::i18n::tr;
use crate::settings::Settings;
use crate::standard::{self, Prop, Schema};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tab {
    Caption,
    Core,
    Extension,
    Regions,
    File,
    Wire,
}

impl Tab {
    pub const ALL: [Self; 6] = [Self::Caption, Self::Core, Self::Extension, Self::Regions, Self::File, Self::Wire];

    pub fn label(self) -> String {
        match self {
            Self::Caption => tr!("tab-caption"),
            Self::Core => Schema::Core.label(),
            Self::Extension => Schema::Extension.label(),
            Self::Regions => tr!("tab-regions"),
            Self::File => tr!("tab-file"),
            Self::Wire => Schema::Wire.label(),
        }
    }

    pub fn properties(self, settings: &Settings) -> Vec<Prop> {
        let of = |schema| standard::properties().iter().filter(|property| property.schema == Some(schema)).collect();
        match self {
            Self::Caption => settings.caption_properties(),
            Self::Core => of(Schema::Core),
            Self::Extension => of(Schema::Extension),
            Self::Wire => of(Schema::Wire),
            Self::Regions | Self::File => Vec::new(),
        }
    }
}
