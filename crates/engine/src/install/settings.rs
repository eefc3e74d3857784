//! The settings of sources: sign-ins, the daily check, and where words are searched for.

use serde::{Deserialize, Serialize};
use serde_json::json;
use ts_rs::TS;

use crate::engine::Engine;
use crate::error::Result;
use crate::source::{Secret, directory};

const RECORD: (&str, &str) = ("preferences", "sources");

commands! { "sources":
    fn source_settings() -> SourceSettings;
    fn set_daily_check(daily: bool) -> ();
    fn set_directory(address: String) -> ();
    fn sign_ins() -> Vec<SignIn>;
    fn sign_in(host: String, user: String, token: String) -> String;
    fn forget_sign_in(host: String) -> ();
    fn cancel(errand: u32) -> ();
}

#[derive(Debug, Serialize, Deserialize, TS)]
#[serde(default)]
pub(crate) struct SourceSettings {
    pub daily: bool,
    /// The address of the skills directory.
    pub directory: String,
}

impl Default for SourceSettings {
    fn default() -> Self {
        Self { daily: false, directory: directory::DEFAULT_ADDRESS.into() }
    }
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct SignIn {
    host: String,
    /// Where it is kept, and so how long it lasts.
    kept: String,
}

impl Engine {
    pub(super) fn source_settings(&self) -> Result<SourceSettings> {
        Ok(self.records().get(RECORD.0, RECORD.1).unwrap_or_default())
    }

    fn set_source_settings(&self, settings: &SourceSettings) -> Result<()> {
        self.remember(RECORD.0, RECORD.1, Some(json!(settings)))
    }

    fn set_daily_check(&self, daily: bool) -> Result<()> {
        self.set_source_settings(&SourceSettings { daily, ..self.source_settings()? })?;
        self.fetching.daily.get().map(|wake| wake.send(()));
        Ok(())
    }

    /// An empty address brings back the usual one.
    fn set_directory(&self, address: String) -> Result<()> {
        let directory = directory::tidy_address(&address)?;
        self.set_source_settings(&SourceSettings { directory, ..self.source_settings()? })
    }

    fn sign_ins(&self) -> Result<Vec<SignIn>> {
        let hosts = self.fetching.sign_ins.list().into_iter();
        Ok(hosts.map(|(host, kept)| SignIn { host, kept: self.say(&kept.message()) }).collect())
    }

    /// Says where it is kept.
    fn sign_in(&self, host: String, user: String, token: String) -> Result<String> {
        let kept = self.fetching.sign_ins.save(&host, Some(&user), Secret::new(&token))?;
        Ok(self.say(&kept.message()))
    }

    fn forget_sign_in(&self, host: String) -> Result<()> {
        self.fetching.sign_ins.forget(&host)
    }
}
