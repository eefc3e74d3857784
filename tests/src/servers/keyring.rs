//! A real, unlocked gnome-keyring on a session bus of its own.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Stdio};
use std::time::Duration;

use tempfile::TempDir;

use super::{isolated, run};

pub struct Keyring {
    /// For `DBUS_SESSION_BUS_ADDRESS` in the program under test.
    pub address: String,
    processes: Vec<Child>,
    home: TempDir,
}

impl Keyring {
    pub fn start() -> Self {
        let mut keyring =
            Self { address: String::new(), processes: Vec::new(), home: TempDir::new().unwrap() };
        let home = keyring.home.path().to_owned();
        let start = |program, arguments: &[&str], address: &str| {
            let mut command = isolated(program);
            command.args(arguments).env("HOME", &home).env("XDG_RUNTIME_DIR", &home);
            command.env("DBUS_SESSION_BUS_ADDRESS", address);
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
            command.spawn().unwrap_or_else(|error| panic!("{program}: {error}"))
        };
        let socket = format!("--address=unix:path={}/bus", home.display());
        let arguments = ["--session", "--nofork", "--print-address", &socket];
        keyring.processes.push(start("dbus-daemon", &arguments, ""));
        let printed = keyring.processes[0].stdout.as_mut().unwrap();
        keyring.address = BufReader::new(printed).lines().next().unwrap().unwrap();

        let arguments = ["--foreground", "--unlock", "--components=secrets"];
        keyring.processes.push(start("gnome-keyring-daemon", &arguments, &keyring.address));
        keyring.processes[1].stdin.take().unwrap().write_all(b"test").unwrap();
        for _ in 0..1500 {
            let answer = run(isolated("dbus-send")
                .args([&format!("--bus={}", keyring.address), "--print-reply"])
                .args(["--dest=org.freedesktop.DBus", "/", "org.freedesktop.DBus.NameHasOwner"])
                .arg("string:org.freedesktop.secrets"));
            if answer.ends_with("true") {
                return keyring;
            }
            std::thread::sleep(Duration::from_millis(20));
        }
        panic!("gnome-keyring did not start");
    }
}

impl Drop for Keyring {
    fn drop(&mut self) {
        for process in self.processes.iter_mut().rev() {
            let _ = process.kill();
            let _ = process.wait();
        }
    }
}
