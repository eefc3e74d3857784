//! Walks through the real window on the demo and saves pictures of it.

const USAGE: &str = "Usage: screenshot [--empty] STEP...
  --empty           start from an empty home instead of the demo
Steps:
  ROLE=NAME         click: 'button=To do', option=slides, tab=Files, menuitemradio=Codex
  type=LABEL=TEXT   type into a field
  pick=TITLE=PATH   answer the system's picker with a path in the scratch computer
  keys=ctrl+f       press keys, named as xdotool names them
  wait=TEXT         wait for these words
  sh=COMMAND        run in the scratch computer, whose home is $HOME
  size=900x600  zoom=2  theme=dark
  js=EXPRESSION     print its value
  axe               print what axe-core objects to
  FILE.png          save a picture";

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("The window can be driven on Linux only.\n{USAGE}");
}

#[cfg(target_os = "linux")]
fn main() {
    use skillporch_tests::Home;
    use skillporch_tests::window::{Window, demo};

    let mut steps = std::env::args().skip(1).peekable();
    if steps.peek().is_none_or(|first| first == "--help") {
        return println!("{USAGE}");
    }
    let (home, projects) = match steps.next_if_eq("--empty") {
        Some(_) => (Home::new(), vec![]),
        None => (demo(), vec!["home/Spring launch"]),
    };
    let window = Window::with_projects(&home, &projects);
    for step in steps {
        window.settle();
        match step.split_once('=') {
            None if step == "axe" => println!("{:#?}", window.violations()),
            None if step.ends_with(".png") => window.screenshot(step.as_ref()),
            None => panic!("{step} is not a step.\n{USAGE}"),
            Some(("type", rest)) => {
                let (label, text) = rest.split_once('=').expect(USAGE);
                window.type_into(label, text);
            }
            Some(("pick", rest)) => {
                let (title, path) = rest.split_once('=').expect(USAGE);
                window.pick(title, &home.path(path));
            }
            Some(("keys", keys)) => window.press_for_real(keys),
            Some(("size", size)) => {
                let (width, height) = size.split_once('x').expect(USAGE);
                window.resize(width.parse().expect(USAGE), height.parse().expect(USAGE));
            }
            Some(("sh", line)) => {
                assert!(home.command("sh").args(["-c", line]).status().unwrap().success())
            }
            Some(("wait", words)) => window.expect_text(words),
            Some(("zoom", factor)) => window.zoom(factor.parse().expect(USAGE)),
            Some(("theme", theme)) => window.paint(theme),
            Some(("js", expression)) => println!("{}", window.eval(expression)),
            Some((role, name)) => window.click(role, name),
        }
    }
}
