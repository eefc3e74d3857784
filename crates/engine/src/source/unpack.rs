//! One skill as plain files: what would be written, and writing it.

use std::fs;
use std::io::Write;
use std::path::Path;

use sha2::{Digest, Sha256};

use super::hex;
use super::names::is_usable_on_windows;
use super::tree::{self, Data, Entry, Tree, is_within, join};
use crate::disk::{MAX_FILES, MAX_SKILL_BYTES};
use crate::error::{At, Error, ErrorKind, Result};
use crate::text::Message;

const LFS_START: &[u8] = b"version https://git-lfs.github.com/spec/";
const LFS_SIZES: std::ops::Range<u64> = 120..300;
const MAX_LINKED_FOLDERS_DEEP: usize = 8;
const NAMES_SHOWN: usize = 5;

#[derive(Default)]
pub(super) struct Layout<'t> {
    folders: Vec<String>,
    files: Vec<(String, &'t Data, bool)>,
    bytes: u64,
    refused_links: Vec<String>,
    missing: Vec<String>,
    placeholders: Vec<String>,
}

impl<'t> Layout<'t> {
    /// Fails above the limits for one skill, before anything is written.
    pub(super) fn of(tree: &'t Tree, folder: &'t str) -> Result<Self> {
        let mut layout = Self::default();
        layout.add_folder(tree, folder, "", &mut Vec::new())?;
        Ok(layout)
    }

    /// `links` are those that were followed to get here.
    fn add_folder(
        &mut self,
        tree: &'t Tree,
        folder: &str,
        prefix: &str,
        links: &mut Vec<&'t str>,
    ) -> Result<()> {
        for (path, entry) in tree.under(folder) {
            let name = join(prefix, path[folder.len()..].trim_start_matches('/'));
            let is_link = matches!(entry, Entry::Link(_));
            match if is_link { tree.resolve(path) } else { Some((path, entry)) } {
                _ if cfg!(windows) && !name.split('/').all(is_usable_on_windows) => {
                    self.missing.push(name);
                }
                Some((_, Entry::File { data, executable })) => {
                    self.add_file(name, data, *executable)?
                }
                Some((_, Entry::Folder(_))) if !is_link => self.folders.push(name),
                Some((target, Entry::Folder(_))) => {
                    links.push(path);
                    let circles = links.iter().any(|link| is_within(link, target));
                    if circles || links.len() > MAX_LINKED_FOLDERS_DEEP {
                        self.refused_links.push(name);
                    } else {
                        self.folders.push(name.clone());
                        self.add_folder(tree, target, &name, links)?;
                    }
                    links.pop();
                }
                Some(_) => self.missing.push(name),
                None => self.refused_links.push(name),
            }
            let files = self.files.len() + self.refused_links.len() + self.missing.len();
            if files.max(self.folders.len()) > MAX_FILES || self.bytes > MAX_SKILL_BYTES {
                let megabytes = MAX_SKILL_BYTES / 1_000_000;
                let message = msg!("source-skill-too-large", size = megabytes, files = MAX_FILES);
                return Err(Error::new(ErrorKind::TooLarge, message));
            }
        }
        Ok(())
    }

    fn add_file(&mut self, name: String, data: &'t Data, executable: bool) -> Result<()> {
        let len = data.len()?;
        if LFS_SIZES.contains(&len) && data.bytes()?.starts_with(LFS_START) {
            self.placeholders.push(name.clone());
        }
        self.bytes = self.bytes.saturating_add(len);
        self.files.push((name, data, executable));
        Ok(())
    }

    pub(super) fn notices(&self) -> Vec<Message> {
        let kinds = [
            (msg!("source-links-refused"), &self.refused_links),
            (msg!("source-files-missing"), &self.missing),
            (msg!("source-placeholders"), &self.placeholders),
        ];
        let present = kinds.into_iter().filter(|(_, names)| !names.is_empty());
        present
            .map(|(it, names)| it.with("count", names.len()).with("names", some_of(names)))
            .collect()
    }

    /// Changes when a name, a file's content or an executable bit does.
    pub(super) fn digest(&self) -> Result<String> {
        let mut hash = Sha256::new();
        for (name, data, executable) in &self.files {
            hash.update(format!("{name}\0{executable}\0{}\0", data.len()?));
            match data {
                Data::Blob(_, id) => hash.update(id.as_bytes()),
                _ => data.pour(&mut |more| {
                    hash.update(more);
                    Ok(())
                })?,
            }
        }
        Ok(hex(&hash.finalize()))
    }

    /// The file called `main` is written as `SKILL.md`, from the bytes that the person was shown.
    pub(super) fn write(&self, target: &Path, main: &str, skill_md: &[u8]) -> Result<()> {
        fs::create_dir(target).at(target)?;
        for folder in self.folders.iter().map(|name| target.join(name)) {
            fs::create_dir_all(&folder).at(&folder)?;
        }
        for (name, data, executable) in &self.files {
            if name == main {
                let path = target.join("SKILL.md");
                tree::create(&path, *executable)?.write_all(skill_md).at(&path)?;
            } else {
                data.save(&target.join(name), *executable)?;
            }
        }
        Ok(())
    }
}

/// The first few, for a message.
pub(crate) fn some_of(names: &[String]) -> Message {
    let shown = names[..names.len().min(NAMES_SHOWN)].to_vec();
    msg!("source-some-names", more = names.len() - shown.len(), names = shown)
}
