//! Fix it: makes each repair that has one right answer, and says what is left.

use std::path::{Path, PathBuf};

use serde::Serialize;
use ts_rs::TS;

use super::bytes_of;
use crate::difference::{Comparison, compare_strictly};
use crate::disk::{Bundle, Disk, RealDisk, name_of};
use crate::engine::{Engine, Proposal, Work};
use crate::error::{Error, ErrorKind, Result};
use crate::inventory::{Form, Skill, SkillFile};
use crate::manage;
use crate::preview::missing_references;
use crate::resolve::Reason;
use crate::skill::{self, Defect, FILE_NAME, is_valid_name, name_from};

commands! { "fix":
    fn plan_fix(id: String, project: Option<String>, description: Option<String>) -> Repair;
    fn plan_fix_link(id: String, project: Option<String>) -> Proposal;
}

/// What fixing a skill would do. Nothing has happened yet.
#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Repair {
    pub proposal: Proposal,
    /// The problems that go away.
    pub fixed: Vec<String>,
    /// Those that a person must decide about.
    pub left: Vec<String>,
    /// Only a person can say when the skill is to be used.
    pub needs_description: bool,
    /// The lines that go, led by `-`, and those that come, led by `+`.
    #[ts(skip)]
    #[serde(skip)]
    pub lines: Vec<String>,
    /// The skill's id afterwards.
    pub(crate) id: String,
    pub(crate) path_before: String,
    pub(crate) path_after: String,
    pub(crate) comparison: Comparison,
}

impl Defect {
    /// Whether to offer "Fix it". The plan has the last word.
    pub(crate) fn has_repair(self) -> bool {
        use Defect::*;
        !matches!(
            self,
            Unreadable
                | TooLarge
                | HeaderTooLarge
                | BrokenHeader
                | MetadataNotMap
                | DescriptionTooLong
        )
    }
}

impl Reason {
    /// Whether "Fix it" is the next step for a skill that an assistant rejects or misreads.
    pub(crate) fn has_repair(self, file: &SkillFile) -> bool {
        match self {
            Self::Rejected(defect) | Self::Misread(defect) => defect.has_repair(),
            Self::NoFolderOfItsOwn => true,
            _ => file.defects().iter().any(Defect::has_repair),
        }
    }
}

impl Engine {
    /// `description` is used only if the skill has none.
    pub fn plan_fix(
        &self,
        id: String,
        project: Option<String>,
        description: Option<String>,
    ) -> Result<Repair> {
        let mut work = self.work(self.project(project)?.as_deref())?;
        let (before, file) = (work.before.clone(), self.file(&id)?);
        let listed = before.inventory.find(&id).map(|index| &before.inventory.skills[index]);
        listed.map(manage::refuse_read_only).transpose()?;
        let file = SkillFile::at(&RealDisk, &file.entry);
        if file.form == Form::Loose && file.summary.description.is_none() {
            return Err(Error::new(ErrorKind::NotFound, msg!("no-skill-here", path = &file.entry)));
        }
        work.draft.depend_on(&file.file)?;
        let old = bytes_of(&RealDisk, &file)?;
        if skill::is_in_unknown_script(&old) {
            return Err(Error::refused(msg!("author-unknown-script")));
        }

        let description = description.filter(|text| !text.trim().is_empty());
        let entry = repair(&mut work, &file, listed, &old, description.as_deref())?;
        let after = SkillFile::at(&work.draft, &entry);
        let new = bytes_of(&work.draft, &after)?;
        let (was, is) = (file.defects(), after.defects());
        let in_words = |defect: Defect| self.say(&defect.message());
        let mut fixed: Vec<_> = was.iter().filter(|it| !is.has(*it)).map(in_words).collect();
        if lacks_a_folder(&file, listed) && entry != file.entry && file.form != Form::Loose {
            fixed.push(in_words(Defect::LooseFile));
        }
        let alone = |disk, file: &SkillFile| {
            let mut bundle = Bundle::of_file(disk, &file.file);
            bundle.files[0].name = FILE_NAME.into();
            bundle
        };
        let comparison = compare_strictly(&alone(&RealDisk, &file), &alone(&work.draft, &after));
        Ok(Repair {
            fixed,
            left: is.iter().map(in_words).collect(),
            needs_description: lacks_a_description(&after),
            lines: changed_lines(&old, &new),
            id: after.id(),
            path_before: self.machine.shorten(&file.entry),
            path_after: self.machine.shorten(&entry),
            comparison,
            proposal: work.propose(msg!("fix-title", name = file.name()))?,
        })
    }
}

fn lacks_a_description(file: &SkillFile) -> bool {
    file.summary.description.is_none() && !file.form.is_command() && has_a_readable_header(file)
}

fn has_a_readable_header(file: &SkillFile) -> bool {
    ![Defect::BrokenHeader, Defect::HeaderTooLarge].iter().any(|it| file.defects().has(*it))
}

