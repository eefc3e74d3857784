//! What one assistant makes of every skill. Pure: it reads no file and no variable.

mod admit;
pub(crate) mod catalog;
mod reason;
mod switches;
#[cfg(test)]
mod tests;

pub(crate) use catalog::Budget;
pub(crate) use reason::Reason;
pub(crate) use switches::Switchboard;

use std::collections::HashMap;
use std::sync::Arc;

use crate::agent::profile::{Clash, Knowledge, Order, PluginPrefix};
use crate::agent::{Agent, Location, Position, Profile};
use crate::inventory::{Form, Inventory, Shelf, Sighting, SkillIndex};
use crate::skill::{Defect, Trait};
use crate::view::{Scope, Status};

pub(crate) struct Resolution {
    /// One for each skill of the inventory.
    pub verdicts: Vec<Verdict>,
    /// The skills that compete for one name, strongest first. None of them is off or rejected.
    pub clashes: Vec<Vec<SkillIndex>>,
    pub budget: Option<Budget>,
}

#[derive(Clone)]
pub(crate) struct Verdict {
    pub reason: Reason,
    /// None if the skill is in none of the assistant's folders.
    pub claim: Option<Claim>,
    /// It was loaded, so it competes for its name even if the model never hears of it.
    competes: bool,
}

/// How an assistant comes upon a skill.
#[derive(Clone)]
pub(crate) struct Claim {
    /// What it calls the skill.
    pub name: String,
    /// A position in [`Agent::locations`].
    pub location: usize,
    pub sighting: Arc<Sighting>,
    /// Lower is stronger.
    rank: usize,
}

pub(crate) fn resolve(inventory: &Inventory, agent: &Agent) -> Resolution {
    let unseen = Verdict { reason: Reason::NotInItsFolders, claim: None, competes: false };
    let mut resolution = Resolution {
        verdicts: vec![unseen; inventory.skills.len()],
        clashes: Vec::new(),
        budget: None,
    };
    resolution.scan(inventory, agent);
    if agent.profile.names.plugin_prefix == PluginPrefix::OnClash {
        resolution.tell_plugins_apart(agent);
    }
    resolution.apply_settings(agent);
    resolution.name_holds(agent);
    resolution.settle_clashes(agent);
    resolution.fit_catalog(agent);
    resolution
}

impl Resolution {
    /// Afterwards, each skill that the assistant would load is `InUse`.
    fn scan(&mut self, inventory: &Inventory, agent: &Agent) {
        let profile = &agent.profile;
        let mut rank = 0;
        for (position, location) in agent.locations.iter().enumerate() {
            let Some(shelf) = inventory.shelf(location) else { continue };
            let found = in_order(shelf, profile.scan.order);
            let at_root =
                |sighting: &Sighting| sighting.depth == 0 && sighting.file.form == Form::Skill;
            let root_skill =
                found.iter().find(|(_, sighting)| at_root(sighting)).map(|(index, _)| *index);
            let is_open = admit::is_open(&agent.settings, location);
            for (index, sighting) in found {
                let (name, name_is_accepted) =
                    admit::name(profile, location, &shelf.root, sighting);
                let reason = admit::reaches(profile, location, sighting, root_skill)
                    .and(is_open)
                    .and_then(|()| admit::accepts(profile, sighting, sighting.file.defects()))
                    .and(name_is_accepted)
                    .err()
                    .unwrap_or(Reason::InUse);
                rank += 1;
                let verdict = &mut self.verdicts[index];
                if verdict.claim.is_none() || progress(reason) > progress(verdict.reason) {
                    let claim =
                        Claim { name, location: position, sighting: sighting.clone(), rank };
                    *verdict = Verdict { reason, claim: Some(claim), competes: false };
                }
            }
        }
    }

    /// The skills that would load, by name and strongest first.
    fn by_name(&self) -> Vec<Vec<(SkillIndex, &Claim)>> {
        // Most names are used once, and get no list.
        let mut first_called = HashMap::with_capacity(self.verdicts.len());
        let mut groups: HashMap<SkillIndex, Vec<_>> = HashMap::new();
        for (index, verdict) in self.verdicts.iter().enumerate() {
            let competes = verdict.reason.may_load()
                || matches!(verdict.reason, Reason::Rejected(_) if verdict.competes);
            if let Some(claim) = verdict.claim.as_ref().filter(|_| competes) {
                let first = *first_called.entry(claim.name.as_str()).or_insert((index, claim));
                if first.0 != index {
                    groups.entry(first.0).or_insert_with(|| vec![first]).push((index, claim));
                }
            }
        }
        let mut groups: Vec<_> = groups.into_values().collect();
        groups.iter_mut().for_each(|group| group.sort_by_key(|(_, claim)| claim.rank));
        groups.sort_by_key(|group| group[0].1.rank);
        groups
    }

