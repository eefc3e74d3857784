//! Which entries in the assistants' settings keep a project's withheld skills out, and nothing else.

use std::cell::{OnceCell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use super::item::{Item, SkillTrust};
use super::records::{Decision, Hold, Record, Ruling};
use super::views::{Gap, Views};
use super::worktrees;
use crate::agent::profile::Holds;
use crate::agent::{Agent, Context, Edits, Location};
use crate::change::Edit;
use crate::disk::{Disk, RealDisk, name_of};
use crate::engine::Work;
use crate::inventory::SkillIndex;
use crate::resolve::{Claim, Reason};
use crate::snapshot::{Judge, Snapshot};
use crate::text::Message;
use crate::text::hex;
use crate::view::{Scope, Status};

#[derive(Default)]
pub(super) struct Wanted {
    /// By the key of their [`Hold`].
    pub entries: BTreeMap<String, Entry>,
    /// Where the only switch would also catch another skill.
    pub namesakes: BTreeSet<Gap>,
}

pub(super) struct Entry {
    pub agent: String,
    pub file: PathBuf,
    pub edit: Edit,
    pub name: Option<String>,
    pub skills: BTreeSet<String>,
    /// What else it does.
    pub warning: Option<Message>,
    /// It is only ever written when the person decides.
    pub is_drastic: bool,
}

fn key_of(file: &Path, edit: &Edit) -> String {
    let hash = Sha256::digest(serde_json::to_vec(edit).unwrap_or_default());
    let short = hex(&hash[..8]);
    format!("{}#{short}", file.display())
}

pub(super) fn wanted(
    work: &Work,
    views: &Views,
    project: &str,
    holds: &BTreeMap<String, Hold>,
) -> Wanted {
    let mut wanted = Wanted::default();
    let ours = || holds.values().filter(|hold| hold.holders.contains_key(project));
    let counts = |agent: &Agent| {
        let is_named = work.named.iter().any(|id| agent.answers_to(id));
        let is_held = || ours().any(|hold| hold.agent == agent.profile.id);
        agent.can_hold() && (agent.installed || is_named || is_held())
    };
    let (elsewhere, tracked) = (OnceCell::new(), RefCell::default());
    for view in &views.all {
        let context = Context { project: view.project.as_ref(), ..work.context() };
        for judge in view.judges(counts) {
            let (elsewhere, tracked) = (&elsewhere, &tracked);
            let search = Search { work, views, view, judge, context, holds, elsewhere, tracked };
            let covered = search.whole_folders(&mut wanted);
            search.single_skills(&covered, &mut wanted);
            search.plugins(&mut wanted);
        }
    }
    for hold in ours().filter(|hold| outlives_its_skill(work, views, project, hold)) {
        let Hold { agent, file, edit, name, .. } = hold.clone();
        let (skills, key) = (hold.holders[project].clone(), key_of(&file, &edit));
        let entry = Entry { agent, file, edit, name, skills, warning: None, is_drastic: false };
        wanted.entries.entry(key).or_insert(entry);
    }
    wanted
}

/// A refused skill that is gone may come back with another branch, while nobody is watching.
fn outlives_its_skill(work: &Work, views: &Views, project: &str, hold: &Hold) -> bool {
    let is_gone_but_refused = |id: &String| {
        views.trust().item(id).is_none()
            && Ruling::read(work.draft.records(), id).is_some_and(|ruling| ruling.refused)
    };
    let name_is_free = |name: &String| {
        let judges = views.main().judges(|agent| agent.profile.id == hold.agent);
        judges.iter().all(|judge| {
            claims(*judge).all(|(_, claim)| !judge.agent.takes_for_one(&claim.name, name))
        })
    };
    hold.holders[project].iter().all(is_gone_but_refused)
        && hold.name.as_ref().is_some_and(name_is_free)
}

/// The skills that the assistant comes upon.
fn claims<'s>(judge: Judge<'s>) -> impl Iterator<Item = (SkillIndex, &'s Claim)> {
    let verdicts = judge.resolution.verdicts.iter().enumerate();
    let seen = verdicts
        .filter(|(_, it)| it.reason.status() != Status::Unseen || it.reason == Reason::BelowStart);
    seen.filter_map(|(index, verdict)| Some((index, verdict.claim.as_ref()?)))
}

fn is_usable(reason: Reason) -> bool {
    reason.status() != Status::Skipped && reason != Reason::SetAside
}

