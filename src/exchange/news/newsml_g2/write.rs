//! A picture as a `newsItem`, and several as a `packageItem` or a `newsMessage`.

use super::concepts::{Codes, names, uri};
use super::{CONTACT, CREATED_ID, EXTRA, NAMESPACE, ROWS, Row, Section, Shape};
use crate::exchange::news::identity::Identity;
use crate::exchange::news::item::href;
use crate::exchange::news::outgoing::{Envelope, instant};
use crate::exchange::news::xml::{Tag, one_line, translations};
use crate::exchange::news::{Outgoing, extras};
use crate::metadata::date::Date;

/// XML Schema's furthest zone, in minutes.
const MAX_OFFSET: i16 = 14 * 60;

/// An `id` must be unique in a whole message.
fn local_id(start: &str, picture: &Outgoing) -> String {
    format!("{start}-{}", picture.identity.id)
}

/// A date at its own precision, as XML Schema spells it.
fn schema_date(text: &str) -> Option<String> {
    let mut date = Date::parse(text).ok()?;
    if let Some(time) = &mut date.time {
        time.second.get_or_insert(0);
        time.zone.take_if(|zone| zone.minutes().abs() > MAX_OFFSET);
    }
    Some(date.to_string())
}

fn schema_instant(text: &str) -> Option<String> {
    let at = instant(text)?;
    let is_in_range = at.offset().seconds().abs() <= i32::from(MAX_OFFSET) * 60 && at.offset().seconds() % 60 == 0;
    Some(if is_in_range { at.strftime("%Y-%m-%dT%H:%M:%S%:z").to_string() } else { at.timestamp().to_string() })
}

/// A value that the schema would refuse is left to the extras.
fn elements(row: &Row, picture: &Outgoing, codes: &mut Codes) -> Vec<Tag> {
    let element = |(language, text): (&str, &str)| {
        let text = match row.property {
            "urgency" => picture.urgency()?.to_string(),
            "dateCreated" => schema_date(text)?,
            "webstatementRights" => uri(text)?.to_owned(),
            "languageIdentifier" => Some(picture.language()).filter(|tag| !tag.is_empty())?.to_owned(),
            _ => text.to_owned(),
        };
        let tag = Tag::new(row.element).with(row.role.0, codes.known(row.role.1)).with("xml:lang", language);
        Some(match row.shape {
            Shape::Line => tag.line(text),
            Shape::Block => tag.block(&text),
            Shape::Party => tag.child(Tag::new("name").line(text)),
            Shape::Attribute(name) => tag.with(name, text),
            Shape::Code => return None,
        })
    };
    picture
        .metadata
        .get(crate::standard::expect(row.property))
        .into_iter()
        .flat_map(translations)
        .filter_map(element)
        .collect()
}

fn section(section: Section, picture: &Outgoing, codes: &mut Codes) -> Vec<Tag> {
    ROWS.iter().filter(|row| row.section == section).flat_map(|row| elements(row, picture, codes)).collect()
}

/// The job title and the contact details belong to the first creator.
fn describe_creator(creator: &mut Tag, picture: &Outgoing, codes: &mut Codes) {
    if let Some(title) = picture.items("jobtitle").first() {
        creator
            .children
            .push(Tag::new("related").with("rel", codes.known("cutline:jobtitle")).and(names("name", Some(title))));
    }
    for (member, path) in CONTACT {
        let text = picture.items("creatorContactInfo").first().map_or("", |contact| contact.member_text(member));
        if !text.is_empty() && (member != "weburlwork" || uri(text).is_some()) {
            let slot = creator.at(&["personDetails", "contactInfo"]).at(path);
            *slot = std::mem::take(slot).line(text);
        }
    }
}

fn root(name: &'static str, identity: &Identity) -> Tag {
    Tag::new(name)
        .with("xmlns", NAMESPACE)
        .with("guid", identity.guid())
        .with("version", identity.revision)
        .with("standard", "NewsML-G2")
        .with("standardversion", "2.23")
        .with("conformance", "power")
}

/// One whose end cannot be read holds until further notice.
fn embargo(picture: &Outgoing) -> Option<Tag> {
    let end = picture.items("releaseDate").first()?;
    Some(Tag::new("embargoed").line(schema_instant(end.text()).unwrap_or_default()))
}

/// What every item's `itemMeta` starts with.
fn management(class: &str, identity: &Identity, embargo: Option<Tag>, envelope: &Envelope, codes: &mut Codes) -> Tag {
    let Envelope { sender, status, .. } = envelope;
    let service = Some(&sender.service).filter(|service| !service.is_empty()).map(|service| {
        let id = format!("urn:newsml:{}:service:{}", identity.provider, href(service));
        Tag::new("service").with("uri", id).child(Tag::new("name").line(service))
    });
    Tag::new("itemMeta")
        .child(Tag::new("itemClass").with("qcode", codes.known(class)))
        .child(Tag::new("provider").with("literal", &identity.provider).child(Tag::new("name").line(&sender.provider)))
        .child(Tag::new("versionCreated").line(identity.revised()))
        .child(Tag::new("firstCreated").line(identity.first_sent()))
        .and(embargo)
        .child(Tag::new("pubStatus").with("qcode", codes.known(&format!("stat:{}", status.code()))))
        .child(Tag::new("generator").with("versioninfo", env!("CARGO_PKG_VERSION")).line("Cutline"))
        .and(service)
}

