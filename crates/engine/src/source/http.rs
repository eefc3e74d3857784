//! The one HTTP client. It follows redirects itself, so that it alone decides who gets a token.

use std::io::{self, Read};
use std::path::PathBuf;

use ureq::http::{Response, StatusCode};
use ureq::tls::{PemItem, RootCerts, TlsConfig, TlsProvider, parse_pem};
use ureq::{Agent, Body, BodyReader, Proxy};
use url::{Host, Url};

use super::job::{Job, Stage, Step, Stop};
use super::link::{host_of, label_of};
use super::sign_in::Credential;
use super::{failure, git};
use crate::error::{At, Error, ErrorKind, Result};

const MAX_REDIRECTS: usize = 10;
/// Some hosts only speak git's protocol to a client whose name starts this way.
const USER_AGENT: &str = concat!("git/2.0 (skillporch ", env!("CARGO_PKG_VERSION"), ")");

pub(super) struct Reply {
    /// Where the redirects ended.
    pub url: Url,
    pub content_type: String,
    length: Option<u64>,
    body: BodyReader<'static>,
}

pub(super) fn get(job: &Job, url: &Url) -> Step<Reply> {
    send(job, url, None)
}

/// A GET, or with `upload` the POST that asks a repository for its files.
pub(super) fn send(job: &Job, start: &Url, upload: Option<&[u8]>) -> Step<Reply> {
    let mut url = start.clone();
    for _ in 0..=MAX_REDIRECTS {
        let response = signed_in(job, &url, upload)?;
        let header = |name| response.headers().get(name).and_then(|value| value.to_str().ok());
        let (status, host) = (response.status(), host_of(&url));
        if let Some(location) = header("location").filter(|_| status.is_redirection()) {
            url = redirected(&url, location)?;
            continue;
        }
        let error = match status.as_u16() {
            200..300 => {
                let content_type = header("content-type").unwrap_or_default().to_owned();
                let length = response.body().content_length();
                let body = response.into_body().into_reader();
                return Ok(Reply { url, content_type, length, body });
            }
            403 | 451 => Error::refused(msg!("source-not-allowed", host = host)),
            407 => proxy_failed(),
            408 | 504 => failure::timed_out(&host),
            429 | 500.. => Error::new(ErrorKind::Network, msg!("source-busy", host = host)),
            _ => failure::not_found(&label_of(start.as_str())),
        };
        return Err(error.because(status).into());
    }
    Err(bad_redirect(&url).into())
}

fn redirected(from: &Url, location: &str) -> Result<Url> {
    let mut to = from.join(location).map_err(|_| bad_redirect(from))?;
    let _ = to.set_username("");
    let _ = to.set_password(None);
    match (from.scheme(), to.scheme()) {
        (_, "https") | ("http", "http") => Ok(to),
        _ => Err(bad_redirect(from)),
    }
}

fn bad_redirect(from: &Url) -> Error {
    Error::refused(msg!("source-bad-redirect", host = host_of(from)))
}

fn proxy_failed() -> Error {
    Error::new(ErrorKind::Network, msg!("source-proxy-failed"))
}

pub(super) fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.is_loopback(),
        host => host == Some(Host::Domain("localhost")),
    }
}

/// Asks with no sign-in first, then with each one that belongs to this very host.
fn signed_in(job: &Job, url: &Url, upload: Option<&[u8]>) -> Step<Response<Body>> {
    let host = host_of(url);
    let private = url.scheme() == "https"
        || (is_loopback(url) && job.config.proxy(&job.machine, url).is_none());
    let accepted = job.accepted.borrow().get(&host).cloned().filter(|_| private);
    let mut response = once(job, url, upload, accepted.as_ref())?;
    let asked = response.status() == StatusCode::UNAUTHORIZED;
    let turned_away =
        |response: &Response<Body>| matches!(response.status().as_u16(), 401 | 403 | 404);
    if !turned_away(&response) || (!asked && (accepted.is_some() || !private)) {
        return Ok(response);
    }
    if !private {
        return Err(Error::refused(msg!("source-plain-http", host = host)).into());
    }
    let pasted = || job.pasted.as_ref().filter(|it| it.host == host)?.credential.clone();
    let saved = || job.sign_ins.get(&host);
    // A helper may open a window, so it is only run when the host really asks.
    let helper = || asked.then(|| git::ask_helpers(job, url)).flatten();
    let mut rejected = false;
    for candidate in [&pasted as &dyn Fn() -> Option<Credential>, &saved, &helper] {
        let Some(credential) = candidate() else { continue };
        let answer = once(job, url, upload, Some(&credential))?;
        if !turned_away(&answer) {
            job.accepted.borrow_mut().insert(host.clone(), credential);
            return Ok(answer);
        }
        if answer.status() == StatusCode::UNAUTHORIZED {
            rejected = true;
        } else {
            response = answer;
        }
    }
    match response.status() {
        StatusCode::UNAUTHORIZED => Err(Stop::SignIn { host, rejected }),
        _ => Ok(response),
    }
}

fn once(
    job: &Job,
    url: &Url,
    upload: Option<&[u8]>,
    credential: Option<&Credential>,
) -> Step<Response<Body>> {
    job.check()?;
    let host = host_of(url);
    let mut request = ureq::http::Request::builder().uri(url.as_str());
    if let Some(credential) = credential {
        request = request.header("authorization", credential.header(&host).expose());
    }
    let agent = agent(job, url)?;
    let result = match upload {
        None => request.body(()).map(|request| agent.run(request)),
        Some(body) => request
            .method("POST")
            .header("content-type", "application/x-git-upload-pack-request")
            .header("accept", "application/x-git-upload-pack-result")
            .body(body)
            .map(|request| agent.run(request)),
    };
    let result = result.map_err(|_| failure::not_found(&label_of(url.as_str())))?;
    Ok(result.map_err(|cause| explain(cause, &host, agent.config().proxy().is_some()))?)
}

