//! Sorts and filters the open folder, without moving what the user has not asked to move.

use std::sync::Arc;

use super::Library;
use crate::library::SharedOverlay;
use crate::library::index::{Message, Request};
use crate::library::sort_and_filter::SortAndFilter;

pub(super) struct Arranging {
    number: u64,
    freedom: Freedom,
    unread: usize,
}

/// How much a new order may change, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Freedom {
    /// The user did not ask for it, so it only adds pictures.
    AddOnly,
    KeepCurrent,
    Any,
}

impl Library {
    pub fn sort_and_filter(&self) -> &SortAndFilter {
        &self.sort_and_filter
    }

    pub fn arrange(&mut self, sort_and_filter: SortAndFilter, overlay: &SharedOverlay) {
        self.sort_and_filter = sort_and_filter;
        self.rearrange(overlay, Freedom::Any);
    }

    /// Shows the pictures that have come to pass the filter, and leaves the others where they are.
    pub fn add_new_matches(&mut self, overlay: &SharedOverlay) {
        if self.sort_and_filter.filter.is_on() {
            self.rearrange(overlay, Freedom::AddOnly);
        }
    }

    pub(super) fn rearrange(&mut self, overlay: &SharedOverlay, freedom: Freedom) {
        let count = self.pictures().len();
        // An order that the user is still waiting for must not be lost to a file that arrives.
        let freedom = self.arranging.take().map_or(freedom, |earlier| earlier.freedom.max(freedom));
        if self.sort_and_filter.needs_index() {
            self.requests += 1;
            let number = self.requests;
            self.arranging = Some(Arranging { number, freedom, unread: count });
            let sort_and_filter = self.sort_and_filter.clone();
            self.index.send(Message::Arrange(Request { number, sort_and_filter, overlay: Arc::clone(overlay) }));
        } else {
            let mut ids: Vec<u32> = (0..count as u32).collect();
            if self.sort_and_filter.descending {
                ids.reverse();
            }
            self.show(ids, freedom);
        }
    }

    fn show(&mut self, ids: Vec<u32>, freedom: Freedom) {
        match freedom {
            Freedom::AddOnly => self.order.add_new(&ids),
            Freedom::KeepCurrent => self.order.arrange(ids, true),
            Freedom::Any => self.order.arrange(ids, false),
        }
    }

    /// Returns how many pictures the order on show does not take into account yet.
    pub fn unarranged(&self) -> Option<usize> {
        self.arranging.as_ref().map(|arranging| arranging.unread)
    }

    /// Returns whether an order that the user asked for is now complete. A picture that is being typed in stays.
    pub fn take_arranged(&mut self, is_typing: bool) -> bool {
        let (Some(arranged), Some(arranging)) = (self.index.latest(), &mut self.arranging) else { return false };
        if arranged.number != arranging.number {
            return false;
        }
        let later_freedom = arranging.freedom.min(Freedom::KeepCurrent);
        let freedom = if is_typing { later_freedom } else { arranging.freedom };
        arranging.freedom = later_freedom;
        arranging.unread = arranged.unread;
        let is_complete = arranged.unread == 0;
        // Pictures that are only added never move again, so their places must be right the first time.
        if is_complete || freedom != Freedom::AddOnly {
            self.show(arranged.ids, freedom);
        }
        if is_complete {
            self.arranging = None;
        }
        is_complete && freedom != Freedom::AddOnly
    }
}
