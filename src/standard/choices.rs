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
    /// Wrong codes that files hold, each with the code that is meant.
    #[serde(default)]
    pub corrections: Vec<(&'static str, &'static str)>,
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

    /// Writers differ on `https:`, and some leave out the base.
    fn spells(&self, value: &str, code: &str) -> bool {
        let value = value.trim();
        let secure_base = || value.strip_prefix("https://")?.strip_prefix(self.base.strip_prefix("http://")?);
        value.strip_prefix(self.base).or_else(secure_base).unwrap_or(value).eq_ignore_ascii_case(code)
    }

    fn listed_code(&self, value: &str) -> Option<&'static str> {
        self.codes.iter().copied().find(|code| self.spells(value, code))
    }

    /// The wrong code that a stored value holds, with the code that is meant.
    pub fn correction(&self, value: &str) -> Option<(&'static str, &'static str)> {
        self.corrections.iter().copied().find(|(wrong, _)| self.spells(value, wrong))
    }

    /// The code that a stored value means.
    pub fn code_of(&self, value: &str) -> Option<&'static str> {
        self.listed_code(value).or_else(|| self.correction(value).map(|(_, right)| right))
    }

    /// The code that a typed value, code or name stands for. A wrong code stands for none, so it is warned of.
    pub fn resolve(&self, typed: &str) -> Option<&'static str> {
        let name = typed.trim().to_lowercase();
        // A script or a spreadsheet in English must work whatever the language of the window.
        let is_named = |code| {
            [i18n::Language::English, i18n::Language::current()]
                .iter()
                .any(|one| i18n::speaking(*one, || self.label(code)).to_lowercase() == name)
        };
        self.listed_code(typed).or_else(|| self.codes.iter().copied().find(|code| is_named(code)))
    }
}
