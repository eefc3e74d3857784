//! Where an ssh link really leads, and the keys to offer there, following `~/.ssh/config`.

use std::fs;
use std::path::PathBuf;

use git2::Cred;
use url::Url;

use crate::machine::Machine;
use crate::source::link::decoded;

const USUAL_KEYS: [&str; 3] = ["id_ed25519", "id_ecdsa", "id_rsa"];
/// How a key file starts when its cipher is "none".
const UNLOCKED_OPENSSH_KEY: &str = "b3BlbnNzaC1rZXktdjEAAAAABG5vbmU";

pub(super) struct Target {
    user: String,
    host: String,
    port: u16,
    path: String,
    key_files: Vec<PathBuf>,
}

impl Target {
    /// From `ssh://user@host:port/path` or `user@host:path`.
    pub(super) fn of(address: &str, machine: &Machine) -> Option<Self> {
        let (mut user, alias, mut port, path);
        if address.contains("://") {
            let url = Url::parse(address).ok().filter(|url| url.scheme().contains("ssh"))?;
            user = Some(decoded(url.username())).filter(|user| !user.is_empty());
            (alias, port, path) = (url.host_str()?.to_owned(), url.port(), decoded(url.path()));
        } else {
            let (login, rest) = address.split_once(':')?;
            let (name, host) = login.rsplit_once('@').unwrap_or(("", login));
            user = Some(name.to_owned()).filter(|user| !user.is_empty());
            (alias, port, path) = (host.to_owned(), None, rest.to_owned());
        }
        let (mut host, mut key_files, mut applies) = (None, Vec::new(), true);
        let config = fs::read_to_string(machine.home.join(".ssh/config")).unwrap_or_default();
        for (key, value) in config.lines().filter_map(|it| it.trim().split_once([' ', '\t', '='])) {
            let value = value.trim_start_matches([' ', '\t', '=']).trim_matches('"');
            // The first value wins.
            match key.to_lowercase().as_str() {
                "host" => applies = matches_any(value.split_whitespace(), &alias),
                "match" => applies = false,
                _ if !applies => {}
                "hostname" => host = host.or(Some(value.replace("%h", &alias))),
                "user" => user = user.or(Some(value.to_owned())),
                "port" => port = port.or(value.parse().ok()),
                "identityfile" => key_files.push(machine.expand_home(&value.replace("%d", "~"))),
                _ => {}
            }
        }
        if key_files.is_empty() {
            key_files.extend(USUAL_KEYS.map(|name| machine.home.join(".ssh").join(name)));
        }
        let user = user.or(machine.variable("USER").map(str::to_owned)).unwrap_or("git".into());
        let host = host.unwrap_or(alias).to_lowercase();
        // The path ends up quoted in a command on the server.
        let plain = !path.contains(['\'', '\n']) && !user.contains(['@', ':', '/', '[', ']']);
        plain.then(|| Self { user, host, port: port.unwrap_or(22), path, key_files })
    }

    /// In the scp form, the only one that can hold a path relative to the server's home.
    pub(super) fn address(&self) -> String {
        let Self { user, host, port, path, .. } = self;
        let path = path.strip_prefix('/').filter(|it| it.starts_with('~')).unwrap_or(path);
        match port {
            22 => format!("{user}@{host}:{path}"),
            _ => format!("[{user}@{host}:{port}]:{path}"),
        }
    }

    /// The host as `known_hosts` writes it.
    pub(super) fn known_as(&self) -> String {
        let host = self.host.trim_matches(['[', ']']);
        if self.port == 22 { host.to_owned() } else { format!("[{host}]:{}", self.port) }
    }

    /// The agent first. A key with a passphrase is only usable through the agent.
    pub(super) fn keys(&self, machine: &Machine) -> Vec<Cred> {
        let has_agent = cfg!(windows) || machine.variable("SSH_AUTH_SOCK").is_some();
        let agent = has_agent.then(|| Cred::ssh_key_from_agent(&self.user));
        let unlocked = |file: &&PathBuf| {
            fs::read_to_string(file).is_ok_and(|key| match key.contains("BEGIN OPENSSH") {
                true => key.contains(UNLOCKED_OPENSSH_KEY),
                false => key.contains("PRIVATE KEY") && !key.contains("ENCRYPTED"),
            })
        };
        let files = self.key_files.iter().filter(unlocked);
        let files = files.map(|file| Cred::ssh_key(&self.user, None, file, None));
        agent.into_iter().chain(files).flatten().collect()
    }
}

/// ssh's patterns: `*`, `?`, and `!` to rule a host out.
pub(super) fn matches_any<'p>(patterns: impl Iterator<Item = &'p str>, host: &str) -> bool {
    let mut matched = false;
    for pattern in patterns {
        let glob = pattern.trim_start_matches('!');
        let fits = if glob.contains(['*', '?']) {
            let glob = regex::escape(glob).replace(r"\*", ".*").replace(r"\?", ".");
            regex::Regex::new(&format!("(?i)^{glob}$")).is_ok_and(|glob| glob.is_match(host))
        } else {
            glob.eq_ignore_ascii_case(host)
        };
        if fits && pattern.starts_with('!') {
            return false;
        }
        matched |= fits;
    }
    matched
}
