//! Finding variables in a text, and cutting and converting their values as they ask.

/// One `{name:start,count:conversion}`.
pub struct Reference<'a> {
    pub name: &'a str,
    start: isize,
    count: Option<isize>,
    conversion: Conversion,
}

#[derive(Clone, Copy)]
enum Conversion {
    None,
    LowerCase,
    UpperCase,
    ProperCase,
    Translate { from: char, to: char },
}

fn capitalised(word: &str) -> String {
    let mut characters = word.chars();
    let first = characters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(characters.flat_map(char::to_lowercase)).collect()
}

impl Conversion {
    fn parse(text: &str) -> Option<Self> {
        match text.to_ascii_lowercase().as_str() {
            "" => Some(Self::None),
            "lc" => Some(Self::LowerCase),
            "uc" => Some(Self::UpperCase),
            "pc" => Some(Self::ProperCase),
            _ => match text.chars().collect::<Vec<_>>()[..] {
                ['t', 'r', from, to] => Some(Self::Translate { from, to }),
                _ => None,
            },
        }
    }

    fn apply(self, text: String) -> String {
        match self {
            Self::None => text,
            Self::LowerCase => text.to_lowercase(),
            Self::UpperCase => text.to_uppercase(),
            Self::ProperCase => text.split_inclusive([' ', '-']).map(capitalised).collect(),
            Self::Translate { from, to } => text.replace(from, &to.to_string()),
        }
    }
}

impl<'a> Reference<'a> {
    /// Anything else in braces is ordinary text.
    pub fn parse(inside: &'a str) -> Option<Self> {
        let (name, options) = inside.split_once(':').unwrap_or((inside, ""));
        let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || ".[]".contains(c));
        if !is_name {
            return None;
        }
        let has_range = options.starts_with(|c: char| c.is_ascii_digit() || c == '-');
        let (range, conversion) =
            if has_range { options.split_once(':').unwrap_or((options, "")) } else { ("0", options) };
        let (start, count) = match range.split_once(',') {
            Some((start, count)) => (start, Some(count.trim().parse().ok()?)),
            None => (range, None),
        };
        Some(Self { name, start: start.parse().ok()?, count, conversion: Conversion::parse(conversion)? })
    }

    /// The part of the value that is asked for, converted.
    pub fn shaped(&self, value: &str) -> String {
        let from_end = |place: isize| value.chars().count().saturating_sub(place.unsigned_abs());
        let start = if self.start < 0 { from_end(self.start) } else { self.start.unsigned_abs() };
        let end = match self.count {
            None => usize::MAX,
            Some(count) if count < 0 => from_end(count),
            Some(count) => start.saturating_add(count.unsigned_abs()),
        };
        self.conversion.apply(value.chars().take(end).skip(start).collect())
    }
}

/// Splits what follows an opening brace at its closing one. `None` if another brace opens first.
fn split_at_closing_brace(text: &str) -> Option<(&str, &str)> {
    let (inside, rest) = text.split_at(text.find(['{', '}'])?);
    Some((inside, rest.strip_prefix('}')?))
}

/// Replaces each variable by what `value` makes of it. Doubled braces around one keep it as text.
pub fn substitute(text: &str, mut value: impl FnMut(&Reference) -> Option<String>) -> String {
    let mut out = String::new();
    let mut rest = text;
    while let Some((before, after_brace)) = rest.split_once('{') {
        out += before;
        if let Some((inside, after)) = split_at_closing_brace(after_brace)
            && let Some(reference) = Reference::parse(inside)
        {
            if before.is_empty()
                && out.ends_with('{')
                && let Some(after_both) = after.strip_prefix('}')
            {
                out.extend([inside, "}"]);
                rest = after_both;
                continue;
            }
            if let Some(value) = value(&reference) {
                out += &value;
                rest = after;
                continue;
            }
        }
        out.push('{');
        rest = after_brace;
    }
    out + rest
}
