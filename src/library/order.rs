//! Which pictures are on show and in what order, which is current, and which are selected.
//!
//! An id is a picture's index in the listing. A place is where it stands after sorting and filtering.

use std::collections::{BTreeSet, HashMap, HashSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    Only,
    Toggle,
    /// Everything from the last picture that was picked in another way.
    Extend,
}

#[derive(Default)]
pub struct Order {
    ids: Vec<u32>,
    place: usize,
    /// The current picture. It is remembered while a filter lets nothing through.
    id: Option<u32>,
    anchor: usize,
    /// Empty unless there are several. The current picture is always among them.
    selected: BTreeSet<u32>,
    /// Rises whenever the selection may have changed.
    pub revision: u64,
}

impl Order {
    pub fn reset(&mut self, count: usize, start: usize) {
        *self = Self { id: Some(start as u32), revision: self.revision + 1, ..Self::default() };
        self.arrange((0..count as u32).collect(), false);
    }

    pub fn ids(&self) -> &[u32] {
        &self.ids
    }

    pub fn place(&self) -> usize {
        self.place
    }

    pub fn is_selected(&self, place: usize) -> bool {
        place == self.place || self.ids.get(place).is_some_and(|id| self.selected.contains(id))
    }

    pub fn selected_count(&self) -> usize {
        self.selected.len().max(self.ids.len().min(1))
    }

    /// In the order in which they are shown.
    pub fn selected(&self) -> Vec<u32> {
        match self.selected.is_empty() {
            true => self.ids.get(self.place).copied().into_iter().collect(),
            false => self.ids.iter().copied().filter(|id| self.selected.contains(id)).collect(),
        }
    }

    pub fn pick(&mut self, mut place: usize, how: Pick) {
        let (Some(id), Some(current)) = (self.ids.get(place).copied(), self.id) else { return };
        match how {
            Pick::Only => self.selected.clear(),
            Pick::Extend => {
                self.selected = self.ids[place.min(self.anchor)..=place.max(self.anchor)].iter().copied().collect()
            }
            Pick::Toggle if self.selected.remove(&id) => {
                let nearest = (0..self.ids.len()).filter(|other| self.selected.contains(&self.ids[*other]));
                place = nearest.min_by_key(|other| other.abs_diff(self.place)).unwrap_or(self.place);
            }
            Pick::Toggle => self.selected.extend([current, id]),
        }
        self.anchor = if how == Pick::Extend { self.anchor } else { place };
        self.make_current(place);
        self.revision += 1;
    }

    pub fn select_where(&mut self, is_wanted: impl Fn(u32) -> bool) {
        self.selected = self.ids.iter().copied().filter(|id| is_wanted(*id)).collect();
        let mut places = [self.place].into_iter().chain(0..self.ids.len());
        let place = places.find(|place| self.ids.get(*place).is_some_and(|id| self.selected.contains(id)));
        self.anchor = place.unwrap_or(self.place);
        self.make_current(self.anchor);
        self.revision += 1;
    }

    fn make_current(&mut self, place: usize) {
        self.place = place;
        self.id = self.ids.get(place).copied().or(self.id);
        if self.selected.len() < 2 {
            self.selected.clear();
        }
    }

    /// With `keeps_current`, the current picture stays on show even if `ids` lacks it.
    pub fn arrange(&mut self, mut ids: Vec<u32>, keeps_current: bool) {
        if let Some(current) = self.ids.get(self.place)
            && keeps_current
            && !ids.contains(current)
        {
            ids.insert(self.place.min(ids.len()), *current);
        }
        self.replace(ids, self.ids.get(self.anchor).copied(), 0);
    }

    /// Adds those of `sorted` that are not on show, each after the picture that precedes it there.
    /// The others keep their order, since only the user may change that.
    pub fn add_new(&mut self, sorted: &[u32]) {
        let shown: HashSet<u32> = self.ids.iter().copied().collect();
        let mut followers: HashMap<Option<u32>, Vec<u32>> = HashMap::new();
        let mut previous = None;
        for id in sorted {
            if shown.contains(id) {
                previous = Some(*id);
            } else {
                followers.entry(previous).or_default().push(*id);
            }
        }
        // What sorts after all the others goes to the end, even where an edit has moved the last of them.
        let at_end = followers.remove(&previous).unwrap_or_default();
        let mut ids = followers.remove(&None).unwrap_or_default();
        for id in &self.ids {
            ids.push(*id);
            ids.extend(followers.remove(&Some(*id)).unwrap_or_default());
        }
        ids.extend(at_end);
        self.arrange(ids, true);
    }

    /// Follows a new listing. `new_id` gives `None` for a picture that is gone.
    pub fn renumber(&mut self, new_id: impl Fn(u32) -> Option<u32>) {
        self.id = self.id.and_then(&new_id);
        self.selected = self.selected.iter().filter_map(|id| new_id(*id)).collect();
        let anchor = self.ids.get(self.anchor).and_then(|id| new_id(*id));
        // A renamed picture may have been listed under both of its names for a moment.
        let mut seen = HashSet::new();
        let ids = self.ids.iter().filter_map(|id| new_id(*id)).filter(|id| seen.insert(*id)).collect();
        self.replace(ids, anchor, self.place);
        self.revision += 1;
    }

    fn replace(&mut self, ids: Vec<u32>, anchor: Option<u32>, fallback: usize) {
        let before = self.selected.len();
        if before > 0 {
            self.selected = ids.iter().copied().filter(|id| self.selected.contains(id)).collect();
        }
        let place_of = |wanted: Option<u32>| ids.iter().position(|id| Some(*id) == wanted);
        let place = place_of(self.id).or_else(|| place_of(self.selected.first().copied()));
        let place = place.unwrap_or(fallback.min(ids.len().saturating_sub(1)));
        self.anchor = place_of(anchor).filter(|_| before > 0).unwrap_or(place);
        self.revision += u64::from(self.selected.len() != before);
        self.ids = ids;
        self.make_current(place);
    }
}

#[cfg(test)]
#[test]
fn a_selection_extends_from_the_same_picture_after_another_has_arrived() {
    let mut order = Order::default();
    order.reset(4, 0);
    order.pick(1, Pick::Only);
    order.pick(3, Pick::Extend);
    order.renumber(|id| Some(id + 1));
    order.arrange((0..5).collect(), true);
    order.pick(3, Pick::Extend);
    assert_eq!(order.selected(), [2, 3]);
}

#[cfg(test)]
#[test]
fn new_pictures_join_the_others_without_moving_or_hiding_one() {
    let mut order = Order::default();
    order.arrange(vec![3, 1, 2], false);
    order.add_new(&[7, 1, 8, 3, 9]);
    assert_eq!(order.ids(), [7, 3, 1, 8, 2, 9]);
    assert_eq!(order.selected(), [3]);
}
