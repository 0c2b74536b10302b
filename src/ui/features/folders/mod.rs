//! The tree of folders, and the recent ones.

pub mod start;

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use eframe::egui::text::LayoutJob;
use eframe::egui::{Rect, ScrollArea, TextFormat, TextStyle, Ui, vec2};

use crate::background::{Loader, Waker};
use crate::i18n::tr;
use crate::library::file_name;
use crate::photo::folder;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::{RADIUS, ROW_HEIGHT, palette};
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

const INDENT: f32 = 12.0;

pub struct FolderTree {
    root: PathBuf,
    /// The open folder, as of the last frame.
    shown: PathBuf,
    unfolded: HashSet<PathBuf>,
    children: HashMap<PathBuf, Vec<PathBuf>>,
    lister: Loader<PathBuf, Vec<PathBuf>>,
    wanted: Vec<PathBuf>,
}

impl FolderTree {
    pub fn new(waker: &Waker) -> Self {
        let lister = Loader::new(waker, 1, |parent: &PathBuf| folder::subfolders(parent));
        let (root, shown, unfolded, children, wanted) = Default::default();
        Self { root, shown, unfolded, children, lister, wanted }
    }

    /// The tree stays as it is while the user moves about in it.
    fn follow(&mut self, open: &Path) {
        if self.root.as_os_str().is_empty() || !open.starts_with(&self.root) {
            open.parent().unwrap_or(open).clone_into(&mut self.root);
        }
        open.clone_into(&mut self.shown);
        self.unfolded.extend(open.ancestors().map(Path::to_owned));
        self.children.retain(|parent, children| {
            !open.starts_with(parent) || children.iter().any(|child| open.starts_with(child))
        });
    }

    pub fn show(&mut self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let Some(listing) = &context.library.listing else { return };
        if self.shown != listing.folder {
            self.follow(&listing.folder);
        }
        self.children.extend(self.lister.finished());
        if self.children.get(&listing.folder) != Some(&listing.subfolders) {
            self.children.insert(listing.folder.clone(), listing.subfolders.clone());
        }
        ui.spacing_mut().item_spacing = vec2(0.0, 2.0);
        if widgets::flat_button(ui, Icon::Plus, Command::OpenFolder.label(), palette(ui).text, widgets::Flat::Row)
            .clicked()
        {
            actions.push(Action::Run(Command::OpenFolder));
        }
        let deep = ui.horizontal(|ui| {
            ui.add_space(3.0);
            ui.style_mut().wrap_mode = Some(eframe::egui::TextWrapMode::Truncate);
            ui.checkbox(&mut context.settings.sheet.with_subfolders.clone(), tr!("folders-with-subfolders"))
        });
        if deep.inner.changed() {
            actions.push(Action::Run(Command::ToggleSubfolders));
        }
        ui.separator();
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            if let Some(parent) = self.root.parent().map(Path::to_owned)
                && widgets::flat_button(
                    ui,
                    Icon::MoveUp,
                    tr!("folders-up", name = file_name(&parent)),
                    palette(ui).subdued,
                    widgets::Flat::Row,
                )
                .clicked()
            {
                self.root = parent;
            }
            self.branch(ui, &self.root.clone(), 0, actions);
            list(ui, &tr!("folders-recent"), recent(context), false, actions);
            widgets::scroll_to_focus(ui);
        });
        self.lister.want(std::mem::take(&mut self.wanted));
    }

    fn branch(&mut self, ui: &mut Ui, folder: &Path, depth: usize, actions: &mut Vec<Action>) {
        let row = Rect::from_min_size(ui.cursor().min, vec2(ui.available_width(), ROW_HEIGHT));
        if ui.is_rect_visible(row.expand2(vec2(0.0, 2.0 * ROW_HEIGHT))) {
            ui.push_id(folder, |ui| ui.horizontal(|ui| self.row(ui, folder, depth, actions)));
        } else {
            ui.allocate_space(row.size());
        }
        if self.unfolded.contains(folder) {
            match self.children.get(folder).cloned() {
                Some(children) => children.iter().for_each(|child| self.branch(ui, child, depth + 1, actions)),
                None => self.wanted.push(folder.to_owned()),
            }
        }
    }

    fn row(&mut self, ui: &mut Ui, folder: &Path, depth: usize, actions: &mut Vec<Action>) {
        let name = file_name(folder);
        let palette = palette(ui);
        let is_unfolded = self.unfolded.contains(folder);
        if folder == self.shown {
            ui.painter().rect_filled(ui.available_rect_before_wrap(), RADIUS, palette.selection);
        }
        ui.add_space((INDENT * depth as f32).min(ui.available_width() / 3.0));
        let (arrow, words) = if is_unfolded {
            (Icon::Down, tr!("folders-fold", name = &name))
        } else {
            (Icon::Right, tr!("folders-unfold", name = &name))
        };
        if self.children.get(folder).is_some_and(Vec::is_empty) {
            ui.add_space(ROW_HEIGHT);
        } else if widgets::icon_button(ui, arrow, &words).clicked() && !self.unfolded.remove(folder) {
            // Unfolding looks again, since only the open folder is watched.
            self.unfolded.insert(folder.to_owned());
            self.children.remove(folder);
        }
        if widgets::flat_button(ui, Icon::Folder, name, palette.text, widgets::Flat::Row).clicked() {
            actions.push(Action::Open(vec![folder.to_owned()]));
        }
    }
}

/// The recent folders other than the open one.
pub fn recent<'a>(context: &'a ViewContext) -> impl Iterator<Item = &'a PathBuf> {
    let open = context.library.listing.as_ref().map(|listing| &listing.folder);
    context.settings.recent_folders.iter().map(|recent| &recent.0).filter(move |folder| Some(*folder) != open)
}

pub fn list<'a>(
    ui: &mut Ui,
    title: &str,
    folders: impl Iterator<Item = &'a PathBuf>,
    with_parents: bool,
    actions: &mut Vec<Action>,
) {
    for (index, folder) in folders.enumerate() {
        if index == 0 {
            widgets::section(ui, title);
        }
        let mut words = LayoutJob::default();
        let palette = palette(ui);
        let font = TextStyle::Body.resolve(ui.style());
        words.append(&file_name(folder), 0.0, TextFormat::simple(font.clone(), palette.text));
        if let Some(parent) = folder.parent().filter(|_| with_parents) {
            words.append(&format!("   {}", parent.display()), 0.0, TextFormat::simple(font, palette.subdued));
        }
        let row = widgets::flat_button(ui, Icon::Folder, words, palette.subdued, widgets::Flat::Row);
        if row.on_hover_text(folder.display().to_string()).clicked() {
            actions.push(Action::Open(vec![folder.clone()]));
        }
    }
}
