//! Tokens, kept per host in the system keyring, or in memory where there is none.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, Mutex};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use super::job::lock;
use crate::error::{Error, ErrorKind, Result};
use crate::machine::Machine;
use crate::text::Message;

const SERVICE: &str = "skillporch";
/// Keyrings cannot all list what they hold, so one more entry names the hosts. No host has a space.
const LIST_OF_HOSTS: &str = "list of hosts";

/// Text that neither prints nor serialises.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Secret(String);

impl Secret {
    /// Spaces and line ends picked up while copying are dropped.
    pub(crate) fn new(text: &str) -> Self {
        Self(text.trim().to_owned())
    }

    pub(super) fn expose(&self) -> &str {
        &self.0
    }
}

impl fmt::Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("<secret>")
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Credential {
    /// Some hosts take the token in place of the name, so this is a secret too.
    user: Secret,
    token: Secret,
}

impl Credential {
    pub(super) fn new(user: Option<&str>, token: Secret) -> Self {
        Self { user: Secret::new(user.unwrap_or_default()), token }
    }

    /// The value of the `Authorization` header.
    pub(super) fn header(&self, host: &str) -> Secret {
        let token = self.token.expose();
        let user = match (self.user.expose(), host) {
            ("", "bitbucket.org") if token.starts_with("ATATT") => "x-bitbucket-api-token-auth",
            ("", "bitbucket.org") => "x-token-auth",
            ("", _) => "x-access-token",
            (user, _) => user,
        };
        Secret(format!("Basic {}", BASE64_STANDARD.encode(format!("{user}:{token}"))))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kept {
    InKeyring,
    /// There is no keyring, or it is locked: the sign-in lasts until the app closes.
    InMemory,
}

impl Kept {
    pub(crate) fn message(self) -> Message {
        match self {
            Self::InKeyring => msg!("sign-in-kept-in-keyring"),
            Self::InMemory => msg!("sign-in-kept-in-memory"),
        }
    }
}

/// Clones share their memory. The keyring is not touched until a sign-in is needed.
#[derive(Debug, Clone)]
pub(crate) struct SignIns {
    may_have_keyring: bool,
    memory: Arc<Mutex<BTreeMap<String, Credential>>>,
}

impl SignIns {
    pub(crate) fn new(machine: &Machine) -> Self {
        let has_session = ["DBUS_SESSION_BUS_ADDRESS", "XDG_RUNTIME_DIR"]
            .iter()
            .any(|name| machine.variable(name).is_some());
        let built_in = cfg!(any(windows, target_os = "macos")) && !cfg!(test);
        Self { may_have_keyring: has_session || built_in, memory: Arc::default() }
    }

    /// `host` is as [`super::Outcome::NeedsSignIn`] gives it. Most hosts need no `user`.
    pub(crate) fn save(&self, host: &str, user: Option<&str>, token: Secret) -> Result<Kept> {
        let credential = Credential::new(user, token);
        let (user, token) = (credential.user.expose(), credential.token.expose());
        let unusable = |text: &str| text.contains(char::is_control);
        let bad_host = host.is_empty() || host.contains(char::is_whitespace);
        if token.is_empty() || unusable(token) || unusable(user) || user.contains(':') || bad_host {
            return Err(Error::new(ErrorKind::Usage, msg!("sign-in-unusable")));
        }
        let host = host.to_lowercase();
        // Listed first, so that no token is ever kept where Settings cannot show it.
        let stored = self
            .change_hosts(|hosts| hosts.push(host.clone()))
            .and_then(|()| self.entry(&host)?.set_password(&format!("{user}:{token}")));
        if stored.is_ok() {
            lock(&self.memory).remove(&host);
            return Ok(Kept::InKeyring);
        }
        lock(&self.memory).insert(host, credential);
        Ok(Kept::InMemory)
    }

    /// The hosts with a sign-in, in order.
    pub(crate) fn list(&self) -> Vec<(String, Kept)> {
        let stored = self.stored_hosts().unwrap_or_default();
        let mut all: BTreeMap<_, _> = stored.into_iter().map(|it| (it, Kept::InKeyring)).collect();
        all.extend(lock(&self.memory).keys().map(|host| (host.clone(), Kept::InMemory)));
        all.into_iter().collect()
    }

    pub(crate) fn forget(&self, host: &str) -> Result<()> {
        use keyring::Error::{NoDefaultStore, NoEntry};
        let host = host.to_lowercase();
        lock(&self.memory).remove(&host);
        let removed = match self.entry(&host).and_then(|entry| entry.delete_credential()) {
            Ok(()) | Err(NoEntry) => self.change_hosts(|hosts| hosts.retain(|it| *it != host)),
            failed => failed,
        };
        match removed {
            Ok(()) | Err(NoDefaultStore) => Ok(()),
            Err(cause) => {
                Err(Error::refused(msg!("sign-in-not-forgotten", host = host)).because(cause))
            }
        }
    }

    pub(super) fn get(&self, host: &str) -> Option<Credential> {
        if let Some(credential) = lock(&self.memory).get(host) {
            return Some(credential.clone());
        }
        let stored = self.entry(host).ok()?.get_password().ok()?;
        let (user, token) = stored.split_once(':')?;
        Some(Credential::new(Some(user), Secret::new(token)))
    }

    fn entry(&self, name: &str) -> keyring::Result<keyring::Entry> {
        if !self.may_have_keyring {
            return Err(keyring::Error::NoDefaultStore);
        }
        keyring::Entry::new(SERVICE, name)
    }

    fn stored_hosts(&self) -> keyring::Result<Vec<String>> {
        match self.entry(LIST_OF_HOSTS)?.get_password() {
            Ok(hosts) => Ok(hosts.split_whitespace().map(str::to_owned).collect()),
            Err(keyring::Error::NoEntry) => Ok(Vec::new()),
            Err(cause) => Err(cause),
        }
    }

    fn change_hosts(&self, change: impl FnOnce(&mut Vec<String>)) -> keyring::Result<()> {
        let before = self.stored_hosts()?;
        let mut hosts = before.clone();
        change(&mut hosts);
        hosts.sort();
        hosts.dedup();
        match self.entry(LIST_OF_HOSTS)? {
            _ if hosts == before => Ok(()),
            entry if hosts.is_empty() => entry.delete_credential(),
            entry => entry.set_password(&hosts.join(" ")),
        }
    }
}

/// How to get a token from this host.
pub(super) fn steps(host: &str) -> Message {
    let has = |word| host.contains(word);
    if has("github") {
        msg!("sign-in-steps-github", host = host)
    } else if has("gitlab") {
        msg!("sign-in-steps-gitlab", host = host)
    } else if host == "bitbucket.org" {
        msg!("sign-in-steps-bitbucket")
    } else if host == "dev.azure.com" || host.ends_with(".visualstudio.com") {
        msg!("sign-in-steps-azure", host = host)
    } else if has("gitea") || has("forgejo") || host == "codeberg.org" {
        msg!("sign-in-steps-gitea", host = host)
    } else {
        msg!("sign-in-steps-other", host = host)
    }
}
