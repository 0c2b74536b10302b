//! Threads that load what is wanted now, the most urgent first. What is no longer wanted is never started.

use std::collections::HashSet;
use std::hash::Hash;
use std::sync::mpsc::{Receiver, channel};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::thread;

use super::{Waker, locked};

pub struct Loader<K, V> {
    shared: Arc<Shared<K>>,
    results: Receiver<(K, V)>,
}

struct Shared<K> {
    pending: Mutex<PendingKeys<K>>,
    changed: Condvar,
}

struct PendingKeys<K> {
    wanted: Vec<K>,
    /// These were started and are not yet collected. A key whose loading panicked stays here, so it is not tried again.
    taken: HashSet<K>,
    is_closed: bool,
}

impl<K: Clone + Eq + Hash> Shared<K> {
    fn wait_for_key(&self) -> Option<K> {
        let mut pending = locked(&self.pending);
        while !pending.is_closed {
            if let Some(key) = pending.wanted.iter().find(|key| !pending.taken.contains(key)).cloned() {
                pending.taken.insert(key.clone());
                return Some(key);
            }
            pending = self.changed.wait(pending).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }
}

impl<K: Clone + Eq + Hash + Send + 'static, V: Send + 'static> Loader<K, V> {
    pub fn new(waker: &Waker, threads: usize, load: impl Fn(&K) -> V + Clone + Send + 'static) -> Self {
        let pending = PendingKeys { wanted: Vec::new(), taken: HashSet::new(), is_closed: false };
        let shared = Arc::new(Shared { pending: Mutex::new(pending), changed: Condvar::new() });
        let (outbox, results) = channel();
        for _ in 0..threads {
            let shared = Arc::clone(&shared);
            let outbox = outbox.clone();
            let load = load.clone();
            let waker = waker.clone();
            thread::spawn(move || {
                while let Some(key) = shared.wait_for_key() {
                    if let Some(value) = waker.guard(|| load(&key)) {
                        outbox.send((key, value)).ok();
                    }
                    waker.wake();
                }
            });
        }
        Self { shared, results }
    }

    pub fn want(&self, keys: Vec<K>) {
        let mut pending = locked(&self.shared.pending);
        if pending.wanted != keys {
            pending.wanted = keys;
            self.shared.changed.notify_all();
        }
    }

    #[cfg(test)]
    pub fn wanted(&self) -> usize {
        locked(&self.shared.pending).wanted.len()
    }

    pub fn finished(&self) -> Vec<(K, V)> {
        let results: Vec<_> = self.results.try_iter().collect();
        let mut pending = locked(&self.shared.pending);
        for (key, _) in &results {
            pending.wanted.retain(|wanted| wanted != key);
            pending.taken.remove(key);
        }
        results
    }
}

impl<K, V> Drop for Loader<K, V> {
    fn drop(&mut self) {
        locked(&self.shared.pending).is_closed = true;
        self.shared.changed.notify_all();
    }
}
