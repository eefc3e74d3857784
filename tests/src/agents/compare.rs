//! What each status promises about an assistant's prompt.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use serde_json::Value;

use super::Agent;
use super::identify::{Offer, relative};

/// What `skillporch list` says of one file for one assistant.
pub(super) struct Claim {
    name: String,
    described: bool,
    status: String,
    reason: String,
}

/// By file, relative to the root.
pub(super) type Claims = BTreeMap<String, Claim>;

pub(super) fn claims(list: &Value, agent: Agent, root: &Path) -> Claims {
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let skills = list["skills"].as_array().expect("list prints skills");
    skills
        .iter()
        .map(|skill| {
            let (path, verdict) = (text(&skill["path"]), &skill["agents"][agent.id()]);
            let claim = Claim {
                name: text(&skill["name"]),
                described: skill["description"].is_string(),
                status: verdict["status"].as_str().expect("every skill has a status").into(),
                reason: text(&verdict["reason"]),
            };
            (relative(Path::new(&path), root).unwrap_or(path), claim)
        })
        .collect()
}

pub(super) fn differences(claims: &Claims, offers: &[Offer]) -> Vec<String> {
    let mut found = Vec::new();
    let mut present = BTreeSet::new();
    let expected = |file: &&String| {
        claims.get(*file).is_some_and(|claim| matches!(&*claim.status, "offered" | "unpredictable"))
    };
    // An offer that fits several files accounts for only one, so the certain ones choose first.
    let mut offers: Vec<_> = offers.iter().collect();
    offers.sort_by_key(|offer| offer.files.len());
    for Offer { name, files, .. } in offers {
        if let Some(file) = files.iter().filter(expected).min_by_key(|file| present.contains(file))
        {
            present.insert(file);
            continue;
        }
        let ours = files.iter().map(|file| match claims.get(file) {
            Some(claim) => format!("{file} is {} ({})", claim.status, claim.reason),
            None => format!("{file} is not listed"),
        });
        let ours = ours.reduce(|a, b| format!("{a} and {b}")).unwrap_or("no file fits it".into());
        found.push(format!("offers {name}, but {ours}"));
    }

    let mut rivals = BTreeMap::<_, Vec<_>>::new();
    for (file, claim) in claims {
        match &*claim.status {
            "offered" if !present.contains(file) => {
                found.push(format!("does not offer {file}, but we say so ({})", claim.reason));
            }
            "unpredictable" => rivals.entry(&claim.name).or_default().push(file),
            "unknown" => found.push(format!("is measured, but {file} is unknown")),
            _ => {}
        }
    }
    for (name, files) in rivals {
        let picked = files.iter().filter(|file| present.contains(**file)).count();
        // A copy without a description can win, and then the model gets neither.
        let is_bare =
            |claim: &Claim| claim.name == *name && claim.status == "skipped" && !claim.described;
        let may_vanish = claims.values().any(is_bare);
        if (files.len() < 2 && !may_vanish) || picked > 1 || (picked == 0 && !may_vanish) {
            found.push(format!("offers {picked} of the unpredictable copies of {name}: {files:?}"));
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every copy has one name. The file `bare` has no description.
    fn agree(ours: &[(&str, &str)], theirs: &[&[&str]]) -> bool {
        let claim = |&(file, status): &(&str, &str)| {
            let (name, described) = ("notes".into(), file != "bare");
            (file.into(), Claim { name, described, status: status.into(), reason: String::new() })
        };
        let offer = |files: &&[&str]| Offer {
            name: "notes".into(),
            described: true,
            files: files.iter().map(|file| file.to_string()).collect(),
        };
        let offers: Vec<_> = theirs.iter().map(offer).collect();
        differences(&ours.iter().map(claim).collect(), &offers).is_empty()
    }

    #[test]
    fn exactly_the_offered_copies_are_in_the_prompt() {
        let ours = [("a", "offered"), ("b", "shadowed")];
        assert!(agree(&ours, &[&["a"]]));
        let wrong: [&[&[&str]]; 5] =
            [&[], &[&["b"]], &[&["a"], &["b"]], &[&["a"], &["unlisted"]], &[&["a"], &[]]];
        for theirs in wrong {
            assert!(!agree(&ours, theirs), "{theirs:?}");
        }
        assert!(!agree(&[("a", "unknown")], &[]));
    }

    #[test]
    fn an_uncertain_offer_accounts_for_one_copy() {
        let ours = [("a", "offered"), ("b", "offered")];
        assert!(!agree(&ours, &[&["a", "b"]]));
        assert!(agree(&ours, &[&["a", "b"], &["a"]]));
    }

    #[test]
    fn one_unpredictable_copy_wins() {
        let ours = [("a", "unpredictable"), ("b", "unpredictable")];
        assert!(agree(&ours, &[&["a"]]) && agree(&ours, &[&["b"]]));
        assert!(!agree(&ours, &[]) && !agree(&ours, &[&["a"], &["b"]]));
        let beside_bare = [("a", "unpredictable"), ("bare", "skipped")];
        assert!(agree(&beside_bare, &[]) && agree(&beside_bare, &[&["a"]]));
        assert!(!agree(&[("a", "unpredictable"), ("b", "skipped")], &[&["a"]]));
        assert!(!agree(&[("a", "unpredictable")], &[&["a"]]));
    }
}
