//! Random sequences of real commands, undone to an identical tree.

#![cfg(target_os = "linux")]

use skillporch_tests::changes::{Tinkerer, same_trees};
use skillporch_tests::seeds;

const CHANGES: usize = 8;

#[test]
fn random_commands_are_undone_to_an_identical_tree() {
    let mut report = Vec::new();
    for seed in seeds(1..=6) {
        let mut person = Tinkerer::new(seed);
        if let Err(fault) = there_and_back(&mut person) {
            report.push(person.report(seed, &fault));
        }
    }
    assert!(report.is_empty(), "{}", report.join("\n\n"));
}

fn there_and_back(person: &mut Tinkerer) -> Result<(), String> {
    let mut trees = vec![person.home.tree()];
    person.make_changes(CHANGES, |home| trees.push(home.tree()))?;
    for (number, tree) in trees[..CHANGES].iter().enumerate().rev() {
        let output = person.home.skillporch(&["undo", "--yes"]);
        let undone = match output.status.success() {
            true => same_trees(tree, &person.home.tree()),
            false => Err(String::from_utf8_lossy(&output.stderr).into()),
        };
        undone.map_err(|fault| format!("undo {}\n  {fault}", number + 1))?;
    }
    Ok(())
}
