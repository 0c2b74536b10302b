//! Every word that a user sees, from the Fluent files in `i18n/`.

#[cfg(test)]
mod tests;

use std::cell::Cell;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    English,
    German,
    Spanish,
    French,
    Japanese,
}

/// Each language's tag, its name for itself, and its files. The first two files belong to the tables.
macro_rules! languages {
    ($($tag:literal $name:literal),+) => {
        [$(($tag, $name, languages!(@files $tag: "properties", "choices", "messages", "commands", "window", "vocabularies",
            "desk", "sheet", "delivery", "news", "system", "saving", "mirrors", "presets", "jobs", "drafts"))),+]
    };
    (@files $tag:literal: $($file:literal),+) => { [$(include_str!(concat!("../../i18n/", $tag, "/", $file, ".ftl"))),+] };
}

static LANGUAGES: [(&str, &str, [&str; 16]); 5] =
    languages!("en" "English", "de" "Deutsch", "es" "Español", "fr" "Français", "ja" "日本語");
static CHOSEN: AtomicUsize = AtomicUsize::new(Language::English as usize);

thread_local! {
    static SPEAKING: Cell<Option<Language>> = const { Cell::new(None) };
}

impl Language {
    pub const ALL: [Self; 5] = [Self::English, Self::German, Self::Spanish, Self::French, Self::Japanese];

    pub fn tag(self) -> &'static str {
        LANGUAGES[self as usize].0
    }

    pub fn name(self) -> &'static str {
        LANGUAGES[self as usize].1
    }

    /// For a tag or a locale such as `de-AT` or `de_AT.UTF-8`.
    pub fn of(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_', '.', '@']).next()?;
        Self::ALL.into_iter().find(|language| language.tag().eq_ignore_ascii_case(primary))
    }

    /// The first of the system's languages that Cutline speaks.
    pub fn of_system() -> Self {
        static SYSTEM: OnceLock<Language> = OnceLock::new();
        // `LC_ALL=C` asks for untranslated messages, whatever the other variables say.
        let known = |tag: String| Self::of(&tag).or(["C", "POSIX"].contains(&&*tag).then_some(Self::English));
        *SYSTEM
            .get_or_init(|| sys_locale::get_locales().find_map(known).filter(|_| !cfg!(test)).unwrap_or(Self::English))
    }

    pub fn current() -> Self {
        SPEAKING.get().unwrap_or_else(|| Self::ALL[CHOSEN.load(Ordering::Relaxed)])
    }

    /// For the whole program. Tests run side by side, so in them it holds for one thread.
    pub fn choose(self) {
        if cfg!(test) { SPEAKING.set(Some(self)) } else { CHOSEN.store(self as usize, Ordering::Relaxed) }
    }

    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; 5] = [const { OnceLock::new() }; 5];
        BUNDLES[self as usize].get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(vec![self.tag().parse().expect("a valid language tag")]);
            // Terminals and egui draw the isolation marks as boxes.
            bundle.set_use_isolating(false);
            for source in LANGUAGES[self as usize].2 {
                let resource = FluentResource::try_new(source.to_owned()).expect("the built-in messages parse");
                bundle.add_resource(resource).expect("the built-in messages have unique ids");
            }
            bundle
        })
    }
}

/// Does something in one language, whatever the user has chosen.
pub fn speaking<T>(language: Language, work: impl FnOnce() -> T) -> T {
    let before = SPEAKING.replace(Some(language));
    let result = work();
    SPEAKING.set(before);
    result
}

/// The message with this id, with named arguments: `tr!("saved", count = 3)`.
macro_rules! tr {
    ($id:literal) => { $crate::i18n::message($id, None) };
    ($id:literal, $($name:ident = $value:expr),+ $(,)?) => {{
        let mut arguments = fluent_bundle::FluentArgs::new();
        $(arguments.set(stringify!($name), $value);)+
        $crate::i18n::message($id, Some(&arguments))
    }};
}
pub(crate) use tr;

/// A missing message shows as its id, which the tests look for.
pub fn message(id: &str, arguments: Option<&FluentArgs>) -> String {
    let bundle = Language::current().bundle();
    match bundle.get_message(id).and_then(|message| message.value()) {
        Some(pattern) => bundle.format_pattern(pattern, arguments, &mut Vec::new()).into_owned(),
        None => id.to_owned(),
    }
}

pub fn attribute(id: &str, name: &str) -> Option<String> {
    let bundle = Language::current().bundle();
    let attribute = bundle.get_message(id)?.get_attribute(name)?;
    Some(bundle.format_pattern(attribute.value(), None, &mut Vec::new()).into_owned())
}

/// For English text in a shipped file that users copy and change: its translation, if `{series}-1` or a later
/// message of that series says the same in English.
pub fn translation(series: &str, english: &str) -> Option<String> {
    let mut ids =
        (1..).map(|number| format!("{series}-{number}")).take_while(|id| Language::English.bundle().has_message(id));
    ids.find(|id| speaking(Language::English, || message(id, None)) == english).map(|id| message(&id, None))
}

/// The system's locale, such as `de-AT`. It is empty if the system names none.
pub fn system_locale() -> &'static str {
    static LOCALE: OnceLock<String> = OnceLock::new();
    LOCALE.get_or_init(|| sys_locale::get_locale().unwrap_or_default())
}
