//! Opening folders, and moving through their pictures and between the views.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::App;
use crate::library::order::Pick;
use crate::library::sort_and_filter::SortAndFilter;
use crate::metadata::FieldPath;
use crate::settings::View;
use crate::store::StoredPath;
use crate::ui::features::saving;
use crate::ui::features::sheet::THUMBNAIL_WIDTHS;
use crate::ui::model::command::Direction;
use crate::ui::model::tab::Tab;

impl App {
    pub fn open(&mut self, paths: Vec<PathBuf>) {
        let resume = self.model.settings.last_picture.as_ref().map(|picture| picture.0.clone());
        self.model.library.open(resume, self.model.scan_options(), || Ok(paths));
    }

    pub fn folder_opened(&mut self) {
        self.model.images.clear();
        if let Some(listing) = &self.model.library.listing {
            self.model.settings.remember_folder(&listing.folder);
            for error in &listing.unrepaired {
                self.model.notices.error(error);
            }
            if listing.starts_at_named && self.draft_to_select.is_none() {
                self.show_view(View::Picture);
            }
        }
        self.picture_changed();
        if let Some(id) = self.draft_to_select.take() {
            self.select_listed_pictures_of(id);
        }
    }

    pub fn picture_changed(&mut self) {
        // Within a folder the zoom stays, so that the frames of a burst can be compared.
        let last_folder = self.model.settings.last_picture.as_ref().and_then(|last| last.0.parent());
        if last_folder != self.model.library.current_path().and_then(|path| path.parent()) {
            self.viewer.fit();
        }
        // A filter that lets nothing through is no reason to forget where the user was.
        if self.model.library.count() > 0 || self.model.library.pictures().is_empty() {
            self.model.settings.last_picture =
                self.model.library.current_path().map(|path| StoredPath(path.to_owned()));
        }
        self.first_typed_field = None;
        self.model.notices.end_of_list = None;
        self.model.library.read_current_again();
        self.inspector.reset_for_picture();
        self.sheet.scroll_to_current_soon();
    }

    /// Does something that may make another picture the current one.
    pub fn reordering(&mut self, reorder: impl FnOnce(&mut Self)) {
        let before = self.model.library.current_path().map(Path::to_owned);
        reorder(self);
        if before.as_deref() != self.model.library.current_path() {
            self.picture_changed();
        }
    }

    pub fn arrange(&mut self, sort_and_filter: SortAndFilter) {
        self.reordering(|app| app.model.library.arrange(sort_and_filter, &app.model.drafts.overlay()));
        self.sheet.scroll_to_current_soon();
    }

    pub fn select(&mut self, place: usize) {
        self.reordering(|app| app.model.library.order.pick(place, Pick::Only));
    }

    pub fn move_on(&mut self, place: usize, how: Pick) {
        if self.model.settings.save_on_moving_on && place != self.model.library.index() {
            saving::save_current(&mut self.model);
        }
        self.reordering(|app| app.model.library.order.pick(place, how));
    }

    /// A click on another picture leaves the caret in its field, as Page Down does.
    pub fn click_picture(&mut self, place: usize, how: Pick) {
        self.move_on(place, how);
        if let Some(field) =
            self.field_before_click.take().filter(|_| self.shows_forms() && self.inspector.tab != Tab::Regions)
        {
            self.inspector.form.focus(field);
        }
    }

    /// Selects the pictures of a selection's draft. If they are in another folder, that is opened first.
    pub fn select_draft(&mut self, id: u64) {
        if self.model.bulk_editor.draft == Some(id) || self.select_listed_pictures_of(id) {
            return;
        }
        if let Some(first) = self.model.drafts.selection(id).and_then(|selection| selection.targets().next()) {
            self.draft_to_select = Some(id);
            self.open(vec![first.path.clone()]);
        }
    }

    /// Returns whether the open folder has any of them.
    fn select_listed_pictures_of(&mut self, id: u64) -> bool {
        let Some(pictures) = self.model.drafts.selection(id).map(|selection| Arc::clone(&selection.pictures)) else {
            return false;
        };
        let files = self.model.library.files();
        let is_meant = |id: u32| pictures.get(&files.pictures[id as usize]).is_some();
        if !self.model.library.order.ids().iter().any(|id| is_meant(*id)) {
            return false;
        }
        self.reordering(|app| app.model.library.order.select_where(is_meant));
        self.show_forms();
        true
    }

    pub fn step(&mut self, direction: Direction, how: Pick) {
        let place = self.model.library.index();
        let last = self.model.library.count() - 1;
        let view = self.model.settings.sheet.view;
        let row = if view == View::Sheet { self.sheet.per_row() } else { 1 };
        let place = match direction {
            Direction::Left | Direction::Right if view == View::Table => {
                return self.sheet.table.step_column(direction == Direction::Right, &self.model.settings);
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
        match self.model.library.reveal(path) {
            Some(place) => self.select(place),
            None => self.open(vec![path.to_owned()]),
        }
        self.sheet.scroll_to_current_soon();
    }

    pub fn show_view(&mut self, view: View) {
        // Someone who asks for one picture must not go on typing into four hundred.
        if std::mem::replace(&mut self.model.settings.sheet.view, view) != view && view == View::Picture {
            self.select(self.model.library.index());
        }
        self.sheet.table.is_editing = false;
        self.sheet.scroll_to_current_soon();
        if view != View::Picture && self.inspector.tab == Tab::Regions {
            self.inspector.show_tab(Tab::Caption);
        }
    }

    /// The table takes the forms' room, unless a template is open in them.
    pub fn shows_forms(&self) -> bool {
        self.model.drafts.template().is_some()
            || (self.model.settings.sheet.view != View::Table && !self.model.library.pictures().is_empty())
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
        let column = self.model.settings.columns().iter().position(|(property, _)| *property == field.root);
        match column.filter(|_| !self.shows_forms() && self.model.library.count() > 0) {
            Some(column) => {
                self.select(self.model.library.index());
                self.sheet.table.edit(column);
                self.inspector.form.focus(field);
            }
            None => {
                self.show_forms();
                self.inspector.focus(field, &self.model.settings, self.model.subject());
                if self.inspector.tab == Tab::Regions {
                    self.show_view(View::Picture);
                }
            }
        }
    }

    pub fn activate(&mut self) {
        match self.sheet.table.property(&self.model.settings).filter(|_| self.model.settings.sheet.view == View::Table)
        {
            Some(property) => self.focus(property.into()),
            None => self.show_view(View::Picture),
        }
    }

    pub fn zoom(&mut self, steps: f32) {
        if self.model.settings.sheet.view == View::Picture {
            return self.viewer.step_zoom(1.5_f32.powf(steps));
        }
        let width = &mut self.model.settings.sheet.thumbnail_width;
        *width = (*width * 1.25_f32.powf(steps)).round().clamp(*THUMBNAIL_WIDTHS.start(), *THUMBNAIL_WIDTHS.end());
        self.sheet.scroll_to_current_soon();
    }
}
