//! Repositories for the servers to offer, made with the real `git`.

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::{isolated, run};

/// A folder of repositories. Keep it for as long as a server uses it.
pub struct Repositories(TempDir);

impl Default for Repositories {
    fn default() -> Self {
        Self::new()
    }
}

impl Repositories {
    pub fn new() -> Self {
        Self(TempDir::with_prefix("repositories-").unwrap())
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    /// An empty repository on the branch `main`. A server offers it at `/<name>`.
    pub fn create(&self, name: &str) -> Repository {
        let repository = Repository { path: self.root().join(name) };
        fs::create_dir_all(&repository.path).unwrap();
        repository.git(&["init", "--quiet", "--initial-branch=main", "--template="]);
        repository
    }
}

pub struct Repository {
    pub path: PathBuf,
}

impl Repository {
    pub fn git(&self, arguments: &[&str]) -> String {
        let identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
        run(isolated("git").current_dir(&self.path).args(identity).args(arguments))
    }

    fn with_parent(&self, relative: &str) -> PathBuf {
        let path = self.path.join(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        path
    }

    pub fn write(&self, relative: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::write(self.with_parent(relative), content).unwrap();
        self
    }

    /// A valid skill named after its folder.
    pub fn skill(&self, folder: &str, description: &str) -> &Self {
        let name = folder.rsplit('/').next().unwrap();
        let text = format!("---\nname: {name}\ndescription: {description}\n---\n\nDo it well.\n");
        self.write(&format!("{folder}/SKILL.md"), text)
    }

    /// Bytes that do not compress, to make a download of a known size.
    pub fn noise(&self, relative: &str, bytes: usize) -> &Self {
        let seed =
            relative.bytes().fold(0_u64, |seed, byte| seed.wrapping_mul(31) ^ u64::from(byte));
        let mut content = vec![0; bytes];
        fastrand::Rng::with_seed(seed).fill(&mut content);
        self.write(relative, content)
    }

    #[cfg(unix)]
    pub fn script(&self, relative: &str, content: &str) -> &Self {
        use std::os::unix::fs::PermissionsExt;
        self.write(relative, content);
        fs::set_permissions(self.path.join(relative), fs::Permissions::from_mode(0o755)).unwrap();
        self
    }

    #[cfg(unix)]
    pub fn link(&self, relative: &str, target: &str) -> &Self {
        std::os::unix::fs::symlink(target, self.with_parent(relative)).unwrap();
        self
    }

    pub fn submodule(&self, relative: &str, address: &str, commit: &str) -> &Self {
        fs::create_dir_all(self.path.join(relative)).unwrap();
        for (key, value) in [("path", relative), ("url", address)] {
            self.git(&[
                "config",
                "-f",
                ".gitmodules",
                &format!("submodule.{relative}.{key}"),
                value,
            ]);
        }
        self.git(&["update-index", "--add", "--cacheinfo", &format!("160000,{commit},{relative}")]);
        self
    }

    /// Commits every change, and gives the commit's id.
    pub fn commit(&self) -> String {
        self.git(&["add", "--all", "--force"]);
        self.git(&["commit", "--quiet", "--allow-empty", "--message", "Change"]);
        self.git(&["rev-parse", "HEAD"])
    }
}