fn agent(job: &Job, url: &Url) -> Result<Agent> {
    let proxy = job.config.proxy(&job.machine, url);
    let authorities = job.config.authorities(&job.machine, url);
    let key = format!("{} {proxy:?} {authorities:?}", host_of(url));
    if let Some(agent) = job.agents.borrow().get(&key) {
        return Ok(agent.clone());
    }
    let proxy = proxy.map(Proxy::new).transpose().map_err(|_| proxy_failed())?;
    let roots = if url.scheme() == "https" { roots(&authorities)? } else { roots(&[])? };
    let patience = Some(job.patience);
    let agent = Agent::config_builder()
        .http_status_as_error(false)
        .max_redirects(0)
        .user_agent(USER_AGENT)
        .proxy(proxy)
        .tls_config(TlsConfig::builder().provider(TlsProvider::NativeTls).root_certs(roots).build())
        .timeout_resolve(patience)
        .timeout_connect(patience)
        .timeout_per_read(patience)
        .timeout_per_write(patience)
        .build()
        .new_agent();
    job.agents.borrow_mut().insert(key, agent.clone());
    Ok(agent)
}

fn roots(files: &[PathBuf]) -> Result<RootCerts> {
    let Some(first) = files.first() else { return Ok(RootCerts::PlatformVerifier) };
    let mut certificates = Vec::new();
    for pem in files.iter().filter_map(|file| std::fs::read(file).ok()) {
        certificates.extend(parse_pem(&pem).filter_map(|item| match item {
            Ok(PemItem::Certificate(certificate)) => Some(certificate),
            _ => None,
        }));
    }
    if certificates.is_empty() {
        return Err(Error::refused(msg!("source-authority-unreadable", path = first)));
    }
    Ok(RootCerts::new_with_certs(&certificates))
}

fn explain(cause: ureq::Error, host: &str, through_proxy: bool) -> Error {
    use io::ErrorKind as Io;
    use ureq::Error as Http;
    let error = match &cause {
        // These repeat the link, whose query may be a secret.
        Http::BadUri(_) | Http::Http(_) => return failure::not_found(host),
        Http::Timeout(_) | Http::BodyStalled => failure::timed_out(host),
        Http::NativeTls(_) | Http::Tls(_) if !cause.to_string().contains("EOF") => {
            Error::new(ErrorKind::Network, msg!("source-bad-certificate", host = host))
        }
        Http::ConnectProxyFailed(_) | Http::InvalidProxyUrl => proxy_failed(),
        Http::Io(io) if matches!(io.kind(), Io::TimedOut | Io::WouldBlock) => {
            failure::timed_out(host)
        }
        Http::Io(io)
            if matches!(
                io.kind(),
                Io::UnexpectedEof | Io::ConnectionReset | Io::ConnectionAborted | Io::BrokenPipe
            ) =>
        {
            failure::dropped(host)
        }
        Http::Io(_) | Http::HostNotFound | Http::ConnectionFailed if through_proxy => {
            proxy_failed()
        }
        Http::Io(_) | Http::HostNotFound | Http::ConnectionFailed => failure::offline(host),
        _ => failure::dropped(host),
    };
    error.because(cause)
}

impl Reply {
    /// Fills some of `buffer`, and gives 0 at the end.
    pub(super) fn read(&mut self, job: &Job, buffer: &mut [u8]) -> Step<usize> {
        let count = self.body.read(buffer).map_err(|cause| {
            let host = host_of(&self.url);
            match ureq::Error::from(cause) {
                cause @ (ureq::Error::Timeout(_) | ureq::Error::BodyStalled) => {
                    failure::timed_out(&host).because(cause)
                }
                cause => failure::dropped(&host).because(cause),
            }
        })?;
        job.received(count as u64)?;
        Ok(count)
    }

    fn pour(mut self, job: &Job, mut take: impl FnMut(&[u8]) -> Result<()>) -> Step<()> {
        let (mut buffer, mut done) = (vec![0; 64 * 1024], 0);
        loop {
            let count = self.read(job, &mut buffer)?;
            if count == 0 {
                return Ok(());
            }
            take(&buffer[..count])?;
            done += count as u64;
            job.report(Stage::Downloading, done, self.length.unwrap_or(0))?;
        }
    }

    pub(super) fn bytes(self, job: &Job, limit: u64) -> Step<Vec<u8>> {
        let (mut bytes, name) = (Vec::new(), label_of(self.url.as_str()));
        self.pour(job, |more| {
            bytes.extend_from_slice(more);
            if bytes.len() as u64 > limit {
                Err(failure::file_too_large(&name, limit))
            } else {
                Ok(())
            }
        })?;
        Ok(bytes)
    }

    /// Saves the body in the job's temporary folder.
    pub(super) fn file(self, job: &Job) -> Step<PathBuf> {
        if self.length.is_some_and(|length| length > super::MAX_DOWNLOAD_BYTES) {
            return Err(failure::download_too_large().into());
        }
        let path = job.fresh_path();
        let mut file = std::fs::File::create_new(&path).at(&path)?;
        self.pour(job, |more| io::Write::write_all(&mut file, more).at(&path))?;
        Ok(path)
    }
}
