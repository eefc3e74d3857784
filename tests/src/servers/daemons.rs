//! `git daemon` and `sshd`, each started once per connection, so that none is left running.

use std::fs;
use std::net::TcpStream;
use std::os::fd::OwnedFd;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

use super::{Listener, Repositories, isolated, run};

fn talk(command: &mut Command, stream: TcpStream) {
    let input = OwnedFd::from(stream.try_clone().unwrap());
    let _ = command.stdin(input).stdout(OwnedFd::from(stream)).stderr(Stdio::null()).status();
}

pub struct GitDaemon(Listener);

impl GitDaemon {
    pub fn start(repositories: &Repositories) -> Self {
        let base = format!("--base-path={}", repositories.root().display());
        let arguments = ["daemon", "--inetd", "--export-all", "--log-destination=none"];
        Self(Listener::start(move |stream| {
            talk(isolated("git").args(arguments).arg(&base), stream)
        }))
    }

    pub fn url(&self, name: &str) -> String {
        format!("git://127.0.0.1:{}/{name}", self.0.port)
    }
}

/// Lets in the current user, with a key from [`Self::authorise`].
pub struct Sshd {
    listener: Listener,
    folder: TempDir,
    repositories: PathBuf,
}

impl Sshd {
    pub fn start(repositories: &Repositories) -> Self {
        // Run by root, sshd needs this empty folder, which its service would have made.
        let _ = fs::create_dir("/run/sshd");
        let folder = TempDir::new().unwrap();
        let (config, root) = (folder.path().join("config"), folder.path().display());
        let settings = format!(
            "HostKey {root}/host\nAuthorizedKeysFile {root}/authorised\nStrictModes no\nUsePAM no\n\
             PasswordAuthentication no\nKbdInteractiveAuthentication no\nDisableForwarding yes\n\
             PermitUserRC no\nSetEnv HOME={root}\n"
        );
        fs::write(&config, settings).unwrap();
        let listener = Listener::start(move |stream| {
            talk(isolated("/usr/sbin/sshd").args(["-i", "-e", "-f"]).arg(&config), stream);
        });
        let server = Self { listener, folder, repositories: repositories.root().to_owned() };
        server.change_host_key();
        server
    }

    pub fn change_host_key(&self) {
        make_key(&self.folder.path().join("host"), "");
    }

    /// Makes a key at `file` and lets it in, in place of any earlier one.
    pub fn authorise(&self, file: &Path, passphrase: &str) {
        make_key(file, passphrase);
        fs::copy(file.with_added_extension("pub"), self.folder.path().join("authorised")).unwrap();
    }

    pub fn port(&self) -> u16 {
        self.listener.port
    }

    pub fn user(&self) -> String {
        run(isolated("id").arg("-un"))
    }

    pub fn url(&self, name: &str) -> String {
        let path = self.repositories.join(name);
        format!("ssh://{}@127.0.0.1:{}{}", self.user(), self.port(), path.display())
    }

    pub fn known_hosts_line(&self) -> String {
        let key = fs::read_to_string(self.folder.path().join("host.pub")).unwrap();
        format!("[127.0.0.1]:{} {key}", self.port())
    }

    /// As `ssh-keygen` prints it.
    pub fn fingerprint(&self) -> String {
        let line = run(isolated("ssh-keygen").arg("-lf").arg(self.folder.path().join("host.pub")));
        line.split(' ').nth(1).unwrap().to_owned()
    }
}

fn make_key(file: &Path, passphrase: &str) {
    fs::create_dir_all(file.parent().unwrap()).unwrap();
    let _ = fs::remove_file(file);
    run(isolated("ssh-keygen").args(["-q", "-t", "ed25519", "-N", passphrase, "-f"]).arg(file));
}
