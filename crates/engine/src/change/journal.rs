//! The change under way. Each action is written down before it is done, so that whoever comes
//! next can take it back, however far it got.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::files::{self, exists, fault_point};
use super::is_absent;
use super::manifest::Manifest;
use super::node::Node;
use super::settings::{self, Reversal};
use super::{platform, stored_path};
use crate::disk::{Disk, Kind, RealDisk};
use crate::error::{At, Error, ErrorKind, Result};
use crate::store::Store;

/// The parts of a work folder: what is ready to go in, what was taken out, and copies of what
/// was taken out on other drives.
const NEW: &str = "new";
const OLD: &str = "old";
const COPIES: &str = "copies";

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "action", rename_all = "snake_case")]
pub(super) enum Action {
    /// Always first. Names the change's folder under `work` and under `bin`.
    Begin {
        name: String,
    },
    /// A work folder on another drive, since a rename cannot leave its drive.
    Outpost {
        #[serde(with = "stored_path")]
        folder: PathBuf,
    },
    MakeFolder {
        #[serde(with = "stored_path")]
        path: PathBuf,
    },
    /// A read-only folder is about to be moved, for which it is made writable for a moment.
    Unlock {
        #[serde(with = "stored_path")]
        path: PathBuf,
        mode: u32,
    },
    /// A rename. One end is always in a work folder, where nobody else can blur what happened.
    Shift {
        #[serde(with = "stored_path")]
        from: PathBuf,
        #[serde(with = "stored_path")]
        to: PathBuf,
    },
    Put(Put),
}

/// Something staged goes to `path`.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Put {
    #[serde(with = "stored_path")]
    pub path: PathBuf,
    pub slot: Slot,
    pub replaces: bool,
    pub manifest: Manifest,
    /// For a settings file, which its assistant may write to before the change is rolled back.
    pub reversals: Vec<Reversal>,
}

/// A numbered place in a work folder.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Slot {
    #[serde(with = "stored_path")]
    pub work: PathBuf,
    pub number: u32,
}

impl Slot {
    pub(super) fn staged(&self) -> PathBuf {
        self.work.join(NEW).join(self.number.to_string())
    }

    pub(super) fn old(&self, path: &Path) -> PathBuf {
        kept_in(&self.work.join(OLD), self.number, path)
    }
}

/// Things keep their names in the bin, so that a person can find them.
pub(super) fn kept_in(folder: &Path, number: impl ToString, path: &Path) -> PathBuf {
    folder.join(number.to_string()).join(path.file_name().unwrap_or(OsStr::new("item")))
}

/// Only for the holder of the lock.
pub(super) struct Journal<'s> {
    pub store: &'s Store,
    pub data: &'s Path,
}

impl Journal<'_> {
    pub(super) fn is_empty(&self) -> Result<bool> {
        let sql = "SELECT NOT EXISTS (SELECT 1 FROM journal)";
        self.store.run(|db| db.query_row(sql, [], |row| row.get(0)))
    }

    pub(super) fn note(&self, action: &Action) -> Result<()> {
        let json = self.store.encode(action)?;
        fault_point().at(self.data)?;
        self.store.run(|db| db.execute("INSERT INTO journal (action) VALUES (?)", [json]))?;
        fault_point().at(self.data)
    }

    fn actions(&self) -> Result<Vec<(i64, Action)>> {
        let rows: Vec<(i64, String)> = self.store.run(|db| {
            let mut statement = db.prepare("SELECT position, action FROM journal ORDER BY 1")?;
            statement.query_map([], |row| row.try_into())?.collect()
        })?;
        rows.iter().map(|(position, json)| Ok((*position, self.store.decode(json)?))).collect()
    }

    fn forget_from(&self, position: i64) -> Result<()> {
        fault_point().at(self.data)?;
        let sql = "DELETE FROM journal WHERE position >= ?";
        self.store.run(|db| db.execute(sql, [position])).map(drop)
    }

    pub(super) fn work_folder(&self, name: &str) -> PathBuf {
        self.data.join("work").join(name)
    }

    /// Rolls back a change that was not committed, and tidies up after either kind. It can be
    /// interrupted anywhere and run again.
    pub(super) fn settle(&self) -> Result<()> {
        let actions = self.actions()?;
        let Some((start, Action::Begin { name })) = actions.first() else { return Ok(()) };
        let outposts: Vec<&Path> = (actions.iter())
            .filter_map(|(_, action)| match action {
                Action::Outpost { folder } => Some(folder.as_path()),
                _ => None,
            })
            .collect();
        let work = self.work_folder(name);
        let sql = "SELECT EXISTS (SELECT 1 FROM changes WHERE folder = ?)";
        if !self.store.run(|db| db.query_row(sql, [name], |row| row.get::<_, bool>(0)))? {
            for (position, action) in actions.iter().rev() {
                if action.roll_back(&outposts)? {
                    fault_point().at(self.data)?;
                    let sql = "DELETE FROM journal WHERE position = ?";
                    self.store.run(|db| db.execute(sql, [position]))?;
                }
            }
            files::destroy(&work.join(COPIES))?;
            copy_home(&outposts, &work)?;
        }
        for part in [OLD, COPIES] {
            for (number, kept) in filled_slots(&work.join(part))? {
                let in_bin = self.data.join("bin").join(name).join(number);
                if !exists(&in_bin)? {
                    files::make_parents(&in_bin)?;
                    files::shift(&kept, &in_bin).at(&in_bin)?;
                }
            }
        }
        outposts.into_iter().chain([work.as_path()]).try_for_each(files::destroy)?;
        self.forget_from(*start)
    }
}

