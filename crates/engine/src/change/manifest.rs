//! What a file or tree holds, in brief, so that a later edit can be noticed and named.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::node::Node;
use crate::disk::{Kind, Stat};
use crate::text::hex;

/// Each entry by its path inside the tree, the top being "". Empty when nothing is there.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Manifest(BTreeMap<String, String>);

impl Manifest {
    pub(super) fn at(path: &Path) -> Self {
        Self::of(&Node::real(path))
    }

    pub(super) fn of(node: &Node) -> Self {
        let mut entries = BTreeMap::new();
        let mut pending = vec![(PathBuf::new(), node.clone())];
        while let Some((path, node)) = pending.pop() {
            let Ok(stat) = node.stat() else { continue };
            let summary = match stat.kind {
                Kind::File => format!("file {:o} {}", stat.mode, content(&node, &stat)),
                Kind::Link => format!("link {}", node.link_target().unwrap_or_default().display()),
                Kind::Folder => {
                    for (name, _) in node.list().unwrap_or_default() {
                        pending.push((path.join(&name), node.get(name.as_ref())));
                    }
                    format!("folder {:o}", stat.mode)
                }
                // A pipe or socket holds nothing, and comes and goes with its program.
                Kind::Special if path.parent().is_some() => continue,
                Kind::Special => "special".to_owned(),
            };
            entries.insert(path.to_string_lossy().into_owned(), summary);
        }
        Self(entries)
    }

    /// What was added or edited since `earlier`, for a tree at `top`. A new folder that holds
    /// something is named by what it holds.
    pub(super) fn newer_than(&self, earlier: &Self, top: &Path) -> Vec<PathBuf> {
        let differing = self.0.iter().filter(|(name, it)| earlier.0.get(*name) != Some(it));
        let mut paths: Vec<PathBuf> =
            differing.map(|(name, _)| top.join(name).components().collect()).collect();
        paths.sort_by(|a, b| b.cmp(a));
        paths.dedup_by(|folder, inner| inner.starts_with(folder));
        paths.reverse();
        paths
    }
}

pub(super) fn digest(bytes: &[u8]) -> String {
    short(&Sha256::digest(bytes))
}

fn short(hash: &[u8]) -> String {
    hex(&hash[..16])
}

fn content(file: &Node, stat: &Stat) -> String {
    let hashed = match file {
        Node::Real(path) => digest_file(path),
        planned => planned.read(u64::MAX).map(|bytes| digest(&bytes)),
    };
    hashed.unwrap_or_else(|_| format!("unreadable {} {:?}", stat.len, stat.modified))
}

fn digest_file(path: &Path) -> io::Result<String> {
    let (mut file, mut hash, mut buffer) = (File::open(path)?, Sha256::new(), [0; 32 * 1024]);
    loop {
        match file.read(&mut buffer)? {
            0 => return Ok(short(&hash.finalize())),
            count => hash.update(&buffer[..count]),
        }
    }
}
