//! After random commands, the real assistants offer what the plans promised.

use skillporch_tests::agents::{Agent, answers, disagreements};
use skillporch_tests::changes::Tinkerer;
use skillporch_tests::seeds;

const CHANGES: usize = 8;

/// Each command is held to its plan through `list`, and `list` to the assistants at the end.
#[test]
fn the_assistants_offer_what_the_plans_promised_in_random_homes() {
    let mut report = Vec::new();
    for seed in seeds(101..=108) {
        let mut person = Tinkerer::new(seed);
        if let Err(fault) = change_and_ask(&mut person, seed) {
            report.push(person.report(seed, &fault));
        }
    }
    assert!(report.is_empty(), "{}", report.join("\n\n"));
}

fn change_and_ask(person: &mut Tinkerer, seed: u64) -> Result<(), String> {
    person.make_changes(CHANGES, |_| ())?;
    let answers = answers(&format!("changed/{seed:03}"), &person.home, &person.start, &Agent::ALL);
    let found = disagreements(&person.home, &person.start, &answers);
    if found.is_empty() { Ok(()) } else { Err(found.join("\n  ")) }
}
