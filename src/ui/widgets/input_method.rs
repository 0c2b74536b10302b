//! Keeps an input method switched on from field to field.
//!
//! egui restarts it for each new field, and switches it off in the frames between two. Some then forget their mode.

use eframe::egui::output::IMEOutput;
use eframe::egui::{Context, Event, FullOutput, ImeEvent, Plugin, RawInput};

/// As many as the focus takes to reach its field in the next picture. After them, single keys are shortcuts again.
const BRIDGED_FRAMES: u8 = 4;

#[derive(Default)]
pub struct InputMethodKeeper {
    /// Unfinished text must not follow the focus, so for that it is restarted.
    has_preedit: bool,
    last: Option<IMEOutput>,
    frames_without: u8,
}

impl InputMethodKeeper {
    fn steady(&mut self, wanted: Option<IMEOutput>) -> Option<IMEOutput> {
        let moves_on = wanted.is_none_or(|field| field.should_interrupt_composition);
        self.frames_without = if wanted.is_some() { 0 } else { self.frames_without.saturating_add(1) };
        if moves_on && std::mem::take(&mut self.has_preedit) {
            self.last = None;
            return wanted;
        }
        let bridge = self.last.filter(|_| self.frames_without <= BRIDGED_FRAMES);
        self.last = wanted.map(|field| IMEOutput { should_interrupt_composition: false, ..field }).or(bridge);
        self.last
    }
}

impl Plugin for InputMethodKeeper {
    fn debug_name(&self) -> &'static str {
        "input method keeper"
    }

    fn input_hook(&mut self, _: &Context, input: &mut RawInput) {
        for event in &input.events {
            if let Event::Ime(event) = event {
                self.has_preedit = matches!(event, ImeEvent::Preedit { text, .. } if !text.is_empty());
            }
        }
    }

    fn output_hook(&mut self, ctx: &Context, output: &mut FullOutput) {
        let wanted = output.platform_output.ime;
        output.platform_output.ime = self.steady(wanted);
        if wanted.is_none() && self.last.is_some() {
            ctx.request_repaint();
        }
    }
}

#[cfg(test)]
#[test]
fn it_stays_on_between_fields_but_not_outside_them_nor_with_unfinished_text() {
    let rect = eframe::egui::Rect::ZERO;
    let new_field =
        IMEOutput { purpose: Default::default(), rect, cursor_rect: rect, should_interrupt_composition: true };
    let mut keeper = InputMethodKeeper::default();
    let mut restarts = |wanted| keeper.steady(wanted).map(|given| given.should_interrupt_composition);
    assert_eq!([Some(new_field), None, Some(new_field)].map(&mut restarts), [Some(false); 3]);
    assert_eq!([None; BRIDGED_FRAMES as usize + 1].map(&mut restarts).last(), Some(&None));
    keeper.has_preedit = true;
    assert_eq!(keeper.steady(Some(new_field)), Some(new_field));
}
