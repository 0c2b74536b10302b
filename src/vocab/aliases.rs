//! QCodes: a scheme's alias, a colon and a code (NewsML-G2 2.23, sections 10 and 11).

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::Reason;

/// From alias to scheme URI.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Aliases(BTreeMap<String, String>);

/// A catalog that items refer to by address.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Catalog {
    /// The address that it gives for itself, or else where it came from.
    pub href: String,
    pub aliases: Aliases,
}

/// An identifier with the differences removed that publishers are careless about.
pub fn comparable(uri: &str) -> String {
    uri.trim().strip_prefix("https://").map_or_else(|| uri.trim().to_owned(), |rest| format!("http://{rest}"))
}

impl Catalog {
    /// An imported file has no address, so the file's name must do.
    pub fn is_at(&self, href: &str) -> bool {
        let name = |href| str::rsplit(href, ['/', '\\']).next().unwrap_or_default();
        comparable(&self.href) == comparable(href)
            || (!self.href.contains("://") && name(&self.href).eq_ignore_ascii_case(name(href)))
    }
}

impl Aliases {
    pub fn common() -> &'static Self {
        static COMMON: LazyLock<Aliases> = LazyLock::new(|| {
            ron::from_str(include_str!("../../assets/vocabularies/aliases.ron")).expect("the built-in aliases parse")
        });
        &COMMON
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn scheme(&self, alias: &str) -> Option<&str> {
        self.0.get(alias).map(String::as_str)
    }

    pub fn schemes(&self) -> impl Iterator<Item = &str> {
        self.0.values().map(String::as_str)
    }

    /// One scheme may have two aliases, but one alias never two schemes.
    pub fn declare(&mut self, alias: &str, uri: &str) -> Result<(), Reason> {
        match self.0.entry(alias.to_owned()).or_insert_with(|| uri.to_owned()) {
            known if comparable(known) == comparable(uri) => Ok(()),
            known => Err(Reason::AliasCollision { alias: alias.to_owned(), schemes: [known.clone(), uri.to_owned()] }),
        }
    }

    pub fn declare_all(&mut self, other: &Self) -> Result<(), Reason> {
        other.0.iter().try_for_each(|(alias, uri)| self.declare(alias, uri))
    }

    /// Takes over the aliases that are still free.
    pub fn fall_back_on(&mut self, other: &Self) {
        for (alias, uri) in other.0.iter() {
            _ = self.declare(alias, uri);
        }
    }

    /// The scheme URI and the code. The first colon separates them.
    pub fn split<'a>(&self, qcode: &'a str) -> Option<(&str, &'a str)> {
        let (alias, code) = qcode.trim().split_once(':')?;
        Some((self.scheme(alias)?, code))
    }

    pub fn to_uri(&self, qcode: &str) -> Option<String> {
        self.split(qcode).map(|(scheme, code)| format!("{scheme}{code}"))
    }

    /// Where one scheme's URI starts another's, the longer is meant.
    pub fn to_qcode(&self, uri: &str) -> Option<String> {
        let codes = self.0.iter().filter_map(|(alias, scheme)| {
            Some((alias, uri.strip_prefix(scheme.as_str()).filter(|code| !code.is_empty())?))
        });
        codes.min_by_key(|(_, code)| code.len()).map(|(alias, code)| format!("{alias}:{code}"))
    }
}
