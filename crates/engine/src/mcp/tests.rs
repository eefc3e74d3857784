//! The protocol and the guards are tested with the official client, in `tests/mcp`.

use std::sync::Arc;

use serde_json::{Value, json};

use super::{Offering, Resource};
use crate::testing::Scratch;
use crate::{Engine, Proposal};

const SETTINGS: &str = "home/.config/Claude/claude_desktop_config.json";

#[test]
fn connecting_keeps_the_other_settings_and_makes_claude_desktop_a_standard_client() {
    let scratch = Scratch::new();
    let id = scratch.skill("home/.claude/skills/trip", "Plans a trip.");
    let program = scratch.write(&format!("bin/skillporch{}", std::env::consts::EXE_SUFFIX), "");
    let bin = scratch.path("bin").display().to_string();
    let engine = Engine::open(scratch.machine_with(&[("PATH", &bin), ("XDG_CACHE_HOME", &bin)]));
    let state = || engine.call("connection", json!({})).unwrap();
    let apply = |plan: Proposal| engine.apply(plan.id.unwrap()).unwrap();
    let status = || {
        let page = engine.call("skill", json!({ "id": id })).unwrap();
        let mut standings = page["assistants"].as_array().unwrap().iter();
        standings.rfind(|it| it["assistant"]["name"] == "Claude Desktop").unwrap()["status"].clone()
    };
    assert_eq!(state(), "not_installed");
    assert!(engine.plan_connect().is_err());

    let before =
        "{\n    \"mcpServers\": { \"other\": { \"command\": \"x\" } },\n    \"zoom\": 1.10\n}\n";
    scratch.write(SETTINGS, before);
    assert_eq!((state(), status()), (json!("not_connected"), json!("unseen")));
    apply(engine.plan_connect().unwrap());
    let after: Value = serde_json::from_str(&scratch.read(SETTINGS)).unwrap();
    assert_eq!(
        after["mcpServers"],
        json!({
            "other": { "command": "x" },
            "skillporch": { "command": program, "args": ["mcp"], "env": { "XDG_CACHE_HOME": bin } },
        })
    );
    assert_eq!((state(), status()), (json!("connected"), json!("offered")));
    assert_eq!(engine.plan_connect().unwrap().id, None);
    apply(engine.plan_undo(None).unwrap());
    assert_eq!(scratch.read(SETTINGS), before);

    let moved = json!({ "mcpServers": { "skillporch": { "command": scratch.path("gone") } } });
    scratch.write(SETTINGS, moved.to_string());
    assert_eq!(state(), "broken");
    apply(engine.plan_connect().unwrap());
    assert_eq!(state(), "connected");
    apply(engine.plan_disconnect().unwrap());
    assert_eq!(state(), "not_connected");

    scratch.write(SETTINGS, "{ not json");
    assert!(engine.plan_connect().is_err());
    assert_eq!(scratch.read(SETTINGS), "{ not json");
}

#[test]
fn a_long_file_comes_in_parts_and_a_long_list_says_that_it_goes_on() {
    let scratch = Scratch::new();
    for number in 0..120 {
        scratch.skill(&format!("home/.agents/skills/s{number:03}"), &"word ".repeat(200));
    }
    let long = "周报 and more\n".repeat(30_000);
    scratch.write("home/.agents/skills/s000/long.md", &long);
    let offering = Offering::new(Arc::new(scratch.engine()), None).unwrap();

    let (mut whole, mut offset, mut parts) = (String::new(), Some(0), 0);
    while let Some(from) = offset {
        let Ok(Resource::Text { text, next }) = offering.read("s000", "long.md", from) else {
            panic!("no text at {from}")
        };
        (whole, offset, parts) = (whole + &text, next, parts + 1);
    }
    assert!(whole == long && parts == 3);

    let menu = offering.menu().unwrap();
    let disclosed = menu.disclosure.matches("<skill>").count();
    assert!(menu.disclosure.contains(&format!("There are {} more", 120 - disclosed)));
    assert_eq!((menu.names.len(), offering.list().unwrap().matches("<skill>").count()), (120, 120));
}