/// One assistant, started in one folder.
struct Search<'s> {
    work: &'s Work<'s>,
    views: &'s Views,
    view: &'s Snapshot,
    judge: Judge<'s>,
    context: Context<'s>,
    holds: &'s BTreeMap<String, Hold>,
    /// Every other project that we or an assistant know of.
    elsewhere: &'s OnceCell<Vec<Snapshot>>,
    tracked: &'s RefCell<HashMap<PathBuf, bool>>,
}

impl<'s> Search<'s> {
    fn withheld(&self, skill: SkillIndex) -> Option<&'s Item> {
        let item = self.views.trust().item(&self.view.inventory.skills[skill].id());
        item.filter(|item| item.withheld)
    }

    fn add<'w>(
        &self,
        wanted: &'w mut Wanted,
        (file, edit): (PathBuf, Edit),
        name: Option<&str>,
        skills: impl IntoIterator<Item = &'s Item>,
    ) -> &'w mut Entry {
        let warning = self.is_tracked(&file).then(|| {
            msg!("trust-tracked-file", assistant = self.judge.name(), file = name_of(&file))
        });
        let entry = wanted.entries.entry(key_of(&file, &edit)).or_insert_with(|| Entry {
            agent: self.judge.id().into(),
            file,
            edit,
            name: name.map(Into::into),
            skills: BTreeSet::new(),
            warning,
            is_drastic: false,
        });
        entry.skills.extend(skills.into_iter().map(|item| item.id.clone()));
        entry
    }

    fn is_tracked(&self, file: &Path) -> bool {
        let ask = || {
            self.context
                .project
                .is_some_and(|project| self.work.draft.is_in_git(&project.start, file))
        };
        *self.tracked.borrow_mut().entry(file.to_owned()).or_insert_with(ask)
    }

    fn is_blocked(&self) -> bool {
        let trust = self.views.trust();
        matches!(trust.decision, Some(Decision { blocked: true, .. }))
            && trust.items.iter().all(|item| item.withheld)
    }

    /// Passing over a folder catches no namesake. Returns the skills that need no more than that.
    fn whole_folders(&self, wanted: &mut Wanted) -> BTreeSet<SkillIndex> {
        let (agent, engine) = (self.judge.agent, self.work.engine);
        let stands_alone = |start: &&Path| {
            let is_inside = |other: &PathBuf| other != start && other.starts_with(start);
            !engine.machine.home.starts_with(start) && !engine.projects().iter().any(is_inside)
        };
        let all = self.views.main().start().filter(|_| self.is_blocked()).filter(stands_alone);
        let (mut covered, mut open) = (BTreeSet::new(), BTreeSet::new());
        for location in &agent.locations {
            let Some(shelf) = self.view.inventory.shelf(location) else { continue };
            let items: Option<Vec<_>> = shelf.skills.iter().map(|it| self.withheld(*it)).collect();
            let is_own = location.scope == Scope::Project && location.holds == Holds::Skills;
            let folder = all.filter(|all| location.path.starts_with(all)).unwrap_or(&location.path);
            let items = items.filter(|items| is_own && !items.is_empty());
            match items.zip(agent.ignore_edit(folder)) {
                Some((items, edit)) => {
                    self.add(wanted, edit, None, items);
                    covered.extend(&shelf.skills);
                }
                None => open.extend(&shelf.skills),
            }
        }
        &covered - &open
    }

    fn single_skills(&self, covered: &BTreeSet<SkillIndex>, wanted: &mut Wanted) {
        let (judge, agent) = (self.judge, self.judge.agent);
        let others = claims(judge).filter(|(index, _)| {
            self.withheld(*index).is_none() && is_usable(judge.reason(*index))
        });
        let others: Vec<_> = others.map(|(_, claim)| claim.name.as_str()).collect();
        for (index, claim) in claims(judge).filter(|(index, _)| !covered.contains(index)) {
            let Some(item) = self.withheld(index) else { continue };
            let is_hidden =
                matches!(judge.reason(index), Reason::HiddenBy(it) if self.withheld(it).is_none());
            if agent.locations[claim.location].plugin.is_some() || is_hidden {
                continue;
            }
            let has_namesake = others.iter().any(|name| agent.takes_for_one(name, &claim.name));
            match self.switch(item, claim, has_namesake) {
                Some(edits) => {
                    for edit in edits {
                        self.add(wanted, edit, Some(&claim.name), [item]);
                    }
                }
                None => self.without_switch(item, wanted),
            }
        }
    }

    /// None if each of the assistant's switches would catch another skill too.
    fn switch(&self, item: &Item, claim: &Claim, has_namesake: bool) -> Option<Edits> {
        let agent = self.judge.agent;
        let [here, everywhere] = [true, false].map(|it| agent.hold_edits(self.context, claim, it));
        let is_agreed = item.ruling.as_ref().is_some_and(|it| it.refused && it.with_namesakes);
        if agent.switches_by_path() {
            let is_shared = item.is_borrowed && self.is_used_elsewhere(claim, &everywhere);
            return (is_agreed || !is_shared).then_some(everywhere);
        } else if has_namesake && !is_agreed {
            return None;
        }
        let is_shipped = here.iter().any(|(file, _)| self.is_tracked(file));
        let spares_others =
            || !everywhere.is_empty() && !self.is_used_elsewhere(claim, &everywhere);
        match here.is_empty() {
            true => (is_agreed || spares_others()).then_some(everywhere),
            false if is_shipped && !has_namesake && spares_others() => Some(everywhere),
            false => Some(here),
        }
    }

    fn without_switch(&self, item: &'s Item, wanted: &mut Wanted) {
        wanted.namesakes.insert((self.judge.id().into(), item.id.clone()));
        let Some(start) = self.views.main().start() else { return };
        let Some(edit) = self.judge.agent.folder_trust_edit(start, false) else { return };
        let is_open = !self.judge.agent.settings.distrusts_project;
        let is_held = self.holds.contains_key(&key_of(&edit.0, &edit.1));
        if self.is_blocked() && !item.aside && (is_open || is_held) {
            let entry = self.add(wanted, edit, None, [item]);
            entry.is_drastic = true;
            entry.warning = Some(msg!("trust-distrusts-folder", assistant = self.judge.name()));
        }
    }

    fn is_used_elsewhere(&self, claim: &Claim, edits: &Edits) -> bool {
        // A project that nobody has looked at must not be able to lift a hold by having the name.
        let is_held = edits.iter().all(|(file, edit)| self.holds.contains_key(&key_of(file, edit)));
        let in_use = |other: &Snapshot, skill: SkillIndex| {
            let id = other.inventory.skills[skill].id();
            let own = self.views.trust().item(&id).filter(|own| own.withheld);
            other.trust.item(&id).is_some_and(|item| {
                own.is_none_or(|own| own.key != item.key)
                    && !item.withheld
                    && (!is_held || item.state == SkillTrust::Allowed)
            })
        };
        let is_caught = |theirs: &Claim| match self.judge.agent.switches_by_path() {
            true => theirs.sighting.file.file == claim.sighting.file.file,
            false => self.judge.agent.takes_for_one(&theirs.name, &claim.name),
        };
        self.elsewhere.get_or_init(|| self.other_projects()).iter().any(|other| {
            let judges = other.judges(|agent| agent.profile.id == self.judge.id());
            let mut found = judges.into_iter().flat_map(claims);
            found.any(|(skill, theirs)| is_caught(theirs) && in_use(other, skill))
        })
    }

    fn other_projects(&self) -> Vec<Snapshot> {
        let (main, engine) = (self.views.main(), self.work.engine);
        let recorded = main.agents().flat_map(|agent| agent.settings.projects.clone());
        let twins = main.start().map(worktrees::twins).unwrap_or_default();
        let known = engine.projects().into_iter().chain(twins).chain(recorded);
        let real: BTreeSet<_> = known.filter_map(|path| RealDisk.real_path(&path).ok()).collect();
        let others = real.iter().filter(|path| !engine.machine.home.starts_with(path));
        others.map(|path| self.work.after_in(Some(path))).collect()
    }

    /// A plugin goes off whole, hooks and all, and by its name.
    fn plugins(&self, wanted: &mut Wanted) {
        let (agent, trust) = (self.judge.agent, self.views.trust());
        for plugin in &trust.plugins {
            let Some(edit) = agent.plugin_off_edit(self.context, &plugin.name) else { return };
            let inside: Vec<_> =
                trust.withheld().filter(|item| item.folder().starts_with(&plugin.folder)).collect();
            let is_personal = |location: &Location| {
                location.scope == Scope::User
                    && location.plugin.as_ref().is_some_and(|it| it.name == plugin.name)
            };
            let mut alike = trust.plugins.iter().filter(|other| other.name == plugin.name);
            let has_namesake = agent.locations.iter().any(is_personal)
                || alike.any(|it| trust.withheld().all(|item| item.folder() != it.folder));
            let is_agreed = |item: &&Item| item.ruling.as_ref().is_some_and(|it| it.with_namesakes);
            if has_namesake && !inside.iter().any(is_agreed) {
                let gaps = inside.iter().map(|item| (self.judge.id().to_owned(), item.id.clone()));
                wanted.namesakes.extend(gaps);
            } else if !inside.is_empty() {
                self.add(wanted, edit, Some(&plugin.name), inside);
            }
        }
    }
}
