//! Everything as it stands in one project, or in none: the skills, and each assistant's verdicts.

use std::collections::HashSet;
use std::path::Path;
use std::sync::{Mutex, OnceLock};

use rayon::prelude::*;

use crate::agent::profile::Parents;
use crate::agent::{self, Agent, Context, Location, Project};
use crate::disk::Disk;
use crate::error::{Error, ErrorKind, Result};
use crate::inventory::{Inventory, Scanner, SkillIndex};
use crate::machine::Machine;
use crate::resolve::{Resolution, resolve};
use crate::store::Records;
use crate::trust::Trust;
use crate::view::Scope;

pub(crate) struct Snapshot {
    pub project: Option<Project>,
    pub inventory: Inventory,
    pub trust: Trust,
    /// Every assistant that has a profile, installed or not.
    agents: Vec<(Agent, OnceLock<Resolution>)>,
    /// After a change, several of the window's questions ask for the same verdicts at once.
    judging: Mutex<()>,
    /// The person's own profiles that could not be read.
    pub profile_errors: Vec<Error>,
    /// Found when first asked for.
    pub conflicts: OnceLock<Vec<crate::conflict::Group>>,
}

/// One assistant and its verdicts.
#[derive(Clone, Copy)]
pub(crate) struct Judge<'s> {
    pub agent: &'s Agent,
    pub resolution: &'s Resolution,
}

impl Snapshot {
    /// `start` is the real path of the project's folder.
    pub(crate) fn take(
        disk: &dyn Disk,
        machine: &Machine,
        records: &Records,
        scanner: &Scanner,
        start: Option<&Path>,
    ) -> Self {
        let (profiles, profile_errors) = agent::profiles(machine, disk);
        let rules = profiles
            .iter()
            .flat_map(|profile| &profile.roots)
            .filter(|rule| rule.scope == Scope::Project);
        let mut inner: Vec<_> = rules
            .flat_map(|rule| rule.paths.iter().map(|path| (path.as_str(), rule.holds)))
            .collect();
        inner.retain(|(path, _)| !path.contains('*'));
        let dotted = || inner.iter().filter(|(path, _)| path.starts_with('.'));
        let project = start.map(|start| {
            let dot_folders: HashSet<_> =
                dotted().filter_map(|(path, _)| path.split('/').next()).collect();
            // Below the home folder lie other projects, not parts of this one.
            let below = (!machine.home.starts_with(start))
                .then(|| scanner.below(disk, start, &dot_folders));
            Project { below: below.unwrap_or_default(), ..Project::at(start, disk) }
        });

        let context = Context { disk, machine, records, project: project.as_ref() };
        let plugin_folders = |location: &Location| {
            scanner.root(disk, &location.path, location.holds).plugin_folders.clone()
        };
        let mut agents: Vec<_> = profiles
            .iter()
            .map(|profile| Agent::load(profile.clone(), context, &plugin_folders))
            .collect();

        let mut locations: Vec<_> =
            agents.iter().flat_map(|agent| agent.locations.clone()).collect();
        if let Some(project) = &project {
            // Also the folders that no assistant reads from here, so that their skills can be explained.
            let chain = project.chain(true, Parents::BelowHome, &machine.home);
            for folder in chain.into_iter().filter(|folder| !machine.home.starts_with(folder)) {
                let is_own = folder.starts_with(project.top());
                let paths = inner.iter().filter(|(path, _)| is_own || path.starts_with('.'));
                locations.extend(
                    paths.map(|(path, holds)| {
                        Location::new(folder.join(path), Scope::Project, *holds)
                    }),
                );
            }
            for folder in &project.below {
                let found = dotted()
                    .map(|(path, holds)| Location::new(folder.join(path), Scope::Project, *holds));
                locations.extend(found.filter(|location| disk.exists(&location.path)));
            }
            // A folder that the project's own settings name is still the project's.
            for location in locations.iter_mut().filter(|location| location.scope == Scope::Custom)
            {
                if location.path.starts_with(project.top())
                    && !machine.home.starts_with(project.top())
                {
                    location.scope = Scope::Project;
                }
            }
        }
        locations.sort_by_key(|location| location.scope != Scope::User);
        let mut inventory = Inventory::default();
        locations.iter().for_each(|location| inventory.add(disk, scanner, location));
        let trust = Trust::of(context, &inventory, &agents, &scanner.digests);
        trust.inform(&mut agents);
        let agents = agents.into_iter().map(|agent| (agent, OnceLock::new())).collect();
        Self {
            project,
            inventory,
            trust,
            agents,
            profile_errors,
            judging: Mutex::default(),
            conflicts: OnceLock::new(),
        }
    }

