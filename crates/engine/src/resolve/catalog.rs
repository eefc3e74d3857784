//! The list of skills that an assistant's model gets, and what falls off it when it is full.

use super::{Claim, Reason, Resolution, admit};
use crate::agent::profile::{Catalog, Escape, Identity, Overflow, Sort, StandIn};
use crate::agent::{Agent, Profile};
use crate::inventory::SkillIndex;
use crate::view::{Scope, Status};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Budget {
    /// The characters that every entry in full would take.
    pub wanted: usize,
    pub limit: usize,
    pub without_description: usize,
    pub left_out: usize,
}

impl Resolution {
    /// The skills that compete for a place in the catalog, in the order that the model sees them.
    pub(crate) fn listed(&self, agent: &Agent, catalog: &Catalog) -> Vec<(SkillIndex, &Claim)> {
        let competes =
            |reason: Reason| matches!(reason.status(), Status::Offered | Status::OverBudget);
        let is_drawn =
            |index, reason| matches!(reason, Reason::RandomAgainst(rival) if index < rival);
        let verdicts = self.verdicts.iter().enumerate();
        let verdicts = verdicts.filter(|(index, verdict)| {
            competes(verdict.reason) || is_drawn(*index, verdict.reason)
        });
        let mut listed: Vec<_> = verdicts
            .filter_map(|(index, verdict)| Some((index, verdict.claim.as_ref()?)))
            .collect();
        listed.sort_by_cached_key(|(_, claim)| {
            let scope = agent.locations[claim.location].scope;
            let name = match catalog.sort {
                Sort::Found => String::new(),
                Sort::Name => claim.name.clone(),
                Sort::NameIgnoringCase => claim.name.to_lowercase(),
            };
            (catalog.scopes.iter().position(|listed| *listed == scope), name, claim.rank)
        });
        listed
    }

    pub(super) fn fit_catalog(&mut self, agent: &Agent) {
        let Some(catalog) = &agent.profile.catalog else { return };
        let Some(limit) = catalog.budget.map(|usual| agent.settings.budget.unwrap_or(usual)) else {
            return;
        };
        let size = |template: &str, claim| {
            let text = entry(agent, catalog, template, claim);
            match catalog.bytes_per_token {
                Some(bytes) => (text.len() + 1).next_multiple_of(bytes.get()),
                None => text.encode_utf16().count() + 1,
            }
        };
        let sizes: Vec<_> = (self.listed(agent, catalog).into_iter())
            .map(|(index, claim)| {
                let bare = size(&catalog.bare, claim);
                let is_bare = self.verdicts[index].reason == Reason::NameOnly;
                (index, if is_bare { bare } else { size(&catalog.entry, claim) }, bare)
            })
            .collect();
        let wanted = catalog.built_in + sizes.iter().map(|(_, full, _)| full).sum::<usize>();
        let mut budget = Budget { wanted, limit, without_description: 0, left_out: 0 };

        let keeps_names = catalog.overflow == Overflow::Descriptions;
        let names: usize =
            sizes.iter().map(|(_, _, bare)| if keeps_names { *bare } else { 0 }).sum();
        let mut room = Some(limit.saturating_sub(catalog.built_in + names));
        let mut room_for_names = Some(catalog.names_budget);
        for (index, full, bare) in sizes {
            let left = room.and_then(|room| {
                room.checked_sub(if keeps_names { full.saturating_sub(bare) } else { full })
            });
            // Unless bare names have begun to follow, a shorter entry further down may still fit.
            room = if catalog.overflow == Overflow::Names { left } else { left.or(room) };
            if left.is_some() {
                continue;
            }
            room_for_names = room_for_names.and_then(|room| room.checked_sub(bare));
            let (reason, count) = match keeps_names || room_for_names.is_some() {
                true => (Reason::LostDescription, &mut budget.without_description),
                false => (Reason::OverBudget, &mut budget.left_out),
            };
            self.verdicts[index].reason = reason;
            *count += 1;
        }
        self.budget = Some(budget);
    }
}

/// Fills in one of the catalog's templates.
pub(crate) fn entry(agent: &Agent, catalog: &Catalog, template: &str, claim: &Claim) -> String {
    let (profile, location) = (&agent.profile, &agent.locations[claim.location]);
    let (sighting, summary) = (&claim.sighting, &claim.sighting.file.summary);
    let relative = || sighting.folder.join(sighting.file.file_name());
    let prose = |text: &str| {
        let text = match catalog.one_line {
            true => text.split_whitespace().collect::<Vec<_>>().join(" "),
            false => text.to_owned(),
        };
        match catalog
            .max_description
            .filter(|limit| text.len() > *limit && text.chars().count() > *limit)
        {
            Some(limit) => text.chars().take(limit.saturating_sub(1)).chain(['…']).collect(),
            None => text,
        }
    };
    let mut parts = template.split('{');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (key, rest) = part.split_once('}').unwrap_or(("", part));
        let value = match key {
            "name" => claim.name.clone(),
            "alias" => admit::header_name(profile, sighting)
                .filter(|alias| {
                    profile.names.identity == Identity::Folder && !claim.name.ends_with(alias)
                })
                .map_or_else(String::new, |alias| format!(" ({alias})")),
            "description" => prose(description(profile, claim)),
            "meant_description" => prose(summary.description.as_deref().unwrap_or_default()),
            "when_to_use" => summary
                .when_to_use
                .as_ref()
                .map_or_else(String::new, |when| format!(" - {}", prose(when))),
            "path" => location.path.join(relative()).display().to_string(),
            "short_path" => format!("r0/{}", relative().display()),
            "scope" => scope_word(location.scope).to_owned(),
            _ => String::new(),
        };
        text += &escape(value, catalog.escape);
        text += rest;
    }
    text
}

fn description<'c>(profile: &Profile, claim: &'c Claim) -> &'c str {
    let (reading, summary) = (&profile.reading, &claim.sighting.file.summary);
    let ignored = [reading.ignores_header, reading.ignores_description]
        .map(|ignored| summary.defects.first_among(ignored));
    let opening = summary.opening.as_deref().unwrap_or_default();
    match (summary.parsed_description().filter(|_| ignored == [None, None]), reading.stand_in) {
        (Some(description), _) => description,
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

pub(crate) fn escape(text: String, escape: Escape) -> String {
    let angles = |text: &str| text.replace('<', "&lt;").replace('>', "&gt;");
    match escape {
        _ if !text.contains(['<', '>', '&', '"', '\'']) => text,
        Escape::None => text,
        Escape::Angles => angles(&text),
        Escape::Xml => {
            angles(&text.replace('&', "&amp;")).replace('"', "&quot;").replace('\'', "&apos;")
        }
    }
}
