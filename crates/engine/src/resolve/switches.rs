//! Finds the switch that decides for a skill, without going through them all each time.

use std::collections::HashMap;

use crate::agent::{Aim, Position, Switch};
use crate::inventory::Sighting;

pub(crate) struct Switchboard<'s> {
    switches: &'s [Switch],
    last: HashMap<&'s Aim, usize>,
    patterns: Vec<(usize, &'s str)>,
}

impl<'s> Switchboard<'s> {
    pub(crate) fn new(switches: &'s [Switch]) -> Self {
        let numbered = || switches.iter().enumerate();
        let patterns = numbered().filter_map(|(index, switch)| match &switch.aim {
            Aim::Pattern(pattern) => Some((index, pattern.as_str())),
            _ => None,
        });
        let last = numbered().map(|(index, switch)| (&switch.aim, index)).collect();
        Self { switches, last, patterns: patterns.collect() }
    }

    /// `name` is what the assistant calls the skill.
    pub(crate) fn deciding(&self, name: &str, sighting: &Sighting) -> Option<&'s Switch> {
        if self.switches.is_empty() {
            return None;
        }
        let last = |aim: Aim| self.last.get(&aim).copied();
        let as_plugin =
            sighting.plugin.as_ref().and_then(|plugin| last(Aim::Plugin(plugin.to_string())));
        let aims = [
            Aim::Name(name.into()),
            Aim::NameInAnyCase(name.to_lowercase()),
            Aim::File(sighting.file.file.clone()),
        ];
        let patterns = self.patterns.iter().filter(|(_, pattern)| matches(pattern, name));
        let own = aims.into_iter().filter_map(last).chain(patterns.map(|(index, _)| *index)).max();
        let plugin_off = as_plugin.filter(|index| self.switches[*index].position == Position::Off);
        plugin_off.or(own).map(|index| &self.switches[index])
    }
}

fn matches(pattern: &str, name: &str) -> bool {
    let Some((first, rest)) = pattern.split_once('*') else { return pattern == name };
    let (middle, last) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inner = name.strip_prefix(first).and_then(|name| name.strip_suffix(last));
    inner
        .and_then(|inner| {
            middle.split('*').try_fold(inner, |left, part| Some(left.split_once(part)?.1))
        })
        .is_some()
}
