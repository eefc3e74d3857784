//! An HTTP server: `git http-backend`, plain files, redirects and a proxy, with TLS if asked.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::path::PathBuf;
use std::process::Stdio;
use std::sync::{Arc, Mutex};
use std::{fs, thread};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use native_tls::{Identity, TlsAcceptor};
use tempfile::TempDir;

use super::{Listener, Repositories, isolated, run};

/// What goes wrong with an answer once this many of its bytes are sent.
#[derive(Debug, Clone, Copy)]
pub enum Fault {
    DropAfter(usize),
    /// Says nothing more until the client gives up.
    StallAfter(usize),
}

#[derive(Debug, Clone)]
pub struct Request {
    pub method: String,
    /// With its query.
    pub target: String,
    /// The password in the `Authorization` header.
    pub password: Option<String>,
}

#[derive(Default)]
struct State {
    repositories: Option<PathBuf>,
    files: HashMap<String, (u16, Vec<u8>)>,
    password: Option<String>,
    redirect: Option<String>,
    fault: Option<Fault>,
    requests: Vec<Request>,
}

pub struct Web {
    listener: Listener,
    state: Arc<Mutex<State>>,
    certificates: Option<TempDir>,
}

impl Web {
    pub fn http() -> Self {
        let state = Arc::<Mutex<State>>::default();
        let shared = state.clone();
        let listener = Listener::start(move |stream| {
            let raw = stream.try_clone().ok();
            let _ = serve(stream, raw, &shared);
        });
        Self { listener, state, certificates: None }
    }

    /// With a certificate from a new private authority: see [`Self::authority`].
    pub fn https() -> Self {
        let folder = TempDir::new().unwrap();
        let certificate = |arguments: &str| {
            let common = "req -x509 -days 2 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256";
            let arguments = common.split(' ').chain(arguments.split_whitespace());
            run(isolated("openssl").current_dir(&folder).args(arguments));
        };
        certificate("-subj /CN=authority -keyout authority.key -out authority.pem");
        certificate(
            "-subj /CN=localhost -keyout server.key -out server.pem -CA authority.pem
             -CAkey authority.key -addext subjectAltName=IP:127.0.0.1,DNS:localhost
             -addext basicConstraints=CA:FALSE",
        );
        let read = |name| fs::read(folder.path().join(name)).unwrap();
        let identity = Identity::from_pkcs8(&read("server.pem"), &read("server.key")).unwrap();
        let acceptor = TlsAcceptor::new(identity).unwrap();
        let state = Arc::<Mutex<State>>::default();
        let shared = state.clone();
        let listener = Listener::start(move |stream| {
            if let Ok(stream) = acceptor.accept(stream) {
                let _ = serve(stream, None, &shared);
            }
        });
        Self { listener, state, certificates: Some(folder) }
    }

    /// Offers each repository at `/<name>`.
    pub fn with_git(self, repositories: &Repositories) -> Self {
        self.state.lock().unwrap().repositories = Some(repositories.root().to_owned());
        self
    }

    /// Any user name is accepted with it.
    pub fn with_password(self, password: &str) -> Self {
        self.state.lock().unwrap().password = Some(password.to_owned());
        self
    }

    /// Answers as skills.sh does, whatever the words. Each hit is a name and its source.
    pub fn with_search(self, hits: &[(&str, &str)]) -> Self {
        let skills = hits.iter().zip(1..).map(|((name, source), rank)| {
            serde_json::json!({
                "id": format!("{source}/{name}"), "skillId": name, "name": name,
                "installs": 1200 / rank, "source": source,
            })
        });
        let skills: Vec<_> = skills.collect();
        let answer = serde_json::json!({
            "query": "", "searchType": "fuzzy", "count": hits.len(), "duration_ms": 1, "skills": skills,
        });
        self.file("/api/search", answer.to_string());
        self
    }

    pub fn file(&self, path: &str, content: impl Into<Vec<u8>>) {
        self.state.lock().unwrap().files.insert(path.to_owned(), (200, content.into()));
    }

    pub fn status(&self, path: &str, status: u16) {
        self.state.lock().unwrap().files.insert(path.to_owned(), (status, Vec::new()));
    }

    /// Sends every request on to the same path there.
    pub fn redirect_to(&self, other: &Self) {
        self.state.lock().unwrap().redirect = Some(other.url(""));
    }

    pub fn fault(&self, fault: Option<Fault>) {
        self.state.lock().unwrap().fault = fault;
    }

    pub fn requests(&self) -> Vec<Request> {
        self.state.lock().unwrap().requests.clone()
    }

    /// With its port.
    pub fn host(&self) -> String {
        format!("127.0.0.1:{}", self.listener.port)
    }

    pub fn url(&self, path: &str) -> String {
        let scheme = if self.certificates.is_some() { "https" } else { "http" };
        format!("{scheme}://{}{path}", self.host())
    }

    pub fn authority(&self) -> PathBuf {
        self.certificates.as_ref().expect("an https server").path().join("authority.pem")
    }

    /// Lines for `.gitconfig` that trust this server's authority, for this server only.
    pub fn trusting_config(&self) -> String {
        format!("[http \"{}\"]\n\tsslCAInfo = {}\n", self.url("/"), self.authority().display())
    }

    /// Lines for `.gitconfig` that send whatever is meant for `prefix` here.
    pub fn standing_in_for(&self, prefix: &str) -> String {
        format!("[url \"{}\"]\n\tinsteadOf = {prefix}\n", self.url("/"))
    }
}

