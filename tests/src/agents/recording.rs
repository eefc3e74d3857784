//! The assistants' answers, kept in `tests/recorded` so that most test runs need no assistant.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};
use walkdir::WalkDir;

use super::identify::{self, Offer, may_be_read, relative};
use super::{Agent, sandbox};
use crate::Home;

/// What some assistants offered in one scenario.
#[derive(Debug, Default, PartialEq)]
pub struct Answers {
    fingerprint: String,
    /// With the version that was asked.
    by_agent: BTreeMap<Agent, (String, Vec<Offer>)>,
}

/// The recorded answers for this home. `SKILLPORCH_AGENTS=ask` asks the assistants instead and
/// records what they say; `SKILLPORCH_AGENTS=stale` does so only where the recording does not fit.
#[track_caller]
pub fn answers(scenario: &str, home: &Home, start: &str, agents: &[Agent]) -> Answers {
    let file = folder().join(format!("{scenario}.txt"));
    let fingerprint = fingerprint(home, start);
    let recorded = match fs::read_to_string(&file).as_deref().map(Answers::parse) {
        Err(_) => Err("has no recording"),
        Ok(None) => Err("has a damaged recording"),
        Ok(Some(old)) if old.fingerprint != fingerprint => {
            Err("has a stale recording: its files or settings have changed since")
        }
        Ok(Some(old)) if !agents.iter().all(|agent| old.by_agent.contains_key(agent)) => {
            Err("was recorded with fewer assistants")
        }
        Ok(Some(old)) => Ok(old),
    };
    let mode = std::env::var("SKILLPORCH_AGENTS").unwrap_or_default();
    match (mode.as_str(), recorded) {
        ("" | "stale", Ok(answers)) => answers,
        ("", Err(fault)) => panic!("{scenario} {fault}. Run: scripts/test-agents --stale"),
        ("ask" | "stale", _) => {
            let ask = |&agent| {
                (agent, (sandbox::installed_version(agent), identify::offers(agent, home, start)))
            };
            let answers = Answers { fingerprint, by_agent: agents.iter().map(ask).collect() };
            fs::create_dir_all(file.parent().unwrap()).unwrap();
            fs::write(&file, answers.text()).unwrap();
            answers
        }
        _ => panic!("SKILLPORCH_AGENTS is \"{mode}\"; it can be \"ask\" or \"stale\""),
    }
}

fn folder() -> PathBuf {
    let default = || Path::new(env!("CARGO_MANIFEST_DIR")).join("recorded");
    std::env::var_os("SKILLPORCH_RECORDINGS").map_or_else(default, PathBuf::from)
}

impl Answers {
    pub fn agents(&self) -> impl Iterator<Item = Agent> {
        self.by_agent.keys().copied()
    }

    pub fn offers(&self, agent: Agent) -> &[Offer] {
        &self.by_agent[&agent].1
    }

    /// Whether the assistant offers this file, given by its real path relative to the root.
    pub fn offered(&self, agent: Agent, file: &str) -> bool {
        self.offers(agent).iter().any(|offer| offer.files.iter().any(|source| source == file))
    }

    /// `+` marks an offer with a description and `-` one without.
    fn text(&self) -> String {
        let mut text = format!("fingerprint\t{}\n", self.fingerprint);
        for (agent, (version, offers)) in &self.by_agent {
            writeln!(text, "{agent}\t{version}").unwrap();
            for Offer { name, described, files } in offers {
                let mark = if *described { '+' } else { '-' };
                let files: String = files.iter().flat_map(|file| ["\t", file]).collect();
                writeln!(text, "{mark}\t{}{files}", name.replace(char::is_control, " ")).unwrap();
            }
        }
        text
    }

    fn parse(text: &str) -> Option<Self> {
        let mut answers = Self::default();
        let mut current = None;
        for line in text.lines() {
            match line.split('\t').collect::<Vec<_>>()[..] {
                ["fingerprint", value] => answers.fingerprint = value.into(),
                [mark @ ("+" | "-"), name, ref files @ ..] => {
                    let files = files.iter().map(|file| file.to_string()).collect();
                    let offer = Offer { name: name.into(), described: mark == "+", files };
                    answers.by_agent.get_mut(&current?)?.1.push(offer);
                }
                [id, version] => {
                    current = Agent::from_id(id);
                    answers.by_agent.insert(current?, (version.into(), Vec::new()));
                }
                _ => return None,
            }
        }
        Some(answers)
    }
}

/// A digest of everything an assistant could read, the same wherever the scratch root lies.
fn fingerprint(home: &Home, start: &str) -> String {
    let root = regex::escape(&home.root().to_string_lossy());
    let root = regex::bytes::Regex::new(&root).unwrap();
    let mut digest = Sha256::new();
    let mut add = |bytes: &[u8]| {
        let bytes = root.replace_all(bytes, b"ROOT");
        digest.update((bytes.len() as u64).to_le_bytes());
        digest.update(&bytes);
    };
    add(start.as_bytes());
    for (name, value) in home.variables() {
        add(format!("{name}={value}").as_bytes());
    }
    let walk = WalkDir::new(home.root()).sort_by_file_name().into_iter();
    for found in walk.filter_entry(|found| may_be_read(found.path())).flatten() {
        add(relative(found.path(), home.root()).unwrap().as_bytes());
        if let Ok(target) = fs::read_link(found.path()) {
            add(format!("link to {}", target.display()).as_bytes());
        } else if found.file_type().is_file() {
            add(&fs::read(found.path()).unwrap_or_default());
        }
    }
    digest.finalize().iter().take(12).map(|byte| format!("{byte:02x}")).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample() -> Home {
        let home = Home::new();
        let skill = home.skill("home/.claude/skills/notes", "Takes notes");
        home.write("home/.codex/config.toml", format!("path = {skill:?}"));
        home
    }

    #[test]
    fn a_fingerprint_follows_what_assistants_read_and_nothing_else() {
        let original = fingerprint(&sample(), "home");
        let with_records = sample();
        with_records.write("home/.local/share/skillporch/state", "anything");
        assert_eq!(fingerprint(&with_records, "home"), original);

        assert_ne!(fingerprint(&sample(), "etc"), original);
        let changes: [fn(&mut Home); 4] = [
            |home| drop(home.skill("home/.claude/skills/notes", "Takes minutes")),
            |home| drop(home.link("home/.agents", ".claude")),
            |home| drop(home.folder("home/.git")),
            |home| home.set_variable("CODEX_HOME", "/elsewhere"),
        ];
        for change in changes {
            let mut home = sample();
            change(&mut home);
            assert_ne!(fingerprint(&home, "home"), original);
        }
    }

    #[test]
    fn answers_survive_being_written_down() {
        let offers = vec![
            Offer {
                name: "My Skill".into(),
                described: true,
                files: vec!["a b".into(), "c".into()],
            },
            Offer { name: "stray".into(), described: false, files: vec![] },
        ];
        let by_agent =
            [(Agent::Claude, ("1".into(), offers)), (Agent::Codex, ("2".into(), vec![]))];
        let answers = Answers { fingerprint: "f00".into(), by_agent: by_agent.into() };
        assert_eq!(Answers::parse(&answers.text()), Some(answers));
    }
}
