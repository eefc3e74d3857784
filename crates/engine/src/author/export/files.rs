//! Which of a skill's other files go into its exported copy, and under what names.

use std::collections::HashSet;

use super::Remarks;
use crate::disk::{Bundle, BundledFile, Content};
use crate::skill::FILE_NAME;

const MAX_FILES: usize = 200;
pub(super) const MAX_BYTES: u64 = 30_000_000;
const NAMED: usize = 8;

pub(super) struct Packed<'b> {
    pub name: String,
    pub file: &'b BundledFile,
    /// Its name in the skill, if that had to change.
    was: Option<String>,
}

pub(super) fn chosen<'b>(
    bundle: &'b Bundle,
    main_name: &str,
    main_bytes: usize,
    remarks: &mut Remarks,
) -> Vec<Packed<'b>> {
    let (mut packed, mut clutter, mut private, mut links) = (vec![], vec![], vec![], vec![]);
    for file in bundle.files.iter().filter(|file| file.name != main_name) {
        let name = file.name.clone();
        match &file.content {
            _ if is_private(&name) => private.push(name),
            _ if clutter_in(&name).is_some() => clutter.extend(clutter_in(&name).map(String::from)),
            Content::Readable(_) => packed.push(Packed { name, file, was: None }),
            Content::InnerFolderLink(folder) if packed.len() <= MAX_FILES => {
                packed.extend(behind_link(bundle, &name, folder));
            }
            Content::Unreadable => remarks.refusals.push(msg!("export-unreadable", name = name)),
            _ => links.push(name),
        }
    }
    clutter.sort();
    clutter.dedup();

    let mut names: HashSet<_> = packed.iter().map(|it| it.name.to_lowercase()).collect();
    let (mut inner, mut odd) = (Vec::new(), Vec::new());
    for Packed { name, was, .. } in &mut packed {
        if name.rsplit('/').next().is_some_and(|last| last.eq_ignore_ascii_case(FILE_NAME)) {
            inner.push(was.insert(name.clone()).clone());
            while !names.insert(name.to_lowercase()) {
                name.insert_str(name.len() - ".md".len(), "-inner");
            }
        }
        if name.contains(|c: char| c == '\\' || c.is_control() || c == char::REPLACEMENT_CHARACTER)
        {
            remarks.refusals.push(msg!("export-bad-file-name", name = &*name));
        } else if !name.chars().all(|c| c.is_ascii_alphanumeric() || "._-/".contains(c)) {
            odd.push(name.clone());
        }
    }
    for (names, message) in [
        (clutter, msg!("export-clutter")),
        (private, msg!("export-private")),
        (links, msg!("export-links")),
        (inner, msg!("export-inner-skills")),
    ] {
        remarks.changes.extend((!names.is_empty()).then(|| message.with("files", a_few(names))));
    }
    if !odd.is_empty() {
        remarks.warnings.push(msg!("export-odd-file-names", files = a_few(odd)));
    }

    let bytes = main_bytes as u64 + packed.iter().map(|it| it.file.len).sum::<u64>();
    if bundle.cut_short {
        remarks.refusals.push(msg!("export-cut-short"));
    } else if packed.len() >= MAX_FILES {
        remarks.refusals.push(msg!("export-too-many-files", count = packed.len() + 1));
    } else if bytes >= MAX_BYTES {
        remarks.refusals.push(msg!("export-too-large", size = bytes.div_ceil(1_000_000)));
    }
    packed
}

/// A zip holds no links, so the files of a linked folder go in a second time.
fn behind_link<'b>(bundle: &'b Bundle, link: &str, folder: &std::path::Path) -> Vec<Packed<'b>> {
    let files = bundle.files.iter().filter(|file| file.link.is_none());
    let files = files.filter(|file| clutter_in(&file.name).is_none() && !is_private(&file.name));
    let behind = |file: &'b BundledFile| {
        let Content::Readable(path) = &file.content else { return None };
        let parts = path.strip_prefix(folder).ok()?.iter().map(|part| part.to_string_lossy());
        Some(Packed {
            name: format!("{link}/{}", Vec::from_iter(parts).join("/")),
            file,
            was: None,
        })
    };
    files.filter_map(behind).collect()
}

/// The instructions, pointing at the new names of the inner skills that they mention.
pub(super) fn with_new_names(main: Vec<u8>, packed: &[Packed]) -> Vec<u8> {
    let renamed = packed.iter().filter_map(|it| Some((it.was.as_ref()?, it)));
    renamed.filter(|(was, _)| was.contains('/')).fold(main, |main, (was, it)| {
        let mention = format!(r"(^|[^\w./-]|\./|\}}/){}", regex::escape(was));
        let Ok(mention) = regex::bytes::Regex::new(&mention) else { return main };
        let new = |found: &regex::bytes::Captures| [&found[1], it.name.as_bytes()].concat();
        mention.replace_all(&main, new).into_owned()
    })
}

/// The folder or file in this name that tools leave behind, or that only tests the skill.
fn clutter_in(name: &str) -> Option<&str> {
    let is_clutter = |part: &&str| {
        matches!(*part, "__pycache__" | "node_modules" | ".DS_Store" | "Thumbs.db" | "desktop.ini")
            || part.ends_with(".pyc")
    };
    name.starts_with("evals/").then_some("evals").or_else(|| name.split('/').find(is_clutter))
}

fn is_private(name: &str) -> bool {
    matches!(name.rsplit('/').next(), Some(".env" | ".env.local"))
}

/// Enough of a list to fit in a sentence.
pub(super) fn a_few(mut names: Vec<String>) -> crate::text::Value {
    if names.len() <= NAMED {
        return names.into();
    }
    let more = names.split_off(NAMED - 1).len();
    msg!("export-and-more", names = names.join(", "), count = more).into()
}