/// Answers one request. `raw` is the same connection, for acting as a proxy.
fn serve(
    stream: impl Read + Write,
    raw: Option<TcpStream>,
    state: &Mutex<State>,
) -> io::Result<()> {
    let mut stream = BufReader::new(stream);
    let (first, headers) = read_head(&mut stream, true)?;
    let [method, target, _] = first.split(' ').collect::<Vec<_>>()[..] else { return Ok(()) };
    let header = |name: &str| headers.get(name).map_or("", String::as_str);
    let mut body = vec![0; header("content-length").parse().unwrap_or(0)];
    stream.read_exact(&mut body)?;
    let login = BASE64_STANDARD.decode(header("authorization").trim_start_matches("Basic "));
    let login = String::from_utf8(login.unwrap_or_default()).unwrap_or_default();
    let password = login.split_once(':').map(|(_, password)| password.to_owned());
    let (path, query) = target.split_once('?').unwrap_or((target, ""));

    let mut state = state.lock().unwrap();
    let allowed = state.password.is_none() || state.password == password;
    state.requests.push(Request { method: method.into(), target: target.into(), password });
    let (redirect, file) = (state.redirect.clone(), state.files.get(path).cloned());
    let (repositories, fault) = (state.repositories.clone(), state.fault);
    drop(state);

    let mut stream = stream.into_inner();
    let mut answer =
        |status, extra: &str, body: &mut dyn Read| respond(&mut stream, status, extra, body, fault);
    match (raw, redirect, file, repositories) {
        (Some(raw), ..) if method == "CONNECT" => tunnel(raw, target),
        _ if !allowed => {
            answer(401, "WWW-Authenticate: Basic realm=\"test\"\r\n", &mut io::empty())
        }
        (_, Some(base), ..) => {
            answer(302, &format!("Location: {base}{target}\r\n"), &mut io::empty())
        }
        (_, _, Some((status, content)), _) => answer(status, "", &mut &content[..]),
        (.., Some(root)) => {
            let mut backend = isolated("git")
                .arg("http-backend")
                .env("GIT_PROJECT_ROOT", root)
                .envs([("GIT_HTTP_EXPORT_ALL", "1"), ("REQUEST_METHOD", method)])
                .envs([("PATH_INFO", path), ("QUERY_STRING", query)])
                .envs([
                    ("CONTENT_TYPE", header("content-type")),
                    ("GIT_PROTOCOL", header("git-protocol")),
                ])
                .env("HTTP_CONTENT_ENCODING", header("content-encoding"))
                .stdin(Stdio::piped())
                .stdout(Stdio::piped())
                .stderr(Stdio::null())
                .spawn()?;
            let _ = backend.stdin.take().unwrap().write_all(&body);
            let mut output = BufReader::new(backend.stdout.take().unwrap());
            let result = read_head(&mut output, false).and_then(|(_, given)| {
                let status = given.get("status").and_then(|it| it[..3].parse().ok()).unwrap_or(200);
                let kind = given.get("content-type").map_or("text/plain", String::as_str);
                answer(status, &format!("Content-Type: {kind}\r\n"), &mut output)
            });
            drop(output);
            backend.wait()?;
            result
        }
        _ => answer(404, "", &mut io::empty()),
    }
}

/// The first line if there is one, and the headers by their names in lower case.
fn read_head(
    from: &mut impl BufRead,
    has_first: bool,
) -> io::Result<(String, HashMap<String, String>)> {
    let mut lines = from.lines();
    let first = if has_first { lines.next().transpose()? } else { None };
    let mut headers = HashMap::new();
    while let Some((name, value)) =
        lines.next().transpose()?.as_ref().and_then(|it| it.split_once(": "))
    {
        headers.insert(name.to_lowercase(), value.to_owned());
    }
    Ok((first.unwrap_or_default(), headers))
}

fn respond(
    stream: &mut (impl Read + Write),
    status: u16,
    extra: &str,
    body: &mut dyn Read,
    fault: Option<Fault>,
) -> io::Result<()> {
    let head = format!(
        "HTTP/1.1 {status} -\r\n{extra}Connection: close\r\nTransfer-Encoding: chunked\r\n\r\n"
    );
    stream.write_all(head.as_bytes())?;
    let (mut buffer, mut sent) = (vec![0; 64 * 1024], 0);
    loop {
        match fault {
            Some(Fault::DropAfter(bytes)) if sent >= bytes => return Ok(()),
            Some(Fault::StallAfter(bytes)) if sent >= bytes => {
                return stream.read(&mut [0]).map(drop);
            }
            _ => {}
        }
        let count = body.read(&mut buffer)?;
        stream.write_all(
            &[format!("{count:x}\r\n").as_bytes(), &buffer[..count], b"\r\n"].concat(),
        )?;
        sent += count;
        if count == 0 {
            return stream.flush();
        }
    }
}

/// To loopback only.
fn tunnel(mut client: TcpStream, target: &str) -> io::Result<()> {
    if !target.starts_with("127.0.0.1:") {
        return client.write_all(b"HTTP/1.1 403 -\r\n\r\n");
    }
    let mut server = TcpStream::connect(target)?;
    client.write_all(b"HTTP/1.1 200 OK\r\n\r\n")?;
    let (mut from_client, mut to_server) = (client.try_clone()?, server.try_clone()?);
    thread::spawn(move || io::copy(&mut from_client, &mut to_server));
    io::copy(&mut server, &mut client)?;
    client.shutdown(Shutdown::Both)
}
