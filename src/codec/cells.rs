//! Rows and cells of delimited text, as typed by hand or saved by a spreadsheet.
//!
//! A CSV reader would take the quotation marks out of `"Iron" Mike`. Here a cell is quoted only if all of it is.

/// The content of a cell that is wholly in quotation marks, and what follows it.
fn quoted(text: &str, separator: char) -> Option<(String, &str)> {
    let mut rest = text.strip_prefix('"')?;
    let mut cell = String::new();
    loop {
        let (part, after) = rest.split_once('"')?;
        cell += part;
        match after.strip_prefix('"') {
            Some(more) => (cell, rest) = (cell + "\"", more),
            None => {
                return after
                    .chars()
                    .next()
                    .is_none_or(|next| next == separator || next == '\n')
                    .then_some((cell, after));
            }
        }
    }
}

/// Each row with the number of its line. Lines must end in `\n` alone. Excel's `sep=;` line is left out.
pub fn rows(mut text: &str, separator: char) -> Vec<(usize, Vec<String>)> {
    let mut rows = Vec::new();
    let mut cells = Vec::new();
    let mut line = 1;
    let mut row_line = 1;
    if let Some((_, rest)) = text.split_once('\n').filter(|(first, _)| first.len() == 5 && first.starts_with("sep=")) {
        text = rest;
        line = 2;
        row_line = 2;
    }
    loop {
        let (cell, rest) = quoted(text, separator).unwrap_or_else(|| {
            let (cell, rest) = text.split_at(text.find([separator, '\n']).unwrap_or(text.len()));
            (cell.to_owned(), rest)
        });
        line += cell.matches('\n').count();
        cells.push(cell);
        if !rest.starts_with(separator) {
            line += 1;
            rows.push((std::mem::replace(&mut row_line, line), std::mem::take(&mut cells)));
        }
        let Some(after) = rest.get(1..) else { return rows };
        text = after;
    }
}
