//! Where skills came from that `npx skills` or `gh skill` put there. Their records are only read.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use super::link::{Place, Source, inner_path};
use super::origin::Origin;
use super::{MAX_LISTING_BYTES, MAX_SKILL_MD_BYTES, git};
use crate::disk::{Disk, name_of, tidy};
use crate::machine::Machine;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct ForeignOrigin {
    /// It has no digest, so the original files are only known if `commit` or `tree` says so.
    pub origin: Origin,
    /// "npx skills" or "gh skill".
    pub tool: &'static str,
    pub pinned: bool,
}

/// The lock files, read once for any number of skills.
pub(crate) struct ForeignOrigins<'a> {
    machine: &'a Machine,
    disk: &'a dyn Disk,
    /// The project's first, since a project is usually inside home.
    locks: Vec<Lock>,
}

struct Lock {
    /// The home or project that it speaks for.
    base: PathBuf,
    /// By the name of the skill's folder, with the skill's own name.
    entries: HashMap<String, (String, Value)>,
}

impl<'a> ForeignOrigins<'a> {
    pub(crate) fn read(machine: &'a Machine, disk: &'a dyn Disk, project: Option<&Path>) -> Self {
        let home = &machine.home;
        let state = machine.variable("XDG_STATE_HOME").map(Path::new);
        let files = [
            project.map(|project| (project, project.join("skills-lock.json"))),
            state.map(|state| (home.as_path(), state.join("skills/.skill-lock.json"))),
            Some((home, home.join(".agents/.skill-lock.json"))),
        ];
        let read = |(base, file): (&Path, PathBuf)| {
            let bytes = disk.read(&disk.real_path(&file).ok()?, MAX_LISTING_BYTES).ok()?;
            let lock: Value = serde_json::from_str(&crate::text::decode(&bytes).0).ok()?;
            let skills = lock["skills"].as_object()?.iter();
            let entries =
                skills.map(|(name, it)| (their_folder_name(name), (name.clone(), it.clone())));
            Some(Lock { base: disk.eventual_path(base), entries: entries.collect() })
        };
        Self { machine, disk, locks: files.into_iter().flatten().filter_map(read).collect() }
    }

    /// `folder` is the skill's real path, and `fields` its frontmatter.
    pub(crate) fn of(&self, folder: &Path, fields: &Map<String, Value>) -> Option<ForeignOrigin> {
        let in_metadata = || self.in_metadata(fields.get("metadata")?);
        in_metadata()
            .or_else(|| self.locks.iter().find_map(|lock| self.in_lock(lock, folder, fields)))
    }

    fn in_metadata(&self, metadata: &Value) -> Option<ForeignOrigin> {
        let text = |key: &str| metadata[key].as_str().filter(|text| !text.is_empty());
        let origin = match (text("github-repo"), text("local-path")) {
            (Some(repository), _) => {
                // An older version wrote the owner apart.
                let owner = text("github-owner").filter(|_| !repository.contains('/'));
                let link = owner.map_or(repository.to_owned(), |it| format!("{it}/{repository}"));
                let reference = text("github-ref").map(str::to_owned);
                let commit =
                    text("github-sha").or(text("github-ref")).filter(|it| is_object_id(it));
                Origin {
                    path: skill_folder(text("github-path").unwrap_or_default())?,
                    commit: commit.map(str::to_owned),
                    reference,
                    tree: text("github-tree-sha").map(str::to_owned),
                    ..Origin::at(self.repository(&link)?)
                }
            }
            (None, Some(path)) => Origin::at(local(Path::new(path))?),
            (None, None) => return None,
        };
        let pinned = !matches!(metadata["github-pinned"], Value::Null | Value::Bool(false));
        Some(ForeignOrigin { origin, tool: "gh skill", pinned })
    }

    fn in_lock(
        &self,
        lock: &Lock,
        folder: &Path,
        fields: &Map<String, Value>,
    ) -> Option<ForeignOrigin> {
        let (name, entry) = lock.entries.get(&name_of(folder))?;
        // Names with no Latin letters all get the same folder.
        let own_name = fields.get("name").and_then(Value::as_str);
        if !self.speaks_for(lock, folder)
            || own_name.is_some_and(|own| !own.is_ascii() && own != name)
        {
            return None;
        }
        let text = |key: &str| entry[key].as_str().filter(|text| !text.is_empty());
        let link = text("sourceUrl").or(text("source"))?;
        let mut origin = Origin::at(match text("sourceType")? {
            "github" | "gitlab" | "git" => self.repository(link)?,
            "local" => local(&tidy(&lock.base.join(link)))?,
            "well-known" => {
                let site = text("sourceBaseUrl").unwrap_or(link).split("/.well-known/").next()?;
                let site =
                    if site.contains("://") { site.into() } else { format!("https://{site}") };
                Source::at(Source::parse_remote(&site, self.machine)?.place)
            }
            _ => return None,
        });
        match text("skillPath").filter(|_| matches!(origin.source.place, Place::Git(_))) {
            Some(path) => origin.path = skill_folder(path)?,
            None => origin.source.names = vec![name.clone()],
        }
        origin.reference = text("pinnedRef").or(text("ref")).map(str::to_owned);
        origin.tree = text("skillFolderHash").filter(|it| is_object_id(it)).map(str::to_owned);
        Some(ForeignOrigin { origin, tool: "npx skills", pinned: text("pinnedRef").is_some() })
    }

    /// A lock gives only names, so this tells the installer's copies from a namesake.
    fn speaks_for(&self, lock: &Lock, folder: &Path) -> bool {
        let disk = self.disk;
        let usual = disk.real_path(&lock.base.join(".agents/skills").join(name_of(folder)));
        if usual.as_deref().is_ok_and(|usual| usual == folder) {
            return true;
        }
        let Some(root) = folder.parent().and_then(|it| it.strip_prefix(&lock.base).ok()) else {
            return false;
        };
        let depth = root.iter().count();
        let in_an_agents_folder = root.ends_with("skills")
            && depth <= 4
            && (depth == 1 || root.to_string_lossy().starts_with('.'))
            && !root.iter().any(|part| part == "plugins");
        let main_file =
            |folder: &Path| disk.read(&folder.join("SKILL.md"), MAX_SKILL_MD_BYTES).ok();
        in_an_agents_folder && usual.ok().is_none_or(|usual| main_file(&usual) == main_file(folder))
    }

    fn repository(&self, link: &str) -> Option<Source> {
        match Source::parse_remote(link, self.machine)?.place {
            Place::Git(address) | Place::Web(address) => Some(Source::at(Place::Git(address))),
            _ => None,
        }
    }
}

/// Not a share on another computer: Windows would offer it the person's password.
fn local(path: &Path) -> Option<Source> {
    let shared = path.to_string_lossy().replace('\\', "/").starts_with("//");
    (path.is_absolute() && !shared).then(|| Source::local(path))
}

fn is_object_id(text: &str) -> bool {
    text.len() == 40 && git::is_commit(text)
}

fn skill_folder(path: &str) -> Option<String> {
    inner_path(path.strip_suffix("SKILL.md").unwrap_or(path)).ok()
}

/// The folder that `npx skills` makes for a name.
fn their_folder_name(name: &str) -> String {
    let lower = name.to_lowercase();
    let kept = |c: char| c.is_ascii_alphanumeric() || matches!(c, '.' | '_');
    let runs: Vec<_> = lower.split(|c| !kept(c)).filter(|run| !run.is_empty()).collect();
    match runs.join("-").trim_matches(['.', '-']) {
        "" => "unnamed-skill".to_owned(),
        folder => folder.to_owned(),
    }
}
