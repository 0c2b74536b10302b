//! Where the pictures of one listing are in the next. Files come and go a few at a time, so only the stretch in
//! which the two differ is looked into.

use std::collections::HashMap;
use std::ffi::OsStr;
use std::path::PathBuf;

use super::listing::Files;

pub struct ListingDiff {
    /// How many there are now.
    count: usize,
    before: usize,
    /// Where that stretch begins, and the new id of each picture that was in it.
    start: usize,
    changed: Vec<Option<u32>>,
}

impl ListingDiff {
    pub fn between(old: &Files, new: &Files) -> Self {
        let old = &old.pictures;
        let new = &new.pictures;
        let is_same = |(one, other): &(&PathBuf, &PathBuf)| one.as_os_str() == other.as_os_str();
        let start = old.iter().zip(new).take_while(is_same).count();
        let end = old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(is_same).count();
        let ids: HashMap<&OsStr, u32> = (start..new.len() - end).map(|id| (new[id].as_os_str(), id as u32)).collect();
        let changed = old[start..old.len() - end].iter().map(|path| ids.get(path.as_os_str()).copied()).collect();
        Self { count: new.len(), before: old.len(), start, changed }
    }

    pub fn gone(&self) -> impl Iterator<Item = usize> {
        (self.start..).zip(&self.changed).filter(|(_, new)| new.is_none()).map(|(old, _)| old)
    }

    /// A raw whose JPEG has just arrived lives on in that JPEG, and a renamed picture under its new name.
    pub fn find_successors(&mut self, old: &Files, new: &Files, renamed: &[(PathBuf, PathBuf)]) {
        let gone: HashMap<&OsStr, usize> = self.gone().map(|id| (old.pictures[id].as_os_str(), id)).collect();
        if gone.is_empty() {
            return;
        }
        let mut predecessors: HashMap<&OsStr, usize> = HashMap::new();
        for (successor, predecessor) in new.raws.iter().chain(renamed.iter().map(|(from, to)| (to, from))) {
            if let Some(old_id) = gone.get(predecessor.as_os_str()) {
                predecessors.insert(successor.as_os_str(), *old_id);
            }
        }
        for (path, new_id) in new.pictures.iter().zip(0..) {
            if let Some(old_id) = predecessors.get(path.as_os_str()) {
                self.changed[old_id - self.start] = Some(new_id);
            }
        }
    }

    pub fn new_id(&self, old: u32) -> Option<u32> {
        match (old as usize).checked_sub(self.start).map(|at| self.changed.get(at)) {
            None => Some(old),
            Some(Some(new)) => *new,
            Some(None) => Some((old as usize + self.count - self.before) as u32),
        }
    }
}

#[cfg(test)]
#[test]
fn each_picture_is_found_again_and_a_raw_in_its_jpeg() {
    let files = |names: &str| Files {
        pictures: names.chars().map(|name| name.to_string().into()).collect(),
        ..Files::default()
    };
    for (old, new) in [("abc", "abxc"), ("abcd", "ad"), ("", "a"), ("ab", ""), ("abcde", "xbdye"), ("ab", "ab")] {
        let diff = ListingDiff::between(&files(old), &files(new));
        for (id, name) in (0..).zip(old.chars()) {
            assert_eq!(diff.new_id(id), new.find(name).map(|id| id as u32), "{old} to {new}");
        }
    }
    let old = files("arz");
    let new = Files { raws: [("j".into(), "r".into())].into(), ..files("jaz") };
    let mut diff = ListingDiff::between(&old, &new);
    diff.find_successors(&old, &new, &[]);
    assert_eq!([0, 1, 2].map(|id| diff.new_id(id)), [1, 0, 2].map(Some));
}
