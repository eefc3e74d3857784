//! The computer as the engine sees it: home, variables and the folders that follow from them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::error::{Error, ErrorKind, Result};

/// Home and environment, read once at the edge and passed down.
#[derive(Debug, Clone)]
pub struct Machine {
    pub(crate) home: PathBuf,
    variables: BTreeMap<String, String>,
}

impl Machine {
    /// The computer that this process runs on.
    pub fn current() -> Result<Self> {
        let variables = std::env::vars_os()
            .filter_map(|(key, value)| Some((key.into_string().ok()?, value.into_string().ok()?)));
        let home = std::env::var_os("HOME")
            .map(PathBuf::from)
            .filter(|home| home.is_absolute())
            .or_else(std::env::home_dir)
            .ok_or_else(|| Error::new(ErrorKind::Usage, msg!("no-home")))?;
        Ok(Self::new(home, variables))
    }

    pub(crate) fn new(
        home: PathBuf,
        variables: impl IntoIterator<Item = (String, String)>,
    ) -> Self {
        let home = dunce::canonicalize(&home).unwrap_or(home);
        Self { home, variables: variables.into_iter().collect() }
    }

    /// An empty variable counts as unset.
    pub(crate) fn variable(&self, name: &str) -> Option<&str> {
        self.variables.get(name).map(String::as_str).filter(|value| !value.is_empty())
    }

    /// The person's languages as the system names them, best first.
    pub(crate) fn languages(&self) -> Vec<String> {
        let locale = ["LC_ALL", "LC_MESSAGES", "LANG"].iter().find_map(|name| self.variable(name));
        // As in gettext, the list does not count where a script has asked for plain messages.
        let is_plain = locale.is_some_and(|it| matches!(it.split('.').next(), Some("C" | "POSIX")));
        let listed = self.variable("LANGUAGE").filter(|_| !is_plain).unwrap_or_default();
        let named = listed.split_terminator(':').chain(locale).map(String::from);
        #[cfg(all(any(windows, target_os = "macos"), not(test)))]
        let named = named.chain(sys_locale::get_locales().filter(|_| !is_plain));
        named.collect()
    }

    fn folder_variable(&self, name: &str) -> Option<PathBuf> {
        self.variable(name).map(PathBuf::from).filter(|path| path.is_absolute())
    }

    pub(crate) fn config_home(&self) -> PathBuf {
        self.folder_variable("XDG_CONFIG_HOME").unwrap_or_else(|| self.home.join(".config"))
    }

    /// The app's own folder: its records, bin and added profiles.
    pub(crate) fn data_folder(&self) -> PathBuf {
        self.app_folder("XDG_DATA_HOME", ".local/share", "Library/Application Support")
    }

    /// What may be deleted at any time.
    pub(crate) fn cache_folder(&self) -> PathBuf {
        self.app_folder("XDG_CACHE_HOME", ".cache", "Library/Caches")
    }

    fn app_folder(&self, variable: &str, linux: &str, macos: &str) -> PathBuf {
        let base = self.folder_variable(variable).unwrap_or_else(|| match std::env::consts::OS {
            "macos" => self.home.join(macos),
            "windows" => self.home.join("AppData").join("Local"),
            _ => self.home.join(linux),
        });
        base.join("skillporch")
    }

    /// Where an organisation puts its settings: `/etc`, unless a test or the demo moves it.
    pub(crate) fn admin_folder(&self) -> PathBuf {
        self.folder_variable("SKILLPORCH_ETC").unwrap_or_else(|| "/etc".into())
    }

    /// A path as people write it in settings, with `~` for home.
    pub(crate) fn expand_home(&self, path: &str) -> PathBuf {
        match Path::new(path).strip_prefix("~") {
            Ok(rest) => self.home.join(rest),
            Err(_) => path.into(),
        }
    }

    /// A path for reading, with `~` for home.
    pub(crate) fn shorten(&self, path: &Path) -> String {
        match path.strip_prefix(&self.home) {
            Ok(rest) => Path::new("~").join(rest).display().to_string(),
            Err(_) => path.display().to_string(),
        }
    }
}
