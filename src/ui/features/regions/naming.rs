//! The box beside a region in which its name is typed, with the names used so far to complete it.

use eframe::egui::text::{CCursor, CCursorRange};
use eframe::egui::{
    Area, Button, EventFilter, Frame, Id, Key, Modifiers, Order, Rect, RichText, TextEdit, Ui, pos2, vec2,
};

use super::{RegionEditor, View};
use crate::i18n::tr;
use crate::metadata::Value;
use crate::region::{self, people};
use crate::standard::property;
use crate::ui::model::action::Action;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets::{self, bidi_editing};

const WIDTH: f32 = 230.0;
const MOST_SUGGESTIONS: usize = 6;

pub struct Naming {
    index: usize,
    /// A region that was added from the keyboard has yet to be moved into place.
    pub stays_selected: bool,
    /// Filled in when the box is first shown, since a new region exists only from the next frame.
    begun: Option<Begun>,
}

struct Begun {
    /// Each keystroke names this anew, so that Esc can put it back.
    original: Value,
    text: String,
    is_person: bool,
    known: Vec<String>,
    highlighted: Option<usize>,
}

impl Naming {
    pub fn new(index: usize) -> Self {
        Self { index, stays_selected: false, begun: None }
    }
}

/// This picture's names first, then those typed lately, then those in the folder's other pictures and in
/// the imported lists of people.
fn known_names(context: &ViewContext, current: &FormModel) -> Vec<String> {
    let unplaced = people::all_names(&current.shown).filter(|name| !current.people.iter().any(|placed| placed == name));
    let recent = context.recents.names.iter().map(String::as_str);
    let in_folder = context.library.read_so_far().flat_map(|photo| people::all_names(&photo.metadata));
    let rosters = context.vocabularies_for(property!("personInImageNames")).into_iter();
    let language = context.settings.picking.language();
    let imported = rosters.flat_map(|roster| &roster.scheme.concepts).filter(|person| !person.retired);
    let in_folder = in_folder.chain(imported.map(|person| person.name(&language)));
    let mut seen = std::collections::HashSet::new();
    unplaced.chain(recent).chain(in_folder).filter(|name| seen.insert(*name)).map(str::to_owned).collect()
}

impl Begun {
    fn suggestions(&self) -> Vec<String> {
        let typed = self.text.trim().to_lowercase();
        let fits = |name: &&String| {
            let name = name.to_lowercase();
            name.starts_with(&typed) || name.split([' ', '-']).any(|word| word.starts_with(&typed))
        };
        let offered =
            self.known.iter().filter(|name| self.is_person && !typed.is_empty() && **name != self.text.trim());
        offered.filter(fits).take(MOST_SUGGESTIONS).cloned().collect()
    }

    /// Returns whether the name is finished. Enter keeps what was typed: "Ann" must never turn into "Anna" unasked.
    fn show(&mut self, ui: &mut Ui, id: Id, context: &ViewContext, current: &FormModel) -> bool {
        let has_focus = ui.memory(|memory| memory.has_focus(id));
        let pressed = |key| has_focus && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        let [down, up, enter, tab] = [Key::ArrowDown, Key::ArrowUp, Key::Enter, Key::Tab].map(pressed);
        let keys = EventFilter {
            tab: !self.suggestions().is_empty(),
            escape: true,
            horizontal_arrows: true,
            vertical_arrows: true,
        };
        let mut layouter = bidi_editing::layouter(None, false);
        let edit = TextEdit::singleline(&mut self.text)
            .layouter(&mut layouter)
            .id(id)
            .hint_text(tr!("naming-hint"))
            .frame(widgets::input_frame(ui));
        let input = ui.add(edit.desired_width(WIDTH).event_filter(keys)).accessible_name(tr!("naming-name"));
        if input.changed() {
            crate::ui::features::form::expand_codes(ui, id, &mut self.text, context, current);
        }
        if has_focus {
            widgets::focus_ring(ui, input.rect);
        }
        let suggestions = self.suggestions();
        self.highlighted = match self.highlighted.filter(|_| !input.changed()) {
            None => Some(0).filter(|_| down),
            Some(index) if up => index.checked_sub(1),
            Some(index) => Some(index + usize::from(down)),
        }
        .zip(suggestions.len().checked_sub(1))
        .map(|(index, last)| index.min(last));
        let mut chosen = if tab { Some(self.highlighted.unwrap_or(0)) } else { self.highlighted.filter(|_| enter) };
        ui.spacing_mut().item_spacing.y = 1.0;
        for (index, name) in suggestions.iter().enumerate() {
            let key = if index == self.highlighted.unwrap_or(0) { Key::Tab.name() } else { "" };
            let button =
                Button::selectable(self.highlighted == Some(index), name).right_text(RichText::new(key).small().weak());
            if ui.add(button.truncate().min_size(vec2(WIDTH, 0.0))).clicked() {
                chosen = Some(index);
            }
        }
        if ui.checkbox(&mut self.is_person, tr!("naming-person")).changed() {
            input.request_focus();
        }
        let chosen = chosen.and_then(|index| suggestions.get(index));
        if let Some(name) = chosen {
            name.clone_into(&mut self.text);
        }
        enter || chosen.is_some()
    }
}

