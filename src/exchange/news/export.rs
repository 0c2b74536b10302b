//! Planning an export, which writes nothing, and carrying it out.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::identity::Identity;
use super::outgoing::{Envelope, instant, place_key};
use super::problem::NewsWarning;
use super::{Charset, Format, NewsError, NewsErrorKind, Outgoing, Sender, Status};
use super::{iim_file, iptc_7901, newsml_1, newsml_g2, round_trip};
use crate::exchange::output::{self, OutputError, safe_name};
use crate::metadata::json::fields_to_json;
use crate::store::{AppDirs, Persistent, StoreError};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Options {
    pub format: Format,
    pub status: Status,
    /// A date and time, which stands over each picture's own release time.
    pub embargo: Option<String>,
    pub charset: Charset,
    /// The title of a package that lists the pictures.
    pub package: Option<String>,
    /// Whether everything goes in one file.
    pub message: bool,
    /// Whether the pictures are copied beside the files that refer to them.
    pub with_pictures: bool,
}

pub struct Plan {
    /// Each with its notes.
    pub pictures: Vec<Outgoing>,
    /// About the sender's details.
    pub notes: Vec<NewsWarning>,
    pub files: Vec<(PathBuf, Content)>,
    options: Options,
    envelope: Envelope,
    /// The items that have been written, each with the name of its file.
    written: Vec<(usize, String)>,
    /// The pictures that should have been copied, and were not.
    not_copied: HashSet<usize>,
}

/// Pictures are given by their place in the plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Item(usize),
    Copy(usize),
    Package,
    Message,
}

impl Options {
    pub fn new(format: Format) -> Self {
        let (status, charset) = Default::default();
        Self { format, status, embargo: None, charset, package: None, message: false, with_pictures: false }
    }

    /// Refuses what the format has no way to do.
    pub fn check(&self) -> Result<(), NewsErrorKind> {
        let faults = [
            (!self.format.can_say(self.status), NewsErrorKind::CannotSay(self.format, self.status)),
            (self.package.is_some() && self.format != Format::NewsmlG2, NewsErrorKind::NoPackages),
            (self.message && !self.format.is_newsml(), NewsErrorKind::OnlyInNewsml(self.format)),
            (self.format == Format::Iim && self.charset != Charset::default(), NewsErrorKind::IimIsUtf8),
            (self.embargo.as_deref().is_some_and(|text| instant(text).is_none()), NewsErrorKind::BadEmbargo),
        ];
        faults.into_iter().find(|(applies, _)| *applies).map_or(Ok(()), |(_, fault)| Err(fault))
    }

    /// Refuses a picture that the format cannot take.
    pub fn check_picture(&self, picture: &Outgoing) -> Result<(), NewsError> {
        if self.format == Format::Iim {
            iim_file::check(picture).map_err(|fault| fault.at(&picture.path))?;
        }
        Ok(())
    }
}

/// The first of these names that is free, or else the last with a number.
fn unique(taken: &mut HashSet<String>, stems: &[&str], extension: &str) -> String {
    let numbered = (2..).map(|number| format!("{number}-{}", stems[0]));
    let names = stems.iter().map(|stem| (*stem).to_owned()).chain(numbered);
    let mut names = names.map(|stem| safe_name(&format!("{stem}.{extension}")));
    names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}

/// Held while numbers and versions are given out, against another Cutline that exports too.
fn lock(home: &AppDirs) -> Result<File, StoreError> {
    let path = home.data.join("sending.lock");
    let open = || {
        fs::create_dir_all(&home.data)?;
        let file = File::create(&path)?;
        file.lock().map(|()| file)
    };
    open().map_err(|error| StoreError::Writing(path.clone(), error))
}

