//! Our statuses against the five real assistants, in seeded random homes.

use skillporch_tests::agents::{Agent, answers, disagreements, random_home};
use skillporch_tests::seeds;

const RECORDED: std::ops::RangeInclusive<u64> = 1..=30;

#[test]
fn no_assistant_disagrees_in_random_homes() {
    let mut report = Vec::new();
    let mut offers = 0;
    for seed in seeds(RECORDED) {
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
    println!("{} homes, {offers} offers", seeds(RECORDED).count());
    assert!(offers > 0, "the assistants offered nothing, so nothing was compared");
    assert!(report.is_empty(), "the assistants disagree with us\n{}", report.join("\n"));
}
