//! Reading a `NewsItem`: an item for each picture in it, or one for its story if it has none.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use roxmltree::{Node, NodeId};

use super::topics::{Topics, topic_name};
use super::{EXTRAS, LINES, PLACE, ROWS, Shape, TOPICS, look_up};
use crate::container::FileKind;
use crate::exchange::news::item::{file_name, structure_of};
use crate::exchange::news::problem::NewsWarning;
use crate::exchange::news::xml::{attribute, name, own_language, prose, trimmed_lines, value_of};
use crate::exchange::news::{Item, Kind, NewsErrorKind, Status, extras};
use crate::standard::property;
use crate::vocab::xml::{child, children, text, text_at};

const SECTIONS: [&str; 4] = ["NewsLines", "AdministrativeMetadata", "RightsMetadata", "DescriptiveMetadata"];
/// Who wrote a story, and when, is not who took its pictures.
const NOT_INHERITED: [&str; 5] = ["creatorNames", "jobtitle", "captionWriter", "dateCreated", "description"];

fn formal<'a>(node: Node<'a, '_>, element: &'static str) -> &'a str {
    child(node, &[element]).map_or("", |part| attribute(part, "FormalName"))
}

fn is_picture(content: &Node) -> bool {
    name(*content) == "ContentItem"
        && (["photo", "picture", "graphic", "image"].contains(&formal(*content, "MediaType").to_lowercase().as_str())
            || formal(*content, "MimeType").starts_with("image/")
            || FileKind::of(Path::new(&file_name(attribute(*content, "Href")))).is_some())
}

fn is_caption(component: &Node) -> bool {
    formal(*component, "Role").to_lowercase().contains("caption")
}

/// Plain text keeps its lines. Of markup such as NITF, the paragraphs count.
fn content_text(data: Node) -> String {
    let paragraphs: Vec<String> = data.descendants().filter(|part| name(*part) == "p").map(prose).collect();
    match data.first_element_child() {
        None => {
            trimmed_lines(&data.children().filter(Node::is_text).filter_map(|part| part.text()).collect::<String>())
        }
        Some(_) if paragraphs.is_empty() => prose(data),
        Some(_) => trimmed_lines(&paragraphs.join("\n")),
    }
}

fn take_rows<'a, 'i>(component: Node<'a, 'i>, topics: &Topics<'a, 'i>, item: &mut Item) {
    for (row, path, shape) in ROWS {
        let below = |nodes: Vec<Node<'a, 'i>>, step: &&'static str| {
            nodes.into_iter().flat_map(|node| children(node, step)).collect()
        };
        let texts = path.iter().fold(vec![component], below).into_iter().map(|node| {
            let text = match (shape, row) {
                (Shape::Text, _) => prose(node),
                (_, "languageIdentifier") => attribute(node, "FormalName").split('-').next().unwrap_or("").to_owned(),
                _ => topics.name(node),
            };
            (own_language(node), text)
        });
        if !item.has(row) {
            item.offer(row, value_of(crate::standard::expect(row), texts.collect()));
        }
    }
}

fn take_location(location: Node, item: &mut Item) {
    let mut members = Vec::new();
    for part in children(location, "Property").filter(|part| !attribute(*part, "Value").is_empty()) {
        let kind = attribute(part, "FormalName");
        let value = attribute(part, "Value");
        match look_up(&PLACE, kind) {
            Some("countryCode") if value.len() > 3 || !value.is_ascii() => members.push(("countryName", value)),
            Some(member) => members.push((member, value)),
            None => item.pass_over(&format!("Location {kind}")),
        }
    }
    match structure_of(property!("locationsShown"), members) {
        Some(place) if ["", "origin"].contains(&attribute(location, "HowPresent").to_lowercase().as_str()) => {
            item.offer_legacy_place(&place);
            if place.member("gpsLatitude").is_some() && !item.has("locationCreated") {
                item.offer("locationCreated", Some(place));
            }
        }
        place => item.offer("locationsShown", place),
    }
}

