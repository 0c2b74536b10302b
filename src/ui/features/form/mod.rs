//! Forms generated from the tables. Each kind of value has a widget; no property has one of its own.

mod chip_list;
mod chips;
mod choice;
mod completion;
mod conflict;
mod language;
mod modes;
mod row;
mod spelling;
mod state;
mod structure;
mod terms;
mod text;
mod typing;

use eframe::egui::{Align, Id, Layout, Response, Ui};

use crate::metadata::{Edit, FieldPath, Step, Value};
use crate::standard::{self, Editing, Kind, Prop};
use crate::ui::model::action::Action;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;
pub use state::{FieldPopup, FormState};
pub use typing::expand_codes;

pub struct Form<'a> {
    context: &'a ViewContext<'a>,
    current: &'a FormModel,
    state: &'a mut FormState,
    /// In lower case. Inside a structure, only the members that match it are shown.
    query: &'a str,
    actions: &'a mut Vec<Action>,
    /// Of every field's mode button, once the first has been measured.
    mode_width: Option<f32>,
}

fn id_of(path: &FieldPath) -> Id {
    Id::unique(("field", path))
}

fn is_named(property: Prop, query: &str) -> bool {
    let names =
        [&property.label(), &property.nicknames(), property.name, property.xmp_name().1].join(" ").to_lowercase();
    query.split_whitespace().all(|word| names.contains(word))
}

fn matches(property: Prop, query: &str) -> bool {
    is_named(property, query)
        || property.structure().is_some_and(|inner| inner.members.iter().any(|member| matches(member, query)))
}

/// The properties that have the query in their name or a member's, best first; failing those, in their help.
pub fn search(query: &str) -> Vec<Prop> {
    let mut found: Vec<Prop> = standard::properties().iter().filter(|property| matches(property, query)).collect();
    if found.is_empty() {
        found.extend(standard::properties().iter().filter(|property| property.help().to_lowercase().contains(query)));
    }
    found.sort_by_cached_key(|property| {
        (!property.label().to_lowercase().starts_with(query), !is_named(property, query))
    });
    found
}

impl<'a> Form<'a> {
    pub fn show(
        ui: &mut Ui,
        context: &'a ViewContext<'a>,
        current: &'a FormModel,
        state: &'a mut FormState,
        query: &'a str,
        actions: &'a mut Vec<Action>,
        fields: impl FnOnce(&mut Self, &mut Ui),
    ) {
        let before = state.begin_frame(&current.shown, |field| context.has_picker(field.property()));
        let mut form = Self { context, current, state, query, actions, mode_width: None };
        fields(&mut form, ui);
        // The status bar was drawn with the help of the field that had the focus before.
        if form.state.end_frame() != before.as_ref() {
            ui.ctx().request_repaint();
        }
    }

    /// The label, the control, and whatever there is to say about the value.
    pub fn field(&mut self, ui: &mut Ui, path: &FieldPath) {
        match &self.current.bulk {
            Some(on) if path.steps.is_empty() => self.with_mode(ui, path, on),
            _ => self.plain_field(ui, path),
        }
    }

    /// For a table, whose column is the label.
    pub fn cell(&mut self, ui: &mut Ui, path: &FieldPath, label: Id) {
        let property = path.property();
        match property.kind {
            Kind::Structure(_) => return self.structure_field(ui, path),
            _ if property.list.is_some() => Self::with_picker(Self::chips)(self, ui, path, label),
            _ if property.choices().is_some() => self.choice(ui, path, label),
            Kind::Rating => self.rating(ui, path, label),
            _ => self.short_text(ui, path, label),
        }
        self.notes(ui, path);
    }

    fn plain_field(&mut self, ui: &mut Ui, path: &FieldPath) {
        let property = path.property();
        ui.push_id(id_of(path).with("row"), |ui| match property.kind {
            Kind::Structure(_) => self.structure_field(ui, path),
            _ if property.list.is_some() => self.row(ui, path, Self::with_picker(Self::chips)),
            _ if property.choices().is_some() => self.row(ui, path, Self::with_picker(Self::choice)),
            Kind::Rating => self.row(ui, path, Self::rating),
            kind if kind.is_long() => self.long_text(ui, path),
            _ => self.row(ui, path, Self::short_text),
        });
    }

    /// A control with the picker's button to its right, where the field has one.
    fn with_picker(control: fn(&mut Self, &mut Ui, &FieldPath, Id)) -> impl FnOnce(&mut Self, &mut Ui, &FieldPath, Id) {
        move |form, ui, path, label| {
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                ui.spacing_mut().item_spacing.x = 4.0;
                form.picker_button(ui, path);
                ui.with_layout(Layout::top_down(Align::Min), |ui| control(form, ui, path, label));
            });
        }
    }

    fn value(&self, path: &FieldPath) -> Option<&'a Value> {
        self.current.shown.at(path)
    }

    fn is_read_only(path: &FieldPath) -> bool {
        let members =
            path.steps.iter().filter_map(|step| if let Step::Member(member) = step { Some(*member) } else { None });
        members.chain([path.root]).any(|property| property.editing == Some(Editing::ReadOnly))
    }

    fn put(&mut self, path: &FieldPath, value: Option<Value>, is_typed: bool) {
        let mut edit = Edit::new();
        edit.put(path.clone(), value);
        self.actions.push(Action::Edit { edit, typed: is_typed.then(|| path.clone()) });
    }

    /// Gives a control the keyboard if that was asked for, and notes when it has it.
    fn track(&mut self, ui: &Ui, path: &FieldPath, response: &Response, was_asked: bool) {
        if was_asked {
            response.request_focus();
        }
        if was_asked || response.gained_focus() {
            ui.scroll_to_rect(response.rect.expand2([0.0, 36.0].into()), None);
        }
        if ui.memory(|memory| memory.has_focus(response.id)) {
            self.state.note_focus(path);
        }
    }

    fn rating(&mut self, ui: &mut Ui, path: &FieldPath, label: Id) {
        let rating = self.value(path).and_then(|value| crate::metadata::number::parse(value.text())).unwrap_or(0.0);
        let (response, chosen) = widgets::stars(ui, id_of(path), rating, &path.property().label());
        let was_asked = self.state.take_request(path);
        self.track(ui, path, &response.labelled_by(label), was_asked);
        if let Some(stars) = chosen {
            self.put(path, (stars != 0.0).then(|| Value::Text(stars.to_string())), false);
        }
    }
}