impl Plan {
    /// The running number is not taken from `sender`, but from the stored details when a file is written.
    pub fn new(mut all: Vec<Outgoing>, folder: &Path, options: Options, mut sender: Sender) -> Result<Self, NewsError> {
        options.check().and_then(|()| sender.check()).map_err(NewsError::Call)?;
        let format = options.format;
        let mut seen = HashSet::new();
        let notes = sender.complete_for(format);
        let envelope = Envelope { sender, sent: Timestamp::now(), status: options.status, charset: options.charset };
        all.retain(|picture| seen.insert(place_key(&picture.path)));
        for picture in &all {
            options.check_picture(picture)?;
        }
        let mut files = Vec::new();
        let mut taken = HashSet::new();
        let mut keys = HashSet::new();
        for (at, picture) in all.iter_mut().enumerate() {
            if !keys.insert(picture.key.clone()) {
                picture.key = place_key(&picture.path);
            }
            let name = picture.name.clone();
            let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
            if options.with_pictures {
                picture.name = unique(&mut taken, &[stem], extension);
                let copy = folder.join(&picture.name);
                let is_there = same_file::is_same_file(&copy, &picture.path).unwrap_or(false)
                    || (copy.metadata().is_ok_and(|there| there.len() == picture.bytes)
                        && Outgoing::read(&copy).is_ok_and(|there| there.sha256 == picture.sha256));
                if !is_there {
                    files.push((copy, Content::Copy(at)));
                }
            }
            if !options.message {
                files.push((folder.join(unique(&mut taken, &[stem, &name], format.extension())), Content::Item(at)));
            }
        }
        let bundle = match &options.package {
            _ if options.message => {
                Some((envelope.sent.strftime("message-%Y%m%d-%H%M%S").to_string(), Content::Message))
            }
            title => title.as_ref().map(|title| (format!("package-{title}"), Content::Package)),
        };
        let bundle = bundle.filter(|_| !all.is_empty());
        files.extend(bundle.map(|(stem, content)| (folder.join(unique(&mut taken, &[&stem], "xml")), content)));
        all.par_iter_mut().for_each(|picture| round_trip::round_trip(picture, &options, &envelope));
        Ok(Self { pictures: all, notes, files, options, envelope, written: Vec::new(), not_copied: HashSet::new() })
    }

    /// Writes one of the plan's files, whole or not at all. They must be written in the order of the plan.
    pub fn write_file(
        &mut self,
        home: &AppDirs,
        path: &Path,
        content: Content,
        overwrite: bool,
    ) -> Result<(), NewsError> {
        let lacks_picture = match content {
            Content::Item(at) => self.not_copied.contains(&at),
            Content::Message => !self.not_copied.is_empty(),
            Content::Copy(_) | Content::Package => false,
        };
        let result = match path.symlink_metadata() {
            Ok(_) if !overwrite => Err(OutputError::Exists(path.to_owned()).into()),
            _ if lacks_picture => Err(NewsErrorKind::PictureNotCopied.at(path)),
            _ => self.write(home, path, content, overwrite),
        };
        match (&result, content) {
            (Err(_), Content::Copy(at)) => {
                self.not_copied.insert(at);
            }
            (Ok(()), Content::Item(at)) => {
                self.written.push((at, path.file_name().unwrap_or_default().to_string_lossy().into_owned()));
            }
            _ => {}
        }
        result
    }

    /// Lets the package list an item whose file an earlier run of the same export has written.
    pub fn count_as_written(&mut self, home: &AppDirs, path: &Path, at: usize) -> Result<(), NewsError> {
        let _lock = lock(home)?;
        self.identify(home, at)?;
        self.written.push((at, path.file_name().unwrap_or_default().to_string_lossy().into_owned()));
        Ok(())
    }

    /// Recorded before the file is written, so that a version never stands for two contents.
    fn identify(&mut self, home: &AppDirs, at: usize) -> Result<(), NewsError> {
        let (picture, Envelope { sender, sent, status, .. }) = (&mut self.pictures[at], &self.envelope);
        picture.reopen().map_err(|fault| fault.at(&picture.path))?;
        if self.options.format != Format::Iptc7901 {
            let content = format!("{} {} {}", picture.sha256, status.code(), fields_to_json(&picture.metadata.fields));
            picture.identity = Identity::next(home, sender, &picture.key, &content, *sent)?;
            picture.identity.store(home)?;
        }
        Ok(())
    }

