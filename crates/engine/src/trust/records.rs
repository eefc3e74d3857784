//! What is stored about trust. `docs/storage.md` describes each kind.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::change::{Draft, Edit, Reversal};
use crate::error::{Error, Result};
use crate::store::Records;

pub(super) trait Record: Serialize + DeserializeOwned {
    const KIND: &str;

    fn read(records: &Records, key: &str) -> Option<Self> {
        records.get(Self::KIND, key)
    }

    fn all(records: &Records) -> BTreeMap<String, Self> {
        let keys = records.keys(Self::KIND);
        keys.filter_map(|key| Some((key.to_owned(), Self::read(records, key)?))).collect()
    }

    fn save(&self, draft: &mut Draft, key: &str) -> Result<()> {
        let odd = |cause| Error::refused(msg!("folder-odd-name", path = key)).because(cause);
        draft.record(Self::KIND, key, Some(serde_json::to_value(self).map_err(odd)?))
    }

    fn delete(draft: &mut Draft, key: &str) -> Result<()> {
        draft.record(Self::KIND, key, None)
    }
}

/// About a whole project, by its real path. It says what happens to skills that come later.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Decision {
    pub blocked: bool,
    pub hold_changes: bool,
    pub set_aside: bool,
}

/// About one skill, by the real path of its file.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Ruling {
    pub project: String,
    /// The digest of the version that may load.
    pub approved: Option<String>,
    /// No other version may, and the person is not asked again.
    pub refused: bool,
    pub set_aside: bool,
    /// The person agreed that other skills of its name go off with it.
    pub with_namesakes: bool,
    /// The assistants that could not be kept from it when the person decided.
    pub known_gaps: BTreeSet<String>,
}

/// One entry that we wrote in an assistant's settings.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Hold {
    pub agent: String,
    pub file: PathBuf,
    pub edit: Edit,
    /// What the assistant calls the skill. None for an entry about a whole folder.
    pub name: Option<String>,
    /// Entries are taken back newest first, which restores the file to the byte.
    pub order: u64,
    pub reversal: Reversal,
    /// Each project that needs it, and for which skills.
    pub holders: BTreeMap<String, BTreeSet<String>>,
}

/// A settings file that we created, by its path.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct MadeFile {
    pub made_folder: bool,
    /// Git's list of ignored files, and how to take the file off it.
    pub exclusion: Option<(PathBuf, Reversal)>,
}

/// A skill that we set aside, by the real path of its file.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Aside {
    pub project: String,
}

/// An assistant's own trust in a project, which the person granted through us.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Grant {
    pub file: PathBuf,
    pub reversal: Reversal,
}

impl Record for Decision {
    const KIND: &str = "trust";
}
impl Record for Ruling {
    const KIND: &str = "trust-skill";
}
impl Record for Hold {
    const KIND: &str = "trust-hold";
}
impl Record for MadeFile {
    const KIND: &str = "trust-file";
}
impl Record for Aside {
    const KIND: &str = "trust-aside";
}
impl Record for Grant {
    const KIND: &str = "trust-grant";
}

pub(super) fn key_of(path: &Path) -> String {
    path.to_string_lossy().into_owned()
}

/// The projects about which the person has said anything.
pub(super) fn decided(records: &Records) -> BTreeSet<String> {
    let of_skills = Ruling::all(records).into_values().map(|ruling| ruling.project);
    records.keys(Decision::KIND).map(Into::into).chain(of_skills).collect()
}

/// The projects for which something was written.
pub(super) fn holding(records: &Records) -> BTreeSet<String> {
    let of_entries = Hold::all(records).into_values().flat_map(|hold| hold.holders.into_keys());
    of_entries.chain(Aside::all(records).into_values().map(|aside| aside.project)).collect()
}

impl Ruling {
    pub(super) fn allowing(project: &str, digest: String) -> Self {
        Self { project: project.into(), approved: Some(digest), ..Self::default() }
    }
}
