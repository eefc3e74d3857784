//! Asks the credential helpers that the person set up for git. They are never told to store or erase.

use std::io::{Read, Write};
use std::process::{Command, Stdio};
use std::time::Duration;

use url::Url;

use crate::source::job::Job;
use crate::source::link::host_of;
use crate::source::sign_in::{Credential, Secret};

pub(in crate::source) fn ask_helpers(job: &Job, url: &Url) -> Option<Credential> {
    let setting = |key| job.config.closest("credential", key, url);
    let mut question = format!("protocol={}\nhost={}\n", url.scheme(), host_of(url));
    if setting("usehttppath").is_some_and(|it| git2::Config::parse_bool(it).unwrap_or(false)) {
        // Left percent-encoded, so that a link cannot add a line of its own.
        let path = url.path().trim_end_matches("/info/refs").trim_start_matches('/');
        question += &format!("path={path}\n");
    }
    if let Some(user) = setting("username") {
        question += &format!("username={user}\n");
    }
    job.config.credential_helpers(url).into_iter().find_map(|helper| {
        let answer = ask(job, helper, &question)?;
        let field = |key| answer.expose().lines().find_map(|line| line.strip_prefix(key));
        let user = field("username=").or(setting("username"));
        Some(Credential::new(user, Secret::new(field("password=")?)))
    })
}

fn ask(job: &Job, helper: &str, question: &str) -> Option<Secret> {
    let line = match helper.strip_prefix('!') {
        Some(line) => format!("{line} get"),
        None if std::path::Path::new(helper).is_absolute() => format!("{helper} get"),
        None => format!("git credential-{helper} get"),
    };
    let mut command = shell(&line);
    command.env("HOME", &job.machine.home).env("GIT_TERMINAL_PROMPT", "0");
    command.env("XDG_CONFIG_HOME", job.machine.config_home());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut child = command.spawn().ok()?;
    // A helper need not read the question.
    let _ = writeln!(child.stdin.take()?, "{question}");
    // No time-out: it may be waiting for the person to sign in with a browser.
    while child.try_wait().ok()?.is_none() {
        if job.check().is_err() {
            let _ = child.kill();
            let _ = child.wait();
            return None;
        }
        std::thread::sleep(Duration::from_millis(5));
    }
    let mut answer = vec![0; 64 * 1024];
    // One read: a helper's daemon may keep the pipe open for ever.
    let count = child.stdout.take()?.read(&mut answer).ok()?;
    Some(Secret::new(str::from_utf8(&answer[..count]).ok()?))
}

#[cfg(not(windows))]
fn shell(line: &str) -> Command {
    let mut command = Command::new("/bin/sh");
    command.args(["-c", line]);
    command
}

#[cfg(windows)]
fn shell(line: &str) -> Command {
    use std::os::windows::process::CommandExt;
    const NO_WINDOW: u32 = 0x0800_0000;
    // Helpers are written for the shell that comes with git, which an alias reaches.
    let mut command = Command::new("git");
    command.args(["-c", &format!("alias.ask=!{line}"), "ask"]).creation_flags(NO_WINDOW);
    command
}
