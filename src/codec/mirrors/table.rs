//! The table of mirrors. Reading, saving, undoing, leaving fields out of a copy and `docs/mirrors.md` follow from it.

use super::Form::*;
use super::Place::*;
use super::Role::*;
use super::{Form, Mirror, Place, Role};
use crate::standard::index_of;

const fn row(property: &str, place: Place, form: Form, role: Role, program: &'static str) -> Mirror {
    Mirror { property_index: index_of(property), place, form, role, program }
}

/// Of the mirrors of one property, the first that has a value is read.
pub static MIRRORS: &[Mirror] = &[
    row("description", Exif(0x010E, "ImageDescription"), Text, Compared, "Exif"),
    row("description", Xmp("tiff:ImageDescription"), Text, Fallback, "Adobe"),
    row("description", Xmp("acdsee:notes"), Text, Fallback, "ACDSee, digiKam"),
    row("description", Png("Description"), Text, Fallback, "PNG"),
    row("description", Exif(0x9C9F, "XPSubject"), Text, Fallback, "Windows"),
    row("description", Exif(0x9C9C, "XPComment"), Text, Repeat, "Windows"),
    row("description", Exif(0x9286, "UserComment"), Text, Comment, "Exif"),
    row("description", Xmp("exif:UserComment"), Text, Comment, "digiKam"),
    row("description", Png("Comment"), Text, Comment, "PNG"),
    row("title", Exif(0xA436, "ImageTitle"), Text, Fallback, "Exif 3"),
    row("title", Exif(0x9C9B, "XPTitle"), Text, Fallback, "Windows"),
    row("title", Xmp("acdsee:caption"), Text, Fallback, "ACDSee, digiKam"),
    row("title", Png("Title"), Text, Fallback, "PNG"),
    row("creatorNames", Exif(0x013B, "Artist"), Joined("; "), Compared, "Exif"),
    row("creatorNames", Exif(0xA437, "Photographer"), Joined("; "), Fallback, "Exif 3"),
    row("creatorNames", Xmp("tiff:Artist"), Joined("; "), Fallback, "Adobe"),
    row("creatorNames", Exif(0x9C9D, "XPAuthor"), Joined(";"), Fallback, "Windows"),
    row("creatorNames", Xmp("acdsee:author"), Joined("; "), Fallback, "ACDSee"),
    row("creatorNames", Png("Author"), Joined("; "), Fallback, "PNG"),
    row("copyrightNotice", Exif(0x8298, "Copyright"), Text, Compared, "Exif"),
    row("copyrightNotice", Xmp("tiff:Copyright"), Text, Fallback, "Adobe"),
    row("copyrightNotice", Png("Copyright"), Text, Fallback, "PNG"),
    row("keywords", Xmp("lr:hierarchicalSubject"), Paths('|'), Fallback, "Lightroom, darktable"),
    row("keywords", Xmp("lr:HierarchicalSubject"), Paths('|'), Fallback, "digiKam"),
    row("keywords", Xmp("lr:weightedFlatSubject"), Items, Fallback, "Lightroom"),
    row("keywords", Xmp("digiKam:TagsList"), Paths('/'), Fallback, "digiKam, Immich"),
    row("keywords", Xmp("MicrosoftPhoto:LastKeywordXMP"), Paths('/'), Fallback, "Windows, digiKam"),
    row("keywords", Xmp("MicrosoftPhoto:LastKeywordIPTC"), Paths('/'), Fallback, "Windows"),
    row("keywords", Xmp("acdsee:keywords"), Paths('|'), Fallback, "ACDSee"),
    row("keywords", Xmp("acdsee:categories"), Categories, Fallback, "ACDSee, digiKam"),
    row("keywords", Xmp("mediapro:CatalogSets"), Paths('|'), Fallback, "Media Pro, digiKam"),
    row("keywords", Xmp("expressionmedia:CatalogSets"), Paths('|'), Fallback, "Expression Media"),
    row("keywords", Exif(0x9C9E, "XPKeywords"), Joined(";"), Fallback, "Windows"),
    row("keywords", Xmp("pdf:Keywords"), Joined(", "), Fallback, "Adobe, Apple"),
    row("imageRating", Xmp("xmpDM:pick"), Flag { rejected: "-1", neutral: Some("0") }, Fallback, "Lightroom"),
    row("imageRating", Xmp("xmpDM:good"), Flag { rejected: "False", neutral: None }, Fallback, "Lightroom"),
    row("imageRating", Xmp("digiKam:PickLabel"), Flag { rejected: "1", neutral: Some("0") }, Fallback, "digiKam"),
    row("imageRating", Exif(0x4746, "Rating"), Stars, Fallback, "Windows, cameras"),
    row("imageRating", Xmp("acdsee:rating"), Stars, Fallback, "ACDSee"),
    row("imageRating", Exif(0x4749, "RatingPercent"), Percent, Fallback, "Windows"),
    row("imageRating", Xmp("MicrosoftPhoto:Rating"), Percent, Fallback, "Windows, digiKam"),
    row("imageRating", Xmp("xmp:RatingPercent"), Percent, Fallback, "Windows"),
    row("imageRating", Xmp("photomechanic:Prefs"), Prefs, Fallback, "Photo Mechanic"),
    row("imageRating", Iim(221), Prefs, Fallback, "Photo Mechanic"),
    row("colourLabel", Xmp("photomechanic:ColorClass"), Class, Always, "Photo Mechanic"),
    row("colourLabel", Xmp("photomechanic:Prefs"), Prefs, Always, "Photo Mechanic"),
    row("colourLabel", Iim(221), Prefs, Fallback, "Photo Mechanic"),
    row("colourLabel", Xmp("photoshop:LabelColor"), ColourName, Fallback, "Lightroom, Bridge"),
    row("colourLabel", Xmp("digiKam:ColorLabel"), DigiKamColour, Fallback, "digiKam"),
    row("colourLabel", Xmp("darktable:colorlabels"), DarktableColours, Fallback, "darktable"),
    row("tagged", Xmp("photomechanic:Prefs"), Prefs, Always, "Photo Mechanic"),
    row("tagged", Iim(221), Prefs, Fallback, "Photo Mechanic"),
];
