//! A screen and a session bus for one window, so that tests share no keyboard and no keyring.

use std::io::{BufRead, BufReader};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};

use crate::Home;

/// A program that ends, with all that it started, when this is dropped or the test is killed.
pub(super) struct Service(Child);

impl Service {
    pub(super) fn command(home: &Home) -> Command {
        let mut shell = home.command("sh");
        // The shell waits for its input to close, then ends the process group made for it here.
        shell.args(["-c", r#""$@" & exec >&-; read -r _; kill 0"#, "sh"]).process_group(0);
        shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        shell
    }

    pub(super) fn start(command: &mut Command) -> Self {
        Self(command.spawn().unwrap())
    }

    /// Starts a server that prints its address once it is ready.
    fn announced(home: &Home, args: &[&str]) -> (Self, String) {
        let mut service = Self::start(Self::command(home).args(args).stdout(Stdio::piped()));
        let mut address = String::new();
        BufReader::new(service.0.stdout.as_mut().unwrap()).read_line(&mut address).unwrap();
        assert!(!address.is_empty(), "{} did not start. scripts/test installs it.", args[0]);
        (service, address.trim().into())
    }
}

impl Drop for Service {
    fn drop(&mut self) {
        self.0.wait().ok();
    }
}

/// It starts no services. The desktop's portals take longer to start than the app does.
const BUS: &str = r#"<busconfig><type>session</type><listen>unix:tmpdir=/tmp</listen>
<policy context="default"><allow send_destination="*" eavesdrop="true"/><allow eavesdrop="true"/>
<allow own="*"/></policy></busconfig>"#;

pub(crate) struct Desktop {
    pub(crate) variables: Vec<(&'static str, String)>,
    _services: [Service; 2],
}

impl Desktop {
    /// The options are Xvfb's.
    pub(crate) fn with_options(home: &Home, options: &[&str]) -> Self {
        let screen = ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-noreset"];
        let (screen, number) = Service::announced(home, &[&screen, options].concat());
        let rules = format!("--config-file={}", home.write("bus.conf", BUS).display());
        let (bus, address) =
            Service::announced(home, &["dbus-daemon", &rules, "--nofork", "--print-address"]);
        let variables = vec![
            ("DISPLAY", format!(":{number}")),
            ("DBUS_SESSION_BUS_ADDRESS", address),
            ("NO_AT_BRIDGE", "1".into()),
            ("GIO_USE_VFS", "local".into()),
            ("GSETTINGS_BACKEND", "memory".into()),
            // There is no graphics card, and imitating one costs more than drawing without.
            ("WEBKIT_DISABLE_COMPOSITING_MODE", "1".into()),
            ("MESA_SHADER_CACHE_DISABLE", "true".into()),
        ];
        Self { variables, _services: [bus, screen] }
    }
}
