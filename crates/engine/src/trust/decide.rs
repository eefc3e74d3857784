//! The person's decision about a project, as a plan.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use ts_rs::TS;

use super::holds::{Manner, reconcile, release_all};
use super::item::{Item, SkillTrust};
use super::prompt::sees_any;
use super::records::{Decision, Grant, Record, Ruling, decided, holding, key_of};
use super::views::{Gap, Views};
use super::worktrees;
use crate::disk::{Disk, RealDisk, name_of};
use crate::engine::{Engine, PROJECTS, Proposal, Work};
use crate::error::{Error, ErrorKind, Result};
use crate::review::Concern;

/// What the person chose in the prompt. A skill that is in neither list stays as it is.
#[derive(Debug, Default, Deserialize, TS)]
pub(crate) struct TrustAnswer {
    pub allow: Vec<SeenSkill>,
    pub refuse: Vec<String>,
    /// Refuses every skill, and those that come later.
    pub block: bool,
    pub hold_changes: bool,
    pub set_aside: bool,
    /// A switch by name may turn off other skills of that name too.
    pub with_namesakes: bool,
    /// Grants the assistant's own, broader trust in the folder.
    pub folder_trust: bool,
}

/// The version of a skill that the person was shown.
#[derive(Debug, Deserialize, TS)]
pub(crate) struct SeenSkill {
    pub id: String,
    pub digest: String,
}

/// How the command line decides.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct TrustOptions {
    /// Names of skills or of their folders. With none, the whole project is meant.
    pub skills: Vec<String>,
    /// The ids of assistants that count as installed.
    pub agents: Vec<String>,
    /// Also sets the withheld files aside.
    pub set_aside: bool,
    /// A switch by name may turn off other skills of that name too.
    pub with_namesakes: bool,
    /// Grants the assistant's own, broader trust in the folder.
    pub folder_trust: bool,
    /// Whether new and changed skills are held. None leaves it as it is, which at first is yes.
    pub hold_changes: Option<bool>,
    /// Allows a skill even if its review has an alarm.
    pub accept_alarm: bool,
}

impl Engine {
    pub(super) fn plan_trust(&self, project: String, answer: TrustAnswer) -> Result<Proposal> {
        propose(self.work_for(Some(project), &[])?, &answer)
    }

    /// Allows the named skills, or all. In a first decision, that refuses the others.
    pub fn plan_allow(&self, project: String, options: &TrustOptions) -> Result<Proposal> {
        let mut work = self.work_for(Some(project), &options.agents)?;
        let before = work.before.clone();
        for judge in work.judges(&before).iter().filter(|_| !options.folder_trust) {
            if judge.agent.settings.distrusts_project && sees_any(&before, judge.agent) {
                work.note(msg!("trust-needs-folder-trust", assistant = judge.name()));
            }
        }
        let (trust, chosen) = (&before.trust, named(&work, &options.skills)?);
        let seen =
            |item: &&Item| SeenSkill { id: item.id.clone(), digest: trust.digest(&RealDisk, item) };
        let allow = chosen.iter().map(seen).collect();
        let newly = chosen.iter().filter(|item| item.state != SkillTrust::Allowed);
        let reviews: Vec<_> = newly.map(|item| self.reviewed_item(&RealDisk, item)).collect();
        let alarming = reviews.iter().filter(|it| it.review.level == Concern::Alarm);
        let alarming: Vec<_> = alarming.map(|it| it.name.clone()).collect();
        if !alarming.is_empty() && !options.accept_alarm {
            return Err(Error::refused(msg!("trust-alarm", names = alarming)));
        }
        let is_left = |item: &&Item| {
            let is_undecided = trust.decision.is_none() && item.is_pending();
            (is_undecided || item.state == SkillTrust::Refused && item.ruling.is_none())
                && chosen.iter().all(|it| it.id != item.id)
        };
        let refuse = trust.items.iter().filter(is_left).map(|item| item.id.clone()).collect();
        let answer = TrustAnswer { allow, refuse, ..answer_for(&work, options) };
        let mut proposal = propose(work, &answer)?;
        proposal.reviews = reviews;
        Ok(proposal)
    }

    /// Refuses the named skills, or blocks the whole project.
    pub fn plan_block(&self, project: String, options: &TrustOptions) -> Result<Proposal> {
        let work = self.work_for(Some(project), &options.agents)?;
        let refuse = named(&work, &options.skills)?.iter().map(|item| item.id.clone()).collect();
        let block = options.skills.is_empty();
        let answer = TrustAnswer { refuse, block, ..answer_for(&work, options) };
        propose(work, &answer)
    }