/// It lies directly in a folder of skills, whose name is no name for it.
fn lacks_a_folder(file: &SkillFile, listed: Option<&Skill>) -> bool {
    let is_at_the_top = |skill: &Skill| {
        skill.ways.iter().all(|way| way.sighting.depth == 0 && way.root.path.ends_with("skills"))
    };
    file.form == Form::Loose || file.form.has_folder() && listed.is_some_and(is_at_the_top)
}

/// Drafts the repairs. Returns where the skill's file will be.
fn repair(
    work: &mut Work,
    file: &SkillFile,
    listed: Option<&Skill>,
    old: &[u8],
    description: Option<&str>,
) -> Result<PathBuf> {
    let mut bytes = skill::mended(old);
    if let Some(description) = description.filter(|_| lacks_a_description(file)) {
        super::writing::check_description(description)?;
        bytes = skill::with_field(&bytes, "description", description.trim())?;
    }
    let needs_folder = lacks_a_folder(file, listed);
    let name = right_name(file, listed, needs_folder);
    // An existing name stays for now, so that the rename sees what is switched off under it.
    if let Some(name) = name.as_ref().filter(|_| file.summary.name.is_none()) {
        bytes = skill::with_field(&bytes, "name", name)?;
    }
    work.draft.write(&file.entry, &bytes)?;

    let file_name = if file.form == Form::SetAside { file.file_name() } else { FILE_NAME.into() };
    let mut entry = file.entry.clone();
    if let Some(name) = name.as_ref().filter(|_| needs_folder) {
        entry = file.folder().join(name).join(&file_name);
        move_to_a_folder(work, file, &entry, &bytes)?;
    } else if file.form == Form::Misnamed {
        entry.set_file_name(&file_name);
        work.draft.rename(&file.entry, &entry)?;
    }
    let Some(name) = name else { return Ok(entry) };

    let mut others = work.before.inventory.skills.iter().filter(|other| other.id() != file.id());
    let is_taken = others.any(|other| other.name() == name);
    if listed.is_some() && !is_taken {
        let id = SkillFile::at(&work.draft, &entry).id();
        return super::renamed(work, &id, &name);
    }
    let folder = entry.parent().unwrap_or(&entry).to_owned();
    if !folder.ends_with(&name) {
        // Links may lead to a listed skill, and only a rename under a free name carries them along.
        if listed.is_some() || work.engine.machine.home.starts_with(&folder) {
            return Ok(entry);
        }
        work.draft.rename(&folder, &folder.with_file_name(&name))?;
        entry = folder.with_file_name(&name).join(file_name);
    }
    if listed.is_some() {
        work.warn(msg!("name-used-elsewhere", name = &name));
    }
    work.draft.write(&entry, skill::with_field(&bytes, "name", &name)?)?;
    Ok(entry)
}

fn move_to_a_folder(work: &mut Work, file: &SkillFile, entry: &Path, bytes: &[u8]) -> Result<()> {
    let folder = entry.parent().unwrap_or(entry);
    if SkillFile::in_folder(&work.draft, folder).is_some() {
        return Err(Error::refused(msg!("fix-folder-taken", name = name_of(folder))));
    }
    work.draft.rename(&file.entry, entry)?;
    let bundle = Bundle::of_folder(&work.draft, folder);
    let mut mentioned = missing_references(&skill::read(bytes).body, &bundle);
    mentioned.retain(|name| RealDisk.exists(&file.folder().join(name)));
    if !mentioned.is_empty() {
        work.warn(msg!("fix-files-stay", files = mentioned));
    }
    Ok(())
}

/// The name that the header and the folder should share. None if they are best left as they are.
fn right_name(file: &SkillFile, listed: Option<&Skill>, needs_folder: bool) -> Option<String> {
    if file.form.is_command() || !has_a_readable_header(file) {
        return None;
    }
    let (name, folder) = (file.summary.name.as_deref(), name_of(file.folder()));
    let valid = name.filter(|name| is_valid_name(name));
    if needs_folder {
        return valid.map(Into::into).or_else(|| name_from(name?));
    }
    // Where every link to the folder bears the name, assistants never see a mismatch.
    let is_linked_so =
        |skill: &Skill| skill.ways.iter().all(|way| Some(&*way.folder_name()) == valid);
    let agrees = !file.defects().has(Defect::NameDiffersFromFolder);
    if valid.is_some() && (agrees || listed.is_some_and(is_linked_so)) {
        return None;
    }
    match is_valid_name(&folder) {
        true => Some(folder),
        false => valid.map(Into::into).or_else(|| name_from(name?)).or_else(|| name_from(&folder)),
    }
}

fn changed_lines(old: &[u8], new: &[u8]) -> Vec<String> {
    let (old, new) = (skill::text_of(old), skill::text_of(new));
    let mut config = similar::TextDiff::configure();
    let difference = config.timeout(std::time::Duration::from_secs(2)).diff_lines(&old, &new);
    let changes = difference.iter_all_changes().filter(|it| it.tag() != similar::ChangeTag::Equal);
    changes.map(|it| format!("{} {}", it.tag(), it.to_string_lossy().trim_end())).collect()
}
