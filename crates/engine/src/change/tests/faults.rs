//! Failures, deaths, rivals and other drives.

use std::io::{BufRead, BufReader};
use std::os::unix::fs::MetadataExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::UNIX_EPOCH;

use super::*;
use crate::machine::Machine;
use crate::store::{Records, Store};

fn furnish(scratch: &Scratch, top: &str) {
    awkward_skill(scratch, &format!("{top}/removed"));
    scratch.write(&format!("{top}/moved/skill.md"), "old");
    scratch.write(&format!("{top}/settings.json"), "{\"model\": 1}");
}

/// One step of every kind, some resting on others.
fn everything(top: &Path, records: Records) -> Plan {
    let (mut draft, at) = (Draft::new(records), |path| top.join(path));
    draft.remove(&at("removed")).unwrap();
    draft.rename(&at("moved/skill.md"), &at("moved/SKILL.md")).unwrap();
    draft.write(&at("moved/SKILL.md"), "new").unwrap();
    draft.copy(&at("moved"), &at("new/copy")).unwrap();
    draft.link(&at("removed"), &at("new/copy")).unwrap();
    draft.setting(&at("settings.json"), switch_off("a")).unwrap();
    draft.setting(&at("new/settings.json"), switch_off("a")).unwrap();
    draft.record("kind", "key", Some(json!(1))).unwrap();
    draft.finish(title())
}

#[test]
fn every_kind_of_step_survives_every_fault() {
    survives_every_fault(|s| furnish(s, "home"), |s| everything(&s.path("home"), records(s)));
}

#[test]
fn every_kind_of_undo_survives_every_fault() {
    FLUSHES.set(false);
    // An undo can be applied only once, so each attempt gets a home of its own.
    for point in 0.. {
        let s = Scratch::new();
        furnish(&s, "home");
        let before = snapshot(&s);
        apply(&s, &everything(&s.path("home"), records(&s))).unwrap();
        let (after, planned) = (snapshot(&s), executor(&s).plan_undo(None).unwrap());
        let plan = planned.draft.finish(planned.title);
        let mut reached = 0;
        for fault in [Fault::Once(point), Fault::From(point)] {
            let applied;
            (applied, reached) = with_fault(Some(fault), || apply(&s, &plan));
            executor(&s).recover().unwrap();
            assert_eq!(&snapshot(&s), if applied.is_ok() { &before } else { &after }, "{fault:?}");
            if applied.is_ok() {
                break;
            }
        }
        if snapshot(&s) == after {
            undo(&s, None);
            assert_eq!(snapshot(&s), before);
        }
        if reached <= point {
            break;
        }
    }
}

/// Applies the plan and dies at the first point where `is_done` holds.
fn die_before_commit(scratch: &Scratch, plan: &Plan, is_done: impl Fn() -> bool) {
    FLUSHES.set(false);
    for point in 0.. {
        assert!(with_fault(Some(Fault::From(point)), || apply(scratch, plan)).0.is_err());
        if is_done() {
            return;
        }
        executor(scratch).recover().unwrap();
    }
}

#[test]
fn edits_made_between_a_death_and_the_recovery_are_not_lost() {
    let s = Scratch::new();
    furnish(&s, "home");
    let plan = everything(&s.path("home"), records(&s));
    die_before_commit(&s, &plan, || s.path("home/new/settings.json").exists());
    s.write("home/moved/SKILL.md", "later 1");
    s.write("home/new/copy/notes", "later 2");
    s.write("home/new/neighbour", "stays");
    s.write("home/settings.json", s.read("home/settings.json").replace('1', "2"));
    executor(&s).recover().unwrap();
    assert!(bin_holds(&s, "later 1") && bin_holds(&s, "later 2"));
    assert_eq!([s.read("home/moved/skill.md"), s.read("home/new/neighbour")], ["old", "stays"]);
    let settings: serde_json::Value = serde_json::from_str(&s.read("home/settings.json")).unwrap();
    assert_eq!(settings, json!({"model": 2}));
}

