//! The one window: it stays on the app's own page, and turns drops into tickets.

use std::sync::Arc;

use serde_json::{Value, json};
use skillporch_engine::Engine;
use tauri::webview::NewWindowResponse;
use tauri::{
    AppHandle, DragDropEvent, Emitter, Manager, Url, WebviewUrl, WebviewWindowBuilder, WindowEvent,
};

pub(crate) fn open(app: &AppHandle, engine: Arc<Engine>) -> tauri::Result<()> {
    let window = WebviewWindowBuilder::new(app, "main", WebviewUrl::default())
        .title("Skillporch")
        .inner_size(1280.0, 800.0)
        .min_inner_size(900.0, 600.0)
        .prevent_overflow()
        .zoom_hotkeys_enabled(true)
        .data_directory(storage(app)?)
        .on_navigation(is_own_page)
        .on_new_window(|_, _| NewWindowResponse::Deny)
        .build()?;
    let app = app.clone();
    window.on_window_event(move |event| {
        if let Some(payload) = describe_drag(event, &engine) {
            app.emit(crate::EVENT, payload).ok();
        }
    });
    Ok(())
}

/// The web view's own files go in the app's cache. Where that cannot be written, it must still open.
fn storage(app: &AppHandle) -> tauri::Result<std::path::PathBuf> {
    let cached = app.path().cache_dir()?.join("skillporch").join("window");
    Ok(if std::fs::create_dir_all(&cached).is_ok() { cached } else { std::env::temp_dir() })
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
