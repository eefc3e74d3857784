//! Drives the real window as a person would: by roles, names, clicks and keys.

mod bus;
mod desktop;
mod driver;
mod keyboard;
mod system;

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{fs, thread};

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};

use crate::Home;
pub use bus::Overheard;
pub(crate) use desktop::Desktop;
use driver::Driver;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(45);

/// WebDriver's codes for the keys that type nothing.
pub mod key {
    pub const BACKSPACE: char = '\u{e003}';
    pub const TAB: char = '\u{e004}';
    pub const ENTER: char = '\u{e007}';
    pub const SHIFT: char = '\u{e008}';
    pub const CONTROL: char = '\u{e009}';
    pub const ESCAPE: char = '\u{e00c}';
    pub const END: char = '\u{e010}';
    pub const UP: char = '\u{e013}';
    pub const DOWN: char = '\u{e015}';
}

/// The app on a scratch home. Each method waits for what it needs, and panics if it never comes.
pub struct Window<'a> {
    driver: Driver,
    desktop: Desktop,
    home: &'a Home,
    zoom: Cell<f64>,
}

impl<'a> Window<'a> {
    pub fn open(home: &'a Home) -> Self {
        Self::with_projects(home, &[])
    }

    /// Opens with these folders of the scratch computer already added as projects.
    pub fn with_projects(home: &'a Home, projects: &[&str]) -> Self {
        let args: Vec<_> =
            projects.iter().flat_map(|at| ["--project".into(), home.arg(at)]).collect();
        Self::with_arguments(home, &Vec::from_iter(args.iter().map(String::as_str)))
    }

    pub fn with_arguments(home: &'a Home, args: &[&str]) -> Self {
        Self::through(home, &crate::program("skillporch-desktop"), args)
    }

    /// `launcher` is the app, or a program that ends by starting it.
    pub fn through(home: &'a Home, launcher: &Path, args: &[&str]) -> Self {
        let desktop = Desktop::with_options(home, &[]);
        let window = Self {
            driver: Driver::start(home, &desktop, launcher, args),
            desktop,
            home,
            zoom: Cell::new(1.0),
        };
        window.find("heading", "");
        window
    }

    /// Waits for an element whose name has `name` in it, and returns its text.
    #[track_caller]
    pub fn find(&self, role: &str, name: &str) -> String {
        self.wait(|| self.text_of(role, name))
    }

    /// Waits until that element's text has `words` in it.
    #[track_caller]
    pub fn expect(&self, role: &str, name: &str, words: &str) {
        self.wait(|| match self.text_of(role, name)? {
            text if text.contains(words) => Ok(()),
            text => Err(format!("the {role} “{name}” says “{text}”, not “{words}”")),
        });
    }

    #[track_caller]
    pub fn expect_text(&self, words: &str) {
        self.until(&format!("document.body.innerText.includes({})", json!(words)));
    }

    #[track_caller]
    pub fn expect_none(&self, role: &str, name: &str) {
        self.wait(|| match self.script(include_str!("find.js"), json!([role, name]))? {
            Value::Null => Ok(()),
            _ => Err(format!("the {role} “{name}” is still there")),
        });
    }

    #[track_caller]
    pub fn click(&self, role: &str, name: &str) {
        if self.zoom.get() == 1.0 {
            self.wait(|| self.act(role, name, "click", json!({})));
            return;
        }
        // WebKit's driver forgets the zoom when it aims, so move the real pointer.
        let aim = "const [element, zoom] = arguments;
            element.scrollIntoView({ block: 'center' });
            const { x, y, width, height } = element.getBoundingClientRect();
            return [x + width / 2, y + height / 2].map((at) => Math.round(at * zoom))";
        let at =
            self.wait(|| self.script(aim, json!([self.element(role, name)?, self.zoom.get()])));
        let down = at[1].as_u64().unwrap() + self.menu_height();
        self.xdotool(&["mousemove", &at[0].to_string(), &down.to_string(), "click", "1"]).unwrap();
    }

    /// Adds to the text in a field.
    #[track_caller]
    pub fn type_into(&self, label: &str, text: &str) {
        self.wait(|| self.act("textbox", label, "value", json!({ "text": text })));
    }

    /// Holds these keys down in order, then lets them go.
    pub fn press(&self, keys: &[char]) {
        let down = keys.iter().map(|key| json!({ "type": "keyDown", "value": key }));
        let up = keys.iter().rev().map(|key| json!({ "type": "keyUp", "value": key }));
        let keyboard =
            json!({ "type": "key", "id": "keys", "actions": Vec::from_iter(down.chain(up)) });
        self.driver.post("/actions", json!({ "actions": [keyboard] })).unwrap();
    }

    /// The value of a JavaScript expression, awaited.
    #[track_caller]
    pub fn eval(&self, expression: &str) -> Value {
        self.script(&format!("return ({expression})"), json!([])).unwrap()
    }

    /// Waits until a JavaScript expression is true.
    #[track_caller]
    pub fn until(&self, condition: &str) {
        self.wait(|| match self.script(&format!("return !!({condition})"), json!([]))? {
            Value::Bool(true) => Ok(()),
            _ => Err(format!("never true: {condition}")),
        });
    }

