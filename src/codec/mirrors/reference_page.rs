//! Writes `docs/mirrors.md` from the table, and fails if the page in the repository is behind.

use std::fmt::Write;

use super::{Form, MIRRORS, Place, Role};

const INTRODUCTION: &str = "# Other programs' copies of a field

Many programs keep their own copy of a caption, of the keywords or of the rating. Cutline calls such a copy a mirror.
If a mirror were left behind, a removed keyword or an old title would come back in that program.

- A mirror is read if XMP and IIM both lack the field. The first one in the table that has a value is used, but the
  keywords of all mirrors are united. Blank text, a camera's filler and a rating of 0 are no values.
- When you edit a field, every mirror of it that the file has follows, in each container that can hold it. When you
  clear a field, its text is gone from the file's bytes. Undo puts back what each mirror held.
- No mirror is added to a file that lacks it. The only exception is Photo Mechanic's colour class and tag.
- `--omit` leaves the mirrors of a field out of a copy too.

## Keyword hierarchies

A removed keyword leaves each hierarchy, and its parents stay if they are keywords of the picture too. A new keyword
goes to the top level, or below its parents if one of your [keyword lists](vocabularies.md) has it.

A corrected keyword is renamed where it stands, also as the parent of others. A keyword counts as corrected if you
change it with find and replace, if you put another in its place in the list, or if you remove it and add one that is
spelled almost the same.

## The mirrors

This table is made from `src/codec/mirrors/table.rs`. After changing that, run `UPDATE_DOCS=1 cargo test reference_page`.

| Field | Place | Used by | Stored as | Notes |
| --- | --- | --- | --- | --- |
";

fn place(place: Place) -> String {
    match place {
        Place::Xmp(name) => format!("XMP `{name}`"),
        Place::Exif(tag, name) => format!("Exif `{name}` (0x{tag:04X})"),
        Place::Iim(dataset) => format!("IIM 2:{dataset}"),
        Place::Png(keyword) => format!("PNG text `{keyword}`"),
    }
}

fn form(form: Form) -> String {
    match form {
        Form::Text => "Text".to_owned(),
        Form::Joined(separator) => format!("One text, separated by `{}`", separator.trim()),
        Form::Items => "A list".to_owned(),
        Form::Paths('|') => "Paths, with a vertical bar between levels".to_owned(),
        Form::Paths(separator) => format!("Paths, with `{separator}` between levels"),
        Form::Categories => "A tree in XML".to_owned(),
        Form::Stars => "0 to 5".to_owned(),
        Form::Percent => "0, 1, 25, 50, 75 or 99".to_owned(),
        Form::Flag { rejected, .. } => format!("A flag; `{rejected}` is the rating -1"),
        Form::Class => "The number of a colour class".to_owned(),
        Form::Prefs => "`tagged:class:rating:frame`".to_owned(),
        Form::ColourName => "The colour in English".to_owned(),
        Form::DigiKamColour => "0 to 9".to_owned(),
        Form::DarktableColours => "A list of 0 to 4".to_owned(),
    }
}

fn notes(role: Role) -> &'static str {
    match role {
        Role::Fallback => "",
        Role::Compared => "A difference is listed as a conflict",
        Role::Always => "Added if the file lacks it",
        Role::Repeat => "Never read. It follows only if it held the same text",
        Role::Comment => "Never read. It is only cleared with the field, if it held the same text",
    }
}

#[test]
fn the_page_of_mirrors_matches_the_table() {
    let mut page = INTRODUCTION.to_owned();
    for row in MIRRORS {
        let cells = [&row.property().label(), &place(row.place), row.program, &form(row.form), notes(row.role)];
        writeln!(page, "| {} |", cells.join(" | ")).unwrap();
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/mirrors.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, &page).unwrap();
    }
    let stored = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(stored == page, "docs/mirrors.md is behind the table");
}
