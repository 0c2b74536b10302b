//! Colour labels. A file holds a name, which each program matches against its own.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::i18n;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Label {
    Red,
    Yellow,
    Green,
    Blue,
    Purple,
}

/// Photo Mechanic's classes from 1 on, each with the label nearest to its usual colour.
const CLASSES: [(&str, Option<Label>); 8] = [
    ("Winner", Some(Label::Purple)),
    ("Winner alt", Some(Label::Red)),
    ("Superior", Some(Label::Yellow)),
    ("Superior alt", Some(Label::Yellow)),
    ("Typical", Some(Label::Green)),
    ("Typical alt", Some(Label::Blue)),
    ("Extras", Some(Label::Blue)),
    ("Trash", None),
];

/// In the order of [`Label::ALL`]: Lightroom's names in its languages, then Bridge's.
const NAMES: [[&str; 5]; 16] = [
    ["Red", "Yellow", "Green", "Blue", "Purple"],
    ["Rot", "Gelb", "Grün", "Blau", "Lila"],
    ["Rouge", "Jaune", "Vert", "Bleu", "Violet"],
    ["Rojo", "Amarillo", "Verde", "Azul", "Púrpura"],
    ["Rosso", "Giallo", "Verde", "Blu", "Viola"],
    ["Vermelho", "Amarelo", "Verde", "Azul", "Roxo"],
    ["Rood", "Geel", "Groen", "Blauw", "Paars"],
    ["Röd", "Gul", "Grön", "Blå", "Lila"],
    ["Красный", "Желтый", "Зеленый", "Синий", "Фиолетовый"],
    ["レッド", "イエロー", "グリーン", "ブルー", "パープル"],
    ["红色", "黄色", "绿色", "蓝色", "紫色"],
    ["紅色", "黃色", "綠色", "藍色", "紫色"],
    ["빨강", "노랑", "초록", "파랑", "자주"],
    ["Select", "Second", "Approved", "Review", "To Do"],
    ["Auswählen", "Zweite Wahl", "Genehmigt", "Überprüfen", "Aufgabe"],
    ["Sélectionner", "Second", "Approuvé", "Révision", "À faire"],
];

impl Label {
    pub const ALL: [Self; 5] = [Self::Red, Self::Yellow, Self::Green, Self::Blue, Self::Purple];

    /// The text for `xmp:Label`.
    pub fn stored(self) -> &'static str {
        NAMES[0][self as usize]
    }

    pub fn label(self) -> String {
        i18n::message(&format!("label-{}", self.stored()), None)
    }

    pub fn of(text: &str) -> Option<Self> {
        static BY_NAME: LazyLock<HashMap<String, Option<Label>>> = LazyLock::new(|| {
            let names = NAMES.iter().flat_map(|names| names.iter().copied().zip(Label::ALL.map(Some)));
            names.chain(CLASSES).map(|(name, label)| (name.to_lowercase(), label)).collect()
        });
        *BY_NAME.get(&text.trim().to_lowercase())?
    }

    /// Photo Mechanic's class for a label's text; 0 is none.
    pub fn class_of(text: &str) -> usize {
        let named = CLASSES.iter().position(|(name, _)| name.eq_ignore_ascii_case(text.trim()));
        let by_colour = || {
            Self::of(text).map(|label| match label {
                Self::Purple => 1,
                Self::Red => 2,
                Self::Yellow => 4,
                Self::Green => 5,
                Self::Blue => 6,
            })
        };
        named.map(|index| index + 1).or_else(by_colour).unwrap_or(0)
    }

    /// The text that Photo Mechanic writes for the number of a class.
    pub fn class_name(number: &str) -> Option<&'static str> {
        Some(CLASSES.get(number.trim().parse::<usize>().ok()?.checked_sub(1)?)?.0)
    }
}
