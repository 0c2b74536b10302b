//! Finding variables in a text, and cutting and converting their values as they ask.

/// One `{name:start,count:conversion}`.
pub struct Reference<'a> {
    pub name: &'a str,
    start: isize,
    count: Option<isize>,
    conversion: &'a str,
}

impl<'a> Reference<'a> {
    /// Anything else in braces is ordinary text.
    pub fn parse(inside: &'a str) -> Option<Self> {
        let (name, options) = inside.split_once(':').map_or((inside, None), |(name, options)| (name, Some(options)));
        let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || ".[]".contains(c));
        let mut reference = is_name.then_some(Self { name, start: 0, count: None, conversion: "" })?;
        let Some(options) = options else { return Some(reference) };
        let (range, conversion) = match options.starts_with(|c: char| c.is_ascii_digit() || c == '-') {
            true => options.split_once(':').unwrap_or((options, "")),
            false => ("0", options),
        };
        let (start, count) = range.split_once(',').map_or((range, None), |(start, count)| (start, Some(count)));
        (reference.start, reference.count, reference.conversion) =
            (start.parse().ok()?, count.map(|count| count.trim().parse()).transpose().ok()?, conversion);
        let is_known = ["", "lc", "uc", "pc"].contains(&conversion.to_ascii_lowercase().as_str())
            || (conversion.starts_with("tr") && conversion.chars().count() == 4);
        is_known.then_some(reference)
    }

    pub fn shaped(&self, value: &str) -> String {
        let characters: Vec<char> = value.chars().collect();
        let from_end = |place: isize| characters.len().saturating_sub(place.unsigned_abs());
        let start = if self.start < 0 { from_end(self.start) } else { self.start.unsigned_abs() };
        let end = self.count.map_or(usize::MAX, |count| {
            if count < 0 { from_end(count) } else { start.saturating_add(count.unsigned_abs()) }
        });
        let part: String = characters.iter().take(end).skip(start).collect();
        let proper = |word: &str| {
            word.chars()
                .take(1)
                .flat_map(char::to_uppercase)
                .chain(word.chars().skip(1).flat_map(char::to_lowercase))
                .collect::<String>()
        };
        match (self.conversion.to_ascii_lowercase().as_str(), &self.conversion.chars().collect::<Vec<_>>()[..]) {
            ("lc", _) => part.to_lowercase(),
            ("uc", _) => part.to_uppercase(),
            ("pc", _) => part.split_inclusive([' ', '-']).map(proper).collect(),
            (_, [_, _, from, to]) => part.replace(*from, &to.to_string()),
            _ => part,
        }
    }
}

/// Replaces each variable by what `value` makes of it. Doubled braces around one keep it as text.
pub fn substitute(text: &str, mut value: impl FnMut(&Reference) -> Option<String>) -> String {
    let (mut out, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('{') {
        out += before;
        let found = after
            .find(['{', '}'])
            .filter(|end| after[*end..].starts_with('}'))
            .map(|end| (&after[..end], &after[end + 1..]));
        let replaced = found.and_then(|(inside, after)| {
            match (
                Reference::parse(inside)?,
                after.strip_prefix('}').filter(|_| before.is_empty() && out.ends_with('{')),
            ) {
                (_, Some(after)) => Some((format!("{inside}}}"), after)),
                (reference, None) => Some((value(&reference)?, after)),
            }
        });
        let (addition, after) = replaced.unwrap_or_else(|| ("{".to_owned(), after));
        (out, rest) = (out + &addition, after);
    }
    out + rest
}
