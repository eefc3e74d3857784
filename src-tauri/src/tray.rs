//! Watching without a window: the icon near the clock, and the system's notifications.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use skillporch_engine::{Engine, Event};
use tauri::menu::MenuBuilder;
use tauri::tray::TrayIconBuilder;
use tauri::{AppHandle, Manager};

const ID: &str = "tray";

/// It was started at log-in, so it has an icon whatever the preference says.
static IS_BACKGROUND: AtomicBool = AtomicBool::new(false);

pub(crate) fn start_in_background() {
    IS_BACKGROUND.store(true, Ordering::Relaxed);
}

/// Whether the app goes on when its window closes.
pub(crate) fn is_wanted(app: &AppHandle) -> bool {
    IS_BACKGROUND.load(Ordering::Relaxed) || app.state::<Arc<Engine>>().stays_in_tray()
}

/// Shows or removes the icon, as the preference now says.
pub(crate) fn refresh(app: &AppHandle) -> tauri::Result<()> {
    let (is_wanted, handle) = (is_wanted(app), app.clone());
    app.run_on_main_thread(move || match (is_wanted, handle.tray_by_id(ID)) {
        // The tray's library panics on a Linux that lacks it. Watching works without the icon.
        (true, None) => drop(catch_unwind(AssertUnwindSafe(|| show(&handle)))),
        (_, Some(icon)) => drop(icon.set_visible(is_wanted)),
        (false, None) => {}
    })
}

fn show(app: &AppHandle) -> tauri::Result<()> {
    let engine = app.state::<Arc<Engine>>();
    let menu = MenuBuilder::new(app)
        .text("tray:open", engine.phrase("trust-tray-open", &[]))
        .text("tray:quit", engine.phrase("trust-tray-quit", &[]))
        .build()?;
    let mut tray = TrayIconBuilder::with_id(ID).tooltip("Skillporch").menu(&menu);
    if let Some(icon) = app.default_window_icon() {
        tray = tray.icon(icon.clone());
    }
    let tray = tray.on_menu_event(|app, chosen| match chosen.id().as_ref() {
        "tray:open" => drop(crate::window::show(app)),
        "tray:quit" => app.exit(0),
        _ => {}
    });
    tray.build(app).map(drop)
}

/// A desktop without notifications loses nothing: To do has the same news.
pub(crate) fn notify(event: &Event) {
    let Event::Held { title, text, .. } = event else { return };
    let mut notification = notify_rust::Notification::new();
    // Some desktops read the text as markup, and it has a stranger's words in it.
    notification.appname("Skillporch").summary(title).body(&text.replace(['<', '&'], " "));
    std::thread::spawn(move || drop(notification.show()));
}
