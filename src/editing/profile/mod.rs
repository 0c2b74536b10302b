//! Profiles: a client's rules for a picture's properties, as a plain file. A profile reports, and never stops a save.

mod definition_error;
mod files;
mod problem;
mod rule;
mod stored;
#[cfg(test)]
mod tests;

use std::mem::discriminant;

pub use files::{ProfileError, find, shipped};
pub use problem::{ProfileProblem, Violation};
use rule::Rule;

use crate::metadata::{Metadata, validate};
use crate::standard::Prop;

#[derive(Clone, Debug)]
pub struct Profile {
    pub title: String,
    /// Whether the standard's own rules count too.
    standard: bool,
    rules: Vec<Rule>,
}

impl Profile {
    /// What breaks the rules, in the order of the forms. It reads no file, and takes a draft as it is.
    pub fn check(&self, metadata: &Metadata, file_name: &str) -> Vec<ProfileProblem> {
        let mut found = Vec::new();
        if self.standard {
            let problems = validate::check(&Metadata::default(), metadata, metadata.fields.keys().copied()).problems;
            found.extend(problems.into_iter().map(ProfileProblem::from));
        }
        for rule in self.rules.iter() {
            rule.check(metadata, file_name, &mut found);
        }
        found.sort_by_key(|problem| (problem.path.as_ref().map(|path| path.root), std::cmp::Reverse(problem.severity)));
        // Where a hard limit is broken, the advice that comes before it adds nothing.
        let mut worst = std::collections::HashMap::new();
        found.retain(|problem| {
            let key = (problem.path.clone(), discriminant(&problem.violation));
            !problem.violation.is_limit() || *worst.entry(key).or_insert(problem.severity) == problem.severity
        });
        found
    }

    /// The names that the rules count among a list's items, such as an agency's categories.
    pub fn counted_in(&self, property: Prop) -> &[String] {
        self.rules.iter().find_map(|rule| rule.counted_in(property)).unwrap_or_default()
    }
}
