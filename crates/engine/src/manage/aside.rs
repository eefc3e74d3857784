//! Setting a skill aside: the one way to stop every assistant from loading it where it lies.

use std::path::Path;

use serde_json::json;

use super::extent::{owns_folder, warn_if_shared};
use crate::disk::{Bundle, Disk};
use crate::engine::Work;
use crate::error::Result;
use crate::inventory::SkillFile;
use crate::skill::{FILE_NAME, SET_ASIDE_SUFFIX, set_aside_path};

/// The kind of record that lists the inner files that were set aside with a skill, by its id.
pub(super) const SET_ASIDE: &str = "set-aside";

pub(crate) fn set_aside(work: &mut Work, file: &SkillFile) -> Result<()> {
    if file.form.is_set_aside() || !work.draft.exists(&file.entry) {
        return Ok(());
    }
    let inner = inner_files(work, file, "");
    warn_if_shared(work, &file.entry);
    for path in inner.iter().map(|name| file.folder().join(name)).chain([file.entry.clone()]) {
        work.draft.rename(&path, &set_aside_path(&path))?;
    }
    work.draft.record(SET_ASIDE, &file.id(), Some(json!(inner)))
}

pub(crate) fn bring_back(work: &mut Work, file: &SkillFile) -> Result<()> {
    if !file.form.is_set_aside() || !work.draft.exists(&file.entry) {
        return Ok(());
    }
    // An inner skill that was set aside on its own stays so.
    let recorded: Option<Vec<String>> = work.draft.records().get(SET_ASIDE, &file.id());
    let mut inner = inner_files(work, file, SET_ASIDE_SUFFIX);
    inner.retain(|name| recorded.as_ref().is_none_or(|recorded| recorded.contains(name)));
    for path in
        inner.iter().map(|name| file.folder().join(name)).chain([file.entry.with_extension("")])
    {
        work.draft.rename(&set_aside_path(&path), &path)?;
    }
    work.draft.record(SET_ASIDE, &file.id(), None)
}

/// The nested skills and plugin manifests, which would load by themselves, without `suffix`.
fn inner_files(work: &Work, file: &SkillFile, suffix: &str) -> Vec<String> {
    if !owns_folder(work, file) {
        return Vec::new();
    }
    let loads = |name: &&str| {
        name.strip_suffix(FILE_NAME).is_some_and(|folder| folder.ends_with('/'))
            || [".claude-plugin/plugin.json", ".codex-plugin/plugin.json"]
                .iter()
                .any(|it| Path::new(name).ends_with(it))
    };
    let bundle = Bundle::of_folder(&work.draft, file.folder());
    bundle
        .files
        .iter()
        .filter_map(|inner| inner.name.strip_suffix(suffix))
        .filter(loads)
        .map(Into::into)
        .collect()
}
