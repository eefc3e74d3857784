//! Two commands and a long-lived engine, such as the window's, all writing to the same files.

use std::path::Path;
use std::sync::Arc;

use skillporch_engine::{Engine, ErrorKind, Machine, SetAside};
use skillporch_tests::Home;
use skillporch_tests::agents::home_with_agents;
use skillporch_tests::changes::same_trees;

const WRITERS: [&str; 3] = ["first", "second", "engine"];
const EACH: usize = 4;
/// Set in the process that plays the window.
const AS_ENGINE: &str = "SKILLPORCH_TEST_ENGINE";

fn folders(writer: &str) -> impl Iterator<Item = String> {
    (0..EACH).map(move |index| format!("home/.agents/skills/{writer}-{index}"))
}

fn write_as_engine() {
    let engine = Arc::new(Engine::open(Machine::current().unwrap()));
    engine.watch(|_| ());
    for folder in folders("engine") {
        let id = engine.choose(Path::new(&folder), None).unwrap().id;
        let plan = || engine.plan_off(vec![id.clone()], vec![], None, false, SetAside::Never);
        while let Err(error) = engine.apply(plan().unwrap().id.unwrap()) {
            assert_eq!(error.kind(), ErrorKind::Stale, "{error}");
        }
    }
}

fn write_as_command(home: &Home, writer: &str) {
    for folder in folders(writer) {
        home.json(&["off", &folder, "--yes"]);
    }
}

#[test]
fn no_writer_loses_anothers_change() {
    if std::env::var_os(AS_ENGINE).is_some() {
        return write_as_engine();
    }
    let home = home_with_agents();
    home.write("home/.codex/config.toml", "# Mine\nmodel = \"large\"\n");
    for folder in WRITERS.into_iter().flat_map(folders) {
        home.skill(&folder, "Helps");
    }
    let before = home.tree();

    let mut engine = home.command(std::env::current_exe().unwrap());
    engine.args(["together::no_writer_loses_anothers_change", "--exact"]).env(AS_ENGINE, "1");
    std::thread::scope(|scope| {
        scope.spawn(|| write_as_command(&home, "first"));
        scope.spawn(|| write_as_command(&home, "second"));
        let output = engine.output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    });

    for skill in home.json(&["list"])["skills"].as_array().unwrap() {
        for agent in ["codex", "gemini", "opencode", "copilot"] {
            assert_eq!(skill["agents"][agent]["status"], "off", "{} for {agent}", skill["name"]);
        }
    }
    let changes = WRITERS.len() * EACH;
    assert_eq!(home.json(&["history"])["changes"].as_array().unwrap().len(), changes);
    for _ in 0..changes {
        home.json(&["undo", "--yes"]);
    }
    same_trees(&before, &home.tree()).unwrap();
}
