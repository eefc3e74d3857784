use serde_json::json;

use crate::manage::tests::{Computer, warnings};

fn open(computer: &Computer) -> Vec<String> {
    let conflicts = computer.engine.conflicts(computer.project.clone(), &[]).unwrap();
    let words = |it: &super::Conflict| {
        format!("{} {} {}", it.name, it.copies.len(), if it.identical { "same" } else { "differ" })
    };
    conflicts.iter().filter(|conflict| !conflict.left).map(words).collect()
}

#[test]
fn versions_copies_and_links_are_told_apart() {
    let computer = Computer::new();
    let scratch = &computer.scratch;
    scratch.skill("home/.agents/skills/linked", "One folder.");
    scratch.link("home/.claude/skills/linked", "../../.agents/skills/linked");
    scratch.skill("home/.agents/skills/copied", "Twice.");
    scratch.write(
        "home/.claude/skills/copied/SKILL.md",
        scratch.read("home/.agents/skills/copied/SKILL.md").replace('\n', "\r\n"),
    );
    scratch.skill("home/.claude/skills/notes", "Same folder name.");
    scratch.write(
        "work/.claude/skills/notes/SKILL.md",
        "---\nname: minutes\ndescription: Joins the two.\n---\n",
    );
    scratch.skill("work/.agents/skills/minutes", "Same name.");
    assert_eq!(open(&computer), ["copied 2 same", "notes 3 differ"]);
}

#[test]
fn whichever_copy_is_kept_every_assistant_that_had_one_uses_it_alone() {
    let roots = [
        "home/.claude",
        "home/.agents",
        "home/.codex",
        "home/.gemini",
        "work/.claude",
        "work/.agents",
        "work/.github",
    ];
    let mut random = fastrand::Rng::with_seed(7);
    for case in 0..25 {
        let computer = Computer::new();
        let mut roots = roots;
        random.shuffle(&mut roots);
        let count = random.usize(2..=3);
        let copies: Vec<_> = roots[..count]
            .iter()
            .map(|root| {
                computer.skill(
                    &format!("{root}/skills/notes"),
                    if case % 3 == 0 { "Same." } else { root },
                )
            })
            .collect();
        if random.bool() && roots[1][..4] == roots[3][..4] {
            computer.scratch.link(
                &format!("{}/skills/notes", roots[3]),
                computer.scratch.path(&format!("{}/skills/notes", roots[1])),
            );
        }
        let (before, had) = (
            computer.files(),
            computer.engine.conflicts(computer.project.clone(), &[]).unwrap().remove(0).uses,
        );
        let settlement =
            computer.engine.plan_keep(copies[0].clone(), vec![], computer.project.clone()).unwrap();
        assert_eq!(settlement.uses.len(), had.len());
        for usage in &settlement.uses {
            assert_eq!(usage.copies, copies[..1], "{} with {roots:?}, {count}", usage.agent);
        }
        computer.apply(Ok(settlement.proposal));
        assert_eq!(open(&computer), [""; 0], "{roots:?}");
        computer.apply(computer.engine.plan_undo(None));
        assert_eq!(computer.files(), before);
    }
}

#[test]
fn a_hidden_copy_is_left_alone_and_a_loss_elsewhere_is_warned_of() {
    let computer = Computer::new();
    std::fs::remove_dir(computer.scratch.path("home/.config/opencode")).unwrap();
    let (own, theirs) = (
        computer.skill("home/.gemini/skills/notes", "Mine."),
        computer.skill("work/.gemini/skills/notes", "Theirs."),
    );
    let keep = |id: &String| {
        computer.engine.plan_keep(id.clone(), vec![], computer.project.clone()).unwrap().proposal
    };
    let before = computer.files();
    assert_eq!(warnings(&computer.apply(Ok(keep(&theirs)))), "");
    assert_eq!((computer.files(), open(&computer).len()), (before, 0));

    computer
        .scratch
        .link("home/.claude/skills/notes", std::path::Path::new(&own).parent().unwrap());
    assert_eq!(open(&computer).len(), 1);
    assert!(warnings(&keep(&theirs)).starts_with(
        "In your other projects, Claude Code will no longer have your personal version"
    ));
}

#[test]
fn a_conflict_that_was_left_comes_back_when_a_copy_changes() {
    let computer = Computer::new();
    let id = computer.skill("home/.claude/skills/notes", "Mine.");
    computer.skill("work/.claude/skills/notes", "Theirs.");
    let plan = computer
        .engine
        .call("plan_leave", json!({ "id": id, "project": computer.project }))
        .unwrap();
    computer.engine.call("apply", json!({ "proposal": plan["id"] })).unwrap();
    assert_eq!(open(&computer), [""; 0]);
    computer.scratch.write("work/.claude/skills/notes/extra.md", "New.");
    assert_eq!(open(&computer), ["notes 2 differ"]);
}

#[test]
fn what_other_projects_lose_is_said_once() {
    let computer = Computer::new();
    std::fs::remove_dir(computer.scratch.path("home/.config/opencode")).unwrap();
    computer.skill("home/.agents/skills/notes", "Mine.");
    computer.scratch.link("home/.claude/skills/notes", "../../.agents/skills/notes");
    let theirs = computer.skill("work/.agents/skills/notes", "Theirs.");
    let plan = computer.engine.plan_keep(theirs, vec![], computer.project.clone()).unwrap();
    let said = warnings(&plan.proposal);
    assert!(said.starts_with("In your other projects, Claude Code and Codex will no longer have"));
    assert_eq!(said.lines().count(), 1, "{said}");
}
