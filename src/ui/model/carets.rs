//! The places where typing begins, kept in step with their file, which jobs and commands add to.

use crate::background::{Queue, Waker};
use crate::editing::carets::Carets;
use crate::store::{AppDirs, StoreError};

pub struct KnownCarets {
    pub known: Carets,
    home: AppDirs,
    queue: Queue<Result<Carets, StoreError>>,
}

impl KnownCarets {
    pub fn new(waker: &Waker, home: AppDirs) -> Self {
        let mut carets = Self { known: Carets::default(), home, queue: Queue::new(waker) };
        carets.read_again();
        carets
    }

    pub fn read_again(&mut self) {
        self.add(Carets::default());
    }

    pub fn add(&mut self, new: Carets) {
        self.known.add(new.clone());
        let home = self.home.clone();
        self.queue.submit(move || new.add_to_stored(&home));
    }

    pub fn collect(&mut self) -> Option<StoreError> {
        match self.queue.finished().pop()? {
            // An earlier reading lacks the places that are still being stored.
            Ok(_) if self.queue.is_busy() => {}
            Ok(all) => self.known = all,
            Err(error) => return Some(error),
        }
        None
    }
}