fn take_part<'a, 'i>(part: Node<'a, 'i>, topics: &Topics<'a, 'i>, item: &mut Item) {
    let kind = attribute(part, "FormalName");
    match (name(part), kind) {
        ("SubjectCode", _) => {
            for subject in part.children().filter(|subject| !attribute(*subject, "FormalName").is_empty()) {
                match (topics.subject_code(subject).filter(|_| name(subject) != "SubjectQualifier"), topics.of(subject))
                {
                    (Some(code), _) => item.offer_text("subjectCodes", &code),
                    (None, Some(topic)) => item.offer_text("keywords", &topic_name(topic)),
                    (None, None) => item.pass_over(&format!("{} {}", name(subject), attribute(subject, "FormalName"))),
                }
            }
        }
        ("TopicOccurrence", _) => match topics.of(part) {
            Some(topic) => {
                item.offer_text(look_up(&TOPICS, formal(topic, "TopicType")).unwrap_or("keywords"), &topic_name(topic))
            }
            None => item.pass_over(&format!("TopicOccurrence {}", attribute(part, "Topic"))),
        },
        ("Location", _) | ("Property", "Location") => take_location(part, item),
        ("Property", "Keyword") => item.offer_text("keywords", attribute(part, "Value")),
        ("NewsLine", _) => match (look_up(&LINES, formal(part, "NewsLineType")), text_at(part, &["NewsLineText"])) {
            (Some(row), line) => item.offer_text(row, &line),
            (None, line) if line.is_empty() => {}
            (None, _) => item.pass_over(&format!("NewsLine {}", formal(part, "NewsLineType"))),
        },
        ("Copyright", _) => {
            let holder = text_at(part, &["CopyrightHolder"]);
            item.offer(
                "copyrightOwners",
                structure_of(property!("copyrightOwners"), [("copyrightOwnerName", holder.as_str())]),
            );
        }
        ("UsageRights", _) => {
            let others = part.children().filter(|right| name(*right) != "Limitations" && right.is_element());
            for right in others {
                item.pass_over(&format!("UsageRights {}", name(right)));
            }
        }
        ("FileName", _) => item.add_file(&text(part)),
        ("Provider" | "Catalog", _) => {}
        (element, _) if ROWS.iter().any(|(_, path, _)| path[1] == element) => {}
        (element, _)
            if part.has_children()
                || !attribute(part, if element == "Property" { "Value" } else { "FormalName" }).is_empty() =>
        {
            item.pass_over(format!("{element} {kind}").trim_end());
        }
        _ => {}
    }
}

/// What one component says itself, with its captions.
fn component<'a, 'i>(node: Node<'a, 'i>, topics: &Topics<'a, 'i>) -> Item {
    let mut item = Item::default();
    let captions = children(node, "NewsComponent").filter(is_caption).flat_map(|caption| {
        let contents = caption.descendants().filter(|part| name(*part) == "DataContent");
        contents.map(move |data| (own_language(caption), content_text(data)))
    });
    item.offer("description", value_of(property!("description"), captions.collect()));
    take_rows(node, topics, &mut item);
    let sections = node.children().filter(|section| SECTIONS.contains(&name(*section)));
    sections
        .flat_map(|section| section.children())
        .filter(Node::is_element)
        .for_each(|part| take_part(part, topics, &mut item));
    item.drop_repeats();
    for metadata in children(node, "Metadata") {
        let pairs = children(metadata, "Property")
            .map(|pair| (attribute(pair, "FormalName"), pair.attribute("Value").unwrap_or("")));
        match formal(metadata, "MetadataType") {
            EXTRAS => extras::take(&mut item, pairs),
            other => item.pass_over(&format!("Metadata {other}")),
        }
    }
    item
}

