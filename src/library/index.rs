//! Reads a summary of every picture in the background, and sorts and filters by them there.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};
use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::SharedOverlay;
use super::listing::Files;
use super::sort_and_filter::{IndexEntry, SortAndFilter};
use super::watching::family;
use crate::background::Waker;

/// New orders are looked for after this many pictures.
const CHUNK: usize = 128;
/// While the pictures are being read, what is known so far is shown this often.
const REFRESH: Duration = Duration::from_millis(500);

pub enum Message {
    List(Arc<Files>),
    /// Reading waits for this or a request, so that the first picture has the disk to itself.
    Begin,
    Changed(Vec<PathBuf>),
    Arrange(Request),
}

pub struct Request {
    pub number: u64,
    pub sort_and_filter: SortAndFilter,
    pub overlay: SharedOverlay,
}

pub struct Arranged {
    pub number: u64,
    pub ids: Vec<u32>,
    pub unread: usize,
}

pub struct Index {
    messages: Sender<Message>,
    results: Receiver<Arranged>,
}

#[derive(Default)]
struct Indexer {
    files: Arc<Files>,
    entries: Vec<Option<IndexEntry>>,
    /// The last is read first.
    unread: Vec<usize>,
    /// Their entries are dropped when the next order is asked for.
    changed: HashSet<PathBuf>,
    has_begun: bool,
    /// The order that is asked for, and when the next answer is due.
    request: Option<(Request, Instant)>,
}

impl Index {
    pub fn new(waker: &Waker) -> Self {
        let ((messages, inbox), (outbox, results), waker) = (channel(), channel(), waker.clone());
        std::thread::spawn(move || {
            let mut indexer = Indexer::default();
            loop {
                let has_work = indexer.request.is_some() || (indexer.has_begun && !indexer.unread.is_empty());
                match if has_work { inbox.try_recv() } else { inbox.recv().map_err(Into::into) } {
                    Ok(message) => indexer.take(message),
                    Err(TryRecvError::Disconnected) => return,
                    Err(TryRecvError::Empty) => {
                        if let Some(arranged) = waker.guard(|| indexer.work()).flatten() {
                            outbox.send(arranged).ok();
                            waker.wake();
                        }
                    }
                }
            }
        });
        Self { messages, results }
    }

    pub fn send(&self, message: Message) {
        self.messages.send(message).ok();
    }

    pub fn latest(&self) -> Option<Arranged> {
        self.results.try_iter().last()
    }
}

impl Indexer {
    fn take(&mut self, message: Message) {
        match message {
            Message::Begin => return self.has_begun = true,
            Message::Arrange(request) => return self.request = Some((request, Instant::now() + REFRESH / 5)),
            Message::List(files) => {
                let old = std::mem::replace(&mut self.files, Arc::clone(&files));
                let mut known: HashMap<_, _> = old.pictures.iter().zip(std::mem::take(&mut self.entries)).collect();
                let entry = |path| known.remove(path).flatten().filter(|_| old.raws.get(path) == files.raws.get(path));
                self.entries = files.pictures.iter().map(entry).collect();
                self.request = None;
                self.has_begun = self.has_begun && !files.pictures.is_empty();
            }
            Message::Changed(paths) => return self.changed.extend(paths),
        }
        self.find_unread();
    }

    fn find_unread(&mut self) {
        let changed = std::mem::take(&mut self.changed);
        let families: HashSet<_> = changed.iter().map(|path| family(path)).collect();
        let entries = self.files.pictures.iter().zip(&mut self.entries).filter(|(_, entry)| entry.is_some());
        entries.filter(|(path, _)| families.contains(&family(path))).for_each(|(_, entry)| *entry = None);
        self.unread = (0..self.entries.len()).rev().filter(|id| self.entries[*id].is_none()).collect();
    }

    fn work(&mut self) -> Option<Arranged> {
        if self.request.is_some() && !self.changed.is_empty() {
            self.find_unread();
        }
        let ids = self.unread.split_off(self.unread.len().saturating_sub(CHUNK));
        let files = &self.files;
        let read = |id: &usize| files.open(*id).map(|photo| IndexEntry::of(&photo, None)).unwrap_or_default();
        // Every core is taken only while the user waits for the result.
        let entries: Vec<IndexEntry> = match self.request {
            Some(_) => ids.par_iter().map(read).collect(),
            None => ids.iter().map(read).collect(),
        };
        for (id, entry) in ids.into_iter().zip(entries) {
            self.entries[id] = Some(entry);
        }

        let (request, _) = self.request.take_if(|(_, due)| self.unread.is_empty() || *due <= Instant::now())?;
        let began = Instant::now();
        let drafted = files.pictures.par_iter().enumerate().filter(|(_, path)| request.overlay.covers(path));
        let drafted = drafted.filter_map(|(id, _)| {
            let photo = files.open(id).ok()?;
            Some((id, IndexEntry::of(&photo, Some(&request.overlay.shown(&photo)))))
        });
        let drafted: HashMap<usize, IndexEntry> = drafted.collect();
        let ids = request.sort_and_filter.order(&files.pictures, |id| drafted.get(&id).or(self.entries[id].as_ref()));
        let arranged = Arranged { number: request.number, ids, unread: self.unread.len() };
        self.request = (arranged.unread > 0).then(|| (request, Instant::now() + REFRESH.max(began.elapsed() * 10)));
        Some(arranged)
    }
}
