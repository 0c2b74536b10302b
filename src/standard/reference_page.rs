//! Writes `docs/properties.md` from the tables, and fails if the page in the repository is behind.

use std::fmt::Write;

use super::{CHOICES, Kind, Prop, Required, Schema, properties, structures};

const INTRODUCTION: &str = "# Properties

The properties of IPTC Photo Metadata 2025.1, with the names that `cutline show --json` and `cutline set` use.
IIM gives the dataset and its limit in bytes. This page is made from the tables in `assets/`; after changing them, run
`UPDATE_DOCS=1 cargo test reference_page`.
";

const MARKS: &str = "
Marks are outside the standard, and `show --json` gives them under `marks`. A label's text is kept, whatever it is.
An edit also updates Photo Mechanic's `ColorClass` and `Prefs`, and the other [mirrors](mirrors.md) that the file has.
In Photo Mechanic, purple is class 1, red 2, yellow 4, green 5 and blue 6. The trailer
that old versions of Photo Mechanic added to a JPEG is kept as it is, and is not read.
";

const WIRE: &str = "
These are the datasets of IIM 4.2 that the standard dropped, and `show --json` gives them under `wire`. They are written
only when you edit them. A `cutline:` name (namespace `urn:cutline:wire:1.0/`) is used only for a value that IIM cannot
hold whole, or in a file without IIM, such as a sidecar or a WebP. Other programs do not read it, but the
[news formats](news.md) carry it. Where such a copy and IIM differ, IIM wins.
";

fn kind(row: Prop) -> String {
    let name = match (row.kind, row.choices()) {
        (Kind::Structure(name), _) => return format!("[{name}](#{})", name.to_lowercase()),
        (_, Some(choices)) => return format!("[choice](#{})", choices.name),
        (Kind::Digits(count), _) => return format!("{count} digits"),
        (Kind::Text | Kind::LongText | Kind::Choice, _) => "text",
        (Kind::LangText | Kind::LongLangText, _) => "text per language",
        (Kind::Date, _) => "date",
        (Kind::Integer, _) => "whole number",
        (Kind::Number, _) => "number",
        (Kind::Rating, _) => "-1, or 0 to 5",
        (Kind::Latitude | Kind::Longitude, _) => "degrees",
        (Kind::Altitude, _) => "metres",
        (Kind::Uri, _) => "URI",
        (Kind::CountryCode, _) => "country code",
    };
    name.to_owned()
}

fn table(page: &mut String, title: &str, rows: impl Iterator<Item = Prop>) {
    write!(
        page,
        "\n## {title}\n\n| Label | Name | Value | Count | XMP | IIM | Since | What to enter |\n{}|\n",
        "| --- ".repeat(8)
    )
    .unwrap();
    for row in rows {
        let most = row.max.map_or(if row.list.is_some() { "n" } else { "1" }.to_owned(), |max| max.to_string());
        let count = match row.required {
            None => format!("0..{most}"),
            Some(Required::Always) => format!("1..{most}"),
            Some(Required::Expected) => format!("1..{most} (warns)"),
        };
        let iim = row.iim.map(|iim| format!("2:{:02}, {}", iim.dataset, iim.bytes)).unwrap_or_default();
        let cells = [
            row.label(),
            format!("`{}`", row.name),
            kind(row),
            count,
            format!("`{}`", row.xmp),
            iim,
            row.since.to_owned(),
            row.help(),
        ];
        writeln!(page, "| {} |", cells.join(" | ")).unwrap();
    }
}

#[test]
fn the_reference_page_matches_the_tables() {
    let mut page = INTRODUCTION.to_owned();
    for schema in [Schema::Core, Schema::Extension] {
        table(&mut page, &schema.label(), properties().iter().filter(|row| row.schema == Some(schema)));
    }
    for (schema, notes) in [(Schema::Marks, MARKS), (Schema::Wire, WIRE)] {
        table(&mut page, &schema.label(), properties().iter().filter(|row| row.schema == Some(schema)));
        page += notes;
    }
    for structure in structures() {
        table(&mut page, structure.name, structure.members.iter());
        if structure.holds_any_property {
            page += "\nIt may also hold any Core or Extension property.\n";
        }
    }
    page += "\n## Choices\n\n`cutline set` takes a choice by its stored value, its code or its name.\n";
    for choices in CHOICES.iter() {
        let codes: Vec<_> = choices.offered().map(|code| format!("`{code}` ({})", choices.label(code))).collect();
        let base = if choices.base.is_empty() { String::new() } else { format!("After `{}`: ", choices.base) };
        write!(page, "\n### {}\n\n{base}{}\n", choices.name, codes.join(", ")).unwrap();
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/properties.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, &page).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap().replace("\r\n", "\n") == page,
        "docs/properties.md is behind the tables"
    );
}
