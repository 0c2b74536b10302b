//! Reading items of any kind. Agencies' files are often not valid, so nothing depends on order or namespace.

use std::collections::HashSet;
use std::path::Path;

use roxmltree::Node;

use super::subjects::{Scope, code, written_id};
use super::{CONTACT, EXTRA, ROWS, Row, Shape};
use crate::container::FileKind;
use crate::exchange::news::item::{file_name, structure_of};
use crate::exchange::news::problem::NewsWarning;
use crate::exchange::news::xml::{attribute, name, own_language, prose, value_of};
use crate::exchange::news::{Item, Kind, NewsErrorKind, Status, extras};
use crate::metadata::number;
use crate::standard::property;
use crate::vocab::xml::{child, children, text, text_at};
use crate::vocab::{Aliases, Catalog, aliases_in_scope};

/// What describes the item's travels rather than its picture, and so is not missed.
const HOUSEKEEPING: [&str; 14] = [
    "itemClass",
    "provider",
    "versionCreated",
    "firstCreated",
    "contentModified",
    "generator",
    "profile",
    "service",
    "signal",
    "role",
    "g2contentType",
    "conceptId",
    "type",
    "rendition",
];

fn row_text(row: &Row, node: Node, scope: &Scope) -> String {
    match row.shape {
        Shape::Line => prose(node).replace('\n', " "),
        Shape::Block => prose(node),
        Shape::Party => child(node, &["name"]).map_or_else(|| attribute(node, "literal").to_owned(), prose),
        // The picture's field holds a language without its region.
        Shape::Attribute("tag") => attribute(node, "tag").split('-').next().unwrap_or_default().to_owned(),
        Shape::Attribute(name) => attribute(node, name).to_owned(),
        Shape::Code => scope.resolve(node).map_or_else(|| code(written_id(node)), |(uri, _)| uri),
    }
}

/// Reads the table's rows from `parts`, and gives back the parts that it had no use for.
fn take_rows<'a, 'i>(mut parts: Vec<Node<'a, 'i>>, scope: &Scope, item: &mut Item) -> Vec<Node<'a, 'i>> {
    for row in &ROWS {
        let role = |node: Node| {
            code(node.attribute(row.role.0).or(node.attribute(&*format!("{}uri", row.role.0))).unwrap_or(""))
        };
        let texts =
            parts.iter().filter(|node| name(**node) == row.element).map(|node| (*node, row_text(row, *node, scope)));
        let mut found: Vec<_> = texts.filter(|(_, text)| !text.is_empty()).collect();
        let fits = |node: Node, wanted: &str| wanted == "*" || role(node) == wanted;
        let Some(best) = row.roles_read.iter().find(|wanted| found.iter().any(|(node, _)| fits(*node, wanted))) else {
            continue;
        };
        found.retain(|(node, _)| fits(*node, best));
        let taken: HashSet<_> = found.iter().map(|(node, _)| node.id()).collect();
        parts.retain(|node| !taken.contains(&node.id()));
        if let Some((creator, _)) = found.first().filter(|_| row.element == "creator") {
            describe_creator(*creator, item);
        }
        if !item.has(row.property) {
            let texts = found.into_iter().map(|(node, text)| (own_language(node), text));
            item.offer(row.property, value_of(crate::standard::expect(row.property), texts.collect()));
        }
    }
    parts
}

fn describe_creator(creator: Node, item: &mut Item) {
    let title = children(creator, "related").find(|related| code(attribute(*related, "rel")) == "jobtitle");
    item.offer_text("jobtitle", &title.map(|title| text_at(title, &["name"])).unwrap_or_default());
    if let Some(contact) = child(creator, &["personDetails", "contactInfo"]) {
        let texts = CONTACT.map(|(member, path)| (member, text_at(contact, path)));
        let members = texts.iter().map(|(member, text)| (*member, text.as_str()));
        item.offer("creatorContactInfo", structure_of(property!("creatorContactInfo"), members));
    }
}

