#![cfg(unix)]

mod drafts;
mod faults;
mod random;
mod undoing;

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use serde_json::json;

use super::testing::*;
use super::*;
use crate::disk::{Disk, RealDisk};
use crate::error::Result;
use crate::testing::{Scratch, say};

const SETTINGS: &str = "home/.claude/settings.json";

fn set_mode(path: &Path, mode: u32) {
    fs::set_permissions(path, fs::Permissions::from_mode(mode)).unwrap();
}

/// A skill with everything that a careless copy loses.
fn awkward_skill(scratch: &Scratch, folder: &str) {
    scratch.skill(folder, "Awkward.");
    set_mode(&scratch.write(&format!("{folder}/run.sh"), "echo"), 0o750);
    set_mode(&scratch.write(&format!("{folder}/.git/HEAD"), "ref"), 0o444);
    set_mode(&scratch.folder(&format!("{folder}/empty")), 0o700);
    scratch.link(&format!("{folder}/alias"), "run.sh");
    scratch.link(&format!("{folder}/broken"), scratch.path("nowhere"));
}

fn switch_off(name: &str) -> Edit {
    Edit::SetKey { path: vec!["skillOverrides".into(), name.into()], value: json!("off") }
}

fn draft(scratch: &Scratch) -> Draft {
    Draft::new(records(scratch))
}

fn title() -> crate::text::Message {
    msg!("step-create", path = "it")
}

fn plan(scratch: &Scratch, build: impl FnOnce(&mut Draft) -> Result<()>) -> Plan {
    let mut draft = draft(scratch);
    build(&mut draft).unwrap();
    draft.finish(title())
}

/// Applies a change, which must come out exactly as its draft showed it.
fn change(scratch: &Scratch, build: impl FnOnce(&mut Draft) -> Result<()>) -> ChangeId {
    let mut draft = draft(scratch);
    build(&mut draft).unwrap();
    let expected = promised(scratch, &draft);
    let id = apply(scratch, &draft.finish(title())).unwrap();
    assert_eq!(snapshot(scratch), expected);
    id
}

/// The id of the error's message, which must be in the catalogue.
#[track_caller]
fn refusal<T>(result: Result<T>) -> String {
    let message = result.err().expect("not refused").message;
    assert_ne!(say(&message), message.id);
    message.id.into_owned()
}

/// Whether some file in the bin holds exactly this.
fn bin_holds(scratch: &Scratch, content: &str) -> bool {
    let bin = tree(&RealDisk, &executor(scratch).bin_folder());
    bin.keys().any(|path| fs::read_to_string(path).is_ok_and(|it| it == content))
}
