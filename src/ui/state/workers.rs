//! The two ways in which work leaves the drawing thread. Both wake the window when they have a result.

use std::collections::HashSet;
use std::hash::Hash;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};

use eframe::egui::Context;

type Job<T> = Box<dyn FnOnce() -> T + Send>;

/// A thread whose panic is logged.
pub fn spawn(work: impl FnOnce() + Send + 'static) -> JoinHandle<()> {
    thread::spawn(move || {
        let _guard = crate::system::crash::PanicLogGuard;
        work();
    })
}

/// Runs every job, in order. Dropping it waits for them, so a save is never abandoned.
pub struct Queue<T> {
    jobs: Option<Sender<Job<T>>>,
    results: Receiver<T>,
    thread: Option<JoinHandle<()>>,
    unfinished: usize,
}

impl<T: Send + 'static> Queue<T> {
    pub fn new(ctx: &Context) -> Self {
        let ((jobs, inbox), (outbox, results), ctx) = (channel::<Job<T>>(), channel(), ctx.clone());
        let thread = spawn(move || {
            for job in inbox {
                outbox.send(job()).ok();
                ctx.request_repaint();
            }
        });
        Self { jobs: Some(jobs), results, thread: Some(thread), unfinished: 0 }
    }

    /// For work that may be left unfinished on quitting, such as a dialog or a drive that does not answer.
    pub fn detached(ctx: &Context) -> Self {
        let mut queue = Self::new(ctx);
        queue.thread = None;
        queue
    }

    pub fn submit(&mut self, job: impl FnOnce() -> T + Send + 'static) {
        self.unfinished += usize::from(self.jobs.as_ref().is_some_and(|jobs| jobs.send(Box::new(job)).is_ok()));
    }

    pub fn finished(&mut self) -> Vec<T> {
        let results: Vec<T> = self.results.try_iter().collect();
        self.unfinished -= results.len();
        results
    }

    pub fn is_busy(&self) -> bool {
        self.unfinished > 0
    }
}

impl<T> Drop for Queue<T> {
    fn drop(&mut self) {
        self.jobs = None;
        self.thread.take().map(JoinHandle::join);
    }
}

/// Works on what is wanted now, the most urgent first. What is no longer wanted is never started.
pub struct Loader<K, V> {
    shared: Arc<(Mutex<PendingKeys<K>>, Condvar)>,
    results: Receiver<(K, V)>,
}

struct PendingKeys<K> {
    wanted: Vec<K>,
    /// Started, and not yet collected.
    taken: HashSet<K>,
    closed: bool,
}

pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<K: Clone + Eq + Hash + Send + 'static, V: Send + 'static> Loader<K, V> {
    pub fn new(ctx: &Context, threads: usize, load: impl Fn(&K) -> V + Clone + Send + 'static) -> Self {
        let shared = Arc::new((
            Mutex::new(PendingKeys { wanted: Vec::new(), taken: HashSet::new(), closed: false }),
            Condvar::new(),
        ));
        let (outbox, results) = channel();
        for _ in 0..threads {
            let (shared, outbox, load, ctx) = (Arc::clone(&shared), outbox.clone(), load.clone(), ctx.clone());
            spawn(move || {
                while let Some(key) = Self::next_key(&shared) {
                    let value = load(&key);
                    outbox.send((key, value)).ok();
                    ctx.request_repaint();
                }
            });
        }
        Self { shared, results }
    }

    fn next_key((pending, changed): &(Mutex<PendingKeys<K>>, Condvar)) -> Option<K> {
        let mut pending = locked(pending);
        while !pending.closed {
            if let Some(key) = pending.wanted.iter().find(|key| !pending.taken.contains(key)).cloned() {
                pending.taken.insert(key.clone());
                return Some(key);
            }
            pending = changed.wait(pending).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }

    pub fn want(&self, keys: Vec<K>) {
        let mut pending = locked(&self.shared.0);
        if pending.wanted != keys {
            pending.wanted = keys;
            self.shared.1.notify_all();
        }
    }

    #[cfg(test)]
    pub fn wanted(&self) -> usize {
        locked(&self.shared.0).wanted.len()
    }

    pub fn finished(&self) -> Vec<(K, V)> {
        let (results, mut pending) = (self.results.try_iter().collect::<Vec<_>>(), locked(&self.shared.0));
        for (key, _) in &results {
            pending.wanted.retain(|wanted| wanted != key);
            pending.taken.remove(key);
        }
        results
    }
}

impl<K, V> Drop for Loader<K, V> {
    fn drop(&mut self) {
        locked(&self.shared.0).closed = true;
        self.shared.1.notify_all();
    }
}
