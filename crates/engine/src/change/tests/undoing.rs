//! History, undo and the bin.

use std::time::{Duration, UNIX_EPOCH};

use super::*;

fn write(scratch: &Scratch, path: &str, content: &str) -> ChangeId {
    change(scratch, |draft| draft.write(&scratch.path(path), content))
}

/// Undoes the newest change whatever it displaces, and names that.
fn undo_displacing(scratch: &Scratch) -> Vec<String> {
    let undo = executor(scratch).plan_undo(None).unwrap();
    apply(scratch, &undo.draft.finish(undo.title)).unwrap();
    undo.displaced.iter().map(|path| scratch.machine().shorten(path)).collect()
}

#[test]
fn looking_creates_nothing() {
    let s = Scratch::new();
    let executor = executor(&s);
    executor.recover().unwrap();
    executor.empty_bin().unwrap();
    assert_eq!((executor.history().unwrap(), executor.bin_size()), (vec![], 0));
    assert_eq!(refusal(executor.plan_undo(None)), "undo-nothing");
    assert_eq!(refusal(executor.plan_undo(Some(ChangeId(7)))), "undo-unknown");
    assert_eq!(RealDisk.list(&s.path("home")).unwrap(), []);
}

#[test]
fn undo_walks_backwards_and_can_itself_be_undone() {
    let s = Scratch::new();
    let file = s.write("home/file", "0");
    let time = UNIX_EPOCH + Duration::from_secs(1_800_000_000);
    let first = executor(&s).apply(&plan(&s, |draft| draft.write(&file, "1")), time).unwrap();
    let second = write(&s, "home/file", "2");
    let undo_of_second = undo(&s, None);
    assert_eq!(s.read("home/file"), "1");
    assert_eq!(refusal(executor(&s).plan_undo(Some(second))), "undo-already");
    undo(&s, Some(undo_of_second));
    assert_eq!(s.read("home/file"), "2");

    let history = executor(&s).history().unwrap();
    let rows: Vec<_> =
        history.iter().map(|it| (say(&it.title), it.is_undo, it.undone, it.can_undo)).collect();
    assert_eq!(
        rows,
        [
            ("Redo: Create it".to_owned(), true, false, true),
            ("Undo: Create it".to_owned(), true, true, false),
            ("Create it".to_owned(), false, false, true),
            ("Create it".to_owned(), false, false, true),
        ]
    );
    assert_eq!((history[3].id, history[3].time), (first, time));
    for (id, expected) in [(second, "1"), (first, "0")] {
        undo(&s, None);
        assert!(executor(&s).history().unwrap().iter().any(|entry| entry.id == id && entry.undone));
        assert_eq!(s.read("home/file"), expected);
    }
    assert_eq!(refusal(executor(&s).plan_undo(None)), "undo-nothing");
}

#[test]
fn one_undo_cannot_be_applied_twice() {
    let s = Scratch::new();
    change(&s, |draft| draft.setting(&s.path(SETTINGS), switch_off("a")).map(drop));
    let undo = executor(&s).plan_undo(None).unwrap();
    let plan = undo.draft.finish(undo.title);
    apply(&s, &plan).unwrap();
    assert_eq!(apply(&s, &plan).unwrap_err().kind(), ErrorKind::Stale);
}

#[test]
fn later_edits_in_the_way_are_named_and_go_to_the_bin() {
    let s = Scratch::new();
    awkward_skill(&s, "source");
    s.write("home/written", "old");
    s.write("home/removed/file", "old");
    s.write("home/from", "old");
    change(&s, |draft| {
        draft.copy(&s.path("source"), &s.path("home/skills/copy"))?;
        draft.write(&s.path("home/written"), "new")?;
        draft.rename(&s.path("home/from"), &s.path("home/to"))?;
        draft.remove(&s.path("home/removed"))
    });
    let later = ["from", "removed/new", "skills/copy/notes/new", "skills/copy/run.sh", "written"];
    for path in later {
        s.write(&format!("home/{path}"), path);
    }
    s.write("home/skills/neighbour", "stays");
    s.write("home/to", "travels");
    let edited = snapshot(&s);

    assert_eq!(undo_displacing(&s), later.map(|path| format!("~/{path}")));
    assert!(later.iter().all(|content| bin_holds(&s, content)));
    assert_eq!([s.read("home/written"), s.read("home/removed/file")], ["old", "old"]);
    assert_eq!([s.read("home/skills/neighbour"), s.read("home/from")], ["stays", "travels"]);
    undo(&s, Some(ChangeId(2)));
    assert_eq!(snapshot(&s), edited);
}

