//! IPTC 7901 wire messages: a header, a keyword line, the text and the time, between control characters.

use std::sync::LazyLock;

use encoding_rs::Encoding;
use regex::Regex;

use super::outgoing::{Envelope, instant};
use super::problem::NewsWarning;
use super::xml::one_line;
use super::{Item, Kind, NewsErrorKind, Outgoing};
use crate::codec::{Warning, iim, text};
use crate::standard::property;

const SOH: char = '\x01';
const STX: char = '\x02';
const ETX: char = '\x03';
const EOT: char = '\x04';

const MAX_KEYWORD_BYTES: usize = 69;
/// §4.8 leaves the average to the sender.
const CHARACTERS_PER_WORD: usize = 6;
/// A shorter line was ended by its writer, and not by the width of a teleprinter.
const FULL_LINE: usize = 50;
const NO_CATEGORY: &str = "pic";
const EMBARGO: &str = "EMBARGO ";
/// The priority for each urgency from 1 to 8, and the urgency for each priority from 1 to 6.
const PRIORITIES: [u8; 8] = [1, 2, 3, 4, 4, 5, 5, 6];
const URGENCIES: [&str; 6] = ["1", "2", "3", "5", "6", "8"];

/// Source and number, priority, category, word count, and optional information.
static HEADER: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"\A([A-Za-z]{1,3}\S?[0-9]{1,5}) +([0-9]) +([A-Za-z]{1,3}) +[0-9]{1,5}(?: +(.*))?\z")
        .expect("a valid pattern")
});
static TIME: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"\A[0-3][0-9][0-2][0-9][0-5][0-9]( +\p{L}{3,4}){0,2}( +[0-9]{2})?\z").expect("a valid pattern")
});

fn category(picture: &Outgoing) -> Option<&str> {
    let is_valid = |text: &&str| (1..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    Some(picture.text("category")).filter(is_valid)
}

fn keyword_line(picture: &Outgoing) -> String {
    let stem = picture.name.rsplit_once('.').map_or(picture.name.as_str(), |(stem, _)| stem);
    one_line(Some(picture.text("title")).filter(|title| !title.is_empty()).unwrap_or(stem))
}

/// What the header says in the place of a missing field.
pub fn defaults(picture: &Outgoing) -> Vec<NewsWarning> {
    let title =
        picture.text("title").is_empty().then(|| NewsWarning::Default(property!("title"), keyword_line(picture)));
    let category =
        category(picture).is_none().then(|| NewsWarning::Default(property!("category"), NO_CATEGORY.to_owned()));
    title.into_iter().chain(category).collect()
}

pub fn message(picture: &Outgoing, envelope: &Envelope) -> Vec<u8> {
    let Envelope { sender, sent, charset, .. } = envelope;
    let mut keywords: String = keyword_line(picture).chars().take(MAX_KEYWORD_BYTES).collect();
    while charset.encode_plain(&keywords).len() > MAX_KEYWORD_BYTES {
        keywords.pop();
    }
    // §5.1: a blank line is a break that the receiver must keep.
    let body = picture.text("description").lines().map(one_line).collect::<Vec<_>>().join("\r\n\n");
    let words = body.chars().count().div_ceil(CHARACTERS_PER_WORD).min(9999);
    let embargo = instant(picture.text("releaseDate")).map(|end| end.strftime("%Y-%m-%dT%H:%M:%S%:z").to_string());
    let header = format!(
        "{}{:04} {} {} {words}{}",
        sender.source_code,
        sender.next_number.saturating_sub(1) % 9999 + 1,
        PRIORITIES[picture.urgency().unwrap_or(5) - 1],
        category(picture).unwrap_or(NO_CATEGORY),
        embargo.map(|end| format!(" {EMBARGO}{end}")).unwrap_or_default(),
    );
    let time = sent.strftime("%d%H%M GMT %b %y");
    charset.encode_plain(&format!("{SOH}{header}\r\n{keywords}\r\n{STX}{body}\r\n{ETX}{time}\r\n{EOT}"))
}

fn header(line: &str) -> Option<regex::Captures<'_>> {
    HEADER.captures(line.trim_matches(|c: char| c.is_control() || c == ' '))
}

/// Whether a file that starts so holds messages. Mail and editors may have stripped their control characters.
pub fn is_start(text: &str) -> Result<bool, NewsErrorKind> {
    let framed = text.split(SOH).skip(1).take(3).filter_map(|rest| rest.split(['\r', '\n']).next());
    let first_lines: Vec<&str> = framed.chain(text.trim_start().split(['\r', '\n']).next()).collect();
    let is_anpa = |line: &&str| matches!(line.as_bytes(), [b'a'..=b'z', b'0'..=b'9', _, _, b'0'..=b'9', 0x1F, ..]);
    if first_lines.iter().any(is_anpa) {
        return Err(NewsErrorKind::Anpa1312);
    }
    Ok(first_lines.into_iter().any(|line| header(line).is_some()))
}

