//! The `standard` profile's skills, for one client. It reads files and runs nothing.

use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use super::files::{self, Resource};
use crate::agent::STANDARD;
use crate::agent::profile::Escape;
use crate::catalog::activation::{activate, folder_of};
use crate::disk::{Content, RealDisk};
use crate::engine::Opened;
use crate::error::{Error, ErrorKind, Result};
use crate::resolve::catalog::escape;
use crate::resolve::{Claim, Reason};
use crate::snapshot::{Judge, Snapshot};
use crate::view::{Scope, Status};
use crate::{Engine, locked};

/// A tool's description is in every conversation, so the list in it stops here.
const MAX_DISCLOSED: usize = 100_000;

/// One connection's view of the skills.
#[doc(hidden)]
pub struct Offering {
    engine: Arc<Engine>,
    project: Option<PathBuf>,
    hasher: RandomState,
    /// A digest of what was last sent under each name.
    sent: Mutex<HashMap<String, u64>>,
}

/// All that a client is told without asking for a skill.
#[doc(hidden)]
#[derive(Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Menu {
    /// The names that the model may pick.
    pub names: Vec<String>,
    /// Their list, after a word on how to use it.
    pub disclosure: String,
    /// The name and description of each skill that a person may call.
    pub prompts: Vec<(String, String)>,
    /// Some skill's files may be read.
    pub has_files: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Caller {
    Model,
    Person,
}

impl Offering {
    pub fn new(engine: Arc<Engine>, project: Option<String>) -> Result<Self> {
        let project = engine.project(project)?;
        Ok(Self { engine, project, hasher: RandomState::new(), sent: Mutex::default() })
    }

    /// Follows the disk without guarding projects, since a client's server must change nothing.
    pub fn watch(&self, on_change: impl Fn() + Send + Sync + 'static) {
        self.engine.follow(&[], move |_| on_change());
    }

    pub fn menu(&self) -> Result<Menu> {
        let snapshot = self.engine.snapshot(self.project.as_deref());
        let judge = snapshot.judge(STANDARD)?;
        let Some(mut list) = judge.resolution.list(judge.agent) else { return Ok(Menu::default()) };
        let names: Vec<_> = list.skills.iter().map(|(_, claim)| claim.name.clone()).collect();
        let mut taken = 0;
        let fit = list.skills.iter().take_while(|(_, claim)| {
            taken += list.entry(claim).len();
            taken <= MAX_DISCLOSED
        });
        let fit = fit.count().max(1);
        list.skills.truncate(fit);
        let mut disclosure = list.text(|skill| judge.reason(skill));
        if names.len() > fit {
            let more = names.len() - fit;
            disclosure += &format!("\nThere are {more} more. Find them with search_skills.");
        }
        let prompt = |claim: &Claim| {
            (
                claim.name.clone(),
                claim.sighting.file.summary.description.clone().unwrap_or_default(),
            )
        };
        let mut prompts: Vec<_> = open_to(judge, Caller::Person).map(prompt).collect();
        prompts.sort();
        let sent = locked(&self.sent);
        let has_files =
            !names.is_empty() || prompts.iter().any(|(name, _)| sent.contains_key(name));
        Ok(Menu { names, disclosure, prompts, has_files })
    }

    /// Every skill that the model may pick, however many.
    pub fn list(&self) -> Result<String> {
        let snapshot = self.engine.snapshot(self.project.as_deref());
        let judge = snapshot.judge(STANDARD)?;
        let list = judge.resolution.list(judge.agent).filter(|list| !list.skills.is_empty());
        let text = list.map(|list| list.text(|skill| judge.reason(skill)));
        Ok(text.unwrap_or_else(|| "There are no skills.".into()))
    }

    /// Without `force`, instructions that this client has already are not sent again.
    pub fn activate(&self, name: &str, force: bool) -> Result<String> {
        let text = self.instructions(name, Caller::Model)?;
        if self.note_sent(name, &text) || force {
            return Ok(text);
        }
        // One connection often serves many conversations, and the server cannot tell them apart.
        Ok("This skill was already sent and has not changed. If its instructions are not in this \
            conversation, call activate_skill again with \"force\": true."
            .into())
    }

    /// For a person who calls the skill by name.
    pub fn prompt(&self, name: &str) -> Result<String> {
        let text = self.instructions(name, Caller::Person)?;
        self.note_sent(name, &text);
        Ok(text)
    }

    /// `offset` counts the bytes of text that were read before.
    pub fn read(&self, name: &str, path: &str, offset: usize) -> Result<Resource> {
        let was_sent = locked(&self.sent).contains_key(name);
        let caller = if was_sent { Caller::Person } else { Caller::Model };
        self.with_skill(name, caller, |judge, claim| {
            let reached = folder_of(judge.agent, claim);
            files::read(&self.open(judge, claim), &reached, path, offset)
        })
    }

