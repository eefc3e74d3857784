//! What the app was started for: projects to add, or a `skillporch://` link.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Mutex;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use skillporch_engine::Engine;
use tauri::Url;

const USAGE: &str = "\
Usage: skillporch-desktop [--background] [--project DIR]... [skillporch://install?source=LINK]
Opens the Skillporch window, or brings the open one to the front.
With --background it only watches, from the tray.";

/// Where the page is to go. It waits here, since the page may not have loaded yet.
static ROUTE: Mutex<Option<Value>> = Mutex::new(None);

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Request {
    projects: Vec<PathBuf>,
    link: Option<String>,
    /// Watch from the tray, and open no window.
    pub background: bool,
}

impl Request {
    /// The error is what to print in place of opening. Desktops add arguments of their own, so
    /// unknown ones are passed over.
    pub(crate) fn parse(mut args: impl Iterator<Item = OsString>) -> Result<Self, String> {
        let mut request = Self::default();
        while let Some(arg) = args.next() {
            match arg.to_str().unwrap_or_default() {
                "--help" | "-h" => return Err(USAGE.into()),
                "--version" | "-V" => {
                    return Err(format!("skillporch-desktop {}", env!("CARGO_PKG_VERSION")));
                }
                "--background" => request.background = true,
                "--project" => {
                    request.projects.extend(args.next().and_then(|it| std::path::absolute(it).ok()))
                }
                // Whoever wrote the link may have smuggled arguments in after it.
                link if Url::parse(link).is_ok_and(|url| url.scheme() == "skillporch") => {
                    return Ok(Self { link: Some(link.into()), ..request });
                }
                _ => {}
            }
        }
        Ok(request)
    }

    /// A project is added as if it were dropped on the window. A link only fills in the Add screen.
    pub(crate) fn carry_out(self, engine: &Engine) {
        for folder in &self.projects {
            if let Err(failure) =
                engine.call("add_project", json!({ "ticket": engine.grant(folder) }))
            {
                eprintln!("{}", failure.message);
            }
        }
        if let Some(link) = self.link {
            send_page_to(
                json!({ "screen": "add", "source": source_in(&link).unwrap_or_default() }),
            );
        }
    }
}

fn source_in(link: &str) -> Option<String> {
    let url = Url::parse(link).ok().filter(|url| url.host_str() == Some("install"))?;
    url.query_pairs().find(|(key, _)| key == "source").map(|(_, source)| source.into())
}

/// `route` has the shape of the page's `Route`.
pub(crate) fn send_page_to(route: Value) {
    if let Ok(mut waiting) = ROUTE.lock() {
        *waiting = Some(route);
    }
    crate::emit(json!({ "kind": "route" }));
}

#[tauri::command]
pub(crate) fn take_route() -> Option<Value> {
    ROUTE.lock().ok()?.take()
}
