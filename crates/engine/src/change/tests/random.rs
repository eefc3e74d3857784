//! Random sequences of changes, each as promised, and all undone to an identical tree.

use std::path::PathBuf;

use fastrand::Rng;

use super::*;

fn any_path(rng: &mut Rng, scratch: &Scratch, draft: &Draft, existing: bool) -> PathBuf {
    let all: Vec<_> = tree(draft, &scratch.path("home/play")).into_keys().collect();
    let path = &all[rng.usize(..all.len())];
    let name = |rng: &mut Rng| ["a", "b", "A", "SKILL.md"][rng.usize(..4)];
    match rng.u8(..4) {
        0.. if existing && *path != all[0] => path.clone(),
        0 => path.join(name(rng)).join(name(rng)),
        _ => path.join(name(rng)),
    }
}

fn any_step(rng: &mut Rng, scratch: &Scratch, draft: &mut Draft) -> Result<()> {
    let (old, new) = (any_path(rng, scratch, draft, true), any_path(rng, scratch, draft, false));
    let (name, path) = (rng.u8(..3).to_string(), vec!["skills".to_owned(), "config".to_owned()]);
    let fields = json!({"name": name}).as_object().unwrap().clone();
    let json = scratch.path(["home/play/a/settings.json", SETTINGS][rng.usize(..2)]);
    let toml = scratch.path("home/play/b/config.toml");
    match rng.u8(..15) {
        0 => draft.write(&old, rng.u32(..).to_string()),
        1 => draft.write(&new, rng.u32(..).to_string()),
        2 => draft.remove(&old),
        3 | 4 => draft.rename(&old, &new),
        5 => draft.rename(&old, &any_path(rng, scratch, draft, true)),
        6 => draft.copy(&old, &new),
        7 => draft.link(&new, &old),
        8 => draft.remove(&old).and_then(|()| draft.copy(&scratch.path("source"), &old)),
        9 => draft.setting(&json, switch_off(&name)).map(drop),
        10 => draft.setting(&json, Edit::AddToList { path, item: json!(name) }).map(drop),
        11 => draft.setting(&json, Edit::RemoveKey { path }).map(drop),
        12 => draft.setting(&toml, Edit::AddTable { path, fields }).map(drop),
        13 => draft.setting(&toml, Edit::RemoveTables { path, matching: fields }).map(drop),
        _ => draft.record(
            "kind",
            &name,
            [None, Some(json!(null)), Some(json!(1))][rng.usize(..3)].clone(),
        ),
    }
}

#[test]
fn random_changes_are_undone_to_an_identical_tree() {
    FLUSHES.set(false);
    let mut steps = 0;
    for seed in 0..std::env::var("SKILLPORCH_SEEDS").map_or(40, |it| it.parse().unwrap()) {
        println!("seed {seed}");
        let (mut rng, s) = (Rng::with_seed(seed), Scratch::new());
        awkward_skill(&s, "source");
        awkward_skill(&s, "home/play/a");
        s.link("home/play/b", "a/empty");
        s.write(SETTINGS, "{ // mine\r\n\t\"skills\": {\"config\": [1,2]} }");
        let mut states = vec![snapshot(&s)];
        for _ in 0..6 {
            change(&s, |draft| {
                // A relative link that was moved can lead anywhere.
                draft.confine(&s.root)?;
                for _ in 0..rng.u8(1..8) {
                    steps += usize::from(any_step(&mut rng, &s, draft).is_ok());
                }
                Ok(())
            });
            states.push(snapshot(&s));
        }
        let walk_back = || {
            let undos = states.iter().rev().skip(1).map(|state| {
                let id = undo(&s, None);
                assert_eq!(&snapshot(&s), state);
                id
            });
            undos.collect::<Vec<_>>()
        };
        for (id, state) in walk_back().into_iter().rev().zip(&states[1..]) {
            undo(&s, Some(id));
            assert_eq!(&snapshot(&s), state);
        }
        walk_back();
    }
    assert!(steps > 400, "only {steps} steps were accepted");
}
