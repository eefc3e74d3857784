//! Where a project stands: its skills as they are now, against what the person said.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;
use ts_rs::TS;

use super::item::{Digests, Item, PLUGIN_MANIFEST, SkillTrust, Source};
use super::records::{Decision, Record, Ruling, key_of};
use super::worktrees;
use crate::agent::{Agent, Context, Project};
use crate::disk::Disk;
use crate::error::{Error, Result};
use crate::inventory::{Inventory, Skill};
use crate::machine::Machine;
use crate::view::Scope;

const MAX_MANIFEST_BYTES: u64 = 1_000_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TrustState {
    Unreviewed,
    Trusted,
    /// A skill is new or differs from the version that was allowed.
    Changed,
    Blocked,
}

/// Empty with no project in view.
#[derive(Default)]
pub(crate) struct Trust {
    pub(super) decision: Option<Decision>,
    /// By name.
    pub(super) items: Vec<Item>,
    pub(super) plugins: Vec<FolderPlugin>,
    by_id: HashMap<String, usize>,
    digests: Arc<Digests>,
}

/// A folder among the project's skills that an assistant takes for a plugin.
pub(super) struct FolderPlugin {
    pub name: String,
    /// A real path.
    pub folder: PathBuf,
}

impl Trust {
    pub(crate) fn of(
        context: Context,
        inventory: &Inventory,
        agents: &[Agent],
        digests: &Arc<Digests>,
    ) -> Self {
        let Context { disk, records, project: Some(project), .. } = context else {
            return Self::default();
        };
        let main = worktrees::main_checkout(disk, project.top());
        let in_main =
            |path: &Path| Some(key_of(&worktrees::moved(path, project.top(), main.as_ref()?)));
        let decision = Decision::read(records, &key_of(&project.start))
            .or_else(|| Decision::read(records, &in_main(&project.start)?));

        let own = inventory.skills.iter().filter(|skill| skill.scope == Scope::Project);
        let extent = extent(context.machine, project);
        let mut items: Vec<_> = own.map(|skill| Item::of_skill(skill, extent)).collect();
        let plugins = folder_plugins(disk, inventory, agents);
        for FolderPlugin { name, folder } in &plugins {
            if items.iter().all(|item| item.folder() != folder) {
                let id = key_of(&folder.join(PLUGIN_MANIFEST));
                items.push(Item::new(id, name.clone(), Source::Plugin(folder.clone())));
            }
        }
        items.par_iter_mut().for_each(|item| {
            let key = |id: &str, start: &str| match item.is_borrowed {
                true => format!("{id} in {start}"),
                false => id.to_owned(),
            };
            let inherited = || Some(key(&in_main(item.id.as_ref())?, &in_main(&project.start)?));
            let own = key(&item.id, &key_of(&project.start));
            let ruling =
                Ruling::read(records, &own).or_else(|| Ruling::read(records, &inherited()?));
            (item.key, item.ruling) = (own, ruling);
            let is_approved = item.approved().is_some_and(|it| it == digests.of(disk, item));
            item.judge(is_approved, &decision.clone().unwrap_or_default());
        });
        items.sort_by_cached_key(|item| (item.name.to_lowercase(), item.id.clone()));
        let by_id =
            items.iter().enumerate().map(|(index, item)| (item.id.clone(), index)).collect();
        Self { decision, items, plugins, by_id, digests: digests.clone() }
    }

    /// Lets `resolve` tell a hold from a plain switch, and the standard assistant obey directly.
    pub(crate) fn inform(&self, agents: &mut [Agent]) {
        let files = |wanted: fn(&Item) -> bool| -> HashSet<PathBuf> {
            let items = self.items.iter().filter(|item| wanted(item));
            items.filter_map(|item| Some(item.file()?.file.clone())).collect()
        };
        let withheld = Arc::new(files(|item| {
            item.withheld && item.file().is_some_and(|it| !it.form.is_set_aside())
        }));
        for settings in agents.iter_mut().map(|agent| &mut agent.settings) {
            settings.withheld = withheld.clone();
            if let Some(allowed) = &mut settings.allowed {
                *allowed = files(|item| item.state == SkillTrust::Allowed);
            }
        }
    }

