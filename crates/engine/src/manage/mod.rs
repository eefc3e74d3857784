//! Looking after skills that are there: off and on, sharing, moving, renaming and removing.
//!
//! Each function adds to a [`Work`] and reads the planned state, so they can follow one another.

mod aside;
mod commands;
mod extent;
mod relocate;
mod remove;
mod share;
mod switches;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use aside::{bring_back, set_aside};
pub(crate) use commands::COMMANDS;
pub use commands::{Destination, SetAside};
pub(crate) use extent::{own_link, refuse_read_only};
pub(crate) use relocate::rename;
pub(crate) use remove::remove;
pub(crate) use share::{link_place, make_available};
pub(crate) use switches::{switch_off, switch_on};

use crate::engine::Work;
use crate::error::Result;
use crate::inventory::SkillIndex;
use crate::snapshot::Snapshot;
use crate::text::Message;

fn find_all(snapshot: &Snapshot, ids: &[String]) -> Result<Vec<SkillIndex>> {
    let mut skills = ids.iter().map(|id| snapshot.find(id)).collect::<Result<Vec<_>>>()?;
    skills.sort_unstable();
    skills.dedup();
    Ok(skills)
}

/// “pdf”, or "3 skills".
fn subject(work: &Work, ids: &[String]) -> Result<Message> {
    Ok(match find_all(&work.before, ids)?[..] {
        [only] => msg!("subject-one", name = work.before.inventory.skills[only].name()),
        ref several => msg!("subject-several", count = several.len()),
    })
}
