//! Picks a command and the skills to run it on.

use fastrand::Rng;
use serde_json::Value;

use super::view::{View, id_of, items, text};
use crate::Home;
use crate::agents::Agent;

const VERBS: [&str; 16] = [
    "off", "off", "off", "on", "on", "keep", "keep", "remove", "remove", "share", "rename", "copy",
    "move", "fix", "new", "install",
];

/// The skills that wait to be installed. Some have a name that is taken.
pub(super) const DOWNLOADS: [&str; 4] = ["notes", "budget", "parcel", "packet"];

pub(super) struct Order {
    pub verb: &'static str,
    pub ids: Vec<String>,
    /// Empty for all.
    pub agents: Vec<&'static str>,
    /// For `keep`, the other copies.
    pub rivals: Vec<String>,
    pub arguments: Vec<String>,
}

impl Order {
    /// None if no skill suits the command. `number` makes new names differ.
    pub(super) fn random(rng: &mut Rng, home: &Home, view: &View, number: usize) -> Option<Self> {
        let verb = rng.choice(VERBS)?;
        let (ids, agents, rivals) = Default::default();
        let mut order = Self { verb, ids, agents, rivals, arguments: vec![verb.into()] };
        let fresh = format!("fresh-{number}");
        let about = format!("Made by change {number:03}");
        match verb {
            "new" => order.add(&[&fresh, "--description", &about, "--instructions", "Do it."]),
            "install" => {
                let name = rng.choice(DOWNLOADS)?;
                order.add(&[&home.arg(&format!("downloads/{name}"))]);
                order.add(if rng.bool() { &["--replace"] } else { &[] });
            }
            "keep" => order.pick_copy(rng, home, view)?,
            _ => order.pick_skills(rng, view)?,
        }
        match verb {
            "rename" => order.add(&[rng.choice([&*fresh, &fresh, "notes"])?]),
            "fix" => order.add(&["--description", &about]),
            "copy" | "move" => {
                let is_local = view.skills[&order.ids[0]]["scope"] == "project";
                view.project.as_ref()?;
                order.add(&["--to", if is_local { "personal" } else { "project" }]);
            }
            "off" if rng.u8(..4) == 0 => order.add(&["--set-aside"]),
            "keep" => {}
            _ if rng.bool() => {
                for _ in 0..rng.u8(1..=2) {
                    let agent = rng.choice(Agent::ALL)?.id();
                    order.agents.push(agent);
                    order.add(&["--agent", agent]);
                }
            }
            _ => {}
        }
        if let Some(project) = &view.project {
            order.add(&["--project", project]);
        }
        Some(order)
    }

    fn add(&mut self, arguments: &[&str]) {
        self.arguments.extend(arguments.iter().map(|argument| argument.to_string()));
    }

    /// Mostly those on which the command has something to do.
    fn pick_skills(&mut self, rng: &mut Rng, view: &View) -> Option<()> {
        let (verb, takes_any) = (self.verb, rng.u8(..6) == 0);
        let suits = |skill: &&Value| {
            let has =
                |status| Agent::ALL.iter().any(|it| skill["agents"][it.id()]["status"] == status);
            let is_own = !matches!(text(&skill["scope"]), "plugin" | "admin");
            match verb {
                _ if takes_any => true,
                "on" => has("off"),
                "fix" => is_own && has("skipped"),
                _ => is_own && (has("offered") || has("shadowed")),
            }
        };
        let skills: Vec<_> = view.skills.values().filter(suits).collect();
        let takes_several = !matches!(verb, "rename" | "fix") && rng.u8(..4) == 0;
        for _ in 0..if takes_several { 3 } else { 1 } {
            let path = &rng.choice(&skills)?["path"];
            self.ids.push(id_of(path));
            self.add(&[text(path)]);
        }
        Some(())
    }

    fn pick_copy(&mut self, rng: &mut Rng, home: &Home, view: &View) -> Option<()> {
        let in_project = view.project.iter().flat_map(|project| ["--project", project]);
        let found = home.json(&Vec::from_iter(["conflicts"].into_iter().chain(in_project)));
        let conflict = rng.choice(Vec::from_iter(items(&found["conflicts"])))?;
        self.rivals = items(&conflict["copies"]).map(|copy| id_of(&copy["path"])).collect();
        let kept = self.rivals.remove(rng.u32(..self.rivals.len() as u32) as usize);
        self.add(&[&kept]);
        self.ids.push(kept);
        Some(())
    }
}
