//! One long piece of work in the background, which counts its steps and can be told to stop.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc::{Receiver, channel};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use eframe::egui::Context;

use super::workers::locked;

const REFRESH: Duration = Duration::from_millis(100);

#[derive(Default)]
pub struct Progress {
    done: AtomicUsize,
    is_cancelled: AtomicBool,
}

/// Dropping it cancels the work.
pub struct Task<T> {
    progress: Arc<Progress>,
    result: Receiver<T>,
}

impl Progress {
    /// For a view that shows the count, and so must be drawn again soon.
    pub fn watch(&self, ctx: &Context) -> usize {
        ctx.request_repaint_after(REFRESH);
        self.done.load(Ordering::Relaxed)
    }

    pub fn cancel(&self) {
        self.is_cancelled.store(true, Ordering::Relaxed);
    }

    /// Counts a step, and returns whether to go on.
    pub fn step(&self) -> bool {
        self.done.fetch_add(1, Ordering::Relaxed);
        !self.is_cancelled.load(Ordering::Relaxed)
    }

    /// The results for `0..count` in order, or for as many of the first as were begun before Cancel.
    pub fn in_parallel<T: Send>(&self, threads: usize, count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
        let (next, results) = (AtomicUsize::new(0), Mutex::new(Vec::new()));
        let worker = || {
            let mut goes_on = !self.is_cancelled.load(Ordering::Relaxed);
            while let Some(at) = goes_on.then(|| next.fetch_add(1, Ordering::Relaxed)).filter(|at| *at < count) {
                let result = work(at);
                locked(&results).push((at, result));
                goes_on = self.step();
            }
        };
        std::thread::scope(|scope| (0..threads).for_each(|_| drop(scope.spawn(worker))));
        let mut results = std::mem::take(&mut *locked(&results));
        results.sort_unstable_by_key(|(at, _)| *at);
        results.into_iter().map(|(_, result)| result).collect()
    }

    /// As [`Self::in_parallel`], for work that keeps a core busy.
    pub fn on_every_core<T: Send>(&self, count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
        self.in_parallel(std::thread::available_parallelism().map_or(2, usize::from).min(8), count, work)
    }
}

impl<T: Send + 'static> Task<T> {
    pub fn start(ctx: &Context, work: impl FnOnce(&Progress) -> T + Send + 'static) -> Self {
        let (progress, (outbox, result), ctx) = (Arc::<Progress>::default(), channel(), ctx.clone());
        let shared = Arc::clone(&progress);
        super::workers::spawn(move || {
            outbox.send(work(&shared)).ok();
            ctx.request_repaint();
        });
        Self { progress, result }
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    /// Takes the result out of a task that has ended, and the task out of its slot.
    pub fn finished(slot: &mut Option<Self>) -> Option<T> {
        let result = slot.as_ref()?.result.try_recv().ok()?;
        *slot = None;
        Some(result)
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}
