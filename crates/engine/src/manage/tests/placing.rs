use super::{Computer, one};
use crate::{Destination, SetAside};

#[test]
fn sharing_links_it_in_for_each_assistant_that_lacks_it() {
    let computer = Computer::new();
    let id = computer.skill("home/.claude/skills/notes", "Notes.");
    computer.apply(computer.engine.plan_share(one(&id), one("codex"), None));
    assert_eq!(computer.statuses(&id), "offered offered unseen unseen offered");
    computer.apply(computer.engine.plan_share(one(&id), vec![], None));
    assert_eq!(computer.statuses(&id), "offered offered offered offered offered");
}

#[test]
fn renaming_takes_the_name_the_links_and_the_off_switch_along() {
    let computer = Computer::new();
    let (id, engine) = (computer.skill("home/.agents/skills/notes", "Notes."), &computer.engine);
    computer.scratch.link("home/.claude/skills/notes", "../../.agents/skills/notes");
    computer.apply(engine.plan_off(one(&id), one("codex"), None, false, SetAside::Never));
    assert!(engine.plan_rename(id.clone(), "../Minutes".into(), None).is_err());

    computer.apply(engine.plan_rename(id.clone(), "minutes".into(), None));
    assert_eq!(computer.statuses(&id), "gone");
    assert_eq!(
        computer.statuses(&computer.id("home/.agents/skills/minutes")),
        "offered off offered offered offered"
    );
    assert!(
        computer
            .scratch
            .read("home/.claude/skills/minutes/SKILL.md")
            .starts_with("---\nname: minutes\n")
    );
    assert_eq!(engine.list(None, &[]).unwrap().notices, [""; 0]);
}

#[test]
fn moving_to_a_project_and_back_keeps_its_assistants() {
    let computer = Computer::new();
    let (id, engine) = (computer.skill("home/.agents/skills/notes", "Notes."), &computer.engine);
    computer.scratch.link("home/.claude/skills/notes", "../../.agents/skills/notes");
    computer.apply(engine.plan_transfer(
        one(&id),
        computer.project.clone(),
        Destination::Project,
        false,
    ));
    let moved = computer.id("work/.agents/skills/notes");
    assert_eq!(computer.statuses(&moved), "offered offered offered offered offered");
    assert!(
        engine.list(None, &[]).is_ok_and(|own| own.skills.is_empty() && own.notices.is_empty())
    );

    computer.apply(engine.plan_transfer(
        one(&moved),
        computer.project.clone(),
        Destination::Personal,
        true,
    ));
    assert_eq!(computer.statuses_in(&id, None), "offered offered offered offered offered");
    assert!(
        engine
            .plan_transfer(one(&moved), computer.project.clone(), Destination::Personal, false)
            .is_err()
    );
}

#[test]
fn removing_for_one_assistant_leaves_it_to_the_others() {
    for (real, link, agent, folder, expected) in [
        (".agents", ".claude", "claude", ".agents", "unseen offered offered offered offered"),
        (".claude", ".agents", "claude", ".agents", "unseen offered offered offered offered"),
        (".agents", ".codex", "gemini", ".codex", "unseen offered offered unseen offered"),
        (".agents", ".claude", "opencode", ".agents", "offered offered offered offered off"),
    ] {
        let computer = Computer::new();
        let id = computer.skill(&format!("home/{real}/skills/notes"), "Notes.");
        computer
            .scratch
            .link(&format!("home/{link}/skills/notes"), format!("../../{real}/skills/notes"));
        computer.apply(computer.engine.plan_remove(one(&id), one(agent), None));
        assert_eq!(
            computer.statuses(&computer.id(&format!("home/{folder}/skills/notes"))),
            expected,
            "{real} {agent}"
        );
    }
}

#[test]
fn removing_takes_only_what_belongs_to_the_skill() {
    let computer = Computer::new();
    let (engine, scratch) = (&computer.engine, &computer.scratch);
    let neighbour = computer.skill("home/.agents/skills/neighbour", "Stays.");
    let in_root = computer.skill("home/.agents/skills", "Has no folder of its own.");
    let elsewhere = computer.skill("code/linked", "Kept elsewhere.");
    scratch.link("home/.claude/skills/linked", scratch.path("code/linked"));
    let shared = computer.skill("home/.codex/skills/shared", "Linked into a project.");
    let link =
        scratch.link("work/.claude/skills/shared", scratch.path("home/.codex/skills/shared"));

    computer.apply(engine.plan_remove(vec![in_root, elsewhere.clone(), shared], vec![], None));
    let left = engine.list(computer.project.clone(), &[]).unwrap();
    assert_eq!(Vec::from_iter(left.skills.iter().map(|skill| &skill.path)), [&neighbour]);
    assert!(std::path::Path::new(&elsewhere).exists() && !link.is_symlink());
}

#[test]
fn an_organisations_skill_can_be_copied_but_not_changed() {
    let computer = Computer::new();
    let (id, engine) = (computer.skill("etc/codex/skills/policy", "Rules."), &computer.engine);
    for plan in [
        engine.plan_remove(one(&id), vec![], None),
        engine.plan_rename(id.clone(), "x".into(), None),
    ] {
        assert!(plan.unwrap_err().to_string().contains("set by your organisation"));
    }
    computer.apply(engine.plan_transfer(one(&id), None, Destination::Personal, true));
    assert!(computer.scratch.path("home/.agents/skills/policy/SKILL.md").exists());
}
