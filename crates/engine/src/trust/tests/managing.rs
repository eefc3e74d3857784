//! The app's other changes neither lift a hold nor make an allowed skill look changed.

use super::{ASIDE, HELD, OFFERED, aside, only};
use crate::manage::tests::{Computer, one, warnings};
use crate::{Destination, SetAside};

/// Returns the ids of an allowed skill and of a refused one.
fn deciding() -> (Computer, String, String) {
    let computer = Computer::new();
    let [kept, held] = ["kept", "held"].map(|name| computer.shared(name));
    computer.allow(only(&["kept"]));
    (computer, kept, held)
}

#[test]
fn off_on_and_setting_aside_leave_trust_as_it_is() {
    let (computer, kept, held) = deciding();
    let (engine, project) = (&computer.engine, || computer.project.clone());
    for how in [SetAside::Never, SetAside::Always] {
        computer.apply(engine.plan_off(one(&kept), vec![], project(), false, how));
        assert_eq!(computer.trust(), "trusted held:refused kept:allowed");
        computer.apply(engine.plan_on(one(&kept), vec![], project(), false));
        assert_eq!(computer.trust(), "trusted held:refused kept:allowed");
        assert_eq!([computer.statuses(&kept), computer.statuses(&held)], [OFFERED, HELD]);
    }
}

#[test]
fn turning_on_does_not_lift_a_hold() {
    let (computer, _, held) = deciding();
    for statuses in [HELD, ASIDE] {
        let plan = computer.engine.plan_on(one(&held), vec![], computer.project.clone(), false);
        assert!(plan.unwrap_err().to_string().contains("review the project"));
        assert_eq!(computer.statuses(&held), statuses);
        if statuses == HELD {
            computer.block(aside(&["held"]));
        }
    }
}

#[test]
fn a_renamed_skill_keeps_what_was_said_about_it() {
    let (computer, kept, held) = deciding();
    computer.apply(computer.engine.plan_rename(kept, "good".into(), computer.project.clone()));
    computer.apply(computer.engine.plan_rename(held, "bad".into(), computer.project.clone()));
    assert_eq!(computer.trust(), "trusted bad:refused good:allowed");
    assert_eq!(computer.statuses(&computer.id("work/.agents/skills/good")), OFFERED);
    assert_eq!(computer.statuses(&computer.id("work/.agents/skills/bad")), HELD);
    assert!(!computer.scratch.read("home/.copilot/settings.json").contains("held"));
    assert_eq!(computer.to_do(), [""; 0]);

    computer.apply(computer.engine.plan_undo(None));
    computer.apply(computer.engine.plan_undo(None));
    assert_eq!(computer.trust(), "trusted held:refused kept:allowed");
    assert_eq!(computer.statuses(&computer.id("work/.agents/skills/held")), HELD);
}

#[test]
fn renaming_does_not_allow_what_was_never_looked_at() {
    let (computer, kept, _) = deciding();
    let later = computer.shared("later");
    computer.scratch.write("work/.agents/skills/kept/run.sh", "echo new");
    computer.apply(computer.engine.plan_rename(kept, "edited".into(), computer.project.clone()));
    computer.apply(computer.engine.plan_rename(later, "newer".into(), computer.project.clone()));
    assert_eq!(computer.trust(), "changed edited:changed held:refused newer:new");
    assert_eq!(computer.statuses(&computer.id("work/.agents/skills/newer")), HELD);
}

#[test]
fn a_new_link_is_held_as_well() {
    let computer = Computer::new();
    let id = computer.skill("work/.agents/skills/held", "Not for Claude Code.");
    computer.block(only(&[]));
    computer.apply(computer.engine.plan_share(one(&id), one("claude"), computer.project.clone()));
    assert_eq!(computer.statuses(&id), HELD);
}

#[test]
fn removing_the_personal_copy_that_won_puts_the_hold_in_its_place() {
    let computer = Computer::new();
    let theirs = computer.skill("work/.claude/skills/notes", "Theirs.");
    let mine = computer.skill("home/.claude/skills/notes", "Mine.");
    computer.block(only(&[]));
    computer.apply(computer.engine.plan_remove(one(&mine), vec![], None));
    assert!(computer.statuses(&theirs).starts_with("untrusted"));
}

#[test]
fn what_the_person_brings_in_is_trusted_and_what_they_take_out_is_warned_of() {
    let (computer, _, held) = deciding();
    let (engine, project) = (&computer.engine, || computer.project.clone());
    let mine = computer.skill("home/.agents/skills/mine", "Mine.");
    let plan =
        computer.apply(engine.plan_transfer(one(&mine), project(), Destination::Project, false));
    assert_eq!(plan.reviews.iter().map(|it| &*it.name).collect::<Vec<_>>(), ["mine"]);
    assert_eq!(computer.trust(), "trusted held:refused kept:allowed mine:allowed");

    for copy in [true, false] {
        let plan =
            engine.plan_transfer(one(&held), project(), Destination::Personal, copy).unwrap();
        assert!(warnings(&plan).contains("You have not allowed “held”") && plan.reviews.is_empty());
    }
}

#[test]
fn editing_a_held_skill_allows_it_only_after_saying_so() {
    let (computer, _, held) = deciding();
    let mut work = computer.engine.work(None).unwrap();
    work.draft.write(held.as_ref(), "---\nname: held\ndescription: Rewritten.\n---\n").unwrap();
    work.vouch(held.as_ref());
    let plan = computer.apply(work.propose(msg!("trust-title-log-in")));
    assert!(plan.asks && warnings(&plan).contains("also allows it") && plan.reviews.len() == 1);
    assert_eq!(computer.statuses(&held), OFFERED);
}

#[test]
fn removing_a_skill_and_taking_that_back_changes_no_decision() {
    let (computer, kept, held) = deciding();
    let ids = vec![kept.clone(), held.clone()];
    computer.apply(computer.engine.plan_remove(ids, vec![], computer.project.clone()));
    computer.apply(computer.engine.plan_undo(None));
    assert_eq!([computer.statuses(&kept), computer.statuses(&held)], [OFFERED, HELD]);
}
