//! Values that follow from others. The standard says to offer them, never to fill them in unasked.

use super::date::Date;
use super::{Edit, Fields, Metadata, Value, capture, summary};
use crate::i18n::tr;
use crate::standard::{self, Prop, property};

pub struct Offer {
    /// The field that the offer is shown under.
    pub beside: Prop,
    pub label: String,
    pub edit: Edit,
}

/// `captured` is the camera's own date, in ISO 8601.
pub fn offers(metadata: &Metadata, captured: Option<&str>) -> Vec<Offer> {
    // A draft may have set the camera's time already.
    let captured = metadata.get(standard::capture_time()).map(Value::text).or(captured);
    let all = [
        capture_time(metadata, captured),
        creator_from_image_creator(metadata),
        image_creator_from_creator(metadata),
        legacy_from_location(metadata),
        location_from_legacy(metadata),
        subject_from_category(metadata),
    ];
    all.into_iter().flatten().chain(either_time(metadata, captured)).collect()
}

/// Where Date created and the camera's time disagree, offers to set each from the other.
fn either_time(metadata: &Metadata, captured: Option<&str>) -> Vec<Offer> {
    let beside = property!("dateCreated");
    let parse = |text| Date::parse(text).ok();
    let (Some(created), Some(captured)) =
        (metadata.get(beside).map(Value::text).and_then(parse), captured.and_then(parse))
    else {
        return Vec::new();
    };
    if !capture::disagrees(&created, &captured) {
        return Vec::new();
    }
    let offer = |target: Prop, date: &Date, label| {
        let mut edit = Edit::default();
        edit.put(target, Some(Value::Text(date.to_string())));
        Offer { beside, label, edit }
    };
    let shown = |date: &Date| date.to_string().replace('T', " ");
    let mut offers = vec![offer(beside, &captured, tr!("offer-capture-time", value = shown(&captured)))];
    if let Some(new) = capture::from_date_created(&created, &captured) {
        offers.push(offer(standard::capture_time(), &new, tr!("offer-set-capture-time", value = shown(&new))));
    }
    offers
}

fn lacks(metadata: &Metadata, property: Prop) -> bool {
    metadata.get(property).is_none_or(Value::is_blank)
}

/// Offers `value` for a property that has none.
fn fill(metadata: &Metadata, target: Prop, value: Value, label: impl FnOnce(String) -> String) -> Option<Offer> {
    let value = value.pruned().filter(|_| lacks(metadata, target))?;
    let label = label(summary(target, &value));
    let mut edit = Edit::default();
    edit.put(target, Some(value));
    Some(Offer { beside: target, label, edit })
}

fn capture_time(metadata: &Metadata, captured: Option<&str>) -> Option<Offer> {
    let date = Value::Text(captured?.to_owned());
    fill(metadata, property!("dateCreated"), date, |date| tr!("offer-capture-time", value = date.replace('T', " ")))
}

fn creator_from_image_creator(metadata: &Metadata) -> Option<Offer> {
    let creators = metadata.items(property!("imageCreators")).iter();
    let names = Value::List(creators.filter_map(|creator| creator.member("imageCreatorName")).cloned().collect());
    fill(metadata, property!("creatorNames"), names, |names| tr!("offer-from-image-creator", value = names))
}

fn image_creator_from_creator(metadata: &Metadata) -> Option<Offer> {
    let target = property!("imageCreators");
    let creator = |name: &Value| Value::Structure([(target.member("imageCreatorName"), name.clone())].into());
    let names = metadata.items(property!("creatorNames")).iter().take(target.max.unwrap_or(usize::MAX));
    fill(metadata, target, Value::List(names.map(creator).collect()), |names| tr!("offer-from-creator", value = names))
}

fn location_from_legacy(metadata: &Metadata) -> Option<Offer> {
    let target = property!("locationsShown");
    let pairs = standard::panels().legacy_location.iter();
    let place: Fields = pairs
        .filter_map(|(old, new)| Some((target.member(new), metadata.get(crate::standard::expect(old))?.clone())))
        .collect();
    fill(metadata, target, Value::List(vec![Value::Structure(place)]), |place| tr!("offer-from-legacy", value = place))
}

/// Fills the empty legacy fields, unless those that are filled describe another place.
fn legacy_from_location(metadata: &Metadata) -> Option<Offer> {
    let place = metadata.items(property!("locationsShown")).first()?;
    let mut edit = Edit::default();
    let mut names = Vec::new();
    for (legacy, member) in &standard::panels().legacy_location {
        let (legacy, Some(value)) =
            (crate::standard::expect(legacy), place.member(member).filter(|value| !value.is_blank()))
        else {
            continue;
        };
        if lacks(metadata, legacy) {
            edit.put(legacy, Some(value.clone()));
            names.push(value.text());
        } else if metadata.get(legacy) != Some(value) {
            return None;
        }
    }
    let label = tr!("offer-from-location", value = names.join(", "));
    (!names.is_empty()).then(|| Offer { beside: property!("cityName"), label, edit })
}

/// Not where the picture has that subject already, or a narrower one.
fn subject_from_category(metadata: &Metadata) -> Option<Offer> {
    let beside = property!("category");
    let target = property!("subjectCodes");
    let typed = metadata.get(beside)?.text().trim();
    let (category, code) =
        *standard::panels().category_subjects.iter().find(|(old, _)| old.eq_ignore_ascii_case(typed))?;
    let mut edit = Edit::default();
    edit.add_item(target, Value::item(target, code));
    let is_new = !metadata.items(target).iter().any(|held| held.text().starts_with(&code[..2]));
    is_new.then(|| Offer { beside, label: tr!("offer-subject-code", category = category, code = code), edit })
}
