//! Opening a news file. It is known by its content, and nothing that it refers to is fetched.

use std::cell::LazyCell;
use std::collections::{HashMap, HashSet};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use encoding_rs::Encoding;
use regex::Regex;

use super::problem::NewsWarning;
use super::{Format, Item, Kind, NewsError, NewsErrorKind, iim_file, iptc_7901, newsml_1, newsml_g2};
use crate::codec::{markup, text};
use crate::photo;
use crate::store::AppDirs;
use crate::vocab::{Catalog, Reason, VocabularyStore, xml};

const SNIFFED_BYTES: u64 = 16 << 10;
const MAX_TEXT_MEGABYTES: u64 = 64;

pub struct NewsFile {
    pub path: PathBuf,
    pub format: Format,
    /// Never empty.
    pub items: Vec<Item>,
}

fn sniff(start: &[u8]) -> Result<Option<Format>, NewsErrorKind> {
    static ROOT: LazyLock<Regex> = LazyLock::new(|| {
        let prolog = r"(?s)\A\s*(?:<\?.*?\?>\s*|<!--.*?-->\s*)*";
        let names = "NewsML|newsMessage|(?:news|package|planning|concept|knowledge|catalog)Item|(?:content|item|part)Meta|(?:content|group)Set|rightsInfo";
        Regex::new(&format!(r"{prolog}<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?({names})[\s>/]")).expect("a valid pattern")
    });
    if let [0x1C, 1 | 2, ..] = start {
        return Ok(Some(Format::Iim));
    }
    let text = text::marked_encoding(start).unwrap_or(encoding_rs::UTF_8).decode_with_bom_removal(start).0;
    Ok(match ROOT.captures(&text) {
        Some(root) if &root[1] == "NewsML" => Some(Format::Newsml1),
        Some(root) if root[1].ends_with("Item") || &root[1] == "newsMessage" => Some(Format::NewsmlG2),
        Some(root) => return Err(NewsErrorKind::Fragment(root[1].to_owned())),
        None => iptc_7901::is_start(&text)?.then_some(Format::Iptc7901),
    })
}

fn parse_xml(
    bytes: &[u8],
    read: impl Fn(roxmltree::Node) -> Result<Vec<Item>, NewsErrorKind>,
) -> Result<Vec<Item>, NewsErrorKind> {
    let text = markup::decode(bytes);
    // The parser stops at a reference to another DTD, such as NITF's, which would not be loaded anyway.
    let (doctype, body) = xml::split_doctype(&text);
    let text = if doctype.contains('%') { body } else { &text };
    match xml::document(text) {
        Ok(document) => read(document.root_element()),
        Err(error @ Reason::Malformed { .. }) => {
            let mended = markup::repaired(text);
            let mut items = read(xml::document(&mended).map_err(|_| NewsErrorKind::Xml(error))?.root_element())?;
            for item in items.iter_mut() {
                item.notes.push(NewsWarning::RepairedXml);
            }
            Ok(items)
        }
        Err(error) => Err(NewsErrorKind::Xml(error)),
    }
}

/// `charset` stands in for a guess, where the text does not say how it is encoded.
pub fn parse(
    format: Format,
    bytes: &[u8],
    charset: Option<&'static Encoding>,
    catalogs: &[Catalog],
) -> Result<Vec<Item>, NewsErrorKind> {
    let items = match format {
        Format::NewsmlG2 => parse_xml(bytes, |root| newsml_g2::read(root, catalogs))?,
        Format::Newsml1 => parse_xml(bytes, newsml_1::read)?,
        Format::Iim => iim_file::read(bytes, charset),
        Format::Iptc7901 => iptc_7901::read(bytes, charset),
    };
    if items.is_empty() { Err(NewsErrorKind::NoItems) } else { Ok(items.into_iter().map(Item::finished).collect()) }
}

