//! NewsML-G2 knowledge items, concept items, catalogs and catalog items, of any 2.x version.

use roxmltree::Node;

use super::xml::{self, child, children};
use super::{Parsed, entity, split_uri};
use crate::vocab::aliases::{Aliases, Catalog};
use crate::vocab::scheme::{Link, proper_language};
use crate::vocab::{Concept, Reason};

pub fn parse(root: Node, catalogs: &[Catalog]) -> Result<Parsed, Reason> {
    let mut parsed = Parsed::default();
    let items: Vec<Node> =
        child(root, &["itemSet"]).map_or(vec![root], |set| set.children().filter(Node::is_element).collect());
    for item in items {
        let catalog = child(item, &["catalogContainer", "catalog"])
            .or(Some(item).filter(|item| item.tag_name().name() == "catalog"));
        match catalog {
            Some(catalog) => parsed.catalogs.push(Catalog {
                href: catalog.attribute("url").unwrap_or_default().to_owned(),
                aliases: declared(catalog)?,
            }),
            None => read_item(item, catalogs, &mut parsed)?,
        }
    }
    Ok(parsed)
}

fn declared(catalog: Node) -> Result<Aliases, Reason> {
    let mut aliases = Aliases::default();
    let mut pairs =
        children(catalog, "scheme").filter_map(|scheme| scheme.attribute("alias").zip(scheme.attribute("uri")));
    pairs.try_for_each(|(alias, uri)| aliases.declare(alias.trim(), uri.trim()))?;
    Ok(aliases)
}

fn scheme_metas<'a, 'i>(item: Node<'a, 'i>) -> impl Iterator<Item = (Node<'a, 'i>, &'a str)> {
    children(item, "schemeMeta").filter_map(|meta| Some((meta, meta.attribute("uri")?.trim())))
}

/// The item's inline catalogs and those it refers to, which must agree; then what is known besides.
pub fn aliases_in_scope(item: Node, catalogs: &[Catalog]) -> Result<Aliases, Reason> {
    let mut aliases = Aliases::default();
    let mut lacks_a_catalog = false;
    children(item, "catalog").try_for_each(|inline| aliases.declare_all(&declared(inline)?))?;
    for href in children(item, "catalogRef").filter_map(|reference| reference.attribute("href")) {
        match catalogs.iter().find(|catalog| catalog.is_at(href)) {
            Some(catalog) => aliases.declare_all(&catalog.aliases)?,
            None if href.contains("catalog.IPTC-G2-Standards") => aliases.declare_all(Aliases::common())?,
            None => lacks_a_catalog = true,
        }
    }
    for (meta, uri) in scheme_metas(item) {
        if let Some(alias) = meta.attribute("preferredalias") {
            _ = aliases.declare(alias, uri);
        }
    }
    aliases.fall_back_on(Aliases::common());
    // The catalog may have been imported under another file name. It is used unless another one contradicts it.
    let ids = item.descendants().filter(|node| lacks_a_catalog && node.tag_name().name() == "conceptId");
    let wanted: std::collections::BTreeSet<&str> =
        ids.filter_map(|id| Some(id.attribute("qcode")?.split_once(':')?.0)).collect();
    for alias in wanted {
        if aliases.scheme(alias).is_none() {
            catalogs
                .iter()
                .filter_map(|catalog| catalog.aliases.scheme(alias))
                .try_for_each(|uri| aliases.declare(alias, uri))?;
        }
    }
    Ok(aliases)
}

/// The URI that an element names. A QCode whose alias is unknown stands for itself.
pub fn identifier(node: Node, aliases: &Aliases) -> Option<String> {
    let from_qcode = node.attribute("qcode").map(|qcode| aliases.to_uri(qcode).ok_or(qcode));
    match (from_qcode, node.attribute("uri")) {
        (Some(Ok(uri)), _) => Some(uri),
        (Some(Err(id)), None) | (_, Some(id)) => Some(id.trim().to_owned()),
        (None, None) => None,
    }
}