#[test]
fn nothing_happens_if_the_old_state_cannot_be_saved() {
    let s = Scratch::new();
    furnish(&s, "home");
    s.write("home/.local/share/skillporch/work", "a file where the folder should be");
    let before = snapshot(&s);
    assert!(apply(&s, &everything(&s.path("home"), records(&s))).is_err());
    assert_eq!(snapshot(&s), before);
}

#[test]
fn a_read_only_folder_stops_the_whole_change() {
    let s = Scratch::new();
    furnish(&s, "home");
    set_mode(&s.path("home/moved"), 0o555);
    let before = snapshot(&s);
    let applied = apply(&s, &everything(&s.path("home"), records(&s)));
    // Modes do not hold back the superuser.
    if s.root.metadata().unwrap().uid() == 0 {
        undo(&s, Some(applied.unwrap()));
    } else {
        assert_eq!(refusal(applied), "file-not-allowed");
    }
    assert_eq!(snapshot(&s), before);
    // The read-only folder itself can still be copied, removed and brought back.
    change(&s, |draft| draft.copy(&s.path("home/moved"), &s.path("home/copy")));
    change(&s, |draft| draft.remove(&s.path("home/moved")));
    undo(&s, None);
    undo(&s, None);
    assert_eq!(snapshot(&s), before);
    executor(&s).empty_bin().unwrap();
    set_mode(&s.path("home/moved"), 0o755);
}

#[test]
fn a_read_only_folder_keeps_its_mode_through_every_fault() {
    let setup = |s: &Scratch| set_mode(s.write("home/a/file", "").parent().unwrap(), 0o555);
    survives_every_fault(setup, |s| {
        plan(s, |draft| draft.rename(&s.path("home/a"), &s.path("home/b/a")))
    });
}

/// A scratch folder on a second file system, reached as `drive`.
fn second_drive(scratch: &Scratch) -> Option<tempfile::TempDir> {
    let device = |path: &Path| path.metadata().unwrap().dev();
    let drive = tempfile::tempdir_in("/dev/shm").ok();
    let drive = drive.filter(|drive| device(drive.path()) != device(&scratch.root));
    match &drive {
        Some(drive) => drop(scratch.link("drive", drive.path())),
        None => eprintln!("skipped: there is no second file system"),
    }
    drive
}

#[test]
fn another_drive_survives_every_fault() {
    let s = Scratch::new();
    let Some(drive) = second_drive(&s) else { return };
    awkward_skill(&s, "drive/leaving");
    s.write("drive/file", "old");
    s.write("home/arriving/file", "");
    let plan = plan(&s, |draft| {
        draft.rename(&s.path("drive/leaving"), &s.path("home/left"))?;
        draft.rename(&s.path("home/arriving"), &s.path("drive/new/arrived"))?;
        draft.write(&s.path("drive/file"), "new")
    });
    survives_in(&s, &plan, || {
        let mut both = snapshot(&s);
        both.tree.extend(tree(&RealDisk, drive.path()));
        both
    });
}

#[test]
fn the_bin_does_not_depend_on_another_drive_and_recovery_waits_for_it() {
    let s = Scratch::new();
    let Some(drive) = second_drive(&s) else { return };
    awkward_skill(&s, "drive/a");
    let (before, skill) = (tree(&RealDisk, drive.path()), drive.path().join("a"));
    let plan = plan(&s, |draft| draft.remove(&skill));
    die_before_commit(&s, &plan, || !skill.exists());
    let work = RealDisk.list(&s.machine().data_folder().join("work")).unwrap();
    let outpost = PathBuf::from(format!("/dev/shm/.skillporch-{}", work[0].0.display()));
    let unplugged = drive.path().join("unplugged");
    fs::rename(&outpost, &unplugged).unwrap();
    assert_eq!(refusal(executor(&s).recover()), "change-drive-missing");
    fs::rename(&unplugged, &outpost).unwrap();
    executor(&s).recover().unwrap();
    assert!(tree(&RealDisk, drive.path()) == before && !outpost.exists());

    apply(&s, &plan).unwrap();
    assert!(bin_holds(&s, "echo"));
    undo(&s, None);
    assert_eq!(tree(&RealDisk, drive.path()), before);
}

