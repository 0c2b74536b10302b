//! Structures and lists of them, as cards that fold to one line.

use eframe::egui::{Align, Button, Frame, Layout, Margin, Popup, RichText, ScrollArea, Stroke, Ui};

use super::{Form, is_named, matches};
use crate::i18n::tr;
use crate::metadata::validate::boundary_members;
use crate::metadata::{FieldPath, Step, Value, summary};
use crate::standard::{Prop, Rule};
use crate::ui::model::action::{Action, EditingAction};
use crate::ui::theme::{RADIUS, palette};
use crate::ui::widgets::icons::Icon;
use crate::ui::widgets::{self, ItemChange};

impl Form<'_> {
    pub(super) fn structure_field(&mut self, ui: &mut Ui, path: &FieldPath) {
        ui.spacing_mut().item_spacing.y = 3.0;
        let items = self.value(path).map_or(&[][..], Value::items);
        let count = items.len()
            + usize::from(
                self.is_blank_place(&Self::item_path(path, items.len())) && (path.is_list() || items.is_empty()),
            );
        ui.horizontal(|ui| {
            self.label(ui, path);
            let most = if path.is_list() { path.property().max } else { Some(1) };
            match most.filter(|most| *most > 1) {
                Some(most) if count > 0 => {
                    drop(ui.label(RichText::new(tr!("list-count-of", count = count, most = most)).small().weak()))
                }
                _ if count > 1 => drop(ui.label(RichText::new(count.to_string()).small().weak())),
                _ => {}
            }
            if most.is_none_or(|most| count < most) && !Self::is_read_only(path) {
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| self.add_button(ui, path, items));
            }
        });
        for index in 0..count {
            if let Some(change) = ui.push_id(index, |ui| self.card(ui, path, index, items.len())).inner {
                let mut changed = items.to_vec();
                change.apply(&mut changed, index);
                self.put(path, (!changed.is_empty()).then_some(Value::List(changed)), false);
                self.state.forget_within(path);
            }
        }
        self.notes(ui, path);
    }

    fn item_path(path: &FieldPath, index: usize) -> FieldPath {
        if path.is_list() { path.item(index) } else { path.clone() }
    }

    fn is_blank_place(&self, place: &FieldPath) -> bool {
        self.state.blank.as_ref().is_some_and(|blank| blank.is_within(place))
    }

    /// Where the field has a vocabulary, Add opens its picker.
    fn add_button(&mut self, ui: &mut Ui, path: &FieldPath, items: &[Value]) {
        let field = path.property();
        let has_picker = self.context.has_picker(path.property());
        let button = widgets::flat_button(
            ui,
            if has_picker { Icon::List } else { Icon::Plus },
            if has_picker { tr!("list-pick") } else { tr!("list-add") },
            palette(ui).link,
            widgets::Flat::Snug,
        );
        let button = button.accessible_name(tr!("list-add-to", field = field.label()));
        let is_first_stop = (has_picker || items.is_empty())
            && !self.is_blank_place(&Self::item_path(path, 0))
            && self.state.is_requested(path);
        let was_asked = is_first_stop && self.state.take_request(path);
        self.track(ui, path, &button, was_asked);
        let types_one = has_picker && widgets::icon_button(ui, Icon::Plus, &tr!("list-add-other")).clicked();
        if button.clicked() && has_picker {
            self.actions.push(Action::OpenPicker(path.clone()));
        } else if button.clicked() || types_one {
            self.state.focus(Self::item_path(path, items.len()));
        }
    }

    fn card(&mut self, ui: &mut Ui, list: &FieldPath, index: usize, count: usize) -> Option<ItemChange> {
        let path = Self::item_path(list, index);
        let palette = palette(ui);
        let is_searched = !self.query.is_empty() && matches(path.property(), self.query);
        let is_open = self.state.unfolded.get(&path).copied().unwrap_or(is_searched);
        let frame = Frame::new()
            .fill(palette.card)
            .stroke(Stroke::new(1.0, palette.line))
            .corner_radius(RADIUS)
            .inner_margin(1);
        let shown = frame.show(ui, |ui| {
            let mut change = ui.horizontal(|ui| self.card_header(ui, &path, is_open, index, count)).inner;
            let inside = Frame::new().inner_margin(Margin { left: 11, right: 7, top: 2, bottom: 7 });
            let structure = path.property().structure()?;
            if change == Some(ItemChange::Remove)
                && structure.members.iter().any(|member| self.is_locked(&path.member(member)))
            {
                self.state.confirming = Some(path.clone());
                change = None;
            }
            if self.state.confirming.as_ref() == Some(&path)
                && inside.show(ui, |ui| self.confirmation(ui, &path, &tr!("field-confirm-remove"))).inner
            {
                change = Some(ItemChange::Remove);
            }
            if is_open {
                inside.show(ui, |ui| self.members(ui, &path, &[]));
            }
            change
        });
        shown.inner
    }

    fn card_header(
        &mut self,
        ui: &mut Ui,
        path: &FieldPath,
        is_open: bool,
        index: usize,
        count: usize,
    ) -> Option<ItemChange> {
        let line = self
            .value(path)
            .map(|item| self.term_name(path.property(), item).unwrap_or_else(|| summary(path.property(), item)))
            .filter(|line| !line.is_empty());
        let colour = if line.is_some() { palette(ui).text } else { palette(ui).subdued };
        let line = line.unwrap_or_else(|| tr!("list-new-item"));
        let name = if path.property().list.is_some() {
            format!("{} {}", path.property().label(), index + 1)
        } else {
            path.property().label()
        };
        let row = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            let movable = if index < count { count } else { 1 };
            let change =
                (!Self::is_read_only(path)).then(|| widgets::reorder_buttons(ui, &name, index, movable)).flatten();
            let inside = self.current.problems.iter().filter(|problem| problem.path.is_within(path));
            if let Some(worst) = inside.map(|problem| problem.severity).max().filter(|_| !is_open) {
                let (icon, colour) = widgets::severity_mark(ui, worst);
                widgets::icon(ui, icon, colour);
            }
            let in_list = self.value(path).zip(path.parent());
            if let Some((item, share)) = in_list.and_then(|(item, list)| Some((item, self.share(&list, item)?))) {
                let button = ui
                    .add(Button::new(RichText::new(share).small().color(palette(ui).link)).frame_when_inactive(false));
                if button.on_hover_text(tr!("mixed-add-to-all", name = &line)).clicked() {
                    self.actions.push(Action::Editing(EditingAction::AddToAll(path.root, item.clone())));
                }
            }
            if widgets::flat_button(
                ui,
                if is_open { Icon::Down } else { Icon::Right },
                line,
                colour,
                widgets::Flat::Row,
            )
            .clicked()
            {
                self.state.unfolded.insert(path.clone(), !is_open);
            }
            change
        });
        row.inner
    }

    /// The rows of a structure's members, but for those in `except`.
    pub fn members(&mut self, ui: &mut Ui, path: &FieldPath, except: &[Prop]) {
        let Some(structure) = path.property().structure() else { return };
        ui.spacing_mut().item_spacing.y = 5.0;
        let shape = self.value(path).map_or("", |boundary| boundary.member_text("rbShape"));
        let has_match =
            !self.query.is_empty() && !is_named(path.property(), self.query) && matches(path.property(), self.query);
        let is_present =
            |member: Prop| self.value(&path.member(member)).is_some() || self.is_blank_place(&path.member(member));
        let is_shown = |member: &Prop| match (member.schema, structure.rule) {
            _ if except.contains(member) || (has_match && !matches(member, self.query)) => false,
            (Some(_), _) => is_present(member),
            (None, Some(Rule::Boundary)) => {
                member.required.is_some() || boundary_members(shape).contains(&member.name) || is_present(member)
            }
            (None, _) => true,
        };
        let shown: Vec<Prop> = structure.allowed().filter(is_shown).collect();
        for member in shown.iter() {
            self.field(ui, &path.member(member));
        }
        if structure.holds_any_property {
            self.add_property_button(ui, path, &shown);
        }
    }

    fn add_property_button(&mut self, ui: &mut Ui, path: &FieldPath, shown: &[Prop]) {
        let button =
            widgets::flat_button(ui, Icon::Plus, tr!("list-add-property"), palette(ui).link, widgets::Flat::Snug);
        Popup::menu(&button).show(|ui| {
            let is_offered = |property: &Prop| {
                *property != path.root && !shown.contains(property) && !Self::is_read_only(&(*property).into())
            };
            ScrollArea::vertical().max_height(360.0).show(ui, |ui| {
                let allowed = path.property().structure().into_iter().flat_map(|structure| structure.allowed());
                let offered = allowed.filter(|property| property.schema.is_some()).filter(is_offered);
                if let Some(property) = widgets::property_list(ui, offered, |_| false) {
                    self.state.focus(path.then(Step::Member(property)));
                }
            });
        });
    }
}