/// Reads the children of `sections`, and lists those that mean nothing here.
fn take_sections<'a, 'i: 'a>(sections: impl IntoIterator<Item = Node<'a, 'i>>, scope: &Scope, item: &mut Item) {
    let parts = sections.into_iter().flat_map(|section| section.children()).filter(Node::is_element);
    let (pairs, parts): (Vec<_>, Vec<_>) = parts.partition(|part| attribute(*part, "rel") == EXTRA);
    for part in take_rows(parts, scope, item) {
        match name(part) {
            "subject" | "genre" if scope.subject(part, item) => {}
            "located" | "location" if scope.located(part, item) => {}
            "copyrightHolder" => {
                let holder = child(part, &["name"]).map_or_else(|| attribute(part, "literal").to_owned(), text);
                let id = scope.resolve(part).map(|(uri, _)| uri).unwrap_or_default();
                let members = [("copyrightOwnerName", holder.as_str()), ("copyrightOwnerId", &id)];
                item.offer("copyrightOwners", structure_of(property!("copyrightOwners"), members));
            }
            "embargoed" if text(part).is_empty() => item.notes.push(NewsWarning::OpenEmbargo),
            "embargoed" => item.offer_text("releaseDate", &text(part)),
            "expires" => item.offer_text("expirationDate", &text(part)),
            "fileName" if item.kind == Kind::Picture => item.add_file(&text(part)),
            "pubStatus" => match Status::named(&code(written_id(part))) {
                Some(status) => item.status = status,
                None => item.pass_over(&format!("pubStatus {}", written_id(part))),
            },
            other if HOUSEKEEPING.contains(&other) || (part.attributes().len() == 0 && !part.has_children()) => {}
            other => item.pass_over(format!("{other} {}", written_id(part)).trim_end()),
        }
    }
    item.drop_repeats();
    extras::take(
        item,
        pairs.into_iter().map(|pair| (attribute(pair, "literal"), pair.attribute("value").unwrap_or(""))),
    );
}

fn sections<'a, 'i>(node: Node<'a, 'i>) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(|part| ROWS.iter().any(|row| row.section.element() == name(*part)))
}

fn is_picture_class(node: Node) -> bool {
    children(node, "itemClass").any(|class| ["picture", "graphic", "photo"].contains(&code(written_id(class)).as_str()))
}

fn is_picture_file(node: Node) -> bool {
    attribute(node, "contenttype").starts_with("image/")
        || FileKind::of(Path::new(&file_name(attribute(node, "href")))).is_some()
}

fn started(kind: Kind, node: Node) -> Item {
    let mut item = Item::new(kind, attribute(node, "guid"));
    item.version = attribute(node, "version").parse().ok();
    item
}

fn news_item(node: Node, scope: &Scope) -> Item {
    let renditions: Vec<Node> = children(node, "contentSet").flat_map(|set| children(set, "remoteContent")).collect();
    let is_picture = match child(node, &["itemMeta", "itemClass"]).and_then(|class| class.parent()) {
        Some(meta) => is_picture_class(meta),
        None => renditions.iter().any(|rendition| is_picture_file(*rendition)),
    };
    let mut item = started(if is_picture { Kind::Picture } else { Kind::Story }, node);
    for rendition in renditions.iter().filter(|_| is_picture) {
        children(*rendition, "altId").filter(|id| text(*id).contains('.')).for_each(|id| item.add_file(&text(id)));
        item.add_file(attribute(*rendition, "href"));
    }
    let sized = |rendition: &Node| {
        let side = |name| number::parse(attribute(*rendition, name)).filter(|side| *side > 0.0);
        Some((attribute(*rendition, "id").to_owned(), [side("width")?, side("height")?]))
    };
    let sizes: Vec<_> = renditions.iter().filter_map(sized).collect();
    let largest = sizes.iter().map(|(_, size)| *size).max_by(|one, other| one[0].total_cmp(&other[0]));
    let sizes: std::collections::HashMap<_, _> = sizes.into_iter().collect();
    for part in children(node, "partMeta") {
        let own = attribute(part, "contentrefs").split_whitespace().find_map(|id| sizes.get(id).copied());
        match scope.region(part, own.or(largest)) {
            Some(region) => item.offer("imageRegion", Some(region)),
            None => item.pass_over("partMeta"),
        }
    }
    take_sections(sections(node), scope, &mut item);
    item
}

