//! Text that was typed and not yet saved. It outlasts the screen and the app.
//!
//! It is a file for each skill rather than a record, because it is written at every keystroke and
//! a change to the records makes every window look at all skills again.

use std::path::PathBuf;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use ts_rs::TS;

use super::writing::Writing;
use crate::disk::{Disk, RealDisk};
use crate::engine::{Engine, bad_call};
use crate::error::{At, Result};
use crate::skill::MAX_FILE_BYTES;
use crate::snapshot::Snapshot;
use crate::store::Store;
use crate::text::hex;
use crate::view::{Event, Icon, Target, Task, Tone};

#[derive(Debug, Clone, Serialize, Deserialize, TS)]
pub(crate) struct Unsaved {
    /// The file's text when the editing began.
    pub base: String,
    pub writing: Writing,
    pub project: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Kept {
    /// None for a new skill.
    id: Option<String>,
    #[serde(flatten)]
    unsaved: Unsaved,
}

impl Engine {
    /// With no `unsaved`, forgets what was kept.
    pub(super) fn keep_unsaved(&self, id: Option<String>, unsaved: Option<Unsaved>) -> Result<()> {
        let (folder, path) = (self.unsaved_folder(), self.unsaved_file(id.as_deref()));
        let was_kept = RealDisk.exists(&path);
        match unsaved {
            Some(unsaved) => {
                if !RealDisk.exists(&self.machine.data_folder()) {
                    // This makes the data folder, readable only by its owner.
                    Store::open(&self.machine.data_folder())?;
                }
                std::fs::create_dir_all(&folder).at(&folder)?;
                let json = serde_json::to_vec(&Kept { id, unsaved }).map_err(bad_call)?;
                super::write_whole(&path, &json)?;
            }
            None if was_kept => std::fs::remove_file(&path).at(&path)?,
            None => {}
        }
        if was_kept != RealDisk.exists(&path) {
            self.emit(Event::Changed);
        }
        Ok(())
    }

    pub(super) fn unsaved(&self, id: Option<&str>) -> Option<Unsaved> {
        read(self.unsaved_file(id)).map(|kept| kept.unsaved)
    }

    pub(crate) fn unsaved_tasks(&self, _: &[Arc<Snapshot>]) -> Vec<Task> {
        let folder = self.unsaved_folder();
        let names = RealDisk.list(&folder).unwrap_or_default().into_iter();
        let files = names.map(|(name, _)| folder.join(name));
        let files = files.filter(|file| file.extension().is_some_and(|it| it == "json"));
        let task = |Kept { id, unsaved }| {
            let name = crate::skill::read(unsaved.base.as_bytes()).name;
            let title = match (&id, name) {
                (None, _) => msg!("task-unsaved-new"),
                (_, Some(name)) => msg!("task-unsaved", name = name),
                (_, None) => msg!("task-unsaved-unnamed"),
            };
            Task {
                id: format!("unsaved:{}", id.as_deref().unwrap_or_default()),
                tone: Tone::Quiet,
                icon: Icon::Pencil,
                title: self.say(&title),
                text: self.say(&msg!("task-unsaved-text")),
                detail: None,
                action: self.say(&msg!("task-keep-writing")),
                target: Target::Write { id, project: unsaved.project },
            }
        };
        files.filter_map(read).map(task).collect()
    }

    fn unsaved_folder(&self) -> PathBuf {
        self.machine.data_folder().join("unsaved")
    }

    fn unsaved_file(&self, id: Option<&str>) -> PathBuf {
        let digest = Sha256::digest(id.unwrap_or_default());
        let name = hex(&digest[..12]);
        self.unsaved_folder().join(name + ".json")
    }
}

fn read(file: PathBuf) -> Option<Kept> {
    // Three copies of the text, each perhaps swollen by escapes.
    serde_json::from_slice(&RealDisk.read(&file, 20 * MAX_FILE_BYTES).ok()?).ok()
}
