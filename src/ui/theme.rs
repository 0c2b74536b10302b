//! The dark and the light theme, from `assets/theme.ron`. Views ask for a colour by its role.

use std::sync::{Arc, LazyLock};

use eframe::egui::epaint::text::VariationCoords;
use eframe::egui::style::ScrollStyle;
use eframe::egui::{
    Color32, Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, FontTweak, Margin, Shadow, Stroke,
    Style, TextStyle, Theme, ThemePreference, Ui, vec2,
};
use serde::{Deserialize, Deserializer};

use crate::settings::{Settings, ThemeChoice};

pub const ROW_HEIGHT: f32 = 24.0;
pub const RADIUS: u8 = 4;
pub const PADDING: i8 = 12;

macro_rules! palette {
    ($($role:ident),+) => {
        #[derive(Deserialize)]
        pub struct Palette { $(#[serde(deserialize_with = "rgb")] pub $role: Color32),+ }
    };
}
palette!(
    panel, bar, card, input, hover, surround, line, chip, well, subdued, text, strong, accent, on_accent, focus, link,
    selection, error, warning, star
);

#[derive(Deserialize)]
struct Palettes {
    dark: Palette,
    light: Palette,
}

fn rgb<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Color32, D::Error> {
    let [_, red, green, blue] = u32::deserialize(deserializer)?.to_be_bytes();
    Ok(Color32::from_rgb(red, green, blue))
}

static PALETTES: LazyLock<Palettes> =
    LazyLock::new(|| ron::from_str(include_str!("../../assets/theme.ron")).expect("the built-in theme parses"));

pub fn palette(ui: &Ui) -> &'static Palette {
    if ui.visuals().dark_mode { &PALETTES.dark } else { &PALETTES.light }
}

pub fn semibold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("semibold".into()))
}

/// Captions are read letter by letter, so they are set larger than the rest.
pub fn proofreading() -> FontId {
    FontId::proportional(14.0)
}

pub fn install(ctx: &Context) {
    let mut fonts = FontDefinitions::default();
    let fallbacks = fonts.families[&FontFamily::Proportional].clone();
    for (name, weight, family) in
        [("inter", 430.0, FontFamily::Proportional), ("inter-semibold", 600.0, semibold(0.0).family)]
    {
        let tweak = FontTweak { coords: VariationCoords::new([("wght", weight)]), ..FontTweak::default() };
        let data = FontData::from_static(damascene_fonts_inter::INTER_VARIABLE).tweak(tweak);
        fonts.font_data.insert(name.to_owned(), Arc::new(data));
        fonts.families.insert(family, [name.to_owned()].into_iter().chain(fallbacks.clone()).collect());
    }
    ctx.set_fonts(fonts);
    ctx.style_mut_of(Theme::Dark, |style| apply(style, &PALETTES.dark));
    ctx.style_mut_of(Theme::Light, |style| apply(style, &PALETTES.light));
}

/// Puts the chosen theme and scale into effect.
pub fn sync(ctx: &Context, settings: &Settings) {
    ctx.set_theme(match settings.theme {
        ThemeChoice::Dark => ThemePreference::Dark,
        ThemeChoice::Light => ThemePreference::Light,
        ThemeChoice::System => ThemePreference::System,
    });
    ctx.set_zoom_factor(settings.scale.clamp(0.5, 3.0));
}

