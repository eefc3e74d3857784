//! The window opens as large as it was left.

use std::fs;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use skillporch_engine::Engine;
use tauri::WebviewWindow;

pub(crate) const SMALLEST: (f64, f64) = (900.0, 600.0);

/// In logical pixels, and from before it was maximised.
#[derive(PartialEq, Serialize, Deserialize)]
pub(crate) struct Size {
    pub width: f64,
    pub height: f64,
    pub maximized: bool,
}

fn file(engine: &Engine) -> PathBuf {
    engine.window_folder().join("size.json")
}

pub(crate) fn recall(engine: &Engine) -> Size {
    let kept = fs::read(file(engine)).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok());
    kept.filter(is_usable).unwrap_or(Size { width: 1280.0, height: 800.0, maximized: false })
}

/// A minimised window reports no size at all.
fn is_usable(size: &Size) -> bool {
    (SMALLEST.0..20_000.0).contains(&size.width) && (SMALLEST.1..20_000.0).contains(&size.height)
}

pub(crate) fn remember(engine: &Engine, window: &WebviewWindow) -> tauri::Result<()> {
    let (before, now) = (recall(engine), window.inner_size()?.to_logical(window.scale_factor()?));
    let size = match window.is_maximized()? || window.is_fullscreen()? {
        true => Size { maximized: true, ..before },
        false => Size { width: now.width, height: now.height, maximized: false },
    };
    if size != before && is_usable(&size) {
        fs::write(file(engine), serde_json::to_vec(&size)?)?;
    }
    Ok(())
}
