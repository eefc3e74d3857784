//! What the page can ask for. None of these takes a path.

use std::ffi::OsStr;
use std::sync::{Arc, LazyLock};

use serde_json::{Value, json};
use skillporch_engine::{Engine, ErrorKind};
use tauri::{State, Url};

use crate::splice::{Lists, Sent};

pub(crate) type Shared<'a> = State<'a, Arc<Engine>>;

/// The error has the shape of the engine's `Failure`, or is raw text if the app itself broke.
pub(crate) type Answer<T> = Result<T, Value>;

/// Keeps slow work off the threads that draw the window and carry its messages.
pub(crate) async fn in_background<T: Send + 'static>(
    engine: Shared<'_>,
    work: impl FnOnce(&Engine) -> Answer<T> + Send + 'static,
) -> Answer<T> {
    let engine = Arc::clone(&engine);
    let done = tauri::async_runtime::spawn_blocking(move || work(&engine)).await;
    done.map_err(|panic| json!(panic.to_string()))?
}

#[tauri::command]
pub(crate) async fn call(engine: Shared<'_>, name: String, args: Value) -> Answer<Value> {
    in_background(engine, move |engine| engine.call(&name, args).map_err(|failure| json!(failure)))
        .await
}

/// A call that the page repeats. `known` is the version of the answer that it has.
#[tauri::command]
pub(crate) async fn query(
    engine: Shared<'_>,
    name: String,
    args: Value,
    known: Option<u32>,
) -> Answer<Sent> {
    static LISTS: LazyLock<Lists> = LazyLock::new(Lists::default);
    in_background(engine, move |engine| {
        Ok(LISTS.send(engine.call(&name, args).map_err(|failure| json!(failure))?, known))
    })
    .await
}

#[tauri::command]
pub(crate) async fn open_web(engine: Shared<'_>, address: String) -> Answer<()> {
    in_background(engine, move |engine| match web_address(&address) {
        Some(url) => launch(engine, url.as_str().as_ref(), "ui-open-web-failed"),
        None => Err(failure(engine, ErrorKind::Refused, "ui-open-not-web", Some(address))),
    })
    .await
}

#[tauri::command]
pub(crate) async fn show_folder(engine: Shared<'_>, id: String) -> Answer<()> {
    in_background(engine, move |engine| {
        // Handed a file, the system would run it.
        let Some(folder) = engine.folder_of(&id).filter(|folder| folder.is_dir()) else {
            return Err(failure(engine, ErrorKind::NotFound, "ui-open-no-folder", None));
        };
        if cfg!(target_os = "macos") {
            // Opening a folder called `x.app` would run it too, so Finder only points at it.
            let shown = std::process::Command::new("open").arg("-R").arg(&folder).status();
            return shown.map(drop).map_err(|cause| json!(cause.to_string()));
        }
        launch(engine, folder.as_os_str(), "ui-open-folder-failed")
    })
    .await
}

fn web_address(address: &str) -> Option<Url> {
    Url::parse(address).ok().filter(|url| matches!(url.scheme(), "http" | "https" | "mailto"))
}

fn launch(engine: &Engine, target: &OsStr, if_failed: &str) -> Answer<()> {
    open::that_detached(target).map_err(|cause| {
        let detail = format!("{}\n{cause}", target.display());
        failure(engine, ErrorKind::NotFound, if_failed, Some(detail))
    })
}

fn failure(engine: &Engine, kind: ErrorKind, message: &str, detail: Option<String>) -> Value {
    json!({ "kind": kind, "message": engine.phrase(message, &[]), "detail": detail })
}
