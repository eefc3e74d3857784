use std::fs;
use std::os::unix::fs::PermissionsExt;

use super::*;
use crate::ErrorKind;

#[test]
fn one_plan_puts_one_real_copy_before_every_assistant_and_one_undo_takes_it_back() {
    let desk = Desk::new();
    let published = "---\r\nname: pdf\r\n# Kept.\r\ndescription: Reads PDFs.\r\n---\r\nRun it.";
    desk.publisher
        .write("skills/pdf/SKILL.md", published)
        .script("skills/pdf/run.sh", "#!/bin/sh\n");
    desk.publisher.skill("skills/slides", "Makes slides.").skill("skills/unwanted", "Stays there.");
    let (before, download) = (desk.folders(), desk.open());
    let number = &desk.row(&download, "pdf")["number"];
    let summary = desk.ask("offered_summary", json!({ "download": download, "number": number }));
    assert!(summary["tokens"]["openai"]["body"].as_u64() > Some(0));
    let order = desk.order(&download, &["pdf", "slides"]);
    let lists = desk.ask("foresee_add", order.clone());
    assert_eq!(column(&lists, "assistant"), ["Claude Code", "Codex"]);
    assert_eq!(desk.folders(), before);

    let proposal = desk.carry_out("plan_add", order);
    assert_eq!((&proposal["title"], &proposal["asks"]), (&json!("Add 2 skills"), &json!(false)));
    assert_eq!(desk.read("pdf/SKILL.md"), published);
    let script = desk.scratch.path("home/.claude/skills/pdf/run.sh");
    assert_ne!(script.metadata().unwrap().permissions().mode() & 0o100, 0);
    assert!(desk.scratch.path("home/.claude/skills/pdf").is_symlink());
    assert!(!desk.scratch.path("home/.codex/skills").exists());
    assert_eq!(column(&desk.ask("skills", json!({})), "name"), ["pdf", "slides"]);
    assert_eq!(desk.statuses(&desk.id("pdf")), ["offered", "offered"]);
    assert_eq!(desk.row(&download, "pdf")["presence"], "added");
    assert_eq!(desk.ask("plan_add", desk.order(&download, &["pdf"]))["id"], Value::Null);

    desk.undo();
    assert_eq!(desk.folders(), before);
    desk.ask("close_source", json!({ "download": download }));
    assert_eq!(
        fs::read_dir(desk.scratch.path("home/.cache/skillporch/downloads")).unwrap().count(),
        0
    );
}

#[test]
fn an_unticked_assistant_is_switched_off_or_named() {
    let desk = Desk::new();
    desk.scratch.folder("home/.cursor");
    desk.publisher.skill("pdf", "Reads PDFs.");
    let mut order = desk.order(&desk.open(), &["pdf"]);
    order["order"]["assistants"] = json!(["claude"]);
    let proposal = desk.carry_out("plan_add", order);
    assert_eq!(desk.statuses(&desk.id("pdf")), ["offered", "off", "offered"]);
    assert!(notes(&proposal).contains("Cursor reads the same folder and can’t"), "{proposal}");
    assert_eq!(proposal["asks"], true);
}

#[test]
fn a_clash_needs_an_answer_and_neither_answer_loses_the_old_skill() {
    let desk = Desk::new();
    let mine = desk.scratch.skill("home/.claude/skills/pdf", "My own.");
    desk.scratch.link("home/.codex/skills/pdf", mine.parent().unwrap());
    desk.publisher.skill("pdf", "Theirs.");
    let (before, download) = (desk.folders(), desk.open());
    assert_eq!(desk.row(&download, "pdf")["presence"], "clash");
    let clash = desk.ask("offered_clash", json!({ "download": download, "number": 0 }));
    assert_eq!(clash["comparison"]["files"][0]["state"], "changed");
    let mut order = desk.order(&download, &["pdf"]);
    assert_eq!(desk.refusal("plan_add", order.clone()).kind, ErrorKind::Refused);

    for (answer, left) in [("replace", &["Theirs."][..]), ("keep_both", &["My own.", "Theirs."])] {
        order["order"]["picks"][0]["clash"] = json!(answer);
        desk.carry_out("plan_add", order.clone());
        let skills = desk.ask("skills", json!({}));
        assert_eq!(column(&skills, "description"), left);
        for id in column(&skills, "id") {
            assert_eq!(desk.statuses(&id), ["offered", "offered"], "{answer}: {id}");
        }
        desk.undo();
        assert_eq!(desk.folders(), before);
    }
}

