//! Which of a project's skills the person allows, and making the assistants obey. See `docs/trust.md`.

mod approved;
mod background;
mod decide;
mod follow;
mod guard;
mod holds;
mod item;
mod prompt;
mod records;
mod state;
mod tasks;
#[cfg(test)]
mod tests;
mod views;
mod wanted;
mod worktrees;

pub use decide::TrustOptions;
pub(crate) use follow::follow;
pub(crate) use guard::Guard;
pub(crate) use item::Digests;
pub use item::SkillTrust;
pub use prompt::{ProjectSkill, ProjectTrust};
pub(crate) use state::Trust;
pub use state::TrustState;
pub use tasks::DecidedProject;
pub(crate) use worktrees::{inheriting_projects, worktree_list};

use crate::difference::Comparison;
use crate::engine::Proposal;
use crate::view::FileView;
use background::Background;
use decide::TrustAnswer;
use prompt::{Keeping, TrustPrompt};
use tasks::{TrustDecision, TrustNotice};

commands! { "trust":
    fn trust_prompt(project: String) -> TrustPrompt;
    fn trust_file(project: String, id: String, name: String) -> FileView;
    fn trust_difference(project: String, id: String) -> Option<Comparison>;
    fn trust_forecast(project: String, answer: TrustAnswer) -> Vec<Keeping>;
    fn trust_notice(id: String, project: Option<String>) -> Option<TrustNotice>;
    fn trust_decisions() -> Vec<TrustDecision>;
    fn plan_trust(project: String, answer: TrustAnswer) -> Proposal;
    fn plan_withdraw(project: String) -> Proposal;
    fn background() -> Background;
    fn set_tray(on: bool) -> ();
    fn plan_log_in(on: bool) -> Proposal;
}