/// Runs one test of this file again in a process of its own, where [`as_child`] gives its orders.
fn spawn(test: &str, scratch: &Scratch, number: usize) -> Child {
    Command::new(std::env::current_exe().unwrap())
        .args([&format!("change::tests::faults::{test}"), "--exact", "--nocapture"])
        .env("CHILD_HOME", scratch.path("home"))
        .env("CHILD_NUMBER", number.to_string())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap()
}

fn as_child() -> Option<(Machine, usize)> {
    let number = std::env::var("CHILD_NUMBER").ok()?.parse().unwrap();
    Some((Machine::new(std::env::var_os("CHILD_HOME")?.into(), []), number))
}

#[test]
fn a_killed_process_leaves_all_or_nothing() {
    FLUSHES.set(false);
    if let Some((machine, point)) = as_child() {
        let plan = everything(&machine.home, Records::default());
        let apply = || Executor::new(&machine).apply(&plan, UNIX_EPOCH).unwrap();
        with_fault(Some(Fault::Hang(point)), apply);
        return;
    }
    let s = Scratch::new();
    furnish(&s, "home");
    let before = snapshot(&s);
    apply(&s, &everything(&s.path("home"), records(&s))).unwrap();
    let after = snapshot(&s);
    undo(&s, None);
    let (mut half_done, mut finished) = (0, 0);
    for point in 0.. {
        let mut child = spawn("a_killed_process_leaves_all_or_nothing", &s, point);
        let mut output = BufReader::new(child.stdout.take().unwrap()).lines();
        if !output.any(|line| line.unwrap() == HANGING) {
            assert!(child.wait().unwrap().success());
            break;
        }
        child.kill().unwrap();
        child.wait().unwrap();
        half_done += usize::from(![&before, &after].contains(&&snapshot(&s)));
        executor(&s).recover().unwrap();
        if snapshot(&s) == after {
            finished += 1;
            undo(&s, None);
        }
        assert_eq!(snapshot(&s), before, "killed at {point}");
    }
    assert!(half_done > 20 && finished > 0, "{half_done} half done, {finished} finished");
}

#[test]
fn writers_at_once_lose_no_update() {
    const ROUNDS: usize = 10;
    if let Some((machine, writer)) = as_child() {
        let (executor, counter) = (Executor::new(&machine), machine.home.join("counter"));
        let mut done = 0;
        while done < ROUNDS {
            executor.recover().unwrap();
            let mut draft =
                Draft::new(Store::open(&machine.data_folder()).unwrap().records().unwrap());
            draft.depend_on(&counter).unwrap();
            let count = draft.records().get("count", "all").unwrap_or(0);
            draft.record("count", "all", Some(json!(count + 1))).unwrap();
            draft
                .write(&counter, [draft.read(&counter, 99).unwrap(), vec![b'x']].concat())
                .unwrap();
            let off = switch_off(&format!("{writer}-{done}"));
            draft.setting(&machine.home.join("settings.json"), off).unwrap();
            match executor.apply(&draft.finish(title()), UNIX_EPOCH) {
                Ok(_) => done += 1,
                Err(error) => assert_eq!(error.kind(), ErrorKind::Stale, "{error:?}"),
            }
        }
        return;
    }
    let s = Scratch::new();
    s.write("home/counter", "");
    for child in [0, 1, 2].map(|writer| spawn("writers_at_once_lose_no_update", &s, writer)) {
        assert!(child.wait_with_output().unwrap().status.success());
    }
    assert_eq!(s.read("home/counter").len(), 3 * ROUNDS);
    assert_eq!(s.read("home/settings.json").matches("off").count(), 3 * ROUNDS);
    assert_eq!(records(&s).get("count", "all"), Some(3 * ROUNDS));
    assert_eq!(executor(&s).history().unwrap().len(), 3 * ROUNDS);
}
