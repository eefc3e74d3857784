//! To do: all that needs a decision.

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use super::Engine;
use crate::agent;
use crate::disk::{Disk, RealDisk, name_of};
use crate::error::Error;
use crate::inventory::{MAX_FOLDERS, NoticeKind};
use crate::locked;
use crate::snapshot::Snapshot;
use crate::text::Message;
use crate::view::{Icon, Scope, Target, Task, Tone};

/// It is given the snapshot with no project, then one for each project.
type Source = fn(&Engine, &[Arc<Snapshot>]) -> Vec<Task>;

/// The most pressing first.
const SOURCES: &[Source] = &[
    Engine::own_troubles,
    Engine::trust_tasks,
    Engine::unreadable_settings,
    Engine::conflict_tasks,
    Engine::broken_skills,
    Engine::unsaved_tasks,
    Engine::full_catalogs,
    Engine::update_tasks,
    Engine::missing_projects,
    Engine::folder_notices,
];

impl Engine {
    pub(super) fn tasks(&self, snapshots: &[Arc<Snapshot>]) -> Vec<Task> {
        let mut ids = HashSet::new();
        let tasks = SOURCES.iter().flat_map(|source| source(self, snapshots));
        tasks.filter(|task| ids.insert(task.id.clone())).collect()
    }

    /// A task whose button shows a folder.
    fn folder_task(&self, kind: &str, path: &Path, title: &Message, text: &Message) -> Task {
        Task {
            id: format!("{kind}:{}", path.display()),
            tone: Tone::Caution,
            icon: Icon::Warning,
            title: self.say(title),
            text: self.say(text),
            detail: Some(self.machine.shorten(path)),
            action: self.say(&msg!("task-show-folder")),
            target: Target::Folder { id: path.to_string_lossy().into() },
        }
    }

    fn own_troubles(&self, snapshots: &[Arc<Snapshot>]) -> Vec<Task> {
        let of_error = |folder: &Path, title: Message, error: &Error| Task {
            id: format!("trouble:{error}"),
            tone: Tone::Bad,
            detail: error.detail.clone(),
            ..self.folder_task("trouble", folder, &title, &error.message)
        };
        let (data, profiles) = (self.machine.data_folder(), agent::profiles_folder(&self.machine));
        let of_records =
            self.known_records().err().into_iter().chain(locked(&self.unsettled).clone());
        let mut tasks: Vec<_> =
            of_records.map(|error| of_error(&data, msg!("task-records"), &error)).collect();
        tasks.extend(
            snapshots[0]
                .profile_errors
                .iter()
                .map(|error| of_error(&profiles, msg!("task-profile"), error)),
        );
        if let Some(error) = self.watch.get().and_then(|watch| watch.trouble()) {
            let task = of_error(&data, msg!("task-not-watching"), &error);
            tasks.push(Task {
                tone: Tone::Caution,
                action: self.say(&msg!("task-look-again")),
                target: Target::LookAgain,
                ..task
            });
        }
        tasks
    }

    fn unreadable_settings(&self, snapshots: &[Arc<Snapshot>]) -> Vec<Task> {
        let agents =
            snapshots.iter().flat_map(|snapshot| snapshot.agents()).filter(|agent| agent.installed);
        let files = agents.flat_map(|agent| {
            agent.settings.unreadable.iter().map(move |file| (&agent.profile.name, file))
        });
        let task = |(assistant, (file, cause)): (&String, &(std::path::PathBuf, String))| {
            let title = msg!("task-settings", assistant = assistant);
            let text = msg!("task-settings-text", assistant = assistant, file = name_of(file));
            let detail = Some(format!("{}\n{cause}", self.machine.shorten(file)));
            Task { detail, ..self.folder_task("settings", file, &title, &text) }
        };
        files.map(task).collect()
    }

    fn broken_skills(&self, snapshots: &[Arc<Snapshot>]) -> Vec<Task> {
        let mut tasks = Vec::new();
        for snapshot in snapshots {
            let judges = snapshot.installed();
            for (index, skill) in snapshot.inventory.skills.iter().enumerate() {
                let is_here = (skill.scope == Scope::Project) == snapshot.project.is_some();
                let mut troubled =
                    judges.iter().filter(|judge| judge.reason(index).is_fault_of_the_file());
                let Some(judge) = troubled.next().filter(|_| is_here && !skill.is_read_only())
                else {
                    continue;
                };
                let (id, project) = (skill.id(), snapshot.project_id());
                let (action, target) = match judge.reason(index).has_repair(skill.file()) {
                    true => (msg!("task-fix"), Target::Fix { id, project }),
                    false => (msg!("task-open"), Target::Skill { id, project }),
                };
                tasks.push(Task {
                    id: format!("broken:{}", skill.id()),
                    tone: Tone::Bad,
                    icon: Icon::Wrench,
                    title: self.say(&msg!("task-broken", name = skill.name())),
                    text: self.reason_in_words(snapshot, *judge, index),
                    detail: None,
                    action: self.say(&action),
                    target,
                });
            }
        }
        tasks
    }

    fn missing_projects(&self, _: &[Arc<Snapshot>]) -> Vec<Task> {
        let missing = self.projects().into_iter().filter(|project| !RealDisk.exists(project));
        let task = |project: &Path| {
            let title = msg!("task-project-missing", name = name_of(project));
            let task =
                self.folder_task("missing", project, &title, &msg!("task-project-missing-text"));
            Task {
                icon: Icon::Folder,
                action: self.say(&msg!("task-open-settings")),
                target: Target::Settings,
                ..task
            }
        };
        missing.map(|project| task(&project)).collect()
    }

    fn folder_notices(&self, snapshots: &[Arc<Snapshot>]) -> Vec<Task> {
        let notices = snapshots.iter().flat_map(|snapshot| {
            snapshot.inventory.notices().into_iter().map(|notice| (notice, snapshot.project_id()))
        });
        let tasks = notices.map(|(notice, project)| {
            let (title, text) = notice_in_words(notice.kind);
            let title = title.with("name", name_of(&notice.path));
            let mut task = self.folder_task("notice", &notice.path, &title, &text);
            if notice.kind.is_of_a_link() {
                task.action = self.say(&msg!("task-fix"));
                task.target = Target::FixLink { id: notice.path.to_string_lossy().into(), project };
            }
            task
        });
        tasks.collect()
    }
}

/// A title that needs a `name`, and what it means.
pub(super) fn notice_in_words(kind: NoticeKind) -> (Message, Message) {
    match kind {
        NoticeKind::BrokenLink => (msg!("notice-broken-link"), msg!("notice-broken-link-text")),
        NoticeKind::Loop => (msg!("notice-loop"), msg!("notice-loop-text")),
        NoticeKind::Unreadable => (msg!("notice-unreadable"), msg!("notice-unreadable-text")),
        NoticeKind::Special => (msg!("notice-special"), msg!("notice-special-text")),
        NoticeKind::TooManyFolders => {
            (msg!("notice-too-many"), msg!("notice-too-many-text", limit = MAX_FOLDERS))
        }
    }
}