    fn tell_plugins_apart(&mut self, agent: &Agent) {
        let (mut renamed, mut hidden) = (Vec::new(), Vec::new());
        for group in self.by_name() {
            let plugin_of = |claim: &Claim| {
                agent.locations[claim.location].plugin.as_ref().map(|plugin| &plugin.name)
            };
            let (commands, skills): (Vec<_>, Vec<_>) =
                group.into_iter().partition(|(_, claim)| claim.sighting.file.form.is_command());
            let in_plugins: Vec<_> = skills
                .iter()
                .filter_map(|(index, claim)| Some((*index, plugin_of(claim)?)))
                .collect();
            if in_plugins.iter().any(|(_, plugin)| *plugin != in_plugins[0].1) {
                // The plain name still counts as taken.
                hidden.extend(commands.iter().map(|(index, _)| (*index, skills[0].0)));
                renamed.extend(in_plugins);
            }
        }
        for (command, skill) in hidden {
            self.verdicts[command].reason = Reason::HiddenBy(skill);
        }
        for (index, plugin) in renamed {
            if let Some(claim) = &mut self.verdicts[index].claim {
                claim.name = format!("{plugin}:{}", claim.name);
            }
        }
    }

    fn apply_settings(&mut self, agent: &Agent) {
        let (profile, settings) = (&agent.profile, &agent.settings);
        let switchboard = Switchboard::new(&settings.switches);
        for verdict in self.verdicts.iter_mut().filter(|verdict| verdict.reason == Reason::InUse) {
            let Some(Claim { name, location, sighting, .. }) = &verdict.claim else { continue };
            let location = &agent.locations[*location];
            let is_beyond_switches =
                location.plugin.is_some() && profile.names.plugin_prefix == PluginPrefix::Always;
            let switch = switchboard.deciding(name, sighting).filter(|_| !is_beyond_switches);
            let is_allowed = location.scope != Scope::Project
                || settings
                    .allowed
                    .as_ref()
                    .is_none_or(|allowed| allowed.contains(&sighting.file.file));
            verdict.reason = match (
                switch.map_or(Position::On, |switch| switch.position),
                by_its_file(profile, location, sighting),
            ) {
                _ if !is_allowed => Reason::NotAllowed,
                (Position::Off, _) => Reason::Off,
                (Position::Denied, _) => Reason::Denied,
                (_, reason) if reason.status() != Status::Offered => reason,
                (Position::Manual, _) => Reason::ManualBySetting,
                (Position::NameOnly, _) => Reason::NameOnly,
                (Position::On, _) if settings.off_in_chat.contains(name) => Reason::OffInChat,
                (Position::On, reason) => reason,
            };
            verdict.competes = true;
        }
    }

    /// A skill that is withheld is off because of trust, whichever setting does it.
    fn name_holds(&mut self, agent: &Agent) {
        let is_withheld = |it: &Claim| agent.settings.withheld.contains(&it.sighting.file.file);
        for Verdict { reason, claim, .. } in &mut self.verdicts {
            if matches!(reason, Reason::Off | Reason::FolderIgnored | Reason::PluginOff)
                && claim.as_ref().is_some_and(is_withheld)
            {
                *reason = Reason::NotAllowed;
            }
        }
    }

