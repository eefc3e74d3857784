//! Every kind of real plan, with a full disk and with a death at each of its steps.

#![cfg(unix)]

use serde_json::{Value, json};

use super::Engine;
use crate::change::testing::{FLUSHES, survives_every_fault};
use crate::testing::Scratch;
use crate::{Access, InstallOptions, UpdateOptions};

const MINE: &str = "home/.agents/skills/notes";
const THEIRS: &str = "home/site/.claude/skills/notes";

/// One skill that three assistants see, one of them through a link, and an empty project.
fn furnish(scratch: &Scratch) {
    scratch.skill(MINE, "Takes notes");
    scratch.link("home/.claude/skills/notes", "../../.agents/skills/notes");
    scratch.write("home/.claude/settings.json", "{\n  \"model\": \"large\"\n}\n");
    scratch.folder("home/.codex");
    scratch.folder("home/.gemini");
    scratch.folder("home/site/.git/info");
}

/// Asks for a plan as the window does, about the skill in `folder` and with the project in view.
fn propose(
    engine: &Engine,
    scratch: &Scratch,
    (command, folder, more): (&str, &str, Value),
) -> u32 {
    let id = scratch.path(folder).join("SKILL.md");
    let project = engine.visit(&scratch.path("home/site")).unwrap();
    let mut arguments = json!({
        "id": id, "ids": [id], "project": project, "assistants": [], "here": false, "aside": "never",
    });
    arguments.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    let answer = engine.call(command, arguments).unwrap();
    let proposal = answer.get("proposal").unwrap_or(&answer);
    proposal["id"].as_u64().expect("there is nothing to do") as u32
}

fn survives(prepare: impl FnOnce(&Scratch), request: (&str, &str, Value)) {
    survives_made(prepare, |engine, scratch| propose(engine, scratch, request));
}

fn survives_made(prepare: impl FnOnce(&Scratch), make: impl FnOnce(&Engine, &Scratch) -> u32) {
    FLUSHES.set(false);
    let setup = |scratch: &Scratch| {
        furnish(scratch);
        prepare(scratch);
    };
    survives_every_fault(setup, |scratch| {
        let engine = scratch.engine();
        engine.take_plan(make(&engine, scratch)).unwrap()
    });
}

fn nothing(_: &Scratch) {}

fn switched_off(aside: &str) -> impl FnOnce(&Scratch) {
    move |scratch| {
        let (engine, request) = (scratch.engine(), ("plan_off", MINE, json!({"aside": aside})));
        engine.apply(propose(&engine, scratch, request)).unwrap();
    }
}

#[test]
fn switching_off_everywhere() {
    survives(nothing, ("plan_off", MINE, json!({})));
}

#[test]
fn switching_off_in_a_project() {
    survives(nothing, ("plan_off", MINE, json!({"here": true, "assistants": ["claude"]})));
}

#[test]
fn switching_on() {
    survives(switched_off("never"), ("plan_on", MINE, json!({})));
}

#[test]
fn setting_aside() {
    let nest = |scratch: &Scratch| drop(scratch.skill(&format!("{MINE}/inner"), "Lies inside"));
    survives(nest, ("plan_off", MINE, json!({"aside": "always"})));
}

#[test]
fn bringing_back() {
    survives(switched_off("always"), ("plan_on", MINE, json!({})));
}

#[test]
fn sharing() {
    let theirs = "home/site/.claude/skills/minutes";
    survives(|scratch| drop(scratch.skill(theirs, "Helps")), ("plan_share", theirs, json!({})));
}

#[test]
fn renaming() {
    survives(nothing, ("plan_rename", MINE, json!({"name": "minutes"})));
}

#[test]
fn copying() {
    survives(nothing, ("plan_transfer", MINE, json!({"to": "project", "copy": true})));
}

#[test]
fn moving() {
    survives(nothing, ("plan_transfer", MINE, json!({"to": "project", "copy": false})));
}

#[test]
fn removing_for_all() {
    survives(nothing, ("plan_remove", MINE, json!({})));
}

#[test]
fn removing_for_some() {
    survives(nothing, ("plan_remove", MINE, json!({"assistants": ["codex", "gemini"]})));
}

#[test]
fn settling_a_conflict() {
    survives(|scratch| drop(scratch.skill(THEIRS, "Differs")), ("plan_keep", THEIRS, json!({})));
}

#[test]
fn fixing() {
    let spoil = |scratch: &Scratch| {
        let text = "\u{feff}---\nname: other\ndescription: Use when: asked\n---\n";
        scratch.write("home/.agents/skills/spoilt/skill.md", text);
    };
    survives_made(spoil, |engine, scratch| {
        let id = engine.choose(&scratch.path("home/.agents/skills/spoilt"), None).unwrap().id;
        engine.plan_fix(id, None, None).unwrap().proposal.id.unwrap()
    });
}

#[test]
fn writing_a_new_skill() {
    survives_made(nothing, |engine, _| {
        let plan = engine.plan_new("minutes", Some("Takes minutes"), Some("Listen."), None, &[]);
        plan.unwrap().id.unwrap()
    });
}

#[test]
fn installing_over_another_skill() {
    // The plan copies from the offer, which must outlive it.
    let mut offer = None;
    let download = |scratch: &Scratch| drop(scratch.skill("downloads/notes", "Differs"));
    survives_made(download, |engine, scratch| {
        let opened = engine.open_offer("downloads/notes", &scratch.root, &Access::default());
        let options = InstallOptions { replace: true, ..InstallOptions::default() };
        engine.plan_install(offer.insert(opened.unwrap()), &options).unwrap().id.unwrap()
    });
}

#[test]
fn updating() {
    let (mut kept, access) = (None, Access::default());
    let publish = |scratch: &Scratch| drop(scratch.skill("downloads/minutes", "The first version"));
    survives_made(publish, |engine, scratch| {
        let offer = engine.open_offer("downloads/minutes", &scratch.root, &access).unwrap();
        let plan = engine.plan_install(&offer, &InstallOptions::default()).unwrap();
        engine.apply(plan.id.unwrap()).unwrap();
        scratch.skill("downloads/minutes", "The second version");
        let update = engine.plan_updates(&[], &UpdateOptions::default(), &access).unwrap();
        kept.insert(update).proposal.id.unwrap()
    });
}
