//! What a review finds in a new version that it did not find in the old one.

use std::collections::HashSet;

use crate::review::{Concern, Finding, Review, Statement};

/// None if nothing is new. A finding that only moved to another line is not new.
pub(crate) fn new_in(after: &Review, before: &Review) -> Option<Review> {
    let key = |it: &Finding| {
        (
            it.kind.clone(),
            it.file.clone(),
            it.excerpt.clone(),
            it.decoded.clone(),
            it.message.clone(),
        )
    };
    let known: HashSet<_> = before.findings.iter().map(key).collect();
    let (mut findings, mut summary) = (Vec::new(), Vec::new());
    for statement in &after.summary {
        let first = findings.len();
        let places = statement.places.iter().map(|place| &after.findings[*place]);
        findings.extend(places.filter(|it| !known.contains(&key(it))).cloned());
        let unlisted = before
            .summary
            .iter()
            .find(|it| it.kind == statement.kind)
            .map_or(0, |it| it.more_places);
        let more_places = statement.more_places.saturating_sub(unlisted);
        if findings.len() > first || more_places > 0 {
            summary.push(Statement {
                places: (first..findings.len()).collect(),
                more_places,
                ..statement.clone()
            });
        }
    }
    let level = Concern::from(summary.iter().map(|statement| statement.level).max()?);
    let not_checked =
        after.not_checked.iter().filter(|it| !before.not_checked.contains(it)).cloned().collect();
    Some(Review { level, findings, summary, not_checked })
}
