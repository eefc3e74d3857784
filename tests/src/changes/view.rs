//! What `skillporch list` says at one moment.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::Home;

pub(super) struct View {
    pub project: Option<String>,
    /// By the path of the file as it is called when it is not set aside.
    pub skills: BTreeMap<String, Value>,
    pub notices: Vec<String>,
}

pub(super) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

pub(super) fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

pub(super) fn id_of(path: &Value) -> String {
    text(path).trim_end_matches(".disabled").into()
}

impl View {
    pub(super) fn of(home: &Home, project: Option<&str>) -> Self {
        let in_project = project.into_iter().flat_map(|project| ["--project", project]);
        let list = home.json(&Vec::from_iter(["list"].into_iter().chain(in_project)));
        let skills = items(&list["skills"]).map(|skill| (id_of(&skill["path"]), skill.clone()));
        Self {
            project: project.map(Into::into),
            skills: skills.collect(),
            notices: items(&list["notices"]).map(|notice| text(notice).into()).collect(),
        }
    }

    /// A skill that is not there is not seen.
    pub(super) fn status(&self, id: &str, agent: &str) -> &str {
        let status =
            self.skills.get(id).and_then(|skill| skill["agents"][agent]["status"].as_str());
        status.unwrap_or("unseen")
    }

    /// The model may get it, or the person can call it by name.
    pub(super) fn loads(&self, id: &str, agent: &str) -> bool {
        matches!(self.status(id, agent), "offered" | "unpredictable" | "manual" | "over_budget")
    }

    /// Every status is as the plan said it would be, and unchanged where it said nothing.
    pub(super) fn keeps_promises(&self, plan: &Value, after: &Self) -> Result<(), String> {
        let promises: BTreeMap<_, _> = items(&plan["outcomes"])
            .map(|it| ((text(&it["path"]), text(&it["agent"])), it["after"].as_str()))
            .collect();
        let ids: BTreeSet<_> = (self.skills.keys().chain(after.skills.keys()).map(String::as_str))
            .chain(promises.keys().map(|(id, _)| *id))
            .collect();
        for id in ids {
            for agent in crate::agents::Agent::ALL.map(|agent| agent.id()) {
                let promise = promises.get(&(id, agent)).map(|status| status.unwrap_or("unseen"));
                let (promise, found) =
                    (promise.unwrap_or(self.status(id, agent)), after.status(id, agent));
                if promise != found {
                    return Err(format!("{id} is {found} for {agent}, but the plan had {promise}"));
                }
            }
        }
        Ok(())
    }
}
