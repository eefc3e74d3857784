//! What happens around the page: the window's frame and menu, pickers, and other programs.

use std::path::Path;
use std::process::Command;

use super::Window;
use crate::program;

impl Window<'_> {
    /// Answers the system's picker, which has this title.
    #[track_caller]
    pub fn pick(&self, title: &str, path: &Path) {
        let find = || self.xdotool(&["search", "--onlyvisible", "--name", title]);
        let picker = self.wait(find);
        self.xdotool(&["windowfocus", "--sync", &picker, "key", "ctrl+l", "ctrl+a"]).unwrap();
        self.xdotool(&["type", &path.display().to_string()]).unwrap();
        // The picker completes the path with a folder's only child, and leaves that part selected.
        self.xdotool(&["sleep", "0.6", "key", "Delete"]).unwrap();
        self.wait(|| {
            self.xdotool(&["sleep", "0.4", "key", "Return", "sleep", "0.4"])?;
            find().map_or(Ok(()), |_| Err("the picker is still open".into()))
        });
    }

    /// Gives the page this size. The menu bar comes on top.
    #[track_caller]
    pub fn resize(&self, width: u32, height: u32) {
        let (id, outer) = (self.frame(), u64::from(height) + self.menu_height());
        self.xdotool(&["windowsize", &id, &width.to_string(), &outer.to_string()]).unwrap();
        self.until(&format!("innerWidth === {width} && innerHeight === {height}"));
    }

    pub(super) fn menu_height(&self) -> u64 {
        self.size().1 - (self.eval("innerHeight").as_f64().unwrap() * self.zoom.get()) as u64
    }

    /// With the menu bar.
    pub fn size(&self) -> (u64, u64) {
        let mut geometry = self.program("xdotool");
        let shown = geometry.args(["getwindowgeometry", &self.frame()]).output().unwrap().stdout;
        let shown = String::from_utf8(shown).unwrap();
        let (width, height) = shown.split_whitespace().last().unwrap().split_once('x').unwrap();
        (width.parse().unwrap(), height.parse().unwrap())
    }

    /// Presses keys such as `ctrl+q` on the real keyboard, where the menu hears them too.
    #[track_caller]
    pub fn press_for_real(&self, keys: &str) {
        self.xdotool(&["windowfocus", "--sync", &self.frame(), "key", keys]).unwrap();
    }

    /// Starts the app a second time on the same desktop, which must end by itself.
    #[track_caller]
    pub fn start_again(&self, args: &[&str]) {
        let mut second = self.program(program("skillporch-desktop")).args(args).spawn().unwrap();
        let ended = super::poll(|| second.try_wait().unwrap().ok_or(()));
        second.kill().and_then(|()| second.wait()).ok();
        assert!(ended.expect("a second window stayed open").success());
    }

    /// Waits until the window is on the screen, or is not.
    #[track_caller]
    pub fn expect_open(&self, wanted: bool) {
        let is_open =
            || self.xdotool(&["search", "--onlyvisible", "--name", "^Skillporch$"]).is_ok();
        self.wait(|| (is_open() == wanted).then_some(()).ok_or(format!("open is not {wanted}")));
    }

    pub fn process_id(&self) -> u32 {
        self.xdotool(&["getwindowpid", &self.frame()]).unwrap().parse().unwrap()
    }

    #[track_caller]
    fn frame(&self) -> String {
        self.wait(|| self.xdotool(&["search", "--onlyvisible", "--name", "^Skillporch$"]))
    }

    fn program(&self, name: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = self.home.command(name);
        command.envs(self.desktop.variables.clone());
        command
    }

    pub(super) fn xdotool(&self, args: &[&str]) -> Result<String, String> {
        let output = self.program("xdotool").args(args).output();
        let output = output.expect("scripts/test installs xdotool");
        let first = String::from_utf8_lossy(&output.stdout).lines().next().map(String::from);
        output
            .status
            .success()
            .then(|| first.unwrap_or_default())
            .ok_or(format!("xdotool {args:?}"))
    }
}
