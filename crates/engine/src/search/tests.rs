use std::sync::Arc;
use std::sync::mpsc::channel;
use std::time::{Duration, Instant};

use super::{Hit, Piece};
use crate::Engine;
use crate::testing::Scratch;

const INDEX: &str = "home/.cache/skillporch/search-1.sqlite";

fn add(scratch: &Scratch, name: &str, description: &str, body: &str) {
    let text = format!("---\nname: {name}\ndescription: {description}\n---\n{body}\n");
    scratch.write(&format!("home/.agents/skills/{name}/SKILL.md"), text);
}

fn names(engine: &Engine, query: &str) -> Vec<String> {
    engine.search(query, None, 50).unwrap().skills.into_iter().map(|hit| hit.name).collect()
}

fn first(engine: &Engine, query: &str) -> Hit {
    let mut found = engine.search(query, None, 1).unwrap().skills;
    found.pop().unwrap_or_else(|| panic!("nothing matches {query}"))
}

fn marked(pieces: &[Piece]) -> String {
    let shown = |it: &Piece| if it.marked { format!("[{}]", it.text) } else { it.text.clone() };
    pieces.iter().map(shown).collect()
}

#[test]
fn names_weigh_most_then_descriptions_then_instructions_then_files() {
    let scratch = Scratch::new();
    add(&scratch, "a-files", "Other.", "Other.");
    scratch.write("home/.agents/skills/a-files/references/more.md", "invoice ".repeat(90));
    add(&scratch, "b-once", "Other.", "An invoice, and other things.");
    add(&scratch, "c-often", "Other.", &"An invoice, and other things. ".repeat(90));
    add(&scratch, "d-described", "Checks an invoice.", "Other.");
    add(&scratch, "e-invoice-sums", "An invoice. An invoice!", "invoice");
    let long: String = (0..5_000).map(|number| format!("word{number} ")).collect();
    add(&scratch, "invoices", "Other.", &long);
    add(&scratch, "unrelated", "Other.", "Other.");
    assert_eq!(
        names(&scratch.engine(), "invoice"),
        ["invoices", "e-invoice-sums", "d-described", "c-often", "b-once", "a-files"]
    );
}

#[test]
fn starts_endings_accents_and_scripts_without_spaces_are_forgiven() {
    let scratch = Scratch::new();
    add(
        &scratch,
        "cv",
        "Polishes a Résumé.",
        "# Steps\n\n- Keep **summarizing** the Straße `runs`.",
    );
    add(
        &scratch,
        "weekly",
        "整理每周的工作并生成周报",
        "先读取会议记录，再用PDF格式。\n회의록을 정리",
    );
    let engine = scratch.engine();
    for (query, passage) in [
        ("resume", "Polishes a [Résumé]."),
        ("RE\u{301}SUME\u{301}S", "Polishes a [Résumé]."),
        ("polishing", "[Polishes] a Résumé."),
        ("po", "[Polishes] a Résumé."),
        ("summarized", "Keep [summarizing] the Straße runs. "),
        ("summariz", "Keep [summarizing] the Straße runs. "),
        ("how do I keep running strasse", "[Keep] summarizing the [Straße] [runs]. "),
        ("周报", "整理每周的工作并生成[周报]"),
        ("报", "整理每周的工作并生成周[报]"),
        ("整理周报", "[整理]每周的工作并生成[周报]"),
        ("会议 ｐｄｆ", "先读取[会议]记录，再用[PDF]格式。 회의록을 정리 "),
        ("회의록", "[회의록]을 정리 "),
    ] {
        let found = engine.search(query, None, 9).unwrap();
        assert_eq!((found.total, found.partial), (1, false), "{query}");
        assert_eq!(marked(&found.skills[0].passage), passage, "{query}");
    }
    assert_eq!(marked(&first(&engine, "week").title), "[weekly]");
    assert_eq!(names(&engine, "报周"), [""; 0]);
}

#[test]
fn the_passage_shows_the_word_that_the_description_does_not() {
    let scratch = Scratch::new();
    let filler = "Make a plan for the trip, with care. ".repeat(300);
    add(&scratch, "trip", "Plans a trip.", &format!("{filler}Then ask for the visa. {filler}"));
    scratch.write("home/.agents/skills/trip/references/packing.md", "Bring an umbrella.");
    scratch.write("home/private.md", "passport");
    scratch.link("home/.agents/skills/trip/linked.md", scratch.path("home/private.md"));
    let engine = scratch.engine();

    let hit = first(&engine, "trip visa");
    assert_eq!(hit.file.as_deref(), Some("SKILL.md"));
    let passage = marked(&hit.passage);
    assert!(passage.starts_with('…') && passage.ends_with('…'), "{passage}");
    assert!(passage.find("[visa]").is_some_and(|at| at < 90), "{passage}");
    let hit = first(&engine, "umbrellas");
    assert_eq!(hit.file.as_deref(), Some("references/packing.md"));
    assert_eq!(marked(&hit.passage), "Bring an [umbrella].");
    assert_eq!(marked(&first(&engine, "packing").passage), "references/[packing].md");
    assert_eq!(names(&engine, "passport"), [""; 0]);
    assert!(engine.search("visa zebra", None, 9).unwrap().partial);
}

