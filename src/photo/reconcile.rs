//! Decides what a property's value is when XMP, IIM and Exif, or two blocks of one kind, differ.

use std::collections::HashSet;

use crate::codec::{exif, iim};
use crate::i18n::tr;
use crate::metadata::accents::is_same_text;
use crate::metadata::date::Date;
use crate::metadata::{DEFAULT_LANGUAGE, Fields, Metadata, Value};
use crate::standard::{self, Kind, ListKind, Prop, property};

/// What each block of a file holds.
pub struct Copies {
    pub xmp: Vec<Fields>,
    pub iim: Vec<Fields>,
    /// Exif's description, artist and copyright, without a camera's fillers.
    pub exif: Fields,
    /// What the mirrors hold, Exif's among them.
    pub mirrors: Fields,
    /// What the sidecars hold that lie beside a picture with metadata of its own.
    pub sidecars: Vec<Fields>,
    pub digest_is_stale: bool,
}

#[derive(Default)]
pub struct Reconciled {
    pub metadata: Metadata,
    pub conflicts: Vec<Conflict>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    pub property: Prop,
    /// The value that is shown comes first.
    pub values: Vec<(Origin, Value)>,
    pub reason: Reason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Xmp,
    Iim,
    Exif,
    /// A sidecar beside a picture that has metadata of its own.
    Sidecar,
    /// The two files of a RAW+JPEG pair.
    Developed,
    Raw,
}

/// Why the first value of a conflict was chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    XmpPreferred,
    IimChangedLater,
    FirstBlock,
    /// Only Exif differs, and it never wins.
    ExifIsLast,
    SidecarDiffers,
    PairDiffers,
}

impl Origin {
    pub fn name(self) -> &'static str {
        match self {
            Self::Xmp => "XMP",
            Self::Iim => "IIM",
            Self::Exif => "Exif",
            Self::Sidecar => "Sidecar",
            Self::Developed => "JPEG",
            Self::Raw => "RAW",
        }
    }
}

impl Conflict {
    pub fn explanation(&self) -> String {
        match self.reason {
            Reason::XmpPreferred => tr!("conflict-xmp-preferred"),
            Reason::IimChangedLater => tr!("conflict-iim-later"),
            Reason::FirstBlock => tr!("conflict-first-block"),
            Reason::ExifIsLast => tr!("conflict-exif-last"),
            Reason::SidecarDiffers => tr!("conflict-sidecar"),
            Reason::PairDiffers => tr!("conflict-pair"),
        }
    }

    /// The value that settles the conflict for one side. IIM and Exif leave XMP's other languages as they are.
    pub fn value_from(&self, origin: Origin) -> Option<Value> {
        self.values.iter().position(|(from, _)| *from == origin).map(|index| self.resolved_by(index))
    }

    pub fn resolved_by(&self, index: usize) -> Value {
        match &self.values[index] {
            (Origin::Iim | Origin::Exif, value) => iim_over_xmp(self.property, &self.values[0].1, value),
            (_, value) => value.clone(),
        }
    }
}

/// The packets' value, and the values of later packets that cannot be merged into it.
fn merge_packets(property: Prop, packets: &[Fields]) -> (Option<Value>, Vec<&Value>) {
    let mut values = packets.iter().filter_map(|packet| packet.get(property));
    let Some(mut merged) = values.next().cloned() else { return (None, Vec::new()) };
    let mut differing = Vec::new();
    for later in values {
        match (&mut merged, later) {
            (merged @ Value::List(_), Value::List(_)) if property.list == Some(ListKind::Bag) => merged.unite(later),
            (Value::Languages(texts), Value::Languages(more)) => {
                if more.iter().any(|(language, text)| texts.get(language).is_some_and(|held| !is_same_text(held, text)))
                {
                    differing.push(later);
                }
                for (language, text) in more.iter() {
                    if texts.get(language).is_none() {
                        texts.insert(language, text);
                    }
                }
            }
            (merged, later) if !merged.is_same(later) => differing.push(later),
            _ => {}
        }
    }
    (Some(merged), differing)
}

/// The IIM value, with what only XMP can hold: other languages, and the ends of long items.
fn iim_over_xmp(property: Prop, xmp: &Value, iim: &Value) -> Value {
    match xmp {
        Value::Languages(languages) => {
            let mut languages = languages.clone();
            languages.insert(DEFAULT_LANGUAGE, iim.text());
            Value::Languages(languages)
        }
        _ => iim::restore_cut_items(property, xmp, iim),
    }
}

/// The value that is shown if XMP and IIM hold this one. Programs write a rating of 0 beside a flag that rejects.
fn or_mirrored<'a>(property: Prop, own: Option<&'a Value>, mirrored: Option<&'a Value>) -> Option<&'a Value> {
    let is_rejected = property == property!("imageRating")
        && own.is_some_and(|stars| stars.text() == "0")
        && mirrored.is_some_and(|flag| flag.text() == "-1");
    if is_rejected { mirrored } else { own.or(mirrored) }
}