#[test]
fn replacing_in_a_project_leaves_the_personal_skill_that_was_linked_into_it() {
    let desk = Desk::new();
    let mine = desk.scratch.skill("home/.agents/skills/pdf", "My own.");
    desk.scratch.link("work/.agents/skills/pdf", mine.parent().unwrap());
    desk.publisher.skill("pdf", "Theirs.");
    let mut order = desk.order(&desk.open(), &["pdf"]);
    order["order"]["project"] = json!(desk.engine.visit(&desk.scratch.path("work")).unwrap());
    order["order"]["picks"][0]["clash"] = json!("replace");
    let proposal = desk.carry_out("plan_add", order);
    assert!(desk.read("pdf/SKILL.md").contains("My own."));
    assert!(desk.scratch.read("work/.claude/skills/pdf/SKILL.md").contains("Theirs."));
    assert!(notes(&proposal).contains("Codex"), "it has to say that both are seen: {proposal}");
}

#[test]
fn an_alarm_needs_its_own_confirmation() {
    let desk = Desk::new();
    desk.publisher.write("sly/SKILL.md", skill_md("sly", &hidden_text())).skill("plain", "Plain.");
    let download = desk.open();
    let alarms = desk.ask("offered_alarms", json!({ "download": download, "numbers": [0, 1] }));
    assert_eq!(column(&alarms, "name"), ["sly"]);
    let mut order = desk.order(&download, &["plain", "sly"]);
    order["order"]["picks"][0]["accepts_alarm"] = json!(true);
    assert!(desk.refusal("plan_add", order.clone()).message.contains("“sly” has an alarm"));
    order["order"]["picks"][1]["accepts_alarm"] = json!(true);
    desk.carry_out("plan_add", order);
    assert!(desk.read("sly/SKILL.md").contains(&hidden_text()));
}

#[test]
fn a_plan_that_would_overflow_a_list_is_shown_first() {
    let desk = Desk::new();
    let names: Vec<_> = (0..30).map(|number| format!("wordy-{number}")).collect();
    for name in &names {
        desk.publisher.skill(name, &"Says a great deal. ".repeat(52));
    }
    let (download, names) = (desk.open(), Vec::from_iter(names.iter().map(String::as_str)));
    assert_eq!(desk.ask("plan_add", desk.order(&download, &names[..3]))["asks"], false);
    let proposal = desk.ask("plan_add", desk.order(&download, &names));
    assert!(notes(&proposal).contains("more than Claude Code’s list"), "{}", notes(&proposal));
    assert_eq!(proposal["asks"], true);
}

#[test]
fn odd_names_namesakes_and_inner_skills_each_get_a_place() {
    let desk = Desk::new();
    let odd = ["会议纪要", "周报", "../up/and out", "CON"];
    for (number, name) in odd.iter().enumerate() {
        desk.publisher.write(&format!("odd/{number}/SKILL.md"), skill_md(name, "Do it."));
    }
    desk.publisher
        .skill("suite", "Outer.")
        .write("suite/tools/web/SKILL.md", skill_md("review", "Inner."));
    desk.publisher.skill("twin", "In sight.").skill(".old/twin", "Hidden away.");
    let download = desk.open();
    let twin = desk.row(&download, "twin");
    assert_eq!((&twin["path"], &twin["preferred"]), (&json!("twin/SKILL.md"), &json!(true)));
    let mut both = desk.order(&download, &["twin", "twin"]);
    both["order"]["picks"][1]["number"] = json!(0);
    assert!(desk.refusal("plan_add", both).message.contains("Two of the skills"));

    desk.carry_out("plan_add", desk.order(&download, &[&odd[..], &["review", "suite"]].concat()));
    assert_eq!(fs::read_dir(desk.scratch.path("home/.agents/skills")).unwrap().count(), 6);
    assert_eq!(desk.ask("skills", json!({})).as_array().unwrap().len(), 6);
    assert_eq!(desk.statuses(&desk.id("suite/tools/web")), ["offered", "offered"]);
    assert!(desk.scratch.read("home/.claude/skills/review/SKILL.md").contains("Inner."));
}

