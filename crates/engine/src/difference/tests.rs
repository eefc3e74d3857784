use std::fs;
use std::time::Instant;

use super::compare::{FileNote, FileState};
use super::rows::{ChangedLine, SameLine, Span};
use super::*;
use crate::disk::{Bundle, RealDisk};
use crate::testing::Scratch;

const SKILL: &str = "---\nname: notes\n# Ours\ndescription: Takes notes.\n---\n\nDo it.\n";
const FROM_GH: &str = "---\ndescription: 'Takes notes.'\nmetadata:\n    github-path: skills/notes\n    \
    github-ref: refs/heads/main\nname: notes\n---\nDo it.\n";

fn bundle(scratch: &Scratch, folder: &str) -> Bundle<'static> {
    Bundle::of_folder(&RealDisk, &scratch.path(folder))
}

fn states(comparison: &Comparison) -> Vec<(&str, FileState)> {
    comparison.files.iter().map(|file| (file.name.as_str(), file.state)).collect()
}

/// One line a row: changed words in square brackets, invisible ones in angle brackets.
fn drawn(left: &str, right: &str) -> Vec<String> {
    let draw = |spans: &[Span]| -> String {
        let drawn = spans.iter().map(|span| match (span.invisible, span.changed) {
            (true, _) => format!("<{}>", span.text),
            (_, true) => format!("[{}]", span.text),
            _ => span.text.clone(),
        });
        drawn.collect()
    };
    let side = |line: Option<ChangedLine>| line.map_or("∅".into(), |line| draw(&line.spans));
    let rows = compare_text(left, right).into_iter().map(|row| match row {
        Row::Same(line) => draw(&line.spans),
        Row::Changed { left, right } => format!("{} | {}", side(left), side(right)),
        Row::Folded { lines } => format!("({} the same)", lines.len()),
    });
    rows.collect()
}

#[test]
fn the_fingerprint_and_the_comparison_forgive_the_same_things() {
    for (copy, same) in [
        (SKILL.replace('\n', "\r\n"), true),
        (FROM_GH.to_owned(), true),
        (FROM_GH.replace("github-path", "author"), false),
        (FROM_GH.replace("Do it", "Do not"), false),
        (SKILL.replace("Takes", "Makes"), false),
        (format!("\u{FEFF}{SKILL}"), false),
        (format!("Read this first.\n{SKILL}"), false),
        (SKILL.replace("name:", "Name:"), false),
    ] {
        let scratch = Scratch::new();
        scratch.write("a/SKILL.md", SKILL);
        scratch.write("a/.DS_Store", "\0");
        scratch.write("b/SKILL.md", &copy);
        let (a, b) = (bundle(&scratch, "a"), bundle(&scratch, "b"));
        assert_eq!(fingerprint(&a) == fingerprint(&b), same, "{copy}");
        let state = if same { FileState::Same } else { FileState::Changed };
        assert_eq!(states(&compare(&a, &b)), [("SKILL.md", state)], "{copy}");
        assert_eq!(compare_strictly(&a, &b).files[0].state, FileState::Changed, "{copy}");
    }
}

#[cfg(unix)]
#[test]
fn the_digest_notices_every_change_and_no_move() {
    use std::os::unix::fs::PermissionsExt;
    fn relink(scratch: &Scratch, link: &str, target: &str) {
        fs::remove_file(scratch.path(link)).unwrap();
        scratch.link(link, target);
    }
    let make = || {
        let scratch = Scratch::new();
        scratch.write("s/SKILL.md", SKILL);
        scratch.write("s/a.sh", "one\n");
        scratch.write("s/b.sh", "one\n");
        scratch.write("s/.git/tools/c.sh", "one\n");
        scratch.write("shared/tool.sh", "one\n");
        scratch.write("far.sh", "one\n");
        scratch.link("s/inner", "a.sh");
        scratch.link("s/tools", ".git/tools");
        scratch.link("s/outer", "../shared");
        scratch.link("s/broken", "nothing");
        scratch.link("shared/far", "../far.sh");
        scratch.link("shared/back", "../s");
        scratch
    };
    let original = digest(&bundle(&make(), "s"));
    assert_eq!(digest(&bundle(&make(), "s")), original);
    assert_eq!(original.len(), 64);
    let changes: [fn(&Scratch); 10] = [
        |s| drop(s.write("s/a.sh", "one\r\n")),
        |s| drop(s.write("s/empty", "")),
        |s| fs::rename(s.path("s/b.sh"), s.path("s/c.sh")).unwrap(),
        |s| fs::set_permissions(s.path("s/b.sh"), fs::Permissions::from_mode(0o755)).unwrap(),
        |s| relink(s, "s/inner", "b.sh"),
        |s| relink(s, "s/broken", "nowhere"),
        |s| drop(s.write("shared/tool.sh", "two\n")),
        |s| drop(s.write("shared/new.sh", "")),
        |s| drop(s.write("far.sh", "two\n")),
        |s| drop(s.write("s/.git/tools/c.sh", "two\n")),
    ];
    for (number, change) in changes.iter().enumerate() {
        let scratch = make();
        change(&scratch);
        assert_ne!(digest(&bundle(&scratch, "s")), original, "change {number}");
    }
}