fn rendition(picture: &Outgoing, codes: &mut Codes) -> Tag {
    let [width, height] = picture.facts.size.map(|size| size.map(|side| side.to_string())).unwrap_or_default();
    Tag::new("remoteContent")
        .with("id", local_id("picture", picture))
        .with("href", href(&picture.name))
        .with("rendition", codes.known("rnd:highRes"))
        .with("contenttype", picture.media_type)
        .with("size", picture.bytes)
        .with("width", width)
        .with("height", height)
        .with("orientation", picture.facts.orientation.unwrap_or(1))
        .child(Tag::new("hash").with("hashtype", codes.known("hashtype:SHA-2")).line(&picture.sha256))
}

pub fn item(picture: &Outgoing, envelope: &Envelope) -> Tag {
    let mut codes = Codes::default();
    let identity = &picture.identity;
    let holder = picture.items("copyrightOwners").first().map(|owner| {
        let holder = codes.identified(Tag::new("copyrightHolder"), owner.member_text("copyrightOwnerId"), "");
        holder.and(names("name", owner.member("copyrightOwnerName")))
    });
    let rights = Tag::new("rightsInfo").and(holder).and(section(Section::Rights, picture, &mut codes));

    let meta = management("ninat:picture", identity, embargo(picture), envelope, &mut codes)
        .and(section(Section::Item, picture, &mut codes))
        .and((identity.revision > 1).then(|| Tag::new("signal").with("qcode", codes.known("sig:update"))))
        .and(schema_instant(picture.text("expirationDate")).map(|end| Tag::new("expires").line(end)));

    let mut content = Tag::new("contentMeta").and(section(Section::Administrative, picture, &mut codes));
    if !picture.items("creatorNames").is_empty() {
        describe_creator(content.at(&["creator"]), picture, &mut codes);
    }
    let extra = |(path, text): (String, String), codes: &mut Codes| {
        Tag::new("contentMetaExtProperty")
            .with("rel", codes.known(EXTRA))
            .with("literal", one_line(&path))
            .with("value", text)
    };
    let (places, asserts) = codes.places_shown(picture);
    let created = picture.items("locationCreated").first();
    let content = content
        .and(picture.legacy_place().map(|place| codes.located(Tag::new("located"), &place)))
        .and(created.map(|place| codes.located(Tag::new("located").with("id", local_id(CREATED_ID, picture)), place)))
        .and(section(Section::Descriptive, picture, &mut codes))
        .and(codes.subjects(picture))
        .and(places)
        .and(extras::pairs(picture).into_iter().map(|pair| extra(pair, &mut codes)));

    let regions = codes.regions(picture, &local_id("picture", picture));
    let rendition = rendition(picture, &mut codes);
    root("newsItem", identity)
        .with("xml:lang", picture.language())
        .child(codes.catalog())
        .and(rights.unless_empty())
        .and([meta, content])
        .and(regions)
        .and(asserts)
        .child(Tag::new("contentSet").child(rendition))
}

/// Each member comes with the name of its file, or with none where it travels in the same message.
pub fn package(title: &str, identity: &Identity, members: &[(&Outgoing, &str)], envelope: &Envelope) -> Tag {
    let mut codes = Codes::default();
    // The title is held back until the first of the pictures is free.
    let free_from = |member: &&Outgoing| {
        (
            embargo(member).is_some(),
            instant(member.text("releaseDate")).map_or(jiff::Timestamp::MAX, |end| end.timestamp()),
        )
    };
    let first = members.iter().map(|(member, _)| *member).min_by_key(free_from);
    let meta = management("ninat:composite", identity, first.and_then(embargo), envelope, &mut codes)
        .child(Tag::new("title").line(title));
    let reference = |(member, file): &(&Outgoing, &str)| {
        Tag::new("itemRef")
            .with("residref", member.identity.guid())
            .with("version", member.identity.revision)
            .with("href", href(file))
            .with("contenttype", "application/vnd.iptc.g2.newsitem+xml")
            .child(Tag::new("itemClass").with("qcode", "ninat:picture"))
    };
    let group = Tag::new("group").with("id", "root").with("role", codes.known("cutline:main"));
    root("packageItem", identity)
        .and([codes.catalog(), meta])
        .child(Tag::new("groupSet").with("root", "root").child(group.and(members.iter().map(reference))))
}

pub fn message(package: Option<Tag>, pictures: &[Outgoing], envelope: &Envelope) -> Tag {
    let Envelope { sender, sent, .. } = envelope;
    let header = Tag::new("header")
        .child(Tag::new("sent").line(sent.strftime("%Y-%m-%dT%H:%M:%SZ")))
        .child(Tag::new("sender").line(&sender.provider))
        .child(Tag::new("transmitId").line(sender.next_number))
        .and(pictures.iter().filter_map(Outgoing::urgency).min().map(|urgency| Tag::new("priority").line(urgency)));
    let items = Tag::new("itemSet").and(package).and(pictures.iter().map(|picture| item(picture, envelope)));
    Tag::new("newsMessage").with("xmlns", NAMESPACE).and([header, items])
}