fn take_management(news_item: Node, item: &mut Item) {
    let public = text_at(news_item, &["Identification", "NewsIdentifier", "PublicIdentifier"]);
    let revision = text_at(news_item, &["Identification", "NewsIdentifier", "RevisionId"]);
    public.strip_suffix(&format!(":{revision}")).unwrap_or(&public).clone_into(&mut item.id);
    item.version = revision.parse().ok();
    item.offer_text("title", &text_at(news_item, &["Identification", "NameLabel"]));
    let Some(management) = child(news_item, &["NewsManagement"]) else { return };
    item.offer_text("urgency", formal(management, "Urgency"));
    let status = formal(management, "Status");
    item.status = Status::named(status).unwrap_or_default();
    if status.eq_ignore_ascii_case("Embargoed") {
        let is_release = |change: &Node| Status::named(formal(*change, "FutureStatus")) == Some(Status::Usable);
        match children(management, "StatusWillChange").find(is_release) {
            Some(change) => item.offer_text("releaseDate", &text_at(change, &["DateAndTime"])),
            None => item.notes.push(NewsWarning::OpenEmbargo),
        }
    }
}

fn news_item<'a, 'i>(node: Node<'a, 'i>, topics: &Topics<'a, 'i>) -> Vec<Item> {
    let is_own = |part: &Node| part.ancestors().find(|around| name(*around) == "NewsItem") == Some(node);
    let components: Vec<Node> =
        node.descendants().filter(|part| name(*part) == "NewsComponent").filter(is_own).collect();
    let said: HashMap<NodeId, Item> = components.iter().map(|part| (part.id(), component(*part, topics))).collect();
    // A picture's renditions belong to the nearest component that says something of it.
    let mut pictures = Vec::<Item>::new();
    let mut places = HashMap::new();
    let speaks = |part: &Node| ["description", "headline", "creatorNames"].iter().any(|row| said[&part.id()].has(row));
    for content in node.descendants().filter(is_picture).filter(is_own) {
        let around: Vec<Node> = content.ancestors().filter(|part| said.contains_key(&part.id())).collect();
        let Some(depth) = around.iter().position(speaks).or(around.len().checked_sub(1)) else { continue };
        let at = *places.entry(around[depth].id()).or_insert_with(|| {
            let mut item = said[&around[depth].id()].clone();
            let inherited = around[depth + 1..].iter().flat_map(|outer| &said[&outer.id()].metadata.fields);
            for (row, value) in inherited.filter(|(row, _)| !NOT_INHERITED.contains(&row.name)) {
                item.metadata.fields.entry(row).or_insert_with(|| value.clone());
            }
            pictures.push(item);
            pictures.len() - 1
        });
        pictures[at].add_file(attribute(content, "Href"));
    }
    if pictures.is_empty() && !components.is_empty() {
        let mut story = said[&components[0].id()].clone();
        story.kind = Kind::Story;
        story.files = Vec::new();
        for (row, value) in components.iter().flat_map(|part| &said[&part.id()].metadata.fields) {
            story.metadata.fields.entry(row).or_insert_with(|| value.clone());
        }
        let texts = node.descendants().filter(|part| name(*part) == "DataContent").filter(is_own).map(content_text);
        story.offer_text("description", &texts.max_by_key(String::len).unwrap_or_default());
        pictures.push(story);
    }
    for item in pictures.iter_mut() {
        take_management(node, item);
    }
    pictures
}

pub fn read(root: Node) -> Result<Vec<Item>, NewsErrorKind> {
    let topics = Topics::new(root);
    let nodes = root.descendants().filter(|node| name(*node) == "NewsItem");
    let items: Vec<Item> = nodes.flat_map(|node| news_item(node, &topics)).collect();
    let names: HashSet<&str> = root.descendants().map(name).collect();
    let is_vocabulary = names.contains("Topic") || names.contains("Resource");
    if items.is_empty() && is_vocabulary { Err(NewsErrorKind::Vocabulary) } else { Ok(items) }
}
