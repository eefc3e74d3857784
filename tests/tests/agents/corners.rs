//! Cases that the random homes reach seldom or never.

use serde_json::json;
use skillporch_tests::Home;
use skillporch_tests::agents::{Agent, assert_agents_agree, home_with_agents};

const KIT: &str = "home/market/kit";

/// Installs the plugin in [`KIT`] for Claude Code and Copilot.
fn install_kit(home: &Home) {
    let listing = json!({
        "name": "shop", "owner": {"name": "Test"}, "plugins": [{"name": "kit", "source": "./kit"}],
    });
    let source = json!({"source": "directory", "path": home.arg("home/market")});
    let settings = json!({
        "extraKnownMarketplaces": {"shop": {"source": source}},
        "enabledPlugins": {"kit@shop": true},
    });
    let known = json!({"shop": {
        "source": source,
        "installLocation": home.arg("home/market"),
        "lastUpdated": "2026-01-01T00:00:00.000Z",
    }});
    let record = json!([{"scope": "user", "installPath": home.arg(KIT), "version": "1.0.0"}]);
    let installed = json!({"version": 2, "plugins": {"kit@shop": record}});
    for (file, value) in [
        ("market/.claude-plugin/marketplace.json", &listing),
        ("market/kit/.claude-plugin/plugin.json", &json!({"name": "kit"})),
        (".claude/settings.json", &settings),
        (".copilot/settings.json", &settings),
        (".claude/plugins/known_marketplaces.json", &known),
        (".claude/plugins/installed_plugins.json", &installed),
    ] {
        home.write(&format!("home/{file}"), value.to_string());
    }
}

#[test]
fn plugins_and_commands_follow_rules_of_their_own() {
    let home = home_with_agents();
    home.git_init("home/site");
    install_kit(&home);
    let places = [
        ("a", format!("{KIT}/skills"), "/SKILL.md"),
        ("b", format!("{KIT}/commands"), ".md"),
        ("c", "home/site/.claude/skills".into(), "/SKILL.md"),
        ("d", "home/site/.claude/commands".into(), ".md"),
    ];
    let texts = [
        ("empty", ""),
        ("headless", "ABOUT\n"),
        ("undescribed", "---\nlicense: MIT\n---\nABOUT\n"),
        ("when", "---\nwhen_to_use: Always\n---\nABOUT\n"),
        ("late", "\n---\ndescription: ABOUT\n---\n"),
        ("paths", "---\ndescription: ABOUT\npaths: docs/**\n---\n"),
    ];
    for (letter, folder, ending) in &places {
        for (kind, text) in texts {
            let name = format!("{kind}-{letter}");
            let text = text.replace("ABOUT", &format!("About {name}"));
            home.write(&format!("{folder}/{name}{ending}"), text);
        }
    }
    for (name, command) in [("both", "---\ndescription: The command\n---\n"), ("weak", "Bare.\n")] {
        home.skill(&format!("{KIT}/skills/{name}"), &format!("The skill called {name}"));
        home.write(&format!("{KIT}/commands/{name}.md"), command);
    }
    home.skill("home/site/.claude/commands/whole", "A skill among commands");
    home.write("home/site/.claude/commands/whole/part.md", "One of its files.\n");

    let answers = assert_agents_agree("corners/plugins", &home, "home/site");
    assert!(answers.offered(Agent::Claude, &format!("{KIT}/commands/both.md")));
    assert!(answers.offered(Agent::Claude, &format!("{KIT}/skills/weak/SKILL.md")));
}

#[test]
fn only_a_plugin_from_no_marketplace_beats_a_personal_skill_in_copilot() {
    let (home, direct) = (home_with_agents(), "home/.copilot/installed-plugins/_direct/own");
    home.git_init("home/site");
    install_kit(&home);
    home.write(&format!("{direct}/plugin.json"), r#"{"name": "own"}"#);
    let record = json!({
        "name": "own", "marketplace": "", "installed_at": "2026-01-01T00:00:00.000Z",
        "cache_path": home.arg(direct), "enabled": true,
    });
    home.write("home/.copilot/config.json", json!({"installedPlugins": [record]}).to_string());
    for (index, file) in [
        format!("{direct}/skills/first/SKILL.md"),
        "home/.copilot/skills/first/SKILL.md".into(),
        format!("{KIT}/skills/second/SKILL.md"),
        "home/.copilot/skills/second/SKILL.md".into(),
        format!("{direct}/skills/third/SKILL.md"),
        format!("{KIT}/skills/third/SKILL.md"),
        format!("{KIT}/commands/third.md"),
        format!("{direct}/commands/fourth.md"),
        "home/site/.claude/commands/fourth.md".into(),
    ]
    .iter()
    .enumerate()
    {
        home.write(file, format!("---\ndescription: Copy number {index}\n---\n"));
    }
    let answers = assert_agents_agree("corners/direct", &home, "home/site");
    assert!(answers.offered(Agent::Copilot, &format!("{direct}/skills/first/SKILL.md")));
    assert!(answers.offered(Agent::Copilot, "home/.copilot/skills/second/SKILL.md"));
}

#[test]
fn packages_inside_a_skill_bring_skills_of_their_own() {
    let home = home_with_agents();
    let shipped = "home/.agents/skills/browse/node_modules/driver/skills/clicks";
    home.skill("home/.agents/skills/browse", "Browses the web");
    home.skill(shipped, "Came with a package");
    home.skill("home/.agents/skills/node_modules", "Has an unlucky name");
    home.git_init("home/site");

    let answers = assert_agents_agree("corners/packages", &home, "home/site");
    assert!(answers.offered(Agent::OpenCode, &format!("{shipped}/SKILL.md")));
}

#[test]
fn full_catalogs_lose_the_skills_that_we_name() {
    let home = home_with_agents();
    home.git_init("home/site");
    home.link("home/.claude/skills", "../.agents/skills");
    // Short names fit in their hundreds, which would make a long recording.
    for index in 0..170 {
        let name = format!("skill-{index:03}-{}", "with-a-long-name-".repeat(3));
        let description = format!("Does job {index:03}.{}", " It does it well.".repeat(17));
        home.skill(&format!("home/.agents/skills/{name}end"), &description);
    }
    home.skill("home/.agents/skills/z", "Fits into what is left");
    let answers = assert_agents_agree("corners/full", &home, "home/site");
    // A name without its description is still `offered`, so the statuses do not settle this.
    let list = home.json(&["list"]);
    for agent in [Agent::Claude, Agent::Copilot] {
        let reasons = list["skills"].as_array().unwrap().iter();
        let reasons = reasons.map(|skill| skill["agents"][agent.id()]["reason"].as_str().unwrap());
        let ours = reasons.filter(|reason| reason.contains("without the description")).count();
        let theirs = answers.offers(agent).iter().filter(|offer| !offer.described).count();
        assert_eq!(ours, theirs, "{agent}");
    }
    for agent in [Agent::Codex, Agent::Copilot] {
        assert!(answers.offers(agent).len() < 170, "{agent} had room for all");
    }
}
