use serde_json::json;

use super::{ASIDE, HELD, OFFERED, aside, only};
use crate::manage::tests::{Computer, warnings};
use crate::{ErrorKind, Status, TrustOptions};

#[test]
fn nothing_is_written_until_the_person_decides() {
    let computer = Computer::new();
    let id = computer.shared("publish");
    computer.scratch.write("work/.claude/commands/ship.md", "Ship it.");
    computer.skill("work/docs/.github/skills/nested", "In a subfolder.");
    let before = computer.files();

    let prompt = computer.ask("trust_prompt", json!({}));
    let answer = json!({
        "allow": [], "refuse": [id], "block": false, "hold_changes": true, "set_aside": false,
        "with_namesakes": false, "folder_trust": false,
    });
    let forecast = computer.ask("trust_forecast", json!({ "answer": answer }));
    computer.engine.guard_projects();

    assert_eq!(computer.trust(), "unreviewed nested:new publish:new ship:new");
    assert_eq!(prompt["skills"][0]["skill"]["loaded_by"], json!(["copilot"]));
    let words = forecast.as_array().unwrap().iter().map(|row| row["badge"]["word"].clone());
    let (kept, not) = ("Kept out", "Can’t be kept out");
    assert_eq!(words.collect::<Vec<_>>(), [kept, kept, kept, kept, not]);
    assert_eq!(
        computer.to_do(),
        ["“work” came with 3 skills / Nothing is held back until you decide."]
    );
    assert_eq!(computer.files(), before);
    assert!(!computer.scratch.path("home/.local").exists());
}

#[test]
fn allowing_in_any_order_takes_back_exactly_what_was_written() {
    for order in [["a", "b", "c"], ["c", "b", "a"], ["b", "a", "c"]] {
        let computer = Computer::new();
        let ids = order.map(|name| computer.shared(name));
        computer.scratch.write("home/.codex/config.toml", "# Mine\nmodel = \"any\"\n");
        computer.scratch.write("home/.copilot/settings.json", "{\n\t\"theme\": \"dark\"\n}\n");
        computer.commit();
        let before = computer.files();

        computer.block(only(&[]));
        assert_eq!(computer.trust(), "blocked a:refused b:refused c:refused");
        for (position, name) in order.iter().enumerate() {
            assert_eq!(computer.git_changes(), [""; 0]);
            computer.allow(only(&[name]));
            for (other, id) in ids.iter().enumerate() {
                assert_eq!(computer.statuses(id), if other <= position { OFFERED } else { HELD });
            }
        }
        assert_eq!(computer.files(), before, "{order:?}");
    }
}

#[test]
fn a_decision_can_be_undone_and_withdrawn() {
    let computer = Computer::new();
    let [kept, held] = ["kept", "held"].map(|name| computer.shared(name));
    let before = computer.files();
    let standard = |id: &str| {
        let listing = computer.engine.list(computer.project.clone(), &["standard".into()]).unwrap();
        listing.skills.iter().find(|skill| skill.path == id).unwrap().agents["standard"].status
    };
    for withdraws in [false, true] {
        assert_eq!(standard(&kept), Status::Untrusted);
        computer.allow(only(&["kept"]));
        assert_eq!(computer.trust(), "trusted held:refused kept:allowed");
        assert_eq!([standard(&kept), standard(&held)], [Status::Offered, Status::Untrusted]);
        assert_eq!(computer.engine.decided_projects()[0].summary, "Skills allowed: 1 of 2.");
        assert_eq!(computer.to_do(), [""; 0]);
        computer.apply(match withdraws {
            true => computer.engine.plan_withdraw(computer.work()),
            false => computer.engine.plan_undo(None),
        });
        assert_eq!(computer.trust(), "unreviewed held:new kept:new");
        assert_eq!(computer.files(), before);
    }
}

