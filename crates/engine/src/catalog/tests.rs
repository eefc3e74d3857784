//! The expected texts are what the real assistants sent to a stand-in model for these files.

use serde_json::{Value, json};

use crate::testing::Scratch;

fn with_trip() -> (Scratch, String) {
    let scratch = Scratch::new();
    let file = scratch.write(
        "home/.agents/skills/trip/SKILL.md",
        "---\nname: trip\ndescription: Plans a <b>trip</b> & \"more\".\n---\n\n  Go $ARGUMENTS.\n\n",
    );
    scratch.write("home/.agents/skills/trip/references/a.md", "a");
    scratch.write("home/.agents/skills/trip/z.txt", "z");
    scratch.link("home/.claude/skills/trip", "../../.agents/skills/trip");
    (scratch, file.display().to_string())
}

#[test]
#[cfg(unix)]
fn each_assistant_has_its_own_entry_and_its_own_activation() {
    let (scratch, id) = with_trip();
    let (engine, home) = (scratch.engine(), scratch.path("home").display().to_string());
    let sent = |agent| {
        let sent = engine.sent(&id, agent, None).unwrap();
        [sent.entry, sent.activation].map(|text| text.unwrap().replace(&home, "~"))
    };
    assert_eq!(
        sent("claude"),
        [
            "- trip: Plans a &lt;b&gt;trip&lt;/b&gt; & \"more\".",
            "Base directory for this skill: ~/.claude/skills/trip\n\nGo .\n\n",
        ]
    );
    assert_eq!(
        sent("codex"),
        ["- trip: (file: r0/trip/SKILL.md)", &scratch.read("home/.agents/skills/trip/SKILL.md")]
    );
    assert!(
        sent("copilot")[0].contains("&amp; &quot;more&quot;.</description>\n  <location>user<")
    );
    assert!(sent("copilot")[1].ends_with(
        "  - ~/.agents/skills/trip/references/a.md\n  - ~/.agents/skills/trip/z.txt\n\n  \
         Go $ARGUMENTS.\n\n\n</skill-context>"
    ));
    assert!(sent("gemini")[1].contains(
        "~/.agents/skills/trip/\n├───SKILL.md\n├───z.txt\n└───references/\n    └───a.md\n"
    ));
    assert!(sent("opencode")[0].contains("<description>Plans a <b>trip</b> & \"more\".<"));
    let codex = engine.catalog("codex", None).unwrap().text.unwrap().replace(&home, "~");
    assert!(codex.starts_with("### Skill roots\n- `r0` = `~/.agents/skills`\n"), "{codex}");
}

#[test]
#[cfg(unix)]
fn each_assistant_has_its_own_order_and_its_own_way_with_blank_space() {
    let scratch = Scratch::new();
    scratch.link("home/.claude/skills", "../.agents/skills");
    let header = "name: z\ndescription: |\n  One  line.\n\n  Two\tlines.\nwhen_to_use: Now";
    scratch.write("home/.agents/skills/a/SKILL.md", format!("---\n{header}\n---\n"));
    scratch.skill("home/.agents/skills/b", "Second.");
    scratch.skill("home/.agents/skills/c", "Third.");
    scratch.skill("home/.copilot/skills/y", "In its own folder.");
    let engine = scratch.engine();
    let catalog = |agent| engine.catalog(agent, None).unwrap();
    let order = |agent| String::from_iter(catalog(agent).skills.into_iter().map(|it| it.name));
    assert_eq!(
        ["claude", "codex", "copilot", "gemini", "opencode"].map(order),
        ["abc", "bcz", "ybcz", "cbz", "bcz"]
    );
    let text = |agent| catalog(agent).text.unwrap();
    assert!(text("claude").starts_with("- a (z): One  line. Two lines. - Now\n"));
    assert!(text("copilot").contains(">One  line.\n\nTwo\tlines.\n</description>"));
}

#[test]
fn what_is_not_sent_or_not_known_says_so() {
    let (scratch, id) = with_trip();
    scratch.write("home/.claude/settings.json", r#"{"skillOverrides": {"trip": "off"}}"#);
    let engine = scratch.engine();
    for (agent, note) in [("claude", "off"), ("cursor", "isn’t known")] {
        let sent = engine.sent(&id, agent, None).unwrap();
        assert_eq!((sent.entry, sent.activation), (None, None));
        assert!(sent.notes.join(" ").contains(note), "{:?}", sent.notes);
    }
    assert_eq!(engine.catalog("cursor", None).unwrap().text, None);
    assert_eq!(engine.catalog("claude", None).unwrap().text.as_deref(), Some(""));
}

#[test]
fn a_full_list_is_in_to_do_until_the_advised_number_is_switched_off() {
    let scratch = Scratch::new();
    for number in 0..40 {
        let description = "word ".repeat(60 + number) + "end";
        scratch.skill(&format!("home/.copilot/skills/s{number:02}"), &description);
    }
    let engine = scratch.engine();
    let tasks = || engine.call("overview", json!({})).unwrap()["tasks"].clone();
    let screen = || -> Value {
        engine.call("catalog_screen", json!({ "assistant": "copilot", "limit": 30 })).unwrap()
    };
    let names = |screen: &Value| -> Vec<Value> {
        screen["costs"].as_array().unwrap().iter().map(|cost| cost["name"].clone()).collect()
    };
    assert_eq!(tasks()[0]["title"], "Copilot has no room for all your skills");
    let before = screen();
    assert_eq!((&names(&before)[0], &before["more"]), (&json!("s39"), &json!(10)));
    let advice = before["verdict"].as_str().unwrap().split_once("Switch off").unwrap().1;
    let advised: usize = advice.split(' ').find_map(|word| word.parse().ok()).unwrap();

    let switch_off = |count: usize| {
        let settings = json!({ "disabledSkills": names(&before)[..count] });
        scratch.write("home/.copilot/settings.json", settings.to_string());
    };
    switch_off(advised - 1);
    assert_eq!(tasks().as_array().unwrap().len(), 1);
    switch_off(advised);
    assert_eq!(tasks(), json!([]));
    assert_eq!(names(&screen()), names(&before));
    assert_eq!(screen()["costs"][0]["is_on"], false);
}
