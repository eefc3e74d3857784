//! Why an assistant does what it does with a skill. The status follows from the reason.

use crate::inventory::SkillIndex;
use crate::skill::{Defect, Trait};
use crate::view::Status;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reason {
    InUse,
    /// By its maker's documentation, which was not tried.
    Documented,
    WinsOver(SkillIndex),
    SeenBeside(SkillIndex),
    /// It loads, but the model does not get the description that was meant.
    Misread(Defect),
    LostDescription,
    NameOnly,
    /// The switch does not hold when a script starts the assistant.
    OffInChat,

    RandomAgainst(SkillIndex),
    HiddenBy(SkillIndex),
    OverBudget,

    Manual(Trait),
    ManualBySetting,
    /// The model gets no word of it, for want of a description.
    Undescribed,

    Off,
    Denied,
    PluginOff,
    SetAside,
    FolderIgnored,
    OnlyManaged,

    ProjectDistrusted,
    NotAllowed,

    Rejected(Defect),
    NameRefused,
    FileTooLarge,
    FileIsLink,
    NoFolderOfItsOwn,

    NotInItsFolders,
    TooDeep,
    InsideSkill,
    DotFolder,
    BehindRootFile(SkillIndex),
    BelowStart,

    RulesUnknown,
    ClashUnknown(SkillIndex),
}

impl Reason {
    pub(crate) fn status(self) -> Status {
        use Reason::*;
        match self {
            InUse | Documented | WinsOver(_) | SeenBeside(_) | Misread(_) | LostDescription
            | NameOnly | OffInChat => Status::Offered,
            RandomAgainst(_) => Status::Unpredictable,
            HiddenBy(_) => Status::Shadowed,
            OverBudget => Status::OverBudget,
            Manual(_) | ManualBySetting | Undescribed => Status::Manual,
            Off | Denied | PluginOff | SetAside | FolderIgnored | OnlyManaged => Status::Off,
            ProjectDistrusted | NotAllowed => Status::Untrusted,
            Rejected(_) | NameRefused | FileTooLarge | FileIsLink | NoFolderOfItsOwn => {
                Status::Skipped
            }
            NotInItsFolders | TooDeep | InsideSkill | DotFolder | BehindRootFile(_)
            | BelowStart => Status::Unseen,
            RulesUnknown | ClashUnknown(_) => Status::Unknown,
        }
    }

    /// The other copy of its name.
    pub(crate) fn rival(self) -> Option<SkillIndex> {
        use Reason::*;
        match self {
            WinsOver(rival) | SeenBeside(rival) | RandomAgainst(rival) | HiddenBy(rival)
            | ClashUnknown(rival) => Some(rival),
            _ => None,
        }
    }

    /// Changing the skill's file would make the assistant read it as meant.
    pub(crate) fn is_fault_of_the_file(self) -> bool {
        self.status() == Status::Skipped || matches!(self, Self::Misread(_))
    }

    /// Whether the model may get it, or the person can call it by name.
    pub(crate) fn may_load(self) -> bool {
        matches!(
            self.status(),
            Status::Offered
                | Status::Unpredictable
                | Status::OverBudget
                | Status::Manual
                | Status::Unknown
        )
    }
}
