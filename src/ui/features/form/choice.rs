//! One of a short list, by name.

use eframe::egui::{Id, Popup, Ui};

use super::Form;
use crate::i18n::tr;
use crate::metadata::{FieldPath, Value, display_text};
use crate::ui::widgets::{self, DropDown};

impl Form<'_> {
    pub(super) fn choice(&mut self, ui: &mut Ui, path: &FieldPath, label: Id) {
        let property = path.property();
        let Some(choices) = property.choices() else { return };
        let stored = self.value(path).map_or("", Value::text);
        let current = choices.code_of(stored);
        let mut chosen = None;
        // A retired term is listed only where the picture has it.
        let listed = || choices.offered().chain(current.filter(|code| choices.retired.contains(code)));
        let name = self.value(path).filter(|_| current.is_none()).and_then(|value| self.term_name(property, value));
        let combo = widgets::combo(
            "choice",
            name.or_else(|| self.mixed_hint(path).filter(|_| stored.is_empty()).map(|hint| hint.text().to_owned()))
                .unwrap_or_else(|| display_text(property, stored)),
        )
        .width(ui.available_width());
        let response = combo.truncate().drop_down(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let none = property.required.is_none().then(|| (None, tr!("choice-none")));
            let entries = none.into_iter().chain(listed().map(|code| (Some(code), choices.label(code))));
            for (index, (code, name)) in entries.enumerate() {
                let entry = ui.selectable_label(code == current && (code.is_some() || stored.is_empty()), name);
                // Opened by key, the list takes the focus so that the arrows work in it.
                let is_start = if current.is_some() { code == current } else { index == 0 };
                let layer = ui
                    .memory(|memory| memory.focused())
                    .and_then(|id| ui.ctx().read_response(id))
                    .map(|focused| focused.layer_id);
                if is_start && layer.is_some_and(|layer| layer != ui.layer_id()) {
                    entry.request_focus();
                }
                if entry.gained_focus() {
                    entry.scroll_to_me(None);
                }
                if entry.clicked() {
                    chosen = Some(code);
                    ui.close();
                }
            }
        });
        if response.response.has_focus() || response.inner.is_some() {
            let typed = self.state.type_ahead(&widgets::typed_text(ui), ui.input(|input| input.time));
            let found =
                typed.and_then(|start| listed().find(|code| choices.label(code).to_lowercase().starts_with(&start)));
            if found.is_some() {
                chosen = Some(found);
                Popup::close_all(ui.ctx());
            }
        }
        let response = response.response.labelled_by(label);
        let was_asked = self.state.take_request(path);
        self.track(ui, path, &response, was_asked);
        self.outline(ui, path, response.rect, response.has_focus());
        if let Some(code) = chosen {
            self.put(path, code.map(|code| Value::Text(choices.value(code))), false);
            self.state.focus(path.clone());
        }
    }
}
