//! Gives the keyboard a way into every menu and drop-down list, and shows where it is.

use eframe::egui::{
    Context, FocusDirection, Id, Key, LayerId, Modifiers, Order, Plugin, Popup, Stroke, StrokeKind, Ui,
};

use crate::ui::theme::{RADIUS, palette};

pub struct FocusKeeper;

/// egui moves the focus to whatever is nearest on the screen, which may lie behind the open list.
fn steer_in_popup(ctx: &Context) {
    let Some(layer) =
        ctx.memory(|memory| memory.areas().top_layer_id(Order::Foreground)).filter(|_| Popup::is_any_open(ctx))
    else {
        return;
    };
    let [down, up] = [Key::ArrowDown, Key::ArrowUp]
        .map(|key| ctx.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key)));
    let stops: Vec<Id> = ctx.viewport(|viewport| {
        let widgets = viewport.prev_pass.widgets.get_layer(layer);
        widgets.filter(|widget| widget.enabled && widget.sense.is_focusable()).map(|widget| widget.id).collect()
    });
    if down + up > 0 && !stops.is_empty() {
        let at = stops.iter().position(|id| ctx.memory(|memory| memory.has_focus(*id)));
        let from = at.unwrap_or(if down > 0 { stops.len() - 1 } else { 0 });
        ctx.memory_mut(|memory| {
            memory.move_focus(FocusDirection::None);
            memory.request_focus(stops[(from + down + up * (stops.len() - 1)) % stops.len()]);
        });
    }
}

/// A click raises its dialog. If that comes in the frame in which a list opens, egui leaves the list behind the dialog.
fn raise_popups(ctx: &Context) {
    let Some(dialog) = ctx.memory(|memory| memory.top_modal_layer()).filter(|_| Popup::is_any_open(ctx)) else {
        return;
    };
    let behind: Vec<LayerId> = ctx.memory(|memory| {
        let below = memory.layer_ids().take_while(|layer| *layer != dialog);
        below.filter(|layer| layer.order == Order::Foreground && memory.areas().visible_last_frame(layer)).collect()
    });
    for layer in behind {
        ctx.move_to_top(layer);
        ctx.request_repaint();
    }
}

impl Plugin for FocusKeeper {
    fn debug_name(&self) -> &'static str {
        "focus keeper"
    }

    fn on_begin_pass(&mut self, ui: &mut Ui) {
        raise_popups(ui.ctx());
        steer_in_popup(ui.ctx());
    }

    /// Text boxes draw their own ring, around their frame.
    fn on_end_pass(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx();
        let focused = ctx.memory(|memory| memory.focused()).filter(|_| !ctx.text_edit_focused());
        if let Some(response) = focused.and_then(|id| ctx.read_response(id)) {
            let painter = ctx.layer_painter(response.layer_id).with_clip_rect(response.interact_rect.expand(2.0));
            painter.rect_stroke(
                response.rect.expand(1.0),
                RADIUS,
                Stroke::new(2.0, palette(ui).focus),
                StrokeKind::Middle,
            );
        }
    }
}
