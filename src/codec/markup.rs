//! From bytes to text that an XML parser can safely be given.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use crate::codec::text::marked_encoding;
use crate::metadata::validate::is_storable;

/// Real documents nest about ten deep. The limit keeps every recursive walk within a thread's stack.
pub const MAX_DEPTH: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LimitExceeded {
    Depth,
    /// Its entities could expand without limit.
    Doctype,
}

/// UTF-8 or UTF-16, else the declared encoding; some writers put a legacy code page in without saying so.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let encoding = marked_encoding(bytes).unwrap_or(UTF_8);
    let (text, had_errors) = encoding.decode_with_bom_removal(bytes);
    // ISO-2022-JP passes for UTF-8 but for its escapes.
    if (!had_errors && memchr::memchr(0x1B, bytes).is_none()) || encoding != UTF_8 {
        return text;
    }
    let declared =
        text.split_once("?>").and_then(|(start, _)| start.split_once("encoding=")?.1.split(['"', '\'']).nth(1));
    if let Some(declared) =
        declared.and_then(|label| Encoding::for_label(label.as_bytes())).filter(|e| e.output_encoding() != UTF_8)
    {
        return declared.decode_without_bom_handling(bytes).0;
    }
    let mut mixed = String::new();
    for chunk in bytes.utf8_chunks() {
        mixed.extend([chunk.valid(), &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]);
    }
    mixed.into()
}

/// The markup without its XML declaration and the padding after it.
pub fn markup(text: &str) -> &str {
    let text = text.trim_start_matches(|c| c != '<');
    let text = text.rfind('>').map_or(text, |end| &text[..=end]);
    text.strip_prefix("<?xml ").and_then(|rest| rest.split_once("?>")).map_or(text, |(_, rest)| rest)
}

/// A packet rewritten in place may leave remains of a longer one after its end.
pub fn first_packet(markup: &str) -> Option<&str> {
    let root_end = || {
        ["xmpmeta>", "xapmeta>", "RDF>"].iter().find_map(|name| {
            let closes =
                |(at, _): &(usize, &str)| markup[..*at].rsplit('<').next().is_some_and(|tag| tag.starts_with('/'));
            markup.match_indices(name).take(8).find(closes).map(|(at, name)| at + name.len())
        })
    };
    markup.find("<?xpacket end").or_else(root_end).map(|end| &markup[..end])
}

/// Refuses what would exhaust a parser, in one pass and before it starts.
pub fn check_bounds(markup: &str) -> Result<(), LimitExceeded> {
    let mut rest = markup;
    let mut depth = 0_usize;
    while let Some(tag) = memchr::memchr(b'<', rest.as_bytes()).map(|at| &rest[at + 1..]) {
        let skipped =
            [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")].into_iter().find(|(start, _)| tag.starts_with(start));
        if let Some((start, end)) = skipped {
            rest = tag[start.len()..].split_once(end).map_or("", |(_, after)| after);
            continue;
        }
        if tag.starts_with('!') {
            return Err(LimitExceeded::Doctype);
        }
        let Some(end) = tag_end(tag) else { break };
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag[..end].ends_with('/') {
            depth += 1;
        }
        if depth > MAX_DEPTH {
            return Err(LimitExceeded::Depth);
        }
        rest = &tag[end..];
    }
    Ok(())
}

/// Where the `>` that closes a tag is; one inside quotes does not count.
fn tag_end(tag: &str) -> Option<usize> {
    let bytes = tag.as_bytes();
    let mut at = 0;
    loop {
        at += memchr::memchr3(b'>', b'"', b'\'', bytes.get(at..)?)?;
        match bytes[at] {
            b'>' => return Some(at),
            quote => at += memchr::memchr(quote, &bytes[at + 1..])? + 2,
        }
    }
}

/// Mends what real writers get wrong: control codes, references to them, and a bare `&`.
pub fn repaired(markup: &str) -> String {
    let printable: String =
        markup.chars().filter(|c| *c != '\0').map(|c| if is_storable(c) { c } else { ' ' }).collect();
    let mut parts = printable.split('&');
    let mut mended = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (reference, after) = part.split_once(';').unwrap_or(("", part));
        let code = match (reference.strip_prefix("#x"), reference.strip_prefix('#')) {
            (Some(hex), _) => u32::from_str_radix(hex, 16).ok(),
            (None, Some(decimal)) => decimal.parse().ok(),
            (None, None) => ["amp", "lt", "gt", "quot", "apos"].contains(&reference).then_some(u32::from('&')),
        };
        mended.extend(match code.map(|code| char::from_u32(code).is_some_and(is_storable)) {
            Some(true) => ["&", part],
            Some(false) => [" ", after],
            None => ["&amp;", part],
        });
    }
    mended
}
