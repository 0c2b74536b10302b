//! The columns that stock agencies ask for.
//!
//! A picture keeps its agency categories, by name, among its supplemental categories. Each agency takes those
//! that are on its own list, which is in its profile.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::TableError;
use super::column::{Column, Target, key};
use crate::editing::profile;
use crate::metadata::{FieldPath, Metadata, Value};
use crate::standard::{self, Prop};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Layout {
    AdobeStock,
    Shutterstock,
    Getty,
}

enum Cell {
    File,
    /// The first of these that has a value.
    Text(&'static [&'static str]),
    /// The items of all these.
    Items(&'static [&'static str]),
    Day(&'static str),
    CategoryNumber,
    CategoryNames(usize),
    /// `Yes` if the supplemental categories hold the header.
    Mark,
}

const ADOBE_STOCK: &[(&str, Cell)] = &[
    ("Filename", Cell::File),
    ("Title", Cell::Text(&["title", "headline", "description"])),
    ("Keywords", Cell::Items(&["keywords"])),
    ("Category", Cell::CategoryNumber),
    ("Releases", Cell::Items(&["modelReleaseDocuments", "propertyReleaseDocuments"])),
];
const SHUTTERSTOCK: &[(&str, Cell)] = &[
    ("Filename", Cell::File),
    ("Description", Cell::Text(&["description", "title", "headline"])),
    ("Keywords", Cell::Items(&["keywords"])),
    ("Categories", Cell::CategoryNames(2)),
    ("Illustration", Cell::Mark),
    ("Mature Content", Cell::Mark),
    ("Editorial", Cell::Mark),
];
const GETTY: &[(&str, Cell)] = &[
    ("file name", Cell::File),
    ("created date", Cell::Day("dateCreated")),
    ("description", Cell::Text(&["description"])),
    ("country", Cell::Text(&["countryName", "locationCreated.countryName", "locationsShown.countryName"])),
    ("brief code", Cell::Text(&["jobid"])),
    ("title", Cell::Text(&["title", "headline"])),
    ("keywords", Cell::Items(&["keywords"])),
];

pub fn categories_field() -> Prop {
    standard::property!("supplementalCategories")
}

fn value<'a>(metadata: &'a Metadata, path: &str) -> Option<&'a Value> {
    metadata.at(&FieldPath::parse(path).ok()?).filter(|value| !value.is_blank())
}

/// Lists differ on "The Arts" and "Arts".
fn same_name(one: &str, other: &str) -> bool {
    key(one).trim_start_matches("the") == key(other).trim_start_matches("the")
}

impl Layout {
    pub const ALL: [Self; 3] = [Self::AdobeStock, Self::Shutterstock, Self::Getty];

