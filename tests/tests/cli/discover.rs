//! `search`, `catalog`, `connect` and `disconnect`. The server itself is tested in `tests/mcp`.

use serde_json::json;
use skillporch_tests::Home;

fn printed(home: &Home, args: &[&str]) -> String {
    let output = home.skillporch(args);
    assert!(output.status.success(), "{args:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn search_ranks_keeps_to_the_project_in_view_and_takes_any_text() {
    let home = Home::new();
    let trip = home.skill("home/.agents/skills/trip", "Plans a journey.");
    home.write("home/.agents/skills/trip/ports.md", "Take the \u{1b}[31mred ferry.");
    let ferry = home.skill("site/.claude/skills/ferry", "Books a crossing.");
    let paths = |args: &[&str]| {
        let found = home.json(&[&["search"], args].concat());
        json!(Vec::from_iter(found["skills"].as_array().unwrap().iter().map(|it| &it["path"])))
    };
    assert_eq!(paths(&["ferries", "--project", &home.arg("site")]), json!([ferry, trip]));
    assert_eq!(paths(&["ferries"]), json!([trip]));
    assert_eq!(paths(&["planning", "journeys"]), json!([trip]));
    for query in ["", "\"", "-zebra", "NEAR(", "*"] {
        assert_eq!(paths(&[query]), json!([]), "{query}");
    }
    let shown = printed(&home, &["search", "ferry"]);
    assert!(shown.contains("ports.md: Take the [31mred [ferry]."), "{shown}");
}

#[test]
fn catalog_prints_the_list_its_budget_and_what_is_not_known() {
    let home = Home::new();
    for number in 0..200 {
        home.skill(&format!("home/.claude/skills/s{number:03}"), &"x".repeat(300));
    }
    let catalog = home.json(&["catalog", "--agent", "claude"]);
    let text = catalog["text"].as_str().unwrap();
    let lost = text.lines().filter(|line| !line.contains(": ")).count();
    assert!(text.len() <= 30_000 && lost > 100, "{lost} lost their description");
    assert_eq!(catalog["budget"]["without_description"], lost);
    assert_eq!(catalog["budget"]["order_known"], false);
    assert!(printed(&home, &["catalog", "--agent", "claude"]).contains("can’t be told in advance"));

    let last = home.arg("home/.claude/skills/s199");
    assert_eq!(home.json(&["catalog", "--agent", "claude", "--skill", &last])["entry"], "- s199");
    assert_eq!(home.json(&["catalog", "--agent", "opencode"])["budget"], json!(null));
    assert!(printed(&home, &["catalog", "--agent", "cursor"]).contains("isn’t known"));
    assert_eq!(home.skillporch(&["catalog", "--agent", "nobody"]).status.code(), Some(2));
}

#[test]
fn connect_writes_the_snippet_and_names_a_server_that_starts() {
    let home = Home::new();
    assert_eq!(home.skillporch(&["connect", "--yes"]).status.code(), Some(1));
    let settings = "home/.config/Claude/claude_desktop_config.json";
    home.write(settings, "{}");
    printed(&home, &["connect", "--yes"]);
    let written: serde_json::Value = serde_json::from_str(&home.read(settings)).unwrap();
    assert_eq!(written, home.json(&["connect", "--snippet"]));

    let server = &written["mcpServers"]["skillporch"];
    let mut command = home.command(server["command"].as_str().unwrap());
    let output = command.arg(server["args"][0].as_str().unwrap()).output().unwrap();
    assert!(output.status.success() && output.stdout.is_empty(), "{output:?}");

    printed(&home, &["disconnect", "--yes"]);
    assert!(!home.read(settings).contains("skillporch"));
}
