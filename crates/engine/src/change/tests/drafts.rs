//! What a draft shows, what it refuses, and when its plan is stale.

use super::*;

#[test]
fn a_draft_shows_the_planned_state_through_links_and_touches_nothing() {
    let s = Scratch::new();
    let (moved, other) = (s.skill("home/store/a", "A."), s.skill("home/store/b", "B."));
    let link = s.link("home/skills/a", "../store/a");
    let before = snapshot(&s);
    let mut draft = draft(&s);
    draft.write(&link.join("SKILL.md"), "new").unwrap();
    assert_eq!(draft.read(&moved, 9).unwrap(), b"new");
    assert_eq!(draft.stat(&moved).unwrap().stamp, None);
    assert_eq!(draft.stat(&other).unwrap(), RealDisk.stat(&other).unwrap());

    let earlier = draft.clone();
    draft.rename(&s.path("home/store/a"), &s.path("home/new/a")).unwrap();
    assert!(draft.exists(&link) && draft.real_path(&link).is_err());
    assert_eq!(earlier.real_path(&link).unwrap(), s.path("home/store/a"));
    draft.link(&s.path("home/store/a"), &s.path("home/new/a")).unwrap();
    assert_eq!(draft.link_target(&s.path("home/store/a")).unwrap(), Path::new("../new/a"));
    assert_eq!(draft.real_path(&link.join("SKILL.md")).unwrap(), s.path("home/new/a/SKILL.md"));
    assert!(draft.real_path(&s.link("loop", "loop")).is_err());
    fs::remove_file(s.path("loop")).unwrap();
    assert_eq!(snapshot(&s), before);

    let words: Vec<_> =
        draft.finish(title()).steps_in_words(&s.machine()).iter().map(say).collect();
    assert_eq!(
        words,
        [
            "Replace ~/store/a/SKILL.md, and keep the old version in the bin",
            "Create the folder ~/new",
            "Move ~/store/a to ~/new/a",
            "Create a link at ~/store/a that leads to ~/new/a",
        ]
    );
}

