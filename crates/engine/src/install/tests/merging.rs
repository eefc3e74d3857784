//! What becomes of whole files.

use super::*;

/// A file's bytes in the version that was added, in the person's copy and in the new version.
type Case = (&'static str, [Option<&'static [u8]>; 3]);

const OLD: Option<&[u8]> = Some(b"old\n");
const MINE: Option<&[u8]> = Some(b"mine\n");
const NEW: Option<&[u8]> = Some(b"new\n");

const CASES: &[Case] = &[
    ("they-edit", [OLD, OLD, NEW]),
    ("they-remove/file", [OLD, OLD, None]),
    ("they-add/file", [None, None, NEW]),
    ("i-edit", [OLD, MINE, OLD]),
    ("i-remove", [OLD, None, OLD]),
    ("i-add", [None, MINE, None]),
    ("we-agree", [OLD, NEW, NEW]),
    ("both-add", [None, MINE, NEW]),
    ("both-edit-a-picture", [Some(b"\0old"), Some(b"\0mine"), Some(b"\0new")]),
    ("i-edit-they-remove", [OLD, MINE, None]),
    ("i-remove-they-edit", [OLD, None, NEW]),
];

#[test]
fn a_file_follows_whoever_changed_it_and_else_the_answer() {
    let desk = Desk::new();
    let lay_out = |folder: &std::path::Path, version: usize| {
        for (name, versions) in CASES {
            let file = folder.join(name);
            std::fs::create_dir_all(file.parent().unwrap()).unwrap();
            let _ = std::fs::remove_file(&file);
            versions[version].inspect(|bytes| std::fs::write(&file, bytes).unwrap());
        }
    };
    let (theirs, mine) =
        (desk.publisher.path.join("pdf"), desk.scratch.path("home/.agents/skills/pdf"));
    desk.publisher.skill("pdf", "Reads PDFs.");
    lay_out(&theirs, 0);
    desk.add(&["pdf"]);
    lay_out(&mine, 1);
    lay_out(&theirs, 2);
    desk.publisher.commit();

    let id = desk.id("pdf");
    desk.reach("check_updates", json!({ "id": id, "download": true }));
    let overlaps =
        column(&desk.ask("update_view", json!({ "id": id, "back": false }))["overlaps"], "id");
    assert_eq!(overlaps.len(), 4);
    for side in ["mine", "theirs"] {
        let keep: Vec<_> = overlaps.iter().map(|id| (id, side)).collect();
        let answers = json!({ "keep": keep, "accepts_alarm": false });
        desk.carry_out("plan_update", json!({ "id": id, "back": false, "answers": answers }));
        for (name, [old, own, new]) in CASES {
            let wanted = if new == old || (own != old && side == "mine") { own } else { new };
            assert_eq!(
                std::fs::read(mine.join(name)).ok().as_deref(),
                *wanted,
                "{name}, keeping {side}"
            );
        }
        assert!(!mine.join("they-remove").exists());
        desk.undo();
    }
}

#[test]
fn an_update_writes_through_no_link_that_the_person_made() {
    let desk = Desk::new();
    desk.publisher.skill("pdf", "Reads PDFs.").write("pdf/data/rates.txt", "old\n");
    desk.add(&["pdf"]);
    let outside = desk.scratch.write("outside/rates.txt", "old\n");
    std::fs::remove_dir_all(desk.scratch.path("home/.agents/skills/pdf/data")).unwrap();
    desk.scratch.link("home/.agents/skills/pdf/data", outside.parent().unwrap());
    desk.publisher.write("pdf/data/more.txt", "new\n").commit();

    desk.reach("check_updates", json!({ "download": true }));
    let proposal = desk.ask("plan_update_all", json!({}));
    assert!(notes(&proposal).contains("leads out of the skill"), "{proposal}");
    assert_eq!(proposal["id"], Value::Null);
}