    pub(super) fn state(&self) -> TrustState {
        let any = |state| self.items.iter().any(|item| item.state == state);
        match &self.decision {
            Some(decision) if decision.blocked => TrustState::Blocked,
            None if self.items.is_empty() || any(SkillTrust::New) => TrustState::Unreviewed,
            _ if self.items.iter().any(Item::is_pending) => TrustState::Changed,
            None if !any(SkillTrust::Allowed) => TrustState::Blocked,
            _ => TrustState::Trusted,
        }
    }

    pub(super) fn item(&self, id: &str) -> Option<&Item> {
        self.by_id.get(id).map(|index| &self.items[*index])
    }

    pub(crate) fn withholds(&self, id: &str) -> bool {
        self.item(id).is_some_and(|item| item.withheld)
    }

    /// Only the prompt lifts a hold, since it shows what the skill can do.
    pub(crate) fn refuse_withheld(&self, ids: &[String]) -> Result<()> {
        match ids.iter().filter_map(|id| self.item(id)).find(|item| item.withheld) {
            Some(item) => Err(Error::refused(msg!("trust-held-stays-off", name = &item.name))),
            None => Ok(()),
        }
    }

    pub(super) fn withheld(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(|item| item.withheld)
    }

    pub(super) fn digest(&self, disk: &dyn Disk, item: &Item) -> String {
        self.digests.of(disk, item)
    }
}

impl Item {
    fn new(id: String, name: String, source: Source) -> Self {
        let state = SkillTrust::New;
        let (key, is_borrowed, ruling, withheld, aside) = Default::default();
        Self { id, key, is_borrowed, name, source, ruling, state, withheld, aside }
    }

    fn of_skill(skill: &Skill, project: &Path) -> Self {
        let mut files = vec![skill.file().clone()];
        for file in skill.ways.iter().map(|way| &way.sighting.file) {
            let has_more = |folder: &Path| file.form.has_folder() && file.folder() != folder;
            if files.iter().all(|known| has_more(known.folder())) {
                files.push(file.clone());
            }
        }
        let mut own = skill.ways.iter().map(|way| way.root.path.as_path()).chain([project]);
        let is_borrowed = !own.any(|place| skill.file().folder().starts_with(place));
        Self { is_borrowed, ..Self::new(skill.id(), skill.name(), Source::Skill(files)) }
    }

    fn judge(&mut self, is_approved: bool, decision: &Decision) {
        let refusal = self.ruling.as_ref().filter(|ruling| ruling.refused);
        self.state = match self.approved() {
            _ if is_approved => SkillTrust::Allowed,
            _ if refusal.is_some() || decision.blocked => SkillTrust::Refused,
            Some(_) => SkillTrust::Changed,
            None => SkillTrust::New,
        };
        self.withheld =
            self.state == SkillTrust::Refused || self.is_pending() && decision.hold_changes;
        self.aside = self.withheld && refusal.map_or(decision.set_aside, |it| it.set_aside);
    }
}

/// The folder that is the project's own. A home folder that is kept in git is no project.
pub(super) fn extent<'p>(machine: &Machine, project: &'p Project) -> &'p Path {
    if machine.home.starts_with(project.top()) { &project.start } else { project.top() }
}

fn folder_plugins(disk: &dyn Disk, inventory: &Inventory, agents: &[Agent]) -> Vec<FolderPlugin> {
    let takers = agents.iter().filter(|agent| agent.profile.scan.folder_plugins);
    let locations = takers.flat_map(|agent| &agent.locations);
    let own = locations.filter(|it| it.scope == Scope::Project && it.plugin.is_none());
    let folders = own.filter_map(|it| inventory.shelf(it)).flat_map(|it| &it.root.plugin_folders);
    let plugin = |folder: &PathBuf| {
        let folder = disk.real_path(folder).ok()?;
        let is_personal =
            |skill: &Skill| skill.scope != Scope::Project && skill.file().folder() == folder;
        let bytes = disk.read(&folder.join(PLUGIN_MANIFEST), MAX_MANIFEST_BYTES).ok()?;
        let manifest: serde_json::Value =
            serde_json::from_str(&crate::text::decode(&bytes).0).ok()?;
        let name = manifest["name"].as_str()?.to_owned();
        (!inventory.skills.iter().any(is_personal)).then_some(FolderPlugin { name, folder })
    };
    folders.filter_map(plugin).collect()
}
