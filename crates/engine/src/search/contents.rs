//! What there is to search in one skill.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::words::Tally;
use crate::disk::{Bundle, BundledFile, RealDisk};
use crate::engine::Opened;
use crate::inventory::SkillFile;
use crate::skill::{FILE_NAME, MAX_FILE_BYTES, SET_ASIDE_SUFFIX};
use crate::text::decode_if_text;

/// Of one skill's other files, so much is read.
const MAX_BYTES: u64 = 10_000_000;
const PICTURES_AND_THE_LIKE: [&str; 16] = [
    "docx", "gif", "gz", "jpeg", "jpg", "mp3", "mp4", "otf", "pdf", "png", "pptx", "svg", "ttf",
    "woff2", "xlsx", "zip",
];

/// One skill as the index takes it.
pub(super) struct Contents {
    pub name: String,
    pub description: String,
    pub body: String,
    pub files: String,
}

impl Contents {
    pub(super) fn of(file: &SkillFile) -> Self {
        let opened = Opened::of(&RealDisk, file);
        let Opened { document, bundle, .. } = &opened;
        let mut description = Tally::of(document.description.as_deref().unwrap_or_default());
        description.add(file.summary.when_to_use.as_deref().unwrap_or_default());
        let mut files = Tally::default();
        for (name, text) in other_texts(bundle, &file.main_name()) {
            files.add(name.rsplit('/').next().unwrap_or(name));
            files.add(&text);
        }
        Self {
            name: Tally::of(&file.name()).terms(1),
            description: description.terms(3),
            body: Tally::of(&document.body).terms(4),
            files: files.terms(2),
        }
    }
}

/// Differs whenever the contents may. Take it first: a change in between is then noticed next time.
pub(super) fn stamp(file: &SkillFile) -> i64 {
    let mut hasher = DefaultHasher::new();
    (file.name(), &file.summary.when_to_use).hash(&mut hasher);
    for bundled in &file.bundle(&RealDisk).files {
        (&bundled.name, bundled.stamp).hash(&mut hasher);
    }
    hasher.finish().cast_signed()
}

/// The name and text of each file beside the main one, prose first.
pub(super) fn other_texts<'b>(
    bundle: &'b Bundle,
    main_file: &str,
) -> impl Iterator<Item = (&'b str, String)> + use<'b> {
    let ending = |file: &BundledFile| file.name.rsplit('.').next().unwrap_or("").to_lowercase();
    // A skill inside this one is found as itself.
    let inner = bundle.files.iter().filter_map(|file| {
        let folder = file.name.trim_end_matches(SET_ASIDE_SUFFIX).strip_suffix(FILE_NAME)?;
        folder.ends_with('/').then_some(folder)
    });
    let inner: HashSet<_> = inner.collect();
    let is_wanted = |file: &&BundledFile| {
        file.name != main_file
            && !file.name.match_indices('/').any(|(at, _)| inner.contains(&file.name[..=at]))
            && file.link.is_none()
            && file.len <= MAX_FILE_BYTES
            && !file.name.split('/').any(|part| part == "node_modules")
            && !PICTURES_AND_THE_LIKE.contains(&ending(file).as_str())
    };
    let mut files: Vec<_> = bundle.files.iter().filter(is_wanted).collect();
    files.sort_by_cached_key(|file| !matches!(ending(file).as_str(), "md" | "txt"));
    let mut left = MAX_BYTES;
    files.into_iter().filter_map(move |file| {
        left = left.checked_sub(file.len)?;
        let bytes = bundle.read_file(file, MAX_FILE_BYTES).ok()?;
        Some((file.name.as_str(), decode_if_text(&bytes)?.into_owned()))
    })
}