    /// Enlarges as Ctrl and + would: 2.0 is 200%. Resize first.
    #[track_caller]
    pub fn zoom(&self, factor: f64) {
        let width = self.eval("innerWidth").as_f64().unwrap() * self.zoom.replace(factor);
        let command = "plugin:webview|set_webview_zoom";
        self.eval(&format!("__TAURI_INTERNALS__.invoke('{command}', {{ value: {factor} }})"));
        self.until(&format!("Math.abs(innerWidth * {factor} - {width}) < 3"));
    }

    /// Repaints as "light" or "dark" without leaving the screen.
    pub fn paint(&self, theme: &str) {
        self.eval(&format!("document.documentElement.dataset.theme = '{theme}'"));
    }

    /// Waits until nothing is loading and the page has been drawn.
    #[track_caller]
    pub fn settle(&self) {
        // One answer often leads to the next question, so it takes several quiet frames in a row.
        self.eval(
            "(async () => {
                for (let quiet = 0; quiet < 5; ) {
                    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn, 15)));
                    quiet = 'loading' in document.documentElement.dataset ? 0 : quiet + 1;
                }
                await document.fonts.ready;
            })()",
        );
    }

    pub fn screenshot(&self, file: &Path) {
        // WebKit answers after its next frame, and a page at rest has none.
        self.eval(
            "(() => {
                const dot = document.body.appendChild(document.createElement('div'));
                dot.style.cssText = 'position: fixed; inset: 0; width: 1px; height: 1px';
                let frame = 0;
                const blink = setInterval(() => dot.style.background = `rgb(${frame++ % 2} 0 0 / 1%)`, 50);
                window.stopBlinking = () => (clearInterval(blink), dot.remove());
            })()",
        );
        let picture = self.driver.get("/screenshot").unwrap();
        self.eval("stopBlinking()");
        fs::write(file, BASE64_STANDARD.decode(picture.as_str().unwrap()).unwrap()).unwrap();
    }

    /// What axe-core objects to on the screen as it is.
    pub fn violations(&self) -> Vec<String> {
        self.settle();
        if self.eval("'axe' in window") == false {
            let axe = fs::read_to_string(checkout().join("ui/node_modules/axe-core/axe.min.js"));
            self.script(&axe.expect("scripts/test installs axe-core"), json!([])).unwrap();
        }
        let found = self.eval(
            "axe.run({ preload: false, resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } })
                .then(({ violations }) => violations.flatMap(({ id, nodes }) =>
                    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`)))",
        );
        serde_json::from_value(found).unwrap()
    }

    /// The screen as it is passes axe-core in both themes, and nothing sticks out sideways.
    #[track_caller]
    pub fn assert_accessible(&self) {
        for theme in ["dark", "light"] {
            self.paint(theme);
            let found = self.violations();
            assert!(found.is_empty(), "in the {theme} theme:\n{}", found.join("\n\n"));
        }
        let too_wide = self.eval(
            "[...document.querySelectorAll('html, body, body *:not(table, input)')]
                .filter((box) => box.scrollWidth > box.clientWidth + 1)
                .filter((box) => box === document.body || getComputedStyle(box).overflowX === 'auto')
                .map((box) => box.cloneNode().outerHTML)",
        );
        assert_eq!(too_wide, json!([]), "these scroll sideways");
    }

    fn script(&self, script: &str, args: Value) -> Result<Value, String> {
        self.driver.post("/execute/sync", json!({ "script": script, "args": args }))
    }

    fn element(&self, role: &str, name: &str) -> Result<Value, String> {
        let found = self.script(include_str!("find.js"), json!([role, name]))?;
        if found.is_null() { Err(format!("there is no {role} “{name}”")) } else { Ok(found) }
    }

    fn text_of(&self, role: &str, name: &str) -> Result<String, String> {
        let text =
            self.script("return arguments[0].innerText", json!([self.element(role, name)?]))?;
        Ok(Vec::from_iter(text.as_str().unwrap_or_default().split_whitespace()).join(" "))
    }

    fn act(&self, role: &str, name: &str, action: &str, body: Value) -> Result<Value, String> {
        let element = self.element(role, name)?;
        let id = element["element-6066-11e4-a52e-4f735466cecf"].as_str().unwrap();
        self.driver.post(&format!("/element/{id}/{action}"), body)
    }

    /// Tries until it succeeds. The error says what was still wrong.
    #[track_caller]
    pub fn wait<T>(&self, attempt: impl FnMut() -> Result<T, String>) -> T {
        match poll(attempt) {
            Ok(value) => value,
            Err(reason) => {
                let shown = self.script("return document.body.innerText", json!([]));
                let shown = shown.unwrap_or_else(Value::from);
                panic!("{reason}\nThe window says: {shown}\n{}", self.home.read("window.log"))
            }
        }
    }
}

/// A scratch computer with the demo's skills. Its project is `home/Spring launch`.
pub fn demo() -> Home {
    let home = Home::new();
    let laid_out = home.command(checkout().join("demo/lay-out")).arg(home.root()).status();
    assert!(laid_out.unwrap().success());
    home
}

fn checkout() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn poll<T, E>(mut attempt: impl FnMut() -> Result<T, E>) -> Result<T, E> {
    let deadline = Instant::now() + PATIENCE;
    loop {
        match attempt() {
            Err(_) if Instant::now() < deadline => thread::sleep(Duration::from_millis(40)),
            outcome => return outcome,
        }
    }
}