/// Whether two files say the same, apart from the order of a bag, the precision of a date and missing languages.
fn says_the_same(property: Prop, one: &Value, other: &Value) -> bool {
    match (one, other) {
        (Value::List(one), Value::List(other)) if property.list == Some(ListKind::Bag) => {
            let set = |items: &[Value]| items.iter().map(Value::composed).collect::<HashSet<_>>();
            set(one) == set(other)
        }
        (Value::Languages(one), Value::Languages(other)) => {
            let agrees = |(language, text)| other.get(language).is_none_or(|theirs| is_same_text(text, theirs));
            is_same_text(one.main(), other.main()) && one.iter().all(agrees)
        }
        _ if property.kind == Kind::Date => match (Date::parse(one.text()), Date::parse(other.text())) {
            (Ok(one), Ok(other)) => one.agrees_with(&other),
            _ => one == other,
        },
        _ => one.is_same(other),
    }
}

/// A sidecar's value fills a gap, and is a conflict if it differs from the picture's `values`.
fn add_sidecars_value(property: Prop, beside: &Value, values: &mut Vec<(Origin, Value)>, reason: &mut Reason) {
    let fills_gap = match &values[..] {
        [] => true,
        // Cameras write a rating of 0 into every picture.
        [(_, own)] if property == property!("imageRating") => own.text() == "0",
        // The sidecar has in full what IIM has cut.
        [(Origin::Iim, own)] => iim::is_copy_of(property, beside, own),
        _ => false,
    };
    if fills_gap {
        *values = vec![(Origin::Sidecar, beside.clone())];
    } else if !values.iter().any(|(_, listed)| says_the_same(property, listed, beside)) {
        if values.len() == 1 {
            *reason = Reason::SidecarDiffers;
        }
        values.push((Origin::Sidecar, beside.clone()));
    }
}

pub fn reconcile(copies: &Copies) -> Reconciled {
    let mut reconciled = Reconciled::default();
    for property in standard::properties() {
        let (xmp, later_xmp) = merge_packets(property, &copies.xmp);
        let in_iim = |block: &Fields| {
            let value = block.get(property)?;
            let split = xmp.as_ref().and_then(|xmp| iim::split_joined(property, xmp, value));
            Some(split.unwrap_or_else(|| value.clone()))
        };
        let mut iim = copies.iim.iter().filter_map(in_iim).collect::<Vec<_>>().into_iter();
        let mut values = Vec::new();
        let mut reason = Reason::FirstBlock;
        match (xmp, iim.next()) {
            (Some(xmp), Some(first)) if !iim::is_copy_of(property, &xmp, &first) => {
                if property.is_iim_only() {
                    // No other program updates Cutline's own copy, so it counts only while IIM agrees or is silent.
                    values.push((Origin::Iim, first));
                } else if copies.digest_is_stale && copies.iim[0].contains_key(property) {
                    // The digest speaks for the first block alone.
                    values.extend([(Origin::Iim, iim_over_xmp(property, &xmp, &first)), (Origin::Xmp, xmp)]);
                    reason = Reason::IimChangedLater;
                } else {
                    values.extend([(Origin::Xmp, xmp), (Origin::Iim, first)]);
                    reason = Reason::XmpPreferred;
                }
            }
            (Some(xmp), _) => values.push((Origin::Xmp, xmp)),
            (None, Some(first)) => values.push((Origin::Iim, first)),
            (None, None) => {}
        }
        if !property.is_iim_only() {
            values.extend(later_xmp.into_iter().map(|value| (Origin::Xmp, value.clone())));
            for later in iim {
                if !values.iter().any(|(_, listed)| iim::is_copy_of(property, listed, &later)) {
                    values.push((Origin::Iim, later));
                }
            }
        }
        for beside in copies.sidecars.iter().filter_map(|sidecar| sidecar.get(property)) {
            add_sidecars_value(property, beside, &mut values, &mut reason);
        }
        if let (Some((_, shown)), Some(in_exif)) = (values.first(), copies.exif.get(property))
            && !exif::is_copy_of(shown, in_exif)
        {
            if values.len() == 1 {
                reason = Reason::ExifIsLast;
            }
            values.push((Origin::Exif, in_exif.clone()));
        }
        let shown = or_mirrored(property, values.first().map(|(_, value)| value), copies.mirrors.get(property));
        reconciled.metadata.put(property, shown.cloned());
        if values.len() > 1 {
            reconciled.conflicts.push(Conflict { property, values, reason });
        }
    }
    reconciled
}