    /// Also the name of its profile.
    pub fn name(self) -> &'static str {
        ["adobe-stock", "shutterstock", "getty"][self as usize]
    }

    fn columns(self) -> &'static [(&'static str, Cell)] {
        [ADOBE_STOCK, SHUTTERSTOCK, GETTY][self as usize]
    }

    pub(super) fn headers(self) -> impl Iterator<Item = &'static str> {
        self.columns().iter().map(|(header, _)| *header)
    }

    /// In the order in which Adobe numbers them.
    pub fn categories(self) -> &'static [String] {
        static LISTS: LazyLock<[Vec<String>; 3]> = LazyLock::new(|| {
            let list = |layout: Layout| Some(profile::shipped(layout.name())?.counted_in(categories_field()).to_vec());
            Layout::ALL.map(|layout| list(layout).unwrap_or_default())
        });
        &LISTS[self as usize]
    }

    /// The headers of the columns that say Yes or No.
    pub fn marks(self) -> impl Iterator<Item = &'static str> {
        self.columns().iter().filter(|(_, cell)| matches!(cell, Cell::Mark)).map(|(header, _)| *header)
    }

    pub(super) fn category_named(self, text: &str) -> Option<&'static str> {
        self.categories().iter().map(String::as_str).find(|name| same_name(name, text))
    }

    /// A category or a mark as the user gave it, in the agency's spelling.
    pub(super) fn resolve(self, text: &str) -> Result<&'static str, TableError> {
        let numbered = || {
            let number: usize = text.trim().parse().ok().filter(|_| self == Self::AdobeStock)?;
            self.categories().get(number.checked_sub(1)?).map(String::as_str)
        };
        let found = self.category_named(text).or_else(numbered).or_else(|| self.marks().find(|m| same_name(m, text)));
        found.ok_or_else(|| TableError::UnknownCategory {
            name: text.to_owned(),
            known: self.categories().iter().cloned().chain(self.marks().map(str::to_owned)).collect(),
        })
    }

    /// The picture as the agency will see it: with stand-ins for empty fields, and with the batch's marks,
    /// and the batch's categories unless it has its own.
    pub(super) fn as_delivered(self, metadata: &Metadata, batch: &[&'static str]) -> Metadata {
        let mut delivered = metadata.clone();
        for (_, cell) in self.columns() {
            if let Cell::Text(names) = cell {
                let property = crate::standard::expect(names[0]);
                let found = names.iter().find_map(|name| value(metadata, name));
                delivered.put(property, found.map(|found| Value::item(property, found.text())));
            }
        }
        let own = || metadata.items(categories_field()).iter().map(Value::text);
        let has_own = own().any(|text| self.category_named(text).is_some());
        let added = batch.iter().copied().filter(|name| !has_own || self.category_named(name).is_none());
        let mut seen = std::collections::HashSet::new();
        let all = own().map(|text| self.category_named(text).unwrap_or(text)).chain(added);
        delivered.put(categories_field(), Value::from_texts(categories_field(), all.filter(|name| seen.insert(*name))));
        delivered
    }

    pub(super) fn row(self, delivered: &Metadata, file_name: &str) -> Vec<String> {
        let items = |name| delivered.items(crate::standard::expect(name)).iter().map(Value::text);
        let held = || delivered.items(categories_field()).iter().map(Value::text);
        let categories = || held().filter_map(|text| self.categories().iter().position(|name| name == text));
        let one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let text = |(header, cell): &(&str, Cell)| match cell {
            Cell::File => file_name.to_owned(),
            Cell::Text(names) => items(names[0]).map(one_line).collect(),
            Cell::Items(names) => names.iter().flat_map(|name| items(name)).map(one_line).collect::<Vec<_>>().join(","),
            Cell::Day(name) => items(name).filter_map(|date| date.split('T').next()).collect(),
            Cell::CategoryNumber => categories().take(1).map(|index| (index + 1).to_string()).collect(),
            Cell::CategoryNames(most) => {
                categories().take(*most).map(|index| self.categories()[index].as_str()).collect::<Vec<_>>().join(",")
            }
            Cell::Mark => if held().any(|text| same_name(text, header)) { "Yes" } else { "No" }.to_owned(),
        };
        self.columns().iter().map(text).collect()
    }

    /// The layout that a table's headers are in: they hold its first four, and no others than its own.
    pub(super) fn of(headers: &[String]) -> Option<Self> {
        let keys: Vec<String> = headers.iter().map(|header| key(header)).filter(|key| !key.is_empty()).collect();
        Self::ALL.into_iter().find(|layout| {
            let own: Vec<String> = layout.headers().map(key).collect();
            own[..4].iter().all(|key| keys.contains(key)) && keys.iter().all(|key| own.contains(key))
        })
    }

    pub(super) fn target(self, header: &str) -> Target {
        let field = |name| Target::Field(Column { path: crate::standard::expect(name).into(), language: None });
        match self.columns().iter().find(|(own, _)| key(own) == key(header)) {
            Some((_, Cell::File)) => Target::File,
            Some((_, Cell::Text([name, ..]) | Cell::Items([name]) | Cell::Day(name))) => field(name),
            Some((_, Cell::CategoryNumber | Cell::CategoryNames(_))) => Target::Categories(self),
            Some((own, Cell::Mark)) => Target::Mark(own),
            // Releases do not say whether they are a model's or a property's.
            _ => Target::Ignored,
        }
    }
}
