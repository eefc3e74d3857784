//! The list of skills that an assistant's model gets, and what falls off it when it is full.

use unicode_width::UnicodeWidthChar;

use super::{Claim, Reason, Resolution, admit};
use crate::agent::profile::{Catalog, Escape, Identity, Overflow, Sort, StandIn};
use crate::agent::{Agent, Location, Profile};
use crate::inventory::SkillIndex;
use crate::view::{Scope, Status};

const BETWEEN_NAMES: &str = ", ";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Budget {
    /// The characters that every entry in full would take.
    pub wanted: usize,
    pub limit: usize,
    pub without_description: usize,
    pub left_out: usize,
}

/// One assistant's list, before anything has fallen off it.
pub(crate) struct List<'l> {
    agent: &'l Agent,
    pub rules: &'l Catalog,
    /// The skills that compete for a place, in the order that the model sees them.
    pub skills: Vec<(SkillIndex, &'l Claim)>,
    /// The locations that `r0`, `r1` and so on stand for.
    roots: Vec<usize>,
}

impl Resolution {
    /// None where the shape of the list is not known.
    pub(crate) fn list<'l>(&'l self, agent: &'l Agent) -> Option<List<'l>> {
        let rules = agent.profile.catalog.as_ref()?;
        let competes = |index, reason: Reason| match reason {
            Reason::RandomAgainst(rival) => index < rival,
            _ => matches!(reason.status(), Status::Offered | Status::OverBudget),
        };
        let mut skills: Vec<_> = (self.verdicts.iter().enumerate())
            .filter(|(index, verdict)| competes(*index, verdict.reason))
            .filter_map(|(index, verdict)| Some((index, verdict.claim.as_ref()?)))
            .collect();
        skills.sort_by_cached_key(|(_, claim)| {
            let location = &agent.locations[claim.location];
            let name = match rules.sort {
                Sort::Found | Sort::FoundReversed => String::new(),
                Sort::Name | Sort::FolderThenName => claim.name.clone(),
                Sort::NameIgnoringCase => claim.name.to_lowercase(),
            };
            let scope = rules.scopes.iter().position(|listed| *listed == location.scope);
            let rank = if rules.sort == Sort::FoundReversed { !claim.rank } else { claim.rank };
            let folder = (rules.sort == Sort::FolderThenName).then_some(claim.location);
            (!is_built_in(location), scope, folder, name, rank)
        });
        let mut roots: Vec<_> = skills.iter().map(|(_, claim)| claim.location).collect();
        roots.sort_unstable();
        roots.dedup();
        roots.sort_by_key(|at| root_order(&agent.locations[*at], *at));
        Some(List { agent, rules, skills, roots })
    }

    pub(super) fn fit_catalog(&mut self, agent: &Agent) {
        let usual = agent.profile.catalog.as_ref().and_then(|rules| rules.budget);
        let Some(limit) = usual.map(|usual| agent.settings.budget.unwrap_or(usual)) else { return };
        let Some(list) = self.list(agent) else { return };
        let (rules, built_in) = (list.rules, list.unlisted_built_in());
        let sizes = list.skills.iter().map(|(index, claim)| {
            let (bare, is_bare) =
                (list.bare(claim), self.verdicts[*index].reason == Reason::NameOnly);
            let full = if is_bare { list.size(&bare) } else { list.size(&list.entry(claim)) };
            (*index, full, list.size(&bare))
        });
        let sizes: Vec<_> = sizes.collect();
        let wanted = built_in + sizes.iter().map(|(_, full, _)| full).sum::<usize>();
        let mut budget = Budget { wanted, limit, without_description: 0, left_out: 0 };

        let keeps_names = rules.overflow == Overflow::Descriptions;
        let names: usize =
            sizes.iter().map(|(_, _, bare)| if keeps_names { *bare } else { 0 }).sum();
        let mut room = Some(limit.saturating_sub(built_in + names));
        let mut room_for_names = (rules.names_budget + BETWEEN_NAMES.len())
            .checked_sub(rules.before_names.len())
            .filter(|_| rules.overflow == Overflow::Names);
        let (stops, mut fallen) = (rules.overflow == Overflow::Names, Vec::new());
        for (index, full, bare) in sizes {
            let left = room.and_then(|room| {
                room.checked_sub(if keeps_names { full.saturating_sub(bare) } else { full })
            });
            // Unless bare names have begun to follow, a shorter entry further down may still fit.
            room = if stops { left } else { left.or(room) };
            if left.is_some() {
                continue;
            }
            // A name among others has a comma and a space in place of a line break.
            room_for_names = room_for_names.and_then(|room| room.checked_sub(bare + 1));
            let (reason, count) = match keeps_names || room_for_names.is_some() {
                true => (Reason::LostDescription, &mut budget.without_description),
                false => (Reason::OverBudget, &mut budget.left_out),
            };
            fallen.push((index, reason));
            *count += 1;
        }
        fallen.into_iter().for_each(|(index, reason)| self.verdicts[index].reason = reason);
        self.budget = Some(budget);
    }
}

