//! Settings and the like, written in the background soon after they change.

use std::ops::{Deref, DerefMut};
use std::time::{Duration, Instant};

use eframe::egui::Context;

use super::workers::Queue;
use crate::store::{AppDirs, Persistent, StoreError};

const WRITE_DELAY: Duration = Duration::from_secs(1);

pub struct AutoSaved<T: Persistent> {
    value: T,
    home: AppDirs,
    written: T,
    write_at: Option<Instant>,
    writer: Queue<Result<(), StoreError>>,
}

impl<T: Persistent> AutoSaved<T> {
    pub fn new(ctx: &Context, home: AppDirs, value: T) -> Self {
        Self { written: value.clone(), value, home, write_at: None, writer: Queue::new(ctx) }
    }

    /// Writes what is due, and returns what went wrong with earlier writes.
    pub fn keep(&mut self, ctx: &Context) -> Vec<StoreError> {
        if self.value != self.written {
            match self
                .write_at
                .get_or_insert_with(|| Instant::now() + WRITE_DELAY)
                .checked_duration_since(Instant::now())
            {
                Some(wait) => ctx.request_repaint_after(wait),
                None => self.write_now(),
            }
        }
        self.writer.finished().into_iter().filter_map(Result::err).collect()
    }

    fn write_now(&mut self) {
        (self.written, self.write_at) = (self.value.clone(), None);
        let (home, value) = (self.home.clone(), self.value.clone());
        self.writer.submit(move || value.store(&home));
    }
}

impl<T: Persistent> Deref for AutoSaved<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: Persistent> DerefMut for AutoSaved<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

impl<T: Persistent> Drop for AutoSaved<T> {
    fn drop(&mut self) {
        if self.value != self.written {
            self.write_now();
        }
    }
}
