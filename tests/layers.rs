//! The source keeps to the layers that `docs/architecture.md` describes. Tests may use any layer.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use regex::Regex;

/// A folder of `src` uses only those before it.
const LAYERS: &[&str] = &[
    "i18n",
    "standard",
    "metadata",
    "codec",
    "container",
    "files",
    "store",
    "system",
    "background",
    "photo",
    "region",
    "vocab",
    "preview",
    "library",
    "editing",
    "exchange",
    "settings",
    "drafts",
    "jobs",
    "demo",
    "ui",
    "cli",
    "fuzzing",
];
/// These do not use each other.
const PEERS: &[&str] = &["region", "vocab", "preview"];
/// A part of `src/ui` uses only those before it.
const WINDOW_LAYERS: &[&str] = &["theme", "widgets", "model", "features", "app"];

type ModulePath = Vec<String>;

struct Module {
    path: ModulePath,
    /// This has no comments, no strings and no tests.
    code: String,
}

fn is_test(name: &str) -> bool {
    name == "tests" || name == "testing" || name.ends_with("_tests")
}

fn bare_code(source: &str) -> String {
    static NOISE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r##"(?s)//[^\n]*|\br#".*?"#|\br"[^"]*"|'(?:\\.|[^\\])'|"(?:\\.|[^"\\])*""##).unwrap()
    });
    static TESTS: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"(?s)#\[cfg\(test\)\]\s*(?:pub )?mod \w+ \{.*?\n\}").unwrap());
    TESTS.replace_all(&NOISE.replace_all(source, ""), "").into_owned()
}

fn read_modules(folder: &Path, parent: &[String], modules: &mut Vec<Module>) {
    for entry in folder.read_dir().unwrap() {
        let file = entry.unwrap().path();
        let name = file.file_stem().unwrap().to_str().unwrap();
        if is_test(name) {
            continue;
        }
        let mut path = parent.to_vec();
        if !["mod", "lib", "main"].contains(&name) {
            path.push(name.to_owned());
        }
        if file.is_dir() {
            read_modules(&file, &path, modules);
        } else if file.extension().is_some_and(|extension| extension == "rs") {
            modules.push(Module { path, code: bare_code(&fs::read_to_string(&file).unwrap()) });
        }
    }
}

static MODULES: LazyLock<Vec<Module>> = LazyLock::new(|| {
    let mut modules = Vec::new();
    read_modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut modules);
    modules
});

/// Reads a path that may end in a group such as `{a, b::c}`, and adds each whole path that it stands for.
fn read_tree(mut text: &str, mut path: ModulePath, found: &mut Vec<ModulePath>) -> usize {
    let length = text.len();
    loop {
        text = text.trim_start();
        if let Some(group) = text.strip_prefix('{') {
            text = group;
            while !text.is_empty() && !text.starts_with('}') {
                text = &text[read_tree(text, path.clone(), found)..];
                // This passes over a renaming, too.
                text = text.trim_start_matches(|next| next != ',' && next != '}').trim_start_matches(',').trim_start();
            }
            return length - text.len().saturating_sub(1);
        }
        let (name, rest) = text.split_at(text.find(|next: char| !next.is_alphanumeric() && next != '_').unwrap_or(0));
        match name {
            "crate" => path.clear(),
            "super" => path.truncate(path.len().saturating_sub(1)),
            "self" | "" => {}
            _ => path.push(name.to_owned()),
        }
        let Some(rest) = rest.strip_prefix("::") else {
            found.push(path);
            return length - rest.len();
        };
        text = rest;
    }
}

impl Module {
    /// Returns every path that the module names through `crate` or `super`.
    fn uses(&self) -> Vec<ModulePath> {
        static START: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"\b(?:crate::|(?:super::)+)").unwrap());
        let mut found = Vec::new();
        for start in START.find_iter(&self.code) {
            read_tree(&self.code[start.start()..], self.path.clone(), &mut found);
        }
        found
    }

    fn is_in(&self, folder: &[&str]) -> bool {
        name_within(&self.path, folder).is_some() || self.path == folder
    }
}

