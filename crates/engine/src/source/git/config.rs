//! The parts of the person's git configuration that say how to reach a host.

use std::path::PathBuf;

use url::Url;

use crate::machine::Machine;
use crate::source::http::is_loopback;

/// Every setting, in the order in which git reads them.
pub(in crate::source) struct GitConfig(Vec<Setting>);

struct Setting {
    section: String,
    /// The URL in `http.<url>.proxy`, or nothing.
    scope: String,
    key: String,
    value: String,
}

impl GitConfig {
    pub(in crate::source) fn read(machine: &Machine) -> Self {
        let mut files = Vec::new();
        if machine.variable("GIT_CONFIG_NOSYSTEM").is_none() {
            let system = machine.variable("GIT_CONFIG_SYSTEM").map(PathBuf::from);
            let elsewhere = || cfg!(windows).then(|| git2::Config::find_system().ok()).flatten();
            files.push(
                system.or_else(elsewhere).unwrap_or(machine.admin_folder().join("gitconfig")),
            );
        }
        match machine.variable("GIT_CONFIG_GLOBAL") {
            Some(file) => files.push(file.into()),
            None => files.extend([
                machine.config_home().join("git/config"),
                machine.home.join(".gitconfig"),
            ]),
        }
        let mut config = Self(Vec::new());
        for file in files.iter().filter(|file| file.is_file()) {
            let Ok(file) = git2::Config::open(file) else { continue };
            let Ok(mut entries) = file.entries(None) else { continue };
            while let Some(Ok(entry)) = entries.next() {
                let value = if entry.has_value() { entry.value() } else { Ok("true") };
                if let (Ok(name), Ok(value)) = (entry.name(), value) {
                    config.push(name, value);
                }
            }
        }
        let count = machine.variable("GIT_CONFIG_COUNT").and_then(|it| it.parse().ok());
        for index in 0..count.unwrap_or(0_u16) {
            let variable = |part| machine.variable(&format!("GIT_CONFIG_{part}_{index}"));
            config.push(variable("KEY").unwrap_or_default(), variable("VALUE").unwrap_or_default());
        }
        config
    }

    fn push(&mut self, name: &str, value: &str) {
        let Some((section, rest)) = name.split_once('.') else { return };
        let (scope, key) = rest.rsplit_once('.').unwrap_or(("", rest));
        self.0.push(Setting {
            section: section.to_lowercase(),
            scope: scope.to_owned(),
            key: key.to_lowercase(),
            value: value.to_owned(),
        });
    }

    fn named(&self, section: &str, key: &str) -> impl Iterator<Item = &Setting> {
        self.0.iter().filter(move |setting| setting.section == section && setting.key == key)
    }

    /// Applies the longest `insteadOf` that fits.
    pub(super) fn rewritten(&self, address: &str) -> String {
        let rules = self.named("url", "insteadof").filter(|rule| address.starts_with(&rule.value));
        match rules.min_by_key(|rule| std::cmp::Reverse(rule.value.len())) {
            Some(rule) => format!("{}{}", rule.scope, &address[rule.value.len()..]),
            None => address.to_owned(),
        }
    }

    /// The value whose scope fits `url` most closely.
    pub(super) fn closest(&self, section: &str, key: &str, url: &Url) -> Option<&str> {
        let fitting = self.named(section, key).filter(|setting| fits(&setting.scope, url));
        fitting.max_by_key(|setting| setting.scope.len()).map(|setting| setting.value.as_str())
    }

    /// An empty value clears those before it.
    pub(super) fn credential_helpers(&self, url: &Url) -> Vec<&str> {
        let fitting = self.named("credential", "helper").filter(|it| fits(&it.scope, url));
        let all: Vec<_> = fitting.map(|setting| setting.value.as_str()).collect();
        all.rsplit(|helper| helper.is_empty()).next().unwrap_or_default().to_vec()
    }

    pub(in crate::source) fn proxy<'a>(
        &'a self,
        machine: &'a Machine,
        url: &Url,
    ) -> Option<&'a str> {
        let variable =
            |name: &str| machine.variable(name).or(machine.variable(&name.to_uppercase()));
        let host = url.host_str()?;
        let exempt = variable("no_proxy").unwrap_or_default().split([',', ' ']).any(|entry| {
            let domain = entry.trim_start_matches(['*', '.']).to_lowercase();
            entry == "*" || host == domain || host.ends_with(&format!(".{domain}"))
        });
        let from_variables = || {
            let proxy = variable(&format!("{}_proxy", url.scheme())).or(variable("all_proxy"));
            proxy.filter(|_| !is_loopback(url))
        };
        let proxy = self.closest("http", "proxy", url).or_else(from_variables);
        proxy.filter(|proxy| !proxy.is_empty() && !exempt)
    }

    /// The files of the certificate authorities to trust. Empty means the system's own.
    pub(in crate::source) fn authorities(&self, machine: &Machine, url: &Url) -> Vec<PathBuf> {
        let setting = |variable, key| {
            let value = machine.variable(variable).or(self.closest("http", key, url));
            value.filter(|value| !value.is_empty()).map(|value| machine.expand_home(value))
        };
        // Git for Windows names its own bundle even when it is told to use the system's store.
        if self.closest("http", "sslbackend", url) == Some("schannel") {
            return Vec::new();
        }
        let folder = setting("GIT_SSL_CAPATH", "sslcapath").and_then(|it| it.read_dir().ok());
        let in_folder = folder.into_iter().flatten().flatten().map(|entry| entry.path());
        setting("GIT_SSL_CAINFO", "sslcainfo").into_iter().chain(in_folder).collect()
    }
}

fn fits(scope: &str, url: &Url) -> bool {
    if scope.is_empty() {
        return true;
    }
    let whole =
        if scope.contains("://") { scope.into() } else { format!("{}://{scope}", url.scheme()) };
    let Ok(scope) = Url::parse(&whole) else { return false };
    let labels = |url: &Url| -> Vec<String> {
        url.host_str().unwrap_or_default().split('.').map(str::to_owned).collect()
    };
    let (wanted, actual) = (labels(&scope), labels(url));
    let rest = url.path().strip_prefix(scope.path().trim_end_matches('/'));
    scope.scheme() == url.scheme()
        && scope.port() == url.port()
        && wanted.len() == actual.len()
        && wanted.iter().zip(&actual).all(|(wanted, actual)| wanted == "*" || wanted == actual)
        && rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}