fn read_item(item: Node, catalogs: &[Catalog], parsed: &mut Parsed) -> Result<(), Reason> {
    let aliases = aliases_in_scope(item, catalogs)?;
    let class = child(item, &["itemMeta", "itemClass"]).and_then(|class| identifier(class, &aliases));
    let is_knowledge = item.tag_name().name() == "knowledgeItem";
    let is_scheme = is_knowledge && class.is_some_and(|class| class.ends_with("/scheme"));
    let now = jiff::Timestamp::now().to_string();
    let metas: Vec<(Node, &str)> = scheme_metas(item).collect();
    for node in children(child(item, &["conceptSet"]).unwrap_or(item), "concept") {
        let unidentified = || Reason::NoConceptId { line: xml::line(node) };
        let id = child(node, &["conceptId"]).ok_or_else(unidentified)?;
        let uri = identifier(id, &aliases).ok_or_else(unidentified)?;
        let qcode = id.attribute("qcode").and_then(|qcode| qcode.trim().split_once(':'));
        let (scheme, code) = match (id.attribute("qcode").and_then(|qcode| aliases.split(qcode)), qcode) {
            (Some(parts), _) => parts,
            (None, Some((alias, _))) if !id.has_attribute("uri") => {
                parsed.unknown_aliases.insert(alias.to_owned());
                uri.split_at(alias.len() + 1)
            }
            _ => split_uri(&uri, metas.iter().map(|(_, uri)| *uri).chain(aliases.schemes())),
        };
        if scheme.is_empty() || code.is_empty() {
            return Err(unidentified());
        }
        let part = parsed.part(scheme);
        if part.scheme.concepts.is_empty() {
            let meta = metas.iter().find(|(_, uri)| *uri == scheme).map(|(meta, _)| *meta);
            part.is_whole = is_scheme || (is_knowledge && meta.is_some());
            part.scheme.alias = qcode
                .map(|(alias, _)| alias)
                .or(meta.and_then(|meta| meta.attribute("preferredalias")))
                .unwrap_or_default()
                .to_owned();
            part.scheme.names = meta
                .into_iter()
                .flat_map(|meta| children(meta, "name"))
                .map(|name| (xml::language(name).to_owned(), xml::text(name)))
                .collect();
            part.scheme.date = xml::text_at(item, &["itemMeta", "versionCreated"]);
            part.scheme.version = item.attribute("version").unwrap_or("1").to_owned();
            // A new version of a knowledge item replaces the last, but a concept item speaks for one concept only.
            part.scheme.guid =
                if is_knowledge { item.attribute("guid").unwrap_or(scheme).to_owned() } else { String::new() };
        }
        // A retirement that is announced for a later day has not happened yet.
        let retired = id.attribute("retired").is_some_and(|day| day.trim() <= now.as_str());
        part.add(Concept { code: code.to_owned(), retired, ..concept(node, scheme, &aliases) });
    }
    Ok(())
}

fn concept(node: Node, scheme: &str, aliases: &Aliases) -> Concept {
    let mut concept = Concept { nature: entity::nature(node), ..Concept::default() };
    let mut names: Vec<Node> = children(node, "name").collect();
    // A whole name goes before a part of one or an abbreviation.
    let role = |name: &Node| {
        name.attribute("role")
            .and_then(|role| role.rsplit(':').next())
            .is_some_and(|role| !["full", "display"].contains(&role))
    };
    names.sort_by_key(|name| (name.has_attribute("part"), role(name)));
    for name in names {
        concept.add_name(proper_language(xml::language(name), scheme), xml::text(name));
    }
    for part in node.children().filter(Node::is_element) {
        let link = match (part.tag_name().name(), part.attribute("rel").or(part.attribute("reluri"))) {
            ("definition", _) => {
                concept.definitions.push((proper_language(xml::language(part), scheme).to_owned(), xml::text(part)));
                None
            }
            ("related", Some(relation)) if relation.ends_with("inScheme") => None,
            ("related", relation) => relation.and_then(Link::named).or(Some(Link::Related)),
            (name, _) => Link::named(name),
        };
        let link = link.and_then(|link| Some((link, identifier(part, aliases)?)));
        concept.links.extend(link.filter(|link| !concept.links.iter().take(64).any(|held| held == link)));
    }
    concept.definitions.retain(|(_, text)| !text.is_empty());
    concept.place = entity::place(node, concept.nature, aliases);
    concept
}
