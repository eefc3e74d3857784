mod edit;
mod export;
mod fix;

use serde_json::{Value, json};

use crate::change::testing::tree;
use crate::disk::RealDisk;
use crate::testing::Scratch;
use crate::{Engine, Proposal};

const SKILLS: &str = "home/.claude/skills";

fn at(inner: &str) -> String {
    format!("{SKILLS}/{inner}")
}

fn id_of(scratch: &Scratch, inner: &str) -> String {
    scratch.path(&at(inner)).display().to_string()
}

/// Applies a change, looks at the result, and holds its undo to restoring every byte.
fn apply_and_undo(scratch: &Scratch, engine: &Engine, proposal: &Proposal, look: impl FnOnce()) {
    let skills = || tree(&RealDisk, &scratch.path("home/.claude"));
    let before = skills();
    engine.apply(proposal.id.expect("something to change")).unwrap();
    look();
    engine.apply(engine.plan_undo(None).unwrap().id.unwrap()).unwrap();
    assert_eq!(skills(), before);
}

fn tasks(engine: &Engine) -> Vec<Value> {
    engine.call("overview", json!({})).unwrap()["tasks"].as_array().unwrap().clone()
}