#[test]
fn undo_and_redo_keep_what_the_assistant_wrote_since() {
    let s = Scratch::new();
    let value = || serde_json::from_str::<serde_json::Value>(&s.read(SETTINGS)).unwrap();
    change(&s, |draft| draft.setting(&s.path(SETTINGS), switch_off("a")).map(drop));
    s.write(SETTINGS, r#"{"skillOverrides": {"a": "off"}, "model": "x"}"#);
    let undone = undo(&s, None);
    assert_eq!(value(), json!({"model": "x"}));
    s.write(SETTINGS, r#"{"model": "y"}"#);
    undo(&s, Some(undone));
    assert_eq!(value(), json!({"model": "y", "skillOverrides": {"a": "off"}}));
}

#[test]
fn a_reversal_kept_in_a_record_takes_the_entry_back() {
    let s = Scratch::new();
    let file = s.write(SETTINGS, "{ }");
    change(&s, |draft| {
        let reversal = draft.setting(&file, switch_off("a"))?;
        draft.record("switch", "a", Some(json!(reversal)))
    });
    let off = snapshot(&s);
    change(&s, |draft| {
        draft.take_back(&file, &draft.records().get::<Reversal>("switch", "a").unwrap())?;
        draft.record("switch", "a", None)
    });
    assert_eq!(s.read(SETTINGS), "{ }");
    undo(&s, None);
    assert_eq!(snapshot(&s), off);
}

#[test]
fn undo_does_not_pretend_when_the_files_have_moved_on() {
    let s = Scratch::new();
    let created = write(&s, "home/a/file", "1");
    change(&s, |draft| draft.rename(&s.path("home/a"), &s.path("home/b")));
    assert_eq!(refusal(executor(&s).plan_undo(Some(created))), "undo-later-first");
    fs::rename(s.path("home/b"), s.path("home/c")).unwrap();
    assert_eq!(refusal(executor(&s).plan_undo(None)), "undo-missing");
}

#[test]
fn undo_stays_inside_the_project_too() {
    let s = Scratch::new();
    let file = s.write("home/project/skills/file", "old");
    change(&s, |draft| draft.confine(&s.path("home/project")).and_then(|()| draft.remove(&file)));
    fs::remove_dir(s.path("home/project/skills")).unwrap();
    s.link("home/project/skills", s.folder("home/outside"));
    assert_eq!(refusal(executor(&s).plan_undo(None)), "change-leaves-project");
}

#[test]
fn emptying_the_bin_ends_only_the_undos_that_need_it() {
    let s = Scratch::new();
    let (file, outside) = (s.write("home/a/file", "12345"), s.write("home/outside/file", "stays"));
    s.write(SETTINGS, "{}");
    let removed = change(&s, |draft| draft.remove(&file));
    assert_eq!(executor(&s).bin_size(), 5);
    change(&s, |draft| draft.remove(&s.link("home/link", s.path("home/outside"))));
    change(&s, |draft| draft.setting(&s.path(SETTINGS), switch_off("a")).map(drop));
    let planned = executor(&s).plan_undo(Some(removed)).unwrap();

    executor(&s).empty_bin().unwrap();
    assert!(executor(&s).bin_size() == 0 && outside.exists());
    let history = executor(&s).history().unwrap();
    assert_eq!(history.iter().map(|it| it.can_undo).collect::<Vec<_>>(), [true, false, false]);
    assert_eq!(refusal(executor(&s).plan_undo(Some(removed))), "undo-not-in-bin");
    assert_eq!(refusal(apply(&s, &planned.draft.finish(planned.title))), "change-stale");
    undo(&s, None);
    assert_eq!(s.read(SETTINGS), "{}");
}

#[test]
#[cfg(target_os = "linux")]
fn names_that_are_not_unicode_come_back() {
    use std::os::unix::ffi::OsStrExt;
    let s = Scratch::new();
    let odd = s.path("home").join(std::ffi::OsStr::from_bytes(b"caf\xE9"));
    fs::write(&odd, "x").unwrap();
    let before = snapshot(&s);
    change(&s, |draft| draft.remove(&odd));
    undo(&s, None);
    assert_eq!(snapshot(&s), before);
}