#[test]
fn any_text_is_a_valid_query() {
    let scratch = Scratch::new();
    let parts = [
        "\"",
        "'",
        "*",
        "(",
        ")",
        "^",
        ":",
        "-",
        "+",
        "{",
        "\\",
        "\0",
        "\n",
        " ",
        " ",
        "AND",
        "NOT",
        "OR",
        "NEAR",
        "name",
        "é",
        "\u{301}",
        "周",
        "报",
        "ก\u{e48}",
        "🙂",
        "½",
        "ﷺ",
        "İ",
        "pdf",
    ];
    let mut random = fastrand::Rng::with_seed(6);
    let mut text = |most| -> String {
        (0..random.usize(..most)).map(|_| parts[random.usize(..parts.len())]).collect()
    };
    (0..5).for_each(|number| add(&scratch, &format!("s{number}"), "A pdf.", &text(400)));
    let engine = scratch.engine();
    let snapshot = engine.snapshot(None);
    let long = [text(5_000), "周报告".repeat(500)];
    for query in (0..300).map(|_| text(9)).chain(long) {
        let found = engine.search_among(&snapshot, &query, &|_| true, 9, None);
        assert!(found.is_ok(), "{query:?}: {found:?}");
    }
    assert_eq!(names(&engine, "\"pdf* (").len(), 5);
    assert!(scratch.path(INDEX).is_file(), "a query must not be taken for a damaged index");
}

#[test]
fn it_follows_the_watcher_and_outlives_its_own_file() {
    let scratch = Scratch::new();
    add(&scratch, "trip", "Plans a trip.", "Book a ferry.");
    let engine = Arc::new(scratch.engine());
    let (sender, events) = channel();
    engine.watch(move |event| drop(sender.send(event)));
    engine.call("overview", serde_json::json!({})).unwrap();
    assert!(!scratch.path(INDEX).exists(), "nothing is indexed at the start");
    let expect = |query: &str, wanted: &[&str]| {
        while names(&engine, query) != wanted {
            events.recv_timeout(Duration::from_secs(60)).expect(query);
        }
    };
    expect("ferry", &["trip"]);
    add(&scratch, "trip", "Plans a trip.", "Book a train.");
    expect("train", &["trip"]);
    expect("ferry", &[]);
    scratch.write("home/.agents/skills/trip/references/more.md", "Bring an umbrella.");
    expect("umbrella", &["trip"]);

    std::fs::remove_dir_all(scratch.path("home/.cache")).unwrap();
    assert_eq!(names(&engine, "umbrella"), ["trip"]);
    scratch.write(INDEX, "This is no database, and long enough to show it. ".repeat(99));
    assert_eq!(names(&scratch.engine(), "umbrella"), ["trip"]);
    assert!(std::fs::read(scratch.path(INDEX)).unwrap().starts_with(b"SQLite"));

    std::fs::remove_dir_all(scratch.path("home/.agents/skills/trip")).unwrap();
    expect("umbrella", &[]);
}

#[test]
fn it_works_where_the_cache_cannot_be_written() {
    let scratch = Scratch::new();
    add(&scratch, "trip", "Plans a trip.", "Book a ferry.");
    // Permissions would not stop a test that runs as root.
    scratch.write("home/.cache", "a file where the folder should be");
    let engine = scratch.engine();
    assert_eq!(names(&engine, "ferry"), ["trip"]);
    add(&scratch, "trip", "Plans a trip.", "Book a night train.");
    assert_eq!(names(&engine, "train"), ["trip"]);
}

#[test]
fn a_first_reading_goes_in_steps_and_is_not_repeated() {
    let scratch = Scratch::new();
    (0..250).for_each(|number| add(&scratch, &format!("s{number}"), "One of many.", "ferry"));
    let step = |engine: &Engine| {
        let (snapshot, now) = (engine.snapshot(None), Some(Instant::now()));
        let found = engine.search_among(&snapshot, "ferry", &|_| true, 3, now).unwrap();
        (found.skills.len(), found.total, found.unread)
    };
    assert_eq!(step(&scratch.engine()), (3, 200, 50));
    assert_eq!(step(&scratch.engine()), (3, 250, 0));
}
