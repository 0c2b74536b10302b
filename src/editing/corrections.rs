//! Codes that an earlier release stored wrongly, such as `AG-A14` for PLUS's `AG-U14`.

use crate::i18n::tr;
use crate::metadata::offers::Offer;
use crate::metadata::{Edit, Metadata, Value};
use crate::standard::Prop;

/// A wrong code, and the code that is meant.
pub type Correction = (&'static str, &'static str);

/// The value with right codes at every depth. Each correction that is made is added to `made`.
pub fn corrected(property: Prop, value: &Value, made: &mut Vec<Correction>) -> Value {
    match value {
        Value::List(items) => Value::List(items.iter().map(|item| corrected(property, item, made)).collect()),
        Value::Structure(fields) => {
            Value::Structure(fields.iter().map(|(member, value)| (*member, corrected(member, value, made))).collect())
        }
        Value::Text(text) => {
            let Some(choices) = property.choices() else { return value.clone() };
            let Some((wrong, right)) = choices.correction(text) else { return value.clone() };
            made.push((wrong, right));
            Value::Text(choices.value(right))
        }
        Value::Languages(_) => value.clone(),
    }
}

/// An offer for each property that holds a wrong code. The values may be a file's, a draft's or a template's.
pub fn offers(metadata: &Metadata) -> Vec<Offer> {
    let mut offers = Vec::new();
    for (property, value) in &metadata.fields {
        let mut made = Vec::new();
        let value = corrected(property, value, &mut made);
        if let Some((wrong, right)) = made.first() {
            let mut edit = Edit::new();
            edit.put(*property, Some(value));
            offers.push(Offer {
                beside: property,
                label: tr!("offer-right-code", wrong = *wrong, right = *right),
                edit,
            });
        }
    }
    offers
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::metadata::testing::{as_json, metadata};
    use crate::metadata::{ProblemKind, display_text, validate};
    use crate::standard::property;

    const WRONG: &str = "http://ns.useplus.org/ldf/vocab/AG-A14";
    const RIGHT: &str = "http://ns.useplus.org/ldf/vocab/AG-U14";

    #[test]
    fn the_wrong_age_is_named_flagged_and_corrected_on_request() {
        let age = property!("minorModelAgeDisclosure");
        let with =
            |code: &str| json!({"minorModelAgeDisclosure": code, "imageRegion": [{"minorModelAgeDisclosure": code}]});
        let mut values = metadata(with(WRONG));
        assert_eq!(display_text(age, WRONG), "14 or under");
        assert_eq!(age.choices().unwrap().resolve("14 or under"), Some("AG-U14"));
        let checked = validate::check(&values, &values, [age]);
        assert!(matches!(checked.problems[0].kind, ProblemKind::UnknownTerm { .. }));
        assert_eq!(checked.metadata, values);

        for offer in offers(&values.clone()) {
            assert_eq!(offer.label, "Correct the code AG-A14 to AG-U14");
            offer.edit.apply(&mut values);
        }
        assert_eq!(as_json(&values), with(RIGHT));
        assert!(offers(&values).is_empty());
    }
}
