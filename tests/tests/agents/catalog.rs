//! What `catalog` says a full list keeps, against the three assistants that have a limit.

use std::collections::BTreeSet;

use serde_json::Value;
use skillporch_tests::Home;
use skillporch_tests::agents::{Agent, answers, home_with_agents};

const LIMITED: [Agent; 3] = [Agent::Claude, Agent::Codex, Agent::Copilot];

/// Every tenth skill is the project's. All three assistants read both places.
fn home_with(skills: impl Iterator<Item = (String, String)>) -> Home {
    let home = home_with_agents();
    home.git_init("home/site");
    for (number, (name, description)) in skills.enumerate() {
        let place = if number % 10 == 0 { "home/site" } else { "home" };
        home.skill(&format!("{place}/.agents/skills/{name}"), &description);
    }
    for place in ["home", "home/site"] {
        home.link(&format!("{place}/.claude/skills"), "../.agents/skills");
    }
    home
}

/// Returns each assistant's budget.
fn assert_foretold(scenario: &str, home: &Home) -> [Value; 3] {
    let answers = answers(scenario, home, "home/site", &LIMITED);
    LIMITED.map(|agent| {
        let catalog =
            home.json(&["catalog", "--agent", agent.id(), "--project", &home.arg("home/site")]);
        let kept =
            catalog["skills"].as_array().unwrap().iter().filter(|it| it["shown"] != "left_out");
        let described = |skill: &Value| skill["shown"] == "full" && agent != Agent::Codex;
        let ours: BTreeSet<_> =
            kept.map(|skill| (skill["name"].as_str().unwrap(), described(skill))).collect();
        let theirs: BTreeSet<_> =
            answers.offers(agent).iter().map(|offer| (&*offer.name, offer.described)).collect();
        let differing = Vec::from_iter(ours.symmetric_difference(&theirs));
        assert!(differing.is_empty(), "{scenario}, {agent}: {differing:?}");
        catalog["budget"].clone()
    })
}

#[test]
fn entries_of_every_length_fall_off_as_foretold() {
    let mut random = fastrand::Rng::with_seed(6);
    let home = home_with((0..200).map(|number| {
        let name = format!("s{number:03}-{}", "x".repeat(random.usize(30..59)));
        (name, format!("Job {number}{}.", " word".repeat(random.usize(..90))))
    }));
    let [claude, codex, copilot] = assert_foretold("catalog/lengths", &home);
    for lost in [&claude["without_description"], &codex["left_out"], &copilot["left_out"]] {
        assert!(lost.as_u64() > Some(0), "each list has to overflow");
    }
}

/// Claude Code counts columns, Copilot UTF-16 units, and both count what escaping adds.
#[test]
fn other_scripts_and_escapes_are_counted_as_each_assistant_does() {
    let mut random = fastrand::Rng::with_seed(7);
    let home = home_with((0..100).map(|number| {
        let words = ["整理周报", "résumé", "🙂", "a<b>", "R&D", "it's", "회의"];
        let words = (0..random.usize(20..90)).map(|_| words[random.usize(..words.len())]);
        (format!("s{number:03}"), format!("Job {number} {}.", Vec::from_iter(words).join(" ")))
    }));
    let [claude, _, copilot] = assert_foretold("catalog/scripts", &home);
    for lost in [&claude["without_description"], &copilot["without_description"]] {
        assert!(lost.as_u64() > Some(0), "each list has to overflow");
    }
}
