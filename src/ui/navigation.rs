//! Opening folders, and moving through their pictures and between the views.

use std::path::{Path, PathBuf};

use super::app::App;
use super::sheet::THUMBNAIL_WIDTHS;
use super::state::listing::ScanOptions;
use super::state::order::Pick;
use super::views::inspector::Tab;
use crate::editing::sort_and_filter::SortAndFilter;
use crate::metadata::FieldPath;
use crate::store::StoredPath;
use crate::store::settings::View;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
}

impl Direction {
    pub const ALL: [Self; 6] = [Self::Left, Self::Right, Self::Up, Self::Down, Self::Home, Self::End];

    /// It is also the name of its key.
    pub fn id(self) -> &'static str {
        ["Left", "Right", "Up", "Down", "Home", "End"][self as usize]
    }
}

impl App {
    pub fn open(&mut self, paths: Vec<PathBuf>) {
        let resume = self.settings.last_picture.as_ref().map(|picture| picture.0.clone());
        self.library.open(resume, self.scan_options(), || Ok(paths));
    }

    pub fn scan_options(&self) -> ScanOptions {
        let (subfolders, pairs) = (self.settings.sheet.with_subfolders, self.settings.pair_raws);
        ScanOptions { subfolders, pairs, unpaired: self.drafts.unsaved().clone() }
    }

    pub fn folder_opened(&mut self) {
        self.images.clear();
        self.library.listing.iter().for_each(|open| self.settings.remember_folder(&open.folder));
        if self.library.listing.as_ref().is_some_and(|open| open.starts_at_named) {
            self.show_view(View::Picture);
        }
        self.picture_changed();
    }

    pub fn picture_changed(&mut self) {
        // Within a folder the zoom stays, so that the frames of a burst can be compared.
        let last_folder = self.settings.last_picture.as_ref().and_then(|last| last.0.parent());
        if last_folder != self.library.current_path().and_then(|path| path.parent()) {
            self.viewer.fit();
        }
        // A filter that lets nothing through is no reason to forget where the user was.
        if self.library.count() > 0 || self.library.pictures().is_empty() {
            self.settings.last_picture = self.library.current_path().map(|path| StoredPath(path.to_owned()));
        }
        self.library.read_current_again();
        self.inspector.carry_over();
        self.sheet.scroll_to_current_soon();
    }

    /// Does something that may make another picture the current one.
    pub fn reordering(&mut self, reorder: impl FnOnce(&mut Self)) {
        let before = self.library.current_path().map(Path::to_owned);
        reorder(self);
        if before.as_deref() != self.library.current_path() {
            self.picture_changed();
        }
    }

    pub fn arrange(&mut self, sort_and_filter: SortAndFilter) {
        self.reordering(|app| app.library.arrange(sort_and_filter, &app.drafts));
        self.sheet.scroll_to_current_soon();
    }

    pub fn select(&mut self, place: usize) {
        self.reordering(|app| app.library.order.pick(place, Pick::Only));
    }

    pub fn move_on(&mut self, place: usize, how: Pick) {
        if self.settings.save_on_moving_on && place != self.library.index() {
            self.save_current();
        }
        self.reordering(|app| app.library.order.pick(place, how));
    }

    pub fn step(&mut self, direction: Direction, how: Pick) {
        let (place, last, view) = (self.library.index(), self.library.count() - 1, self.settings.sheet.view);
        let row = if view == View::Sheet { self.sheet.per_row() } else { 1 };
        let place = match direction {
            Direction::Left | Direction::Right if view == View::Table => {
                return self.sheet.table.step_column(direction == Direction::Right, &self.settings);
            }
            Direction::Left => place.saturating_sub(1),
            Direction::Right => place + 1,
            Direction::Up => place.checked_sub(row).unwrap_or(place),
            Direction::Down if place / row == last / row => place,
            Direction::Down => place + row,
            Direction::Home => 0,
            Direction::End => last,
        };
        self.move_on(place.min(last), how);
    }

    pub fn show_picture(&mut self, path: &Path) {
        match self.library.reveal(path) {
            Some(place) => self.select(place),
            None => self.open(vec![path.to_owned()]),
        }
        self.sheet.scroll_to_current_soon();
    }

    pub fn show_view(&mut self, view: View) {
        // Someone who asks for one picture must not go on typing into four hundred.
        if std::mem::replace(&mut self.settings.sheet.view, view) != view && view == View::Picture {
            self.select(self.library.index());
        }
        self.sheet.table.is_editing = false;
        self.sheet.scroll_to_current_soon();
        if view != View::Picture && self.inspector.tab == Tab::Regions {
            self.inspector.show_tab(Tab::Caption);
        }
    }

    /// The table takes the forms' room, unless a template is open in them.
    pub fn shows_forms(&self) -> bool {
        self.group.pads.template.is_some()
            || (self.settings.sheet.view != View::Table && !self.library.pictures().is_empty())
    }

    pub fn show_forms(&mut self) {
        if !self.shows_forms() {
            self.show_view(View::Sheet);
        }
    }

    pub fn show_tab(&mut self, tab: Tab) {
        if tab == Tab::Regions {
            self.show_view(View::Picture)
        } else {
            self.show_forms()
        }
        self.inspector.show_tab(tab);
    }

    /// Puts the caret at the end of a field, wherever that is to be seen.
    pub fn focus(&mut self, field: FieldPath) {
        let column = self.settings.columns().iter().position(|(property, _)| *property == field.root);
        match column.filter(|_| !self.shows_forms() && self.library.count() > 0) {
            Some(column) => {
                self.select(self.library.index());
                self.sheet.table.edit(column);
                self.inspector.form.focus(field);
            }
            None => {
                self.show_forms();
                self.inspector.focus(field, &self.settings, self.group.subject.as_ref().or(self.current.as_ref()));
                if self.inspector.tab == Tab::Regions {
                    self.show_view(View::Picture);
                }
            }
        }
    }

    pub fn activate(&mut self) {
        match self.sheet.table.property(&self.settings).filter(|_| self.settings.sheet.view == View::Table) {
            Some(property) => self.focus(property.into()),
            None => self.show_view(View::Picture),
        }
    }

    pub fn zoom(&mut self, steps: f32) {
        if self.settings.sheet.view == View::Picture {
            return self.viewer.step_zoom(1.5_f32.powf(steps));
        }
        let width = &mut self.settings.sheet.thumbnail_width;
        *width = (*width * 1.25_f32.powf(steps)).round().clamp(*THUMBNAIL_WIDTHS.start(), *THUMBNAIL_WIDTHS.end());
        self.sheet.scroll_to_current_soon();
    }
}
