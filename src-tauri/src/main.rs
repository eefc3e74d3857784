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
use std::sync::Arc;

use serde_json::json;
use tauri::Emitter;
use {shim::Engine, skillporch_engine::Machine};

/// The one event that the page listens to. Its payloads differ by `kind`.
const EVENT: &str = "event";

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
    let scanning = Arc::clone(&engine);
    std::thread::spawn(move || scanning.call("overview", json!({})));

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
            let handle = app.handle().clone();
            engine.watch(move |event| drop(handle.emit(EVENT, event)));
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
//SHIM
mod shim {
    use serde_json::*;
    pub struct Engine;
    #[derive(serde::Serialize)]
    pub struct F {
        pub message: String,
    }
    impl Engine {
        pub fn open(_: skillporch_engine::Machine) -> Self {
            Self
        }
        pub fn say(&self, s: &str) -> String {
            s.into()
        }
        pub fn grant(&self, p: &std::path::Path) -> String {
            p.display().to_string()
        }
        pub fn folder_of(&self, _: &str) -> Option<std::path::PathBuf> {
            None
        }
        pub fn watch(&self, _: impl Fn(Value) + Send + Sync + 'static) {}
        pub fn call(&self, n: &str, a: Value) -> std::result::Result<Value, F> {
            let o = std::process::Command::new("python3")
                .args(["/tmp/fx.py", n, &a.to_string()])
                .output()
                .unwrap();
            from_slice(&o.stdout).map_err(|e| F { message: e.to_string() })
        }
    }
}
