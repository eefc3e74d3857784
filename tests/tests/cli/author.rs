//! `skillporch fix`, `new` and `export`.

use skillporch_tests::Home;

const SOUP: &str = "home/.claude/skills/soup";

fn fails_saying(home: &Home, args: &[&str], words: &str) {
    let output = home.skillporch(args);
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(1) && said.contains(words), "{args:?}: {said}");
}

#[test]
fn fix_shows_the_lines_asks_and_can_be_undone() {
    let (home, file) = (Home::new(), format!("{SOUP}/SKILL.md"));
    let broken = "\u{feff}---\nname: soup # Mine\ndescription: Use when: hungry\n---\nStir.";
    home.write(&file, broken);
    fails_saying(&home, &["fix", SOUP], "+ description: \"Use when: hungry\"");
    assert_eq!(home.json(&["fix", SOUP, "--dry-run"])["applied"], false);
    assert_eq!(home.read(&file), broken);

    home.json(&["fix", SOUP, "--yes"]);
    assert_eq!(
        home.read(&file),
        "---\nname: soup # Mine\ndescription: \"Use when: hungry\"\n---\nStir."
    );
    assert_eq!(home.json(&["fix", SOUP, "--yes"])["applied"], false);
    home.json(&["undo", "--yes"]);
    assert_eq!(home.read(&file), broken);
}

#[test]
fn fix_works_on_a_folder_that_no_assistant_reads() {
    let home = Home::new();
    home.write("Downloads/My Soup/skill.md", "# Soup\n");
    fails_saying(&home, &["fix", "Downloads/My Soup", "--yes"], "--description");
    home.json(&["fix", "Downloads/My Soup", "--description", "Cooks.", "--yes"]);
    assert_eq!(home.json(&["check", "Downloads/my-soup"])["skills"][0]["name"], "my-soup");

    home.write("Downloads/notes.md", "No skill.");
    fails_saying(&home, &["fix", "Downloads/notes.md", "--yes"], "No skill is at");
}

#[test]
fn fix_takes_a_dead_link_away() {
    let home = Home::new();
    let link = home.link(SOUP, "nowhere");
    home.json(&["fix", &format!("{SOUP}/"), "--yes"]);
    assert!(!link.is_symlink());
    home.json(&["undo", "--yes"]);
    assert!(link.is_symlink());
}

#[test]
fn new_writes_a_valid_skill_and_never_replaces_one() {
    let home = Home::new();
    home.git_init("site");
    let args = ["new", "Soup", "--description", "When: hungry", "--instructions", "- Stir."];
    home.json(&[&args[..], &["--agent", "claude", "--yes"]].concat());
    let skill = &home.json(&["show", SOUP])["skills"][0];
    assert_eq!([&skill["description"], &skill["body"]], ["When: hungry", "\n- Stir.\n"]);
    fails_saying(&home, &["new", "soup", "--yes"], "already have");
    fails_saying(&home, &["new", "../..", "--yes"], "letter or digit");

    home.json(&["new", "stew", "--project", "site", "--yes"]);
    home.json(&["check", SOUP, "site/.agents/skills/stew", "--for", "claude"]);
}

#[test]
fn export_repairs_the_copy_and_asks_before_replacing_a_file() {
    let home = Home::new();
    home.write("soup/SKILL.md", "---\nname: soup\ndescription: Cooks\nversion: 2\n---\nStir.\n");
    home.write("soup.skill", "Precious");
    fails_saying(&home, &["export", "soup", "--out", "soup.skill"], "will be replaced");
    assert_eq!(home.read("soup.skill"), "Precious");

    let done = home.json(&["export", "soup", "--out", "soup.skill", "--yes"]);
    assert!(done["export"]["changes"][0].as_str().unwrap().ends_with(": version."));
    home.folder("home/.claude");
    home.json(&["install", &home.arg("soup.skill"), "--yes"]);
    assert_eq!(home.json(&["show", SOUP])["skills"][0]["frontmatter"]["metadata"]["version"], "2");

    home.skill("long", &"word ".repeat(300));
    fails_saying(&home, &["export", "long", "--out", "long.zip"], "1,024");
    assert!(!home.path("long.zip").exists());
}
