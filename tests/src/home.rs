//! A scratch computer: a home, an admin folder and any number of projects.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// A scratch root that holds `home`, `etc` and whatever projects a test puts beside or in them.
/// Paths given to its methods are relative to the root. It is deleted when dropped.
pub struct Home {
    guard: TempDir,
    root: PathBuf,
    variables: BTreeMap<String, String>,
}

impl Default for Home {
    fn default() -> Self {
        Self::new()
    }
}

impl Home {
    pub fn new() -> Self {
        // The default prefix starts with a dot, and some assistants pass over dot-folders.
        let guard = TempDir::with_prefix("skillporch-").unwrap();
        // The temporary folder is itself a link on macOS; on Windows resolving adds a prefix.
        let root =
            if cfg!(unix) { guard.path().canonicalize().unwrap() } else { guard.path().into() };
        let home = Self { guard, root, variables: BTreeMap::new() };
        home.folder("home");
        home.folder("etc");
        home
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.root.join(relative)
    }

    /// The same as text, for arguments and settings files.
    pub fn arg(&self, relative: &str) -> String {
        self.path(relative).display().to_string()
    }

    pub fn folder(&self, relative: &str) -> PathBuf {
        fs::create_dir_all(self.path(relative)).unwrap();
        self.path(relative)
    }

    pub fn write(&self, relative: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path_with_parent(relative);
        fs::write(&path, content).unwrap_or_else(|error| panic!("writing {relative}: {error}"));
        path
    }

    pub fn read(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative))
            .unwrap_or_else(|error| panic!("reading {relative}: {error}"))
    }

    /// A valid skill named after its folder. Returns its `SKILL.md`.
    pub fn skill(&self, folder: &str, description: &str) -> PathBuf {
        let name = folder.rsplit('/').next().unwrap();
        let text = format!("---\nname: {name}\ndescription: {description}\n---\n\nDo it well.\n");
        self.write(&format!("{folder}/SKILL.md"), text)
    }

    /// `target` is stored as given: absolute, or relative to the link's own folder.
    pub fn link(&self, relative: &str, target: impl AsRef<Path>) -> PathBuf {
        let path = self.path_with_parent(relative);
        make_link(target.as_ref(), &path)
            .unwrap_or_else(|error| panic!("linking {relative}: {error}"));
        path
    }

    /// Makes the folder a git repository without commits.
    pub fn git_init(&self, relative: &str) -> PathBuf {
        let folder = self.folder(relative);
        let mut git = self.command("git");
        git.args(["init", "--quiet", "--template=", "--initial-branch=main"]).arg(&folder);
        assert!(git.status().expect("git is needed").success(), "git init failed in {relative}");
        folder
    }

    /// Sets a variable for every program that is started from now on.
    pub fn set_variable(&mut self, name: &str, value: impl Into<String>) {
        self.variables.insert(name.into(), value.into());
    }

    pub fn variables(&self) -> &BTreeMap<String, String> {
        &self.variables
    }

    /// A command that starts in the root and knows nothing of the real user's environment.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.env_clear().current_dir(&self.root).stdin(Stdio::null());
        for name in ["PATH", "SYSTEMROOT"] {
            command.envs(std::env::var_os(name).map(|value| (name, value)));
        }
        command
            .env("HOME", self.path("home"))
            .env("SKILLPORCH_ETC", self.path("etc"))
            .env("LANG", "C.UTF-8")
            .envs(&self.variables);
        command
    }

    pub fn skillporch(&self, args: &[&str]) -> Output {
        self.command(program("skillporch")).args(args).output().unwrap()
    }

    /// Runs `skillporch ARGS --json`, which must succeed.
    pub fn json(&self, args: &[&str]) -> Value {
        let flag: &[&str] = if args.contains(&"--json") { &[] } else { &["--json"] };
        let output = self.skillporch(&[args, flag].concat());
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "skillporch {args:?}: {}\n{errors}", output.status);
        serde_json::from_slice(&output.stdout)
            .unwrap_or_else(|error| panic!("skillporch {args:?} printed no JSON: {error}"))
    }

    /// Every entry's kind, mode and content, by its path. Skillporch's own folders are left out.
    pub fn tree(&self) -> BTreeMap<String, String> {
        let own = ["home/.local", "home/.cache", "home/Library", "home/AppData"];
        let walk = walkdir::WalkDir::new(&self.root).min_depth(1).into_iter();
        let walk = walk.filter_entry(|found| !own.iter().any(|own| found.path() == self.path(own)));
        let entries = walk.map(|found| {
            let (found, root) = (found.unwrap(), &self.root);
            let content = match fs::read_link(found.path()) {
                Ok(target) => format!("link to {}", target.display()),
                Err(_) if !found.file_type().is_file() => "folder".into(),
                Err(_) => fs::read(found.path()).unwrap().escape_ascii().to_string(),
            };
            let path = found.path().strip_prefix(root).unwrap().display().to_string();
            (path, format!("{:?} {content}", found.metadata().unwrap().permissions()))
        });
        entries.collect()
    }

    /// Leaves the files on disk, to look at after a failure.
    pub fn keep(&mut self) {
        self.guard.disable_cleanup(true);
    }

    fn path_with_parent(&self, relative: &str) -> PathBuf {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        path
    }
}

/// A binary of this workspace: the one in `$SKILLPORCH_PROGRAMS`, or else the one built with the
/// same profile as the running test or benchmark.
pub fn program(name: &str) -> PathBuf {
    let current = std::env::current_exe().unwrap();
    let file = format!("{name}{}", std::env::consts::EXE_SUFFIX);
    if let Some(folder) = std::env::var_os("SKILLPORCH_PROGRAMS") {
        return Path::new(&folder).join(file);
    }
    // Tests run from `deps`, one level below the binaries.
    let found = current
        .ancestors()
        .skip(1)
        .take(2)
        .map(|folder| folder.join(&file))
        .find(|path| path.is_file());
    found.unwrap_or_else(|| panic!("{name} is not built. Run: cargo build --bin {name}"))
}

#[cfg(unix)]
fn make_link(target: &Path, link: &Path) -> std::io::Result<()> {
    std::os::unix::fs::symlink(target, link)
}

#[cfg(windows)]
fn make_link(target: &Path, link: &Path) -> std::io::Result<()> {
    if link.with_file_name("").join(target).is_file() {
        std::os::windows::fs::symlink_file(target, link)
    } else {
        std::os::windows::fs::symlink_dir(target, link)
    }
}