fn apply(style: &mut Style, palette: &Palette) {
    style.text_styles = [
        (TextStyle::Small, FontId::proportional(11.5)),
        (TextStyle::Body, FontId::proportional(13.0)),
        (TextStyle::Button, FontId::proportional(13.0)),
        (TextStyle::Heading, semibold(16.0)),
        (TextStyle::Monospace, FontId::monospace(11.5)),
    ]
    .into();
    style.interaction.selectable_labels = false;
    style.animation_time = 0.08;

    let spacing = &mut style.spacing;
    spacing.item_spacing = vec2(8.0, 6.0);
    spacing.button_padding = vec2(9.0, 3.0);
    spacing.interact_size = vec2(ROW_HEIGHT, ROW_HEIGHT);
    spacing.window_margin = Margin::same(16);
    spacing.menu_margin = Margin::same(6);
    spacing.tooltip_width = 380.0;
    spacing.combo_height = 420.0;
    spacing.icon_width = 16.0;
    spacing.icon_spacing = 7.0;
    spacing.scroll =
        ScrollStyle { floating_width: 4.0, bar_width: 8.0, dormant_handle_opacity: 0.35, ..ScrollStyle::floating() };

    let visuals = &mut style.visuals;
    let line = Stroke::new(1.0, palette.line);
    let shadow = Shadow { offset: [0, 6], blur: 20, spread: 0, color: Color32::from_black_alpha(70) };
    visuals.panel_fill = palette.panel;
    visuals.window_fill = palette.card;
    visuals.window_stroke = line;
    visuals.extreme_bg_color = palette.input;
    visuals.faint_bg_color = palette.card;
    visuals.window_shadow = shadow;
    visuals.popup_shadow = shadow;
    visuals.window_corner_radius = CornerRadius::same(8);
    visuals.menu_corner_radius = CornerRadius::same(6);
    visuals.warn_fg_color = palette.warning;
    visuals.error_fg_color = palette.error;
    visuals.weak_text_color = Some(palette.subdued);
    visuals.hyperlink_color = palette.link;
    visuals.selection.bg_fill = palette.selection;
    visuals.selection.stroke = Stroke::new(1.0, palette.strong);
    // A blinking caret would repaint an idle window for ever.
    visuals.text_cursor.blink = false;
    visuals.text_cursor.stroke = Stroke::new(1.5, palette.strong);
    let widgets = &mut visuals.widgets;
    for (state, fill, border, text) in [
        (&mut widgets.noninteractive, palette.panel, line, palette.text),
        (&mut widgets.inactive, palette.input, line, palette.text),
        (&mut widgets.hovered, palette.hover, line, palette.strong),
        (&mut widgets.open, palette.hover, line, palette.strong),
        (&mut widgets.active, palette.hover, Stroke::new(1.0, palette.focus), palette.strong),
    ] {
        state.bg_fill = fill;
        state.weak_bg_fill = fill;
        state.bg_stroke = border;
        state.fg_stroke = Stroke::new(1.4, text);
        state.corner_radius = RADIUS.into();
        state.expansion = 0.0;
    }
    // Tick boxes and sliders have this fill, and no text in them that would show where they are.
    widgets.inactive.bg_fill = palette.well;
    widgets.hovered.bg_fill = palette.well;
}

#[cfg(test)]
mod tests {
    use super::*;

    /// WCAG 2.1's ratio.
    fn contrast(one: Color32, other: Color32) -> f32 {
        let [one, other] =
            [one, other].map(eframe::egui::Rgba::from).map(|c| 0.2126 * c.r() + 0.7152 * c.g() + 0.0722 * c.b() + 0.05);
        one.max(other) / one.min(other)
    }

    #[test]
    fn text_and_the_focus_ring_stand_out_on_every_surface() {
        for p in [&PALETTES.dark, &PALETTES.light] {
            for surface in [p.panel, p.bar, p.card, p.input, p.hover, p.surround] {
                for text in [p.subdued, p.text, p.strong, p.link, p.error, p.warning] {
                    assert!(contrast(text, surface) >= 4.5, "{text:?} on {surface:?}");
                }
                assert!(contrast(p.focus, surface) >= 3.0 && contrast(p.star, surface) >= 3.0, "marks on {surface:?}");
                assert!(surface.r() == surface.g() && surface.g() == surface.b(), "{surface:?} is tinted");
            }
            let pairs = [p.subdued, p.link].into_iter().flat_map(|text| [(text, p.chip), (text, p.selection)]);
            for (text, surface) in
                pairs.chain([(p.on_accent, p.accent), (p.text, p.chip), (p.text, p.well), (p.text, p.selection)])
            {
                assert!(contrast(text, surface) >= 4.5, "{text:?} on {surface:?}");
            }
        }
    }
}