    pub(crate) fn agents(&self) -> impl Iterator<Item = &Agent> {
        self.agents.iter().map(|(agent, _)| agent)
    }

    /// Those found on this computer.
    pub(crate) fn installed(&self) -> Vec<Judge<'_>> {
        self.judges(|agent| agent.installed)
    }

    /// The assistants with these ids, or with none given, those installed.
    pub(crate) fn chosen(&self, ids: &[String]) -> Result<Vec<Judge<'_>>> {
        if let Some(unknown) =
            ids.iter().find(|id| !self.agents().any(|agent| agent.answers_to(id)))
        {
            return Err(Error::new(ErrorKind::Usage, msg!("unknown-assistant", id = unknown)));
        }
        Ok(self.judges(|agent| match ids {
            [] => agent.installed,
            _ => ids.iter().any(|id| agent.answers_to(id)),
        }))
    }

    pub(crate) fn judge(&self, id: &str) -> Result<Judge<'_>> {
        Ok(self.chosen(&[id.to_owned()])?[0])
    }

    pub(crate) fn judges(&self, wanted: impl Fn(&Agent) -> bool) -> Vec<Judge<'_>> {
        let wanted: Vec<_> = self.agents.iter().filter(|(agent, _)| wanted(agent)).collect();
        // Not inside `get_or_init`: a waiting worker may pick up a job that needs the same cell.
        let _turn = rayon::current_thread_index().is_none().then(|| crate::locked(&self.judging));
        let missing = wanted.par_iter().filter(|(_, resolution)| resolution.get().is_none());
        missing
            .for_each(|(agent, resolution)| drop(resolution.set(resolve(&self.inventory, agent))));
        wanted
            .into_iter()
            .filter_map(|(agent, resolution)| Some(Judge { agent, resolution: resolution.get()? }))
            .collect()
    }

    pub(crate) fn start(&self) -> Option<&Path> {
        self.project.as_ref().map(|project| project.start.as_path())
    }

    pub(crate) fn project_id(&self) -> Option<String> {
        self.start().map(|start| start.to_string_lossy().into_owned())
    }

    /// By scope, then by name.
    pub(crate) fn in_order(&self) -> Vec<SkillIndex> {
        let skills = &self.inventory.skills;
        let mut order = Vec::from_iter(0..skills.len());
        order.sort_by_cached_key(|index| {
            (skills[*index].scope, skills[*index].name().to_lowercase())
        });
        order
    }

    pub(crate) fn find(&self, id: impl AsRef<Path>) -> Result<SkillIndex> {
        let missing = || Error::new(ErrorKind::NotFound, msg!("skill-gone", path = id.as_ref()));
        self.inventory.find(&id).ok_or_else(missing)
    }
}

impl Judge<'_> {
    pub(crate) fn id(&self) -> &str {
        &self.agent.profile.id
    }

    pub(crate) fn name(&self) -> &str {
        &self.agent.profile.name
    }

    pub(crate) fn reason(&self, skill: SkillIndex) -> crate::resolve::Reason {
        self.resolution.verdicts[skill].reason
    }
}