/// Joins the lines that were only wrapped, and takes out the signs for typesetters (§5.1 to §5.3).
fn paragraphs(body: &str) -> String {
    let body = body.replace("\x1d ", "\u{a0}").replace("\x1e-", "").replace('\x17', "<\n").replace('\x1f', " ");
    let mut text = String::new();
    let mut blank_lines = 0_usize;
    let mut runs_on = false;
    for line in body.lines() {
        let is_indented = line.starts_with(['\t', '\x08', '\x19', '^', '@']) || line.starts_with("  ");
        let plain = line.replace('\t', " ").replace(char::is_control, "");
        let ended = plain.trim().strip_suffix('<').map(|line| line.strip_prefix('^').unwrap_or(line));
        let words = ended.unwrap_or(&plain).trim();
        if words.is_empty() {
            blank_lines += 1;
            continue;
        }
        let is_wrapped = runs_on && blank_lines == 0 && !is_indented;
        text += &if is_wrapped { " ".to_owned() } else { "\n".repeat(blank_lines.div_ceil(2).clamp(1, 2)) };
        text += words;
        blank_lines = 0;
        runs_on = ended.is_none() && words.chars().count() >= FULL_LINE;
    }
    text.trim_start().to_owned()
}

/// One message, from its header on.
fn item(message: &str) -> Option<Item> {
    let (first, rest) = message.split_once('\n').unwrap_or((message, ""));
    let header = header(first)?;
    let mut item = Item::new(Kind::Story, &header[1]);
    let (keywords, rest) = rest.split_once(STX).or_else(|| rest.trim_start().split_once('\n')).unwrap_or((rest, ""));
    let by_time = || rest.trim_end().rsplit_once('\n').filter(|(_, last)| TIME.is_match(last.trim()));
    let body = rest.split_once([ETX, EOT]).or_else(by_time).map(|(body, _)| body);
    item.notes.extend(body.is_none().then_some(NewsWarning::CutShort));
    item.offer_text("title", &one_line(keywords));
    item.offer_text("description", &paragraphs(body.unwrap_or(rest)));
    if &header[3] != NO_CATEGORY {
        item.offer_text("category", &header[3]);
    }
    let priority = header[2].parse::<usize>().ok().and_then(|priority| URGENCIES.get(priority.checked_sub(1)?));
    item.offer_text("urgency", priority.copied().unwrap_or_default());
    match header.get(4).map(|optional| one_line(optional.as_str())) {
        Some(optional) if optional.starts_with(EMBARGO) => item.offer_text("releaseDate", &optional[EMBARGO.len()..]),
        Some(optional) => item.notes.push(NewsWarning::HeaderWords(optional)),
        None => {}
    }
    Some(item)
}

/// Without SOH, a message starts at the first header, or at one that follows the last one's time.
fn unframed(text: &str) -> Vec<String> {
    let mut messages = Vec::<String>::new();
    let mut may_start = true;
    for line in text.lines() {
        if (may_start || messages.is_empty()) && header(line).is_some() {
            messages.push(String::new());
        }
        if let Some(message) = messages.last_mut() {
            message.extend([line, "\n"]);
        }
        may_start = TIME.is_match(line.trim()) || (may_start && line.trim().is_empty());
    }
    messages
}

pub fn read(bytes: &[u8], charset: Option<&'static Encoding>) -> Vec<Item> {
    // §7: the preheader may designate the character set.
    let preheader = bytes.split(|byte| *byte == SOH as u8).next().filter(|before| before.len() < bytes.len());
    let (text, guessed) = match preheader.and_then(iim::declared).or(charset) {
        Some(encoding) => (encoding.decode(bytes).0.into_owned(), None),
        None => text::decode_file(bytes),
    };
    // Fill characters mean nothing (annex A, note 3).
    let text = text::plain_lines(&text.replace(['\0', '\x7f'], "").replace("\r\r\n", "\n"));
    let mut pieces = text.split(SOH);
    let mut messages = unframed(pieces.next().unwrap_or_default());
    for framed in pieces {
        let after = framed.split_once(EOT).or_else(|| framed.split_once(ETX)).map_or("", |(_, after)| after);
        messages.push(framed.to_owned());
        messages.extend(unframed(after));
    }
    let mut items = Vec::new();
    let mut unreadable = Vec::new();
    for message in &messages {
        match item(message) {
            Some(item) => items.push(item),
            None => unreadable.extend(message.lines().next()),
        }
    }
    items
        .iter_mut()
        .for_each(|item| item.notes.extend(guessed.map(|name| NewsWarning::File(Warning::GuessedCharset(name)))));
    if let Some(first) = items.first_mut() {
        unreadable.iter().for_each(|line| first.pass_over(&one_line(line)));
    }
    items
}
