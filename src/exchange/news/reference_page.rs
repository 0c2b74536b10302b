//! Writes the mapping tables of `docs/news.md`, and fails if the page in the repository is behind.

use super::newsml_1;
use super::newsml_g2::{self, Shape};

fn g2_table() -> Vec<String> {
    let line = |row: &newsml_g2::Row| {
        let detail = match (row.shape, row.role) {
            (Shape::Code, _) => " (read only)".to_owned(),
            (_, (_, "")) => String::new(),
            (_, (attribute, code)) => format!(" with `{attribute}=\"{code}\"`"),
        };
        format!("| `{}` | `{}/{}`{detail} |", row.property, row.section.element(), row.element)
    };
    newsml_g2::ROWS.iter().map(line).collect()
}

fn newsml_1_table() -> Vec<String> {
    newsml_1::ROWS.iter().map(|(property, path, _)| format!("| `{property}` | `{}` |", path.join("/"))).collect()
}

#[test]
fn the_news_page_has_every_row_of_the_tables() {
    let page = include_str!("../../../docs/news.md").replace("\r\n", "\n");
    for table in [g2_table(), newsml_1_table()].map(|lines| lines.join("\n")) {
        assert!(page.contains(&table), "docs/news.md should have these rows:\n{table}");
    }
}
