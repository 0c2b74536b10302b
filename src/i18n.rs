//! Every word that a user sees, from the Fluent files in `i18n/`.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

const ENGLISH: [&str; 11] = [
    include_str!("../i18n/en/properties.ftl"),
    include_str!("../i18n/en/choices.ftl"),
    include_str!("../i18n/en/messages.ftl"),
    include_str!("../i18n/en/commands.ftl"),
    include_str!("../i18n/en/window.ftl"),
    include_str!("../i18n/en/vocabularies.ftl"),
    include_str!("../i18n/en/desk.ftl"),
    include_str!("../i18n/en/sheet.ftl"),
    include_str!("../i18n/en/delivery.ftl"),
    include_str!("../i18n/en/news.ftl"),
    include_str!("../i18n/en/system.ftl"),
];

static BUNDLE: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let mut bundle = FluentBundle::new_concurrent(vec!["en".parse().expect("a valid language tag")]);
    // Terminals and egui draw the isolation marks as boxes.
    bundle.set_use_isolating(false);
    for source in ENGLISH {
        let resource = FluentResource::try_new(source.to_owned()).expect("the built-in messages parse");
        bundle.add_resource(resource).expect("the built-in messages have unique ids");
    }
    bundle
});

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
    match BUNDLE.get_message(id).and_then(|message| message.value()) {
        Some(pattern) => BUNDLE.format_pattern(pattern, arguments, &mut Vec::new()).into_owned(),
        None => id.to_owned(),
    }
}

pub fn attribute(id: &str, name: &str) -> Option<String> {
    let attribute = BUNDLE.get_message(id)?.get_attribute(name)?;
    Some(BUNDLE.format_pattern(attribute.value(), None, &mut Vec::new()).into_owned())
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::path::Path;

    use super::ENGLISH;

    fn ids_used_in(folder: &Path, used: &mut BTreeSet<String>) {
        for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                ids_used_in(&path, used);
            } else if !path.ends_with("i18n.rs") {
                let source = std::fs::read_to_string(path).unwrap();
                let calls = source.match_indices("tr!(").filter(|(at, _)| !source[..*at].ends_with('s'));
                used.extend(calls.map(|(at, _)| source[at..].split('"').nth(1).unwrap().to_owned()));
            }
        }
    }

    #[test]
    fn the_code_and_the_messages_name_the_same_ids() {
        let mut used = BTreeSet::new();
        ids_used_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut used);
        // The first two files belong to the tables, whose own tests cover them.
        let lines = ENGLISH[2..].iter().flat_map(|source| source.lines());
        let defined: BTreeSet<String> = lines
            .filter(|line| line.starts_with(char::is_alphabetic))
            .map(|line| line.split(" =").next().unwrap().to_owned())
            .collect();
        assert_eq!(used.difference(&defined).collect::<Vec<_>>(), [""; 0], "missing");
        assert_eq!(defined.difference(&used).collect::<Vec<_>>(), [""; 0], "unused");
    }
}
