//! Runs work on other threads, and wakes whoever waits for it. A panic fails one piece of work, never its thread.

mod loader;
mod queue;
mod task;

use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub use loader::Loader;
pub use queue::Queue;
pub use task::{Progress, Task};

use crate::i18n::tr;
use crate::system::crash::PanicLogGuard;

/// Tells a front end that a result is ready. The default tells nobody.
#[derive(Clone)]
pub struct Waker {
    wake: Arc<dyn Fn() + Send + Sync>,
    has_seen_panic: Arc<AtomicBool>,
}

/// A piece of work ended in a panic, which is now in the crash log.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Panicked;

impl Waker {
    pub fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self { wake: Arc::new(wake), has_seen_panic: Arc::default() }
    }

    pub fn wake(&self) {
        (self.wake)();
    }

    /// Returns an error once after work has panicked that had no other way to report it.
    pub fn take_panic(&self) -> Option<Panicked> {
        self.has_seen_panic.swap(false, Ordering::Relaxed).then_some(Panicked)
    }

    /// Returns `None` if the work panics, and keeps that for [`Self::take_panic`].
    pub fn guard<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        let result = catch_panic(work);
        if result.is_err() {
            self.has_seen_panic.store(true, Ordering::Relaxed);
        }
        result.ok()
    }
}

impl Default for Waker {
    fn default() -> Self {
        Self::new(|| {})
    }
}

/// Turns a panic into an error, and logs it.
pub fn catch_panic<T>(work: impl FnOnce() -> T) -> Result<T, Panicked> {
    let logged_work = || {
        let _guard = PanicLogGuard;
        work()
    };
    panic::catch_unwind(AssertUnwindSafe(logged_work)).map_err(|_| Panicked)
}

/// A panic of an earlier holder must not make the lock useless for everyone else.
pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl fmt::Display for Panicked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&tr!("background-panicked"))
    }
}

impl std::error::Error for Panicked {}

impl From<Panicked> for std::io::Error {
    fn from(panicked: Panicked) -> Self {
        Self::other(panicked)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_fails_one_piece_of_work_and_leaves_the_worker_alive() {
        let waker = Waker::default();
        let mut queue = Queue::new(&waker);
        queue.submit(|| panic!("on purpose"));
        queue.submit(|| 2);
        let mut results = Vec::new();
        while queue.is_busy() {
            results.extend(queue.finished());
        }
        assert_eq!((results, waker.take_panic(), waker.take_panic()), (vec![2], Some(Panicked), None));

        let loader = Loader::new(&waker, 1, |key: &u32| 10 / *key);
        loader.want(vec![0, 5]);
        let loaded = std::iter::repeat_with(|| loader.finished()).find(|loaded| !loaded.is_empty());
        assert_eq!((loaded, waker.take_panic()), (Some(vec![(5, 2)]), Some(Panicked)));

        let mut task = Some(Task::<()>::start(&waker, |_| panic!("on purpose")));
        while task.is_some() {
            assert_eq!(Task::finished(&mut task), None);
        }
    }
}
