//! Two hashes of a skill: a forgiving one for telling versions apart, and a strict one for trust.

use std::collections::{HashSet, VecDeque};
use std::path::Path;

use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::disk::{Bundle, BundledFile, Content, MAX_FILES, MAX_SKILL_BYTES};
use crate::preview::unix_line_endings;
use crate::skill::{self, Defect};
use crate::text::hex;
use crate::text::{decode, decode_if_text};

/// What `gh skill install` writes under `metadata`.
const PROVENANCE: [&str; 9] = [
    "github-repo",
    "github-ref",
    "github-tree-sha",
    "github-path",
    "github-pinned",
    "github-repo-id",
    "github-owner",
    "github-sha",
    "local-path",
];

/// Equal for copies that differ only in line endings, in what `gh` does to the header, or in what
/// a file manager leaves behind.
pub(crate) fn fingerprint(bundle: &Bundle) -> String {
    let mut hash = Hash::default();
    for file in bundle.files.iter().filter(|file| !is_clutter(&file.name)) {
        hash.add(&file.name);
        let Some(bytes) = bytes_of(bundle, file) else {
            // What cannot be read is never taken to equal something in another place.
            hash.add(format!("{:?}", (&file.content, file.stamp)));
            continue;
        };
        // On some drives every file is executable, so the bit counts only where it does something.
        hash.add([u8::from(file.executable && bytes.starts_with(b"#!"))]);
        match decode_if_text(&bytes) {
            Some(text) => {
                // An assistant may read one encoding and reject another.
                hash.add([decode(&bytes).1 as u8]);
                let text = unix_line_endings(&text);
                let plain = is_main(&file.name).then(|| Plain::of(&text)).flatten();
                hash.add(plain.as_ref().map_or(&*text, |plain| &plain.text));
            }
            None => hash.add(&bytes),
        }
    }
    if bundle.cut_short {
        hash.add(format!("{:?}", bundle.files.last().map(|file| &file.content)));
    }
    hash.finish()
}

/// SHA-256 over every name, byte, executable bit and link, and over what links outside lead to.
/// It does not depend on where the skill is. Above the size limits it starts with `partial-`.
pub(crate) fn digest(bundle: &Bundle) -> String {
    let mut hash = Hash::default();
    let (mut files, mut bytes) = (0, 0);
    let (mut pending, mut seen) = (VecDeque::new(), HashSet::new());
    let mut partial = false;
    let mut beyond = None;
    loop {
        let part = beyond.as_ref().unwrap_or(bundle);
        partial |= part.cut_short;
        hash.add(part.files.len().to_string());
        for file in &part.files {
            add_exactly(&mut hash, part, file);
            (files, bytes) = (files + 1, bytes + file.len);
            if let Content::OuterLink(real) = &file.content
                && seen.insert(real.clone())
            {
                pending.push_back(real.clone());
            }
        }
        let Some(real) = pending.pop_front() else { break };
        if partial || files > MAX_FILES || bytes > MAX_SKILL_BYTES {
            partial = true;
            break;
        }
        beyond = Some(bundle.beyond(&real));
    }
    if partial { format!("partial-{}", hash.finish()) } else { hash.finish() }
}

fn add_exactly(hash: &mut Hash, bundle: &Bundle, file: &BundledFile) {
    hash.add(&file.name);
    hash.add(file.link.as_deref().unwrap_or(Path::new("")).as_os_str().as_encoded_bytes());
    // Not by name: two names that are not UTF-8 can look the same.
    let bytes = bundle.read_file(file, MAX_SKILL_BYTES).ok();
    let kind = match file.content {
        Content::Readable(_) if bytes.is_some() => "file",
        Content::Readable(_) | Content::Unreadable => "unreadable",
        Content::InnerFolderLink(_) => "folder",
        Content::OuterLink(_) => "outside",
        Content::BrokenLink(_) => "broken",
        Content::Special => "special",
    };
    hash.add(kind);
    hash.add([u8::from(file.executable)]);
    hash.add(bytes.unwrap_or_default());
}

/// A file's content. A link that is not followed reads as an arrow and where it points.
pub(super) fn bytes_of(bundle: &Bundle, file: &BundledFile) -> Option<Vec<u8>> {
    let arrow = |target: &Path| format!("→ {}\n", target.display()).into_bytes();
    match &file.content {
        Content::Readable(_) => bundle.read_file(file, MAX_SKILL_BYTES).ok(),
        Content::OuterLink(real) => Some(arrow(real)),
        _ => file.link.as_deref().map(arrow),
    }
}

pub(super) fn is_main(name: &str) -> bool {
    name.eq_ignore_ascii_case(skill::FILE_NAME)
}

pub(super) fn is_clutter(name: &str) -> bool {
    matches!(name.rsplit('/').next(), Some(".DS_Store" | "Thumbs.db" | "desktop.ini"))
}

/// A `SKILL.md` with its header written one way, whoever wrote it last.
pub(super) struct Plain {
    pub text: String,
    pub had_provenance: bool,
}

impl Plain {
    /// None if the header needed repair: that copy is not the same as a sound one.
    pub(super) fn of(text: &str) -> Option<Self> {
        let document = skill::read(text.as_bytes());
        if !document.defects.iter().all(is_in_a_value) {
            return None;
        }
        let (mut fields, mut had_provenance) = (document.fields, false);
        if let Some(Value::Object(metadata)) = fields.get_mut("metadata") {
            had_provenance = PROVENANCE.iter().any(|key| metadata.contains_key(*key));
            metadata.retain(|key, _| !PROVENANCE.contains(&key.as_str()));
        }
        fields.retain(|key, value| {
            key != "metadata"
                || !(value.is_null() || value.as_object().is_some_and(|m| m.is_empty()))
        });
        fields.sort_keys();
        fields.values_mut().for_each(Value::sort_all_objects);
        let header: String =
            fields.iter().map(|(key, value)| format!("{key}: {value}\n")).collect();
        let text = format!("---\n{header}---\n{}", document.body.trim_start_matches('\n'));
        Some(Self { text, had_provenance })
    }
}

/// These faults lie in the values themselves, so comparing the values loses nothing.
fn is_in_a_value(defect: Defect) -> bool {
    use Defect::*;
    matches!(
        defect,
        DashesInValue
            | NoName
            | ToolsNotList
            | AmbiguousValue
            | InvalidName
            | NameTooLong
            | DescriptionTooLong
    )
}

#[derive(Default)]
struct Hash(Sha256);

impl Hash {
    /// The length comes first, so that no two lists of parts run together the same way.
    fn add(&mut self, part: impl AsRef<[u8]>) {
        self.0.update((part.as_ref().len() as u64).to_le_bytes());
        self.0.update(part);
    }

    fn finish(self) -> String {
        hex(&self.0.finalize())
    }
}
