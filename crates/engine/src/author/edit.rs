//! The editor: opening a skill, trying what is typed, and saving it.

use serde::Serialize;
use ts_rs::TS;

use super::bytes_of;
use super::unsaved::Unsaved;
use super::writing::{Answers, Writing, check_description, checked_name};
use crate::change::Draft;
use crate::difference::{Piece, merge};
use crate::disk::RealDisk;
use crate::engine::{Engine, Opened, Proposal, Work};
use crate::error::{Error, Result};
use crate::inventory::SkillFile;
use crate::manage;
use crate::skill::{self, Defect, FILE_NAME};
use crate::tokens::Tokens;
use crate::view::Problem;

commands! { "write":
    fn editable(id: Option<String>, project: Option<String>) -> Editable;
    fn keep_unsaved(id: Option<String>, unsaved: Option<Unsaved>) -> ();
    fn try_writing(id: Option<String>, writing: Writing) -> Trial;
    fn plan_save(id: Option<String>, unsaved: Unsaved) -> Saving;
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct Editable {
    /// None for a new skill, and for one that is no longer there.
    pub saved: Option<Writing>,
    /// What the list calls it.
    pub name: Option<String>,
    pub unsaved: Option<Unsaved>,
}

/// What the skill would be if it were saved now.
#[derive(Debug, Serialize, TS)]
pub(crate) struct Trial {
    /// The file as a whole, and its answers if it can be edited that way.
    pub result: Writing,
    /// Sanitised.
    pub html: String,
    pub tokens: Tokens,
    pub problems: Vec<Problem>,
    pub name_problem: Option<String>,
    pub description_problem: Option<String>,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct Saving {
    pub proposal: Proposal,
    /// The skill's id afterwards.
    pub id: String,
}

impl Engine {
    fn editable(&self, id: Option<String>, project: Option<String>) -> Result<Editable> {
        let unsaved = self.unsaved(id.as_deref());
        let (snapshot, index) = match id.map(|id| self.locate(&id, project)) {
            Some(Ok(found)) => found,
            Some(Err(error)) if unsaved.is_none() => return Err(error),
            _ => return Ok(Editable { saved: None, name: None, unsaved }),
        };
        let skill = &snapshot.inventory.skills[index];
        manage::refuse_read_only(skill)?;
        let text = skill::text_of(&editable_bytes(skill.file())?);
        Ok(Editable { saved: Some(Writing::of(text)), name: Some(skill.name()), unsaved })
    }

    fn try_writing(&self, id: Option<String>, writing: Writing) -> Result<Trial> {
        let text = writing.to_text()?;
        let saved = id.and_then(|id| self.file(&id).ok());
        let name = skill::read(text.as_bytes()).name;
        // A draft that is never applied shows the new text among the skill's other files.
        let nowhere = || self.machine.data_folder().join("unsaved/new").join(FILE_NAME);
        let entry = saved.as_ref().map_or_else(nowhere, |file| file.entry.clone());
        let mut draft = Draft::new(Default::default());
        draft.write(&entry, &text)?;
        let file = SkillFile::at(&draft, &entry);
        let opened = Opened::of(&draft, &file);

        let [name_problem, description_problem] =
            objections(&writing, saved.is_none()).map(|it| it.map(|it| self.say(&it.message)));
        let renames = saved.as_ref().is_none_or(|saved| saved.summary.name != name);
        let mut unsaid = Vec::from_iter(renames.then_some(Defect::NameDiffersFromFolder));
        // What is said beside an answer is not said again.
        if name_problem.is_some() {
            unsaid.extend([Defect::NoHeader, Defect::NoName]);
        }
        if description_problem.is_some() {
            use Defect::{DescriptionTooLong, EmptyDescription, NoDescription};
            unsaid.extend([NoDescription, EmptyDescription, DescriptionTooLong]);
        }
        let mut problems = self.problems(&opened, &[]);
        problems.retain(|problem| unsaid.iter().all(|it| it.code() != problem.code));
        Ok(Trial {
            html: self.instructions(&opened),
            tokens: self.tokens(&opened),
            problems,
            name_problem,
            description_problem,
            result: Writing::of(text),
        })
    }

    /// With no `id`, or one whose skill is gone, it makes a new skill.
    fn plan_save(&self, id: Option<String>, unsaved: Unsaved) -> Result<Saving> {
        let Unsaved { base, writing, project } = unsaved;
        let mut work = self.work(self.project(project)?.as_deref())?;
        let before = work.before.clone();
        let index = id.and_then(|id| before.inventory.find(id));
        if let Some(objection) = objections(&writing, index.is_none()).into_iter().flatten().next()
        {
            return Err(objection);
        }
        let text = writing.to_text()?;
        let Some(skill) = index.map(|index| &before.inventory.skills[index]) else {
            return super::new::create(work, &text);
        };
        manage::refuse_read_only(skill)?;
        let id = save(&mut work, skill.file(), &base, text)?;
        Ok(Saving { id, proposal: work.propose(msg!("edit-title", name = skill.name()))? })
    }
}

/// A file in an older encoding becomes UTF-8, since what is typed may not fit in any other.
fn editable_bytes(file: &SkillFile) -> Result<Vec<u8>> {
    let bytes = bytes_of(&RealDisk, file)?;
    if skill::is_in_unknown_script(&bytes) {
        return Err(Error::refused(msg!("author-unknown-script")));
    }
    let is_old = file.defects().has(Defect::NotUtf8);
    Ok(if is_old { crate::text::decode(&bytes).0.into_owned().into() } else { bytes })
}

/// What is wrong with the name and with the description. What was wrong before stops no edit.
fn objections(writing: &Writing, is_new: bool) -> [Option<Error>; 2] {
    let old = Answers::of(&writing.text).unwrap_or_default();
    let new = writing.answers.as_ref().unwrap_or(&old);
    [
        checked_name(&new.name).err().filter(|_| is_new || new.name != old.name),
        check_description(&new.description)
            .err()
            .filter(|_| is_new || new.description != old.description),
    ]
}

/// Returns the skill's id afterwards.
fn save(work: &mut Work, file: &SkillFile, base: &str, mut text: String) -> Result<String> {
    work.draft.depend_on(&file.file)?;
    let bytes = editable_bytes(file)?;
    let on_disk = skill::text_of(&bytes);
    if on_disk != base && on_disk != text {
        let pieces = merge(base, &text, &on_disk);
        let clashes = pieces.iter().any(|piece| matches!(piece, Piece::Clash { .. }));
        work.warn(if clashes { msg!("edit-clashes") } else { msg!("edit-joined") });
        let mine = |piece| match piece {
            Piece::Settled(text) | Piece::Clash { mine: text, .. } => text,
        };
        text = pieces.into_iter().map(mine).collect();
    }
    if text == on_disk {
        return Ok(file.id());
    }
    let is_new = |name: &String| file.summary.name.as_ref().is_some_and(|old| old != name);
    let name = skill::read(text.as_bytes()).name.filter(is_new);
    let entry = match name.filter(|name| skill::is_valid_name(name)) {
        Some(name) => super::renamed(work, &file.id(), &name)?,
        None => file.entry.clone(),
    };
    work.draft.write(&entry, skill::with_text(&bytes, &text))?;
    work.vouch(&entry);
    Ok(SkillFile::at(&work.draft, &entry).id())
}