    /// Holds whatever is new or has changed, and puts back any entry that was removed.
    pub fn plan_enforce(&self, project: String, options: &TrustOptions) -> Result<Proposal> {
        let mut work = self.work_for(Some(project), &options.agents)?;
        let (before, start) = (work.before.clone(), start_of(&work));
        if options.set_aside {
            if let Some(decision) = before.trust.decision.clone() {
                Decision { set_aside: true, ..decision }.save(&mut work.draft, &key_of(&start))?;
            }
            for item in before.trust.withheld() {
                if let Some(ruling) = item.ruling.clone().filter(|ruling| ruling.refused) {
                    Ruling { set_aside: true, ..ruling }.save(&mut work.draft, &item.key)?;
                }
            }
        }
        if before.trust.decision.is_none() && before.trust.withheld().next().is_none() {
            work.note(msg!("trust-not-decided"));
        }
        reconcile_family(&mut work, &start, Manner::Restoring)?;
        let views = Views::planned(&work, &start);
        let gaps = views.gaps(&work.named);
        tell_of_gaps(&mut work, &views, &gaps);
        work.propose_as_drafted(msg!("trust-title-enforce", project = name_of(&start)))
    }

    /// Forgets what was decided about a project, and takes back all that was written for it.
    /// `project` is a real path, and need not be there any more.
    pub fn plan_withdraw(&self, project: String) -> Result<Proposal> {
        let start = PathBuf::from(&project);
        let is_there = decided(&self.records()).contains(&project) && RealDisk.exists(&start);
        let mut work = self.work(is_there.then_some(&*start))?;
        Decision::delete(&mut work.draft, &project)?;
        let rulings = Ruling::all(work.draft.records());
        for (id, _) in rulings.iter().filter(|(_, ruling)| ruling.project == project) {
            Ruling::delete(&mut work.draft, id)?;
        }
        revoke_folder_trust(&mut work, &project)?;
        match is_there {
            true => drop(reconcile_family(&mut work, &start, Manner::Automatic)?),
            false if RealDisk.exists(&start) => {}
            false => release_all(&mut work, &project)?,
        }
        if work.before.trust.withheld().next().is_some() {
            work.warn(msg!("trust-withdraw-releases"));
        }
        work.propose_as_drafted(msg!("trust-title-withdraw", project = name_of(&start)))
    }
}

fn start_of(work: &Work) -> PathBuf {
    work.before.start().map(Into::into).unwrap_or_default()
}

fn answer_for(work: &Work, options: &TrustOptions) -> TrustAnswer {
    let decision = work.before.trust.decision.as_ref();
    let has_grant = Grant::read(work.draft.records(), &key_of(&start_of(work))).is_some();
    TrustAnswer {
        hold_changes: options.hold_changes.unwrap_or(decision.is_none_or(|it| it.hold_changes)),
        set_aside: options.set_aside || decision.is_some_and(|it| it.set_aside),
        with_namesakes: options.with_namesakes,
        folder_trust: options.folder_trust || has_grant,
        ..TrustAnswer::default()
    }
}

/// With no names, all.
fn named<'w>(work: &'w Work, names: &[String]) -> Result<Vec<&'w Item>> {
    let items = &work.before.trust.items;
    let answers_to = |item: &Item, name: &String| {
        let has_folder = item.file().is_none_or(|file| file.form.has_folder());
        item.name == *name || item.id == *name || has_folder && name_of(item.folder()) == *name
    };
    if let Some(name) = names.iter().find(|name| !items.iter().any(|item| answers_to(item, name))) {
        return Err(Error::new(ErrorKind::NotFound, msg!("trust-no-such-skill", name = name)));
    }
    let is_meant = |item: &&Item| names.is_empty() || names.iter().any(|it| answers_to(item, it));
    Ok(items.iter().filter(is_meant).collect())
}

fn propose(mut work: Work, answer: &TrustAnswer) -> Result<Proposal> {
    let project = name_of(&start_of(&work));
    let (views, _) = decide(&mut work, answer)?;
    let gaps = views.gaps(&work.named);
    tell_of_gaps(&mut work, &views, &gaps);
    let (allowed, refused) = (answer.allow.len(), answer.refuse.len());
    work.propose_as_drafted(match (answer.block, allowed, refused) {
        (true, ..) => msg!("trust-title-block", project = project),
        (_, 0, 0) => msg!("trust-title-trust", project = project),
        (_, 0, _) => msg!("trust-title-refuse", project = project, count = refused),
        (_, _, 0) => msg!("trust-title-allow", project = project, count = allowed),
        _ => msg!("trust-title-some", project = project, count = allowed, of = allowed + refused),
    })
}

