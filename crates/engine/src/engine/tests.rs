use std::sync::Arc;
use std::sync::mpsc::channel;
use std::time::Duration;

use serde_json::{Value, json};

use crate::ErrorKind;
use crate::testing::Scratch;

fn column(rows: &Value, key: &str) -> Vec<String> {
    rows.as_array().unwrap().iter().map(|row| row[key].as_str().unwrap().to_owned()).collect()
}

#[test]
fn the_page_cannot_read_a_path_of_its_own_choosing() {
    let scratch = Scratch::new();
    let own = scratch.skill("home/.claude/skills/own", "Listed.");
    let stray = scratch.skill("elsewhere/.claude/skills/stray", "In no listed place.");
    scratch.write("home/secret.txt", "secret");
    let engine = scratch.engine();
    let kind = |name, args| engine.call(name, args).unwrap_err().kind;

    assert_eq!(kind("skill", json!({ "id": stray })), ErrorKind::NotFound);
    assert_eq!(kind("skill_file", json!({ "id": stray, "name": "SKILL.md" })), ErrorKind::NotFound);
    assert_eq!(
        kind("skill_file", json!({ "id": own, "name": "../../../secret.txt" })),
        ErrorKind::NotFound
    );
    assert_eq!(
        kind("skills", json!({ "project": scratch.path("elsewhere") })),
        ErrorKind::NotFound
    );
    assert_eq!(
        kind("add_project", json!({ "ticket": scratch.path("elsewhere") })),
        ErrorKind::Usage
    );
    assert_eq!(engine.folder_of(scratch.path("elsewhere").to_str().unwrap()), None);
    assert_eq!(engine.folder_of(own.to_str().unwrap()).as_deref(), own.parent());
}

#[test]
fn looking_writes_nothing() {
    let scratch = Scratch::new();
    let id = scratch.skill("home/.claude/skills/own", "Listed.");
    let tree = || crate::change::testing::tree(&crate::disk::RealDisk, &scratch.root);
    let (before, engine) = (tree(), scratch.engine());
    for name in ["overview", "skills", "skill", "skill_tokens", "assistants", "settings", "history"]
    {
        engine.call(name, json!({ "id": id })).unwrap();
    }
    assert_eq!(tree(), before);
}

#[test]
fn to_do_names_each_trouble_and_the_skills_still_show() {
    let scratch = Scratch::new();
    scratch.write(
        "home/.codex/skills/marked/SKILL.md",
        "\u{feff}---\nname: marked\ndescription: Has a mark.\n---\n",
    );
    scratch.write("home/.codex/config.toml", "[[[");
    scratch.link("home/.codex/skills/gone", "nowhere");
    scratch.write(
        "home/.local/share/skillporch/state.sqlite",
        "This is no database, and long enough to show it.",
    );
    scratch.write("home/.local/share/skillporch/agents/odd.toml", "id = 3");
    let engine = scratch.engine();

    let overview = engine.call("overview", json!({})).unwrap();
    assert_eq!(
        column(&overview["tasks"], "title"),
        [
            "Skillporch can’t use its own records",
            "An assistant’s profile can’t be read",
            "Codex’s settings have a mistake in them",
            "“marked” needs a fix",
            "“gone” leads nowhere",
        ]
    );
    assert_eq!(column(&engine.call("skills", json!({})).unwrap(), "name"), ["marked"]);
}

#[test]
fn the_watcher_follows_folders_that_come_go_and_are_swapped() {
    let scratch = Scratch::new();
    let engine = Arc::new(scratch.engine());
    let (sender, events) = channel();
    engine.watch(move |event| drop(sender.send(event)));
    let expect = |wanted: &[&str]| {
        while column(&engine.call("skills", json!({})).unwrap(), "description") != wanted {
            events
                .recv_timeout(Duration::from_secs(60))
                .unwrap_or_else(|_| panic!("never saw {wanted:?}"));
        }
    };
    expect(&[]);
    scratch.skill("home/.agents/skills/a", "First.");
    expect(&["First."]);
    scratch.skill("home/.agents/skills/a", "Edits.");
    expect(&["Edits."]);

    scratch.skill("shelf/b", "Linked.");
    scratch.link("home/.agents/skills/b", scratch.path("shelf/b"));
    expect(&["Edits.", "Linked."]);
    scratch.skill("shelf/b", "Behind the link.");
    expect(&["Edits.", "Behind the link."]);

    scratch.skill("next/skills/c", "Swapped in.");
    std::fs::rename(scratch.path("home/.agents"), scratch.path("old")).unwrap();
    std::fs::rename(scratch.path("next"), scratch.path("home/.agents")).unwrap();
    expect(&["Swapped in."]);
    scratch.skill("home/.agents/skills/c", "Still followed.");
    expect(&["Still followed."]);
}
