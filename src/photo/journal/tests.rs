use std::fs;
use std::time::{Duration, SystemTime};

use super::folder::{ids, path_of, prune};
use super::*;
use crate::files::steps::{Step, with_hook};
use crate::metadata::Edit;
use crate::photo::{SaveOptions, testing, update_recorded};

struct Desk {
    folder: tempfile::TempDir,
    journal: PathBuf,
}

impl Desk {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { journal: folder.path().join("journal"), folder }
    }

    fn picture(&self, name: &str) -> PathBuf {
        testing::write(self.folder.path(), name, &testing::jpeg(&[]))
    }

    fn begin(&self) -> Journal {
        Journal::new(&self.journal, "Set".to_owned(), None)
    }

    fn next_undo(&self) -> Option<(u64, Vec<PathBuf>)> {
        Undo::next(&self.journal).map(|undo| (undo.batch.id, undo.saves.into_keys().collect()))
    }
}

fn set(picture: &Path, headline: &str, journal: &Journal) -> bool {
    let edit = Edit::new().set("headline", headline).unwrap();
    update_recorded(picture, &edit, SaveOptions::default(), Some(journal)).is_ok()
}

fn backdate(path: &Path, days: u64) {
    let time = SystemTime::now() - Duration::from_secs(days * 24 * 60 * 60);
    File::options().write(true).open(path).unwrap().set_modified(time).unwrap();
}

fn journal_of(undo: &Undo, folder: &std::path::Path) -> Journal {
    Journal::new(folder, undo.title(), Some(undo.batch.id))
}

#[test]
fn a_save_that_failed_is_not_in_the_history() {
    let desk = Desk::new();
    let [a, b] = ["a.jpg", "b.jpg"].map(|name| desk.picture(name));
    let journal = desk.begin();
    let fail = |step| if step == Step::Rename { Err(io::ErrorKind::StorageFull.into()) } else { Ok(()) };
    assert!(!with_hook(fail, || set(&a, "Lost", &journal)));
    assert_eq!(history(&desk.journal), []);
    assert_eq!(desk.next_undo(), None);
    assert!(set(&b, "Kept", &journal));
    assert_eq!(history(&desk.journal)[0].pictures, 1);
    assert_eq!(desk.next_undo(), Some((1, vec![b])));
}

#[test]
fn an_unfinished_undo_is_continued_before_any_other_batch() {
    let desk = Desk::new();
    let [a, b] = ["a.jpg", "b.jpg"].map(|name| desk.picture(name));
    for headline in ["First", "Second"] {
        let journal = desk.begin();
        assert!(set(&a, headline, &journal) && set(&b, headline, &journal));
    }
    assert!(set(&a, "First", &journal_of(&Undo::next(&desk.journal).unwrap(), &desk.journal)));
    assert_eq!(desk.next_undo(), Some((2, vec![b.clone()])));
    assert!(history(&desk.journal).iter().all(|batch| !batch.is_undone));

    // An undo that was asked for by id is continued too, even if it saved nothing.
    journal_of(&Undo::of(&desk.journal, 1).unwrap(), &desk.journal).id().unwrap();
    journal_of(&Undo::of(&desk.journal, 2).unwrap(), &desk.journal).finish_undo().unwrap();
    assert_eq!(desk.next_undo(), Some((1, vec![a.clone(), b.clone()])));
    assert!(set(&a, "Third", &desk.begin()));
    assert_eq!(desk.next_undo(), Some((6, vec![a.clone()])));
    journal_of(&Undo::of(&desk.journal, 1).unwrap(), &desk.journal).id().unwrap();
    assert_eq!(desk.next_undo(), Some((1, vec![a, b])));
}

#[test]
fn a_batch_is_reopened_after_a_crash_and_knows_what_it_saved() {
    let desk = Desk::new();
    let [a, b, c, d] = ["a.jpg", "b.jpg", "c.jpg", "d.jpg"].map(|name| desk.picture(name));
    let journal = desk.begin();
    let id = journal.id().unwrap();
    assert!([&a, &b, &c].iter().all(|picture| set(picture, "New", &journal)));
    // The crash came after b was replaced and before c was, and it cut a line short.
    desk.picture("c.jpg");
    let text = fs::read_to_string(path_of(&desk.journal, id)).unwrap();
    let kept: Vec<&str> = text.lines().filter(|line| !line.contains("\"saved\"") || line.contains("a.jpg")).collect();
    fs::write(path_of(&desk.journal, id), kept.join("\n") + "\n{\"picture\":\"").unwrap();

    let journal = Journal::reopen(&desk.journal, id).unwrap();
    assert!(set(&d, "New", &journal));
    assert_eq!(journal.saved_pictures().unwrap(), BTreeSet::from([a, b, d]));
    assert_eq!(ids(&desk.journal), [id]);
    assert!(Journal::reopen(&desk.journal, id + 1).is_err());
}

#[test]
fn batches_of_both_formats_open() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(path_of(folder.path(), 1), include_str!("../../../tests/stored/journal-1.jsonl")).unwrap();
    fs::write(path_of(folder.path(), 2), include_str!("../../../tests/stored/journal-2.jsonl")).unwrap();
    let pictures = |id| saves(folder.path(), id).into_keys().collect::<Vec<_>>();
    assert_eq!(pictures(1), [Path::new("PICTURE")]);
    assert_eq!(pictures(2), [Path::new("/pictures/a.jpg")]);
    assert_eq!(Journal::new(folder.path(), String::new(), None).id().unwrap(), 3);
}

#[test]
fn the_journal_is_bounded_by_age_and_by_size_and_keeps_its_newest() {
    for (old, max_bytes, kept) in [(0, 50, 1..=5), (2, 50, 3..=5), (0, 25, 4..=5), (5, 1, 5..=5)] {
        let folder = tempfile::tempdir().unwrap();
        for id in 1..=5 {
            fs::write(path_of(folder.path(), id), [0; 10]).unwrap();
            backdate(&path_of(folder.path(), id), if id <= old { 91 } else { 89 });
        }
        prune(folder.path(), max_bytes);
        assert_eq!(ids(folder.path()), Vec::from_iter(kept));
    }
}

#[test]
fn the_folder_is_listed_once_a_day_and_not_for_each_batch() {
    let desk = Desk::new();
    assert_eq!(desk.begin().id().unwrap(), 1);
    // Only a listing would find the old batch, or the one with a far higher id.
    backdate(&path_of(&desk.journal, 1), 100);
    fs::write(path_of(&desk.journal, 50), "").unwrap();
    assert_eq!(desk.begin().id().unwrap(), 2);
    assert_eq!(ids(&desk.journal), [1, 2, 50]);

    backdate(&desk.journal.join("pruned"), 2);
    fs::remove_file(desk.journal.join("last-id")).unwrap();
    assert_eq!(desk.begin().id().unwrap(), 51);
    assert_eq!(ids(&desk.journal), [2, 50, 51]);
}
