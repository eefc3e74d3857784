//! Puts the server into Claude Desktop's settings, and words the same entry for other clients.

use std::path::{Path, PathBuf};

use serde::Serialize;
use serde_json::{Map, Value, json};
use ts_rs::TS;

use crate::agent::desktop::{self, ENTRY};
use crate::change::Edit;
use crate::disk::{Disk, Kind, RealDisk};
use crate::error::{Error, ErrorKind, Result};
use crate::{Engine, Proposal};

/// A client starts its servers with few variables, and these move what the server has to find.
const VARIABLES: [&str; 4] =
    ["XDG_CACHE_HOME", "XDG_CONFIG_DIRS", "XDG_CONFIG_HOME", "XDG_DATA_HOME"];

commands! { "mcp":
    fn connection() -> Connection;
    fn connection_snippet(project: Option<String>) -> String;
    fn plan_connect() -> Proposal;
    fn plan_disconnect() -> Proposal;
}

/// How Claude Desktop stands with the server.
#[derive(Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Connection {
    NotInstalled,
    NotConnected,
    Connected,
    /// Its settings name a program that is no longer there.
    Broken,
}

impl Engine {
    fn connection(&self) -> Result<Connection> {
        let Some(file) = desktop::settings_file(&self.machine, &RealDisk) else {
            return Ok(Connection::NotInstalled);
        };
        let is_gone = |program: &Path| program.is_absolute() && !is_file(program);
        Ok(match desktop::server_program(&file, &RealDisk) {
            None => Connection::NotConnected,
            Some(program) if is_gone(&program) => Connection::Broken,
            Some(_) => Connection::Connected,
        })
    }

    /// The entry for a client's settings, as JSON.
    pub fn connection_snippet(&self, project: Option<String>) -> Result<String> {
        let server = self.server(self.project(project)?.as_deref())?;
        Ok(format!("{:#}", json!({ ENTRY[0]: { ENTRY[1]: server } })))
    }

    /// Gives Claude Desktop the person's skills, through the MCP server.
    pub fn plan_connect(&self) -> Result<Proposal> {
        let (file, mut work) = (self.desktop_settings()?, self.work(None)?);
        if self.connection()? != Connection::Connected {
            let edit =
                Edit::SetKey { path: ENTRY.map(Into::into).into(), value: self.server(None)? };
            work.draft.setting(&file, edit)?;
            work.note(msg!("connect-restart"));
        }
        work.propose(msg!("connect-title"))
    }

    pub fn plan_disconnect(&self) -> Result<Proposal> {
        let (file, mut work) = (self.desktop_settings()?, self.work(None)?);
        let edit = Edit::RemoveKey { path: ENTRY.map(Into::into).into() };
        if work.draft.setting(&file, edit)?.is_some() {
            work.note(msg!("connect-restart"));
        }
        work.propose(msg!("disconnect-title"))
    }

    fn desktop_settings(&self) -> Result<PathBuf> {
        let missing = || Error::new(ErrorKind::NotFound, msg!("connect-not-installed"));
        desktop::settings_file(&self.machine, &RealDisk).ok_or_else(missing)
    }

    fn server(&self, project: Option<&Path>) -> Result<Value> {
        let mut args = vec!["mcp".to_owned()];
        args.extend(
            project.into_iter().flat_map(|it| ["--project".into(), it.display().to_string()]),
        );
        let mut server = json!({ "command": self.program()?.to_string_lossy(), "args": args });
        let set = |name: &&str| Some((name.to_string(), self.machine.variable(name)?.into()));
        let variables: Map<String, Value> = VARIABLES.iter().filter_map(set).collect();
        if !variables.is_empty() {
            server["env"] = variables.into();
        }
        Ok(server)
    }

    /// The command line, which every package puts beside the window's program. In full, since a
    /// client that was started from a menu has another search path.
    fn program(&self) -> Result<PathBuf> {
        let name = format!("skillporch{}", std::env::consts::EXE_SUFFIX);
        let beside = std::env::current_exe().ok().map(|own| own.with_file_name(&name));
        let on_path = std::env::split_paths(self.machine.variable("PATH").unwrap_or_default());
        let mut places = beside.into_iter().chain(on_path.map(|folder| folder.join(&name)));
        let found = places.find(|program| program.is_absolute() && is_file(program));
        found.ok_or_else(|| Error::new(ErrorKind::NotFound, msg!("connect-no-program")))
    }
}

fn is_file(path: &Path) -> bool {
    RealDisk.leads_to(path) == Some(Kind::File)
}
