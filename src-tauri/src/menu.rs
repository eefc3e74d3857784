//! The menu bar. The page shares its description, and carries out all but the system's own items.

use std::sync::{Arc, Mutex};

use serde::Deserialize;
use serde_json::json;
use skillporch_engine::Engine;
use tauri::menu::{Menu, MenuEvent, MenuItem, Submenu, SubmenuBuilder};
use tauri::{AppHandle, Manager, Wry};

const MENUS: &str = include_str!("../../ui/src/shell/menu.json");

static LANGUAGE: Mutex<&str> = Mutex::new("");

#[derive(Deserialize)]
struct Heading {
    label: String,
    groups: Vec<Vec<Item>>,
}

#[derive(Deserialize)]
struct Item {
    id: String,
    label: String,
    /// Pressed with Ctrl, or on macOS with Command.
    key: Option<String>,
}

/// Builds the menu, unless it is there already in the person's language.
pub(crate) fn refresh(app: &AppHandle) -> tauri::Result<()> {
    let engine = app.state::<Arc<Engine>>();
    let language = engine.language();
    if LANGUAGE.lock().is_ok_and(|mut shown| std::mem::replace(&mut *shown, language) == language) {
        return Ok(());
    }
    let menu = Menu::new(app)?;
    if cfg!(target_os = "macos") {
        let own = SubmenuBuilder::new(app, "Skillporch").about(None).separator().services();
        menu.append(&own.separator().hide().hide_others().show_all().separator().quit().build()?)?;
    }
    for heading in serde_json::from_str::<Vec<Heading>>(MENUS)? {
        menu.append(&submenu(app, &engine, &heading)?)?;
    }
    app.set_menu(menu).map(drop)
}

fn submenu(app: &AppHandle, engine: &Engine, heading: &Heading) -> tauri::Result<Submenu<Wry>> {
    let mut menu = SubmenuBuilder::new(app, engine.phrase(&heading.label, &[]));
    for (position, group) in heading.groups.iter().enumerate() {
        if position > 0 {
            menu = menu.separator();
        }
        for Item { id, label, key } in group {
            let label = engine.phrase(label, &[]);
            menu = match id.as_str() {
                "undo_typing" => menu.undo_with_text(label),
                "redo_typing" => menu.redo_with_text(label),
                "cut" => menu.cut_with_text(label),
                "copy" => menu.copy_with_text(label),
                "paste" => menu.paste_with_text(label),
                "select_all" => menu.select_all_with_text(label),
                "quit" if cfg!(target_os = "macos") => menu,
                _ => {
                    let keys = key.as_ref().map(|key| format!("CmdOrCtrl+{key}"));
                    menu.item(&MenuItem::with_id(app, format!("menu:{id}"), label, true, keys)?)
                }
            };
        }
    }
    menu.build()
}

/// The tray's menu reports here too, under other ids.
pub(crate) fn chosen(app: &AppHandle, event: MenuEvent) {
    match event.id().as_ref().strip_prefix("menu:") {
        Some("quit") => app.exit(0),
        Some("close") => app.webview_windows().values().for_each(|window| drop(window.close())),
        Some(id) => crate::emit(json!({ "kind": "menu", "id": id })),
        None => {}
    }
}