    /// A package is known by its title and the folder of its first picture.
    fn package(&self, home: &AppDirs, members: &[(&Outgoing, &str)]) -> Result<Option<super::xml::Tag>, NewsError> {
        let Some((title, first)) = self.options.package.as_ref().zip(self.pictures.first()) else { return Ok(None) };
        let key = format!("{title}\n{}", Path::new(&place_key(&first.path)).with_file_name("").display());
        let versions =
            members.iter().map(|(member, _)| format!("{}:{} ", member.identity.id, member.identity.revision));
        let content = versions.collect::<String>() + self.envelope.status.code();
        let identity = Identity::next(home, &self.envelope.sender, &key, &content, self.envelope.sent)?;
        identity.store(home)?;
        Ok(Some(newsml_g2::package(title, &identity, members, &self.envelope)))
    }

    fn write(&mut self, home: &AppDirs, path: &Path, content: Content, overwrite: bool) -> Result<(), NewsError> {
        let _lock = lock(home)?;
        let format = self.options.format;
        let charset = self.options.charset;
        let stored = Sender::load(home)?;
        self.envelope.sender.next_number = stored.next_number;
        self.envelope.sent = Timestamp::now();
        let reopened = |picture: &Outgoing| picture.reopen().map(Some).map_err(|fault| fault.at(&picture.path));
        let (before, picture, after) = match content {
            Content::Copy(at) => (Vec::new(), reopened(&self.pictures[at])?, Vec::new()),
            Content::Item(at) => {
                self.identify(home, at)?;
                let picture = &self.pictures[at];
                let bytes = render(format, picture, &self.envelope);
                match format {
                    Format::Iim => (bytes, reopened(picture)?, iim_file::closing(picture)),
                    _ => (bytes, None, Vec::new()),
                }
            }
            Content::Package => {
                let members: Vec<_> =
                    self.written.iter().map(|(at, name)| (&self.pictures[*at], name.as_str())).collect();
                let package = if members.is_empty() { None } else { self.package(home, &members)? };
                (package.ok_or_else(|| NewsErrorKind::NoItems.at(path))?.document(charset), None, Vec::new())
            }
            Content::Message => {
                (0..self.pictures.len()).try_for_each(|at| self.identify(home, at))?;
                let members: Vec<_> = self.pictures.iter().map(|picture| (picture, "")).collect();
                let message = match format {
                    Format::Newsml1 => newsml_1::message(&self.pictures, &self.envelope),
                    _ => newsml_g2::message(self.package(home, &members)?, &self.pictures, &self.envelope),
                };
                (message.document(charset), None, Vec::new())
            }
        };
        output::write(path, overwrite, |file| {
            let picture: Box<dyn Read> = picture.map_or(Box::new(io::empty()), |picture| Box::new(picture));
            io::copy(&mut before.as_slice().chain(picture), file)?;
            file.write_all(&after)
        })?;
        // Receivers notice a lost message by a gap, so only a file that carries the number uses it up.
        if content == Content::Message || (matches!(content, Content::Item(_)) && format != Format::NewsmlG2) {
            Sender { next_number: stored.next_number.wrapping_add(1), ..stored }.store(home)?;
        }
        Ok(())
    }
}

/// One picture's file; for IIM, all that comes before the picture's own bytes.
pub fn render(format: Format, picture: &Outgoing, envelope: &Envelope) -> Vec<u8> {
    match format {
        Format::NewsmlG2 => newsml_g2::item(picture, envelope).document(envelope.charset),
        Format::Newsml1 => newsml_1::message(std::slice::from_ref(picture), envelope).document(envelope.charset),
        Format::Iim => iim_file::opening(picture, envelope),
        Format::Iptc7901 => iptc_7901::message(picture, envelope),
    }
}
