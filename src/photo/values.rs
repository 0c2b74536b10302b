//! The library's typed access to a picture's properties.

use super::Error;
use crate::metadata::{FieldPath, InputError, Metadata, Value, json};

impl Metadata {
    /// The text at a path such as `headline` or `locationsShown[0].city`, or `None` if there is none.
    ///
    /// Where a text has several languages, this is the default one. A date is ISO 8601 text. Of a list, this is the
    /// first item. A name that no property has is an error.
    ///
    /// ```no_run
    /// let photo = cutline::Photo::open("harbour.jpg")?;
    /// println!("{}", photo.metadata().text("description")?.unwrap_or("No caption"));
    /// # Ok::<(), cutline::Error>(())
    /// ```
    pub fn text(&self, path: &str) -> Result<Option<&str>, Error> {
        Ok(self.texts(path)?.into_iter().next())
    }

    /// The text in one language, or `None` if the picture has none in exactly that language.
    ///
    /// ```no_run
    /// let photo = cutline::Photo::open("harbour.jpg")?;
    /// let french = photo.metadata().text_in("description", "fr")?;
    /// # Ok::<(), cutline::Error>(())
    /// ```
    pub fn text_in(&self, path: &str, language: &str) -> Result<Option<&str>, Error> {
        let path = FieldPath::parse(path)?;
        if !path.property().kind.has_languages() {
            return Err(InputError::NoLanguages(path).into());
        }
        match self.items_at(&path).first() {
            Some(Value::Languages(texts)) => Ok(texts.get(language)),
            _ => Ok(None),
        }
    }

    /// The texts of a list, in their order. A single text gives a list of one.
    ///
    /// ```no_run
    /// let photo = cutline::Photo::open("harbour.jpg")?;
    /// println!("{}", photo.metadata().texts("keywords")?.join(", "));
    /// # Ok::<(), cutline::Error>(())
    /// ```
    pub fn texts(&self, path: &str) -> Result<Vec<&str>, Error> {
        Ok(self.items_at(&path_to_text(path)?).iter().map(Value::text).collect())
    }

    /// The number at a path, or `None` if there is no number there. Coordinates are signed decimal degrees.
    ///
    /// ```no_run
    /// let photo = cutline::Photo::open("harbour.jpg")?;
    /// let is_a_pick = photo.metadata().number("imageRating")?.is_some_and(|stars| stars >= 4.0);
    /// # Ok::<(), cutline::Error>(())
    /// ```
    pub fn number(&self, path: &str) -> Result<Option<f64>, Error> {
        let path = path_to_text(path)?;
        Ok(self.items_at(&path).first().and_then(|value| json::to_json(path.property(), value).as_f64()))
    }

    /// How many items a list has. It tells how far the index in a path to a structure can go.
    ///
    /// ```no_run
    /// let photo = cutline::Photo::open("harbour.jpg")?;
    /// for index in 0..photo.metadata().count("locationsShown")? {
    ///     println!("{:?}", photo.metadata().text(&format!("locationsShown[{index}].city"))?);
    /// }
    /// # Ok::<(), cutline::Error>(())
    /// ```
    pub fn count(&self, path: &str) -> Result<usize, Error> {
        Ok(self.items_at(&FieldPath::parse(path)?).len())
    }

    fn items_at(&self, path: &FieldPath) -> &[Value] {
        self.at(path).map_or(&[], Value::items)
    }
}

/// A structure has no text of its own, so the path must go on to one of its members.
fn path_to_text(path: &str) -> Result<FieldPath, InputError> {
    let path = FieldPath::parse(path)?;
    if path.property().structure().is_some() { Err(InputError::NeedsMember(path)) } else { Ok(path) }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::metadata::testing::metadata;
    use crate::photo::ErrorKind;

    #[test]
    fn each_kind_of_value_is_read_by_its_path() {
        let values = metadata(json!({
            "description": {"x-default": "A pier", "fr": "Un quai"}, "keywords": ["fog", "ferry"], "imageRating": 4,
            "locationsShown": [{"city": "Lima", "gpsLatitude": -12.5}],
        }));
        assert_eq!(values.text("description").unwrap(), Some("A pier"));
        assert_eq!(values.text("headline").unwrap(), None);
        assert_eq!(values.text("locationsShown[0].city").unwrap(), Some("Lima"));
        assert_eq!(values.text_in("description", "FR").unwrap(), Some("Un quai"));
        assert_eq!(values.text_in("description", "de").unwrap(), None);
        assert_eq!(values.texts("keywords").unwrap(), ["fog", "ferry"]);
        assert_eq!(values.number("imageRating").unwrap(), Some(4.0));
        assert_eq!(values.number("locationsShown[0].gpsLatitude").unwrap(), Some(-12.5));
        assert_eq!(values.count("locationsShown").unwrap(), 1);
        for wrong in [values.text("hedline"), values.text("locationsShown"), values.text_in("keywords", "fr")] {
            assert_eq!(wrong.unwrap_err().kind(), ErrorKind::InvalidInput);
        }
    }
}
