//! Zip and tar files, as Windows, Finder, GitHub and the skill packager make them.

use std::fs::File;
use std::io::{BufReader, Read, Write};
use std::path::Path;
use std::sync::{Arc, Mutex};

use flate2::read::MultiGzDecoder;
use zip::ZipArchive;
use zip::result::ZipError;

use super::job::{Job, Step, lock};
use super::tree::{self, Data, Entry, MAX_LINK_BYTES, Tree, pour_exactly};
use super::{MAX_DOWNLOAD_BYTES, failure};
use crate::error::{At, Error, Result};

pub(super) fn is_archive_name(name: &str) -> bool {
    let name = name.to_lowercase();
    [".zip", ".skill", ".tar.gz", ".tgz", ".tar"].iter().any(|ending| name.ends_with(ending))
}

/// Goes by the content, not the name. None if the file is not an archive.
pub(super) fn open(job: &Job, path: &Path) -> Step<Option<Tree>> {
    let mut start = Vec::new();
    File::open(path).and_then(|file| file.take(262).read_to_end(&mut start)).at(path)?;
    let file = BufReader::new(File::open(path).at(path)?);
    match &start[..] {
        [b'P', b'K', 3 | 5 | 7, ..] => zip(job, file).map(Some),
        [0x1f, 0x8b, ..] => tar(job, MultiGzDecoder::new(file)).map(Some),
        _ if start.get(257..) == Some(b"ustar") => tar(job, file).map(Some),
        _ => Ok(None),
    }
}

pub(super) fn leads_out(name: &str) -> Error {
    Error::refused(msg!("source-entry-leads-out")).because(name.escape_debug())
}

pub(super) fn unreadable(cause: ZipError) -> Error {
    match cause {
        ZipError::UnsupportedArchive(_) | ZipError::CompressionMethodNotSupported(_) => {
            Error::refused(msg!("source-archive-unsupported")).because(cause)
        }
        _ => failure::damaged(cause),
    }
}

/// The entry's path in the tree. None for what Finder and Explorer add by themselves.
fn path_of(name: &str) -> Result<Option<String>> {
    let on_a_drive = matches!(name.as_bytes(), [letter, b':', ..] if letter.is_ascii_alphabetic());
    if name.starts_with(['/', '\\']) || on_a_drive || name.contains('\0') {
        return Err(leads_out(name));
    }
    let path = super::link::inner_path(name).map_err(|_| leads_out(name))?;
    let clutter = |part: &str| {
        matches!(part, "__MACOSX" | ".DS_Store" | "Thumbs.db" | "desktop.ini")
            || part.starts_with("._")
    };
    Ok((!path.is_empty() && !path.split('/').any(clutter)).then_some(path))
}

fn zip(job: &Job, file: BufReader<File>) -> Step<Tree> {
    let archive = Arc::new(Mutex::new(ZipArchive::new(file).map_err(unreadable)?));
    let (mut tree, mut total) = (Tree::default(), 0_u64);
    let count = lock(&archive).len();
    for index in 0..count {
        job.check()?;
        let (name, len, mode, is_link) = {
            let archive = lock(&archive);
            let item = archive.by_index_data(index).map_err(unreadable)?;
            if item.encrypted() {
                return Err(Error::refused(msg!("source-archive-unsupported")).into());
            }
            // Finder writes UTF-8 without saying so.
            let name = match str::from_utf8(item.name_raw()) {
                Ok(name) => name.to_owned(),
                Err(_) => item.name().map_err(unreadable)?.into_owned(),
            };
            (name, item.size(), item.unix_mode().unwrap_or(0), item.is_symlink())
        };
        total = total.saturating_add(len);
        if total > MAX_DOWNLOAD_BYTES {
            return Err(failure::download_too_large().into());
        }
        let Some(path) = path_of(&name)? else { continue };
        let data = Data::Zipped { archive: archive.clone(), index, len };
        let entry = match is_link {
            _ if name.ends_with(['/', '\\']) => Entry::Folder(None),
            true if len > MAX_LINK_BYTES => Entry::Unusable,
            true => Entry::Link(String::from_utf8_lossy(&data.bytes()?).into_owned()),
            false => Entry::File { data, executable: mode & 0o100 != 0 },
        };
        tree.insert(path, entry)?;
    }
    Ok(tree)
}

/// A tar can only be read from its start, so each file is put aside under a number.
fn tar(job: &Job, reader: impl Read) -> Step<Tree> {
    use tar::EntryType;
    let mut archive = tar::Archive::new(reader.take(2 * MAX_DOWNLOAD_BYTES));
    let (mut tree, mut total) = (Tree::default(), 0_u64);
    for item in archive.entries().map_err(failure::damaged)? {
        job.check()?;
        let item = item.map_err(failure::damaged)?;
        let len = item.size();
        total = total.saturating_add(len);
        if total > MAX_DOWNLOAD_BYTES {
            return Err(failure::download_too_large().into());
        }
        let Some(path) = path_of(&String::from_utf8_lossy(&item.path_bytes()))? else { continue };
        let target =
            String::from_utf8_lossy(&item.link_name_bytes().unwrap_or_default()).into_owned();
        let entry = match item.header().entry_type() {
            EntryType::XGlobalHeader => continue,
            EntryType::Directory => Entry::Folder(None),
            EntryType::Symlink => Entry::Link(target),
            EntryType::Link => {
                path_of(&target)?.and_then(|it| tree.get(&it).cloned()).unwrap_or(Entry::Unusable)
            }
            EntryType::Regular | EntryType::Continuous => {
                let executable = item.header().mode().is_ok_and(|mode| mode & 0o100 != 0);
                let aside = job.fresh_path();
                let mut file = tree::create(&aside, false)?;
                let mut write = |more: &[u8]| file.write_all(more).at(&aside);
                pour_exactly(item, len, &mut write, &|cause| failure::damaged(cause))?;
                Entry::File { data: Data::Disk { path: aside, len }, executable }
            }
            _ => Entry::Unusable,
        };
        tree.insert(path, entry)?;
    }
    Ok(tree)
}
