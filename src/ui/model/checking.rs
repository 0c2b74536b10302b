//! The active profile, read again whenever its file changes, and what it finds in the pictures on show.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use super::drafts::Drafts;
use crate::background::Waker;
use crate::editing::profile::{self, Profile, ProfileError, ProfileProblem};
use crate::library::watching::{Snapshot, Watcher};
use crate::photo::Photo;
use crate::store::AppDirs;
use crate::vocab::Vocabularies;

const REMEMBERED: usize = 1000;

#[derive(Default)]
pub struct Profiles {
    /// Each name with its title.
    pub known: Vec<(String, String)>,
    pub active: Option<Result<Arc<Profile>, ProfileError>>,
}

struct Checked {
    photo: Arc<Photo>,
    /// The revision of the drafts, if the picture has unsaved edits.
    revision: Option<u64>,
    problems: Rc<[ProfileProblem]>,
}

#[derive(Default)]
pub struct Checking {
    pub profiles: Profiles,
    asked: Option<(String, Arc<Vocabularies>)>,
    watcher: Option<Watcher<Profiles>>,
    checked: RefCell<HashMap<PathBuf, Checked>>,
}

impl Checking {
    pub fn sync(&mut self, waker: &Waker, home: &AppDirs, name: &str, vocabularies: &Arc<Vocabularies>) {
        if self.asked.as_ref().is_none_or(|(asked, with)| asked != name || !Arc::ptr_eq(with, vocabularies)) {
            self.asked = Some((name.to_owned(), Arc::clone(vocabularies)));
            let file = PathBuf::from(name);
            let folder = home.profiles();
            let folders =
                [folder.clone()].into_iter().chain(file.parent().filter(|_| file.is_absolute()).map(Into::into));
            let home = home.clone();
            let vocabularies = Arc::clone(vocabularies);
            let watched = file.clone();
            let look = move || {
                let own = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
                Ok(Snapshot::of_files(own.chain([watched.clone()])))
            };
            self.watcher = Some(Watcher::start(waker, folders.collect(), look, move |_| {
                let find = |name: &std::path::Path| profile::find(&home, name, &vocabularies);
                let titled = |name: String| (name.clone(), find(name.as_ref()).map_or(name, |profile| profile.title));
                let active = (!file.as_os_str().is_empty()).then(|| find(&file).map(Arc::new));
                Ok(Profiles { known: Profile::names(&home).into_iter().map(titled).collect(), active })
            }));
        }
        if let Some(Ok((_, profiles))) = self.watcher.as_ref().and_then(|watcher| watcher.reports().pop()) {
            self.profiles = profiles;
            self.checked.take();
        }
    }

    pub fn profile(&self) -> Option<&Arc<Profile>> {
        self.profiles.active.as_ref()?.as_ref().ok()
    }

    /// Checks the picture as the user sees it.
    pub fn problems(&self, photo: &Arc<Photo>, drafts: &Drafts) -> Rc<[ProfileProblem]> {
        let Some(profile) = self.profile() else { return Rc::default() };
        let mut checked = self.checked.borrow_mut();
        let revision = drafts.unsaved().contains(&photo.path).then_some(drafts.revision);
        if let Some(known) =
            checked.get(&photo.path).filter(|known| Arc::ptr_eq(&known.photo, photo) && known.revision == revision)
        {
            return Rc::clone(&known.problems);
        }
        if checked.len() > REMEMBERED {
            checked.clear();
        }
        let name = photo.path.file_name().unwrap_or_default().to_string_lossy();
        let problems: Rc<[ProfileProblem]> = profile.check(&drafts.shown(photo), &name).into();
        checked
            .insert(photo.path.clone(), Checked { photo: Arc::clone(photo), revision, problems: Rc::clone(&problems) });
        problems
    }
}
