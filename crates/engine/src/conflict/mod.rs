//! Skills that go by one name: finding them, showing them, and settling which one is used.

mod keep;
#[cfg(test)]
mod tests;
mod view;

pub(crate) use view::COMMANDS;
pub use view::{Conflict, ConflictCopy, Settlement, Usage};

use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::sync::Mutex;

use serde::{Deserialize, Serialize};

use crate::difference::fingerprint;
use crate::disk::Disk;
use crate::inventory::{SkillFile, SkillIndex};
use crate::locked;
use crate::resolve::Reason;
use crate::snapshot::{Judge, Snapshot};
use crate::store::Records;
use crate::view::Scope;

/// The kind of record for a conflict that was settled or left. Its key is the copies' ids.
const DECIDED: &str = "conflict";

#[derive(Serialize, Deserialize)]
struct Decision {
    /// None if it was left as it is.
    kept: Option<String>,
    versions: Vec<String>,
}

/// Copies that some assistant takes for the same skill.
pub(crate) struct Group {
    /// By scope, the person's own first.
    pub copies: Vec<SkillIndex>,
    /// A fingerprint of each.
    versions: Vec<String>,
    key: String,
    /// The person chose to leave it, and no copy has changed since.
    pub is_left: bool,
}

impl Group {
    pub(crate) fn is_identical(&self) -> bool {
        self.versions.iter().all(|version| *version == self.versions[0])
    }
}

/// Fingerprints by file, each with a hash of the stamps that it was made from.
#[derive(Default)]
pub(crate) struct Versions {
    hasher: RandomState,
    known: Mutex<HashMap<PathBuf, (u64, String)>>,
}

impl Versions {
    fn of(&self, disk: &dyn Disk, file: &SkillFile) -> String {
        let bundle = file.bundle(disk);
        let stamps: Option<Vec<_>> =
            bundle.files.iter().map(|file| Some((&file.name, file.stamp?))).collect();
        let Some(stamps) = stamps.map(|stamps| self.hasher.hash_one(stamps)) else {
            return fingerprint(&bundle);
        };
        if let Some((_, known)) =
            locked(&self.known).get(&file.file).filter(|known| known.0 == stamps)
        {
            return known.clone();
        }
        let version = fingerprint(&bundle);
        locked(&self.known).insert(file.file.clone(), (stamps, version.clone()));
        version
    }

    /// Every conflict in view, but for those that were settled and still are.
    pub(crate) fn groups(
        &self,
        disk: &dyn Disk,
        records: &Records,
        state: &Snapshot,
        judges: &[Judge],
    ) -> Vec<Group> {
        let skills = &state.inventory.skills;
        let groups = namesakes(state, judges).into_iter().filter_map(|mut copies| {
            copies.sort_by_cached_key(|copy| {
                (skills[*copy].scope != Scope::User, skills[*copy].scope, skills[*copy].id())
            });
            let versions: Vec<_> =
                copies.iter().map(|copy| self.of(disk, skills[*copy].file())).collect();
            let key = copies.iter().map(|copy| skills[*copy].id()).collect::<Vec<_>>().join("\n");
            let decision = records
                .get::<Decision>(DECIDED, &key)
                .filter(|decision| decision.versions == versions);
            let is_used =
                |copy: &SkillIndex| judges.iter().any(|judge| judge.reason(*copy).may_load());
            let holds = |kept: &String| {
                copies.iter().filter(|copy| is_used(copy)).all(|copy| skills[*copy].id() == *kept)
            };
            match decision {
                Some(Decision { kept: Some(kept), .. }) if holds(&kept) => None,
                decision => Some(Group {
                    copies,
                    versions,
                    key,
                    is_left: decision.is_some_and(|it| it.kept.is_none()),
                }),
            }
        });
        let mut groups: Vec<_> = groups.collect();
        groups.sort_by_cached_key(|group| skills[group.copies[0]].name().to_lowercase());
        groups
    }
}

/// Joins the skills that one assistant has under one name, and those that different assistants do.
fn namesakes(state: &Snapshot, judges: &[Judge]) -> Vec<Vec<SkillIndex>> {
    let mut leaders = Vec::from_iter(0..state.inventory.skills.len());
    fn leader(leaders: &[SkillIndex], mut skill: SkillIndex) -> SkillIndex {
        while leaders[skill] != skill {
            skill = leaders[skill];
        }
        skill
    }
    let mut joined = Vec::new();
    let mut join = |first: SkillIndex, other: SkillIndex| {
        if first != other {
            let (a, b) = (leader(&leaders, first), leader(&leaders, other));
            leaders[a.max(b)] = a.min(b);
            joined.extend([first, other]);
        }
    };
    let mut first_called = HashMap::new();
    for judge in judges {
        for clash in &judge.resolution.clashes {
            clash.iter().for_each(|other| join(clash[0], *other));
        }
        for (index, verdict) in judge.resolution.verdicts.iter().enumerate() {
            // Two assistants' plugins may share a name without being each other's business.
            let counts = verdict.reason.may_load() && !state.inventory.skills[index].is_read_only();
            if let Some(claim) = verdict.claim.as_ref().filter(|_| counts) {
                join(*first_called.entry(claim.name.as_str()).or_insert(index), index);
            }
        }
    }
    joined.sort_unstable();
    joined.dedup();
    let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
    joined
        .into_iter()
        .for_each(|skill| groups.entry(leader(&leaders, skill)).or_default().push(skill));
    groups.into_values().collect()
}

/// It has this copy, even if another hides it.
fn has(judge: &Judge, copy: SkillIndex) -> bool {
    judge.reason(copy).may_load() || matches!(judge.reason(copy), Reason::HiddenBy(_))
}
