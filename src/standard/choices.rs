//! The short lists that a field offers by name.

use serde::Deserialize;

use crate::i18n;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Choices {
    pub name: &'static str,
    #[serde(default)]
    pub base: &'static str,
    /// Whether a value from outside the list is refused rather than warned of.
    #[serde(default)]
    pub closed: bool,
    /// Codes that are still named but no longer offered.
    #[serde(default)]
    pub retired: Vec<&'static str>,
    /// Words that stand for no value.
    #[serde(default)]
    pub unset: Vec<&'static str>,
    pub codes: Vec<&'static str>,
}

impl Choices {
    pub fn offered(&self) -> impl Iterator<Item = &'static str> {
        self.codes.iter().copied().filter(|code| !self.retired.contains(code))
    }

    /// What is stored for a code.
    pub fn value(&self, code: &str) -> String {
        format!("{}{code}", self.base)
    }

    pub fn label(&self, code: &str) -> String {
        i18n::message(&format!("{}-{code}", self.name), None)
    }

    /// The code of a stored value. Writers differ on `https:`, and some leave out the base.
    pub fn code_of(&self, value: &str) -> Option<&'static str> {
        let value = value.trim().replacen("https://", "http://", 1);
        let code = value.strip_prefix(self.base).unwrap_or(&value);
        self.codes.iter().copied().find(|known| known.eq_ignore_ascii_case(code))
    }

    /// The code that a typed value, code or name stands for.
    pub fn resolve(&self, typed: &str) -> Option<&'static str> {
        let name = typed.trim().to_lowercase();
        // A script or a spreadsheet in English must work whatever the language of the window.
        let is_named = |code| {
            [i18n::Language::English, i18n::Language::current()]
                .iter()
                .any(|one| i18n::speaking(*one, || self.label(code)).to_lowercase() == name)
        };
        self.code_of(typed).or_else(|| self.codes.iter().copied().find(|code| is_named(code)))
    }
}