/// The package, and an item for each picture that it describes itself.
fn package(node: Node, scope: &Scope, in_file: &HashSet<&str>) -> Vec<Item> {
    let mut items = vec![started(Kind::Package, node)];
    take_sections(sections(node), scope, &mut items[0]);
    for reference in node.descendants().filter(|part| name(*part) == "itemRef") {
        let guid = attribute(reference, "residref");
        let href = attribute(reference, "href");
        if in_file.contains(guid) {
            continue;
        }
        if is_picture_class(reference) || is_picture_file(reference) {
            let mut hinted = Item::new(Kind::Picture, guid);
            let files = [reference].into_iter().chain(children(reference, "remoteContent"));
            files.filter(|file| is_picture_file(*file)).for_each(|file| hinted.add_file(attribute(file, "href")));
            take_sections([reference].into_iter().chain(sections(reference)), scope, &mut hinted);
            items.extend(Some(hinted).filter(|hinted| !hinted.metadata.fields.is_empty()));
        }
        if !is_picture_file(reference) {
            items[0].members.push((guid.to_owned(), file_name(href)));
        }
    }
    items
}

/// When a plan was made, and how urgent it was, say nothing of the pictures.
fn assignment(mut item: Item) -> Option<Item> {
    for name in ["dateCreated", "urgency", "creatorNames", "captionWriter"] {
        item.metadata.put(crate::standard::expect(name), None);
    }
    (!item.metadata.fields.is_empty()).then_some(item)
}

/// One assignment for each planned picture, or else one for the whole.
fn planning(node: Node, scope: &Scope) -> Vec<Item> {
    let mut whole = started(Kind::Assignment, node);
    take_sections(sections(node), scope, &mut whole);
    let for_picture = |plan: Node| {
        let mut item = started(Kind::Assignment, node);
        item.offer_text("jobid", plan.parent().map_or("", |coverage| attribute(coverage, "id")));
        take_sections([plan], scope, &mut item);
        // The item's own headline names the occasion; the plan's is often an order to the photographer.
        if whole.has("headline") {
            item.offer_text("eventName", whole.title());
            let order = item.metadata.fields.remove(property!("headline"));
            item.offer("instructions", order.filter(|order| order.text() != whole.title()));
        }
        for (property, value) in whole.metadata.fields.iter() {
            item.offer(property.name, Some(value.clone()));
        }
        item.drop_repeats();
        item.status = whole.status;
        item
    };
    let plans = node.descendants().filter(|part| name(*part) == "planning" && is_picture_class(*part));
    let items: Vec<Item> = plans.map(for_picture).collect();
    if items.is_empty() { vec![whole] } else { items }.into_iter().filter_map(assignment).collect()
}

fn events(node: Node, scope: &Scope) -> Vec<Item> {
    let event = |details: Node| {
        let concept = details.parent().filter(|concept| ["concept", "event"].contains(&name(*concept)))?;
        let mut item = started(Kind::Assignment, node);
        scope.event(concept, &mut item);
        item.offer_text("description", &child(concept, &["definition"]).map(prose).unwrap_or_default());
        take_sections([details], scope, &mut item);
        assignment(item)
    };
    node.descendants().filter(|part| name(*part) == "eventDetails").filter_map(event).collect()
}

pub fn read(root: Node, catalogs: &[Catalog]) -> Result<Vec<Item>, NewsErrorKind> {
    let nodes: Vec<Node> =
        child(root, &["itemSet"]).map_or(vec![root], |set| set.children().filter(Node::is_element).collect());
    let in_file: HashSet<&str> = nodes.iter().filter_map(|node| node.attribute("guid")).collect();
    let mut items = Vec::new();
    for node in &nodes {
        let aliases = aliases_in_scope(*node, catalogs);
        let first = items.len();
        let scope = Scope::new(*node, aliases.as_ref().unwrap_or(Aliases::common()).clone());
        let events = events(*node, &scope);
        match name(*node) {
            "newsItem" if events.is_empty() => items.push(news_item(*node, &scope)),
            "packageItem" => items.extend(package(*node, &scope, &in_file)),
            "planningItem" => items.extend(planning(*node, &scope)),
            _ => items.extend(events),
        }
        items[first..].iter_mut().filter(|_| aliases.is_err()).for_each(|item| item.pass_over("catalog"));
    }
    let has = |kinds: &[&str]| nodes.iter().any(|node| kinds.contains(&name(*node)));
    match items[..] {
        [] if has(&["planningItem"]) => Err(NewsErrorKind::EmptyPlan),
        [] if has(&["conceptItem", "knowledgeItem", "catalogItem"]) => Err(NewsErrorKind::Vocabulary),
        _ => Ok(items),
    }
}
