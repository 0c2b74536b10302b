//! One long piece of work, which counts its steps and can be told to stop.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use super::{Queue, Waker};

#[derive(Default)]
pub struct Progress {
    done: AtomicUsize,
    is_cancelled: AtomicBool,
}

/// Dropping a task cancels its work.
pub struct Task<T> {
    progress: Arc<Progress>,
    queue: Queue<T>,
}

impl Progress {
    pub fn done(&self) -> usize {
        self.done.load(Ordering::Relaxed)
    }

    pub fn step(&self) {
        self.done.fetch_add(1, Ordering::Relaxed);
    }

    pub fn cancel(&self) {
        self.is_cancelled.store(true, Ordering::Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.is_cancelled.load(Ordering::Relaxed)
    }
}

impl<T: Send + 'static> Task<T> {
    pub fn start(waker: &Waker, work: impl FnOnce(&Progress) -> T + Send + 'static) -> Self {
        let progress = Arc::<Progress>::default();
        let shared = Arc::clone(&progress);
        let mut queue = Queue::detached(waker);
        queue.submit(move || work(&shared));
        Self { progress, queue }
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    /// Takes the result out of a task that has ended, and the task out of its slot.
    pub fn finished(slot: &mut Option<Self>) -> Option<T> {
        let result = slot.as_mut()?.queue.finished().pop();
        slot.take_if(|task| !task.queue.is_busy());
        result
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}
