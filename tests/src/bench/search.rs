//! Search over 10,000 skills, through the MCP server, which keeps its index as the window does.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::{Value, json};

use super::report::{Report, percentile, time};
use super::skills::{home_with, name};
use crate::program;

/// Each is searched for letter by letter, as it is typed. The made-up skills share a hundred
/// words, so nearly every skill has these: real ones give the ranking far less to do.
const TYPED: [&str; 8] = [
    "invoice",
    "meeting notes",
    "translating contracts",
    "merge the slides into a summary",
    "budget forecast for the team",
    "def rows",
    "python survey",
    "zebra",
];

pub(super) fn run(report: &mut Report) {
    let home = home_with(10_000);
    let mut command = home.command(program("skillporch"));
    let mut server =
        command.arg("mcp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, output) = (server.stdin.take().unwrap(), server.stdout.take().unwrap());
    let mut lines = BufReader::new(output).lines();
    let mut ask = |method: &str, params: Value| -> Value {
        let request = json!({ "jsonrpc": "2.0", "id": 1, "method": method, "params": params });
        input.write_all(format!("{request}\n").as_bytes()).unwrap();
        serde_json::from_str(&lines.next().unwrap().unwrap()).unwrap()
    };
    let client = json!({ "name": "bench", "version": "1" });
    ask(
        "initialize",
        json!({ "protocolVersion": "2025-11-25", "capabilities": {}, "clientInfo": client }),
    );
    // As many matches as the window asks for.
    let mut search = |query: &str| {
        let arguments = json!({ "query": query, "limit": 50 });
        let answer = ask("tools/call", json!({ "name": "search_skills", "arguments": arguments }));
        assert_eq!(answer["result"]["isError"], false, "{answer}");
        answer["result"]["content"][0]["text"].as_str().unwrap().to_owned()
    };

    let indexing = time(|| assert!(search("invoice").starts_with("The best 50 of")));
    let typed = TYPED.iter().flat_map(|query| (1..=query.len()).map(|length| &query[..length]));
    let mut times: Vec<_> = typed.map(|query| time(|| search(query))).collect();
    for name in (0..10_000).step_by(500).map(name) {
        let first = format!(":\n<skill>\n  <name>{name}<");
        times.push(time(|| assert!(search(&name).contains(&first), "{name} is not first")));
    }
    drop(input);
    assert!(server.wait().unwrap().success());
    let once = time(|| home.json(&["search", "invoice"]));
    let index = home.path("home/.cache/skillporch/search-1.sqlite").metadata().unwrap();

    report.figure("The first search, which reads 10,000 skills", indexing / 1000.0, "s");
    report.figure("The index", index.len() as f64 / 1e6, "MB");
    report.figure("`skillporch search`, from start to exit", once, "ms");
    report.figure(&format!("One search, median of {}", times.len()), percentile(&times, 50), "ms");
    report.at_most("One search, 95th percentile", percentile(&times, 95), "ms", 50.0);
}
