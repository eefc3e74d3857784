//! The window's speed and weight, beside an empty Tauri window.

mod processes;
mod screen;

use std::thread::sleep;
use std::time::{Duration, SystemTime};

use serde_json::json;

use super::report::{Report, medians, percentile};
use super::skills::{FOLDER, home_with, name};
use crate::Home;
use crate::window::Window;
use processes::Processes;
use screen::Screen;

const APP: &str = "skillporch-desktop";
const EMPTY: &str = "examples/empty-window";
const MANY: usize = 10_000;

pub(super) fn run(report: &mut Report) {
    let (none, few, many) = (Home::new(), home_with(1_000), home_with(MANY));
    let screen = Screen::start(&none);
    let start = |home, program| screen.open(home, program).1;
    let [empty, with_few, with_many] =
        medians(5, [&|| start(&none, EMPTY), &|| start(&few, APP), &|| start(&many, APP)]);
    report.figure("Start of an empty window", empty, "ms");
    report.figure("Start to a usable list, 1,000 skills", with_few, "ms");
    report.figure("Start to a usable list, 10,000 skills", with_many, "ms");
    report.at_most(
        "Start with 1,000 skills, to the empty window's",
        with_few / empty,
        "times",
        1.5,
    );
    report.at_most("Start with 10,000 skills, to the same", with_many / empty, "times", 3.0);

    let floor = at_rest(&screen.open(&none, EMPTY).0).megabytes();
    let (app, _) = screen.open(&few, APP);
    let processes = at_rest(&app);
    let memory = processes.megabytes();
    report.figure("Memory of an empty window", floor, "MB");
    report.figure("Memory with 1,000 skills", memory, "MB");
    report.at_most("Memory above the empty window", memory - floor, "MB", 120.0);
    idle(report, &processes);
    drop(app);

    let window = Window::open(&many);
    window.find("option", "");
    let app = Processes::of(window.process_id());
    app.wait_until_quiet();
    window.eval(include_str!("timer.js").trim_end().trim_end_matches(';'));
    follow_disk(report, &window, &many, &app);
    open(report, &window);
    filter(report, &window, &app);
}

fn at_rest(app: &screen::App) -> Processes {
    let processes = Processes::of(app.id());
    processes.wait_until_quiet();
    processes
}

fn idle(report: &mut Report, processes: &Processes) {
    // The web view tidies up for a while after a page has loaded.
    sleep(Duration::from_secs(5));
    let used = processes.cpu_milliseconds_in(Duration::from_secs(10));
    report.at_most("Processor time in ten idle seconds", used, "ms", 10.0);
}

fn open(report: &mut Report, window: &Window) {
    let timed = |turn| {
        window.settle();
        window.eval(&format!("timer.open({turn} / 40)")).as_f64().unwrap()
    };
    let opening = Vec::from_iter((0..40).map(timed));
    report.figure("Open a skill among 10,000, median", percentile(&opening, 50), "ms");
    report.at_most("Open a skill among 10,000, p95", percentile(&opening, 95), "ms", 100.0);
}

fn filter(report: &mut Report, window: &Window, app: &Processes) {
    // The first search builds the index, which the search benchmark measures.
    window.eval("void timer.filter('zebra', null)");
    app.wait_until_quiet();
    // Each name is typed in four steps, so that wide matches are timed as well as narrow ones.
    let names = (0..10).map(|turn| name(turn * 997));
    let steps = names.flat_map(|name| [1, 3, 8, name.len()].map(|end| (end, name.clone())));
    let timed = |(end, name): (usize, String)| {
        window.settle();
        let first = (end == name.len()).then_some(&name);
        let times = window.eval(&format!("timer.filter({}, {})", json!(name[..end]), json!(first)));
        (times[0].as_f64().unwrap(), times[1].as_f64().unwrap())
    };
    let (filtered, ranked): (Vec<_>, Vec<_>) = steps.map(timed).unzip();
    report.figure("Filter 10,000 skills, median", percentile(&filtered, 50), "ms");
    report.at_most("Filter 10,000 skills, p95", percentile(&filtered, 95), "ms", 100.0);
    report.figure("Until it is ranked and the best is open, p95", percentile(&ranked, 95), "ms");
}

fn follow_disk(report: &mut Report, window: &Window, home: &Home, app: &Processes) {
    let top = window.eval("timer.firstName()");
    let folder = format!("{FOLDER}/{}", top.as_str().unwrap());
    let (mut delays, mut read) = (Vec::new(), Vec::new());
    for turn in 0..15 {
        app.wait_until_quiet();
        let words = format!("Edit number {turn}.");
        window.eval(&format!("void (window.seen = timer.clockWhenListed({}))", json!(words)));
        let before = app.bytes_read_by_app();
        let written = SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs_f64() * 1000.0;
        home.skill(&folder, &words);
        delays.push(window.eval("window.seen").as_f64().unwrap() - written);
        app.wait_until_quiet();
        read.push((app.bytes_read_by_app() - before) / 1000.0);
    }
    report.figure("A change on disk reaches the screen, median", percentile(&delays, 50), "ms");
    report.at_most(
        "A change on disk reaches the screen, p95",
        percentile(&delays, 95),
        "ms",
        300.0,
    );
    // The main files of all the skills come to about 100,000 kB.
    report.at_most("Read from disk for one change, median", percentile(&read, 50), "kB", 1000.0);
}
