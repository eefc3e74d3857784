use std::fs;
use std::time::UNIX_EPOCH;

use serde_json::json;

use super::*;
use crate::change::{Draft, Executor};
use crate::testing::Scratch;

/// Spoils a store that holds some records, and expects every way in to refuse and leave it so.
fn is_refused_untouched(spoil: impl FnOnce(&Path), expected: &str) {
    let scratch = Scratch::new();
    let (data, skill) = (scratch.machine().data_folder(), scratch.skill("home/a", "A."));
    let store = Store::open(&data).unwrap();
    store.set("project", "long", Some(&json!("x".repeat(40_000)))).unwrap();
    drop(store);
    let file = Store::file_in(&data);
    spoil(&file);
    let spoiled = fs::read(&file).unwrap();

    let mut draft = Draft::new(Records::default());
    draft.remove(&skill).unwrap();
    let executor = Executor::new(&scratch.machine());
    let error = executor.apply(&draft.finish(msg!("undo-nothing")), UNIX_EPOCH).unwrap_err();
    assert_eq!((error.kind(), &*error.message.id), (ErrorKind::Store, expected));
    assert!(error.to_string().contains("state.sqlite"));
    assert!(Store::open(&data).is_err());
    assert!(executor.plan_undo(None).is_err());
    assert!(skill.exists());
    assert!(fs::read(&file).unwrap() == spoiled);
}

fn set_version(file: &Path, version: i32) {
    Connection::open(file).unwrap().pragma_update(None, "user_version", version).unwrap();
}

#[test]
fn a_newer_store_is_never_written() {
    is_refused_untouched(|file| set_version(file, 99), "store-newer");
}

#[test]
fn a_damaged_store_is_never_written() {
    let rewrite = |file: &Path, damage: fn(&mut Vec<u8>)| {
        let mut bytes = fs::read(file).unwrap();
        damage(&mut bytes);
        fs::write(file, bytes).unwrap();
    };
    is_refused_untouched(|file| rewrite(file, |it| it[..16].fill(b'?')), "store-damaged");
    is_refused_untouched(|file| rewrite(file, |it| it.truncate(it.len() / 2)), "store-damaged");
    is_refused_untouched(|file| rewrite(file, |it| it[4096..8192].fill(0xFF)), "store-damaged");
    is_refused_untouched(|file| set_version(file, 0), "store-damaged");
    is_refused_untouched(|file| set_version(file, -1), "store-damaged");
}

#[test]
fn only_what_was_looked_up_has_to_hold() {
    let mut then = Records::default();
    then.set("project", "a", Some(json!(1)));
    assert_eq!(then.clone().raw("trust", "a"), None);
    assert_eq!(then.keys("project").count(), 1);
    let holds_after = |kind, key| {
        let mut now = then.clone();
        now.set(kind, key, Some(json!(2)));
        then.reads().hold_in(&now)
    };
    assert!(holds_after("trust", "b") && holds_after("project", "a"));
    assert!(!holds_after("trust", "a") && !holds_after("project", "b"));
}
