//! One thread that runs every piece of work, in order.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::{self, JoinHandle};

use super::Waker;

type Work<T> = Box<dyn FnOnce() -> T + Send>;

/// Dropping a queue waits for its work, so a save is never abandoned.
pub struct Queue<T> {
    work: Option<Sender<Work<T>>>,
    /// `None` stands for work that panicked.
    results: Receiver<Option<T>>,
    thread: Option<JoinHandle<()>>,
    unfinished: usize,
}

impl<T: Send + 'static> Queue<T> {
    pub fn new(waker: &Waker) -> Self {
        let (work, inbox) = channel::<Work<T>>();
        let (outbox, results) = channel();
        let waker = waker.clone();
        let thread = thread::spawn(move || {
            for work in inbox {
                outbox.send(waker.guard(work)).ok();
                waker.wake();
            }
        });
        Self { work: Some(work), results, thread: Some(thread), unfinished: 0 }
    }

    /// Makes a queue that is not waited for on quitting, since a dialog or a drive may never answer.
    pub fn detached(waker: &Waker) -> Self {
        let mut queue = Self::new(waker);
        queue.thread = None;
        queue
    }

    pub fn submit(&mut self, work: impl FnOnce() -> T + Send + 'static) {
        if self.work.as_ref().is_some_and(|sender| sender.send(Box::new(work)).is_ok()) {
            self.unfinished += 1;
        }
    }

    pub fn finished(&mut self) -> Vec<T> {
        let results: Vec<Option<T>> = self.results.try_iter().collect();
        self.unfinished -= results.len();
        results.into_iter().flatten().collect()
    }

    pub fn is_busy(&self) -> bool {
        self.unfinished > 0
    }
}

impl<T> Drop for Queue<T> {
    fn drop(&mut self) {
        self.work = None;
        if let Some(thread) = self.thread.take() {
            thread.join().ok();
        }
    }
}
