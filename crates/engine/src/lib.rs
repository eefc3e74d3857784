//! Everything Skillporch does, with no window and no terminal.

#[macro_use]
mod text;

#[macro_use]
mod engine;

mod agent;
mod author;
mod catalog;
mod change;
mod conflict;
mod difference;
mod disk;
mod error;
mod install;
mod inventory;
mod machine;
mod manage;
mod mcp;
mod preview;
mod resolve;
mod review;
mod search;
mod skill;
mod snapshot;
mod source;
mod store;
#[cfg(test)]
mod testing;
mod tokens;
mod trust;
mod view;

pub use author::{Export, Repair};
pub use catalog::{Catalog, CatalogBudget, CatalogEntry, Extent, Sent};
pub use conflict::{Conflict, ConflictCopy, Settlement, Usage};
pub use engine::{
    Change, Checked, Chosen, Done, Engine, History, Listed, Listing, Note, Outcome, Proposal,
    Shown, Verdict,
};
pub use error::{Error, ErrorKind};
pub use install::{
    Access, InstallOptions, Keep, Offer, Offered, UpdateCheck, UpdateOptions, UpdatePlan,
    UpdateState, UpdateStatus,
};
pub use machine::Machine;
pub use manage::{Destination, SetAside};
pub use mcp::{Menu, Offering, Resource};
pub use review::{Concern, Finding, Level, NotChecked, Review, Reviewed, Statement};
pub use search::{Hit, Matches, Piece};
pub use skill::Rules;
pub use tokens::{Levels, Tokens};
pub use trust::{DecidedProject, ProjectSkill, ProjectTrust, SkillTrust, TrustOptions, TrustState};
pub use view::{Badge, Event, Failure, FileRow, Problem, Scope, Status};

/// What these mutexes guard is whole between any two statements, so a panic elsewhere spoils nothing.
fn locked<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
