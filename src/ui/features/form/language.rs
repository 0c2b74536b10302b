//! The menu that chooses which language of a text is on show.

use eframe::egui::{
    AtomExt, Button, Id, Key, Popup, RichText, Role, Sense, TextStyle, TextWrapMode, Ui, WidgetText, pos2, vec2,
};

use super::{Form, FormState, id_of};
use crate::i18n::tr;
use crate::metadata::validate::is_language_tag;
use crate::metadata::{DEFAULT_LANGUAGE, FieldPath, Languages, Value};
use crate::standard;
use crate::ui::model::command::Command;
use crate::ui::theme::{ROW_HEIGHT, palette};
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

pub fn on_show<'a>(state: &'a FormState, path: &FieldPath, languages: &'a Languages) -> &'a str {
    let first = languages.iter().next().map_or(DEFAULT_LANGUAGE, |(language, _)| language);
    state.languages.get(path).map_or(first, String::as_str)
}

fn name_of(language: &str) -> String {
    if language == DEFAULT_LANGUAGE { tr!("language-default") } else { language.to_owned() }
}

impl Form<'_> {
    /// Tab passes it by, since it would double the stops in a form; a command opens it from the keyboard.
    pub(super) fn language_button(&mut self, ui: &mut Ui, path: &FieldPath) {
        if !path.property().kind.has_languages() {
            return;
        }
        let languages = self.languages_at(path);
        let shown = on_show(self.state, path, &languages).to_owned();
        let others = languages.iter().filter(|(language, text)| *language != shown && !text.is_empty()).count();
        let words = [(shown != DEFAULT_LANGUAGE).then(|| shown.clone()), (others > 0).then(|| format!("+{others}"))];
        let words = words.into_iter().flatten().collect::<Vec<_>>().join(" ");
        let galley =
            WidgetText::from(&words).into_galley(ui, Some(TextWrapMode::Extend), f32::INFINITY, TextStyle::Small);
        let width = ROW_HEIGHT + if words.is_empty() { 0.0 } else { galley.size().x + 4.0 };
        let (rect, response) = ui.allocate_exact_size(vec2(width, ROW_HEIGHT), Sense::CLICK);
        widgets::describe_control(ui, &response, Role::ComboBox, &tr!("language-of", field = path.property().label()));
        let colour = if words.is_empty() { palette(ui).subdued } else { palette(ui).link };
        Icon::Globe.paint(ui.painter(), pos2(rect.right() - ROW_HEIGHT / 2.0, rect.center().y), colour);
        ui.painter().galley(pos2(rect.left() + 5.0, rect.center().y - galley.size().y / 2.0), galley, colour);

        let menu = id_of(path).with("languages");
        if self.state.language_menu.take_if(|asked| asked == path).is_some() {
            Popup::open_id(ui.ctx(), menu);
        }
        let response = response.on_hover_text(Command::ChooseLanguage.hint(ui.ctx()));
        let popup = widgets::stays_open(&response).id(menu);
        let Some(shown_menu) = popup.show(|ui| self.language_menu(ui, path, &languages, &shown)) else { return };
        if let Some(language) = &shown_menu.inner {
            self.state.languages.insert(path.clone(), language.clone());
        }
        if shown_menu.inner.is_some() || ui.input(|input| input.key_pressed(Key::Escape)) {
            self.state.typed_language.clear();
            self.state.focus(path.clone());
            Popup::close_id(ui.ctx(), menu);
        }
    }

    /// Returns the language that was chosen.
    fn language_menu(&mut self, ui: &mut Ui, path: &FieldPath, languages: &Languages, shown: &str) -> Option<String> {
        ui.set_width(320.0);
        ui.spacing_mut().button_padding.x = 4.0;
        ui.spacing_mut().item_spacing.x = 4.0;
        let id = Id::unique("typed language");
        let input =
            widgets::text_input(ui, id, &mut self.state.typed_language, &tr!("language-type"), Some(Icon::Globe));
        let entered = input.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if ui.memory(|memory| memory.focused().is_none_or(|focused| focused == id_of(path))) {
            input.request_focus();
        }
        let typed = self.state.typed_language.trim().replace('_', "-");
        let mut chosen = match typed.as_str() {
            "" => Some(DEFAULT_LANGUAGE.to_owned()),
            tag => is_language_tag(tag).then(|| tag.to_owned()),
        };
        if chosen.is_none() && typed.len() > 3 {
            widgets::note(
                ui,
                Icon::Warning,
                palette(ui).warning,
                &crate::metadata::ProblemKind::NotALanguage(typed).to_string(),
            );
        }
        chosen = chosen.filter(|_| entered);
        let default = languages.get(DEFAULT_LANGUAGE).is_none().then_some((DEFAULT_LANGUAGE, ""));
        for (language, text) in default.into_iter().chain(languages.iter()) {
            let start: String = text.chars().take(80).map(|c| if c == '\n' { ' ' } else { c }).collect();
            let button = Button::selectable(
                language == shown,
                (name_of(language), RichText::new(start).weak().atom_shrink(true)),
            )
            .truncate();
            if ui.add(button.gap(10.0)).clicked() {
                chosen = Some(language.to_owned());
            }
        }
        ui.separator();
        ui.horizontal_wrapped(|ui| {
            ui.weak(tr!("language-add"));
            for language in standard::panels().languages.iter().filter(|language| languages.get(language).is_none()) {
                if ui.button(*language).clicked() {
                    chosen = Some((*language).to_owned());
                }
            }
        });
        if shown != DEFAULT_LANGUAGE
            && languages.get(shown).is_some()
            && ui.button(tr!("language-remove", language = shown)).clicked()
        {
            let mut fewer = languages.clone();
            fewer.remove(shown);
            self.put(path, Some(Value::Languages(fewer)), false);
            chosen = Some(DEFAULT_LANGUAGE.to_owned());
        }
        chosen
    }
}