/// The assistant's own skills, where it unpacks them.
fn is_built_in(location: &Location) -> bool {
    location.scope == Scope::Plugin && location.plugin.is_none()
}

/// As Codex numbers its folders: a project's shared ones come last, outermost first.
fn root_order(location: &Location, position: usize) -> (u8, usize) {
    match location.scope {
        Scope::Project if location.path.ends_with(".agents/skills") => (3, usize::MAX - position),
        Scope::Project => (0, position),
        Scope::User => (1, position),
        _ => (2, position),
    }
}

impl List<'_> {
    /// What the assistant's own skills take, unless they are on the disk and so in the list.
    pub(crate) fn unlisted_built_in(&self) -> usize {
        let locations = &self.agent.locations;
        let are_listed = self.roots.iter().any(|at| is_built_in(&locations[*at]));
        if are_listed { 0 } else { self.rules.built_in }
    }

    /// What a line takes of the budget, with its line break.
    pub(crate) fn size(&self, line: &str) -> usize {
        match self.rules.bytes_per_token {
            Some(bytes) => (line.len() + 1).next_multiple_of(bytes.get()),
            None if self.rules.by_width && is_printable_ascii(line) => line.len() + 1,
            None if self.rules.by_width => {
                line.chars().map(|it| it.width().unwrap_or(0)).sum::<usize>() + 1
            }
            None if line.is_ascii() => line.len() + 1,
            None => line.encode_utf16().count() + 1,
        }
    }

    /// The whole list. Each skill stands as its `reason` says.
    pub(crate) fn text(&self, reason: impl Fn(SkillIndex) -> Reason) -> String {
        if self.skills.is_empty() {
            return String::new();
        }
        let (mut lines, mut names, mut left_out) = (vec![self.opening()], Vec::new(), 0_usize);
        for (index, claim) in &self.skills {
            match (reason(*index), self.rules.overflow) {
                (Reason::OverBudget, _) => left_out += 1,
                (Reason::LostDescription, Overflow::Names) => names.push(self.bare(claim)),
                (Reason::LostDescription | Reason::NameOnly, _) => lines.push(self.bare(claim)),
                _ => lines.push(self.entry(claim)),
            }
        }
        if !names.is_empty() {
            let rest =
                (left_out > 0).then(|| fill(&self.rules.after_names, |_| left_out.to_string()));
            let (before, names) = (&self.rules.before_names, names.join(BETWEEN_NAMES));
            lines.push(format!("{before}{names}{}", rest.unwrap_or_default()));
        }
        lines.push(self.rules.closing.clone());
        lines.retain(|line| !line.is_empty());
        lines.join("\n")
    }

    fn opening(&self) -> String {
        let root = |(number, at): (usize, &usize)| {
            format!("- `r{number}` = `{}`", self.agent.locations[*at].path.display())
        };
        fill(&self.rules.opening, |_| {
            Vec::from_iter(self.roots.iter().enumerate().map(root)).join("\n")
        })
    }

    pub(crate) fn entry(&self, claim: &Claim) -> String {
        self.filled(&self.rules.entry, claim)
    }

    /// The entry without its description.
    pub(crate) fn bare(&self, claim: &Claim) -> String {
        self.filled(&self.rules.bare, claim)
    }

    fn filled(&self, template: &str, claim: &Claim) -> String {
        let (profile, location) = (&self.agent.profile, &self.agent.locations[claim.location]);
        let (sighting, summary) = (&claim.sighting, &claim.sighting.file.summary);
        let relative = || sighting.folder.join(sighting.file.file_name());
        let value = |key: &str| match key {
            "name" => claim.name.clone(),
            "alias" => admit::header_name(profile, sighting)
                .filter(|alias| {
                    profile.names.identity == Identity::Folder && !claim.name.ends_with(alias)
                })
                .map_or_else(String::new, |alias| format!(" ({alias})")),
            "description" => self.prose(description(profile, claim)),
            "meant_description" => self.prose(summary.description.as_deref().unwrap_or_default()),
            "description_and_use" => self.prose(&match &summary.when_to_use {
                Some(when) => format!("{} - {when}", description(profile, claim).trim()),
                None => description(profile, claim).trim().to_owned(),
            }),
            "path" => location.path.join(relative()).display().to_string(),
            "short_path" => {
                let root = self.roots.iter().position(|at| *at == claim.location);
                format!("r{}/{}", root.unwrap_or(0), relative().display())
            }
            "scope" => scope_word(location.scope).to_owned(),
            _ => String::new(),
        };
        fill(template, |key| escape(value(key), self.rules.escape))
    }

    fn prose(&self, text: &str) -> String {
        let text = match self.rules.one_line {
            true if is_printable_ascii(text) => text.trim().to_owned(),
            true => Vec::from_iter(text.trim().split(char::is_control).filter(|it| !it.is_empty()))
                .join(" "),
            false => text.to_owned(),
        };
        let is_passed = |limit: &usize| text.len() > *limit && text.chars().count() > *limit;
        match self.rules.max_description.filter(is_passed) {
            Some(limit) => text.chars().take(limit.saturating_sub(1)).chain(['…']).collect(),
            None => text,
        }
    }
}

