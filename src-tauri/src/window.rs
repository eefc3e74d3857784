//! The one window: it stays on the app's own page, and turns drops into tickets.

use std::sync::Arc;

use serde_json::{Value, json};
use skillporch_engine::Engine;
use tauri::webview::NewWindowResponse;
use tauri::{
    AppHandle, DragDropEvent, Manager, Url, WebviewUrl, WebviewWindowBuilder, WindowEvent,
};

use crate::size::{self, SMALLEST};

/// Brings the window to the front, opening it if it is closed.
pub(crate) fn show(app: &AppHandle) -> tauri::Result<()> {
    let Some(window) = app.get_webview_window("main") else { return open(app) };
    window.show()?;
    window.unminimize()?;
    window.set_focus()
}

fn open(app: &AppHandle) -> tauri::Result<()> {
    let engine = Arc::clone(&app.state::<Arc<Engine>>());
    let size = size::recall(&engine);
    // So that the first frame is in the right language.
    let page = WebviewUrl::App(format!("index.html?language={}", engine.language()).into());
    // The folder for the web view's files must exist, but it does without writing there.
    let wanted = engine.window_folder();
    std::fs::create_dir_all(&wanted).ok();
    let storage = wanted.ancestors().find(|folder| folder.is_dir()).unwrap_or(&wanted);
    let window = WebviewWindowBuilder::new(app, "main", page)
        .title("Skillporch")
        .inner_size(size.width, size.height)
        .maximized(size.maximized)
        .min_inner_size(SMALLEST.0, SMALLEST.1)
        .prevent_overflow()
        .data_directory(storage.to_owned())
        .on_navigation(is_own_page)
        .on_new_window(|_, _| NewWindowResponse::Deny)
        .build()?;
    window.clone().on_window_event(move |event| {
        if matches!(event, WindowEvent::Resized(_)) {
            size::remember(&engine, &window).ok();
        } else if let Some(payload) = describe_drag(event, &engine) {
            crate::emit(payload);
        }
    });
    Ok(())
}

fn is_own_page(url: &Url) -> bool {
    let own = if cfg!(windows) { ("http", "tauri.localhost") } else { ("tauri", "localhost") };
    (url.scheme(), url.host_str().unwrap_or_default()) == own && url.port().is_none()
}

fn describe_drag(event: &WindowEvent, engine: &Engine) -> Option<Value> {
    let WindowEvent::DragDrop(drag) = event else { return None };
    match drag {
        DragDropEvent::Enter { paths, .. } => {
            Some(json!({ "kind": "drag", "over": !paths.is_empty() }))
        }
        DragDropEvent::Leave => Some(json!({ "kind": "drag", "over": false })),
        DragDropEvent::Drop { paths, .. } => {
            let tickets: Vec<_> = paths.iter().map(|path| engine.grant(path)).collect();
            Some(json!({ "kind": "drop", "tickets": tickets }))
        }
        _ => None,
    }
}