#[test]
fn what_is_already_so_plans_nothing() {
    let s = Scratch::new();
    let file = s.write("home/real/a/file", "same");
    s.link("home/alias", "real");
    let link = s.link("home/to-a", "real/a");
    s.write(SETTINGS, r#"{"skillOverrides": {"a": "off"}}"#);
    let mut draft = draft(&s);
    draft.write(&file, "same").unwrap();
    draft.rename(&s.path("home/real/a"), &s.path("home/alias/a")).unwrap();
    draft.link(&link, &s.path("home/alias/a")).unwrap();
    draft.link(&s.path("home/alias/a"), &s.path("home/real/a")).unwrap();
    assert_eq!(draft.setting(&s.path(SETTINGS), switch_off("a")).unwrap(), None);
    draft.record("kind", "key", Some(json!(1))).unwrap();
    assert!(!draft.is_empty());
    draft.record("kind", "key", None).unwrap();
    assert!(draft.is_empty());
}

#[test]
fn moves_that_could_lose_something_are_refused() {
    let s = Scratch::new();
    let (a, b) = (s.folder("home/a"), s.folder("home/b"));
    let (file, alias) = (s.write("home/file", ""), s.link("home/alias", "a"));
    let unplugged = s.link("home/unplugged", s.path("drive/skills"));
    let mut draft = draft(&s);
    assert_eq!(refusal(draft.rename(&a, &b)), "change-occupied");
    assert_eq!(refusal(draft.rename(&a, &unplugged)), "change-occupied");
    assert_eq!(refusal(draft.copy(&a, &alias)), "change-occupied");
    assert_eq!(refusal(draft.link(&b, &a)), "change-occupied");
    assert_eq!(refusal(draft.rename(&a, &alias.join("x/y"))), "change-into-itself");
    assert_eq!(refusal(draft.copy(&alias, &a.join("x"))), "change-into-itself");
    assert_eq!(refusal(draft.rename(&a, &file.join("x"))), "change-not-a-folder");
    assert_eq!(refusal(draft.write(&a, "")), "change-not-a-file");
    assert_eq!(refusal(draft.write(&unplugged, "")), "change-dead-link");
    assert_eq!(refusal(draft.copy(&a, &unplugged.join("x/y"))), "change-dead-link");
    assert_eq!(refusal(draft.remove(&a.join("missing"))), "file-not-found");
    assert_eq!(refusal(draft.remove(&a.join(".."))), "change-bad-path");
    assert_eq!(refusal(draft.remove(Path::new("a"))), "change-bad-path");
    assert!(draft.is_empty());
    assert_eq!(promised(&s, &draft), snapshot(&s));
}

#[test]
fn a_move_between_two_ways_to_one_folder_keeps_the_folder() {
    for (from, to) in [("real", "link"), ("link", "real"), ("link", "outer"), ("outer", "link")] {
        let s = Scratch::new();
        s.write("home/real/file", "kept");
        s.link("home/link", "real");
        s.link("home/outer", "link");
        let (before, home) = (snapshot(&s), s.path("home"));
        change(&s, |draft| draft.rename(&home.join(from), &home.join(to)));
        assert_eq!(s.read(&format!("home/{to}/file")), "kept");
        assert!(!RealDisk.exists(&home.join(from)));
        undo(&s, None);
        assert_eq!(snapshot(&s), before);
    }
}

#[test]
fn links_keep_their_meaning() {
    let s = Scratch::new();
    s.write("home/real/file", "kept");
    let (link, moved) = (s.link("home/skills/a", "../real"), s.path("home/x/y/a"));
    change(&s, |draft| draft.rename(&link, &moved));
    assert_eq!(s.read("home/x/y/a/file"), "kept");
    change(&s, |draft| draft.remove(&moved));
    assert_eq!(s.read("home/real/file"), "kept");

    set_mode(&s.write("home/dotfiles/claude.json", "{}"), 0o600);
    let settings = s.link(SETTINGS, "../dotfiles/claude.json");
    change(&s, |draft| draft.setting(&settings, switch_off("a")).map(drop));
    assert!(settings.is_symlink() && s.read("home/dotfiles/claude.json").contains("off"));
    assert_eq!(settings.metadata().unwrap().permissions().mode() & 0o777, 0o600);
}

#[test]
fn no_write_leaves_a_project_through_a_link() {
    let s = Scratch::new();
    let (outside, project) = (s.write("home/outside/file", "{}"), s.folder("home/project"));
    s.link("home/project/.claude", "../outside");
    s.link("home/project/file", &outside);
    s.link("home/project/dangling", "../outside/new");
    s.link("home/project/inner", ".");
    let alias = s.link("home/alias", "project");
    let dotfile = s.link(SETTINGS, &outside);
    let mut draft = draft(&s);
    draft.confine(&alias).unwrap();
    for root in [&project, &alias] {
        for refused in [
            draft.write(&root.join("file"), ""),
            draft.write(&root.join("dangling"), ""),
            draft.setting(&root.join(".claude/new/settings.json"), switch_off("a")).map(drop),
            draft.remove(&root.join(".claude/file")),
            draft.rename(&root.join(".claude/file"), &root.join("b")),
            draft.copy(&outside, &root.join("inner/.claude/b")),
            draft.link(&root.join(".claude/b"), &outside),
        ] {
            assert_eq!(refusal(refused), "change-leaves-project");
        }
    }
    assert!(draft.is_empty());
    draft.write(&alias.join("inner/new"), "").unwrap();
    draft.remove(&project.join(".claude")).unwrap();
    draft.setting(&dotfile, switch_off("a")).unwrap();
}

#[test]
fn a_plan_is_stale_when_anything_it_rests_on_has_changed() {
    let meddlers: [fn(&Scratch); 9] = [
        |s| drop(s.write("home/removed/deep/file", "2")),
        |s| set_mode(&s.path("home/written"), 0o700),
        |s| drop(s.folder("home/copy")),
        |s| drop(s.write("source/new", "")),
        |s| drop(s.write("home/watched/file", "")),
        |s| fs::remove_dir(s.path("home/target")).unwrap(),
        |s| drop(s.link("home/new", s.folder("elsewhere"))),
        |s| drop(s.write(SETTINGS, r#"{"skillOverrides": {"a": "name-only"}}"#)),
        |s| _ = change(s, |draft| draft.record("trust", "read", Some(json!(1)))),
    ];
    for meddle in meddlers {
        let s = Scratch::new();
        s.write("home/removed/deep/file", "1");
        let plan = plan(&s, |draft| {
            assert_eq!(draft.records().raw("trust", "read"), None);
            draft.remove(&s.path("home/removed"))?;
            draft.write(&s.write("home/written", "1"), "2")?;
            draft.copy(&s.folder("source"), &s.path("home/copy"))?;
            draft.link(&s.path("home/new/link"), &s.folder("home/target"))?;
            draft.setting(&s.path(SETTINGS), switch_off("a"))?;
            draft.depend_on(&s.path("home/watched"))
        });
        meddle(&s);
        let before = snapshot(&s);
        assert_eq!(apply(&s, &plan).unwrap_err().kind(), ErrorKind::Stale);
        assert_eq!(snapshot(&s), before);
    }
}

#[test]
fn settings_are_edited_as_they_are_when_the_plan_is_applied() {
    let s = Scratch::new();
    let plan = plan(&s, |draft| draft.setting(&s.path(SETTINGS), switch_off("a")).map(drop));
    s.write(SETTINGS, "{\"model\": ");
    assert_eq!(refusal(apply(&s, &plan)), "settings-unparsable");
    assert_eq!(s.read(SETTINGS), "{\"model\": ");

    s.write(SETTINGS, r#"{"model": "x"}"#);
    change(&s, |draft| draft.record("preference", "unrelated", Some(json!(1))));
    apply(&s, &plan).unwrap();
    let written: serde_json::Value = serde_json::from_str(&s.read(SETTINGS)).unwrap();
    assert_eq!(written, json!({"model": "x", "skillOverrides": {"a": "off"}}));
    undo(&s, None);
    assert_eq!(s.read(SETTINGS), r#"{"model": "x"}"#);
}

#[test]
fn a_new_local_file_is_kept_out_of_git_in_a_worktree_too() {
    let s = Scratch::new();
    let main = git2::Repository::init(s.folder("home/main")).unwrap();
    let author = git2::Signature::now("Test", "test@example.invalid").unwrap();
    let empty = main.find_tree(main.index().unwrap().write_tree().unwrap()).unwrap();
    main.commit(Some("HEAD"), &author, &author, "Start", &empty, &[]).unwrap();
    main.worktree("side", &s.path("home/side"), None).unwrap();
    let project = s.folder("home/side/my [app]");
    let (file, before) = (project.join(".agent/local.json"), snapshot(&s));
    change(&s, |draft| {
        draft.confine(&project)?;
        draft.setting(&file, switch_off("a"))?;
        draft.keep_out_of_git(&project, &file).map(drop)
    });
    let side = git2::Repository::open(s.path("home/side")).unwrap();
    assert!(side.is_path_ignored("my [app]/.agent/local.json").unwrap());
    assert!(!side.is_path_ignored("my [app]/.agent/other.json").unwrap());
    let undone = undo(&s, None);
    assert_eq!(snapshot(&s), before);
    undo(&s, Some(undone));
    fs::write(&file, r#"{"skillOverrides": {"a": "off"}, "theirs": 1}"#).unwrap();
    undo(&s, None);
    assert!(file.exists() && s.read("home/main/.git/info/exclude").contains("local.json"));

    let mut draft = draft(&s);
    s.write("home/main/.gitignore", "ignored\n");
    draft.keep_out_of_git(&s.path("home/main"), &s.path("home/main/ignored")).unwrap();
    draft.keep_out_of_git(&s.path("home/main"), &s.write("home/main/theirs", "")).unwrap();
    draft.keep_out_of_git(&s.folder("home/plain"), &s.path("home/plain/file")).unwrap();
    fs::remove_file(s.path("home/main/.git/info/exclude")).unwrap();
    s.link("home/main/.git/info/exclude", s.write("home/.profile", ""));
    draft.keep_out_of_git(&s.path("home/main"), &s.path("home/main/new")).unwrap();
    assert!(draft.is_empty());
}
