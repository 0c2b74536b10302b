//! A packet together with the extension that holds what does not fit a JPEG segment (XMP part 3 §1.1.3.1).

use super::faces::{self, Face, ForeignRegion, MWG_REGIONS};
use super::rdf::Field;
use super::xml::{Element, Name};
use super::{Packet, XmpError, decode};
use crate::codec::{Block, Warning, mirrors};
use crate::metadata::{Fields, Value};
use crate::standard::{self, ListKind, Prop};

const LINK: &str = "xmpNote:HasExtendedXMP";
const SIDECAR_OWNER: &str = "photoshop:SidecarForExtension";
/// The PLUS release that has all the properties which the standard borrows.
const PLUS_VERSION: &str = "2.0.1";

/// XMP as a container holds it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Stored {
    pub packet: Vec<u8>,
    pub extension: Option<Extension>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Extension {
    pub id: [u8; 32],
    pub bytes: Vec<u8>,
}

#[derive(Clone, Default)]
pub struct XmpDocument {
    main: Packet,
    overflow: Packet,
    /// The extension as it came, for as long as nothing in it has changed.
    untouched: Option<Extension>,
    had_extension: bool,
    extension_error: Option<XmpError>,
}

impl XmpDocument {
    pub fn parse(stored: &Stored, warnings: &mut Vec<Warning>) -> Result<Self, XmpError> {
        let main = Packet::parse(&stored.packet, warnings)?;
        let mut document = Self {
            main,
            untouched: stored.extension.clone(),
            had_extension: stored.extension.is_some(),
            ..Self::default()
        };
        match stored.extension.as_ref().map(|extension| Packet::parse(&extension.bytes, warnings)) {
            Some(Ok(overflow)) => document.overflow = overflow,
            Some(Err(error)) => {
                warnings.push(Warning::Damaged(Block::ExtendedXmp));
                document.extension_error = Some(error);
            }
            None => {}
        }
        Ok(document)
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = Field<'_>> {
        self.main.fields().chain(self.overflow.fields())
    }

