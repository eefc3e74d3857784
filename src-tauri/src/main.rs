//! The window. It only forwards: all behaviour is in the engine, and all drawing in `ui/`.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod commands;
mod instance;
#[cfg(debug_assertions)]
mod loose_assets;
mod menu;
mod picker;
mod request;
mod size;
mod splice;
mod tray;
mod window;

use std::error::Error;
use std::process::ExitCode;
use std::sync::{Arc, OnceLock};

use serde::Serialize;
use skillporch_engine::{Engine, Machine};
use tauri::{AppHandle, Emitter};

use instance::Turn;
use request::Request;

/// The one event that the page listens to. Its payloads differ by `kind`.
const EVENT: &str = "event";

static APP: OnceLock<AppHandle> = OnceLock::new();

fn main() -> ExitCode {
    match Request::parse(std::env::args_os().skip(1)).map(run) {
        Ok(Ok(())) => {}
        Ok(Err(error)) => {
            eprintln!("{error}");
            return ExitCode::FAILURE;
        }
        Err(answer) => println!("{answer}"),
    }
    ExitCode::SUCCESS
}

fn run(request: Request) -> Result<(), Box<dyn Error>> {
    let engine = Arc::new(Engine::open(Machine::current()?));
    let shared = Arc::clone(&engine);
    let on_request = move |request| answer(&shared, request);
    // Where turns cannot be taken, as in a read-only home, two windows are better than none.
    let turn = instance::take_turn(&engine.window_folder(), &request, on_request);
    if matches!(turn, Ok(Turn::HandedOver)) {
        return Ok(());
    }
    engine.keep_log(&tauri::webview_version().unwrap_or_default());
    let is_background = request.background;
    request.carry_out(&engine);
    // The first scan runs while the web view starts.
    engine.watch(|event| {
        tray::notify(&event);
        emit(event);
        APP.get().map(menu::refresh);
        APP.get().map(tray::refresh);
    });
    engine.check_daily();

    let context = tauri::generate_context!();
    #[cfg(debug_assertions)]
    let context = loose_assets::use_if_asked(context);

    let app = tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .manage(Arc::clone(&engine))
        .invoke_handler(tauri::generate_handler![
            commands::call,
            commands::open_web,
            commands::query,
            commands::show_folder,
            picker::pick,
            request::take_route,
        ])
        .on_menu_event(menu::chosen)
        .setup(move |app| {
            menu::refresh(app.handle())?;
            match is_background {
                true => tray::start_in_background(),
                false => window::show(app.handle())?,
            }
            tray::refresh(app.handle())?;
            APP.get_or_init(|| app.handle().clone());
            Ok(())
        })
        .build(context)?;
    app.run(move |app, event| {
        // Without a code, it is the last window closing and not the person quitting.
        if let tauri::RunEvent::ExitRequested { code: None, api, .. } = &event
            && tray::is_wanted(app)
        {
            api.prevent_exit();
        }
        // macOS hands links to the running app as events, not as arguments.
        #[cfg(target_os = "macos")]
        if let tauri::RunEvent::Opened { urls } = event {
            let request = Request::parse(urls.iter().map(|url| url.as_str().into()));
            answer(&engine, request.unwrap_or_default());
        }
    });
    Ok(())
}

/// A request that arrives while the app is running.
fn answer(engine: &Engine, request: Request) {
    let is_background = request.background;
    request.carry_out(engine);
    APP.get().filter(|_| !is_background).map(window::show);
}

/// Tells the page, if there is one yet.
fn emit(event: impl Serialize + Clone) {
    if let Some(app) = APP.get() {
        app.emit(EVENT, event).ok();
    }
}
