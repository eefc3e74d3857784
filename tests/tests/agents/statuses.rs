//! Our statuses against the five real assistants, in seeded random homes.

use std::ops::RangeInclusive;

use skillporch_tests::agents::{Agent, answers, disagreements, random_home};

/// The recorded seeds, or those of `SKILLPORCH_SEEDS=FIRST-LAST`.
fn seeds() -> RangeInclusive<u64> {
    let Ok(range) = std::env::var("SKILLPORCH_SEEDS") else { return 1..=30 };
    let (first, last) = range.split_once('-').unwrap_or((&range, &range));
    let number = |text: &str| text.parse().expect("SKILLPORCH_SEEDS looks like 7 or 31-60");
    number(first)..=number(last)
}

#[test]
fn no_assistant_disagrees_in_random_homes() {
    let mut report = Vec::new();
    let mut offers = 0;
    for seed in seeds() {
        let (mut home, start) = random_home(seed);
        let answers = answers(&format!("random/{seed:03}"), &home, &start, &Agent::ALL);
        offers += Agent::ALL.iter().map(|&agent| answers.offers(agent).len()).sum::<usize>();
        let found = disagreements(&home, &start, &answers);
        if !found.is_empty() {
            home.keep();
            report.push(format!(
                "seed {seed}, kept in {}, started in {start}",
                home.root().display()
            ));
            report.extend(found.iter().map(|line| format!("  {line}")));
        }
    }
    println!("{} homes, {offers} offers", seeds().count());
    assert!(offers > 0, "the assistants offered nothing, so nothing was compared");
    assert!(report.is_empty(), "the assistants disagree with us\n{}", report.join("\n"));
}
