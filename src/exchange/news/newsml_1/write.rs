//! Pictures as the `NewsItem`s of one envelope.

use jiff::Timestamp;

use super::{EXTRAS, LINES, PLACE, ROWS, Shape, TOPICS, written};
use crate::exchange::news::item::href;
use crate::exchange::news::outgoing::{Envelope, instant};
use crate::exchange::news::xml::{Tag, one_line, translations};
use crate::exchange::news::{Outgoing, Status, extras};
use crate::metadata::Value;
use crate::metadata::date::Date;

const MASTER_CATALOG: &str = "urn:newsml:iptc.org:20001006:catalog.IptcMasterCatalog";

fn formal(element: &'static str, name: impl ToString) -> Tag {
    Tag::new(element).with("FormalName", one_line(&name.to_string()))
}

fn named_value(name: &str, value: impl ToString) -> Tag {
    formal("Property", name).with("Value", value)
}

fn stamp(element: &'static str, at: Timestamp) -> Tag {
    Tag::new(element).line(at.strftime("%Y%m%dT%H%M%S+0000"))
}

/// ISO 8601's basic form, which has no way to say less than a day.
fn basic_date(text: &str) -> Option<String> {
    let date = Date::parse(text).ok()?;
    let time = date.time.map(|time| {
        let zone = time.zone.map(|zone| zone.offset_text("")).unwrap_or_default();
        format!("T{:02}{:02}{:02}{zone}", time.hour, time.minute, time.second.unwrap_or(0))
    });
    Some(format!("{:04}{:02}{:02}{}", date.year, date.month?, date.day?, time.unwrap_or_default()))
}

fn identification(picture: &Outgoing) -> Tag {
    let identity = &picture.identity;
    let previous = picture.identity.revision.saturating_sub(1);
    let identifier = Tag::new("NewsIdentifier").and([
        Tag::new("ProviderId").line(&identity.provider),
        Tag::new("DateId").line(identity.day()),
        Tag::new("NewsItemId").line(&identity.id),
        Tag::new("RevisionId").with("PreviousRevision", previous).with("Update", "N").line(identity.revision),
        Tag::new("PublicIdentifier").line(format!("{}:{}", identity.guid(), identity.revision)),
    ]);
    let label = picture.items("title").first().map(|title| Tag::new("NameLabel").line(title.text()));
    Tag::new("Identification").child(identifier).and(label)
}

fn management(picture: &Outgoing, status: Status) -> Tag {
    let is_embargoed = status == Status::Usable && !picture.items("releaseDate").is_empty();
    let change = instant(picture.text("releaseDate")).filter(|_| is_embargoed).map(|end| {
        let time = Tag::new("DateAndTime").line(end.strftime("%Y%m%dT%H%M%S%z"));
        Tag::new("StatusWillChange").and([formal("FutureStatus", "Usable"), time])
    });
    let name = match status {
        Status::Usable if is_embargoed => "Embargoed",
        Status::Usable => "Usable",
        Status::Withheld => "Withheld",
        Status::Canceled => "Canceled",
    };
    Tag::new("NewsManagement")
        .child(formal("NewsItemType", "News"))
        .child(stamp("FirstCreated", picture.identity.first_sent()))
        .child(stamp("ThisRevisionCreated", picture.identity.revised()))
        .child(formal("Status", name))
        .and(change)
        .and(picture.urgency().map(|urgency| formal("Urgency", urgency)))
}

/// An element for each of IPTC's subject codes, by its depth in the tree.
fn subject(code: &Value) -> Option<Tag> {
    let code = Some(code.text()).filter(|code| code.len() == 8 && code.bytes().all(|byte| byte.is_ascii_digit()))?;
    let depths = [("000000", "Subject"), ("000", "SubjectMatter"), ("", "SubjectDetail")];
    let (_, element) = depths.into_iter().find(|(zeros, _)| code.ends_with(zeros))?;
    Some(Tag::new("SubjectCode").child(formal(element, code)))
}

fn location(place: &Value, how: &str) -> Option<Tag> {
    let parts = written(&PLACE).filter_map(|(name, member)| Some(named_value(name, place.member(member)?.text())));
    Tag::new("Location").with("HowPresent", how).and(parts).unless_empty()
}

fn add_rows(component: &mut Tag, picture: &Outgoing) {
    for (name, path, shape) in ROWS {
        let (row, Some((element, parents))) = (crate::standard::expect(name), path.split_last()) else { continue };
        if *element == "DateLineDate" {
            component.at(parents).children.extend(picture.items("subjectCodes").iter().filter_map(subject));
        }
        // The DTD has no ByLineTitle without a ByLine, and only one Limitations.
        let value =
            picture.metadata.get(row).filter(|_| row.needs.is_none_or(|other| !picture.items(other).is_empty()));
        let most = if *element == "Limitations" { 1 } else { usize::MAX };
        for (language, text) in value.into_iter().flat_map(translations).take(most) {
            let text = if name == "dateCreated" { basic_date(text) } else { Some(one_line(text)) };
            let Some(text) = text.filter(|text| !text.is_empty()) else { continue };
            component.at(parents).children.push(match shape {
                Shape::Text => Tag::new(element).with("xml:lang", language).line(text),
                Shape::FormalName => formal(element, text),
            });
        }
    }
}