/// Drafts the answer. Returns the project as it would then stand, and where namesakes are in the way.
pub(super) fn decide(work: &mut Work, answer: &TrustAnswer) -> Result<(Views, BTreeSet<Gap>)> {
    let start = start_of(work);
    if work.engine.machine.home.starts_with(&start) {
        return Err(Error::refused(msg!("folder-holds-home", path = &start)));
    }
    let refused = record(work, &start, answer)?;
    folder_trust(work, &start, answer.folder_trust && !answer.block)?;
    let namesakes = reconcile_family(work, &start, Manner::Decided)?;
    // A skill that is allowed now may be the namesake of one that another project holds by name.
    if !answer.allow.is_empty() {
        let mut others = holding(work.draft.records());
        others.retain(|other| Path::new(other) != start && RealDisk.exists(other.as_ref()));
        for other in others {
            reconcile(work, other.as_ref(), Manner::Automatic)?;
        }
    }
    let views = Views::planned(work, &start);
    let gaps = views.gaps(&work.named);
    for Item { id, key, .. } in refused.iter().filter_map(|id| views.trust().item(id)) {
        let known_gaps = gaps.iter().filter(|gap| gap.1 == *id).map(|gap| gap.0.clone()).collect();
        let ruling = Ruling::read(work.draft.records(), key).unwrap_or_default();
        Ruling { known_gaps, ..ruling }.save(&mut work.draft, key)?;
    }
    Ok((views, namesakes))
}

/// Returns the ids of the skills that were refused.
fn record(work: &mut Work, start: &Path, answer: &TrustAnswer) -> Result<BTreeSet<String>> {
    let (before, project) = (work.before.clone(), key_of(start));
    let (trust, draft) = (&before.trust, &mut work.draft);
    let outdated = || Error::new(ErrorKind::Stale, msg!("trust-changed-meanwhile"));
    let mut refused: BTreeSet<_> = answer.refuse.iter().cloned().collect();
    if answer.block {
        refused = trust.items.iter().map(|item| item.id.clone()).collect();
        // A skill that is on another branch just now must not stay allowed.
        for (id, _) in Ruling::all(draft.records()).iter().filter(|(_, it)| it.project == project) {
            Ruling::delete(draft, id)?;
        }
    }
    for SeenSkill { id, digest } in answer.allow.iter().filter(|_| !answer.block) {
        let item = trust.item(id).filter(|it| trust.digest(&RealDisk, it) == *digest);
        Ruling::allowing(&project, digest.clone()).save(draft, &item.ok_or_else(outdated)?.key)?;
    }
    for id in &refused {
        let item = trust.item(id).ok_or_else(outdated)?;
        // Saying no to a change leaves the earlier version allowed.
        let approved =
            item.approved().filter(|_| item.state != SkillTrust::Allowed && !answer.block);
        let ruling = Ruling {
            project: project.clone(),
            approved: approved.map(Into::into),
            refused: true,
            set_aside: answer.set_aside,
            with_namesakes: answer.with_namesakes,
            known_gaps: BTreeSet::new(),
        };
        ruling.save(draft, &item.key)?;
    }
    let allowed: BTreeSet<_> = answer.allow.iter().map(|seen| &seen.id).collect();
    let is_open = |item: &Item| {
        item.state == SkillTrust::New && !allowed.contains(&item.id) && !refused.contains(&item.id)
    };
    if trust.decision.is_some() || !trust.items.iter().any(is_open) {
        let stays_blocked =
            allowed.is_empty() && trust.decision.as_ref().is_some_and(|it| it.blocked);
        let blocked = answer.block || stays_blocked && !refused.is_empty();
        let (hold_changes, set_aside) = (answer.hold_changes, answer.set_aside);
        Decision { blocked, hold_changes, set_aside }.save(draft, &project)?;
    }
    // Only a project that is on the list is watched.
    if draft.records().raw(PROJECTS, &project).is_none() {
        draft.record(PROJECTS, &project, Some(serde_json::json!({})))?;
    }
    Ok(refused)
}

fn folder_trust(work: &mut Work, start: &Path, is_wanted: bool) -> Result<()> {
    let (before, project) = (work.before.clone(), key_of(start));
    if !is_wanted {
        return revoke_folder_trust(work, &project);
    }
    for judge in work.judges(&before).iter().filter(|it| it.agent.settings.distrusts_project) {
        if let Some((file, edit)) = judge.agent.folder_trust_edit(start, true)
            && let Some(reversal) = work.draft.setting(&file, edit)?
        {
            Grant { file, reversal }.save(&mut work.draft, &project)?;
        }
    }
    Ok(())
}

fn revoke_folder_trust(work: &mut Work, project: &str) -> Result<()> {
    if let Some(Grant { file, reversal }) = Grant::read(work.draft.records(), project) {
        work.draft.take_back(&file, &reversal)?;
    }
    Grant::delete(&mut work.draft, project)
}

/// The project and its worktrees. Returns where namesakes are in the way in the project itself.
fn reconcile_family(work: &mut Work, start: &Path, manner: Manner) -> Result<BTreeSet<Gap>> {
    let held = reconcile(work, start, manner)?;
    for twin in worktrees::twins(start) {
        reconcile(work, &twin, manner)?;
    }
    Ok(held.namesakes)
}

fn tell_of_gaps(work: &mut Work, views: &Views, gaps: &BTreeSet<Gap>) {
    if !gaps.is_empty() {
        work.note(views.gaps_in_words(gaps));
    }
}