#[test]
fn every_file_gets_a_state() {
    let scratch = Scratch::new();
    for (name, left, right) in [
        ("SKILL.md", SKILL, SKILL),
        ("A.md", "one", "two"),
        ("logo.png", "\0a", "\0b"),
        ("long.txt", &"\n".repeat(200_001), "\n"),
    ] {
        scratch.write(&format!("a/{name}"), left);
        scratch.write(&format!("b/{name}"), right);
    }
    scratch.write("a/old.md", "old");
    scratch.link("b/secret", scratch.write("secret", "password"));
    let comparison = compare(&bundle(&scratch, "a"), &bundle(&scratch, "b"));
    use FileState::*;
    assert_eq!(
        states(&comparison),
        [
            ("SKILL.md", Same),
            ("A.md", Changed),
            ("logo.png", NotComparable),
            ("long.txt", NotComparable),
            ("old.md", OnlyLeft),
            ("secret", OnlyRight),
        ]
    );
    assert_eq!(comparison.files[3].notes, [FileNote::TooLarge]);
    assert_eq!(comparison.files[4].rows, compare_text("old", ""));
    assert_eq!(comparison.files[5].notes, [FileNote::LeadsOutside]);
    assert!(!format!("{comparison:?}").contains("password"));
}

#[test]
fn changed_words_are_marked() {
    assert_eq!(
        drawn("Give every next step an owner.", "Give every next step one owner and a due date."),
        ["Give every next step [an] owner. | Give every next step [one] owner[ and a due date]."]
    );
    assert_eq!(drawn("请列出每个决定", "请列出所有决定"), ["请列出[每个]决定 | 请列出[所有]决定"]);
    assert_eq!(drawn("pay", "pay\u{200B}"), ["pay | pay<U+200B>"]);
    assert_eq!(drawn("a\r\nb\r\n", "a\nb"), ["a", "b", " | ∅"]);
}

#[test]
fn an_edited_line_stays_opposite_itself() {
    assert_eq!(
        drawn("List each decision.\n", "Start here.\nList each big decision.\n"),
        ["∅ | [Start here.]", "List each decision. | List each [big ]decision."]
    );
}

#[test]
fn long_equal_stretches_are_folded() {
    let middle: String = (1..=9).map(|number| format!("{number}\n")).collect();
    assert_eq!(
        drawn(&format!("a\n{middle}b\n"), &format!("x\n{middle}y\n")),
        ["[a] | [x]", "1", "2", "(5 the same)", "8", "9", "[b] | [y]"]
    );
}

fn random_text(random: &mut fastrand::Rng) -> String {
    let words = ["a", "b", "c d", " ", "字", ".", "\n", "\n", "\n"];
    (0..random.usize(..40)).filter_map(|_| random.choice(words)).collect::<String>() + "\n"
}

#[test]
fn rows_hold_both_texts_whole_even_when_time_is_up() {
    let mut random = fastrand::Rng::with_seed(3);
    for round in 0..500 {
        let texts = [random_text(&mut random), random_text(&mut random)];
        let rows = match round % 2 {
            0 => compare_text(&texts[0], &texts[1]),
            _ => rows::rows(&texts[0], &texts[1], Instant::now()),
        };
        let mut rebuilt = [String::new(), String::new()];
        let mut add = |side: usize, number: usize, spans: &[Span]| {
            rebuilt[side].extend(spans.iter().map(|span| span.text.as_str()).chain(["\n"]));
            assert_eq!(number, rebuilt[side].lines().count());
        };
        for row in rows {
            let same = match row {
                Row::Same(line) => vec![line],
                Row::Folded { lines } => lines,
                Row::Changed { left, right } => {
                    left.inspect(|line| add(0, line.number, &line.spans));
                    right.inspect(|line| add(1, line.number, &line.spans));
                    continue;
                }
            };
            for SameLine { left, right, spans } in same {
                add(0, left, &spans);
                add(1, right, &spans);
            }
        }
        assert_eq!(rebuilt, texts);
    }
}

fn settled(text: &str) -> Piece {
    Piece::Settled(text.to_owned())
}

#[test]
fn edits_to_different_lines_are_both_kept() {
    assert_eq!(merge("a\nb\nc\n", "A\nb\nc\n", "a\nb\nC\n"), [settled("A\nb\nC\n")]);
    assert_eq!(merge("a\nb\n", "A\nb\n", "a\nB\n"), [settled("A\nB\n")]);
    assert_eq!(merge("a\nb\n", "A\r\nb\r\n", "a\nb\nc\n"), [settled("A\r\nb\r\nc\r\n")]);
    assert_eq!(merge("a\nb", "A\nb", "a\nb\nc"), [settled("A\nb\nc")]);
    assert_eq!(merge("a\nb\rc\n", "A\nb\rc\n", "a\nb\rc\nd\re\n"), [settled("A\nb\rc\nd\re\n")]);
}

#[test]
fn edits_to_the_same_line_clash() {
    let clash = Piece::Clash { mine: "mine\n".into(), theirs: "theirs\n".into() };
    let pieces = merge("a\nb\nc\n", "a\nmine\nc\n", "a\r\ntheirs\r\nc\r\n");
    assert_eq!(pieces, [settled("a\n"), clash, settled("c\n")]);
    for (mine, theirs) in [("a\nb\n", "a\nc\n"), ("A\nb\n", "a\nb\n"), ("", "A\n")] {
        let pieces = merge("a\n", mine, theirs);
        assert!(matches!(pieces.last(), Some(Piece::Clash { .. })), "{pieces:?}");
    }
}

#[test]
fn a_merge_with_one_change_is_that_change() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..500 {
        let base = random_text(&mut random);
        let edited = random_text(&mut random) + if random.bool() { "end" } else { "" };
        for (mine, theirs) in [(&base, &edited), (&edited, &base), (&edited, &edited)] {
            assert_eq!(merge(&base, mine, theirs), [settled(&edited)], "{base:?}");
        }
    }
}
