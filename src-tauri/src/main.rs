//! The window. It only forwards: all behaviour is in the engine, and all drawing in `ui/`.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod commands;
#[cfg(debug_assertions)]
mod loose_assets;
mod picker;
mod window;

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::{Arc, OnceLock};

use serde_json::json;
use skillporch_engine::{Engine, Machine};
use tauri::{AppHandle, Emitter};

/// The one event that the page listens to. Its payloads differ by `kind`.
const EVENT: &str = "event";

static APP: OnceLock<AppHandle> = OnceLock::new();

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<(), Box<dyn Error>> {
    let engine = Arc::new(Engine::open(Machine::current()?));
    add_projects(&engine);
    // The first scan runs while the web view starts.
    engine.watch(|event| drop(APP.get().map(|app| app.emit(EVENT, event))));

    let context = tauri::generate_context!();
    #[cfg(debug_assertions)]
    let context = loose_assets::use_if_asked(context);

    tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .manage(Arc::clone(&engine))
        .invoke_handler(tauri::generate_handler![
            commands::call,
            commands::open_web,
            commands::show_folder,
            picker::pick,
        ])
        .setup(move |app| {
            APP.get_or_init(|| app.handle().clone());
            Ok(window::open(app.handle(), engine)?)
        })
        .run(context)?;
    Ok(())
}

/// `skillporch-desktop --project DIR` adds a project, as dropping it on the window would.
fn add_projects(engine: &Engine) {
    let args: Vec<_> = std::env::args_os().collect();
    for pair in args.windows(2).filter(|pair| pair[0] == "--project") {
        let folder = std::path::absolute(&pair[1]).unwrap_or_else(|_| PathBuf::from(&pair[1]));
        if let Err(failure) = engine.call("add_project", json!({ "ticket": engine.grant(&folder) }))
        {
            eprintln!("{}", failure.message);
        }
    }
}
