//! A WebDriver session with the app, through tauri-driver.

use std::fs::File;
use std::net::{TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde_json::{Value, json};
use ureq::Agent;

use super::desktop::{Desktop, Service};
use super::{PATIENCE, poll};
use crate::Home;

pub(super) struct Driver {
    agent: Agent,
    session: String,
    _service: Service,
}

impl Driver {
    pub(super) fn start(home: &Home, desktop: &Desktop, app: &Path, args: &[&str]) -> Self {
        let free = [(); 2].map(|()| TcpListener::bind("127.0.0.1:0").unwrap());
        let [port, native] = free.map(|listener| listener.local_addr().unwrap().port());
        let log = || home.read("window.log");
        let service = Service::start(
            Service::command(home)
                .arg(tauri_driver())
                .args(["--port", &port.to_string(), "--native-port", &native.to_string()])
                .envs(desktop.variables.clone())
                .envs(std::env::var_os("SKILLPORCH_UI").map(|folder| ("SKILLPORCH_UI", folder)))
                .stderr(File::create(home.path("window.log")).unwrap()),
        );
        for port in [port, native] {
            poll(|| TcpStream::connect(("127.0.0.1", port)))
                .unwrap_or_else(|error| panic!("tauri-driver did not start: {error}\n{}", log()));
        }

        let config = Agent::config_builder().proxy(None).http_status_as_error(false);
        let config = config.max_idle_connections(0).timeout_global(Some(PATIENCE * 2));
        let session = format!("http://127.0.0.1:{port}/session");
        let mut driver = Self { agent: config.build().into(), session, _service: service };
        let options = json!({ "application": app, "args": args });
        let opened = driver
            .post("", json!({ "capabilities": { "alwaysMatch": { "tauri:options": options } } }))
            .unwrap_or_else(|error| panic!("the window did not open: {error}\n{}", log()));
        driver.session += &format!("/{}", opened["sessionId"].as_str().unwrap());
        driver.post("/timeouts", json!({ "script": PATIENCE.as_secs() * 1000 })).unwrap();
        driver
    }

    pub(super) fn get(&self, path: &str) -> Result<Value, String> {
        value_of(self.agent.get(format!("{}{path}", self.session)).call())
    }

    pub(super) fn post(&self, path: &str, body: Value) -> Result<Value, String> {
        value_of(self.agent.post(format!("{}{path}", self.session)).send_json(body))
    }
}

impl Drop for Driver {
    fn drop(&mut self) {
        let request = self.agent.delete(&self.session).config();
        request.timeout_global(Some(Duration::from_secs(3))).build().call().ok();
    }
}

fn value_of(sent: Result<ureq::http::Response<ureq::Body>, ureq::Error>) -> Result<Value, String> {
    let mut response = sent.map_err(|error| error.to_string())?;
    let mut body: Value = response.body_mut().read_json().map_err(|error| error.to_string())?;
    let value = body["value"].take();
    if response.status().is_success() { Ok(value) } else { Err(value.to_string()) }
}

/// Where `scripts/setup.sh` installs it, or else on the PATH.
fn tauri_driver() -> PathBuf {
    let installed = std::env::home_dir().unwrap().join(".cache/skillporch/tools/bin/tauri-driver");
    if installed.is_file() { installed } else { "tauri-driver".into() }
}
