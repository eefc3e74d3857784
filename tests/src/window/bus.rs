//! What the app says to the desktop over the window's own session bus.

use std::fs::File;

use super::Window;
use super::desktop::Service;

/// Hears every message on the bus until it is dropped.
pub struct Overheard<'w> {
    window: &'w Window<'w>,
    _monitor: Service,
}

impl Window<'_> {
    pub fn overhear(&self) -> Overheard<'_> {
        let log = File::create(self.home.path("bus.log")).unwrap();
        let mut monitor = Service::command(self.home);
        monitor.args(["dbus-monitor", "--session"]).envs(self.desktop.variables.clone());
        let overheard = Overheard { window: self, _monitor: Service::start(monitor.stdout(log)) };
        // It gives up its name on the bus once it is listening.
        overheard.expect("NameLost");
        overheard
    }
}

impl Overheard<'_> {
    #[track_caller]
    pub fn expect(&self, words: &str) {
        self.window.wait(|| match self.window.home.read("bus.log").contains(words) {
            true => Ok(()),
            false => Err(format!("nothing on the bus said {words}")),
        });
    }
}
