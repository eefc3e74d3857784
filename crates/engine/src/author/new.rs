//! A new skill, put where every assistant finds it.

use super::edit::Saving;
use super::writing::{Answers, Writing, check_description, checked_name};
use crate::disk::Disk;
use crate::engine::{Engine, Proposal, Work};
use crate::error::{Error, Result};
use crate::manage;
use crate::skill::{self, FILE_NAME};

impl Engine {
    /// `name` may be any title. With no `description`, the skill is for when it is asked for by name.
    /// With no `agents`, it is for those that are installed.
    pub fn plan_new(
        &self,
        name: &str,
        description: Option<&str>,
        instructions: Option<&str>,
        project: Option<String>,
        agents: &[String],
    ) -> Result<Proposal> {
        let mut work = self.work(self.project(project)?.as_deref())?;
        work.named = agents.to_vec();
        let (title, name) = (name.trim(), checked_name(name)?);
        if description.is_none() || instructions.is_none() {
            work.note(msg!("new-starter"));
        }
        let or_say =
            |text: Option<&str>, starter| text.map_or_else(|| self.say(&starter), Into::into);
        let description = or_say(description, msg!("new-starter-description", name = &name));
        check_description(&description)?;
        let body = or_say(instructions, msg!("new-starter-instructions", title = title));
        let writing =
            Writing { text: String::new(), answers: Some(Answers { name, description, body }) };
        Ok(create(work, &writing.to_text()?)?.proposal)
    }
}

/// In the project, if the work is in one.
pub(super) fn create(mut work: Work, text: &str) -> Result<Saving> {
    let name = checked_name(&skill::read(text.as_bytes()).name.unwrap_or_default())?;
    let before = work.before.clone();
    let top = before.start().unwrap_or(&work.engine.machine.home);
    let folder = top.join(".agents/skills").join(&name);
    let is_here = |skill: &&crate::inventory::Skill| {
        let in_project = skill.scope == crate::view::Scope::Project;
        !skill.is_read_only() && in_project == before.project.is_some()
    };
    let mut namesakes = before.inventory.skills.iter().filter(|skill| skill.name() == name);
    if work.draft.exists(&folder) || namesakes.clone().any(|skill| is_here(&skill)) {
        return Err(Error::refused(msg!("new-name-taken", name = name)));
    }
    if namesakes.next().is_some() {
        work.warn(msg!("name-used-elsewhere", name = &name));
    }

    let file = folder.join(FILE_NAME);
    work.draft.write(&file, skill::with_field(text.as_bytes(), "name", &name)?)?;
    let file = work.draft.eventual_path(&file);
    work.vouch(&file);
    let (id, agents) = (file.to_string_lossy().into_owned(), work.named.clone());
    manage::make_available(&mut work, std::slice::from_ref(&id), &agents)?;
    Ok(Saving { id, proposal: work.propose(msg!("new-title", name = name))? })
}
