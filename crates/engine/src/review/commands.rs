//! The review of a skill that is on the disk, for its page, for plans and for `review`.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::Serialize;
use ts_rs::TS;

use super::{Review, review};
use crate::disk::{Disk, RealDisk};
use crate::engine::{Engine, file_at};
use crate::error::Result;
use crate::inventory::SkillFile;

commands! { "review":
    fn skill_review(id: String) -> Review;
}

/// A skill and what it can do.
#[derive(Debug, Clone, Serialize, TS)]
#[non_exhaustive]
pub struct Reviewed {
    pub name: String,
    pub description: Option<String>,
    pub path: String,
    #[serde(flatten)]
    pub review: Review,
}

impl Engine {
    fn skill_review(&self, id: String) -> Result<Review> {
        Ok(self.reviewed(&RealDisk, &*self.file(&id)?).review)
    }

    /// One answer for each path, which is a skill's folder or its file.
    pub fn review(&self, paths: &[PathBuf]) -> Vec<Result<Reviewed>> {
        let one = |path: &Path| Ok(self.reviewed(&RealDisk, &*file_at(path)?));
        paths.par_iter().map(|path| one(path)).collect()
    }

    pub(crate) fn reviewed(&self, disk: &dyn Disk, file: &SkillFile) -> Reviewed {
        Reviewed {
            name: file.name(),
            description: file.summary.description.clone(),
            path: file.file.to_string_lossy().into(),
            review: review(&file.bundle(disk), &file.main_name(), self.words()),
        }
    }
}
