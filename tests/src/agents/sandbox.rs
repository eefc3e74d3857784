//! Runs an assistant where it can reach no network and change no file but those of a copy.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

use super::{Agent, Entry};
use crate::{Home, program};

/// What programs need from the real `/etc` in order to start.
const SYSTEM_FILES: [&str; 7] =
    ["passwd", "group", "hosts", "nsswitch.conf", "ld.so.cache", "alternatives", "ssl/certs"];

/// The skills that the real assistant offers its model when started in `start` with the home's
/// variables, built-in ones included. Needs Linux, bubblewrap and `scripts/install-agents`.
///
/// The assistant sees a copy of the scratch root at the same path, so the home is left as it was.
pub fn ask(agent: Agent, home: &Home, start: &str) -> Vec<Entry> {
    let scratch = TempDir::with_prefix("skillporch-agent-").unwrap();
    let (copy, temporary) = (scratch.path().join("copy"), scratch.path().join("tmp"));
    let copied = Command::new("cp").arg("-a").arg(home.root()).arg(&copy).status().unwrap();
    assert!(copied.success(), "could not copy {}", home.root().display());
    // Copilot unpacks itself on its first start, so the cache outlives the copy.
    let cache = prefix().join("cache");
    for folder in [&temporary, &cache] {
        fs::create_dir_all(folder).unwrap();
    }

    let mut sandbox = home.command("bwrap");
    // The PID namespace ends whatever the assistant leaves running, and nothing else.
    sandbox.args(["--unshare-net", "--unshare-pid", "--die-with-parent", "--new-session"]);
    sandbox.args(["--ro-bind", "/", "/", "--dev", "/dev", "--proc", "/proc"]);
    sandbox.args(["--tmpfs", "/run", "--tmpfs", "/etc"]);
    for (from, to) in [(&*copy, home.root()), (&temporary, &temporary), (&cache, &cache)] {
        sandbox.arg("--bind").arg(from).arg(to);
    }
    for file in SYSTEM_FILES.map(|name| Path::new("/etc").join(name)) {
        sandbox.arg("--ro-bind-try").arg(&file).arg(&file);
    }
    for entry in fs::read_dir(home.path("etc")).unwrap().flatten() {
        sandbox.arg("--symlink").arg(entry.path()).arg(Path::new("/etc").join(entry.file_name()));
    }
    sandbox.arg("--chdir").arg(home.path(start));
    sandbox.arg(program("agent-probe")).arg(agent.id()).arg(prefix());
    sandbox.env("TMPDIR", &temporary).env("XDG_CACHE_HOME", &cache);
    sandbox
        .env("PATH", "/usr/local/bin:/usr/bin:/bin")
        .env("NO_COLOR", "1")
        .env("DO_NOT_TRACK", "1");

    let output = sandbox.output().expect("bubblewrap is needed: run scripts/install-agents");
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{agent} gave no answer: {errors}");
    serde_json::from_slice(&output.stdout).unwrap()
}

pub(super) fn installed_version(agent: Agent) -> String {
    let file = prefix().join("node_modules").join(agent.package()).join("package.json");
    let text = fs::read(&file)
        .unwrap_or_else(|_| panic!("{} is missing: run scripts/install-agents", file.display()));
    let package: Value = serde_json::from_slice(&text).unwrap();
    package["version"].as_str().unwrap().into()
}

fn prefix() -> PathBuf {
    let default = || std::env::home_dir().unwrap().join(".cache/skillporch/agents");
    std::env::var_os("AGENTS_PREFIX").map_or_else(default, PathBuf::from)
}
