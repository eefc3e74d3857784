//! An assistant's verdict on a skill, in plain words.

use super::Engine;
use crate::inventory::{Skill, SkillIndex};
use crate::resolve::Reason;
use crate::skill::Trait;
use crate::snapshot::{Judge, Snapshot};
use crate::text::Message;
use crate::view::{Badge, Icon, Named, Scope, Standing, Tone};

impl Engine {
    pub(crate) fn standing(
        &self,
        snapshot: &Snapshot,
        judge: Judge,
        skill: SkillIndex,
    ) -> Standing {
        let reason = judge.reason(skill);
        Standing {
            assistant: Named { id: judge.id().into(), name: judge.name().into() },
            status: reason.status(),
            badge: self.reason_badge(reason),
            reason: self.reason_in_words(snapshot, judge, skill),
            rival: reason.rival().map(|rival| snapshot.inventory.skills[rival].id()),
        }
    }

    pub(crate) fn badge(&self, tone: Tone, icon: Icon, word: &Message) -> Badge {
        Badge { tone, icon, word: self.say(word) }
    }

    pub(crate) fn reason_badge(&self, reason: Reason) -> Badge {
        use crate::view::Status::*;
        let (tone, icon, word) = match (reason.status(), reason) {
            (_, Reason::SeenBeside(_)) => (Tone::Caution, Icon::Copies, msg!("status-sees-both")),
            (_, Reason::Misread(_)) => (Tone::Caution, Icon::Wrench, msg!("status-misread")),
            (_, Reason::LostDescription | Reason::NameOnly) => {
                (Tone::Caution, Icon::Gauge, msg!("status-name-only"))
            }
            (_, Reason::OffInChat) => (Tone::Quiet, Icon::Pause, msg!("status-partly-off")),
            (Offered, _) => (Tone::Good, Icon::Check, msg!("status-in-use")),
            (Unpredictable, _) => (Tone::Caution, Icon::Dice, msg!("status-unpredictable")),
            (Shadowed, _) => (Tone::Caution, Icon::Hidden, msg!("status-hidden")),
            (OverBudget, _) => (Tone::Caution, Icon::Gauge, msg!("status-left-out")),
            (Manual, _) => (Tone::Quiet, Icon::Hand, msg!("status-manual")),
            (Off, _) => (Tone::Quiet, Icon::Pause, msg!("status-off")),
            (Untrusted, _) => (Tone::Caution, Icon::Shield, msg!("status-held")),
            (Skipped, _) => (Tone::Bad, Icon::Wrench, msg!("status-rejected")),
            (Unseen, _) => (Tone::Quiet, Icon::Minus, msg!("status-unseen")),
            (Unknown, _) => (Tone::Quiet, Icon::Question, msg!("status-unknown")),
        };
        self.badge(tone, icon, &word)
    }

    pub(crate) fn reason_in_words(
        &self,
        snapshot: &Snapshot,
        judge: Judge,
        skill: SkillIndex,
    ) -> String {
        use Reason::*;
        let skills = &snapshot.inventory.skills;
        let other = |rival: SkillIndex| version_in_words(&skills[rival], &skills[skill]);
        let message = match judge.reason(skill) {
            InUse => msg!("reason-in-use"),
            Documented => msg!("reason-documented"),
            WinsOver(rival) => msg!("reason-wins-over", other = other(rival)),
            SeenBeside(rival) => msg!("reason-seen-beside", other = other(rival)),
            Misread(defect) => msg!("reason-misread", defect = defect.message()),
            LostDescription => msg!("reason-lost-description"),
            NameOnly => msg!("reason-name-only"),
            OffInChat => msg!("reason-off-in-chat"),
            RandomAgainst(rival) => msg!("reason-random", other = other(rival)),
            HiddenBy(rival) => msg!("reason-hidden", other = other(rival)),
            OverBudget => msg!("reason-over-budget"),
            Manual(Trait::Paths) => msg!("reason-certain-files"),
            Manual(_) => msg!("reason-manual"),
            ManualBySetting => msg!("reason-manual-by-setting"),
            Undescribed => msg!("reason-undescribed"),
            Off => msg!("reason-off"),
            Denied => msg!("reason-denied"),
            PluginOff => msg!("reason-plugin-off"),
            SetAside => msg!("reason-set-aside"),
            FolderIgnored => msg!("reason-folder-ignored"),
            OnlyManaged => msg!("reason-only-managed"),
            ProjectDistrusted => msg!("reason-project-distrusted"),
            NotAllowed => msg!("reason-not-allowed"),
            Rejected(defect) => msg!("reason-rejected", defect = defect.message()),
            NameRefused => msg!("reason-name-refused"),
            FileTooLarge => msg!("reason-file-too-large"),
            FileIsLink => msg!("reason-file-is-link"),
            NoFolderOfItsOwn => msg!("reason-no-folder"),
            NotInItsFolders => msg!("reason-not-in-its-folders"),
            TooDeep => msg!("reason-too-deep"),
            InsideSkill => msg!("reason-inside-skill"),
            DotFolder => msg!("reason-dot-folder"),
            BehindRootFile(blocker) => {
                msg!("reason-behind-root-file", name = skills[blocker].name())
            }
            BelowStart => msg!("reason-below-start"),
            RulesUnknown => msg!("reason-rules-unknown"),
            ClashUnknown(rival) => msg!("reason-clash-unknown", other = other(rival)),
        };
        self.say(&message.with("assistant", judge.name()))
    }
}

/// "your personal version" and the like, as someone who is looking at `beside` would say it.
pub(crate) fn version_in_words(skill: &Skill, beside: &Skill) -> Message {
    match (skill.scope, &skill.plugin) {
        (Scope::Plugin, Some(plugin)) => msg!("version-plugin", plugin = plugin),
        (scope, _) if scope == beside.scope => msg!("version-other"),
        (Scope::Project, _) => msg!("version-project"),
        (Scope::User, _) => msg!("version-user"),
        (Scope::Custom, _) => msg!("version-custom"),
        (Scope::Plugin, None) => msg!("version-built-in"),
        (Scope::Admin, _) => msg!("version-admin"),
    }
}
