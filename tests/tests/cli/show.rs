//! `skillporch show` and `check`.

use serde_json::{Value, json};
use skillporch_tests::Home;

fn codes(problems: &Value) -> Vec<&str> {
    problems.as_array().unwrap().iter().map(|it| it["code"].as_str().unwrap()).collect()
}

fn shown(home: &Home, path: &str) -> Value {
    home.json(&["show", path])["skills"][0].clone()
}

#[test]
fn show_gives_the_fields_the_page_the_files_and_the_tokens() {
    let home = Home::new();
    let body = "# Soup\n<!-- Add salt -->\n<script>x()</script>\n\n[Pot](pot.md), [lid](lid.md), ![x](https://example.com/x.png)\n";
    let text = format!("---\nname: soup\ndescription: Cooks\nmetadata:\n  by: Bo\n---\n{body}");
    let file = home.write("soup/SKILL.md", text);
    home.write("soup/pot.md", " word".repeat(100));
    let skill = shown(&home, "soup");
    assert_eq!(skill, shown(&home, "soup/SKILL.md"));
    assert_eq!((&skill["path"], &skill["body"]), (&json!(file), &json!(body)));
    assert_eq!(
        skill["frontmatter"],
        json!({ "name": "soup", "description": "Cooks", "metadata": { "by": "Bo" } })
    );
    assert_eq!(skill["files"][1]["path"], "pot.md");
    assert_eq!(codes(&skill["problems"]), ["missing_file"]);
    let html = skill["html"].as_str().unwrap();
    assert!(html.contains("Add salt") && html.contains("&lt;script&gt;"), "{html}");
    assert!(!html.contains("<script") && !html.contains("<img"), "{html}");
    let resources = ["openai", "claude", "gemini"].map(|it| &skill["tokens"][it]["resources"]);
    assert_eq!(resources, [100, 164, 107]);
}

#[test]
fn show_reads_what_was_meant_and_check_still_fails_it() {
    let home = Home::new();
    let text = "\u{feff}---\r\nName: soup\r\ndescription: Use when: café\r\n---\r\nStir.\r\n";
    home.write("soup/SKILL.md", Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes)));
    let skill = shown(&home, "soup");
    assert_eq!((&skill["name"], &skill["description"]), (&json!("soup"), &json!("Use when: café")));
    assert_eq!(codes(&skill["problems"]), ["utf16", "colon_in_value", "capitalised_name"]);
    assert_eq!(home.skillporch(&["check", "soup"]).status.code(), Some(1));
}

#[test]
fn check_judges_each_skill_and_adds_the_rules_of_claude_on_request() {
    let home = Home::new();
    home.skill("soup", "Cooks.");
    home.skill("claude-soup", "Uses a <pot>.");
    assert_eq!(home.json(&["check", "soup", "claude-soup"])["skills"][1]["valid"], true);

    let output = home.skillporch(&["check", "claude-soup", "soup", "--for", "claude", "--json"]);
    let skills = &serde_json::from_slice::<Value>(&output.stdout).unwrap()["skills"];
    assert_eq!((output.status.code(), &skills[1]["valid"]), (Some(1), &json!(true)));
    assert_eq!(codes(&skills[0]["problems"]), ["xml_tag", "reserved_word"]);

    let missing = home.skillporch(&["check", "soup", "nowhere"]);
    assert_eq!(missing.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&missing.stderr).contains("nowhere"));
    assert_eq!(home.skillporch(&["check"]).status.code(), Some(2));
}

#[test]
fn a_skill_cannot_steer_the_terminal() {
    let home = Home::new();
    home.write("soup/SKILL.md", "---\nname: soup\ndescription: \"\\e[2J\"\n---\n\x1b[31m\u{202e}");
    let printed = String::from_utf8(home.skillporch(&["show", "soup"]).stdout).unwrap();
    assert!(printed.contains("[31m") && !printed.contains(['\x1b', '\u{202e}']), "{printed:?}");
}

#[test]
fn above_a_limit_the_limit_is_named() {
    let home = Home::new();
    let head = "---\nname: soup\ndescription: Cooks\n";
    for (text, limit) in [
        (format!("{head}---\n{}", " ".repeat(5_000_000)), "5 MB"),
        (format!("{head}notes: {}\n---\n", "a ".repeat(128_000)), "256 kB"),
        (format!("{head}deep: {}{}\n---\n", "[".repeat(33), "]".repeat(33)), "32 levels"),
    ] {
        home.write("soup/SKILL.md", text);
        let output = home.skillporch(&["check", "soup"]);
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stdout).contains(limit), "{limit}");
    }
}