    pub fn search(&self, query: &str, limit: usize) -> Result<String> {
        let snapshot = self.engine.snapshot(self.project.as_deref());
        let judge = snapshot.judge(STANDARD)?;
        let is_offered = |skill| is_open_to(judge.reason(skill), Caller::Model);
        let found = self.engine.search_among(&snapshot, query, &is_offered, limit, None)?;
        let xml = |text: String| escape(text, Escape::Xml);
        let hits = found.skills.into_iter().filter_map(|hit| {
            let name = xml(judge.resolution.verdicts[hit.skill].claim.as_ref()?.name.clone());
            let passage = xml(hit.passage.into_iter().map(|piece| piece.text).collect());
            let passage = hit.file.map(|file| {
                format!("  <match file=\"{}\">{}</match>\n", xml(file), passage.trim())
            });
            Some(format!(
                "<skill>\n  <name>{name}</name>\n  <description>{}</description>\n{}</skill>",
                xml(hit.description.unwrap_or_default()),
                passage.unwrap_or_default()
            ))
        });
        let hits: Vec<_> = hits.collect();
        let summary = match (found.total, found.partial) {
            (0, _) => "No skill matches. Try other words, or list_skills.".to_owned(),
            (total, false) => format!("The best {} of {total} matches:", hits.len()),
            (_, true) => "No skill has all of these words. These have some, best first:".into(),
        };
        Ok([vec![summary], hits].concat().join("\n"))
    }

    fn instructions(&self, name: &str, caller: Caller) -> Result<String> {
        self.with_skill(name, caller, |judge, claim| {
            let opened = self.open(judge, claim);
            let rules =
                judge.agent.profile.activation.as_ref().filter(|_| !opened.bytes.is_empty());
            Ok(activate(rules.ok_or_else(|| not_offered(name))?, judge.agent, claim, &opened).text)
        })
    }

    /// Without the files of any skill inside it that this client may not have.
    fn open<'c>(&self, judge: Judge, claim: &'c Claim) -> Opened<'c> {
        let (mut opened, sent) = (Opened::of(&RealDisk, &claim.sighting.file), locked(&self.sent));
        let withheld = judge.resolution.verdicts.iter().filter_map(|verdict| {
            let other = verdict.claim.as_ref()?;
            let is_withheld = match verdict.reason.status() {
                Status::Off | Status::Untrusted => true,
                Status::Manual => !sent.contains_key(&other.name),
                _ => false,
            };
            let folder = other.sighting.file.folder();
            (is_withheld && !claim.sighting.file.folder().starts_with(folder)).then_some(folder)
        });
        let withheld: HashSet<_> = withheld.collect();
        opened.bundle.files.retain(|file| match &file.content {
            Content::Readable(real) => !real.ancestors().any(|folder| withheld.contains(folder)),
            _ => false,
        });
        opened
    }

    /// Goes by the disk as it is now, whatever the watcher has noticed so far.
    fn with_skill<T>(
        &self,
        name: &str,
        caller: Caller,
        read: impl FnOnce(Judge, &Claim) -> Result<T>,
    ) -> Result<T> {
        let now = || self.engine.snapshot_now(self.project.as_deref());
        let snapshot = now()?;
        let (judge, claim) = find(&snapshot, name, caller)?;
        let answer = read(judge, claim)?;
        // What was read has to be what is trusted, even if it changed just after the first look.
        if judge.agent.locations[claim.location].scope == Scope::Project
            && find(&now()?, name, caller)?.1.sighting.file.file != claim.sighting.file.file
        {
            return Err(not_offered(name));
        }
        Ok(answer)
    }

    /// Whether it is new to this client.
    fn note_sent(&self, name: &str, text: &str) -> bool {
        let digest = self.hasher.hash_one(text);
        locked(&self.sent).insert(name.into(), digest) != Some(digest)
    }
}

fn is_open_to(reason: Reason, caller: Caller) -> bool {
    match reason.status() {
        Status::Offered => true,
        Status::Manual => caller == Caller::Person,
        _ => false,
    }
}

fn open_to(judge: Judge<'_>, caller: Caller) -> impl Iterator<Item = &Claim> {
    (judge.resolution.verdicts.iter())
        .filter(move |verdict| is_open_to(verdict.reason, caller))
        .filter_map(|verdict| verdict.claim.as_ref())
}

fn find<'s>(snapshot: &'s Snapshot, name: &str, caller: Caller) -> Result<(Judge<'s>, &'s Claim)> {
    let judge = snapshot.judge(STANDARD)?;
    let found = open_to(judge, caller).find(|claim| claim.name == name);
    Ok((judge, found.ok_or_else(|| not_offered(name))?))
}

/// The same whether the skill is withheld or not there, so that asking reveals nothing.
fn not_offered(name: &str) -> Error {
    Error::new(ErrorKind::NotFound, msg!("mcp-not-offered", name = name))
}
