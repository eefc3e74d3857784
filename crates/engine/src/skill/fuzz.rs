//! Mutates skill files at random, and holds reading, repair and editing to what they promise.

use std::time::{Duration, Instant};

use fastrand::Rng;

use super::mend::means_the_same;
use super::tests::{GOOD, TYPED, as_saved};
use super::{Defects, Rules, Summary, breaches, mended, read, with_body, with_field};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\n", "\r", "\r\n", " ", "  ", "\t", ":", ": ", "：", "#", " #", " # ", "-", "- ", "---", "\n---\n",
    "...", "—", "\"", "'", "\\", "[", "]", "{", "}", ",", "|", ">", ">-\n", "&a ", "*a", "!", "!!str ",
    "? ", "%", "@", "`", "```\n", "\u{a0}", "\u{feff}", "\u{85}", "\u{2028}", "\u{3000}", "\0", "é",
    "煮", "K", "İ", "name", "name: ", "Name:", "description: ", "metadata:\n  a: b\n", "yes", "1.10",
    "null", "allowed-tools:", "user-invocable: ", "argument-hint: ", "2026-01-02", "<<: ",
];

fn seeds() -> Vec<Vec<u8>> {
    let typed = TYPED.iter().map(|(typed, ..)| format!("---\nname: soup\n{typed}\n---\nStir.\n"));
    let shapes = [
        GOOD,
        "---\n{name: soup, description: Cooks}\n---\n",
        "---\nname: a\ndescription: |\n  One\n  Two\nmetadata:\n  a: &a [1]\n  b: *a\n---\nStir.",
    ];
    let texts = typed.chain(shapes.map(String::from)).map(String::into_bytes);
    texts.chain(as_saved().into_iter().map(|(bytes, _)| bytes)).collect()
}

fn mutant(seed: u64, seeds: &[Vec<u8>]) -> Vec<u8> {
    let mut random = Rng::with_seed(seed);
    let mut bytes = seeds[random.usize(..seeds.len())].clone();
    for _ in 0..random.usize(1..6) {
        let at = random.usize(..=bytes.len());
        let span = at..bytes.len().min(at + random.usize(..12));
        let other = &seeds[random.usize(..seeds.len())];
        let lines: Vec<_> = other.split_inclusive(|byte| *byte == b'\n').collect();
        let line_start = bytes[..at].iter().rposition(|byte| *byte == b'\n').map_or(0, |at| at + 1);
        let piece = PIECES[random.usize(..PIECES.len())].as_bytes();
        let (range, new) = match random.u8(..10) {
            0 => (span, Vec::new()),
            1 => (at..at, vec![random.u8(..)]),
            2 => (at..at, bytes[span].to_vec()),
            3 => (span, piece.to_vec()),
            4 | 5 => (line_start..line_start, lines[random.usize(..lines.len())].to_vec()),
            6 => (line_start..line_start, piece.to_vec()),
            _ => (at..at, piece.to_vec()),
        };
        bytes.splice(range, new);
    }
    bytes
}

fn holds_its_promises(bytes: &[u8]) {
    let before = read(bytes);
    breaches(&before, Summary::of(bytes).defects, Rules::Claude);

    let fixed = mended(bytes);
    let after = read(&fixed);
    assert!(means_the_same(&before, &after), "the repair changed the meaning");
    assert!(before.defects != Defects::default() || fixed == bytes, "a sound file was changed");
    assert!(after.defects.iter().count() <= before.defects.iter().count(), "it got worse");
    assert!(mended(&fixed) == fixed, "a second repair changed more");

    if let Ok(edited) = with_field(bytes, "name", "stew") {
        let edited = read(&edited);
        assert_eq!(
            (edited.name.as_deref(), edited.description),
            (Some("stew"), before.description)
        );
    }
    if let Ok(edited) = with_body(bytes, "Simmer.\n") {
        let edited = read(&edited);
        assert_eq!((edited.name, edited.body.as_str()), (before.name, "Simmer.\n"));
    }
}

/// Returns how many were tried.
fn try_mutants(numbers: impl Iterator<Item = u64>) -> usize {
    let (seeds, mut failures, mut tried) = (seeds(), Vec::new(), 0);
    for number in numbers {
        let bytes = mutant(number, &seeds);
        tried += 1;
        if let Err(cause) = std::panic::catch_unwind(|| holds_its_promises(&bytes)) {
            let cause = cause.downcast_ref::<&str>().unwrap_or(&"see above");
            failures.push(format!("{number}, {cause}: b\"{}\"", bytes.escape_ascii()));
        }
    }
    assert!(failures.is_empty(), "after {tried} files:\n{}", failures.join("\n"));
    tried
}

#[test]
fn what_fuzzing_found_stays_fixed() {
    let found: &[&[u8]] = &[
        b"Stir.\n---\rname: soup\rdescription: Cooks\r---\r# Soup\r",
        b"---\n\nname: soup\nversion: 2.50\ndescription: Stir.\n",
        b"---\n# Soup\nname: soup\ndescription: Cooks\n--\nStir.\n",
        b"---\n---\n  Name: soup: Cooks\n---\n# Soup\n",
    ];
    found.iter().for_each(|bytes| holds_its_promises(bytes));
}

#[test]
fn mutated_files_keep_their_meaning() {
    try_mutants(0..2_000);
}

#[test]
#[ignore = "runs for FUZZ_SECONDS, starting from FUZZ_SEED"]
fn fuzz_the_header() {
    let variable = |name, default| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    let end = Instant::now() + Duration::from_secs(variable("FUZZ_SECONDS", 600));
    let tried = try_mutants((variable("FUZZ_SEED", 0)..).take_while(|_| Instant::now() < end));
    println!("{tried} files");
}
