//! `docs/command-line.md` holds what `--help` says.

use std::fmt::Write;
use std::path::Path;

use skillporch_tests::Home;

const MARK: &str =
    "<!-- From --help. To refresh: UPDATE_DOCS=1 cargo test --test cli reference -->\n";

/// The help of a command, then of each command under it.
fn describe(home: &Home, words: &[&str], page: &mut String) {
    let output = home.skillporch(&[words, &["--help"]].concat());
    assert!(output.status.success(), "{words:?} has no help");
    let help = String::from_utf8(output.stdout).unwrap().replace("skillporch.exe", "skillporch");
    let is_shared = |line: &str| {
        let flag = line.split_whitespace().find(|word| word.starts_with("--"));
        !words.is_empty()
            && line.trim_start().starts_with('-')
            && flag.is_some_and(|flag| ["--json", "--yes", "--dry-run", "--help"].contains(&flag))
    };
    let mut shown = String::new();
    let mut passing_over = false;
    for line in help.lines().map(str::trim_end) {
        // In the long form, an option's text is on the lines below it.
        let goes_on = line.is_empty() || line.starts_with("          ");
        passing_over = is_shared(line) || passing_over && goes_on;
        if !passing_over {
            writeln!(shown, "{line}").unwrap();
        }
    }
    let shown = shown.trim_end().trim_end_matches("Options:").trim_end();
    let title = [&["skillporch"], words].concat().join(" ");
    write!(page, "\n{} {title}\n\n```text\n{shown}\n```\n", "#".repeat(words.len().max(1) + 1))
        .unwrap();

    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    for line in listed.take_while(|line| !line.is_empty()).filter(|line| !line.starts_with("   ")) {
        let (name, about) = line.trim().split_once(' ').unwrap_or((line, ""));
        assert!(!about.is_empty(), "{title} {name} has no help text");
        if name != "help" {
            describe(home, &[words, &[name]].concat(), page);
        }
    }
}

#[test]
fn the_reference_matches_the_help() {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/command-line.md");
    let page = std::fs::read_to_string(&file).unwrap().replace("\r\n", "\n");
    let mut wanted = format!("{}{MARK}", page.split_once(MARK).unwrap().0);
    describe(&Home::new(), &[], &mut wanted);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        return std::fs::write(file, wanted).unwrap();
    }
    assert!(page == wanted, "docs/command-line.md is stale.\n{MARK}");
}