    pub(super) fn copies(&self, name: (&str, &str)) -> Vec<Field<'_>> {
        self.fields().filter(|field| field.name().is(name)).collect()
    }

    /// The properties that stand under their own names.
    pub fn own_values(&self) -> Fields {
        decode::fields(self.fields(), None)
    }

    pub fn own_value(&self, property: Prop) -> Option<Value> {
        decode::value(property, &self.copies(property.xmp_name()))
    }

    /// The packet's properties, with its mirrors' values for those that it lacks.
    pub fn values(&self) -> Fields {
        let mut fields = mirrors::values(self.mirrored(), &[]);
        fields.retain(|property, _| !self.has_cleared(property));
        fields.extend(self.own_values());
        fields
    }

    /// The text or the items of a property that is not in the tables, by namespace and name.
    pub fn texts(&self, name: (&str, &str)) -> Vec<&str> {
        self.main.copies(name).into_iter().flat_map(|field| field.items()).map(|item| item.text()).collect()
    }

    pub fn to_xml(&self) -> String {
        let parts = [&self.main, &self.overflow].into_iter().filter(|packet| packet.fields().next().is_some());
        parts.map(Packet::to_xml).collect::<Vec<_>>().join("\n")
    }

    pub fn foreign_regions(&self) -> Vec<ForeignRegion> {
        faces::read(self.fields())
    }

    /// Brings MWG's regions from the IPTC faces `before` a save to those `after` it.
    pub fn mirror_faces(&mut self, before: &[Face], after: &[Face], size: [u32; 2]) {
        let name = standard::expand(MWG_REGIONS);
        self.bring_back(name);
        let regions = faces::mirrored(self.main.copies(name).first().copied(), before, after, size);
        self.main.replace(name, regions);
    }

    pub(super) fn replace(&mut self, name: (&str, &str), new: Option<Element>) {
        self.bring_back(name);
        self.main.replace(name, new);
    }

    pub(super) fn push(&mut self, element: Element) {
        self.main.push(element);
    }

    /// Sets a plain property by its `prefix:Name`.
    pub fn set_text(&mut self, name: &'static str, text: &str) {
        self.bring_back(standard::expand(name));
        self.main.set_text(name, text);
    }

    /// An edited property returns to the main packet, where more programs look, and moves out again only if it must.
    fn bring_back(&mut self, name: (&str, &str)) {
        if !self.overflow.copies(name).is_empty() {
            self.overflow.move_to(&mut self.main, |found| found.is(name));
            self.untouched = None;
        }
    }

    pub fn set(&mut self, property: Prop, value: Option<&Value>) {
        let name = property.xmp_name();
        self.bring_back(name);
        self.main.set(property, value);
        let version = standard::expand("plus:Version");
        if value.is_some()
            && name.0 == version.0
            && [&self.main, &self.overflow].iter().all(|p| p.copies(version).is_empty())
        {
            self.main.set_text("plus:Version", PLUS_VERSION);
        }
    }

    /// Whether the packet has the property, if only as an empty one.
    pub fn mentions(&self, property: Prop) -> bool {
        self.fields().any(|field| field.name().is(property.xmp_name())) || self.implies(property)
    }

    /// Writes the property without a value, which is how a sidecar says that it was cleared.
    pub fn set_empty(&mut self, property: Prop) {
        let array = match property.list {
            Some(ListKind::Seq) => Some("rdf:Seq"),
            Some(ListKind::Bag) => Some("rdf:Bag"),
            None => property.kind.has_languages().then_some("rdf:Alt"),
        };
        let children = array.map(|array| Element::new(Name::known(array))).into_iter().collect();
        self.main.replace(property.xmp_name(), Some(Element::with_children(Name::known(property.xmp), children)));
    }

    /// The extension of the picture that a sidecar says it belongs to.
    pub fn sidecar_owner(&self) -> Option<&str> {
        let owner = self.main.copies(standard::expand(SIDECAR_OWNER)).first()?.text();
        Some(owner.trim().trim_start_matches('.')).filter(|owner| !owner.is_empty())
    }

    pub fn set_sidecar_owner(&mut self, extension: &str) {
        self.main.set_text(SIDECAR_OWNER, extension);
    }

    /// Catalogues compare this date to notice that a file's metadata has changed.
    pub fn stamp(&mut self, now: &str) {
        self.main.set_text("xmp:MetadataDate", now);
    }

    /// The bytes to store, with a main packet of at most `limit` bytes.
    pub fn into_stored(mut self, limit: usize) -> Result<Stored, XmpError> {
        loop {
            let extension = self.untouched.clone().or_else(|| self.new_extension());
            match &extension {
                Some(extension) => self.main.set_text(LINK, &String::from_utf8_lossy(&extension.id)),
                None if self.had_extension => self.main.replace(standard::expand(LINK), None),
                None => {}
            }
            let packet = self.main.to_bytes();
            if packet.len() <= limit {
                return Ok(Stored { packet, extension });
            }
            self.move_out(packet.len() - limit)?;
        }
    }

    fn new_extension(&self) -> Option<Extension> {
        let bytes = self.overflow.fields().next().map(|_| self.overflow.to_xml().into_bytes())?;
        let hex = crate::codec::md5_hex(&bytes).to_uppercase();
        Some(Extension { id: hex.into_bytes().try_into().ok()?, bytes })
    }

    /// Moves about `excess` bytes of properties to the extension, the largest first.
    fn move_out(&mut self, mut excess: usize) -> Result<(), XmpError> {
        if let Some(error) = self.extension_error.take() {
            return Err(error);
        }
        let movable = self.main.fields().filter(|field| !field.name().is(standard::expand(LINK)));
        let mut sized: Vec<(usize, Element)> =
            movable.map(|field| field.to_element().into_owned()).map(|e| (e.to_xml(0).len(), e)).collect();
        if sized.is_empty() {
            return Err(XmpError::TooLarge);
        }
        // Few programs read the extension, so large private data goes before any caption does.
        let is_bulk = |size: usize, element: &Element| size > 2048 && decode::row_named(&element.name, None).is_none();
        sized.sort_by_key(|(size, element)| std::cmp::Reverse((is_bulk(*size, element), *size)));
        let mut moved = std::collections::HashSet::new();
        for (size, element) in &sized {
            if excess > 0 {
                moved.insert((element.name.namespace.uri.as_str(), element.name.local.as_str()));
            }
            excess = excess.saturating_sub(*size);
        }
        self.main
            .move_to(&mut self.overflow, |name| moved.contains(&(name.namespace.uri.as_str(), name.local.as_str())));
        self.untouched = None;
        Ok(())
    }
}
