//! The real assistants offer what was installed, and only those that were chosen.

use skillporch_tests::agents::{Agent, assert_agents_agree, home_with_agents};
use skillporch_tests::servers::{Repositories, Web};

#[test]
fn each_chosen_assistant_offers_what_was_installed() {
    let (home, repositories) = (home_with_agents(), Repositories::new());
    let office = repositories.create("office.git");
    for folder in
        ["for-all", ".curated/for-claude", "for-codex", "for-work", "suite", "suite/inner"]
    {
        office.skill(folder, &format!("Comes from {folder}."));
    }
    office.commit();
    let web = Web::http().with_git(&repositories);
    home.git_init("work");
    // Gemini CLI loads nothing from a project until it is told to trust it.
    let trusted = serde_json::json!({ home.arg("work"): "TRUST_FOLDER" });
    home.write("home/.gemini/trustedFolders.json", trusted.to_string());
    for choice in [
        "--skill for-all --skill suite --skill inner",
        "--skill for-claude --agent claude",
        "--skill for-codex --agent codex",
        "--skill for-work --project work",
    ] {
        let link = web.url("/office.git");
        home.json(&[vec!["install", &link, "--yes"], choice.split(' ').collect()].concat());
    }

    let answers = assert_agents_agree("install", &home, "work");
    for agent in Agent::ALL {
        let offers = |folder: &str| answers.offered(agent, &format!("{folder}/SKILL.md"));
        for name in ["for-all", "suite", "suite/inner"] {
            assert!(offers(&format!("home/.agents/skills/{name}")), "{agent}: {name}");
        }
        assert!(offers("work/.agents/skills/for-work"), "{agent}");
        assert_eq!(offers("home/.agents/skills/for-claude"), agent == Agent::Claude, "{agent}");
        assert_eq!(offers("home/.agents/skills/for-codex"), agent == Agent::Codex, "{agent}");
    }
}