fn load(path: &Path) -> Result<Option<(Format, Vec<u8>)>, NewsErrorKind> {
    let mut file = photo::open_file(path).map_err(NewsErrorKind::Unreadable)?;
    let mut bytes = Vec::new();
    file.by_ref().take(SNIFFED_BYTES).read_to_end(&mut bytes)?;
    let Some(format) = sniff(&bytes)? else { return Ok(None) };
    // An IIM file has room for its datasets beside the largest picture.
    let megabytes = if format == Format::Iim { iim_file::MAX_MEGABYTES + 12 } else { MAX_TEXT_MEGABYTES };
    if file.metadata()?.len() > megabytes << 20 {
        return Err(NewsErrorKind::TooLarge { megabytes });
    }
    file.read_to_end(&mut bytes)?;
    Ok(Some((format, bytes)))
}

/// The XML files in the same folder, by the first GUID in each. Of two, the later name has the later version.
fn guids_beside(path: &Path) -> HashMap<String, PathBuf> {
    static GUID: LazyLock<Regex> = LazyLock::new(|| Regex::new(r#"\sguid=["']([^"']+)"#).expect("a valid pattern"));
    let entries = std::path::absolute(path).and_then(|path| path.with_file_name("").read_dir()).into_iter().flatten();
    let mut files: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    files.retain(|file| file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xml")));
    files.sort_by(|one, other| photo::folder::natural_order(one, other));
    let guid = |file: PathBuf| {
        let mut start = Vec::new();
        photo::open_file(&file).ok()?.take(SNIFFED_BYTES).read_to_end(&mut start).ok()?;
        Some((GUID.captures(&markup::decode(&start))?[1].to_owned(), file))
    };
    files.into_iter().filter_map(guid).collect()
}

impl NewsFile {
    /// Nothing if the file is in no news format. The catalogs that the user has imported resolve QCodes.
    pub fn open(path: &Path, charset: Option<&'static Encoding>, home: &AppDirs) -> Result<Option<Self>, NewsError> {
        let Some((format, bytes)) = load(path).map_err(|fault| fault.at(path))? else { return Ok(None) };
        let mut errors = Vec::new();
        let catalogs =
            if format == Format::NewsmlG2 { VocabularyStore(home.clone()).catalogs(&mut errors) } else { Vec::new() };
        if let Some(error) = errors.pop() {
            return Err(error.into());
        }
        let items = parse(format, &bytes, charset, &catalogs).map_err(|fault| fault.at(path))?;
        let mut file = Self { path: path.to_owned(), format, items };
        file.add_members(&catalogs);
        Ok(Some(file))
    }

    /// A package's members may be files beside it. Packages among them are not followed further.
    fn add_members(&mut self, catalogs: &[Catalog]) {
        let mut members = Vec::new();
        let mut seen = HashSet::new();
        let beside = LazyCell::new(|| guids_beside(&self.path));
        for package in self.items.iter_mut().filter(|item| item.kind == Kind::Package) {
            for (guid, name) in package.members.iter().filter(|member| seen.insert((*member).clone())) {
                let is_plain = Path::new(name).file_name().is_some_and(|plain| plain == name.as_str());
                let named = Some(self.path.with_file_name(name)).filter(|path| is_plain && path.is_file());
                let loaded = named.or_else(|| beside.get(guid).cloned()).and_then(|path| load(&path).ok().flatten());
                match loaded.and_then(|(format, bytes)| parse(format, &bytes, None, catalogs).ok()) {
                    Some(items) => members.extend(items.into_iter().filter(|item| item.kind != Kind::Package)),
                    None => package
                        .notes
                        .push(NewsWarning::MissingMember(if name.is_empty() { guid } else { name }.clone())),
                }
            }
        }
        // A member itself says more than the package's hints about it.
        let whole: HashSet<&str> = members.iter().map(|member| member.id.as_str()).collect();
        self.items.retain(|item| item.kind == Kind::Package || !whole.contains(item.id.as_str()));
        self.items.extend(members);
    }
}
