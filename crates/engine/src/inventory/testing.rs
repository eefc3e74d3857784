//! A scratch computer to take snapshots of, for the tests of finding and judging skills.

use std::ops::Deref;
use std::path::PathBuf;

use serde_json::Value;

use super::{NoticeKind, Scanner, Skill, SkillIndex};
use crate::disk::{Disk, RealDisk};
use crate::resolve::Reason;
use crate::snapshot::Snapshot;
use crate::store::Records;
use crate::testing::Scratch;

pub(crate) struct Computer {
    scratch: Scratch,
    variables: Vec<(&'static str, String)>,
    pub records: Records,
}

/// A snapshot whose skills go by their folder, or their file, relative to the scratch root.
pub(crate) struct Seen {
    pub snapshot: Snapshot,
    root: PathBuf,
}

impl Deref for Computer {
    type Target = Scratch;

    fn deref(&self) -> &Scratch {
        &self.scratch
    }
}

impl Computer {
    /// With a valid skill in each of these folders.
    pub(crate) fn with(folders: &[&str]) -> Self {
        let scratch = Scratch::new();
        for folder in folders {
            scratch.skill(folder, "Helps");
        }
        Self { scratch, variables: Vec::new(), records: Records::default() }
    }

    pub(crate) fn set(&mut self, variable: &'static str, value: impl Into<String>) {
        self.variables.push((variable, value.into()));
    }

    /// An absolute path, as settings and variables hold it.
    pub(crate) fn text(&self, relative: &str) -> String {
        self.path(relative).display().to_string()
    }

    pub(crate) fn json(&self, file: &str, value: Value) {
        self.write(file, value.to_string());
    }

    pub(crate) fn header(&self, folder: &str, lines: &str) {
        self.write(&format!("{folder}/SKILL.md"), format!("---\n{lines}\n---\nDo it.\n"));
    }

    pub(crate) fn look(&self) -> Seen {
        self.look_through(&RealDisk, &Scanner::default(), None)
    }

    pub(crate) fn look_in(&self, start: &str) -> Seen {
        self.look_through(&RealDisk, &Scanner::default(), Some(start))
    }

    pub(crate) fn look_through(
        &self,
        disk: &dyn Disk,
        scanner: &Scanner,
        start: Option<&str>,
    ) -> Seen {
        let variables: Vec<_> =
            self.variables.iter().map(|(name, value)| (*name, value.as_str())).collect();
        let (machine, start) =
            (self.machine_with(&variables), start.map(|start| self.folder(start)));
        let snapshot = Snapshot::take(disk, &machine, &self.records, scanner, start.as_deref());
        Seen { snapshot, root: self.root.clone() }
    }
}

impl Seen {
    #[track_caller]
    pub(crate) fn index(&self, skill: &str) -> SkillIndex {
        let (path, inventory) = (self.root.join(skill), &self.snapshot.inventory);
        let found = inventory.find(path.join("SKILL.md")).or(inventory.find(path));
        found.unwrap_or_else(|| panic!("{skill} is not among {:#?}", self.all()))
    }

    #[track_caller]
    pub(crate) fn skill(&self, skill: &str) -> &Skill {
        &self.snapshot.inventory.skills[self.index(skill)]
    }

    #[track_caller]
    pub(crate) fn reason(&self, agent: &str, skill: &str) -> Reason {
        self.snapshot.judge(agent).unwrap().reason(self.index(skill))
    }

    /// What the assistant calls the skill.
    #[track_caller]
    pub(crate) fn name(&self, agent: &str, skill: &str) -> &str {
        let verdicts = &self.snapshot.judge(agent).unwrap().resolution.verdicts;
        &verdicts[self.index(skill)].claim.as_ref().unwrap().name
    }

    pub(crate) fn all(&self) -> Vec<String> {
        self.matching(|_| true)
    }

    pub(crate) fn offered(&self, agent: &str) -> Vec<String> {
        let judge = self.snapshot.judge(agent).unwrap();
        self.matching(|index| judge.reason(index).status() == crate::view::Status::Offered)
    }

    pub(crate) fn notices(&self) -> Vec<(String, NoticeKind)> {
        let notices = self.snapshot.inventory.notices().into_iter();
        notices.map(|notice| (self.relative(&notice.path), notice.kind)).collect()
    }

    fn matching(&self, wanted: impl Fn(SkillIndex) -> bool) -> Vec<String> {
        let skills =
            self.snapshot.inventory.skills.iter().enumerate().filter(|(index, _)| wanted(*index));
        let mut found: Vec<_> =
            skills.map(|(_, skill)| self.relative(&skill.file().file)).collect();
        found.sort();
        found
    }

    fn relative(&self, path: &std::path::Path) -> String {
        let path = path.strip_prefix(&self.root).unwrap().to_string_lossy().replace('\\', "/");
        path.trim_end_matches("/SKILL.md").to_owned()
    }
}