#[test]
fn the_person_s_own_entry_stays_theirs() {
    let computer = Computer::new();
    computer.shared("a");
    computer.shared("b");
    computer.scratch.write("home/.copilot/settings.json", r#"{"disabledSkills": ["a"]}"#);
    let before = computer.files();
    computer.allow(only(&["b"]));
    computer.allow(only(&["a"]));
    assert_eq!(computer.files(), before);
}

#[test]
fn setting_aside_stops_every_assistant_and_is_no_change_to_the_skill() {
    let computer = Computer::new();
    let id = computer.shared("publish");
    computer.skill("work/.agents/skills/publish/inner", "Inside another.");
    computer
        .scratch
        .write("work/.agents/skills/publish/.claude-plugin/plugin.json", r#"{"name":"p"}"#);
    computer.commit();
    let before = computer.files();
    let digests = || {
        let skills = computer.engine.trust_status(computer.work(), &[]).unwrap().skills;
        skills.into_iter().map(|skill| skill.digest).collect::<Vec<_>>()
    };
    let original = digests();

    assert!(warnings(&computer.block(aside(&[]))).contains("git"));
    assert_eq!(computer.statuses(&id), ASIDE);
    assert_eq!(digests(), original);
    computer.allow(only(&[]));
    assert_eq!(computer.trust(), "trusted inner:allowed publish:allowed");
    assert_eq!(computer.files(), before);
}

#[test]
fn a_link_does_not_get_files_outside_the_project_set_aside() {
    let computer = Computer::new();
    let file = computer.scratch.skill("library/linked", "Someone else's.");
    computer.scratch.link("work/.agents/skills/linked", file.parent().unwrap());
    assert!(warnings(&computer.block(aside(&[]))).contains("only linked"));
    assert!(file.exists());
}

#[test]
fn two_projects_that_link_to_one_skill_each_decide_for_themselves() {
    let computer = Computer::new();
    let id = computer.skill("library/linked", "Shared.");
    for folder in ["work/.agents", "work/.claude", "second/.agents"] {
        computer
            .scratch
            .link(&format!("{folder}/skills/linked"), computer.scratch.path("library/linked"));
    }
    let second = computer.engine.visit(&computer.scratch.path("second")).unwrap();
    computer.allow(only(&[]));
    assert_eq!(computer.trust_in(second.clone()), "unreviewed linked:new");

    let plan = computer.apply(computer.engine.plan_block(second.clone(), &only(&[])));
    assert_eq!(plan.notes[0].text, "Codex and OpenCode can still load “linked”.");
    assert_eq!(computer.trust_in(second), "blocked linked:refused");
    assert_eq!(computer.trust(), "trusted linked:allowed");
    assert_eq!(computer.statuses(&id), OFFERED);
}

#[test]
fn a_personal_namesake_keeps_working_unless_the_person_agrees() {
    let computer = Computer::new();
    let theirs = computer.shared("notes");
    computer.shared("other");
    let mine = computer.skill("home/.agents/skills/notes", "Mine.");
    computer.scratch.link("home/.claude/skills/notes", "../../.agents/skills/notes");

    let plan = computer.allow(only(&["other"]));
    assert_eq!(plan.notes[0].text, "Copilot, Gemini CLI and OpenCode can still load “notes”.");
    assert_eq!(computer.statuses(&theirs), "shadowed untrusted offered offered unpredictable");
    assert!(!computer.scratch.path("work/.claude/settings.local.json").exists());
    assert_eq!(computer.statuses_in(&mine, None), OFFERED);

    computer.block(TrustOptions { with_namesakes: true, ..only(&["notes"]) });
    assert_eq!(computer.statuses(&theirs), "shadowed untrusted untrusted untrusted unpredictable");
    assert_eq!(computer.statuses(&mine), "offered offered off off unpredictable");

    // For a whole project there are other ways.
    assert!(warnings(&computer.block(only(&[]))).contains("not to trust this folder"));
    assert_eq!(computer.statuses(&theirs), "shadowed untrusted untrusted untrusted unpredictable");
    assert_eq!(computer.statuses(&mine), "offered offered offered offered unpredictable");
}

#[test]
fn a_name_that_is_held_everywhere_spares_other_projects() {
    let computer = Computer::new();
    let held = computer.shared("deploy");
    computer.shared("other");
    computer.allow(only(&["other"]));
    let copilot = |id: &str, project: &String| {
        computer.statuses_in(id, Some(project.clone())).split(' ').nth(2).unwrap().to_owned()
    };

    let twin = computer.skill("second/.agents/skills/deploy", "Another project's.");
    computer.skill("second/.agents/skills/more", "Allowed.");
    let second = computer.engine.visit(&computer.scratch.path("second")).unwrap();
    computer.engine.guard_projects();
    assert_eq!(copilot(&held, &computer.work()), "untrusted", "having the name lifts no hold");

    // Both need the one entry, and it stays until neither does.
    computer.apply(computer.engine.plan_allow(second.clone(), &only(&["more"])));
    computer.apply(computer.engine.plan_withdraw(second.clone()));
    assert_eq!(copilot(&held, &computer.work()), "untrusted");

    computer.apply(computer.engine.plan_allow(second.clone(), &only(&[])));
    assert_eq!(copilot(&twin, &second), "offered");
    let gap = "A skill in “work” is not being kept out / Copilot can still load “deploy”.";
    assert_eq!(computer.to_do(), [gap]);
}

#[test]
fn settings_that_the_project_ships_do_not_win() {
    let computer = Computer::new();
    let id = computer.shared("publish");
    computer.shared("other");
    let on = r#"{"skillOverrides": {"publish": "on"}}"#;
    computer.scratch.write("work/.claude/settings.json", on);
    computer.scratch.write("work/.claude/settings.local.json", on);
    computer.scratch.write("work/.gemini/settings.json", "{}");
    computer.commit();
    let before = computer.files();

    assert!(warnings(&computer.allow(only(&["other"]))).contains("its own settings.local.json"));
    assert_eq!(computer.statuses(&id), HELD);
    assert_eq!(computer.git_changes(), [".claude/settings.local.json"]);
    computer.allow(only(&[]));
    assert_eq!(computer.files(), before);
}

#[test]
fn a_settings_file_that_cannot_be_used_is_a_gap_and_stops_no_other_hold() {
    for shipped in ["{ not json", r#"{"skillOverrides": {"x": "maybe"}}"#, ""] {
        let computer = Computer::new();
        let id = computer.shared("publish");
        let elsewhere = computer.scratch.write("elsewhere.json", "{}");
        match shipped {
            "" => computer.scratch.link("work/.claude/settings.local.json", elsewhere),
            text => computer.scratch.write("work/.claude/settings.local.json", text),
        };
        let plan = computer.block(only(&[]));
        assert_eq!(computer.statuses(&id), "offered untrusted untrusted untrusted offered");
        assert_eq!(
            plan.notes.last().unwrap().text,
            "Claude Code and OpenCode can still load “publish”."
        );
        assert_eq!(computer.scratch.read("elsewhere.json"), "{}");
    }
}

#[test]
fn plugins_commands_and_subfolders_are_held_too() {
    let computer = Computer::new();
    let manifest = |folder: &str, name: &str| {
        let file = format!("work/.claude/skills/{folder}/.claude-plugin/plugin.json");
        computer.scratch.write(&file, json!({ "name": name }).to_string());
    };
    computer.skill("work/.claude/skills/tool", "Also a plugin.");
    manifest("tool", "toolbox");
    manifest("bare", "only-hooks");
    computer.scratch.write("work/.claude/commands/team/ship.md", "Ship it.");
    computer.skill("work/site/.claude/skills/below", "In a subfolder.");
    computer.skill("work/site/.gemini/skills/deep", "In a subfolder.");
    computer.block(only(&[]));

    let local: serde_json::Value =
        serde_json::from_str(&computer.scratch.read("work/.claude/settings.local.json")).unwrap();
    assert_eq!(
        local["skillOverrides"],
        json!({ "tool": "off", "team:ship": "off", "below": "off" })
    );
    let plugins = json!({ "toolbox@skills-dir": false, "only-hooks@skills-dir": false });
    assert_eq!(local["enabledPlugins"], plugins);
    for skill in computer.engine.trust_status(computer.work(), &[]).unwrap().skills {
        assert!(skill.loaded_by.iter().all(|agent| agent == "opencode"), "{skill:?}");
    }
}

#[test]
fn an_assistant_s_own_trust_is_granted_only_when_asked_for() {
    let computer = Computer::new();
    let id = computer.shared("notes");
    computer.scratch.write("home/.gemini/trustedFolders.json", "{}");
    let before = computer.files();
    assert_eq!(computer.ask("trust_prompt", json!({}))["needs_folder_trust"], "Gemini CLI");
    computer.allow(only(&[]));
    assert_eq!(computer.files(), before);
    computer.allow(TrustOptions { folder_trust: true, ..only(&[]) });
    assert_eq!(computer.statuses(&id), OFFERED);
    computer.apply(computer.engine.plan_withdraw(computer.work()));
    assert_eq!(computer.files(), before);
}

#[test]
fn an_alarm_an_unknown_name_and_an_outdated_answer_are_refused() {
    let computer = Computer::new();
    let id = computer.shared("notes");
    let seen = computer.ask("trust_prompt", json!({}))["skills"][0]["skill"]["digest"].clone();
    computer.scratch.write("work/.agents/skills/notes/more.md", "Hello\u{e0068}\u{e0069}");
    let kind = |options| computer.engine.plan_allow(computer.work(), &options).unwrap_err().kind();
    assert_eq!(kind(only(&[])), ErrorKind::Refused);
    assert_eq!(kind(only(&["nots"])), ErrorKind::NotFound);
    let answer = json!({
        "allow": [{ "id": id, "digest": seen }], "refuse": [], "block": false, "hold_changes": true,
        "set_aside": false, "with_namesakes": false, "folder_trust": false,
    });
    let plan =
        computer.engine.call("plan_trust", json!({ "project": computer.work(), "answer": answer }));
    assert_eq!(plan.unwrap_err().kind, ErrorKind::Stale);
    computer.allow(TrustOptions { accept_alarm: true, ..only(&[]) });
}

#[test]
fn a_worktree_inherits_and_a_folder_that_only_claims_to_be_one_does_not() {
    let computer = Computer::new();
    computer.shared("kept");
    computer.shared("held");
    computer.commit();
    let repository = git2::Repository::open(computer.scratch.path("work")).unwrap();
    repository.worktree("twin", &computer.scratch.path("twin"), None).unwrap();
    computer.allow(only(&["kept"]));

    let twin = computer.scratch.path("twin").display().to_string();
    assert_eq!(computer.trust_in(twin.clone()), "trusted held:refused kept:allowed");
    let held = computer.id("twin/.agents/skills/held");
    assert_eq!(computer.statuses_in(&held, Some(twin.clone())), HELD);
    computer.scratch.write("twin/.agents/skills/kept/run.sh", "echo new");
    assert_eq!(computer.trust_in(twin), "changed held:refused kept:changed");

    computer.skill("claims/.agents/skills/kept", "Came with the project.");
    computer.scratch.write("claims/.git", computer.scratch.read("twin/.git"));
    let claims = computer.engine.visit(&computer.scratch.path("claims")).unwrap();
    assert_eq!(computer.trust_in(claims), "unreviewed kept:new");

    std::fs::remove_dir_all(computer.scratch.path("twin")).unwrap();
    computer.engine.guard_projects();
    assert!(!computer.scratch.read("home/.codex/config.toml").contains("/twin/"));
}
