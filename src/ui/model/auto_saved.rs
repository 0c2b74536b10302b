//! Settings and the like, written in the background soon after they change.

use std::ops::{Deref, DerefMut};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use eframe::egui::Context;

use crate::background::{Queue, Waker, locked};
use crate::store::{self, AppDirs, Persistent, StoreError};

const WRITE_DELAY: Duration = Duration::from_secs(1);

pub struct AutoSaved<T: Persistent> {
    value: T,
    home: AppDirs,
    /// The value as it was last handed to the writer.
    submitted: T,
    /// The value as it was last written. Only what differs from it goes into the file, which other windows change too.
    written: Arc<Mutex<T>>,
    write_at: Option<Instant>,
    has_failed: bool,
    writer: Queue<Result<(), StoreError>>,
}

impl<T: Persistent> AutoSaved<T> {
    pub fn new(waker: &Waker, home: AppDirs, value: T) -> Self {
        let written = Arc::new(Mutex::new(value.clone()));
        Self {
            submitted: value.clone(),
            written,
            value,
            home,
            write_at: None,
            has_failed: false,
            writer: Queue::new(waker),
        }
    }

    /// Writes what is due, and returns what went wrong with earlier writes.
    pub fn keep_on_disk(&mut self, ctx: &Context) -> Vec<StoreError> {
        if self.value != self.submitted {
            let write_at = self.write_at.get_or_insert_with(|| Instant::now() + WRITE_DELAY);
            match write_at.checked_duration_since(Instant::now()) {
                Some(wait) => ctx.request_repaint_after(wait),
                None => self.write_now(),
            }
        }
        let errors: Vec<StoreError> = self.writer.finished().into_iter().filter_map(Result::err).collect();
        self.has_failed |= !errors.is_empty();
        errors
    }

    fn write_now(&mut self) {
        self.submitted = self.value.clone();
        self.write_at = None;
        self.has_failed = false;
        let home = self.home.clone();
        let value = self.value.clone();
        let written = Arc::clone(&self.written);
        self.writer.submit(move || {
            let mut written = locked(&written);
            store::store_changes(&home, &*written, &value)?;
            *written = value;
            Ok(())
        });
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
        if self.value != self.submitted || self.has_failed {
            self.write_now();
        }
    }
}
