//! Times a start by watching the screen itself, so that no driver slows it down.

use std::fs::File;
use std::os::unix::fs::FileExt;
use std::process::{Child, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use crate::window::Desktop;
use crate::{Home, program};

/// The accent colour as blue, green and red. It marks the list's selected row at its left edge,
/// and fills the empty window.
const ACCENT: [u8; 3] = [0x57, 0x6b, 0x1d];
const LEFT_EDGE_OF_LIST: u64 = 217;
const TOP_OF_LIST: std::ops::Range<u64> = 100..260;

pub(super) struct Screen {
    desktop: Desktop,
    /// Xvfb keeps its pixels in this file, in the XWD format.
    pixels: File,
}

/// Ends when dropped.
pub(super) struct App(Child);

impl Screen {
    pub(super) fn start(home: &Home) -> Self {
        let desktop = Desktop::with_options(home, &["-fbdir", &home.arg("")]);
        Self { desktop, pixels: File::open(home.path("Xvfb_screen0")).unwrap() }
    }

    /// Starts a program. Also gives the milliseconds until its list was on the screen.
    pub(super) fn open(&self, home: &Home, name: &str) -> (App, f64) {
        self.wait_for_accent(false);
        // What is left of the last window ends meanwhile.
        sleep(Duration::from_millis(400));
        let mut command = home.command(program(name));
        command.envs(self.desktop.variables.clone()).stdout(Stdio::null()).stderr(Stdio::null());
        let start = Instant::now();
        let app = App(command.spawn().unwrap_or_else(|error| panic!("starting {name}: {error}")));
        self.wait_for_accent(true);
        (app, start.elapsed().as_secs_f64() * 1000.0)
    }

    fn wait_for_accent(&self, wanted: bool) {
        let number = |index: u64| u64::from(u32::from_be_bytes(self.read(index * 4)));
        let (header, bytes_per_line, colours) = (number(0), number(12), number(19));
        let column = header + colours * 12 + LEFT_EDGE_OF_LIST * 4;
        let is_accent = |y: u64| self.read(column + y * bytes_per_line) == ACCENT;
        let start = Instant::now();
        while TOP_OF_LIST.step_by(16).any(is_accent) != wanted {
            assert!(start.elapsed() < Duration::from_secs(60), "the screen did not change");
            sleep(Duration::from_millis(3));
        }
    }

    fn read<const N: usize>(&self, at: u64) -> [u8; N] {
        let mut bytes = [0; N];
        self.pixels.read_exact_at(&mut bytes, at).unwrap();
        bytes
    }
}

impl App {
    pub(super) fn id(&self) -> u32 {
        self.0.id()
    }
}

impl Drop for App {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}
