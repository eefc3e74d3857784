//! Who can really load a project's skills, by the assistants' own settings as they stand.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use super::item::Item;
use super::state::Trust;
use crate::agent::{Agent, Aim, Position};
use crate::engine::{Engine, Work};
use crate::resolve::{Reason, Switchboard};
use crate::snapshot::{Judge, Snapshot};
use crate::text::Message;

/// A project as an assistant finds it when started there, and in each subfolder that has skills.
pub(super) struct Views {
    /// The project's own comes first.
    pub all: Vec<Arc<Snapshot>>,
}

/// The id of an assistant, and of a withheld skill that it can load all the same.
pub(super) type Gap = (String, String);

impl Views {
    /// Only the subfolders with a skill that `matters`.
    pub(super) fn of(
        main: Arc<Snapshot>,
        matters: fn(&Item) -> bool,
        look: impl Fn(&Path) -> Arc<Snapshot>,
    ) -> Self {
        let items = main.trust.items.iter().filter(|item| matters(item));
        let skills = items.filter_map(|item| main.inventory.find(&item.id));
        let ways = skills.flat_map(|index| &main.inventory.skills[index].ways);
        let roots: BTreeSet<_> = ways.map(|way| way.root.path.as_path()).collect();
        let below = main.project.iter().flat_map(|project| &project.below);
        let below = below.filter(|folder| roots.iter().any(|root| root.starts_with(folder)));
        let mut all: Vec<_> = below.map(|folder| look(folder)).collect();
        all.insert(0, main);
        Self { all }
    }

    pub(super) fn now(engine: &Engine, main: Arc<Snapshot>) -> Self {
        Self::of(main, |item| item.withheld, |folder| engine.snapshot(Some(folder)))
    }

    pub(super) fn planned(work: &Work, project: &Path) -> Self {
        let look = |folder: &Path| Arc::new(work.after_in(Some(folder)));
        Self::of(look(project), |item| item.withheld, look)
    }

    pub(super) fn main(&self) -> &Snapshot {
        &self.all[0]
    }

    pub(super) fn trust(&self) -> &Trust {
        &self.main().trust
    }

    /// The ids of the project's skills that this assistant can load.
    pub(super) fn loaded_by(&self, agent: &Agent) -> BTreeSet<&str> {
        let mut loaded = BTreeSet::new();
        for view in &self.all {
            for judge in view.judges(|other| other.profile.id == agent.profile.id) {
                let switchboard = Switchboard::new(&judge.agent.settings.switches);
                let items = self.trust().items.iter();
                let items = items.filter(|item| loads(view, judge, &switchboard, item));
                loaded.extend(items.map(|item| item.id.as_str()));
            }
        }
        if agent.profile.scan.folder_plugins {
            let plugins = self.trust().plugins.iter().filter(|it| plugin_is_on(agent, &it.name));
            for plugin in plugins {
                let items = self.trust().items.iter().filter(|item| item.folder() == plugin.folder);
                loaded.extend(items.map(|item| item.id.as_str()));
            }
        }
        loaded
    }

    /// `named` are assistants that count as installed.
    pub(super) fn assistants<'v>(&'v self, named: &'v [String]) -> impl Iterator<Item = &'v Agent> {
        let counts =
            |agent: &&Agent| agent.installed || named.iter().any(|id| agent.answers_to(id));
        self.main().agents().filter(counts)
    }

    pub(super) fn gaps(&self, named: &[String]) -> BTreeSet<Gap> {
        let mut gaps = BTreeSet::new();
        if self.trust().withheld().next().is_some() {
            for agent in self.assistants(named) {
                let loaded = self.loaded_by(agent).into_iter();
                let withheld = loaded.filter(|id| self.trust().withholds(id));
                gaps.extend(withheld.map(|id| (agent.profile.id.clone(), id.to_owned())));
            }
        }
        gaps
    }

    pub(super) fn gaps_in_words(&self, gaps: &BTreeSet<Gap>) -> Message {
        let (agents, skills): (BTreeSet<_>, BTreeSet<_>) =
            gaps.iter().map(|(agent, skill)| (agent, skill)).unzip();
        let agents = self.main().agents().filter(|agent| agents.contains(&agent.profile.id));
        let assistants: Vec<_> = agents.map(|agent| agent.profile.name.clone()).collect();
        let skills = self.trust().items.iter().filter(|item| skills.contains(&item.id));
        msg!("trust-gaps", assistants = assistants, skills = subject(skills))
    }
}

/// “pdf”, or "3 skills".
pub(super) fn subject<'i>(items: impl Iterator<Item = &'i Item>) -> Message {
    match items.collect::<Vec<_>>()[..] {
        [only] => msg!("subject-one", name = &only.name),
        ref several => msg!("subject-several", count = several.len()),
    }
}

fn loads(view: &Snapshot, judge: Judge, switchboard: &Switchboard, item: &Item) -> bool {
    let Some(index) = view.inventory.find(&item.id) else { return false };
    let verdict = &judge.resolution.verdicts[index];
    match (verdict.reason, &verdict.claim) {
        // It is read as soon as the assistant works in that subfolder.
        (Reason::BelowStart, Some(claim)) => {
            let switch = switchboard.deciding(&claim.name, &claim.sighting);
            !claim.sighting.file.form.is_set_aside()
                && switch.is_none_or(|switch| switch.position != Position::Off)
        }
        (Reason::Denied, _) => true,
        (reason, _) => reason.may_load(),
    }
}

/// Its hooks then run when a session starts, whatever is said about its skills.
fn plugin_is_on(agent: &Agent, name: &str) -> bool {
    let aim = Aim::Plugin(name.to_owned());
    let last = agent.settings.switches.iter().rfind(|switch| switch.aim == aim);
    last.is_none_or(|switch| switch.position != Position::Off)
}
