//! egui gives its scroll bars a role, but no name for a screen reader to say.

use eframe::egui::accesskit::Role;
use eframe::egui::{Context, FullOutput, Plugin};

use crate::i18n::tr;

pub struct ScrollBarNames;

impl Plugin for ScrollBarNames {
    fn debug_name(&self) -> &'static str {
        "scroll bar names"
    }

    fn output_hook(&mut self, _: &Context, output: &mut FullOutput) {
        let nodes = output.platform_output.accesskit_update.iter_mut().flat_map(|update| &mut update.nodes);
        for (_, node) in nodes.filter(|(_, node)| node.role() == Role::ScrollBar) {
            node.set_label(tr!("scroll-bar"));
        }
    }
}