/// Returns the name that follows `folder` in a path that goes through it.
fn name_within<'a>(path: &'a [String], folder: &[&str]) -> Option<&'a str> {
    path.get(folder.len()).filter(|_| path[..folder.len()] == *folder).map(String::as_str)
}

/// Returns which of the folder's parts use which others, with an example of each use.
fn dependencies(modules: &[Module], folder: &[&str]) -> BTreeMap<(String, String), String> {
    let mut dependencies = BTreeMap::new();
    for module in modules {
        let Some(from) = name_within(&module.path, folder) else { continue };
        for used in module.uses() {
            if let Some(to) = name_within(&used, folder).filter(|to| *to != from) {
                let example = format!("{} uses {}", module.path.join("::"), used.join("::"));
                dependencies.insert((from.to_owned(), to.to_owned()), example);
            }
        }
    }
    dependencies
}

/// A name that is not among the layers is a fault too, since a re-export could hide any use behind it.
fn uses_against_the_order(modules: &[Module], folder: &[&str], layers: &[&str]) -> Vec<String> {
    let rank = |name: &str| layers.iter().position(|layer| *layer == name);
    let mut faults = Vec::new();
    for ((from, to), example) in dependencies(modules, folder) {
        let goes_down = matches!((rank(&from), rank(&to)), (Some(from), Some(to)) if to < from);
        if !goes_down || (PEERS.contains(&&*from) && PEERS.contains(&&*to)) {
            faults.push(example);
        }
    }
    faults
}

/// Takes away the features that use no other, or that no other uses, until only those in a cycle are left.
fn uses_in_cycles(modules: &[Module]) -> Vec<String> {
    let mut left = dependencies(modules, &["ui", "features"]);
    loop {
        let (users, used): (BTreeSet<String>, BTreeSet<String>) = left.keys().cloned().unzip();
        let count = left.len();
        left.retain(|(from, to), _| users.contains(to) && used.contains(from));
        if left.len() == count {
            return left.into_values().collect();
        }
    }
}

/// Returns the modules outside `folder` whose code matches the pattern.
fn found_outside(folder: &[&str], pattern: &str) -> Vec<String> {
    let pattern = Regex::new(pattern).unwrap();
    let outside = MODULES.iter().filter(|module| !module.is_in(folder));
    outside.filter(|module| pattern.is_match(&module.code)).map(|module| module.path.join("::")).collect()
}

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn a_folder_uses_only_the_layers_below_it() {
    assert_none(&uses_against_the_order(&MODULES, &[], LAYERS));
}

#[test]
fn a_part_of_the_window_uses_only_the_parts_below_it() {
    assert_none(&uses_against_the_order(&MODULES, &["ui"], WINDOW_LAYERS));
}

#[test]
fn the_features_of_the_window_form_no_cycle() {
    assert_none(&uses_in_cycles(&MODULES));
}

#[test]
fn only_the_window_knows_egui() {
    assert_none(&found_outside(&["ui"], r"\b(egui|eframe|epaint)\b"));
}

#[test]
fn only_the_app_folder_implements_the_app() {
    assert_none(&found_outside(&["ui", "app"], r"\bimpl\s+([\w:]+\s+for\s+)?App\b"));
}

#[test]
fn no_error_below_the_window_is_a_string() {
    assert_none(&found_outside(&["ui"], r"\bResult<[^;{=\n]*, String>\s*[{;=]"));
}

#[test]
fn the_checks_see_through_groups_and_relative_paths() {
    let module = |path: &str, source: &str| Module {
        path: path.split("::").map(str::to_owned).collect(),
        code: bare_code(source),
    };
    let modules = [
        module("codec::xmp", "use crate::{i18n::{self, tr as say}, photo::Photo}; // crate::cli"),
        module("vocab::read", "fn f() { g('\"', \"crate::ui\"); super::super::preview::decode::<u8>() }"),
        module("ui::features::a", "use super::b::B;"),
        module("ui::features::b::view", "use crate::ui::features::{a::A, c};"),
    ];
    let faults = uses_against_the_order(&modules, &[], LAYERS);
    assert_eq!(faults, ["codec::xmp uses photo::Photo", "vocab::read uses preview::decode"]);
    assert_eq!(uses_in_cycles(&modules).len(), 2);
}
