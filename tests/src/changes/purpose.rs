//! What each command is for. A plan could keep every promise and still do the wrong thing.

use serde_json::Value;

use super::order::Order;
use super::view::{View, items};
use crate::agents::Agent;

pub(super) fn check(
    order: &Order,
    plan: &Value,
    before: &View,
    after: &View,
) -> Result<(), String> {
    if after.notices.len() > before.notices.len() {
        let new = after.notices.iter().filter(|notice| !before.notices.contains(notice));
        return Err(format!("it left something broken: {:?}", Vec::from_iter(new)));
    }
    let warns = items(&plan["notes"]).any(|note| note["warning"] == true);
    let (had, has) = (before.skills.len(), after.skills.len());
    if has < had && !warns && !matches!(order.verb, "remove" | "keep" | "install") {
        return Err(format!("{had} skills became {has} without a warning"));
    }
    if warns {
        return Ok(());
    }
    for agent in Agent::ALL.map(Agent::id) {
        let is_meant = order.agents.is_empty() || order.agents.contains(&agent);
        for id in &order.ids {
            let status = after.status(id, agent);
            let had_a_rival = || order.rivals.iter().any(|rival| before.loads(rival, agent));
            let is_wrong = match order.verb {
                "off" | "remove" if is_meant => after.loads(id, agent),
                "off" => status != before.status(id, agent),
                // The skill may have moved to where only the others see it.
                "remove" => before.loads(id, agent) && !has_namesake(before, after, id, agent),
                "on" if is_meant => status == "off",
                "share" if is_meant => status == "unseen",
                "keep" if had_a_rival() => {
                    !after.loads(id, agent) || order.rivals.iter().any(|it| after.loads(it, agent))
                }
                _ => false,
            };
            if is_wrong {
                let was = before.status(id, agent);
                return Err(format!("{id} was {was} for {agent} and is {status}, with no warning"));
            }
        }
    }
    Ok(())
}

fn has_namesake(before: &View, after: &View, id: &str, agent: &str) -> bool {
    let is_same = |skill: &Value| skill["description"] == before.skills[id]["description"];
    after.skills.iter().any(|(id, skill)| is_same(skill) && after.loads(id, agent))
}