#[test]
fn adding_from_inside_the_target_or_into_linked_roots_loses_nothing() {
    let desk = Desk::new();
    let own = desk.scratch.skill("home/.claude/skills/own", "Already here.");
    desk.scratch.link("home/.agents/skills", "../.claude/skills");
    desk.scratch.link("home/.claude/skills/pdf", "nowhere");
    let before = desk.folders();
    let tickets =
        [own.parent().unwrap(), &desk.scratch.folder("empty")].map(|it| desk.engine.grant(it));
    for (ticket, is_skill) in tickets.iter().zip([true, false]) {
        assert_eq!(desk.ask("are_skills", json!({ "tickets": [ticket] })), is_skill);
    }
    let download =
        desk.reach("open_source", json!({ "wanted": { "kind": "files", "tickets": tickets } }));
    let offer = desk.ask("offer", json!({ "download": download }));
    assert!(offer["notices"][0].as_str().unwrap().contains("no skills"), "{offer}");
    assert_eq!(desk.ask("plan_add", desk.order(&download, &["own"]))["id"], Value::Null);

    desk.publisher.skill("pdf", "Reads PDFs.");
    desk.add(&["pdf"]);
    let file = desk.scratch.path("home/.claude/skills/pdf/SKILL.md");
    assert_eq!(desk.statuses(file.to_str().unwrap()), ["offered", "offered"]);
    desk.undo();
    assert_eq!(desk.folders(), before);
}

#[test]
fn the_page_names_no_path_and_can_cancel_ahead_of_its_request() {
    let desk = Desk::new();
    let folder = desk.scratch.skill("private/notes", "Not offered.").with_file_name("");
    let open = |id, text: &str| json!({ "errand": { "id": id }, "wanted": { "kind": "link", "text": text } });
    for text in [folder.display().to_string(), format!("file://{}", folder.display())] {
        assert_eq!(desk.ask("understand", json!({ "text": text }))["kind"], "path");
        assert_eq!(desk.refusal("open_source", open(1, &text)).kind, ErrorKind::Usage);
    }
    desk.ask("cancel", json!({ "errand": 2 }));
    let link = desk.web.url("/office.git");
    assert_eq!(desk.refusal("open_source", open(2, &link)).kind, ErrorKind::Cancelled);
    assert!(desk.web.requests().is_empty());
}

#[test]
fn a_search_goes_to_the_address_in_settings_and_its_hits_can_be_opened() {
    let desk = Desk::new();
    desk.publisher.skill("pdf", "Reads PDFs.").skill("slides", "Makes slides.").commit();
    let directory = Web::http().with_search(&[("slides", &desk.web.url("/office.git"))]);
    for address in ["skills", "ftp://127.0.0.1", "http://me:secret@127.0.0.1"] {
        assert_eq!(
            desk.refusal("set_directory", json!({ "address": address })).kind,
            ErrorKind::Usage
        );
    }
    desk.ask("set_directory", json!({ "address": directory.url("/") }));
    assert_eq!(desk.ask("understand", json!({ "text": "make slides" }))["kind"], "words");
    let hits = desk.reach("search_directory", json!({ "words": "make slides" }));
    let wanted = json!({ "kind": "link", "text": hits[0]["link"] });
    let download = desk.reach("open_source", json!({ "wanted": wanted }));
    let offer = desk.ask("offer", json!({ "download": download }));
    assert_eq!(column(&offer["skills"], "name"), ["slides", "pdf"]);
    assert_eq!([0, 1].map(|at| offer["skills"][at]["meant"] == true), [true, false]);
}
