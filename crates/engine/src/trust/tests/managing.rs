//! The app's other changes neither lift a hold nor make an allowed skill look changed.

use serde_json::{Value, json};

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

/// Saves the editor's text with a line added.
fn edit(computer: &Computer, id: &str) -> Value {
    let base = std::fs::read_to_string(id).unwrap();
    let writing = json!({ "text": format!("{base}More.\n"), "answers": null });
    let unsaved = json!({ "base": base, "writing": writing, "project": computer.work() });
    let plan =
        computer.ask("plan_save", json!({ "id": id, "unsaved": unsaved }))["proposal"].take();
    computer.ask("apply", json!({ "proposal": plan["id"] }));
    plan
}

#[test]
fn an_edit_is_trusted_as_it_stands_and_says_so_where_that_is_news() {
    let (computer, kept, held) = deciding();
    let plan = edit(&computer, &kept);
    assert!(plan["asks"] == false && plan["reviews"][0]["name"] == "kept", "{plan}");
    let plan = edit(&computer, &held);
    assert!(plan["asks"] == true && plan["notes"].to_string().contains("also allows it"), "{plan}");
    assert_eq!(computer.trust(), "trusted held:allowed kept:allowed");
    assert_eq!(computer.statuses(&held), OFFERED);
}

#[test]
fn an_edit_does_not_accept_a_stranger_s_alarm() {
    let (computer, _, held) = deciding();
    computer.scratch.write("work/.agents/skills/held/more.md", "Hello\u{e0068}\u{e0069}");
    assert!(edit(&computer, &held)["notes"].to_string().contains("alarm"));
    assert_eq!(computer.statuses(&held), HELD);
}

#[test]
fn removing_a_skill_and_taking_that_back_changes_no_decision() {
    let (computer, kept, held) = deciding();
    let ids = vec![kept.clone(), held.clone()];
    computer.apply(computer.engine.plan_remove(ids, vec![], computer.project.clone()));
    computer.apply(computer.engine.plan_undo(None));
    assert_eq!([computer.statuses(&kept), computer.statuses(&held)], [OFFERED, HELD]);
}