    fn settle_clashes(&mut self, agent: &Agent) {
        let profile = &agent.profile;
        let scope_of = |claim: &Claim| agent.locations[claim.location].scope;
        let groups = self.by_name().into_iter();
        let groups: Vec<Vec<_>> = groups
            .map(|group| group.into_iter().map(|(index, claim)| (index, scope_of(claim))).collect())
            .collect();
        for group in groups {
            let is_manual = |index: SkillIndex| {
                matches!(self.verdicts[index].reason, Reason::Manual(_) | Reason::Undescribed)
            };
            let steps_aside = profile.manual_steps_aside || profile.clash == Clash::All;
            let active: Vec<_> = group
                .iter()
                .copied()
                .filter(|(index, _)| !(steps_aside && is_manual(*index)))
                .collect();
            let (strongest, winner) = (group[0].0, active.first().copied().unwrap_or(group[0]));
            for &(index, scope) in &group {
                let other = active.iter().find(|(other, _)| *other != index).copied();
                let reason = &mut self.verdicts[index].reason;
                let is_plain = matches!(reason, Reason::InUse | Reason::Documented);
                *reason = match (profile.clash, other) {
                    (Clash::All, Some((other, _))) if reason.status() == Status::Offered => {
                        Reason::SeenBeside(other)
                    }
                    (Clash::Random, Some((other, _))) if reason.may_load() => {
                        Reason::RandomAgainst(other)
                    }
                    (Clash::Unknown, Some((other, _))) => Reason::ClashUnknown(other),
                    (Clash::ByScope, Some((other, beside)))
                        if beside == scope && scope == winner.1 =>
                    {
                        Reason::ClashUnknown(other)
                    }
                    (Clash::Strongest | Clash::ByScope, _)
                        if index != winner.0 && index != strongest =>
                    {
                        Reason::HiddenBy(winner.0)
                    }
                    (Clash::Strongest | Clash::ByScope, Some((other, _))) if is_plain => {
                        Reason::WinsOver(other)
                    }
                    _ => *reason,
                };
            }
            self.clashes.push(group.into_iter().map(|(index, _)| index).collect());
        }
    }
}

/// What the file itself makes an assistant do, once it has been accepted.
fn by_its_file(profile: &Profile, location: &Location, sighting: &Sighting) -> Reason {
    let (file, reading) = (&sighting.file, &profile.reading);
    let defects = file.defects();
    // A command needs no header, so only one that is there can be ignored.
    let header_ignored = admit::unread_header(profile, sighting).filter(|it| defects.has(*it));
    let has = |wanted: &Trait| match wanted {
        Trait::OpenaiPolicy => file.forbids_implicit_use,
        Trait::Paths if location.plugin.is_some() || file.form.is_command() => false,
        _ => header_ignored.is_none() && file.summary.traits.contains(wanted),
    };
    let is_cut = file.summary.parsed_description() != file.summary.description.as_deref();
    let misread = header_ignored.or(defects.first_among(reading.ignores_description));
    if let Some(manual) = profile.manual.iter().find(|wanted| has(wanted)) {
        return Reason::Manual(*manual);
    }
    if reading.plugins_need_description && location.plugin.is_some() {
        // The summary's own defects, because a command is otherwise forgiven a missing header.
        let lacks = |part| file.summary.defects.first_among(part).is_some();
        if lacks(reading.ignores_header)
            || lacks(reading.ignores_description) && file.summary.when_to_use.is_none()
        {
            return Reason::Undescribed;
        }
    }
    match profile.knowledge {
        Knowledge::Location => Reason::RulesUnknown,
        Knowledge::Documented if defects.iter().any(|defect| !defect.is_harmless()) => {
            Reason::RulesUnknown
        }
        Knowledge::Documented => Reason::Documented,
        Knowledge::Specified => Reason::InUse,
        Knowledge::Measured => match defects.first_among(reading.never_offers) {
            Some(defect) => Reason::Rejected(defect),
            None => misread
                .or(is_cut.then_some(Defect::HashCutsValue))
                .map_or(Reason::InUse, Reason::Misread),
        },
    }
}

fn in_order(shelf: &Shelf, order: Order) -> Vec<(SkillIndex, &Arc<Sighting>)> {
    let mut found: Vec<_> = shelf.skills.iter().copied().zip(&shelf.root.sightings).collect();
    let path = |sighting: &Sighting| {
        sighting.folder.join(sighting.file.file_name()).to_string_lossy().into_owned()
    };
    match order {
        Order::Folder => {}
        Order::FolderIgnoringCase => found
            .sort_by_cached_key(|(_, sighting)| sighting.folder.to_string_lossy().to_lowercase()),
        Order::Path => found.sort_by_cached_key(|(_, sighting)| path(sighting)),
    }
    found
}

/// Of several ways to one skill, the one that gets furthest explains it.
fn progress(reason: Reason) -> u8 {
    match reason.status() {
        Status::Unseen => 0,
        Status::Skipped => 1,
        Status::Off | Status::Untrusted => 2,
        _ => 3,
    }
}
