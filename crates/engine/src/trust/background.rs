//! Watching with the window closed: from the tray, and from the moment the person logs in.

use std::path::{Path, PathBuf};

use serde::Serialize;
use ts_rs::TS;

use crate::disk::{Disk, RealDisk};
use crate::engine::{Engine, Proposal};
use crate::error::{At, Error, Result};
use crate::machine::Machine;

const TRAY: (&str, &str) = ("preferences", "tray");

#[derive(Debug, Serialize, TS)]
pub(crate) struct Background {
    tray: bool,
    log_in: bool,
}

impl Engine {
    /// Whether closing the window should leave the app watching from the tray.
    pub fn stays_in_tray(&self) -> bool {
        self.records().get(TRAY.0, TRAY.1).unwrap_or(false)
    }

    pub(super) fn background(&self) -> Result<Background> {
        let file = log_in_file(&self.machine, std::env::consts::OS);
        Ok(Background { tray: self.stays_in_tray(), log_in: RealDisk.exists(&file) })
    }

    pub(super) fn set_tray(&self, on: bool) -> Result<()> {
        self.remember(TRAY.0, TRAY.1, on.then_some(true.into()))
    }

    pub(super) fn plan_log_in(&self, on: bool) -> Result<Proposal> {
        let (mut work, system) = (self.work(None)?, std::env::consts::OS);
        let file = log_in_file(&self.machine, system);
        if on {
            let program = std::env::current_exe().at(Path::new("skillporch-desktop"))?;
            let odd = || Error::refused(msg!("folder-odd-name", path = &program));
            work.draft.write(&file, log_in_entry(program.to_str().ok_or_else(odd)?, system))?;
        } else if RealDisk.exists(&file) {
            work.draft.remove(&file)?;
        }
        work.propose(if on { msg!("trust-title-log-in") } else { msg!("trust-title-no-log-in") })
    }
}

/// Each system starts what is named in a file of one folder.
fn log_in_file(machine: &Machine, system: &str) -> PathBuf {
    match system {
        "macos" => machine.home.join("Library/LaunchAgents/org.skillporch.desktop.plist"),
        "windows" => {
            let roaming = machine.variable("APPDATA").map(PathBuf::from);
            let roaming = roaming.unwrap_or_else(|| machine.home.join("AppData").join("Roaming"));
            roaming.join(r"Microsoft\Windows\Start Menu\Programs\Startup\Skillporch.cmd")
        }
        _ => machine.config_home().join("autostart/skillporch.desktop"),
    }
}

pub(super) fn log_in_entry(program: &str, system: &str) -> String {
    match system {
        "macos" => {
            let program = program.replace('&', "&amp;").replace('<', "&lt;");
            format!(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<plist version=\"1.0\"><dict>\n\
                 <key>Label</key><string>org.skillporch.desktop</string>\n\
                 <key>ProgramArguments</key>\n\
                 <array><string>{program}</string><string>--background</string></array>\n\
                 <key>RunAtLoad</key><true/>\n</dict></plist>\n"
            )
        }
        "windows" => {
            let program = program.replace('%', "%%");
            format!("@chcp 65001 >nul\r\n@start \"\" \"{program}\" --background\r\n")
        }
        _ => {
            // Escaped once for the quotes, and once more as a value of the file.
            let escape = |text: String, sign: char| text.replace(sign, &format!("\\{sign}"));
            let quoted = ['\\', '"', '`', '$'].into_iter().fold(program.to_owned(), escape);
            let program = escape(quoted, '\\').replace('%', "%%").replace('\n', "\\n");
            format!(
                "[Desktop Entry]\nType=Application\nName=Skillporch\n\
                 Exec=\"{program}\" --background\nTerminal=false\n"
            )
        }
    }
}