/// Puts a value in the place of each `{key}`. The values themselves are not searched for keys.
pub(crate) fn fill(template: &str, value: impl Fn(&str) -> String) -> String {
    const USUAL_VALUES: usize = 600;
    let mut parts = template.split('{');
    let mut text = String::with_capacity(template.len() + USUAL_VALUES);
    text += parts.next().unwrap_or_default();
    for part in parts {
        match part.split_once('}') {
            Some((key, rest)) => text.extend([&value(key), rest]),
            None => text.extend(["{", part]),
        }
    }
    text
}

fn description<'c>(profile: &Profile, claim: &'c Claim) -> &'c str {
    let (reading, summary) = (&profile.reading, &claim.sighting.file.summary);
    let ignored = [
        admit::unread_header(profile, &claim.sighting),
        summary.defects.first_among(reading.ignores_description),
    ];
    let opening = summary.opening.as_deref().unwrap_or_default();
    match (summary.parsed_description().filter(|_| ignored == [None, None]), reading.stand_in) {
        (Some(description), _) => {
            let padded = summary.padded_description.as_deref();
            padded.filter(|padded| padded.trim() == description).unwrap_or(description)
        }
        (None, StandIn::FirstLine) => {
            opening.lines().next().unwrap_or_default().trim_start_matches(['#', ' '])
        }
        (None, StandIn::Opening) => opening,
        (None, StandIn::Nothing) => "",
    }
}

fn scope_word(scope: Scope) -> &'static str {
    match scope {
        Scope::Project => "project",
        Scope::User => "user",
        Scope::Plugin => "plugin",
        Scope::Custom | Scope::Admin => "custom",
    }
}

/// Without an early exit, so that it is checked many bytes at a time.
fn has_byte(text: &str, is_wanted: impl Fn(u8) -> bool) -> bool {
    text.bytes().fold(false, |found, byte| found | is_wanted(byte))
}

fn is_printable_ascii(text: &str) -> bool {
    !has_byte(text, |byte| !matches!(byte, b' '..=b'~'))
}

pub(crate) fn escape(text: String, escape: Escape) -> String {
    let angles = |text: &str| text.replace('<', "&lt;").replace('>', "&gt;");
    match escape {
        Escape::None => text,
        _ if !has_byte(&text, |byte| matches!(byte, b'<' | b'>' | b'&' | b'"' | b'\'')) => text,
        Escape::Angles => angles(&text),
        Escape::Xml => {
            angles(&text.replace('&', "&amp;")).replace('"', "&quot;").replace('\'', "&apos;")
        }
    }
}
