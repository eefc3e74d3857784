//! A scratch home for the engine's own tests.

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::machine::Machine;
use crate::text::{Catalogue, Message};

pub(crate) struct Scratch {
    _guard: TempDir,
    /// Holds `home` and `etc`. Paths given to the methods are relative to it.
    pub root: PathBuf,
}

impl Scratch {
    pub(crate) fn new() -> Self {
        let guard = TempDir::new().unwrap();
        let root = dunce::canonicalize(guard.path()).unwrap();
        fs::create_dir(root.join("home")).unwrap();
        Self { _guard: guard, root }
    }

    pub(crate) fn path(&self, relative: &str) -> PathBuf {
        self.root.join(relative)
    }

    pub(crate) fn machine(&self) -> Machine {
        self.machine_with(&[])
    }

    pub(crate) fn engine(&self) -> crate::Engine {
        crate::Engine::open(self.machine())
    }

    pub(crate) fn machine_with(&self, variables: &[(&str, &str)]) -> Machine {
        let etc = ("SKILLPORCH_ETC".to_owned(), self.path("etc").display().to_string());
        let variables = variables.iter().map(|(key, value)| (key.to_string(), value.to_string()));
        Machine::new(self.path("home"), variables.chain([etc]))
    }

    pub(crate) fn folder(&self, relative: &str) -> PathBuf {
        fs::create_dir_all(self.path(relative)).unwrap();
        self.path(relative)
    }

    pub(crate) fn write(&self, relative: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, content).unwrap();
        path
    }

    pub(crate) fn read(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative)).unwrap()
    }

    /// A valid skill named after its folder. Returns its `SKILL.md`.
    pub(crate) fn skill(&self, folder: &str, description: &str) -> PathBuf {
        let name = folder.rsplit('/').next().unwrap();
        let text = format!("---\nname: {name}\ndescription: {description}\n---\n\nDo it well.\n");
        self.write(&format!("{folder}/SKILL.md"), text)
    }

    pub(crate) fn link(&self, relative: &str, target: impl AsRef<Path>) -> PathBuf {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        #[cfg(unix)]
        std::os::unix::fs::symlink(target, &path).unwrap();
        #[cfg(windows)]
        std::os::windows::fs::symlink_dir(target, &path).unwrap();
        path
    }
}

pub(crate) fn say(message: &Message) -> String {
    Catalogue::english().say(message)
}
