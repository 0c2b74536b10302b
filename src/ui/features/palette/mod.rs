//! The command palette: every command and every field, found by typing.

use eframe::egui::{Button, Id, Key, Modifiers, RichText, ScrollArea, Ui, vec2};

use crate::i18n::tr;
use crate::metadata::FieldPath;
use crate::settings::Settings;
use crate::standard::{self, Prop, Schema};
use crate::ui::model::action::{Action, EditingAction};
use crate::ui::model::command::Command;
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::editing_command::EditingCommand;
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

#[derive(Default)]
pub struct Palette {
    query: String,
    selected: usize,
}

struct Entry {
    label: String,
    detail: String,
    action: Action,
}

/// Lower is better: the label itself, its start, the starts of its words, anywhere in it.
fn rank(label: &str, query: &str) -> Option<u8> {
    let label = label.to_lowercase();
    let all_words = |found: &dyn Fn(&str) -> bool| query.split_whitespace().all(found);
    let tests = [
        label == query,
        label.starts_with(query),
        all_words(&|typed| label.split_whitespace().any(|word| word.starts_with(typed))),
        all_words(&|typed| label.contains(typed)),
    ];
    (0..).zip(tests).find(|(_, holds)| *holds).map(|(rank, _)| rank)
}

impl Entry {
    fn rank(&self, query: &str) -> Option<u8> {
        let nicknames =
            if let Action::Focus(field) = &self.action { field.property().nicknames() } else { String::new() };
        let by_nickname = nicknames.split(", ").filter(|name| !name.is_empty()).filter_map(|name| rank(name, query));
        // A field's own name comes before another field's nickname that fits as well.
        by_nickname.map(|rank| rank * 2 + 1).chain(rank(&self.label, query).map(|rank| rank * 2)).min()
    }
}

impl Palette {
    fn entries(&self, ui: &Ui, context: &ViewContext) -> Vec<Entry> {
        let commands = context.available.iter().filter(|command| {
            !matches!(command, Command::Palette | Command::Move(_) | Command::Extend(_) | Command::Activate)
        });
        let commands = commands.map(|command| Entry {
            label: command.label(),
            detail: command.shortcut_text(ui.ctx()),
            action: Action::Run(*command),
        });
        let query = self.query.trim().to_lowercase();
        let with_members = |property: Prop| {
            let path = FieldPath::from(property);
            let members = property.structure().filter(|_| !query.is_empty());
            let item = if path.is_list() { path.item(0) } else { path.clone() };
            let member =
                move |member: Prop| (format!("{} › {}", property.label(), member.label()), item.member(member));
            [(property.label(), path)]
                .into_iter()
                .chain(members.into_iter().flat_map(|inner| &inner.members).map(member))
        };
        let has_field = |property: &Prop| context.subject.is_some() && property.schema != Some(Schema::Marks);
        let fields = standard::properties().iter().filter(has_field).flat_map(with_members);
        let templates = context
            .templates_and_codes
            .templates
            .all
            .iter()
            .filter(|_| context.library.count() > 0 && !query.is_empty());
        let commands = commands
            .filter(|entry| !matches!(entry.action, Action::Run(Command::Editing(EditingCommand::Template(_)))))
            .chain(templates.map(|named| Entry {
                label: tr!("journal-apply", name = &named.name),
                detail: String::new(),
                action: Action::Editing(EditingAction::ApplyTemplate(named.name.clone())),
            }));
        let fields =
            fields.map(|(label, path)| Entry { label, detail: tr!("palette-field"), action: Action::Focus(path) });
        let mut found: Vec<_> = commands.chain(fields).filter_map(|entry| Some((entry.rank(&query)?, entry))).collect();
        found.sort_by_key(|(rank, entry)| {
            (matches!(&entry.action, Action::Focus(field) if !field.steps.is_empty()), *rank)
        });
        found.into_iter().map(|(_, entry)| entry).collect()
    }

    /// Returns what was chosen.
    /// Returns what the user has chosen.
    fn choose(&mut self, ui: &mut Ui, context: &ViewContext) -> Option<Action> {
        let [down, up, enter] = [Key::ArrowDown, Key::ArrowUp, Key::Enter]
            .map(|key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key)));
        let id = Id::unique("palette query");
        if !ui.memory(|memory| memory.has_focus(id)) {
            ui.memory_mut(|memory| memory.request_focus(id));
        }
        let changed = widgets::text_input(ui, id, &mut self.query, &tr!("palette-hint"), Some(Icon::Search)).changed();
        let entries = self.entries(ui, context);
        self.selected =
            if changed { 0 } else { (self.selected + down).saturating_sub(up).min(entries.len().saturating_sub(1)) };
        let mut chosen = None;
        if entries.is_empty() {
            ui.weak(tr!("palette-nothing"));
        }
        ScrollArea::vertical().max_height(320.0).min_scrolled_height(320.0).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            for (index, entry) in entries.into_iter().enumerate() {
                let is_selected = index == self.selected;
                let button =
                    Button::selectable(is_selected, entry.label).right_text(RichText::new(entry.detail).weak());
                let response = ui.add(button.min_size(vec2(ui.available_width(), 26.0)));
                if is_selected && (changed || down + up > 0) {
                    response.scroll_to_me(None);
                }
                if response.clicked() || (is_selected && enter > 0) {
                    chosen = Some(entry.action);
                }
            }
        });
        chosen
    }
}

impl Dialog for Palette {
    fn title(&self, _: &ViewContext) -> Option<String> {
        None
    }

    fn placement(&self) -> Placement {
        Placement::Top { width: 480.0, margin: 64.0 }
    }

    fn show(&mut self, ui: &mut Ui, context: &ViewContext, _: &mut Settings, actions: &mut Vec<Action>) {
        if let Some(action) = self.choose(ui, context) {
            actions.push(action);
            ui.close();
        }
    }
}
