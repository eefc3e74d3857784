//! Real servers on loopback. Each stops when it is dropped.
//!
//! They need `git`, `openssl`, `sshd`, `ssh-keygen`, `dbus-daemon` and `gnome-keyring-daemon`.

#[cfg(unix)]
mod daemons;
#[cfg(target_os = "linux")]
mod keyring;
mod repositories;
mod web;

#[cfg(unix)]
pub use daemons::{GitDaemon, Sshd};
#[cfg(target_os = "linux")]
pub use keyring::Keyring;
pub use repositories::{Repositories, Repository};
pub use web::{Fault, Request, Web};

use std::net::{TcpListener, TcpStream};
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

/// Hands each connection to `serve` on a thread of its own.
struct Listener {
    port: u16,
    closed: Arc<AtomicBool>,
}

impl Listener {
    fn start(serve: impl Fn(TcpStream) + Send + Sync + 'static) -> Self {
        let socket = TcpListener::bind("127.0.0.1:0").unwrap();
        let listener = Self { port: socket.local_addr().unwrap().port(), closed: Arc::default() };
        let (closed, serve) = (listener.closed.clone(), Arc::new(serve));
        thread::spawn(move || {
            for stream in socket.incoming().flatten().take_while(|_| !closed.load(Ordering::SeqCst))
            {
                let _ = stream.set_nodelay(true);
                let serve = serve.clone();
                thread::spawn(move || serve(stream));
            }
        });
        listener
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.closed.store(true, Ordering::SeqCst);
        let _ = TcpStream::connect(("127.0.0.1", self.port));
    }
}

/// A command that sees nothing of the real home.
fn isolated(program: &str) -> Command {
    let mut command = Command::new(program);
    command.env_clear().env("GIT_CONFIG_NOSYSTEM", "1");
    command.env("PATH", std::env::var_os("PATH").unwrap_or_default());
    command
}

/// What the command printed. Panics if it fails.
fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).trim().to_owned()
}