impl RegionEditor {
    pub fn name_box(
        &mut self,
        ui: &Ui,
        context: &ViewContext,
        current: &FormModel,
        view: View,
        area: Rect,
        actions: &mut Vec<Action>,
    ) {
        let Some(naming) = &mut self.naming else { return };
        let index = naming.index;
        let id = Id::unique("region name");
        let ctx = ui.ctx();
        let region = current.shown.items(region::list()).get(index).zip(current.regions.get(index));
        let Some((value, (name, shape))) =
            region.and_then(|(value, region)| Some((value, (&region.name, region.shape.as_ref()?))))
        else {
            // The edit that adds the region is among this frame's actions, or else the region is gone.
            self.naming.take_if(|_| actions.is_empty());
            return;
        };
        let is_new = naming.begun.is_none();
        let begun = naming.begun.get_or_insert_with(|| Begun {
            original: value.clone(),
            text: name.clone(),
            is_person: people::is_person(value).unwrap_or(!self.names_things),
            known: known_names(context, current),
            highlighted: None,
        });
        let before = (begun.text.clone(), begun.is_person);
        let target = view.rect_of(shape.bounds()).intersect(area);
        let place = pos2(target.center().x - WIDTH / 2.0 - 6.0, target.bottom() + 10.0);
        let popup = Area::new(id.with("box"))
            .order(Order::Foreground)
            .fixed_pos(area.clamp(place))
            .constrain_to(ctx.content_rect())
            .fade_in(false);
        let shown =
            popup.show(ctx, |ui| Frame::popup(ui.style()).show(ui, |ui| begun.show(ui, id, context, current)).inner);
        // A new area is only measured in its first frame, when nothing in it can take the keyboard.
        let has_focus_inside = ctx
            .memory(|memory| memory.focused())
            .and_then(|id| ctx.read_response(id))
            .is_some_and(|focused| focused.layer_id == shown.response.layer_id);
        let escaped = ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape));
        let pressed_outside = ctx.input(|input| {
            input.pointer.any_pressed()
                && input.pointer.interact_pos().is_some_and(|at| !shown.response.rect.contains(at))
        });
        let is_left = !is_new
            && (pressed_outside
                || (!has_focus_inside && ctx.memory(|memory| memory.focused().is_some_and(|other| other != id))));
        if is_new {
            let mut state = TextEdit::load_state(ctx, id).unwrap_or_default();
            state
                .cursor
                .set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::new(begun.text.chars().count()))));
            state.store(ctx, id);
        }
        if !has_focus_inside && !is_left {
            ctx.memory_mut(|memory| memory.request_focus(id));
        }
        let typed = Some(region::member_path(index, "name"));
        if escaped {
            let mut edit = crate::metadata::Edit::new();
            edit.put(region::path(index), Some(begun.original.clone()));
            actions.push(Action::Edit { edit, typed });
        } else if before != (begun.text.clone(), begun.is_person) {
            actions
                .push(Action::Edit { edit: people::name(&begun.original, index, &begun.text, begun.is_person), typed });
        }
        if shown.inner || escaped || is_left {
            if !escaped && begun.is_person && !begun.text.trim().is_empty() {
                actions.push(Action::RememberName(begun.text.trim().to_owned()));
            }
            let was_unnamed = people::is_person(&begun.original).is_none();
            self.names_things = if was_unnamed { !begun.is_person } else { self.names_things };
            // In a tight row the next face starts inside this one, where a selection would be moved instead.
            self.selected.take_if(|_| shown.inner && was_unnamed && !begun.text.is_empty() && !naming.stays_selected);
            self.naming = None;
            ctx.memory_mut(|memory| memory.surrender_focus(id));
            ctx.request_repaint();
        }
    }
}