/// `number` keeps the topics' ids apart from those of other items in the file.
fn component(picture: &Outgoing, number: usize, envelope: &Envelope) -> Tag {
    let mut topics = formal("TopicSet", "LocalVocabulary");
    let mut occurrences = Vec::new();
    for (kind, name) in written(&TOPICS) {
        for text in picture.items(name).iter().map(Value::text) {
            let id = format!("topic-{number}-{}", occurrences.len());
            occurrences.push(Tag::new("TopicOccurrence").with("Topic", format!("#{id}")));
            let parts =
                [formal("TopicType", kind), Tag::new("FormalName").line(text), Tag::new("Description").line(text)];
            topics.children.push(Tag::new("Topic").with("Duid", id).and(parts));
        }
    }
    let year = Date::parse(picture.text("dateCreated")).map(|date| date.year.to_string()).unwrap_or_default();
    let copyrights = picture.items("copyrightOwners").iter().filter_map(|owner| {
        let holder = Tag::new("CopyrightHolder").line(owner.member("copyrightOwnerName")?.text());
        Some(Tag::new("Copyright").and([holder, Tag::new("CopyrightDate").line(&year)]))
    });
    let provider = Tag::new("Provider").child(formal("Party", &envelope.sender.provider));
    let mut component = Tag::new("NewsComponent").and(topics.unless_empty()).and([
        Tag::new("NewsLines"),
        Tag::new("AdministrativeMetadata").and([Tag::new("FileName").line(&picture.name), provider]),
        Tag::new("RightsMetadata").and(copyrights),
        Tag::new("DescriptiveMetadata"),
    ]);
    add_rows(&mut component, picture);
    let lines = written(&LINES).filter(|(_, name)| *name != "description").filter_map(|(kind, name)| {
        let text = Tag::new("NewsLineText").line(picture.items(name).first()?.text());
        Some(Tag::new("NewsLine").and([formal("NewsLineType", kind), text]))
    });
    component.at(&["NewsLines"]).children.extend(lines);
    let origin = picture.legacy_place().and_then(|place| location(&place, "Origin"));
    let shown = picture.items("locationsShown").iter().filter_map(|place| location(place, "Event"));
    component.at(&["DescriptiveMetadata"]).children.extend(origin.into_iter().chain(shown).chain(occurrences));

    let pairs = extras::pairs(picture);
    let extras = Tag::new("Metadata")
        .child(formal("MetadataType", EXTRAS))
        .and(pairs.iter().map(|(path, text)| named_value(path, text)));
    let captions = picture.items("description").iter().flat_map(translations).map(|(language, text)| {
        let parts = [formal("MediaType", "Text"), formal("MimeType", "text/plain"), Tag::new("DataContent").text(text)];
        Tag::new("NewsComponent")
            .with("xml:lang", language)
            .and([formal("Role", "Caption"), Tag::new("ContentItem").and(parts)])
    });
    let size =
        picture.facts.size.into_iter().flatten().zip(["Width", "Height"]).map(|(side, name)| named_value(name, side));
    let file = Tag::new("ContentItem").with("Href", href(&picture.name)).and([
        formal("MediaType", "Photo"),
        formal("MimeType", picture.media_type),
        Tag::new("Characteristics").child(Tag::new("SizeInBytes").line(picture.bytes)).and(size),
    ]);
    let main = Tag::new("NewsComponent").and([formal("Role", "Main"), file]);
    component.and((!pairs.is_empty()).then_some(extras)).and(captions).child(main)
}

pub fn message(pictures: &[Outgoing], envelope: &Envelope) -> Tag {
    let sender = &envelope.sender;
    let head = Tag::new("NewsEnvelope")
        .child(Tag::new("TransmissionId").line(sender.next_number))
        .child(Tag::new("SentFrom").child(formal("Party", &sender.provider)))
        .child(stamp("DateAndTime", envelope.sent))
        .and((!sender.service.is_empty()).then(|| formal("NewsService", &sender.service)))
        .and(pictures.iter().filter_map(Outgoing::urgency).min().map(|urgency| formal("Priority", urgency)));
    let items = pictures.iter().enumerate().map(|(number, picture)| {
        let parts =
            [identification(picture), management(picture, envelope.status), component(picture, number, envelope)];
        Tag::new("NewsItem").with("xml:lang", picture.language()).and(parts)
    });
    Tag::new("NewsML").with("Version", "1.2").and([Tag::new("Catalog").with("Href", MASTER_CATALOG), head]).and(items)
}
