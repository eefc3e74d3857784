use serde_json::json;
use skillporch_tests::Home;

fn status(home: &Home, agent: &str) -> String {
    home.json(&["list"])["skills"][0]["agents"][agent]["status"].as_str().unwrap_or("gone").into()
}

#[test]
fn nothing_changes_without_agreement() {
    let home = Home::new();
    let file = home.skill("home/.claude/skills/notes", "Notes.");
    let path = file.to_str().unwrap();

    let unasked = home.skillporch(&["remove", path]);
    assert_eq!(unasked.status.code(), Some(1));
    assert!(
        String::from_utf8_lossy(&unasked.stdout).contains("Move ~/.claude/skills/notes to the bin")
    );
    let dry = home.json(&["remove", path, "--dry-run", "--yes"]);
    assert_eq!(
        (&dry["applied"], &dry["plan"]["outcomes"][0]["after"]),
        (&json!(false), &json!(null))
    );
    assert_eq!(
        home.skillporch(&["off", path, "--agent", "nobody", "--yes"]).status.code(),
        Some(2)
    );
    assert!(file.exists() && !home.path("home/.local").exists());
}

#[test]
fn repeating_undo_walks_backwards() {
    let home = Home::new();
    home.skill("home/.claude/skills/notes", "Notes.");
    home.json(&["off", "home/.claude/skills/notes", "--yes"]);
    home.json(&["rename", "home/.claude/skills/notes", "minutes", "--yes"]);
    home.json(&["remove", "home/.claude/skills/minutes/SKILL.md", "--yes"]);
    assert_eq!(home.json(&["history"])["changes"][1]["title"], "Rename “notes” to “minutes”");

    let mut seen = vec![status(&home, "claude")];
    for _ in 0..3 {
        home.json(&["undo", "--yes"]);
        seen.push(status(&home, "claude"));
    }
    assert_eq!(seen, ["gone", "off", "off", "offered"]);
    assert_eq!(home.skillporch(&["undo", "--yes"]).status.code(), Some(1));
}

#[test]
fn a_conflict_is_listed_and_kept() {
    let home = Home::new();
    home.skill("home/.claude/skills/notes", "Mine.");
    let theirs = home.skill("work/.claude/skills/notes", "Theirs.");
    assert_eq!(home.json(&["conflicts"]), json!({ "conflicts": [] }));
    let found = home.json(&["conflicts", "--project", "work"]);
    assert_eq!(found["conflicts"][0]["copies"][1]["path"], json!(theirs));
    assert_eq!(found["conflicts"][0]["copies"][0]["used_by"], json!(["Claude Code"]));

    home.json(&["keep", "work/.claude/skills/notes", "--yes"]);
    assert_eq!(home.json(&["conflicts", "--project", "work"]), json!({ "conflicts": [] }));
    assert_eq!(
        home.json(&["list", "--project", "work"])["skills"][0]["agents"]["claude"]["status"],
        "offered"
    );
}
