//! A copy of each version that was allowed, only for showing what changed since.

use std::collections::BTreeSet;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::item::{Item, SkillTrust};
use super::records::{Record, Ruling};
use crate::difference::digest;
use crate::disk::{Bundle, BundledFile, Content, Disk, MAX_SKILL_BYTES, RealDisk, name_of};
use crate::engine::Engine;

const MAX_BYTES: u64 = 100_000_000;
const LIST: &str = "files.json";

/// Its bytes are in a file named after its position, so that nothing here is a skill or a link.
#[derive(Serialize, Deserialize)]
struct Kept {
    name: String,
    len: u64,
    executable: bool,
    link: Option<PathBuf>,
    /// Where a link that leaves the skill led.
    outside: Option<PathBuf>,
    has_bytes: bool,
}

impl Engine {
    fn approved_folder(&self) -> PathBuf {
        self.machine.data_folder().join("approved")
    }

    fn approved_digests(&self) -> BTreeSet<String> {
        Ruling::all(&self.records()).into_values().filter_map(|it| it.approved).collect()
    }

    /// A version that cannot be kept is still trusted. The prompt then shows no difference.
    pub(crate) fn keep_approved_versions(&self) {
        let (folder, mut missing) = (self.approved_folder(), self.approved_digests());
        missing.retain(|digest| !RealDisk.exists(&folder.join(digest)));
        if missing.is_empty() {
            return;
        }
        for snapshot in self.snapshots() {
            for item in snapshot.trust.items.iter().filter(|it| it.state == SkillTrust::Allowed) {
                if let Some(digest) = item.approved().and_then(|it| missing.take(it)) {
                    keep(&item.bundle(&RealDisk), &folder, &digest).ok();
                }
            }
        }
    }

    /// Earlier ones stay until the bin is emptied, since an undo can make them current again.
    pub(crate) fn drop_old_approved_versions(&self) {
        let (folder, current) = (self.approved_folder(), self.approved_digests());
        for (name, _) in RealDisk.list(&folder).unwrap_or_default() {
            if !current.contains(&name_of(name.as_ref())) {
                fs::remove_dir_all(folder.join(name)).ok();
            }
        }
    }

    pub(super) fn approved_version(&self, item: &Item) -> Option<Bundle<'static>> {
        let folder = self.approved_folder().join(item.approved()?);
        let list = RealDisk.read(&folder.join(LIST), MAX_BYTES).ok()?;
        let list: Vec<Kept> = serde_json::from_slice(&list).ok()?;
        let file = |(position, kept): (usize, Kept)| {
            let Kept { name, len, executable, link, outside, has_bytes } = kept;
            let content = match outside {
                _ if has_bytes => Content::Readable(folder.join(position.to_string())),
                Some(real) => Content::OuterLink(real),
                None => Content::Unreadable,
            };
            BundledFile { name, len, executable, stamp: None, content, link }
        };
        let mut bundle = Bundle::of_file(&RealDisk, &folder.join(LIST));
        bundle.files = list.into_iter().enumerate().map(file).collect();
        Some(bundle)
    }
}

fn keep(bundle: &Bundle, folder: &Path, approved: &str) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let (staged, mut list) = (tempfile::tempdir_in(folder)?, Vec::new());
    if bundle.files.iter().map(|file| file.len).sum::<u64>() <= MAX_BYTES {
        for (position, file) in bundle.files.iter().enumerate() {
            let bytes = bundle.read_file(file, MAX_SKILL_BYTES).ok();
            let has_bytes = bytes.is_some();
            bytes.map_or(Ok(()), |it| fs::write(staged.path().join(position.to_string()), it))?;
            let BundledFile { name, len, executable, link, content, .. } = file.clone();
            let outside = if let Content::OuterLink(real) = content { Some(real) } else { None };
            list.push(Kept { name, len, executable, link, outside, has_bytes });
        }
        fs::write(staged.path().join(LIST), serde_json::to_vec(&list)?)?;
    }
    // It may have changed while it was copied.
    if digest(bundle) == approved {
        fs::rename(staged.path(), folder.join(approved))?;
    }
    Ok(())
}
