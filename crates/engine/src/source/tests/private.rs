//! Sources that need a token, a key, a private authority or a proxy.

use std::process::Command;

use super::*;

const TOKEN: &str = "right-token-0123456789";

fn private_office() -> (Repositories, Web, Person, String) {
    let (repositories, _) = office();
    let web = Web::https().with_git(&repositories).with_password(TOKEN);
    let person = Person::new();
    person.git_config(web.trusting_config());
    let link = web.url("/team/office");
    (repositories, web, person, link)
}

#[track_caller]
fn assert_asks(outcome: Result<Outcome>, expected: &str, was_rejected: bool) {
    let Ok(Outcome::NeedsSignIn { host, steps, rejected }) = outcome else { panic!("{outcome:?}") };
    assert_eq!((host.as_str(), rejected), (expected, was_rejected));
    assert!(say(&steps).contains(expected));
}

fn assert_in_no_file(folder: &Path) {
    for name in files_in(folder) {
        let bytes = fs::read(folder.join(name.trim_end_matches('*'))).unwrap();
        assert!(!String::from_utf8_lossy(&bytes).contains(TOKEN), "{name}");
    }
}

#[test]
fn a_token_is_asked_for_checked_and_forgotten() {
    let (_repositories, web, person, link) = private_office();
    Person::new().fails(&link, "source-bad-certificate");
    assert_asks(person.paste(&link), &web.host(), false);
    person.sign_ins.save(&web.host(), None, Secret::new("wrong")).unwrap();
    assert_asks(person.paste(&link), &web.host(), true);

    let kept =
        person.sign_ins.save(&web.host(), None, Secret::new(&format!(" {TOKEN}\n"))).unwrap();
    assert!(say(&kept.message()).contains("only until you close"));
    assert_eq!(person.sign_ins.list(), [(web.host(), Kept::InMemory)]);
    let fetched = person.gets(&link);
    assert_eq!(paths(&fetched), OFFICE);
    assert_in_no_file(&person.scratch.root);
    let error = person.fails(&web.url("/team/gone"), "source-not-found");
    assert!(
        !format!("{error:?} {:?} {:?}", person.sign_ins, fetched.skills[0].origin).contains(TOKEN)
    );

    person.sign_ins.forget(&web.host()).unwrap();
    assert_asks(person.paste(&link), &web.host(), false);
    assert!(person.sign_ins.save(&web.host(), None, Secret::new("two\nlines")).is_err());
}

#[test]
fn every_kind_of_host_has_its_own_steps() {
    let hosts = [
        "github.com",
        "gitlab.example",
        "bitbucket.org",
        "dev.azure.com",
        "codeberg.org",
        "x.example",
    ];
    let steps: std::collections::HashSet<_> = hosts
        .map(sign_in::steps)
        .into_iter()
        .inspect(|it| assert!(say(it).contains("3.")))
        .map(|it| it.id)
        .collect();
    assert_eq!(steps.len(), hosts.len());
}

#[test]
fn a_token_in_the_link_serves_once_and_is_not_kept() {
    let (_repositories, web, person, link) = private_office();
    let fetched = person.gets(&link.replace("://", &format!("://me:{TOKEN}@")));
    assert!(!serde_json::to_string(&fetched.skills[0].origin).unwrap().contains(TOKEN));
    assert_in_no_file(&person.scratch.root);
    assert_asks(person.paste(&link), &web.host(), false);
}

#[test]
fn a_token_does_not_follow_a_redirect() {
    let (repositories, first, person, link) = private_office();
    person.sign_ins.save(&first.host(), None, Secret::new(TOKEN)).unwrap();
    let open = Web::https().with_git(&repositories);
    let closed = Web::https().with_git(&repositories).with_password(TOKEN);
    let plain = Web::http().with_git(&repositories);
    person.git_config([&first, &open, &closed].map(Web::trusting_config).concat());

    first.redirect_to(&open);
    assert_eq!(paths(&person.gets(&link)), OFFICE);
    first.redirect_to(&closed);
    assert_asks(person.paste(&link), &closed.host(), false);
    first.redirect_to(&plain);
    person.fails(&link, "source-bad-redirect");
    assert!(first.requests().iter().any(|request| request.password.is_some()));
    for other in [open, closed, plain] {
        assert!(other.requests().iter().all(|request| request.password.is_none()));
    }
}

#[test]
fn the_proxy_is_used_and_sees_no_token_in_plain_http() {
    let (repositories, web, person, link) = private_office();
    let (proxy, plain) = (Web::http(), Web::http().with_git(&repositories).with_password(TOKEN));
    for host in [web.host(), plain.host()] {
        person.sign_ins.save(&host, None, Secret::new(TOKEN)).unwrap();
    }
    person.git_config(format!("{}[http]\nproxy = {}\n", web.trusting_config(), proxy.url("")));
    assert_eq!(paths(&person.gets(&link)), OFFICE);
    assert!(proxy.requests().iter().any(|it| it.method == "CONNECT" && it.target == web.host()));

    person.fails(&plain.url("/team/office"), "source-plain-http");
    assert!(plain.requests().iter().all(|request| request.password.is_none()));
    person.git_config("");
    assert_eq!(paths(&person.gets(&plain.url("/team/office"))), OFFICE);
}

#[test]
fn a_credential_helper_is_asked() {
    let (_repositories, web, person, link) = private_office();
    person.scratch.write("home/.git-credentials", format!("https://me:{TOKEN}@{}\n", web.host()));
    let helpers = "[credential]\nhelper = \"!touch ~/cleared; :\"\nhelper =\nhelper = store\n";
    person.git_config(web.trusting_config() + helpers);
    assert_eq!(paths(&person.gets(&link)), OFFICE);
    assert!(!person.scratch.path("home/cleared").exists());
}