/// Copies what was taken out on other drives to the drive that has the bin.
pub(super) fn copy_home(outposts: &[impl AsRef<Path>], work: &Path) -> Result<()> {
    for outpost in outposts {
        for (number, kept) in filled_slots(&outpost.as_ref().join(OLD))? {
            files::build(&Node::Real(kept), &work.join(COPIES).join(number))?;
        }
    }
    Ok(())
}

fn filled_slots(folder: &Path) -> Result<Vec<(std::ffi::OsString, PathBuf)>> {
    let entries = match RealDisk.list(folder) {
        Err(cause) if is_absent(&cause) => return Ok(Vec::new()),
        entries => entries.at(folder)?,
    };
    let slots = entries.into_iter().map(|(number, _)| (number.clone(), folder.join(number)));
    Ok(slots.filter(|(_, slot)| !files::is_empty_folder(slot)).collect())
}

impl Action {
    /// False for the entries that stay until the work folders are gone.
    fn roll_back(&self, outposts: &[&Path]) -> Result<bool> {
        let need_drive = |path: &Path| match outposts.iter().find(|it| path.starts_with(it)) {
            Some(outpost) if !exists(outpost)? => {
                Err(Error::new(ErrorKind::Disk, msg!("change-drive-missing", path = *outpost)))
            }
            _ => Ok(()),
        };
        match self {
            Self::Begin { .. } | Self::Outpost { .. } => return Ok(false),
            Self::MakeFolder { path } => files::remove_if_empty(path)?,
            Self::Unlock { path, mode } => {
                if Node::real(path).kind() == Some(Kind::Folder) {
                    platform::set_mode(path, *mode).at(path)?;
                }
            }
            Self::Shift { from, to } => {
                need_drive(from).and_then(|()| need_drive(to))?;
                // If something new has taken the old place, ours ends up in the bin.
                if exists(to)? && !exists(from)? {
                    files::make_parents(from)?;
                    files::shift(to, from).at(from)?;
                }
            }
            Self::Put(put) => need_drive(&put.slot.work).and_then(|()| put.roll_back())?,
        }
        Ok(true)
    }
}

impl Put {
    fn roll_back(&self) -> Result<()> {
        let (path, staged, old) = (&self.path, self.slot.staged(), self.slot.old(&self.path));
        if exists(&staged)? {
            return files::destroy(&old);
        }
        if self.replaces && !exists(&old)? {
            return Ok(());
        }
        if exists(path)? && Manifest::at(path) != self.manifest {
            if self.take_back_entries()? {
                return files::destroy(&old);
            }
            // Someone has edited it since. Their version goes to the bin.
            let later =
                kept_in(&self.slot.work.join(OLD), format!("{}-later", self.slot.number), path);
            if self.replaces && path.is_file() {
                files::destroy(&later)?;
                files::build(&Node::real(path), &later)?;
            } else if !exists(&later)? {
                files::make_parents(&later)?;
                files::shift(path, &later).at(path)?;
            } else {
                return Ok(());
            }
        }
        if self.replaces {
            files::make_parents(path)?;
            files::replace(path, &old).at(path)
        } else if exists(path)? {
            files::make_parents(&staged)?;
            files::shift(path, &staged).at(path)
        } else {
            Ok(())
        }
    }

    /// Takes our entries out of a settings file and keeps the rest. False if that cannot be done.
    fn take_back_entries(&self) -> Result<bool> {
        let (path, present) = (&self.path, Node::real(&self.path));
        if self.reversals.is_empty() || path.is_symlink() {
            return Ok(false);
        }
        let text = settings::read(&present, path);
        let Ok(Some(text)) = text.and_then(|it| settings::take_back_all(path, it, &self.reversals))
        else {
            return Ok(false);
        };
        let mended = self.slot.staged().with_extension("mended");
        let mode = Some(present.stat().at(path)?.mode);
        files::destroy(&mended)?;
        files::build(&Node::File { bytes: text.into_bytes().into(), mode }, &mended)?;
        files::replace(path, &mended).at(path)?;
        Ok(true)
    }
}
