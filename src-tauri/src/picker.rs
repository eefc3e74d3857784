//! The system's file picker. The page gets a ticket for what was chosen, never its path.

use std::path::PathBuf;

use serde::Deserialize;
use tauri::{Manager, WebviewWindow};
use tauri_plugin_dialog::DialogExt;

use crate::commands::{Answer, Shared, in_background};

#[derive(Deserialize)]
pub(crate) struct Picker {
    title: String,
    /// A path that the person typed. The picker only opens there: choosing is still up to them.
    start: Option<PathBuf>,
    #[serde(flatten)]
    wanted: Wanted,
}

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Wanted {
    Folder,
    Open { filter: String, extensions: Vec<String> },
    Save { name: String },
}

#[tauri::command]
pub(crate) async fn pick(
    engine: Shared<'_>,
    window: WebviewWindow,
    picker: Picker,
) -> Answer<Option<String>> {
    in_background(engine, move |engine| {
        let dialog = window.dialog().file().set_parent(&window).set_title(picker.title);
        // GTK would start in its list of recent files, where no folder can be chosen.
        let downloads = window.path().download_dir().ok().filter(|folder| folder.is_dir());
        let downloads = downloads.filter(|_| !matches!(picker.wanted, Wanted::Folder));
        // Merely looking at a share on another computer would offer it the person's password.
        let is_share = |path: &PathBuf| path.to_string_lossy().replace('\\', "/").starts_with("//");
        let typed = picker.start.filter(|path| !is_share(path));
        let typed =
            typed.and_then(|path| path.ancestors().find(|it| it.is_dir()).map(PathBuf::from));
        let start =
            typed.or(downloads).or_else(|| window.path().home_dir().ok()).unwrap_or_default();
        let dialog = dialog.set_directory(start);
        let chosen = match picker.wanted {
            Wanted::Folder => dialog.blocking_pick_folder(),
            Wanted::Open { filter, extensions } => {
                let extensions: Vec<_> = extensions.iter().map(String::as_str).collect();
                dialog.add_filter(filter, &extensions).blocking_pick_file()
            }
            Wanted::Save { name } => dialog.set_file_name(name).blocking_save_file(),
        };
        Ok(chosen.and_then(|file| file.into_path().ok()).map(|path| engine.grant(&path)))
    })
    .await
}