#[test]
fn ssh_asks_about_a_new_host_and_refuses_a_changed_one() {
    let (repositories, _) = office();
    let sshd = Sshd::start(&repositories);
    let link = sshd.url("team/office");
    let mut person = Person::new();
    for agreed in [None, Some("SHA256:another".to_owned())] {
        person.accept_host_key = agreed;
        let outcome = person.paste(&link);
        let Ok(Outcome::UnknownHostKey { fingerprint, .. }) = outcome else {
            panic!("{outcome:?}")
        };
        assert_eq!(fingerprint, sshd.fingerprint());
    }
    person.accept_host_key = Some(sshd.fingerprint());
    person.fails(&link, "source-ssh-not-allowed");

    person.accept_host_key = None;
    sshd.authorise(&person.scratch.path("home/.ssh/id_ed25519"), "");
    assert_eq!(paths(&person.gets(&link)), OFFICE);
    assert!(!person.scratch.path("home/.ssh/known_hosts").exists());
    person.fails(&sshd.url("team/gone"), "source-not-found");

    sshd.change_host_key();
    person.accept_host_key = Some(sshd.fingerprint());
    person.fails(&link, "source-host-key-changed");
}

#[test]
fn ssh_follows_its_config_and_hashed_known_hosts() {
    let (repositories, repository) = office();
    let sshd = Sshd::start(&repositories);
    let person = Person::new();
    sshd.authorise(&person.scratch.path("home/.ssh/work"), "");
    let known = person.scratch.write("home/.ssh/known_hosts", sshd.known_hosts_line());
    assert!(Command::new("ssh-keygen").arg("-Hf").arg(&known).output().unwrap().status.success());
    let config = format!(
        "Host *.example\n Port 1\nHost localhost\n HostName 127.0.0.1\n Port={}\n User {}\n IdentityFile ~/.ssh/work\n",
        sshd.port(),
        sshd.user()
    );
    person.scratch.write("home/.ssh/config", config);
    let link = format!("localhost:{}", repository.path.display());
    assert_eq!(paths(&person.gets(&link)), OFFICE);

    fs::write(&known, format!("{0}@revoked {0}", sshd.known_hosts_line())).unwrap();
    person.fails(&link, "source-host-key-changed");
}

/// The keyring, the ssh agent and PATH belong to a process, so this starts some of its own.
#[test]
#[cfg(target_os = "linux")]
fn with_no_git_a_real_keyring_and_agent_sign_in_across_restarts() {
    if let Ok(step) = std::env::var("STEP") {
        return step_in_own_process(&step);
    }
    let (repositories, web, person, link) = private_office();
    let keyring = skillporch_tests::servers::Keyring::start();
    let sshd = Sshd::start(&repositories);
    let (key, socket) = (person.scratch.path("key"), person.scratch.path("agent"));
    sshd.authorise(&key, "");
    person.scratch.write("home/.ssh/known_hosts", sshd.known_hosts_line());
    let no_bus = format!("unix:path={}", person.scratch.path("no-bus").display());

    for (step, bus) in [
        ("save", &keyring.address),
        ("use", &keyring.address),
        ("forgotten", &keyring.address),
        ("no service", &no_bus),
    ] {
        // The agent ends by itself with the command that it runs.
        let output = Command::new("ssh-agent")
            .arg("-a")
            .arg(socket.with_extension(step))
            .args(["/bin/sh", "-c", r#"ssh-add -q "$0" && PATH=/nowhere exec "$@""#])
            .args([&key, &std::env::current_exe().unwrap()])
            .args(["--exact", std::thread::current().name().unwrap()])
            .env_clear()
            .envs([("PATH", "/usr/bin:/bin"), ("STEP", step), ("DBUS_SESSION_BUS_ADDRESS", bus)])
            .envs([("HOME", &person.machine.home), ("SKILLPORCH_ETC", &person.scratch.path("etc"))])
            .envs([("LINK", &link), ("HOST", &web.host()), ("SSH_LINK", &sshd.url("team/office"))])
            .output()
            .unwrap();
        let printed = String::from_utf8_lossy(&output.stdout);
        assert!(
            printed.contains("1 passed"),
            "{step}: {printed}{}",
            String::from_utf8_lossy(&output.stderr)
        );
        assert_in_no_file(&person.machine.home);
    }
}

#[cfg(target_os = "linux")]
fn step_in_own_process(step: &str) {
    assert!(Command::new("git").arg("--version").output().is_err());
    let machine = Machine::current().unwrap();
    let [link, host, ssh_link] = ["LINK", "HOST", "SSH_LINK"].map(|it| std::env::var(it).unwrap());
    let person = Person { sign_ins: SignIns::new(&machine), machine, ..Person::new() };
    let save = || person.sign_ins.save(&host, None, Secret::new(TOKEN)).unwrap();
    match step {
        "save" => assert_eq!(save(), Kept::InKeyring),
        "use" => {
            assert_eq!(person.sign_ins.list(), [(host.clone(), Kept::InKeyring)]);
            assert_eq!(paths(&person.gets(&link)), OFFICE);
            assert_eq!(paths(&person.gets(&ssh_link)), OFFICE);
            person.sign_ins.forget(&host).unwrap();
        }
        "forgotten" => {
            assert_eq!(person.sign_ins.list(), []);
            assert_asks(person.paste(&link), &host, false);
        }
        _ => {
            assert_eq!(save(), Kept::InMemory);
            assert_eq!(paths(&person.gets(&link)), OFFICE);
            person.sign_ins.forget(&host).unwrap();
        }
    }
}
